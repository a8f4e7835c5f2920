"""Lesson 04b: the relations between load, shear and moment. Its sketches are in sketches.py."""

import math

from beamkit.mechanics.beam import Beam
from beamkit.mechanics.loads import Couple, DistributedLoad, Load, PointLoad
from beamkit.mechanics.supports import Fixed, Pin, Roller
from beamkit.problems import Deal, kind
from beamkit.problems.bank._mistakes import ask_for_the_line, numbered
from beamkit.working import steps
from beamkit.working.page import equation, heading, tex


@kind("diagram-shapes", topic="04b", level="easy", style="predict")
def diagram_shapes(q: Deal) -> None:
    """The shapes of the shear and moment diagrams along one stretch, with no calculation."""
    L = q.given("L", q.span, SI=[6, 9], US=[18, 24, 30])
    w = q.given("w", q.load, SI=(4, 12, 2), US=(0.4, 1, 0.2))
    pattern = q.pick("pattern", ["between-loads", "bare", "uniform", "uplift", "triangular"])
    C, D = L / 3, 2 * L / 3
    cases: dict[str, tuple[list[Load], str, str, str]] = {
        "between-loads": (
            [PointLoad(w * C, at=C), PointLoad(w * C, at=D)],
            "zero",
            "flat",
            "Each reaction equals one load, so $V$ drops to zero at C and $M$ stays level.",
        ),
        "bare": (
            [DistributedLoad(w, end=C)],
            "flat",
            "sloped",
            "With no load here, $V$ is level, at $-R_B$. A constant slope makes $M$ straight.",
        ),
        "uniform": (
            [DistributedLoad(w, start=C, end=D)],
            "falling",
            "arch",
            "The load makes $V$ fall at a steady rate. So the slope of $M$ falls steadily too.",
        ),
        "uplift": (
            [DistributedLoad(-w, start=C, end=D)],
            "rising",
            "bowl",
            "An upward load makes $V$ rise steadily. So the slope of $M$ rises steadily too.",
        ),
        "triangular": (
            [DistributedLoad(0, start=C, end=D, w_end=w)],
            "curved",
            "arch",
            "The load grows, so $V$ falls ever faster. The slope of $M$ keeps falling with it.",
        ),
    }
    loads, V, M, why = cases[pattern]
    beam = Beam(L, [Pin(0), Roller(L)], loads, units=q.units)

    q.say(
        "Without calculating, say what shape each diagram has **between C and D**. Positive "
        "values are drawn upward, and sagging is positive."
    )
    q.figure(beam, diagrams=[], reactions=False, points={"C": C, "D": D})
    shears = {
        "zero": ("zero all along", "That needs no load here, and no net force left of C."),
        "flat": ("level, but not zero", "That needs no load here, and a net force left of C."),
        "falling": ("straight, falling to the right", "That needs a uniform downward load here."),
        "rising": ("straight, rising to the right", "That needs a uniform upward load here."),
        "curved": ("curved", "$V$ curves only where the load per length is changing."),
    }
    q.choose("V", "the shear diagram", V, shears, shuffle=False)
    moments = {
        "flat": ("level", "$M$ is level only where $V$ is zero."),
        "sloped": ("straight and sloping", "That needs $V$ to be constant, and not zero."),
        "arch": ("curved like an arch", "That needs $V$, the slope of $M$, to be falling."),
        "bowl": ("curved like a bowl", "That needs $V$, the slope of $M$, to be rising."),
    }
    q.choose("M", "the moment diagram", M, moments, shuffle=False)
    q.hints(
        "The slope of $V$ is $-w$. What is the load per length between C and D?",
        "The slope of $M$ is $V$. Is that zero, constant, falling or rising?",
    )
    q.solution(why, beam)


