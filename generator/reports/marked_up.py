"""The sheets with a cloud at each finding; and markup.pdf, which follows them with the checklist to initial."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import Any, NamedTuple

from ...sheets.clouds import Cloud, clouded
from ...sheets.ink import Plot
from . import bands, findings, wording
from .bands import CELL, FAILED, PASSED, SMALL, STRONG, Column
from .pages import BOTTOM, TOP, WIDTH, Band, Pages
from .typesetting import Style, plain, width

_COLUMNS = [Column(34), Column(30), Column(168), Column(52), Column(190), Column(42)]
_HEADS = ("Cloud", "Item", "Requirement", "Status", "Evidence", "Initials")
_PALE_YELLOW = (1.0, 0.96, 0.85)
_SHADES = {"fail": bands.PALE_RED, "manual": _PALE_YELLOW}
_STYLES: dict[str, Style] = {"fail": FAILED, "pass": PASSED}
_HOW = (
    "A red cloud on the sheets marks a failure, or an item for a person to judge. A grey one marks an item that has "
    "been signed for. Initial each item, and sign below."
)


class PlottedSheet(NamedTuple):
    """`name` is that by which findings know it."""

    name: str
    number: str
    title: str
    plot: Plot

    @property
    def label(self) -> str:
        return f"Sheet {self.number}: {self.title}" if self.number else self.name


def with_clouds(checklist: Mapping[str, Any], sheet: PlottedSheet) -> Plot:
    numbered = enumerate(findings.needing_attention(checklist), start=1)
    places = ((number, item, *place) for number, item in numbered for place in findings.places(item))
    clouds = [Cloud(number, at, findings.is_signed(item)) for number, item, name, at in places if name == sheet.name]
    return clouded(sheet.plot, clouds)


def _rows(item: findings.Item, number: int | None, sheet: str) -> Iterator[Band]:
    state = findings.state(item)
    evidence = f"{_short(item['evidence'])} ({sheet})" if number else _short(item["evidence"])
    cells = [
        plain(str(number or ""), STRONG if findings.is_signed(item) else FAILED),
        plain(item["id"].rpartition(".")[2], STRONG),
        plain(item["requirement"], CELL),
        plain(state.upper(), _STYLES.get(state, STRONG)),
        plain(evidence, CELL),
        plain("", CELL),
    ]
    band = bands.row(_COLUMNS, cells, _SHADES.get(state), keep="sign_off" in item)
    band.boxes.append((WIDTH - _COLUMNS[-1].width, 0, 0.3, band.height, bands.RULE))
    yield band
    if signature := findings.signature(item):
        yield bands.row([Column(64), Column(WIDTH - 64)], [plain("", CELL), plain(_short(signature), bands.NOTE)])


def _short(text: str, most: int = 1500) -> str:
    """So that a row fits a page."""
    return text if len(text) <= most else f"{text[:most]}..."


def _signatures() -> Iterator[Band]:
    for role in ("Checked by", "Reviewed by"):
        band = Band(height=40, keep=role == "Checked by")
        for x, label, length in ((0, role, 300), (380, "Date", 106)):
            band.texts.append((x, 34, plain(label, CELL)))
            band.boxes.append((x + (62 if not x else 30), 35, length, 0.5, (0.0, 0.0, 0.0)))
        yield band


def _margins(number: int, count: int) -> Band:
    band, page = Band(), plain(f"Checklist, page {number} of {count}", CELL)
    footer = plain(f"{wording.program()}  |  Measured on the drawings. No agency has approved this check.", SMALL)
    band.texts += [(0, BOTTOM + 19, footer), (WIDTH - width(page), BOTTOM + 19, page)]
    band.boxes += [(0, TOP - 13, WIDTH, 0.4, bands.RULE), (0, BOTTOM + 8, WIDTH, 0.4, bands.RULE)]
    return band


def markup_pdf(title: str, checklist: Mapping[str, Any], sheets: Sequence[PlottedSheet]) -> bytes:
    pages, head = Pages(), bands.head_row(_COLUMNS, _HEADS)
    numbers = {id(item): number for number, item in enumerate(findings.needing_attention(checklist), start=1)}
    called = {each.name: f"sheet {each.number}" if each.number else each.name for each in sheets}
    pages.add(
        [
            bands.heading("Plan checklist", bands.TITLE, anchor="Checklist"),
            bands.paragraph(_short(title), bands.SUBTITLE),
        ]
    )
    pages.add([Band(4), bands.banner(findings.tally(checklist), [], findings.passed(checklist))])
    files = ", ".join(each.name for each in sheets)
    pages.add(map(bands.paragraph, (_HOW, f"Checked: {_short(files)}.", *findings.remarks(checklist))))
    for (end, name), items in groupby(
        checklist["items"], lambda item: (item["abutment"], item["id"].partition(".")[0])
    ):
        rows = (band for item in items for band in _rows(item, numbers.get(id(item)), called[item["sheet"]]))
        heading = f"Abutment {end}: {name}"
        pages.add([bands.heading(heading, anchor=heading, depth=1), head, *rows], again=[head])
    pages.add(_signatures())
    before = [(each.label, with_clouds(checklist, each)) for each in sheets]
    return pages.pdf(f"Plan check: {title}", wording.program(), _margins, before)
