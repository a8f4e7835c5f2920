"""The loads on a beam. Each adds itself to a `Loading`, which is all that the solver sees."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal
from typing import Any, ClassVar, Self

from beamkit.errors import InputError
from beamkit.mechanics.placed import Placed, as_code
from beamkit.units import Quantity, UnitSystem


def exact(value: float) -> Decimal:
    """The decimal that the user typed, so that 0.1 and 0.2 add up to 0.3."""
    return Decimal(repr(value))


class Steps(dict[float, Decimal]):
    """Sudden changes in one quantity, by position, and the size of the largest that was added."""

    largest = Decimal()

    def add(self, at: float, change: Decimal) -> None:
        self[at] = self[at] + change if at in self else change
        self.largest = max(self.largest, abs(change))


class Loading:
    """Any set of loads, as the steps they make at points along the beam."""

    def __init__(self) -> None:
        self.force = Steps()  # downward
        self.horizontal = Steps()  # to the right
        self.couple = Steps()  # anticlockwise
        self.w = Steps()  # downward, per length
        self.gradient = Steps()  # dw/dx


class Load(Placed):
    """A PointLoad, Couple or DistributedLoad."""

    def _add_to(self, loading: Loading) -> None:
        raise NotImplementedError


class PointLoad(Load):
    """A force at a point, positive down. `horizontal` is its component to the right.

    >>> bk.PointLoad(10, at=2)
    PointLoad(10, at=2)
    """

    force: float
    at: float
    horizontal: float
    _UNITS: ClassVar = {"force": "force", "at": "span", "horizontal": "force"}

    def __init__(self, force: Quantity, at: Quantity, horizontal: Quantity = 0) -> None:
        self._keep(force=force, at=at, horizontal=horizontal)

    def _add_to(self, loading: Loading) -> None:
        loading.force.add(self.at, exact(self.force))
        if self.horizontal:
            loading.horizontal.add(self.at, exact(self.horizontal))

    def _shown(self) -> dict[str, Any]:
        return self._arguments if self.horizontal else {"force": self.force, "at": self.at}


class Couple(Load):
    """A moment applied at a point, positive anticlockwise."""

    moment: float
    at: float
    _UNITS: ClassVar = {"moment": "moment", "at": "span"}

    def __init__(self, moment: Quantity, at: Quantity) -> None:
        self._keep(moment=moment, at=at)

    def _add_to(self, loading: Loading) -> None:
        loading.couple.add(self.at, exact(self.moment))


class DistributedLoad(Load):
    """A load per length, positive down, over the whole span unless `start` or `end` is given.

    It is `w` at its start and `w_end` at its end, so this is a triangle that rises to 4 kN/m:

    >>> bk.DistributedLoad(0, start=3, end=6, w_end=4)
    DistributedLoad(0, start=3, end=6, w_end=4)
    """

    w: float
    start: float
    end: float
    w_end: float
    _UNITS: ClassVar = {"w": "load", "start": "span", "end": "span", "w_end": "load"}
    _POSITIONS = ("start", "end")
    _OPTIONAL = ("start", "end", "w_end")

    def __init__(
        self,
        w: Quantity,
        start: Quantity | None = None,
        end: Quantity | None = None,
        w_end: Quantity | None = None,
    ) -> None:
        self._keep(w=w, start=start, end=end, w_end=w_end)

    def replace(self, **changes: Any) -> Self:
        """A changed copy. A uniform load stays uniform unless `w_end` is among the changes."""
        if "w" in changes and self.w_end == self.w:
            changes.setdefault("w_end", changes["w"])
        return super().replace(**changes)

    def _resolved(self, system: UnitSystem, length: float) -> Self:
        load = super()._resolved(system, length)
        defaults = {"start": 0.0, "end": length, "w_end": load.w}
        missing = {name: x for name, x in defaults.items() if load._arguments[name] is None}
        return load.replace(**missing) if missing else load

    def _snapped(self, moves: Mapping[float, float]) -> Self:
        load = super()._snapped(moves)
        if load.start > load.end:
            raise InputError(
                f"{self!r} ends before it starts. Both start and end are measured from the "
                "beam's left end, so start must be the smaller."
            )
        if load.start == load.end:
            raise InputError(
                f"{self!r} has no length. Make end larger than start, or use a PointLoad "
                f"for a force at x = {as_code(load.start)}."
            )
        return load

    def _add_to(self, loading: Loading) -> None:
        w, w_end = exact(self.w), exact(self.w_end)
        loading.w.add(self.start, w)
        loading.w.add(self.end, -w_end)
        if w != w_end:
            gradient = (w_end - w) / (exact(self.end) - exact(self.start))
            loading.gradient.add(self.start, gradient)
            loading.gradient.add(self.end, -gradient)

    def _shown(self) -> dict[str, Any]:
        shown = {name: value for name, value in self._arguments.items() if value is not None}
        if self.w_end == self.w:
            del shown["w_end"]
        return shown