@kind("moment-from-shear-diagram", topic="04b", level="easy")
def moment_from_shear_diagram(q: Deal) -> None:
    """Moments from the areas of a given shear diagram."""
    L = q.given("L", q.span, SI=(6, 12, 1), US=(18, 36, 2))
    a = q.given("a", q.span, SI=(1, L / 2, 0.5), US=(4, L / 2, 1))
    w = q.given("w", q.load, SI=(2, 20, 1), US=(0.2, 1.4, 0.1))
    beam = Beam(L, [Pin(0), Roller(L)], [DistributedLoad(w, start=a)], units=q.units)
    R, peak = beam.reactions[0].force, beam.moment.max
    d = peak.at - a

    q.say(
        f"This is the shear diagram of a simple span of {L}. No couples act on it. Find the "
        f"moment at $x = {a:tex}$ and the largest moment. Sagging is positive."
    )
    q.figure(beam, diagram="shear")
    sensible = "2 kN·m", "400 kN·m"
    first = q.ask("M_1", f"the moment at $x = {a:tex}$", R * a, q.moment, sensible=sensible)
    first.slip("halved", R * a / 2, "Up to here the area is a rectangle, so there is no half.")
    M = q.ask("M_max", "the largest moment", peak.value, q.moment, sensible=sensible)
    M.slip("half-dropped", R * (a + d), "The sloping part is a triangle: half base times height.")
    M.slip(
        "start-left-out", R * d / 2, "This is only the *change* in $M$. Add what it starts from."
    )
    q.hints(
        "$M$ is zero at the left support, and changes by the area under $V$.",
        "$M$ climbs for as long as $V$ is positive. That area is a rectangle and a triangle.",
    )
    q.solution(
        heading("The rectangle, starting from zero at the support"),
        equation("M_1", rf"{tex(R)} \times {a:g}", tex(R * a, q.moment)),
        heading("The triangle, as far as the point of zero shear"),
        equation(
            r"M_\text{max}",
            rf"{tex(R * a)} + \tfrac12 \times ({tex(peak.at)} - {a:g}) \times {tex(R)}",
            tex(peak.value, q.moment),
        ),
        "The negative triangle has the same area as these two, and brings $M$ back to zero.",
        beam,
    )


@kind("couple-on-a-span", topic="04b", level="medium")
def couple_on_a_span(q: Deal) -> None:
    """The shear and moment either side of an applied couple."""
    L = q.given("L", q.span, SI=(4, 10, 0.5), US=(12, 32, 1))
    a = q.given("a", q.span, SI=(1, L - 1, 0.5), US=(3, L - 3, 1))
    size = q.given("couple", q.moment, SI=(6, 60, 2), US=(5, 45, 1))
    turn = q.pick("turn", ["clockwise", "anticlockwise"])
    q.require(2 * a != L, "the moments either side would be the same size")
    C = size if turn == "anticlockwise" else -size
    beam = Beam(L, [Pin(0), Roller(L)], [Couple(C, at=a)], units=q.units)
    V, left, right = beam.shear(a), beam.moment(a, side="left"), beam.moment(a)

    q.say(
        f"A bracket applies a couple of {size}, {turn}, to a beam that spans {L}. It acts {a} from "
        "A. Either support can hold the beam down as well as up.",
        "$V$ is the net upward force left of a cut, and sagging is positive.",
    )
    q.figure(beam, diagrams=[], reactions="symbols")
    shear = q.ask(
        "V", "the shear just right of the couple", V, q.force, sensible=("0.5 kN", "20 kN")
    )
    shear.slip("couple-in-shear", V - C, "A couple has no net force, so it makes no jump in $V$.")
    shear.slip("no-reactions", 0, "The couple would spin the beam. The reactions must stop it.")
    sensible = "0.5 kN·m", "60 kN·m"
    q.ask("M_left", "the moment just left of it", left, q.moment, sensible=sensible).slip(
        "wrong-side", right, "This is the moment just right of the couple."
    )
    M = q.ask("M_right", "the moment just right of it", right, q.moment, sensible=sensible)
    M.slip("jump-missed", left, "This has no jump. $M$ jumps at a couple, by the couple's size.")
    M.slip(
        "jump-reversed",
        left + C,
        "The jump goes the other way. Going right, $M$ steps up at a clockwise couple and down at "
        "an anticlockwise one.",
    )
    q.hints(
        "The two reactions are equal and opposite, and make a couple that cancels the applied one.",
        "No force acts between the supports. The area under $V$ gives $M$ up to the couple.",
        "Make the jump, then check that the rest of the area brings $M$ to zero at B.",
    )
    q.solution(lambda: steps(beam, method="areas"), beam)


