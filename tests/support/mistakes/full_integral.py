"""Mistakes on the sheets of full integral abutments. Each name starts with the item that it must fail."""

from cad_edits import Selection, slide, zoom
from ezdxf.math import Vec2

PILES, BARS = "PILE AND FOOTING REINFORCEMENT PLAN", "BACKWALL REINFORCEMENT PLAN"
AT_GIRDER, BETWEEN = "SECTION A-A", "SECTION B-B"
SUPPORT, SUPPORT_PLAN = "TEMPORARY SUPPORT DETAIL", "TEMPORARY SUPPORT PLAN"
GIRDER_END, SEAT = "EXTERIOR GIRDER END", "APPROACH SLAB SEAT DETAIL"
BEAM_END, BEAM_PLAN, LEFT_WING = "BEAM END", "BEAM END PLAN", "LEFT WING ELEVATION"
HOLES, WING, BC, AW = "S-GIRDER-HOLE", "S-CONC-WING", "S-REBAR-BC", "S-REBAR-AW"
FOOTING, BACKWALL, TEXT = "S-CONC-FOOTING", "S-CONC-BACKWALL", "S-ANNO-TEXT"
COUNTED = r"\b\d+-(AF04\d\d)"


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
    one, other = texts.saying("Girder 1$"), texts.saying("Girder 2$")
    one.move(*(other.box.center - one.box.center))


def plates(cad, index):
    """Plate A is the lowest in the detail, a Plate B the highest."""
    return cad.view(SUPPORT).on("S-PLATE").along("y").pick(index)


def shrink_plate_b(cad):
    cad.view(SUPPORT_PLAN).on("S-PLATE").of("LWPOLYLINE").where(lambda each: each.closed).scale(0.8, 0.8)


def detail_marks(cad):
    return cad.view(BETWEEN).block("DETAIL_MARK")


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
    "8 length retyped": lambda cad: cad.view("PLAN").saying("dowels").retype("2'-0", "1'-0"),
    "30 tip transposed": lambda cad: cad.note(r"^946\.3$").retype("46", "64"),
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
    "drafting.5 detail on another sheet": lambda cad: detail_marks(cad).pick(0).fill_in(SHEET="6"),
    "drafting.5 no such detail": lambda cad: detail_marks(cad).pick(0).fill_in(DETAIL="9"),
    "drafting.5 detail unmarked": lambda cad: detail_marks(cad).pick(0).erase(),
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
    "drafting.5 number erased": lambda cad: cad.view("HINGE DETAIL").block("DETAIL_NUMBER").erase(),
    "drafting.5 number used twice": lambda cad: cad.view("HINGE DETAIL").block("DETAIL_NUMBER").fill_in(DETAIL="4"),
}


def holes(cad, title):
    return cad.view(title).on(HOLES).of("CIRCLE").along("y")


def drop_a_hole(cad):
    """From every view, and from the callout that counts them."""
    for title in (BEAM_END, AT_GIRDER):
        holes(cad, title).pick(0).erase()
    cad.view(BEAM_END).retype("3 holes", "2 holes")


def projecting(cad, title):
    """From the bottom up."""
    return cad.view(title).on(BC).where(lambda each: each.dxf.linetype == "BYLAYER").along("y")


def uprights(cad, title):
    return cad.view(title).on(AW).where(lambda each: Selection([each]).box.size.y > 30)


def give_the_centreline_elevation(cad):
    callout = cad.view("ELEVATION").saying(r"\d\*$").pick(0)
    callout.retype(r"\d+\.\d+", lambda found: f"{float(found[0]) - 0.04:.2f}")


def cut_back_the_footing(cad):
    footing = cad.view("ELEVATION").on(FOOTING)
    left = footing.box.extmin.x + 30
    footing.reshape(lambda point: Vec2(max(point.x, left), point.y))


# Steel mistakes that can be made with beams too, and the item that each then breaks.
AS_WITH_STEEL = {
    "1 elevation out of line": 1,
    "2 section undimensioned": 2,
    "3 other route": 3,
    "4 station retyped": 4,
    "5 pile turned": 5,
    "6 footing narrowed": 6,
    "7 stirrup turned": 7,
    "8 dowels shifted": 8,
    "9 seat narrowed": 9,
    "10 footing not given": 10,
    "11 footing sloped": 11,
    "13 stirrup turned": 13,
    "14 too low": 14,
    "15 girder pushed in": 15,
    "17 in the section": 17,
    "18 berm narrowed": 18,
    "25 drawn thinner": 20,
    "23 arrow reversed": 22,
    "22 note retyped": 23,
    "26 other plan": 25,
    "27 other project": 26,
    "28 stale number": 27,
    "29 block erased": 28,
    "30 other pile": 29,
    "31 not detailed": 30,
}

