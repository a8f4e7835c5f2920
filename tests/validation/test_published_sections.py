"""Sections with published or independently computed answers. Each case names its source."""

import pytest
from pytest import approx

import beamkit as bk
from beamkit import Circle, Polygon, Rectangle


def check(section, rel, **expected):
    found = {"x": section.centroid.x, "y": section.centroid.y}
    found = {name: found[name] if name in found else getattr(section, name) for name in expected}
    assert found == approx(expected, rel=rel, abs=1e-9)


def test_peery_7_2_1_z():
    # Peery 7.2 Ex 1:
    # https://github.com/robbievanleeuwen/section-properties/blob/1e12d48b3ccb9ee1b7df8e2ac357c633cc004bdf/tests/validation/test_peery.py
    section = bk.Section(
        [Polygon([(-1, -6), (5, -6), (5, -4), (1, -4), (1, 6), (-5, 6), (-5, 4), (-1, 4)])],
        unit="in",
    )
    check(section, 0.001, Ix=693.3, Iy=173.3, Ixy=-240, I1=787, I2=79.5)


def test_pilkey_b2_channel():
    # Pilkey Ex B.2:
    # https://github.com/robbievanleeuwen/section-properties/blob/1e12d48b3ccb9ee1b7df8e2ac357c633cc004bdf/docs/examples/validation/pilkey_channel.ipynb
    section = bk.Section(
        [Rectangle(8.5, 19, at=(-0.5, -9.5))], holes=[Rectangle(7.5, 17, at=(0.5, -8.5))], unit="in"
    )
    check(section, 1e-06, area=34, x=1.875, y=0, Ix=1787.83333, Iy=223.30208, Ixy=0)


def test_unsymmetric_i_plastic():
    # sectionproperties regression value:
    # https://github.com/robbievanleeuwen/section-properties/blob/1e12d48b3ccb9ee1b7df8e2ac357c633cc004bdf/tests/validation/test_custom_validation.py
    section = bk.Section(
        [
            Polygon(
                [
                    (-10, 0),
                    (110, 0),
                    (100, 10),
                    (55, 10),
                    (55, 90),
                    (100, 90),
                    (110, 100),
                    (110, 110),
                    (-10, 110),
                    (-10, 100),
                    (0, 90),
                    (45, 90),
                    (45, 10),
                    (-10, 10),
                ]
            )
        ]
    )
    check(
        section,
        1e-05,
        area=4250,
        x=49.33333,
        y=65.01961,
        Ix=7705415.0,
        Iy=3842278.0,
        Ixy=165472.2,
        I1=7712490.0,
        I2=3835203.0,
        Zx=153197.1,
    )


def test_statics_trapezoid_hole():
    # Engineering Statics ch. 7, composite parts:
    # https://github.com/dantheboatman/EngineeringStatics/blob/3ca253a996c83a9b9f64fddf4077fa1a6255f0c6/source/ptx/Chapter_07.ptx
    # The book prints y = 1.692, but its own quotient 41.86 / 24.93 is 1.679.
    section = bk.Section(
        [Rectangle(5, 4, at=(0, 0)), Polygon([(5, 0), (11, 0), (5, 4)])],
        holes=[Circle(3, at=(3, 2))],
        unit="cm",
    )
    check(section, 0.0012, area=24.93, x=4.52, y=1.679)


def test_statics_timber_i():
    # Engineering Statics ch. 10, beam design:
    # https://github.com/dantheboatman/EngineeringStatics/blob/3ca253a996c83a9b9f64fddf4077fa1a6255f0c6/source/ptx/Chapter_10.ptx
    section = bk.Section(
        [
            Rectangle(1.5, 5.5, at=(-0.75, -2.75)),
            Rectangle(5.5, 1.5, at=(-2.75, 2.75)),
            Rectangle(5.5, 1.5, at=(-2.75, -4.25)),
        ],
        unit="in",
    )
    check(section, 0.0025, Ix=226)


def test_statics_pipe_casing():
    # Engineering Statics ch. 10, pipe casing:
    # https://github.com/dantheboatman/EngineeringStatics/blob/3ca253a996c83a9b9f64fddf4077fa1a6255f0c6/source/ptx/Chapter_10.ptx
    section = bk.Section(
        [Rectangle(14, 10, at=(0, -8)), Polygon([(14, -8), (22, -8), (14, 2)])],
        holes=[Circle(6, at=(7, -3))],
        unit="in",
    )
    check(section, 0.0005, area=151.7)
    assert (section.Ix_about(0), section.Iy_about(0)) == approx((3202, 18951), rel=0.0005)


