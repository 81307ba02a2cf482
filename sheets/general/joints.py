"""The vertical joints of a long wall: where the long views show them, and a detail of each kind."""

from dataclasses import dataclass

from ...details.geometry import Vec2, Vec3
from ...details.lengths import feet_inches
from ...details.model import Abutment
from ..callouts import on_line
from ..dimensions import Side, chain
from ..graphics import Pen
from ..shared.common import UP
from ..shared.end import AnyEnd
from ..view import View

JOINT = Pen("joint")


@dataclass(frozen=True)
class Joint:
    number: str
    kind: str  # construction, contraction or expansion
    line: tuple[Vec3, ...]  # in a wall: its foot and its top on the face, then its top at the back

    @property
    def name(self) -> str:
        return f"{self.kind.capitalize()} joint"

    @property
    def detail(self) -> str:
        return self.name.upper()


def joints_of(abutment: Abutment, wall: str = "wall_joint") -> list[Joint]:
    keys = ((key.removeprefix(f"{wall}."), line) for key, line in abutment.lines.items() if key.startswith(f"{wall}."))
    return [Joint(key.split(".")[0], key.split(".")[1], line) for key, line in keys]


def _on(joint: Joint, y: float) -> Vec2:
    (x0, y0, _), _, (x1, y1, _) = joint.line
    return x0 + (x1 - x0) * (y - y0) / (y1 - y0), y


def in_plan(view: View, end: AnyEnd, reference: float) -> None:
    """Located along the line at `reference`, from the baseline or the first girder."""
    joints = joints_of(end.abutment)
    for joint in joints:
        front, _, back = (point[:2] for point in joint.line)
        view.line([front, back], JOINT)
        view.callout(joint.name, back, *on_line([front, back], (0.8,)), toward=UP, inside=True)
    if joints:
        origin = end.plan(end.girders[0].s if end.tie else 0, reference)
        view.dimension(Side.TOP, chain([origin, *(_on(each, reference) for each in joints)], 0), "Joints", origin[0])


def in_elevation(view: View, end: AnyEnd) -> None:
    """On the face of the wall, and on that of any backwall."""
    for joint in joints_of(end.abutment):
        low, high, top = map(view.at, joint.line)
        view.line([(low[0], low[1] - 1), high], JOINT)
        if backwall := end.abutment.lines.get("backwall.top"):
            u = view.at((*_on(joint, backwall[0][1]), 0))[0]
            view.line([(u, high[1]), (u, top[1])], JOINT)
        text = f"{joint.name},\nsee sheet {end.sheet(joint.detail)}"
        view.callout(text, *on_line([low, high], (0.6, 0.45, 0.75, 0.3)), toward=(1, 0), inside=True)


def among_bars(view: View, end: AnyEnd) -> None:
    """In a view along the girders, to which the joints are parallel."""
    for joint in joints_of(end.abutment):
        low, high, top = map(view.at, joint.line)
        view.line([(low[0], low[1] - 1), (low[0], top[1])], JOINT)
        bars = "run through" if joint.kind == "construction" else "stop"
        places = on_line([low, high], (0.5, 0.35, 0.65))
        view.callout(f"{joint.name};\nthe bars {bars}", *places, toward=(1, 0), inside=True)


def in_wing(view: View, end: AnyEnd, side: str, ends: tuple[Vec2, Vec2]) -> None:
    """In the elevation of a wing, whose foot runs between `ends`."""
    joints = joints_of(end.abutment, f"wing_joint.{side}")
    drawn = {each.kind for each in joints_of(end.abutment)}
    for joint in joints:
        view.line(line := [view.at(point) for point in joint.line], JOINT)
        how = f"as on sheet {end.sheet(joint.detail)}" if joint.kind in drawn else "keyed, with a waterstop"
        view.callout(f"{joint.name},\n{how}", *on_line(line, (0.45, 0.3, 0.6, 0.95)), toward=UP, inside=True)
    if joints:
        view.dimension(Side.BOTTOM, chain([*ends, *(view.at(each.line[0]) for each in joints)], 0), "Joints")


def membrane(view: View, end: AnyEnd, joint: Joint) -> None:
    """In a detail, on the fill face."""
    if line := end.abutment.lines.get(f"wall_membrane.{joint.number}"):
        drawn = [(x, y + 0.5) for x, y, _ in line]
        view.line(drawn, Pen("joint", weight=70))
        text = f"Barrier membrane, {feet_inches(abs(line[1][0] - line[0][0]))}\nwide, centered"
        view.callout(text, *on_line(drawn, (0.2, 0.1)), toward=(-1, 1))
