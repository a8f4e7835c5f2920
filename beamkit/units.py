"""The two textbook unit systems, and the one door through which an argument becomes a float."""

from __future__ import annotations

import math
import numbers
import sys
import warnings
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Protocol, TypeAlias

from beamkit.errors import InputError, InputWarning, one_of
from beamkit.formatting import number, superscript
from beamkit.reading import convert_quantity, read_quantity


class _PintQuantity(Protocol):
    def m_as(self, units: Any, /) -> Any: ...


Quantity: TypeAlias = float | str | _PintQuantity
"""A dimensioned argument: a number in the model's unit, text like "200 GPa", or a pint quantity."""

# Products of several inputs (wL⁵/EI, b·h³) must stay well inside the range of a float.
_LARGEST, _SMALLEST = 1e30, 1e-30
_CHECKED: ContextVar[Collection[str]] = ContextVar("checked", default=())


@dataclass(frozen=True)
class Unit:
    """A unit that results come in. Converting between these needs no pint, so it costs nothing."""

    symbol: str
    size: float = 1.0  # in newtons and metres

    def to(self, other: Unit) -> float:
        """The factor that turns a value in this unit into one in `other`."""
        return self.size / other.size

    def show(self, value: float, digits: int = 5) -> str:
        """The value with its unit, such as "5.0417 kN·m"."""
        space = "" if self.symbol in ("", "°") else " "
        return f"{number(value, digits)}{space}{self.symbol}"

    @property
    def in_words(self) -> str:
        """For a sentence: "in kN", but "in inches" rather than "in in"."""
        return "in " + {"in": "inches", "°": "degrees"}.get(self.symbol, self.symbol)

    def __pow__(self, power: int) -> Unit:
        """A length unit to a power, such as mm⁴."""
        return self if power == 1 else Unit(self.symbol + superscript(power), self.size**power)


@dataclass(frozen=True)
class UnitSystem:
    name: str
    span: Unit
    force: Unit
    load: Unit
    moment: Unit
    EI: Unit
    spring: Unit
    deflection: Unit
    stress: Unit
    area: Unit

    @property
    def steel_E(self) -> str:
        """The example in messages about E."""
        return "200 GPa" if self == SI else "29000 ksi"


_INCH, _FOOT, _KIP = 0.0254, 0.3048, 4448.2216152605

PLAIN = Unit("")
DEGREE = Unit("°", math.pi / 180)
RADIAN = Unit("rad")
LENGTHS = {u.symbol: u for u in (Unit("mm", 1e-3), Unit("cm", 1e-2), Unit("m"), Unit("in", _INCH))}

SI = UnitSystem(
    "SI",
    span=LENGTHS["m"],
    force=Unit("kN", 1e3),
    load=Unit("kN/m", 1e3),
    moment=Unit("kN·m", 1e3),
    EI=Unit("kN·m²", 1e3),
    spring=Unit("kN/m", 1e3),
    deflection=LENGTHS["mm"],
    stress=Unit("MPa", 1e6),
    area=LENGTHS["mm"] ** 2,
)
US = UnitSystem(
    "US",
    span=Unit("ft", _FOOT),
    force=Unit("kip", _KIP),
    load=Unit("kip/ft", _KIP / _FOOT),
    moment=Unit("kip·ft", _KIP * _FOOT),
    EI=Unit("kip·in²", _KIP * _INCH**2),
    spring=Unit("kip/in", _KIP / _INCH),
    deflection=LENGTHS["in"],
    stress=Unit("ksi", _KIP / _INCH**2),
    area=LENGTHS["in"] ** 2,
)


def unit_system(name: object) -> UnitSystem:
    """The system that a `units=` argument names."""
    return SI if one_of(name, ("SI", "US"), "units") == "SI" else US


def length_unit(name: object) -> Unit:
    """The length that a section's `unit=` argument names."""
    return LENGTHS[one_of(name, LENGTHS, "unit")]


def measure(value: object, unit: Unit, name: str) -> float:
    """A user's argument as a finite float in `unit`. A refusal starts with `name`."""
    if type(value) is float or type(value) is int:  # by far the commonest, so tested first
        result = value
    elif isinstance(value, numbers.Real | Decimal) and not isinstance(value, bool):
        result = float(value)
    else:
        try:
            result = _read(value, unit)
        except InputError as error:
            raise InputError(f"{name}: {error}") from None
    if not abs(result) < _LARGEST:
        raise InputError(f"{name} must be a finite number of a sensible size, not {value!s:.30}.")
    return float(result)


def _read(value: object, unit: Unit) -> float:
    if isinstance(value, str):
        return read_quantity(value, unit.symbol)
    if hasattr(value, "m_as"):
        return convert_quantity(value, unit.symbol)
    if getattr(value, "shape", None) == () and value.dtype.kind in "iuf":  # type: ignore[attr-defined]
        return float(value)  # type: ignore[arg-type]
    wanted = f"a number {unit.in_words}" if unit.symbol else "a number"
    raise InputError(f"expected {wanted}, but got {value!r:.60}.{_advice(value)}")


def _advice(value: object) -> str:
    """What to do with a peak, reaction or centroid, or with 2,5 typed for 2.5."""
    names = ("value", "force", "moment", "x", "y", "at")
    if held := [f".{name}" for name in names if type(getattr(value, name, None)) is float]:
        return f" Add {' or '.join(held)} to pick out one number."
    return " Write decimals with a point: 2.5, not 2,5." if isinstance(value, tuple) else ""


def positive(value: object, unit: Unit, name: str) -> float:
    """As `measure`, for a size or stiffness, which must be greater than zero."""
    result = measure(value, unit, name)
    if result < _SMALLEST:
        raise InputError(f"{name} must be greater than zero, not {unit.show(result)}.")
    return result


def modulus(value: object, system: UnitSystem) -> float:
    """Young's modulus E, with a warning when a plain number looks to be in another unit."""
    E = positive(value, system.stress, "E")
    if may_be_slip(value, "E"):
        # Nothing a beam is made of is softer than 1 GPa, or stiffer than diamond.
        small, large = ("GPa", "Pa") if system == SI else ("GPa or thousands of ksi", "psi")
        in_GPa = E * system.stress.size / 1e9
        if not (1 <= in_GPa <= 1300) or (system == US and E <= 250):
            warn(
                f"E = {number(E)} is read as {system.stress.symbol}, but it looks like "
                f"{large if in_GPa > 1300 else small}. "
                f'Give the unit to be sure: E="{system.steel_E}".'
            )
    return E


def may_be_slip(value: object, name: str) -> bool:
    """Whether an argument could be in the wrong unit: it is a plain number, and newly given."""
    return isinstance(value, numbers.Real) and name not in _CHECKED.get()


@contextmanager
def already_checked(names: Collection[str]) -> Iterator[None]:
    """Make a model in here, and these arguments, taken from another model, draw no warning."""
    token = _CHECKED.set(names)
    try:
        yield
    finally:
        _CHECKED.reset(token)


def warn(message: str) -> None:
    """Warn about input, pointing at the user's own line rather than at ours."""
    level, frame = 1, sys._getframe()
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("beamkit."):
        level, frame = level + 1, frame.f_back
    warnings.warn(message, InputWarning, stacklevel=level)
