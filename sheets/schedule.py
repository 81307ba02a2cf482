"""The sheet of the bar schedule, its bending diagrams, and the estimated quantities."""

import math
from collections.abc import Iterator, Sequence

from ..details.bar_sizes import SIZES
from ..details.bars import Form, Shape, closed_stirrup, cranked_bar, l_bar, u_bar
from ..details.geometry import Vec2
from ..details.lengths import feet_inches, inches
from ..details.marks import ScheduleRow, schedule
from ..details.model import Model
from ..details.quantities import quantities
from .dimensions import Measure, Side, Tier, place_tiers
from .graphics import HEADING, Figure, Pen, Stroke, Text
from .packing import COLUMN_WIDTH, ROW_WIDTH, Topic
from .placer import Callout, Placer
from .tables import notes, table

NAME = "BAR SCHEDULE"
_LETTERS = "ABCGHK"
_ROWS_ON_A_SHEET = 44
_DIAGRAM = 12.0  # the diagrams are real shapes, drawn this much smaller


def _varying(values: Sequence[float]) -> str:
    least, greatest = feet_inches(min(values)), feet_inches(max(values))
    return least if least == greatest else f"{least} to {greatest}"


def _row(row: ScheduleRow, names: Sequence[str]) -> list[str]:
    cuts = row.cuts
    sizes = {letter: _varying([cut.dimensions[i] for cut in cuts]) for i, letter in enumerate(row.form.letters)}
    return [
        row.mark,
        str(row.size),
        *(str(row.count(name) or "-") for name in names),
        str(row.count()),
        _varying([cut.length for cut in cuts]),
        row.form.label,
        *(sizes.get(letter, "") for letter in _LETTERS),
        inches(cuts[0].pin) if cuts[0].pin else "",
        f"{row.pounds():.0f}",
        row.steel.code,
        row.element,
        f"Varies, {len(cuts)} lengths" if len(cuts) > 1 else "",
    ]


def _tables(model: Model) -> Iterator[Figure]:
    names, rows = [abutment.name for abutment in model.abutments], schedule(model)
    header = ["Mark", "Size", *(f"No.\nAbut. {name}" for name in names), "No.\nTotal", "Length", "Type", *_LETTERS]
    header += ["Pin\ndia.", "Weight\n(lb)", "Steel", "Location", "Remarks"]
    each = math.ceil(len(rows) / math.ceil(len(rows) / _ROWS_ON_A_SHEET))
    pad = min(max((11.5 / each - 0.125) / 2, 0.075), 0.17)
    for start in range(0, len(rows), each):
        yield table(
            NAME,
            header,
            [_row(row, names) for row in rows[start : start + each]],
            "c" * (len(header) - 2) + "ll",
            ROW_WIDTH - 0.6,
            pad,
        )


def _sample(form: Form) -> Shape | None:
    size = SIZES[5]
    return {
        Form.L: l_bar(size, 20, 26),
        Form.U: u_bar(size, 22, 26),
        Form.CLOSED: closed_stirrup(size, 22, 26),
        Form.CRANKED: cranked_bar(size, 15, 13, 13, 13),
    }.get(form)


def _letters(form: Form, width: float, height: float) -> list[tuple[Side, Vec2, Vec2, str]]:
    """Where each dimension of a diagram is taken. The shapes hang from their top left corner, as they are drawn."""
    top, left = (Side.TOP, (0.0, 0.0), (width, 0.0)), (Side.LEFT, (0.0, -height), (0.0, 0.0))
    corner = 13 / _DIAGRAM
    return {
        Form.STRAIGHT: [(*top, "A")],
        Form.L: [(*top, "A"), (*left, "B")],
        Form.U: [(*left, "A"), (*top, "B"), (Side.RIGHT, (width, -height), (width, 0.0), "C")],
        Form.CLOSED: [
            (*top, "A"),
            (Side.RIGHT, (width, -height), (width, 0.0), "B"),
            (Side.LEFT, (0.0, -height), (0.0, 0.55 - height), "G"),
        ],
        Form.CRANKED: [
            (Side.TOP, (0.0, -corner), (corner, 0.0), "K"),
            (Side.TOP, (corner, 0.0), (width, 0.0), "A"),
            (Side.LEFT, (0.0, -height), (0.0, -corner), "C"),
            (Side.LEFT, (0.0, -corner), (corner, 0.0), "H"),
        ],
    }[form]


def _diagram(form: Form, marks: Sequence[str]) -> Figure:
    """Not to scale, so its dimensions are plain lines and letters."""
    placer, shape = Placer(), _sample(form)
    points = (
        [(float(x + 2.5 * z) / _DIAGRAM, float(-y + 2.5 * z) / _DIAGRAM) for x, y, z in shape.polyline]
        if shape
        else [(0.0, 0.0), (2.2, 0.0)]
    )
    placer.add(Stroke(points, Pen("title")))
    width, height = max(x for x, _ in points) + 0.02, 0.02 - min(y for _, y in points)
    letters = _letters(form, width, height)
    sides = dict.fromkeys(side for side, *_ in letters)
    place_tiers(
        placer,
        [
            Tier(side, [Measure(a, b, letter, not_to_scale=True) for each, a, b, letter in letters if each is side])
            for side in sides
        ],
        dict.fromkeys(sides, 0.3),
    )
    if form is Form.CRANKED:
        placer.add(placer.best_leader(Callout("B, along the slope", [[(6.5 / _DIAGRAM, -6.5 / _DIAGRAM)]], (1, -1))))
    title = Text(
        "STRAIGHT" if shape is None else f"TYPE {form.label}",
        (width / 2, min(placer.box[1], -26 / _DIAGRAM) - 0.25),
        HEADING,
        0.5,
        layer="title",
    )
    listed = "\n".join(", ".join(marks[i : i + 5]) for i in range(0, len(marks), 5)) if shape else "Shown as Str."
    return Figure(title.text, [*placer.items, title, Text(listed, (width / 2, title.box[1] - 0.12), align=0.5)])


def _quantities(model: Model) -> Figure:
    names = [abutment.name for abutment in model.abutments]
    rows = [
        [
            line.item,
            line.paid_with,
            line.unit,
            *(line.text(line.amounts[name]) for name in names),
            line.text(line.total),
        ]
        for line in quantities(model)
    ]
    header = ["Item", "Paid with", "Unit", *(f"Abutment {name}" for name in names), "Total"]
    return table("ESTIMATED QUANTITIES", header, rows, "llc" + "r" * (len(names) + 1), 12, 0.085)


def schedule_topic(model: Model) -> Topic:
    rows = schedule(model)
    diagrams = [_diagram(form, marks) for form in Form if (marks := [row.mark for row in rows if row.form is form])]
    column = [
        notes("NOTES", [*model.notes["schedule"], "The bending diagrams are not to scale."], COLUMN_WIDTH),
        *diagrams,
    ]
    return Topic(("ABUTMENTS A AND B", "BAR SCHEDULE AND QUANTITIES"), [*_tables(model), _quantities(model)], column)
