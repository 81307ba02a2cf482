"""An office's border, however it was saved, and what is said of one that cannot be used."""

import re
from dataclasses import replace

import borders
import ezdxf
import pytest
import shapely
from abutgen.generator.agencies import office_profile
from abutgen.generator.drawings import blamed_on, standard
from abutgen.generator.project import InputError
from abutgen.sheets.area import drawing_in
from abutgen.sheets.graphics import Figure, Pen, Stroke, corners
from abutgen.sheets.packing import Topic
from abutgen.sheets.plan_set import lay_out
from abutgen.sheets.plotter import plot
from abutgen.sheets.schedule import schedule_topic
from borders import PROFILE, border
from ezdxf import bbox
from offices import assert_sound, model, office_standard, reread, write_office

PLACEHOLDERS = re.sub(r"(?m)^      (\w+):", r"      $\1$:", PROFILE)
FORMS = {
    "loose in model space": ({}, PROFILE),
    "R12 nested blocks": ({"version": "R12", "block": True, "nested": True, "size": (34, 22)}, PROFILE),
    "layout in feet off the origin": ({"layout": True, "nested": True, "units": 1 / 12, "at": (500, -20)}, PROFILE),
    "R2000 block in millimetres": ({"version": "R2000", "block": True, "units": 25.4}, PROFILE),
    "at 20 ft to the inch": ({"units": 20, "at": (11e6, 3e6)}, PROFILE + "    scale: 20\n"),
    "words for attributes": ({"placeholders": True, "size": (34, 22)}, PLACEHOLDERS),
}


def piles(width, height):
    return Figure("A PLAN", [Stroke(corners((0, 0, width, height)), Pen("pile"))], 32)


def one_sheet(drawn_to, *figures, titles=None):
    bridge = replace(model(), titles=replace(model().titles, **titles or {}))
    (sheet,) = lay_out(bridge, [Topic("ABUTMENT A", "PLAN", figures or [piles(10, 10)])], drawn_to)
    return sheet


def attributes(doc):
    (insert,) = doc.paperspace("Sheet").query("INSERT")
    return {each.dxf.tag.strip("$"): each for each in insert.attribs}


@pytest.mark.parametrize(("form", "profile"), FORMS.values(), ids=FORMS)
def test_a_border_lands_on_the_paper_with_its_fields_filled(tmp_path, form, profile):
    size = form.get("size", (36, 24))
    sheet = one_sheet(office_standard(tmp_path, profile, border(**form)))
    doc, (left, bottom, right, top) = reread(sheet.dxf), borders.frame(size)
    shift = -0.375 * ("at" in form)  # centred: its margins are 1.25 and 0.5
    lines = bbox.extents(doc.blocks["OFFICE_BORDER"].query("LINE POLYLINE"))
    assert (*lines.extmin.vec2, *lines.extmax.vec2) == pytest.approx(
        (left + shift, bottom, right + shift, top), abs=1e-6
    )
    fields = attributes(doc)
    expected = {"TITLE1": "ABUTMENT A", "SHT": "6", "PLAN": "290-14", "FILE": "b29014006", "OFFICE": "Salem office"}
    assert {tag: fields[tag].dxf.text for tag in expected} == expected
    assert fields["SHT"].dxf.align_point.isclose((right + shift - 0.5, bottom + 0.4 + 0.17), abs_tol=1e-6)
    assert fields["SHT"].dxf.height == pytest.approx(0.12)
    assert plot(doc, "Sheet").size == (72 * size[0], 72 * size[1])
    assert b"Do not move" not in sheet.dxf and b"GUIDES" not in sheet.dxf
    assert_sound(sheet.dxf)


def test_names_that_collide_with_ours_keep_both_looks(tmp_path):
    doc = reread(one_sheet(office_standard(tmp_path, "drafting:\n  border:" + PROFILE.split("border:")[1])).dxf)
    block = doc.blocks["OFFICE_BORDER"]
    assert doc.layers.get("S-PILE").color == 5 and doc.styles.get("ARIAL").dxf.font == "arial.ttf"
    assert {each.dxf.color for each in block.query("*[layer=='S-PILE']")} == {2}
    assert {doc.styles.get(each.dxf.style).dxf.font for each in block.query("TEXT")} == {"romans.shx"}
    (dashed,) = {each.dxf.linetype for each in block} - {"BYLAYER"}
    assert [doc.linetypes.get(name).simplified_line_pattern() for name in (dashed, "HIDDEN")] == [
        (0.03, 0.03),
        (0.1, 0.05),
    ]
    assert "NORTH_ARROW" not in doc.blocks and len(block.query("CIRCLE")) == 1


