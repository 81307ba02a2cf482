"""The Model: everything that is built, from which sheets, IFC, schedule and quantities are all read."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from enum import Enum
from functools import cached_property

from .alignment import Alignment
from .bars import Bar
from .geometry import Axes, Vec2, Vec3
from .solids import Rod, Solid

_ROUND = 16  # sides of the prism that stands for a rod or a hole in a mesh


class Kind(Enum):
    FOOTING = "footing"
    BACKWALL = "backwall"
    STEM = "stem"
    HAUNCH = "haunch"
    EXTENSION = "deck extension"
    DIAPHRAGM = "diaphragm"
    WING = "wing"
    PEDESTAL = "pedestal"
    PILE = "pile"
    DOWEL = "dowel"
    BOLT = "bolt"
    NUT = "nut"
    PLATE = "plate"
    RUB_PLATE = "rub plate"
    BEARING = "bearing"
    DRAIN = "drain"
    WATERPROOFING = "waterproofing"
    WALL_DRAIN = "wall drain"
    WEEPHOLE = "weephole"
    SLEEVE = "sleeve"
    WATERSTOP = "waterstop"
    COUPLER = "coupler"
    TREATMENT = "treatment"
    MSE_WALL = "MSE wall"
    FILLER = "filler"
    EPS = "EPS"
    GIRDER = "girder"
    STUD = "stud"
    DECK = "deck"
    PARAPET = "parapet"
    APPROACH_SLAB = "approach slab"


@dataclass(frozen=True)
class Material:
    name: str
    category: str  # concrete, steel, filler or foam
    strength: float = 0.0  # f'c, or the yield strength
    paid_with: str = ""  # which part of the estimate holds it
    code: str = ""  # a short name, for tables


@dataclass(frozen=True, eq=False)
class Part:
    """One thing that is not a reinforcing bar. `key` is unique in its abutment and outlives a change of size."""

    key: str
    kind: Kind
    name: str
    body: Solid | Rod
    material: Material
    designation: str = ""  # what it is ordered as: HP10x42, or a plate's size
    thickness: float = 0.0  # of a sheet material or plate
    holes: tuple[Rod, ...] = ()
    slots: tuple[Solid, ...] = ()
    by_others: bool = False  # shown for context; its quantities belong to other sheets
    data: tuple[tuple[str, str], ...] = ()  # what a table says of it: each item, and its value

    @cached_property
    def solid(self) -> Solid:
        """The body as a mesh, without its holes and slots."""
        return self.body.prism(_ROUND) if isinstance(self.body, Rod) else self.body

    @cached_property
    def drilled(self) -> Solid:
        return self.solid.without([*(hole.prism(_ROUND) for hole in self.holes), *self.slots])

    @property
    def volume(self) -> float:
        if isinstance(self.body, Rod):
            return math.pi * self.body.diameter**2 / 4 * self.body.length
        return self.drilled.volume

    @property
    def rod(self) -> Rod:
        assert isinstance(self.body, Rod), f"{self.key} is not round"
        return self.body

    @cached_property
    def centre(self) -> Vec3:
        """The middle of its bounding box."""
        if isinstance(self.body, Rod):
            return self.body.middle
        x, y, z = (self.body.vertices.min(axis=0) + self.body.vertices.max(axis=0)) / 2
        return (float(x), float(y), float(z))


@dataclass(frozen=True, eq=False)
class BarSet:
    """Bars that a detailer calls out together. They share one mark; where their lengths differ the mark "varies"."""

    role: str  # what the bars do, such as "footing.top"
    series: str
    element: str  # where the schedule says they go
    steel: Material
    bars: tuple[Bar, ...]
    mark: str = ""  # given across the whole plan set, by marks.with_marks
    zone: str = ""  # tells apart sets of one role: "left", "right", "bay 2"
    lap: float = 0.0  # to the next bar of the same run, or to the bar that it pairs with
    mat: str = ""  # shared by the sets that lie side by side in one layer, and so need clear space between them
    bundled: bool = False  # whether its bars may lie against those of another set of the mat, though they do not lap


@dataclass(frozen=True)
class PileData:
    """What the geotechnical table says of one abutment's piles or shafts."""

    resistance: float
    factored_load: float
    service_load: float
    lateral: tuple[float, float] | None = None  # where it is checked: the factored resistance, and the load


