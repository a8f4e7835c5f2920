"""Elastic bending stress in a section."""

from __future__ import annotations

import math
from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING, Any, overload

from beamkit.mechanics.geometry import Moments, Point
from beamkit.mechanics.section import Section
from beamkit.mechanics.stressed import Stressed, each, effective_I, tilt
from beamkit.units import DEGREE, Quantity, measure

if TYPE_CHECKING:
    from beamkit.mechanics.piecewise import Floats


def extreme_fibres(section: Section) -> tuple[Point, Point]:
    """The points farthest above and below the neutral axis, measured from the centroid."""
    (x, y), slope = section.centroid, tilt(section)
    top, bottom = section.farthest(-slope, 1), section.farthest(slope, -1)
    return Point(top.x - x, top.y - y), Point(bottom.x - x, bottom.y - y)


def moduli(section: Section) -> tuple[float, float]:
    """Moment per unit of stress in the top and the bottom fibre: S, unless the axis tilts."""
    if not section.Ixy:
        return section.S_top, section.S_bottom
    top, bottom = (abs(y - tilt(section) * x) for x, y in extreme_fibres(section))
    return effective_I(section) / top, effective_I(section) / bottom


class Flexure(Stressed):
    """A section bent by `moment`: σ = −My/I. Sagging and tension are positive.

    >>> joist = bk.Flexure(bk.shapes.rectangle(100, 200), moment=10, E="10 GPa")
    >>> joist
    Flexure(M = 10 kN·m: top -15 MPa, bottom 15 MPa, radius 66.667 m)
    >>> round(joist.resultant, 3), round(joist.lever_arm, 3)
    (75.0, 133.333)

    Where Ixy is not zero the beam also bends sideways and the neutral axis tilts, so the general
    formula is used: σ = −M(Iy·y − Ixy·x) / (Ix·Iy − Ixy²).
    """

    moment: float
    E: float | None

    def __init__(
        self, section: Section, moment: Quantity, E: Quantity | None = None, units: str = "SI"
    ) -> None:
        system = self._start(section, units, moment=moment, E=E)
        self._freeze(
            section=section,
            moment=measure(moment, system.moment, "moment") + 0.0,
            E=self._modulus(E),
            units=system.name,
        )

    @overload
    def stress(self, y: Quantity, x: Quantity = 0) -> float: ...  # type: ignore[overload-overlap]
    @overload
    def stress(self, y: Iterable[Quantity], x: Quantity = 0) -> Floats: ...
    def stress(self, y: Any, x: Quantity = 0) -> Any:
        """The stress `y` above the centroid. `x`, to its right, matters only if Ixy is not zero."""
        axis = tilt(self.section) * self._across(x)
        return each(lambda level: self._gradient * (axis - self._level(level)) + 0.0, y)

    def strain(self, y: Quantity, x: Quantity = 0) -> float:
        """The strain at the same place as `stress`: σ/E."""
        return self.stress(y, x) / self._needs(self.E, "strain")

    @property
    def top(self) -> float:
        """The stress in the top fibre: the one farthest above the neutral axis."""
        return 0.0 - self.moment / self._to_moment / self._moduli[0]

    @property
    def bottom(self) -> float:
        """The stress in the bottom fibre: the one farthest below the neutral axis."""
        return self.moment / self._to_moment / self._moduli[1]

    @property
    def max_tension(self) -> float:
        return max(self.top, self.bottom)

    @property
    def max_compression(self) -> float:
        """The largest compressive stress, which is negative."""
        return min(self.top, self.bottom)

    @property
    def resultant(self) -> float:
        """The size of the total compression C, which equals the total tension T."""
        return abs(self._gradient) * self._first_moment * self._to_force

    @property
    def lever_arm(self) -> float:
        """The distance between C and T, in the section's unit. It depends on the shape alone."""
        return effective_I(self.section) / self._first_moment

    @property
    def neutral_angle(self) -> float:
        """Degrees anticlockwise from x to the neutral axis, which passes through the centroid."""
        return math.degrees(math.atan(tilt(self.section)))

    @property
    def curvature(self) -> float:
        """M/EI, per m or per ft, in the vertical plane. It is positive when the beam sags."""
        E = self._needs(self.E, "curvature")
        return self._gradient / E * self._system.span.to(self._length)

    @property
    def radius(self) -> float:
        """One over the curvature, in m or ft: negative if hogging, and infinite if straight."""
        return 1 / self.curvature if self.curvature else math.inf

    def _across(self, x: object) -> float:
        left, _, right, _ = self.section.bounds.moved(-self.section.centroid.x, 0)
        return self._within(x, "x", "to the right", left, right)

    @cached_property
    def _moduli(self) -> tuple[float, float]:
        return moduli(self.section)

    @property
    def _gradient(self) -> float:
        """How fast the stress grows with depth: M/I."""
        return self.moment / self._to_moment / effective_I(self.section)

    @cached_property
    def _upper(self) -> Moments:
        return self.section.beyond(-tilt(self.section), 1)

    @property
    def _first_moment(self) -> float:
        return self._upper.Qx - tilt(self.section) * self._upper.Qy

    @property
    def _centres(self) -> tuple[Point, Point]:
        """Where the upper and the lower resultant act. One is straight above the other."""
        upper, slope = self._upper, tilt(self.section)
        x = (upper.Ixy - slope * upper.Iy) / self._first_moment
        y = (upper.Ix - slope * upper.Ixy) / self._first_moment
        return Point(x, y), Point(x, y - self.lever_arm)

    def __repr__(self) -> str:
        system = self._system
        facts = [f"top {system.stress.show(self.top)}", f"bottom {system.stress.show(self.bottom)}"]
        if self.section.Ixy:
            facts.append(f"neutral axis at {DEGREE.show(self.neutral_angle)}")
        if self.E is not None and self.moment:
            facts.append(f"radius {system.span.show(self.radius)}")
        return f"Flexure(M = {system.moment.show(self.moment)}: {', '.join(facts)})"
