"""What each layer holds."""

from collections.abc import Mapping

DEFAULT_LAYERS = {
    "border": "G-BORDER",
    "table": "G-TABLE",
    "viewport": "G-VIEWPORT",
    "title": "S-ANNO-TITLE",
    "text": "S-ANNO-TEXT",
    "dimension": "S-ANNO-DIMS",
    "symbol": "S-ANNO-SYMBOL",
    "break": "S-ANNO-BREAK",
    "pattern": "S-ANNO-PATTERN",
    "baseline": "S-REF-BASELINE",
    "reference": "S-REF-END-OF-SLAB",
    "layout_line": "S-REF-LAYOUT",
    "centreline": "S-REF-CENTERLINE",
    "girder_line": "S-REF-GIRDER",
    "ground": "S-GROUND",
    "backfill": "S-BACKFILL",
    "footing": "S-CONC-FOOTING",
    "backwall": "S-CONC-BACKWALL",
    "stem": "S-CONC-STEM",
    "haunch": "S-CONC-HAUNCH",
    "extension": "S-CONC-EXTENSION",
    "wing": "S-CONC-WING",
    "pedestal": "S-CONC-SUPPORT",
    "pile": "S-PILE",
    "dowel": "S-DOWEL",
    "bolt": "S-BOLT",
    "nut": "S-NUT",
    "plate": "S-PLATE",
    "rub_plate": "S-RUB-PLATE",
    "bearing": "S-BEARING",
    "drain": "S-DRAIN",
    "filler": "S-FILLER",
    "eps": "S-EPS",
    "girder": "S-GIRDER",
    "hole": "S-GIRDER-HOLE",
    "stud": "S-GIRDER-STUD",
    "deck": "S-DECK",
    "approach_slab": "S-APPROACH-SLAB",
    "rebar": "S-REBAR",
}


class Layers:
    """Turns a layer's name into its key in the drafting standard. The AF bars' key is `rebar:AF`."""

    def __init__(self, names: Mapping[str, str] | None = None) -> None:
        self._keys = {name.upper(): key for key, name in (DEFAULT_LAYERS | dict(names or {})).items()}

    def key(self, name: str) -> str:
        """Empty for a layer that the standard does not have."""
        name = name.upper()
        if name in self._keys:
            return self._keys[name]
        base, _, series = name.rpartition("-")
        return f"rebar:{series}" if self._keys.get(base) == "rebar" else ""
