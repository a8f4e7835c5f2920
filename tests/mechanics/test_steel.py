from itertools import pairwise

import pytest
import shapely
from pytest import approx

import beamkit as bk
from beamkit.mechanics.rolled import Profile
from beamkit.mechanics.shapes import steel, steel_table

AMERICAN, EUROPEAN = ["W", "S", "C", "L", "HSS"], ["IPE", "HEA", "HEB", "UPN"]
SAMPLES = ["W310x38.7", "S8x23", "C200x20.5", "L6x4x1/2", "HSS6x4x1/4", "HSS168.3x7.1", "UPN 200"]


def test_figures_are_those_of_the_aisc_tables():
    assert steel("C200x20.5").centroid.x == 14.1
    beam = steel("W310x38.7")
    assert (beam.area, beam.Ix, beam.Iy) == (4940, 84.9e6, 7.2e6)
    assert (beam.S_top, beam.S_bottom, beam.Zx) == (547e3, 547e3, 610e3)
    assert (beam.unit, beam.bounds, beam.mass_per_length) == ("mm", (0, 0, 165, 310), 38.7)
    us = steel("W12x26")
    assert (us.unit, us.Ix, us.S_top, us.Zx, us.mass_per_length) == ("in", 204, 33.4, 37.2, 26)


@pytest.mark.parametrize(
    ("name", "catalogue"),
    [
        ("IPE 300", (53.8, 8356, 604, 557, 628)),
        ("HEA 200", (53.8, 3692, 1336, 389, 429)),
        ("HEB 300", (149.1, 25170, 8563, 1678, 1869)),
        ("UPN 200", (32.2, 1910, 148, 191, 228)),
        ("UPN 400", (91.5, 20350, 846, 1020, 1240)),
    ],
)
def test_european_shapes_match_their_catalogue_values(name, catalogue):
    s = steel(name, unit="cm")
    assert (s.area, s.Ix, s.Iy, s.S_top, s.Zx) == approx(catalogue, rel=0.007)


def test_an_angle_has_its_listed_weak_axis():
    angle = steel("L6x4x1/2")
    assert (*angle.centroid, angle.I2) == approx((0.981, 1.98, 3.54))
    assert angle.principal_angle == approx(23.75, abs=0.1)  # the table's tan α is 0.440


def test_moduli_follow_a_shape_as_it_turns():
    angle = steel("L6x4x1/2")
    assert (angle.S_top, angle.S_bottom) == approx((4.31, 17.3 / 1.98))
    assert angle.mirrored().S_top == angle.mirrored(y=0).S_bottom == 4.31
    assert angle.rotated(90).S_top == angle.mirrored().rotated(90).S_bottom == 2.06
    assert angle.rotated(270).S_top == approx(6.22 / 0.981)
    flat = steel("W12x26").rotated(90)
    assert (flat.Ix, flat.S_top, flat.S_bottom, flat.Zx) == (17.3, 5.34, 5.34, 8.17)


@pytest.mark.parametrize(
    ("family", "unit"), [(f, "mm") for f in AMERICAN + EUROPEAN] + [(f, "in") for f in AMERICAN]
)
def test_every_row_agrees_with_its_own_outline(family, unit):
    def figures(s):
        flat = s.rotated(90)
        return s.area, *s.centroid, s.Ix, s.Iy, s.S_top, flat.S_top, s.Zx, flat.Zx

    # The tables round to three figures, and do not give the radii of tapered shapes and angles.
    rel = {"L": 0.04, "C": 0.025, "S": 0.02, "W": 0.02}.get(family, 0.01)
    density = 490 / 144 if unit == "in" else 7850e-6
    for section in steel_table(family, unit=unit):
        drawn = bk.Section(Profile(section.parts[0]._row, unit), unit=unit)
        assert steel(section.name) == section
        assert section.bounds[:2] == (0, 0)
        assert figures(drawn) == approx(figures(section), rel=rel), section.name
        assert approx(section.I2, rel=2 * rel) == drawn.I2, section.name
        # An HSS is weighed at its nominal wall, but its properties are for 93% of that.
        assert section.mass_per_length == approx(density * drawn.area, rel=0.09), section.name


@pytest.mark.parametrize("name", SAMPLES)
def test_outlines_are_valid_and_rounded(name):
    section = steel(name)
    outer, *hollow = section.parts[0].outline()
    drawn = shapely.Polygon(outer, hollow)
    assert drawn.is_valid and len(outer) > 50
    assert drawn.area == approx(section.area, rel=0.01)
    assert drawn.bounds == approx(section.bounds, abs=1e-9)


@pytest.mark.parametrize("name", SAMPLES)
@pytest.mark.parametrize("degrees", [0, 90, 35])
def test_cuts_agree_with_the_table(name, degrees):
    section = steel(name).rotated(degrees)
    hair = section.depth * 1e-8
    assert section.above(section.bounds.top - hair).Qx == approx(0, abs=1e-6 * section.Zx)
    whole = section.above(section.bounds.bottom + hair)
    assert whole.Qx == approx(0, abs=1e-6 * section.Zx)
    assert (whole.area, whole.Ix) == approx((section.area, section.Ix))
    assert 2 * section.above(section.plastic_axis).Qx == approx(section.Zx, rel=1e-9)
    one, other = section.beyond(1, 2), section.beyond(-1, -2)
    assert (one.Qx, one.Qy) == approx((-other.Qx, -other.Qy))
    assert one.Ixy + other.Ixy == approx(section.Ixy, abs=1e-9 * section.J)


