"""The units that deflections are worked in: N and mm, or kip and in."""

from beamkit.problems import Deal
from beamkit.problems.givens import Given


def base_units(q: Deal) -> str:
    return q.either(
        "N and mm (1 kN/m is 1 N/mm, and 1 MPa is 1 N/mm²)",
        "kip and inches (1 kip/ft is 1/12 kip/in, and 1 ksi is 1 kip/in²)",
    )


def in_base_units(q: Deal, given: Given) -> float:
    """A span, force or load per length in those units."""
    length, force = q.span.to(q.size), q.either(1000, 1)
    return given * {q.span: length, q.force: force, q.load: force / length}[given.unit]


def steel_modulus(q: Deal) -> tuple[float, str]:
    """Young's modulus of steel in those units, and as a statement gives it."""
    return q.either((200e3, r"$E = 200\ \mathrm{GPa}$"), (29e3, r"$E = 29\,000\ \mathrm{ksi}$"))
