"""Random bridges, measured with solid booleans and plain arithmetic in place of the product's own measure.

Set ABUTGEN_SEEDS to a range such as 0-300 for a longer sweep.
"""

import os
from collections import defaultdict
from itertools import combinations, pairwise

import numpy as np
import pytest
from abutgen.details.bars import Line
from abutgen.details.model import Kind
from abutgen.generator.build import build_model
from bridges import designed, random_bridge
from manifold3d import Manifold, OpType

SEEDS = range(*map(int, os.environ.get("ABUTGEN_SEEDS", "0-12").split("-")))
SLIVER = 0.01  # cubic inches


@pytest.fixture(scope="module", params=SEEDS)
def end(request, tmp_path_factory):
    """The design and the model of one end, A and B by turns."""
    design = designed(tmp_path_factory.mktemp("random"), **random_bridge(request.param))
    return design.abutments[request.param % 2], build_model(design).abutments[request.param % 2]


def union(solids):
    return Manifold.batch_boolean(list(solids), OpType.Add)


def whole(parts):
    return union(part.solid.manifold for part in parts)


def sleeves(bar, margin):
    """Around each straight part of a bar: a prism that stands `margin` clear of it, and of its two ends."""
    radius, turns = bar.size.radius + margin, np.linspace(0, 2 * np.pi, 12, endpoint=False)
    frame, lines = np.array([bar.x_axis, bar.y_axis, bar.z_axis]), [p for p in bar.shape.pieces if isinstance(p, Line)]
    for line in lines:
        start, end = np.array([line.start, line.end]) @ frame + bar.origin
        along = (end - start) / np.linalg.norm(end - start)
        _, first, second = np.linalg.svd(along[None])[2]
        ring = radius * (np.outer(np.cos(turns), first) + np.outer(np.sin(turns), second))
        yield Manifold.hull_points(np.vstack([start + ring, end + ring, start - margin * along, end + margin * along]))


