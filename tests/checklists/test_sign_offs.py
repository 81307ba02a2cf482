"""When a sign-off holds, and when it lapses."""

from dataclasses import replace

import pytest
from abutgen.checklists import Finding, Report, SignOff

FAILED = Finding("drafting.11", "A", "fail", "", "A bar is turned.", "6.dxf", (10.0, 5.0))
WAIVER = SignOff("drafting.11", "A", "A bar is turned.", "Me", "On purpose", places=((10.0, 5.0),))


@pytest.mark.parametrize(
    ("change", "state"),
    [
        ({"sheet": "renamed.dxf", "evidence": "A BAR IS  TURNED."}, "waived"),
        ({"evidence": "Two bars are turned."}, "lapsed"),
        ({"at": (20.0, 5.0)}, "lapsed"),
        ({"also": (("7.dxf", (3.0, 3.0)),)}, "lapsed"),
        ({"abutment": "B"}, ""),
    ],
)
def test_a_waiver_is_for_the_fault_that_was_seen(change, state):
    report = Report((replace(FAILED, **change),)).with_sign_offs([WAIVER])
    assert (report.items[0].signed, report.ok, report.settled) == (state, state == "waived", state == "waived")
    assert report.unused == (() if state else (WAIVER,))


def test_a_newer_sign_off_takes_the_place_of_one_that_lapsed():
    old = replace(WAIVER, evidence="Something else.")
    assert [Report((FAILED,)).with_sign_offs(given).ok for given in ([old, WAIVER], [WAIVER, old], [old])] == [1, 1, 0]
