"""Lesson 08: deflection, and the beams that statics alone cannot solve."""

from beamkit.mechanics.beam import Beam
from beamkit.mechanics.loads import DistributedLoad, PointLoad
from beamkit.mechanics.shapes import rectangle
from beamkit.mechanics.supports import Fixed, Pin, Roller, Support
from beamkit.problems import Deal, kind, picture
from beamkit.problems.bank._mistakes import ask_for_the_line, numbered
from beamkit.problems.bank._units import base_units, in_base_units, stated_steel, steel_modulus
from beamkit.working.page import equation, factor, heading, tex

# Each standard case's largest deflection is top × (P or wL) × L³ / (bottom × EI).
_CASES = {
    ("cantilever", "point"): (1, 3, r"\frac{PL^3}{3EI}"),
    ("cantilever", "uniform"): (1, 8, r"\frac{wL^4}{8EI}"),
    ("simple span", "point"): (1, 48, r"\frac{PL^3}{48EI}"),
    ("simple span", "uniform"): (5, 384, r"\frac{5wL^4}{384EI}"),
}
_SMALL = ("1 mm", "70 mm")


def _standard(q: Deal, held: str, loading: str, L: float, load: float) -> Beam:
    supports: list[Support] = [Fixed(0)] if held == "cantilever" else [Pin(0), Roller(L)]
    point = PointLoad(load, at=L if held == "cantilever" else L / 2)
    return Beam(L, supports, point if loading == "point" else DistributedLoad(load), units=q.units)


@kind("deflection-scaling", topic="08", level="easy", style="predict")
def deflection_scaling(q: Deal) -> None:
    """What doubling one thing does to a beam's deflection, with no calculation."""
    held = q.pick("held", ["cantilever", "simple span"])
    loading = q.pick("loading", ["point", "uniform"])
    change = q.pick("change", ["length", "depth", "width", "length and depth", "strength"])
    power = 3 if loading == "point" else 4
    inertia = "For a rectangle $I = bh^3/12$."
    doubled, right, why = {
        "length": ("is twice as long", 2**power, f"It goes as $L^{power}$."),
        "depth": ("is twice as deep", 1 / 8, f"{inertia} So $I$ is 8 times as large."),
        "width": ("is twice as wide", 1 / 2, f"{inertia} So $I$ is twice as large."),
        "length and depth": (
            "is twice as long and twice as deep",
            2**power / 8,
            f"{inertia} So $L^{power}$ is {2**power} times as large, and $I$ is 8 times.",
        ),
        "strength": (
            "is of a steel with twice the yield stress",
            1,
            "The yield stress does not appear, and all structural steels have much the same $E$.",
        ),
    }[change]
    load = "point load" if loading == "point" else "load per length"
    q.say(
        f"This {held} is a steel bar of rectangular section. A second bar {doubled}, but is "
        f"otherwise alike, with the same supports and the same {load}. Neither yields, and their "
        "own weight is negligible. How does the second bar's largest deflection compare?"
    )
    q.figure(
        _standard(q, held, loading, 2, 1),
        diagrams=[],
        reactions=False,
        load_labels=["P" if loading == "point" else "w"],
        dimension_labels={(0, 2): "L"}
        | ({(0, 1): "L/2", (1, 2): "L/2"} if (held, loading) == ("simple span", "point") else {}),
    )
    reply = {
        "length": "The moment grows with length, and integrating twice brings in $L$ twice more.",
        "depth": "Deflection goes as $1/I$. What power of the depth is in $I$?",
        "width": "Deflection goes as $1/I$. What power of the width is in $I$?",
        "length and depth": "Find the factor for the length, then for the depth, and multiply.",
        "strength": "Strength and stiffness are different things. Which of them is in $EI$?",
    }[change]
    names = {1 / 8: "an eighth", 1 / 4: "a quarter", 1 / 2: "half", 1: "the same", 2: "twice"}
    names |= {4: "four times", 8: "eight times", 16: "sixteen times"}
    options = dict.fromkeys(names.values(), reply)
    q.choose("ratio", "the second against the first", names[right], options, shuffle=False)
    q.hints(
        "Write down the standard formula for this case. Its numerical factor does not matter.",
        "Put $bh^3/12$ in place of $I$. Which symbols change, and what power is each raised to?",
    )
    q.solution(f"The largest deflection is $\\delta = {_CASES[held, loading][2]}$. {why}")


