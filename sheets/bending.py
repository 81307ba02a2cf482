"""The bending diagrams of the bar schedule. They are not to scale, so their dimensions are plain lines and letters."""

import math
from collections.abc import Sequence

import numpy as np

from ..details.bar_sizes import SIZES
from ..details.bars import Form, angled_bar, closed_stirrup, cranked_bar, hoop, l_bar, leaning_u, ring, u_bar
from ..details.geometry import Vec2
from ..details.marks import ScheduleRow
from .dimensions import Measure, Side, Tier, place_tiers
from .graphics import Figure, Item, Pen, Stroke, Text, corners, extent
from .placer import Callout, Placer
from .tables import FRAME, heading_band

_SMALLER = 12.0  # each diagram is a real shape, drawn this much smaller
_CELL, _DEPTH = 3.2, 4.2
_SIZE, _WIDTH, _HEIGHT, _CRANK = SIZES[6], 22.0, 26.0, 12.0
_SHORT, _LEAN = 10.0, 7.0
_SHAPES = {
    Form.L: l_bar(_SIZE, _WIDTH, _HEIGHT),
    Form.U: u_bar(SIZES[5], _WIDTH, _HEIGHT),
    Form.CLOSED: closed_stirrup(SIZES[5], _WIDTH, _HEIGHT),
    Form.CRANKED: cranked_bar(_SIZE, _WIDTH - _CRANK, _CRANK, _CRANK, _HEIGHT - _CRANK),
    Form.SHARP_U: leaning_u(SIZES[4], _WIDTH, _HEIGHT, _SHORT, _LEAN / _WIDTH),
    Form.BLUNT_U: leaning_u(SIZES[4], _WIDTH, _HEIGHT - _LEAN, _SHORT + _LEAN, -_LEAN / _WIDTH),
}
_SHAPES |= {
    form: hoop(SIZES[5], [(0, 0), (lean, _HEIGHT), (_WIDTH, _HEIGHT), (_WIDTH - _LEAN, 0)])
    for form, lean in ((Form.TAPERED_HOOP, 0), (Form.SKEWED_HOOP, _LEAN))
}
_SHAPES[Form.RING] = ring(SIZES[4], _WIDTH, _LEAN)
# Each is hung from its corner, which lies this far to the right.
_ANGLED = {Form.OBTUSE: _LEAN, Form.ACUTE: 0.0}
_SHAPES |= {
    form: angled_bar(SIZES[4], _WIDTH - x, math.hypot(_LEAN, _HEIGHT), math.degrees(math.atan2(_HEIGHT, _LEAN - 2 * x)))
    for form, x in _ANGLED.items()
}


def _letters(form: Form) -> list[tuple[Side, Vec2, Vec2, str]]:
    """Where each dimension is taken. A shape hangs from its top left corner."""
    width, foot, crank = _WIDTH / _SMALLER, -_HEIGHT / _SMALLER, _CRANK / _SMALLER
    top, left = (Side.TOP, (0.0, 0.0), (width, 0.0)), (Side.LEFT, (0.0, foot), (0.0, 0.0))
    right = (Side.RIGHT, (width, foot), (width, 0.0))
    hook = (Side.LEFT, (0.0, foot), (0.0, foot + _SHAPES[Form.CLOSED].dimensions[2] / _SMALLER))
    lean, short = -_LEAN / _SMALLER, -_SHORT / _SMALLER
    narrow = (_WIDTH - _LEAN) / _SMALLER
    hoops = [
        (Side.TOP, (0.0, 0.0), (narrow, 0.0), "A"),
        (Side.TOP, (narrow, 0.0), (width, foot), "K"),
        (Side.RIGHT, (width, foot), (narrow, 0.0), "H"),
        (Side.LEFT, (0.0, -hook[2][1] + foot), (0.0, 0.0), "G"),
    ]
    return {
        Form.TAPERED_HOOP: [*hoops, (Side.BOTTOM, (0.0, foot), (width, foot), "C")],
        Form.SKEWED_HOOP: hoops,
        Form.SHARP_U: [
            (Side.TOP, (0.0, 0.0), (width, lean), "H"),
            (*left, "A"),
            (Side.RIGHT, (width, lean + short), (width, lean), "C"),
            (Side.RIGHT, (width, lean), (0.0, 0.0), "K"),
        ],
        Form.BLUNT_U: [
            (Side.TOP, (0.0, lean), (width, 0.0), "H"),
            (Side.LEFT, (0.0, foot), (0.0, lean), "A"),
            (Side.LEFT, (0.0, lean), (width, 0.0), "K"),
            (Side.RIGHT, (width, lean + short), (width, 0.0), "C"),
        ],
        Form.RING: [(Side.TOP, (0.0, -width / 2), (width, -width / 2), "A")],
        Form.OBTUSE: [
            (Side.TOP, (0.0, foot), (-lean, 0.0), "K"),
            (Side.TOP, (-lean, 0.0), (width, 0.0), "A"),
            (Side.LEFT, (0.0, foot), (-lean, 0.0), "H"),
        ],
        Form.ACUTE: [
            (*top, "A"),
            (Side.LEFT, (-lean, foot), (0.0, 0.0), "H"),
            (Side.BOTTOM, (0.0, 0.0), (-lean, foot), "K"),
        ],
        Form.L: [(*top, "A"), (*left, "B")],
        Form.U: [(*left, "A"), (*top, "B"), (*right, "C")],
        Form.CLOSED: [(*top, "A"), (*right, "B"), (*hook, "G")],
        Form.CRANKED: [
            (Side.TOP, (0.0, -crank), (crank, 0.0), "K"),
            (Side.TOP, (crank, 0.0), (width, 0.0), "A"),
            (Side.LEFT, (0.0, foot), (0.0, -crank), "C"),
            (Side.LEFT, (0.0, -crank), (crank, 0.0), "H"),
        ],
    }[form]


