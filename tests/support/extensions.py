"""A deck extension by itself, from the sample with some keys changed."""

import json

from abutgen import samples
from abutgen.generator.agencies import load_agency
from abutgen.generator.design.deck_extension import design_extension, seat_lines
from abutgen.generator.design.record import Calculation
from abutgen.generator.design.site import Site
from abutgen.generator.design.stem.seating import Seating
from abutgen.generator.project import load_project
from ruamel.yaml import YAML


def sample_file(folder, sample, **changes):
    tree = YAML(typ="base").load(samples.text(sample))
    for dotted, value in changes.items():
        *parents, key = dotted.split(".")
        block = tree
        for parent in parents:
            block = block.setdefault(parent, {})
        block[key] = value
    (path := folder / "bridge.yaml").write_text(json.dumps(tree, ensure_ascii=False), encoding="utf-8")
    return path


def extension(folder, end="A", **changes):
    """Its design, and the calculation."""
    file = load_project(sample_file(folder, "deck-extension", **changes))
    site, calculation = Site(end, file, load_agency(file)), Calculation()
    return design_extension(calculation, Seating(site, seat_lines(site), 37.0)), calculation
