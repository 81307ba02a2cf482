"""The keys that describe the ground round a pile, for the lateral analysis."""

from typing import Annotated, Any, Literal

from pydantic import ValidationInfo, field_validator
from pydantic_core import PydanticKnownError

from .blocks import Block, about
from .problems import BadValue
from .quantities import ANY_CASE, Angle, Length, Number, Stress, SubgradeModulus, UnitWeight, within

_OF_SAND, _OF_CLAY = ("friction_angle", "modulus"), ("cohesion", "strain_50")


class SoilLayer(Block):
    model_config = Block.model_config | {"validate_default": True}

    type: Annotated[
        Literal["sand", "soft-clay", "stiff-clay"], ANY_CASE, about("One of sand, soft-clay, stiff-clay", "sand")
    ]
    thickness: Annotated[Length, within(0.5, 400, "ft"), about("Thickness of the layer", "15 ft")]
    unit_weight: Annotated[
        UnitWeight, within(10, 170, "pcf"), about("Effective unit weight: less that of water, below it", "120 pcf")
    ]
    friction_angle: Annotated[Angle | None, within(20, 45, "deg"), about("Of sand", "33 deg")] = None
    modulus: Annotated[
        SubgradeModulus | None, within(1, 1000, "pci"), about("Of sand: the initial modulus k", "90 pci")
    ] = None
    cohesion: Annotated[
        Stress | None, within(50, 20_000, "psf"), about("Of clay: its undrained shear strength", "1000 psf")
    ] = None
    strain_50: Annotated[
        Number | None,
        within(0.001, 0.05, hint="it is a strain, not a percentage"),
        about("Of clay: the strain at half its strength", "0.01"),
    ] = None

    @field_validator(*_OF_SAND, *_OF_CLAY)
    @classmethod
    def _belongs_to_type(cls, value: Any, info: ValidationInfo) -> Any:
        if not (kind := info.data.get("type")):
            return value
        needed = _OF_SAND if kind == "sand" else _OF_CLAY
        if value is None and info.field_name in needed:
            raise PydanticKnownError("missing")
        if value is not None and info.field_name not in needed:
            raise BadValue(f"{kind} has no use for it", f"Remove it; {kind} takes {' and '.join(needed)}")
        return value
