"""Lesson 01's answers, by integrating round each outline instead of adding up parts."""

import numpy as np

from tests.problems.independent import independent


def integrals(*corners):
    """Area, centroid, and Ix, Iy and Ixy about it, inside an anticlockwise outline."""
    x, y = np.array(corners, dtype=float).T
    X, Y = np.roll(x, -1), np.roll(y, -1)
    cross = x * Y - X * y
    A = cross.sum() / 2
    cx, cy = (x + X) @ cross / (6 * A), (y + Y) @ cross / (6 * A)
    x, X, y, Y = x - cx, X - cx, y - cy, Y - cy
    cross = x * Y - X * y
    return {
        "A": A,
        "x": cx,
        "y": cy,
        "Ix": (y * y + y * Y + Y * Y) @ cross / 12,
        "Iy": (x * x + x * X + X * X) @ cross / 12,
        "Ixy": (2 * x * y + x * Y + X * y + 2 * X * Y) @ cross / 24,
    }


def symmetric(*layers):
    """The integrals of (width, height) layers, from the bottom up, centred on x = 0."""
    right, y = [], 0
    for width, height in layers:
        right += [(width / 2, y), (width / 2, y + height)]
        y += height
    return integrals(*right, *((-x, y) for x, y in reversed(right)))


def tee(b, t, w, h, flange):
    return symmetric((w, h), (b, t)) if flange == "top" else symmetric((b, t), (w, h))


def root(f, low, high):
    for _ in range(45):
        middle = (low + high) / 2
        low, high = (middle, high) if f(middle) * f(low) > 0 else (low, middle)
    return low


@independent("tee-centroid")
def _(units, **sizes):
    return {"y": tee(**sizes)["y"]}


@independent("centroid-shift")
def _(units, change, column, row, **_):
    if change == "hole":
        return {
            "x": {-1: "right", 0: "stays", 1: "left"}[column],
            "y": {-1: "up", 0: "stays", 1: "down"}[row],
        }
    return {"x": ["left", "stays", "right"][column + 1], "y": ["down", "stays", "up"][row + 1]}


@independent("retaining-wall-centroid")
def _(units, h, a, c):
    wall = integrals((0, 0), (a + c, 0), (a, h), (0, h))
    return {"x": wall["x"], "y": wall["y"]}


@independent("drain-block-centroid", rel=1e-4)
def _(units, D, wall, floor):
    r = D / 2
    channel = [(r * np.cos(a), -r * np.sin(a)) for a in np.linspace(0, np.pi, 600)]
    x, y = r + wall, r + floor
    return {"y": y + integrals((-x, -y), (x, -y), (x, 0), *channel, (-x, 0))["y"]}


@independent("gable-centroid-mistake")
def _(units, b, h, g, w, door, mistake):
    half = (0, door), (w / 2, door), (w / 2, 0), (b / 2, 0), (b / 2, h), (0, h + g)
    return {"line": mistake, "y": integrals(*half)["y"]}


@independent("flange-for-centroid")
def _(units, a, t, w, h, y):
    return {"b": root(lambda b: symmetric((b, t), (w, h), (a, t))["y"] - y, a, 10 * a)}
