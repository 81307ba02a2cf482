import pytest
from abutgen.generator.project import Block, InputError, load_document
from abutgen.generator.project.quantities import PositiveLength, Size, Stress


class Concrete(Block):
    strength: Stress
    cover: PositiveLength


class Profile(Block):
    note: str
    sizes: tuple[Size, ...]
    concrete: dict[str, Concrete]


@pytest.fixture
def layered(tmp_path):
    def layered(office):
        (tmp_path / "base.yaml").write_text(
            "note: Plain\nsizes: [No. 4, '#5']\nconcrete:\n  footing:\n    strength: 3 ksi\n    cover: 3 in\n"
        )
        (tmp_path / "office.yaml").write_text(office)
        return load_document(Profile, tmp_path / "base.yaml", tmp_path / "office.yaml")

    return layered


def test_a_later_file_overrides_key_by_key_and_replaces_lists(layered, tmp_path):
    document = layered("sizes: [No. 6]\nconcrete:\n  footing: {cover: 2 in}\n")
    assert document.value.concrete["footing"] == Concrete(strength=3, cover=2)
    assert [size.number for size in document.value.sizes] == [6]
    places = [document.problem(f"concrete.footing.{key}", "", "") for key in ("strength", "cover", "absent")]
    base, office = str(tmp_path / "base.yaml"), str(tmp_path / "office.yaml")
    assert [(place.file, place.line) for place in places] == [(base, 5), (office, 3), (office, 3)]


def test_mistakes_point_into_the_file_that_has_them(layered, tmp_path):
    with pytest.raises(InputError) as refusal:
        layered("note: Use #4 bars\nconcrete:\n  footing:\n    covr: 2 in\n    strength: 4\n")
    assert str(refusal.value).replace(str(tmp_path / "office.yaml"), "").splitlines()[1:] == [
        ":4: concrete.footing.covr: is not a known key here. Did you mean `cover`?",
        ":5: concrete.footing.strength: `4` has no unit. Type it like 50 ksi, 4000 psi, 16 ksf or 250 psf.",
    ]
    assert "`#4 bars` would be lost" in refusal.value.problems[0].message
