"""The sheet of the bar schedule, its bending diagrams, and the estimated quantities."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..details.lengths import feet_inches, inches
from ..details.marks import ScheduleRow, schedule
from ..details.model import Model
from ..details.quantities import quantities
from .area import COLUMN_WIDTH, area
from .bending import diagrams
from .graphics import TEXT, Figure
from .packing import Topic, paginated
from .tables import notes, table

NAME = "BAR SCHEDULE"
_LETTERS = "ABCGHK"
_TIGHTEST, _LOOSEST = 0.235, 0.45  # rows
_ON_A_LINE, _VARYING_LINES = 3, 60
_FOR_VARYING = (2.0, 4.0, 7.0, 10.0)  # left under the schedule, where the bars that vary overrun their columns
_HEAD = 1.9  # the title and header of a table, and the air around it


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


def _tables(rows: Sequence[ScheduleRow], names: Sequence[str], below: float) -> Iterator[Figure]:
    """As few as will hold the rows, one to a sheet. The last leaves a height of `below` free."""
    header = ["Mark", "Size", *(f"No.\nAbut. {name}" for name in names), "No.\nTotal", "Length", "Type", *_LETTERS]
    header += ["Pin\ndia.", "Weight\n(lb)", "Steel", "Location", "Remarks"]
    whole, last = area().rows_height - _HEAD, area().rows_height - _HEAD - below
    count = 1 + max(math.ceil((len(rows) - last // _TIGHTEST) / (whole // _TIGHTEST)), 0)
    room = whole * (count - 1) + last
    pitch = min(max(room / (len(rows) + 2 * count), _TIGHTEST), _LOOSEST)
    each, pad = (
        min(math.ceil(len(rows) * whole / room), int(whole // pitch)) if count > 1 else len(rows),
        (pitch - TEXT) / 2,
    )
    for start in range(0, len(rows), each):
        cells = [_row(row, names) for row in rows[start : start + each]]
        yield replace(
            table(
                NAME + " (CONTINUED)" * bool(start),
                header,
                cells,
                "c" * (len(header) - 2) + "ll",
                area().row_width - 0.6,
                pad,
            ),
            name=NAME,
        )


def _varying_bars(rows: Sequence[ScheduleRow]) -> list[Figure]:
    """Each length of each mark that varies, by the one dimension that does."""
    lines: list[list[str]] = []
    for row in (row for row in rows if len(row.cuts) > 1):
        index = next(i for i in range(len(row.form.letters)) if len({cut.dimensions[i] for cut in row.cuts}) > 1)
        letters = [
            letter
            for i, letter in enumerate(row.form.letters)
            if all(cut.dimensions[i] == cut.dimensions[index] for cut in row.cuts)
        ]
        counts = Counter(shape.dimensions[index] for shapes in row.shapes.values() for shape in shapes)
        listed = [f"{count} @ {feet_inches(length)}" for length, count in sorted(counts.items())]
        text = ",\n".join(",  ".join(listed[i : i + _ON_A_LINE]) for i in range(0, len(listed), _ON_A_LINE))
        lines.append([row.mark, ", ".join(letters), text])
    tables: list[list[list[str]]] = []
    for line in lines:
        if not tables or sum(row[2].count("\n") + 1.6 for row in (*tables[-1], line)) > _VARYING_LINES:
            tables.append([])
        tables[-1].append(line)
    return [table("BARS THAT VARY", ["Mark", "Dim.", "Number @ length"], part, "ccl", COLUMN_WIDTH) for part in tables]


def _quantities(model: Model, names: Sequence[str]) -> Figure:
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
    return table("ESTIMATED QUANTITIES", header, rows, "llc" + "r" * (len(names) + 1), 10.5, 0.1)


def schedule_topic(model: Model) -> Topic:
    rows, names = schedule(model), [abutment.name for abutment in model.abutments]
    below = [diagrams(rows), _quantities(model, names)]
    heights, abreast = (
        [each.height + 0.3 for each in below],
        sum(each.width + 0.3 for each in below) <= area().row_width,
    )
    owner, needed = f"ABUTMENTS {' AND '.join(names)}", max(heights) if abreast else sum(heights)
    column, varying = [notes("NOTES", model.notes["schedule"], COLUMN_WIDTH)], _varying_bars(rows)

    def leaving(free: float) -> Topic:
        return Topic(owner, "BAR SCHEDULE AND QUANTITIES", [*_tables(rows, names, free), *below], column, varying)

    usual = leaving(needed)
    if len(paginated([usual])[1]) <= len(usual.views) - len(below):
        return usual
    roomier = (leaving(needed + more) for more in _FOR_VARYING if needed + more < area().rows_height - 2 * _HEAD)
    return min((usual, *roomier), key=lambda topic: paginated([topic])[0])
