"""The vertical joints that an agency puts in a long wall."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from ...details.geometry import Vec2
from ...details.spacing import evenly, widest
from ..agencies.general import JointRules


@dataclass(frozen=True)
class WallJoint:
    s: float
    kind: Literal["construction", "contraction", "expansion"]

    @property
    def stops_bars(self) -> bool:
        return self.kind != "construction"


def _divided(ends: Vec2, places: Sequence[float], longest: float) -> list[float]:
    """The fewest of `places` that leave no part longer than that, as evenly as they allow."""
    for count in range(math.ceil((ends[1] - ends[0]) / longest - 1e-9), len(places) + 2):
        found = sorted(
            {min(places, key=lambda each, s=s: round(abs(each - s), 3)) for s in evenly(*ends, count + 1)[1:-1]}
        )
        if widest([*ends, *found]) <= longest + 1e-6:
            return found
    return list(places)


def joints_in(rules: JointRules, ends: Vec2, places: Sequence[float], *, wing: bool = False) -> list[WallJoint]:
    """At some of `places`. Where bars pass through the others, one expansion joint makes them all so."""
    length = ends[1] - ends[0]
    if not rules.pour or not places or length <= (rules.pour if wing else rules.unbroken or rules.pour):
        return []
    found = _divided(ends, places, rules.pour)
    if rules.bars_pass:
        return [WallJoint(s, "expansion" if length > (rules.expansion or math.inf) else "construction") for s in found]
    opened = _divided(ends, found, rules.expansion or length)
    return [WallJoint(s, "expansion" if s in opened else "contraction") for s in found]
