"""A short wing, hung from the haunch as a cantilever in plan (VDOT 17.06-19 to -21)."""

from dataclasses import dataclass, replace

from ....details.bar_sizes import BarSize, BarSpacing
from ....details.lengths import round_down
from ..code import loads
from ..members import TRACE, Member
from ..record import Section
from .fill import Fill
from .outline import Outline, Wing
from .walls import Bending, Wall, anchorage

SHORT_OF_FACE = 7.0  # where a wing's bars stop, before the bars in the far face of the haunch
_FIRST_BAR = 8.0  # the least from the top of a wing's root down to a level bar


@dataclass(frozen=True)
class HungLoad:
    wing: Wing
    height: float  # the even height that stands for it
    root: Bending


def has_traffic(outline: Outline) -> bool:
    """Traffic runs beside a U-back whether there is an approach slab or not."""
    return outline.u_backs or outline.site.given.approach_slab is None


def fill_heights(outline: Outline, wing: Wing) -> tuple[float, float]:
    """Above the footing, at root and tip. As in the manual, the root has no less than the stem and the deck's end."""
    nominal = outline.stem_height + outline.seating.bearing_height + outline.site.structure_depth
    root = max(wing.grade - outline.base, nominal)
    return root, max(root - wing.fall * wing.length, 0)


def hung_load(calc: Section, outline: Outline, wing: Wing, fill: Fill) -> HungLoad:
    f, (root, tip) = outline.agency.load_factors, fill_heights(outline, wing)
    fill = fill.on_wings(outline.site).at_rest(calc, outline.site)
    calc.given("Height of fill at its root", "H_1", root, "ft")
    calc.given("At its tip", "H_2", tip, "ft")
    height = calc.step("Equivalent height", loads.wing_height)(max(root, tip), min(root, tip))
    earth = calc.step("Earth, at rest", loads.wing_resultant, key="wing.load")(fill.weight, fill.coefficient, height)
    traffic = fill.surcharge * has_traffic(outline)
    w = calc.step("Strength I", loads.earth_and_surcharge)(f.earth, earth, f.surcharge, traffic, height)
    service = calc.step("Service I", loads.earth_and_surcharge, "w_s")(1, earth, 1, traffic, height)
    bending = Bending(
        calc.step("Moment at the root", loads.cantilever_moment, "M_u", "wing.Mu")(w, wing.length),
        calc.step("Shear there", loads.cantilever_shear, "V_u", "wing.Vu")(w, wing.length),
        calc.step("Service moment", loads.cantilever_moment, "M_s")(service, wing.length),
    )
    return HungLoad(wing, height, bending)


def embedment(wing: Wing) -> float:
    """How far the wing's horizontal bars run into the haunch, at the least."""
    haunch = wing.haunch
    if wing.u_back:
        return round_down((haunch.depth - SHORT_OF_FACE) / haunch.axes.cos)
    cover = 3.0  # the bars of the fill face pass outside the haunch's own
    faces = ((haunch.back - cover, cover), (haunch.back - wing.thickness + cover, SHORT_OF_FACE))
    return round_down(min(haunch.outward * (haunch.outer_x(y) - haunch.inner_x(y, inset)) for y, inset in faces))


def wall_of(outline: Outline, wing: Wing, skin: BarSize) -> Wall:
    name = f"{wing.side.capitalize()} wing"
    return Wall(f"wing.{wing.side}", name, outline.agency, wing.thickness, max(wing.heights), skin)


def counted_bars(outline: Outline, load: HungLoad, size: BarSize, spacing: float) -> float:
    """The steel in one face at the root. A bar under the sloping top counts as far as it is developed in the wing."""
    wing, held = load.wing, anchorage(outline.agency, size, top=True)
    depths = (_FIRST_BAR + spacing * i for i in range(1, int((wing.heights[0] - _FIRST_BAR - 3) // spacing) + 1))
    lengths = (
        min(depth / wing.fall if wing.fall > 0 else wing.length, wing.length)
        for depth in (d - _FIRST_BAR - spacing for d in depths)
    )
    inside = embedment(wing)
    lost = max(wing.root(-wing.thickness), 0)  # of the outside bars, to the skew
    return sum(size.area * held.share(min(inside - 1, length - 7 - lost)) for length in lengths if length > 18)


def flat_member(outline: Outline, wing: Wing, bars: BarSpacing, height: float, steel: float) -> Member:
    """Bending in plan."""
    inset, sizes = (
        outline.agency.reinforcement.to_main_bars,
        dict.fromkeys(("breadth", "compression_width", "shear_width"), height),
    )
    return replace(
        wall_of(outline, wing, bars.size).member(bars),
        steel=max(steel, TRACE),
        to_steel=inset,
        to_outer_steel=inset,
        **sizes,
    )


def check_hung(calc: Section, outline: Outline, load: HungLoad, bars: BarSpacing) -> None:
    calc.remark(f"Horizontal bars, {bars} in each face, as far as they are developed in the haunch.")
    member = flat_member(
        outline,
        load.wing,
        bars,
        min(load.height, load.wing.heights[0]),
        counted_bars(outline, load, bars.size, bars.spacing),
    )
    member.bending(calc, load.root.Mu, load.root.Ms)
    member.concrete_shear(calc, load.root.Vu, load.root.Mu)
    member.temperature(calc, bars, "horizontal bars")
