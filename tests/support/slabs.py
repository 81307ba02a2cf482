"""Samples whose approach slabs or bearings are designed."""

from abutgen.details import units
from abutgen.generator.bridge import design_bridge
from abutgen.generator.project import load_project
from random_bridges import project_file

SLAB = {"abutments.both.approach_slab": {"length": "20 ft", "design": "yes"}}
PADS = {"abutments.both.bearings": {"type": "elastomeric"}}


def bridge(folder, sample, *changes):
    merged = {key: value for each in changes for key, value in each.items()}
    return design_bridge(load_project(project_file(folder, sample, **merged)))


def figures(end):
    """Each in the unit that the report prints."""
    return {key: units.to(entry.value, entry.unit) for key, entry in end.calculation.values.items()}


def failed(end):
    return {check.id for check in end.calculation.failures}
