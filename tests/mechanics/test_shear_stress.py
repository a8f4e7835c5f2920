import math

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from pytest import approx

import beamkit as bk
from tests.mechanics.fibres import APART, RECTANGLE, TEE, TRIANGLE, ZED, outline, stacks, strips

DIAMOND = bk.Section([bk.Polygon([(0, -40), (40, 0), (0, 40), (-40, 0)])])


def test_rectangle_is_a_parabola_peaking_at_one_and_a_half_times_the_average():
    shear, y = bk.ShearStress(RECTANGLE, 20), np.linspace(-100, 100, 9)
    assert shear.max == approx(1.5 * 20e3 / (100 * 200))
    assert shear.stress(y) == approx(1.5 * (1 - (y / 100) ** 2))
    assert shear.flow(0) == approx(1.5 * 100)  # N/mm is kN/m


@pytest.mark.parametrize(
    ("section", "ratio", "at"),
    [
        (bk.shapes.circle(50), 4 / 3, 0),
        (bk.shapes.tube(50, 5), 4 / 3 * (25**2 + 25 * 20 + 20**2) / (25**2 + 20**2), 0),
        (TRIANGLE, 1.5, 90 / 6),
        (TRIANGLE.rotated(180), 1.5, -90 / 6),
        (TRIANGLE.moved(1e5, 1e5), 1.5, 90 / 6),
        (DIAMOND, 9 / 8, 80 / 8),
    ],
)
def test_textbook_peaks(section, ratio, at):
    shear = bk.ShearStress(section, -10)
    assert shear.max == approx(ratio * 10e3 / section.area, rel=1e-9)
    assert shear.max_at == approx(at, abs=1e-4)
    assert shear.stress(shear.max_at) == -shear.max


def test_cross_peaks_where_its_arms_meet_the_stem():
    parts = [bk.Rectangle(10, 40, at=(-5, y)) for y in (-50, 10)] + [
        bk.Rectangle(100, 20, at=(-50, -10))
    ]
    cross, I = bk.ShearStress(bk.Section(parts), 10), (10 * 100**3 + 90 * 20**3) / 12
    assert (cross.max, cross.max_at) == approx((10e3 * 400 * 30 / (I * 10), 10))


def test_both_sides_of_a_change_of_width():
    tee, flow = bk.ShearStress(TEE, 20), 20e3 * 2500 * 28.125 / 7_356_771
    assert tee.Q(15.625) == approx(2500 * 28.125)
    assert tee.stress(15.625, side="above") == approx(flow / 100)
    assert tee.stress(15.625, side="below") == tee.stress(15.625) == approx(flow / 12)
    assert (tee.width(40.625, "above"), tee.width(-109.375, "below")) == approx((100, 12))


@settings(max_examples=15)
@given(stacks())
def test_flow_adds_up_to_the_force_and_no_level_beats_the_peak(section):
    shear, y = bk.ShearStress(section, 10), strips(section, 150)[1]
    assert sum(map(shear.flow, y)) * section.depth / 150 / 1000 == approx(10, rel=2e-3)
    assert abs(shear.stress(y)).max() <= shear.max * (1 + 1e-9)


@pytest.mark.parametrize("y", [70, 65, 20, -68])
def test_zed_flow_balances_the_change_in_bending_stress(y):
    # Over 1 mm of beam, M grows by V × 1 mm. The cut must hold the extra force above it.
    above = shapely.clip_by_rect(outline(ZED), -99, 75 + y, 199, 199)
    x, height = np.subtract(above.centroid.coords[0], ZED.centroid)
    extra = bk.Flexure(ZED, 10 * 0.001).stress(height, x) * above.area
    assert bk.ShearStress(ZED, 10).flow(y) == approx(-extra)


def test_us_units():
    plank = bk.ShearStress(bk.shapes.rectangle(4, 12, unit="in").to("mm"), 16, units="US")
    assert (plank.max, plank.average, plank.flow(0)) == approx((0.5, 1 / 3, 0.5 * 4 * 12))


def test_no_shear_gives_no_stress():
    still = bk.ShearStress(TRIANGLE, 0)
    assert (still.max, still.stress(-30), still.max_at) == approx((0, 0, 15))


@pytest.mark.parametrize("section", [APART, bk.Section([bk.Circle(20), bk.Circle(20, at=(0, 20))])])
def test_parts_that_no_material_joins_are_refused(section):
    with pytest.raises(bk.InputError, match="No material joins the parts at a height of 10 mm"):
        bk.ShearStress(section, 1)


def test_bad_input_is_explained():
    with pytest.raises(bk.InputError, match="side cannot be 'left'"):
        bk.ShearStress(TEE, 1).stress(0, side="left")
    with pytest.raises(bk.InputError, match="shear"):
        bk.ShearStress(TEE, math.inf)


@pytest.mark.parametrize("x", [50, 100, -50])
def test_parts_that_share_a_level_but_no_edge_pass_no_shear(x):
    apart = bk.Section([bk.Rectangle(50, 50), bk.Rectangle(50, 50, at=(x, 50))])
    with pytest.raises(bk.InputError, match="No material joins the parts at a height of 50 mm"):
        bk.ShearStress(apart, 10)


def test_offset_planks_pass_their_shear_through_the_joint_alone():
    # Three planks 100 × 50, the middle one set 80 to the side, so each joint is 20 wide.
    planks = [bk.Rectangle(100, 50, at=(80 * (n == 1), 50 * n)) for n in range(3)]
    shear = bk.ShearStress(bk.Section(planks), shear=10)
    Q, I = 100 * 50 * 50, 100 * 150**3 / 12
    assert shear.max == approx(10e3 * Q / (I * 20))
    assert shear.stress(25, "above") == approx(10e3 * Q / (I * 100))
    assert "In the joint the material is $t = 20" in bk.steps(shear).markdown
