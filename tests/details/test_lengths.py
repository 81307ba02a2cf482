import pytest
from abutgen.details import lengths, units
from hypothesis import given
from hypothesis import strategies as st


@pytest.mark.parametrize(
    ("length", "text"),
    [
        (0, '0"'),
        (0.875, '7/8"'),
        (8.5, '8 1/2"'),
        (11.99, "1'-0\""),
        (12.5, "1'-0 1/2\""),
        (150.5, "12'-6 1/2\""),
        (600.444, "50'-0 1/2\""),
        (-30, "-2'-6\""),
        (-0.01, '0"'),
    ],
)
def test_feet_and_inches(length, text):
    assert lengths.feet_inches(length) == text


def test_inches_are_not_turned_into_feet():
    assert lengths.inches(13.5) == '13 1/2"'


@given(st.integers(0, 100_000))
def test_a_written_length_reads_back(eighths):
    assert lengths.find_lengths(f"bars at {lengths.feet_inches(eighths / 8)} typ.") == [eighths / 8]


def test_every_length_in_a_string_is_found():
    assert lengths.find_lengths('8 spa. @ 12" = 8\'-0"') == [12, 96]


def test_stations_elevations_and_angles():
    assert lengths.station(10125 * 12) == "101+25.00"
    assert lengths.station(10199.999 * 12) == "102+00.00"
    assert lengths.elevation(993.294 * 12) == "993.29"
    assert lengths.angle(-29.99999) == "30°00'00\""


@pytest.mark.parametrize(
    ("azimuth", "text"),
    [(35.5, "N 35°30'00\" E"), (120, "S 60°00'00\" E"), (200, "S 20°00'00\" W"), (350, "N 10°00'00\" W")],
)
def test_bearings(azimuth, text):
    assert lengths.bearing(azimuth) == text


def test_rounding_forgives_floating_point_noise():
    assert lengths.round_down(2.9999999999) == 3
    assert lengths.round_up(3.0000000001) == 3
    assert lengths.round_up(12.3) == 13
    assert lengths.spaces(36.0000000001, 12) == 3
    assert lengths.spaces(36.1, 12) == 4


def test_units():
    assert units.to(units.of(150, "pcf") * units.of(1, "yd³"), "lb") == pytest.approx(4050)
    assert units.to(units.of(1, "ksi"), "ksf") == pytest.approx(144)