@kind("loads-from-moment-diagram", topic="04b", level="medium", style="backwards")
def loads_from_moment_diagram(q: Deal) -> None:
    """The point loads that produce a given moment diagram."""
    a, b, c = (q.given(name, q.span, SI=(1.5, 4, 0.5), US=(4, 12, 1)) for name in "abc")
    M1, M2 = (q.given(name, q.moment, SI=(24, 96, 6), US=(20, 72, 4)) for name in ("M1", "M2"))
    V1, V2, V3 = M1 / a, (M2 - M1) / b, -M2 / c
    q.require(min(V1 - V2, V2 - V3) > 0.25 * max(V1, -V3), "one kink would be hard to see")
    L = a + b + c
    loads = [PointLoad(V1 - V2, at=a), PointLoad(V2 - V3, at=a + b)]
    beam = Beam(L, [Pin(0), Roller(L)], loads, units=q.units)

    q.say(
        "This is the moment diagram of a simple span that carries two point loads. Sagging is "
        "positive. Find the loads, taking downward as positive."
    )
    q.figure(beam, diagram="moment")
    for name, x, before, after, outer in (("P_1", a, V1, V2, V1), ("P_2", a + b, V2, V3, -V3)):
        prompt = f"the load at $x = {tex(x, q.span)}$"
        P = q.ask(name, prompt, before - after, q.force, sensible=("1 kN", "130 kN"))
        P.slip("reaction", outer, "This is a reaction. A load is the *change* in slope at a kink.")
        P.slip(
            "middle-slope-reversed",
            2 * outer - (before - after),
            "Check the sign of the middle slope. It is positive if $M$ rises to the right.",
        )
    q.hints(
        "The shear is the slope of the moment diagram. Find rise over run for each straight piece.",
        "Draw the shear diagram from those three values. It drops at each load, by that load.",
    )
    q.solution(
        heading("The shear is the slope of each piece"),
        equation("V_1", rf"\frac{{{M1:g} - 0}}{{{a:g}}}", tex(V1, q.force)),
        equation("V_2", rf"\frac{{{M2:g} - {M1:g}}}{{{b:g}}}", tex(V2, q.force)),
        equation("V_3", rf"\frac{{0 - {M2:g}}}{{{c:g}}}", tex(V3, q.force)),
        heading("Each load is a drop in the shear"),
        equation("P_1", "V_1 - V_2", tex(V1 - V2, q.force)),
        equation("P_2", "V_2 - V_3", tex(V2 - V3, q.force)),
        beam,
    )


