"""Bar marks, and the schedule that lists them."""

from collections import Counter
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, replace

from .bar_sizes import BarSize
from .bars import Form, Shape
from .model import Abutment, BarSet, Material, Model


def _identity(bar_set: BarSet) -> Hashable:
    shapes = [bar.shape for bar in bar_set.bars]
    cuts = frozenset((shape.dimensions, shape.length) for shape in shapes)  # a hoop may be hooked at either corner
    return bar_set.series, bar_set.element, shapes[0].size, shapes[0].form, cuts, bar_set.steel


def with_marks(abutments: Sequence[Abutment]) -> tuple[Abutment, ...]:
    """Gives each shape one mark across the plan set: series, size, and a number that runs through the series."""
    marks: dict[Hashable, str] = {}
    used: Counter[str] = Counter()

    def marked(bar_set: BarSet) -> BarSet:
        identity = _identity(bar_set)
        if identity not in marks:
            used[bar_set.series] += 1
            marks[identity] = f"{bar_set.series}{bar_set.bars[0].size.number:02d}{used[bar_set.series]:02d}"
        return replace(bar_set, mark=marks[identity])

    return tuple(replace(abutment, bar_sets=tuple(map(marked, abutment.bar_sets))) for abutment in abutments)


@dataclass(frozen=True)
class ScheduleRow:
    """One mark. `shapes` holds every bar of it, by abutment."""

    mark: str
    element: str
    steel: Material
    shapes: Mapping[str, tuple[Shape, ...]]

    @property
    def cuts(self) -> list[Shape]:
        """One shape for each different length, shortest first."""
        different = {shape.dimensions: shape for shapes in self.shapes.values() for shape in shapes}
        return sorted(different.values(), key=lambda shape: shape.length)

    @property
    def size(self) -> BarSize:
        return self.cuts[0].size

    @property
    def form(self) -> Form:
        return self.cuts[0].form

    def count(self, abutment: str | None = None) -> int:
        return sum(len(shapes) for name, shapes in self.shapes.items() if abutment in (None, name))

    def pounds(self, abutment: str | None = None) -> float:
        return sum(s.pounds for name, shapes in self.shapes.items() if abutment in (None, name) for s in shapes)


def schedule(model: Model) -> list[ScheduleRow]:
    """Every mark, by series and then by number."""
    first: dict[str, BarSet] = {}
    shapes: dict[str, dict[str, list[Shape]]] = {}
    for abutment in model.abutments:
        for bar_set, bar in abutment.bars():
            first.setdefault(bar_set.mark, bar_set)
            shapes.setdefault(bar_set.mark, {}).setdefault(abutment.name, []).append(bar.shape)
    order = sorted(first.values(), key=lambda s: (s.series, int(s.mark[len(s.series) + 2 :])))
    return [
        ScheduleRow(s.mark, s.element, s.steel, {name: tuple(found) for name, found in shapes[s.mark].items()})
        for s in order
    ]
