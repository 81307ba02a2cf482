"""Mistakes made at random, anywhere on an abutment's sheets, with no thought of what the rules look at."""

import random
import re

from abutgen.checklists.reading.notation import MARK
from cad_edits import Drafter, Selection, points_of, words_of
from ezdxf.math import Vec2


def _size(entity):
    return Selection([entity]).box.size


def _is_bar(entity):
    return entity.dxf.layer.startswith("S-REBAR")


def _is_long_bar(entity):
    return _is_bar(entity) and _size(entity).magnitude > 12


def _saying(pattern, *kinds):
    return lambda entity: entity.dxftype() in kinds and re.search(pattern, words_of(entity))


def _raised(pattern, by):
    """Adds to the number that the pattern matches."""

    def edit(entity, view, rng):
        Selection([entity]).retype(pattern, lambda found: f"{float(found[0]) + by:.{2 * ('.' in found[0])}f}")

    return edit


def _respace(entity, view, rng):
    size = _size(entity)
    Selection([entity]).move(*((0, 3) if size.x > size.y else (3, 0)))


def _stretch(entity, view, rng):
    view.on(entity.dxf.layer).stretch(rng.choice(["left", "right", "top", "bottom"]), 4)


def _erase(entity, view, rng):
    Selection([entity]).erase()


def _erase_callout(entity, view, rng):
    Selection([entity.doc.entitydb[entity.dxf.annotation_handle], entity]).erase()


_TEXT = ("TEXT", "MTEXT")
# What each kind picks in a view, and what it does to that.
KINDS = {
    "A dimension's figure retyped": (_saying(r"\d", "DIMENSION"), _raised(r"\d+(?=[°']|(?: \d+/\d+)?\")", 1)),
    "A side of the concrete stretched 4 in": (lambda entity: entity.dxf.layer.startswith("S-CONC"), _stretch),
    "An elevation retyped": (_saying(r"Elev\. \d", *_TEXT), _raised(r"\d{3,}\.\d\d(?!\d)(?=\*?\s*$| at)", 0.1)),
    "A count of bars retyped": (_saying(rf"\d-{MARK}", *_TEXT), _raised(r"\d+(?=-[A-Z]{2}\d)", 1)),
    "A scale retyped": (_saying("^Scale", *_TEXT), _raised(r"\d(?=(?:/\d)?\" =)", 1)),
    "A sheet reference retyped": (_saying(r"sheet\s\d", *_TEXT), _raised(r"(?<=sheet\s)\d+", 1)),
    "A callout erased with its leader": (lambda entity: entity.dxftype() == "LEADER", _erase_callout),
    "A line or dot of a bar erased": (_is_bar, _erase),
    "A line of a bar moved 3 in": (_is_long_bar, _respace),
    "A line of a bar turned 10°": (_is_long_bar, lambda entity, view, rng: Selection([entity]).turn(10)),
}


def found(sheets, kind, seed):
    """What was edited, and whether any item then fails."""
    rng, cad, (picks, edit) = random.Random(f"{kind} {seed}"), Drafter(sheets), KINDS[kind]
    own = [sheet for sheet in sheets if sheet.title.startswith("ABUTMENT A")]
    places = [(s, e.dxf.handle) for s in own for e in s.document.modelspace() if picks(e)]
    sheet, handle = rng.choice(places)
    entity = cad.open(f"{sheet.cadd_number}.dxf").entitydb[handle]
    view = cad.view_holding(entity)
    title = view.on("S-ANNO-TITLE").of(*_TEXT)[0]
    what = f"{words_of(title)}: {entity.dxf.layer} {words_of(entity)} at {Vec2(points_of(entity)[0]).round(1)}"
    edit(entity, view, rng)
    return what, any(each.status == "fail" for each in cad.findings().values())
