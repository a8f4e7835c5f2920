"""The printed working is parsed, and every equation in it is worked out again."""

import math
import re

import pytest
from pytest import approx

import beamkit as bk
from beamkit.mechanics.supports import support_names
from tests.mechanics.random_beams import random_beam

OVERHANG = bk.Beam(
    5, [bk.Pin(1), bk.Roller(5)], [bk.PointLoad(2, at=0), bk.DistributedLoad(3, start=1, end=5)]
)
SYMBOL = r"[A-Za-z]_\{\w+\}"
NUMBER = r"\d+\.?\d*(?:e-?\d+)?"


def as_python(latex):
    text = re.sub(r"\\ \\mathrm\{(?:[^{}]|\{[^{}]*\})*\}|\\quad \{\}|\\,", " ", latex)
    text = re.sub(r"([\d.]+) \\times 10\^\{(-?\d+)\}", r"\1e\2", text)
    text = re.sub(r"([VMN])_\\text\{end\}", r"\1_end", text)
    text = re.sub(r"([VMN])\(\(?([\d.e-]+)\)?(?:\^([+-]))?\)", r"\1_at[\2,'\3']", text)
    text = re.sub(r"_\{(\w+)\}", r"_\1", text)
    text = re.sub(r"\\sqrt\{([^{}]*)\}", r"(\1)^0.5", text)
    text = re.sub(r"\\t?frac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))", text)
    text = re.sub(r"\\sqrt\{([^{}]*)\}", r"(\1)^0.5", text)
    text = text.replace(r"\times", "*").replace("^", "**")
    return re.sub(r"(?<=[\w)]) +(?=[\w(])", "*", text.strip())


def evaluated(latex, names):
    """A side's value, and how far printing its numbers to five figures could have moved that."""
    code = as_python(latex)
    value = eval(code, {}, names)
    slack = abs(value)
    for match in re.finditer(rf"(?<![\w.\[])(?<!\*\*){NUMBER}|\b[A-Za-z]_\w+(?:\[.*?\])?", code):
        nudged = f"{code[: match.start()]}({match[0]}*1.0001){code[match.end() :]}"
        slack += abs(eval(nudged, {}, names) - value) / 1e-4
    return value, 6e-5 * slack + 1e-12


class Readings:
    """V_at[1.5, '-'] and the like, at the exact point that a rounded x stands for."""

    def __init__(self, beam, diagram):
        self.points, self.diagram = (*beam.key_points, *beam.shear.zeros), diagram

    def __getitem__(self, key):
        x = min(self.points, key=lambda point: abs(point - key[0]))
        assert x == approx(key[0], rel=6e-5)
        return self.diagram(x, "left" if key[1] == "-" else "right")


def known_values(beam, page):
    """The model's results under their printed names, and the loads as the page defines them."""
    names = {}
    for name, r in zip(support_names(beam.supports), beam.reactions, strict=True):
        names |= {f"R_{name}": r.force, f"M_{name}": r.moment, f"H_{name}": r.horizontal}
    names |= {f"S_{n}": beam.shear(x) for n, x in enumerate(sorted(beam.hinges), 1)}
    for letter, diagram in zip("VMN", (beam.shear, beam.moment, beam.axial), strict=True):
        names |= {f"{letter}_at": Readings(beam, diagram), f"{letter}_end": diagram(beam.length)}
    for formula in re.findall(r"\$([^$]+)\$", page.partition("**Reactions**")[0]):
        name, *sides = formula.split(" = ")
        if len(sides) > 1:
            value, slack = evaluated(sides[-2], {})
            assert evaluated(sides[-1], {})[0] == approx(value, abs=slack), formula
        if re.fullmatch(SYMBOL, name):
            names[as_python(name)] = evaluated(sides[-1], {})[0]
    return names


def chains(block):
    rows = block.removeprefix(r"$$\begin{aligned}").removesuffix(r"\end{aligned}$$")
    for chain in rows.split(r"\\[6pt]"):
        yield [side.strip() for side in re.sub(r"\\\\|&", " ", chain).split("=")]


def assert_equal(sides, names):
    values = [evaluated(side, names) for side in sides]
    for value, slack in values[1:]:
        assert value == approx(values[0][0], abs=slack + values[0][1]), sides


def check_page(beam, method):
    """Work out every displayed equation, and return how many there were."""
    page = bk.steps(beam, method=method).markdown
    names, count, stretch = known_values(beam, page), 0, None
    functions = {"V(x)": beam.shear, "M(x)": beam.moment, "N(x)": beam.axial}
    for block in page.split("\n\n"):
        if cut := re.match(r"\*Cut \d+:\* \$(.*) < x < (.*)\$", block):
            stretch = [evaluated(end, {})[0] for end in cut.groups()]
        equations = list(chains(block)) if block.startswith("$$") else []
        for first, *sides in equations[::-1]:  # backwards, so that a root is known before its use
            count += 1
            sides = [side for side in sides if not re.search(r"\\text\{(?!end)", side)]
            if first in functions:
                for x in (0.7 * stretch[0] + 0.3 * stretch[1], 0.1 * stretch[0] + 0.9 * stretch[1]):
                    assert_equal([f"{functions[first](x):.15f}", *sides], names | {"x": x})
            elif first in ("x", "d"):
                assert_equal(sides, names)
                names["x_0"] = evaluated(sides[-1], {})[0]
                if first == "x":
                    assert any(x == approx(names["x_0"], rel=6e-5) for x in beam.shear.zeros)
            elif first == "0":
                assert_equal(["0", re.sub(r"(?<![a-z])[xd]\b", "x_{0}", sides[0])], names)
            elif first.startswith(r"\sum") or first in "VM":
                assert_equal(["0", *sides], names)
            else:
                assert_equal([first, *sides], names)
    return count


