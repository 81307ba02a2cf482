"""calculations.pdf: the verdict and its terms, the ratios, the inputs, the type, and then the whole record."""

from collections.abc import Iterator, Sequence
from functools import partial

from ..bridge import BridgeDesign
from ..design.record import Chart, Check, Remark
from . import bands, editions, summary, wording
from .bands import CELL, CHAPTER, FAILED, HEAD, PASSED, SMALL, STRONG, TITLE, Column
from .girder_reactions import reaction_tables
from .inputs import input_tables
from .pages import BOTTOM, TOP, WIDTH, Band, Pages
from .summary import RatioRow, Table
from .transcript import Comparison, Passage, Transcript, Working, transcripts
from .typesetting import Text, plain, width, wrapped

_FAILURES_ON_PAGE_ONE = 6
_NAMES = 160.0  # the width of a table's first column


def calculations_pdf(design: BridgeDesign) -> bytes:
    """The same design gives the same bytes."""
    pages, records = Pages(), transcripts(design)
    _page_one(pages, design)
    _ratios(pages, design, records)
    _chapter(pages, "Inputs", new_page=False)
    for table in input_tables(design):
        _table(pages, table)
    for table, notes in reaction_tables(design):
        _table(pages, table, (90,))
        pages.add(bands.paragraph(note, CELL) for note in notes)
    _chapter(pages, "Type and sizes", new_page=False)
    pages.add([bands.paragraph(wording.SELECTION, keep=True)])
    for table in summary.selections(design):
        _table(pages, table, (90, 76))
    for table in (*summary.limits(design), summary.choices(design)):
        _table(pages, table)
    _contents(pages, records)
    for record in records:
        _record(pages, record, first=record is records[0])
    title = f"Abutment calculations: {design.file.project.project.title}"
    return pages.pdf(title, wording.program(), partial(_margins, design, bool(design.failures)))


def _margins(design: BridgeDesign, failed: bool, number: int, count: int) -> Band:
    titles, band = design.file.project.project, Band()
    warning = plain("DESIGN CHECK FAILED", FAILED) if failed else plain("Abutment calculations", SMALL)
    name = wrapped(plain(f"{titles.number}  |  {titles.title}", SMALL), WIDTH - width(warning) - 20)[0]
    footer = plain(f"{wording.program()}  |  Draft, to be checked and sealed by an engineer", SMALL)
    page = plain(f"Page {number} of {count}", CELL)
    for y, left, right in ((TOP - 18, name, warning), (BOTTOM + 19, footer, page)):
        band.texts += [(0, y, left), (WIDTH - width(right), y, right)]
    band.boxes += [(0, TOP - 13, WIDTH, 0.4, bands.RULE), (0, BOTTOM + 8, WIDTH, 0.4, bands.RULE)]
    return band


def _chapter(pages: Pages, title: str, new_page: bool = True) -> None:
    if new_page:
        pages.turn()
    pages.add([Band(0 if new_page else 16, keep=True), bands.heading(title, CHAPTER, anchor=title)])


def _table(pages: Pages, table: Table, widths: Sequence[float] = (_NAMES,)) -> None:
    """The columns after those of `widths` share what is left."""
    if not table.rows:
        pages.add([bands.heading(table.title), bands.paragraph("None.")])
        return
    rest = len(table.rows[0]) - len(widths)
    columns = [*map(Column, widths), *[Column((WIDTH - sum(widths)) / rest)] * rest]
    head = [bands.head_row(columns, table.heads)] if table.heads else []
    rows = [bands.row(columns, [plain(cell, CELL) for cell in cells]) for cells in table.rows]
    for band in rows[:-1] if len(rows) <= 12 else ():
        band.keep = True
    pages.add([bands.heading(table.title), *head, *rows], again=head)


def _page_one(pages: Pages, design: BridgeDesign) -> None:
    title = bands.heading("Abutment calculations", TITLE, anchor="Verdict")
    pages.add([title, bands.paragraph(design.file.project.project.title, bands.SUBTITLE), Band(3)])
    facts = wording.project_facts(design)
    facts += summary.alike(design, lambda end: end.selection.type)
    columns, half = [Column(50), Column(208), Column(90), Column(168)], (len(facts) + 1) // 2
    for left, right in zip(facts[:half], [*facts[half:], ("", "")], strict=False):
        cells = [plain(text, style) for text, style in zip((*left, *right), (HEAD, CELL) * 2, strict=True)]
        pages.add([bands.row(columns, cells)])

    failures = summary.failures(design)
    if len(failures) > _FAILURES_ON_PAGE_ONE:
        failures[_FAILURES_ON_PAGE_ONE - 1 :] = ["The rest are marked in the summary of ratios."]
    banner = bands.banner(wording.verdict(design), failures, ok=not design.failures)
    pages.add([Band(10), banner, Band(6), bands.paragraph(wording.DRAFT, STRONG)])
    pages.add([bands.heading("Method"), bands.paragraph(wording.method(design))])
    pages.add([bands.paragraph(text, CELL, bullet=True) for text in editions.later_editions(design)])
    pages.add([bands.heading("Not checked"), bands.two_lists(wording.not_checked(design))])
    defaults = _defaults(summary.defaults(design))
    warnings = [bands.paragraph(warning, bullet=True) for warning in summary.warnings(design)]
    warnings = [bands.heading("Warnings"), *(warnings or [bands.paragraph("None.")])]
    usual = [*defaults, *warnings]
    pages.add(usual if pages.has_room(usual) else [*warnings, *defaults])  # so that it is the defaults that run over


