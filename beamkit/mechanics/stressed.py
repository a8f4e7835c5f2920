"""What the models of stress in a beam share: a section, units, and heights from its centroid."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from beamkit.errors import InputError
from beamkit.mechanics.model import Model
from beamkit.mechanics.placed import is_scalar
from beamkit.mechanics.section import Section, checked_section
from beamkit.units import LENGTHS, Unit, UnitSystem, measure, modulus, unit_system


def faces(section: Section) -> tuple[float, float]:
    """The heights of the bottom and top fibres, up from the centroid."""
    return section.bounds.bottom - section.centroid.y, section.bounds.top - section.centroid.y


def tilt(section: Section) -> float:
    """The slope of the neutral axis of a beam that is loaded vertically and free to move aside."""
    return section.Ixy / section.Iy


def effective_I(section: Section) -> float:
    """The I in σ = −M(y − tilt·x)/I, which is the general formula. It is Ix if Ixy is zero."""
    return section.Ix - section.Ixy * tilt(section)


def each(function: Callable[[Any], float], values: Any) -> Any:
    """`function` of one value, or an array of its results for several."""
    if is_scalar(values):
        return function(values)
    import numpy as np

    return np.array([each(function, value) for value in values], dtype=float)


class Stressed(Model):
    """A section under load. Lengths within it stay in its own unit; all else is in `units`."""

    section: Section
    units: str
    _system: UnitSystem
    _length: Unit

    def _start(self, section: object, units: object, **given: object) -> UnitSystem:
        """Check the two arguments that every such model has, and remember the others as given."""
        length = LENGTHS[checked_section(section, type(self).__name__).unit]
        self._derive(_system=unit_system(units), _length=length)
        self._remember(**given)
        return self._system

    def _modulus(self, E: object) -> float | None:
        return None if E is None else modulus(E, self._system)

    @property
    def _to_moment(self) -> float:
        """Turns a stress times a section modulus into a moment."""
        return self._to_force * self._length.to(self._system.span)

    @property
    def _to_force(self) -> float:
        """Turns a stress times an area of the section into a force."""
        return self._system.stress.size * self._length.size**2 / self._system.force.size

    def _level(self, y: object) -> float:
        """A user's y, checked to lie within the section."""
        return self._within(y, "y", "up", *faces(self.section))

    def _within(self, value: object, name: str, way: str, low: float, high: float) -> float:
        found = measure(value, self._length, name)
        slack = 1e-3 * (high - low)  # so that a face typed to four figures is on the section
        if not low - slack <= found <= high + slack:
            show = self._length.show
            raise InputError(
                f"{name} = {show(found)} is outside the section. Measure {name} {way} from the "
                f"centroid: it runs from {show(low)} to {show(high)}."
            )
        return found

    def _needs(self, E: float | None, what: str) -> float:
        if E is None:
            raise InputError(
                f"The {what} depends on how stiff the material is. Give the {type(self).__name__} "
                f'its E, such as E="{self._system.steel_E}" for steel.'
            )
        return E
