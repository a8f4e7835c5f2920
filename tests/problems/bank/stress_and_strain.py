"""Lesson 05a's answers, from P/A and PL/(AE) alone."""

from itertools import count
from math import pi

from tests.problems.independent import independent

# Steel's E, the mm or in in a unit of length, and the N or kip in a unit of force.
UNITS = {"SI": (200e3, 1000, 1000), "US": (29e3, 12, 1)}


@independent("stretch-what-if")
def _(change, **_):
    stress, stretch = {
        "longer": ("same", "twice"),
        "thicker": ("quarter", "quarter"),
        "thinner": ("four-times", "four-times"),
        "scaled": ("quarter", "half"),
        "stronger": ("same", "same"),
        "softer": ("same", "twice"),
    }[change]
    return {"stress": stress, "stretch": stretch}


@independent("tie-rod-stretch")
def _(units, d, L, P):
    E, length, force = UNITS[units]
    stress = P * force / (pi * (d / 2) ** 2)
    return {"stress": stress, "strain": stress / E, "delta": stress / E * L * length}


# The readings on the graph are rounded to three figures, which moves each answer by under 0.5 %.
@independent("read-a-tensile-test", rel=0.005)
def _(units, metal, grade, **_):
    GPa = {"aluminium": 70, "brass": 105, "titanium": 115, "steel": 200}[metal]
    MPa = {"aluminium": 240, "brass": 200, "titanium": 830, "steel": 350}[metal] * grade
    if units == "SI":
        return {"E": GPa, "sigma_y": MPa}
    return {"E": GPa * 145.0377, "sigma_y": MPa * 0.1450377}


@independent("stretch-find-the-mistake")
def _(units, mistake, D, t, L, P):
    _, length, force = UNITS[units]
    E = 70e3 if units == "SI" else 10e3
    return {"line": mistake, "delta": P * force * L * length / (pi * (D - t) * t * E)}


@independent("size-a-hanger")
def _(units, P, L, yield_stress, n, limit):
    E, length, force = UNITS[units]
    step = 2 if units == "SI" else 0.125
    for d in count(step, step):
        A = pi * d**2 / 4
        used = P * force / A / (yield_stress / n), P * force * L * length / (A * E) / limit
        if max(used) <= 1:
            return {"A_yield": A * used[0], "A_stretch": A * used[1], "d": d}


@independent("two-deck-hanger")
def _(units, L1, L2, P1, P2, A1, A2):
    E, length, force = UNITS[units]
    # By superposition: the upper load stretches one rod, and the lower load both.
    drop = P1 * L1 / A1 + P2 * (L1 / A1 + L2 / A2)
    return {"stress": (P1 + P2) * force / A1, "delta": drop * force * length / E}
