"""Lesson 05c's answers, by adding up the stress on thin strips."""

import numpy as np

from tests.problems.bank.centroid import root, symmetric
from tests.problems.bank.flexure import MODULUS, MOMENT, SPAN, lightest
from tests.problems.independent import independent


def strips(*layers):
    """The heights and areas of thin strips of (width, height) layers, from the bottom up."""
    heights = np.repeat([height / 400 for _, height in layers], 400)
    widths = np.repeat([width for width, _ in layers], 400)
    return np.cumsum(heights) - heights / 2, widths * heights


def fully_plastic(*layers):
    """The level with half of the area below it, and the moment of a unit stress about that."""
    y, dA = strips(*layers)
    tops = np.cumsum([0, *(height for _, height in layers)])
    areas = np.cumsum([0, *(width * height for width, height in layers)])
    axis = np.interp(areas[-1] / 2, areas, tops)
    return axis, np.abs(y - axis) @ dA


@independent("flat-bar-plastic-moment")
def _(units, b, h, yield_stress):
    per_modulus = yield_stress / MOMENT[units]
    S = symmetric((b, h))["Ix"] / (h / 2)
    return {"M_y": per_modulus * S, "M_p": per_modulus * fully_plastic((b, h))[1]}


@independent("where-yield-starts")
def _(units, shape, wide_flange, **_):
    layers = {"tee": [], "unequal": [(6, 2)], "equal": [(16, 2)]}[shape] + [(1, 20), (16, 2)]
    layers = layers if wide_flange == "top" else layers[::-1]
    centre, middle = symmetric(*layers)["y"], sum(height for _, height in layers) / 2
    high, rise = (
        int(np.sign(round(d, 6))) for d in (centre - middle, fully_plastic(*layers)[0] - centre)
    )
    return {"first": ["both", "bottom", "top"][high], "axis": ["stays", "up", "down"][rise]}


@independent("girder-plastic-mistake")
def _(units, b, t, h, yield_stress, mistake):
    _, Z = fully_plastic((b, t), (10 if units == "SI" else 0.375, h), (b, t))
    return {"line": mistake, "M_p": yield_stress * Z / MOMENT[units]}


@independent("lightest-beam-at-collapse")
def _(units, L, a, P, load_factor, yield_stress):
    # Virtual work: the load drops by 1 while the hinge turns through 1/a + 1/(L − a).
    Z = load_factor * P / (1 / a + 1 / (L - a)) * MOMENT[units] / yield_stress
    return {"Z": Z, "shape": lightest(units, "Zx", Z)}


@independent("tee-plastic-modulus", rel=1e-4)
def _(units, b, t, w, h, flange):
    axis, Z = fully_plastic(*[(w, h), (b, t)][:: 1 if flange == "top" else -1])
    return {"y_p": axis, "Z": Z}


@independent("elastic-core-depth", rel=1e-4)
def _(units, b, h, yield_stress, M):
    y, dA = strips((b, h))
    y, E = y - h / 2, MODULUS[units]

    def excess(radius):
        return np.clip(E * y / radius, -yield_stress, yield_stress) * y @ dA - M * MOMENT[units]

    radius = root(excess, h, 1000 * h)
    return {"core": 2 * radius * yield_stress / E, "rho": radius / SPAN[units]}