@kind("areas-find-the-mistake", topic="04b", level="medium", style="mistake")
def areas_find_the_mistake(q: Deal) -> None:
    """Find the wrong line in a cantilever's working by areas."""
    a = q.given("a", q.span, SI=(1, 2.5, 0.5), US=(3, 8, 1))
    b = q.given("b", q.span, SI=(1.5, 3, 0.5), US=(4, 9, 1))
    P = q.given("P", q.force, SI=(2, 15, 1), US=(1, 4, 0.5))
    w = q.given("w", q.load, SI=(2, 12, 1), US=(0.2, 0.8, 0.1))
    mistake = q.pick("mistake", ["halved", "shear-rises", "half-dropped", "start-left-out"])
    L = a + b
    beam = Beam(L, [Fixed(L)], [PointLoad(P, at=0), DistributedLoad(w, start=a)], units=q.units)

    def working(slip: str) -> tuple[list[str], float]:
        half, share = (r"\tfrac12 \times", 0.5) if slip == "halved" else ("", 1)
        sign, way = ("+", 1) if slip == "shear-rises" else ("-", -1)
        mean, part = ("", 1) if slip == "half-dropped" else (r"\tfrac12", 0.5)
        M_C, V = -share * P * a, -P + way * w * b
        area, start = part * (V - P) * b, 0 if slip == "start-left-out" else M_C
        return [
            rf"Moment at C: ${half}(-{P:g}) \times {a:g} = {tex(M_C, q.moment)}$",
            rf"Shear at the wall: $-{P:g} {sign} {w:g} \times {b:g} = {tex(V, q.force)}$",
            "Area under $V$ from C to the wall: "
            rf"${mean}(-{P:g} {V:+g}) \times {b:g} = {tex(area, q.moment)}$",
            f"Moment at the wall: ${tex(start)} {area:+g} = {tex(start + area, q.moment)}$",
        ], start + area

    replies = {
        "halved": "Line 1 is sound: $V$ is level from the tip to C, so its area is a rectangle.",
        "shear-rises": "Line 2 is sound: going right, a downward load makes $V$ fall.",
        "half-dropped": "Line 3 follows from line 2: a trapezoid is mean height times length.",
        "start-left-out": "Line 4 follows from those above: the moment at C, plus the area since.",
    }
    faults = {
        "halved": "From the tip to C the area under $V$ is a rectangle, not a triangle.",
        "shear-rises": "Going right, a downward load makes $V$ fall, not rise.",
        "half-dropped": "A trapezoid's area is the *mean* of its two heights, times its length.",
        "start-left-out": "An area gives the *change* in $M$, so add the moment at C.",
    }
    q.say(
        "A student finds the moment at the wall by areas, working from the free end. $V$ is the "
        "net upward force left of a cut, and sagging is positive. One line has a mistake."
    )
    q.figure(beam, diagrams=[], reactions=False, points={"C": a})
    q.say(numbered(working(mistake)[0]))
    ask_for_the_line(q, mistake, replies)
    sensible = "5 kN·m", "150 kN·m"
    M = q.ask("M", "the true moment at the wall", beam.moment(L), q.moment, sensible=sensible)
    M.slip(mistake, working(mistake)[1], "This is the student's answer. Mend the line, and go on.")
    q.hints(
        "Sketch the shear diagram yourself, and name the shape of each area under it.",
        "Check the end result another way: take moments about the wall.",
    )
    q.solution(f"{faults[mistake]} The working should read:", numbered(working("")[0]), beam)


@kind("triangular-load-peak", topic="04b", level="hard")
def triangular_load_peak(q: Deal) -> None:
    """Where the moment peaks under a triangular load, and its value."""
    L = q.given("L", q.span, SI=(3, 10, 0.5), US=(10, 32, 1))
    w = q.given("w", q.load, SI=(4, 30, 1), US=(0.3, 2, 0.1))
    deep = q.pick("deep", ["A", "B"])
    load = DistributedLoad(w, w_end=0) if deep == "A" else DistributedLoad(0, w_end=w)
    beam = Beam(L, [Pin(0), Roller(L)], [load], units=q.units)
    thin, peak = "B" if deep == "A" else "A", beam.moment.max
    R, s = w * L / 6, L / math.sqrt(3)

    q.say(
        f"Drifted snow loads a roof beam of span {L}. The load grows steadily from nothing at "
        f"{thin} to {w} at {deep}. Find the largest sagging moment, and where it acts."
    )
    q.figure(beam, diagrams=[], reactions="symbols")
    x = q.ask("x", "its distance from A", peak.at, q.span, sensible=("1 m", "6 m"))
    x.slip("midspan", L / 2, "The load is not symmetric, so $V$ is not zero at midspan.")
    x.slip("from-other-end", L - peak.at, "This is the distance from B.")
    x.slip(
        "at-resultant",
        L / 3 if deep == "A" else 2 * L / 3,
        "The resultant acts here, but the moment peaks where $V = 0$.",
    )
    M = q.ask("M", "the moment", peak.value, q.moment, sensible=("2 kN·m", "200 kN·m"))
    M.slip("uniform", w * L**2 / 8, "$wL^2/8$ is for a uniform load, and this is a triangle.")
    M.slip("straight-shear", R * s / 2, "$V$ is a parabola here, so its area is not a triangle's.")
    M.slip(
        "resultant-as-point-load",
        w * L**2 / 9,
        "The resultant serves for the reactions only. At a cut, use the load on your part.",
    )
    q.hints(
        f"The whole load is the triangle's area, and acts a third of the span from {deep}.",
        f"Work from {thin}. Over a distance $s$ the load is a smaller triangle, of height $ws/L$.",
        f"$V = 0$ where that triangle's area equals $R_{thin}$.",
    )
    q.solution(
        f"The load totals $wL/2$ and acts $L/3$ from {deep}, so {thin} takes a third of it.",
        equation(f"R_{thin}", r"\frac{wL}{6}", tex(R, q.force)),
        f"Within $s$ of {thin} the load is $ws^2/(2L)$. At $V = 0$ this equals $R_{thin}$, so",
        equation("s", r"\frac{L}{\sqrt{3}}", tex(s, q.span)),
        f"There $V$ is a parabola, level at {thin}, which fills two thirds of its rectangle:",
        equation(
            "M",
            rf"\tfrac23 R_{thin} s",
            rf"\tfrac23 \times {tex(R)} \times {tex(s)}",
            tex(peak.value, q.moment),
        ),
        beam,
    )