def test_a_border_with_fills_dimensions_and_a_strip_down_the_side(tmp_path):
    space = (doc := border()).modelspace()
    space.add_lwpolyline([(33.5, 3.5), (33.5, 23.5)], dxfattribs={"const_width": 0.04})
    space.add_hatch(254).paths.add_polyline_path([(33.6, 20), (35.4, 20), (35.4, 23), (33.6, 23)])
    space.add_mtext("Plot date\\P{\\C1;and time}", {"insert": (33.7, 19), "char_height": 0.1})
    space.add_linear_dim((1.5, 1.2), (1.5, 1), (3.5, 1), dimstyle="Standard", override={"dimtxt": 0.1}).render()
    note = space.add_attdef("SIDE", (34.5, 5), dxfattribs={"rotation": 90, "height": 0.2})
    note.set_xdata("ACAD", [(1005, space[0].dxf.handle)])
    drawn_to = office_standard(tmp_path, PROFILE.replace("    text:  ", "      SIDE: bridge\n    text:  "), doc)
    sheet = one_sheet(drawn_to, piles(25, 10), piles(25, 10))
    assert all(box[1] > 1.3 and box[2] < 33.5 for box in (each.box for each in sheet.page.placed))
    assert attributes(sheet.document)["SIDE"].dxf.text == "Rte. 667 over Rte. 11"
    printed = plot(sheet.document, "Sheet")
    assert not printed.left_out and any(0.5 < mark.colour[0] < 1 for mark in printed.windows[0].marks)
    assert_sound(sheet.dxf)


@pytest.mark.parametrize("width", [26.5, 32])
def test_views_keep_out_of_the_title_block_and_inside_a_stated_area(tmp_path, width):
    profile = PROFILE + "    area: {left: 2 in, bottom: 0.5 in, right: 35.5 in, top: 22 in}\n"
    (placed,) = one_sheet(office_standard(tmp_path, profile), piles(width, 17.5)).page.placed
    assert (shapely.box(2, 0.9, 35.5, 22) - shapely.box(28.5, 0, 36, 3.5)).contains(shapely.box(*placed.box))


def test_the_bar_schedule_takes_the_width_that_the_border_leaves(tmp_path):
    drawn_to = office_standard(tmp_path, PROFILE, border(size=(34, 22)))
    with drawing_in(drawn_to.area):
        table = schedule_topic(model()).views[0]
    assert 23 < table.width < 33.5 - 7 - 1.25


def test_a_view_too_large_for_the_border_is_refused(tmp_path):
    agency = office_profile(write_office(tmp_path))
    said = (
        r"office\.yaml:12: drafting\.border\.area: A PLAN takes 28\.1 x 21\.1 in, and the border leaves 26\.\d x 22\.2"
    )
    with pytest.raises(InputError, match=said), blamed_on(agency.drafting):
        one_sheet(standard(agency), piles(28, 21))


def test_a_long_value_is_condensed_to_its_box_and_stays_text(tmp_path):
    agency = office_profile(write_office(tmp_path))
    drawn_to, title = standard(agency), "Route 667 %%c over the North Fork of the Shenandoah River and Norfolk Southern"
    field = attributes(one_sheet(drawn_to, titles={"title": title}).document)["BRIDGE"]
    assert field.plain_text().replace("\u200b", "") == title
    (words,) = (m for m in plot(field.doc, "Sheet").windows[0].marks if getattr(m, "text", "") == title)
    assert 30.5 < words.box[0] / 72 < 31.2 and words.box[2] / 72 < 35.5
    with (
        pytest.raises(InputError, match=r":17: drafting\.border\.fields\.BRIDGE: .*bridge_1"),
        blamed_on(agency.drafting),
    ):
        _ = one_sheet(drawn_to, titles={"title": title * 2}).document


def watermark(doc):
    doc.modelspace().add_text("PRELIMINARY", height=2, rotation=30).set_placement((9, 6))


def logo(doc):
    doc.modelspace().add_image(doc.add_image_def("logo.png", (10, 10)), (29, 2), (1, 1))