@kind("standard-case-deflection", topic="08", level="easy")
def standard_case_deflection(q: Deal) -> None:
    """The largest deflection of a steel beam, from the standard cases."""
    held = q.pick("held", ["cantilever", "simple span"])
    loading = q.pick("loading", ["point", "uniform"])
    short = held == "cantilever"
    L = q.given(
        "L", q.span, *(((2, 3.5, 0.25), (6, 11, 0.5)) if short else ((5, 8, 0.5), (16, 26, 1)))
    )
    if loading == "point":
        load = q.given("load", q.force, SI=(6, 30, 1), US=(1.5, 7, 0.25))
    else:
        load = q.given("load", q.load, SI=(3, 12, 0.5), US=(0.2, 0.8, 0.05))
    I = q.given("I", q.size**4, SI=(30e6, 90e6, 5e6), US=(70, 220, 10))
    E = steel_modulus(q)
    beam = _standard(q, held, loading, L, load)
    length, size = in_base_units(q, L), in_base_units(q, load)
    total = size * (length if loading == "uniform" else 1)
    drop = {case: a * total * length**3 / (b * E * I) for case, (a, b, _) in _CASES.items()}
    delta = drop[held, loading]
    q.require(1 / 1200 < delta / length < 1 / 200, "the beam would be too stiff or too limp")

    where = "at its tip" if short else "at midspan"
    q.say(
        f"A steel {held} is {L} long, with $I = {I:tex}$ and {stated_steel(q)}. "
        f"It carries {load} "
        f"{where if loading == 'point' else 'along its whole length'}. How far does this load "
        f"deflect it {where}?"
    )
    q.figure(beam, diagrams=[], reactions=False)
    answer = q.ask("delta", "the deflection", delta, q.deflection, magnitude=True, sensible=_SMALL)
    answer.slip(
        "other-load",
        drop[held, "uniform" if loading == "point" else "point"],
        "The same total load gives this if it is "
        + ("spread out. Here it is at one point." if loading == "point" else "all at one point."),
    )
    answer.slip(
        "other-supports",
        drop["simple span" if short else "cantilever", loading],
        "That formula is for a beam with different supports. Look at how this one is held.",
    )
    if loading == "uniform":
        answer.slip(
            "length-cubed", delta / L, "With a load per length, $L$ is raised to the fourth power."
        )
    q.hints(
        "Find the standard case with the same supports and the same kind of load.",
        f"Convert everything to {base_units(q)} before you substitute.",
    )
    top, bottom, formula = _CASES[held, loading]
    numbers = [*(["5"] * (top > 1)), tex(size), f"{tex(length)}^{4 if loading == 'uniform' else 3}"]
    above = r" \times ".join(numbers)
    q.solution(
        f"Work in {base_units(q)}.",
        equation(
            r"\delta",
            formula,
            rf"\frac{{{above}}}{{{bottom} \times {factor(E)} \times {factor(I)}}}",
            tex(delta, q.deflection),
        ),
        lambda: picture(beam.replace(EI=E * I * q.either(1e-9, 1)), diagrams=["deflection"]),
    )


