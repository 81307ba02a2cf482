"""Keys that the project file leaves to others, or to a LandXML file, filled into the tree before it is validated."""

import re
from dataclasses import replace
from pathlib import Path

from . import consistency
from .document import sound_part
from .problems import InputError, Problem
from .roadway_keys import LandXml
from .schema import Bridge, EndSkew
from .tree import Node

_BETWEEN_SPANS = re.compile(r"""(?:(?<=['"’”])|(?<=ft)) ?- ?(?=[0-9.]+ ?(?:['’](?!['’])|ft))""")


def _with(root: Node, key: str, node: Node) -> Node:
    return replace(root, value=root.keys | {key: node})


def _each_span(item: Node) -> list[Node]:
    """`3 @ 62'-6"` is three, as is `85'-110'-85'`."""
    text = item.value if isinstance(item.value, str) else ""
    if repeated := re.fullmatch(r"([1-9][0-9]?) ?(?:spans? )?(?:@|at ) ?(.+)", text, re.IGNORECASE):
        return [replace(item, value=repeated[2])] * int(repeated[1])
    return [replace(item, value=each) for each in _BETWEEN_SPANS.split(text)] if text else [item]


def _bridge(root: Node, bridge: Node) -> Node:
    """A list under `spacing` is `spacings`; and with a skew at each end, the bridge needs none."""
    if (spans := bridge.child("spans")) and isinstance(spans.value, list):
        bridge = _with(
            bridge, "spans", replace(spans, value=[each for item in spans.value for each in _each_span(item)])
        )
    girders = bridge.child("girders")
    spacing = girders and girders.child("spacing")
    if girders and spacing and isinstance(spacing.value, list) and "spacings" not in girders.keys:
        keys = {key: node for key, node in girders.keys.items() if key != "spacing"}
        bridge = _with(bridge, "girders", replace(girders, value=keys | {"spacings": spacing}))
    own = [root.nearest(("abutments", end, "skew")) for end in "AB"]
    if "skew" not in bridge.keys and all(exact and not node.blank for node, exact in own):
        bridge = _with(bridge, "skew", replace(bridge, value="0"))
    return bridge


def skews(root: Node, bridge: Bridge) -> tuple[float, float]:
    """At A and at B, as far as they can be read."""
    nodes = (root.nearest(("abutments", end, "skew")) for end in "AB")
    own = (sound_part(EndSkew, replace(node, value={"skew": node})) if exact else None for node, exact in nodes)
    at_a, at_b = (bridge.skew if each is None or each.skew is None else each.skew for each in own)
    return at_a, at_b


def filled(root: Node, folder: Path) -> tuple[Node, list[Problem], list[str], bool]:
    """The tree, its problems and its warnings; and whether the alignment and the profile are still to be read."""
    if (typed := root.child("bridge")) and typed.keys:
        root = _with(root, "bridge", _bridge(root, typed))
    node, asked = root.nearest(("roadway", "landxml"))
    if not asked or node.blank:
        return root, [], [], False
    roadway = root.keys["roadway"]
    if isinstance(node.value, str):
        roadway = _with(roadway, "landxml", replace(node, value={"file": node}))
        root = _with(root, "roadway", roadway)
    given, bridge = sound_part(LandXml, roadway, "landxml"), sound_part(Bridge, root, "bridge")
    if not given or not bridge:
        return root, [], [], True
    from .landxml import with_landxml  # loaded only for a project that uses it

    try:
        roadway, warnings = with_landxml(roadway, given, folder, consistency.corners(bridge, skews(root, bridge)))
    except InputError as error:
        return root, list(error.problems), [], True
    return _with(root, "roadway", roadway), [], warnings, False
