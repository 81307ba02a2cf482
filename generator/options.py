"""What a run may be asked for besides its project file."""

from collections.abc import Callable
from dataclasses import dataclass

IFC_VERSIONS = ("4", "4x3")


@dataclass(frozen=True)
class Options:
    force: bool = False  # replace sheets that were edited in CAD
    ifc: str = IFC_VERSIONS[0]
    flat: bool = False  # sheets without viewports


Progress = Callable[[str, float], object]  # is told what is now being done, and about what share is done already


def quietly(what: str, share: float) -> None:
    """For a run that no one watches."""
