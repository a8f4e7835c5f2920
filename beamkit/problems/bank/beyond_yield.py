"""Lesson 05c: bending beyond first yield."""

from math import ceil, sqrt

from beamkit.mechanics import shapes
from beamkit.mechanics.beam import Beam
from beamkit.mechanics.loads import PointLoad
from beamkit.mechanics.plastic import PlasticBending
from beamkit.mechanics.supports import Pin, Roller
from beamkit.problems import Deal, kind
from beamkit.problems.bank._beam_stock import ask_for_the_lightest, stock_table
from beamkit.problems.bank._mistakes import ask_for_the_line, numbered
from beamkit.problems.bank._stacks import stack, tee
from beamkit.problems.bank._units import (
    mixed_units,
    moment_advice,
    per_moment,
    small_moment,
    steel_modulus,
)
from beamkit.problems.givens import Given
from beamkit.working import steps
from beamkit.working.page import equation, heading, tex

_FIRST_YIELD = "This is the moment at first yield. The section can carry more than that."


def _yield_stress(q: Deal) -> Given:
    return q.given("yield_stress", q.stress, SI=[235, 250, 275, 355], US=[36, 42, 50])


@kind("flat-bar-plastic-moment", topic="05c", level="easy")
def flat_bar_plastic_moment(q: Deal) -> None:
    """The moments at which a rectangular bar first yields and becomes fully plastic."""
    b = q.given("b", q.size, SI=[10, 12, 15, 16, 18, 20, 22, 25, 30, 35], US=(0.5, 1.5, 0.125))
    h = q.given("h", q.size, SI=(50, 120, 5), US=(2, 5, 0.125))
    stress = _yield_stress(q)
    section = shapes.rectangle(b, h, q.size.symbol)
    q.model = plastic = PlasticBending(section, stress, units=q.units)
    first, full = plastic.yield_moment, plastic.plastic_moment

    q.say(
        f"A bracket is cut from flat steel bar, {b} wide and {h} deep, that yields at {stress}. It "
        "is bent about its horizontal axis. Find the moment at first yield and the plastic moment."
    )
    q.figure(section, centroid=False)
    bounds = ("0.9 kN*m", "50 kN*m")
    M_y = q.ask("M_y", "the moment at first yield", first, q.moment, sensible=bounds)
    M_y.slip(
        "plastic", full, "This is with every fibre yielded. At first yield only the faces are."
    )
    M_y.slip("full-depth", first / 2, "In $S = I/c$, $c$ is half the depth, so $S = bh^2/6$.")
    M_p = q.ask("M_p", "the plastic moment", full, q.moment, sensible=bounds)
    M_p.slip("first-yield", first, _FIRST_YIELD)
    M_p.slip("arm-is-depth", 2 * full, "Each force acts on half the area, at that half's middle.")
    M_p.slip("elastic-arm", 4 * full / 3, "An arm of $2h/3$ is for triangular stress blocks.")
    for part in (M_y, M_p):
        part.slip("laid-flat", part.answer * b / h, "This is for the bar laid flat. Square $h$.")
        part.slip(
            mixed_units(q), part.answer * per_moment(q), f"Check the unit. {moment_advice(q)}"
        )
    q.hints(
        rf"Up to first yield the flexure formula holds, so $M_y = \sigma_y S$. {moment_advice(q)}",
        r"Fully plastic, each half of the section is at $\sigma_y$ all over. Find the force on "
        "one half, and the distance between the two forces.",
    )
    q.solution(lambda: steps(plastic), plastic)


