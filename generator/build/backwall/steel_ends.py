"""The ends of steel girders: their web holes and studs."""

from collections.abc import Iterator

from ....details.geometry import moved
from ....details.lengths import inches
from ....details.model import Kind, Part
from ....details.solids import Rod, Solid
from ...design.backwall.cage import Cage
from ...design.backwall.studs import Studs
from .. import materials


def girder(
    cage: Cage, studs: Studs, number: int, s: float, reach: float, slots: tuple[Solid, ...] = ()
) -> Iterator[Part]:
    """The end is cut parallel to the end of slab, which keeps the clearance at both flange tips on any skew.

    `reach` is the y to which it is modelled.
    """
    layout, axes, section = cage.layout, cage.layout.axes, cage.layout.girder
    end, far = ((y, layout.girder_bottom(s, y)) for y in (layout.girder_end, reach))
    holes = [axes.at(s, cage.front_y, line(s)) for line in cage.hole_lines]
    material = materials.steel("Structural steel", 0)
    yield Part(
        f"girder.{number}",
        Kind.GIRDER,
        f"girder {number}",
        section.solid(axes, s, end, far),
        material,
        holes=tuple(
            Rod(moved(at, axes.sideways, -section.web), moved(at, axes.sideways, section.web), layout.standard.web_hole)
            for at in holes
        ),
        slots=slots,
        by_others=True,
    )
    exterior = s in (layout.site.girder_lines[0], layout.site.girder_lines[-1])
    size = f"{inches(layout.standard.studs.diameter)} ø x {inches(layout.standard.studs.length)}"
    for index, (from_end, height) in enumerate(studs.exterior if exterior else studs.interior):
        y = layout.girder_end - from_end * axes.cos
        on_web = axes.at(s, y, layout.girder_bottom(s, y) + height)
        for count, side in enumerate((-1, 1), start=2 * index + 1):
            base, head = (
                moved(on_web, axes.sideways, side * (section.web / 2 + out))
                for out in (0, layout.standard.studs.length)
            )
            rod = Rod(base, head, layout.standard.studs.diameter)
            yield Part(
                f"girder.{number}.stud.{count}",
                Kind.STUD,
                f"girder {number} stud {count}",
                rod,
                material,
                size,
                by_others=True,
            )
