"""A designed slab and designed bearings: in the model, the estimate and IFC, and on their sheets."""

import re
from collections import Counter

import ifcopenshell
import pytest
from abutgen.details.model import Kind
from abutgen.details.quantities import quantities
from abutgen.generator.build import build_model
from abutgen.generator.ifc import ifc_bytes
from abutgen.sheets.bearings import bearing_topics
from abutgen.sheets.graphics import Leader, Text
from abutgen.sheets.packing import pack
from abutgen.sheets.quality import faults
from abutgen.sheets.slab import slab_topics
from slabs import PADS, SLAB, bridge, failed

CASES = {
    "staged": ("conventional", SLAB, PADS, {"bridge.skew": "45 deg right-ahead", "bridge.stage_line": "53 in"}),
    "buried": ("deck-extension", SLAB, PADS),
    "curved": ("curved", SLAB),
}


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    found = {}

    def made(case):
        if case not in found:
            design = bridge(tmp_path_factory.mktemp(case), *CASES[case])
            found[case] = design, build_model(design)
        return found[case]

    return made


def words(topic):
    figures = (*topic.views, *topic.column, *topic.tables)
    items = (item.text if isinstance(item, Leader) else item for figure in figures for item in figure.items)
    return [item.text for item in items if isinstance(item, Text)]


@pytest.mark.parametrize("case", CASES)
def test_it_can_be_built_and_its_sheet_counts_every_bar(made, case):
    design, model = made(case)
    assert [failed(end) for end in design.abutments] == [set(), set()]
    abutment = model.abutments[0]
    slab, sleeper = (part.solid.manifold for part in abutment.of(Kind.APPROACH_SLAB))
    assert (slab ^ sleeper).volume() < 1
    (topic,) = slab_topics(model, abutment)
    called, scheduled = Counter(), Counter(each.mark for each, _ in abutment.bars() if each.series == "AP")
    for count, mark in re.findall(r"(\d+)-(AP\d+)", " ".join(words(topic))):
        called[mark] += int(count)
    assert called == scheduled and len(scheduled) >= 4
    assert len(pages := pack([topic])) == 1 and faults(pages) == []


def test_a_slab_too_long_for_the_sheet_at_an_eighth_is_drawn_smaller(tmp_path):
    wide = {"bridge.width": "200 ft", "bridge.clear_width": "196 ft", "bridge.girders.count": "20"}
    model = build_model(bridge(tmp_path, "full-integral-steel", SLAB, wide, {"bridge.girders.spacing": "10 ft"}))
    (topic,) = slab_topics(model, model.abutments[0])
    assert faults(pack([topic])) == []  # 241 ft from corner to corner would be 30 in


def test_the_abutments_own_views_see_a_slab_by_others(made):
    whole = made("staged")[1].abutments[0]
    seen = whole.without_slab()
    assert [(part.key, part.by_others) for part in seen.of(Kind.APPROACH_SLAB)] == [("approach_slab", True)]
    assert {each.series for each in whole.bar_sets} - {each.series for each in seen.bar_sets} == {"AP"}
    assert len(seen.of(Kind.COUPLER)) < len(whole.of(Kind.COUPLER))


def test_no_main_bar_lies_in_the_stage_joint(made):
    abutment = made("staged")[1].abutments[0]
    axes, (main,) = abutment.axes, abutment.sets("slab.main")
    joint = axes.s_of(abutment.lines["slab.joint"][0])
    assert min(abs(axes.s_of(bar.origin) - joint) for bar in main.bars) * axes.cos > 2.5


def test_the_estimate_by_hand(made):
    """43'-4" wide. The slab is 20 ft by 15 in; the sleeper 5 ft by 1 ft, along a skew of 30 degrees."""
    lines = {each.item.split(",")[0]: each.amounts["A"] for each in quantities(made("buried")[1])}
    assert lines["Concrete Class A4 in approach slabs"] == pytest.approx(43.333 * (25 + 5 / 0.866) / 27, rel=0.001)
    assert lines["Steel-reinforced elastomeric bearings"] == 5


def test_a_bearing_fills_the_gap_under_its_girder(made):
    abutment = made("buried")[1].abutments[0]
    seat, (pad, plate) = abutment.part("seat.1"), abutment.bearing(1)
    levels = [(part.solid.vertices[:, 2].min(), part.solid.vertices[:, 2].max()) for part in (seat, pad, plate)]
    assert [low for low, _ in levels[1:]] == pytest.approx([high for _, high in levels[:2]])
    assert levels[2][1] == pytest.approx(abutment.lines["girder.1"][0][2], abs=0.01)  # the road is level


def test_the_sheet_of_the_bearings(made):
    design, model = made("staged")
    (topic,), pad = bearing_topics(model.abutments), design.abutments[0].design.outline.site.pad
    said = words(topic)
    assert {"BEARING PLAN", "BEARING SECTION", "BEARING DATA", f'{pad.length}" x {pad.width}"'} <= set(said)
    assert {"2.00% up", "2.00% down"} <= set(said)  # the grade of the road, seen from each end
    assert len(model.abutments[0].bearing(1)[0].slots) == pad.layers + 1
    assert faults(pack([topic])) == []  # 241 ft from corner to corner would be 30 in
    assert bearing_topics(made("curved")[1].abutments) == []


def test_they_are_in_the_ifc(made):
    file = ifcopenshell.file.from_string(ifc_bytes(made("buried")[1], "4x3").decode())
    assert sum(each.PredefinedType == "ELASTOMERIC" for each in file.by_type("IfcBearing")) == 10
    assert sum("slab" in each.Name.lower() and "deck" not in each.Name.lower() for each in file.by_type("IfcSlab")) == 4
