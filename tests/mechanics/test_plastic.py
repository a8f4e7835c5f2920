import math
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import beamkit as bk
from tests.mechanics.fibres import APART, RECTANGLE, TEE, TRIANGLE, ZED, stacks, strips


def part_way(plastic, share):
    return plastic.at((1 - share) * plastic.yield_moment + share * plastic.plastic_moment)


def test_rectangle_first_yield_and_fully_plastic():
    bar = bk.PlasticBending(RECTANGLE, 250)
    assert bar.yield_moment == approx(250 * 100 * 200**2 / 6 / 1e6)
    assert bar.plastic_moment == approx(250 * 100 * 200**2 / 4 / 1e6)
    assert bar.shape_factor == approx(1.5)


@pytest.mark.parametrize("ratio", [1, 1.01, 2, 10, 500])
@pytest.mark.parametrize("sign", [1, -1])
def test_rectangle_follows_its_moment_curvature_law(ratio, sign):
    bar = bk.PlasticBending(RECTANGLE, 250, E=200e3)
    bent = bar.at(sign * bar.plastic_moment * (1 - 1 / (3 * ratio**2)))
    assert bent.curvature == approx(sign * ratio * 250 / 200e3 / 0.1)
    assert bent.elastic_core == approx((-100 / ratio, 100 / ratio))
    assert bent.stress([-100, 50 / ratio]) == approx([sign * 250, -sign * 125])


def test_tee_ends_on_its_equal_area_axis():
    tee = bk.PlasticBending(TEE, 250)
    assert tee.plastic_moment == approx(250 * 122_500 / 1e6)
    axis = 130 - 109.375
    corners = [(-109.375, 250), (axis, 250), (axis, -250), (40.625, -250)]
    assert np.array(tee.block) == approx(np.array(corners))
    assert tee.at(tee.yield_moment).neutral_axis == 0
    assert tee.curvature_ratio == math.inf


@pytest.mark.parametrize(
    ("section", "factor"),
    [(bk.shapes.circle(50), 16 / (3 * math.pi)), (TRIANGLE, 4 * (2 - math.sqrt(2)))],
)
def test_shape_factors(section, factor):
    assert bk.PlasticBending(section, 1).shape_factor == approx(factor)


@pytest.mark.parametrize("moment", [0, 5, -16])
def test_below_first_yield_it_is_elastic_bending(moment):
    plastic, elastic = bk.PlasticBending(TEE, 250, moment, 200e3), bk.Flexure(TEE, moment, 200e3)
    assert plastic.stress([-100, 30]) == approx(elastic.stress([-100, 30]))
    assert plastic.curvature == approx(elastic.curvature)
    assert plastic.elastic_core == approx((-109.375, 40.625))


def assert_balanced(plastic):
    area, y = strips(plastic.section)
    force = plastic.stress(y) * area
    assert abs(force.sum()) < 1e-3 * abs(force).sum()
    assert -force @ y / 1e6 == approx(plastic.moment, rel=1e-3)


@settings(max_examples=20)
@given(stacks(), st.floats(0, 0.99), st.booleans())
def test_C_equals_T_and_their_moment_is_M(section, share, hogging):
    state = part_way(bk.PlasticBending(section, 250), share)
    assert_balanced(state.at(-state.moment) if hogging else state)


@pytest.mark.parametrize("section", [APART, ZED, bk.shapes.tube(60, 3)])
@pytest.mark.parametrize("share", [0.3, 0.999])
def test_gaps_arcs_and_a_zed_held_sideways_balance_too(section, share):
    state = part_way(bk.PlasticBending(section, 250), share)
    area, y = strips(section)
    assert -(state.stress(y) * area) @ y / 1e6 == approx(state.moment, rel=2e-3)
    assert state.neutral_axis == approx(0, abs=1e-6)


@pytest.mark.parametrize(("name", "turn"), [("W310x38.7", 0), ("C200x20.5", 90), ("L4x4x1/2", 0)])
def test_rolled_shape_runs_smoothly_between_its_listed_moduli(name, turn):
    section = bk.shapes.steel(name, unit="mm").rotated(turn)
    plastic = bk.PlasticBending(section, 250)
    assert plastic.plastic_moment == approx(250 * section.Zx / 1e6)
    states = [part_way(plastic, share) for share in (0, 1e-6, 0.3, 0.7, 0.99, 1 - 1e-8, 1)]
    assert all(a.curvature_ratio < b.curvature_ratio for a, b in pairwise(states))
    assert states[1].curvature_ratio == approx(1, abs=1e-4)
    assert states[-2].neutral_axis == approx(section.plastic_axis - section.centroid.y, abs=0.01)


def test_us_units():
    bar = bk.PlasticBending(bk.shapes.rectangle(2, 6, unit="in"), 36, 18, E=29000, units="US")
    assert (bar.yield_moment, bar.plastic_moment) == approx((36, 54))
    assert bar.curvature == approx(18 * 12 / (29000 * 36) * 12)


def test_more_than_the_plastic_moment_is_refused_but_its_rounding_is_not():
    bar = bk.PlasticBending(bk.shapes.rectangle(10, 10), 267)  # 0.06675 kN·m
    assert bar.at(0.066751).moment == bar.plastic_moment
    with pytest.raises(bk.InputError, match=r"fully plastic at 0\.06675 kN·m"):
        bar.at(-0.067)


def test_curvature_needs_E_and_the_yield_stress_must_be_positive():
    with pytest.raises(bk.InputError, match="its E"):
        _ = bk.PlasticBending(TEE, 250, 20).curvature
    with pytest.raises(bk.InputError, match="yield_stress"):
        bk.PlasticBending(TEE, 0)
