import math

import numpy as np
import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import beamkit as bk
from beamkit.mechanics.restraint import buckled_shape

POST = bk.Column(bk.shapes.rectangle(250, 600), 6, "20 GPa", 30, safety_factor=1.5)
EI = 20e6 * 781.25e-6  # kN·m², about y
ENDS = ["pinned-pinned", "fixed-free", "fixed-pinned", "pinned-fixed", "fixed-fixed"]


def finite_elements(ends, bays, each=16):
    """P/EI and the mode, from cubic beam elements and their geometric stiffness."""
    sizes = np.repeat(np.array(bays) / each, each)
    count = 2 * len(sizes) + 2
    K, G = np.zeros((count, count)), np.zeros((count, count))
    bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    sway = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]])
    for i, h in enumerate(sizes):
        scale, at = np.outer([1, h, 1, h], [1, h, 1, h]), slice(2 * i, 2 * i + 4)
        K[at, at] += bending * scale / h**3
        G[at, at] += sway * scale / (30 * h)
    base, top = ends.split("-")
    held = [2 * each * joint for joint in range(len(bays))] + [1] * (base == "fixed")
    held += {"free": [], "pinned": [count - 2], "fixed": [count - 2, count - 1]}[top]
    free = np.setdiff1d(range(count), held)
    root = np.linalg.inv(np.linalg.cholesky(K[np.ix_(free, free)]))
    values, vectors = np.linalg.eigh(root @ G[np.ix_(free, free)] @ root.T)
    mode = np.zeros(count)
    mode[free] = root.T @ vectors[:, -1]
    return 1 / values[-1], np.cumsum([0, *sizes]) / sum(bays), mode[::2]


def test_lesson_06_concrete_column():
    assert approx(781.25e6) == POST.about("y").I
    assert (POST.yield_load, POST.euler_load) == approx((4500, 4283.7), abs=0.05)
    assert POST.allowable_load == approx(2855.8, abs=0.05)
    assert (POST.governs, POST.axis) == ("buckling", "y")
    assert POST.slenderness == approx(6000 / (250 / math.sqrt(12)))
    short = POST.replace(length=3)
    assert (short.governs, short.allowable_load) == ("yield", approx(3000))


@pytest.mark.parametrize(
    "ends, multiple",
    [
        ("Pinned", math.pi**2),
        ("pin–pin", math.pi**2),
        ("both ends hinged", math.pi**2),
        ("free-fixed", math.pi**2 / 4),
        ("cantilever", math.pi**2 / 4),
        ("fixed_pinned", 20.190729),
        ("pinned / built-in", 20.190729),
        ("clamped clamped", 4 * math.pi**2),
        (0.8, math.pi**2 / 0.64),
        ("0.8", math.pi**2 / 0.64),
    ],
)
def test_end_conditions(ends, multiple):
    assert POST.replace(ends=ends).euler_load == approx(multiple * EI / 36)


@pytest.mark.parametrize("ends", ENDS)
@pytest.mark.parametrize("bays", [(6,), (3, 3), (2, 2, 2), (4, 2), (1, 3.5, 1.5), (5.8, 0.2)])
def test_load_and_shape_agree_with_finite_elements(ends, bays):
    load, heights, expected = finite_elements(ends, bays)
    check = POST.replace(ends=ends, length_y=bays).about("y")
    assert check.euler_load == approx(load * EI, rel=1e-4)
    z, sway = np.transpose(buckled_shape(ends, bays).points)
    expected = np.interp(z, heights, expected)
    assert sway == approx(expected / expected[np.argmax(sway)], abs=0.02)


@pytest.mark.parametrize(
    "ends, bays, heights",
    [
        ("fixed-fixed", (1,), (0.25, 0.75)),
        ("fixed-pinned", (1,), (0.30084, 1)),
        ("fixed-fixed", (1, 1), (0.15042, 0.5)),
    ],
)
def test_effective_length_lies_between_points_of_no_moment(ends, bays, heights):
    assert buckled_shape(ends, bays).half_wave == approx(heights, abs=1e-5)


