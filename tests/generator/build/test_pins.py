"""What is pinned is modelled as given, whether it passes or fails."""

import numpy as np
import pytest
from abutgen.details.model import Kind
from abutgen.generator.build import build_model
from bridges import designed


def bars(abutment, *roles, zone="piece 1"):
    found = [bar for each in abutment.sets(*roles) if each.zone == zone for bar in each.bars]
    [size] = {bar.size for bar in found}
    return f"{len(found)}-{size}"


def commonest(positions):
    spaces, counts = np.unique(np.diff(sorted(positions)).round(2), return_counts=True)
    return spaces[counts.argmax()]


def stirrups(abutment, *roles):
    found = [bar for each in abutment.sets(*roles) if each.zone != "right" for bar in each.bars]
    places = [abutment.axes.s_of(bar.origin) for bar in found]
    assert max(np.diff(sorted(places))) == pytest.approx(commonest(places), abs=0.01)
    return f"No. {found[0].size.number} @ {commonest(places):g} in"


def dowels(abutment):
    rods = [part.rod for part in abutment.of(Kind.DOWEL)]
    return f"{rods[0].diameter:g} in @ {commonest([rod.start[0] for rod in rods]):g} in"


def size(abutment, key, axis):
    return f"{np.ptp(abutment.part(key).solid.vertices[:, axis]):g} in"


MEASURED = {
    "design.piles": lambda a: str(len(a.of(Kind.PILE))),
    "design.backwall_bars": lambda a: bars(a, "backwall.back"),
    "design.overhang_bars": lambda a: bars(a, "overhang", zone="left"),
    "design.footing_bars": lambda a: bars(a, "footing.bottom"),
    "design.backwall_stirrups": lambda a: stirrups(
        a, *(f"backwall.stirrup.{where}.lower" for where in ("between", "at_girder"))
    ),
    "design.footing_stirrups": lambda a: stirrups(a, "footing.stirrup"),
    "design.wing_stirrups": lambda a: stirrups(a, "wing.stirrup"),
    "design.dowels": dowels,
    "design.studs": lambda a: f"{len(a.of(Kind.STUD)) / 5:g}",
    "design.bolt": lambda a: f"{a.of(Kind.BOLT)[0].rod.diameter:g} in",
    "design.plate_a": lambda a: size(a, "support.1.plate_a", 2),
    "design.eps": lambda a: size(a, "eps", 1),
    "width": lambda a: size(a, "footing", 1),
    "footing.height": lambda a: size(a, "footing", 2),
}

# One value for each key above, in that order.
SOUND = "11, 8-#7, 8-#10, 5-#7, No. 5 @ 9 in, No. 5 @ 10 in, No. 5 @ 7.5 in, 1.125 in @ 9 in, 14, 1.75 in, 1.25 in, 15 in, 33 in, 40 in"  # noqa: E501
SCANT = "2, 2-#3, 2-#3, 2-#3, No. 3 @ 24 in, No. 3 @ 18 in, No. 3 @ 14 in, 0.5 in @ 18 in, 2, 0.5 in, 0.25 in, 1 in, 24 in, 18 in"  # noqa: E501
CRAMMED = "30, 30-#11, 60-#11, 60-#11, No. 6 @ 3 in, No. 6 @ 3 in, No. 6 @ 3 in, 2.5 in @ 3 in, 100, 4 in, 6 in, 60 in, 27 in, 24 in"  # noqa: E501


@pytest.mark.parametrize(("values", "passes"), [(SOUND, True), (SCANT, False), (CRAMMED, False)], ids="123")
def test_every_pin_is_modelled_as_given(tmp_path, values, passes):
    pins = dict(zip(MEASURED, values.split(", "), strict=True))
    design = designed(tmp_path, **{f"abutments.A.{key}": value for key, value in pins.items()})
    [a, _] = build_model(design).abutments
    assert {key: measure(a) for key, measure in MEASURED.items()} == pins
    assert bars(a, "backwall.front") == pins["design.backwall_bars"]
    assert bars(a, "footing.top") == pins["design.footing_bars"]
    assert (not design.failures, not a.notes["alerts"]) == (passes, passes)


@pytest.mark.parametrize(("piles", "warned"), [("6", True), ("10", False)])
def test_a_failure_names_what_is_pinned(tmp_path, piles, warned):
    end = designed(tmp_path, **{"abutments.both.design": {"piles": piles}}).abutments[0]
    assert any("are pinned: `width`, `design.piles`, `wings.thickness`" in each for each in end.warnings) == warned
