"""The two ways through: as far as the design, and all the way to the output folder."""

from dataclasses import dataclass, field, replace
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..details.model import Model
from .bridge import BridgeDesign
from .build import modelled
from .options import IFC_VERSIONS, Options
from .project import load_project
from .reports.results import results
from .team import ALONE, Team

if TYPE_CHECKING:
    from ..sheets.plan_set import Sheet


@dataclass(frozen=True)
class Outcome:
    """What a run found. `results` and `checklist` are what results.json and checklist.json hold."""

    ok: bool
    results: dict[str, Any]
    checklist: dict[str, Any] | None = None
    files: tuple[Path, ...] = ()
    _design: BridgeDesign | None = field(default=None, repr=False, compare=False)  # for the command line's summary
    _sheets: tuple["Sheet", ...] = field(default=(), repr=False, compare=False)  # for the sweep


def design_project(file: str | Path) -> Outcome:
    """Selects and designs both abutments, and writes nothing. Raises InputError."""
    return design_with(ALONE, file)


def generate_project(
    file: str | Path, folder: str | Path, *, force: bool = False, ifc: str = "4", flat: bool = False
) -> Outcome:
    """Writes every output into `folder`: all of them, or on an InputError none. `force` replaces edited sheets."""
    if ifc not in IFC_VERSIONS:
        raise ValueError(f"ifc must be one of {IFC_VERSIONS}")
    return generate_with(ALONE, file, folder, Options(force, ifc, flat))


def design_with(team: Team, file: str | Path) -> Outcome:
    design, model = modelled(load_project(Path(file)), team)  # some checks are measured on it
    return Outcome(not design.failures, results(design, model), _design=design)


def generate_with(team: Team, file: str | Path, folder: str | Path, options: Options) -> Outcome:
    from .output import check_destination, publish

    design, model = modelled(load_project(Path(file)), team)
    check_destination(folder, options.force)
    outcome, files = produce(team, design, model, options)
    publish(folder, files, options.force)
    return replace(outcome, files=tuple(Path(folder) / name for name in files))


def _load_cad_libraries() -> None:
    """They are slow to load, and only the outputs need them. A helper loads them while this process does."""
    import_module(".outputs", __package__)


def produce(team: Team, design: BridgeDesign, model: Model, options: Options) -> tuple[Outcome, dict[str, bytes]]:
    """Every output in memory, by its path in the output folder."""
    team.later(_load_cad_libraries)
    from .outputs import make_outputs

    found = results(design, model)
    files, checklist, sheets = make_outputs(team, design, model, found, options)
    ok = checklist.ok and not design.failures
    return Outcome(ok, found, checklist.as_json(), (), design, tuple(sheets)), files
