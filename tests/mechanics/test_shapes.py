from math import pi

import pytest
from pytest import approx

import beamkit as bk

FLANGED_IX = (60 * 100**3 - 54 * 80**3) / 12


@pytest.mark.parametrize(
    ("name", "sizes", "width", "area", "x", "Ix"),
    [
        ("rectangle", (60, 100), 60, 6000, 30, 5e6),
        ("circle", (100,), 100, pi * 50**2, 50, pi * 50**4 / 4),
        ("tube", (100, 10), 100, pi * (50**2 - 40**2), 50, pi * (50**4 - 40**4) / 4),
        ("box", (60, 100, 10), 60, 2800, 30, 5e6 - 40 * 80**3 / 12),
        ("i_section", (60, 100, 10, 6), 60, 1680, 30, FLANGED_IX),
        ("channel", (60, 100, 10, 6), 60, 1680, (1200 * 30 + 480 * 3) / 1680, FLANGED_IX),
        ("zed", (60, 100, 10, 6), 114, 1680, 57, FLANGED_IX),
        ("angle", (60, 100, 10), 60, 1500, 15, (10 * 100**3 + 50 * 10**3) / 3 - 1500 * 35**2),
    ],
)
def test_ready_made_shapes(name, sizes, width, area, x, Ix):
    section = getattr(bk.shapes, name)(*sizes, unit="cm")
    assert (section.unit, section.bounds) == ("cm", (0, 0, width, 100))
    assert (section.area, section.centroid.x, section.Ix) == approx((area, x, Ix))


def test_zed_faces_like_the_letter():
    # Peery, Aircraft Structures, section 7.2, example 1.
    assert bk.shapes.zed(6, 12, flange=2, web=2, unit="in").Ixy == approx(-240)


def test_sizes_may_carry_units():
    assert bk.shapes.tee("10 cm", "0.15 m", 25, "12 mm") == bk.shapes.tee(100, 150, 25, 12)


@pytest.mark.parametrize(
    ("name", "sizes", "message"),
    [
        ("tee", (100, 20, 25, 12), "flange = 25 mm is too thick.*the depth, 20 mm"),
        ("i_section", (100, 50, 25, 12), "half the depth"),
        ("channel", (10, 100, 5, 12), "web = 12 mm"),
        ("tube", (10, 5), "half the diameter"),
        ("box", (10, 50, 5), "half the width"),
        ("angle", (50, 5, 5), "the depth"),
        ("rectangle", (10, -1), "depth must be greater than zero"),
        ("circle", (10, "yards"), "unit cannot be"),
    ],
)
def test_impossible_sizes_are_refused(name, sizes, message):
    with pytest.raises(bk.InputError, match=message):
        getattr(bk.shapes, name)(*sizes)
