"""The sketch problems' V(x) and M(x), by statics and Macaulay's brackets."""

from tests.problems.independent import independent


def past(x, at, power):
    return (x - at) ** power if x > at else 0


@independent("sketch-point-loads")
def _(units, a, b, c, P, Q):
    R = (P * (b + c) + Q * c) / (a + b + c)

    def total(n):
        return lambda x: R * x**n - P * past(x, a, n) - Q * past(x, a + b, n)

    return {"sketch": (total(0), total(1))}


def seen_from_the_right(length, V, M):
    return lambda x: -V(length - x), lambda x: M(length - x)


@independent("sketch-cantilever")
def _(units, wall, a, b, w, P):
    both = lambda x: -P - w * past(x, b, 1), lambda x: -P * x - w * past(x, b, 2) / 2
    return {"sketch": both if wall == "right" else seen_from_the_right(a + b, *both)}


@independent("sketch-overhang")
def _(units, side, L, a, w, P):
    R = w * L / 2 + P * (L + a) / L
    both = (
        lambda x: -P + R * past(x, a, 0) - w * past(x, a, 1),
        lambda x: -P * x + R * past(x, a, 1) - w * past(x, a, 2) / 2,
    )
    return {"sketch": both if side == "left" else seen_from_the_right(L + a, *both)}


@independent("sketch-triangular-load")
def _(units, deepest, a, b, w, P):
    start, rate = (w, -w / b) if deepest == "left" else (0, w / b)
    return {
        "sketch": (
            lambda x: -P - start * past(x, a, 1) - rate * past(x, a, 2) / 2,
            lambda x: -P * x - start * past(x, a, 2) / 2 - rate * past(x, a, 3) / 6,
        )
    }


@independent("sketch-couple")
def _(units, turn, a, b, c, w, P, C):
    clockwise = C if turn == "clockwise" else -C
    B = (w * a**2 / 2 + clockwise + P * (a + b + c)) / (a + b)
    A = w * a + P - B

    def V(x):
        return A - w * (x - past(x, a, 1)) + B * past(x, a + b, 0)

    def M(x):
        spread = w * (x**2 - past(x, a, 2)) / 2
        return A * x - spread + clockwise * past(x, a, 0) + B * past(x, a + b, 1)

    return {"sketch": (V, M)}
