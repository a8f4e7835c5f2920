"""Steel's modulus, and changes to the units that stress is worked in: N and mm, or kip and in."""

from beamkit.problems import Deal
from beamkit.problems.givens import Given
from beamkit.units import Unit
from beamkit.working.page import tex

GPA = Unit("GPa", 1e9)


def steel_modulus(q: Deal) -> float:
    return q.either(200_000, 29_000)


def stated_modulus(q: Deal, E: float) -> str:
    """E as a data sheet gives it, which in SI is in GPa."""
    unit = q.either(GPA, q.stress)
    return f"$E = {tex(E * q.stress.to(unit), unit)}$"


def stated_steel(q: Deal) -> str:
    return q.either(r"$E = 200\ \mathrm{GPa}$", r"$E = 29\,000\ \mathrm{ksi}$")


def per_force(q: Deal) -> float:
    """Stress times area for one unit of force: the N in a kN, or 1 for kip."""
    return q.either(1000, 1)


def units_advice(q: Deal) -> str:
    return q.either(
        "Work in N and mm, so that stresses and $E$ are in MPa. 1 GPa is 1000 MPa.",
        "Work in kip and inches, so that stresses and $E$ are in ksi.",
    )


def per_moment(q: Deal) -> float:
    """N·mm in one kN·m, or kip·in in one kip·ft."""
    return q.either(1e6, 12.0)


def small_moment(q: Deal, moment: float) -> str:
    """A moment in LaTeX, in the unit that goes with a section's sizes."""
    unit = q.either(r"N{\cdot}mm", r"kip{\cdot}in")
    return rf"{tex(moment * per_moment(q))}\ \mathrm{{{unit}}}"


def moment_advice(q: Deal) -> str:
    return q.either(
        "Work in N and mm: 1 MPa is 1 N/mm², and 1 kN·m is a million N·mm.",
        "Work in kip and inches: 1 ksi is 1 kip/in², and 1 kip·ft is 12 kip·in.",
    )


def mixed_units(q: Deal) -> str:
    """The id of the slip of putting kN·m with mm, or kip·ft with inches."""
    return q.either("power-of-ten", "feet-and-inches")


def base_units(q: Deal) -> str:
    return q.either(
        "N and mm (1 kN/m is 1 N/mm, and 1 MPa is 1 N/mm²)",
        "kip and inches (1 kip/ft is 1/12 kip/in, and 1 ksi is 1 kip/in²)",
    )


def in_base_units(q: Deal, given: Given) -> float:
    """A span, force or load per length in those units."""
    length, force = q.span.to(q.size), per_force(q)
    return given * {q.span: length, q.force: force, q.load: force / length}[given.unit]
