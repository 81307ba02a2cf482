"""The limits that docs/project-file.md states, and seeded bad input."""

import pytest
from abutgen.generator.agencies import office_profile
from abutgen.generator.checking.layer_map import read_layer_map
from abutgen.generator.checking.sign_offs import read_sign_offs
from abutgen.generator.project import InputError, load_project
from fuzz import ROAD, attempt
from random_bridges import project_file

REPEATS = "a0: &a0 [x]\n" + "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12))
CHAIN = "a0: &a0 [x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}]\n" for n in range(1, 30))


@pytest.mark.parametrize("read", [load_project, office_profile, read_layer_map, read_sign_offs])
@pytest.mark.parametrize(
    ("text", "said"),
    [
        pytest.param("#" * 263_000, "over 256 KB", id="size"),
        pytest.param("a: " + "[" * 25 + "]" * 25, "nested more than 20 deep", id="nesting"),
        pytest.param(CHAIN, "nested more than 20 deep", id="nesting by aliases"),
        pytest.param(REPEATS, "more than 20,000 values", id="aliases"),
        pytest.param("".join(f"k{n}: 1\n" for n in range(501)), "over 500 keys", id="keys"),
        pytest.param("a: " + "x" * 10_001, "over 10,000 characters", id="text"),
    ],
)
def test_every_yaml_file_has_the_same_limits(tmp_path, read, text, said):
    (path := tmp_path / "typed.yaml").write_text(text)
    with pytest.raises(InputError, match=said):
        read(path)


def test_a_hundred_mistakes_are_listed_and_the_rest_counted(problems):
    found = problems(add="".join(f"k{n}: 1\n" for n in range(130)))
    assert (len(found), found[-1].message) == (101, "there are 30 more mistakes")


def test_too_many_utilities(problem):
    pipes = ", ".join(["{name: gas, diameter: 4 in, offset: 4 ft, depth: 3 ft}"] * 101)
    assert problem({"  deck:": f"  utilities: [{pipes}]\n  deck:"}).remedy == "Give at most 100"


@pytest.mark.parametrize(
    ("piece", "times", "said"), [("><a", 60, "nest over 50 deep"), (" ", 23_000_000, "over 20 MB")]
)
def test_landxml_that_never_ends(tmp_path, piece, times, said):
    (tmp_path / "road.xml").write_text(ROAD.replace("<Units>", f"<Surfaces{piece * times}"))
    keys = {"roadway.alignment": None, "roadway.profile": None, "roadway.landxml": "road.xml"}
    with pytest.raises(InputError, match=said):
        load_project(project_file(tmp_path, **keys))


@pytest.mark.parametrize(
    ("target", "cases"),
    [("values", 300), ("yaml", 15), ("others", 15), ("csv", 8), ("xlsx", 5), ("landxml", 8), ("keys", 8)],
)
def test_bad_input_is_read_or_refused_with_a_remedy(target, cases):
    results = [attempt(target, seed) for seed in range(cases)]
    assert [each.about for each in results if each.ending not in ("read", "refused")] == []
