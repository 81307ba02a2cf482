import json
import re
from pathlib import Path

import pytest
from abutgen import samples
from abutgen.generator.project import project_schema
from abutgen.generator.project.starter import starter


def keys(schema):
    for name, key in schema.get("properties", {}).items():
        yield name, key
        for inner in (key, key.get("items", {}), *key.get("anyOf", ())):
            yield from keys(inner)


@pytest.mark.parametrize("name", samples.names())
def test_starter_loads_to_the_same_project_as_its_sample(load, sample, name):
    assert load({sample: starter(name)}).project == load({sample: samples.text(name)}).project


def test_every_optional_key_of_the_starter_works_once_uncommented(load, sample):
    file = load({sample: re.sub(r"(?m)^( +)# ", r"\1", starter("full-integral-steel"))})
    ends = file.project.abutments
    assert (ends.A.footing.height, ends.A.design.bolt, ends.B.foundation.length) == (36, 1.25, 600)
    assert file.warnings == ()


def test_unknown_sample():
    with pytest.raises(KeyError):
        samples.text("../pyproject")


def test_schema_describes_the_file_as_typed():
    schema = json.loads(json.dumps(project_schema()))
    assert schema["required"] == ["project", "roadway", "bridge", "abutments"]
    ends = schema["properties"]["abutments"]["properties"]
    assert list(ends) == ["both", "A", "B"]
    foundation = ends["B"]["properties"]["foundation"]
    assert "required" not in foundation
    assert foundation["additionalProperties"] is False
    assert "yield" in foundation["properties"]
    assert all(key["description"] for _, key in keys(schema))


def test_the_reference_page_lists_every_key():
    docs = Path(__file__).parents[3] / "docs"
    page = "".join((docs / name).read_text(encoding="utf-8") for name in ("project-file.md", "reactions.md"))
    assert {name for name, _ in keys(project_schema()) if not re.search(rf"[`.]{name}[`.]", page)} == set()
