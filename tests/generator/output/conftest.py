import pytest
from abutgen.generator.output import publish
from folders import FIRST


@pytest.fixture
def folder(tmp_path):
    publish(tmp_path / "job" / "out", FIRST, False)
    return tmp_path / "job" / "out"
