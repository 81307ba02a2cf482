"""The annotation placer: finds room on a view's paper for labels, symbols and callouts."""

from collections.abc import Sequence

import numpy as np

from ..details.geometry import Vec2
from .graphics import Box, Leader
from .leaders import Callout, settled
from .obstacles import Obstacles

_STEP = 0.05


class Placer(Obstacles):
    def near(
        self, box: Box, direction: Vec2, reach: float = 12.0, play: float = 0.0, *, gaps: bool = False
    ) -> Vec2 | None:
        """The least move that frees a box: up to `reach` along `direction`, and up to `play` to either side.

        With `gaps`, it may stand on extension lines, which will be broken for it.
        """
        aside = np.arange(-int(play / _STEP), int(play / _STEP) + 1) * _STEP
        steps = np.stack(np.meshgrid(np.arange(0, reach, _STEP), aside), axis=-1).reshape(-1, 2)
        steps = steps[np.argsort(np.round(1.5 * steps[:, 0] + abs(steps[:, 1]), 6), kind="stable")]
        moves = steps @ np.array([direction, (-direction[1], direction[0])])
        for batch in np.split(moves, (8, 80)):
            boxes = np.array(box) + np.tile(batch, 2)
            free = self.gaps_needed(boxes) < (np.inf if gaps else 1)
            if len(found := np.flatnonzero(free & ~self.beside_words(boxes))):
                return float(batch[found[0], 0]), float(batch[found[0], 1])
        return None

    def best_leader(self, callout: Callout) -> Leader:
        return settled(self, [callout])[0][0]

    def add_callouts(self, callouts: Sequence[Callout]) -> list[float]:
        """Returns what each cost, in inches of leader."""
        leaders, costs = settled(self, callouts)
        for leader in leaders:
            self.add(leader)
        return costs
