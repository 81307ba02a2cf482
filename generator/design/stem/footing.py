"""The outline of a wall's footing, and its two rows of piles or shafts if it has any."""

from dataclasses import dataclass
from functools import cached_property

from ....details.geometry import Axes
from ....details.lengths import round_down, round_up
from ....details.pile_sections import HPile, Shaft, SquarePile
from ..site import Site
from .piling import Piling, piling_of


@dataclass(frozen=True)
class Row:
    y: float
    count: int
    spacing: float
    middle: float  # s

    @property
    def reach(self) -> float:
        """From the middle to an end pile."""
        return self.spacing * (self.count - 1) / 2

    @property
    def positions(self) -> list[float]:
        return [self.middle - self.reach + i * self.spacing for i in range(self.count)]

    @property
    def inertia(self) -> float:
        """The sum of the squares of the distances from the middle."""
        return self.spacing**2 * self.count * (self.count**2 - 1) / 12


@dataclass(frozen=True, eq=False)
class Footing:
    """In the axes of its wall. It is level, and its ends follow the skew of those axes."""

    site: Site
    axes: Axes
    ends: tuple[float, float]
    faces: tuple[float, float]  # the y of the wall's front and back
    toe: float
    heel: float
    top: float
    height: float
    counts: tuple[int, int] = (2, 2)  # of piles, in the front row and the back
    wall_height: float = 0.0  # the least of the wall on it

    @property
    def front(self) -> float:
        return self.faces[0] - self.toe

    @property
    def back(self) -> float:
        return self.faces[1] + self.heel

    @property
    def width(self) -> float:
        return self.back - self.front

    @property
    def length(self) -> float:
        return self.ends[1] - self.ends[0]

    @property
    def centre(self) -> tuple[float, float]:
        """As s and y."""
        return sum(self.ends) / 2, (self.front + self.back) / 2

    @property
    def bottom(self) -> float:
        return self.top - self.height

    @property
    def _piling(self) -> Piling | None:
        return piling_of(self.site)

    @property
    def spread(self) -> bool:
        return self._piling is None

    @property
    def piling(self) -> Piling:
        assert self._piling
        return self._piling

    @property
    def held_by(self) -> tuple[str, str]:
        """What starts the id of a check on that, and its name."""
        return ("subgrade", "subgrade") if self.spread else (self.piling.noun, f"{self.piling.noun}s")

    @property
    def standing(self) -> str:
        """On what, in words."""
        if self.spread:
            return f"on {self.site.given.foundation.stratum}"
        return f"on {self.counts[0]} + {self.counts[1]} {self.piling.noun}s"

    @property
    def pile(self) -> HPile | SquarePile | Shaft:
        return self.piling.section

    @property
    def batter(self) -> float:
        return 0.0 if self.spread else self.piling.batter

    @property
    def edge(self) -> float:
        return self.piling.edge

    @property
    def pile_end(self) -> float:
        """The least from an end of the footing to a pile, along its row."""
        return round_up(self.piling.end / self.axes.cos)

    @property
    def mat(self) -> float:
        """From the bottom up to the underside of the lowest bars, which pass over any piles."""
        agency = self.site.agency
        if self.spread:
            return agency.reinforcement.cover_on_earth
        return self.piling.embedment + agency.stem.footing.over_piles

    @property
    def bottom_tail(self) -> float:
        """The longest that the hook of a bottom bar can be."""
        return round_down(self.height - self.mat - self.site.agency.reinforcement.cover)

    @property
    def top_tail(self) -> float:
        """And that of a top bar, which stops above the hairpins."""
        agency = self.site.agency
        return round_down(self.height - agency.reinforcement.cover - agency.piles.embedment / 2 - 2)

    @property
    def spacing_limits(self) -> tuple[float, float]:
        """On a great skew, the hairpins need more room than the piles."""
        piling, hairpin = self.piling, self.site.agency.stem.footing.hairpin
        hairpins = round_up((piling.hairpin_bend + 2 * hairpin.diameter + 2) / self.axes.cos) if piling.batter else 0
        return max(piling.least_spacing, hairpins), piling.greatest_spacing

    @property
    def pile_run(self) -> float:
        return self.length - 2 * self.pile_end

    @cached_property
    def rows(self) -> tuple[Row, Row]:
        front, back = (
            Row(y, count, round_down(self.pile_run / (count - 1)), self.centre[0])
            for y, count in zip((self.front + self.edge, self.back - self.edge), self.counts, strict=True)
        )
        return front, back

    @property
    def gauge(self) -> float:
        return self.width - 2 * self.edge

    @property
    def cost(self) -> float:
        return self.cost_with(sum(self.counts))

    def cost_with(self, piles: int) -> float:
        """As a volume of concrete, in which each pile counts for so much."""
        each = 0.0 if self.spread else self.piling.cost
        return self.width * self.length * self.height + each * piles