@pytest.mark.parametrize("method", ["cuts", "areas"])
@pytest.mark.parametrize("units", ["SI", "US"])
def test_every_printed_equation_holds(method, units):
    for seed in range(60):
        assert check_page(random_beam(f"{method}{units}{seed}", units=units), method) >= 6


def test_the_checker_catches_a_wrong_sign():
    with pytest.raises(AssertionError):
        assert_equal([r"8.5\,(x - 1) + 2\,x", r"-8.5 + 6.5\,x"], {"x": 2})


def test_overhanging_beam_reads_like_the_lesson():
    working = bk.steps(OVERHANG)
    assert repr(working) == "R_A = 8.5 kN; R_B = 5.5 kN; peak M = 5.0417 kN·m at x = 3.1667 m"
    for expected in (
        "A is the pin at $x = 1",
        r"3 \times 4 = 12\ \mathrm{kN}$ down",
        r"R_{B} &= 5.5\ \mathrm{kN}",
        r"9.5 - 3\,x",
        r"-10 + 9.5\,x - 1.5\,x^2",
        r"\frac{9.5}{3} = 3.1667",
        "(contraflexure) at $x = 1.3333",
    ):
        assert expected in working.markdown


def test_areas_split_where_the_shear_is_zero():
    page = bk.steps(OVERHANG, method="areas").markdown
    assert r"-2 + \tfrac{1}{2} \times 6.5 \times 2.1667" in page
    assert "Cut 1" not in page


def test_each_hinge_gives_an_equation():
    supports = [bk.Pin(0), bk.Roller(4), bk.Roller(10), bk.Fixed(14)]
    beam = bk.Beam(14, supports, bk.DistributedLoad(2), hinges=[5, 9, 12])
    page = bk.steps(beam).markdown
    assert page.count("*The part from*") == 4
    assert "Moments about the hinge at $x = 5" in page
    assert check_page(beam, "cuts") > 20


def test_indeterminate_beam_says_so_and_goes_on():
    page = bk.steps(bk.Beam(8, [bk.Fixed(0), bk.Fixed(8)], bk.DistributedLoad(3))).markdown
    assert "statically indeterminate to degree 2" in page
    assert "compatibility" in page
    assert r"-16 + 12\,x - 1.5\,x^2" in page


def test_us_working_has_no_si_units():
    page = bk.steps(OVERHANG.replace(units="US")).markdown
    assert r"5.0417\ \mathrm{kip{\cdot}ft}" in page
    assert "kN" not in page and r"\mathrm{m}" not in page


@pytest.mark.parametrize("method", ["cuts", "areas"])
def test_extreme_sizes_and_no_loads(method):
    for scale in (1e-5, 1e7):
        loads = [bk.DistributedLoad(0, w_end=3), bk.Couple(scale**2, at=scale)]
        assert check_page(bk.Beam(3 * scale, [bk.Pin(0), bk.Roller(2 * scale)], loads), method)
    page = bk.steps(bk.Beam(3, bk.Fixed(3)), method=method).markdown
    assert "It carries no load." in page and "no bending moment" in page


def test_long_sums_are_broken_into_lines():
    loads = [bk.PointLoad(math.pi * n, at=n / 3) for n in range(1, 15)]
    beam = bk.Beam(5, [bk.Pin(0), bk.Roller(5)], loads)
    rows = re.split(r"\\\\|\n", "\n".join(re.findall(r"\$\$.*\$\$", bk.steps(beam).markdown)))
    assert max(len(re.findall(r"P_|\\times|\(x", row)) for row in rows) <= 12
    assert check_page(beam, "cuts")


def test_a_beam_too_big_to_work_by_hand_gives_its_results():
    loads = [bk.PointLoad(1, at=n / 10) for n in range(1, 100)]
    page = bk.steps(bk.Beam(10, [bk.Pin(0), bk.Roller(10)], loads)).markdown
    assert "too many" in page and r"M = 125\ " in page and len(page) < 1000


def test_unknown_method_is_refused():
    with pytest.raises(bk.InputError, match="Did you mean 'areas'"):
        bk.steps(OVERHANG, method="area")


def test_a_reaction_of_nothing_is_not_written_as_minus_zero():
    beam = bk.Beam(6, [bk.Pin(0), bk.Pin(6)], [bk.PointLoad(5, at=6, horizontal=2)])
    assert r"N(x) &= -H_{A} = 0\ \mathrm{kN}" in bk.steps(beam).markdown
