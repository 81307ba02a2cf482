import datetime

import pytest
from abutgen.details import lengths
from abutgen.details.bar_sizes import SIZES, BarCount, BarSpacing
from abutgen.details.pile_sections import H_PILES
from abutgen.generator.project import BadValue, Dowels, Flange
from abutgen.generator.project import notation as n
from hypothesis import given, settings
from hypothesis import strategies as st

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=200)

READINGS = [
    (n.length, 112, ["9'-4\"", "9' 4\"", "9'4\"", "9’-4”", "9′ 4″", "9'-4''", "9 ft 4 in", "112 IN", "112in.", "9'–4"]),
    (n.length, 112.5, ["9'-4 1/2\"", "9'-4½\"", "9'-4-1/2\"", "9.375 ft", "9 3/8'", "“112.5 inches”"]),
    (n.length, 108.5, ["9'-0 1/2\"", "9'-1/2\""]),
    (n.length, -159, ["-13'-3\"", "−13.25 ft"]),
    (n.length, 0.75, ["3/4 in", '¾"', ".75 in"]),
    (n.length, 14400, ["1,200 ft", "1200\u00a0feet"]),
    (n.length, 0, ["0", "0 ft", "0'-0\""]),
    (n.feet, 11919.48, ["993.29", "993.29 ft", "Elev. 993.29"]),
    (n.feet, 43_800_000, ["3,650,000.000"]),
    (n.station, 121_500, ["101+25.00", "101+25", "Sta. 101 + 25", "10125 ft"]),
    (n.station, -1800, ["-1+50"]),
    (n.force, 604, ["604 kip", "604 k", "604K", "604 kips", "604,000 lbs", "302 tons"]),
    (n.line_load, 0.05, ["0.6 kip/ft", "0.6 klf", "600 plf", "600 lb per ft", "0.6 k/ft."]),
    (n.moment, 420, ["35 kip-ft", "35 ft-kips", "35 k ft", "35 ft.-k", "420 kip-in", "35,000 lb·ft"]),
    (n.stress, 4, ["4 ksi", "4,000 psi", "576 ksf", "576000 psf", "288 tsf", "4 kip/in²"]),
    (n.unit_weight, 0.0001, ["172.8 pcf", "0.1728 kcf", "172.8 lb/ft³"]),
    (n.grade, -0.02, ["-2%", "-2.0 %", "-0.02 ft/ft", "-0.24 in/ft"]),
    (n.angle, 30.5, ["30.5 deg", "30.5°", "30°30'", "30º 30' 00\"", "30-30-00", "30d30'"]),
    (n.bearing, 35.25, ["N 35°15'00\" E", "n35-15-00e", "N 35°15’00” E", "35.25 deg"]),
    (n.bearing, 160, ["S 20° E"]),
    (n.bearing, 252.75, ["S 72°45' W"]),
    (n.bearing, 351.5, ["N 8°30'00\" W"]),
    (n.skew, 30, ["30 deg left-ahead", "30° Left Ahead", "30 lt. ahead"]),
    (n.skew, -15.5, ["15°30'00\" right-ahead"]),
    (n.skew, 0, ["0", "0 deg", "0 deg right-ahead", "none"]),
    (n.side_slope, 1.5, ["1.5:1", "1 1/2 : 1", "1½:1", "3H:2V", "1V:1.5H"]),
    (n.batter, 0.25, ["3:12"]),
    (n.number, 6.5e-6, ["6.5e-6", "0.0000065"]),
    (n.count, 667, ["0667", "667.0"]),
]
OBJECTS = [
    (n.flag, False, ["no", "False", "OFF"]),
    (n.flag, True, ["Yes", "true"]),
    (n.bar_size, SIZES[6], ["#6", "No. 6", "no 6"]),
    (n.bar_count, BarCount(7, SIZES[8]), ["7-#8", "7 - #8", "7 No. 8", "7#8"]),
    (n.bar_spacing, BarSpacing(SIZES[4], 12), ["#4 @ 12 in", "No. 4 at 1'-0\"", '#4@12" o.c.', "“#4 @ 12””"]),
    (n.dowels, Dowels(1.125, 6), ["1 1/8 in @ 6 in", '1⅛" dia. @ 6"']),
    (n.flange, Flange(12, 0.75), ["12 in x 3/4 in", '12"×¾"', "3/4 in X 1 ft", 'PL 3/4" x 12"']),
    (n.pile, H_PILES["HP10x42"], ["HP10x42", "hp 10 x 42", "HP10×42"]),
    (n.pile, n.SquarePile(14), ["14 in square", '14" sq.']),
    (n.date, datetime.date(2026, 12, 1), ["2026-12-01", "2026/12/1", "Dec. 1, 2026", "1-DEC-2026"]),
]


