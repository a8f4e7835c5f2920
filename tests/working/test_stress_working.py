import math
import re
from itertools import pairwise

import pytest
from pytest import approx

import beamkit as bk
from tests.mechanics.fibres import AWKWARD, TEE, TRIANGLE, ZED

BEAM = bk.Beam(5, [bk.Pin(1), bk.Roller(5)], [bk.PointLoad(4, at=0), bk.PointLoad(8, at=3)])


def value_of(side):
    """A side of an equation worked out as on a calculator, or None if it has symbols in it."""
    side = re.sub(r"\\ \\mathrm.*", "", side)
    side = re.sub(r"([\d.]+) \\times 10\^\{(-?\d+)\}", r"\1e\2", side)
    side = re.sub(r"\\left\|(.*)\\right\|", r"abs(\1)", side).replace(r"\times", "*")
    side = re.sub(r"\\frac\{([^{}]*)\}\{([^{}]*)\}", r"(\1)/(\2)", side)
    return eval(side) if re.fullmatch(r"(abs|[-+*/(). \d]|\de)+", side) else None


def substitutions(page):
    """Each line of arithmetic, with the result that is printed after it."""
    for equation in re.findall(r"\$\$(.*?)\$\$", str(page)):
        sides = re.sub(r"\\(begin|end)\{aligned\}|\\\\|&", "", equation).split("=")
        for side, following in pairwise(sides):
            if "mathrm" not in side and (value := value_of(side.strip())) is not None:
                yield value, value_of(following.strip())


@pytest.mark.parametrize("units", ["SI", "US"])
@pytest.mark.parametrize("section", AWKWARD.values(), ids=AWKWARD)
def test_every_substitution_gives_the_result_beside_it(section, units):
    plastic, y = bk.PlasticBending(section, 50, E="200 GPa", units=units), section.depth / 9
    pages = [
        bk.steps(bk.Flexure(section, -3, "200 GPa", units), y=y),
        bk.steps(bk.Capacity(section, 16, 8, units), beam=BEAM),
        bk.steps(plastic.at(plastic.yield_moment / 2)),
        bk.steps(plastic.at(-0.97 * plastic.plastic_moment)),
        bk.steps(bk.ShearStress(section, 7, units), y=-y),
    ]
    for page in pages:
        worked, printed = zip(*substitutions(page), strict=True)
        assert len(worked) >= 3
        assert worked == approx(printed, rel=1e-3)


def test_flexure_shows_the_conversion_and_names_the_faces():
    page = str(bk.steps(bk.Flexure(TEE.to("cm"), 10)))
    assert r"10\ \mathrm{kN{\cdot}m} = 10 \times 10^{6}\ \mathrm{N{\cdot}mm}" in page
    assert r"735.68\ \mathrm{cm^{4}} = 7.3568 \times 10^{6}\ \mathrm{mm^{4}}" in page
    assert r"**tension** is $148.67\ \mathrm{MPa}$ at the bottom" in page
    assert "lever arm" in page
    assert "lever arm" not in str(bk.steps(bk.Flexure(TEE, 10), resultants=False))


def test_unsymmetric_section_says_why_the_usual_formula_is_not_used():
    assert "plain $My/I$ is wrong" in str(bk.steps(bk.Flexure(ZED, 1)))
    assert "held sideways" in str(bk.steps(bk.PlasticBending(ZED, 250)))


def test_capacity_says_what_governs_and_goes_on_to_the_load_factor():
    capacity = bk.Capacity(TEE, 160, 80)
    page = bk.steps(capacity, beam=BEAM)
    for words in ("**tension at the bottom governs**", "14.487", "**hogging, which governs**"):
        assert words in str(page)
    assert repr(page).endswith("load factor 1.3452")
    assert "overloaded" in str(bk.steps(capacity.replace(compression=40), beam=BEAM))
    assert "no limit" in str(bk.steps(capacity, beam=BEAM.replace(loads=[])))


def test_plastic_tables_add_up():
    page = str(bk.steps(bk.PlasticBending(TEE, 250, 30.4)))
    assert "| $125$ to $130$ | $500$ | $2.5$ | $1250$ |" in page
    rows = [re.findall(r"\$(.*?)\$", row) for row in re.findall(r"\| (?:Yield|Elastic).*", page)]
    totals = [math.fsum(map(value_of, column)) for column in zip(*rows, strict=True)]
    assert len(rows) == 3
    assert totals == approx([4000, 0, 30.4], abs=0.1)


def test_shear_works_both_sides_of_a_joint_and_a_peak_off_the_centroid():
    page = str(bk.steps(bk.ShearStress(TEE, 20), y=15.625))
    assert "1.9115" in page and "15.929" in page
    assert "does not peak at the centroid" in str(bk.steps(bk.ShearStress(TRIANGLE, 20)))
    assert "free face" in str(bk.steps(bk.ShearStress(TEE, 20), y=40.625))


def test_no_load_still_has_working():
    assert "no bending stress" in str(bk.steps(bk.Flexure(TEE, 0, 200e3)))
    assert "still **elastic**" in str(bk.steps(bk.PlasticBending(TEE, 250, 0)))
    assert r"= 0\ \mathrm{MPa}" in str(bk.steps(bk.ShearStress(TEE, 0)))
