"""Changing a project's text: the value is as asked, and all else is as it was typed."""

import codecs
import json
import random
import re

import pytest
from abutgen import samples
from abutgen.generator import InputError, ProjectText, design_project
from abutgen.generator.project import load_project
from hypothesis import given, settings
from hypothesis import strategies as st
from ruamel.yaml import YAML

BOTH = ("abutments", "both")


def changed(text, key, value):
    path = [int(step) if step.isdecimal() else step for step in key.split(".")]
    return ProjectText(text).with_value(path, value).text


def read_apart(text):
    """By the library alone, with every scalar as text."""
    return YAML(typ="base", pure=True).load(text)


def comments(text):
    return sorted(re.findall(r"(?:^| )(# .*)", text, re.MULTILINE))


@pytest.mark.parametrize(
    ("before", "key", "value", "after"),
    [
        ("a:\n  b: 1 ft     # why\n", "a.b", "9'-4\"", "a:\n  b: 9'-4\"    # why\n"),
        ("a:\n  b:   # why\n  c: 2\n", "a.b", "1", "a:\n  b: 1  # why\n  c: 2\n"),
        ("a:\n  b: 1  # why\n  c: 2\n", "a.b", None, "a:\n  # why\n  c: 2\n"),
        ("a:\n  b: 1  # why\nd: 2", "a.b", "", "# why\nd: 2"),
        ("a:\n  b: 1\n  # c: 5\nd: 2\n", "a.c", "#4 @ 9 in", 'a:\n  b: 1\n  c: "#4 @ 9 in"\n  # c: 5\nd: 2\n'),
        ("a:\n  b:\n    x: 1\n    # y: 2\n", "a.c.d", "7-#7", "a:\n  b:\n    x: 1\n    # y: 2\n  c: {d: 7-#7}\n"),
        ("a: {b: 1,  # why\n    c: 2}\n", "a.b", None, "# why\na: {c: 2}\n"),
        ("a: {b: 1}\n", "a.c", "1,200 kip", 'a: {b: 1, c: "1,200 kip"}\n'),
        ("a:\n- b: 1  # why\n  c: 2\n", "a.0.b", None, "a:\n# why\n- c: 2\n"),
        ("a:\n- b: 1\n", "a.1", {}, "a:\n- b: 1\n- {}\n"),
        ("a:\n  - 1  # first\n  - 2\n", "a", ["3"], "# first\na: [3]\n"),
        ("a: none\n", "a.length", "20 ft", "a: {length: 20 ft}\n"),
        ("a: &x {b: 1}\nc: *x\n", "c.d", "2", "a: &x {b: 1}\nc: {b: 1, d: 2}\n"),
        ("bridge:\n  Clear Width: 1\n", "bridge.clear_width", "2", "bridge:\n  Clear Width: 2\n"),
        ("roadway: {landxml: r.xml}", "roadway.landxml.profile", "P", "roadway: {landxml: {file: r.xml, profile: P}}"),
    ],
)
def test_a_change_is_typed_as_a_person_would(before, key, value, after):
    assert changed(before, key, value) == after


def test_a_json_file_stays_json():
    text = json.dumps(read_apart(samples.text("full-integral-steel")), indent=2)
    text = changed(changed(text, "abutments.B.design.piles", "9"), "bridge.deck", None)
    assert json.loads(text)["abutments"]["B"] == {"design": {"piles": "9"}}
    assert "deck" not in json.loads(text)["bridge"]


def test_what_cannot_be_changed_alone_is_refused():
    with pytest.raises(InputError, match="without changing something else"):
        changed("a: &x {b: 1, c: 2}\nd: {<<: *x, e: 3}\n", "d.b", None)


@settings(max_examples=120, derandomize=True, deadline=None)
@given(
    st.text(st.sampled_from("#:,-[]{}&*!|>'\"“”’%@`?\\ \t\n1a½°\u2028\x07😀"), max_size=12)
    | st.sampled_from(["null", "~"])
)
def test_whatever_is_typed_is_read_back(text):
    project = ProjectText("a:\n  b: x  # one\n  c: {d: x}  # two\n").with_value(("a", "b"), text or "x")
    project, neat = project.with_value(("a", "c", "e"), text), " ".join(text.split())
    found = read_apart(project.text)["a"]
    assert found["c"].get("e", "") == neat == found.get("b", "") * bool(text)
    assert "# one\n" in project.text and "# two\n" in project.text


def places(values, path=()):
    for step, inner in values.items() if isinstance(values, dict) else enumerate(values):
        yield (*path, step), values
        if not isinstance(inner, str):
            yield from places(inner, (*path, step))


