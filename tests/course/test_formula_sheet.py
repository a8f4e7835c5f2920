"""Lesson 02's formula sheet, read from the notebook and held against the library."""

import math
import re
from operator import attrgetter

import pytest
from pytest import approx

import beamkit as bk
from tests.course.lessons import cells_of

SHAPES = {
    "Rectangle": lambda b, h, **_: bk.shapes.rectangle(b, h),
    "Hollow rectangle": lambda b, h, b_i, h_i, **_: bk.Section(
        bk.Rectangle(b, h), bk.Rectangle(b_i, h_i, at=((b - b_i) / 2, (h - h_i) / 2))
    ),
    "Symmetric trapezoid": lambda a, b, h, **_: bk.Section(bk.Trapezoid(b, a, h)),
    "Any triangle": lambda b, h, c, **_: bk.Section(bk.Triangle(b, h, apex=c)),
    "Right triangle": lambda b, h, **_: bk.Section(bk.Triangle(b, h)),
    "Isosceles triangle": lambda b, h, **_: bk.Section(bk.Triangle(b, h, apex=b / 2)),
    "Circle": lambda d, **_: bk.shapes.circle(d),
    "Ring": lambda D, d, **_: bk.shapes.tube(D, (D - d) / 2),
    "Semicircle": lambda r, **_: bk.Section(bk.Semicircle(2 * r, at=(r, 0))),
}
PROPERTIES = {
    "$A$": attrgetter("area"),
    r"$\bar{x}$": attrgetter("centroid.x"),
    r"$\bar{y}$": attrgetter("centroid.y"),
    "$I_x$": attrgetter("Ix"),
    "$I_y$": attrgetter("Iy"),
    "$I_{xy}$": attrgetter("Ixy"),
    r"$I_\text{base}$": lambda section: section.Ix_about(0),
}
SIZES = [
    {"a": 3, "b": 7, "c": 2, "h": 11, "b_i": 5, "h_i": 6.5, "D": 17, "d": 13, "r": 6.5},
    {"a": 90, "b": 61, "c": 47, "h": 23, "b_i": 19, "h_i": 17, "D": 53, "d": 29, "r": 14.5},
]


def sheet():
    """Each entry of the tables whose columns are shapes, as {(shape, property): LaTeX}."""
    text = "\n".join(cell.source for cell in cells_of("02_second_moment_of_area"))
    entries = {}
    for table in re.findall(r"^\| \|.*(?:\n\|.*)+", text, re.MULTILINE):
        header, _, *rows = ([c.strip() for c in row.split("|")[1:-1]] for row in table.splitlines())
        for name, *formulas in rows:
            for shape, formula in zip(header[1:], formulas, strict=True):
                entries[shape, name] = formula.strip("$")
    return entries


def evaluate(latex, sizes):
    """The value of a formula of fractions, powers, brackets and implied products."""
    text = re.sub(r"\\dfrac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))", latex)
    text = re.sub(r"\\left|\\right|\\,", "", text).replace(r"\pi", "π")
    code = ""
    for token in re.findall(r"[a-z]_i|[\d.]+|\S", text):
        if re.match(r"[\w(]", token) and re.search(r"[\w)]$", code):
            code += "*"
        code += token
    return eval(code.replace("^", "**"), {"π": math.pi, **sizes})


def test_every_shape_has_every_property():
    assert set(sheet()) == {(shape, name) for shape in SHAPES for name in PROPERTIES}


@pytest.mark.parametrize("sizes", SIZES, ids=["tall", "wide"])
@pytest.mark.parametrize("shape", SHAPES)
def test_each_formula_agrees_with_the_library(shape, sizes):
    section, entries = SHAPES[shape](**sizes), sheet()
    for name, read in PROPERTIES.items():
        exact, _, rounded = entries[shape, name].partition(r"\approx")
        for form in exact.split("="):
            assert evaluate(form, sizes) == approx(read(section), rel=1e-9), f"{name} = {form}"
        if rounded:
            assert evaluate(rounded, sizes) == approx(read(section), rel=5e-4), name
