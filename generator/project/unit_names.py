"""One name for each unit, however it is spelt."""

import re

_SPELLINGS = {
    "kip": "k kips kilopound kilopounds",
    "lb": "lbs lbf pound pounds #",
    "ton": "tons",
    "ft": "' feet foot lf",
    "in": '" inch inches ins',
    "ft2": "sf sqft",
    "in2": "sqin",
    "ft3": "cf cuft",
    "kip-ft": "kft kipft ftk ftkip ftkips",
    "%": "pct",
}
_NAMES = {spelt: name for name, spellings in _SPELLINGS.items() for spelt in spellings.split()}


def unit_name(unit: str) -> str:
    """`ft. kips` as `ft-kip`, and `pounds per cubic foot` as `lb/ft3`. It is in lower case already."""
    unit = re.sub(r"\^|\(s\)|(?<=\b[pkt])\.(?=[scl]\.[if]\b)|(?<=\b[pkt]\.[scl])\.", "", unit)
    unit = re.sub(r"\.? ?(?:/|per(?! ?cent)) ?(?:(?:lin|linear|lineal)\b\.? ?)?", "/", unit).strip(" .-")
    unit = re.sub(r"""[a-z]+|['"#]""", lambda name: _NAMES.get(name[0], name[0]), re.sub(r"[ .*-]+(?:x )?", "-", unit))
    unit = re.sub(r"(sq|square|cu|cubic)-(ft|in)$", lambda found: found[2] + "23"[found[1][0] == "c"], unit)
    return unit.replace("per-cent", "percent")
