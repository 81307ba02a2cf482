"""The two ways through: as far as the design, and all the way to the output folder."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..details.model import Model
from .bridge import BridgeDesign
from .build import modelled
from .options import IFC_VERSIONS, Options, Progress, quietly
from .project import load_project
from .reports.results import results
from .team import ALONE, Helpers, Team

if TYPE_CHECKING:
    from ..sheets.plan_set import Sheet


@dataclass(frozen=True)
class Outcome:
    """What a run found. `results` and `checklist` are what results.json and checklist.json hold."""

    ok: bool
    results: dict[str, Any]
    checklist: dict[str, Any] | None = None
    files: tuple[Path, ...] = ()
    contents: Mapping[str, bytes] = field(default_factory=dict[str, bytes], repr=False, compare=False)
    _design: BridgeDesign | None = field(default=None, repr=False, compare=False)
    _model: Model | None = field(default=None, repr=False, compare=False)
    _sheets: tuple["Sheet", ...] = field(default=(), repr=False, compare=False)  # for the sweep

    def overview(self) -> dict[str, Any]:
        """The types and why, the governing ratios, and each value that was sized or defaulted."""
        from .reports.overview import overview

        assert self._design
        return overview(self._design)

    def scene(self) -> dict[str, Any]:
        """Each abutment's parts as meshes, and its bars as lines."""
        from .reports.scene import scene

        assert self._model
        return scene(self._model)

    def drawn(self, *, helpers: Helpers | None = None, progress: Progress = quietly) -> "Outcome":
        """With every output in `contents`, by its path in an output folder. Writes nothing. Raises InputError."""
        from .output import with_manifest

        assert self._design and self._model
        outcome, files = produce(_ready(helpers), self._design, self._model, Options(), progress)
        return replace(outcome, contents=with_manifest(files))


def _ready(helpers: Helpers | None) -> Team:
    if helpers:
        helpers.forget()
    return helpers or ALONE


def design_project(
    file: str | Path,
    *,
    text: str | None = None,
    helpers: Helpers | None = None,
    early: Callable[[dict[str, Any]], object] | None = None,
) -> Outcome:
    """Selects and designs both abutments, and writes nothing. Raises InputError.

    `text` stands for what the file holds. `early` is given an overview before the bars are placed and measured.
    """

    def show(design: BridgeDesign) -> None:
        from .reports.overview import overview

        assert early
        early(overview(design, complete=False))

    return _outcome(*modelled(load_project(Path(file), text), _ready(helpers), show if early else None))


def generate_project(
    file: str | Path, folder: str | Path, *, force: bool = False, ifc: str = "4", flat: bool = False
) -> Outcome:
    """Writes every output into `folder`: all of them, or on an InputError none. `force` replaces edited sheets."""
    if ifc not in IFC_VERSIONS:
        raise ValueError(f"ifc must be one of {IFC_VERSIONS}")
    return generate_with(ALONE, file, folder, Options(force, ifc, flat))


def _outcome(design: BridgeDesign, model: Model) -> Outcome:
    return Outcome(not design.failures, results(design, model), _design=design, _model=model)


def design_with(team: Team, file: str | Path) -> Outcome:
    return _outcome(*modelled(load_project(Path(file)), team))  # some checks are measured on the model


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


def produce(
    team: Team, design: BridgeDesign, model: Model, options: Options, progress: Progress = quietly
) -> tuple[Outcome, dict[str, bytes]]:
    """Every output in memory, by its path in the output folder."""
    team.later(_load_cad_libraries)
    from .outputs import make_outputs

    found = results(design, model)
    files, checklist, sheets = make_outputs(team, design, model, found, options, progress)
    ok = checklist.ok and not design.failures
    return Outcome(ok, found, checklist.as_json(), (), {}, design, model, tuple(sheets)), files
