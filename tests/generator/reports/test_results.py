import json
import math
import subprocess
import sys
from dataclasses import replace

import pytest
from abutgen.generator.design.record import Calculation
from abutgen.generator.reports.json_text import json_bytes
from abutgen.generator.reports.results import results
from output_cases import design_of, model_of

COS30, TAN30 = math.sqrt(3) / 2, 1 / math.sqrt(3)


def with_check(demand, capacity):
    """The results of the sample with this as A's one check."""
    design, calculation = design_of("sample"), Calculation()
    calculation.section("Trial").check("trial", "Trial", demand, capacity, "kip", "")
    end = replace(design.abutments[0], design=replace(design.abutments[0].design, calculation=calculation))
    return json.loads(json_bytes(results(replace(design, abutments=(end, design.abutments[1])), model_of("sample"))))


def test_values_and_checks_are_in_their_own_units():
    found = results(design_of("sample"), model_of("sample"))
    a = found["abutments"]["A"]
    assert (found["format"], found["ok"], a["type"]) == (1, True, "full-integral")
    assert a["values"]["thermal.movement"] == {"value": 0.702, "unit": "in"}
    assert a["values"]["backwall.Mu"] == {"value": pytest.approx(219.4, rel=0.01), "unit": "kip-ft"}
    [check] = [check for check in a["checks"] if check["id"] == "backwall.flexure"]
    assert (check["demand"], check["unit"]) == (pytest.approx(219.4, rel=0.01), "kip-ft")
    assert check["ratio"] == pytest.approx(check["demand"] / check["capacity"])
    assert a["defaults"]["backfill.unit_weight"] == "145 pcf"


@pytest.mark.parametrize(("end", "ahead"), [("A", 125), ("B", 275)])
def test_tie_point(end, ahead):
    bearing = math.radians(35 + 10 / 60)
    assert results(design_of("sample"), model_of("sample"))["abutments"][end]["tie_point"] == pytest.approx(
        {
            "station": 10000 + ahead,
            "elevation": 1000,
            "northing": 3_650_000 + ahead * math.cos(bearing),
            "easting": 11_250_000 + ahead * math.sin(bearing),
        },
        abs=1e-4,
    )


# The bearing line is 8 in on the span side of the end of slab, square to the abutment.
@pytest.mark.parametrize(("end", "station"), [("A", 10125 + 8 / 12 / COS30), ("B", 10275 - 8 / 12 / COS30)])
def test_girders_run_left_to_right_on_the_bearing_line(end, station):
    girders = results(design_of("sample"), model_of("sample"))["abutments"][end]["girders"]
    for girder, offset in zip(girders, (-56 / 3, -28 / 3, 0, 28 / 3, 56 / 3), strict=True):
        deck = 1000 - 0.02 * abs(offset)
        expected = {"offset": offset, "station": station - offset * TAN30, "top_of_deck": deck}
        assert girder == pytest.approx(expected | {"bottom_of_girder": deck - 67 / 12}, abs=1e-6)


def test_girders_follow_grade_superelevation_and_offset():
    left = results(design_of("sloping"), model_of("sloping"))["abutments"]["B"]["girders"][0]
    offset, skew = 2 - 56 / 3, math.radians(20)
    station = 10275 + offset * math.tan(skew) - 8 / 12 / math.cos(skew)
    deck = 1000 + 0.02 * (station - 10000) - 0.04 * offset
    assert (left["offset"], left["station"], left["top_of_deck"]) == pytest.approx((offset, station, deck), abs=1e-6)


def test_quantities_add_up_by_class():
    found = results(design_of("failing"), model_of("failing"))["abutments"]
    a = found["A"]["quantities"]
    assert (a["piles"], found["B"]["quantities"]["piles"]) == (9, 8)
    assert a["concrete_cy_by_class"]["Concrete Class A3"] == pytest.approx(130 / 3 / COS30 * 2.5 * 3 / 27)
    assert sum(a["concrete_cy_by_class"].values()) == pytest.approx(a["concrete_cy"])
    assert sum(a["rebar_lb_by_class"].values()) == pytest.approx(a["rebar_lb"])


def test_a_hair_over_capacity_is_a_failure():
    found = with_check(100.000001, 100)
    [check] = found["abutments"]["A"]["checks"]
    assert check["ratio"] > 1 and check["demand"] > check["capacity"]
    assert check["ok"] is False and found["ok"] is False


@pytest.mark.parametrize(("demand", "capacity"), [(5, 0), (math.inf, 1), (math.nan, 1)])
def test_a_ratio_that_is_no_number_is_null(demand, capacity):
    [check] = with_check(demand, capacity)["abutments"]["A"]["checks"]
    assert (check["ratio"], check["ok"]) == (None, False)


def test_json_is_strict_ascii():
    data = json_bytes({"unit": "in²", "at": (math.inf, 1.5)})
    assert json.loads(data.decode("ascii")) == {"unit": "in²", "at": [None, 1.5]}


def test_the_quick_reports_load_no_heavy_library():
    code = (
        "import sys, abutgen.generator.reports.results, abutgen.generator.reports.terminal;"
        "print([name for name in ('reportlab', 'ifcopenshell', 'ezdxf') if name in sys.modules])"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout.strip() == "[]"
