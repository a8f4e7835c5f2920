import pickle
import subprocess
import sys
from itertools import pairwise
from math import acos, cos, pi, radians, sin, sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import beamkit as bk
from beamkit import Circle, Rectangle, Section, Semicircle

TEE = bk.shapes.tee(100, 150, flange=25, web=12)
sizes, angles = st.floats(1, 100), st.floats(-360, 360)


@st.composite
def sections(draw):
    """A drilled plate with a dome on top and a triangle at its side."""
    b, h, share = draw(sizes), draw(sizes), draw(st.floats(0.1, 1))
    parts = [
        Rectangle(b, h),
        Semicircle(b * share, at=(b / 2, h)),
        bk.Triangle(draw(sizes), h * share, at=(b, 0)),
    ]
    d = min(b, h) * draw(st.floats(0.1, 1))
    return Section(parts, Circle(d, at=(d / 2, d / 2)))


def properties(s):
    return s.area, s.Ix, s.Iy, s.I1, s.I2, s.S_top, s.S_bottom, s.Zx


@given(sections(), st.floats(-1e4, 1e4), st.floats(-1e4, 1e4))
def test_translation_moves_only_the_centroid(section, dx, dy):
    moved = section.moved(dx, dy)
    assert properties(moved) == approx(properties(section), rel=1e-9)
    assert moved.centroid == approx((section.centroid.x + dx, section.centroid.y + dy), abs=1e-8)


@given(sections(), angles)
def test_rotation_keeps_the_invariants(section, degrees):
    turned = section.rotated(degrees)
    assert approx((section.J, section.I1, section.I2), rel=1e-8) == (turned.J, turned.I1, turned.I2)
    level = turned.rotated(-turned.principal_angle)
    assert (level.Ix, level.Ixy) == approx((section.I1, 0), abs=1e-9 * section.J)
    assert -90 < turned.principal_angle <= 90


@given(sizes, sizes, st.floats(0.01, 0.99), angles)
def test_splitting_a_part_changes_nothing(b, h, share, degrees):
    def same(whole, pieces):
        whole, split = (Section(p).rotated(degrees, about=(0, 0)) for p in (whole, pieces))
        assert properties(split) == approx(properties(whole), rel=1e-9)

    same(Rectangle(b, h), [Rectangle(b, h * share), Rectangle(b, h - h * share, (0, h * share))])
    same(Circle(b), [Semicircle(b), *(bk.QuarterCircle(b / 2, angle=a) for a in (180, 270))])


@given(sections(), angles)
def test_compression_equals_tension_across_any_centroidal_line(section, degrees):
    dx, dy = cos(radians(degrees)), sin(radians(degrees))
    one, other = section.beyond(dx, dy), section.beyond(-dx, -dy)
    assert one.Qy * dx + one.Qx * dy > 0
    assert (one.Qx, one.Qy) == approx((-other.Qx, -other.Qy), abs=1e-9 * section.Zx)
    assert one.area + other.area == approx(section.area)
    whole = section.Ix, section.Iy, section.Ixy
    assert [a + b for a, b in zip(one[3:], other[3:], strict=True)] == approx(
        whole, abs=1e-9 * section.J
    )


@given(sections())
def test_the_plastic_axis_halves_the_area(section):
    assert section.above(section.plastic_axis).area == approx(section.area / 2, rel=1e-10)
    assert section.Zx > min(section.S_top, section.S_bottom)


@given(sections())
def test_width_is_the_rate_of_change_of_area(section):
    for low, high in pairwise(section.levels):
        y, step = (low + high) / 2, (high - low) / 1000
        strip = section.above(y - step).area - section.above(y + step).area
        assert strip == approx(2 * step * section.width_at(y), rel=1e-5, abs=1e-11 * section.area)


def test_far_from_the_origin():
    def section(x, y):
        parts = [Rectangle(4, 1, (x, y)), bk.Triangle(4, 7, 1, (x, y + 1))]
        return Section(parts, Circle(1, (x + 2, y + 2)))

    far, near = section(1e12, -3e12), section(0, 0)
    assert (*properties(far), far.Ixy) == approx((*properties(near), near.Ixy), rel=1e-13)


def test_float_noise_in_the_product_of_area_reads_zero():
    for section in (TEE.moved(1e6 / 3, 0.1), bk.shapes.i_section(0.3, 0.7, 0.01, 0.007, "m")):
        assert section.rotated(17).rotated(-17).Ixy == 0
    square = bk.shapes.rectangle(3, 3).rotated(20)
    assert (square.Ixy, square.principal_angle) == (0, 0)