@kind("where-yield-starts", topic="05c", level="easy", style="predict")
def where_yield_starts(q: Deal) -> None:
    """Where a section first yields and how its neutral axis moves, with no calculation."""
    h = q.given("h", q.size, SI=[200, 300], US=[8, 12])
    shape = q.pick("shape", ["tee", "unequal", "equal"])
    side = q.pick("wide_flange", ["top", "bottom"])
    way = q.pick("bending", ["sagging", "hogging"])
    narrow = {"tee": [], "unequal": [0.3 * h], "equal": [0.8 * h]}[shape]
    plates = [("flange", width, h / 10) for width in narrow]
    plates += [("web", h / 20, h), ("flange", 0.8 * h, h / 10)]
    section = stack(q.size.symbol, *(plates if side == "top" else reversed(plates)))
    plastic = PlasticBending(section, q.either(250, 36), units=q.units)
    q.model = plastic = plastic.at(plastic.plastic_moment * (0.97 if way == "sagging" else -0.97))
    far, toward = ("bottom", "up") if side == "top" else ("top", "down")
    first, moves = ("both", "stays") if shape == "equal" else (far, toward)

    described = {
        "tee": f"a T with its flange at the {side}",
        "unequal": f"an I with its wider flange at the {side}",
        "equal": "an I with equal flanges",
    }
    q.say(
        f"This steel section is {described[shape]}. A {way} moment is raised slowly from zero "
        "until it is fully plastic. The steel yields at the same stress in tension and "
        "compression. Without calculating, say where yield starts, and what the neutral axis does "
        "afterwards."
    )
    q.figure(section, centroid=False, numbers=False, dimensions=False)
    reply = "Stress grows with distance from the centroid. Compare the two faces' distances."
    faces = {"top": "at the top", "bottom": "at the bottom", "both": "at both faces together"}
    options = {key: (text, reply) for key, text in faces.items()}
    q.choose("first", "where yield starts", first, options, shuffle=False)
    reply = "It ends with equal areas above and below. Is that so at the centroid?"
    paths = {"up": "it moves up", "down": "it moves down", "stays": "it stays where it is"}
    options = {key: (text, reply) for key, text in paths.items()}
    q.choose("axis", "what the neutral axis does", moves, options, shuffle=False)
    q.hints(
        "Mark the centroid by eye. The elastic neutral axis passes through it.",
        "The centroid balances area times distance, so a small area far away can balance a large "
        "one close by. The plastic neutral axis balances area alone.",
    )
    uneven = (
        f"The centroid is nearer the {side}, so the {far} face is the more stressed and yields "
        f"first. More than half of the area lies on the {side} side of the centroid, so the "
        f"neutral axis must move {toward} to share the area equally."
    )
    even = (
        "The section is symmetric. Both faces are equally far from the centroid and yield "
        "together, and the centroid already halves the area, so the neutral axis stays there."
    )
    q.solution(even if shape == "equal" else uneven, "The sign of the moment does not matter.")
    q.solution(plastic)


@kind("girder-plastic-mistake", topic="05c", level="medium", style="mistake")
def girder_plastic_mistake(q: Deal) -> None:
    """Find the mistake in the plastic moment of a welded I-section."""
    b = q.given("b", q.size, SI=(150, 250, 10), US=(6, 10, 0.5))
    t = q.given("t", q.size, SI=[16, 20, 25], US=[0.625, 0.75, 1])
    h = q.given("h", q.size, SI=(300, 500, 20), US=(12, 20, 1))
    stress, web = _yield_stress(q), q.either(10, 0.375)
    replies = {
        "flange-arm": "This is a flange's area, and the distance from the axis to its middle.",
        "web-arm": "This is half the web's area, and the distance from the axis to its middle.",
        "one-half": "This line counts the two terms once above the axis and once below, rightly.",
        "units": "This line multiplies the $Z$ above it by the yield stress, and converts rightly.",
    }
    mistake = q.pick("mistake", list(replies))
    section = shapes.i_section(b, h + 2 * t, t, web, q.size.symbol)
    q.model = plastic = PlasticBending(section, stress, units=q.units)
    flange_arm = h + t if mistake == "flange-arm" else (h + t) / 2
    web_arm = h / 3 if mistake == "web-arm" else h / 4
    terms = b * t * flange_arm, web * h / 2 * web_arm
    Z = sum(terms) * (1 if mistake == "one-half" else 2)
    result = stress * Z / (q.either(1e3, 1) if mistake == "units" else per_moment(q))
    total = f"{tex(terms[0])} + {tex(terms[1])}"
    total = total if mistake == "one-half" else rf"2\,({total})"

    q.say(
        f"A girder is welded from steel that yields at {stress}. A student finds its plastic "
        "moment, measuring each $d$ from the axis at mid-depth. One line has a mistake."
    )
    q.figure(section, centroid=False, numbers=False)
    lines = [
        f"One flange: $A = {tex(b * t, q.area)}$ at $d = {tex(flange_arm, q.size)}$.",
        f"Half of the web: $A = {tex(web * h / 2, q.area)}$ at $d = {tex(web_arm, q.size)}$.",
        f"$Z = {total} = {tex(Z, q.size**3)}$",
        rf"$M_p = \sigma_y Z = {tex(result, q.moment)}$",
    ]
    q.say(numbered(lines))
    ask_for_the_line(q, mistake, replies)
    full, bounds = plastic.plastic_moment, ("200 kN*m", "1500 kN*m")
    M_p = q.ask("M_p", "the correct plastic moment", full, q.moment, sensible=bounds)
    M_p.slip("uncorrected", result, "This is the student's result, with the mistake still in.")
    M_p.slip("first-yield", plastic.yield_moment, _FIRST_YIELD)
    M_p.slip("no-web", stress * b * t * (h + t) / per_moment(q), "This is the flanges alone.")
    q.hints(
        "The stress is the same all over each piece, so its force acts at the piece's centroid.",
        rf"$Z = \sum Ad$ over the whole section. {moment_advice(q)}",
    )
    why = {
        "flange-arm": "It measures to the other flange, not to the axis.",
        "web-arm": "That arm is for a triangular stress block. A uniform one acts at its middle.",
        "one-half": "It counts only the half above the axis. The half below adds as much again.",
        "units": moment_advice(q),
    }
    line = list(replies).index(mistake) + 1
    q.solution(f"The mistake is in line {line}. {why[mistake]}", lambda: steps(plastic))


