"""The lines and points from which a full integral abutment is laid out."""

from ....details.geometry import Vec3
from ...design.full_integral.layout import Layout
from ...design.full_integral.wings import StandingEar, UBack, Wing
from ..backfill import backfill_limits
from ..backwall.concrete import stations
from ..context import CONTEXT
from .steelwork import numbered
from .wings import u_back_face


def _wing_points(layout: Layout, wing: Wing) -> dict[str, Vec3]:
    """The corners of its outermost face; and the top of an ear's root, or the corners of a U-back's inside face."""
    if isinstance(wing, UBack):
        outer, inner = u_back_face(wing, wing.thickness), u_back_face(wing, 0)
        names = ("front", "back", "back.bottom", "knee", "bottom")
        return dict(zip(names, outer, strict=True)) | {"inside.front": inner[0], "inside.back": inner[1]}
    near, top = layout.back - wing.thickness, wing.top_at(wing.length)
    corners = {"front": (near, top), "back": (layout.back, top), "bottom": (near, wing.bottom_at(wing.length))}
    gap = layout.rules.filler / layout.axes.cos * isinstance(wing, StandingEar)
    root = layout.axes.at(wing.out(gap), near, wing.top_at(gap))
    return {name: layout.axes.at(wing.tip, y, z) for name, (y, z) in corners.items()} | {"root": root}


def points(layout: Layout) -> dict[str, Vec3]:
    site, axes = layout.site, layout.axes
    found = {"tie": axes.at(0, 0, site.top_of_deck(0, 0))}
    for wing, end in zip(layout.wings, layout.footing_ends, strict=True):
        found |= {
            f"edge.{wing.side}": axes.at(wing.root, 0, site.deck(wing.root)),
            f"seat.{wing.side}": axes.at(wing.root, layout.back, layout.seat(wing.root)),
            f"footing.{wing.side}.front": axes.at(end, layout.front, layout.bottom(end)),
            f"footing.{wing.side}.back": axes.at(end, layout.back, layout.bottom(end)),
        }
        found |= {f"wing.{wing.side}.{name}": point for name, point in _wing_points(layout, wing).items()}
    if layout.footing_form == "crowned" and site.crowned:
        found["footing.crown"] = axes.at(0, layout.front, layout.bottom(0))
    for number, s in numbered(layout, site.girder_lines):
        y = layout.front if layout.prestressed else layout.centre  # VDOT 17.05, item 10 of each list
        found[f"girder.{number}.bottom"] = axes.at(s, y, layout.girder_bottom(s, y))
        found[f"girder.{number}.slab"] = axes.at(s, 0, site.top_of_deck(s, 0))
    return found


def lines(layout: Layout) -> dict[str, tuple[Vec3, ...]]:
    site, axes, rules, (first, last) = layout.site, layout.axes, layout.rules, layout.wings
    span_end = layout.front - CONTEXT
    found = {
        "end_of_slab": tuple(axes.at(s, 0, site.deck(s)) for s in site.deck.breaks(first.tip, last.tip)),
        "centreline": tuple(axes.at(s, layout.centre, layout.hinge(s)) for s in stations(layout)),
        "berm": tuple(
            axes.at(s, layout.front - rules.berm_width, layout.hinge(s) - rules.berm_drop) for s in stations(layout)
        ),
        "baseline": tuple(axes.at(0, y, site.top_of_deck(0, y)) for y in (span_end, layout.back + CONTEXT)),
        "backfill": _backfill(layout),
    }
    for number, s in numbered(layout, site.girder_lines):
        found[f"girder.{number}"] = tuple(axes.at(s, y, layout.girder_bottom(s, y)) for y in (span_end, 0.0))
    return found


def _backfill(layout: Layout) -> tuple[Vec3, ...]:
    site, s = layout.site, sum(layout.site.ends) / 2
    depth = layout.slab_depth if site.given.approach_slab else layout.agency.backfill.under_grade
    return backfill_limits(site, layout.back, layout.bottom(s), site.deck(s) - depth)
