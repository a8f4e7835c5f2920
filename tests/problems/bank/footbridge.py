"""Lesson 09's answers, by trying every row of the steel tables' files."""

import csv
import re
from functools import cache
from importlib.resources import files
from math import pi

from tests.problems.bank.deflection import line_load, sag, small, steel_E
from tests.problems.independent import independent


@cache
def rows(units, family):
    name = "aisc_metric.csv" if units == "SI" else "aisc_us.csv"
    text = (files("beamkit.mechanics") / "steel_data" / name).read_text(encoding="utf-8")
    return {
        row.pop("name"): {column: float(value or 0) for column, value in row.items()}
        for row in csv.DictReader(text.splitlines())
        if re.match(rf"{family}\d", row["name"])
    }


def lightest(units, family, passes):
    table = rows(units, family)
    passing = [name for name, row in table.items() if passes(row)]
    return min(passing, key=lambda name: (table[name]["mass"], -table[name]["Sx"]))


def weights(units, L, B, crowd, deck):
    """The crowd's weight and the whole bridge's, in kN or kip."""
    scale, own = (1, 0.7) if units == "SI" else (1000, 0.05)
    return crowd * L * B / scale, (crowd + deck) * L * B / scale + 2 * own * L


def post(units, P, H):
    newtons, yields = (1000, 350) if units == "SI" else (1, 50)
    euler_per_I = pi**2 * steel_E(units) / (H * small(units)) ** 2

    def passes(row):
        return min(euler_per_I * min(row["Ix"], row["Iy"]), yields * row["A"]) / 2 >= P * newtons

    return {"I_post": 2 * P * newtons / euler_per_I, "post": lightest(units, "HSS", passes)}


@independent("footbridge-loads")
def _(units, L, B, H, crowd, deck):
    total = weights(units, L, B, crowd, deck)[1]
    return {"w": total / (2 * L), "M": total / 4 * (L / 2 - L / 4), "P": total / 4}


@independent("footbridge-post")
def _(units, P, H):
    return post(units, P, H)


@independent("footbridge-plated-beam")
def _(units, shape, b, t, L, w):
    row = rows(units, "W")[shape]
    y = t + row["depth"] / 2
    about_base = b * t**3 / 3 + row["Ix"] + row["A"] * y**2
    I = about_base - (b * t**2 / 2 + row["A"] * y) ** 2 / (b * t + row["A"])
    drop = sag("simple span", "uniform", L * small(units), line_load(units, w))
    return {"I": I, "delta": drop / (steel_E(units) * I)}


@independent("footbridge-design")
def _(units, L, B, H, crowd, deck):
    people, total = weights(units, L, B, crowd, deck)
    S = total * L / 16 * (1e6 / 175 if units == "SI" else 12 / 25)
    span = L * small(units)
    drop = sag("simple span", "uniform", span, line_load(units, people / (2 * L)))
    I = drop / steel_E(units) / (span / 360)
    beam = lightest(units, "W", lambda row: row["Sx"] >= S and row["Ix"] >= I)
    return {"S": S, "I_beam": I, "beam": beam, **post(units, total / 4, H)}
