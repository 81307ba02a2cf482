"""Whole runs for tests, each made once in a test run and read back from its files."""

from dataclasses import replace
from functools import cache

import ezdxf
import pypdfium2
from abutgen.generator import generate_project
from bridges import project_file
from sharing import new_folder, shared

AWKWARD_TITLE = "Mill \\P Run %%c {B} ^J <b>"
CASES = {
    "sample": {},
    # Superelevated on a grade, skewed the other way, off the baseline; too few piles and no approach slab at B.
    "awkward": {
        "project.title": AWKWARD_TITLE,
        "project.route": "Rte. {7} \\P %%d",
        "roadway.alignment.bearing": "N 90°00'00\" E",
        "roadway.alignment.foot": "international",
        "roadway.profile": [{"station": "100+00", "elevation": "1000"}, {"station": "106+00", "elevation": "1018"}],
        "roadway.cross_slope": {"left": "4%", "right": "-4%"},
        "bridge.skew": "20 deg right-ahead",
        "bridge.offset": "3 ft",
        "abutments.B": {"approach_slab": "none", "design": {"piles": "7"}},
    },
    "wide": {
        "bridge.skew": "0 deg",
        "bridge.girders.count": "10",
        "bridge.width": "90 ft",
        "bridge.clear_width": "86 ft",
    },
}
IFC_VERSIONS = {"wide": "4x3"}


@shared
def run(case):
    """The outcome, and the output folder."""
    folder = new_folder()
    outcome = generate_project(project_file(folder, **CASES[case]), folder / "out", ifc=IFC_VERSIONS.get(case, "4"))
    return replace(outcome, _design=None, _model=None, _sheets=()), folder / "out"


@cache
def sheets(case):
    """Each sheet's document, in order."""
    return [ezdxf.readfile(path) for path in sorted((run(case)[1] / "sheets").glob("*.dxf"))]


@cache
def printed(case):
    """The words of each page of plans.pdf."""
    pages = pypdfium2.PdfDocument((run(case)[1] / "plans.pdf").read_bytes())
    return [" ".join(page.get_textpage().get_text_bounded().split()) for page in pages]


def title_block(doc):
    (block,) = doc.paperspace("Sheet").query("INSERT[name=='TITLE_BLOCK']")
    return {attribute.dxf.tag: attribute.dxf.text for attribute in block.attribs}


def words(doc):
    """Every piece of text in model space."""
    return [entity.plain_text() for entity in doc.modelspace().query("TEXT MTEXT")]
