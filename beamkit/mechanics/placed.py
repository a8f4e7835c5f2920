"""What supports and loads share: they are made before the beam, so before its units are known."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from itertools import islice, pairwise
from typing import Any, ClassVar, Self

from beamkit.errors import InputError
from beamkit.mechanics.model import Model
from beamkit.units import SI, Unit, UnitSystem, measure

SAME_POINT = 1e-9
"""Positions closer than this fraction of the beam's length are one point."""


class Placed(Model):
    """Something on a beam. Text and pint quantities are kept as given until a beam reads them."""

    _UNITS: ClassVar[Mapping[str, str]]  # argument -> the name of its unit in a UnitSystem
    _POSITIONS: ClassVar[tuple[str, ...]] = ("at",)
    _OPTIONAL: ClassVar[tuple[str, ...]] = ()  # arguments that may be None

    def _keep(self, **arguments: Any) -> None:
        for name, value in arguments.items():
            if value is not None or name not in self._OPTIONAL:
                checked = self._read(name, value, SI)
                if not (isinstance(value, str) or hasattr(value, "m_as")):
                    arguments[name] = checked
        self._freeze(**arguments)

    def _read(self, name: str, value: object, system: UnitSystem) -> float:
        unit = getattr(system, self._UNITS[name])
        return measure(value, unit, f"{type(self).__name__}'s {name}") + 0.0

    def _resolved(self, system: UnitSystem, length: float) -> Self:
        """This item in plain floats, as it sits on a beam of that length."""
        changes = {
            name: self._read(name, value, system)
            for name, value in self._arguments.items()
            if type(value) is not float and value is not None
        }
        return self.replace(**changes) if changes else self

    def _positions(self) -> list[float]:
        return [self._arguments[name] for name in self._POSITIONS]

    def _snapped(self, moves: Mapping[float, float]) -> Self:
        places = zip(self._POSITIONS, self._positions(), strict=True)
        changes = {name: moves[x] for name, x in places if x in moves}
        return self.replace(**changes) if changes else self

    def _shown(self) -> dict[str, Any]:
        """The arguments that the repr needs: those that are not at their defaults."""
        return self._arguments

    def __repr__(self) -> str:
        (_, first), *rest = self._shown().items()
        arguments = [as_code(first), *(f"{name}={as_code(value)}" for name, value in rest)]
        return f"{type(self).__name__}({', '.join(arguments)})"


def as_code(value: Any) -> str:
    """An argument as Python that reads back to the same value."""
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    return repr(value if isinstance(value, str) else f"{value:~}")


def is_scalar(value: Any) -> bool:
    """Whether this is one thing. Text, and pint's and numpy's numbers, only look iterable."""
    if isinstance(value, str | Mapping) or not isinstance(value, Iterable):
        return True
    return not getattr(value, "ndim", 1)


def several(given: Any, name: str, limit: int) -> tuple[Any, ...]:
    """One item, or any iterable of them, as a tuple. An endless generator is refused in time."""
    if given is None:
        return ()
    if is_scalar(given):
        return (given,)
    items = tuple(islice(given, limit + 1))
    if len(items) > limit:
        raise InputError(f"A beam can have at most {limit:,} {name}. Use fewer.")
    return items


def off_beam(what: str, x: float, length: float, unit: Unit) -> InputError:
    """The refusal of a position, with enough figures to show that it is off the beam."""
    digits = 11 if unit.show(x) == unit.show(length) else 5
    return InputError(
        f"{what} is off the beam: x = {unit.show(x, digits)}, but the beam runs from 0 to "
        f"{unit.show(length, digits)}. Measure x from the left end, in {unit.symbol}."
    )


def snaps(positions: Iterable[float], length: float) -> dict[float, float]:
    """Where to move positions that differ only by rounding: to an end, or to the roundest."""
    groups: list[list[float]] = []
    for x, following in pairwise(sorted({0.0, length, *positions})):
        if following - x <= SAME_POINT * length:
            if not groups or groups[-1][-1] != x:
                groups.append([x])
            groups[-1].append(following)
    moves = {}
    for group in groups:
        best = min(group, key=lambda x: (x not in (0, length), len(repr(x))))
        moves.update({x: best for x in group if x != best})
    return moves