@dataclass(frozen=True)
class GroundData:
    """And what it says of the ground under a spread footing. The loads are pressures."""

    stratum: str
    resistance: float
    factored_load: float
    service_load: float
    friction: float


@dataclass(frozen=True)
class Earthwork:
    """None where it could not be worked out."""

    select_backfill: float | None = None  # its weight
    excavation: float | None = None  # its volume


@dataclass(frozen=True, eq=False)
class Abutment:
    """One end of the bridge, in its own axes."""

    name: str
    type: str
    axes: Axes
    parts: tuple[Part, ...]
    bar_sets: tuple[BarSet, ...]
    lines: Mapping[str, tuple[Vec3, ...]]  # reference lines: "reference", "centreline", "berm", "girder.1", ...
    points: Mapping[str, Vec3]  # "tie", and each point whose elevation controls the work
    geotechnical: PileData | GroundData
    slopes: Mapping[str, float] = field(default_factory=dict[str, float])  # of the ground: run per unit rise
    notes: Mapping[str, tuple[str, ...]] = field(default_factory=dict[str, tuple[str, ...]])
    earthwork: Earthwork = Earthwork()
    slab_end: Part | None = None  # where the approach slab is designed: the end of it that the abutment's views show

    def of(self, *kinds: Kind) -> list[Part]:
        return [part for part in self.parts if part.kind in kinds]

    def part(self, key: str) -> Part:
        return next(part for part in self.parts if part.key == key)

    def under(self, prefix: str) -> list[Part]:
        """The part with this key, and those whose keys continue it."""
        return [part for part in self.parts if part.key == prefix or part.key.startswith(prefix + ".")]

    def bearing(self, number: int) -> list[Part]:
        """That of one girder, and then any sole plate."""
        return [part for part in self.under(f"bearing.{number}") if part.kind is Kind.BEARING]

    def sets(self, *roles: str) -> list[BarSet]:
        """The sets with one of these roles, or a role that continues one."""
        return [s for s in self.bar_sets if any(s.role == role or s.role.startswith(role + ".") for role in roles)]

    def without_slab(self) -> "Abutment":
        """As the views of the abutment see it: an approach slab that has its own sheet is by others."""
        if not self.slab_end:
            return self
        slab, bars = (*self.of(Kind.APPROACH_SLAB), *self.under("slab")), self.sets("slab")
        parts = (*(part for part in self.parts if part not in slab), self.slab_end)
        return replace(self, parts=parts, bar_sets=tuple(each for each in self.bar_sets if each not in bars))

    def bars(self) -> Iterator[tuple[BarSet, Bar]]:
        return ((bar_set, bar) for bar_set in self.bar_sets for bar in bar_set.bars)

    @property
    def concrete(self) -> list[Part]:
        """Our own concrete. No two of these parts overlap."""
        return [part for part in self.parts if part.material.category == "concrete" and not part.by_others]


@dataclass(frozen=True)
class Titles:
    title: str
    route: str
    number: str
    plan: str
    first_sheet: int
    date: str
    designed: str
    drawn: str
    checked: str


@dataclass(frozen=True, eq=False)
class Model:
    titles: Titles
    alignment: Alignment
    abutments: tuple[Abutment, ...]
    notes: Mapping[str, tuple[str, ...]] = field(default_factory=dict[str, tuple[str, ...]])

    def locate(self, abutment: Abutment, point: Vec3) -> Vec2:
        """Northing and easting of a point of an abutment."""
        return self.alignment.place(abutment.axes, point)

    def station_offset(self, abutment: Abutment, point: Vec3) -> Vec2:
        return self.alignment.survey(abutment.axes, point)

    def heading(self, abutment: Abutment) -> float:
        """The azimuth of its girders, looking up-station."""
        return self.alignment.heading(abutment.axes)
