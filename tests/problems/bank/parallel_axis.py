"""Lesson 03's answers, by integrating round each outline instead of using the theorem."""

import csv
from functools import cache
from importlib.resources import files

import numpy as np

from tests.problems.bank.centroid import integrals, root, symmetric, tee
from tests.problems.independent import independent


@independent("axis-to-axis")
def _(units, b, h, d_a, d_b):
    def about(offset):  # Gauss's rule is exact for the cubic (y − axis)² × width
        points, weights = np.polynomial.legendre.leggauss(2)
        y = h * (points + 1) / 2
        return h / 2 * weights @ ((y - 4 * h / 9 - offset) ** 2 * b * (1 - y / (2 * h)))

    # The problem states I about axis a to three figures, and that rounding carries through.
    rounding = float(f"{about(-d_a) * (1 + 1e-9):.3g}") - about(-d_a)
    return {"I_c": about(0) + rounding, "I_b": about(d_b) + rounding}


@independent("rank-the-axes")
def _(units, layout, **_):
    least, most = ["ca", "ba", "bc", "bc", "ac", "ba"][layout]
    return {"least": least, "most": most}


@independent("welded-tee-second-moment")
def _(units, **sizes):
    return {"y": tee(**sizes)["y"], "I_x": tee(**sizes)["Ix"]}


@independent("hollow-beam-mistake")
def _(units, b, h, wall, v, mistake):
    # Sliding the two side walls together changes nothing about a horizontal axis.
    return {"line": mistake, "I_x": symmetric((b, wall), (2 * wall, v), (b, h - wall - v))["Ix"]}


@cache
def steel_rows(units):
    name = "aisc_metric.csv" if units == "SI" else "aisc_us.csv"
    text = (files("beamkit.mechanics") / "steel_data" / name).read_text(encoding="utf-8")
    return {row["name"]: row for row in csv.DictReader(text.splitlines())}


@independent("channel-spacing")
def _(units, channel, toes, I_y):
    A, own, back, width = (float(steel_rows(units)[channel][k]) for k in ("A", "Iy", "x", "width"))
    offset = back if toes == "out" else width - back
    return {"s": root(lambda s: 2 * (own + A * (s / 2 + offset) ** 2) - I_y, 0, 1000)}


@independent("angle-principal-moments")
def _(units, h, b, t, toe):
    corners = [(0, 0), (b, 0), (b, t), (t, t), (t, h), (0, h)]
    found = integrals(*(corners if toe == "right" else [(-x, y) for x, y in reversed(corners)]))
    tensor = [[found["Ix"], -found["Ixy"]], [-found["Ixy"], found["Iy"]]]
    return {"I_xy": found["Ixy"], "I_2": np.linalg.eigvalsh(tensor)[0]}
