import datetime

import pytest
from abutgen.generator.project import Flange, Problem

STEEL_SHAPE = "    depth: 57 in\n    web: 1/2 in\n    top_flange: 12 in x 3/4 in\n    bottom_flange: 12 in x 1 in\n"
LAST_POINT = "    - {station: 106+00, elevation: 1000.00}\n"


def points(*typed):
    return {LAST_POINT: "".join(f"    - {{station: {point}}}\n" for point in typed)}


def test_sample_is_read_in_inches_kips_and_degrees(load):
    file = load()
    project, bridge, end = file.project, file.project.bridge, file.project.abutments.A
    assert (project.project.number, project.project.date) == ("0667-127-114, B609", datetime.date(2026, 12, 1))
    assert project.roadway.alignment.northing == 43_800_000
    assert project.roadway.alignment.bearing == pytest.approx(35.166667)
    assert (bridge.begin, bridge.length, bridge.end, bridge.skew, bridge.width) == (121_500, 1800, 123_300, 30, 520)
    assert bridge.girders.top_flange == Flange(12, 0.75)
    assert (end.foundation.pile.area, end.foundation.thermal_moment) == (12.4, pytest.approx(415.2))
    assert (end.wings.fill_slope, end.approach_slab.length, end.footing.height) == (1.5, 240, None)
    assert end == project.abutments.B
    assert file.warnings == ()


def test_an_end_overrides_both_key_by_key(load):
    ends = load(add="  B:\n    foundation: {length: 62 ft, yield: 36 ksi}\n    design: {piles: 10}\n").project.abutments
    assert (ends.B.foundation.length, ends.B.foundation.resistance, ends.B.foundation.yield_strength) == (744, 200, 36)
    assert (ends.A.foundation.length, ends.A.design.piles, ends.B.design.piles) == (540, None, 10)


def test_a_block_with_a_new_type_replaces_the_whole_block(load):
    end = load(add="  B:\n    type: virginia\n    wings: {type: u-back}\n").project.abutments.B
    assert (end.wings.type, end.wings.length, end.reactions.dead) == ("u-back", None, 604)


def test_the_same_type_in_other_letters_is_not_new(load):
    assert load(add="  B: {wings: {type: Elephant Ear}}\n").project.abutments.B.wings.length == 72


def test_a_blank_inherits_and_null_clears(load):
    ends = load(add="  A:\n    width:\n    design:\n  B:\n    width: null\n    approach_slab: None\n").project.abutments
    assert (ends.A.width, ends.B.width, ends.B.approach_slab) == (30, None, None)


def test_keys_of_other_structures_load(load):
    project = load(
        {
            "type: steel\n": "type: Concrete\n    section: pcbt 53\n",
            STEEL_SHAPE: "",
            "  girders:": "  stage_line: 4'-5\"\n  utilities:\n"
            "    - {name: water, diameter: 12 in, offset: -13'-3\", depth: 3 ft}\n  girders:",
        },
        add="    stem: {height: 7 ft}\n    bearings: {height: 4 in, fixed: yes}\n"
        "  A: {foundation: {type: spread, stratum: rock, bearing_resistance: 18 ksf, friction: 0.6}}\n"
        "  B: {foundation: {type: concrete-piles, pile: 14 in sq, length: 40 ft, resistance: 260 k, batter: 3:12}}\n",
    ).project
    assert (project.bridge.girders.section, project.bridge.girders.depth) == ("PCBT-53", 53)
    assert project.bridge.utilities[0].offset == -159
    assert (project.abutments.A.foundation.bearing_resistance, project.abutments.B.foundation.batter) == (0.125, 0.25)


def test_problem_and_given_lead_to_where_a_key_was_typed(load):
    file = load(add="  B:\n    wings: {length: 5 ft}\n")
    places = {
        "abutments.A.wings.length": (62, "abutments.both.wings.length"),
        "abutments.B.wings.length": (65, "abutments.B.wings.length"),
        "abutments.B.wings.type": (62, "abutments.both.wings.type"),
        "abutments.A.foundation.yield": (55, "abutments.A.foundation.yield"),
        "roadway.profile.1.station": (25, "roadway.profile.station"),
    }
    for key, place in places.items():
        assert file.problem(key, "no", "Yes") == Problem(str(file.path), *place, "no", "Yes")
    assert file.given("abutments.B.width")
    assert not file.given("abutments.B.footing.height")


