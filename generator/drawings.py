"""The plan set of a Model, drawn to an agency's standard."""

from ..sheets.standard import Layer, Standard
from .agencies.profile import Agency


def standard(agency: Agency) -> Standard:
    drafting = agency.drafting
    layers = {key: Layer(layer.name, layer.colour, layer.weight) for key, layer in drafting.layers.items()}
    return Standard(drafting.owner, drafting.state, drafting.cadd_prefix, drafting.draft_mark, layers)
