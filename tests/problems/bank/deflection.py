"""Lesson 08's answers, by virtual work and the three-moment equation."""

import numpy as np

from tests.problems.independent import independent


def integral(f, start, end):
    """Gauss's rule, which is exact for these polynomials."""
    nodes, weights = np.polynomial.legendre.leggauss(4)
    half = (end - start) / 2
    return half * weights @ f(start + half * (nodes + 1))


def sag(held, loading, L, load):
    """EI times the largest deflection: the integral of M times a unit load's moment."""
    if held == "cantilever":
        return integral(lambda s: load * (s if loading == "point" else s**2 / 2) * s, 0, L)
    return 2 * integral(
        lambda x: load * x * (1 if loading == "point" else L - x) / 2 * x / 2, 0, L / 2
    )


def line_load(units, w):
    return w if units == "SI" else w / 12


def small(units):
    """Millimetres in a metre, or inches in a foot."""
    return 1000 if units == "SI" else 12


def steel_E(units):
    return 200_000 if units == "SI" else 29_000


@independent("deflection-scaling")
def _(units, held, loading, change):
    L, b, h = (2 if word in change else 1 for word in ("length", "width", "depth"))
    ratio = sag(held, loading, L, 1) / (b * h**3) / sag(held, loading, 1, 1)
    words = "an eighth,a quarter,half,the same,twice,four times,eight times,sixteen times"
    return {"ratio": words.split(",")[round(np.log2(ratio)) + 3]}


@independent("standard-case-deflection")
def _(units, held, loading, L, load, I):
    load = line_load(units, load) * (small(units) if loading == "point" else 1)
    return {"delta": sag(held, loading, L * small(units), load) / (steel_E(units) * I)}


@independent("integration-find-the-mistake")
def _(units, L, x, w, EI, mistake):
    left = integral(lambda s: w * s * (L - s) / 2 * s * (L - x) / L, 0, x)
    right = integral(lambda s: w * s * (L - s) / 2 * x * (L - s) / L, x, L)
    return {"line": mistake, "v": -(left + right) / EI * small(units)}


@independent("longest-joist-span")
def _(units, b, h, E, w, n):
    low, high = 1, 1e5
    for _ in range(60):
        L = (low + high) / 2
        passes = sag("simple span", "uniform", L, line_load(units, w)) / (E * b * h**3 / 12) < L / n
        low, high = (L, high) if passes else (low, L)
    return {"L": L / small(units)}


@independent("propped-cantilever-point-load")
def _(units, L, a, P):
    b = L - a
    M = -P * a * b * (L + b) / (2 * L**2)
    return {"R_B": (P * a + M) / L, "M_wall": M}


@independent("unequal-two-spans")
def _(units, a, b, w):
    M = -w * (a**3 + b**3) / (8 * (a + b))
    return {"R_B": w * (a + b) / 2 - M / a - M / b, "M_B": M}
