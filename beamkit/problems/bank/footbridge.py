"""Lesson 09: the stages of a footbridge's design, and a whole brief to carry through."""

from collections.abc import Callable
from math import pi
from typing import NamedTuple

from beamkit.mechanics.beam import Beam
from beamkit.mechanics.column import Column
from beamkit.mechanics.loads import DistributedLoad
from beamkit.mechanics.parts import Rectangle
from beamkit.mechanics.section import Section
from beamkit.mechanics.steel import steel
from beamkit.mechanics.supports import Pin, Roller
from beamkit.problems import Content, Deal, kind, picture
from beamkit.problems.bank._footbridge_scene import footbridge_scene
from beamkit.problems.bank._shape_lists import lightest, shape_table, shapes
from beamkit.problems.bank._units import (
    base_units,
    in_base_units,
    per_force,
    per_moment,
    stated_steel,
    steel_modulus,
)
from beamkit.problems.givens import Given
from beamkit.problems.parts import Rolled
from beamkit.working import steps
from beamkit.working.page import equation, factor, heading, tex

_SAFETY_FACTOR, _SPAN_RATIO = 2, 360


class _Bridge(NamedTuple):
    L: Given
    H: Given
    crowd: float  # per length of one beam, as are the next two
    own: float
    w: float
    load_working: list[str]

    @property
    def M(self) -> float:
        return self.w * self.L**2 / 8

    @property
    def P(self) -> float:
        return self.w * self.L / 2


def _span(q: Deal, L: float, w: float) -> Beam:
    return Beam(L, [Pin(0), Roller(L)], [DistributedLoad(w)], units=q.units)


def _deal_bridge(q: Deal) -> _Bridge:
    """Deal a bridge, and state its sizes and loads."""
    pressure, scale = q.either(("kN/m²", 1), ("lb/ft²", 1000))
    L = q.given("L", q.span, SI=(7, 12, 0.5), US=(24, 40, 1))
    B = q.given("B", q.span, SI=(1.5, 2.5, 0.25), US=(5, 8, 0.5))
    H = q.given("H", q.span, SI=(3, 5, 0.25), US=(10, 16, 1))
    crowd = q.given("crowd", pressure, SI=[4, 4.5, 5], US=[85, 90, 100])
    deck = q.given("deck", pressure, SI=(0.6, 1, 0.1), US=(12, 20, 2))
    own = q.either(0.7, 0.05)
    q.say(
        f"A footbridge spans {L}, with a deck {B} wide on two simply supported steel beams. Each "
        f"beam stands on a post {H} tall at each end. The crowd load is {crowd}, and the deck "
        f"and handrails weigh {deck}. Allow {q.load.show(own)} for each beam's own weight."
    )
    q.figure(footbridge_scene, span=str(L), width=str(B), height=str(H))
    w = (crowd + deck) / scale * B / 2 + own
    q.model = _span(q, L, w)
    both = f"({crowd:g} + {deck:g})" + q.either("", "/1000")
    working = [
        heading("Load on one beam"),
        equation("w", rf"{both} \times \frac{{{B:g}}}{{2}} + {own:g}", tex(w, q.load)),
    ]
    return _Bridge(L, H, crowd / scale * B / 2, own, w, working)


def _yield_stress(q: Deal) -> float:
    return q.either(350, 50)


def _steel_words(q: Deal) -> str:
    return (
        f"The steel has {stated_steel(q)} and "
        f"yields at {q.stress.show(_yield_stress(q))}. "
        f"Use a safety factor of {_SAFETY_FACTOR}."
    )


def _table_words(q: Deal, family: str, limit: str) -> str:
    unit = q.either("", ', unit="in"')
    return f'`bk.shapes.steel_table("{family}", {limit}=...{unit})`'


def _ask_shape(
    q: Deal, name: str, family: str, right: list[str], fault: Callable[[Section], str]
) -> Rolled:
    """Ask for the lightest shape. `fault` says why another of its family fails, if it does."""

    def explain(section: Section) -> tuple[str, str]:
        if not section.name.startswith(family) or section.unit != q.size.symbol:
            return "other-table", f"Choose from the {q.either('metric', 'US')} {family} shapes."
        if reply := fault(section):
            return "too-small", reply
        return "too-heavy", "This one passes every check, but so does a lighter shape."

    prompt = f"the lightest {family} shape for the {name}s"
    return q.ask_section(name, prompt, right[0], also=right[1:], explain=explain)


