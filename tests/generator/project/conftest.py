import pytest
from abutgen import samples
from abutgen.generator.project import InputError, load_project


@pytest.fixture
def sample():
    return samples.text("full-integral-steel")


@pytest.fixture
def load(tmp_path, sample):
    """Load the sample with `changes` made to its text, and `add` after its last line, line 63, inside `both`."""

    def load(changes=None, add="", encode=str.encode):
        text = sample
        for old, new in (changes or {}).items():
            assert old in text
            text = text.replace(old, new, 1)
        path = tmp_path / "bridge.yaml"
        path.write_bytes(encode(text + add))
        return load_project(path)

    return load


@pytest.fixture
def problems(load):
    def problems(*args, **kwargs):
        with pytest.raises(InputError) as refusal:
            load(*args, **kwargs)
        return refusal.value.problems

    return problems


@pytest.fixture
def problem(problems):
    def problem(*args, **kwargs):
        [only] = problems(*args, **kwargs)
        return only

    return problem
