"""Shear and moment from the areas under the load and shear diagrams."""

from itertools import pairwise

from beamkit.mechanics.piecewise import Diagram, Piece
from beamkit.mechanics.polynomial import NOISE
from beamkit.working.beam_actions import FreeBody, distance, product
from beamkit.working.beam_sums import (
    Term,
    chain,
    display,
    in_numbers,
    in_powers,
    in_symbols,
    root_of,
    sign,
)
from beamkit.working.page import factor, heading, tex

_SHAPES = ("level", "a sloping straight line", "a parabola", "a cubic curve")


def area_blocks(body: FreeBody) -> list[str]:
    beam = body.beam
    couples = " It drops by each anticlockwise couple, and rises by each clockwise one."
    blocks = [
        heading("Shear, from the loads"),
        "Start from zero at the left and follow the forces. $V$ jumps by each point force, in its "
        "direction. Between them $dV/dx = -w$, so $V$ falls by the area under the load $w$. Where "
        "there is a jump, $V(x^-)$ is the value just before it and $V(x^+)$ just after.",
    ]
    for piece in beam.shear.pieces:
        blocks += _shear_stretch(body, piece)
    blocks += [
        heading("Moment, from the area under the shear diagram"),
        "Since $dM/dx = V$, $M$ changes by the area under the shear diagram, and area below the "
        f"axis counts as negative.{couples * bool(body.couples)}",
    ]
    for piece in beam.shear.pieces:
        for a, b in pairwise([piece.start, *body.shear_zeros(piece), piece.end]):
            blocks += _moment_stretch(body, piece, a, b)
    return blocks + _axial(body)


def _load_at(shear: Piece, x: float) -> float:
    """The net distributed load, which is minus the slope of the shear diagram."""
    _, b, c = (*shear.local, 0.0, 0.0)[:3]
    w = -b - 2 * c * (x - shear.start)
    return w if abs(w) > NOISE * abs(b) else 0.0


class _Walk:
    """Steps along a diagram, each from the value that the last one reached."""

    def __init__(self, letter: str, diagram: Diagram, jumps: list[tuple[float, Term]]) -> None:
        self._letter, self._diagram, self._jumps = letter, diagram, jumps

    def _name(self, x: float, side: str) -> str:
        marked = any(at == x for at, _ in self._jumps)
        mark = ("^-" if side == "left" else "^+") * marked
        return f"{self._letter}({f'({tex(x)})' if mark and 'times' in tex(x) else tex(x)}{mark})"

    def _value(self, x: float, side: str) -> Term:
        return Term(1, self._name(x, side), tex(self._diagram(x, side)))

    def _step(self, terms: list[Term], x: float, side: str) -> list[str]:
        result = tex(self._diagram(x, side), self._diagram.unit)
        return chain(self._name(x, side), in_symbols(terms), in_numbers(terms), result)

    def jump(self, x: float) -> list[str]:
        terms = [term for at, term in self._jumps if at == x]
        if not terms and x:
            return []
        return self._step([self._value(x, "left")] * (x > 0) + terms, x, "right")

    def along(self, a: float, b: float, change: list[Term]) -> list[str]:
        return self._step([self._value(a, "right"), *change], b, "left")


def _stretch(body: FreeBody, a: float, b: float) -> str:
    return f"From $x = {tex(a)}$ to ${tex(b, body.units.span)}$"


def _trapezoid(first: float, last: float, width: float) -> tuple[str, str]:
    """The name of the area under a straight line, and its working."""
    if first == last:
        return "rectangle", product(first, width)
    if not first or not last:
        return "triangle", r"\tfrac{1}{2} \times " + product(first + last, width)
    return "trapezoid", rf"\tfrac{{1}}{{2}} ({tex(first)} + {factor(last)}) \times {factor(width)}"


def _shear_stretch(body: FreeBody, piece: Piece) -> list[str]:
    a, b = piece.start, piece.end
    walk = _Walk("V", body.beam.shear, [(force.at, force.term()) for force in body.forces])
    load, change = "there is no distributed load", []
    if piece.degree:
        first, last = _load_at(piece, a), _load_at(piece, b)
        sizes = dict.fromkeys(f"${tex(w, body.units.load)}$" for w in (first, last))
        load = f"$w$ {'is' if len(sizes) == 1 else 'goes from'} {' to '.join(sizes)}"
        change = [Term(-1, r"\text{area under } w", _trapezoid(first, last, distance(a, b))[1])]
    blocks = [
        f"{_stretch(body, a, b)}, {load}, so $V$ is {_SHAPES[piece.degree]}:",
        display(walk.jump(a), walk.along(a, b, change)),
    ]
    for x in body.shear_zeros(piece):
        d, span = distance(a, x), body.units.span
        blocks += [
            "On the way it reaches zero, a distance $d$ into the stretch:",
            display(
                chain("0", in_powers(piece.local, "d")),
                chain("d", root_of(piece.local, d), tex(d, span)),
                chain("x", f"{tex(a)} + {factor(d)}", tex(x, span)) if a else [],
            ),
        ]
    return blocks


def _moment_stretch(body: FreeBody, shear: Piece, a: float, b: float) -> list[str]:
    walk = _Walk("M", body.beam.moment, [(couple.at, couple.term(-1)) for couple in body.couples])
    if not any(shear.local):
        text = f"{_stretch(body, a, b)}, there is no shear, so $M$ is level:"
        return [text, display(walk.jump(a), walk.along(a, b, []))]
    width = distance(a, b)
    shape, numbers = _trapezoid(shear(a), shear(b), width)
    change = [Term(1, rf"\text{{{shape}}}", numbers)] if shear(a) or shear(b) else []
    area = f"a {shape}"
    if shear.degree == 2:
        rise = _load_at(shear, b) - _load_at(shear, a)
        bulge = rf"\tfrac{{1}}{{12}} \times {product(abs(rise), width)}^2"
        area = f"{area} and " * bool(change) + (
            r"the bulge of a parabola, $\tfrac{1}{12} \Delta w \, \ell^2$, where $w$ changes by "
            r"$\Delta w$ over the length $\ell$"
        )
        change.append(Term(sign(rise), r"\text{bulge}", bulge))
    return [
        f"{_stretch(body, a, b)}, $M$ is {_SHAPES[shear.degree + 1]}. The area is {area}:",
        display(walk.jump(a), walk.along(a, b, change)),
    ]


def _axial(body: FreeBody) -> list[str]:
    if not body.pushes:
        return []
    walk = _Walk("N", body.beam.axial, [(push.at, push.term(-1)) for push in body.pushes])
    places = sorted({0.0, *(push.at for push in body.pushes)} - {body.beam.length})
    return [
        heading("Axial force"),
        "$N$ is positive in tension. It drops by each force to the right, rises by each force to "
        "the left, and is level in between:",
        display(*map(walk.jump, places)),
    ]
