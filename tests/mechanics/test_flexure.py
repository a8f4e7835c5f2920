import math

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import beamkit as bk
from tests.mechanics.fibres import RECTANGLE, TEE, ZED, outline, stacks


def test_rectangle_matches_the_closed_forms():
    b, h, M, E = 100, 200, 10e6, 10e3
    joist, sigma = bk.Flexure(RECTANGLE, 10, E), 6 * M / (b * h**2)
    assert (joist.top, joist.bottom) == approx((-sigma, sigma))
    assert joist.stress([-100, 0, 50]) == approx([sigma, 0, -sigma / 2])
    assert joist.strain(-100) == approx(sigma / E)
    assert joist.resultant == approx(sigma * b * h / 4 / 1000)
    assert joist.lever_arm == approx(2 * h / 3)
    assert joist.radius == approx(E * b * h**3 / 12 / M / 1000)
    assert joist.curvature * joist.radius == approx(1)


def test_circle_has_a_lever_arm_of_three_pi_d_over_sixteen():
    assert bk.Flexure(bk.shapes.circle(80), 1).lever_arm == approx(3 * math.pi * 80 / 16)


def test_hogging_stretches_the_top_and_curves_the_other_way():
    tee = bk.Flexure(TEE, -10, "200 GPa")
    assert tee.max_tension == tee.top == approx(10e6 * 40.625 / 7_356_771)
    assert tee.max_compression == tee.bottom == approx(-10e6 * 109.375 / 7_356_771)
    assert tee.radius == approx(-200e3 * 7_356_771 / 10e6 / 1000)
    assert tee.resultant > 0


def test_largest_stress_in_the_overhanging_beam():
    loads = [bk.PointLoad(2, at=0), bk.DistributedLoad(3, start=1)]
    beam = bk.Beam(5, [bk.Pin(1), bk.Roller(5)], loads)
    flexure = bk.Flexure(RECTANGLE, beam.moment.max.value)
    assert flexure.max_tension == approx(121 / 24 * 1e6 / (100 * 200**2 / 6))


def test_no_moment_gives_no_stress_and_a_straight_beam():
    still = bk.Flexure(ZED, 0, 200e3)
    assert [repr(v) for v in (still.top, still.bottom, still.stress(9), still.resultant)] == [
        "0.0"
    ] * 4
    assert (still.curvature, still.radius) == (0, math.inf)


def test_us_units_and_a_section_in_another_unit():
    inches = bk.shapes.rectangle(4, 12, unit="in")
    us = bk.Flexure(inches, 8, 29000, units="US")
    assert (us.bottom, us.resultant, us.lever_arm) == approx((1, 12, 8))
    assert us.radius == approx(29000 * 576 / 96 / 12)
    si = bk.Flexure(inches.to("cm"), "8 kip*ft", "29000 ksi")
    assert (si.bottom, si.stress("-3 in")) == approx((6.894757, 6.894757 / 2))
    assert (si.lever_arm, si.radius) == approx((8 * 2.54, us.radius * 0.3048))


def test_rolled_shape_uses_the_listed_modulus():
    assert bk.Flexure(bk.shapes.steel("W310x38.7"), 54.7).bottom == approx(54.7e6 / 547e3)


def test_zed_by_the_general_formula():
    # The section of Peery, Aircraft Structures, 7.2 example 1.
    corners = [(-1, -6), (5, -6), (5, -4), (1, -4), (1, 6), (-5, 6), (-5, 4), (-1, 4)]
    zed = bk.Flexure(bk.Section([bk.Polygon(corners)], unit="in"), "100 kip*in", units="US")
    Ix, Iy, Ixy = 2080 / 3, 520 / 3, -240
    expected = [-100 * (Iy * y - Ixy * x) / (Ix * Iy - Ixy**2) for x, y in corners]
    assert [zed.stress(y, x) for x, y in corners] == approx(expected)
    assert (zed.top, zed.bottom) == approx((min(expected), max(expected)))
    assert zed.neutral_angle == approx(math.degrees(math.atan(Ixy / Iy)))


@settings(max_examples=30)
@given(stacks(), st.sampled_from([-7.0, 0.3, 12.0]), st.sampled_from([0, 20, 135]))
def test_stresses_add_up_to_the_moment_and_to_equal_forces(section, moment, degrees):
    section = section.rotated(degrees)
    flexure, shape = bk.Flexure(section, moment), outline(section)
    shape = shapely.transform(shape, lambda xy: xy - shape.centroid.coords[0])
    at_corners = [flexure.stress(y, x) for x, y in shapely.get_coordinates(shape)]
    assert (flexure.max_tension, flexure.max_compression) == approx(
        (max(at_corners), min(at_corners))
    )
    slope, totals = math.tan(math.radians(flexure.neutral_angle)), []
    for far in (1e5, -1e5):
        side = [(-1e3, -1e3 * slope), (1e3, 1e3 * slope), (1e3, far), (-1e3, far)]
        total = np.zeros(3)
        half = shape.intersection(shapely.Polygon(side))
        for triangle in shapely.constrained_delaunay_triangles(half).geoms:
            ring = np.array(triangle.exterior.coords)
            for x, y in (ring[1:] + ring[:-1]) / 2:  # exact for a quadratic over a triangle
                total += flexure.stress(y, x) * triangle.area / 3 * np.array([1, -y, x])
        totals.append(total)
    upper, lower = totals
    assert abs(upper[0]) == approx(flexure.resultant * 1e3)
    assert lower[0] == approx(-upper[0])
    assert (upper + lower)[1:] == approx([moment * 1e6, 0], abs=1)
    assert flexure.lever_arm == approx(abs(upper[1] / upper[0] - lower[1] / lower[0]))


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: bk.Flexure(bk.Rectangle(1, 2), 1), "needs a Section"),
        (lambda: bk.Flexure(TEE, math.nan), "moment"),
        (lambda: bk.Flexure(TEE, "5 kN"), "moment"),
        (lambda: bk.Flexure(TEE, 1, E=-1), "E must be greater"),
        (lambda: bk.Flexure(TEE, 1).radius, "its E"),
        (lambda: bk.Flexure(TEE, 1).stress(150), "from the centroid.*-109.38 mm to 40.625 mm"),
        (lambda: bk.Flexure(ZED, 1).stress(0, x=90), "x = 90 mm is outside"),
    ],
)
def test_bad_input_is_explained(make, words):
    with pytest.raises(bk.InputError, match=words):
        make()


@pytest.mark.filterwarnings("error")
def test_E_that_looks_like_gigapascals_warns_once_and_one_with_its_unit_never():
    with pytest.warns(bk.InputWarning, match="GPa"):
        slip = bk.Flexure(TEE, 1, E=200)
    assert slip.replace(moment=2).E == 200
    assert bk.Flexure(TEE, 1, E="5 MPa").replace(moment=2).E == 5
