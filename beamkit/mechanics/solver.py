"""From a checked beam to its reactions and diagrams.

The arithmetic is decimal, to 76 figures. That costs little more than floats do in Python, and it
means that typed numbers stay exact, that stiff springs and close supports lose nothing that
shows, and that every platform gets the same answer.
"""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Sequence
from decimal import Context, Decimal, localcontext
from functools import cached_property
from itertools import accumulate, pairwise

from beamkit.mechanics.loads import Load, Loading, Steps, exact
from beamkit.mechanics.piecewise import Diagram, Tidy
from beamkit.mechanics.polynomial import NOISE
from beamkit.mechanics.stiffness import Step
from beamkit.mechanics.supports import Reaction, Support
from beamkit.mechanics.sweep import (
    DEFLECTION,
    MOMENT,
    SHEAR,
    SLOPE,
    ZERO,
    Restraint,
    Station,
    sweep,
)
from beamkit.units import RADIAN, Unit, UnitSystem

_PRECISE = Context(prec=76)
_FOR_FLOATS = Context(prec=24)  # a short decimal turns into a float more quickly
_RESIDUE = 1e-55  # the most that arithmetic so precise leaves where the answer is zero
_FACTORIALS = [Decimal(n) for n in (1, 1, 2, 6, 24, 120)]
_CANCELLED = Decimal("1e-14")  # what is left of loads that were meant to cancel


