"""Beams against a different method in exact arithmetic: the stiffness method, in fractions.

With cubic elements and consistent loads its nodal values are exact, and its matrix is singular
just when the beam is a mechanism.
"""

from collections import defaultdict
from fractions import Fraction
from itertools import pairwise

import pytest
from pytest import approx

import beamkit as bk
from tests.mechanics.random_beams import random_layout


def exact(value):
    return Fraction(str(value))


def element(h, EI, w1, w2):
    k = [[12, 6 * h, -12, 6 * h], [6 * h, 4 * h * h, -6 * h, 2 * h * h]]
    k += [[-12, -6 * h, 12, -6 * h], [6 * h, 2 * h * h, -6 * h, 4 * h * h]]
    f = [(7 * w1 + 3 * w2) / 20, h * (3 * w1 + 2 * w2) / 60]
    f += [(3 * w1 + 7 * w2) / 20, -h * (2 * w1 + 3 * w2) / 60]
    return [[EI / h**3 * term for term in row] for row in k], [-h * term for term in f]


def intensity(loads, a, b, x):
    total = Fraction(0)
    for load in (load for load in loads if isinstance(load, bk.DistributedLoad)):
        if load.start <= a and b <= load.end:
            w, w_end = exact(load.w), exact(load.w if load.w_end is None else load.w_end)
            along = (exact(x) - exact(load.start)) / (exact(load.end) - exact(load.start))
            total += w + (w_end - w) * along
    return total


def eliminate(K, F):
    """Solve K u = F, or return None if K, which is positive semi-definite, is singular."""
    order, u = sorted(K), {}
    for i in order:
        if not K[i][i]:
            return None
        for j in [j for j in K[i] if j > i and K[j][i]]:
            ratio = K[j][i] / K[i][i]
            F[j] -= ratio * F[i]
            for column, term in K[i].items():
                K[j][column] -= ratio * term
    for i in reversed(order):
        u[i] = (F[i] - sum(term * u[j] for j, term in K[i].items() if j > i)) / K[i][i]
    return u


def stiffness_method(length, supports, loads, hinges, EI):
    """Rows of x, side, V, M, slope and deflection in mm, or None for a mechanism."""
    steps = EI if isinstance(EI, list) else [(0, length, EI)]
    nodes = {length / 2, *hinges, *(x for step in steps for x in step[:2])}
    for item in (*supports, *loads):
        nodes |= {item.at} if hasattr(item, "at") else {item.start, item.end}
    K, F, elements = defaultdict(lambda: defaultdict(Fraction)), defaultdict(Fraction), []
    for a, b in pairwise(sorted(nodes)):
        stiffness = next(exact(value) for start, end, value in steps if start <= a < end)
        w = [intensity(loads, a, b, x) for x in (a, b)]
        k, f = element(exact(b) - exact(a), stiffness, *w)
        freedoms = [(a, 0), (a, 2 if a in hinges else 1), (b, 0), (b, 1)]
        elements.append((a, b, k, f, freedoms))
        for i, row, load in zip(freedoms, k, f, strict=True):
            F[i] += load
            for j, term in zip(freedoms, row, strict=True):
                K[i][j] += term
    for load in loads:
        if isinstance(load, bk.PointLoad):
            F[load.at, 0] -= exact(load.force)
        elif isinstance(load, bk.Couple):
            F[load.at, 1] += exact(load.moment)
    given = {}
    for support in supports:
        if isinstance(support, bk.Spring):
            K[support.at, 0][support.at, 0] += exact(support.k)
        else:
            given[support.at, 0] = -exact(support.settlement) / 1000
        if isinstance(support, bk.Fixed):
            given[support.at, 1] = 0
    for i, value in given.items():
        del K[i]
        for j in K:
            F[j] -= K[j].pop(i, 0) * value
    if (u := eliminate(K, F)) is None:
        return None
    rows = []
    for a, b, k, f, freedoms in elements:
        d = [(u | given)[i] for i in freedoms]
        ends = [sum(t * x for t, x in zip(r, d, strict=True)) - f[n] for n, r in enumerate(k)]
        rows.append((a, "right", ends[0], -ends[1], d[1], 1000 * d[0]))
        rows.append((b, "left", -ends[2], ends[3], d[3], 1000 * d[2]))
    return rows


def assert_agrees(layout, rows):
    beam = bk.Beam(**layout)
    for column, name in enumerate(("shear", "moment", "slope", "deflection"), 2):
        expected = [float(row[column]) for row in rows]
        found = [getattr(beam, name)(x, side) for x, side, *_ in rows]
        assert found == approx(expected, rel=0, abs=1e-10 * max(map(abs, expected))), name
        assert all(a == 0 for a, b in zip(found, expected, strict=True) if b == 0), name


def test_random_beams_and_mechanisms():
    mechanisms = 0
    for seed in range(400):
        layout = random_layout(seed)
        if rows := stiffness_method(**layout):
            assert_agrees(layout, rows)
        else:
            mechanisms += 1
            with pytest.raises(bk.UnstableError):
                bk.Beam(**layout)
    assert 40 < mechanisms < 200


LOADS = [bk.DistributedLoad(2, 0, 10, w_end=5), bk.PointLoad(7, at=3.3), bk.Couple(4, at=8)]
AWKWARD = {
    "very stiff springs": ([bk.Spring(x, 1e22) for x in (0, 4, 7, 10)], [], 1e3),
    "very soft springs": ([bk.Spring(x, 1e-9) for x in (0, 4, 7, 10)], [], 1e9),
    "stiff and soft springs": ([bk.Spring(0, 1e20), bk.Spring(4, 1e-8), bk.Pin(9)], [], 1e4),
    "supports 0.1 µm apart": ([bk.Pin(5), bk.Roller(5.0000001), bk.Roller(10)], [], 1e4),
    "hinge 0.1 µm from a wall": ([bk.Fixed(0), bk.Fixed(10)], [1e-7], 1e4),
    "hinges 0.1 µm apart": ([bk.Fixed(0), bk.Fixed(10)], [5, 5.0000001], 1e4),
    "a rigid half": ([bk.Fixed(0), bk.Pin(6), bk.Fixed(10)], [], [(0, 5, 1e25), (5, 10, 1)]),
    "a bed of springs": ([bk.Spring(x / 4, 1e7) for x in range(41)], [], 100),
}


@pytest.mark.parametrize(("supports", "hinges", "EI"), AWKWARD.values(), ids=AWKWARD)
def test_badly_conditioned_beams(supports, hinges, EI):
    layout = {"length": 10, "supports": supports, "loads": LOADS, "hinges": hinges, "EI": EI}
    assert_agrees(layout, stiffness_method(**layout))
