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
ZERO, _HALF, _ONE = Decimal(0), Decimal("0.5"), Decimal(1)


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


def _unloaded(state: State, h: Decimal, EI: Decimal) -> State:
    """The state a distance h further on: M' = V and EI v'' = M, integrated."""
    V, M, slope, v = state
    bend, half = h / EI, V * h * _HALF
    return V, M + V * h, slope + (M + half) * bend, v + (slope + (M * _HALF + half / 3) * bend) * h


def _carried(state: State, station: Station) -> State:
    """The state at the end of a station's stretch, where also V' = −w."""
    h = station.width
    state = _unloaded(state, h, station.EI)
    if not (station.w or station.gradient):
        return state
    V, M, slope, v = state
    bend = h * h / station.EI
    if force := station.w * h:
        turn = force * bend / 6
        V, M, slope, v = V - force, M - force * h * _HALF, slope - turn, v - turn * h / 4
    if station.gradient:
        force = station.gradient * h * h * _HALF
        turn = force * bend / 12
        V, M, slope, v = V - force, M - force * h / 3, slope - turn, v - turn * h / 5
    return V, M, slope, v


def _loaded(state: State, station: Station) -> State:
    V, M, slope, v = state
    return V - station.force, M - station.couple, slope, v


def _plus(a: State, times: Decimal, b: State) -> State:
    return a[0] + times * b[0], a[1] + times * b[1], a[2] + times * b[2], a[3] + times * b[3]


_Unknown: TypeAlias = tuple[int, int]  # a station, and the part of the state that jumps there
_JUMPS: list[State] = [
    (_ONE, ZERO, ZERO, ZERO),
    (ZERO, _ONE, ZERO, ZERO),
    (ZERO, ZERO, _ONE, ZERO),
    (ZERO, ZERO, ZERO, _ONE),
]


class _Family:
    """Every state that the beam so far allows: `known`, plus any multiple of each of `free`."""

    def __init__(self) -> None:
        self.known: State = (ZERO, ZERO, ZERO, ZERO)
        self.free = {(0, SLOPE): _JUMPS[SLOPE], (0, DEFLECTION): _JUMPS[DEFLECTION]}
        self._eliminated: list[tuple[_Unknown, Decimal, dict[_Unknown, Decimal]]] = []

    def restrain(self, index: int, station: Station) -> None:
        if station.hinge:
            self.require(MOMENT)
            self.free[index, SLOPE] = _JUMPS[SLOPE]
        if restraint := station.restraint:
            self.free[index, SHEAR] = _JUMPS[SHEAR]
            self.require(DEFLECTION, restraint.settlement, {(index, SHEAR): restraint.flexibility})
            if restraint.clamped:
                self.require(SLOPE)
                self.free[index, MOMENT] = _JUMPS[MOMENT]

    def carry_free(self, h: Decimal, EI: Decimal) -> None:
        self.free = {key: _unloaded(state, h, EI) for key, state in self.free.items()}

    def require(
        self, part: int, offset: Decimal = ZERO, extra: dict[_Unknown, Decimal] | None = None
    ) -> None:
        """Impose state[part] + offset + Σ extra × unknown = 0, pivoting on the largest term."""
        ratios = {key: state[part] for key, state in self.free.items()}
        ratios.update(extra or ())
        _, chosen = max(zip(map(abs, ratios.values()), ratios, strict=True))
        pivot, removed, free = -ratios.pop(chosen), self.free[chosen], {}
        for key, term in ratios.items():
            ratios[key] = ratio = term / pivot
            free[key] = _plus(self.free[key], ratio, removed) if term else self.free[key]
        constant = (self.known[part] + offset) / pivot
        self.known, self.free = _plus(self.known, constant, removed), free
        self._eliminated.append((chosen, constant, ratios))

    def unknowns(self) -> dict[_Unknown, Decimal]:
        values: dict[_Unknown, Decimal] = {}
        for unknown, value, ratios in reversed(self._eliminated):
            for key, ratio in ratios.items():
                value += ratio * values[key]
            values[unknown] = value
        return values


def sweep(stations: Sequence[Station]) -> tuple[list[tuple[State, State]], dict[_Unknown, Decimal]]:
    """The states at both ends of each stretch, and the jumps that the restraints cause."""
    family, history, last = _Family(), {}, len(stations) - 1
    behind, EI = ZERO, stations[0].EI
    for index, station in enumerate(stations):
        family.known = _loaded(family.known, station)
        # Loads do not affect the unknowns' states, so those skip from one restraint to the next.
        if station.restraint or station.hinge or station.EI != EI or index in (0, last):
            if behind:
                family.carry_free(behind, EI)
            family.restrain(index, station)
            history[index] = family.known, family.free
            behind, EI = ZERO, station.EI
        if index < last:
            family.known = _carried(family.known, station)
            behind += station.width
    family.require(SHEAR)
    family.require(MOMENT)
    values = family.unknowns()
    stretches: list[tuple[State, State]] = []
    for index, station in enumerate(stations[:-1]):
        if index in history:
            state, free = history[index]
            for key, effect in free.items():
                state = _plus(state, values[key], effect)
        else:
            state = _loaded(stretches[-1][1], station)
        stretches.append((state, _carried(state, station)))
    return stretches, values
