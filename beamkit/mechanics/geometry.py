"""Outlines of straight lines and circular arcs, and the exact integrals over what they enclose.

By Green's theorem an integral over an area is one round its outline. Written in dy alone, it gets
nothing from a horizontal edge, so cutting a shape at a height only shortens the edges it crosses.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeAlias

Pair: TypeAlias = tuple[float, float]


class Point(NamedTuple):
    x: float
    y: float


class Bounds(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def _around(cls, points: Iterable[Pair]) -> Bounds:
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    def moved(self, dx: float, dy: float) -> Bounds:
        return Bounds(self.left + dx, self.bottom + dy, self.right + dx, self.top + dy)

    @property
    def size(self) -> float:
        return max(self.right - self.left, self.top - self.bottom)


def cos_sin(degrees: float) -> Pair:
    """Exact at right angles, so that a quarter turn leaves no float noise."""
    quarters, rest = divmod(degrees, 90)
    c, s = math.cos(math.radians(rest)), math.sin(math.radians(rest))
    return ((c, s), (0.0 - s, c), (-c, 0.0 - s), (s, -c))[int(quarters) % 4]


class Move(NamedTuple):
    """A rigid motion: flip left to right and then turn, both about `pivot`, and then shift."""

    degrees: float = 0.0
    flip: bool = False
    pivot: Pair = (0.0, 0.0)
    shift: Pair = (0.0, 0.0)

    def point(self, x: float, y: float) -> Pair:
        if self.degrees or self.flip:
            c, s = cos_sin(self.degrees)
            u, v = (self.pivot[0] - x if self.flip else x - self.pivot[0]), y - self.pivot[1]
            x, y = self.pivot[0] + (c * u - s * v), self.pivot[1] + (s * u + c * v)
        return x + self.shift[0], y + self.shift[1]

    def heading(self, degrees: float) -> float:
        """Where a direction points afterwards."""
        return (180 - degrees if self.flip else degrees) + self.degrees


class Moments(NamedTuple):
    """The integrals over an area of 1, y, x, y², x² and xy."""

    area: float = 0.0
    Qx: float = 0.0
    Qy: float = 0.0
    Ix: float = 0.0
    Iy: float = 0.0
    Ixy: float = 0.0

    @classmethod
    def _total(cls, terms: Iterable[Sequence[float]]) -> Moments:
        return cls(*map(math.fsum, zip(*terms, strict=True)))

    def _times(self, factor: float) -> Moments:
        return self if factor == 1 else Moments(*[factor * value for value in self])

    def moved(self, dx: float, dy: float) -> Moments:
        """The same integrals once the area is shifted: the parallel-axis theorem."""
        A, Qx, Qy, Ix, Iy, Ixy = self
        return Moments(
            A,
            Qx + A * dy,
            Qy + A * dx,
            Ix + (2 * Qx + A * dy) * dy,
            Iy + (2 * Qy + A * dx) * dx,
            Ixy + Qx * dx + Qy * dy + A * dx * dy,
        )

    def _turned(self, degrees: float, flip: bool = False) -> Moments:
        """The same integrals once the area is flipped and turned about the origin."""
        A, Qx, Qy, Ix, Iy, Ixy = self
        if flip:
            Qy, Ixy = 0.0 - Qy, 0.0 - Ixy
        c, s = cos_sin(degrees)
        return Moments(
            A,
            s * Qy + c * Qx,
            c * Qy - s * Qx,
            c * c * Ix + s * s * Iy + 2 * s * c * Ixy,
            s * s * Ix + c * c * Iy - 2 * s * c * Ixy,
            s * c * (Iy - Ix) + (c * c - s * s) * Ixy,
        )

    def _centred(self) -> tuple[Pair, Moments]:
        """The centroid, and the integrals about it."""
        x, y = self.Qy / self.area, self.Qx / self.area
        A, _, _, Ix, Iy, Ixy = self.moved(-x, -y)
        return (x, y), Moments(A, 0.0, 0.0, Ix, Iy, Ixy)


class Wall(NamedTuple):
    """A stretch of outline that is one x for each y, from its lower end to its upper."""

    x0: float
    y0: float
    x1: float
    y1: float
    sign: int  # +1 with the material on its left, -1 with it on its right
    r: float = 0.0  # 0 if straight; negative for an arc to the left of its centre
    cx: float = 0.0
    cy: float = 0.0

    @classmethod
    def along(cls, start: Pair, end: Pair, *circle: float) -> Wall:
        if start[1] < end[1]:
            return cls(*start, *end, 1, *circle)
        return cls(*end, *start, -1, *circle)

    def x(self, y: float) -> float:
        x0, y0, x1, y1, _, r, cx, cy = self
        if not y0 < y < y1:
            return x0 if y <= y0 else x1
        if r:
            return cx + math.copysign(_half_chord(r, y - cy), r)
        return x0 + (x1 - x0) * (y - y0) / (y1 - y0)

    def steepness(self, y: float) -> float:
        """The sine of the wall's angle to the horizontal."""
        if self.r:
            return _half_chord(self.r, y - self.cy) / abs(self.r)
        return (self.y1 - self.y0) / math.hypot(self.x1 - self.x0, self.y1 - self.y0)

    def above(self, level: float) -> Sequence[float]:
        """This wall's share of the Moments of all that is above `level`."""
        low, high = max(level, self.y0), self.y1
        if self.r:
            return self._arc_share(low, high)
        # Along a straight edge every integrand is at most cubic, so Simpson's rule is exact.
        a, b, h = self.x(low), self.x1, self.sign * (high - low)
        m, mid = (a + b) / 2, (low + high) / 2
        return (
            h * m,
            h * (a * low + 4 * m * mid + b * high) / 6,
            h * (a * a + 4 * m * m + b * b) / 12,
            h * (a * low * low + 4 * m * mid * mid + b * high * high) / 6,
            h * (a * a * a + 4 * m * m * m + b * b * b) / 18,
            h * (a * a * low + 4 * m * m * mid + b * b * high) / 12,
        )

    def _arc_share(self, low: float, high: float) -> Moments:
        # The area between the arc and the vertical through its centre, then on to x = 0.
        upper, lower = _under_arc(self.r, high - self.cy), _under_arc(self.r, low - self.cy)
        curved = Moments(*(a - b for a, b in zip(upper, lower, strict=True)))
        straight = Wall(self.cx, low, self.cx, high, 1).above(low)
        return Moments._total([curved.moved(self.cx, self.cy), straight])._times(self.sign)


