"""Tables and blocks of notes, drawn at their size on the paper."""

from collections.abc import Sequence

from .graphics import HEADING, LEADING, TEXT, Figure, Item, Pen, Stroke, Text, corners, text_size, wrapped

_PAD = 0.08
_RULE, FRAME = Pen("table"), Pen("table", weight=50)


def heading_band(title: str, width: float) -> tuple[list[Item], float]:
    """A title across the top of a frame, and the y of the line under it."""
    under = -HEADING - 2.4 * _PAD
    return [
        Text(title, (width / 2, -1.2 * _PAD), HEADING, 0.5, layer="title"),
        Stroke([(0, under), (width, under)], FRAME),
    ], under


def table(
    title: str,
    header: Sequence[str],
    rows: Sequence[Sequence[str]],
    align: str,
    width: float = 0,
    row_pad: float = 0.065,
    foot: str = "",
) -> Figure:
    """`align` has l, c or r for each column. The columns share out whatever they leave of `width`."""
    widths = [max(text_size(row[i])[0] for row in (header, *rows)) + 2 * _PAD for i in range(len(header))]
    spare = max(width, text_size(title, HEADING)[0] + 4 * _PAD, sum(widths)) - sum(widths)
    edges = [0.0]
    for column in widths:
        edges.append(edges[-1] + column + spare / len(widths))
    items, top = heading_band(title, edges[-1])
    y = top
    for index, row in enumerate((header, *rows)):
        if index:
            items.append(Stroke([(0, y), (edges[-1], y)], FRAME if index == 1 else _RULE))
        depth = max(text_size(cell)[1] for cell in row) + 2 * row_pad
        for cell, left, right, side in zip(
            row, edges, edges[1:], "c" * len(row) if index == 0 else align, strict=False
        ):
            share = "lcr".index(side) / 2
            at = (left + _PAD + share * (right - left - 2 * _PAD), y - (depth - text_size(cell)[1]) / 2)
            items += [Text(cell, at, align=share)] if cell else []
        y -= depth
    items += [Stroke([(x, top), (x, y)], _RULE) for x in edges[1:-1]]
    items.append(Stroke(corners((0, y, edges[-1], 0)), FRAME))
    if foot:
        items.append(Text(wrapped(foot, edges[-1]), (0, y - 0.08)))
    return Figure(title, items)


def notes(title: str, paragraphs: Sequence[str], width: float, *, numbered: bool = True) -> Figure:
    heading = Text(title, (0, 0), HEADING, layer="title")
    underline = Stroke([(0, -HEADING - 0.06), (heading.box[2], -HEADING - 0.06)], Pen("title"))
    items: list[Item] = [heading, underline] if title else []
    y, indent = -HEADING - 0.2, 0.34 * numbered
    for number, paragraph in enumerate(paragraphs, start=1):
        text = Text(wrapped(paragraph, width - indent), (indent, y))
        items += [Text(f"{number}.", (0, y)), text] if numbered else [text]
        y = text.box[1] - (LEADING - 1) * TEXT - 0.05
    return Figure(title, items)


def alert(paragraphs: Sequence[str], width: float) -> Figure:
    """Boxed, so that no one can miss it."""
    text = Text(
        "\n".join(wrapped(paragraph, width - 0.3, HEADING) for paragraph in paragraphs),
        (0.15, -0.15),
        HEADING,
        layer="title",
    )
    return Figure("alert", [text, Stroke(corners((0, text.box[1] - 0.17, width, 0)), Pen("border"))])
