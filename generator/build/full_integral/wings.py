"""The concrete of the wings, and the filler that parts each from the member that it must not hold."""

from ....details.geometry import Vec2, Vec3
from ....details.members import rectangle, standing
from ....details.model import Kind, Part
from ....details.solids import Solid
from ...agencies.profile import Concrete
from ...design.full_integral.layout import Layout
from ...design.full_integral.wings import StandingEar, UBack, Wing
from .. import materials
from ..context import filler


def wing_concrete(layout: Layout) -> Concrete:
    """That of the member that the wings are cast with."""
    grades = layout.agency.materials
    return grades.substructure_concrete if isinstance(layout.wings[0], StandingEar) else grades.backwall_concrete


def _in_line(layout: Layout, wing: Wing) -> tuple[Solid, Solid]:
    """Flush with the back face."""
    root, gap = wing.root, layout.rules.filler / layout.axes.cos
    clear, tip = wing.out(gap), [(wing.tip, wing.top_at(wing.length)), (wing.tip, wing.bottom_at(wing.length))]
    if isinstance(wing, StandingEar):
        joint: list[Vec2] = [(clear, wing.bottom_at(gap)), (clear, wing.top_at(gap))]
        outlines = [*tip, *joint], [*joint, (root, wing.top), (root, wing.bottom)]
    else:
        hinge = layout.hinge(root) + layout.rules.filler
        outline = [(root, wing.top), *tip, (clear, wing.bottom), (clear, hinge), (root, hinge)]
        outlines = outline, rectangle((root, wing.bottom), (clear, hinge))
    wall, gasket = (standing(layout.axes, each, layout.back - wing.thickness, layout.back) for each in outlines)
    return wall, gasket


def u_back_face(wing: UBack, v: float) -> list[Vec3]:
    """Its front end is flush with the backwall's face, and its far end is square."""
    nose, tail = wing.u_at(wing.front, v), wing.length
    corners = (
        (nose, wing.top_at(nose)),
        (tail, wing.top_at(tail)),
        (tail, wing.bottom_at(tail)),
        (0, wing.bottom),
        (nose, wing.bottom),
    )
    return [wing.at(u, v, z) for u, z in corners]


def _u_back(layout: Layout, wing: UBack) -> tuple[Solid, Solid]:
    """The filler is let into its inside face, against the end of the footing."""
    clear, hinge = wing.out(layout.rules.filler / layout.axes.cos), layout.hinge(wing.root) + layout.rules.filler
    gasket = standing(layout.axes, rectangle((wing.root, wing.bottom), (clear, hinge)), wing.front, wing.back)
    recess = standing(
        layout.axes, rectangle((wing.out(-1), wing.bottom - 1), (clear, hinge)), wing.front - 1, wing.back
    )
    return Solid.loft([u_back_face(wing, 0), u_back_face(wing, wing.thickness)]).without([recess]), gasket


def wing_parts(layout: Layout, wing: Wing) -> tuple[Part, Part]:
    wall, gasket = _u_back(layout, wing) if isinstance(wing, UBack) else _in_line(layout, wing)
    material, kind = materials.concrete(wing_concrete(layout)), layout.site.given.wings.type
    return (
        Part(f"wing.{wing.side}", Kind.WING, f"{wing.side} wing", wall, material, kind, wing.thickness),
        filler(layout.site, f"filler.wing.{wing.side}", f"{wing.side} wing filler", gasket, layout.rules.filler),
    )