def _choose_post(q: Deal, P: float, H: Given) -> list[Content]:
    """Ask for the second moment that a post needs, and for the post. Returns the working."""
    E, length, load = steel_modulus(q), in_base_units(q, H), P * per_force(q)
    I = _SAFETY_FACTOR * load * length**2 / (pi**2 * E)
    A = _SAFETY_FACTOR * load / _yield_stress(q)
    tubes = shapes("HSS", q.size.symbol)
    right = lightest(q, tubes, lambda tube: min(tube.Iy / I, tube.A / A))
    q.model = q.model or Column(steel(right[0]), H, E, _yield_stress(q), load=P, units=q.units)

    needed = q.ask(
        "I_post", "the least $I$ a post needs", I, q.size**4, sensible=("5e4 mm^4", "3e6 mm^4")
    )
    needed.slip(
        "no-factor", I / _SAFETY_FACTOR, "This post would only just stand. Use the safety factor."
    )
    needed.slip(
        "factor-divided",
        I / _SAFETY_FACTOR**2,
        "The safety factor has made the post weaker. Its Euler load must be *above* the load.",
    )

    def fault(tube: Section) -> str:
        if tube.Iy >= I:
            return "This one has too little area, and would yield." * (tube.area < A)
        if tube.Ix >= I:
            return "This one passes about its strong axis. A post buckles about its weak one."
        return "This one's Euler load is too low. Check buckling as well as yield."

    _ask_shape(q, "post", "HSS", right, fault)
    return [
        heading("The posts"),
        f"The Euler load must be at least ${_SAFETY_FACTOR}P$, with $K = 1$.",
        equation(
            "I",
            rf"\frac{{{_SAFETY_FACTOR}PH^2}}{{\pi^2 E}}",
            rf"\frac{{{_SAFETY_FACTOR} \times {factor(load)} \times {tex(length)}^2}}"
            rf"{{\pi^2 \times {factor(E)}}}",
            tex(I, q.size**4),
        ),
        f"The weak axis, $I_y$, must have this much. Against yield a post needs an area of only "
        f"${tex(A, q.area, 3)}$. The lightest with both is {' or '.join(right)}.",
        shape_table(q, tubes, right),
    ]


@kind("footbridge-loads", topic="09", level="easy")
def footbridge_loads(q: Deal) -> None:
    """Follow a footbridge's load from its deck to its beams and posts."""
    bridge = _deal_bridge(q)
    L, own, w, M, P = bridge.L, bridge.own, bridge.w, bridge.M, bridge.P
    q.say("With the bridge full, find what one beam and one post carry.")
    load = q.ask("w", "the load per length on one beam", w, q.load, sensible=("3 kN/m", "9 kN/m"))
    moment = q.ask("M", "its largest moment", M, q.moment, sensible=("20 kN·m", "160 kN·m"))
    force = q.ask("P", "the force in one post", P, q.force, sensible=("12 kN", "55 kN"))
    for part in (load, moment, force):
        each = part.answer / w
        part.slip("no-own-weight", each * (w - own), "The beam must carry its own weight too.")
        if part is not force:  # for a post this is much the same as the next slip
            part.slip(
                "whole-deck", each * (2 * w - own), "There are two beams. Each takes half the deck."
            )
    force.slip("two-posts", 2 * P, "There are four posts: two beams, with one under each end.")
    moment.slip("point-load", 2 * M, "This puts all the load at midspan. It is spread out.")
    q.hints(
        "Each beam carries a strip of deck half as wide as the bridge.",
        "A load per area times that width is a load per length. Add the beam's own weight.",
        "Each beam is a simple span under a uniform load, and its reactions are the posts' forces.",
    )
    q.solution(
        *bridge.load_working,
        heading("A simple span"),
        equation(
            "M", r"\frac{wL^2}{8}", rf"\frac{{{tex(w)} \times {L:g}^2}}{{8}}", tex(M, q.moment)
        ),
        equation("P", r"\frac{wL}{2}", rf"\frac{{{tex(w)} \times {L:g}}}{{2}}", tex(P, q.force)),
    )


