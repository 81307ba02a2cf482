"""The points of the sheets' tables, and the file of them for a survey instrument."""

from ...details import units
from ...details.geometry import Vec3
from ...details.model import Abutment, Model
from .. import stem
from ..full_integral import data
from ..row.end import End as IntegralEnd
from ..stem.end import End as StemEnd


def working_points(abutment: Abutment) -> dict[str, Vec3]:
    """The tie point, the corners and the piles, in the order of the table."""
    if abutment.type in ("full-integral", "pile-cap"):
        return data.tabled_points(IntegralEnd(abutment))
    return stem.tabled_points(StemEnd(abutment))


def pnezd(model: Model) -> bytes:
    """Number, northing, easting, elevation and description, with no heading. Each abutment has a thousand numbers."""
    lines: list[str] = []
    for index, abutment in enumerate(model.abutments, start=1):
        for number, (name, point) in enumerate(working_points(abutment).items(), start=1000 * index + 1):
            figures = (f"{units.to(each, 'ft'):.2f}" for each in (*model.locate(abutment, point), point[2]))
            lines.append(f"{number},{','.join(figures)},{abutment.name}-{name}\r\n")
    return "".join(lines).encode("ascii")