@kind("integration-find-the-mistake", topic="08", level="medium", style="mistake")
def integration_find_the_mistake(q: Deal) -> None:
    """Find the wrong line in a double integration for a simple span."""
    L = q.given("L", q.span, SI=(5, 9, 1), US=(16, 28, 2))
    x = q.given("x", q.span, SI=(2, L - 2, 1), US=(6, L - 6, 2))
    w = q.given("w", q.load, SI=[3, 4.8, 6, 7.2, 9, 12], US=[0.24, 0.36, 0.48, 0.6, 0.72])
    EI = q.given("EI", q.either(q.EI.symbol, "kip·ft²"), SI=(6e3, 40e3, 2e3), US=(15e3, 95e3, 5e3))
    mistake = q.pick("mistake", ["half-dropped", "integration", "level-at-pin", "x-dropped"])
    q.require(1 / 1500 < 5 * w * L**3 / (384 * EI) < 1 / 250, "the sag would not be realistic")
    R, scale = w * L / 2, q.span.to(q.deflection)

    def working(slip: str) -> tuple[list[str], float]:
        curve = w if slip == "half-dropped" else w / 2
        a, b = (R / 2, curve / 3) if slip == "integration" else (R / 6, curve / 12)
        C = 0 if slip == "level-at-pin" else round(b * L**3 - a * L**2, 9) + 0.0
        last = C if slip == "x-dropped" else C * x
        v = (a * x**3 - b * x**4 + last) / EI
        second = "$v' = 0$ at $x = 0$" if slip == "level-at-pin" else f"$v = 0$ at $x = {L:g}$"
        return [
            f"From the part left of a cut, $EI\\,v'' = M = {tex(R)}x - {tex(curve)}x^2$",
            f"Integrating twice, $EI\\,v = {tex(a)}x^3 - {tex(b)}x^4 + C_1 x + C_2$",
            f"$v = 0$ at $x = 0$ gives $C_2 = 0$, and {second} gives $C_1 = {tex(C)}$",
            f"At C, $v = ({tex(a * x**3)} - {tex(b * x**4)} {'-' if last < 0 else '+'} "
            f"{tex(abs(last))}) / {EI:g} = {tex(v, q.span)}$",
        ], v * scale

    replies = {
        "half-dropped": "Line 1 is sound: $R_A x$, less the load $wx$ times its arm $x/2$.",
        "integration": "Line 2 follows from line 1. Differentiate it twice to see.",
        "level-at-pin": "Line 3 is sound: the beam cannot move up or down at either support.",
        "x-dropped": "Line 4 follows from the lines above it.",
    }
    faults = {
        "half-dropped": "The load $wx$ acts $x/2$ from the cut, so its moment is $wx^2/2$.",
        "integration": "Each of the two integrations divides by the new power of $x$.",
        "level-at-pin": "A pin lets the beam turn, so the slope there is not zero.",
        "x-dropped": "The last term is $C_1 x$, and its $x$ was left out.",
    }
    q.say(
        f"A simple span of {L} carries {w}, and has $EI = {EI:tex}$. A student finds the "
        f"deflection $v$ at C, {x} from A, taking up as positive and working in "
        f"{q.force.symbol} and {q.span.symbol}. One line has a mistake."
    )
    beam = _standard(q, "simple span", "uniform", L, w)
    q.figure(beam, diagrams=[], reactions=False, points={"C": x})
    q.say(numbered(working(mistake)[0]))
    ask_for_the_line(q, mistake, replies)
    lines, right = working("")
    v = q.ask("v", "the true deflection at C, up positive", right, q.deflection, sensible=_SMALL)
    v.slip(mistake, working(mistake)[1], "This is the student's answer. Mend the line, and go on.")
    v.slip("sign", -right, "The size is right. Up is positive: which way does C move?")
    q.hints(
        "Test line 1 at the right support, where $M$ must be zero.",
        "Test line 2 by differentiating it twice.",
        "What does a pin or a roller prevent, and what does it allow?",
    )
    q.solution(f"{faults[mistake]} The working should read:", numbered(lines))


