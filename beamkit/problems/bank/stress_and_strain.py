"""Lesson 05a: stress, strain, Hooke's law and safety factors."""

from math import ceil, pi, sqrt

from beamkit.mechanics import shapes
from beamkit.mechanics.bar import Bar
from beamkit.problems import Deal, kind
from beamkit.problems.bank._bar_figures import tensile_record, two_decks
from beamkit.problems.bank._members import NO_FACTOR, ask_how_much
from beamkit.problems.bank._mistakes import ask_for_the_line, numbered
from beamkit.problems.bank._units import GPA, per_force, stated_modulus, steel_modulus, units_advice
from beamkit.problems.givens import Given
from beamkit.working import steps
from beamkit.working.page import equation, heading, tex

_RADIUS = r"This takes the diameter for the radius. The area is $\pi d^2/4$."


def _round_area(q: Deal, d: float) -> str:
    area = tex(pi * d**2 / 4, q.area)
    return equation("A", r"\frac{\pi d^2}{4}", rf"\frac{{\pi \times {d:g}^2}}{{4}}", area)


@kind("stretch-what-if", topic="05a", level="easy", style="predict")
def stretch_what_if(q: Deal) -> None:
    """What one change does to a rod's stress and to its stretch."""
    d = q.given("d", q.size, SI=[16, 20, 24], US=[0.75, 1])
    L = q.given("L", q.span, SI=[2, 3, 4], US=[6, 8, 10])
    P = q.given("P", q.force, SI=[8, 10], US=[2, 3])
    E, grade = steel_modulus(q), q.either(250, 36)
    rod = Bar(pi * d**2 / 4, L, P, E, grade, units=q.units)
    # What is done, the same as a Bar's arguments, and the reason for the result.
    changes: dict[str, tuple[str, dict[str, float], str]] = {
        "longer": ("twice as long", {"length": 2 * L}, "Only $L$ changes."),
        "thicker": ("of twice the diameter", {"area": 4 * rod.area}, "$A$ is 4 times as large."),
        "thinner": ("of half the diameter", {"area": rod.area / 4}, "$A$ falls to a quarter."),
        "scaled": (
            "twice as long and of twice the diameter",
            {"length": 2 * L, "area": 4 * rod.area},
            "$L$ doubles, but $A$ is 4 times as large.",
        ),
        "stronger": (
            "made of a steel with twice the yield stress and the same $E$",
            {"yield_stress": 2 * grade},
            "The yield stress is in neither formula.",
        ),
        "softer": ("made of a metal with half the $E$", {"E": E / 2}, "Only $E$ changes."),
    }
    done, arguments, reason = changes[q.pick("change", list(changes))]
    other = rod.replace(**arguments)

    q.say(
        f"This steel rod is replaced by one {done}. The load is the same, and both rods "
        "stay elastic. Compare the new rod with the old, without a calculator."
    )
    q.figure(rod, results=False, labels={"area": f"diameter {d}"})
    nudge = "Stress is force over area, and nothing else. Has either changed, and by how much?"
    ask_how_much(q, "stress", "its stress", other.stress / rod.stress, nudge, most=4)
    nudge = r"Go through $\delta = PL/(AE)$ letter by letter. Which have changed, and by how much?"
    ask_how_much(q, "stretch", "its elongation", other.elongation / rod.elongation, nudge, most=4)
    q.hints(r"$\sigma = P/A$ and $\delta = PL/(AE)$.", "Area goes as the square of the diameter.")
    q.solution(
        rf"The stress is $\sigma = P/A$ and the elongation is $\delta = PL/(AE)$. {reason}",
        *(
            f"The {name} rod has a stress of {q.stress.show(bar.stress, 4)}, and stretches by "
            f"{q.size.show(bar.elongation, 4)}."
            for name, bar in (("old", rod), ("new", other))
        ),
    )