def test_all_mistakes_come_at_once_in_line_order_and_once_each(problems):
    found = problems({"106+00": "102+00", "604 kip": "604", "pile: HP": "pyle: HP", "plan: 290-14": "plan:"})
    assert [(each.line, each.key) for each in found] == [
        (10, "project.plan"),
        (25, "roadway.profile.station"),
        (51, "abutments.both.reactions.dead"),
        (57, "abutments.both.foundation.pyle"),
    ]


def test_a_problem_reads_as_one_line_and_as_json(problem):
    found = problem({"deck:": "dek:"})
    assert str(found) == f"{found.file}:34: bridge.dek: is not a known key here. Did you mean `deck`?"
    assert found.as_json() == {
        "file": found.file,
        "line": 34,
        "key": "bridge.dek",
        "message": "is not a known key here",
        "remedy": "Did you mean `deck`?",
    }
    assert str(Problem("out", None, "", "is a file", "choose another")) == "out: is a file. Choose another."


def test_a_missing_key_is_blamed_on_the_ends_that_lack_it(problem):
    lacking = {"resistance: 200 kip ": ""}
    assert problem(lacking).key == "abutments.both.foundation.resistance"
    assert problem(lacking, add="  A: {foundation: {resistance: 9 k}}\n").key == "abutments.B.foundation.resistance"