def test_principal_angle():
    upright = bk.shapes.rectangle(1, 4)
    found = [upright.rotated(a).principal_angle for a in (0, 30, -60, 90, 120)]
    assert found == approx([0, 30, -60, 90, -60])
    assert bk.shapes.angle(50, 50, 5).principal_angle == approx(45)


def test_cuts_through_a_t():
    assert TEE.levels == (0, 125, 150)
    assert [TEE.width_at(y) for y in (-1, 0, 125, 150)] == [0, 12, 100, 0]
    assert [TEE.width_at(y, side="below") for y in (0, 125, 150, 151)] == [0, 12, 100, 0]
    flange, d = TEE.above("12.5 cm"), 137.5 - 109.375
    assert (flange.area, flange.Qx) == approx((2500, 2500 * d))
    assert flange.Ix == approx(100 * 25**3 / 12 + 2500 * d**2)
    assert TEE.above(0).Qx == TEE.above(150).Qx == 0


def test_cuts_through_a_circle_are_exact():
    r, y = 5, 3
    disc = Section(Circle(2 * r))
    assert disc.width_at(y) == approx(8, rel=1e-14)
    assert disc.above(y).area == approx(r**2 * acos(y / r) - y * 4, rel=1e-13)
    assert disc.above(y).Qx == approx(2 / 3 * 4**3, rel=1e-13)
    assert disc.farthest(-3, 4) == approx((-3, 4), rel=1e-14)


def test_plastic_axis_in_a_gap_between_parts():
    section = Section([Rectangle(10, 2), Rectangle(4, 5, at=(3, 12))])
    assert (section.plastic_axis, section.Zx) == approx((7, 20 * (14.5 - 1)))


def test_plastic_axis_through_an_arc():
    # A segment of angle t has area (t - sin t) r²/2, which is half a semicircle's at this t.
    t = 2.309881460010057
    assert t - sin(t) == approx(pi / 2, rel=1e-14)
    section = Section(Semicircle(2))
    assert section.plastic_axis == approx(cos(t / 2), rel=1e-12)
    assert section.Zx == approx(4 / 3 * sin(t / 2) ** 3 - 2 / 3, rel=1e-12)


def test_plastic_modulus_of_a_triangle_and_of_touching_circles():
    assert Section(bk.Triangle(6, 9, 3)).Zx == approx(6 * 81 * (2 - sqrt(2)) / 6, rel=1e-12)
    assert Section([Circle(2), Circle(2, (0, 2))]).Zx == approx(2 * pi, rel=1e-12)


def test_holes_that_remove_an_edge_move_the_extreme_fibres():
    cut = Section(Rectangle(10, 20), [Rectangle(10, 5, at=(0, 15)), Rectangle(2, 15)])
    assert cut.bounds == (2, 0, 10, 15)
    assert (cut.width, cut.depth, cut.S_top) == approx((8, 15, 8 * 15**2 / 6))
    assert Section(Circle(4), Semicircle(4)).bounds == (-2, -2, 2, 0)
    notched = Section(Rectangle(10, 10), bk.QuarterCircle(3, at=(10, 10), angle=180))
    assert notched.farthest(2, 1) == approx((10, 7))


def meetings(k, push):
    """Shapes of size k that just touch, or that `push` times k drives into each other."""
    plate, e = Rectangle(10 * k, 10 * k), push * k
    return {
        "tangent hole": (plate, Circle(4 * k, (2 * k - e, 5 * k))),
        "circle on a plate": ([plate, Circle(4 * k, (5 * k, 12 * k - e))], ()),
        "notch": (plate, Semicircle(4 * k, (5 * k, -e))),
        "two circles": ([Circle(4 * k), Circle(6 * k, (5 * k - e, 0))], ()),
        "eccentric bore": (Circle(10 * k), Circle(9 * k, (k / 2 + e, 0))),
        "two holes": (plate, [Circle(2 * k, (x, 5 * k)) for x in (3 * k, 5 * k - e)]),
        "plates": ([plate, Rectangle(k, k, (3 * k, 10 * k - e))], ()),
        "corner on a circle": ([Circle(10 * k), Rectangle(k, k, (3 * k - e, 4 * k - e))], ()),
    }


@pytest.mark.parametrize("case", meetings(1, 0))
@pytest.mark.parametrize("scale", [1e-7, 0.1, 3e7])
def test_touching_is_allowed_and_the_least_overlap_is_not(case, scale):
    def build(push, degrees):
        groups = [g if isinstance(g, list | tuple) else [g] for g in meetings(scale, push)[case]]
        return Section(*([p.rotated(degrees, about=(0, 0)) for p in g] for g in groups))

    for degrees in (0, 1e-7, 0.001, 30, 45, 60, 90, 123.4, 180, 210):
        assert build(0, degrees).area == approx(build(-1e-6, 0).area)
        with pytest.raises(bk.InputError, match=r"overlap|outside"):
            build(1e-6, degrees)


