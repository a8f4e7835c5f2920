"""The standard formulas for a part's area, centroid and own I, with its numbers put in."""

import re
from typing import NamedTuple

from beamkit.mechanics.geometry import cos_sin
from beamkit.mechanics.parts import (
    Circle,
    Part,
    Polygon,
    QuarterCircle,
    Rectangle,
    Semicircle,
    Trapezoid,
    Triangle,
)
from beamkit.mechanics.rolled import RolledShape
from beamkit.working.page import tex


class Formulas(NamedTuple):
    """LaTeX for each, or nothing where the part has no standard formula."""

    area: str = ""
    position: str = ""
    own: str = ""


def formulas(part: Part, axis: str) -> Formulas:
    """For the second moment about `axis`, and the centroid's distance square to that axis."""
    index = 1 if axis == "x" else 0
    match part:
        case Rectangle():
            return _rectangle(part, index)
        case Circle():
            return Formulas(
                _filled(r"\dfrac{\pi D^2}{4}", D=part.diameter),
                tex(part.at[index]),
                _filled(r"\dfrac{\pi D^4}{64}", D=part.diameter),
            )
        case Triangle():
            return _triangle(part, index)
        case Trapezoid():
            return _trapezoid(part, index)
        case Semicircle() | QuarterCircle():
            return _sector(part, index)
        case Polygon() if len(part.points) == 3:
            return _turned_triangle(part, index)
        case RolledShape():  # the tables say where its centroid is within it, but not where it sits
            edge = part.bounds[index]
            edge = edge if abs(edge) > 1e-12 * part.bounds.size else 0.0
            return Formulas(position=f"{tex(edge)} + {tex(part.centroid[index] - edge)}")
    return Formulas()


def _numbers(formula: str, **values: float) -> str:
    """A formula with each symbol's value put in, bracketed."""
    # Commands are hidden first, so that the a of \dfrac is not taken for a symbol.
    text = formula.replace(r"\dfrac", "\0")
    text = text.translate({ord(symbol): f"({tex(value)})" for symbol, value in values.items()})
    # A number that is only added needs no brackets.
    text = re.sub(r"(?:(?<=[({])|(?<=[+-] ))\(([\d.]+)\)(?=[)}]| [+-])", r"\1", text)
    return text.replace("\0", r"\dfrac")


def _filled(formula: str, **values: float) -> str:
    numbers = _numbers(formula, **values)
    width = len(re.sub(r"\\[a-z]+|[{}^ ]", "", numbers))
    if width <= 20:
        return f"{formula} = {numbers}"
    # A table cell has room for only so much: first stack the sides, then just list the values.
    listed = r",\ ".join(f"{symbol} = {tex(value)}" for symbol, value in values.items())
    second = f"= {numbers}" if width <= 30 else listed
    return rf"\begin{{gathered}} {formula} \\[4pt] {second} \end{{gathered}}"


def _from_edge(edge: float, step: str, direction: float = 1, **values: float) -> str:
    return f"{tex(edge)} {'+' if direction > 0 else '-'} {_numbers(step, **values)}"


def _rectangle(part: Rectangle, index: int) -> Formulas:
    b, h = part.width, part.height
    return Formulas(
        _filled("bh", b=b, h=h),
        rf"{tex(part.at[index])} + \dfrac{{{tex(h if index else b)}}}{{2}}",
        _filled(r"\dfrac{bh^3}{12}" if index else r"\dfrac{hb^3}{12}", b=b, h=h),
    )


def _on_base(b: float, h: float, base: float, index: int) -> Formulas:
    """A triangle whose base is parallel to the axis, with its tip `h` further on."""
    width, height = (b, abs(h)) if index else (abs(h), b)
    return Formulas(
        _filled(r"\dfrac{bh}{2}", b=width, h=height),
        rf"{tex(base)} {'+' if h > 0 else '-'} \dfrac{{{tex(abs(h))}}}{{3}}",
        _filled(r"\dfrac{bh^3}{36}" if index else r"\dfrac{hb^3}{36}", b=width, h=height),
    )


def _triangle(part: Triangle, index: int) -> Formulas:
    b, h, c, (x, y) = part.base, part.height, part.apex, part.at
    if index:
        return _on_base(b, h, y, index)
    if c in (0, b):
        return _on_base(h, -b if c else b, x + c, index)
    own = r"\dfrac{hb^3}{48}" if c == b / 2 else r"\dfrac{bh(b^2 - bc + c^2)}{36}"
    return Formulas(
        _filled(r"\dfrac{bh}{2}", b=b, h=h),
        _from_edge(x, r"\dfrac{b + c}{3}", b=b, c=c),
        _filled(own, b=b, h=h, c=c),
    )


def _turned_triangle(part: Polygon, index: int) -> Formulas:
    for n, tip in enumerate(part.points):
        p, q = part.points[n - 1], part.points[n - 2]
        if p[index] == q[index]:
            return _on_base(
                abs(p[1 - index] - q[1 - index]), tip[index] - p[index], p[index], index
            )
    return Formulas()


def _trapezoid(part: Trapezoid, index: int) -> Formulas:
    sizes = {"a": part.top, "b": part.base, "h": part.height}
    area = _filled(r"\dfrac{(a + b)h}{2}", **sizes)
    if not index:
        return Formulas(area)
    return Formulas(
        area,
        _from_edge(part.at[1], r"\dfrac{h(2a + b)}{3(a + b)}", 1, **sizes),
        _filled(r"\dfrac{h^3(a^2 + 4ab + b^2)}{36(a + b)}", **sizes),
    )


def _sector(part: Semicircle | QuarterCircle, index: int) -> Formulas:
    if isinstance(part, Semicircle):
        r, pieces, middle, own = part.diameter / 2, 2, 90, "0.10976"
    else:
        r, pieces, middle, own = part.radius, 4, 45, "0.054878"
    area = _filled(rf"\dfrac{{\pi r^2}}{{{pieces}}}", r=r)
    if part.angle % 90:
        return Formulas(area)
    direction = cos_sin(part.angle + middle)[index]
    if not direction:
        return Formulas(area, tex(part.at[index]), _filled(r"\dfrac{\pi r^4}{8}", r=r))
    position = _from_edge(part.at[index], r"\dfrac{4r}{3\pi}", direction, r=r)
    return Formulas(area, position, _filled(own + r"\,r^4", r=r))
