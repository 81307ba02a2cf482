"""Drawings that cannot be checked give a DrawingError that says what to do."""

import ezdxf
import pytest
from abutgen.checklists import DrawingError, check, check_documents
from cad_edits import documents_of, sample


def refusal(*paths):
    with pytest.raises(DrawingError) as caught:
        check(paths)
    assert caught.value.remedy in str(caught.value)
    return caught.value


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "empty"),
        (b"format: 1\nagency: vdot\n", "not a DXF"),
        (bytes(range(256)), "not a DXF"),
        (b"%PDF-1.4\n", "PDF"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "DGN"),
        (b"AC1032\0\0", "DWG"),
        (b"AutoCAD Binary DXF\r\n\x1a\0\0\0SEC", "damaged"),
    ],
)
def test_a_file_that_is_not_a_drawing(tmp_path, content, message):
    (path := tmp_path / "sheet.dxf").write_bytes(content)
    error = refusal(tmp_path)
    assert error.file == str(path)
    assert message in error.message


@pytest.mark.parametrize("share", [0.001, 0.5, 0.999])
def test_a_truncated_file(tmp_path, share):
    whole = sample()[0].dxf
    (path := tmp_path / "sheet.dxf").write_bytes(whole[: int(share * len(whole))])
    assert "cut short" in refusal(path).message


def test_a_missing_file(tmp_path):
    assert "no such file" in refusal(tmp_path / "absent.dxf").message


def test_a_folder_with_no_sheets(tmp_path):
    (tmp_path / "reference").mkdir()
    ezdxf.new().saveas(tmp_path / "reference" / "piles.dxf")
    assert "no DXF" in refusal(tmp_path).message


def test_no_paths():
    assert "nothing to check" in refusal().message


def test_a_drawing_of_something_else(tmp_path):
    document = ezdxf.new()
    document.modelspace().add_text("PIER 1")
    document.saveas(tmp_path / "pier.dxf")
    assert "names an abutment" in (error := refusal(tmp_path)).message
    assert "--abutment" in error.remedy and "--list" in error.remedy


def test_a_drawing_with_nothing_in_it(tmp_path):
    ezdxf.new().saveas(tmp_path / "blank.dxf")
    assert "is empty" in refusal(tmp_path).message


@pytest.mark.parametrize(("name", "remedy"), [("a.DGN", "MicroStation"), ("a.dwg", "Save As"), ("a.pdf", "no layers")])
def test_another_format_is_known_by_its_name_alone_or_in_a_folder(tmp_path, name, remedy):
    (tmp_path / name).write_bytes(b"\x17\x03 anything")
    assert remedy in refusal(tmp_path / name).remedy
    assert remedy in refusal(tmp_path).remedy


def test_a_huge_file_is_refused_unread(tmp_path):
    with (tmp_path / "survey.dxf").open("wb") as file:
        file.write(b"  0\nSECTION\n")
        file.truncate(41_000_000)
    assert "41 MB, and the limit is 40 MB" in refusal(tmp_path).message


def nested(depth, copies=1, innermost=None):
    document = ezdxf.new()
    for level in range(depth):
        block = document.blocks.new(f"B{level}")
        block.add_line((0, 0), (1, 1))
        for inner in [f"B{level + 1}" if level + 1 < depth else innermost] * copies:
            if inner:
                block.add_blockref(inner, (1, 0))
    document.modelspace().add_blockref("B0", (0, 0))
    return document


@pytest.mark.parametrize(
    ("shape", "message"),
    [
        ((1, 1, "B0"), "holds itself"),
        ((3, 1, "B1"), "holds itself"),
        ((33,), "32 deep"),
        ((2000,), "32 deep"),
        ((12, 10), "500,000"),
    ],
)
def test_blocks_without_end(shape, message):
    with pytest.raises(DrawingError, match=message):
        check_documents({"a.dxf": nested(*shape)}, checklist="drafting")


def test_blocks_as_deep_as_the_limit_are_read_and_an_array_of_them_is_counted():
    document = nested(32)
    assert check_documents({"a.dxf": document}, checklist="drafting").items
    document.modelspace()[0].grid((1000, 1000), (1, 1))
    with pytest.raises(DrawingError, match="500,000"):
        check_documents({"a.dxf": document}, checklist="drafting")


def test_the_schedule_alone_shows_no_abutment():
    with pytest.raises(DrawingError, match="No view shows an abutment"):
        check_documents(documents_of([sheet for sheet in sample() if "SCHEDULE" in sheet.title]))


def test_an_abutment_with_no_views_is_left_to_a_person():
    sheets = [sheet for sheet in sample() if sheet.title.startswith("ABUTMENT A") or "SCHEDULE" in sheet.title]
    first = next(each for each in check_documents(documents_of(sheets)).items if each.abutment == "B")
    assert (first.id, first.status) == ("type", "manual")
