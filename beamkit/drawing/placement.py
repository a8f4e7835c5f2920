"""Find each floating label a place that is clear of lines, other text and the picture's edge."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from beamkit.drawing.primitives import Align, Box, Line, Point, Shape, Text

_CELL = 2  # pixels to a side of one cell of the occupancy grid
_SIDES = {
    "n": (0, -1),
    "ne": (1, -1),
    "nw": (-1, -1),
    "s": (0, 1),
    "se": (1, 1),
    "sw": (-1, 1),
    "e": (1, 0),
    "w": (-1, 0),
}
_ALIGN: dict[int, Align] = {1: "start", 0: "middle", -1: "end"}
_NEAR = 12  # a label farther than this from its point gets a leader line


class Label(NamedTuple):
    """Text that belongs near `text.at`, on the first of `sides` (such as "n ne s") with room."""

    text: Text
    sides: str
    gap: float
    optional: bool
    within: Box | None


class Room:
    """What is taken in a picture. Each row of cells is the bits of one integer, for speed."""

    def __init__(self, width: float, height: float) -> None:
        self._bounds: Box = (0, 0, width, height)
        self._rows = [0] * (int(height / _CELL) + 1)

    def _cells(self, left: float, top: float, right: float, bottom: float) -> tuple[range, int]:
        # The busiest lines of a redraw, where calls to min and max would double the time.
        width, height = self._bounds[2:]
        first = int(left / _CELL) if left > 0 else 0
        last = int((right if right < width else width) / _CELL)
        start = int(top / _CELL) if top > 0 else 0
        stop = int((bottom if bottom < height else height) / _CELL) + 1
        return range(start, stop), (2 << last) - (1 << first) if last >= first else 0

    def take(self, box: Box) -> None:
        rows, mask = self._cells(*box)
        taken = self._rows
        for row in rows:
            taken[row] |= mask

    def take_line(self, points: Sequence[Point]) -> None:
        for (x0, y0), (x1, y1) in pairwise(points):
            if -5 < x1 - x0 < 5 or -5 < y1 - y0 < 5:
                left, top = x0 if x0 < x1 else x0 + (x1 - x0), y0 if y0 < y1 else y0 + (y1 - y0)
                self.take((left, top, left + abs(x1 - x0), top + abs(y1 - y0)))
                continue
            # A slanting segment is covered by a staircase of boxes.
            count = min(int(min(abs(x1 - x0), abs(y1 - y0)) / 5), 200) + 1
            dx, dy = (x1 - x0) / count, (y1 - y0) / count
            left, top, width, height = x0 + min(dx, 0), y0 + min(dy, 0), abs(dx), abs(dy)
            for _ in range(count):
                self.take((left, top, left + width, top + height))
                left, top = left + dx, top + dy

    def is_free(self, box: Box, within: Box | None = None) -> bool:
        for left, top, right, bottom in (self._bounds, within or self._bounds):
            if box[0] < left or box[1] < top or box[2] > right or box[3] > bottom:
                return False
        rows, mask = self._cells(box[0] - 1.5, box[1], box[2] + 1.5, box[3])
        return not any(map(mask.__and__, self._rows[rows.start : rows.stop]))

    def place(self, label: Label) -> list[Shape]:
        """The label's text, and its leader if it went far. Nothing, if optional and crowded."""
        chosen = next((t for t in _candidates(label) if self.is_free(t.box, label.within)), None)
        if chosen is None:
            if label.optional:
                return []
            chosen = next(_candidates(label))
        left, top, right, bottom = box = chosen.box
        self.take(box)
        x, y = label.text.at
        edge = min(max(x, left), right), min(max(y, top), bottom)
        if math.dist((x, y), edge) <= 1.5 * label.gap + _NEAR:
            return [chosen]
        self.take_line([(x, y), edge])
        return [Line([(x, y), edge], "muted", 0.6, ()), chosen]


def _candidates(label: Label) -> Iterator[Text]:
    """Positions for a label, nearest first: on its own sides, then (if it must show) on any."""
    text, wanted = label.text, label.sides.split()
    (x, y), style = text.at, text[3:]
    rounds = [(wanted, range(0, _NEAR + 1, 4))]
    if not label.optional:
        rounds += [(wanted, range(16, 50, 5)), (list(_SIDES), range(0, 150, 6))]
    for sides, distances in rounds:
        for distance in distances:
            for side in sides:
                dx, dy = _SIDES[side]
                reach = (label.gap + distance) * (0.75 if dx and dy else 1)
                at = x + dx * reach, y + dy * (reach + 0.6 * text.size)
                yield Text(text.text, at, _ALIGN[dx], *style)