def test_moment_rises_steadily_from_first_yield_to_the_listed_plastic_modulus():
    beam, moments = steel("W310x38.7"), []
    for core in [155 - n for n in range(155)] + [0.01]:
        outer, half = beam.above(155 + core), beam.above(155)
        moments.append(2 * outer.Qx + 2 * (half.Ix - outer.Ix) / core)
    assert (moments[0], moments[-1]) == approx((84.9e6 / 155, 610e3))
    assert all(a < b for a, b in pairwise(moments))


def test_built_up_sections():
    plated = bk.Section([steel("W310x38.7"), bk.Rectangle(200, 10, at=(-17.5, 310))])
    y = (4940 * 155 + 2000 * 315) / 6940
    Ix = 84.9e6 + 4940 * (y - 155) ** 2 + 200 * 10**3 / 12 + 2000 * (315 - y) ** 2
    assert (plated.centroid.y, plated.Ix, plated.S_bottom) == approx((y, Ix, Ix / y))
    assert plated.mass_per_length == approx(38.7 + 2000e-6 * 7850)
    channel = steel("C200x20.5")
    pair = bk.Section([channel, channel.mirrored(x=0)])
    assert (pair.Iy, pair.Zx) == approx((2 * (0.633e6 + 2600 * 14.1**2), 2 * 180e3))
    assert pair.Ixy == 0
    with pytest.raises(bk.InputError, match=r"C200x20\.5.* overlap"):
        bk.Section([channel, channel.moved(5)])


def test_a_rolled_shape_keeps_its_real_size_in_any_unit():
    beam = steel("W12x26").moved(1, "1 ft")
    for metric in (beam.to("mm"), bk.Section(beam.parts)):
        assert (metric.Ix, metric.Zx) == approx((204 * 25.4**4, 37.2 * 25.4**3))
        assert metric.bounds == approx([25.4 * edge for edge in beam.bounds])
        assert metric.mass_per_length == approx(38.7, abs=0.05)


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        ("W310x38.7", ["w 310 X 38.7", "W310×38,7", " W310*38.70 "]),
        ("HEA 200", ["HE 200 A", "HEA200", "he200a", "HE-A 200", "HEA-200"]),
        ("UPN 200", ["UNP200", "upn 200"]),
        ("L3-1/2x3x1/4", ["L3 1/2 x 3 x 1/4", "L3.5x3x0.25", "L 3½ × 3 × ¼", "L3.5x3x.25"]),
        ("HSS6.625x0.280", ["HSS 6.625x.28"]),
        ("HSS152.4x101.6x6.4", ["HSS152x102x6.4"]),
    ],
)
def test_spellings(name, spellings):
    assert {steel(spelling).name for spelling in spellings} == {name}


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("C200x21", "Did you mean 'C200x20.5'"),
        ("W310x39", "Did you mean 'W310x38.7'"),
        ("W12x27", "Did you mean 'W12x26'"),
        ("IPE 310", "Did you mean 'IPE 300'"),
        ("IEP 300", "Did you mean 'IPE 300'"),
        ("L4x6x1/2", "Did you mean 'L6x4x1/2'"),
        ("W310", "Did you mean 'W310x"),
        ("W0x0", "steel_table"),
        ("L4x4x1/0", "Write it like"),
        ("UB 203x133x25", "They list W, S"),
        ("", "They list"),
        (300, "in quotes"),
    ],
)
def test_unknown_names(name, message):
    with pytest.raises(bk.InputError, match=message):
        steel(name)


def test_finding_the_lightest():
    table = steel_table("w", min_S="500 cm^3", max_depth=320)
    fits = [s for s in steel_table("W") if s.S_top >= 500e3 and s.depth <= 320]
    assert list(table) == fits
    assert table.lightest.mass_per_length == min(s.mass_per_length for s in fits)
    assert steel_table("W", min_Z=37.2, unit="in").names[:3] == ["W16x26", "W14x26", "W12x26"]
    assert steel_table(["IPE", "HEA"], min_Ix=8356, unit="cm")[0] == steel("IPE 300", "cm")
    assert steel_table("HEB", min_Iy=20e6, min_area=1000, max_width=200).names == ["HEB 200"]


def test_a_table_displays_its_first_rows():
    table = steel_table("W", min_S=500e3, show=2)
    assert "| W310x38.7 | 38.7 | 310 | 165 | 4940 | 84.9 | 547 | 610 | 7.2 |" in (
        table._repr_markdown_()
    )
    assert "10⁶ mm⁴" in repr(table) and f"lightest 2 of {len(table)}" in repr(table)
    assert len(repr(table[:5]).splitlines()) == 2 + 5


def test_an_empty_or_mistyped_table():
    with pytest.raises(bk.InputError, match="No shape meets"):
        _ = steel_table("IPE", min_S=1e9).lightest
    with pytest.raises(bk.InputError, match="Did you mean 'IPE'"):
        steel_table("IPEE")