def each(table):
    return [(parse, value, text) for parse, value, texts in table for text in texts]


@pytest.mark.parametrize(("parse", "value", "text"), each(READINGS))
def test_quantity(parse, value, text):
    assert parse(text) == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(("parse", "value", "text"), each(OBJECTS))
def test_call_out(parse, value, text):
    assert parse(text) == value


@pytest.mark.parametrize(
    ("parse", "text", "reason"),
    [
        (n.length, "9.33", "has no unit"),
        (n.length, "9-4", "not a length"),
        (n.length, "9'-14\"", "12 or more inches"),
        (n.length, "216 mm", "metric"),
        (n.length, "8,5 in", "decimal comma"),
        (n.length, "0,500 in", "decimal comma"),
        (n.length, "1/0 in", "proper fraction"),
        (n.length, "1e999 ft", "too large"),
        (n.length, "604 kip", "a force, not a length"),
        (n.positive_length, "0 in", "more than zero"),
        (n.flange, "12 x 3/4 in", "has no unit"),
        (n.number, "nan", "not a number"),
        (n.number, "inf", "not a number"),
        (n.count, "4.5", "whole number"),
        (n.feet, "993 in", "number of feet"),
        (n.station, "10125", "not a station"),
        (n.station, "101+5", "not a station"),
        (n.station, "1+250.000", "not a station"),
        (n.grade, "0.02", "has no unit"),
        (n.angle, "35.1000", "not an angle"),
        (n.angle, "30°75'", "60 or more"),
        (n.bearing, "N 95° E", "not a bearing"),
        (n.skew, "30 deg", "which way"),
        (n.skew, "-30 deg left-ahead", "minus sign"),
        (n.skew, "30 deg left", "left-ahead or right-ahead"),
        (n.side_slope, "2:0", "not a slope"),
        (n.bar_size, "#13", "not a bar size"),
        (n.bar_spacing, "#4 @ 12", "has no unit"),
        (n.pile, "HP10x43", "not a standard"),
        (n.date, "01/02/2026", "January 2, 2026 or February 1, 2026"),
        (n.date, "01-Dec-26", "December 26, 2001 or December 1, 2026"),
        (n.date, "December 2026", "a day, a month and a year"),
        (n.number, "60%", "percentage"),
        (n.force, "#DIV/0!", "failed calculation"),
        (n.date, "2026-02-30", "calendar"),
    ],
)
def test_refusal_names_its_cause(parse, text, reason):
    with pytest.raises(BadValue, match=reason):
        parse(text)


@seeded
@given(st.integers(-100_000, 100_000))
def test_what_the_plans_print_reads_back(steps):
    assert n.length(lengths.feet_inches(steps / 8)) == steps / 8
    assert n.station(lengths.station(steps * 0.12)) == pytest.approx(steps * 0.12)
    assert n.bearing(lengths.bearing(abs(steps) / 300)) == pytest.approx(abs(steps) / 300)


@seeded
@given(
    st.lists(st.sampled_from([*"0179 .,/-+:'\"#@x½°%eN", "in", "ft", "hp", "e999", "²", "٣"]), max_size=9).map("".join)
)
def test_any_text_is_read_or_refused_with_a_remedy(text):
    for parse, _, _ in READINGS + OBJECTS:
        try:
            parse(text)
        except BadValue as refusal:
            assert refusal.remedy