@kind("lightest-beam-at-collapse", topic="05c", level="medium", style="choose")
def lightest_beam_at_collapse(q: Deal) -> None:
    """The lightest rolled beam with a given margin against collapse."""
    L = q.given("L", q.span, SI=(4, 7, 0.5), US=(13, 23, 1))
    a = q.given("a", q.span, SI=(1, L / 2 - 0.5, 0.25), US=(4, L / 2 - 1.5, 1))
    P = q.given("P", q.force, SI=(40, 120, 5), US=(9, 27, 1))
    margin, stress = q.given("load_factor", "", SI=[1.5, 1.6, 1.7]), _yield_stress(q)
    M, cube = P * a * (L - a) / L, q.size**3
    needed = margin * M * per_moment(q) / stress

    q.say(
        f"A steel beam spans {L} and carries {P} from a column, {a} from its left end. It must "
        f"not collapse until that load is multiplied by {margin}. The steel yields at {stress}. "
        "Ignore the beam's weight, and take it to be braced against buckling. Find the plastic "
        "modulus that it needs, and choose from the table."
    )
    beam = Beam(L, [Pin(0), Roller(L)], [PointLoad(P, a)], units=q.units)
    q.figure(beam, diagrams=[], reactions=False)
    q.say(lambda: stock_table(q))
    Z = q.ask("Z", "the modulus needed", needed, cube, sensible=("2e5 mm^3", "1.1e6 mm^3"))
    Z.slip("no-factor", needed / margin, "This beam would collapse at the working load itself.")
    Z.slip("factor-divided", needed / margin**2, "The load factor multiplies the load.")
    Z.slip("midspan", needed * P * L / 4 / M, "$PL/4$ is for a load at midspan. This one is not.")
    choice = ask_for_the_lightest(q, "Z", needed)
    q.hints(
        "The moment is largest under the load. A simple span collapses when that reaches $M_p$.",
        rf"Multiply that moment by the load factor, and use $M_p = \sigma_y Z$. {moment_advice(q)}",
    )
    q.solution(
        heading("The moment under the load"),
        equation("M", rf"\frac{{{P:g} \times {a:g} \times {L - a:g}}}{{{L:g}}}", tex(M, q.moment)),
        "One plastic hinge there makes the span fold, so it needs",
        equation("M_p", rf"{margin:g} \times {tex(M)}", tex(margin * M, q.moment)),
        heading("The modulus, and the shape"),
        equation(
            r"Z_\text{needed}",
            rf"\frac{{{small_moment(q, margin * M)}}}{{{stress:tex}}}",
            tex(needed, cube),
        ),
        choice,
    )


@kind("tee-plastic-modulus", topic="05c", level="hard")
def tee_plastic_modulus(q: Deal) -> None:
    """The equal-area axis of a T, and its plastic modulus."""
    b = q.given("b", q.size, SI=(80, 200, 10), US=(3, 8, 0.5))
    t = q.given("t", q.size, SI=[12, 16, 20, 25], US=[0.5, 0.625, 0.75, 1])
    w = q.given("w", q.size, SI=[12, 16, 20], US=[0.5, 0.625, 0.75])
    h = q.given("h", q.size, SI=(100, 200, 10), US=(4, 8, 0.5))
    side = q.pick("flange", ["top", "bottom"])
    section = tee(q.size.symbol, (b, t), (w, h), side)
    q.model = plastic = PlasticBending(section, q.either(250, 36), units=q.units)
    centre, Z = section.centroid.y, section.Zx
    axis = centre + plastic.neutral_axis

    q.say(
        f"A steel T has a flange {b} wide and {t} thick, at the {side} of a web {w} thick and {h} "
        "tall. It is bent about a horizontal axis until it is fully plastic. Find where its "
        "neutral axis then lies, and its plastic modulus."
    )
    q.figure(section, centroid=False, numbers=False)
    y = q.ask("y_p", "the axis's height above the bottom", axis, q.size, sensible=("5 mm", "0.3 m"))
    y.slip("centroid", centre, "This is the centroid. The plastic axis halves the *area*.")
    y.slip("other-face", section.depth - axis, "This is from the top. Measure from the bottom.")
    y.slip("half-depth", section.depth / 2, "This halves the depth. Halve the area instead.")
    part = q.ask("Z", "the plastic modulus", Z, q.size**3, sensible=("4e4 mm^3", "5e5 mm^3"))
    part.slip("elastic", min(section.S_top, section.S_bottom), "This is the elastic modulus, $S$.")
    part.slip(
        "about-centroid",
        2 * section.above(centre).Qx,
        "This measures from the centroid. Cut at the equal-area axis, and measure from there.",
    )
    q.hints(
        "Is the flange more or less than half of the area? That tells you which plate the axis "
        "cuts. Go just far enough into that plate to collect half.",
        "Cut the section into rectangles, so that none of them crosses the axis.",
        r"$Z = \sum Ad$, where $d$ runs from the axis to each rectangle's middle and is never "
        "negative.",
    )
    q.solution(
        f"The working takes a yield stress of {q.stress.show(plastic.yield_stress)} to show the "
        "moments too. Neither answer depends on it.",
        lambda: steps(plastic),
        plastic,
    )