@kind("tie-rod-stretch", topic="05a", level="easy")
def tie_rod_stretch(q: Deal) -> None:
    """The stress, strain and elongation of a tie rod."""
    d = q.given("d", q.size, SI=[12, 16, 20, 24, 30, 36], US=[0.5, 0.625, 0.75, 0.875, 1.25, 1.5])
    L = q.given("L", q.span, SI=(2, 9, 0.5), US=(6, 30, 1))
    P = q.given("P", q.force, SI=(10, 150, 5), US=(2, 30, 1))
    E, grade = steel_modulus(q), q.either(250, 36)
    rod = Bar(pi * d**2 / 4, L, P, E, grade, units=q.units)
    q.require(0.2 < rod.stress / grade < 0.75, "the rod would be idle or overworked")

    q.say(
        f"A steel tie rod stops the walls of a barn from spreading. It has diameter {d} and "
        f"length {L}, and carries a pull of {P}. The steel has {stated_modulus(q, E)} and yields "
        f"at {q.stress.show(grade)}."
    )
    q.figure(rod, results=False, labels={"area": f"diameter {d}"})
    stress = q.ask("stress", "the stress", rod.stress, q.stress, sensible=("45 MPa", "190 MPa"))
    strain = q.ask("strain", "the strain, as a plain ratio", rod.strain, sensible=(2e-4, 1e-3))
    delta = q.ask("delta", "the elongation", rod.elongation, q.size, sensible=("0.4 mm", "9 mm"))
    for part in (stress, strain, delta):
        part.slip("diameter-for-radius", part.answer / 4, _RADIUS)
        part.slip("square", part.answer * pi / 4, "This uses $d^2$, the area of a square bar.")
    strain.slip("at-yield", grade / E, "This is the strain at yield. Use the rod's own stress.")
    q.hints(
        rf"The stress is $P/A$, with $A = \pi d^2/4$. {units_advice(q)}",
        r"Below yield, Hooke's law gives the strain: $\varepsilon = \sigma/E$.",
        "Strain is stretch per length, so multiply it by the length.",
    )
    q.solution(heading("Area"), _round_area(q, d), lambda: steps(rod))


@kind("read-a-tensile-test", topic="05a", level="medium", style="backwards")
def read_a_tensile_test(q: Deal) -> None:
    """A metal's modulus and yield stress, from a tensile test."""
    metals = {
        "aluminium": (70, 240),
        "brass": (105, 200),
        "titanium": (115, 830),
        "steel": (200, 350),
    }
    metal = q.pick("metal", list(metals))
    d = q.given("d", q.size, SI=[8, 10, 12, 14, 16], US=[0.25, 0.35, 0.5, 0.625, 0.75])
    L = q.given("L", q.size, SI=[80, 100, 120, 150, 200], US=[4, 5, 6, 8])
    A, (in_GPa, in_MPa) = pi * d**2 / 4, metals[metal]
    typical = in_MPa * GPA.to(q.stress) / 1000 * A / per_force(q)
    flow = Given(float(f"{typical * q.given('grade', '', (0.9, 1.1, 0.05)):.3g}"), q.force)
    P = Given(float(f"{flow * q.given('share', '', (0.4, 0.8, 0.1)):.2g}"), q.force)
    stress, grade = (force * per_force(q) / A for force in (P, flow))
    delta = Given(float(f"{stress / (in_GPa * GPA.to(q.stress)) * L:.3g}"), q.size)
    E, unit = stress * L / delta, q.either(GPA, q.stress)
    q.model = Bar(A, L * q.size.to(q.span), P, E, grade, units=q.units)

    q.say(
        f"A round metal specimen of diameter {d} is pulled in a testing machine. A gauge measures "
        f"the extension of a length of {L}. The graph is the start of the record, simplified to "
        "two straight lines. What does it tell you about the metal?"
    )
    q.figure(tensile_record, stretch=delta, force=P, plateau=flow)
    stated = E * q.stress.to(unit)
    modulus = q.ask("E", "Young's modulus", stated, unit, sensible=("65 GPa", "205 GPa"))
    limit = q.ask("sigma_y", "the yield stress", grade, q.stress, sensible=("170 MPa", "950 MPa"))
    modulus.slip("mixed-points", stated * flow / P, "Take force and extension at the same point.")
    modulus.slip("no-length", stated / L, "Divide by the strain: extension over gauge length.")
    limit.slip(
        "at-the-dot", stress, "At the dot the line is still rising. Yield is where it stops."
    )
    for part in (modulus, limit):
        part.slip("diameter-for-radius", part.answer / 4, _RADIUS)
    q.hints(
        "Turn the marked reading into a stress, $P/A$, and a strain, extension over length.",
        f"$E$ is stress over strain on the sloping line. {units_advice(q)}",
        "The yield stress is the force on the level line, divided by the area.",
    )
    q.solution(
        units_advice(q),
        _round_area(q, d),
        heading("At the marked reading"),
        equation(
            r"\sigma", rf"\frac{{{tex(P * per_force(q))}}}{{{tex(A)}}}", tex(stress, q.stress)
        ),
        equation(r"\varepsilon", rf"\frac{{{delta:g}}}{{{L:g}}}", tex(delta / L)),
        equation("E", r"\frac{\sigma}{\varepsilon}", tex(stated, unit)),
        heading("At yield"),
        equation(
            r"\sigma_y", rf"\frac{{{tex(flow * per_force(q))}}}{{{tex(A)}}}", tex(grade, q.stress)
        ),
        f"A modulus of this size is typical of {metal}.",
    )