def _diagram(form: Form, marks: Sequence[str], corner: Vec2) -> list[Item]:
    def at(point: Vec2) -> Vec2:
        return corner[0] + point[0], corner[1] + point[1]

    placer, line = (
        Placer(),
        (_SHAPES[form].polyline + np.array([_ANGLED.get(form, 0), _LEAN * (form is Form.BLUNT_U), 0])).tolist(),
    )
    if form is Form.RING:  # drawn as a spiral, so that its lap can be seen
        line = [
            [_WIDTH / 2 + x * (1 - 0.12 * (z + 0.3)), _WIDTH / 2 + y * (1 - 0.12 * (z + 0.3)), z] for x, y, z in line
        ]
    # The second hook of a closed stirrup is drawn a little inside the first, so that both can be seen.
    inset = [0.07 * (z > 0 and y > _HEIGHT / 2 and form is Form.CLOSED) for _, y, z in line]
    points = [
        (x / _SMALLER + d * (x < _WIDTH / 2), -y / _SMALLER + d) for (x, y, _), d in zip(line, inset, strict=True)
    ]
    placer.add(Stroke(list(map(at, points)), Pen("title")))
    letters = _letters(form)
    sides = dict.fromkeys((side for side, *_ in letters), 0.3)
    measures = {
        side: [Measure(at(a), at(b), word, not_to_scale=True) for s, a, b, word in letters if s is side]
        for side in sides
    }
    place_tiers(placer, [Tier(side, measures[side]) for side in sides], sides)
    if "K" in form.letters:  # its sloping part has no dimension line
        x, y = (_CRANK, _CRANK) if form is Form.CRANKED else (_WIDTH, _LEAN)
        x, y = (2 * _WIDTH - _LEAN, _HEIGHT) if "G" in form.letters else (x, y)
        x, y = (_LEAN, _HEIGHT) if form in _ANGLED else (x, y)
        placer.add(placer.best_leader(Callout("B", [at((x / 2 / _SMALLER, -y / 2 / _SMALLER))], (1, -1))))
    if form is Form.RING:
        placer.add(placer.best_leader(Callout("Lap G", [at(points[-1])], (1, 1))))
    title = Text(
        f"TYPE {form.label}",
        at((_WIDTH / 2 / _SMALLER, -_HEIGHT / _SMALLER - (0.6 if form in (Form.TAPERED_HOOP, Form.ACUTE) else 0.25))),
        0.14,
        0.5,
        layer="title",
    )
    listed = "\n".join(", ".join(marks[i : i + 4]) for i in range(0, len(marks), 4))
    return [*placer.items, title, Text(listed, (title.at[0], title.box[1] - 0.12), align=0.5)]


def diagrams(rows: Sequence[ScheduleRow]) -> Figure:
    """One for each form that the schedule uses, with its marks."""
    used = {form: marks for form in _SHAPES if (marks := [row.mark for row in rows if row.form is form])}
    width = _CELL * len(used)
    items: list[Item] = []
    for index, (form, marks) in enumerate(used.items()):
        items += _diagram(form, marks, (index * _CELL + (_CELL - _WIDTH / _SMALLER) / 2, -1.15))
    bottom = min(extent(items)[1] - 0.2, -_DEPTH)
    band, _ = heading_band("BENDING DIAGRAMS - NOT TO SCALE", width)
    return Figure("BENDING DIAGRAMS", [*band, *items, Stroke(corners((0, bottom, width, 0)), FRAME)])
