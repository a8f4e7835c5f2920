"""Slice outlines into horizontal strips, to learn exactly what covers what.

Between two heights at which an edge ends or meets another, the edges keep their order from left
to right. One look along the middle of each strip therefore finds every overlap and all the
material, with arcs as arcs: faceted circles would misjudge tangent holes and thin tubes.
"""

import math
from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from itertools import pairwise
from typing import NamedTuple

from beamkit.mechanics.geometry import Bounds, Pair, Wall


class Cell(NamedTuple):
    """The piece of a strip between two neighbouring walls."""

    low: float
    high: float
    left: Wall
    right: Wall

    def corners(self) -> list[Pair]:
        return [(wall.x(y), y) for y in (self.low, self.high) for wall in (self.left, self.right)]

    def bulges(self, dx: float, dy: float) -> Iterator[Pair]:
        """Points on curved sides where the tangent is square to the unit vector (dx, dy)."""
        for wall in (self.left, self.right):
            y = wall.cy + abs(wall.r) * dy
            if wall.r * dx > 0 and self.low < y < self.high:
                yield wall.cx + abs(wall.r) * dx, y


def tolerance(box: Bounds, origin: Pair) -> float:
    """The thickness below which an overlap or a gap is float rounding."""
    return 1e-9 * box.size + 8 * math.ulp(max(map(abs, origin)))


def cells(shapes: Sequence[Sequence[Wall]], thin: float) -> Iterator[tuple[Cell, dict[int, int]]]:
    """Each covered cell from the bottom up, and how many times each shape winds round it."""
    for low, high, active in _strips(shapes, thin):
        y = (low + high) / 2
        inside: dict[int, int] = {}
        crossed = sorted((wall.x(y), wall, index) for wall, index in active)
        for (x, left, index), (next_x, right, _) in pairwise(crossed):
            if turns := inside.pop(index, 0) - left.sign:
                inside[index] = turns
            # Thickness is measured square to the walls, or a flat sliver would pass for wide.
            if inside and (next_x - x) * max(left.steepness(y), right.steepness(y)) > thin:
                yield Cell(low, high, left, right), inside


def _strips(
    shapes: Sequence[Sequence[Wall]], thin: float
) -> Iterator[tuple[float, float, list[tuple[Wall, int]]]]:
    """Each strip's bottom, top and walls. Crossings are found on the way up, so that a tangle
    can be refused at its first one."""
    waiting = [(wall, index) for index, walls in enumerate(shapes) for wall in walls]
    waiting.sort(key=lambda item: -item[0].y0)
    levels = sorted({y for wall, _ in waiting for y in (wall.y0, wall.y1)})
    active: list[tuple[Wall, int]] = []
    while len(levels) > 1:
        low = heappop(levels)
        active = [item for item in active if item[0].y1 > low]
        while waiting and waiting[-1][0].y0 <= low:
            for y in _crossings(waiting[-1][0], active, thin):
                heappush(levels, y)
            active.append(waiting.pop())
        if levels[0] - low > thin:
            yield low, levels[0], active


def _crossings(new: Wall, active: Sequence[tuple[Wall, int]], thin: float) -> Iterator[float]:
    left, right = sorted((new.x0, new.x1))
    for old, _ in active:
        if (old.x0 < right or old.x1 < right) and (old.x0 > left or old.x1 > left):
            low, high = new.y0, min(new.y1, old.y1)
            yield from (y for y in _meetings(new, old, low, high, thin) if low < y < high)


def _meetings(a: Wall, b: Wall, low: float, high: float, thin: float) -> list[float]:
    """Heights at which two walls may cross or touch. One too many does no harm."""
    if not (a.r or b.r):
        below, above = a.x(low) - b.x(low), a.x(high) - b.x(high)
        crosses = below * above < 0 and min(abs(below), abs(above)) > thin
        return [low + (high - low) * below / (below - above)] if crosses else []
    arc, other = (a, b) if a.r else (b, a)
    # Both cases come to a chord of the arc's circle: its normal, and its distance from the centre.
    if other.r:
        nx, ny = other.cx - arc.cx, other.cy - arc.cy
        length = math.hypot(nx, ny)
        if length <= thin:
            return []
        distance = (length**2 + arc.r**2 - other.r**2) / (2 * length)
    else:
        nx, ny = other.y1 - other.y0, other.x0 - other.x1
        length = math.hypot(nx, ny)
        distance = ((other.x0 - arc.cx) * nx + (other.y0 - arc.cy) * ny) / length
    clearance = abs(distance) - abs(arc.r)
    if clearance > 1000 * thin:  # generous, so that no strip is judged at a near-tangent's neck
        return []
    middle = arc.cy + distance * ny / length
    if clearance > -thin / 1000:
        return [middle]
    rise = math.sqrt(arc.r**2 - distance**2) * nx / length
    return [middle - rise, middle + rise]
