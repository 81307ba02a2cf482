"""The details that any type of abutment may have: where the long views show them, and their own views."""

from collections.abc import Sequence
from functools import partial

from ...details.model import Kind
from ..graphics import Figure
from ..shared.end import AnyEnd
from ..shared.topics import drawn_once
from . import details
from .joints import joints_of


def general_details(ends: Sequence[AnyEnd]) -> list[Figure]:
    """Each once for the abutments at which it reads the same."""
    recipes = [
        ("wall_drain.abutment", details.drainage),
        *(
            (key, partial(details.blockout, key=key))
            for key in sorted({p.key for end in ends for p in end.abutment.of(Kind.SLEEVE)})
        ),
        ("waterstop", details.vertical_joint),
        ("treatment", details.treatment),
        ("mse_wall", details.mse_wall),
    ]
    found = [figure for key, draw in recipes for figure in drawn_once([e for e in ends if e.abutment.under(key)], draw)]
    kinds = {end: {joint.kind for joint in joints_of(end.abutment)} for end in ends}
    for kind in sorted(set[str]().union(*kinds.values())):
        found += drawn_once([end for end in ends if kind in kinds[end]], partial(details.wall_joint, kind=kind))
    return found
