"""Bending beyond yield, in a material that is elastic and then perfectly plastic."""

from __future__ import annotations

import math
from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING, Any, Self, overload

from beamkit.errors import InputError
from beamkit.formatting import number
from beamkit.mechanics.section import Section
from beamkit.mechanics.strength import strength
from beamkit.mechanics.stressed import Stressed, each, faces
from beamkit.mechanics.yielding import Core, Yielding, yielding
from beamkit.units import Quantity, measure

if TYPE_CHECKING:
    from beamkit.mechanics.piecewise import Floats


class PlasticBending(Stressed):
    """A section that yields at `yield_stress`, in tension and compression alike.

    >>> bar = bk.PlasticBending(bk.shapes.rectangle(60, 100), yield_stress=250)
    >>> bar
    PlasticBending(first yield 25 kN·m, fully plastic 37.5 kN·m, shape factor 1.5)
    >>> [round(y, 6) for y in bar.at(34.375).elastic_core]
    [-25.0, 25.0]

    The stress block is the one reached by raising the moment from zero to `moment`, or with no
    moment given the fully plastic one, sagging. Heights are up from the centroid. Where Ixy is
    not zero the beam is taken to be held sideways, so that the neutral axis stays level.
    """

    yield_stress: float
    moment: float | None
    E: float | None

    def __init__(
        self,
        section: Section,
        yield_stress: Quantity,
        moment: Quantity | None = None,
        E: Quantity | None = None,
        units: str = "SI",
    ) -> None:
        system = self._start(section, units, yield_stress=yield_stress, moment=moment, E=E)
        stress = strength(yield_stress, system, "yield_stress")
        if moment is not None:
            moment = measure(moment, system.moment, "moment") + 0.0
            limit = stress * section.Zx * self._to_moment
            # A plastic moment copied from the screen may have been rounded up.
            if abs(moment) > limit * (1 + 5e-4):
                raise InputError(
                    f"This section cannot carry {system.moment.show(moment)}: it is fully plastic "
                    f"at {system.moment.show(limit)}, and then turns like a hinge. "
                    "Use a smaller moment, or a bigger section."
                )
            moment = min(max(moment, -limit), limit)
        self._freeze(
            section=section,
            yield_stress=stress,
            moment=moment,
            E=self._modulus(E),
            units=system.name,
        )

    def at(self, moment: Quantity) -> Self:
        """The same section under another moment, of either sign, up to the plastic one."""
        return self.replace(moment=moment)

    @property
    def yield_moment(self) -> float:
        """The moment at which the farthest fibre first yields: σy·S."""
        return self.yield_stress * self._path.S * self._to_moment

    @property
    def plastic_moment(self) -> float:
        """The moment at which every fibre has yielded: σy·Z."""
        return self.yield_stress * self._path.Z * self._to_moment

    @property
    def shape_factor(self) -> float:
        """The plastic moment over the yield moment."""
        return self._path.Z / self._path.S

    @property
    def neutral_axis(self) -> float:
        """Its height above the centroid: zero until first yield, and last the equal-area axis."""
        return self._core.axis

    @property
    def elastic_core(self) -> tuple[float, float]:
        """The heights between which the material has not yielded."""
        (axis, reach), (bottom, top) = self._core, faces(self.section)
        return max(axis - reach, bottom), min(axis + reach, top)

    @property
    def block(self) -> tuple[tuple[float, float], ...]:
        """The corners of the stress block as (y, stress), from the bottom up."""
        (bottom, top), (low, high) = faces(self.section), self.elastic_core
        edge = math.copysign(self.yield_stress, self._moment)
        return (
            (bottom, self._stress(bottom)),
            *([(low, edge)] if low > bottom else []),
            *([(high, -edge)] if high < top else []),
            (top, self._stress(top)),
        )

    @overload
    def stress(self, y: Quantity) -> float: ...  # type: ignore[overload-overlap]
    @overload
    def stress(self, y: Iterable[Quantity]) -> Floats: ...
    def stress(self, y: Any) -> Any:
        """The stress `y` above the centroid. Tension is positive."""
        return each(lambda level: self._stress(self._level(level)), y)

    @property
    def curvature_ratio(self) -> float:
        """The curvature over that at first yield, with the moment's sign. It needs no E."""
        reach = self._core.reach
        return math.copysign(self._path.first.reach / reach if reach else math.inf, self._moment)

    @property
    def yield_curvature(self) -> float:
        """The curvature at first yield, per m or per ft."""
        EI = self._needs(self.E, "curvature") * self.section.Ix
        return self.yield_stress * self._path.S / EI * self._system.span.to(self._length)

    @property
    def curvature(self) -> float:
        """Per m or per ft, positive when sagging. It is infinite at the plastic moment."""
        return self.curvature_ratio * self.yield_curvature

    @cached_property
    def _path(self) -> Yielding:
        return yielding(self.section)

    @property
    def _moment(self) -> float:
        return self.plastic_moment if self.moment is None else self.moment

    @cached_property
    def _core(self) -> Core:
        return self._path.core(abs(self._moment) / self.yield_stress / self._to_moment)

    def _stress(self, y: float) -> float:
        axis, reach = self._core
        share = (axis - y) / max(reach, abs(axis - y)) if y != axis else 0.0
        return share * math.copysign(self.yield_stress, self._moment) + 0.0

    def __repr__(self) -> str:
        show = self._system.moment.show
        state = "" if self.moment is None else f"M = {show(self.moment)}: "
        return (
            f"PlasticBending({state}first yield {show(self.yield_moment)}, fully plastic "
            f"{show(self.plastic_moment)}, shape factor {number(self.shape_factor)})"
        )
