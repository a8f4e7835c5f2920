import copy
import pickle
from math import pi, sqrt

import pint
import pytest
import shapely
from pytest import approx

import beamkit as bk

PARTS = [
    bk.Rectangle(4, 6, at=(1, 2), name="web"),
    bk.Circle(5, at=(-1, 3)),
    bk.Triangle(6, 9, apex=2, at=(1, 1)),
    bk.Trapezoid(8, 3, 5, offset=1),
    bk.Semicircle(6, at=(2, 0), angle=90),
    bk.QuarterCircle(4, angle=20),
    bk.Polygon([(0, 0), (5, 0), (5, 1), (1, 1), (1, 4), (0, 4)]),
    bk.shapes.steel("L152x102x12.7").parts[0].mirrored().rotated(90, about=(0, 0)).named("cleat"),
]
each_part = pytest.mark.parametrize("part", PARTS, ids=lambda part: type(part).__name__)


def own(part):
    return (part.area, *part.centroid, part.Ix, part.Iy, part.Ixy)


def test_right_triangle():
    b, h = 6, 9
    expected = (b * h / 2, b / 3, h / 3, b * h**3 / 36, h * b**3 / 36, -(b**2) * h**2 / 72)
    assert own(bk.Triangle(b, h)) == approx(expected)


def test_trapezoid_is_centred_unless_offset():
    a, b, h = 3, 8, 5
    y, Ix = h * (2 * a + b) / (3 * (a + b)), h**3 * (a * a + 4 * a * b + b * b) / (36 * (a + b))
    Iy = h * (a + b) * (a * a + b * b) / 48
    assert own(bk.Trapezoid(b, a, h)) == approx(((a + b) * h / 2, b / 2, y, Ix, Iy, 0))
    assert bk.Trapezoid(b, a, h, offset=7).bounds == (0, 0, 10, 5)


def test_semicircle():
    r = 3
    expected = (pi * r**2 / 2, 0, 4 * r / 3 / pi, (pi / 8 - 8 / 9 / pi) * r**4, pi * r**4 / 8, 0)
    assert own(bk.Semicircle(2 * r)) == approx(expected, rel=1e-13)
    assert bk.Semicircle(2 * r, angle=90).bounds == (-r, -r, 0, r)


def test_quarter_circle():
    r = 3
    c, I, Ixy = 4 * r / 3 / pi, (pi / 16 - 4 / 9 / pi) * r**4, (1 / 8 - 4 / 9 / pi) * r**4
    assert own(bk.QuarterCircle(r)) == approx((pi * r**2 / 4, c, c, I, I, Ixy), rel=1e-13)


def test_polygon_in_either_winding_and_closed_or_not():
    points = [(0, 0), (6, 0), (0, 9)]
    for variant in (points[::-1], [*points, points[0]], [(0, 0), (3, 0), *points[1:], (0, 9)]):
        assert own(bk.Polygon(variant)) == approx(own(bk.Triangle(6, 9)))


@each_part
def test_repr_is_code_that_makes_the_part(part):
    again = eval(f"bk.{part!r}")
    assert own(again) == approx(own(part))
    assert again.name == part.name


@each_part
def test_parts_are_values(part):
    assert pickle.loads(pickle.dumps(part)) == copy.deepcopy(part) == part
    assert len({part, part.replace(), part.named("other")}) == 2


@each_part
def test_moves(part):
    A, x, y, Ix, Iy, Ixy = own(part)
    assert own(part.moved(3, -2)) == approx((A, x + 3, y - 2, Ix, Iy, Ixy))
    assert own(part.rotated(90)) == approx((A, x, y, Iy, Ix, -Ixy))
    assert own(part.rotated(-90, about=(0, 0))) == approx((A, y, -x, Iy, Ix, -Ixy))
    assert own(part.mirrored(x=1)) == approx((A, 2 - x, y, Ix, Iy, -Ixy))
    assert own(part.mirrored(y=1)) == approx((A, x, 2 - y, Ix, Iy, -Ixy))
    assert own(part.mirrored(x=0, y=1)) == approx((A, -x, 2 - y, Ix, Iy, Ixy))
    assert part.mirrored().bounds == approx(part.bounds)
    assert part.rotated(45).Ix == approx((Ix + Iy) / 2 + Ixy)
    assert part.rotated(33).mirrored().name == part.name


