"""What the workings of bars and columns share: consistent units, and the safety check."""

from beamkit.mechanics.strength import exceeds
from beamkit.units import SI, Unit, UnitSystem
from beamkit.working.page import tex

_NEWTON = Unit("N")


def base_force(system: UnitSystem) -> Unit:
    """The force that goes with the units of stress and area: N, or kip."""
    return _NEWTON if system == SI else system.force


def units_note(system: UnitSystem) -> str:
    if system == SI:
        return r"Work in N and mm, because $1\ \mathrm{MPa} = 1\ \mathrm{N/mm^2}$."
    return r"Work in kip and inches, because $1\ \mathrm{ksi} = 1\ \mathrm{kip/in^2}$."


def converted(value: float, unit: Unit, other: Unit) -> list[str]:
    """The sides of "2 m = 2000 mm", or just one if the units are the same."""
    return [tex(value * unit.to(u), u) for u in dict.fromkeys((unit, other))]


def force_result(force: float, system: UnitSystem) -> list[str]:
    """A force as the arithmetic gives it, then in the model's unit."""
    return converted(force, system.force, base_force(system))[::-1]


def safety_verdict(actual: float, allowable: float, unit: Unit, name: str) -> str:
    over = exceeds(actual, allowable)
    return (
        f"The {name}, ${tex(actual, unit)}$, is {'more than' if over else 'within'} the allowable "
        f"${tex(allowable, unit)}$, so the check **{'fails' if over else 'passes'}**."
    )
