"""What CAD programs and their users do to a drawing without changing what it says. Each edits a document in place."""

import io
import re
import tempfile
from pathlib import Path

import ezdxf
from abutgen.checklists.reading.layers import DEFAULT_LAYERS
from abutgen.sheets.fonts import text_width
from ezdxf.enums import TextEntityAlignment
from ezdxf.math import Matrix44, Vec2
from ezdxf.render import mleader

OFFICE_LAYERS = {name: f"BR {name[2:]} (office)" for name in DEFAULT_LAYERS.values() if name != "S-REBAR"} | {
    "S-REBAR": "Bars"
}
_ALIGNMENTS = (TextEntityAlignment.LEFT, TextEntityAlignment.CENTER, TextEntityAlignment.RIGHT)


def _each(document, kinds):
    """In its layouts and its blocks."""
    return [entity for block in document.blocks for entity in block.query(kinds)]


def _in_layouts(document, kinds):
    return [entity for layout in document.layouts for entity in layout.query(kinds)]


def _viewports(document):
    return [each for each in _in_layouts(document, "VIEWPORT") if each.dxf.id > 1]


def _transform(document, matrix):
    for entity in document.modelspace():
        entity.transform(matrix)


def strip_xdata(document):
    for entity in document.entitydb.values():
        entity.xdata = None


def move_views(document):
    shift = Vec2(123456.789, -54321.123)
    _transform(document, Matrix44.translate(*shift, 0))
    for viewport in _viewports(document):
        viewport.dxf.view_center_point += shift.vec3


def turn_model_under_twisted_viewports(document):
    _transform(document, Matrix44.z_rotate(-0.5))
    for viewport in _viewports(document):
        viewport.dxf.view_twist_angle = 28.64788975654116


def model_in_feet(document):
    _transform(document, Matrix44.scale(1 / 12))
    for viewport in _viewports(document):
        viewport.dxf.view_center_point /= 12
        viewport.dxf.view_height /= 12


def polylines_to_lines(document):
    for polyline in _each(document, "LWPOLYLINE"):
        linetype = polyline.dxf.linetype
        for piece in polyline.explode():
            piece.dxf.linetype = linetype


def explode_blocks(document):
    for insert in _in_layouts(document, "INSERT"):
        insert.explode()


def rename_blocks(document):
    for insert in _in_layouts(document, "INSERT"):
        if insert.dxf.name in document.blocks:
            document.blocks.rename_block(insert.dxf.name, f"{insert.dxf.name}_1")
        insert.dxf.name += "_1"


def explode_dimensions(document):
    for dimension in _in_layouts(document, "DIMENSION"):
        dimension.explode()


def explode_leaders(document):
    for leader in _in_layouts(document, "LEADER"):
        leader.explode()


