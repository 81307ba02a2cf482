"""A run that is stopped at any moment of publishing."""

import os
import shutil
import signal

import pytest
from abutgen.generator.cli import main
from abutgen.generator.output import check_destination, publish, restore
from abutgen.generator.project import InputError
from click.testing import CliRunner
from folders import FIRST, MANIFEST, SECOND, contents, outputs
from sharing import new_folder, shared
from stopping import stopped
from windows import held

pytestmark = pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
NOTE = "ABUTGEN-UNFINISHED.txt"


def visible(folder):
    return {name: data for name, data in contents(folder).items() if not name.startswith(".")}


@shared
def killed():
    publish(folder := new_folder() / "out", FIRST, False)
    return stopped(folder, signal.SIGKILL)


@pytest.fixture
def half(tmp_path):
    """Killed with the new sheet in place, and the new plans not."""
    found = next(each for each in killed() if visible(each).get("sheets/1.dxf") == b"ONE")
    assert "plans.pdf" not in visible(found)
    return shutil.copytree(found, tmp_path / "out")


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_request_to_stop_leaves_all_the_old_files_or_all_the_new_and_nothing_else(folder, number):
    left = [outputs(each) for each in stopped(folder, number)]
    assert left.count(FIRST) > 30 and left.count(SECOND) > 5
    assert left.count(FIRST) + left.count(SECOND) == len(left)


def test_a_kill_never_mixes_two_runs_and_a_folder_that_lacks_files_says_so():
    left = [visible(each) for each in killed()]
    for files in left:
        said = files.pop(NOTE, None)
        assert files.items() <= FIRST.items() or files.items() <= SECOND.items()
        assert said or files in (FIRST, SECOND)
    assert any(files not in (FIRST, SECOND) for files in left)


def test_the_next_run_after_any_kill_finds_the_output_whole(tmp_path, caplog):
    for each in killed():
        caplog.clear()
        whole = visible(each).keys() - {NOTE} == SECOND.keys() and not (each / ".abutgen-work/journal.json").exists()
        check_destination(copy := shutil.copytree(each, tmp_path / each.name), False)
        assert outputs(copy) == (SECOND if whole else FIRST) and (copy / MANIFEST).exists()
        assert ("has been put back" in caplog.text) == (each / ".abutgen-work/journal.json").exists()


def test_a_second_kill_while_mending_loses_nothing(half):
    for each in stopped(half, signal.SIGKILL):
        check_destination(each, False)
        assert outputs(each) in (FIRST, SECOND)


def test_mending_spares_a_sheet_edited_since_the_kill(half):
    (half / "sheets/1.dxf").write_bytes(b"edited")
    with pytest.raises(InputError, match="has been edited"):
        publish(half, SECOND, False)
    assert outputs(half) == FIRST | {"sheets/1.dxf": b"edited"}


def test_mending_waits_for_a_sheet_that_is_open(half):
    with held(half / "sheets/1.dxf"), pytest.raises(InputError, match=r"do not delete that\. Close 1\.dxf"):
        restore(half)
    restore(half)
    assert outputs(half) == FIRST


@pytest.mark.parametrize("path", ["..", ".", "sheets", "sheets/1.dxf"])
def test_check_mends_a_folder_before_it_reads_it(half, path):
    assert "has been put back" in CliRunner().invoke(main, ["check", str(half / path)]).stderr
    assert outputs(half) == FIRST