@kind("longest-joist-span", topic="08", level="medium", style="backwards")
def longest_joist_span(q: Deal) -> None:
    """The longest span of a timber joist whose deflection is limited."""
    b = q.given("b", q.size, SI=[38, 47, 63, 75], US=[1.5, 2.5, 3.5])
    h = q.given("h", q.size, SI=(150, 250, 25), US=[5.5, 7.25, 9.25, 11.25])
    E = q.given("E", q.stress, SI=(8000, 12000, 1000), US=(1200, 1800, 100))
    w = q.given("w", q.load, SI=(0.6, 1.5, 0.1), US=(0.04, 0.1, 0.01))
    n = q.pick("n", [240, 300, 360])
    I, load, scale = b * h**3 / 12, in_base_units(q, w), q.size.to(q.span)
    L = (384 * E * I / (5 * n * load)) ** (1 / 3)

    q.say(
        f"A timber floor joist is {b} wide and {h} deep, with $E = {E:tex}$. It is simply "
        f"supported, and must not deflect more than $L/{n}$ under a uniform load of {w}. What is "
        "the longest span $L$ that meets this limit?"
    )
    q.figure(rectangle(b, h, unit=q.size.symbol), centroid=False)
    span = q.ask("L", "the longest span", L * scale, q.span, sensible=("1.8 m", "10 m"))
    for slip, ratio, reply in (
        ("flat", (b / h) ** 2, "This is for the joist laid flat. In $I$, the depth is cubed."),
        ("five-dropped", 5, "Check the formula: there is a 5 above the line."),
        ("about-base", 4, "$bh^3/3$ is about the base. The joist bends about its centroid."),
    ):
        span.slip(slip, L * scale * ratio ** (1 / 3), reply)
    q.hints(
        f"Set the standard deflection of a uniformly loaded simple span equal to $L/{n}$.",
        "One $L$ cancels, which leaves $L^3$.",
        f"Work in {base_units(q)}, and convert the span at the end.",
    )
    q.solution(
        f"Work in {base_units(q)}.",
        equation(
            "I", r"\frac{bh^3}{12}", rf"\frac{{{b:g} \times {h:g}^3}}{{12}}", tex(I, q.size**4)
        ),
        f"At the limit $5wL^4/(384EI) = L/{n}$. Cancel one $L$:",
        equation(
            "L",
            rf"\sqrt[3]{{\frac{{384EI}}{{5 \times {n}\,w}}}}",
            rf"\sqrt[3]{{\frac{{384 \times {E:g} \times {factor(I)}}}"
            rf"{{5 \times {n} \times {tex(load)}}}}}",
            tex(L, q.size),
        ),
        "A designer would also check the joist's stresses at this span.",
    )


@kind("propped-cantilever-point-load", topic="08", level="hard")
def propped_cantilever_point_load(q: Deal) -> None:
    """The prop force and wall moment of a propped cantilever under a point load."""
    L = q.given("L", q.span, SI=(4, 8, 0.5), US=(12, 26, 1))
    a = q.given("a", q.span, SI=(1.5, L - 1, 0.5), US=(5, L - 3, 1))
    P = q.given("P", q.force, SI=(10, 60, 2), US=(2, 14, 0.5))
    beam = Beam(L, [Fixed(0), Roller(L)], [PointLoad(P, at=a)], units=q.units)
    R, M = beam.reactions[1].force, beam.moment(0)
    under, beyond = P * a**3 / 3, P * a**2 * (L - a) / 2

    q.say(
        f"A uniform beam is built into a wall at A and rests on a rigid prop at B, {L} away. It "
        f"carries {P} at {a} from the wall. Find the prop's upward force, and the bending moment "
        "at the wall, taking sagging as positive."
    )
    q.figure(beam, diagrams=[], reactions=False)
    prop = q.ask("R_B", "the prop's force", R, q.force, sensible=("0.3 kN", "60 kN"))
    prop.slip(
        "simple-span", P * a / L, "This treats A as a pin. The wall also stops the beam turning."
    )
    prop.slip(
        "slope-left-out",
        3 * under / L**3,
        "With no prop, B drops further than the load does: the beam beyond the load slopes down.",
    )
    if not 0.45 < a / L < 0.55:
        prop.slip("midspan", 5 * P / 16, "$5P/16$ holds only for a load at midspan.")
    wall = q.ask("M_wall", "the moment at the wall", M, q.moment, sensible=("3 kN·m", "100 kN·m"))
    wall.slip("no-prop", -P * a, "This is the moment with no prop. $R_B$ has a lever arm too.")
    wall.slip("sign", -M, "The size is right. Does the beam sag at the wall, or hog?")
    q.hints(
        "Take the prop away. How far does B drop? Keep $EI$ as a symbol.",
        "The beam bends only between the wall and the load. Beyond the load it is straight.",
        "Find the force at B that would lift a cantilever's tip by the same distance.",
        "With $R_B$ known, cut at the wall and keep the part on the right.",
    )
    q.solution(
        heading("Take the prop away"),
        f"B drops as far as the load does, plus the slope there times the rest of the length. In "
        f"{q.force.symbol} and {q.span.symbol}:",
        equation(
            r"EI\,\delta",
            r"\frac{Pa^3}{3} + \frac{Pa^2}{2}(L - a)",
            f"{tex(under)} + {tex(beyond)}",
            tex(under + beyond),
        ),
        heading("Push B back up"),
        r"The prop alone would lift B by $R_B L^3/(3EI)$, and that must equal $\delta$.",
        equation("R_B", rf"\frac{{3 \times {factor(under + beyond)}}}{{{L:g}^3}}", tex(R, q.force)),
        heading("Cut at the wall"),
        equation(
            r"M_\text{wall}",
            "R_B L - Pa",
            rf"{tex(R)} \times {L:g} - {P:g} \times {a:g}",
            tex(M, q.moment),
        ),
        beam,
    )


