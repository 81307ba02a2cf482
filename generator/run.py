"""The two ways through: as far as the design, and all the way to the output folder."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .bridge import BridgeDesign, design_bridge
from .build import build_model
from .output import check_destination, publish
from .project import load_project
from .reports.results import results
from .worker import Later, here

if TYPE_CHECKING:
    from ..sheets.plan_set import Sheet

DRAWING = "abutgen.sheets.plan_set"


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
    design = design_bridge(load_project(Path(file)))
    model = build_model(design)  # some checks are measured on it
    return Outcome(not design.failures, results(design, model), _design=design)


def generate_project(file: str | Path, folder: str | Path, *, force: bool = False) -> Outcome:
    """Writes every output into `folder`: all of them, or on an InputError none. `force` replaces edited sheets."""
    return generate_with(here, file, folder, force)


def generate_with(later: Later, file: str | Path, folder: str | Path, force: bool) -> Outcome:
    """`later` is handed the work that need not wait for the rest."""
    design = design_bridge(load_project(Path(file)))
    check_destination(folder, force)
    model = build_model(design)
    second, ifc = later(DRAWING, "own_topics", model, 1), later("abutgen.generator.ifc", "ifc_bytes", model)
    from .outputs import make_outputs  # the CAD libraries are slow to load, and only this needs them

    files, checklist, sheets = make_outputs(design, model, second, ifc)
    publish(folder, files, force)
    written = tuple(Path(folder) / name for name in files)
    ok = checklist.ok and not design.failures
    return Outcome(ok, results(design, model), checklist.as_json(), written, design, tuple(sheets))
