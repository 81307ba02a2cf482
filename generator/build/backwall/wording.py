"""What the notes of any integral backwall say of it."""

from ....details.lengths import feet_inches, inches, round_down
from ...design.backwall.wall import Wall
from .concrete import stations


def wall_words(layout: Wall, movement: float, eps: float) -> dict[str, str]:
    site, agency, beams = layout.site, layout.agency, layout.standard.beams
    materials, rules = agency.materials, agency.reinforcement
    return {
        "beam_series": rules.series.beam,
        "beam_clearance": inches(beams.clearance),
        "web_bars": f"{rules.series.beam}{beams.web_bars.number:02d} series",
        "backwall_concrete": materials.backwall_concrete.name,
        "eps": inches(eps),
        "movement": f"{round_down(movement, 0.01):.2f}",
        "seat_depth": feet_inches(layout.standard.seat_depth),
        "eps_abutment": site.eps_abutment or "",
        "slab_seat": inches(agency.approach_slab.seat),
        "cover": inches(rules.cover),
        "backwall_series": f"{rules.series.horizontal}, {rules.series.vertical} and {rules.series.tie}",
        "backwall_steel": materials.bar_classes[materials.backwall_bars].name,
    }


def left_out(layout: Wall, eps: float) -> set[str]:
    """The notes that do not apply."""
    without = {"no_eps"} if eps else {"eps", "eps_limits"}
    without.add("no_slab" if layout.site.given.approach_slab else "slab")
    return without | ({"sprung"} if len(stations(layout)) == 2 else set())
