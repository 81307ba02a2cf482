"""Jobs give the same results and errors wherever they are done, and whatever becomes of a helper."""

import math
import os
import sys
from functools import partial

import pytest
from abutgen.generator.team import ALONE, LostError, Team, cores
from jobs import die_unless_in, fail, met, noisy


@pytest.fixture(scope="module")
def team():
    with Team(()) as started:
        yield started


def by_helpers(team, *works):
    return [result() for _, result in sorted(team.apart(works))]


def test_two_jobs_are_under_way_at_once_and_the_first_is_done_here(team, tmp_path):
    first, second = team.together(partial(met, tmp_path, "a", "b"), partial(met, tmp_path, "b", "a"))
    assert first == os.getpid() != second


def test_results_come_in_the_order_of_the_jobs(team):
    jobs = [partial(math.factorial, n) for n in range(6)]
    assert team.together(*jobs) == ALONE.together(*jobs) == by_helpers(team, *jobs) == [1, 1, 2, 6, 24, 120]
    assert [result() for result in [*map(team.later, jobs)]] == [1, 1, 2, 6, 24, 120]


def test_the_first_job_to_fail_raises_its_error_and_the_team_goes_on(team):
    with pytest.raises(ValueError, match="second"):
        team.together(int, partial(fail, "second"), partial(fail, "third"))
    assert by_helpers(team, noisy) != [os.getpid()]


def test_what_is_shared_reaches_a_helper_until_something_else_is(team):
    for numbers in (range(4), range(10)):
        team.share(numbers)
        assert by_helpers(team, partial(sum, numbers), partial(len, numbers)) == [sum(numbers), len(numbers)]


def test_what_cannot_be_sent_is_done_here(team):
    team.share(here := lambda: os.getpid())
    assert by_helpers(team, here) == [os.getpid()]


def test_a_job_of_one_bridge_is_done_here_if_its_helper_dies(team):
    assert team.together(int, partial(die_unless_in, os.getpid())) == [0, "done at home"]


def test_a_job_left_to_a_helper_that_dies_is_lost_alone(team):
    results = dict(team.apart([partial(die_unless_in, 0), os.getpid]))
    with pytest.raises(LostError):
        results[0]()
    assert results[1]() != os.getpid()


def test_a_helper_that_has_done_its_share_is_replaced():
    with Team((), most_jobs=2) as team:
        first, second, third = by_helpers(team, *[os.getpid] * 3)
    assert first == second != third != os.getpid()


def test_a_helper_that_cannot_start_is_done_without(monkeypatch):
    monkeypatch.setattr(sys, "executable", "no such program")
    with Team(()) as team:
        assert by_helpers(team, os.getpid) == team.together(os.getpid, os.getpid)[1:] == [os.getpid()]


@pytest.mark.parametrize(("setting", "expected"), [("", 8), ("3", 3), (" 3 ", 3), ("0", 1), ("64", 8), ("many", 8)])
def test_the_cores_can_be_limited(monkeypatch, setting, expected):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(8), raising=False)
    monkeypatch.setenv("ABUTGEN_CORES", setting)
    assert cores() == expected
