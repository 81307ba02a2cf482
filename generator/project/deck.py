"""The shape of the deck, as far as it can be read while the rest of the file is still being typed."""

from collections.abc import Callable
from typing import Any, TypeVar

from ...details.lengths import feet_inches
from . import notation
from .document import sound_part
from .problems import BadValue
from .quantities import LONGEST_QUANTITY
from .schema import GREATEST_SKEW, Bridge
from .tree import Node, split_key

T = TypeVar("T")


def deck_shape(root: Node) -> dict[str, Any]:
    """In inches and degrees, or None if not sound. Offsets are positive to the right, and skews if left-ahead."""

    def read(parse: Callable[[str], T], *keys: str, otherwise: T | None = None) -> T | None:
        """The first of the keys that is given."""
        nodes = (root.nearest(split_key(key)) for key in keys)
        text = next((node.value for node, exact in nodes if exact and not node.blank), None)
        try:
            return parse(text[:LONGEST_QUANTITY]) if isinstance(text, str) else otherwise
        except BadValue:
            return None

    skews = [read(notation.skew, f"abutments.{end}.skew", "abutments.both.skew", "bridge.skew") for end in "AB"]
    sides = ((f"roadway.cross_slope.{side}", f"roadway.superelevation.0.{side}") for side in ("left", "right"))
    offset, bridge = read(notation.length, "bridge.offset", otherwise=0.0), sound_part(Bridge, root, "bridge")
    return {
        "skews": skews if all(each is not None and abs(each) <= GREATEST_SKEW for each in skews) else None,
        "cross_slopes": slopes if None not in (slopes := [read(notation.grade, *keys) for keys in sides]) else None,
        "width": read(notation.positive_length, "bridge.width"),
        "offset": offset,
        "offset_text": None if offset is None else feet_inches(abs(offset)),
        "spans": bridge and bridge.spans,
        "girders": bridge and bridge.girder_offsets,
    }
