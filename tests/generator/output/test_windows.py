"""What Windows would refuse. Its errors are simulated."""

import errno
from pathlib import Path

import pytest
from abutgen.generator.output import check_destination, disk, publish
from folders import FIRST, MANIFEST, SECOND, outputs, refusals, refused
from windows import failure, held


def publish_while_held(folder, names, force=False, **how):
    with held(*(folder / name for name in names), **how):
        publish(folder, SECOND, force)


@pytest.mark.parametrize("sharing", ["read", "none", "range"])
@pytest.mark.parametrize("name", ["sheets/1.dxf", "sheets/2.dxf", "plans.pdf", MANIFEST])
@pytest.mark.parametrize("force", [False, True])
def test_a_file_that_is_open_is_named_and_nothing_changes(folder, name, sharing, force):
    problem = refused(folder, lambda: publish_while_held(folder, [name], force, sharing=sharing))
    assert Path(problem.file) == folder / name and f"Close {Path(name).name} in" in problem.remedy


def test_every_open_file_that_must_change_is_named_at_once(folder):
    problems = refusals(folder, lambda: publish_while_held(folder, ["sheets/2.dxf", "plans.pdf", "same.csv"]))
    assert [Path(each.file).name for each in problems] == ["2.dxf", "plans.pdf"]


def test_an_open_file_that_does_not_change_is_no_obstacle(folder):
    publish_while_held(folder, ["same.csv"])
    assert outputs(folder) == SECOND


@pytest.mark.parametrize("name", ["plans.pdf", ".abutgen-work/journal.json", "ABUTGEN-UNFINISHED.txt"])
def test_a_virus_scanner_is_waited_for(folder, name):
    publish_while_held(folder, [name], tries=3)
    assert outputs(folder) == SECOND


def test_the_lock_and_backup_files_of_cad_stay(folder):
    theirs = dict.fromkeys(("sheets/2.dwl", "sheets/2.bak", "sheets/2.dgn", "~$same.csv"), b"theirs")
    for name, data in theirs.items():
        (folder / name).write_bytes(data)
    publish_while_held(folder, theirs, force=True, sharing="none")
    assert outputs(folder) == SECOND | theirs


@pytest.mark.parametrize("name", ["CON", "nul.x/out", "out.", "out ", "a?b"])
def test_a_folder_name_that_windows_forbids(folder, monkeypatch, name):
    monkeypatch.setattr(disk, "WINDOWS", True)
    assert "does not allow" in refused(folder, lambda: check_destination(folder / name, False)).message


@pytest.mark.parametrize(
    ("number", "code", "length", "said"),
    [
        (errno.ENOSPC, 112, 9, "the disk is full"),
        (errno.EINVAL, 1295, 9, "your share of the disk is full"),
        (errno.ENOENT, 3, 260, "the path is too long"),
        (errno.EINVAL, 64, 9, "the folder cannot be written to (as Windows says)"),
    ],
)
def test_a_refusal_to_write_is_put_in_words(folder, monkeypatch, number, code, length, said):
    def write(path, _):
        raise failure(number, (code, "as Windows says"), path.with_name("x" * length))

    monkeypatch.setattr(disk, "WINDOWS", True)
    monkeypatch.setattr(disk, "write", write)
    assert refused(folder, lambda: publish(folder, SECOND, False)).message == said
    assert outputs(folder) == FIRST
