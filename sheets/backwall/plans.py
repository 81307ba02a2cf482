"""What the plans of an integral backwall draw alike."""

from collections.abc import Sequence
from itertools import pairwise

from ...details import lengths
from ...details.geometry import Vec2
from ...details.model import BarSet, Kind
from ..callouts import by_mark, counted, greatest_pitch, on_line
from ..dimensions import Side, Span, chain, gathered
from ..general.located import among_bars
from ..shared.common import DOWN, UP
from ..view import View
from .end import WallEnd

_SHORT_STRING = 9  # spans
SPREAD = (0.3, 0.42, 0.58, 0.7, 0.18, 0.82)


def in_bays(end: WallEnd, y: float) -> list[Vec2]:
    """Places for a leader on a line along the abutment: a few in each bay."""
    return [end.plan(a.s + share * (b.s - a.s), y) for a, b in pairwise(end.girders) for share in (0.25, 0.5, 0.75)]


def stirrup_string(view: View, end: WallEnd, sets: Sequence[BarSet], ends: tuple[float, float], side: Side) -> None:
    """From one of `ends` to the other, along the stirrups' legs on that side. Even bays are all as the first."""
    y = side.outward * max(float((side.outward * bar_set.bars[0].polyline[:, 1]).max()) for bar_set in sets)
    places = sorted([*ends, *(end.s_of(bar) for bar_set in sets for bar in bar_set.bars)])
    bays, bay = len(end.girders) - 1, end.girders[1].s - end.girders[0].s

    def string(low: float, high: float) -> list[Span]:
        return gathered(chain([end.plan(s, y) for s in places if low - 0.01 < s < high + 0.01], 0), 0)

    spans = string(*ends)
    changes = (end.axes.s_of((*span.end, 0)) for span in spans)
    first = max((s for s in changes if end.girders[0].s < s <= end.girders[1].s), default=None)
    alike = end.even_bays and not end.abutment.of(Kind.SLEEVE)
    if bays > 2 and first is not None and len(spans) > _SHORT_STRING and alike:
        last = first + (bays - 1) * bay
        repeats = Span(end.plan(first, y), end.plan(last, y), suffix=f"({bays - 1} more bays, spaced as the first)")
        spans = [*string(ends[0], first), repeats, *string(last, ends[1])]
    view.dimension(side, spans, "Stirrups")


# Each role of the backwall's stirrups and ties: what its callout says, and the side from which it is called out.
_BENT = {
    "backwall.stirrup.between": ("stirrups", DOWN),
    "backwall.stirrup.at_girder": ("behind the {}s", UP),
    "backwall.tie.deck": ("into the deck", DOWN),
    "backwall.tie.over_girder": ("over the {}s", DOWN),
    "backwall.tie.slab": ("into the approach slab", UP),
}


def _tie_spacing(ties: Sequence[float], stirrups: Sequence[float]) -> str:
    beside = sum(min(ties) - 2 < s < max(ties) + 2 for s in stirrups)
    return ",\n1 beside each stirrup" if beside == len(ties) else f"\n{greatest_pitch(ties)}, beside stirrups"


def stirrups_and_ties(view: View, end: WallEnd) -> None:
    spaced = []
    for role, (words, toward) in _BENT.items():
        for sets in by_mark(end.abutment.sets(role)).values():
            # A slab tie is drawn from where it leaves the seat, so that it does not blacken the stirrup beside it.
            with view.within(bottom=end.back / 2 if "slab" in role else end.front):
                lines = view.bars(sets[0])
            spaced += sets[:1] if "stirrup" in role else []
            how = f"\nin {len(sets[0].bars)} lapped pairs" if len(sets) > 1 else ""
            if role in ("backwall.tie.deck", "backwall.tie.slab"):
                ties = end.abutment.sets(role, *(["backwall.tie.over_girder"] if "deck" in role else []))
                how = _tie_spacing(
                    [end.s_of(bar) for each in ties for bar in each.bars],
                    [end.s_of(bar) for each in spaced for bar in each.bars],
                )
                first = lengths.feet_inches(min(map(end.s_of, sets[0].bars)) - end.ends[0])
                how += f",\nstarting {first} from the {end.sides[0]} end" * ("slab" in role)
            elif "girder" in role and len(sets[0].bars) % len(end.girders) == 0:
                how = f",\n{len(sets[0].bars) // len(end.girders)}{' pair' * (len(sets) > 1)} at each"
            tips = [on_line(sorted(line, key=lambda point: toward[1] * point[1]), (0.9,))[0] for line in lines]
            view.callout(
                f"{counted(sets)} {words.format(end.member)}{how}", *tips[len(tips) // 5 :], toward=toward, once=True
            )
    among_bars(view, end, end.abutment.part("backwall").material.paid_with)
    stirrup_string(view, end, spaced, end.ends, Side.TOP)
