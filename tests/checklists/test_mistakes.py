"""Each item fails on a drawing that is edited to break it."""

import re

import pytest
from abutgen.checklists.rules import DRAFTING, TYPE_LISTS
from cad_edits import Drafter
from ezdxf.math import Vec2

PILES, BARS = "PILE AND FOOTING REINFORCEMENT PLAN", "BACKWALL REINFORCEMENT PLAN"
AT_GIRDER, BETWEEN = "SECTION A-A", "SECTION B-B"
SUPPORT, SUPPORT_PLAN = "TEMPORARY SUPPORT DETAIL", "TEMPORARY SUPPORT PLAN"
GIRDER_END, SEAT = "EXTERIOR GIRDER END", "APPROACH SLAB SEAT DETAIL"
FOOTING, BACKWALL, TEXT = "S-CONC-FOOTING", "S-CONC-BACKWALL", "S-ANNO-TEXT"
COUNTED = r"\b\d+-(AF04\d\d)"


def zoom(viewport, times):
    viewport.dxf.width *= times
    viewport.dxf.height *= times


def slide(viewport):
    viewport.dxf.center += (0.25, 0, 0)


def tilt_footing(cad):
    footing = cad.view("ELEVATION").on(FOOTING)
    left = footing.box.extmin.x
    footing.reshape(lambda point: point - Vec2(0, (point.x - left) / 100))


def lift_a_girder(cad):
    cad.view("ELEVATION").on("S-GIRDER").middle().move(dy=14)


def narrow_berm(cad):
    cad.view(AT_GIRDER).on("S-GROUND").move(dx=-6)


def drop_from_string(cad):
    plan = cad.view("PLAN").of("DIMENSION")
    line = plan.saying("wing")[0].dxf.defpoint.y
    plan.where(lambda each: each.dxf.defpoint.y == line).along().pick(1).erase()


def stack_text(cad):
    texts = cad.view("PLAN").on(TEXT)
    one, other = texts.saying("^End of slab").pick(0), texts.saying("^Approach slab seat").pick(0)
    one.move(*(other.box.center - one.box.center))


def plates(cad, index):
    """Plate A is the lowest in the detail, a Plate B the highest."""
    return cad.view(SUPPORT).on("S-PLATE").along("y").pick(index)


def shrink_plate_b(cad):
    cad.view(SUPPORT_PLAN).on("S-PLATE").of("LWPOLYLINE").where(lambda each: each.closed).scale(0.8, 0.8)


