"""Lesson 02's answers, by integrating round outlines and reading the steel tables' own files."""

import csv
from functools import cache
from importlib.resources import files

import numpy as np

from tests.problems.bank.centroid import integrals, root, symmetric
from tests.problems.independent import independent


def ring(outside, inside):
    """Area and polar moment, from thin hoops. Gauss's rule is exact for these polynomials."""
    points, weights = np.polynomial.legendre.leggauss(2)
    half = (outside - inside) / 4
    r = inside / 2 + half * (points + 1)
    hoops = 2 * np.pi * r * half * weights
    return hoops.sum(), hoops @ r**2


@independent("joist-second-moments")
def _(units, b, h):
    joist = symmetric((b, h))
    return {"I_x": joist["Ix"], "I_y": joist["Iy"]}


@independent("resize-the-beam")
def _(units, n, change):
    new = {"wider": (n, 1), "deeper": (1, n), "both": (n, n), "same-area": (1 / n, n)}[change]
    power = round(np.log(symmetric(new)["Ix"] / symmetric((1, 1))["Ix"]) / np.log(n))
    return {"change": ["first", "second", "third", "fourth"][power - 1] + "-power"}


@independent("tube-properties")
def _(units, D, t):
    A, J = ring(D, D - 2 * t)
    return {"I": J / 2, "J": J, "k": (J / 2 / A) ** 0.5}


@independent("triangle-second-moments")
def _(units, b, h, c):
    pier = integrals((0, 0), (b, 0), (c, h))
    return {"I_x": pier["Ix"], "I_y": pier["Iy"]}


@independent("box-second-moment-mistake")
def _(units, b, h, t, mistake):
    b, h, t = (size / (1000 if units == "SI" else 12) for size in (b, h, t))
    return {"line": mistake, "I_x": symmetric((b, t), (2 * t, h - 2 * t), (b, t))["Ix"]}


@independent("tube-for-a-bar")
def _(units, bar, D):
    A, J = ring(bar, 0)
    t = root(lambda t: ring(D, D - 2 * t)[1] - J, 0, D / 2)
    return {"t": t, "fraction": ring(D, D - 2 * t)[0] / A}


@cache
def stock(units):
    file, names = {
        "SI": ("european", "IPE270 IPE300 IPE330 IPE360 IPE400 HEA240 HEA260 HEA280 HEA300 HEB240"),
        "US": ("aisc_us", "W8x40 W10x30 W10x39 W10x49 W12x19 W12x26 W12x35 W14x22 W14x34 W16x31"),
    }[units]
    text = (files("beamkit.mechanics") / "steel_data" / f"{file}.csv").read_text(encoding="utf-8")
    rows = [
        r for r in csv.DictReader(text.splitlines()) if r["name"].replace(" ", "") in names.split()
    ]
    return sorted(rows, key=lambda row: float(row["mass"]))


@independent("lightest-for-stiffness")
def _(units, I, depth):
    row = next(r for r in stock(units) if float(r["Ix"]) >= I and float(r["depth"]) <= depth)
    return {"shape": row["name"], "k_y": (float(row["Iy"]) / float(row["A"])) ** 0.5}
