"""Mistakes on the sheets of semi-integral abutments and those with a deck extension."""

from cad_edits import Selection, slide, zoom
from ezdxf.math import Vec2

BEAMS, SQUARE = "shallow beams", "square single span with no approach slabs"
PILES, A_A, AT_GIRDER, BETWEEN = "PILE AND FOOTING REINFORCEMENT PLAN", "SECTION A-A", "SECTION G-G", "SECTION H-H"
WALL_PLAN, WALL_BARS, END_VIEW = "BACKWALL PLAN", "BACKWALL REINFORCEMENT PLAN", "BACKWALL END VIEW"
BACKWALL, PLATE, FILLER, LAYOUT = "S-CONC-BACKWALL", "S-RUB-PLATE", "S-FILLER", "S-REF-LAYOUT"
STEM, HAUNCH, TEXT, GIRDER = "S-CONC-STEM", "S-CONC-HAUNCH", "S-ANNO-TEXT", "S-GIRDER"
# Each of these bridges is left-ahead, so that its acute corners are on the right at A and on the left at B.
ACUTE, OBTUSE = {"A": "RIGHT", "B": "LEFT"}, {"A": "LEFT", "B": "RIGHT"}


class End:
    """The sheets of one abutment, in a drafter's hands."""

    def __init__(self, cad, name):
        self.cad, self.name = cad, name

    def view(self, title):
        return self.cad.view(title, self.name)

    def viewport(self, title):
        return self.cad.viewport(title, self.name)

    def note(self, pattern):
        return self.cad.note(pattern, self.name)

    def block(self, name):
        return self.cad.paper("Chamfer all", self.name).block(name)

    @property
    def face(self):
        return self.view(f"{ACUTE[self.name]} HAUNCH, INSIDE FACE")

    def haunch(self, corner):
        return self.view(f"{corner[self.name]} HAUNCH PLAN")


def plates_in_the_other_gap(end):
    filler = end.haunch(OBTUSE).on(FILLER).of("LINE", "LWPOLYLINE")
    for each in filler:
        each.copy_to_layout(each.get_layout()).dxf.layer = PLATE


def swap_haunch_titles(end):
    acute, obtuse = (end.haunch(corner).on("S-ANNO-TITLE").saying("HAUNCH")[0] for corner in (ACUTE, OBTUSE))
    acute.dxf.text, obtuse.dxf.text = obtuse.dxf.text, acute.dxf.text


def plates_across_the_plan(end):
    """In a plan, the acute corner of these bridges is on the left."""
    stem = end.view("PLAN").on(STEM)
    x, y = stem.box.extmax.x - 40, stem.box.center.y
    stem[0].get_layout().add_line((x, y), (x, y + 8), dxfattribs={"layer": PLATE})


def thicken_the_other_corner(end):
    wall = end.view(WALL_PLAN).on(BACKWALL)
    x, y = wall.box.extmax.x, wall.box.extmin.y
    wall[0].get_layout().add_line((x - 30, y), (x - 12, y), dxfattribs={"layer": BACKWALL})


def lower_haunches(end):
    walls = end.view("ELEVATION").on(STEM)
    top = walls.box.extmax.y
    walls.reshape(lambda point: point - Vec2(0, 3) if point.y > top - 24 else point)


def raise_thickening(end):
    """Its foot is the only corner that is a little above the bottom of the wall, and near the girder."""
    view = end.view("BACKWALL ELEVATION")
    bottom = view.on(GIRDER).box.extmin.y
    view.on(BACKWALL).reshape(lambda point: point + Vec2(0, 4) if -1.5 < point.y - bottom < 3 else point)


def highest(selection):
    return selection.along("y").pick(-1)


def level_bars(end, title, layer):
    """The dots of the back face, from the bottom up."""
    dots = end.view(title).on(layer)
    return dots.where(lambda each: Selection([each]).box.center.x < dots.box.extmin.x + 1.5).along("y")


def slab_tie(end, title):
    return end.view(title).on("S-REBAR-ST").along().pick(0)


def straighten(tie):
    top = tie.box.extmax.y
    tie.reshape(lambda point: Vec2(point.x, top))


