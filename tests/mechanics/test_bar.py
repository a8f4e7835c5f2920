import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import beamkit as bk

STEEL = bk.Bar(100, 2, 20, 200e3, yield_stress=250, ultimate_stress=400, safety_factor=2)


def test_lesson_05a_channel():
    bar = bk.Bar(bk.shapes.steel("C200x20.5"), 2, 500, "200 GPa")
    assert (bar.stress, bar.strain, bar.elongation) == approx((192.31, 9.6154e-4, 1.9231), rel=3e-5)


@given(st.floats(1, 1e5), st.floats(0.01, 50), st.floats(-1e3, 1e3))
def test_elongation_is_PL_over_AE_in_either_unit_system(A, L, P):
    si = bk.Bar(A, L, P, 70e3)
    assert si.elongation == approx(P * 1e3 * L * 1e3 / (A * 70e3))
    us = bk.Bar(A / 25.4**2, L / 0.3048, P / 4.4482216153, 70e3 / 6.8947572932, units="US")
    assert us.elongation * 25.4 == approx(si.elongation)


def test_a_section_is_converted_from_its_own_unit():
    assert bk.Bar(bk.shapes.rectangle(2, 3, unit="cm"), 1, 6, 200e3).stress == approx(10)
    assert bk.Bar(bk.shapes.rectangle(25.4, 50.8), 1, 6, 29e3, units="US").stress == approx(3)


def test_safety():
    assert (STEEL.allowable_stress, STEEL.allowable_force) == approx((125, 12.5))
    assert STEEL.actual_safety_factor == approx(1.25)
    assert STEEL.replace(force=0).actual_safety_factor == math.inf
    assert STEEL.replace(yield_stress=None).allowable_stress == 200
    assert bk.Bar(100, 2, 20, 200e3).allowable_force is None


@pytest.mark.parametrize("force, state", [(26, "yielded"), (-26, "yielded"), (41, "broken")])
def test_hookes_law_is_refused_past_yield(force, state):
    bar = STEEL.replace(force=force)
    assert (bar.state, bar.stress) == (state, approx(10 * force))
    assert repr(bar).endswith(f"MPa, {state})")
    with pytest.raises(bk.InputError, match=f"has {state}.*Hooke"):
        _ = bar.elongation


def test_a_bar_exactly_at_yield_is_still_elastic():
    bar = bk.Bar(70.3, 2, 1, 200e3, yield_stress=275)
    assert bar.replace(force=bar.allowable_force).strain == approx(275 / 200e3)


@pytest.mark.parametrize(
    "change, words",
    [
        ({"area": 0}, "area"),
        ({"length": "2 kN"}, "length"),
        ({"force": math.nan}, "force"),
        ({"ultimate_stress": 200}, "yields before it breaks"),
        ({"safety_factor": 0.6}, "1 or more"),
        ({"yield_stress": None, "ultimate_stress": None}, "needs a strength"),
    ],
)
def test_bad_input(change, words):
    with pytest.raises(bk.InputError, match=words):
        STEEL.replace(**change)


def test_likely_unit_slips_warn():
    with pytest.warns(bk.InputWarning, match="GPa"):
        bk.Bar(100, 2, 20, 200)
    with pytest.warns(bk.InputWarning, match="yield_stress.*psi"):
        bk.Bar(1, 2, 20, 29000, 36000, units="US")
