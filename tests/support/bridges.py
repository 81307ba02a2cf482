"""Bridges for tests: the sample with some keys changed, and realistic random ones."""

from abutgen.details.model import Model
from abutgen.generator.bridge import BridgeDesign, design_bridge
from abutgen.generator.build import build_model
from abutgen.generator.project import load_project
from random_bridges import project_file, random_bridge

__all__ = ["PCBT", "built", "designed", "project_file", "random_bridge"]

PCBT = {"type": "concrete", "section": "PCBT-53", "count": "5", "spacing": "9'-4\"", "bolster": "2 in"}


def designed(tmp_path, **overrides) -> BridgeDesign:
    return design_bridge(load_project(project_file(tmp_path, **overrides)))


def built(tmp_path, **overrides) -> Model:
    return build_model(designed(tmp_path, **overrides))