def test_a_very_thin_tube():
    tube = bk.shapes.tube(1000, 0.001)
    assert tube.Ix == approx(pi * (1000**4 - 999.998**4) / 64, rel=1e-9)
    assert tube.Zx == approx((1000**3 - 999.998**3) / 6, rel=1e-8)
    assert tube.width_at(500) == approx(0.002)


def test_rounding_is_not_an_overlap_or_a_gap():
    stack = [Rectangle(1, 0.1), Rectangle(1, 0.2, (0, 0.1)), Rectangle(2, 0.1, (0, 0.3))]
    section = Section(stack, holes=Circle(0.1, at=(0.5, 0.3)), unit="m")
    assert section.area == approx(0.5 - pi * 0.05**2)
    assert (section.width_at(0.1 + 0.2, "below"), section.width_at(0.3)) == approx((0.9, 1.9))


@pytest.mark.parametrize(
    ("parts", "holes", "message"),
    [
        ([], (), "at least one part"),
        ([(3, 4)], (), "list of shapes"),
        (Rectangle, (), "list of shapes"),
        (Rectangle(4, 4), "cm", "holes must be a list of shapes"),
        (
            [Rectangle(9, 2, name="flange"), Rectangle(2, 9, name="web")],
            (),
            r"Part 1 \(flange\) and part 2 \(web\) overlap near x = 1 mm, y = 1 mm",
        ),
        ([Circle(4), Circle(4)], (), "overlap"),
        ([Rectangle(9, 9), Circle(1, (4, 4))], (), "overlap"),
        (Rectangle(4, 4), Circle(1, (9, 9)), r"Hole 2 \(Circle.*outside"),
        ([Rectangle(4, 4), Rectangle(4, 4, (5, 0))], Circle(3, (4.5, 2)), "outside"),
        (Circle(9), [Circle(4), Circle(1)], "Hole 2 .* and hole 3 .* overlap"),
        (Circle(9), Circle(9), "no material"),
        (Circle(90), bk.shapes.tube(9, 1), "cannot itself be a hole"),
        ([Rectangle(1, 1, (0, n)) for n in range(501)], (), "at most 500"),
    ],
)
def test_impossible_sections_are_refused(parts, holes, message):
    with pytest.raises(bk.InputError, match=message):
        Section(parts, holes)


def test_five_hundred_parts():
    section = Section(Rectangle(3, 1, (0, n)) for n in range(500))
    assert (section.Ix, section.Zx) == approx((3 * 500**3 / 12, 3 * 500**2 / 4))


def test_conversion_and_nesting():
    box = bk.shapes.box(2, 4, 0.5, unit="in")
    assert box.to("mm").Ix == approx(box.Ix * 25.4**4)
    assert box.to("mm").to("in") == box
    pair = Section([box, box.moved("50.8 mm")], unit="cm")
    assert (len(pair.holes), pair.Ix) == (2, approx(2 * box.Ix * 2.54**4))


def test_inches_beside_plain_numbers_in_millimetres_is_warned_about():
    with pytest.warns(bk.InputWarning, match='unit="in"'):
        Section([bk.shapes.steel("W12x26"), Rectangle(8, 0.5, at=(0, -0.5))])
    with pytest.warns(bk.InputWarning, match='unit="in"'):
        Section(bk.shapes.steel("W12x26"), holes=Circle(0.2, at=(1, 0.2)))


def test_a_section_is_a_value_that_shows_its_units():
    assert repr(TEE) == (
        "Section(100 × 150 mm, A = 4000 mm², centroid (50, 109.38) mm, "
        "Ix = 7.3568×10⁶ mm⁴, Iy = 2.1013×10⁶ mm⁴)"
    )
    again = pickle.loads(pickle.dumps(TEE))
    assert again == TEE and repr(again.centroid) == "(x = 50 mm, y = 109.38 mm)"
    assert TEE.replace(unit="cm").area == TEE.area


def test_sections_load_no_heavy_library():
    code = (
        "import sys, beamkit as bk; bk.steps(bk.shapes.tube(9, 1)); bk.shapes.steel('IPE 80').Zx;"
        "assert not {'shapely', 'pint', 'matplotlib'} & sys.modules.keys()"
    )
    subprocess.run([sys.executable, "-c", code], check=True)
