"""Puts together the words and lines that CAD leaves when it turns MTEXT into TEXT."""

import re
from collections.abc import Iterable, Iterator, Sequence

from .geometry import Box, Point, X, Y, unit
from .lettering import Text

_PITCH = (1.2, 1.75)  # between the lines of one paragraph, in text heights
_SPACE = 0.62  # the widest between two words, in text heights
_OTHER_FONT = 0.2  # by which share a word may have been measured wider or narrower than it is in Arial


def _turned(text: Text, point: Point) -> Point:
    """Along the text and up it, in its heights."""
    cos, sin = unit(text.heading)
    return (point[X] * cos + point[Y] * sin) / text.height, (point[Y] * cos - point[X] * sin) / text.height


def _follows(line: Sequence[Text], word: Text) -> bool:
    """The word before it may have been put in capitals since it was placed."""
    points = (*line[-1].outlines[0][:2], line[-1].cores[0][1], word.outlines[0][0])
    start, end, least, at = (_turned(word, point)[X] for point in points)
    play = _OTHER_FONT * (end - start)
    numbers_a_note = len(line) == 1 and re.fullmatch(r"\d+\.", line[0].words)
    return least - play - 0.1 < at < end + _SPACE + play and not numbers_a_note


def _line(words: Sequence[Text]) -> Text:
    first, last = words[0], words[-1]
    outline, core = (
        (a[0], b[1], b[2], a[3]) for a, b in ((first.outlines[0], last.outlines[0]), (first.cores[0], last.cores[0]))
    )
    return Text((" ".join(each.words for each in words),), (outline,), (core,), first.height, first.layer, single=True)


def with_fractions(texts: Sequence[Text]) -> list[Text]:
    """With the two small figures of a stacked fraction put before the inch mark that follows them."""
    marks, done = [text for text in texts if text.single and text.words.startswith('"')], dict[Text, Text | None]()
    figures = [text for text in texts if text.single and text.words.isdecimal()] if marks else []
    for mark in marks:
        foot, head = mark.outlines[0][0], mark.outlines[0][3]
        near = (t for t in figures if t.height < 0.95 * mark.height and t.box.distance(foot) < 1.5 * mark.height)
        near = (t for t in near if _turned(mark, t.box.centre)[X] < _turned(mark, foot)[X])
        if len(pair := sorted(near, key=lambda text, mark=mark: -_turned(mark, text.box.centre)[Y])) == 2:
            (cos, sin), back = unit(mark.heading), _turned(mark, foot)[X] - _turned(mark, pair[1].outlines[0][0])[X]
            start, top = ((x - back * mark.height * cos, y - back * mark.height * sin) for x, y in (foot, head))
            outline, words = ((start, *mark.outlines[0][1:3], top),), f"{pair[0].words}/{pair[1].words}{mark.words}"
            done |= {
                pair[0]: None,
                pair[1]: None,
                mark: Text((words,), outline, outline, mark.height, mark.layer, True),
            }
    return [kept for text in texts if (kept := done.get(text, text))]


def lines_of(texts: Iterable[Text]) -> Iterator[Text]:
    """With single words that follow one another as one line."""
    rows: dict[tuple[str, int, str], list[tuple[float, Text]]] = {}
    for text in with_fractions(list(texts)):
        if text.single and " " not in text.words:
            key = text.layer, round(text.heading), f"{text.height:.4g}"
            rows.setdefault(key, []).append((_turned(text, text.outlines[0][0])[Y], text))
        else:
            yield text
    for alike in rows.values():
        alike.sort(key=lambda pair: pair[0])
        starts = [i for i, (level, _) in enumerate(alike) if not i or level - alike[i - 1][0] > 0.02]
        for start, end in zip(starts, [*starts[1:], len(alike)], strict=True):
            lines: list[list[Text]] = []
            for word in sorted((text for _, text in alike[start:end]), key=lambda t: _turned(t, t.outlines[0][0])):
                if lines and _follows(lines[-1], word):
                    lines[-1].append(word)
                else:
                    lines.append([word])
            yield from (_line(words) if len(words) > 1 else words[0] for words in lines)


def _continues(above: Text, below: Text) -> bool:
    a, b, height = Box.around(above.outlines[-1]), Box.around(below.outlines[0]), above.height
    if above.layer != below.layer or abs(below.height - height) > 0.01 * height:
        return False
    aligned = min(abs(a.left - b.left), abs(a.right - b.right), abs(a.centre[X] - b.centre[X])) < 0.1 * height
    return aligned and _PITCH[0] < (a.top - b.top) / height < _PITCH[1]


def paragraphs(texts: Iterable[Text]) -> list[Text]:
    """With single lines that stand one under another joined, so that TEXT reads as MTEXT does."""
    done: list[Text] = []
    growing: list[Text] = []
    for text in sorted(lines_of(texts), key=lambda each: -each.box.top):
        if not text.single or abs(text.heading) > 1:
            done.append(text)
            continue
        reach = text.box.top + _PITCH[1] * text.height
        done += [each for each in growing if each.box.bottom > reach]
        growing = [each for each in growing if each.box.bottom <= reach]
        if above := next((each for each in growing if _continues(each, text)), None):
            growing.remove(above)
            parts = above.lines + text.lines, above.outlines + text.outlines, above.cores + text.cores
            text = Text(*parts, text.height, text.layer)
        growing.append(text)
    return sorted(done + growing, key=lambda each: (-round(each.box.top / each.height, 2) * each.height, each.box.left))
