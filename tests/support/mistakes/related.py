"""The items that a mistake may fail besides its own, because the edit makes them untrue as well. Model-labelled."""

# Each item of the drafting list, and the mistakes that break it too.
_DRAFTING = {
    # A dimension is left on nothing, or no longer reads what it measures.
    1: """wing lengthened; skew retyped; one view widened; dimension retyped; all erased; dowels shifted; hinge detail;
        flange tip; holes lowered; shallower; seat narrowed; stirrup turned; wing lifted; lifted in the elevation;
        section differs; hole moved; one too few; gap narrowed; plate lengthened; studs erased; tie straightened;
        tie cut short; wing cut short; one wing deeper; too low;
        footing sloped; one view deeper; taller backwall; footing cut back; bolt moved; diaphragm thinned;
        girder pulled out; pile pulled from the cap; piles crowded; end pile moved in; piles spread; weephole erased;
        wing off its step; pile erased; sill's piles crowded; wing off its 2 ft""",
    # A string no longer closes.
    2: "dimension retyped; retyped; wing retyped in feet alone; pile spacing retyped; stem's width retyped",
    3: "light bars at the sleeve; light bars in the stem",
    4: "never called; light bars at the sleeve; light bars in the stem",
    6: "unmarked",
    7: "pile plan at 1/4 in; section too small; wing section too small; diaphragm's section too small",
    # A leader loses its text or its bar.
    9: """label erased; footing not given; bars erased; bar erased; in the section; haunch without uprights;
        hoop respaced; stirrup in the beam; deck's tie erased; slab's tie erased; cap's bar erased;
        bar dropped""",
    10: "spaces; stirrup turned; stirrup shifted; hole erased; bar erased; bars erased; piles miscounted; pile erased",
    11: "stirrup turned; pair of wing bars erased",
    # An elevation no longer fits, or points at, what is drawn.
    12: """footing retyped; footing sloped; one view deeper; taller backwall; footing cut back; in the elevation;
        lifted in the elevation; haunches lowered; footing deepened, dimensions left; thickening ends above the beam;
        thickening ends above the flange""",
    13: "elevation retyped",
    14: "total",
    # A number is left without its note.
    15: """note erased; supports' note erased; slip form note erased; note on payment erased; order note erased;
        blocking note erased; no word of a seat; forms note erased""",
}
_BOTH = ("full-integral-steel", "full-integral-concrete")
_STEEL, _BEAMS, _SEMI, _EXTENSION = ((name,) for name in (*_BOTH, "semi-integral", "deck-extension"))

# The mistake, the lists, and the numbers of the items in them.
_OTHERS = (
    ("line moved", _BOTH, (9, 15)),  # the seat and the girders' clearance are taken from the end of slab
    ("reference line moved", _SEMI, (7,)),  # as the break in the seat is from the back of stem
    ("one view widened", _BOTH, (1,)),  # the footing's skewed ends move along it
    ("seat narrowed", _STEEL, (6, 25)),  # the back face moves: the wall is thinner, and the EPS thicker
    ("seat narrowed", _BEAMS, (6, 20)),
    ("seat narrowed", _SEMI, (13, 20)),
    ("footing sloped", _BOTH, (10, 12, 17, 18)),  # wings, girders and berm are all measured from the footing
    ("taller backwall", _BOTH, (10, 12, 17, 18)),
    ("one view deeper", _BOTH, (10,)),
    ("footing cut back", _BOTH, (1, 10)),
    ("girder lifted", _BOTH, (10, 11, 17)),
    ("girder lowered", _BOTH, (10,)),
    ("in the section", _BOTH, (16,)),  # the girder moves, and its holes do not
    ("girder pushed in", _BEAMS, (19,)),  # it swallows its projecting bars
    ("narrower", _STEEL, (21,)),  # both plates are scaled
    ("other plan", _STEEL, (28,)),  # the CADD number is made of the plan's
    ("other plan", _BEAMS, (27,)),
    ("angle", _BOTH, (5,)),
    ("footing deepened with its dimensions", _BOTH, (14,)),
    ("wing tip elevation", _BOTH, (10,)),
    ("steel's thickness", _SEMI, (16,)),  # the face moves, and with it the lap on the stem
    ("too thin on steel", _SEMI, (16,)),
    ("plate off the contact", _EXTENSION, (6,)),  # which asks for the same of the plate
    ("piles crowded", ("fhwa",), (4,)),  # it is the end pile that moves
    ("piles spread", ("nhdot",), (3,)),
)


def related(name):
    drafting = (n for n, names in _DRAFTING.items() if name in (" ".join(each.split()) for each in names.split(";")))
    others = (f"{kind}.{n}" for own, kinds, numbers in _OTHERS if own == name for kind in kinds for n in numbers)
    return {*(f"drafting.{number}" for number in drafting), *others}
