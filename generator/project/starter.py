"""The commented project file that `abutgen init` writes: a sample, with the schema's descriptions beside its keys."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from ... import samples
from .abutment_keys import ReactionFile, Reactions
from .blocks import bare, fields_of
from .json_schema import BOTH
from .schema import End, Project

_COMMENT_COLUMN = 40
_LINE = re.compile(r"(?P<key>\w+):(?: +(?P<value>[^ #].*?))?(?: +#.*)?")
_HEADER = """\
# An abutgen project file. Replace the values with those of your bridge, and keep the indents (spaces, not tabs).
# Lengths need a unit: 9'-4", 9.33 ft or 112 in. Elevations and coordinates are in feet.
# A # starts a comment. To use an optional key, delete the "# " before it, and before the key it stands under.
# The values beside optional keys are examples, not defaults.
"""
_ENDS = """\
  # B:                                  # What differs at Abutment B; likewise A
    # foundation: {length: 50 ft}
"""
# Keys of other girders and abutments than the sample's, or of structures not built yet, would only mislead a newcomer.
_NEVER_OFFERED = "section top_taper bottom_taper pressure_coefficient diameter stratum"
_NEVER_OFFERED += " bearing_resistance friction curved parallel pier_joints joint"
_NEVER_OFFERED += " landxml curves superelevation spacings chords skew_to"
_NEVER_OFFERED += " head_depth head loading p_multiplier interior exterior"
_OF_A_STEM = "stem bearings braking wind lateral_resistance uplift_resistance batter toe heel stem_bars"
_OF_A_STEM += " haunch_stirrups extension_bars flare front_lateral_resistance"
_OF_FULL_INTEGRAL = "erection construction fixity_depth thermal_moment overhang_bars footing_stirrups wing_stirrups"
_OF_FULL_INTEGRAL += " dowels bolt plate_a"
_OF_A_CAP = (
    "stem bearings braking wind uplift_resistance batter toe heel front_lateral_resistance erection construction"
)
_OF_A_CAP += " backwall_bars overhang_bars backwall_stirrups wing_stirrups stem_bars haunch_stirrups extension_bars"
_OF_A_CAP += " dowels studs bolt plate_a eps"
_ON_A_CAP = ("fhwa-integral", "nhdot-integral", "wisdot-a1")
_OF_ONE_AGENCY = {
    "nhdot": "resistance_factor test_piles pile_points",
    "wisdot": "front_lateral_resistance encased_is_cheaper",
}


@dataclass
class _Entry:
    """A key of the sample: its value as typed, and the keys under it, or else the lines of its list."""

    value: str = ""
    keys: "dict[str, _Entry]" = field(default_factory=dict)
    items: list[str] = field(default_factory=list)


def starter(sample_name: str) -> str:
    """A sample with each key explained and the optional keys commented out. It loads to the same project."""
    text = samples.text(sample_name)
    remarks = re.match(r"(?:#.*\n)*", text)
    body = "\n".join(_block(_entries(text), Project, 0, _hidden(sample_name)))
    ends = "" if re.search(r"^  [AB]:", text, re.MULTILINE) else _ENDS
    return f"{_HEADER}#\n{remarks[0] if remarks else ''}\n{body}\n{ends}"


def _hidden(sample: str) -> list[str]:
    of_type = _OF_A_STEM if sample.startswith("full-integral") else _OF_FULL_INTEGRAL
    of_agencies = (keys for agency, keys in _OF_ONE_AGENCY.items() if not sample.startswith(agency))
    return " ".join([_NEVER_OFFERED, _OF_A_CAP if sample in _ON_A_CAP else f"{of_type} parapet", *of_agencies]).split()


def _entries(text: str) -> _Entry:
    open_entries = [(-1, _Entry())]
    for line in text.splitlines():
        if not line.strip() or line.lstrip().startswith("#"):
            continue
        indent = len(line) - len(line.lstrip())
        while open_entries[-1][0] >= indent:
            open_entries.pop()
        parent = open_entries[-1][1]
        if (match := _LINE.fullmatch(line.strip())) and not (parent.value or parent.items):
            parent.keys[match["key"]] = _Entry(match["value"] or "")
            open_entries.append((indent, parent.keys[match["key"]]))
        else:
            parent.items.append(line)
    return open_entries[0][1]


def _block(entry: _Entry | None, model: Any, depth: int, hidden: list[str] | None) -> Iterator[str]:
    """The lines of one block. It is commented out whole when the sample lacks it, and `entry` is None.

    Keys that it lacks are offered unless they are `hidden`; with None for that, none is.
    """
    for key, info in fields_of(model).items():
        child, kind = entry.keys.get(key) if entry else None, bare(info.annotation)
        of_a_file = model is Reactions and key in fields_of(ReactionFile)
        if child is None and (hidden is None or key in hidden or of_a_file):
            continue
        if depth == 0 and fields_of(kind):
            yield ""
        example = str(info.examples[0]) if info.examples else ""
        yield _line(depth, f"{key}: {child.value}" if child else f"# {key}: {example}", info.description or "")
        if child and key == "abutments":
            yield from _ends(child, kind, hidden)
        elif child and (child.value or child.items):
            yield from child.items
        elif child or not example:
            yield from _block(child, kind, depth + 1, hidden)


def _ends(entry: _Entry, model: Any, hidden: list[str] | None) -> Iterator[str]:
    for name, end in entry.keys.items():
        yield _line(1, f"{name}: {end.value}", BOTH if name == "both" else fields_of(model)[name].description or "")
        yield from _block(end, End, 2, hidden if name == "both" else None)


def _line(depth: int, typed: str, description: str) -> str:
    return f"{'  ' * depth}{typed.rstrip()}  ".ljust(_COMMENT_COLUMN) + f"# {description}"
