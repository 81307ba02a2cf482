"""How much a drawing may hold, counted before any of it is unfolded."""

from collections.abc import Iterable
from typing import Any

from ezdxf.document import Drawing

MOST_BYTES = 40_000_000
MOST_IN_ALL = 200_000_000
MOST_FILES = 500
MOST_PIECES = 500_000
MOST_VIEWPORTS = 200
MOST_NESTED = 32

_PURGE = "Export the abutment sheets alone, one to a file, without their references"


class TooLarge(Exception):
    def __init__(self, message: str, remedy: str = f"{_PURGE}.") -> None:
        super().__init__(message, remedy)
        self.message, self.remedy = message, remedy


def _block_of(entity: Any) -> str:
    match entity.dxftype():
        case "INSERT":
            return entity.dxf.name
        case "DIMENSION" | "ARC_DIMENSION" | "LARGE_RADIAL_DIMENSION" | "ACAD_TABLE":
            return entity.dxf.get("geometry", "")
        case "MULTILEADER" | "MLEADER" if entity.context.block:
            record = entity.doc.entitydb.get(entity.context.block.block_record_handle or "")
            return record.dxf.name if record else ""
        case _:
            return ""


def refuse_excess(document: Drawing) -> None:
    """A piece is an entity or a vertex, as often as its block is inserted. Raises TooLarge."""
    known: dict[str, tuple[int, int]] = {}

    def size(entities: Iterable[Any], within: tuple[str, ...]) -> tuple[int, int]:
        """Their pieces, and how deep their blocks go."""
        pieces = depth = 0
        for entity in entities:
            pieces += len(entity) if entity.dxftype() in ("LWPOLYLINE", "POLYLINE") else 1
            if not (name := _block_of(entity).upper()):
                continue
            if name in within:
                raise TooLarge(
                    f"The block {name} holds itself, without end.", "Audit the drawing in CAD, and export it again."
                )
            if name not in known and len(within) < MOST_NESTED:
                known[name] = size(document.blocks.get(name) or (), (*within, name))
            inside, below = known.get(name, (0, 0))
            pieces, depth = pieces + (inside + 1) * getattr(entity, "mcount", 1), max(depth, below + 1)
            if len(within) + depth > MOST_NESTED:
                raise TooLarge(
                    f"Blocks are nested more than {MOST_NESTED} deep.", "Explode the outer ones, and export it again."
                )
        return pieces, depth

    if sum(size(layout, ())[0] for layout in document.layouts) > MOST_PIECES:
        raise TooLarge(f"With its blocks unfolded, it holds more than {MOST_PIECES:,} entities and vertices.")
    if sum(len(layout.query("VIEWPORT")) for layout in document.layouts) > MOST_VIEWPORTS:
        raise TooLarge(f"It has more than {MOST_VIEWPORTS} viewports.")
