"""Lesson 07's answers, from the balance of bending stresses on the layers above a cut."""

from tests.problems.bank.centroid import symmetric
from tests.problems.independent import independent

NEWTONS = {"SI": 1000, "US": 1}  # a kN in MPa·mm², and a kip in ksi·in²


def flow(layers, V, cut=None):
    """How fast the thrust above a height (the centroid's by default) grows along the beam."""
    whole, low, thrust = symmetric(*layers), 0, 0
    for width, height in layers:
        ends = [max(y, whole["y"] if cut is None else cut) for y in (low, low + height)]
        stresses = [V * (y - whole["y"]) / whole["Ix"] for y in ends]  # M grows by V in unit length
        thrust += width * (ends[1] - ends[0]) * sum(stresses) / 2
        low += height
    return thrust


@independent("joist-shear-stress")
def _(units, L, w, b, h):
    return {"V": w * L / 2, "tau": flow([(b, h)], w * L / 2 * NEWTONS[units]) / b}


@independent("where-shear-peaks")
def _(units, shape, face):
    # With the marked face on top, the neutral axis is level c of a rectangle or T, and d of an I.
    # In the cross, level c has Q = 136.5 on a width of 3, against 180 on 18 at the neutral axis.
    most = {"rectangle": 2, "T": 2, "I": 3, "cross": 2}[shape]
    names = "abcd" if face == "top" else "dcba"
    return {"most": names[most], "least": names[0]}


@independent("tee-shear-stress")
def _(units, b, t, w, h, V):
    layers, V = [(w, h), (b, t)], V * NEWTONS[units]
    return {"tau_joint": flow(layers, V, h) / w, "tau_max": flow(layers, V) / w}


@independent("box-shear-mistake")
def _(units, b, h, t, V, mistake):
    layers = [(b, t), (2 * t, h - 2 * t), (b, t)]
    return {"line": mistake, "tau": flow(layers, V * NEWTONS[units]) / (2 * t)}


@independent("nail-spacing")
def _(units, b, t, h, V, F):
    layers = [(b, t), (t, h), (b, t)]
    return {"I": symmetric(*layers)["Ix"], "s": F / flow(layers, V, t + h)}


@independent("glued-beam-load")
def _(units, L, b, t, glue, wood):
    V, length = NEWTONS[units] / 2, L * (1000 if units == "SI" else 12)  # under a unit load
    by_glue = glue * b / flow([(b, 3 * t)], V, 2 * t)
    by_bending = wood / (V * length / 2 * 1.5 * t / symmetric((b, 3 * t))["Ix"])
    return {"P_glue": by_glue, "P": min(by_glue, by_bending)}
