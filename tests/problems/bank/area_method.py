"""Lesson 04b's answers, by cuts and standard results rather than by areas."""

from tests.problems.independent import independent


@independent("diagram-shapes")
def _(units, pattern, **_):
    V, M = {
        "between-loads": ("zero", "flat"),
        "bare": ("flat", "sloped"),
        "uniform": ("falling", "arch"),
        "uplift": ("rising", "bowl"),
        "triangular": ("curved", "arch"),
    }[pattern]
    return {"V": V, "M": M}


@independent("moment-from-shear-diagram")
def _(units, L, a, w):
    b = L - a
    R_B = w * b * (a + b / 2) / L
    return {"M_1": R_B * b - w * b**2 / 2, "M_max": R_B**2 / (2 * w)}


@independent("couple-on-a-span")
def _(units, L, a, couple, turn):
    R_A = couple / L if turn == "anticlockwise" else -couple / L
    return {"V": R_A, "M_left": R_A * a, "M_right": -R_A * (L - a)}


@independent("loads-from-moment-diagram")
def _(units, a, b, c, M1, M2):
    # A unit load at p gives p(L - x)/L at x beyond it: two equations in the two loads.
    L = a + b + c
    own_1, own_2, shared = a * (b + c) / L, (a + b) * c / L, a * c / L
    determinant = own_1 * own_2 - shared**2
    return {
        "P_1": (M1 * own_2 - M2 * shared) / determinant,
        "P_2": (M2 * own_1 - M1 * shared) / determinant,
    }


@independent("areas-find-the-mistake")
def _(units, a, b, P, w, mistake):
    return {"line": mistake, "M": -P * (a + b) - w * b**2 / 2}


@independent("triangular-load-peak")
def _(units, L, w, deep):
    s = L / 3**0.5
    return {"x": s if deep == "B" else L - s, "M": w * L**2 / (9 * 3**0.5)}


@independent("hinged-beam-moments")
def _(units, a, b, w):
    R_B = w * b / 2
    return {"M_wall": R_B * (a + b) - w * (a + b) ** 2 / 2, "M_span": R_B**2 / (2 * w)}
