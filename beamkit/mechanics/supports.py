"""The supports that hold a beam up, and the reactions they give."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar

from beamkit.mechanics.placed import Placed
from beamkit.units import Quantity, UnitSystem, positive


class Support(Placed):
    """A Pin, Roller, Fixed or Spring. Every kind pushes up or pulls down."""

    at: float
    settlement: float = 0.0
    holds_rotation: ClassVar[bool] = False
    holds_horizontal: ClassVar[bool] = False
    _NOUN: ClassVar[str]

    @property
    def _flexibility(self) -> float:
        """How far it sinks under a unit force."""
        return 0.0


class _Rigid(Support):
    _UNITS: ClassVar = {"at": "span", "settlement": "deflection"}

    def __init__(self, at: Quantity, settlement: Quantity = 0) -> None:
        self._keep(at=at, settlement=settlement)

    def _shown(self) -> dict[str, Any]:
        return self._arguments if self.settlement else {"at": self.at}


class Pin(_Rigid):
    """Stops the beam moving, but lets it turn. `settlement` is downward, in mm or in.

    >>> bk.Pin(0, settlement=5)
    Pin(0, settlement=5)
    """

    holds_horizontal = True
    _NOUN = "pin"


class Roller(_Rigid):
    """Stops the beam moving up or down, but lets it turn and slide."""

    _NOUN = "roller"


class Fixed(_Rigid):
    """Stops the beam moving or turning, as a wall holds a cantilever."""

    holds_rotation = True
    holds_horizontal = True
    _NOUN = "fixed support"


class Spring(Support):
    """Pushes back in proportion to the deflection. Its stiffness `k` is in kN/m or kip/in."""

    k: float
    _UNITS: ClassVar = {"at": "span", "k": "spring"}
    _NOUN = "spring"

    def __init__(self, at: Quantity, k: Quantity) -> None:
        self._keep(at=at, k=k)

    def _read(self, name: str, value: object, system: UnitSystem) -> float:
        if name == "k":
            return positive(value, system.spring, "Spring's stiffness k")
        return super()._read(name, value, system)

    @property
    def _flexibility(self) -> float:
        return 1 / self.k


@dataclass(frozen=True, repr=False)
class Reaction:
    """What a support does to the beam: `force` up, `moment` anticlockwise, `horizontal` right."""

    at: float
    force: float
    moment: float
    horizontal: float
    _system: UnitSystem = field(compare=False)

    def __repr__(self) -> str:
        units = self._system
        parts = [units.force.show(self.force)]
        if self.horizontal:
            parts.append(f"{units.force.show(self.horizontal)} horizontal")
        if self.moment:
            parts.append(units.moment.show(self.moment))
        return f"{' and '.join(parts)} at x = {units.span.show(self.at)}"


def support_names(supports: Sequence[Support]) -> tuple[str, ...]:
    """A, B, ... Z, AA, AB, ... from left to right, returned in the order of `supports`.

    >>> support_names([bk.Roller(5), bk.Pin(1)])
    ('B', 'A')
    """
    rank = {x: i for i, x in enumerate(sorted(support.at for support in supports))}
    return tuple(_letters(rank[support.at]) for support in supports)


def _letters(index: int) -> str:
    return (_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