@kind("stretch-find-the-mistake", topic="05a", level="medium", style="mistake")
def stretch_find_the_mistake(q: Deal) -> None:
    """One wrong line in the stretch of a tube."""
    mistake = q.pick("mistake", ["bore", "force-units", "yield-for-stress", "length-units"])
    D = q.given("D", q.size, SI=(40, 90, 10), US=(1.5, 3.5, 0.5))
    t = q.given("t", q.size, SI=[3, 4, 5], US=[0.125, 0.2, 0.25])
    L = q.given("L", q.span, SI=(1.5, 5, 0.5), US=(5, 16, 1))
    P = q.given("P", q.force, SI=(30, 180, 10), US=(6, 40, 2))
    E, grade = q.either((70_000, 240), (10_000, 35))
    tie = Bar(shapes.tube(D, t, q.size.symbol), L, P, E, grade, units=q.units)
    q.require(0.2 < tie.stress / grade < 0.7, "the tube would be idle or overworked")

    bore = D - (t if mistake == "bore" else 2 * t)
    A = pi * (D**2 - bore**2) / 4
    force = P * (q.either(1, 1000) if mistake == "force-units" else per_force(q))
    used = grade if mistake == "yield-for-stress" else force / A
    length = L * (1 if mistake == "length-units" else q.span.to(q.size))
    strain, result = tex(used / E, digits=4), used / E * length
    lines = [
        rf"$A = \pi({D:g}^2 - {bore:g}^2)/4 = {tex(A, q.area, 4)}$",
        rf"$\sigma = {force:g}/{tex(A, digits=4)} = {tex(force / A, q.stress, 4)}$",
        rf"$\varepsilon = {tex(used, digits=4)}/{E:g} = {strain}$",
        rf"$\delta = {strain} \times {length:g} = {tex(result, q.size, 4)}$",
    ]
    q.say(
        f"An aluminium tube, of outside diameter {D} and wall thickness {t}, is {L} long "
        f"and carries a pull of {P}. It has {stated_modulus(q, E)} and yields at "
        f"{q.stress.show(grade)}. A student finds its elongation. One line has a mistake, which "
        "the later lines carry on.",
        numbered(lines),
    )
    q.figure(tie, results=False, labels={"area": f"tube {D} across, wall {t}"})
    replies = {
        "bore": "That line is sound: the bore is the diameter less two walls.",
        "force-units": "That line has the force in the unit that suits the stress.",
        "yield-for-stress": "That line divides the stress above it by $E$, in matching units.",
        "length-units": "That line has the length in the same unit as its answer.",
    }
    ask_for_the_line(q, mistake, replies)
    delta = q.ask(
        "delta", "the true elongation", tie.elongation, q.size, sensible=("1 mm", "13 mm")
    )
    delta.slip(
        "not-mended", result, "This is the student's own result. Mend the line and carry on."
    )
    q.hints("Say where each number comes from, and what its unit is.", units_advice(q))
    reasons = {
        "bore": "Line 1 takes off one wall. A diameter crosses the wall twice.",
        "force-units": q.either(
            "Line 2 leaves the force in kN. A stress in MPa needs it in N.",
            "Line 2 turns the force into pounds, which gives psi. A stress in ksi needs kip.",
        ),
        "yield-for-stress": "Line 3 uses the yield stress, not the stress that the tube has.",
        "length-units": f"Line 4 leaves the length in {q.span.symbol}.",
    }
    q.solution(
        reasons[mistake],
        equation("A", rf"\frac{{\pi({D:g}^2 - {D - 2 * t:g}^2)}}{{4}}", tex(tie.area, q.area)),
        lambda: steps(tie),
    )


