"""Mistakes on the sheets of FHWA's, NHDOT's and WisDOT's samples."""

from cad_edits import Selection, drawn, points_of
from sharing import shared

from .drafting import front_dots
from .jointed import PILE, toe_pile
from .stems import A_A, BACKWALL, GIRDER

FHWA, CANTILEVER, INTEGRAL, A1, A3 = "fhwa-integral", "nhdot-cantilever", "nhdot-integral", "wisdot-a1", "wisdot-a3"
SAMPLES = (FHWA, CANTILEVER, INTEGRAL, A1, A3)
CAP_PLAN, ELEVATION, WING_PLAN, WING = "PILE AND CAP PLAN", "ELEVATION", "LEFT WING PLAN", "LEFT WING ELEVATION"
GROUND, CAP, WINGS, TIES = "S-GROUND", "S-CONC-FOOTING", "S-CONC-WING", "S-REBAR-ST"


@shared
def sheets_of(sample):
    """Without the sheets of its approach slabs, which no item of these lists reads."""
    return drawn(sample, **{"abutments.both.approach_slab.design": "no"})


def pile(end, index):
    """Every piece of one, in a plan."""
    piles = end.view(CAP_PLAN).on(PILE)
    centre = Selection([piles.along()[index]]).box.center
    return piles.where(lambda each: Selection([each]).box.center.distance(centre) < 20)


def ground(by):
    return lambda end: end.view(ELEVATION).on(GROUND).move(dy=by)


def ties(end, side):
    """In the section: those that reach into the deck (+1), or into the approach slab (-1)."""
    view = end.view(A_A)
    cap = view.on(CAP).box
    face = cap.extmax.x if side > 0 else cap.extmin.x
    return view.on(TIES).where(lambda each: any(side * (point.x - face) > 0 for point in points_of(each)))


def untie_pile(end):
    """All but the tie that is called out."""
    view = end.view(A_A)
    head, bars = view.on(PILE).box.extmax.y, view.on("S-REBAR-AF").of("LINE", "LWPOLYLINE")
    ties = bars.where(lambda each: all(head - 17 < point.y < head for point in points_of(each)))
    ties = ties.where(lambda each: Selection([each]).box.size.x > 6)
    ends = [point for each in ties for point in points_of(each)]
    tips = (points_of(each)[0] for each in view.of("LEADER"))
    tip = min(tips, key=lambda tip: min(map(tip.distance, ends)))
    ties.where(lambda each: abs(points_of(each)[0].y - tip.y) > 2).erase()


def lengthen(end):
    """By 3 in, at its tip."""
    view = end.view(WING)
    tip = "right" if view.on(WINGS).box.center.x > view.on("S-CONC-HAUNCH").box.center.x else "left"
    view.on(WINGS).stretch(tip, 3)


def crowd(end):
    """The first pile, to 2 ft from the second."""
    first = pile(end, 0)
    rest = end.view(CAP_PLAN).on(PILE).where(lambda each: each not in first)
    first.move(dx=rest.box.extmin.x - first.box.extmin.x - 24)


def square_corner(end):
    wing = end.view(WING_PLAN).on(WINGS)
    wing.where(lambda each: Selection([each]).box.size.x < 30 and Selection([each]).box.size.y < 14).erase()


def blank_plan_number(end):
    end.block("TITLE_BLOCK").fill_in(PLAN_NO="")


def untitle_table(end):
    end.note("^GEOTECHNICAL DESIGN").erase()


def seat_unlabelled(end):
    end.view(ELEVATION).saying(r"^Elev\. ").middle().retype(r"Elev\. [\d.]+", "Seat")