def _half_chord(r: float, y: float) -> float:
    return math.sqrt(max(0.0, (r - y) * (r + y)))


def _under_arc(r: float, y: float) -> Moments:
    """Antiderivatives in y for the area between x = 0 and x = ±√(r² - y²)."""
    side, w = math.copysign(1, r), _half_chord(r, y)
    area = (y * w + r * r * math.atan2(y, w)) / 2
    Ix = (r * r * area - y * w**3) / 4
    Iy = (r * r * area - Ix) / 3
    return Moments(
        side * area,
        -side * w**3 / 3,
        (r * r - y * y / 3) * y / 2,
        side * Ix,
        side * Iy,
        -(w**4) / 8,
    )


class Line(NamedTuple):
    start: Pair
    end: Pair

    def placed(self, move: Move) -> Line:
        start, end = move.point(*self.start), move.point(*self.end)
        return Line(end, start) if move.flip else Line(start, end)

    def scaled(self, k: float) -> Line:
        return Line(*((k * x, k * y) for x, y in self))

    def walls(self) -> list[Wall]:
        return [Wall.along(self.start, self.end)]

    def points(self) -> list[Pair]:
        return [self.start]


class Arc(NamedTuple):
    centre: Pair
    radius: float
    start: float  # degrees anticlockwise from x
    end: float  # less than `start` if the arc runs clockwise, as a fillet does

    def placed(self, move: Move) -> Arc:
        start, end = (self.end, self.start) if move.flip else (self.start, self.end)
        return Arc(move.point(*self.centre), self.radius, move.heading(start), move.heading(end))

    def scaled(self, k: float) -> Arc:
        return Arc((k * self.centre[0], k * self.centre[1]), k * self.radius, self.start, self.end)

    def at(self, degrees: float) -> Pair:
        c, s = cos_sin(degrees)
        return self.centre[0] + self.radius * c, self.centre[1] + self.radius * s

    def _split(self, step: int) -> list[float]:
        """The angles of both ends, and of every multiple of `step` between them."""
        low, high = sorted((self.start, self.end))
        between = range(math.floor(low / step) + 1, math.ceil(high / step))
        angles = [low, *(step * n for n in between), high]
        return angles if self.start < self.end else angles[::-1]

    def walls(self) -> list[Wall]:
        return [
            Wall.along(
                self.at(a),
                self.at(b),
                math.copysign(self.radius, cos_sin((a + b) / 2)[0]),
                *self.centre,
            )
            for a, b in pairwise(self._split(90))
        ]

    def points(self) -> list[Pair]:
        return [self.at(angle) for angle in self._split(3)[:-1]]


Ring: TypeAlias = Sequence[Line | Arc]
"""A closed outline with the material on its left: anticlockwise, or clockwise round a hollow."""


def ring_through(points: Sequence[Pair]) -> Ring:
    return [Line(a, b) for a, b in pairwise([*points, points[0]])]


def placed(rings: Iterable[Ring], move: Move) -> list[Ring]:
    return [[edge.placed(move) for edge in ring[:: -1 if move.flip else 1]] for ring in rings]


def walls_of(rings: Iterable[Ring]) -> list[Wall]:
    return [w for ring in rings for edge in ring for w in edge.walls() if w.y0 < w.y1]


def moments_above(walls: Iterable[Wall], level: float = -math.inf) -> Moments:
    return Moments._total(wall.above(level) for wall in walls if wall.y1 > level)
