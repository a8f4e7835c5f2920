"""Lesson 05b's answers, by statics and by integrating round each outline."""

import numpy as np

from tests.problems.bank.centroid import symmetric, tee
from tests.problems.bank.parallel_axis import steel_rows
from tests.problems.independent import independent

MOMENT = {"SI": 1e6, "US": 12}  # to N·mm and kip·in
SPAN = {"SI": 1000, "US": 12}
MODULUS = {"SI": 200e3, "US": 29e3}
STOCK = {
    "SI": "250x17.9 310x21 310x23.8 200x26.6 310x28.3 200x31.3 360x32.9 200x35.9 410x38.8 "
    "250x44.8 410x46.1 460x52",
    "US": "10x12 12x14 12x16 8x18 12x19 8x21 14x22 8x24 16x26 10x30 16x31 18x35",
}


def lightest(units, column, needed):
    rows = [steel_rows(units)[f"W{size}"] for size in STOCK[units].split()]
    enough = [row for row in rows if float(row[column]) >= needed]
    return min(enough, key=lambda row: float(row["mass"]))["name"]


@independent("joist-stress")
def _(units, b, h, L, w):
    M = (w * L / 2 * L / 2 - w * L / 2 * L / 4) * MOMENT[units]
    return {"sigma": 6 * M / (b * h**2), "C": M / (2 * h / 3) / {"SI": 1000, "US": 1}[units]}


@independent("where-the-steel-goes")
def _(units, layout, order, **_):
    # The moment under a unit load on a unit length, at the left point and at the right one.
    moments = {
        "overhang": (0.3 / 3 - 0.3**2 / 2, -(0.15**2) / 2),
        "balanced": (-(0.1**2) / 2, 0.5 * 0.3 - 0.5**2 / 2),
        "long-overhangs": (-(0.2**2) / 2, 0.5 * 0.1 - 0.5**2 / 2),
        "built-in": [-1 / 12 + x / 2 - x**2 / 2 for x in (0.08, 0.5)],
        "propped": [-1 / 8 + 5 * x / 8 - x**2 / 2 for x in (0.08, 0.6)],
        "simple": [x / 2 - x**2 / 2 for x in (0.15, 0.5)],
    }[layout]
    return {name: "bottom" if M > 0 else "top" for name, M in zip(order, moments, strict=True)}


@independent("tee-stress-mistake")
def _(units, b, h, L, P, flange, mistake):
    t, w = (16, 12) if units == "SI" else (0.625, 0.5)
    found = tee(b, t, w, h, flange)
    return {
        "line": "distance" if mistake in ("wrong-fibre", "half-depth") else mistake,
        "sigma": P * L * MOMENT[units] * (h + t - found["y"]) / found["Ix"],
    }


@independent("lightest-floor-beam")
def _(units, L, w, P, allowed):
    S = ((w * L + P) / 2 * L / 2 - w * L / 2 * L / 4) * MOMENT[units] / allowed
    return {"S": S, "shape": lightest(units, "Sx", S)}


@independent("load-from-strain-gauge")
def _(units, h, g, L, a, microstrain):
    b, t = (100, 6) if units == "SI" else (4, 0.25)
    I = symmetric((b, t), (2 * t, h - 2 * t), (b, t))["Ix"]
    M = MODULUS[units] * microstrain / 1e6 * I / (h / 2 - g)
    return {"rho": MODULUS[units] * I / M / SPAN[units], "P": 2 * M / MOMENT[units] / a}


@independent("cast-iron-overhang", rel=1e-5)
def _(units, b, h, L, a, tension, compression):
    t, w = (40, 25) if units == "SI" else (1.5, 1)
    found = tee(b, t, w, h, "bottom")
    per_moment = np.array([found["y"], found["y"] - h - t]) / found["Ix"] * MOMENT[units]

    def factor(moments):
        stresses = np.outer(moments, per_moment)
        return min(tension / stresses.max(), -compression / stresses.min())

    x = np.linspace(0, L, 2001)
    R_A = (L + a) * (L - (L + a) / 2) / L
    return {"M_sag": factor([1]), "M_hog": factor([-1]), "w": factor(R_A * x - x**2 / 2)}