# For both lists: the numbers of the item in each, the edit, and words of the evidence.
BOTH = {
    "elevation out of line": (1, 1, lambda end: slide(end.viewport("ELEVATION")), "out of line"),
    "pile plan at 1/4 in": (1, 1, lambda end: zoom(end.viewport(PILES), 2 / 3), "1:48"),
    "section too small": (2, 2, lambda end: zoom(end.viewport(A_A), 0.4), "smaller than"),
    "plates at the obtuse corner": (3, 3, plates_in_the_other_gap, "at the obtuse corner"),
    "haunch titles swapped": (3, 3, swap_haunch_titles, "acute corner is"),
    "plates at the other end of the plan": (3, 3, plates_across_the_plan, "at the obtuse corner"),
    "plate off the contact": (3, 3, lambda end: end.face.on(PLATE).move(dx=1), "off the middle"),
    "haunch without uprights": (3, 3, lambda end: end.haunch(ACUTE).on("S-REBAR-AV").erase(), "upright bars"),
    "filler called thinner": (4, 4, lambda end: end.haunch(OBTUSE).saying("filler").retype('1"', '1/2"'), "reads"),
    "gap narrowed": (4, 4, lambda end: end.haunch(OBTUSE).on(HAUNCH).move(dx=-0.5), 'less than 1"'),
    "haunches lowered": (5, 5, lower_haunches, 'less than 6"'),
    "filler cut short": (6, 6, lambda end: end.face.on(FILLER).move(dy=-8), "round the rub plate"),
    "slip form note erased": (8, 7, lambda end: end.note("slip formed").erase(), "No note"),
    "railings": (8, 7, lambda end: end.note("Chamfer all").retype("Chamfer", "It has railings. Chamfer"), "remains"),
    "other route": (10, 8, lambda end: end.view("PLAN").saying("baseline").retype("Rte", "Road"), "route"),
    "reference line moved": (11, 9, lambda end: end.view("PLAN").on(LAYOUT).move(dy=3), "does not end on"),
    "skew retyped": (12, 10, lambda end: end.view("PLAN").retype("^20°", "25°"), "20.00°"),
    "arrow reversed": (26, 13, lambda end: end.view("PLAN").block("NORTH_ARROW").turn(180), "180°"),
    "note on payment erased": (27, 14, lambda end: end.note("rub plates and").erase(), "paid with"),
    "plan number blank": (28, 15, lambda end: end.block("TITLE_BLOCK").fill_in(PLAN_NO=""), "PLAN_NO"),
    "other project": (29, 16, lambda end: end.block("PROJECT_BLOCK").fill_in(PROJECT="0011"), "other sheets"),
    "stale number": (30, 17, lambda end: end.block("CADD_NUMBER").fill_in(CADD_NO="b1001"), "b1001"),
    "seal block erased": (31, 18, lambda end: end.block("SEAL_BLOCK").erase(), "SEAL_BLOCK"),
    "pile table untitled": (32, 19, lambda end: end.note("^GEOTECHNICAL DESIGN").erase(), "No table"),
    "treatment": (33, 20, lambda end: end.note("No architectural").retype("No ", "Drystack "), "limits"),
}

