"""Bridges on stems for tests: a sample with some keys changed, each designed and built once in a process."""

import json
import tempfile
from functools import cache

from abutgen.generator.bridge import design_bridge
from abutgen.generator.build import build_model
from abutgen.generator.project import load_project
from random_bridges import project_file

SEMI, CONCRETE, EXTENSION = "semi-integral-steel", "semi-integral-concrete", "deck-extension"
SQUARE = {"bridge.skew": "0 deg", "abutments.both.type": "semi-integral"}  # which `auto` would make full integral


def designed(sample, **overrides):
    with tempfile.TemporaryDirectory() as folder:
        return design_bridge(load_project(project_file(folder, sample, **overrides)))


@cache
def _made(sample, overrides):
    design = designed(sample, **json.loads(overrides))
    return design, build_model(design)


def made(sample, **overrides):
    """The design, with the checks measured on the model; and the model."""
    return _made(sample, json.dumps(overrides))
