"""A problem's givens: the values each may take, and the hash that picks one."""

from __future__ import annotations

import hashlib
import json
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

from beamkit.errors import InputError, one_of
from beamkit.formatting import number
from beamkit.units import Unit, measure, positive
from beamkit.working.page import tex

DEALING_VERSION = 1


def digest(*words: object) -> int:
    """A 64-bit number that depends on the words alone, on any machine and in any release."""
    text = json.dumps([f"beamkit-{DEALING_VERSION}", *map(str, words)], separators=(",", ":"))
    return int.from_bytes(hashlib.sha256(text.encode("ascii")).digest()[:8], "big")


class Given(float):
    """A dealt number. `f"{L}"` is "5 m", `f"{L:tex}"` is that in LaTeX, and `f"{L:g}"` is "5"."""

    unit: Unit

    def __new__(cls, value: float, unit: Unit | None = None) -> Given:
        given = super().__new__(cls, value)
        given.unit = unit or Unit("")
        return given

    def __str__(self) -> str:
        return self.unit.show(float(self), 6)

    def __format__(self, spec: str) -> str:
        if spec == "tex":
            return tex(float(self), self.unit, 6)
        return format(float(self), spec) if spec else str(self)


@dataclass(frozen=True)
class Steps(Sequence[float]):
    """low, low + step, ... as far as high. It is empty if high is below low."""

    low: float
    high: float
    step: float

    def __len__(self) -> int:
        return max(0, math.floor((self.high - self.low) / self.step + 1e-9) + 1)

    def __getitem__(self, index: Any) -> Any:
        value = self.low + range(len(self))[index] * self.step
        # Twelve figures of the step leave 0.3 rather than 0.30000000000000004.
        return round(value, 11 - math.floor(math.log10(max(self.step, abs(value))))) + 0.0

    def __contains__(self, value: Any) -> bool:
        """A value between the steps is allowed too, when an instructor asks for it."""
        return bool(self.low - 1e-9 * self.step <= value <= self.high + 1e-9 * self.step)

    def between(self, low: float, high: float) -> Steps:
        skipped = math.ceil((max(low, self.low) - self.low) / self.step - 1e-9)
        return Steps(self.low + skipped * self.step, min(high, self.high), self.step)


Values: TypeAlias = tuple[float, float, float] | list[float]
"""How a kind states a given's values: `(low, high, step)`, or a list of them."""


def stated(values: object, name: str) -> Sequence[float]:
    if isinstance(values, tuple) and len(values) == 3 and values[2] > 0:
        return Steps(*map(float, values))
    if isinstance(values, list | range):
        return [float(value) for value in values]
    raise InputError(f"Give {name} its values as (low, high, step) or as a list, not {values!r}.")


@dataclass(frozen=True)
class Offer:
    """The values a kind offers for one given. `unit` is None if they are not quantities."""

    name: str
    unit: Unit | None
    values: Sequence[Any]

    def __str__(self) -> str:
        values, unit = self.values, self.unit
        if unit is None:
            return ", ".join(map(str, values))
        if isinstance(values, Steps):
            return f"{number(values.low)} to {unit.show(values.high)} by {number(values.step)}"
        return f"{', '.join(map(number, values))} {unit.symbol}".strip()

    def joined(self, other: Offer) -> Offer:
        """Both offers together, for a given whose values depend on an earlier one."""
        a, b = self.values, other.values
        if isinstance(a, Steps) and isinstance(b, Steps):
            both = Steps(min(a.low, b.low), max(a.high, b.high), min(a.step, b.step))
            return Offer(self.name, self.unit, both)
        return Offer(self.name, self.unit, [*a, *(value for value in b if value not in a)])

    def wish(self, wanted: object) -> Wish:
        """Read what an instructor asks of this given: a value, a list, or a range."""
        if isinstance(wanted, tuple) and self.unit is not None:
            if len(wanted) not in (2, 3):
                raise InputError(f"{self.name}: a range is (min, max) or (min, max, step).")
            wanted = dict(zip(("min", "max", "step"), wanted, strict=False))
        if isinstance(wanted, Mapping):
            return self._range(wanted)
        listed = wanted if isinstance(wanted, list | tuple | range) else [wanted]
        if not listed:
            raise InputError(f"{self.name}: the list of values is empty.")
        return Wish([self._value(value) for value in listed])

    def _value(self, value: object) -> Any:
        if self.unit is None:
            by_text = {str(option): option for option in self.values}
            return by_text[one_of(str(value), by_text, self.name)]
        read = measure(value, self.unit, self.name)
        if read not in self.values:
            raise InputError(
                f"{self.name} cannot be {self.unit.show(read)}: this problem is written for {self}."
            )
        return read

    def _range(self, wanted: Mapping[str, object]) -> Wish:
        if self.unit is None:
            raise InputError(f"{self.name} has no range. Give one or more of: {self}.")
        keys = ("min", "max", "step")
        limits = {one_of(k, keys, f"A key of {self.name}'s range"): v for k, v in wanted.items()}
        values = self.values
        ends = (values.low, values.high) if isinstance(values, Steps) else sorted(values)
        low, high = (
            measure(limits[key], self.unit, f"{self.name} {key}") if key in limits else end
            for key, end in (("min", ends[0]), ("max", ends[-1]))
        )
        wish = Wish(None, low, high)
        if "step" in limits:
            steps = Steps(low, high, positive(limits["step"], self.unit, f"{self.name} step"))
            if len(steps) > 1000:
                raise InputError(
                    f"{self.name}: that step makes over 1000 values. Use a larger one."
                )
            wish = Wish([self._value(value) for value in steps])
        if not wish.among(values):
            raise InputError(
                f"{self.name} has no value from {number(low)} to {self.unit.show(high)}: "
                f"this problem is written for {self}."
            )
        return wish


@dataclass(frozen=True)
class Wish:
    """A given, fixed or narrowed: to these `values`, or else to the kind's own within limits."""

    values: Sequence[Any] | None
    low: float = -math.inf
    high: float = math.inf

    def among(self, offered: Sequence[Any]) -> Sequence[Any]:
        if self.values is not None:
            return [value for value in self.values if value in offered]
        if isinstance(offered, Steps):
            return offered.between(self.low, self.high)
        return [value for value in offered if self.low <= value <= self.high]