@kind("size-a-hanger", topic="05a", level="hard", style="choose")
def size_a_hanger(q: Deal) -> None:
    """The thinnest hanger that is both strong enough and stiff enough."""
    P = q.given("P", q.force, SI=(40, 200, 10), US=(10, 45, 1))
    L = q.given("L", q.span, SI=(3, 8, 0.5), US=(10, 26, 2))
    grade = q.given("yield_stress", q.stress, SI=[250, 275, 355], US=[36, 50])
    n = q.given("n", "", [1.5, 1.8, 2])
    limit = q.given("limit", q.size, SI=[3, 4, 5, 6], US=[0.125, 0.15, 0.2, 0.25])
    E, step = steel_modulus(q), q.either(2, 0.125)
    force, length = P * per_force(q), L * q.span.to(q.size)
    strong, stiff = n * force / grade, force * length / (E * limit)
    least = sqrt(4 * max(strong, stiff) / pi)
    q.require(least / step % 1 > 0.15, "it would be too close to call")

    def stocked(area: float) -> float:
        return step * ceil(sqrt(4 * area / pi) / step - 1e-9)

    d = stocked(max(strong, stiff))
    rod = Bar(pi * d**2 / 4, L, P, E, grade, n, units=q.units)
    q.say(
        f"A round steel rod, {L} long, is to hang {P} of walkway from a roof. It needs a safety "
        f"factor of {n} against yield, and must not stretch by more than {limit}. The steel has "
        f"{stated_modulus(q, E)} and yields at {grade}.",
        f"Diameters come in multiples of {q.size.show(step)}. Choose the thinnest that will do.",
    )
    q.figure(rod, results=False, labels={"area": "diameter ?"})
    areas = "100 mm^2", "3000 mm^2"
    A = q.ask("A_yield", "the area that the safety factor needs", strong, q.area, sensible=areas)
    A.slip("no-factor", strong / n, NO_FACTOR)
    A.slip("factor-multiplied", strong / n**2, "The allowable stress is *below* the yield stress.")
    A = q.ask("A_stretch", "the area that the stretch limit needs", stiff, q.area, sensible=areas)
    A.slip("factored", stiff * n, "The stretch is under the real load, with no safety factor.")
    chosen = q.ask("d", "the diameter to order", d, q.size, sensible=("12 mm", "64 mm"))
    chosen.slip("rounded-down", d - step, "A rod of this size fails a check. It needs more area.")
    if (other := stocked(min(strong, stiff))) < d - 1.5 * step:
        chosen.slip("one-limit", other, "This meets one limit. The rod must meet both.")
    chosen.slip("not-stocked", least, "This is the exact size. Go up to one that is sold.")
    q.hints(
        "The allowable stress is the yield stress over the safety factor. What area gives it?",
        rf"Solve $\delta = PL/(AE)$ for $A$. {units_advice(q)}",
        r"Take the larger area, find $d$ from $A = \pi d^2/4$, and round up.",
    )
    q.solution(
        units_advice(q),
        heading("Strong enough"),
        equation(
            "A",
            r"\frac{P}{\sigma_y/n}",
            rf"\frac{{{force:g}}}{{{grade:g}/{n:g}}}",
            tex(strong, q.area),
        ),
        heading("Stiff enough"),
        equation(
            "A",
            r"\frac{PL}{E\delta}",
            rf"\frac{{{force:g} \times {length:g}}}{{{E:g} \times {limit:g}}}",
            tex(stiff, q.area),
        ),
        heading("Both"),
        rf"The larger area needs $d = \sqrt{{4A/\pi}} = {tex(least, q.size, 4)}$, so order "
        f"{q.size.show(d)}. That rod has a stress of {q.stress.show(rod.stress, 4)} and stretches "
        f"by {q.size.show(rod.elongation, 3)}.",
    )


