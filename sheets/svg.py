"""A plot as SVG, to stand in a web page. Its units are points, from the top left corner."""

from collections.abc import Iterator, Sequence
from html import escape

from .fonts import SIZE_PER_HEIGHT
from .ink import BLACK, Colour, Ink, Mark, Plot, Run, Words


def _colour(colour: Colour) -> str:
    return "#" + "".join(f"{round(255 * each):02x}" for each in colour)


def _path(run: Run, top: float) -> str:
    first, *rest = (f"{at.real:.1f} {top - at.imag:.1f}" for at in run.points)
    return f"M{first}{'C' if run.curved else 'L'}{' '.join(rest)}{'Z' * run.closed}"


def _words(words: Words, top: float) -> str:
    x, y, origin = words.place
    axes = " ".join(f"{each / 10:.4g}" for each in (x.real, -x.imag, -y.real, y.imag))
    fill = "" if words.colour == BLACK else f' fill="{_colour(words.colour)}"'
    text = escape("".join(each if each.isprintable() else " " for each in words.text))
    return f'<text transform="matrix({axes} {origin.real:.1f} {top - origin.imag:.1f})"{fill}>{text}</text>'


def _paint(ink: Ink) -> str:
    if ink.weight is None:
        return f'fill="{_colour(ink.colour)}"'
    dashes = f' stroke-dasharray="{" ".join(f"{each:.1f}" for each in ink.dashes)}"' if ink.dashes else ""
    return f'fill="none" stroke="{_colour(ink.colour)}" stroke-width="{max(ink.weight, 0.3):.2f}"{dashes}'


def _elements(marks: Sequence[Mark], top: float) -> Iterator[str]:
    """Lines of one pen make one path, which a browser draws much faster."""
    paths: dict[str, list[str]] = {}
    for mark in marks:
        if isinstance(mark, Ink):
            paths.setdefault(_paint(mark), []).extend(_path(run, top) for run in mark.runs)
    yield from (f'<path {paint} d="{"".join(steps)}"></path>' for paint, steps in paths.items())
    yield from (_words(mark, top) for mark in marks if isinstance(mark, Words))


def svg_content(plot: Plot) -> str:
    """What goes inside an <svg> element."""
    top, parts = plot.size[1], list[str]()
    for marks, within in plot.windows:
        inner = "".join(_elements(marks, top))
        if within:
            x, y, across, down = (
                f"{n:.1f}" for n in (within[0], top - within[3], within[2] - within[0], within[3] - within[1])
            )
            inner = (
                f'<svg x="{x}" y="{y}" width="{across}" height="{down}" viewBox="{x} {y} {across} {down}">{inner}</svg>'
            )
        parts.append(inner)
    style = f'font-size="{10 * SIZE_PER_HEIGHT:.2f}" stroke-linecap="round" stroke-linejoin="round"'
    return f'<g {style}><rect width="{plot.size[0]:g}" height="{top:g}" fill="#fff"></rect>{"".join(parts)}</g>'