@pytest.mark.parametrize(
    ("changes", "line", "said"),
    [
        ({"format: 1": "format: 2\nnovelty: 1"}, 3, "upgrade abutgen"),
        ({"agency: vdot": "agency: elsewhere\nparapet: 1"}, 4, "`elsewhere` is not built yet"),
        ({"Rte. 667 over Rte. 11": "x" * 121}, 7, "120 or fewer"),
        ({"Rte. 667 over Rte. 11": '"a\\nb"'}, 7, "control character"),
        ({LAST_POINT: ""}, 23, "fewer than two points"),
        ({"106+00": "99+00"}, 25, "99+00.00 does not come after 100+00.00"),
        ({"106+00, elevation: 1000.00": "106+00, elevation: 1120"}, 25, "is 20.0%"),
        (points("106+00, elevation: 1000, curve: 100 ft"), 25, "first or last point"),
        (points("101+00, elevation: 1001, curve: 202 ft", "106+00, elevation: 1000"), 25, "does not fit"),
        (
            points(
                "102+00, elevation: 1001, curve: 200 ft",
                "104+00, elevation: 999, curve: 202 ft",
                "106+00, elevation: 999",
            ),
            26,
            "curves overlap",
        ),
        # The corners lie 21'-8" x tan 30° = 12.51 ft from the ends of the baseline.
        ({"106+00": "102+87"}, 25, "corner of Abutment B at 102+87.51"),
        ({"{station: 100+00": "{station: 101+13"}, 24, "corner of Abutment A at 101+12.49"),
        ({"elevation: 1000.00}": "elevation: 1, 000.00}"}, 24, "a comma ends a value"),
        ({"elevation: 1000.00}": "elevation: 1000,5}"}, 24, "decimal comma"),
        ({"[75 ft, 75 ft]": "[75,100 ft]"}, 30, "its comma is taken to set off thousands"),
        ({"8.5 in": "8.5 kip"}, 34, "is a force, not a length"),
        ({"8.5 in": ".nan"}, 34, "what a failed calculation leaves"),
        ({"604 kip": "inf kip"}, 51, "what a failed calculation leaves"),
        ({"  deck:": "  Deck: 8 in\n  deck:"}, 35, "given twice, here and on line 34"),
        ({"left: -2%": "left: -20%"}, 26, "-12% to 12%"),
        ({"[75 ft, 75 ft]": "[75 ft, -75 ft]"}, 30, "-75 ft is too small"),
        ({"[75 ft, 75 ft]": "150 ft"}, 30, "needs a list"),
        ({"30 deg left": "61 deg right"}, 31, "61 deg is too large"),
        ({"clear_width: 40 ft": "clear_width: 44 ft"}, 33, "more than the deck's width"),
        ({"8.5 in": "8.5 ft"}, 34, "5 in to 14 in"),
        ({"highway": "hiway"}, 35, "Did you mean `highway`?"),
        ({"count: 5": "count: 1"}, 38, "2 to 40"),
        ({"count: 5": "count: 6"}, 39, "take 47'-8\""),
        ({"spacing: 9'-4\"": "spacing: 2 ft", "12 in x 1 in": "30 in x 1 in"}, 39, "overlap"),
        ({"57 in": "12 in", "12 in x 1 in": "12 in x 12 in"}, 40, "leaves no web"),
        ({"    web: 1/2 in\n": ""}, 36, "bridge.girders.web: is missing"),
        ({STEEL_SHAPE: "    section: PCBT-53\n"}, 40, "is a concrete beam"),
        ({STEEL_SHAPE: "    section: PCBT-50\n"}, 40, "not a known section"),
        ({"  both:": "  boht:"}, 47, "Did you mean `both`?"),
        ({"HP10x42": "14 in square"}, 57, "not a steel pile"),
        ({"length: 45 ft": "length: 10 ft"}, 60, "below the tip"),
        ({"1.5:1": "1:2"}, 62, "horizontal to vertical"),
        ({"    approach_slab: {length: 20 ft}\n": ""}, 47, "or `none`"),
    ],
)
def test_mistake(problem, changes, line, said):
    found = problem(changes)
    assert found.line == line
    assert said in str(found)


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("design: {studs: 7}", "Use 6 or 8"),
        ("design: {backwall_bars: 1-#7}", "2 to 60"),
        ("design: {wing_stirrups: No. 7 @ 12 in}", "#3 to #6"),
        ("design: {wing_stirrups: No. 4 @ 12 ft}", "3 in to 24 in"),
        ("dead: 604 kip", "belongs under `reactions`"),
        ("thermal_length: 151 ft", "bridge's length of 150'-0\""),
        ("ground: 99.2", "from the road at Abutment B, which is at 1000.00"),
    ],
)
def test_mistake_at_one_end(problem, typed, said):
    assert said in str(problem(add=f"  B:\n    {typed}\n"))


def test_levels_are_compared_with_the_road_on_its_curve(problem):
    # Grades of -4% and +4% meet at 989.00; a 400 ft curve lies 0.08 x 400 / 8 = 4 ft above that.
    sag = points("102+75, elevation: 989, curve: 400 ft", "105+50, elevation: 1000")
    assert "which is at 993.00" in problem(sag, add="  B: {finished_grade: 993.5}\n").message


def test_agency_is_a_name_in_any_case_or_a_file(load):
    assert load({"agency: vdot": "agency: VDOT"}).project.agency == "vdot"
    assert load({"agency: vdot": r"agency: ..\Our Office.YML"}).project.agency == r"..\Our Office.YML"


@pytest.mark.parametrize(
    ("changes", "start"),
    [
        ({"604 kip": "60 kip"}, "abutments.both.reactions.dead: 60 kip is little"),
        ({"left: -2%, right: -2%": "left: 2%, right: 2%"}, "roadway.cross_slope: both sides rise"),
        ({"left: -2%": "left: -0.02%"}, "roadway.cross_slope.left: -0.02% is almost flat"),
        ({"count: 5": "count: 4"}, "bridge.girders: the deck overhangs the outer girders by 7'-8\""),
        ({"length: 45 ft": "length: 45 ft\n      friction: 0.6"}, "abutments.both.foundation.friction: is not used"),
    ],
)
def test_unlikely_value_is_warned_of_once(load, changes, start):
    [warning] = load(changes).warnings
    assert warning.startswith(start)
