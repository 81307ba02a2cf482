"""The concrete of a deck extension: how deep it is, and how its underside runs (VDOT 17.08-2 to -8)."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import count, takewhile

from ....details.geometry import Grade, Vec2
from ....details.lengths import inches, round_down, round_up
from ...agencies.deck_extension import DeckExtensionRules
from ..code import slabs
from ..record import Section
from ..site import Site
from ..stem.girder_ends import bearing_reach

_STEP = 0.25  # to which a depth is set
_DEEPER = 0.5  # from one trial depth to the next
_NOISE = 1e-6


def to_bearings(site: Site) -> float:
    """From the face of backwall."""
    return max(site.agency.deck_extension.to_bearings, round_up(bearing_reach(site) + 1) if site.pad else 0)


def bearing_line(site: Site) -> float:
    rules = site.agency.deck_extension
    return -(rules.overhang + rules.backwall + to_bearings(site))


@dataclass(frozen=True, eq=False)
class Outline:
    """The underside is level from the end of slab to `front`, and from there slopes up to the deck at 45 degrees."""

    site: Site
    straight: bool  # from edge to edge, or else parallel to the deck
    edge_depth: float  # on the line of bearings

    @property
    def rules(self) -> DeckExtensionRules:
        return self.site.agency.deck_extension

    @property
    def bearing_line(self) -> float:
        return bearing_line(self.site)

    @property
    def front(self) -> float:
        return self.bearing_line - self.rules.depth.past_bearings

    @cached_property
    def underside(self) -> Grade:
        deck = self.site.deck_at(self.bearing_line)
        line = Grade(tuple((s, deck(s)) for s in self.site.ends)) if self.straight else deck
        return line.raised(-self.edge_depth)

    @property
    def stations(self) -> list[float]:
        """The edges, and each s between them at which the deck changes slope."""
        return self.site.deck.breaks(*self.site.ends)

    def depth(self, s: float, y: float) -> float:
        return self.site.deck(s) + self.site.rise * y - self.underside(s)

    def crown_depth(self, y: float) -> float:
        return max(self.depth(s, y) for s in self.stations)

    @cached_property
    def depths(self) -> tuple[float, float]:
        """The least and the greatest anywhere."""
        found = [self.depth(s, y) for s in self.stations for y in (0.0, self.front)]
        return min(found), max(found)

    def toe(self, s: float) -> float:
        """The y at which the slope meets the underside of the deck."""
        return self.front - (self.depth(s, self.front) - self.site.bridge.deck) / (1 + self.site.rise)

    def section(self, s: float) -> list[Vec2]:
        """In y and z, below the deck slab."""
        soffit = [(y, self.site.deck_at(y)(s) - self.site.bridge.deck) for y in (0.0, self.toe(s))]
        return [*soffit, (self.front, self.underside(s)), (0.0, self.underside(s))]

    def area(self, s: float) -> float:
        corners = [(y, z - self.underside(s)) for y, z in self.section(s)]
        return abs(sum(a[0] * b[1] - b[0] * a[1] for a, b in zip(corners, corners[1:] + corners[:1], strict=True))) / 2


def diaphragm_depth(calc: Section, site: Site) -> float:
    """A concrete diaphragm is taken to stop at the underside of the edge of the top flange."""
    bridge, below = site.bridge, 0.0 if site.prestressed else site.agency.deck_extension.depth.to_diaphragm
    return calc.step("Top of deck to top of end diaphragm", slabs.depth_to_diaphragm)(
        bridge.deck, bridge.girders.bolster, site.girder.top_flange, below
    )


def _deepening(site: Site, straight: bool, wanted: float) -> Iterator[Outline]:
    """From the depth wanted at the edge, or the least allowed, up to the greatest allowed."""
    rules = site.agency.deck_extension.depth
    least = max(rules.least, site.bridge.deck + rules.least_thickening)
    start = max(wanted, round_up(least - Outline(site, straight, 0.0).depths[0], _STEP))
    outlines = (Outline(site, straight, start + _DEEPER * i) for i in count())
    return takewhile(lambda outline: outline.depths[1] <= rules.greatest + _NOISE, outlines)


def outlines(site: Site) -> list[Outline]:
    """Those that keep to the limits on depth, the preferred first: straight before parallel, and shallow first."""
    rules, wanted, found = site.agency.deck_extension.depth, diaphragm_depth(Section(""), site), list[Outline]()
    chord = Outline(site, True, 0.0)
    gain = min(chord.depth(s, chord.bearing_line) for s in site.girder_lines)
    if site.crowned and gain > _NOISE and site.bridge.width <= rules.widest_straight:
        found += _deepening(site, True, round_down(wanted - gain, _STEP))
    # Where the usual depth is too much, the diaphragm is set higher, as far as the top flange lets it.
    deepest = round_down(rules.greatest - Outline(site, False, 0.0).depths[1], _STEP)
    to_girder = site.bridge.deck + site.bridge.girders.bolster + (0 if site.prestressed else site.girder.top_flange)
    if deepest >= to_girder:
        found += _deepening(site, False, min(round_up(wanted, _STEP), deepest))
    if not found:
        raise site.refuse(
            "bridge.girders.bolster",
            f"on this grade, a deck extension that reaches the girders would be over {inches(rules.greatest)} deep",
            "Use a thinner bolster or deck, or another type of abutment",
        )
    return found
