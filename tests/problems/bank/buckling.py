"""Lesson 06's answers, from Euler's formula and a table typed in afresh."""

from math import pi, sqrt

from tests.problems.independent import independent

# Steel's E, the mm or in in a unit of length, and the N or kip in a unit of force.
UNITS = {"SI": (200e3, 1000, 1000), "US": (29e3, 12, 1)}
# The Euler load as a multiple of EI/L². 4.493409 is the first positive root of tan x = x.
COEFFICIENT = {"fixed-free": pi**2 / 4, "fixed-pinned": 4.493409458**2, "fixed-fixed": 4 * pi**2}
# Ix and Iy from the AISC Shapes Database, lightest first.
SHAPES = {
    "SI": {
        "W150x13.5": (6.83e6, 0.916e6),
        "W200x19.3": (16.5e6, 1.14e6),
        "W150x22.5": (12.1e6, 3.88e6),
        "W200x26.6": (25.8e6, 3.32e6),
        "W150x29.8": (17.2e6, 5.54e6),
        "W200x35.9": (34.4e6, 7.62e6),
        "W200x46.1": (45.8e6, 15.4e6),
        "W250x58": (87e6, 18.7e6),
    },
    "US": {
        "W6x9": (16.4, 2.2),
        "W8x13": (39.6, 2.73),
        "W6x15": (29.1, 9.32),
        "W8x18": (61.9, 7.97),
        "W6x20": (41.4, 13.3),
        "W8x24": (82.7, 18.3),
        "W8x31": (110, 37.1),
        "W10x39": (209, 45),
    },
}


@independent("buckling-what-if")
def _(weak, change, **_):
    load = {
        "longer": "quarter",
        "stronger": "same",
        "thicker": "eight-times",
        "wider": "twice",
        "clamped": "four-times",
        "flagpole": "quarter",
        "braced-about-x": "four-times" if weak == "x" else "same",
        "braced-about-y": "four-times" if weak == "y" else "same",
    }
    return {"axis": weak, "load": load[change]}


@independent("timber-post-euler-load")
def _(units, t, wide, L, E, **_):
    _, length, force = UNITS[units]
    I = min(t * wide**3, wide * t**3) / 12
    return {"I": I, "P_cr": pi**2 * E * I / (L * length) ** 2 / force}


@independent("tube-allowable-load")
def _(units, ends, D, t, L, yield_stress, n):
    E, length, force = UNITS[units]
    A = pi * (D - t) * t
    I = A * ((D - t) ** 2 + t**2) / 8
    euler = COEFFICIENT[ends] * E * I / (L * length) ** 2 / force
    return {"P_cr": euler, "P_allow": min(euler, yield_stress * A / force) / n}


@independent("column-find-the-mistake")
def _(units, mistake, ends, t, wide, L, n):
    E, length, force = UNITS[units]
    buckles = COEFFICIENT[ends] * E * t**2 / 12 / (L * length) ** 2
    stress = min(buckles, 250 if units == "SI" else 36)
    return {"line": mistake, "P_allow": stress * t * wide / force / n}


@independent("longest-strut")
def _(units, ends, d, P, n):
    _, length, force = UNITS[units]
    E, yield_stress = (70e3, 240) if units == "SI" else (10e3, 35)
    assert n * P * force / (pi * d**2 / 4) < 0.6 * yield_stress
    return {"L": sqrt(COEFFICIENT[ends] * E * pi * d**4 / 64 / (n * P * force)) / length}


@independent("lightest-braced-column")
def _(units, L, P, n, bays):
    E, length, force = UNITS[units]
    per_I = [pi**2 * E / (span * length) ** 2 / force / n for span in (L, L / bays)]
    safe = [
        name for name, (Ix, Iy) in SHAPES[units].items() if min(per_I[0] * Ix, per_I[1] * Iy) >= P
    ]
    return {"I_x": P / per_I[0], "I_y": P / per_I[1], "shape": safe[0]}
