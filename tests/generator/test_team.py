import os

import pytest
from abutgen.generator import worker as module
from abutgen.generator.worker import worker


@pytest.fixture(autouse=True)
def two_cores(monkeypatch):
    monkeypatch.setattr(os, "cpu_count", lambda: 2)


def test_work_is_done_in_another_process():
    with worker("math") as later:
        root, process = later("math", "sqrt", 49), later("os", "getpid")
        assert (root(), process() == os.getpid()) == (7, False)


def test_an_error_is_raised_here_and_later_work_is_still_done():
    with worker("math") as later:
        with pytest.raises(ValueError, match=r"domain|nonnegative"):
            later("math", "sqrt", -1)()
        assert later("os", "getpid")() == os.getpid()


def test_a_worker_that_cannot_start_is_done_without(monkeypatch):
    monkeypatch.setattr(module.sys, "executable", "no such program")
    with worker("math") as later:
        assert later("os", "getpid")() == os.getpid()