def reference(doc):
    doc.add_xref_def("frame.dwg", "FRAME")
    doc.modelspace().add_blockref("FRAME", (0, 0))


def twice(doc):
    for each in doc.modelspace():
        doc.paperspace().add_entity(each.copy())


def endless(doc):
    doc.blocks["NORTH_ARROW"].add_blockref("NORTH_ARROW", (0, 0))


@pytest.mark.parametrize(
    ("edit", "said", "cure"),
    [
        (watermark, r":12: drafting\.border\.area: the border has lines or text in the way", ""),
        (logo, r":13: drafting\.border\.file: the border has an image", "omit_images: yes"),
        (reference, r":13: .* refers to FRAME, .* references merged", ""),
        (twice, r":13: .* several borders\. Add `layout` and one of Model, Layout1", "layout: layout1"),
        (endless, r":13: .* holds itself", ""),
        (lambda doc: doc.modelspace().delete_all_entities(), r":13: .* no frame", ""),
    ],
)
def test_a_border_that_cannot_be_used(tmp_path, edit, said, cure):
    edit(doc := border())
    with pytest.raises(InputError, match=said):
        office_standard(tmp_path, PROFILE, doc)
    if cure:
        assert office_standard(tmp_path, f"{PROFILE}    {cure}\n", doc).paper == (36, 24)


def test_a_cell_that_was_never_placed(tmp_path):
    (doc := border(block=True, size=(34, 22))).modelspace().delete_all_entities()
    assert office_standard(tmp_path, PROFILE, doc).paper == (34, 22)


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (b"", "empty"),
        (b"AC1032\0\0", "DWG file"),
        (b"hello", "not a DXF"),
        (b"  0\nSECTION\n  2\nENTITIES\n", "cut short"),
    ],
)
def test_a_file_that_is_no_border(tmp_path, content, said):
    profile = write_office(tmp_path, drawing=ezdxf.new())
    (tmp_path / "border.dxf").write_bytes(content)
    with pytest.raises(InputError, match=rf"office\.yaml:13: drafting\.border\.file: border\.dxf: .*{said}.*Save"):
        standard(office_profile(profile))


@pytest.mark.parametrize(
    ("typed", "mistyped", "said"),
    [
        ("border.dxf", "frame.dxf", ":13: .*frame.dxf: There is no such file"),
        ("SHT:", "SHEET.:", r":18: .*no such attribute.*Did you mean SHT\?"),
        ("SHT: sheet", "SHT: sheets", ":18: .*Did you mean `sheet`"),
        ("      SHT: sheet\n", "", ":14: .*no attribute is given the field sheet"),
        ("      TITLE2: title_2\n", "", ":14: .*title_1 and title_2 go together"),
        ("OFFICE:", "Date:", ":29: .*under `fields` too"),
        (
            "    text:  ",
            "    size: [34 in, 22 in]\n    text:  ",
            ":28: .*34.25 x 23 units, which is not a sheet of 34 x 22",
        ),
        (
            "    text:  ",
            "    area: {left: 2 in, bottom: 1 in, right: 20 in, top: 23 in}\n    text:  ",
            ":28: .*too small",
        ),
        (
            "    text:  ",
            "    area: {left: 2 ft, bottom: 1 ft, right: 30 ft, top: 20 ft}\n    text:  ",
            ":28: .*off the sheet",
        ),
        ("    text:  ", "    layout: D-size\n    text:  ", ":28: .*Name one of Model, Layout1"),
        ("stem:", "stems:", ":6: .*Did you mean `stem`"),
        ("stem:", "S-CONC-STEM:", ":6: .*Did you mean `stem`"),
        ("weight: 50", "weight: 250", ":4: .*hundredths of a millimetre"),
        ("colour: 3", "colour: 256", ":6: .*to 255"),
        ("BR-BARS", "BR/BARS", ":10: .*cannot be a name"),
        ("verdana.ttf", "engineering.shx", ":11: .*no font file engineering.shx.*relative_width"),
        ("verdana.ttf", "border.dxf", ":11: .*not a TrueType font"),
    ],
)
def test_a_mistake_in_the_profile(tmp_path, typed, mistyped, said):
    with pytest.raises(InputError, match=said):
        office_standard(tmp_path, PROFILE.replace(typed, mistyped))
