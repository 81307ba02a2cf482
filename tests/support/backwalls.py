"""A semi-integral backwall on its own, designed from a sample whose text may be changed."""

from abutgen import samples
from abutgen.generator.agencies import load_agency
from abutgen.generator.design.record import Calculation
from abutgen.generator.design.semi_integral import design_backwall, seat_lines
from abutgen.generator.design.site import Site
from abutgen.generator.design.stem.seating import Seating
from abutgen.generator.project import load_project

_STEM = 37.0


def backwall(folder, *changes, sample="steel", end="A", **keys):
    """The design and its calculation. `changes` are pairs of old and new text; `keys` are added to both abutments."""
    text = samples.text(f"semi-integral-{sample}")
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    added = "".join(f"    {key}: {value}\n" for key, value in keys.items())
    path = folder / "bridge.yaml"
    path.write_text(text.replace("  both:\n", f"  both:\n{added}"), encoding="utf-8")
    file, calculation = load_project(path), Calculation()
    site = Site(end, file, load_agency(file))
    return design_backwall(calculation, Seating(site, seat_lines(site), _STEM)), calculation
