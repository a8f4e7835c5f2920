"""The bending equations, solved in one sweep along the beam and one back.

Going right, the state (V, M, slope, deflection) is a known part plus multiples of two unknowns.
A support or hinge brings one more unknown and one condition, which eliminates an unknown. At the
far end V = M = 0 removes the last two, and going back gives them all. This is Gaussian
elimination on a banded system, so its cost is linear, and it treats determinate and
indeterminate beams alike.
"""

from __future__ import annotations

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple, TypeAlias

State: TypeAlias = tuple[Decimal, Decimal, Decimal, Decimal]
SHEAR, MOMENT, SLOPE, DEFLECTION = range(4)
ZERO, ONE = Decimal(0), Decimal(1)


class Restraint(NamedTuple):
    settlement: Decimal
    flexibility: Decimal
    clamped: bool


class Station(NamedTuple):
    """What happens at a point, and along the stretch from it to the next."""

    force: Decimal
    couple: Decimal
    hinge: bool
    restraint: Restraint | None
    width: Decimal
    w: Decimal
    gradient: Decimal
    EI: Decimal


def carried(state: State, station: Station, loaded: bool = True) -> State:
    """The state at the end of a station's stretch: V' = −w, M' = V and EI v'' = M, integrated."""
    V, M, slope, v = state
    h, bend = station.width, station.width / station.EI
    Vh = V * h
    if not (loaded and (station.w or station.gradient)):
        return V, M + Vh, slope + (M + Vh / 2) * bend, v + (slope + (M / 2 + Vh / 6) * bend) * h
    block, wedge = station.w * h, station.gradient * h * h
    return (
        V - block - wedge / 2,
        M + Vh - (block / 2 + wedge / 6) * h,
        slope + (M + Vh / 2 - (block / 6 + wedge / 24) * h) * bend,
        v + (slope + (M / 2 + Vh / 6 - (block / 24 + wedge / 120) * h) * bend) * h,
    )


def _plus(a: State, times: Decimal, b: State) -> State:
    return a[0] + times * b[0], a[1] + times * b[1], a[2] + times * b[2], a[3] + times * b[3]


_Unknown: TypeAlias = tuple[int, int]  # a station, and the part of the state that jumps there
_JUMPS: list[State] = [
    (ONE, ZERO, ZERO, ZERO),
    (ZERO, ONE, ZERO, ZERO),
    (ZERO, ZERO, ONE, ZERO),
    (ZERO, ZERO, ZERO, ONE),
]


class _Family:
    """Every state that the beam so far allows: `known`, plus any multiple of each of `free`."""

    def __init__(self) -> None:
        self.known: State = (ZERO, ZERO, ZERO, ZERO)
        self.free = {(0, SLOPE): _JUMPS[SLOPE], (0, DEFLECTION): _JUMPS[DEFLECTION]}
        self._eliminated: list[tuple[_Unknown, Decimal, dict[_Unknown, Decimal]]] = []

    def enter(self, index: int, station: Station) -> None:
        V, M, slope, v = self.known
        self.known = V - station.force, M - station.couple, slope, v
        if station.hinge:
            self.require(MOMENT)
            self.free[index, SLOPE] = _JUMPS[SLOPE]
        if restraint := station.restraint:
            self.free[index, SHEAR] = _JUMPS[SHEAR]
            self.require(DEFLECTION, restraint.settlement, {(index, SHEAR): restraint.flexibility})
            if restraint.clamped:
                self.require(SLOPE)
                self.free[index, MOMENT] = _JUMPS[MOMENT]

    def cross(self, station: Station) -> None:
        self.known = carried(self.known, station)
        self.free = {key: carried(state, station, False) for key, state in self.free.items()}

    def require(
        self, part: int, offset: Decimal = ZERO, extra: dict[_Unknown, Decimal] | None = None
    ) -> None:
        """Impose state[part] + offset + Σ extra × unknown = 0, pivoting on the largest term."""
        terms = {key: state[part] for key, state in self.free.items()} | (extra or {})
        chosen = max(terms, key=lambda key: abs(terms[key]))
        pivot, removed = -terms.pop(chosen), self.free[chosen]
        constant = (self.known[part] + offset) / pivot
        ratios = {key: term / pivot for key, term in terms.items()}
        self.known = _plus(self.known, constant, removed)
        self.free = {key: _plus(self.free[key], ratio, removed) for key, ratio in ratios.items()}
        self._eliminated.append((chosen, constant, ratios))

    def unknowns(self) -> dict[_Unknown, Decimal]:
        values: dict[_Unknown, Decimal] = {}
        for unknown, value, ratios in reversed(self._eliminated):
            for key, ratio in ratios.items():
                value += ratio * values[key]
            values[unknown] = value
        return values


def sweep(stations: Sequence[Station]) -> tuple[list[State], dict[_Unknown, Decimal]]:
    """The state just right of each station but the last, and the jumps that restraints cause."""
    family, history = _Family(), []
    for index, station in enumerate(stations[:-1]):
        family.enter(index, station)
        history.append((family.known, family.free))
        family.cross(station)
    family.enter(len(stations) - 1, stations[-1])
    family.require(SHEAR)
    family.require(MOMENT)
    values, states = family.unknowns(), []
    for state, free in history:
        for key, effect in free.items():
            state = _plus(state, values[key], effect)
        states.append(state)
    return states, values