@kind("unequal-two-spans", topic="08", level="hard")
def unequal_two_spans(q: Deal) -> None:
    """The middle reaction and moment of a beam that is continuous over two unequal spans."""
    a = q.given("a", q.span, SI=(3, 6, 0.5), US=(10, 20, 1))
    b = q.given("b", q.span, SI=(a + 1, 2 * a, 0.5), US=(a + 3, 2 * a, 1))
    w = q.given("w", q.load, SI=(4, 24, 1), US=(0.3, 1.6, 0.1))
    L = a + b
    beam = Beam(L, [Pin(0), Roller(a), Roller(L)], [DistributedLoad(w)], units=q.units)
    A, B, _ = (reaction.force for reaction in beam.reactions)
    M, sag, lift = beam.moment(a), w * a * (L**3 - 2 * L * a**2 + a**3) / 24, (a * b) ** 2 / (3 * L)

    q.say(
        f"One uniform beam runs over three level supports, with spans of {a} and {b}. It carries "
        f"{w} throughout. Find the reaction at B, and the moment there, with sagging positive."
    )
    q.figure(beam, diagrams=[], reactions="symbols")
    q.say(
        "On a simple span $L$, a uniform load lowers the point $a$ from one end and $b$ from the "
        "other by $wa(L^3 - 2La^2 + a^3)/(24EI)$. A force $P$ there moves it by $Pa^2b^2/(3EIL)$."
    )
    R = q.ask("R_B", "the reaction at B", B, q.force, sensible=("15 kN", "320 kN"))
    R.slip("separate-spans", w * L / 2, "This is for two separate beams. One beam bends over B.")
    R.slip("equal-shares", w * L / 3, "The supports do not share equally. Use the deflection at B.")
    over = q.ask("M_B", "the bending moment at B", M, q.moment, sensible=("5 kN·m", "350 kN·m"))
    over.slip("one-span", -w * b**2 / 8, "$wL^2/8$ holds at B only when the spans are equal.")
    over.slip("sign", -M, "The size is right. Does a beam sag over a support, or hog?")
    q.hints(
        f"Take B away, which leaves one simple span of {q.span.show(L)}. How far does B drop?",
        "Find the upward force at B that would lift it by the same distance. $EI$ cancels.",
        "Moments about C now give $R_A$. Then cut at B and keep the left part.",
    )
    q.solution(
        heading("Take B away, then push it back up"),
        f"With $L = {tex(L, q.span)}$, the load lowers B by ${tex(sag)}/EI$, and $R_B$ lifts it by "
        f"${tex(lift)}\\,R_B/EI$. These must be equal.",
        equation("R_B", rf"\frac{{{tex(sag)}}}{{{tex(lift)}}}", tex(B, q.force)),
        heading("Moments about C"),
        equation("R_A", r"\frac{wL}{2} - \frac{R_B\,b}{L}", tex(A, q.force)),
        heading("Cut at B"),
        equation("M_B", r"R_A a - \frac{wa^2}{2}", tex(M, q.moment)),
        beam,
    )
