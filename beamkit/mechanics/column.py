"""A straight column under a central load: Euler buckling about each axis, against yield."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from beamkit.errors import InputError, one_of
from beamkit.formatting import number
from beamkit.mechanics.model import Model
from beamkit.mechanics.restraint import Bays, Ends, bays_of, length_factor, read_bracing, read_ends
from beamkit.mechanics.section import Section, checked_section
from beamkit.mechanics.strength import (
    checked_safety_factor,
    exceeds,
    force_of_unit_stress,
    optional_strength,
)
from beamkit.units import (
    LENGTHS,
    Quantity,
    UnitSystem,
    may_be_slip,
    measure,
    modulus,
    positive,
    unit_system,
    warn,
)


@dataclass(frozen=True, repr=False)
class Buckling:
    """Euler's check about one axis. `I` and `r` are in mm or in, to suit the column's units."""

    axis: str
    ends: Ends
    bays: Bays  # the lengths between braces, from the base up
    K: float
    effective_length: float  # K times the longest bay
    I: float
    r: float
    slenderness: float
    euler_load: float
    _system: UnitSystem = field(compare=False)

    def __repr__(self) -> str:
        return (
            f"Buckling({self.axis} axis: KL = {self._system.span.show(self.effective_length)}, "
            f"KL/r = {number(self.slenderness)}, "
            f"Euler load {self._system.force.show(self.euler_load)})"
        )


class Column(Model):
    """An ideal column: straight, uniform, and loaded through its centroid.

    >>> post = bk.Column(bk.shapes.rectangle(250, 600), 6, "20 GPa", 30, safety_factor=1.5)
    >>> round(post.euler_load, 1), round(post.yield_load), post.governs
    (4283.7, 4500, 'buckling')

    `ends` is "pinned-pinned", "fixed-free", "fixed-pinned", "fixed-fixed", or a factor K.
    `ends_x` and `ends_y` override it for buckling about that axis of the section. `length_x` and
    `length_y` are the distance between braces against buckling about that axis, or a list of the
    distances from the base up. A brace halfway up, against buckling about y:

    >>> round(post.replace(length_y=3).euler_load), post.replace(length_y=3).governs
    (17135, 'yield')
    """

    section: Section
    length: float
    E: float
    yield_stress: float | None
    ends: Ends
    safety_factor: float
    load: float | None
    ends_x: Ends | None
    ends_y: Ends | None
    length_x: float | Bays | None
    length_y: float | Bays | None
    units: str
    _system: UnitSystem

    def __init__(
        self,
        section: Section,
        length: Quantity,
        E: Quantity,
        yield_stress: Quantity | None = None,
        ends: Ends = "pinned-pinned",
        safety_factor: float = 1,
        *,
        load: Quantity | None = None,
        ends_x: Ends | None = None,
        ends_y: Ends | None = None,
        length_x: Quantity | Sequence[Quantity] | None = None,
        length_y: Quantity | Sequence[Quantity] | None = None,
        units: str = "SI",
    ) -> None:
        system = unit_system(units)
        section = checked_section(section, "Column")
        L = positive(length, system.span, "length")
        self._freeze(
            section=section,
            length=L,
            E=modulus(E, system),
            yield_stress=optional_strength(yield_stress, system, "yield_stress"),
            ends=read_ends(ends, "ends"),
            safety_factor=checked_safety_factor(safety_factor),
            load=None if load is None else measure(load, system.force, "load") + 0.0,
            ends_x=None if ends_x is None else read_ends(ends_x, "ends_x"),
            ends_y=None if ends_y is None else read_ends(ends_y, "ends_y"),
            length_x=read_bracing(length_x, L, system.span, "length_x"),
            length_y=read_bracing(length_y, L, system.span, "length_y"),
            units=system.name,
        )
        self._derive(_system=system)
        self._remember(
            length=length,
            E=E,
            yield_stress=yield_stress,
            load=load,
            length_x=length_x,
            length_y=length_y,
        )
        self._check()
        if may_be_slip(length, "length") and L * system.span.size > 150:
            warn(
                f"length = {number(L)} is read as {system.span.symbol}, which is very tall for a "
                f'column. For another unit, write length="{L:g} {system.deflection.symbol}".'
            )

    def _check(self) -> None:
        if (self.load or 0) < 0:
            raise InputError(
                "A column's load is the size of the push on it, so it cannot be negative. "
                "For a member in tension, use bk.Bar."
            )
        if self.section.Ixy and not self._held_alike:
            raise InputError(
                "This section's principal axes are tilted (Ixy is not zero), so it cannot buckle "
                "about x or y alone, and Euler's formula does not cover holding them differently. "
                "Give both axes the same ends and the same braced length."
            )

    def about(self, axis: str) -> Buckling:
        """The check about "x" or "y"; or "major" or "minor", where the principal axes tilt."""
        return self._checks[one_of(axis, self._checks, "For this section, the axis")]

    @property
    def axis(self) -> str:
        """The axis with the lowest Euler load: "x", "y" (also in a tie), or a tilted "minor"."""
        return self._weakest.axis

    @property
    def euler_load(self) -> float:
        """Load at which the column buckles about its governing axis: π²EI / (KL)²."""
        return self._weakest.euler_load

    @property
    def yield_load(self) -> float | None:
        """Load at which the whole section yields, or None without a yield stress."""
        return self.yield_stress and self.yield_stress * self._force_per_stress

    @property
    def failure_load(self) -> float:
        """The smaller of the Euler and yield loads."""
        return min(self.euler_load, self.yield_load or math.inf)

    @property
    def allowable_load(self) -> float:
        """The failure load over the safety factor."""
        return self.failure_load / self.safety_factor

    @property
    def governs(self) -> str:
        """Which comes first: "buckling" or "yield"."""
        return "yield" if exceeds(self.euler_load, self.failure_load) else "buckling"

    @property
    def effective_length(self) -> float:
        """KL about the governing axis."""
        return self._weakest.effective_length

    @property
    def slenderness(self) -> float:
        """KL / r about the governing axis."""
        return self._weakest.slenderness

    @property
    def euler_stress(self) -> float:
        """The Euler load over the area: π²E / (KL/r)²."""
        return self.euler_load / self._force_per_stress

    @property
    def transition_slenderness(self) -> float | None:
        """π√(E / yield stress). A stockier column yields before it can buckle."""
        return self.yield_stress and math.pi * math.sqrt(self.E / self.yield_stress)

    @property
    def actual_safety_factor(self) -> float | None:
        """The failure load over `load`, or None if no load is given."""
        if self.load is None:
            return None
        return self.failure_load / self.load if self.load else math.inf

    def _restraint(self, axis: str) -> tuple[Ends, Bays]:
        ends, bracing = (
            (self.ends_x, self.length_x) if axis == "x" else (self.ends_y, self.length_y)
        )
        return ends or self.ends, bays_of(bracing, self.length)

    @property
    def _held_alike(self) -> bool:
        return self._restraint("x") == self._restraint("y")

    @property
    def _scale(self) -> float:
        """From the section's unit to mm or in, the length that goes with the unit of stress."""
        return LENGTHS[self.section.unit].to(self._system.deflection)

    @property
    def _area(self) -> float:
        return self.section.area * self._scale**2

    @property
    def _force_per_stress(self) -> float:
        return self._area * force_of_unit_stress(self._system)

    @cached_property
    def _checks(self) -> dict[str, Buckling]:
        section, system, checks = self.section, self._system, {}
        upright = {"x": section.Ix, "y": section.Iy}
        tilted = {"major": section.I1, "minor": section.I2}
        for axis, own in (tilted if section.Ixy else upright).items():
            ends, bays = self._restraint(axis)
            K, I = length_factor(ends, bays), own * self._scale**4
            KL, r = K * max(bays), math.sqrt(I / self._area)
            slenderness = KL * system.span.to(system.deflection) / r
            load = math.pi**2 * self.E / slenderness**2 * self._force_per_stress
            checks[axis] = Buckling(axis, ends, bays, K, KL, I, r, slenderness, load, system)
        return checks

    @cached_property
    def _weakest(self) -> Buckling:
        first, second = self._checks.values()
        return first if exceeds(second.euler_load, first.euler_load) else second

    @property
    def _axis_in_words(self) -> str:
        first, second = self._checks.values()
        if math.isclose(first.euler_load, second.euler_load):
            return "either axis"
        return "the minor principal axis" if self.axis == "minor" else f"the {self.axis} axis"

    def __repr__(self) -> str:
        show = self._system.force.show
        facts = [f"Euler load {show(self.euler_load)} about {self._axis_in_words}"]
        if self.yield_load:
            facts += [f"yield load {show(self.yield_load)}", f"{self.governs} governs"]
        if self.safety_factor > 1:
            facts.append(f"allowable {show(self.allowable_load)}")
        carrying = "" if self.load is None else f" under {show(self.load)}"
        return f"Column({self._system.span.show(self.length)}{carrying}: {', '.join(facts)})"
