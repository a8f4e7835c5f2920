"""Laws that every beam obeys."""

from itertools import pairwise

import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import beamkit as bk
from tests.mechanics.random_beams import random_beam

beams = st.integers(0, 10**6).map(random_beam)
fractions = st.floats(0, 1)
DIAGRAMS = ("axial", "shear", "moment", "slope", "deflection")
FT, KIP = 0.3048, 4.4482216152605


def stations(beam):
    return np.linspace(0.013, 0.987, 24) * beam.length


def close(expected):
    return approx(expected, rel=0, abs=1e-9 * np.abs(expected).max() + 1e-9)


def unsettled(beam):
    supports = [s.replace(settlement=0) if s.settlement else s for s in beam.supports]
    return beam.replace(supports=supports)


@given(beams)
def test_equilibrium(beam):
    terms = [(r.horizontal, r.force, r.force * r.at + r.moment) for r in beam.reactions]
    for load in beam.loads:
        if isinstance(load, bk.PointLoad):
            terms.append((load.horizontal, -load.force, -load.force * load.at))
        elif isinstance(load, bk.Couple):
            terms.append((0, 0, load.moment))
        else:
            a, b = load.start, load.end
            for w, x in ((load.w, (2 * a + b) / 3), (load.w_end, (a + 2 * b) / 3)):
                terms.append((0, -w * (b - a) / 2, -w * (b - a) / 2 * x))
    assert np.abs(np.sum(terms, axis=0)).max() <= 1e-11 * np.abs(terms).max()


@given(beams)
def test_diagrams_close(beam):
    L = beam.length
    up = sum(r.force for r in beam.reactions if r.at == L)
    up -= sum(load.force for load in beam.loads if isinstance(load, bk.PointLoad) and load.at == L)
    couples = [x for x in (*beam.loads, *beam.reactions) if hasattr(x, "moment")]
    assert beam.shear(L) == close(-up)
    assert beam.moment(L) == close(sum(c.moment for c in couples if c.at == L))
    assert beam.shear.area() == close(sum(c.moment for c in couples))
    assert all(beam.moment(x) == beam.moment(x, side="left") == 0 for x in beam.hinges)


@given(beams)
def test_superposition(beam):
    first, rest = beam.replace(loads=beam.loads[:1]), unsettled(beam).replace(loads=beam.loads[1:])
    x = stations(beam)
    for name in DIAGRAMS:
        assert getattr(first, name)(x) + getattr(rest, name)(x) == close(getattr(beam, name)(x))


@given(beams)
def test_mirror_symmetry(beam):
    L, x = beam.length, stations(beam)

    def mirrored(load):
        if isinstance(load, bk.DistributedLoad):
            return bk.DistributedLoad(load.w_end, L - load.end, L - load.start, load.w)
        if isinstance(load, bk.Couple):
            return bk.Couple(-load.moment, L - load.at)
        return bk.PointLoad(load.force, L - load.at, -load.horizontal)

    EI = [(L - b, L - a, EI) for a, b, EI in beam.EI] if isinstance(beam.EI, tuple) else beam.EI
    supports = [s.replace(at=L - s.at) for s in beam.supports]
    image = bk.Beam(L, supports, map(mirrored, beam.loads), [L - h for h in beam.hinges], EI)
    for name, sign in zip(DIAGRAMS, (1, -1, 1, -1, 1), strict=True):
        diagram, reflection = getattr(beam, name), getattr(image, name)
        assert sign * reflection(L - x) == close(diagram(x))
        assert [L - z for z in reflection.zeros[::-1]] == approx(diagram.zeros)


@given(beams, fractions, fractions)
def test_maxwells_reciprocity(beam, a, b):
    a, b = round(a, 4) * beam.length, round(b, 4) * beam.length
    one, other = (unsettled(beam).replace(loads=bk.PointLoad(1, at=x)) for x in (a, b))
    assert one.deflection(b) == close(other.deflection(a))


@given(beams)
def test_si_against_us(beam):
    factors = dict.fromkeys(("at", "start", "end"), FT) | {"settlement": 25.4, "k": KIP / 0.0254}
    factors |= {"force": KIP, "horizontal": KIP, "moment": KIP * FT}
    factors |= {"w": KIP / FT, "w_end": KIP / FT}

    def in_si(item):
        return item.replace(**{name: x * factors[name] for name, x in item._arguments.items()})

    us = beam.replace(units="US")
    steps = us.EI if isinstance(us.EI, tuple) else [(0, us.length, us.EI)]
    EI = [(a * FT, b * FT, EI * KIP * 0.0254**2) for a, b, EI in steps]
    hinges, x = [h * FT for h in us.hinges], stations(us)
    si = bk.Beam(us.length * FT, map(in_si, us.supports), map(in_si, us.loads), hinges, EI)
    for name, factor in zip(DIAGRAMS, (KIP, KIP, KIP * FT, 1, 25.4), strict=True):
        assert getattr(si, name)(x * FT) == close(factor * getattr(us, name)(x))


@given(beams)
def test_extremes_and_zeros_miss_nothing_that_sampling_finds(beam):
    x = np.linspace(0, beam.length, 1201)
    for diagram in (getattr(beam, name) for name in DIAGRAMS):
        values, slack = diagram(x), 1e-10 * abs(diagram.peak.value)
        assert (
            diagram.min.value - slack <= values.min() <= values.max() <= diagram.max.value + slack
        )
        assert list(values[::100]) == [diagram(point) for point in x[::100]]
        for extreme in (diagram.max, diagram.min):
            assert extreme.value in (diagram(extreme.at), diagram(extreme.at, side="left"))
        for zero in diagram.zeros:
            assert diagram(zero) * diagram(zero, side="left") <= 0
        for a, b in pairwise([0, *diagram.zeros, beam.length]):
            assert len(set(np.sign(values[(x > a + 1e-6) & (x < b - 1e-6)]))) <= 1
