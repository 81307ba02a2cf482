"""Measures a built abutment for what no formula sees: cover, spacing, anchorage, and steel in the way of steel."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import manifold3d
import numpy as np

from ...details.clearance import Faces, Pieces, enclosed, gaps, normals, overlaps
from ...details.model import Abutment, Kind, Part
from ...details.solids import Points, Solid
from ..agencies.profile import Agency
from ..design.formula import figure
from ..design.record import Calculation, Section
from .anchorage import Critical, Fault, mats

TITLE = "Buildability, measured on the model"
_SOURCE = "Model"
_TOUCHING = 1 / 16  # an overlap this small comes of drawing bends as chords
_COVER_TOLERANCE = 1 / 8
_LISTED = 4  # faults named under each check
_SEAM = (0.004, 0.001, 0.002)  # a shift along no face, which closes the hairline between two pours

CAST_IN_BEAM = "beam"  # the start of the role of bars that belong inside a girder
_CAST_IN = {Kind.GIRDER: CAST_IN_BEAM, Kind.PILE: "pile"}
# A bolt passes through its own plates, nuts and flange, and a stud stands on its web.
_MUST_MISS = {
    None: (Kind.PILE, Kind.GIRDER, Kind.PLATE, Kind.NUT, Kind.SLEEVE, Kind.WEEPHOLE),
    Kind.DOWEL: (Kind.PILE, Kind.GIRDER, Kind.PLATE, Kind.NUT),
    Kind.BOLT: (Kind.PILE,),
    Kind.STUD: (Kind.PLATE, Kind.NUT),
}


class _Round(NamedTuple):
    """A reinforcing bar, which has no `kind`, or a dowel, bolt or stud."""

    name: str
    kind: Kind | None
    radius: float
    role: str


@dataclass(frozen=True)
class Pour:
    """Concrete that acts as one, and the start of the role of each set of bars that it must cover."""

    parts: Sequence[Part]
    roles: tuple[str, ...]
    cover: float
    underneath: float
    ground: float = math.inf  # a face above this level that looks down is formed, and takes the usual cover


@dataclass(frozen=True)
class Demands:
    """What a type of abutment asks of its model."""

    pours: Sequence[Pour]
    sections: Sequence[Critical]


def _rounds(abutment: Abutment) -> tuple[list[_Round], Pieces]:
    rounds, paths = list[_Round](), list[Points]()
    for each in abutment.bar_sets:
        rounds += [_Round(each.mark or each.role, None, bar.size.radius, each.role) for bar in each.bars]
        paths += [bar.polyline for bar in each.bars]
    for part in abutment.of(Kind.DOWEL, Kind.BOLT, Kind.STUD):
        rounds.append(_Round(f"a {part.kind.value}", part.kind, part.rod.diameter / 2, part.kind.value))
        paths.append(np.array([part.rod.start, part.rod.end]))
    return rounds, Pieces.of(paths, [each.radius for each in rounds]).rounded_off()


def _faces(solid: Solid) -> Faces:
    return solid.vertices[solid.triangles]


def _outside(parts: Sequence[Part]) -> Faces:
    """The faces of pours that are cast against one another, less those where they meet."""
    solids = [part.solid.manifold for part in parts]
    whole = manifold3d.Manifold.batch_boolean(solids, manifold3d.OpType.Add)
    return _faces(Solid.of((whole + whole.translate(_SEAM)).as_original().simplify(4 * max(_SEAM))))


def _short_of_cover(rounds: Sequence[_Round], pieces: Pieces, pour: Pour) -> Iterator[Fault]:
    faces, cover, firsts = _outside(pour.parts), pour.cover, pieces.firsts
    needed = np.where((normals(faces)[:, 2] < -0.9) & (faces[:, 0, 2] < pour.ground), pour.underneath, cover)
    for (index, face), gap in gaps(pieces, faces, needed - _TOUCHING).items():
        yield Fault(float(needed[face]) - gap, rounds[index].name)
    for index in pieces.owner[firsts][~enclosed(pieces.start[firsts], faces)].tolist():
        yield Fault(cover + 2 * rounds[index].radius, f"{rounds[index].name}, outside the concrete")


def _cover_faults(rounds: Sequence[_Round], pieces: Pieces, pours: Sequence[Pour]) -> Iterator[Fault]:
    for pour in pours:
        covered = np.array([each.role.startswith(pour.roles) for each in rounds], dtype=bool)
        yield from _short_of_cover(rounds, pieces[covered[pieces.owner]], pour)
    poured = tuple(role for pour in pours for role in pour.roles)
    for each in rounds:
        if each.kind is None and not each.role.startswith(poured):
            yield Fault(2 * each.radius, f"{each.name}, which is in no pour")


def _round_clashes(rounds: Sequence[_Round], pieces: Pieces) -> Iterator[Fault]:
    for (i, j), depth in overlaps(pieces, _TOUCHING / 2).items():
        yield Fault(depth, f"{rounds[i].name} and {rounds[j].name}")


def _steelwork_clashes(abutment: Abutment, rounds: Sequence[_Round], pieces: Pieces) -> Iterator[Fault]:
    parts = abutment.of(*_MUST_MISS[None])
    faces = [_faces(part.drilled if part.kind is Kind.GIRDER else part.solid) for part in parts]
    owner = np.repeat(np.arange(len(parts)), [len(each) for each in faces])
    for (index, face), gap in gaps(pieces, np.vstack(faces), -_TOUCHING / 2).items():
        part, each = parts[owner[face]], rounds[index]
        if part.kind in _MUST_MISS[each.kind] and not each.role.startswith(_CAST_IN.get(part.kind, ())):
            yield Fault(-gap, f"{rounds[index].name} and a {part.kind.value}")


def _record(calc: Section, id: str, label: str, found: Iterator[Fault], allowed: float) -> None:
    faults = sorted((fault for fault in found if fault.amount > allowed), reverse=True)
    worst = {what: amount for amount, what in reversed(faults)}
    if names := list(dict.fromkeys(fault.what for fault in faults)):
        listed = "; ".join(f"{what} ({figure(round(worst[what], 2))} in)" for what in names[:_LISTED])
        more = f"; and {len(names) - _LISTED} more" if len(names) > _LISTED else ""
        calc.remark(f"{label}: {listed}{more}.")
    calc.at_most(id, label, faults[0].amount if faults else 0.0, allowed, "in", _SOURCE)


def _record_development(calc: Section, sections: Sequence[Critical]) -> None:
    calc.remark(
        "The steel that is developed at each critical section, at the worse end, beside what the design counts on."
    )
    measured = [(each, each.developed) for each in sections]
    measured.sort(key=lambda pair: round(pair[1] / pair[0].area, 6))
    for name in dict.fromkeys(each.name for each in sections):
        each, area = next(pair for pair in measured if pair[0].name == name)
        calc.given(f"{each.name}: {figure(each.area)} in² counted", "A_s", area, "in²", _SOURCE)
    worst, area = min(measured, key=lambda pair: pair[1] / pair[0].area)
    calc.at_least(
        "model.development", "Model: steel developed at the critical sections", area, worst.area, "in²", _SOURCE
    )


def has_faults(calculation: Calculation) -> bool:
    """Whether `check_model` found any."""
    return any(check.source == _SOURCE for check in calculation.failures)


def check_model(calculation: Calculation, abutment: Abutment, agency: Agency, demands: Demands) -> None:
    """Adds the measurements to the calculation, in place of any earlier ones."""
    calc, (rounds, pieces) = calculation.section_anew(TITLE), _rounds(abutment)
    calc.remark("Every bar, dowel, bolt and stud is measured where it lies. A fault within the tolerance reads zero.")
    _record(calc, "model.cover", "Model: cover lacking", _cover_faults(rounds, pieces, demands.pours), _COVER_TOLERANCE)
    layers = mats(abutment, agency.materials.aggregate)
    _record(
        calc, "model.spacing", "Model: clear space lacking", (f for mat in layers for f in mat.crowding()), _TOUCHING
    )
    _record(
        calc, "model.laps", "Model: length lacking in a lap", (f for mat in layers for f in mat.short_laps()), _TOUCHING
    )
    stock = agency.reinforcement.stock_length
    too_long = (
        Fault(max(bar.shape.length for bar in each.bars) - stock, each.mark or each.role)
        for each in abutment.bar_sets
        if each.bars
    )
    _record(calc, "model.stock", "Model: length beyond that of stock bars", too_long, _TOUCHING)
    _record_development(calc, demands.sections)
    _record(calc, "model.bars", "Model: bars in one another's way", _round_clashes(rounds, pieces), _TOUCHING)
    _record(
        calc,
        "model.steelwork",
        "Model: bars through piles, girders or plates",
        _steelwork_clashes(abutment, rounds, pieces),
        _TOUCHING,
    )
