"""A beam that has a section: its stiffness, its largest stresses and their working."""

import re

import pytest
from pytest import approx

import beamkit as bk

SIMPLE = [bk.Pin(0), bk.Roller(6)]
TEE = bk.shapes.tee(100, 150, 25, 12)
TEE_I, TEE_BOTTOM, TEE_TOP = 7_356_771, 109.375, 40.625
# Sagging peaks at 5.0417 kN·m at x = 3.1667 m, and hogging at −2 kN·m at x = 1 m.
OVERHANG = bk.Beam(
    5, [bk.Pin(1), bk.Roller(5)], [bk.PointLoad(2, at=0), bk.DistributedLoad(3, 1)], section=TEE
)


def test_stiffness_from_a_section_in_any_unit():
    section = bk.Section([bk.Rectangle(10, 20)], unit="cm")
    beam = bk.Beam(6, SIMPLE, bk.DistributedLoad(4), section=section, E="12 GPa")
    assert (beam.EI, beam.E) == (800, 12000)
    assert beam.deflection(3) == approx(-1000 * 5 * 4 * 6**4 / (384 * 800))
    assert beam.replace(E="24 GPa").EI == 1600
    in_us = beam.replace(units="US", E=29000).EI
    assert in_us == approx(29000 * 10 * 20**3 / 12 / 2.54**4)


def test_an_unsymmetric_section_is_softer():
    # A right triangle with equal legs has Ix = Iy = b⁴/36 and Ixy = −b⁴/72.
    section = bk.Section([bk.Polygon([(0, 0), (100, 0), (0, 100)])])
    EI = bk.Beam(6, SIMPLE, section=section, E=200e3).EI
    assert approx(200e3 * 100**4 / 48 / 1e9) == EI


def test_the_largest_compression_need_not_be_at_the_peak_moment():
    tension, compression = OVERHANG.max_tension, OVERHANG.max_compression
    assert tension.value == approx(121 / 24 * 1e6 * TEE_BOTTOM / TEE_I)
    assert repr(tension) == "74.956 MPa at x = 3.1667 m, in the bottom fibre"
    assert compression.value == approx(-2e6 * TEE_BOTTOM / TEE_I)
    assert (compression.at, compression.fibre, compression.moment) == (1, "bottom", -2)


def test_a_cantilever_has_tension_on_top():
    section = bk.Section([bk.Rectangle(2, 6)], unit="in")
    beam = bk.Beam(4, bk.Fixed(4), bk.PointLoad(3, at=0), section=section, units="US")
    assert (beam.max_tension.value, beam.max_tension.fibre) == (approx(12), "top")
    assert (beam.max_compression.value, beam.max_compression.at) == (approx(-12), 4)
    assert repr(beam.replace(loads=[]).max_compression.value) == "0.0"


def test_what_is_missing_is_named():
    with pytest.raises(bk.InputError, match="material's E"):
        _ = OVERHANG.deflection
    with pytest.raises(bk.InputError, match="section="):
        _ = OVERHANG.replace(section=None).max_tension
    with pytest.warns(bk.InputWarning, match="GPa"):
        OVERHANG.replace(E=200)


@pytest.mark.parametrize("units", ["SI", "US"])
@pytest.mark.parametrize("section", [TEE, "W310x38.7"])
def test_the_working_ends_with_the_stresses(units, section):
    section = bk.shapes.steel(section) if isinstance(section, str) else section
    beam = OVERHANG.replace(units=units, section=section)
    page = bk.steps(beam).markdown.partition("**Largest bending stresses**")[2]
    page = re.sub(r" \\times 10\^\{(\d+)\}", r"e\1", page)
    rows = re.findall(r"(-?)\\frac\{([-\d.e]+)\\ .*?\}\{([\d.e]+)\\ .*?= ([-\d.]+)", page)
    stresses = [float(row[3]) for row in rows]
    assert len(rows) == 4
    assert stresses == approx([float(f"{s}1") * float(M) / float(S) for s, M, S, _ in rows], 2e-4)
    assert max(stresses) == approx(beam.max_tension.value, rel=1e-4)
    assert min(stresses) == approx(beam.max_compression.value, rel=1e-4)


def test_the_working_does_not_use_my_over_i_on_an_angle():
    page = bk.steps(OVERHANG.replace(section=bk.shapes.angle(100, 100, 10))).markdown
    assert "neutral axis tilts" in page and "Largest tension" in page and "S_" not in page
