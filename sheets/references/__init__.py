"""Drawings and points in project coordinates, to attach to the office's own files."""

from ...details.model import Model
from ..dxf import dxf_bytes
from ..standard import Standard
from .points import pnezd
from .solids import solids_document
from .staking import staking_document


def staking_files(model: Model, standard: Standard) -> dict[str, bytes]:
    """By their paths in the output folder."""
    plan = dxf_bytes(staking_document(model, standard))
    return {"reference/staking-plan.dxf": plan, "reference/points-pnezd.csv": pnezd(model)}


def solid_files(model: Model, standard: Standard) -> dict[str, bytes]:
    return {"reference/model-3d.dxf": dxf_bytes(solids_document(model, standard))}