@kind("footbridge-post", topic="09", level="medium", style="choose")
def footbridge_post(q: Deal) -> None:
    """Choose the lightest hollow section for a footbridge's posts."""
    P = q.given("P", q.force, SI=(16, 60, 1), US=(4, 13, 0.2))
    H = q.given("H", q.span, SI=(2.5, 5, 0.1), US=(8, 16, 0.5))
    q.say(
        f"Each post of a footbridge is {H} tall and carries {P}. It is pinned at both ends, and "
        f"its top cannot sway. {_steel_words(q)} Choose the lightest hollow section (HSS) that "
        f"neither buckles nor yields. {_table_words(q, 'HSS', 'min_Iy')} lists them."
    )
    q.figure(footbridge_scene, span="L", width="B", height=str(H))
    q.solution(f"Work in {base_units(q)}.", *_choose_post(q, P, H))
    q.hints(
        "The Euler load and the yield load must each be the safety factor times the load, or more.",
        f"Rearrange Euler's formula for $I$, working in {base_units(q)}.",
        "The tables list the weak axis as $I_y$. Check the area of the shape you find too.",
    )


@kind("footbridge-plated-beam", topic="09", level="medium")
def footbridge_plated_beam(q: Deal) -> None:
    """The deflection of a rolled beam that has been stiffened with a plate."""
    name = q.pick(
        "shape", ["W310x28.3", "W310x32.7", "W360x32.9"], US=["W12x19", "W12x22", "W14x22"]
    )
    b = q.given("b", q.size, SI=(150, 200, 10), US=(6, 8, 0.5))
    t = q.given("t", q.size, SI=[10, 12, 16, 20], US=[0.375, 0.5, 0.625, 0.75])
    L = q.given("L", q.span, SI=(8, 10, 0.5), US=(26, 33, 1))
    w = q.given("w", q.load, SI=(3, 5, 0.5), US=(0.2, 0.35, 0.05))
    rolled, E = steel(name), steel_modulus(q)
    A, own, apart = rolled.area, rolled.Ix + b * t**3 / 12, (rolled.depth + t) / 2
    I = own + A * b * t / (A + b * t) * apart**2
    length, load = in_base_units(q, L), in_base_units(q, w)
    sag = 5 * load * length**4 / (384 * E)
    q.model = _span(q, L, w)

    def plated() -> Section:
        plate = Rectangle(b, t, name="plate")
        return Section([plate, rolled.moved((b - rolled.width) / 2, t)], unit=q.size.symbol)

    q.say(
        f"A {name} is {q.size.show(rolled.depth)} deep, with $A = {tex(A, q.area)}$ and "
        f"$I_x = {tex(rolled.Ix, q.size**4)}$. A plate {b} wide and {t} thick is welded under it "
        f"from end to end. The beam is simply supported over {L}, and {stated_steel(q)}. "
        "Find the new "
        f"$I_x$, and the midspan deflection caused by a crowd load of {w}.",
        lambda: picture(plated(), centroid=False),
    )
    second = q.ask("I", "the new $I_x$", I, q.size**4, sensible=("7e7 mm^4", "2e8 mm^4"))
    delta = q.ask(
        "delta", "the deflection", sag / I, q.deflection, magnitude=True, sensible=("4 mm", "50 mm")
    )
    for slip, wrong, reply in (
        ("no-transfer", own, "This uses the parts' own $I$ alone. Each also needs its $Ad^2$."),
        (
            "old-centroid",
            own + b * t * apart**2,
            "The plate pulls the centroid down. Find the new one, and measure each $d$ from it.",
        ),
    ):
        second.slip(slip, wrong, reply)
        delta.slip(slip, sag / wrong, reply)
    q.hints(
        "Treat the rolled shape as one part, with its centroid at half its depth.",
        "Find the new centroid, then add $I_c + Ad^2$ for each of the two parts.",
        f"Use the standard case for a uniform load, in {base_units(q)}.",
    )
    q.solution(
        lambda: steps(plated()),
        heading("Deflection"),
        equation(
            r"\delta",
            r"\frac{5wL^4}{384EI}",
            rf"\frac{{5 \times {tex(load)} \times {tex(length)}^4}}"
            rf"{{384 \times {factor(E)} \times {factor(I)}}}",
            tex(sag / I, q.deflection),
        ),
    )


