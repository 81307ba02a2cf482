from html.parser import HTMLParser

import pytest
from abutgen.generator.reports.html import report_html
from abutgen.generator.reports.marked_up import PlottedSheet
from abutgen.sheets.ink import Affine, Plot, Window, Words
from output_cases import TITLE, design_of, model_of

PLOT = Plot((2448, 1584), Affine(72, 72j), [Window([Words("<b>plotted</b>", Affine(9, 9j, 100 + 100j), 10)])])
SHEETS = [PlottedSheet("06 plan #1.dxf", "6", "Plan <i> & elevation", PLOT)]


class Page(HTMLParser):
    def __init__(self, data):
        super().__init__()
        self.tags, self.open, self.pieces = [], [], []
        self.feed(data.decode())
        self.text = " ".join(self.pieces)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))
        if tag not in ("meta", "br", "col"):
            self.open.append(tag)

    def handle_endtag(self, tag):
        assert self.open.pop() == tag

    def handle_data(self, data):
        self.pieces.append(data)


@pytest.fixture
def page(checklist):
    return Page(report_html(design_of("failing"), model_of("failing"), checklist, SHEETS))


def test_is_well_formed_and_needs_no_network(page):
    assert page.open == []
    assert not {tag for tag, _ in page.tags} & {"link", "img", "iframe"}
    assert [attributes for tag, attributes in page.tags if tag == "script"] == [{}]
    assert "url(" not in page.text and "@import" not in page.text


def test_links_lead_to_the_other_outputs_and_its_own_sections(page):
    links = {attributes["href"] for tag, attributes in page.tags if tag == "a"}
    anchors = {f"#{attributes['id']}" for _, attributes in page.tags if "id" in attributes}
    assert links - anchors == {
        *("plans.pdf", "calculations.pdf", "model.ifc", "bar-schedule.csv", "quantities.csv"),
        *("model.ids", "quantities.xlsx", "reference/"),
        *("results.json", "checklist.json", "sheets/06%20plan%20%231.dxf"),
    }


def test_text_stays_text(page):
    assert TITLE in page.pieces
    assert "Plan <i> & elevation" in page.text and "<script>alert(1)</script>" in page.text
    assert "<b>plotted</b>" in page.pieces
    assert not {tag for tag, _ in page.tags} & {"b", "i"}


def test_the_basis_says_which_later_provisions_are_applied(page):
    assert "the stricter governing" in page.text and "Not applied: the 10th edition's" in page.text


def test_failures_come_first(page):
    assert page.text.index("Do not build") < page.text.index("plans.pdf")
    assert page.text.index("Requirement 4") < page.text.index("Requirement 2") < page.text.index("Requirement 1")
    assert "1 failed, 1 to check by hand, 1 passed, 1 not applicable" in page.text
    assert sum(tag == "details" and "open" in attributes for tag, attributes in page.tags) == 1


def test_holds_the_schedule_the_quantities_and_the_working(page):
    assert {"AF0601", "765", "0.702 in"} < set(page.pieces)
    assert "0.0000065 × 120 × 12 × 75" in page.text
    assert page.text.index("Backwall: flexure") < page.text.index("Least width")
