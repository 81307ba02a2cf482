"""What the callouts say of bars, and where on a bar a leader can end."""

from collections.abc import Sequence

import shapely

from ..details.geometry import Vec2
from ..details.lengths import elevation, inches, round_up
from ..details.model import BarSet
from ..details.spacing import widest

_SHARES = (0.5, 0.35, 0.65, 0.2, 0.8)


def by_mark(sets: Sequence[BarSet]) -> dict[str, list[BarSet]]:
    groups: dict[str, list[BarSet]] = {}
    for bar_set in sets:
        groups.setdefault(bar_set.mark, []).append(bar_set)
    return groups


def counted(sets: Sequence[BarSet]) -> str:
    """`14-AF0404`, for sets of one mark. Each bar is counted once only, so that callouts add up to the schedule."""
    return f"{sum(len(bar_set.bars) for bar_set in sets)}-{sets[0].mark}"


def varies(bar_set: BarSet) -> str:
    return ", varies" if len({bar.shape.dimensions for bar in bar_set.bars}) > 1 else ""


def on_line(line: Sequence[Vec2], shares: Sequence[float] = _SHARES) -> list[Vec2]:
    """Points along a line, at these parts of its length."""
    points = shapely.line_interpolate_point(shapely.LineString(line), list(shares), normalized=True)
    return [(x, y) for x, y in shapely.get_coordinates(points).tolist()]


def on_lines(lines: Sequence[Sequence[Vec2]], shares: Sequence[float] = _SHARES, most: int = 4) -> list[Vec2]:
    """Points along a few of the lines, starting from the middle one."""
    chosen = sorted(range(len(lines)), key=lambda i: abs(i - len(lines) // 2))[:: max(len(lines) // most, 1)]
    return [point for i in chosen[: most + 1] for point in on_line(lines[i], shares)]


def elevation_of(what: str, z: float) -> str:
    return f"{what}\nElev. {elevation(z)}".strip()


def greatest_pitch(places: Sequence[float], step: float = 1.0) -> str:
    """`@ 12" max.`, for bars at these places."""
    return f"@ {inches(round_up(widest(places) - 0.02, step))} max."
