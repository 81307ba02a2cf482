"""Measures a built abutment for what no formula sees: bars that lack cover, and steel in the way of other steel."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import manifold3d
import numpy as np

from ...details.clearance import Faces, enclosed, gaps, normals, overlaps, rounded_off
from ...details.model import Abutment, Kind, Part
from ...details.solids import Points, Solid
from ..agencies.profile import Agency
from ..design.formula import figure
from ..design.record import Calculation, Section

TITLE = "Buildability, measured on the model"
_SOURCE = "Model"
_TOUCHING = 1 / 16  # an overlap this small comes of drawing bends as chords
_COVER_TOLERANCE = 1 / 8
_LISTED = 4  # faults named under each check
_SEAM = (0.004, 0.001, 0.002)  # a shift along no face, which closes the hairline between two pours

_ABOVE_THE_HINGE = (Kind.BACKWALL, Kind.WING, Kind.DECK, Kind.APPROACH_SLAB)
# A bolt passes through its own plates, nuts and flange, and a stud stands on its web.
_MUST_MISS = {
    None: (Kind.PILE, Kind.GIRDER, Kind.PLATE, Kind.NUT),
    Kind.DOWEL: (Kind.PILE, Kind.GIRDER, Kind.PLATE, Kind.NUT),
    Kind.BOLT: (Kind.PILE,),
    Kind.STUD: (Kind.PLATE, Kind.NUT),
}


class _Round(NamedTuple):
    """A reinforcing bar, which has no `kind`, or a dowel, bolt or stud."""

    name: str
    kind: Kind | None
    path: Points
    radius: float
    in_footing: bool = False


class _Fault(NamedTuple):
    amount: float
    what: str


def _rounds(abutment: Abutment) -> Iterator[_Round]:
    for bar_set, bar in abutment.bars():
        path = rounded_off(bar.polyline, bar.size.radius)
        yield _Round(bar_set.mark or bar_set.role, None, path, bar.size.radius, bar_set.role.startswith("footing"))
    for part in abutment.of(Kind.DOWEL, Kind.BOLT, Kind.STUD):
        radius = part.rod.diameter / 2
        path = rounded_off(np.array([part.rod.start, part.rod.end]), radius)
        yield _Round(f"a {part.kind.value}", part.kind, path, radius)


def _faces(solid: Solid) -> Faces:
    return solid.vertices[solid.triangles]


def _outside(parts: Sequence[Part]) -> Faces:
    """The faces of pours that are cast against one another, less those where they meet."""
    solids = [part.solid.manifold for part in parts]
    whole = manifold3d.Manifold.batch_boolean(solids, manifold3d.OpType.Add)
    return _faces(Solid.of((whole + whole.translate(_SEAM)).as_original().simplify(4 * max(_SEAM))))


def _gaps(rounds: Sequence[_Round], faces: Faces, under: float) -> dict[tuple[int, int], float]:
    if not rounds or not len(faces):
        return {}
    return gaps([each.path for each in rounds], [each.radius for each in rounds], faces, under)


def _short_of_cover(rounds: Sequence[_Round], faces: Faces, cover: float, underneath: float) -> Iterator[_Fault]:
    needed = np.where(normals(faces)[:, 2] < -0.9, underneath, cover)
    for (index, face), gap in _gaps(rounds, faces, max(cover, underneath) - _TOUCHING).items():
        yield _Fault(float(needed[face]) - gap, rounds[index].name)
    for index in np.flatnonzero(~enclosed(np.array([each.path[0] for each in rounds]).reshape(-1, 3), faces)).tolist():
        yield _Fault(cover + 2 * rounds[index].radius, f"{rounds[index].name}, outside the concrete")


def _cover_faults(abutment: Abutment, rounds: Sequence[_Round], agency: Agency) -> Iterator[_Fault]:
    cover, on_earth = agency.reinforcement.cover, agency.reinforcement.cover_on_earth
    below = [each for each in rounds if each.in_footing]
    above = [each for each in rounds if each.kind in (None, Kind.STUD) and not each.in_footing]
    yield from _short_of_cover(below, _outside(abutment.of(Kind.FOOTING)), cover, on_earth)
    yield from _short_of_cover(above, _outside(abutment.of(*_ABOVE_THE_HINGE)), cover, cover)


def _round_clashes(rounds: Sequence[_Round]) -> Iterator[_Fault]:
    found = overlaps([each.path for each in rounds], [each.radius for each in rounds], _TOUCHING / 2)
    for (i, j), depth in found.items():
        yield _Fault(depth, f"{rounds[i].name} and {rounds[j].name}")


def _steelwork_clashes(abutment: Abutment, rounds: Sequence[_Round]) -> Iterator[_Fault]:
    parts = abutment.of(*_MUST_MISS[None])
    faces = [_faces(part.drilled if part.kind is Kind.GIRDER else part.solid) for part in parts]
    owner = np.repeat(np.arange(len(parts)), [len(each) for each in faces])
    for (index, face), gap in _gaps(rounds, np.vstack(faces), -_TOUCHING / 2).items():
        if (part := parts[owner[face]]).kind in _MUST_MISS[rounds[index].kind]:
            yield _Fault(-gap, f"{rounds[index].name} and a {part.kind.value}")


def _record(calc: Section, id: str, label: str, found: Iterator[_Fault], allowed: float) -> None:
    faults = sorted((fault for fault in found if fault.amount > allowed), reverse=True)
    worst = {what: amount for amount, what in reversed(faults)}
    if names := list(dict.fromkeys(fault.what for fault in faults)):
        listed = "; ".join(f"{what} ({figure(round(worst[what], 2))} in)" for what in names[:_LISTED])
        more = f"; and {len(names) - _LISTED} more" if len(names) > _LISTED else ""
        calc.remark(f"{label}: {listed}{more}.")
    calc.at_most(id, label, faults[0].amount if faults else 0.0, allowed, "in", _SOURCE)


def check_model(calculation: Calculation, abutment: Abutment, agency: Agency) -> None:
    """Adds the measurements to the calculation, in place of any earlier ones."""
    calculation.sections[:] = [section for section in calculation.sections if section.title != TITLE]
    calc, rounds = calculation.section(TITLE), list(_rounds(abutment))
    calc.remark("Every bar, dowel, bolt and stud is measured where it lies. A fault within the tolerance reads zero.")
    _record(calc, "model.cover", "Model: cover lacking", _cover_faults(abutment, rounds, agency), _COVER_TOLERANCE)
    _record(calc, "model.bars", "Model: bars in one another's way", _round_clashes(rounds), _TOUCHING)
    _record(calc, "model.steelwork", "Model: bars through steelwork", _steelwork_clashes(abutment, rounds), _TOUCHING)
