"""The section behind each numbered example of the course, with its hand-calculated answer."""

from math import pi

import pytest
from pytest import approx

import beamkit as bk

INVERTED_T = bk.Section([bk.Rectangle(100, 10), bk.Rectangle(10, 60, at=(45, 10))], unit="cm")
UPRIGHT_T = bk.shapes.tee(30, 60, flange=10, web=10)


def test_centroid_of_the_inverted_t():
    assert (INVERTED_T.area, *INVERTED_T.centroid) == approx((1600, 50, 18.125))


def test_centroid_of_the_upright_t():
    assert UPRIGHT_T.centroid.y == approx(36.25)


def test_hole_placed_to_give_a_centroid():
    block = bk.Section(bk.Rectangle(20, 40), bk.Rectangle(10, 30, at=(5, 25 / 3)), unit="cm")
    assert block.centroid.y == approx(18)


def test_flat_rectangle():
    section = bk.shapes.rectangle(300, 150)
    assert (section.Ix, section.Iy) == approx((84.375e6, 337.5e6))


def test_semicircle_about_its_diameter_and_its_centroid():
    r = 7
    section = bk.Section(bk.Semicircle(2 * r))
    assert section.Ix_about(0) == approx(pi * r**4 / 8)
    assert section.Ix == approx(0.1098 * r**4, rel=5e-4)


@pytest.mark.parametrize("c", [0, 3, 6, 1.7, -2, 11])
def test_triangle_with_its_apex_anywhere(c):
    b, h = 6, 9
    section = bk.Section(bk.Triangle(b, h, apex=c))
    assert section.Ix == approx(b * h**3 / 36)
    assert section.Iy == approx(b * h * (b**2 - b * c + c**2) / 36)


def test_rectangle_about_parallel_axes():
    section = bk.shapes.rectangle(2, 6)
    assert (section.Ix, section.Ix_about(3 + 5)) == approx((36, 336))
    assert section.Ix_about(0) == approx(2 * 6**3 / 3)


def test_second_moments_of_both_ts():
    assert (INVERTED_T.Ix, UPRIGHT_T.Ix) == approx((647_708.33, 275_416.67), abs=0.005)


def test_block_on_a_block():
    section = bk.Section([bk.Rectangle(9, 2), bk.Rectangle(3, 6, at=(3, 2))])
    assert (section.centroid.y, section.Ix) == approx((3, 204))


def test_i_section():
    assert bk.shapes.i_section(25, 44, flange=2, web=2).Ix == approx(54_800)


def test_block_with_an_off_centre_hole():
    section = bk.Section(bk.Rectangle(40, 60), bk.Rectangle(20, 30, at=(10, 10)))
    assert (section.centroid.y, section.Ix) == approx((31.667, 655_000), abs=5e-4)
    assert 400 * section.S_bottom / 1e6 == approx(8.2737, abs=5e-5)


def test_channel_in_tension():
    assert bk.shapes.steel("C200x20.5").area == 2600


def test_t_in_flexure_and_beyond_yield():
    tee = bk.shapes.tee(100, 150, flange=25, web=12)
    assert (tee.centroid.y, tee.Ix, tee.Zx) == approx((109.375, 7_356_771, 122_500))
    assert (80 * tee.S_top / 1e6, 160 * tee.S_bottom / 1e6) == approx((14.487, 10.762), abs=5e-4)


def test_rectangle_beyond_yield():
    b, h = 40, 90
    section = bk.shapes.rectangle(b, h)
    assert (section.S_top, section.Zx) == approx((b * h**2 / 6, b * h**2 / 4))


def test_weak_axis_of_the_concrete_column():
    assert approx(781.25e6) == bk.shapes.rectangle(250, 600).I2
