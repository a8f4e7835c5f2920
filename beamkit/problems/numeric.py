"""A numerical answer: its tolerance, its slips, and the slips that any number can suffer."""

from __future__ import annotations

import math
import re
import warnings
from typing import Any, Self

from beamkit.errors import InputError
from beamkit.mechanics.piecewise import Extreme
from beamkit.problems.parts import Part, Slip, diagnosis, screened
from beamkit.problems.result import Mark
from beamkit.reading import convert_quantity, read_quantity
from beamkit.units import Quantity, Unit
from beamkit.working.page import tex

TOLERANCE = 0.01
# Part of dealing, so it can never change: a slip this near the answer rules the variant out. It
# is wider than the tolerance so that no rounding of a slip passes, and is not tied to it so that
# an assignment's own tolerance moves nobody's numbers.
MARGIN = 0.03

# Each reply, and what to add when one of the kind's own slips happens to give the same number.
_ANYWHERE = {
    "sign": (
        "The size is right but the sign is not. Check which way is positive.",
        "A reversed sign would give this number too.",
    ),
    "power-of-ten": (
        "The digits are right but the power of ten is not. Check each change of unit.",
        "A lost power of ten would give this number too.",
    ),
    "feet-and-inches": (
        "This is out by a factor of 12, or a power of 12. Check for feet mixed with inches.",
        "Feet mixed with inches would give this number too.",
    ),
}


def near(value: float, target: float, tolerance: float) -> bool:
    # The nudge settles an exact tie the same way whatever the last bits of the arithmetic.
    return abs(value - target) <= tolerance * (1 + 1e-9) * abs(target)


class Number(Part):
    """A number in `unit`. With `magnitude` its sign is ignored."""

    form = "number"

    def __init__(
        self,
        name: str,
        prompt: str,
        value: float,
        unit: Unit,
        magnitude: bool,
        zero: float | None,
        sensible: tuple[Quantity, Quantity] | None,
    ) -> None:
        super().__init__(name, prompt)
        self.unit, self.magnitude, self.zero, self.sensible = unit, magnitude, zero, sensible
        value = self._signed(value)
        self.answer = 0.0 if abs(value) < (1e-6 * zero if zero else 1e-12) else value

    def slip(self, id: str, value: float, reply: str, *, late: bool = False) -> Self:
        """What a common slip gives for these numbers, and what to say to a student who makes it.

        A variant in which it is within 3% of the answer is not dealt. So a slip added once the
        kind is in use must be `late`: it then rules nothing out, and is silent in such variants.
        """
        return self._add_slip(Slip(id, self._signed(value), reply, late))

    def _signed(self, value: float) -> float:
        return abs(float(value)) if self.magnitude else float(value)

    @property
    def request(self) -> str:
        unit = f", {self.unit.in_words}" if self.unit.symbol else ""
        return f"{self.prompt}{unit}{' (size only)' * self.magnitude}"

    @property
    def shown(self) -> str:
        return f"${tex(self.answer, self.unit)}$"

    def _data(self, given: Any) -> float:
        if isinstance(given, tuple):
            raise InputError(
                "A comma makes two numbers. Write decimals with a point: 2.5, not 2,5."
            )
        if isinstance(given, Extreme):
            given = read_quantity(f"{given.value!r} {given.unit.symbol}", self.unit.symbol)
        if type(given) is not float:
            given = self._float(given)
        if not math.isfinite(given):
            raise InputError(
                f"Your working gave {given}. Look for a division by zero or a bad root."
            )
        return float(given)

    def _float(self, given: Any) -> float:
        if type(given).__name__ in ("bool", "bool_", "bytes", "list"):
            raise InputError("Give one number here.")
        with warnings.catch_warnings():
            warnings.simplefilter("error")  # numpy only warns as it drops an imaginary part
            if hasattr(given, "m_as"):
                return convert_quantity(given, self.unit.symbol)
            return float(given.item() if getattr(given, "size", None) == 1 else given)

    def _mark(self, data: float | str, tolerance: float) -> Mark:
        value = self._signed(
            read_quantity(data, self.unit.symbol) if isinstance(data, str) else data
        )
        if self._is_right(value, tolerance):
            return Mark("correct")
        own = [
            slip
            for slip in self.slips
            if near(value, slip.value, TOLERANCE) and not self._collides(slip.value)
        ]
        general = self._general_slip(value)
        if not own and general:
            return Mark("wrong", _ANYWHERE[general][0], general)
        if len(own) == 1 and general and own[0].id != general:
            return Mark("wrong", f"{own[0].reply} {_ANYWHERE[general][1]}", own[0].id)
        return diagnosis(own)

    def _is_right(self, value: float, tolerance: float) -> bool:
        if self.answer == 0:
            return abs(value) <= (self.zero or 0)
        return near(value, self.answer, tolerance)

    def _collides(self, value: float) -> bool:
        return not math.isfinite(value) or self._is_right(value, MARGIN)

    def _general_slip(self, value: float) -> str | None:
        if self.answer == 0:
            return None
        ratio = value / self.answer
        if near(ratio, -1, TOLERANCE):
            return "sign"
        bases = [("power-of-ten", 10, 12)]
        if re.search(r"\b(ft|in|kip|ksi|psi)", self.unit.symbol):
            bases.append(("feet-and-inches", 12, 4))
        for name, base, most in bases if 0 < ratio < math.inf else ():
            power = round(math.log(ratio, base))
            if 0 < abs(power) <= most and near(ratio, float(base) ** power, TOLERANCE):
                return name
        return None

    def _flaw(self) -> str:
        if not math.isfinite(self.answer):
            return f"{self.name} would not be a finite number"
        if self.answer == 0 and not self.zero:
            return f"{self.name} would be zero (if that is meant, ask for it with zero=)"
        return screened(self, lambda value: self._is_right(value, MARGIN))

    def _identity(self) -> object:
        # The nudge keeps a round answer such as 1.234565 off the edge between two roundings.
        return [f"{self.answer * (1 + 1e-9):.5e}", self.unit.symbol, self.magnitude]
