"""Lesson 04a's answers, by statics alone."""

from tests.problems.independent import independent


@independent("simple-span-reactions")
def _(units, L, a, P):
    return {"R_A": P * (L - a) / L, "R_B": P * a / L}


@independent("overhang-peak-moment")
def _(units, a, L, P, w):
    R_B = w * L / 2 - P * a / L
    return {"x": a + L - R_B / w, "M": R_B**2 / (2 * w)}
