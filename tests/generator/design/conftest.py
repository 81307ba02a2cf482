import pytest
from abutgen.details import units
from bridges import designed


class Figures:
    """An abutment's design, with each figure in the unit that the report prints."""

    def __init__(self, abutment):
        self.abutment, self.design, self.calculation = abutment, abutment.design, abutment.calculation
        self.checks = {check.id: check for check in self.calculation.checks}
        self.failed = {check.id for check in self.calculation.failures}

    def __getitem__(self, key):
        entry = self.calculation.values[key]
        return units.to(entry.value, entry.unit)

    def lines(self, section, name):
        """Every figure with this symbol, in the section whose title starts so."""
        [found] = [each for each in self.calculation.sections if each.title.startswith(section)]
        return [units.to(e.value, e.unit) for e in found.entries if getattr(e, "name", None) == name]


@pytest.fixture(scope="session")
def design(tmp_path_factory):
    """Abutment A of the sample, with keys changed and with pins given as keywords."""

    def design(changes=None, **pins):
        pinned = {f"abutments.A.design.{key}": value for key, value in pins.items()}
        return Figures(designed(tmp_path_factory.mktemp("design"), **(changes or {}), **pinned).abutments[0])

    return design


@pytest.fixture(scope="session")
def example(design):
    return design()