@each_part
def test_outline_is_closed_anticlockwise_and_follows_the_part(part):
    part = part.rotated(25).mirrored(x=0)
    (ring,) = part.outline()
    drawn = shapely.Polygon(ring)
    assert ring[0] == ring[-1] and drawn.exterior.is_ccw and drawn.is_valid
    assert drawn.area == approx(part.area, rel=0.01)
    assert drawn.centroid.coords[0] == approx(tuple(part.centroid), rel=0.02, abs=1e-3)
    assert drawn.bounds == approx(part.bounds)


def test_a_rectangle_stays_one_while_its_sides_are_level():
    plate = bk.Rectangle(4, 2, name="plate")
    assert plate.moved(1, 2) == bk.Rectangle(4, 2, (1, 2), "plate")
    assert plate.rotated(90) == bk.Rectangle(2, 4, (1, -1), "plate")
    assert plate.mirrored(x=0) == bk.Rectangle(4, 2, (-4, 0), "plate")
    assert plate.rotated(45).bounds.top == approx(1 + 3 / sqrt(2))


def test_text_and_quantities_wait_for_the_sections_unit():
    plate = bk.Rectangle("50.8 mm", pint.Quantity(1, "ft"), at=(1, "2.54 cm"))
    assert bk.Section(plate, unit="in").parts == (bk.Rectangle(2, 12, at=(1, 1)),)
    assert plate.area == approx(50.8 * 304.8)


def test_plain_numbers_in_a_move_are_in_the_sections_unit_too():
    plate = bk.Rectangle("20 mm", 4).moved(1, "10 mm").rotated(90, about=(0, 0)).named("plate")
    expected = (bk.Rectangle(4, 2, (-5, 1), "plate"),)
    assert bk.Section(plate, unit="cm").parts == expected
    assert bk.Section(eval(f"bk.{plate!r}"), unit="cm").parts == expected


@pytest.mark.parametrize(
    ("code", "message"),
    [
        ("Rectangle(0, 5)", "width must be greater than zero"),
        ("Rectangle(5, float('nan'))", "height must be a finite"),
        ("Rectangle(5, '3 kN')", "height.*cannot be converted"),
        ("Rectangle(5, 5, 10)", "at must be an x and a y"),
        ("Rectangle(5, 5, 10, 20)", "at must be an x and a y"),
        ("Circle(5, at=(1, 2, 3))", "at must be an x and a y"),
        ("Circle(-1)", "diameter must be greater"),
        ("Circle(1, name=3)", "name must be text"),
        ("Circle(1).rotated('3 m')", "degrees"),
        ("Polygon([(0, 0), (1, 1), (0, 0)])", "three or more"),
        ("Polygon([0, 0, 1, 0, 1, 1])", "corner 1"),
        ("Polygon([(0, 0), (0.1, 0.2), (0.3, 0.6)])", "no area"),
        ("Polygon([(0, 0), (1, 0), (2, 0)])", "no area"),
        ("Polygon([(0, 0), (2, 2), (2, 0), (0, 2)], name='bow')", "'bow' crosses itself"),
        ("Polygon([(0, 0), (9, 0), (9, 9), (4, -0.01), (0, 9)])", "crosses itself"),
        ("Polygon([(0, 0), (1, 0), (0, 1)] * 2)", "crosses itself"),
        ("Polygon([(n * n % 1999, n**3 % 1997) for n in range(1990)])", "crosses itself"),
        ("Polygon([(n, n * n) for n in range(3000)])", "at most 2000"),
    ],
)
def test_bad_parts_are_refused(code, message):
    with pytest.raises(bk.InputError, match=message):
        eval(f"bk.{code}")
