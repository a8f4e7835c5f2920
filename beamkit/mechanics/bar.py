"""A straight bar under an axial force: stress, strain and Hooke's law."""

import math

from beamkit.errors import InputError
from beamkit.formatting import number
from beamkit.mechanics.model import Model
from beamkit.mechanics.part import Part
from beamkit.mechanics.section import Section
from beamkit.mechanics.strength import (
    checked_safety_factor,
    exceeds,
    force_of_unit_stress,
    optional_strength,
)
from beamkit.units import LENGTHS, Quantity, UnitSystem, measure, modulus, positive, unit_system


class Bar(Model):
    """A bar of one `area` (a number or a section), pulled by `force`. Tension is positive.

    >>> bk.Bar(area=2600, length=2, force=500, E="200 GPa")
    Bar(500 kN on 2600 mm², 2 m long: stress 192.31 MPa, strain 961.54×10⁻⁶, elongation 1.9231 mm)

    A `yield_stress` makes it ductile, and an `ultimate_stress` is where it breaks. With only the
    second it is brittle. With neither, Hooke's law is taken to hold at any stress.
    """

    area: float
    length: float
    force: float
    E: float
    yield_stress: float | None
    safety_factor: float
    ultimate_stress: float | None
    units: str
    _system: UnitSystem

    def __init__(
        self,
        area: Quantity | Section,
        length: Quantity,
        force: Quantity,
        E: Quantity,
        yield_stress: Quantity | None = None,
        safety_factor: float = 1,
        *,
        ultimate_stress: Quantity | None = None,
        units: str = "SI",
    ) -> None:
        system = unit_system(units)
        self._remember(
            area=area,
            length=length,
            force=force,
            E=E,
            yield_stress=yield_stress,
            ultimate_stress=ultimate_stress,
        )
        if isinstance(area, Part):
            raise InputError(
                f"area must be a number or a Section, not {area!r:.60}. "
                "A single shape goes inside one: bk.Section([shape])."
            )
        if isinstance(area, Section):
            area = area.area * (LENGTHS[area.unit] ** 2).to(system.area)
        self._freeze(
            area=positive(area, system.area, "area"),
            length=positive(length, system.span, "length"),
            force=measure(force, system.force, "force") + 0.0,
            E=modulus(E, system),
            yield_stress=optional_strength(yield_stress, system, "yield_stress"),
            safety_factor=checked_safety_factor(safety_factor),
            ultimate_stress=optional_strength(ultimate_stress, system, "ultimate_stress"),
            units=system.name,
        )
        self._derive(_system=system)
        if (self.ultimate_stress or math.inf) < (self.yield_stress or 0):
            raise InputError(
                "ultimate_stress cannot be less than yield_stress: a bar yields before it breaks. "
                "For a brittle material, give only ultimate_stress."
            )
        if self.safety_factor > 1 and self.strength is None:
            raise InputError(
                "A safety_factor needs a strength to divide. Give yield_stress, or "
                "ultimate_stress for a brittle material."
            )

    @property
    def stress(self) -> float:
        """Force over the original area: P / A."""
        return self.force / self._force_per_stress

    @property
    def strain(self) -> float:
        """Stress over E. Refused once the bar has yielded or broken, where that is untrue."""
        if self.state != "elastic":
            show, limit = self._system.stress.show, self.strength or 0.0
            raise InputError(
                f"This bar has {self.state}: its stress of {show(abs(self.stress))} is beyond the "
                f"{show(limit)} at which Hooke's law stops, so E cannot give its strain or "
                "elongation. Use a smaller force or a larger area."
            )
        return self.stress / self.E

    @property
    def elongation(self) -> float:
        """Strain times length, PL / (AE), in mm or in. Negative if the bar gets shorter."""
        return self.strain * self.length * self._system.span.to(self._system.deflection)

    @property
    def state(self) -> str:
        """One of "elastic", "yielded" and "broken"."""
        if exceeds(abs(self.stress), self.ultimate_stress or math.inf):
            return "broken"
        return "yielded" if exceeds(abs(self.stress), self.yield_stress or math.inf) else "elastic"

    @property
    def strength(self) -> float | None:
        """The stress that counts as failure: yield, or for a brittle material the ultimate."""
        return self.yield_stress or self.ultimate_stress

    @property
    def allowable_stress(self) -> float | None:
        """The strength over the safety factor."""
        return self.strength and self.strength / self.safety_factor

    @property
    def allowable_force(self) -> float | None:
        """The size of force that brings the bar to its allowable stress."""
        return self.allowable_stress and self.allowable_stress * self._force_per_stress

    @property
    def actual_safety_factor(self) -> float | None:
        """The strength over the stress that the bar has. Infinite with no force."""
        return self.strength and (self.strength / abs(self.stress) if self.stress else math.inf)

    @property
    def _force_per_stress(self) -> float:
        return self.area * force_of_unit_stress(self._system)

    def __repr__(self) -> str:
        system = self._system
        outcome = self.state
        if outcome == "elastic":
            elongation = system.deflection.show(self.elongation)
            outcome = f"strain {number(self.strain)}, elongation {elongation}"
        return (
            f"Bar({system.force.show(self.force)} on {system.area.show(self.area)}, "
            f"{system.span.show(self.length)} long: stress {system.stress.show(self.stress)}, "
            f"{outcome})"
        )