# The item, the sample, the abutment, the edit, and words of the evidence.
OWN = {
    "pile out of its row": ("fhwa.1", FHWA, "A", lambda end: pile(end, 0).move(dy=2), "out of the row"),
    "pile pulled from the cap": ("fhwa.2", FHWA, "A", lambda end: end.view(A_A).on(PILE).move(dy=-3), "than 1'-6"),
    "piles crowded": ("fhwa.3", FHWA, "A", crowd, "less than 2'-6"),
    "end pile moved in": ("fhwa.4", FHWA, "A", lambda end: pile(end, 0).move(dx=12), "more than 2'-6"),
    "berm dug away": ("fhwa.5", FHWA, "A", ground(-12), 'less than 12"'),
    "cap's bar erased": (
        "fhwa.6",
        FHWA,
        "A",
        lambda end: front_dots(end.view(A_A), "S-REBAR-AF").pick(0).erase(),
        "has 3 long bars",
    ),
    "pad thickened": ("fhwa.7", FHWA, "A", lambda end: end.view(A_A).on("S-BEARING").scale(1, 2), 'more than 3/4"'),
    "girder deepened": ("fhwa.8", FHWA, "A", lambda end: end.view(A_A).on(GIRDER).scale(1, 1.05), "more than 6'-0"),
    "deck's tie erased": ("fhwa.9", FHWA, "A", lambda end: ties(end, 1).erase(), "into the deck"),
    "slab's tie erased": ("fhwa.10", FHWA, "A", lambda end: ties(end, -1).erase(), "ties the approach slab"),
    "chamfer erased": ("fhwa.11", FHWA, "A", square_corner, 'less than 12"'),
    "wing's bars spread": ("fhwa.12", FHWA, "A", lambda end: end.view(WING).retype('@ 12"', '@ 15"'), 'than 12"'),
    "joint left smooth": ("fhwa.13", FHWA, "A", lambda end: end.note("First pour").retype("Rake", "Float"), "finish"),
    "cap's table untitled": ("fhwa.14", FHWA, "A", untitle_table, "No table"),
    "cap's plan number blank": ("fhwa.15", FHWA, "A", blank_plan_number, "PLAN_NO"),
    "footing in the frost": ("nhdot.1", CANTILEVER, "A", ground(-3), "less than 5'-0"),
    "piles spread": ("nhdot.2", INTEGRAL, "A", lambda end: pile(end, 0).move(dx=-30), "more than 10'-0"),
    "pile short of a stub": ("nhdot.3", CANTILEVER, "B", lambda end: toe_pile(end).move(dy=-3), "less than 1'-6"),
    "test piles not given": (
        "nhdot.4",
        INTEGRAL,
        "A",
        lambda end: end.note("Test piles").retype("Test piles", "Long ones"),
        "test piles",
    ),
    "weephole erased": (
        "nhdot.5",
        CANTILEVER,
        "A",
        lambda end: end.view(ELEVATION).on("S-WEEPHOLE").middle().erase(),
        "with no weephole",
    ),
    "seat lowered": (
        "nhdot.6",
        CANTILEVER,
        "A",
        lambda end: end.view(A_A).on("S-CONC-SUPPORT").stretch("top", -1.5),
        'less than 2"',
    ),
    "backwall thinned": (
        "nhdot.7",
        CANTILEVER,
        "A",
        lambda end: end.view(A_A).on(BACKWALL).stretch("right", -2),
        'less than 15"',
    ),
    "light bars in the stem": (
        "nhdot.8",
        CANTILEVER,
        "A",
        lambda end: end.view("STEM REINFORCEMENT").saying("U bars").retype("AV05", "AV04"),
        "smaller than #5",
    ),
    "joints erased": (
        "nhdot.9",
        CANTILEVER,
        "A",
        lambda end: end.view(ELEVATION).on("S-CONC-JOINT").along().pick(0, 2).erase(),
        "more than 30'-0",
    ),
    "wing off its step": ("nhdot.10", CANTILEVER, "B", lengthen, 'multiple of 6"'),
    "berm under the girders": ("nhdot.11", INTEGRAL, "A", ground(6), "less than 3'-0"),
    "pile erased": ("nhdot.12", INTEGRAL, "A", lambda end: pile(end, 0).erase(), "4 piles are drawn under 5"),
    "bolt pulled up": ("nhdot.13", INTEGRAL, "A", lambda end: end.view(A_A).on("S-BOLT").move(dy=3), "than 1'-6"),
    "corbel cut back": ("nhdot.14", INTEGRAL, "A", lambda end: end.view(A_A).on(BACKWALL).stretch("left", -3), '6"'),
    "black bars in the cap": (
        "nhdot.15",
        INTEGRAL,
        "A",
        lambda end: end.note("AF bars").retype("Epoxy coated r", "R"),
        "epoxy",
    ),
    "NHDOT's plan number blank": ("nhdot.16", INTEGRAL, "A", blank_plan_number, "PLAN_NO"),
    "pile ties erased": ("nhdot.17", INTEGRAL, "A", untie_pile, "fewer than two ties"),
    "seat called fixed": (
        "wisdot.1",
        A1,
        "A",
        lambda end: end.note("Type A1").retype("semi-expansion", "fixed"),
        "20.00°, more than the 15°",
    ),
    "sill's piles crowded": ("wisdot.2", A1, "A", crowd, "less than 2'-6"),
    "pile at the sill's face": ("wisdot.3", A1, "A", lambda end: end.view(A_A).on(PILE).move(dx=6), 'less than 9"'),
    "pile leant further": ("wisdot.4", A3, "A", lambda end: toe_pile(end).turn(4), "does not give the batter drawn"),
    "wing off its 2 ft": ("wisdot.5", A3, "A", lengthen, "multiple of 2'-0"),
    "berm lowered": ("wisdot.6", A3, "A", ground(-15), "less than 2"),
    "sill uncovered": ("wisdot.7", A1, "A", ground(-1), "less than 2'-6"),
    "underdrain flattened": (
        "wisdot.8",
        A1,
        "A",
        lambda end: end.note("Pipe Underdrain Wrapped").retype(r"0\.5%", "0.2%"),
        "less than 0.5%",
    ),
    "fill let over the seats": (
        "wisdot.9",
        A3,
        "A",
        lambda end: end.note("Chamfer all").retype(
            r"Chamfer all.*", "Fill to Elev. 1043.00 before the superstructure."
        ),
        "above every seat",
    ),
    "bar dropped": (
        "wisdot.10",
        A1,
        "A",
        lambda end: front_dots(end.view(A_A), "S-REBAR-AF").pick(0).move(dy=-3),
        'less than 3"',
    ),
    "berm at the seats": ("wisdot.11", A1, "A", ground(3), "less than 2'-6"),
    "body's joint erased": (
        "wisdot.12",
        A3,
        "A",
        lambda end: end.view(ELEVATION).on("S-CONC-JOINT").erase(),
        "no vertical joint",
    ),
    "seat with no elevation": ("wisdot.13", A1, "A", seat_unlabelled, "elevation of a seat"),
    "sill's table untitled": ("wisdot.14", A1, "A", untitle_table, "No table"),
    "WisDOT's plan number blank": ("wisdot.15", A1, "A", blank_plan_number, "PLAN_NO"),
}