# Edits to the sheets of Abutment A alone.
OWN = {
    "1 elevation out of line": lambda cad: slide(cad.viewport("ELEVATION")),
    "1 pile plan at 1/4 in": lambda cad: zoom(cad.viewport(PILES), 2 / 3),
    "1 wing lengthened": lambda cad: cad.view("PLAN").on("S-CONC-WING").along().pick(0).move(dx=-6),
    "2 section too small": lambda cad: zoom(cad.viewport(AT_GIRDER), 0.4),
    "2 section undimensioned": lambda cad: cad.view(BETWEEN).of("DIMENSION").erase(),
    "3 other route": lambda cad: cad.view("PLAN").retype("667", "676"),
    "3 label erased": lambda cad: cad.view("PLAN").saying("baseline").erase(),
    "4 line moved": lambda cad: cad.view("PLAN").on("S-REF-END-OF-SLAB").move(dy=3),
    "4 station retyped": lambda cad: cad.view("PLAN").retype(r"101\+25", "101+52"),
    "4 elevation retyped": lambda cad: cad.view("PLAN").retype(r"1000\.00", "1000.10"),
    "5 skew retyped": lambda cad: cad.view("PLAN").retype("^30°", "25°"),
    "5 pile turned": lambda cad: cad.view(PILES).on("S-PILE").middle().turn(-30),
    "5 piles mirrored": lambda cad: cad.view(PILES).on("S-PILE").scale(1, -1),
    "6 footing narrowed": lambda cad: cad.view(BETWEEN).on(FOOTING).stretch("right", -3),
    "6 one view widened": lambda cad: cad.view(PILES).on(FOOTING).stretch("bottom", 6),
    "6 dimension retyped": lambda cad: cad.view(AT_GIRDER).of("DIMENSION").retype("^2'-6\"", "3'-0\""),
    "7 stirrup turned": lambda cad: cad.view(BARS).on("S-REBAR-SV").middle().turn(-30),
    "7 ties erased": lambda cad: cad.view(BARS).on("S-REBAR-ST").middle(4).erase(),
    "7 stirrup shifted": lambda cad: cad.view(BARS).on("S-REBAR-SV").along().pick(15).move(dx=1.5),
    "8 dowel erased": lambda cad: cad.view("PLAN").on("S-DOWEL").along().pick(-12).erase(),
    "8 all erased": lambda cad: cad.view("PLAN").on("S-DOWEL").erase(),
    "8 dowels shifted": lambda cad: cad.view("PLAN").on("S-DOWEL").move(dx=2),
    "8 off the centreline": lambda cad: cad.view("PLAN").on("S-DOWEL").move(dy=2),
    "8 thinner": lambda cad: cad.view("PLAN").on("S-DOWEL").set(radius=0.375),
    "8 recounted": lambda cad: cad.view("PLAN").retype(r"\d+ dowels", "9 dowels"),
    "8 shallower": lambda cad: cad.view(BETWEEN).on("S-DOWEL").move(dy=3),
    "9 seat narrowed": lambda cad: cad.view(BETWEEN).on(BACKWALL).stretch("left", -2),
    "10 girder retyped": lambda cad: cad.view("ELEVATION").retype(r"994\.42", "994.24"),
    "10 footing retyped": lambda cad: cad.view("ELEVATION").retype(r"990\.29", "990.92"),
    "10 footing not given": lambda cad: cad.view("ELEVATION").saying("Bottom of footing").erase(),
    "10 table retyped": lambda cad: cad.note(r"^994\.42$").retype("42", "24"),
    "11 footing sloped": tilt_footing,
    "11 girder lifted": lift_a_girder,
    "12 wing cut short": lambda cad: cad.view("LEFT WING ELEVATION").on("S-CONC-WING").stretch("bottom", -3),
    "12 in the elevation": lambda cad: cad.view("ELEVATION").on("S-CONC-WING").stretch("bottom", -3),
    "12 one wing deeper": lambda cad: cad.view("LEFT WING ELEVATION").on("S-CONC-WING").stretch("bottom", 3),
    "13 stirrup turned": lambda cad: cad.view(PILES).on("S-REBAR-AF").crosswise().middle().turn(-30),
    "13 stirrups erased": lambda cad: cad.view(PILES).on("S-REBAR-AF").crosswise().middle(2).erase(),
    "14 too low": lambda cad: cad.view(AT_GIRDER).on(FOOTING).stretch("bottom", -4),
    "14 one view deeper": lambda cad: cad.view("ELEVATION").on(FOOTING).stretch("bottom", 6),
    "15 girder pushed in": lambda cad: cad.view(AT_GIRDER).on("S-GIRDER").stretch("left", 2),
    "16 top hole too high": lambda cad: cad.view(AT_GIRDER).on("S-GIRDER-HOLE").along("y").pick(-1).move(dy=3),
    "17 girder lowered": lambda cad: cad.view("ELEVATION").on("S-GIRDER").along().pick(0).move(dy=-2),
    "17 girder lifted": lift_a_girder,
    "17 in the section": lambda cad: cad.view(AT_GIRDER).on("S-GIRDER").move(dy=6),
    "18 berm lowered": lambda cad: cad.view("ELEVATION").on("S-GROUND").move(dy=-4),
    "18 berm raised": lambda cad: cad.view(AT_GIRDER).on("S-GROUND").move(dy=4),
    "18 berm narrowed": narrow_berm,
    "18 in the elevation": lambda cad: cad.view("ELEVATION").on("S-GROUND").move(dy=4),
    "19 bolt erased": lambda cad: cad.view("PLAN").on("S-BOLT").middle().erase(),
    "22 note retyped": lambda cad: cad.note("approach slab.*seat").retype('10"', '7"'),
    "23 arrow erased": lambda cad: cad.view("PLAN").block("NORTH_ARROW").erase(),
    "23 arrow reversed": lambda cad: cad.view("PLAN").block("NORTH_ARROW").turn(180),
    "24 note erased": lambda cad: cad.note("Chamfer").erase(),
    "25 drawn thinner": lambda cad: cad.view(BETWEEN).on("S-EPS").stretch("left", -4),
    "25 callout retyped": lambda cad: cad.view("PLAN").saying("EPS").retype('13"', '12"'),
    "25 more movement": lambda cad: cad.note("EPS is").retype("thick", "thick for a movement of 1.20 in"),
    "25 taller backwall": lambda cad: cad.view("ELEVATION").on(FOOTING).move(dy=-56),
    "26 plan number blank": lambda cad: cad.border(BARS).block("TITLE_BLOCK").fill_in(PLAN_NO=""),
    "26 other plan": lambda cad: cad.border(BARS).block("TITLE_BLOCK").fill_in(PLAN_NO="290-41"),
    "27 other project": lambda cad: cad.border(BARS).block("PROJECT_BLOCK").fill_in(PROJECT="0011-127-114"),
    "27 other sheet": lambda cad: cad.border(BARS).block("PROJECT_BLOCK").fill_in(SHEET_NO="70"),
    "28 stale number": lambda cad: cad.border(BARS).block("CADD_NUMBER").fill_in(CADD_NO="b29014001"),
    "29 block erased": lambda cad: cad.border(BARS).block("SEAL_BLOCK").erase(),
    "30 title erased": lambda cad: cad.note("^GEOTECHNICAL DESIGN").erase(),
    "30 resistance erased": lambda cad: cad.note(r"^100\.0$").erase(),
    "30 other pile": lambda cad: cad.note("HP10x42").retype("10x42", "12x53"),
    "31 not detailed": lambda cad: cad.note("No architectural").retype("No ", "Drystack "),
    "drafting.1 retyped": lambda cad: cad.view("PLAN").of("DIMENSION").retype("6'-0\" wing", "6'-6\" wing"),
    "drafting.1 stretched": lambda cad: cad.view("SECTION C-C").on("S-CONC-WING").stretch("right", 2),
    "drafting.1 angle": lambda cad: cad.view("PLAN").retype("^30°", "25°"),
    "drafting.2 spaces": lambda cad: cad.view(PILES).of("DIMENSION").retype(r"^\d+ spa\. @", "31 spa. @"),
    "drafting.2 open string": drop_from_string,
    "drafting.3 unknown mark": lambda cad: cad.view(BETWEEN).retype(r"SV04\d\d", "SV0499"),
    "drafting.3 never called": lambda cad: [cad.view(title).retype(r"AW04\d\d", "Ties") for title in WINGS],
    "drafting.4 callout": lambda cad: cad.view(PILES).retype(COUNTED, r"1-\1"),
    "drafting.5 wrong sheet": lambda cad: cad.view("PLAN").block("SECTION_MARK").fill_in(SHEET="6"),
    "drafting.5 unmarked": lambda cad: cad.view("PLAN").block("SECTION_MARK").erase(),
    "drafting.6 wrong sheet": lambda cad: cad.view("ELEVATION").saying("Hinge").retype(r"sheet \d+", "sheet 7"),
    "drafting.6 no such sheet": lambda cad: cad.view("ELEVATION").saying("Hinge").retype(r"sheet \d+", "sheet 99"),
    "drafting.7 zoomed": lambda cad: zoom(cad.viewport(BETWEEN), 0.9),
    "drafting.7 retyped": lambda cad: cad.view("PLAN").saying("^Scale").retype("3/8", "1/4"),
    "drafting.8 text on text": stack_text,
}
WINGS = ("LEFT WING ELEVATION", "RIGHT WING ELEVATION", "SECTION C-C", "SECTION D-D")

