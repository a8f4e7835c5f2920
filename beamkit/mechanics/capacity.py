"""The moments a section can carry before either face reaches its allowable stress."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property

from beamkit.errors import InputError
from beamkit.mechanics.beam import Beam
from beamkit.mechanics.flexure import moduli
from beamkit.mechanics.piecewise import Extreme
from beamkit.mechanics.section import Section
from beamkit.mechanics.strength import exceeds, strength
from beamkit.mechanics.stressed import Stressed
from beamkit.units import Quantity, Unit, measure


@dataclass(frozen=True, repr=False)
class Check:
    """The size of the `moment` that brings one fibre to one limit."""

    bending: str  # "sagging" or "hogging"
    fibre: str  # "top" or "bottom"
    limit: str  # "tension" or "compression"
    moment: float
    _unit: Unit = field(compare=False)

    def __repr__(self) -> str:
        return f"{self.bending} {self._unit.show(self.moment)} ({self.fibre} in {self.limit})"


class Capacity(Stressed):
    """The allowable moments of a section, from its allowable stresses. All are positive sizes.

    >>> tee = bk.Capacity(bk.shapes.tee(100, 150, flange=25, web=12), tension=160, compression=80)
    >>> tee
    Capacity(sagging 10.762 kN·m (bottom in tension), hogging 5.381 kN·m (bottom in compression))
    >>> span = bk.Beam(5, [bk.Pin(0), bk.Roller(5)], [bk.DistributedLoad(1)])
    >>> round(tee.load_factor(span), 4)
    3.4438
    """

    tension: float
    compression: float

    def __init__(
        self, section: Section, tension: Quantity, compression: Quantity, units: str = "SI"
    ) -> None:
        system = self._start(section, units, tension=tension, compression=compression)
        if (signed := measure(compression, system.stress, "compression")) < 0:
            compression = -signed
        self._freeze(
            section=section,
            tension=strength(tension, system, "tension"),
            compression=strength(compression, system, "compression"),
            units=system.name,
        )

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        """Both limits under sagging and then under hogging, tension first."""
        S = dict(zip(("top", "bottom"), moduli(self.section), strict=True))
        limits = ("tension", self.tension), ("compression", self.compression)
        return tuple(
            Check(bending, fibre, limit, stress * S[fibre] * self._to_moment, self._system.moment)
            for bending, fibres in (("sagging", ("bottom", "top")), ("hogging", ("top", "bottom")))
            for fibre, (limit, stress) in zip(fibres, limits, strict=True)
        )

    @property
    def sagging(self) -> float:
        """The largest sagging moment allowed."""
        return self.sagging_governs.moment

    @property
    def hogging(self) -> float:
        """The size of the largest hogging moment allowed."""
        return self.hogging_governs.moment

    @property
    def sagging_governs(self) -> Check:
        """The check that sets `sagging`, with its `.fibre` and `.limit`. In a tie, tension."""
        return _first_reached(*self.checks[:2])

    @property
    def hogging_governs(self) -> Check:
        """The check that sets `hogging`."""
        return _first_reached(*self.checks[2:])

    def load_factor(self, beam: Beam) -> float:
        """What all the beam's loads can be multiplied by before a limit is reached anywhere.

        Under 1 the beam is overloaded. It is infinite if nothing bends the beam.
        """
        return min((factor for _, _, factor in self._factors(beam)), default=math.inf)

    def _factors(self, beam: Beam) -> list[tuple[Check, Extreme, float]]:
        """For each sign of moment that the beam has: the check, the peak, and their ratio."""
        if not isinstance(beam, Beam):
            raise InputError(f"The load factor needs a Beam with its loads, not {beam!r:.60}.")
        if any(s.settlement for s in beam.supports) and beam.replace(loads=()).moment.peak.value:
            raise InputError(
                "Settlement bends this beam whatever its loads are, so its moments do not grow in "
                "proportion to them and there is no one load factor. Compare beam.moment.max and "
                "beam.moment.min with .sagging and .hogging instead."
            )
        peaks = (
            (self.sagging_governs, beam.moment.max, 1),
            (self.hogging_governs, beam.moment.min, -1),
        )
        return [
            (check, peak, check.moment / abs(peak.value * peak.unit.to(self._system.moment)))
            for check, peak, sign in peaks
            if sign * peak.value > 0
        ]

    def __repr__(self) -> str:
        return f"Capacity({self.sagging_governs}, {self.hogging_governs})"


def _first_reached(tension: Check, compression: Check) -> Check:
    return compression if exceeds(tension.moment, compression.moment) else tension
