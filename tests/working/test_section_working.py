import math
import re

import pytest
from pytest import approx

import beamkit as bk

INVERTED_T = bk.Section(
    [bk.Rectangle(100, 10, name="flange"), bk.Rectangle(10, 60, (45, 10), "web")], unit="cm"
)
HOLLOW = bk.Section(bk.Rectangle(40, 60), bk.Rectangle(20, 30, at=(10, 10)))


def rows(working):
    text = str(working).replace("&nbsp;", " ")
    lines = [line for line in text.splitlines() if line.startswith("|")]
    return [[cell.strip(" *") for cell in line.strip("|").split("|")] for line in lines]


def value(latex):
    """What a student gets by keying a line of the working into a calculator."""
    text = re.sub(r"\\ \\mathrm.*|\\end\{aligned\}|\$|&|\\\\|\\,", "", latex)
    text = re.sub(r"\^\{(-?\d+)\}", r"^(\1)", text).replace(r"\times", "*").replace(r"\pi", "(pi)")
    text = re.sub(r"\\d?frac\{(.*)\}\{(.*)\}", r"((\1)/(\2))", text)
    text = re.sub(r"(?<=[\d)])\s*\(", "*(", text).replace("^", "**")
    return eval(text, {"pi": math.pi})


def substituted(cell):
    """A cell's numbers: as it gives them, or its list of values put into its formula."""
    cell = re.sub(r"\\(begin|end)\{gathered\}", "", cell)
    for symbol, given in (values := re.findall(r"\b([abch]) = (-?[\d.]+)", cell)):
        cell = cell.replace("dfrac", "@").replace(symbol, f"({given})").replace("@", "dfrac")
    return cell.split("\\\\")[0] if values else cell.split("=")[-1]


def test_the_textbook_table():
    working = bk.steps(INVERTED_T)
    assert rows(working)[-3:] == [
        ["1. flange", "1000", "5", "5000", "8333.3", "−13.125", "172270"],
        ["2. web", "600", "40", "24000", "180000", "21.875", "287110"],
        ["Total", "1600", "", "29000", "188330", "", "459380"],
    ]
    assert repr(working) == "A = 1600 cm², centroid y = 18.125 cm, Ix = 647710 cm⁴"


def test_holes_are_negative():
    hole = ["2. rectangle (hole)", "−600", "25", "−15000", "−45000", "−6.6667", "−26667"]
    assert hole in rows(bk.steps(HOLLOW))


def test_the_other_axis():
    Iy = (10 * 100**3 + 60 * 10**3) / 12
    working = bk.steps(INVERTED_T, axis="y")
    assert rows(working)[-1] == ["Total", "1600", "", "80000", f"{round(Iy, -1):.0f}", "", "0"]


def test_a_parallel_axis():
    working = bk.steps(bk.shapes.rectangle(2, 6), about="0.8 cm")
    assert rows(working)[-2][-3:] == ["36", "−5", "300"]
    assert repr(working).endswith("I about y = 8 mm is 336 mm⁴")


def test_centroid_columns_only():
    working = bk.steps(INVERTED_T, centroid_only=True)
    assert rows(working)[-1] == ["Total", "1600", "", "80000", "", "29000"]
    assert "I_" not in str(working)
    assert rows(bk.steps(INVERTED_T, axis="x", centroid_only=True))[-1][1:] == ["1600", "", "29000"]


def test_principal_axes_appear_only_with_a_product_of_area():
    # Peery, Aircraft Structures, section 7.2, example 1.
    zed = bk.steps(bk.shapes.zed(6, 12, 2, 2, unit="in"))
    assert "Ixy = -240 in⁴, I1 = 787.17 in⁴, I2 = 79.497 in⁴, θ = 21.355°" in repr(zed)
    assert "θ = 45°" in repr(bk.steps(bk.shapes.angle(50, 50, 5)))
    assert "principal" not in str(bk.steps(INVERTED_T))


@pytest.mark.parametrize("axis", "xy")
@pytest.mark.parametrize(
    "part",
    [
        bk.Rectangle(4, 7, (-3, 2)),
        bk.Circle(5, (1, -2)),
        *(bk.Triangle(6, 9, apex, (1, 2)) for apex in (0, 3, 6, -2)),
        *(bk.Triangle(6, 9).rotated(a, about=(1, 1)) for a in (90, 180, 270)),
        bk.Trapezoid(8, 3, 5, at=(1, 2)),
        *(bk.Semicircle(6, (1, 2), a) for a in (0, 90, 180, 270, 20)),
        *(bk.QuarterCircle(6, (1, 2), a) for a in (0, 90, 180, 270)),
    ],
    ids=repr,
)
def test_each_parts_formulas_work_out_to_its_properties(part, axis):
    cells = rows(bk.steps(bk.Section(part), axis=axis, about=0))[2][1:]
    expected = (part.area, part.centroid[axis == "x"], getattr(part, f"I{axis}"))
    assert cells[0].startswith("$")
    for cell, result in zip(cells, expected, strict=True):
        if cell.startswith("$"):
            assert value(substituted(cell[2:-2])) == approx(result, rel=1e-4)


@pytest.mark.parametrize("options", [{}, {"axis": "y"}, {"about": -20}, {"centroid_only": True}])
def test_each_substitution_works_out_to_its_result(options):
    parts = [bk.shapes.steel("L152x102x12.7"), bk.Rectangle(300, 40, (-90, -40))]
    working = bk.steps(bk.Section(parts, bk.Circle(30, (150, -20))), **options)
    lines = [line for line in re.findall(r"\$\$(.*)\$\$", str(working)) if "I_1 =" not in line]
    sums = [line.split("=")[-2:] for line in lines if "pm" not in line]
    assert len(sums) >= 2
    for numbers, result in sums:
        assert value(numbers) == approx(value(result), rel=2e-4)


def test_names_stay_text():
    text = str(bk.steps(bk.Section(bk.Circle(5, name="<b>a|b</b> $x$"))))
    assert "<b>" not in text and "a|b" not in text and "$x$" not in text


@pytest.mark.parametrize(
    "options", [{"axis": "z"}, {"about": "3 kN"}, {"about": 0, "centroid_only": True}]
)
def test_bad_options(options):
    with pytest.raises(bk.InputError, match=next(iter(options))):
        bk.steps(HOLLOW, **options)


def test_a_rolled_shape_is_placed_by_its_own_edge_and_centroid():
    plate, beam = bk.Rectangle(8, 0.5), bk.shapes.steel("W12x26").moved(1, 0.5)
    working = bk.steps(bk.Section([plate, beam], unit="in")).markdown
    assert "| steel tables | ${0.5 + 6.1}$ | steel tables |" in working
