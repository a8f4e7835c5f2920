"""What the kinds on bars and on columns share: steel, consistent units and what-if questions."""

from beamkit.problems import Deal
from beamkit.units import Unit
from beamkit.working.page import tex

GPA = Unit("GPa", 1e9)
NO_FACTOR = "This leaves no margin at all. The safety factor has not been used."
_TIMES = {
    "quarter": (0.25, "a quarter as large"),
    "half": (0.5, "half as large"),
    "same": (1, "unchanged"),
    "twice": (2, "twice as large"),
    "four-times": (4, "four times as large"),
    "eight-times": (8, "eight times as large"),
}


def steel_modulus(q: Deal) -> float:
    return q.either(200_000, 29_000)


def stated_modulus(q: Deal, E: float) -> str:
    """E as a data sheet gives it, which in SI is in GPa."""
    unit = q.either(GPA, q.stress)
    return f"$E = {tex(E * q.stress.to(unit), unit)}$"


def per_force(q: Deal) -> float:
    """Stress times area for one unit of force: the N in a kN, or 1 for kip."""
    return q.either(1000, 1)


def units_advice(q: Deal) -> str:
    return q.either(
        "Work in N and mm, so that stresses and $E$ are in MPa. 1 GPa is 1000 MPa.",
        "Work in kip and inches, so that stresses and $E$ are in ksi.",
    )


def ask_how_much(q: Deal, name: str, prompt: str, ratio: float, reply: str, most: int) -> None:
    """Ask by what factor something changes, from a quarter up to `most` times."""
    options = {key: (text, reply) for key, (times, text) in _TIMES.items() if times <= most}
    right = next(key for key, (times, _) in _TIMES.items() if abs(ratio - times) < 1e-6)
    q.choose(name, prompt, right, options, shuffle=False)