@kind("hinged-beam-moments", topic="04b", level="hard")
def hinged_beam_moments(q: Deal) -> None:
    """The hogging and sagging peaks of a beam with a hinge."""
    a = q.given("a", q.span, SI=(1, 3, 0.5), US=(4, 10, 1))
    b = q.given("b", q.span, SI=(4, 9, 0.5), US=(12, 28, 1))
    w = q.given("w", q.load, SI=(2, 20, 1), US=(0.2, 1.4, 0.1))
    L = a + b
    beam = Beam(L, [Fixed(0), Roller(L)], [DistributedLoad(w)], hinges=[a], units=q.units)
    hung, wall, peak = w * b / 2, beam.moment(0), beam.moment.max.value

    q.say(
        f"A beam is built into a wall at A. It has a hinge {a} from the wall, and a roller at B, "
        f"{b} further on. It carries {w} throughout. Find the moments below, with sagging positive."
    )
    q.figure(beam, diagrams=[], reactions=False)
    M = q.ask("M_wall", "the moment at the wall", wall, q.moment, sensible=("4 kN·m", "400 kN·m"))
    M.slip("hinge-shear-missed", -w * a**2 / 2, "A hinge passes no moment, but it does pass shear.")
    M.slip("own-load-missed", -hung * a, "Add the load that lies between the wall and the hinge.")
    M.slip("half-dropped", -hung * a - w * a**2, "A uniform load acts at the middle of its length.")
    M = q.ask(
        "M_span", "the largest sagging moment", peak, q.moment, sensible=("3 kN·m", "220 kN·m")
    )
    M.slip("whole-length", w * L**2 / 8, "The part that acts as a simple span starts at the hinge.")
    q.hints(
        "Take the beam apart at the hinge, where $M = 0$. The right-hand piece is a simple span.",
        "That span's left reaction presses down on the tip of the left-hand piece, a cantilever.",
    )
    q.solution(
        heading("From the hinge to B: a simple span"),
        equation(r"M_\text{span}", rf"\frac{{{w:g} \times {b:g}^2}}{{8}}", tex(peak, q.moment)),
        f"Half of its load, ${tex(hung, q.force)}$, rests on the hinge.",
        heading("From the wall to the hinge: a cantilever"),
        equation(
            r"M_\text{wall}",
            rf"-{tex(hung)} \times {a:g} - \frac{{{w:g} \times {a:g}^2}}{{2}}",
            tex(wall, q.moment),
        ),
        beam,
    )