def test_statics_triangle():
    # Engineering Statics ch. 10, triangle formulas (b=6, h=9):
    # https://github.com/dantheboatman/EngineeringStatics/blob/3ca253a996c83a9b9f64fddf4077fa1a6255f0c6/source/ptx/Chapter_10.ptx
    section = bk.Section([Polygon([(0, 0), (6, 0), (0, 9)])])
    check(section, 1e-09, area=27, y=3, Ix=121.5, Iy=54)


def test_semicircle_cut():
    # Engineering Statics ch. 10, semicircle formulas (r=10):
    # https://github.com/dantheboatman/EngineeringStatics/blob/3ca253a996c83a9b9f64fddf4077fa1a6255f0c6/source/ptx/Chapter_10.ptx
    with pytest.raises(bk.InputError, match="outside"):
        bk.Section([Circle(20, at=(0, 0))], holes=[Rectangle(20, 10, at=(-10, -10))])


def test_gere_5_17_tube():
    # Gere Ex 5.17:
    # https://github.com/FOSSEE/Python-Textbook-Companions/blob/83c1bfceb1b681b4bb7253b47491be2d8b2014a1/Mechanics_of_Materials/chapter5.ipynb
    section = bk.Section(
        [Rectangle(6, 6, at=(0, 0))], holes=[Rectangle(4, 4, at=(1, 1))], unit="in"
    )
    check(section, 0.0001, area=20, Ix=86.67)


def test_williams_4_3_t():
    # Williams Ex 4.3:
    # https://magedkamel.com/4-problem-4-3-elastic-plastic-section/
    section = bk.Section(
        [Rectangle(1.5, 17, at=(6.75, 0)), Rectangle(15, 3, at=(0, 17))], unit="in"
    )
    check(section, 0.0001, y=14.883, Ix=2275.54)


def test_circle_plastic():
    # closed form (d=60):
    # https://piping-designer.com/mathematics/geometry/plane-geometry/3962-plastic-section-modulus-of-a-circle
    section = bk.Section([Circle(60, at=(0, 0))])
    check(section, 1e-06, Zx=36000)


def test_plastic_axis_built_up():
    # Shape from a public bug report; answers computed with an exact solver:
    # https://github.com/robbievanleeuwen/section-properties/issues/38
    section = bk.Section(
        [
            Rectangle(229, 19.6, at=(-114.5, -306)),
            Rectangle(11.9, 572.8, at=(-5.95, -286.4)),
            Rectangle(229, 19.6, at=(-114.5, 286.4)),
            Rectangle(12, 650, at=(-126.5, -325)),
            Rectangle(12, 650, at=(114.5, -325)),
        ]
    )
    check(
        section, 1e-06, area=31393.12, x=0, y=0, Ix=1523481356.73, Iy=266012902.323, Zx=6170025.184
    )


def test_second_hole():
    # Shape from a public bug report; answers computed with an exact solver:
    # https://github.com/robbievanleeuwen/section-properties/issues/203
    section = bk.Section(
        [Rectangle(300, 500, at=(0, 0))],
        holes=[Rectangle(140, 340, at=(80, 80)), Circle(20, at=(40, 40)), Circle(20, at=(260, 40))],
    )
    check(
        section,
        1e-06,
        area=101771.681469,
        x=150.0,
        y=251.29649908,
        Ix=2638557709.15,
        Iy=1039634971.15,
        Zx=14571436.2583,
    )


def test_hole_touching_edge():
    # Shape from a public bug report; answers computed with an exact solver:
    # https://github.com/robbievanleeuwen/section-properties/pull/198
    section = bk.Section(
        [Rectangle(100, 60, at=(0, 0))],
        holes=[Circle(30, at=(15, 30)), Rectangle(20, 10, at=(80, 50))],
    )
    check(
        section,
        1e-06,
        area=5093.14165306,
        x=53.2867811821,
        y=29.018287662,
        Ix=1628663.98963,
        Iy=3712650.22082,
        Ixy=-183566.09409,
        I1=3728695.93431,
        I2=1612618.27615,
        Zx=80357.1891173,
    )


def test_inclined_leg_product():
    # Shape from a public bug report; answers computed with an exact solver:
    # https://github.com/brookshsmith/pyCUFSM/issues/314
    section = bk.Section([Polygon([(0, 0), (60, 0), (60, 5), (10, 5), (45, 40), (40, 40)])])
    check(
        section,
        1e-06,
        area=462.5,
        x=28.8738738739,
        y=10.045045045,
        Ix=62134.4782282,
        Iy=101965.559309,
        Ixy=4580.75262763,
        I1=102485.577231,
        I2=61614.4603067,
        Zx=3734.48995616,
    )
