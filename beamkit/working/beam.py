"""A beam's hand calculation: reactions, shear and moment, a check, and the largest values."""

from itertools import pairwise

from beamkit.errors import one_of
from beamkit.mechanics.beam import Beam
from beamkit.mechanics.piecewise import Diagram, Extreme
from beamkit.working.beam_actions import Action, FreeBody, listed
from beamkit.working.beam_areas import area_blocks
from beamkit.working.beam_cuts import cut_blocks, turning_blocks
from beamkit.working.beam_reactions import reaction_blocks
from beamkit.working.beam_stress import stress_blocks
from beamkit.working.beam_sums import Term, chain, display, in_numbers, in_symbols
from beamkit.working.page import Working, heading, tex

# Every cut repeats the forces left of it, so the page grows as the square of this.
_MOST_ITEMS = 40


def beam_working(beam: Beam, method: str = "cuts") -> Working:
    """The working by `method="cuts"`, or by the load, shear and moment relations (`"areas"`)."""
    by_cuts = one_of(method, ("cuts", "areas"), "method") == "cuts"
    body = FreeBody(beam)
    if len(beam.supports) + len(beam.loads) > _MOST_ITEMS:
        blocks = [
            f"This beam has more than {_MOST_ITEMS} supports and loads, which is too many to work "
            "by hand, so only the results follow. Its reactions are in `beam.reactions`.",
            heading("Largest values"),
        ]
    else:
        blocks = [
            *body.introduction(),
            *reaction_blocks(body),
            *(cut_blocks(body) if by_cuts else area_blocks(body)),
            *_closing(body),
            heading("Largest values"),
            "The moment can peak only where $V$ is zero or changes sign, at a couple or fixed "
            "support, or at an end.",
            *(turning_blocks(body) if by_cuts else []),
        ]
    return Working.of([*blocks, _largest(body), *stress_blocks(beam)], _summary(body))


def _closing(body: FreeBody) -> list[str]:
    beam = body.beam

    def past_the_end(letter: str, diagram: Diagram, actions: list[Action], way: int) -> list[str]:
        terms = [Term(1, rf"{letter}_\text{{end}}", tex(diagram(beam.length)))]
        terms += [action.term(way) for action in actions if action.at == beam.length]
        return chain(letter, in_symbols(terms), in_numbers(terms), "0")

    return [
        heading("Check"),
        "Nothing lies beyond the right end. So the values just inside that end, together with "
        "whatever acts on it, must bring both diagrams back to zero, and they do:",
        display(
            past_the_end("V", beam.shear, body.forces, 1),
            past_the_end("M", beam.moment, body.couples, -1),
        ),
    ]


def _largest(body: FreeBody) -> str:
    shear, moment = body.beam.shear, body.beam.moment

    def line(name: str, letter: str, extreme: Extreme) -> str:
        value = tex(extreme.value, extreme.unit)
        return f"- Largest {name}: ${letter} = {value}$ at {body.x(extreme.at)}."

    peaks = [line("sagging moment", "M", moment.max)] * (moment.max.value > 0)
    peaks += [line("hogging moment", "M", moment.min)] * (moment.min.value < 0)
    if len(peaks) == 2 and moment.max.value != -moment.min.value:
        peaks[moment.peak.value < 0] += " **This is the peak moment.**"
    lines = peaks or ["- There is no bending moment anywhere."]
    if shear.peak.value:
        lines.append(line("shear force, of either sign", "V", shear.peak))
    if 0 < len(changes := _sign_changes(moment, body.beam.length)) <= _MOST_ITEMS:
        places = listed([body.x(x) for x in changes])
        lines.append(f"- The moment changes sign (contraflexure) at {places}.")
    return "\n".join(lines)


def _sign_changes(diagram: Diagram, length: float) -> list[float]:
    between = [diagram((a + b) / 2) for a, b in pairwise([0, *diagram.zeros, length])]
    return [x for x, (a, b) in zip(diagram.zeros, pairwise(between), strict=True) if a * b < 0]


def _summary(body: FreeBody) -> str:
    beam, units = body.beam, body.units
    groups = ("R", body.forces, units.force), ("M", body.couples, units.moment)
    results = [
        f"{letter}_{action.place} = {unit.show(action.value)}"
        for letter, actions, unit in (*groups, ("H", body.pushes, units.force))
        for action in actions
        if action.place and len(beam.supports) <= 6
    ]
    results.append(f"peak M = {beam.moment.peak}")
    if beam.section is not None:
        results += [f"tension {beam.max_tension}", f"compression {beam.max_compression}"]
    return "; ".join(results)
