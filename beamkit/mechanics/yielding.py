"""How yield spreads through a section: the elastic core that is left at each moment.

The stress is in proportion to distance from the neutral axis within the core, and at yield outside
it. Everything here is for a yield stress of 1, so a moment is in the unit of a section modulus.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from beamkit.mechanics.geometry import Moments
from beamkit.mechanics.rolled import Profile, RolledShape
from beamkit.mechanics.section import Section
from beamkit.mechanics.stressed import faces


class Core(NamedTuple):
    """The neutral axis, up from the centroid, and the distance from it at which yield begins."""

    axis: float
    reach: float


class Yielding:
    """The states of one section from first yield, at modulus `S`, to fully plastic, at `Z`."""

    def __init__(self, section: Section) -> None:
        self.S, self.Z = min(section.S_top, section.S_bottom), section.Zx
        self.first = Core(0.0, max(map(abs, faces(section))))
        self.last = Core(_tidy(section.plastic_axis - section.centroid.y, section), 0.0)
        # A table's rounded figures fit no real shape, so no stress block balances on them. Solve
        # on the true outline, and stretch its path to run between the table's two end states.
        self._outline = outline = _as_drawn(section)
        self._c = max(map(abs, faces(outline)))
        self._start, self._span = outline.Ix / self._c, outline.Zx - outline.Ix / self._c
        self._end_axis = outline.plastic_axis - outline.centroid.y
        self._curves: dict[float, list[tuple[float, float]]] = {}

    def core(self, modulus: float) -> Core:
        """The state under a moment of `modulus` times the yield stress."""
        if modulus <= self.S:
            return Core(0.0, self.first.reach * self.S / modulus if modulus else math.inf)
        progress = (modulus - self.S) / (self.Z - self.S)
        if progress >= 1 - 1e-10:
            return self.last
        target, axis = self._start + progress * self._span, 0.0

        # The unknown is the square of the reach, in which a rectangle's moment is linear.
        def surplus(square: float) -> tuple[float, float]:
            nonlocal axis
            axis, moment, stiffness = self._balanced(math.sqrt(square), axis)
            return moment - target, -stiffness / (2 * square**1.5)

        square = _root(surplus, 0, self._c**2, (1 - progress) * self._c**2, 1e-12 * self.Z)
        axis += progress * (self.last.axis - self._end_axis)
        return Core(_tidy(axis, self._outline), math.sqrt(square) * self.first.reach / self._c)

    def curve(self, last: float) -> list[tuple[float, float]]:
        """Curvature, up to `last`, against moment: each over its value at first yield."""
        if last not in self._curves:
            points, axis = [(0.0, 0.0), (1.0, 1.0)], 0.0
            for ratio in (last ** (step / 32) for step in range(1, 33)):
                axis, moment, _ = self._balanced(self._c / ratio, axis)
                progress = (moment - self._start) / self._span
                points.append((ratio, 1 + progress * (self.Z / self.S - 1)))
            self._curves[last] = points
        return self._curves[last]

    def _balanced(self, reach: float, guess: float) -> tuple[float, float, float]:
        """The axis at which C = T, the moment then, and the I of the core about its centroid."""
        outline, moment, stiffness = self._outline, 0.0, 0.0

        def force(axis: float) -> tuple[float, float]:
            nonlocal moment, stiffness
            above, (A, Q, _, I, _, _), below = zones(outline, Core(axis, reach))
            moment = above.Qx - below.Qx + (I - axis * Q) / reach
            stiffness = I - Q * Q / A if A > 0 else 0.0
            return above.area - below.area + (Q - axis * A) / reach, -A / reach

        return _root(force, *faces(outline), guess, 1e-13 * outline.area), moment, stiffness


yielding = lru_cache(maxsize=32)(Yielding)


def zones(section: Section, core: Core) -> tuple[Moments, Moments, Moments]:
    """The material above the core, in it, and below it."""
    axis = section.centroid.y + core.axis
    upper, lower = section.above(axis + core.reach), section.above(axis - core.reach)
    whole = section.above(section.bounds.bottom)
    return (
        upper,
        Moments._total([lower, upper._times(-1)]),
        Moments._total([whole, lower._times(-1)]),
    )


def _as_drawn(section: Section) -> Section:
    if not any(isinstance(piece, RolledShape) for piece in (*section.parts, *section.holes)):
        return section
    parts, holes = (
        [Profile(**p._arguments) if isinstance(p, RolledShape) else p for p in group]
        for group in (section.parts, section.holes)
    )
    return Section(parts, holes, section.unit)


def _tidy(height: float, section: Section) -> float:
    return height if abs(height) > 1e-9 * section.depth else 0.0


def _root(
    falling: Callable[[float], tuple[float, float]], low: float, high: float, x: float, noise: float
) -> float:
    """Where a falling function is zero, given its value and slope. It was last called there."""
    smallest = 1e-14 * (high - low)
    while True:
        value, slope = falling(x)
        low, high = (x, high) if value > 0 else (low, x)
        step = x - value / slope if slope < 0 else math.inf
        if abs(value) <= noise or min(high - low, abs(step - x)) <= smallest:
            return x
        x = step if low < step < high else (low + high) / 2
