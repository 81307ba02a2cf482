import errno

import pytest
from abutgen.generator.output import drafted
from folders import FIRST, outputs, refused
from windows import held


def rewrite(path, error=None):
    with drafted(path, "give another name with -o") as draft:
        draft.write_bytes(b"new")
        if error:
            raise error


def test_the_file_is_replaced_and_a_killed_runs_draft_goes(folder):
    (folder / ".same.csv.abutgen-draft").write_bytes(b"half")
    rewrite(folder / "same.csv")
    assert outputs(folder) == FIRST | {"same.csv": b"new"}


@pytest.mark.parametrize("name", ["same.csv", "new.csv"])
def test_a_full_disk_leaves_no_part_of_a_file(folder, name):
    assert refused(folder, lambda: rewrite(folder / name, OSError(errno.ENOSPC, ""))).message == "the disk is full"


def test_what_is_in_the_way_is_named(folder):
    with held(path := folder / "same.csv"):
        assert "Close same.csv" in refused(folder, lambda: rewrite(path)).remedy
    path.chmod(0o444)
    assert refused(folder, lambda: rewrite(path)).message == "is read-only"
    assert refused(folder, lambda: rewrite(folder / "sheets")).message == "is not a file"
