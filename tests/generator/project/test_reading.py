import codecs
import json
import random

import pytest
from abutgen.generator.project import InputError, load_project
from ruamel.yaml import YAML


@pytest.mark.parametrize(
    "encode",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
        lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
        lambda text: text.encode("utf-16-le"),
        lambda text: text.replace("'", "’").replace('"', "”").encode("cp1252"),
        lambda text: text.encode() + "# 30° skew\n".encode("cp1252"),
        lambda text: text.encode().replace(b"35\xc2\xb010'", b"35\xc2\xb010\x92"),
        lambda text: text.replace("\n", "\r").encode(),
        lambda text: text.replace("  ", "\u00a0\u00a0").encode(),
        lambda text: text.replace(": ", ":\t").replace("\n", "\t\n").encode(),
        lambda text: f"---\n{text}...\n".encode(),
        lambda text: json.dumps(YAML(typ="safe", pure=True).load(text), default=str, indent="\t").encode(),
    ],
)
def test_however_it_was_saved(load, encode):
    assert load(encode=encode).project == load().project


@pytest.mark.parametrize("text", ["0667", "no", "4:12", "1e3", "Bridge#4", "“Old”  Mill ½ & Co.", r"\P{a} %%c"])
def test_free_text_stays_as_typed(load, text):
    assert load({"Rte. 667 over Rte. 11": text}).project.project.title == text


@pytest.mark.parametrize("text", ["Bridge #4", "Bridge # 4", "#4 Bridge", "Bridge #A", "&Co Bridge", "!New Bridge"])
def test_no_part_of_a_title_vanishes(load, problem, text):
    found = problem({"Rte. 667 over Rte. 11": text})
    assert (found.line, found.key) == (7, "project.title")
    assert "quotes" in found.remedy
    assert load({"Rte. 667 over Rte. 11": f"'{text}'"}).project.project.title == text


@pytest.mark.parametrize(
    ("typed", "line"),
    [
        ("\n      backwall_stirrups: #4 @ 12 in", 66),
        ("\n      backwall_stirrups: # 4 @ 12 in", 66),
        ("\n      backwall_stirrups:\n        #4 @ 12 in", 66),
        ("\n      backwall_bars: 7 #7", 66),
        ("\n      backwall_bars: 7 - #7", 66),
        ("{piles: 9, backwall_stirrups: #4 @ 12 in}", 65),
        ("{backwall_bars: 7 #7, piles: 9}\n  A: {}", 65),
        ("{piles: 9,\n      backwall_stirrups: #4 @ 12 in,\n      studs: 8}", 66),
        ("{backwall_stirrups: #4 @ 12 in\n      }", 65),
    ],
)
@pytest.mark.parametrize("inherited", ["", "design: {backwall_stirrups: No. 5 @ 9 in}"])
def test_a_bar_is_never_taken_for_a_comment(problem, typed, line, inherited):
    found = problem({"type: auto": inherited}, add=f"  B:\n    design: {typed}\n")
    assert found.line == line
    assert "comment" in found.message


def test_real_comments_are_comments(load):
    pins = "    design:  #mine\n      backwall_bars: 7-#7 #8 was too heavy\n      piles: # later\n"
    project = load({"8.5 in": "8.5 in #1 choice", "Rte. 11": "Rte. 11 # renamed"}, add=pins).project
    assert (project.project.title, str(project.abutments.A.design.backwall_bars)) == ("Rte. 667 over Rte. 11", "7-#7")


def test_one_end_can_refer_to_the_other(load):
    ends = load({"  both:": "  A: &same"}, add="  B:\n    <<: *same\n    width: 3 ft\n").project.abutments
    assert (ends.A.width, ends.B.width, ends.B.reactions.dead) == (30, 36, 604)


@pytest.mark.parametrize(
    ("typed", "line", "said"),
    [
        ("\tdeck: 8.5 in", 34, "indented with a tab"),
        ("   deck: 8.5 in", 34, "not indented like"),
        ("  deck:8.5 in", 34, "no space after the colon"),
        ("  deck = 8.5 in", 34, "no colon"),
        ("  deck: about: 8.5 in", 34, "holds a colon"),
        ("  deck: [8.5 in", 34, "not closed"),
        ("  deck: 8.5 in\n  deck: 9 in", 35, "given twice, here and on line 34"),
        ("  deck: 8.5\x07 in", 34, "U+0007"),
        ("  deck: &loop [*loop]", 34, "reference"),
        ("  deck: " + "[" * 100, 34, "nested"),
        ("  deck: 8.5 in\n---", 36, "second document"),
    ],
)
def test_broken_yaml_is_explained(problem, typed, line, said):
    found = problem({"  deck: 8.5 in": typed}, encode=lambda text: text.replace("---\n ", "---\nx:\n ").encode())
    assert found.line == line
    assert said in found.message


def test_references_cannot_multiply_without_end(problem):
    levels = "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12))
    assert "20,000 values" in problem(add=f"a0: &a0 [x]\n{levels}").message


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (b"", "is empty"),
        (b"# nothing yet\n", "is empty"),
        (b"- a list\n", "no `key: value` lines"),
        (b"PK\x03\x04", "not a plain text file"),
        (bytes(range(256)), "not a plain text file"),
        (b"#" * 300_000, "over 256 KB"),
    ],
    ids=["empty", "comment", "list", "docx", "binary", "huge"],
)
def test_not_a_project_file(problem, content, said):
    assert said in problem(encode=lambda _: content).message


def test_missing_file_and_folder(tmp_path):
    (tmp_path / "bridge.yaml.txt").touch()
    with pytest.raises(InputError, match=r"no such file\. Did you mean .*bridge\.yaml\.txt"):
        load_project(tmp_path / "bridge.yaml")
    with pytest.raises(InputError, match="is a folder"):
        load_project(tmp_path)


def test_slips_of_the_keyboard_never_give_a_traceback(load, sample):
    dice = random.Random(1)
    for _ in range(100):
        at = dice.randrange(len(sample))
        slipped = sample[:at] + dice.choice([*"#:{}[],-'\"\n \t*&!%|>?0", ""]) + sample[at + dice.choice([0, 1, 9]) :]
        try:
            load({sample: slipped})
        except InputError as refusal:
            assert all(each.line and each.remedy for each in refusal.problems)