@pytest.mark.parametrize("sample", ["curved", "conventional", "nhdot-integral"])
def test_random_edits_keep_every_comment_and_every_other_value(sample):
    rng, project = random.Random(sample), ProjectText.sample(sample)
    said = comments(project.text)
    for number in range(20):
        wanted = read_apart(project.text)
        path, parent = rng.choice(list(places(wanted)))
        value = rng.choice(
            ["2'-6\"", "a, b", ["1 ft", "2 ft"], [{"x": "1"}], {"y": "1.5:1"}, None if len(parent) > 1 else "0"]
        )
        if isinstance(parent, dict) and value and rng.random() < 0.4:
            path = (*path[:-1], f"new{number}")
        parent.pop(path[-1]) if value is None else parent.__setitem__(path[-1], value)
        project = project.with_value(path, value)
        assert read_apart(project.text) == wanted
        assert comments(project.text) == said


@pytest.mark.parametrize(
    ("mark", "encoding"), [(b"", "utf-8"), (codecs.BOM_UTF8, "utf-8"), (codecs.BOM_UTF16_LE, "utf-16-le")]
)
def test_a_file_keeps_its_encoding_and_line_ends(tmp_path, mark, encoding):
    (file := tmp_path / "b.yaml").write_bytes(mark + "a: 1  # 30°\r\nb: 2\r\n".encode(encoding))
    ProjectText.read(file).with_value(["b"], "3").save(file)
    assert file.read_bytes() == mark + "a: 1  # 30°\r\nb: 3\r\n".encode(encoding)
    assert [*tmp_path.iterdir()] == [file]


def test_the_deck_is_read_though_the_rest_is_wrong():
    project = ProjectText(
        changed(
            changed(samples.text("full-integral-steel"), "bridge.deck", "?"), "abutments.B.skew", "10 deg right-ahead"
        )
    )
    deck = project.deck()
    assert (deck["skews"], deck["cross_slopes"], deck["width"], deck["girders"]) == (
        [30, -10],
        [-0.02, -0.02],
        520,
        None,
    )


def test_a_problem_gives_its_place_in_a_list():
    text = changed(
        changed(samples.text("full-integral-steel"), "roadway.profile.1.elevation", "high"), "abutments.both.width", "3"
    )
    with pytest.raises(InputError) as raised:
        design_project("not-there.yaml", text=text)
    assert [each.path for each in raised.value.problems] == [("roadway", "profile", 1, "elevation"), (*BOTH, "width")]


@pytest.mark.parametrize("sample", samples.names())
def test_pinning_all_that_is_offered_keeps_a_sample_sound(sample):
    project, early = ProjectText.sample(sample), []
    before = design_project("b.yaml", text=project.text, early=early.append).overview()["abutments"]["A"]
    assert [(each["complete"], each["abutments"]["A"]["choices"]) for each in early] == [(False, before["choices"])]
    pins = {key: each["pin"] for key, each in before["open"].items() if each["pin"]}
    own = {}
    for key, pin in pins.items():
        if key.startswith("bridge."):
            project = project.with_value(key.split("."), pin)
        elif "." in key:
            own.setdefault(key.split(".")[0], {})[key.split(".")[1]] = pin
        else:
            own[key] = pin
    for key, value in own.items():
        typed = project.values()["abutments"].get("A", {}).get(key)
        project = project.with_value(("abutments", "A", key), typed | value if isinstance(typed, dict) else value)
    after = design_project("b.yaml", text=project.text).overview()
    assert len(pins) > 12 and not after["failures"]
    found = after["abutments"]["A"]["open"]
    assert {key: each["pin"] for key, each in found.items() if key in pins} == {
        key: pins[key] for key in found if key in pins
    }
    assert not any(each["source"] == "default" and each["pin"] for each in found.values())


def test_every_sample_has_a_title_and_is_known_by_its_remark():
    assert sorted(samples.titles()) == samples.names()
    assert [ProjectText.sample(name).origin().name for name in samples.names()] == samples.names()


@pytest.mark.parametrize(
    ("spans", "inches"),
    [
        (["2 @ 62'-6\""], [750, 750]),
        (["85'-110'-85'"], [1020, 1320, 1020]),
        (["85'-6\" - 90 ft", "2 at 40'"], [1026, 1080, 480, 480]),
    ],
)
def test_spans_are_read_as_a_title_sheet_gives_them(spans, inches):
    text = changed(samples.text("full-integral-steel"), "bridge.spans", spans)
    assert load_project("b.yaml", text).project.bridge.spans == tuple(inches)


@pytest.mark.parametrize(
    ("skew", "degrees"), [("20 RA", -20), ("12°30' LHF", 12.5), ("15 deg L.A.", 15), ("10° right hand forward", -10)]
)
def test_a_skew_is_read_as_other_states_write_it(skew, degrees):
    assert (
        ProjectText(changed(samples.text("full-integral-steel"), "bridge.skew", skew)).deck()["skews"] == [degrees] * 2
    )


def test_an_overview_has_the_deck_and_is_ok_only_when_complete():
    early = []
    text = ProjectText.sample("full-integral-steel").text
    final = design_project("b.yaml", text=text, early=early.append).overview()
    assert (early[0]["ok"], final["ok"]) == (False, True)
    assert (final["deck"]["width"], final["deck"]["skews"]) == (43 * 12 + 4, [30, 30])
