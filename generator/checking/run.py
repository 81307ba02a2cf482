"""Checks drawings, a file to each core."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from ...checklists import DrawingError, Report
from ...checklists.files import find_drawings, open_drawing
from ...checklists.reading.layers import Layers
from ...checklists.reading.office import Office
from ...checklists.reading.sheets import Sheet
from ...checklists.review import in_order, known_as, read_document, review
from ...sheets.ink import Plot
from ..project import InputError, Problem
from ..team import Team
from .layer_map import read_layer_map


@dataclass(frozen=True)
class Reading:
    """What the user says of the drawings: the files that rename their layers, their list, and their abutment."""

    profile: Path | None = None
    layers: Path | None = None
    checklist: str | None = None
    abutment: str | None = None


@dataclass(frozen=True)
class Checked:
    paths: Sequence[Path]
    sheets: Sequence[tuple[Sheet, Plot | None]]
    report: Report


def _read(path: str, name: str, layers: Layers, plotted: bool, data: bytes | None) -> list[tuple[Sheet, Plot | None]]:
    sheets = read_document(path, name, document := open_drawing(Path(path), data), layers)
    if not plotted:
        return [(each, None) for each in sheets]
    from ...sheets.plotter import plot

    return [(each, plot(document, each.layout, each.office.style)) for each in sheets]


def _layers(reading: Reading) -> Layers:
    names, office = dict[str, Sequence[str]](), Office()
    if reading.profile:
        from ..agencies import office_profile
        from ..drawings import conventions

        drafting = office_profile(reading.profile).drafting
        names, office = {key: [layer.name] for key, layer in drafting.layers.items()}, conventions(drafting)
    return Layers({**names, **(read_layer_map(reading.layers) if reading.layers else {})}, office)


def check_sheets(
    team: Team,
    paths: Sequence[Path],
    reading: Reading,
    *,
    plotted: bool = False,
    held: Mapping[str, bytes] | None = None,
) -> Checked:
    """Those at `paths`, and those `held` in memory by their names. Raises InputError."""
    try:
        layers, held = _layers(reading), held or {}
        names = known_as([*map(str, find_drawings(paths)), *held])
        read = team.together(
            *(partial(_read, path, name, layers, plotted, held.get(path)) for path, name in names.items())
        )
        sheets = sorted((pair for of_file in read for pair in of_file), key=lambda pair: in_order(pair[0]))
        return Checked(paths, sheets, review([sheet for sheet, _ in sheets], reading.checklist, reading.abutment))
    except DrawingError as error:
        raise InputError(Problem(error.file, None, "", error.message, error.remedy)) from None
