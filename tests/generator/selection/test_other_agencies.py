"""Each side of each limit of NHDOT 6.4.2 and of WisDOT's figure 12.7-1."""

from functools import cache

import pytest
from abutgen.generator.agencies import built_in
from abutgen.generator.design.site import Site
from abutgen.generator.project import InputError, load_project
from abutgen.generator.selection import select
from bridges import project_file

agency = cache(built_in)
SAMPLES = {"nhdot": "nhdot-integral", "wisdot": "wisdot-a1"}
STEEL = {"type": "steel", "count": "5", "spacing": "8'-3\"", "depth": "36 in", "web": "1/2 in", "bolster": "2 in"}
STEEL |= {"top_flange": "14 in x 3/4 in", "bottom_flange": "16 in x 1 in"}
CONCRETE = STEEL | {"type": "concrete", "web": "6 in", "top_flange": "12 in x 6 in", "bottom_flange": "18 in x 6 in"}
SPREAD = {"type": "spread", "stratum": "soil", "bearing_resistance": "8 ksf", "friction": "0.6"}


@pytest.fixture
def selected(tmp_path):
    def selected(name, material="steel", spans=(90,), skew=0, grade=0, bridge=(), **abutment):
        changes = {
            "roadway.alignment.station": "0+00",
            "roadway.profile": [
                {"station": "0+00", "elevation": "500"},
                {"station": "10+00", "elevation": f"{500 + 10 * grade}"},
            ],
            "bridge.begin": "1+00",
            "bridge.spans": [f"{each} ft" for each in spans],
            "bridge.skew": f"{skew} deg right-ahead" if skew else "0 deg",
            "bridge.girders": STEEL if material == "steel" else CONCRETE,
            "abutments.both.wings": {"type": "u-back", "length": "10 ft"},
        }
        changes |= {f"bridge.{key}": value for key, value in dict(bridge).items()}
        changes |= {f"abutments.both.{key.replace('__', '.')}": value for key, value in abutment.items()}
        return select(Site("A", load_project(project_file(tmp_path, SAMPLES[name], **changes)), agency(name)))

    return selected


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({"spans": (150, 150), "skew": 20, "grade": 5}, "full-integral"),
        ({"spans": (100, 101, 100)}, "stub"),
        ({"material": "concrete", "spans": (150,) * 4}, "full-integral"),
        ({"material": "concrete", "spans": (120, 120, 121, 120, 120)}, "stub"),
        ({"skew": 20.1}, "stub"),
        ({"spans": (151,)}, "semi-integral"),
        ({"grade": 5.1}, "semi-integral"),
        ({"wings__length": "10'-6\""}, "semi-integral"),
        ({"bottom_of_footing": "487.1"}, "full-integral"),
        ({"bottom_of_footing": "486.9"}, "semi-integral"),
        ({"foundation__yield": "36 ksi"}, "semi-integral"),
        ({"foundation": SPREAD}, "semi-integral"),
        ({"skew": 25, "stem__height": "6 ft"}, "stub"),
        ({"skew": 25, "stem__height": "6'-1\""}, "conventional"),
    ],
)
def test_nhdot(selected, given, expected):
    found = selected("nhdot", **given)
    assert (found.type, bool(found.chosen.needs)) == (expected, False)


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({"spans": (150,), "skew": 15}, "a1-fixed"),
        ({"skew": 15.1}, "a1-semi-expansion"),
        ({"bridge": {"width": "50 ft"}}, "a1-fixed"),
        ({"bridge": {"width": "50'-1\""}}, "a1-semi-expansion"),
        ({"wings__length": "14 ft"}, "a1-semi-expansion"),
        ({"material": "concrete"}, "a1-fixed"),
        ({"material": "concrete", "bridge": {"girders": CONCRETE | {"depth": "45 in"}}}, "a1-semi-expansion"),
        ({"material": "concrete", "spans": (75, 76)}, "a1-semi-expansion"),
        ({"material": "concrete", "spans": (100,) * 3, "skew": 40}, "a1-semi-expansion"),
        ({"material": "concrete", "spans": (100, 101, 100)}, "a3-expansion"),
        ({"skew": 40}, "a1-semi-expansion"),
        ({"skew": 40.1}, "a3-fixed-expansion"),
        ({"spans": (151,)}, "a3-fixed-expansion"),
        ({"spans": (75, 76)}, "a3-expansion"),
        ({"spans": (60, 60), "skew": 41}, "a3-expansion"),
    ],
)
def test_wisdot(selected, given, expected):
    found = selected("wisdot", **given)
    assert (found.type, bool(found.chosen.needs)) == (expected, False)


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({"skew": 15}, "a5-fixed"),
        ({"skew": 30}, "a5-semi-expansion"),
        ({"skew": 30.1}, "a3-fixed-expansion"),
        ({"material": "concrete", "spans": (100, 100)}, "a5-semi-expansion"),
        ({"material": "concrete", "spans": (100, 101)}, "a3-expansion"),
        ({"bottom_of_footing": "485"}, "a3-fixed-expansion"),
        ({"conditions__encased_is_cheaper": "no"}, "a3-fixed-expansion"),
    ],
)
def test_wisdot_encases_the_piles_of_a_taller_wall_if_that_is_cheaper(selected, given, expected):
    tall = {"bottom_of_footing": "487", "conditions__encased_is_cheaper": "yes"}  # about 8'-6" under the seats
    assert selected("wisdot", **tall | given).type == expected


def test_a_family_name_takes_the_seat_that_fits(selected):
    assert selected("wisdot", type="a1", skew=20).type == "a1-semi-expansion"
    assert selected("wisdot", type="a3", spans=(60, 60)).type == "a3-expansion"
    assert not selected("wisdot", type="a3").warnings


def test_a_departure_needs_the_agencys_approval(selected):
    found = selected("nhdot", type="full-integral", skew=25)
    assert found.chosen.needs == ("approval",)
    assert "Skew 25 deg exceeds the limit of 20 deg (NHDOT 6.4.2)" in found.warnings[0]
    assert selected("nhdot", type="cantilever").chosen.needs == ("approval",)


def test_a_type_that_the_agency_lacks(selected):
    with pytest.raises(InputError, match=r"has no a3 abutment\. Use auto, full-integral, semi-integral, stub or"):
        selected("nhdot", type="a3")