# Edits to what both abutments share.
SHARED = {
    "8 hinge detail": lambda cad: cad.view("HINGE DETAIL").on("S-DOWEL").stretch("bottom", -3),
    "15 flange tip": lambda cad: cad.view(SUPPORT_PLAN).on("S-GIRDER").stretch("top", 2),
    "16 hole erased": lambda cad: cad.view(GIRDER_END).on("S-GIRDER-HOLE").along("y").pick(2).erase(),
    "16 holes lowered": lambda cad: cad.view(GIRDER_END).on("S-GIRDER-HOLE").move(dy=-1.5),
    "16 holes smaller": lambda cad: cad.view(GIRDER_END).on("S-GIRDER-HOLE").set(radius=0.5),
    "19 shallower": lambda cad: cad.view(SUPPORT).on("S-BOLT").stretch("bottom", -3),
    "19 callout retyped": lambda cad: cad.view(SUPPORT).saying("bolt").retype(r'[\d /]+" ø', '3/4" ø'),
    "20 thinner": lambda cad: plates(cad, 0).scale(1, 0.4),
    "20 narrower": lambda cad: cad.view(SUPPORT_PLAN).on("S-PLATE").scale(1, 0.8),
    "20 callout retyped": lambda cad: cad.view(SUPPORT).saying("Plate A").retype('x 5"', 'x 4"'),
    "21 thicker": lambda cad: plates(cad, -1).stretch("top", 0.25),
    "21 smaller": shrink_plate_b,
    "22 seat narrowed": lambda cad: cad.view(SEAT).on("S-APPROACH-SLAB").move(dx=2),
    "26 block erased": lambda cad: cad.border(SUPPORT).block("TITLE_BLOCK").erase(),
    "drafting.3 size": lambda cad: cad.cell("^AF0601$", "^Size$").retype("6", "7"),
    "drafting.4 total": lambda cad: cad.cell("^AF0601$", r"^No\. Total$").retype(r"\d+", "99"),
}


