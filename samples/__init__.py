"""Project files that run, bundled with the package."""

from importlib.resources import files

_SUFFIX = ".yaml"


def names() -> list[str]:
    return sorted(file.name.removesuffix(_SUFFIX) for file in files(__name__).iterdir() if file.name.endswith(_SUFFIX))


def text(name: str) -> str:
    """The sample called `name`, which is one of `names()`."""
    if name not in names():
        raise KeyError(name)
    return files(__name__).joinpath(name + _SUFFIX).read_text(encoding="utf-8")


def titles() -> dict[str, str]:
    """What each is, the simplest first."""
    return {
        "full-integral-steel": "VDOT full integral, with steel girders",
        "full-integral-concrete": "VDOT full integral, with prestressed beams",
        "semi-integral-steel": "VDOT semi-integral, with steel girders",
        "semi-integral-concrete": "VDOT semi-integral, with prestressed beams",
        "deck-extension": "VDOT deck extension",
        "virginia": "VDOT Virginia abutment, for a long bridge",
        "conventional": "VDOT conventional, built in two stages",
        "box-beam": "VDOT stub, under box beams",
        "curved": "VDOT full integral, on a curve",
        "fhwa-integral": "FHWA's integral example",
        "nhdot-integral": "NHDOT integral",
        "nhdot-cantilever": "NHDOT cantilever and stub",
        "wisdot-a1": "WisDOT Type A1",
        "wisdot-a3": "WisDOT Type A3",
    }
