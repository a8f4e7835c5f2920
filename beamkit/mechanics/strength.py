"""The arguments that stressed models share: a material's strength, and a safety factor."""

from beamkit.errors import InputError
from beamkit.formatting import number
from beamkit.units import PLAIN, SI, UnitSystem, may_be_slip, measure, positive, warn

_STRONGEST = 10e9  # pascals: more than any structural material can bear


def strength(value: object, system: UnitSystem, name: str) -> float:
    """A limiting stress, with a warning if it looks to be in Pa or psi."""
    stress = positive(value, system.stress, name)
    if may_be_slip(value, name) and stress * system.stress.size > _STRONGEST:
        likely, example = ("Pa", "250 MPa") if system == SI else ("psi", "36 ksi")
        warn(
            f"{name} = {number(stress)} is read as {system.stress.symbol}, but it looks like "
            f'{likely}. Give the unit to be sure: {name}="{example}".'
        )
    return stress


def optional_strength(value: object, system: UnitSystem, name: str) -> float | None:
    return None if value is None else strength(value, system, name)


def checked_safety_factor(value: object) -> float:
    factor = measure(value, PLAIN, "safety_factor")
    if factor < 1:
        raise InputError(
            f"safety_factor must be 1 or more, not {number(factor)}. It is what the failure load "
            "is divided by, such as 1.5."
        )
    return factor


def force_of_unit_stress(system: UnitSystem) -> float:
    """1 MPa on 1 mm² in kN, or 1 ksi on 1 in² in kip."""
    return round(system.area.size * system.stress.size / system.force.size, 12)


def exceeds(value: float, limit: float) -> bool:
    """Whether `value` is over `limit` by more than float rounding."""
    return value > limit * (1 + 1e-9)