def _defaults(table: Table) -> list[Band]:
    """In two columns, to leave room for the warnings. A value names its abutment where the two differ."""
    if not table.rows:
        return [bands.heading(table.title), bands.paragraph("None.")]
    cells: list[Text] = []
    for key, *values in table.rows:
        ends = zip((f"{key} at {head.split()[-1]}" for head in table.heads[1:]), values, strict=True)
        named = [(key, values[0])] if len(set(values)) == 1 else [each for each in ends if each[1] != "–"]
        cells += [plain(f"{name}: ", HEAD) + plain(value, CELL) for name, value in named]
    half = (len(cells) + 1) // 2
    pairs = zip(cells[:half], [*cells[half:], plain("", CELL)], strict=False)
    return [bands.heading(table.title), *(bands.row([Column(WIDTH / 2)] * 2, pair) for pair in pairs)]


def _anchor(passage: str, check: str) -> str:
    return f"{passage} {check}"


def _ratios(pages: Pages, design: BridgeDesign, records: Sequence[Transcript]) -> None:
    _chapter(pages, "Summary of ratios")
    pages.add([bands.paragraph(wording.RATIOS)])
    of_an_end = [Column(40, right=True), Column(40, right=True), Column(55, right=True), Column(29, right=True)]
    across = sum(column.width for column in of_an_end)
    first = [Column(WIDTH - 34 - across * len(records)), Column(34)]
    columns = [*first, *of_an_end * len(records)]
    heads = [
        bands.head_row([*first, *[Column(across)] * len(records)], ["", "", *(f"Abutment {r.name}" for r in records)]),
        bands.head_row(columns, ["Check", "Unit", *["Dem.", "Cap.", "Ratio", "Page"] * len(records)]),
    ]
    anchors = [
        {
            (line.id, line.label): _anchor(passage.same_as or passage.number, line.id)
            for passage in record.passages
            for line in passage.lines
            if isinstance(line, Comparison)
        }
        for record in records
    ]
    for group in summary.ratio_groups(design):
        rows: list[Band] = []
        for row in group.rows:
            rows.append(bands.row(columns, list(_ratio_cells(row)), None if row.ok else bands.PALE_RED))
            for index, check in enumerate(row.checks):
                if check:
                    right = WIDTH - 4 - across * (len(records) - 1 - index)
                    bands.page_of(rows[-1], anchors[index][check.id, check.label], right)
        pages.add([bands.heading(group.title, anchor=group.title, depth=1), *heads, *rows], again=heads)


def _ratio_cells(row: RatioRow) -> Iterator[Text]:
    yield plain(row.label, CELL)
    yield plain(row.unit, CELL)
    for check in row.checks:
        figures = summary.figures(check) if check else ("–", "–")
        yield from (plain(text, CELL) for text in figures)
        yield _ratio(check) if check else plain("–", CELL)
        yield plain("", CELL)


def _ratio(check: Check) -> Text:
    if check.ok:
        return plain(f"{check.ratio_text} ", CELL) + plain(wording.outcome(ok=True), PASSED)
    return plain(f"{check.ratio_text} {wording.outcome(ok=False)}", FAILED)


def _contents(pages: Pages, records: Sequence[Transcript]) -> None:
    columns = [Column(36), Column(WIDTH - 36 - 80), Column(80)]
    rows = [
        bands.page_of(
            bands.row(columns, [plain(p.number, CELL), plain(p.title, CELL), plain("" if p.ok else "FAILS", FAILED)]),
            p.number,
        )
        for record in records
        for p in record.passages
        if not p.same_as
    ]
    pages.add([bands.heading("Sections of the calculations"), *rows])


def _record(pages: Pages, record: Transcript, first: bool) -> None:
    _chapter(pages, f"Abutment {record.name}", new_page=not record.same_as)
    if record.same_as:
        pages.add([bands.paragraph(record.repeat)])
        return
    if first:
        pages.add([bands.paragraph(wording.UNITS)])
    for passage in record.passages:
        name = f"{passage.number}  {passage.title}"
        heading = bands.heading(name, anchor=passage.number, depth=1)
        if passage.same_as:
            pages.add([heading, bands.paragraph(passage.repeat, CELL)])
        else:
            pages.add([heading, *_lines(passage)], again=[bands.paragraph(f"{name}, continued", HEAD)])


def _lines(passage: Passage) -> list[Band]:
    made: list[Band] = []
    for line in passage.lines:
        match line:
            case Working():
                made.append(bands.working(line))
            case Remark():
                made.append(bands.remark(line.text))
            case Chart():
                made.append(bands.chart(line))
            case Comparison():
                made.append(bands.comparison(line))
                made[-1].anchors.append(_anchor(passage.number, line.id))
    made[-1].keep = False
    return made
