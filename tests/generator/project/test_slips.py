"""Every number of the project file, typed with its point slipped or in a neighbouring unit."""

import json
import re

import pytest
from abutgen import samples
from abutgen.generator.project import InputError, Project, load_project
from abutgen.generator.project.blocks import bare, fields_of, type_at
from ruamel.yaml import YAML

END = "abutments.both."
# Sound values for the keys that the samples lack.
ADDED = {
    "full-integral-steel": {
        "bridge.offset": "2 ft",
        "roadway.profile": [
            {"station": "98+00", "elevation": "1000"},
            {"station": "102+00", "elevation": "1004", "curve": "400 ft"},
            {"station": "106+00", "elevation": "1000"},
        ],
        f"{END}thermal_length": "75 ft",
        f"{END}ground": "992.00",
        f"{END}footing": {"height": "3 ft"},
        f"{END}reactions.erection": "6 kip",
        f"{END}reactions.construction": "4 kip",
        f"{END}foundation.yield": "50 ksi",
        f"{END}conditions": {"loose_depth": "12 ft", "penetration": "20 ft"},
        f"{END}wings.pressure_coefficient": "0.5",
        f"{END}approach_slab.thickness": "15 in",
        f"{END}backfill": {"unit_weight": "145 pcf", "passive_coefficient": "4"},
        f"{END}mse_wall": {"distance": "3 ft"},
        f"{END}treatment": {"name": "stone", "relief": "2 in"},
        f"{END}design": {"piles": "9", "studs": "12", "bolt": "1.25 in", "plate_a": "1 in", "eps": "12 in"}
        | dict.fromkeys(("backwall_bars", "overhang_bars", "footing_bars"), "7-#7")
        | dict.fromkeys(("backwall_stirrups", "footing_stirrups", "wing_stirrups"), "#4 @ 12 in")
        | {"dowels": "1 in @ 6 in"},
    },
    "virginia": {
        f"{END}joint": {"capacity": "6 in"},
        f"{END}stem.width": "4 ft",
        f"{END}footing": {"toe": "2.5 ft", "heel": "4 ft"},
        f"{END}bearings.friction": "0.1",
        f"{END}reactions.braking": "18 kip",
        f"{END}reactions.wind": "12 kip",
        f"{END}foundation.uplift_resistance": "30 kip",
        f"{END}backfill": {"pressure_coefficient": "0.3"},
        f"{END}design": {"stem_bars": "#6 @ 12 in"},
    },
    "deck-extension": {
        f"{END}design": {"extension_bars": "#6 @ 7.5 in", "haunch_stirrups": "#5 @ 5 in"},
    },
    "full-integral-concrete": {
        "bridge.girders.section": None,
        "bridge.girders.depth": "54 in",
        "bridge.girders.web": "8 in",
        "bridge.girders.top_flange": "20 in x 8 in",
        "bridge.girders.bottom_flange": "26 in x 8 in",
        "bridge.girders.top_taper": "6 in",
        "bridge.girders.bottom_taper": "9 in",
    },
    "conventional": {"abutments.A.finished_grade": "2015.00", "abutments.B.bottom_of_footing": "2008.00"},
    "fhwa-integral": {
        f"{END}foundation.soil": [
            {"type": "sand", "thickness": "45 ft", "unit_weight": "120 pcf"}
            | {"friction_angle": "32 deg", "modulus": "90 pci"},
            {"type": "soft-clay", "thickness": "20 ft", "unit_weight": "60 pcf"}
            | {"cohesion": "1000 psf", "strain_50": "0.01"},
        ],
        f"{END}foundation.head_depth": "2 ft",
        f"{END}foundation.p_multiplier": "0.9",
        f"{END}foundation.resistance_factor": "0.65",
        f"{END}foundation.test_piles": "1",
        f"{END}design": {"slab_bars": "#9 @ 7 in"},
    },
    "semi-integral-steel": {
        f"{END}wings": {"type": "flared", "flare": "45 deg"},
        f"{END}foundation.front_lateral_resistance": "11 kip",
        f"{END}bearings": {"length": "14 in", "width": "15 in", "layers": "8", "layer": "3/8 in", "bolt": "1 in"}
        | {"dead": "78.4 kip", "live": "110.4 kip", "rotation": "0.0121", "movement": "0.636 in", "strain": "0.04"},
    },
    "curved": {
        "roadway.alignment.curves.0.flat_radius": "3000 ft",
    },
}
MISTAKEN = {
    "ft": ["in"], "'": ['"'], "in": ["ft"], "kip": ["lb"], "kip-ft": ["kip-in", "lb-ft"], "ksi": ["psi", "ksf"],
    "ksf": ["psf", "ksi"], "pcf": ["kcf"], "%": ["ft/ft"],
}  # fmt: skip
NOT_MEASURED = r"format|project\.|.*\.(name|crs|section|station|begin|northing|easting|bearing|pier_joints)$|.*landxml"
NOT_MEASURED += r"|.*\.test_level"
# Slips that make another bridge as likely as the first. The design warns of an odd batter.
AS_LIKELY = {
    "bridge.skew": ["3 deg left-ahead"],
    "bridge.offset": ["20 ft", "0.2 ft", "2 in"],
    "bridge.stage_line": ["0.4416667 ft", "4.416667 in"],
    "bridge.utilities.offset": ["-1.325 ft", "-13.25 in"],
    "bridge.girders.offset": ["-30 in", "-0.3 in"],
    "abutments.skew": ["2 deg left-ahead"],
    "abutments.bearings.height": ["0.5 in"],
    "abutments.foundation.soil.thickness": ["4.5 ft", "45 in"],  # the design refuses layers that end too high
    "abutments.foundation.batter": ["0.4:12", "4:120"],
}
NUMBER = r"""(?<![#0-9.x])(?:([0-9]+)'-([0-9]+)"|([0-9]+ )?([0-9]+)/([0-9]+) in|([0-9.]+)( ?[a-z%][a-z-]*)?)"""


