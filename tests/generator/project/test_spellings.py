"""One project, saved and typed in other ways."""

import datetime
import re
import subprocess
import sys

import pytest
from abutgen.generator.project import InputError, load_project, notation
from fuzz import ROAD
from random_bridges import project_file

TITLE = {"over Rte. 11": "over Rivière Noire"}
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"]
FROM_XML = {"roadway.alignment": None, "roadway.profile": None, "roadway.landxml": "tracé routier.xml"}
FROM_CSV = {"abutments.both.reactions.dead": None, "abutments.both.reactions.file": "Réactions 1.CSV"}


@pytest.fixture
def folder(tmp_path):
    (folder := tmp_path / "Pont de l’Île (2026)").mkdir()
    return folder


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_a_project_as_windows_saves_it(load, sample, folder, encoding):
    text = sample.replace("over Rte. 11", "over Rivière Noire").replace("'", "’").replace('"', "”")
    (path := folder / "mon pont.YAML").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert load_project(path).project == load(TITLE).project


@pytest.mark.parametrize(
    "changes",
    [
        {"over Rte. 11": "over Rivie\u0300re Noire"},
        {"title: ": "title: “", "Noire": "Noire”", "0667-127-114, B609": "‘0667-127-114, B609’"},
        {"clear_width": "Clear Width", "  both:": "  BOTH:", "cross_slope: {left": "Cross-Slope: {Left"},
        {"elevation: 1000.00}": "elevation: 1,000.00}", "3650000.000": "3,650,000", "11250000.000": "11 250 000"},
        {"604 kip": "604,000 lbs.", "34.6 kip-ft": "34.6 ft. kips", "21 kip": "21 KIPS", "8.5 in": "8-1/2 inches"},
        {"30 deg left-ahead": "30 Degrees Left Ahead", "43'-4\"": "43 ft, 4 in.", "-2%, right": "-2 per cent, right"},
    ],
)
def test_a_project_typed_otherwise(load, changes):
    assert load(TITLE | changes).project == load(TITLE).project


def test_every_key_in_capitals(load, sample):
    typed = re.sub(r"\w+(?=:\s)", lambda key: key[0].upper(), sample)
    assert load(encode=lambda _: typed.encode()).project == load().project


def test_curly_quotes_protect_what_straight_ones_do(load):
    file = load({"Rte. 667 over Rte. 11": "“Bridge #4: east, {old}”"}, "    design: {wing_stirrups: ‘#4 @ 12 in’}\n")
    assert file.project.project.title == "Bridge #4: east, {old}"
    assert file.project.abutments.A.design.wing_stirrups.spacing == 12


def test_a_comma_in_a_list_is_within_a_number_only_before_three_digits_and_a_unit(load):
    changes = {"[75 ft, 75 ft]": "[1,000 in,400 in, 400 in]\n  pier_joints: [1,2]"}
    bridge = load(changes).project.bridge
    assert (bridge.spans, bridge.pier_joints) == ((1000, 400, 400), (1, 2))


@pytest.mark.parametrize(
    "typed",
    [
        "12/25/2026", "25.12.2026", "12/25/26", "20261225", "2026/12/25", "25-Dec-2026", "Dec. 25th, 2026",
        "Friday, December 25, 2026", "25th of December 2026", "2026-12-25T09:30:00Z", "12/25/2026 12:00 AM",
    ],
)  # fmt: skip
def test_a_date_with_one_reading(typed):
    assert notation.date(typed) == datetime.date(2026, 12, 25)


@pytest.mark.parametrize(
    ("parse", "typed", "value"),
    [
        (notation.unit_weight, "1728 pounds per cubic foot", 0.001),
        (notation.unit_weight, "1,728 lb/cu. ft.", 0.001),
        (notation.stress, "4,000 P.S.I.", 4),
        (notation.stress, "144 kips/sq ft", 1),
        (notation.stress, "72 tons/ft^2", 1),
        (notation.line_load, "1200 lbs per lin. ft", 0.1),
        (notation.moment, "10 k·ft", 120),
        (notation.moment, "5000 in-lbs", 5),
        (notation.length, "1,200'-6\"", 14_406),
        (notation.length, "６-ft", 72),
        (notation.station, "1,001+25", 1_201_500),
        (notation.angle, "30 deg 15 min 36 sec", 30.26),
    ],
)
def test_a_unit_spelt_otherwise(parse, typed, value):
    assert parse(typed) == pytest.approx(value)


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_a_table_as_windows_saves_it(folder, encoding):
    rows = "".join(f'g{n},"120,800.0"\r\n' for n in range(1, 6))
    (folder / "Réactions 1.CSV").write_bytes(f"Bridge “Côte”\r\n\r\nGIRDER,dc (LBS)\r\n{rows}".encode(encoding))
    assert load_project(project_file(folder, **FROM_CSV)).project.abutments.A.reactions.dead == pytest.approx(604)


@pytest.mark.parametrize(("unit", "figure"), [("lb", "120.800"), ("kip", "120,800")])
def test_a_figure_with_two_readings_is_refused(folder, unit, figure):
    (folder / "Réactions 1.CSV").write_text(f"Girder;DC ({unit})\n" + "".join(f"G{n};{figure}\n" for n in range(1, 6)))
    with pytest.raises(InputError, match=r"may be 120800 or 120\.800"):
        load_project(project_file(folder, **FROM_CSV))


@pytest.fixture
def road(folder):
    def road(text, encoding="utf-8"):
        (folder / "tracé routier.xml").write_bytes(text.replace("Main", "Côte").encode(encoding))
        return load_project(project_file(folder, **FROM_XML)).project.roadway

    return road


@pytest.mark.parametrize(
    ("declared", "encoding"),
    [("UTF-8", "utf-8-sig"), ("UTF-8", "utf-16"), ("UTF-8", "cp1252"), ("UTF-16", "utf-8"), ("windows-1252", "utf-8")],
)
def test_landxml_saved_again_whatever_it_declares(road, declared, encoding):
    assert road(ROAD.replace("UTF-8", declared).replace("\n", "\r\n"), encoding) == road(ROAD)


@pytest.mark.parametrize(
    "retype",
    [
        lambda text: f"\n\n{text}",
        lambda text: text.replace("2299.800", "2,299.800"),
        lambda text: re.sub(r"(?<=<)/?\w+|staStart|ccw", lambda name: name[0].upper(), text),
    ],
)
def test_landxml_typed_otherwise(road, retype):
    assert road(retype(ROAD)) == road(ROAD)


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [('"9900"', '"9,900"', "comma may be decimal or set off thousands"), ('"9900"', "“9900”", "curly quotation mark")],
)
def test_landxml_that_is_unclear_names_the_cause(road, old, new, said):
    with pytest.raises(InputError, match=rf"xml:6: .*{said}"):
        road(ROAD.replace(old, new))


def test_the_readers_of_tables_and_landxml_are_loaded_only_when_used(tmp_path):
    script = "import sys; from abutgen.generator.project import load_project as l; l(sys.argv[1]); print(*sys.modules)"
    ran = subprocess.run([sys.executable, "-c", script, project_file(tmp_path)], capture_output=True, text=True)
    assert "abutgen.generator.project.loader" in ran.stdout
    assert not re.findall(r"openpyxl|defusedxml|project\.(?:landxml|reactions)", ran.stdout)
