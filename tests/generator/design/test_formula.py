import math
import re

import pytest
from abutgen.details import units
from abutgen.generator.design.code import concrete, steel
from abutgen.generator.design.formula import figure
from abutgen.generator.design.record import Step

CALCULATOR = {
    "sqrt": math.sqrt,
    "floor": math.floor,
    "π": math.pi,
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
    "cot": lambda degrees: math.tan(math.radians(90 - degrees)),
}


def by_calculator(line):
    line = re.sub(r"√([\d.]+)", r"√(\1)", line)
    for sign, typed in {"√": "sqrt", "×": "*", "−": "-", "<sup>": "**(", "</sup>": ")"}.items():
        line = line.replace(sign, typed)
    return eval(line, dict(CALCULATOR))


@pytest.mark.parametrize(
    "changes",
    [{}, {"abutments.A.approach_slab": "none", "bridge.girders.count": "8", "bridge.width": "71'-4\""}],
    ids=["sample", "wide, with surcharge"],
)
def test_every_substituted_line_gives_its_result(design, changes):
    sections = design(changes).calculation.sections
    steps = [entry for section in sections for entry in section.entries if isinstance(entry, Step)]
    assert len(steps) > 200
    for step in steps:
        assert by_calculator(step.written[1]) == pytest.approx(units.to(step.value, step.unit), rel=0.002), step.label


def test_symbols_and_numbers():
    assert concrete.block_depth.written({"A_s": 2.64, "f_y": 60, "fc": 4, "b": 58}) == (
        "A<sub>s</sub> × f<sub>y</sub> / (0.85 × f′<sub>c</sub> × b)",
        "2.64 × 60 / (0.85 × 4 × 58)",
    )


def test_only_the_branch_that_applies_is_shown_with_its_reason():
    assert steel.buckling_stress.written({"lambda_": 3, "F_y": 50}) == (
        "0.88 × F<sub>y</sub> / λ, since λ &gt; 2.25",
        "0.88 × 50 / 3",
    )


@pytest.mark.parametrize(
    ("value", "text"), [(0, "0"), (6.5e-6, "0.0000065"), (218.84, "218.8"), (29000, "29000"), (-1.5, "−1.5")]
)
def test_figures(value, text):
    assert figure(value) == text
