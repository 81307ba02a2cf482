"""The bar schedule and the quantities, as CSV."""

import csv
import io
from collections.abc import Iterable, Sequence

from ...details import units
from ...details.lengths import feet_inches
from ...details.marks import ScheduleRow, schedule
from ...details.model import Model
from ...details.quantities import quantities

Record = dict[str, str]


def bar_schedule_csv(model: Model) -> bytes:
    return _csv(schedule_records(model))


def quantities_csv(model: Model) -> bytes:
    return _csv(quantity_records(model))


def schedule_records(model: Model) -> list[Record]:
    return [_mark(row, [end.name for end in model.abutments]) for row in schedule(model)]


def quantity_records(model: Model) -> list[Record]:
    return [
        {
            "item": line.item,
            "unit": line.unit,
            **{f"abutment_{name.lower()}": line.text(amount) for name, amount in line.amounts.items()},
            "total": line.text(line.total),
            "paid_with": line.paid_with,
        }
        for line in quantities(model)
    ]


def _mark(row: ScheduleRow, ends: Sequence[str]) -> Record:
    cuts = row.cuts
    by_letter = zip(row.form.letters, zip(*(cut.dimensions for cut in cuts), strict=True), strict=True)
    total = sum(shape.length for shapes in row.shapes.values() for shape in shapes)
    return {
        "mark": row.mark,
        "size": str(row.size),
        "count": str(row.count()),
        **{f"count_{name.lower()}": str(row.count(name)) for name in ends},
        "length": _span([cut.length for cut in cuts]),
        "length_from_in": f"{cuts[0].length:g}",
        "length_to_in": f"{cuts[-1].length:g}",
        "total_length_ft": f"{units.to(total, 'ft'):.2f}",
        "weight_lb": f"{row.pounds():.1f}",
        "shape": row.form.label,
        "steel_class": row.steel.name,
        "element": row.element,
        "dimensions": "; ".join(f"{letter} = {_span(lengths)}" for letter, lengths in by_letter),
        "pin_in": f"{cuts[0].pin:g}" if cuts[0].pin else "",
    }


def _span(lengths: Sequence[float]) -> str:
    return " to ".join(dict.fromkeys(map(feet_inches, (min(lengths), max(lengths)))))


def _inert(cell: str) -> str:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe. No number here is negative."""
    return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell


def read_records(data: bytes) -> list[Record]:
    """Those of a file that was written here, with their text as it was before `_inert`."""
    rows = csv.DictReader(io.StringIO(data.decode("utf-8-sig"), newline=""), restval="")
    return [{key: cell[1:] if cell == _inert(cell[1:]) else cell for key, cell in row.items()} for row in rows]


def _csv(records: Sequence[Record]) -> bytes:
    """Excel needs a byte-order mark to read UTF-8, and scripts trip on one, so plain ASCII goes without."""
    rows: Iterable[Iterable[str]] = [*records[:1], *(map(_inert, record.values()) for record in records)]
    stream = io.StringIO()
    csv.writer(stream).writerows(rows)
    text = stream.getvalue()
    return text.encode("ascii" if text.isascii() else "utf-8-sig")