@kind("two-deck-hanger", topic="05a", level="hard")
def two_deck_hanger(q: Deal) -> None:
    """How far the lower of two hanging decks drops."""
    L1, L2 = (q.given(name, q.span, SI=(2.5, 5, 0.5), US=(8, 16, 1)) for name in ("L1", "L2"))
    P1, P2 = (q.given(name, q.force, SI=(20, 70, 5), US=(5, 16, 1)) for name in ("P1", "P2"))
    A1 = q.given("A1", q.area, SI=(600, 1000, 100), US=(1, 1.6, 0.1))
    A2 = q.given("A2", q.area, SI=(300, 500, 50), US=(0.5, 0.8, 0.1))
    E = steel_modulus(q)
    upper, lower = Bar(A1, L1, P1 + P2, E, units=q.units), Bar(A2, L2, P2, E, units=q.units)
    q.require(max(upper.stress, lower.stress) < q.either(170, 24), "a rod would be overworked")
    q.model, drop, share = upper, upper.elongation + lower.elongation, P1 / (P1 + P2)

    q.say(
        f"Two decks hang from a roof. Steel rod AB holds the upper deck, which puts {P1} on it at "
        f"B. Rod BC hangs from B and holds the lower deck, which puts {P2} on it at C. The rods "
        f"stay elastic, with {stated_modulus(q, E)}. Ignore their own weight."
    )
    rods = [f"{L} long, area {A}" for L, A in ((L1, A1), (L2, A2))]
    q.figure(two_decks, rods=rods, loads=[P1, P2])
    stress = q.ask(
        "stress", "the stress in AB", upper.stress, q.stress, sensible=("35 MPa", "170 MPa")
    )
    delta = q.ask("delta", "how far the loads lower C", drop, q.size, sensible=("0.9 mm", "9 mm"))
    both = "Cut AB and look at everything below the cut. It holds up more than one deck."
    stress.slip("one-load", upper.stress * share, both)
    delta.slip("one-load", upper.elongation * share + lower.elongation, both)
    delta.slip("lower-only", lower.elongation, "This is the stretch of BC. But B moves down too.")
    delta.slip("upper-only", upper.elongation, "This is how far B drops. BC stretches as well.")
    q.hints(
        "Cut each rod in turn. Its force balances all the load below the cut.",
        rf"Each rod stretches by $NL/(AE)$, with its own force $N$. {units_advice(q)}",
        "C drops by the two stretches together.",
    )
    q.solution(units_advice(q))
    for name, bar, holds in (("AB", upper, "both decks"), ("BC", lower, "the lower deck alone")):
        N, length = bar.force * per_force(q), bar.length * q.span.to(q.size)
        q.solution(
            heading(f"Rod {name}"),
            f"A cut shows that it holds {holds}, so $N = {tex(bar.force, q.force)}$.",
            equation(
                r"\sigma",
                r"\frac{N}{A}",
                rf"\frac{{{N:g}}}{{{bar.area:g}}}",
                tex(bar.stress, q.stress),
            ),
            equation(
                r"\delta",
                r"\frac{NL}{AE}",
                rf"\frac{{{N:g} \times {length:g}}}{{{bar.area:g} \times {E:g}}}",
                tex(bar.elongation, q.size),
            ),
        )
    q.solution(f"C drops by the sum of the two, ${tex(drop, q.size)}$.")
