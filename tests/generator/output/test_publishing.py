import errno
import hashlib
import json
import os
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from abutgen.generator.output import check_destination, locking, publish, staging
from abutgen.generator.project import InputError
from folders import FIRST, MANIFEST, SECOND, contents, outputs, refused

# The journal and the note, then four old files out and four new ones in, the manifest among them.
MOVES = 10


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


def test_a_sheet_saved_while_the_new_files_are_being_written_is_spared(folder, monkeypatch):
    monkeypatch.setattr(os, "fsync", lambda _: (folder / "sheets/1.dxf").write_bytes(b"edited"))
    with pytest.raises(InputError, match="has been edited"):
        publish(folder, SECOND, False)
    assert outputs(folder) == FIRST | {"sheets/1.dxf": b"edited"}


def test_a_users_drawing_is_not_overwritten_by_a_new_one_of_its_name(folder):
    (folder / "reference").mkdir()
    (folder / "reference/site.dxf").write_bytes(b"mine")
    assert "no record" in refused(folder, lambda: publish(folder, SECOND, False)).message


def test_another_changed_file_is_kept_under_a_new_name_unless_forced(folder, caplog):
    for marks, force in ((b"red", False), (b"blue", False), (b"green", True)):
        (folder / "plans.pdf").write_bytes(marks)
        publish(folder, SECOND, force)
    assert outputs(folder) == SECOND | {"plans-kept-1.pdf": b"red", "plans-kept-2.pdf": b"blue"}
    assert [message.rpartition(" ")[2] for message in caplog.messages] == ["plans-kept-1.pdf.", "plans-kept-2.pdf."]


def test_the_manifest_of_the_first_release_is_still_read(tmp_path):
    (tmp_path / "sheets").mkdir()
    (tmp_path / "sheets/b29014099.dxf").write_bytes(b"")
    digest = "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855"
    (tmp_path / MANIFEST).write_text(json.dumps({"format": 1, "sha256": {"sheets/b29014099.dxf": digest}}))
    publish(tmp_path, SECOND, False)
    assert outputs(tmp_path) == SECOND


@pytest.mark.parametrize("name", ["../a.dxf", "/a.dxf", "a\\b.dxf", "a:b.dxf", "sheets/CON.dxf", "nul", "a.", "a\nb"])
def test_no_output_has_a_name_that_windows_would_take_for_something_else(tmp_path, name):
    with pytest.raises(ValueError, match="not names"):
        publish(tmp_path, {name: b""}, False)


def test_publishing_from_another_thread(folder):
    with ThreadPoolExecutor(1) as pool:
        pool.submit(publish, folder, SECOND, False).result()
    assert outputs(folder) == SECOND


def test_a_file_that_the_disk_really_refuses(folder):
    resource = pytest.importorskip("resource")
    before = resource.getrlimit(resource.RLIMIT_FSIZE)

    def limited():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, before[1]))
        try:
            publish(folder, SECOND | {"model.ifc": bytes(200_000)}, False)
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, before)

    assert "no file as large" in refused(folder, limited).message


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


def test_two_runs_cannot_write_at_once(folder, monkeypatch):
    monkeypatch.setattr(locking, "_PAUSE", 0)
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