# Edits to the bridge on beams, each with words that the evidence must hold.
BEAMS = {f"{number} {name.partition(' ')[2]}": (OWN[name], "") for name, number in AS_WITH_STEEL.items()} | {
    "4 deck steeper": (lambda cad: cad.view(AT_GIRDER).on("S-DECK").turn(3), "is drawn at"),
    "10 on the centreline": (give_the_centreline_elevation, "a girder's bottom reads"),
    "10 remark retyped": (lambda cad: cad.view("ELEVATION").retype("at the face", "on the ℄"), "at the face"),
    "10 table retyped": (lambda cad: cad.cell("^2$", "^beam at face$|^Bottom of beam").retype(r"^\d", "8"), "BEAMS AT"),
    "12 wing lifted": (lambda cad: cad.view(LEFT_WING).on(WING).move(dy=2), "above the top of the footing"),
    "12 lifted in the elevation": (lambda cad: cad.view("ELEVATION").on(WING).move(dy=2), "above the top"),
    "12 footing cut back": (cut_back_the_footing, "reach below the top of footing"),
    "12 no gap": (lambda cad: cad.view(LEFT_WING).on(BACKWALL).scale(1.1, 1), "no filler"),
    "12 bar cut short": (lambda cad: uprights(cad, LEFT_WING).middle().stretch("bottom", -26), "less than"),
    "12 bar too long": (lambda cad: uprights(cad, LEFT_WING).middle().move(dy=-6), "runs out"),
    "12 bars erased": (lambda cad: uprights(cad, LEFT_WING).erase(), "no upright bar"),
    "12 section differs": (lambda cad: uprights(cad, "SECTION C-C").move(dy=4), "SECTION C-C"),
    "15 in the plan": (lambda cad: cad.view(BEAM_PLAN).on("S-GIRDER").stretch("top", 2), 'measures 4"'),
    "15 note retyped": (lambda cad: cad.note("beam standard to show").retype('6"', '4"'), "does not give"),
    "15 note erased": (lambda cad: cad.note("beam standard to show").erase(), "no note passes"),
    "16 holes smaller": (lambda cad: holes(cad, BEAM_END).set(radius=0.5), "a hole measures"),
    "16 hole moved": (lambda cad: holes(cad, BEAM_END).pick(0).move(dy=1), "not where a dimension"),
    "16 closer in the section": (lambda cad: holes(cad, AT_GIRDER).pick(0).move(dy=1), 'not 8"'),
    "16 in the flange": (lambda cad: holes(cad, AT_GIRDER).move(dy=-6), "not within the web"),
    "16 over the stirrups": (lambda cad: holes(cad, AT_GIRDER).move(dy=1.5), "not inside the stirrups"),
    "16 before the stirrups": (lambda cad: holes(cad, AT_GIRDER).move(dx=2), "in front of the stirrups"),
    "16 one too few": (drop_a_hole, "a PCBT-45 takes 3"),
    "16 other beam": (lambda cad: cad.view(AT_GIRDER).retype("PCBT-45", "PCBT-53"), "but a PCBT-53 is"),
    "19 top too long": (lambda cad: projecting(cad, BEAM_END).pick(-1).stretch("left", 2), 'measures 5", not 3"'),
    "19 bottom too short": (lambda cad: projecting(cad, BEAM_END).pick(1).stretch("left", -2), 'not 10"'),
    "19 bar erased": (lambda cad: projecting(cad, BEAM_END).pick(0).erase(), "no BC06 bar"),
    "19 dimension retyped": (lambda cad: cad.view(BEAM_END).of("DIMENSION").retype('^10"', '8"'), "reads"),
    "19 in the section": (lambda cad: projecting(cad, AT_GIRDER).pick(0).stretch("left", -2), "SECTION A-A"),
    "21 note erased": (lambda cad: cad.note("insert plate").erase(), "No note"),
    "21 note reversed": (lambda cad: cad.note("insert plate").retype("Omit", "Do not omit"), "leaves the insert"),
    "24 supports' note erased": (lambda cad: cad.note("Set no beam").erase(), "before the beams are set"),
}
