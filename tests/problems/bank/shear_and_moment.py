"""Lesson 04a's answers, by statics alone."""

from tests.problems.independent import independent


@independent("simple-span-reactions")
def _(units, L, a, P):
    return {"R_A": P * (L - a) / L, "R_B": P * a / L}


@independent("overhang-peak-moment")
def _(units, a, L, P, w):
    R_B = w * L / 2 - P * a / L
    return {"x": a + L - R_B / w, "M": R_B**2 / (2 * w)}


@independent("sag-or-hog")
def _(units, layout, side, **_):
    # Each beam's (position, upward force), for a length of 10 and a load of 1, and its wall moment.
    forces, M = {
        "wall-left": ([(0, 1), (10, -1)], -10),
        "wall-right": ([(0, -1), (10, 1)], 0),
        "span-load-left": ([(0, 0.6), (4, -1), (10, 0.4)], 0),
        "span-load-right": ([(0, 0.4), (6, -1), (10, 0.6)], 0),
        "overhang-left": ([(0, -1), (4, 10 / 6), (10, -4 / 6)], 0),
        "overhang-right": ([(0, -4 / 6), (6, 10 / 6), (10, -1)], 0),
    }[layout]
    x = 2 if side == "left" else 8
    V = sum(force for at, force in forces if at < x)
    M += sum(force * (x - at) for at, force in forces if at < x)
    return {"V": "positive" if V > 0 else "negative", "M": "sagging" if M > 0 else "hogging"}


@independent("cantilever-cut")
def _(units, L, a, P, w, wall):
    R, fixing = P + w * L, P * L + w * L**2 / 2
    return {"V": (R - w * a) * (1 if wall == "left" else -1), "M": R * a - fixing - w * a**2 / 2}


@independent("cut-find-the-mistake")
def _(units, L, a, x, w, mistake):
    return {"line": mistake, "M": w * a**2 / (2 * L) * (L - x) - w * (a - x) ** 2 / 2}


@independent("hoist-load-from-moment")
def _(units, L, a, w, limit):
    R_B = limit / (L - a) + w * (L - a) / 2
    P = (R_B * L - w * L**2 / 2) / a
    assert w * (L - a) < R_B, "The peak would lie right of the hoist."
    return {"P": P}
