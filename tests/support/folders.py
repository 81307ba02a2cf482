"""Two small runs' worth of files, and ways to see what became of an output folder."""

import pytest
from abutgen.generator.project import InputError

MANIFEST = ".abutgen-manifest.json"
FIRST = {"sheets/1.dxf": b"one", "sheets/2.dxf": b"two", "plans.pdf": b"plans", "same.csv": b"same"}
SECOND = {"sheets/1.dxf": b"ONE", "reference/site.dxf": b"SITE", "plans.pdf": b"PLANS", "same.csv": b"same"}


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def outputs(folder):
    return {name: data for name, data in contents(folder).items() if name != MANIFEST}


def refusals(folder, action):
    """The problems that `action` raises, having left `folder` as it was."""
    before = contents(folder), set(folder.rglob("*"))
    with pytest.raises(InputError) as refusal:
        action()
    assert (contents(folder), set(folder.rglob("*"))) == before
    return refusal.value.problems


def refused(folder, action):
    [problem] = refusals(folder, action)
    return problem
