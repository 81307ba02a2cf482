import errno
import hashlib
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from abutgen.generator.output import check_destination, publish, staging
from abutgen.generator.project import InputError

MANIFEST = ".abutgen-manifest.json"
FIRST = {"sheets/1.dxf": b"one", "sheets/2.dxf": b"two", "plans.pdf": b"plans", "same.csv": b"same"}
SECOND = {"sheets/1.dxf": b"ONE", "reference/site.dxf": b"SITE", "plans.pdf": b"PLANS", "same.csv": b"same"}
# The journal and the note, then four old files out and four new ones in, the manifest among them.
MOVES = 10


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def outputs(folder):
    return {name: data for name, data in contents(folder).items() if name != MANIFEST}


def refused(folder, action):
    """The one problem that `action` raises, having left `folder` as it was."""
    before = contents(folder), set(folder.rglob("*"))
    with pytest.raises(InputError) as refusal:
        action()
    assert (contents(folder), set(folder.rglob("*"))) == before
    [problem] = refusal.value.problems
    return problem


def killed_while_publishing(folder, move):
    script = f"""
import itertools, os, sys
from abutgen.generator.output import publish
moves, replace = itertools.count(), os.replace
os.replace = lambda *paths: os._exit(9) if next(moves) == {move} else replace(*paths)
publish(sys.argv[1], {SECOND!r}, False)
"""
    assert subprocess.run([sys.executable, "-c", script, str(folder)], check=False).returncode == 9


@pytest.fixture
def folder(tmp_path):
    publish(tmp_path / "job" / "out", FIRST, False)
    return tmp_path / "job" / "out"


def test_first_run_writes_the_files_and_a_manifest_that_depends_on_nothing_else(folder, tmp_path):
    assert outputs(folder) == FIRST
    assert json.loads(contents(folder)[MANIFEST])["sha256"]["sheets/1.dxf"] == hashlib.sha256(b"one").hexdigest()
    publish(tmp_path / "other", dict(reversed(FIRST.items())), False)
    assert contents(tmp_path / "other") == contents(folder)


def test_checking_leaves_nothing_behind(tmp_path):
    check_destination(tmp_path / "new" / "out", False)
    check_destination(tmp_path, False)
    assert list(tmp_path.iterdir()) == []


def test_next_run_drops_stale_sheets_and_keeps_the_users_files(folder):
    mine = {"sheets/mine.dxf": b"mine", "notes.txt": b"notes"}
    for name, data in mine.items():
        (folder / name).write_bytes(data)
    check_destination(folder, False)
    publish(folder, SECOND, False)
    assert outputs(folder) == SECOND | mine


def test_a_changed_file_that_is_no_longer_made_is_kept(folder):
    (folder / "same.csv").write_bytes(b"priced")
    publish(folder, {"plans.pdf": b"x"}, False)
    assert outputs(folder) == {"plans.pdf": b"x", "same.csv": b"priced"}
    assert not (folder / "sheets").exists()


@pytest.mark.parametrize("sheet", ["sheets/1.dxf", "sheets/2.dxf"], ids=["overwritten", "removed"])
def test_an_edited_sheet_stops_the_run_unless_forced(folder, sheet):
    (folder / sheet).write_bytes(b"edited")
    for action in (lambda: check_destination(folder, False), lambda: publish(folder, SECOND, False)):
        problem = refused(folder, action)
        assert Path(problem.file) == folder / sheet
        assert "-o" in problem.remedy
        assert "--force" in problem.remedy
    check_destination(folder, True)
    publish(folder, SECOND, True)
    assert outputs(folder) == SECOND


@pytest.mark.parametrize("damage", [None, b"", b"\xff\xfe{", b"[]", b'{"format": 1, "sha256": 3}'])
def test_without_a_manifest_only_identical_sheets_are_vouched_for(folder, damage):
    (folder / MANIFEST).unlink()
    if damage is not None:
        (folder / MANIFEST).write_bytes(damage)
    assert "no record" in refused(folder, lambda: publish(folder, SECOND, False)).message
    publish(folder, FIRST | {"plans.pdf": b"new"}, False)
    assert (folder / "plans.pdf").read_bytes() == b"new"