def _rows(mtext):
    """Each line, with the point on its foot that it is aligned to, and the unit vector along it."""
    dxf, lines, along = mtext.dxf, mtext.plain_text(split=True), Vec2.from_deg_angle(mtext.get_rotation())
    pitch = dxf.char_height * 5 / 3 * dxf.line_spacing_factor
    first = dxf.char_height - (dxf.char_height + pitch * (len(lines) - 1)) * ((dxf.attachment_point - 1) // 3) / 2
    return [(line, Vec2(dxf.insert) - along.orthogonal() * (first + i * pitch), along) for i, line in enumerate(lines)]


def _add_text(mtext, words, at, across):
    attributes = {"layer": mtext.dxf.layer, "style": mtext.dxf.style}
    text = mtext.get_layout().add_text(
        words, height=mtext.dxf.char_height, rotation=mtext.get_rotation(), dxfattribs=attributes
    )
    text.set_placement(at, align=_ALIGNMENTS[across])


def mtext_to_lines(document):
    for mtext in _each(document, "MTEXT"):
        for line, at, _ in _rows(mtext):
            _add_text(mtext, line, at, (mtext.dxf.attachment_point - 1) % 3)
        mtext.get_layout().delete_entity(mtext)


def mtext_to_words(document):
    for mtext in _each(document, "MTEXT"):
        height, share = mtext.dxf.char_height, (mtext.dxf.attachment_point - 1) % 3 / 2
        for line, at, along in _rows(mtext):
            for word in re.finditer(r"\S+", line):
                start = text_width(line[: word.start()], height) - share * text_width(line, height)
                _add_text(mtext, word[0], at + along * start, 0)
        mtext.get_layout().delete_entity(mtext)


def _reword(document, formatted, plain=lambda words: words):
    for entity in _each(document, "MTEXT"):
        entity.text = formatted(entity.text)
    for entity in _each(document, "DIMENSION"):
        entity.dxf.text = formatted(entity.dxf.text)
    for entity in [
        *_each(document, "TEXT"),
        *(each for insert in _each(document, "INSERT") for each in insert.attribs),
    ]:
        entity.dxf.text = plain(entity.dxf.text)


def add_format_codes(document):
    def coded(words):
        words = re.sub(r"(?<![\\\w])([A-Za-z]{4,}) ", r"{\\C1;\\L\1\\l}\\~", words, count=1).replace("°", "%%d")
        return rf"\A1;\pxql;{{\fArial|b0|i0|c0|p34;\W1.0;\H1.0x;{words.replace('ø', '%%c')}}}"

    _reword(document, coded)


def upper_case(document):
    _reword(document, str.upper, str.upper)


def stack_fractions(document):
    def stacked(words):
        return re.sub(
            r"(?:(?<=\d) )?(\d+)/(\d+)", lambda f: rf"{{\H0.7x;\S{f[1]}{'/#^'[int(f[1]) % 3]}{f[2]};}}", words
        )

    _reword(document, stacked, lambda words: re.sub(r'(?:(?<=\d) )?1/2"', '½"', words))


def leaders_to_multileaders(document):
    for leader in _in_layouts(document, "LEADER"):
        space, mtext = leader.get_layout(), document.entitydb[leader.dxf.annotation_handle]
        builder = space.add_multileader_mtext("Standard", dxfattribs={"layer": leader.dxf.layer})
        alignment = mleader.TextAlignment(1 + (mtext.dxf.attachment_point - 1) % 3)
        builder.set_content(mtext.text, char_height=mtext.dxf.char_height, alignment=alignment, style=mtext.dxf.style)
        builder.set_arrow_properties(size=0.88 * mtext.dxf.char_height)
        points = Vec2.list(leader.vertices)
        side = mleader.ConnectionSide.left if points[-1].x > points[-2].x else mleader.ConnectionSide.right
        builder.add_leader_line(side, points[:-1])
        builder.build(Vec2(mtext.dxf.insert))
        builder.context.mtext.insert = mtext.dxf.insert
        builder.context.mtext.line_spacing_factor = mtext.dxf.line_spacing_factor
        for old in (leader, mtext):
            space.delete_entity(old)


def rename_layers(document):
    def renamed(name):
        return OFFICE_LAYERS.get(name) or name.replace("S-REBAR", "Bars")

    for layer in list(document.layers):
        if renamed(layer.dxf.name) != layer.dxf.name:
            document.layers.duplicate_entry(layer.dxf.name, renamed(layer.dxf.name))
    for entity in [*_each(document, "*"), *(each for insert in _each(document, "INSERT") for each in insert.attribs)]:
        entity.dxf.layer = renamed(entity.dxf.layer)


def saved(document, version=None, fmt="asc"):
    """As the bytes of a file."""
    document.dxfversion = version or document.dxfversion
    stream = io.BytesIO() if fmt == "bin" else io.StringIO()
    document.write(stream, fmt=fmt)
    return stream.getvalue() if fmt == "bin" else document.encode(stream.getvalue())


def rewritten_by_acadsharp(data):
    from acadsharp.native import NativeRuntime

    with tempfile.TemporaryDirectory() as folder, NativeRuntime() as runtime:
        (path := Path(folder, "sheet.dxf")).write_bytes(data)
        runtime.write(runtime.read(path), path.with_stem("again"))
        return path.with_stem("again").read_bytes()


EDITS = {
    edit.__name__.replace("_", " "): edit
    for edit in (
        *(strip_xdata, move_views, turn_model_under_twisted_viewports, model_in_feet, polylines_to_lines),
        *(explode_blocks, rename_blocks, explode_dimensions, explode_leaders, mtext_to_lines, mtext_to_words),
        *(add_format_codes, upper_case, stack_fractions, leaders_to_multileaders, rename_layers),
    )
}
SAVES = {
    "R2013": saved,
    "R2000": lambda document: saved(document, "R2000"),
    "R2018": lambda document: saved(document, "R2018"),
    "binary": lambda document: saved(document, fmt="bin"),
    "acadsharp": lambda document: rewritten_by_acadsharp(saved(document)),
}


def travel(files, steps, folder):
    """Writes the DXF files into a folder under other names, after the edits and the way of saving in `steps`."""
    for index, data in enumerate(reversed(files)):
        document = ezdxf.read(io.StringIO(data.decode()))
        for edit in (EDITS[step] for step in steps if step in EDITS):
            edit(document)
        save = next((SAVES[step] for step in steps if step in SAVES), saved)
        Path(folder, f"Export ({index}).DXF").write_bytes(save(document))