@settings(max_examples=30)
@given(st.sampled_from(ENDS), st.lists(st.floats(0.5, 4), min_size=2, max_size=5))
def test_a_brace_never_weakens_and_the_longest_bay_pinned_is_safe(ends, bays):
    braced = POST.replace(length=sum(bays), ends=ends, length_y=bays).about("y")
    fewer = POST.replace(length=sum(bays), ends=ends, length_y=[sum(bays[:2]), *bays[2:]])
    assert braced.euler_load >= fewer.about("y").euler_load * (1 - 1e-9)
    assert ends == "fixed-free" or braced.K <= 1 + 1e-9


def test_restraint_can_make_the_strong_axis_govern():
    assert POST.replace(length_y=3).euler_load == approx(4 * POST.euler_load)
    thirds = POST.replace(length_y=2)
    assert (thirds.axis, thirds.slenderness) == ("x", approx(6000 / (600 / math.sqrt(12))))
    mixed = POST.replace(ends_x="fixed-free", ends_y="fixed-fixed")
    assert (mixed.axis, mixed.euler_load) == ("x", approx(math.pi**2 * 20e6 * 4.5e-3 / 144))
    assert POST.replace(ends=0.9, length_y=3).about("y").effective_length == approx(2.7)


def test_bracing_may_be_rounded_or_carry_units():
    metre = pint.get_application_registry().m
    assert POST.replace(length=10, length_y=3.33).about("y").bays == approx([10 / 3] * 3)
    assert POST.replace(length_y=3 * metre) == POST.replace(length_y="3000 mm")
    assert POST.replace(length_y=np.array([4, 2]) * metre).length_y == (4, 2)


def test_an_angle_buckles_about_its_minor_principal_axis():
    angle = bk.shapes.angle(100, 150, 10)
    least = np.linalg.eigvalsh([[angle.Ix, angle.Ixy], [angle.Ixy, angle.Iy]])[0]
    strut = bk.Column(angle, 4, 200e3, length_x=2, length_y=2)
    assert (strut.axis, strut.yield_load, strut.governs) == ("minor", None, "buckling")
    assert strut.euler_load == approx(math.pi**2 * 200 * least / 2000**2)
    with pytest.raises(bk.InputError, match="tilted"):
        strut.replace(length_x=None)


def test_us_units_agree_with_si():
    us = bk.Column(POST.section.to("cm"), "6 m", "20 GPa", "30 MPa", "fixed-pinned", units="US")
    si = POST.replace(ends="fixed-pinned")
    assert us.euler_load * 4.4482216 == approx(si.euler_load)
    assert us.yield_load * 4.4482216 == approx(4500)
    assert us.slenderness == approx(si.slenderness)


def test_the_two_loads_meet_at_the_transition_slenderness():
    column = POST.replace(length=6 * POST.transition_slenderness / POST.slenderness, load=1500)
    assert (column.euler_load, column.euler_stress) == approx((4500, 30))
    assert column.actual_safety_factor == approx(3)


def test_repr():
    assert repr(POST) == (
        "Column(6 m: Euler load 4283.7 kN about the y axis, yield load 4500 kN, "
        "buckling governs, allowable 2855.8 kN)"
    )
    assert "either axis" in repr(POST.replace(section=bk.shapes.circle(100)))


@pytest.mark.parametrize(
    "change, words",
    [
        ({"section": 5e6}, "A Column needs a Section"),
        ({"ends": "fixd-free"}, "Did you mean 'fixed-free'"),
        ({"ends": "pinned-free"}, "toppling"),
        ({"ends_y": 0}, "ends_y"),
        ({"load": -5}, "bk.Bar"),
        ({"length_y": 4}, r"length_y=\[4, 2\]"),
        ({"length_y": 7}, "more than"),
        ({"length_x": [2, 2]}, "add up to 4 m"),
        ({"length_x": []}, "add up to 0 m"),
        ({"length_y": 1e-6}, "no closer"),
    ],
)
def test_bad_input(change, words):
    with pytest.raises(bk.InputError, match=words):
        POST.replace(**change)


def test_a_length_that_looks_like_millimetres_warns():
    with pytest.warns(bk.InputWarning, match="6000 mm"):
        POST.replace(length=6000)
