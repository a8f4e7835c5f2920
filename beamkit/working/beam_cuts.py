"""Shear and moment by cutting the beam once in each stretch between key points."""

from beamkit.mechanics.piecewise import Diagram, Piece
from beamkit.units import Unit
from beamkit.working.beam_actions import Action, FreeBody, Spread, distance, gradient_of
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
from beamkit.working.page import factor, heading, tex, tex_unit


def cut_blocks(body: FreeBody) -> list[str]:
    beam, units = body.beam, body.units
    notes = " An anticlockwise couple on that part is subtracted from $M$." * bool(body.couples)
    if body.pushes:
        notes += " The axial force $N$, positive in tension, balances the horizontal forces."
    blocks = [
        heading("Shear and moment, by cuts"),
        "Cut the beam at $x$ and keep the part to the left. $V$ is the sum of the upward forces on "
        f"it, and $M$ is the sum of their moments about the cut, positive when sagging.{notes} "
        f"Here $x$ is in ${tex_unit(units.span)}$, $V$ in ${tex_unit(units.force)}$ and $M$ in "
        f"${tex_unit(units.moment)}$.",
    ]
    for number, (V, M) in enumerate(zip(beam.shear.pieces, beam.moment.pieces, strict=True), 1):
        blocks += [
            f"*Cut {number}:* ${tex(V.start)} < x < {tex(V.end, units.span)}$",
            display(
                _axial(body, V.start),
                _function("V(x)", _shear_terms(body, V.start), V, units.force),
                _function("M(x)", _moment_terms(body, V.start), M, units.moment),
            ),
            f"Along this stretch $V$ {_run(V, beam.shear)}, and $M$ {_run(M, beam.moment)}.",
        ]
    return blocks


def turning_blocks(body: FreeBody) -> list[str]:
    """The moment at each point where the shear passes smoothly through zero."""
    blocks, beam = [], body.beam
    for number, piece in enumerate(beam.shear.pieces, 1):
        for x in body.shear_zeros(piece):
            terms = _moment_terms(body, piece.start, x)
            place = chain("x", root_of(piece.coefficients, x), tex(x, body.units.span))
            value = tex(beam.moment(x), body.units.moment)
            blocks += [
                f"Setting $V(x) = 0$ in cut {number}:",
                display(
                    chain("0", in_powers(piece.coefficients)),
                    place,
                    chain(f"M({tex(x)})", in_numbers(terms), value),
                ),
            ]
    return blocks


def _function(name: str, terms: list[Term], piece: Piece, unit: Unit) -> list[str]:
    result = in_powers(piece.coefficients) if piece.degree else tex(piece.local[0], unit)
    return chain(name, in_symbols(terms), in_numbers(terms), result)


def _run(piece: Piece, diagram: Diagram) -> str:
    first, last = (tex(piece(x), diagram.unit) for x in (piece.start, piece.end))
    return f"goes from ${first}$ to ${last}$" if piece.degree else f"stays at ${first}$"


def _axial(body: FreeBody, start: float) -> list[str]:
    if not body.pushes:
        return []
    terms = [push.term(-1) for push in body.pushes if push.at <= start]
    result = tex(body.beam.axial(start), body.units.force)
    return chain("N(x)", in_symbols(terms), in_numbers(terms), result)


def _left_of(body: FreeBody, start: float) -> tuple[list[Action], list[Spread]]:
    """The forces wholly left of a cut just after `start`, and the loads that it cuts through."""
    forces = [force for force in body.forces if force.at <= start]
    forces += [W for s in body.spreads if s.load.end <= start for W in s.resultants]
    cut = [s for s in body.spreads if s.load.start <= start < s.load.end]
    return sorted(forces, key=lambda force: force.at), cut


def _shear_terms(body: FreeBody, start: float) -> list[Term]:
    forces, cut = _left_of(body, start)
    return [force.term() for force in forces] + [t for s in cut for t in _cut_load(s, 1, None)]


def _moment_terms(body: FreeBody, start: float, x: float | None = None) -> list[Term]:
    """The terms of M in the stretch after `start`: as a function of x, or at the x given."""
    forces, cut = _left_of(body, start)
    terms = [force.term(1, *_arm(force.at, x, 1)) for force in forces]
    terms += [couple.term(-1) for couple in body.couples if couple.at <= start]
    return terms + [term for spread in cut for term in _cut_load(spread, 2, x)]


def _arm(origin: float, x: float | None, power: int) -> tuple[str, str]:
    """The distance from `origin` to the cut, as a factor in symbols and in numbers."""
    raised = f"^{power}" * (power > 1)
    symbols = (rf"\,(x - {tex(origin)})" if origin else r"\,x") + raised
    return symbols, symbols if x is None else rf" \times {factor(distance(origin, x))}{raised}"


def _cut_load(spread: Spread, power: int, x: float | None) -> list[Term]:
    """The rectangle and triangle of load left of the cut: their force (power 1) or moment (2)."""
    load, terms = spread.load, []
    for letter, size, n in (("w", load.w, power), ("k", gradient_of(load), power + 1)):
        if size:
            share = ("", r"\tfrac{1}{2}", r"\tfrac{1}{6}")[n - 1]
            symbols, numbers = _arm(load.start, x, n)
            symbols = f"{share} {letter}_{{{spread.number}}}{symbols}"
            numbers = (share and share + r" \times ") + factor(abs(size)) + numbers
            terms.append(Term(-sign(size), symbols.strip(), numbers))
    return terms