def leaves(tree, key=""):
    if isinstance(tree, str):
        yield key, tree
    else:
        for name, inner in tree.items() if isinstance(tree, dict) else enumerate(tree):
            yield from leaves(inner, f"{key}.{name}".lstrip("."))


def changed(tree, key, value):
    step, _, rest = key.partition(".")
    tree, step = tree.copy(), int(step) if step.isdecimal() else step
    tree[step] = changed(tree[step], rest, value) if rest else value
    return tree


def sound(sample):
    tree = YAML(typ="base", pure=True).load(samples.text(sample))
    for key, value in ADDED[sample].items():
        tree = changed(tree, key, value or "")
    return tree


def slips(text):
    """Each number in turn: ten times, a tenth, and in the units that its own is mistaken for."""
    for found in re.finditer(NUMBER, "" if text.startswith("HP") else text):
        feet, inches, whole, above, below, number, unit = found.groups("")
        if feet:
            value, unit = int(feet) + int(inches) / 12, "ft"
        elif above:
            value, unit = int(whole or 0) + int(above) / int(below), "in"
        else:
            value, unit = float(number), unit.strip()
        typed = [(value * 10, unit), (value / 10, unit), *((value, other) for other in MISTAKEN.get(unit, ()))]
        typed += [(value / 100, unit)] * (unit == "%") + [(value * 100, "")] * (value < 1 and not unit)
        for number, unit in typed if value else ():
            yield f"{text[: found.start()]}{f'{number:.7g} {unit}'.strip()}{text[found.end() :]}"


def plain(key):
    return re.sub(r"\.(?:[0-9]+|both|A|B)(?=\.|$)", "", key)


def measured():
    """Each key once, from the first sample that has it."""
    found = {}
    for tree in map(sound, ADDED):
        for key, text in leaves(tree):
            if re.search("[0-9]", text) and not re.match(NOT_MEASURED, key):
                found.setdefault(plain(key), (tree, key, text))
    return found


def schema_keys(kind, key=""):
    for name, field in fields_of(kind).items():
        inner = bare(field.annotation)
        inner = inner if fields_of(inner) else type_at(inner, [0])
        if fields_of(inner):
            yield from schema_keys(inner, f"{key}{name}.")
        elif re.search("[0-9]", field.examples[0]):
            yield f"{key}{name}"


MEASURED = measured()


@pytest.fixture
def complaints(tmp_path):
    def complaints(tree):
        (path := tmp_path / "bridge.yaml").write_text(json.dumps(tree))
        try:
            return load_project(path).warnings
        except InputError as error:
            return error.problems

    return complaints


def test_every_number_of_the_schema_is_tried():
    assert {plain(key) for key in schema_keys(Project) if not re.match(NOT_MEASURED, key)} == MEASURED.keys()


@pytest.mark.parametrize("sample", ADDED)
def test_sound_values_raise_no_warning(complaints, sample):
    assert complaints(sound(sample)) == ()


@pytest.mark.parametrize("name", MEASURED)
def test_a_slip_is_warned_of_or_refused(complaints, name):
    tree, key, text = MEASURED[name]
    assert [slip for slip in slips(text) if not complaints(changed(tree, key, slip))] == AS_LIKELY.get(name, [])


@pytest.mark.parametrize(
    ("changes", "add", "said"),
    [
        ({"57 in": "14 ft"}, "", 'bridge.girders.depth: 168" is very deep for a span of 75\'-0"'),
        ({"200 kip": "2000 kip"}, "", "2000 kip is 161.3 ksi on the section (HP10x42)"),  # on 12.4 square inches
        ({"2026-12-01": "2206-12-01"}, "", "project.date: the year is 2206"),
        ({"station: 100+00.00": "station: 10+00.00"}, "", "10+00.00 is over a mile from the bridge"),
        ({}, "    backfill: {unit_weight: 45 pcf}\n", "45 pcf is outside the usual 90 to 160 pcf"),
        ({}, "    bottom_of_footing: 997\n", "997.00 is above the underside of the girders at Abutment A"),
    ],
)
def test_a_warning_gives_the_value_and_the_reason(load, changes, add, said):
    assert said in load(changes, add).warnings[0]