# The bridge, the item's number, the edit, and words of the evidence.
SEMI = {
    "plate lowered": (BEAMS, 6, lambda end: end.face.on(PLATE).stretch("top", -2), 'more than 3"'),
    "plate lengthened": (BEAMS, 6, lambda end: end.view(END_VIEW).on(PLATE).stretch("bottom", 1.5), 'less than 2"'),
    "seat moved back": (BEAMS, 7, lambda end: end.view(A_A).on("S-CONC-SUPPORT").stretch("left", 1.5), "less than"),
    "order note erased": (BEAMS, 9, lambda end: end.note("deck plan").erase(), "No note"),
    "other station": (BEAMS, 11, lambda end: end.view(WALL_PLAN).saying("Sta").retype("Sta. 1", "Sta. 2"), "tie point"),
    "steel's thickness": (BEAMS, 13, lambda end: end.view(BETWEEN).on(BACKWALL).stretch("right", -3), "1'-10"),
    "too thin on steel": (SQUARE, 13, lambda end: end.view(BETWEEN).on(BACKWALL).stretch("right", -1), "1'-7"),
    "stirrup turned": (BEAMS, 14, lambda end: end.view(WALL_BARS).on("S-REBAR-SV").middle().turn(-20), "parallel"),
    "thickened less": (BEAMS, 15, lambda end: end.view("SECTION J-J").on(BACKWALL).stretch("right", -2), 'not 10"'),
    "obtuse corner thickened": (BEAMS, 15, thicken_the_other_corner, "elsewhere"),
    "thickening ends above the beam": (BEAMS, 15, raise_thickening, "more than"),
    "thickening ends above the flange": ("steel", 15, raise_thickening, "more than"),
    "stem moved forward": (BEAMS, 16, lambda end: end.view(BETWEEN).on(STEM).move(dx=4), 'less than 4"'),
    "seat narrowed": (BEAMS, 17, lambda end: end.view(BETWEEN).on(BACKWALL).stretch("left", -0.75), 'not 7"'),
    "blocking note erased": (SQUARE, 18, lambda end: end.note("temporary blocking").erase(), "No note"),
    "blocking on two spans": (
        BEAMS,
        18,
        lambda end: end.note("Chamfer all").retype("Chamfer", "Use temporary blocking. Chamfer"),
        "not a single span",
    ),
    "hole erased": (BEAMS, 19, lambda end: highest(end.view(AT_GIRDER).on("S-GIRDER-HOLE")).erase(), "holes"),
    "studs erased": (SQUARE, 19, lambda end: end.view("\\w+ GIRDER END").on("S-GIRDER-STUD").erase(), "stud"),
    "EPS drawn thinner": (BEAMS, 20, lambda end: end.view(BETWEEN).on("S-EPS").stretch("left", -2), "EPS"),
    "more movement": (BEAMS, 20, lambda end: end.note("movement of").retype("of 0", "of 1"), "is needed"),
    "slab seat retyped": (BEAMS, 21, lambda end: end.note("approach slab.*wide seat").retype('10"', '7"'), "10"),
    "bar erased": (BEAMS, 22, lambda end: level_bars(end, BETWEEN, "S-REBAR-SH").pick(1).erase(), 'more than 12"'),
    "stirrup in the beam": (BEAMS, 23, lambda end: end.view(AT_GIRDER).on("S-REBAR-SV").move(dx=6), "runs into"),
    "beam drawn back": (BEAMS, 24, lambda end: end.view(AT_GIRDER).on(GIRDER).move(dx=2), 'less than 9"'),
    "girder drawn back": (SQUARE, 24, lambda end: end.view(AT_GIRDER).on(GIRDER).move(dx=3), 'less than 6"'),
    "tie straightened": (BEAMS, 25, lambda end: straighten(slab_tie(end, BETWEEN)), "does not turn down"),
    "tie cut short": (BEAMS, 25, lambda end: slab_tie(end, BETWEEN).stretch("bottom", -3), "embedment"),
}
EXTENSION = {
    "extension left off": (BEAMS, 2, lambda end: end.view(A_A).on("S-CONC-EXTENSION").erase(), "no extension"),
    "plate raised": (BEAMS, 6, lambda end: end.face.on(PLATE).move(dy=1), "middle of the depth"),
    "plate too tall": (BEAMS, 6, lambda end: end.face.on(PLATE).scale(1, 2.3), 'less than 1 1/2"'),
    "backwall thinned": (BEAMS, 11, lambda end: end.view(A_A).on(BACKWALL).stretch("right", -2), 'less than 12"'),
    "seat narrowed": (BEAMS, 11, lambda end: end.view(A_A).on(BACKWALL).stretch("left", -2), 'not 7"'),
    "no word of a seat": (SQUARE, 11, lambda end: end.note("no approach slab").erase(), "no seat"),
    "bar erased": (SQUARE, 12, lambda end: level_bars(end, A_A, "S-REBAR-AH").pick(-3).erase(), 'more than 12"'),
    "uprights spread": (
        BEAMS,
        12,
        lambda end: end.view("STEM REINFORCEMENT").of("DIMENSION").retype(r"^\d+ (?=eq|spa)", "9 "),
        "apart",
    ),
    "forms note erased": (BEAMS, 14, lambda end: end.note("Hang the forms").erase(), "forms"),
}