def item_of(mistake):
    number = mistake.split()[0]
    return number if "." in number else f"full-integral-steel.{number}"


@pytest.mark.parametrize("mistake", OWN | SHARED)
def test_a_mistake_fails_its_item(mistake):
    cad = Drafter()
    (OWN | SHARED)[mistake](cad)
    found = cad.findings()
    assert found[item_of(mistake), "A"].status == "fail", found[item_of(mistake), "A"].evidence
    if "erased" not in mistake:
        assert not re.search(r": no [\w ]+ is drawn", found[item_of(mistake), "A"].evidence), "it left the viewport"
    assert not [each.evidence for each in found.values() if "could not judge" in each.evidence]
    if mistake in SHARED:
        assert found[item_of(mistake), "B"].status == "fail"
    else:
        assert not [each for each in found.values() if each.abutment == "B" and each.status == "fail"]


def test_every_item_has_a_mistake():
    items = {f"{each.name}.{item.number}" for each in (*TYPE_LISTS, DRAFTING) for item in each.items}
    assert set(map(item_of, OWN | SHARED)) == items


def test_a_detail_for_one_abutment_does_not_serve_the_other():
    cad = Drafter()
    cad.view(SUPPORT).on(TEXT).retype("Abutments A and B", "Abutment B")
    found = cad.findings()
    for number in (19, 20, 21):
        assert [found[f"full-integral-steel.{number}", name].status for name in "AB"] == ["fail", "pass"]


def test_a_fault_is_placed_on_the_paper():
    cad = Drafter()
    stirrup = cad.view(BARS).on("S-REBAR-SV").middle()
    stirrup.turn(-30)
    finding = cad.findings()["full-integral-steel.7", "A"]
    expected = cad.viewport(BARS).get_transformation_matrix().transform(stirrup.box.center)
    assert cad.documents[finding.sheet] is stirrup[0].doc
    assert finding.at == pytest.approx((expected.x, expected.y), abs=0.01)