def some_bars(bar_set):
    return bar_set.bars[:: max(len(bar_set.bars) // 3, 1)] + bar_set.bars[-1:]


def bars_of(abutment, *roles):
    return [bar for each in abutment.sets(*roles) for bar in each.bars]


def s_range(abutment, bar):
    return sorted(abutment.axes.s_of(point) for point in bar.polyline[[0, -1]])


def crossing(abutment, s, *roles):
    """The size, y and z of each bar that crosses `s`."""
    for bar in bars_of(abutment, *roles):
        for a, b in pairwise(bar.polyline):
            first, last = abutment.axes.s_of(a) - s, abutment.axes.s_of(b) - s
            if (first < 0) != (last < 0):
                yield bar.size, *(a + (b - a) * first / (first - last))[1:]
                break


def girder_lines(abutment):
    return sorted(abutment.axes.s_of(line[0]) for key, line in abutment.lines.items() if key.startswith("girder"))


def test_every_check_passes(end):
    assert [check.id for check in end[0].calculation.failures] == []


def test_cover(end):
    _, abutment = end
    on_footing = abutment.part("wing.left").designation == "alternate"
    footing = whole(abutment.of(Kind.FOOTING, Kind.PEDESTAL, *[Kind.WING] * on_footing))
    above = whole(abutment.of(Kind.BACKWALL, Kind.DECK, Kind.APPROACH_SLAB, *[Kind.WING] * (not on_footing)))
    pours = {
        "Footing": (footing, 2.5),
        "Backwall": (above, 2.5),
        "Wing": (footing if on_footing else above, 2.5),
        "Beams": (whole(abutment.of(Kind.BACKWALL, Kind.GIRDER)), 1.25),
    }
    for bar_set in abutment.bar_sets:
        concrete, cover = pours[bar_set.element]
        for sleeve in (sleeve for bar in some_bars(bar_set) for sleeve in sleeves(bar, cover - 0.125)):
            assert (sleeve - concrete).volume() < SLIVER, bar_set.role
    raised = footing.translate((0, 0, 3 - 0.125))
    for sleeve in (
        sleeve for each in abutment.sets("footing") for bar in some_bars(each) for sleeve in sleeves(bar, 0)
    ):
        assert (sleeve - raised).volume() < SLIVER / 10


def test_no_bar_passes_through_steelwork(end):
    _, abutment = end
    kinds = (Kind.PILE, Kind.GIRDER, Kind.STUD, Kind.PLATE, Kind.NUT, Kind.BOLT, Kind.DOWEL)
    steel = union(part.drilled.manifold for part in abutment.of(*kinds))
    for bar_set in (each for each in abutment.bar_sets if each.element != "Beams"):
        cage = union(sleeve for bar in bar_set.bars for sleeve in sleeves(bar, -1 / 16))
        assert (cage ^ steel).volume() < SLIVER / 10, bar_set.role


def test_no_bar_passes_through_another(end):
    _, abutment = end
    limit = girder_lines(abutment)[1]
    near_one_end = (bar for _, bar in abutment.bars() if s_range(abutment, bar)[0] < limit)
    solids = [sleeve for bar in near_one_end for sleeve in sleeves(bar, -1 / 32)]
    assert union(solids).volume() == pytest.approx(sum(solid.volume() for solid in solids), abs=SLIVER / 10)


def test_no_two_pours_or_fillers_overlap(end):
    kinds = (Kind.FOOTING, Kind.BACKWALL, Kind.WING, Kind.DECK, Kind.APPROACH_SLAB, Kind.FILLER, Kind.EPS)
    for one, other in combinations(end[1].of(*kinds, Kind.PEDESTAL), 2):
        assert (one.drilled.manifold ^ other.drilled.manifold).volume() < SLIVER, (one.key, other.key)


def test_girders_stand_9_to_24_in_above_the_footing(end):
    _, abutment = end
    xs, (y, *_), zs = np.array(abutment.lines["centreline"]).T
    undersides = (np.array(abutment.lines[girder.key]).T for girder in abutment.of(Kind.GIRDER))
    gaps = [np.interp(y, ys, under) - np.interp(np.interp(y, ys, along), xs, zs) for along, ys, under in undersides]
    assert min(gaps) == pytest.approx(9)
    assert max(gaps) <= 24


def test_web_holes(end):
    _, abutment = end
    for girder in abutment.of(Kind.GIRDER):
        (_, y0, z0), (_, y1, z1) = abutment.lines[girder.key]
        heights = sorted(z - np.interp(y, (y0, y1), (z0, z1)) for _, y, z in (hole.middle for hole in girder.holes))
        given = end[0].site.bridge.girders
        if given.section:  # three in a PCBT-45, and one more for each step of depth; its web runs from 13 1/2 in up
            assert len(heights) == 3 + (given.depth - 45) / 8
            assert np.diff(heights) == pytest.approx(8)
            assert heights[0] > 13.5 + 0.6 and heights[-1] < given.depth - 7.5 - 0.6
        elif given.type == "steel":
            assert 3 <= heights[0] - given.bottom_flange.thickness <= 6
        assert all(3 - 1e-6 <= b - a <= 12 + 1e-6 for a, b in pairwise(heights))


@pytest.mark.parametrize(
    "roles",
    [
        ["footing.stirrup"],
        ["backwall.stirrup"],
        ["backwall.tie.deck", "backwall.tie.over_girder"],
        ["backwall.tie.slab"],
    ],
    ids=lambda roles: roles[0],
)
def test_stirrups_and_ties_are_parallel_to_the_girders_at_12_in_or_less(end, roles):
    design, abutment = end
    bars = [bar for each in abutment.sets(*roles) if not each.role.endswith("upper") for bar in each.bars]
    assert bool(bars) == (roles != ["backwall.tie.slab"] or design.site.given.approach_slab is not None)
    girder = np.subtract(*abutment.lines["girder.1"])[:2]
    assert all(abs(np.dot(bar.z_axis[:2], girder)) < 1e-6 for bar in bars)
    spaces = np.diff(sorted(abutment.axes.s_of(bar.origin) for bar in bars))
    checked = {"footing.stirrup": design.design.footing.stirrups, "backwall.stirrup": design.design.wall.bars.stirrups}
    greatest = checked[roles[0]].spacing if roles[0] in checked else 12
    assert greatest <= 12
    middles = sorted(abutment.axes.s_of(bar.origin) for bar in bars)[:-1] + spaces / 2
    behind_beam = [
        design.design.layout.prestressed and min(abs(s - g) for g in girder_lines(abutment)) < 22 for s in middles
    ]
    assert all(space <= (12 if behind else greatest) + 1e-6 for space, behind in zip(spaces, behind_beam, strict=True))
    assert min(spaces, default=12) >= 2.25 + 0.5


def test_bars_are_no_longer_than_stock_and_lap_in_full(end):
    _, abutment = end
    assert all(bar.shape.length <= (480 if bar.size.number <= 4 else 720) for _, bar in abutment.bars())
    runs = defaultdict(list)
    for bar_set in abutment.bar_sets:
        if "piece" in bar_set.zone:
            runs[bar_set.role, bar_set.zone.split("piece")[0]].append(bar_set)
    for before, after in (pair for run in runs.values() for pair in pairwise(run)):
        for a, b in zip(before.bars, after.bars, strict=True):
            class_c = 1.7 * 1.4 * 0.4 * 60 * a.size.diameter  # the least that a top bar can need
            assert s_range(abutment, a)[1] - s_range(abutment, b)[0] >= after.lap >= class_c


def test_clear_space_between_main_bars(end):
    _, abutment = end
    for s in girder_lines(abutment):
        for roles in (["backwall.back", "overhang"], ["backwall.front"], ["footing.top", "footing.bottom"]):
            for (one, *here), (other, *there) in combinations(crossing(abutment, s, *roles), 2):
                clear = np.hypot(*np.subtract(here, there)) - one.radius - other.radius
                assert clear < 0.1 or clear >= 2.25 - 0.1, roles  # lapped in contact, or 1.5 times the aggregate


def test_what_the_checks_count_is_in_the_model(end):
    design, abutment = end
    values, girders = design.calculation.values, girder_lines(abutment)

    def counted(key):
        [section] = [each for each in design.calculation.sections if key in each.values]
        before = section.entries[: section.entries.index(values[key])]
        return [entry.value for entry in before if getattr(entry, "name", "") == "A_s"][-1]

    def area(s, *roles):
        return sum(size.area for size, _, _ in crossing(abutment, s, *roles)) + 1e-6

    for s in (*girders, *((a + b) / 2 for a, b in pairwise(girders))):
        assert area(s, "backwall.back") >= counted("backwall.Mr")
        assert s in girders or area(s, "backwall.front", "backwall.stopped") >= counted("backwall.Mr_front")
        assert area(s, "footing.top") >= counted("footing.Mr")
        assert area(s, "footing.bottom") >= counted("footing.Mr_bottom")
    for s in (girders[0], girders[-1]):
        assert area(s, "overhang") >= counted("overhang.Mr")
    main = {"elephant-ear": "overhang", "u-back": "wing.loop", "alternate": "wing.stirrup"}[
        design.site.given.wings.type
    ]
    for side in ("left", "right"):
        bars = (bar for each in abutment.sets(main) if each.zone == side for bar in each.bars)
        assert sum(bar.size.area for bar in bars) + 1e-6 >= counted("wing.Mr")
    dowels = [abutment.axes.s_of(part.centre) for part in abutment.of(Kind.DOWEL)]
    assert {sum(a < s < b for s in dowels) for a, b in pairwise(girders)} == {values["dowel.count_per_bay"].value}
    for number, key in ((1, "backwall.studs_exterior"), (2, "backwall.studs"))[: len(girders) - 1]:
        assert len(abutment.under(f"girder.{number}.stud")) == (values[key].value if key in values else 0)
    assert len(abutment.of(Kind.PILE)) == values["pile.count"].value