def test_manifest_paths_that_leave_the_folder_are_ignored(folder):
    outside = folder.parent / "theirs.dxf"
    outside.write_bytes(b"theirs")
    names = ["../theirs.dxf", "..\\theirs.dxf", "sheets/../../theirs.dxf", str(outside), "a\0.dxf", ""]
    if sys.platform != "win32":
        (folder / "link").symlink_to(folder.parent)
        names.append("link/theirs.dxf")
    digests = dict.fromkeys(names, hashlib.sha256(b"theirs").hexdigest())
    (folder / MANIFEST).write_text(json.dumps({"format": 1, "sha256": digests}))
    publish(folder, SECOND, True)
    assert outside.read_bytes() == b"theirs"


def test_a_file_open_in_another_program_is_named(folder, monkeypatch):
    replace = os.replace

    def as_on_windows(source, target):
        if Path(source) in (folder / "plans.pdf", folder / "same.csv"):
            raise PermissionError(errno.EACCES, "in use by another process", str(source), None, str(target))
        replace(source, target)

    monkeypatch.setattr(os, "replace", as_on_windows)
    assert "Close plans.pdf" in refused(folder, lambda: publish(folder, SECOND, True)).remedy
    publish(folder, FIRST | {"sheets/1.dxf": b"open files that do not change are no obstacle"}, False)


@pytest.mark.parametrize("move", range(MOVES))
def test_a_failure_at_any_step_is_rolled_back(folder, monkeypatch, move):
    moves, replace = iter(range(99)), os.replace

    def failing(source, target):
        if next(moves) == move:
            raise OSError(errno.ENOSPC, "No space left on device")
        replace(source, target)

    monkeypatch.setattr(os, "replace", failing)
    assert refused(folder, lambda: publish(folder, SECOND, False)).message == "the disk is full"


def test_an_interrupted_first_run_leaves_no_folder(tmp_path, monkeypatch):
    def interrupt(_):
        raise KeyboardInterrupt

    monkeypatch.setattr(os, "fsync", interrupt)
    with pytest.raises(KeyboardInterrupt):
        publish(tmp_path / "job" / "out", FIRST, False)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("move", [0, 3, MOVES - 1])
def test_the_run_after_a_kill_restores_the_earlier_output(folder, move):
    before = contents(folder)
    killed_while_publishing(folder, move)
    check_destination(folder, False)
    assert contents(folder) == before


def test_recovery_spares_a_sheet_edited_since_the_kill(folder):
    killed_while_publishing(folder, MOVES - 1)
    (folder / "sheets/1.dxf").write_bytes(b"edited")
    with pytest.raises(InputError, match="has been edited"):
        publish(folder, SECOND, False)
    assert outputs(folder) == FIRST | {"sheets/1.dxf": b"edited"}


def test_two_runs_cannot_write_at_once(folder):
    with staging.staged(folder), pytest.raises(InputError, match="another abutgen run"):
        publish(folder, SECOND, False)
    assert outputs(folder) == FIRST


@pytest.mark.parametrize("name", ["plans.pdf", "plans.pdf/below"])
def test_a_file_is_not_an_output_folder(folder, name):
    assert "is a file" in refused(folder, lambda: check_destination(folder / name, True)).message
    assert "is a file" in refused(folder, lambda: publish(folder / name, FIRST, True)).message


def test_things_in_the_way_are_named_even_when_forced(folder):
    (folder / "plans.pdf").chmod(0o444)
    assert refused(folder, lambda: publish(folder, SECOND, True)).message == "is read-only"
    shutil.rmtree(folder / "sheets")
    (folder / "sheets").write_bytes(b"a file")
    assert "a folder must go" in refused(folder, lambda: publish(folder, FIRST, True)).message


@pytest.mark.parametrize(("name", "said"), [(".", "cannot be written to"), ("new", "cannot be made")])
def test_an_unwritable_folder(folder, monkeypatch, name, said):
    def denied(path, *_, **__):
        raise PermissionError(errno.EACCES, "Access is denied", str(path))

    monkeypatch.setattr(Path, "mkdir", denied)
    assert said in refused(folder, lambda: check_destination(folder / name, False)).message