class Solution:
    """A stable beam, solved. Inside, every length is in the span's unit."""

    def __init__(
        self,
        points: Sequence[float],
        supports: Sequence[Support],
        loads: Sequence[Load],
        hinges: Sequence[float],
        stiffness: Sequence[Step],
        system: UnitSystem,
    ) -> None:
        self._key_points, self._supports, self._system = points, supports, system
        self._points = sorted({*points, *(start for start, _, _ in stiffness)})
        self._index = {x: i for i, x in enumerate(self._points)}
        self._per_span = round(system.span.to(system.deflection))
        with localcontext(_PRECISE):
            self._loading = Loading()
            for load in loads:
                load._add_to(self._loading)
            self._stations = self._make_stations(set(hinges), stiffness)
            self._stretches, self._jumps = sweep(self._stations)
            self._set_floors()

    def _make_stations(self, hinges: set[float], stiffness: Sequence[Step]) -> list[Station]:
        system, loading = self._system, self._loading
        EI_per_unit = round(system.force.size * system.span.size**2 / system.EI.size)
        k_per_unit = round(system.spring.to(system.load))
        steps = {start: exact(EI) / EI_per_unit for start, _, EI in stiffness}
        restraints = {
            s.at: Restraint(
                exact(s.settlement) / self._per_span,
                exact(s._flexibility) / k_per_unit,
                s.holds_rotation,
            )
            for s in self._supports
        }
        places = [exact(x) for x in self._points]
        widths = [b - a for a, b in pairwise(places)] + [ZERO]
        least_w = loading.w.largest * _CANCELLED
        least_gradient = least_w / places[-1]
        stations, w, gradient, EI = [], ZERO, ZERO, ZERO
        for x, width in zip(self._points, widths, strict=True):
            w = _unless_tiny(w + loading.w.get(x, ZERO), least_w)
            gradient = _unless_tiny(gradient + loading.gradient.get(x, ZERO), least_gradient)
            EI = steps.get(x, EI)
            force, couple = _net(loading.force, x), _net(loading.couple, x)
            stations.append(
                Station(force, couple, x in hinges, restraints.get(x), width, w, gradient, EI)
            )
            w += gradient * width
        return stations

    def _set_floors(self) -> None:
        """Sizes below which a force or a movement is noise, even if the whole diagram is."""
        L, loading = self._points[-1], self._loading
        couples = float(loading.couple.largest) / L
        loads = float(loading.force.largest) + float(loading.w.largest) * L + couples
        stiffnesses = {station.EI for station in self._stations}
        sunk = max(abs(s.settlement) for s in self._supports) / self._per_span
        settling = float(max(stiffnesses)) * sunk / L**3
        give = L**3 / float(min(stiffnesses)) + max(s._flexibility for s in self._supports)
        self._least_movement = _RESIDUE * (loads + settling) * give
        # Couples that balance, and settlements in a straight line, do so only to float precision.
        nearly = couples if loads else settling
        self._least_force = _RESIDUE * (loads + settling) + NOISE / 10 * nearly

    def _diagram(self, name: str, unit: Unit, part: int, floor: float) -> Diagram:
        bent = part >= SLOPE
        points = self._points if bent else self._key_points
        scale = self._per_span if part == DEFLECTION else 1
        polynomials = []
        with localcontext(_FOR_FLOATS):
            for first, following in pairwise(map(self._index.__getitem__, points)):
                station, (V, M, slope, v) = self._stations[first], self._stretches[first][0]
                w, gradient, last = -station.w, -station.gradient, self._stretches[following - 1][1]
                # A piece is its own Taylor series, and each quantity is the slope of the next.
                derivatives = [M, V, w, gradient]
                if bent:
                    derivatives = [v, slope, *(d / station.EI for d in derivatives)]
                terms = zip(derivatives[-3 - part :], _FACTORIALS, strict=False)
                local = [float(d * scale / factorial) if d else 0.0 for d, factorial in terms]
                polynomials.append((local, float(last[part] * scale)))
        return Diagram(name, unit, self._system.span, points, polynomials, floor * scale)

    @cached_property
    def shear(self) -> Diagram:
        return self._diagram("Shear force", self._system.force, SHEAR, self._least_force)

    @cached_property
    def moment(self) -> Diagram:
        floor = self._least_force * self._points[-1]
        return self._diagram("Bending moment", self._system.moment, MOMENT, floor)

    @cached_property
    def slope(self) -> Diagram:
        return self._diagram("Slope", RADIAN, SLOPE, self._least_movement / self._points[-1])

    @cached_property
    def deflection(self) -> Diagram:
        unit = self._system.deflection
        return self._diagram("Deflection", unit, DEFLECTION, self._least_movement)

    @cached_property
    def axial(self) -> Diagram:
        loads, held, points = self._loading.horizontal, self._horizontal, self._key_points
        with localcontext(_PRECISE):
            pulls = accumulate(-loads.get(x, ZERO) - held.get(x, ZERO) for x in points[:-1])
            polynomials = [([N], N) for N in map(float, pulls)]
        system, floor = self._system, NOISE * float(loads.largest)
        return Diagram("Axial force", system.force, system.span, points, polynomials, floor)

    @cached_property
    def _horizontal(self) -> dict[float, Decimal]:
        """With uniform EA, the restraints either side of a load share it by the lever rule."""
        anchors = sorted(s.at for s in self._supports if s.holds_horizontal)
        held = dict.fromkeys(anchors, ZERO)
        with localcontext(_PRECISE):
            for x, push in self._loading.horizontal.items():
                index = bisect_right(anchors, x)
                a, b = anchors[max(index - 1, 0)], anchors[min(index, len(anchors) - 1)]
                share = (exact(x) - exact(a)) / (exact(b) - exact(a)) if a != b else ZERO
                held[a] -= push * (1 - share)
                held[b] -= push * share
        return held

    @cached_property
    def reactions(self) -> tuple[Reaction, ...]:
        along = Tidy(NOISE * float(self._loading.horizontal.largest))
        return tuple(
            Reaction(
                s.at,
                self.shear._tidy(float(self._jumps[self._index[s.at], SHEAR])),
                self.moment._tidy(-float(self._jumps.get((self._index[s.at], MOMENT), ZERO))),
                along(float(self._horizontal.get(s.at, ZERO))),
                self._system,
            )
            for s in self._supports
        )


def _unless_tiny(value: Decimal, least: Decimal) -> Decimal:
    return value if abs(value) > least else ZERO


def _net(steps: Steps, x: float) -> Decimal:
    return _unless_tiny(steps[x], steps.largest * _CANCELLED) if x in steps else ZERO