@kind("elastic-core-depth", topic="05c", level="hard", style="backwards")
def elastic_core_depth(q: Deal) -> None:
    """Work back from a moment to the depth that is still elastic, and the radius."""
    b = q.given("b", q.size, SI=(20, 40, 5), US=(0.75, 1.5, 0.25))
    h = q.given("h", q.size, SI=(60, 120, 10), US=(2.5, 5, 0.25))
    stress, E = _yield_stress(q), steel_modulus(q)
    full = stress * b * h**2 / 4 / per_moment(q)
    # Nearer to the plastic moment, honest rounding would move the answers by more than 1%.
    moments = (ceil(7.2 * full - 1e-9) / 10, 0.9 * full, 0.1)
    M = q.given("M", q.moment, SI=moments, US=moments)
    section = shapes.rectangle(b, h, q.size.symbol)
    q.model = plastic = PlasticBending(section, stress, M, E, units=q.units)
    e, to_span = h / 2 * sqrt(3 * (1 - M / full)), q.size.to(q.span)
    radius = e * E / stress * to_span

    q.say(
        f"A press bends a steel bar, {b} wide and {h} deep, with a moment of {M}. The steel is "
        f"elastic-perfectly plastic, with a yield stress of {stress} and "
        f"$E = {q.either('200', '29000')}$ {q.either('GPa', 'ksi')}. Find the full depth of the "
        "core that is still elastic, and the radius of curvature while the moment acts."
    )
    q.figure(section, centroid=False)
    core = q.ask("core", "the depth of the core", 2 * e, q.size, sensible=("25 mm", "120 mm"))
    core.slip("half-core", e, "This is $e$, from the neutral axis. The core reaches both ways.")
    core.slip("yielded-depth", h - 2 * e, "This is the depth that has yielded. What is left?")
    rho = q.ask("rho", "the radius", radius, q.span, sensible=("5 m", "60 m"))
    rho.slip(
        "elastic",
        E * section.Ix / (M * per_moment(q)) * to_span,
        r"$\rho = EI/M$ holds only until first yield. Use the strain at the edge of the core.",
    )
    rho.slip("whole-core", 2 * radius, "The core's edge is only half its depth from the axis.")
    rho.slip(
        "first-yield",
        radius * h / (2 * e),
        "This is the radius at first yield. Now it is the core's edge that is just at yield.",
    )
    q.hints(
        rf"Find $M_p = \sigma_y bh^2/4$, keeping five figures. {moment_advice(q)}",
        r"With a core that reaches $e$ each way, $M = M_p - \sigma_y b e^2/3$. Solve for $e$.",
        r"Plane sections still stay plane. At the core's edge the strain is $e/\rho = \sigma_y/E$.",
    )
    q.solution(
        heading("The plastic moment"),
        equation("M_p", r"\frac{\sigma_y b h^2}{4}", small_moment(q, full), tex(full, q.moment)),
        heading("The core"),
        r"A core that reaches $e$ each way takes $\sigma_y b e^2/3$ off the plastic moment, so",
        equation(
            "e",
            r"\sqrt{\frac{3\,(M_p - M)}{\sigma_y b}}",
            rf"\sqrt{{\frac{{3 \times {tex((full - M) * per_moment(q))}}}"
            rf"{{{stress:g} \times {b:g}}}}}",
            tex(e, q.size),
        ),
        f"Its full depth is $2e = {tex(2 * e, q.size)}$.",
        heading("The radius"),
        r"The core's edge is just at the yield strain, so $e/\rho = \sigma_y/E$.",
        equation(
            r"\rho", r"\frac{eE}{\sigma_y}", tex(radius / to_span, q.size), tex(radius, q.span)
        ),
        plastic,
    )
