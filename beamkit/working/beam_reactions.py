"""The reactions: from equilibrium where that is enough, one equation for one unknown at a time."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from beamkit.units import Unit
from beamkit.working.beam_actions import Action, FreeBody, distance, listed
from beamkit.working.beam_sums import Term, chain, display, in_numbers, in_symbols, sign
from beamkit.working.page import factor, heading, tex


@dataclass
class _Part:
    """The beam between two hinges or ends, and all that acts on it."""

    start: float
    end: float
    forces: list[Action]
    couples: list[Action]


def reaction_blocks(body: FreeBody) -> list[str]:
    moments = " and each reaction moment anticlockwise" * any(c.place for c in body.couples)
    blocks = [
        heading("Reactions"),
        f"Draw each reaction upward{moments}. A negative answer means that it acts the other way.",
    ]
    blocks += _by_compatibility(body) if body.beam.indeterminacy else _by_equilibrium(body)
    return blocks + _horizontal(body)


def _by_compatibility(body: FreeBody) -> list[str]:
    beam, units = body.beam, body.units
    forces = [force for force in body.forces if force.place]
    moments = [couple for couple in body.couples if couple.place]
    hinges = " (two, and one for each hinge)" if beam.hinges else ""
    uniform = " With the same $EI$ all along, its value cancels." if beam.EI is None else ""
    terms = [force.term() for force in body.forces + body.resultants]
    return [
        f"The beam is **statically indeterminate to degree {beam.indeterminacy}**: it has "
        f"{len(forces + moments)} unknown reactions, leaving aside horizontal ones, but only "
        f"{2 + len(beam.hinges)} equations of equilibrium{hinges}. So these reactions come from "
        f"compatibility, which means that the bent beam must still meet its supports.{uniform}",
        display(
            *(chain(force.symbol, tex(force.value, units.force)) for force in forces),
            *(chain(moment.symbol, tex(moment.value, units.moment)) for moment in moments),
        ),
        "From here on it is statics again. As a check, the vertical forces balance:",
        display(chain(r"\sum F_y", in_symbols(terms), in_numbers(terms), "0")),
    ]


def _by_equilibrium(body: FreeBody) -> list[str]:
    parts, blocks = _parts(body), []
    unknown = {a.symbol for part in parts for a in part.forces + part.couples if a.place}
    if len(parts) > 1:
        blocks.append(
            "A hinge carries no moment, so each hinge gives one extra equation: the part on one "
            "side of it balances by itself. Take the beam apart there. The hinge passes on a force "
            "$S$, drawn up on the part to its right and down on the part to its left."
        )
        hinges = set(body.beam.hinges)
        if any(force.at in hinges for force in body.forces):
            blocks[-1] += " A load or support right at a hinge goes with the part on the left."
    while parts:
        # In a determinate beam, there is always a part with only two unknowns left.
        part = next(p for p in parts if len(_among(p.forces + p.couples, unknown)) == 2)
        if body.beam.hinges:
            blocks.append(f"*The part from* {body.x(part.start)} *to* {body.x(part.end)}")
        blocks += _solve(part, unknown, body)
        unknown -= {action.symbol for action in part.forces + part.couples}
        parts.remove(part)
    return blocks


def _among(actions: Sequence[Action], symbols: set[str]) -> list[Action]:
    return [action for action in actions if action.symbol in symbols]


def _parts(body: FreeBody) -> list[_Part]:
    beam = body.beam
    joints = sorted(beam.hinges)
    parts = []
    for a, b in pairwise([0.0, *joints, beam.length]):
        forces, couples = (
            [action for action in actions if a < action.at <= b or action.at == a == 0]
            for actions in (body.forces + body.resultants, body.couples)
        )
        parts.append(_Part(a, b, forces, couples))
    for number, (x, (left, right)) in enumerate(zip(joints, pairwise(parts), strict=True), 1):
        force = Action(f"S_{{{number}}}", beam.shear(x), x, place="hinge")
        left.forces.append(force.flipped())
        right.forces.insert(0, force)
    return parts


def _solve(part: _Part, unknown: set[str], body: FreeBody) -> list[str]:
    """The two equations that give a part's two unknowns."""
    # Moments are taken about a hinge if possible, since that is the extra equation.
    pivot, *other = sorted(_among(part.forces, unknown), key=lambda force: force.place != "hinge")
    wanted = other[0] if other else _among(part.couples, unknown)[0]
    arms = {force: distance(pivot.at, force.at) for force in part.forces}
    turning = {
        force: force.term(sign(arm), rf" \times {factor(abs(arm))}")
        for force, arm in arms.items()
        if abs(arm) > 1e-9 * body.beam.length
    } | {couple: couple.term() for couple in part.couples}
    about, name = pivot.place, pivot.place
    if pivot.place == "hinge":
        about, name = f"the hinge at {body.x(pivot.at)}", r"\text{hinge}"
    unit = body.units.force if other else body.units.moment
    lifting = {force: force.term() for force in part.forces}
    return [
        f"Moments about {about}, anticlockwise positive:",
        _balance(rf"\sum M_{{{name}}}", turning, wanted, unit, abs(arms.get(wanted, 1))),
        "Vertical forces, upward positive:",
        _balance(r"\sum F_y", lifting, pivot, body.units.force),
    ]


def _balance(
    total: str, terms: dict[Action, Term], wanted: Action, unit: Unit, arm: float = 1
) -> str:
    """A sum set to zero in symbols, then rearranged with numbers, then its one unknown."""
    *symbols, last = in_symbols(terms.values())
    side = -terms[wanted].sign
    moved = [t._replace(sign=t.sign * side) for action, t in terms.items() if action != wanted]
    numbers = in_numbers(sorted(moved, key=lambda term: -term.sign))
    rows, answer = chain(total, [*symbols, f"{last} = 0"]), tex(wanted.value, unit)
    if arm == 1 or not moved:
        return display(rows, chain(wanted.symbol, numbers, answer))
    rearranged = chain(rf"{factor(arm)}\,{wanted.symbol}", numbers)
    return display(rows, rearranged, chain(wanted.symbol, answer))


def _horizontal(body: FreeBody) -> list[str]:
    held, unit = [push for push in body.pushes if push.place], body.units.force
    if len(held) == 1:
        terms = {push: push.term() for push in body.pushes}
        return [
            "Horizontal forces, positive to the right:",
            _balance(r"\sum F_x", terms, held[0], unit),
        ]
    if held:
        return [
            f"{listed([push.place for push in held])} each hold the beam horizontally, so statics "
            "cannot say how they share the horizontal load. If the beam stretches equally easily "
            "all along, these are their reactions, positive to the right:",
            display(*(chain(push.symbol, tex(push.value, unit)) for push in held)),
        ]
    if any(support.holds_horizontal for support in body.beam.supports):
        return ["No load is horizontal, so there is no horizontal reaction."]
    return []
