"""How an office draws: its levels, its font and its border."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, PrivateAttr, field_validator, model_validator

from ..project import Block, Problem
from ..project.explaining import unknown_key
from ..project.problems import BadValue, one_of, quoted
from ..project.quantities import Count, Flag, Length, Number, PositiveLength, Text, within
from ..project.spelling import folded, respelt
from ..project.tree import Node

# In hundredths of a millimetre: all that DXF has.
_WEIGHTS = (0, 5, 9, 13, 15, 18, 20, 25, 30, 35, 40, 50, 53, 60, 70, 80, 90, 100, 106, 120, 140, 158, 200, 211)


def _name(text: str) -> str:
    if re.search(r'[<>/\\":;?*|=`,]', text) or len(text) > 200 or text.upper() in ("0", "DEFPOINTS"):
        remedy = 'Use a name other than 0 or Defpoints, without < > / \\ " : ; ? * | = ` or a comma'
        raise BadValue(f"{quoted(text)} cannot be a name in DXF", remedy)
    return text.strip()


def _weight(weight: int) -> int:
    """The nearest that DXF has."""
    if weight > max(_WEIGHTS):
        remedy = f"Give the plotted width in hundredths of a millimetre: {one_of(map(str, _WEIGHTS))}"
        raise BadValue(f"DXF has no line weight of {weight}", remedy)
    return min(_WEIGHTS, key=lambda each: abs(each - weight))


Name = Annotated[Text, AfterValidator(_name)]
SheetField = Annotated[
    Literal[
        "title", "title_1", "title_2", "bridge", "bridge_1", "bridge_2", "sheet", "plan", "project", "route", "state",
        "date", "designed", "drawn", "checked", "cadd_number", "draft_mark",
    ],
    BeforeValidator(lambda value: re.sub("[ -]+", "_", value.lower()) if isinstance(value, str) else value),
]  # fmt: skip


class Layer(Block):
    name: Name
    colour: Annotated[Count, within(0, 255), AfterValidator(lambda colour: colour or 7)]  # a layer cannot be by block
    weight: Annotated[Count, AfterValidator(_weight)]


class Font(Block):
    file: Text
    style: Name | None = None
    relative_width: Annotated[Number, within(0.5, 2)] | None = None  # to Arial's, if the file cannot be measured


class DrawingArea(Block):
    """From the lower left corner of the paper."""

    left: Length
    bottom: Length
    right: PositiveLength
    top: PositiveLength

    @model_validator(mode="after")
    def _is_a_box(self) -> Self:
        if not (0 <= self.left < self.right and 0 <= self.bottom < self.top):
            raise BadValue("these are not the sides of a box", "Measure each side from the sheet's lower left corner")
        return self


class Border(Block):
    file: Text
    fields: dict[str, SheetField]
    text: dict[str, Text | None] = Field(default_factory=dict)
    layout: Text | None = None
    size: (
        tuple[Annotated[PositiveLength, within(22, 68, "in")], Annotated[PositiveLength, within(22, 68, "in")]] | None
    ) = None
    scale: Annotated[Number, within(1e-3, 1e6)] | None = None
    area: DrawingArea | None = None
    omit_images: Flag = False


class Drafting(Block):
    owner: Annotated[tuple[Annotated[str, Field(max_length=40)], ...], Field(max_length=3)]
    state: Annotated[str, Field(max_length=5)]
    cadd_prefix: Annotated[str, Field(pattern="^[A-Za-z0-9]{0,4}$")]
    draft_mark: Annotated[str, Field(max_length=40)]
    layers: dict[str, Layer]
    layer_per_series: Flag = True
    font: Font | None = None
    border: Border | None = None
    _typed: Node = PrivateAttr()

    @field_validator("layers")
    @classmethod
    def _viewports_apart(cls, layers: dict[str, Layer]) -> dict[str, Layer]:
        """Their level does not plot, so nothing else may be on it."""
        own = layers["viewport"]
        if sum(each.name.upper() == own.name.upper() for each in layers.values()) == 1:
            return layers
        return layers | {"viewport": own.model_copy(update={"name": f"{own.name}-NOPLOT"})}

    def typed_in(self, root: Node) -> None:
        """So that a fault that is found later can be put on its line."""
        self._typed = root

    def problem(self, key: str, message: str, remedy: str) -> Problem:
        """`key` is below `drafting`. Its third part may hold dots, as a tag does."""
        return self._typed.problem(("drafting", *key.split(".", 2)), message, remedy)

    def folder(self, key: str) -> Path:
        """Of the file that has this key."""
        return Path(self._typed.nearest(("drafting", key))[0].file).parent

    def conflicts(self) -> Iterator[Problem]:
        if border := self.border:
            used = set(border.fields.values())
            for name in ("title", "bridge"):
                if (f"{name}_1" in used) != (f"{name}_2" in used):
                    yield self.problem("border.fields", f"{name}_1 and {name}_2 go together", f"Use both, or {name}")
            for name in (name for name in ("title", "sheet") if not used & {name, f"{name}_1", f"{name}_2"}):
                remedy = f"The notes and checklists need it. Add a line such as `{name.upper()}: {name}`"
                yield self.problem("border.fields", f"no attribute is given the field {name}", remedy)
            for tag in (tag for tag in border.text if tag.upper() in map(str.upper, border.fields)):
                yield self.problem(f"border.text.{tag}", "this tag is under `fields` too", "Keep one of the two")


def unknown_layers(root: Node, known: dict[str, Layer]) -> Iterator[Problem]:
    """Among those that an office's own file lists. One that is defined in full is the office's own, and is let be."""
    spelt, _ = respelt(root, {"drafting": {"layers": dict.fromkeys(known, Layer)}})
    layers, exact = spelt.nearest(("drafting", "layers"))
    by_name = {layer.name: key for key, layer in known.items()}
    for key, node in layers.keys.items() if exact else ():
        if {folded(name) for name in node.keys} >= Layer.model_fields.keys():
            continue
        if key.upper() in by_name:
            yield Problem(
                node.file, node.line, node.key, "is not a known key here", f"Did you mean `{by_name[key.upper()]}`?"
            )
        elif key not in known:
            yield unknown_key(key, node, known)
