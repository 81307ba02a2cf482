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
    assert "names an abutment" in refusal(tmp_path).message


def test_the_schedule_alone_shows_no_abutment():
    with pytest.raises(DrawingError, match="No view shows an abutment"):
        check_documents(documents_of([sheet for sheet in sample() if "SCHEDULE" in sheet.title]))


def test_an_abutment_with_no_views_is_left_to_a_person():
    sheets = [sheet for sheet in sample() if sheet.title.startswith("ABUTMENT A") or "SCHEDULE" in sheet.title]
    first = next(each for each in check_documents(documents_of(sheets)).items if each.abutment == "B")
    assert (first.id, first.status) == ("type", "manual")
