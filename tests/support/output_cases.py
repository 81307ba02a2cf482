"""Designs and Models of the sample and of variations on it, made once for the tests of the output files."""

import tempfile
from functools import cache
from pathlib import Path

from abutgen import samples
from abutgen.generator.bridge import design_bridge
from abutgen.generator.build import build_model
from abutgen.generator.project import load_project

TITLE = "Rte. 667 <b>&amp; [red]O'Neil[/red] \\X2\\ “Peña”"

_CASES = {
    "sample": {},
    # Eight piles fail at B, and nothing else is pinned.
    "failing": {
        "title: Rte. 667 over Rte. 11": f"title: {TITLE}",
        "    approach_slab: {length: 20 ft}\n": "    approach_slab: {length: 20 ft}\n"
        "  B:\n    design: {piles: 8}\n    finished_grade: 992.00\n",
    },
    "sloping": {
        "bearing: N 35°10'00\" E": "bearing: S 20°00'00\" W\n    crs: EPSG:2284",
        "{station: 106+00, elevation: 1000.00}": "{station: 106+00, elevation: 1012.00}",
        "{left: -2%, right: -2%}": "{left: 4%, right: -4%}",
        "30 deg left-ahead": "20 deg right-ahead\n  offset: 2 ft",
        "approach_slab: {length: 20 ft}": "approach_slab: none",
    },
}


def fresh_design(case):
    text = samples.text("full-integral-steel")
    for old, new in _CASES[case].items():
        assert old in text
        text = text.replace(old, new, 1)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "bridge.yaml"
        path.write_text(text, encoding="utf-8")
        return design_bridge(load_project(path))


@cache
def _built(case):
    """Building the Model adds to the design's record, so a test never sees the design before that."""
    design = fresh_design(case)
    return design, build_model(design)


def design_of(case):
    return _built(case)[0]


def model_of(case):
    return _built(case)[1]