def _choose_beam(q: Deal, bridge: _Bridge) -> list[Content]:
    """Ask for the modulus and second moment that a beam needs, and for the beam."""
    E, length = steel_modulus(q), in_base_units(q, bridge.L)
    crowd = in_base_units(q, Given(bridge.crowd, q.load))
    M, allowable = bridge.M * per_moment(q), _yield_stress(q) / _SAFETY_FACTOR
    S, I = M / allowable, 5 * _SPAN_RATIO * crowd * length**3 / (384 * E)
    beams = shapes("W", q.size.symbol)
    right = lightest(q, beams, lambda beam: min(beam.S / S, beam.Ix / I))
    mass = next(beam.mass for beam in beams if beam.name == right[0])
    q.require(mass * q.either(9.81, 1) <= 1000 * bridge.own, "the beam would be too heavy")

    modulus = q.ask(
        "S", "the least $S$ a beam needs", S, q.size**3, sensible=("1e5 mm^3", "1e6 mm^3")
    )
    modulus.slip(
        "no-factor", S / _SAFETY_FACTOR, "This beam would just yield. Use the safety factor."
    )
    modulus.slip(
        "crowd-only", S * bridge.crowd / bridge.w, "For strength, count the deck and the beam too."
    )
    second = q.ask(
        "I_beam", "the least $I$ a beam needs", I, q.size**4, sensible=("2e7 mm^4", "3e8 mm^4")
    )
    second.slip(
        "whole-load", I * bridge.w / bridge.crowd, "The deflection limit is for the crowd alone."
    )
    second.slip(
        "doubled",
        2 * I,
        "This is twice too much. A beam takes half the deck, and this limit has no safety factor.",
    )

    def fault(beam: Section) -> str:
        if beam.S_top < S:
            return "This one is overstressed when the bridge is full."
        return "This one is strong enough, but it deflects too far." * (beam.Ix < I)

    _ask_shape(q, "beam", "W", right, fault)
    return [
        heading("The beams"),
        equation(
            "S",
            r"\frac{M}{\sigma_\text{allow}}",
            rf"\frac{{{tex(M)}}}{{{allowable:g}}}",
            tex(S, q.size**3),
        ),
        f"Set the deflection under the crowd alone, $w_c$, equal to $L/{_SPAN_RATIO}$:",
        equation(
            "I",
            rf"\frac{{5 \times {_SPAN_RATIO}\,w_c L^3}}{{384E}}",
            rf"\frac{{5 \times {_SPAN_RATIO} \times {tex(crowd)} \times {tex(length)}^3}}"
            rf"{{384 \times {factor(E)}}}",
            tex(I, q.size**4),
        ),
        f"The lightest with both is {' or '.join(right)}, which is within the weight allowed.",
        shape_table(q, beams, right),
    ]


@kind("footbridge-design", topic="09", level="hard", style="choose")
def footbridge_design(q: Deal) -> None:
    """Choose the lightest beams and posts for a footbridge."""
    bridge = _deal_bridge(q)
    q.say(
        f"{_steel_words(q)} Under the crowd alone, with no safety factor, a beam may deflect "
        f"$L/{_SPAN_RATIO}$. The posts are pinned at both ends, and their tops cannot sway.",
        "Choose the lightest W shape for the beams, and the lightest hollow section (HSS) for the "
        f"posts. {_table_words(q, 'W', 'min_S')} searches the tables, and takes `min_Ix` and "
        "`min_Iy` too.",
    )
    q.solution(
        *bridge.load_working,
        f"So $M = wL^2/8 = {tex(bridge.M, q.moment)}$, and each post carries "
        f"$P = wL/2 = {tex(bridge.P, q.force)}$. From here on, work in {base_units(q)}.",
        *_choose_beam(q, bridge),
        *_choose_post(q, bridge.P, bridge.H),
    )
    q.hints(
        "Each beam carries half the deck's width. Find its $w$, its peak moment and its reactions.",
        "Strength sets $S$: the whole load's moment over the allowable stress.",
        f"Stiffness sets $I$: put the crowd's $5wL^4/(384EI)$ equal to $L/{_SPAN_RATIO}$.",
        "A post's Euler load, about its weak axis, must be the safety factor times the reaction.",
    )
