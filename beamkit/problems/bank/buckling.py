"""Lesson 06: Euler's load, end conditions, bracing, and the check against yield."""

from collections.abc import Iterator
from functools import cache
from math import pi, sqrt
from typing import Any

from beamkit.mechanics import shapes
from beamkit.mechanics.column import Column
from beamkit.mechanics.section import Section
from beamkit.problems import Content, Deal, kind
from beamkit.problems.bank._members import NO_FACTOR, ask_how_much
from beamkit.problems.bank._mistakes import ask_for_the_line, numbered
from beamkit.problems.bank._units import per_force, stated_modulus, steel_modulus, units_advice
from beamkit.working import steps
from beamkit.working.page import equation, heading, table, tex

_IDEAL = "Treat it as perfectly straight and centrally loaded."
_STRONG = "This uses the larger $I$. A column that is free to bow either way takes the easier."
_NO_K = "This treats both ends as pinned. These ends change the effective length $KL$."
_K_ONCE = "$K$ is inside the square: the formula has $(KL)^2$, not $KL^2$."
_K_TABLE = (
    "$K$ is 1 for pinned-pinned, 2 for fixed-free, 0.7 for fixed-pinned, 0.5 for fixed-fixed."
)
_ENDS = {
    "fixed-free": "fixed at its base and free at its top",
    "fixed-pinned": "fixed at its base and pinned at its top, which cannot sway",
    "fixed-fixed": "fixed at both ends, and cannot sway",
}
_SHAPES = {
    "SI": "W150x13.5 W200x19.3 W150x22.5 W200x26.6 W150x29.8 W200x35.9 W200x46.1 W250x58",
    "US": "W6x9 W8x13 W6x15 W8x18 W6x20 W8x24 W8x31 W10x39",
}


def _oblong(q: Deal, thin: float, wide: float, weak: str) -> Section:
    """A rectangle, turned so that its `weak` axis is x or y."""
    width, depth = (thin, wide) if weak == "y" else (wide, thin)
    return shapes.rectangle(width, depth, q.size.symbol)


@kind("buckling-what-if", topic="06", level="easy", style="predict")
def buckling_what_if(q: Deal) -> None:
    """Which way a strut buckles, and what one change does to its load."""
    t = q.given("t", q.size, SI=[16, 20], US=[0.625, 0.75])
    L = q.given("L", q.span, SI=[1.2, 1.4], US=[4, 4.5])
    weak = q.pick("weak", ["x", "y"])
    E, grade = steel_modulus(q), q.either(250, 36)
    strut = Column(_oblong(q, t, 3 * t, weak), L, E, grade, units=q.units)
    cubed = "In $I = bh^3/12$, the side that is cubed lies along the direction of the bow."
    ends = "Sketch the new buckled shape. How long is one bow now? That length is squared."
    brace = "A brace shortens the bow only in the direction it holds. Check both directions."
    # What is done, the same as a Column's arguments, a nudge, and the reason for the result.
    changes: dict[str, tuple[str, dict[str, Any], str, str]] = {
        "longer": (
            "it is made twice as long",
            {"length": 2 * L},
            "Look at where $L$ stands in Euler's formula, and at its power.",
            "$L^2$ is four times as large, and it divides.",
        ),
        "stronger": (
            "it is made of a steel with twice the yield stress, and the same $E$",
            {"yield_stress": 2 * grade},
            "Which property of the material appears in Euler's formula?",
            "The yield stress is not in the formula. Buckling depends on stiffness.",
        ),
        "thicker": (
            "the short side of its section is doubled",
            {"section": _oblong(q, 2 * t, 3 * t, weak)},
            cubed,
            "The short side is still the shorter, and it is cubed in the least $I$.",
        ),
        "wider": (
            "the long side of its section is doubled",
            {"section": _oblong(q, t, 6 * t, weak)},
            cubed,
            "The least $I$ is simply proportional to the long side.",
        ),
        "clamped": ("both ends are fixed", {"ends": "fixed-fixed"}, ends, "$KL$ is halved."),
        "flagpole": (
            "its base is fixed and its top is set free",
            {"ends": "fixed-free"},
            ends,
            "$KL$ is doubled.",
        ),
    }
    for axis, sway in ("xy", "yx"):
        changes[f"braced-about-{axis}"] = (
            f"a brace at mid-height stops it moving along {sway}, and so resists buckling "
            f"about the {axis} axis only",
            {f"length_{axis}": L / 2},
            brace,
            "The bow is half as long. The other axis, with nine times the $I$, is still safe."
            if axis == weak
            else "The brace holds the strong direction. The weak one is as free as before.",
        )
    done, arguments, nudge, reason = changes[q.pick("change", list(changes))]
    changed = strut.replace(**arguments)

    q.say(f"A slender steel strut is pinned at both ends. Now suppose that {done}.")
    q.say("Answer without a calculator. The figure shows the strut before the change.")
    q.figure(strut, results=False)
    easier = "It bows in its thin direction. The axis it bends *about* is at right angles to that."
    options = {axis: (f"the {axis} axis", easier) for axis in "xy"}
    before = "the axis it buckles about before the change"
    q.choose("axis", before, strut.axis, options, shuffle=False)
    ratio = changed.euler_load / strut.euler_load
    ask_how_much(q, "load", "its Euler load after the change", ratio, nudge, most=8)
    q.hints(r"$P_\text{cr} = \pi^2EI/(KL)^2$, about whichever axis gives the lower load.", nudge)
    q.solution(
        f"The strut bows in its thin direction. That is bending about the {weak} axis, which "
        "has the smaller $I$.",
        rf"Now make the change in $P_\text{{cr}} = \pi^2EI/(KL)^2$. {reason}",
        f"The Euler load was {q.force.show(strut.euler_load, 4)}, and afterwards it is "
        f"{q.force.show(changed.euler_load, 4)}.",
    )


@kind("timber-post-euler-load", topic="06", level="easy")
def timber_post_euler_load(q: Deal) -> None:
    """The Euler load of a pinned timber post."""
    t = q.given("t", q.size, SI=[50, 63, 75, 100], US=[2.5, 3, 3.5, 4])
    wide = q.given("wide", q.size, SI=(125, 225, 25), US=[5, 5.5, 6, 7.25, 8])
    L = q.given("L", q.span, SI=(2, 4.6, 0.2), US=(7, 15, 0.5))
    E = q.given("E", q.stress, SI=(8000, 13000, 1000), US=(1200, 1800, 100))
    section = _oblong(q, t, wide, q.pick("weak", ["x", "y"]))
    post = Column(section, L, E, units=q.units)
    q.require(100 < post.slenderness < 175, "the post would be too stocky or too slender")
    I, P = post.about(post.axis).I, post.euler_load

    q.say(
        f"A timber post, {t} by {wide}, props a floor during building work. It is {L} long and "
        f"pinned at both ends, with {stated_modulus(q, E)}. {_IDEAL} Find the load that buckles it."
    )
    q.figure(post, results=False)
    least = q.ask("I", "the $I$ that governs", I, q.size**4, sensible=("1e6 mm^4", "2e7 mm^4"))
    load = q.ask("P_cr", "the Euler load", P, q.force, sensible=("10 kN", "300 kN"))
    for part in (least, load):
        part.slip("strong-axis", part.answer * (wide / t) ** 2, _STRONG)
        part.slip("about-edge", 4 * part.answer, "$bh^3/3$ is about an edge. Use the centroid.")
    load.slip("pi-not-squared", P / pi, r"Euler's formula has $\pi^2$, and this has only $\pi$.")
    q.hints(
        "The post bows in its thin direction, so cube the short side in $I = bh^3/12$.",
        r"With both ends pinned, $P_\text{cr} = \pi^2EI/L^2$.",
        units_advice(q),
    )
    q.solution(
        heading("The least second moment of area"),
        equation(
            "I", r"\frac{bh^3}{12}", rf"\frac{{{wide:g} \times {t:g}^3}}{{12}}", least.shown[1:-1]
        ),
        lambda: steps(post),
    )


@kind("tube-allowable-load", topic="06", level="medium")
def tube_allowable_load(q: Deal) -> None:
    """The allowable load on a steel tube, which may buckle or yield."""
    ends = q.pick("ends", list(_ENDS))
    D = q.given("D", q.size, SI=(60, 160, 10), US=(2.5, 6.5, 0.5))
    t = q.given("t", q.size, SI=[4, 5, 6, 8], US=[0.2, 0.25, 0.3])
    short = ends == "fixed-free"
    L = q.given(
        "L",
        q.span,
        SI=(1.5, 4, 0.25) if short else (3, 8, 0.25),
        US=(5, 13, 1) if short else (10, 26, 1),
    )
    grade = q.given("yield_stress", q.stress, SI=[250, 275, 350], US=[35, 42, 46])
    n = q.given("n", "", [1.8, 2, 2.5, 3])
    E, tube = steel_modulus(q), shapes.tube(D, t, q.size.symbol)
    post = Column(tube, L, E, grade, ends, n, units=q.units)
    euler, squash = post.euler_load, post.yield_load or 0
    q.require(45 < post.slenderness < 180, "the column would be too stocky or too slender")
    q.require(not 0.8 < euler / squash < 1.25, "it would be too close to call")
    K, bore = post.about(post.axis).K, D - 2 * t

    q.say(
        f"A steel tube, of outside diameter {D} and wall thickness {t}, is a column {L} "
        f"long. It is {_ENDS[ends]}. The steel has {stated_modulus(q, E)} and yields at {grade}.",
        f"{_IDEAL} Find the load it may carry with a safety factor of {n}.",
    )
    q.figure(post, results=False)
    P = q.ask("P_cr", "the Euler load", euler, q.force, sensible=("30 kN", "4500 kN"))
    P.slip("no-K", euler * K**2, _NO_K)
    P.slip("K-not-squared", euler * K, _K_ONCE)
    P.slip("solid", euler * D**4 / (D**4 - bore**4), "This is for a solid bar. Take out the bore.")
    safe = post.allowable_load
    allowed = q.ask("P_allow", "the allowable load", safe, q.force, sensible=("10 kN", "900 kN"))
    if post.governs == "yield":
        allowed.slip("no-yield-check", euler / n, "Would the steel last until Euler's load?")
    else:
        allowed.slip("no-buckling-check", squash / n, "This guards against yield alone.")
    allowed.slip("factor-multiplied", safe * n**2, "A safety factor lowers the load, so divide.")
    allowed.slip("no-factor", safe * n, NO_FACTOR)
    q.hints(
        r"With bore $d = D - 2t$, $A = \pi(D^2 - d^2)/4$ and $I = \pi(D^4 - d^4)/64$.",
        rf"$P_\text{{cr}} = \pi^2EI/(KL)^2$. {_K_TABLE}",
        r"The yield load is $\sigma_y A$. Divide the lower of the two loads by the safety factor.",
    )
    q.solution(
        f"The bore is $d = D - 2t = {tex(bore, q.size)}$, and a tube has "
        r"$A = \pi(D^2 - d^2)/4$ and $I = \pi(D^4 - d^4)/64$.",
        lambda: steps(post),
        post,
    )


@kind("column-find-the-mistake", topic="06", level="medium", style="mistake")
def column_find_the_mistake(q: Deal) -> None:
    """One wrong line in the check of a column."""
    mistake = q.pick("mistake", ["strong-axis", "wrong-K", "wrong-limit", "factor-multiplied"])
    ends = q.pick("ends", ["fixed-free", "fixed-fixed"])
    t = q.given("t", q.size, SI=(30, 60, 5), US=(1.25, 2.5, 0.25))
    wide = q.given("wide", q.size, SI=(75, 120, 5), US=(3, 5, 0.5))
    K = 2 if ends == "fixed-free" else 0.5
    L = q.given("L", q.span, SI=(1 / K, 2.4 / K, 0.2 / K), US=(3 / K, 8 / K, 1 / K))
    n = q.given("n", "", [2, 2.5, 3])
    E, grade = steel_modulus(q), q.either(250, 36)
    post = Column(_oblong(q, t, wide, "y"), L, E, grade, ends, n, units=q.units)
    q.require(65 < post.slenderness < 200, "the column would be too stocky or too slender")
    q.require(abs(post.slenderness - 89) > 8, "it would be too close to call")

    b, h = (t, wide) if mistake == "strong-axis" else (wide, t)
    I, taken = b * h**3 / 12, 1 if mistake == "wrong-K" else K
    length = L * q.span.to(q.size)
    euler = pi**2 * E * I / (taken * length) ** 2 / per_force(q)
    squash = grade * t * wide / per_force(q)
    limit = (max if mistake == "wrong-limit" else min)(euler, squash)
    sign, result = (r"\times", limit * n) if mistake == "factor-multiplied" else ("/", limit / n)
    lines = [
        rf"$I = {b:g} \times {h:g}^3/12 = {tex(I, q.size**4, 4)}$",
        rf"$KL = {taken:g} \times {length:g} = {tex(taken * length, q.size)}$, so "
        rf"$P_\text{{cr}} = \pi^2EI/(KL)^2 = {tex(euler, q.force, 4)}$",
        rf"$\sigma_y A = {tex(squash, q.force, 4)}$, so it fails at ${tex(limit, q.force, 4)}$",
        rf"$P_\text{{allow}} = {tex(limit, digits=4)} {sign} {n:g} = {tex(result, q.force, 4)}$",
    ]
    q.say(
        f"A steel bar, {t} by {wide} and {L} long, is {_ENDS[ends]}. It has "
        f"{stated_modulus(q, E)} and yields at {q.stress.show(grade)}. A student finds its "
        f"allowable load for a safety factor of {n}. One line has a mistake, which the later "
        "lines carry on.",
        numbered(lines),
    )
    q.figure(post, results=False)
    replies = {
        "strong-axis": "That line is sound: the short side is cubed, which gives the least $I$.",
        "wrong-K": "That line has the right $K$ for these ends, and follows from the one before.",
        "wrong-limit": "That line takes the lower of its two loads, as it should.",
        "factor-multiplied": "That line is sound: a safety factor divides the failure load.",
    }
    ask_for_the_line(q, mistake, replies)
    safe = post.allowable_load
    P = q.ask("P_allow", "the true allowable load", safe, q.force, sensible=("15 kN", "1000 kN"))
    # A wrong Euler load does no harm where yield governs either way, and such a deal is dropped.
    P.slip("not-mended", result, "This is the student's own result. Mend the line and carry on.")
    q.hints(
        "Ask one question of each line. Which axis? Which $K$? Which load comes first? Is the "
        "allowable load on the safe side?",
        _K_TABLE,
    )
    reasons = {
        "strong-axis": "Line 1 cubes the long side, but the bar buckles about its weak axis.",
        "wrong-K": f"Line 2 takes the ends as pinned. These ends have $K = {K:g}$.",
        "wrong-limit": "Line 3 takes the higher load, but the bar fails at the first it reaches.",
        "factor-multiplied": "Line 4 multiplies by the safety factor, where it should divide.",
    }
    q.solution(reasons[mistake], lambda: steps(post))


@kind("longest-strut", topic="06", level="medium", style="backwards")
def longest_strut(q: Deal) -> None:
    """How long a strut may be before buckling rules it out."""
    ends = q.pick("ends", list(_ENDS))
    d = q.given("d", q.size, SI=(25, 60, 5), US=(1, 2.5, 0.25))
    P = q.given("P", q.force, SI=(4, 60, 2), US=(1, 14, 0.5))
    n = q.given("n", "", [2, 2.5, 3])
    E, grade = q.either((70_000, 240), (10_000, 35))
    rod = shapes.circle(d, q.size.symbol)
    KL = pi * sqrt(E * rod.Ix / (n * P * per_force(q)))
    q.require(75 < KL / (d / 4) < 200, "the strut would be too stocky or too slender")
    strut = Column(rod, 1, E, grade, ends, n, load=P, units=q.units)
    K = strut.about(strut.axis).K
    L = KL / K * q.size.to(q.span)

    q.say(
        f"A solid aluminium rod of diameter {d} is to carry a push of {P}, with a safety factor "
        f"of {n}. It is {_ENDS[ends]}. The alloy has {stated_modulus(q, E)} and yields at "
        f"{q.stress.show(grade)}. {_IDEAL} How long may it be?"
    )
    q.figure(strut.replace(length=L), results=False, labels={"length": "L = ?"})
    longest = q.ask("L", "the greatest length", L, q.span, sensible=("0.2 m", "6.5 m"))
    longest.slip("no-K", L * K, "This is the effective length $KL$. The rod's own length is $L$.")
    longest.slip("K-not-squared", L * sqrt(K), _K_ONCE)
    longest.slip("no-factor", L * sqrt(n), NO_FACTOR)
    longest.slip("factor-reversed", L * n, "The Euler load must be *larger* than the load carried.")
    q.hints(
        "The Euler load must be the load carried times the safety factor.",
        r"A round bar has $I = \pi d^4/64$. Solve $P_\text{cr} = \pi^2EI/(KL)^2$ for $KL$.",
        f"Divide by $K$. {_K_TABLE}",
    )
    needed = tex(n * P * per_force(q))
    q.solution(
        heading("The Euler load that is needed"),
        equation(r"P_\text{cr}", rf"{n:g} \times {P:tex}", tex(n * P, q.force)),
        f"The stress would then be {q.stress.show(n * P * per_force(q) / rod.area, 3)}, which is "
        "below yield, so Euler's formula applies.",
        heading("The length that gives it"),
        units_advice(q),
        equation("I", r"\frac{\pi d^4}{64}", tex(rod.Ix, q.size**4)),
        equation(
            "KL",
            r"\pi\sqrt{\frac{EI}{P_\text{cr}}}",
            rf"\pi\sqrt{{\frac{{{E:g} \times {tex(rod.Ix)}}}{{{needed}}}}}",
            tex(KL, q.size),
        ),
        f"These ends have $K = {tex(K, digits=4)}$, so",
        equation("L", rf"\frac{{{tex(KL, q.size)}}}{{{tex(K, digits=4)}}}", tex(L, q.span)),
    )


@cache
def _stock(units: str) -> list[Section]:
    """The shapes on offer, lightest first."""
    return [shapes.steel(name) for name in _SHAPES[units].split()]


@kind("lightest-braced-column", topic="06", level="hard", style="choose")
def lightest_braced_column(q: Deal) -> None:
    """The lightest rolled column, when it is braced about one axis only."""
    L = q.given("L", q.span, SI=(6, 9, 0.5), US=(20, 30, 2))
    P = q.given("P", q.force, SI=(60, 500, 10), US=(15, 110, 5))
    n = q.given("n", "", [1.8, 2, 2.5])
    bays = q.pick("bays", [2, 3])
    E, grade, stock = steel_modulus(q), q.either(345, 50), _stock(q.units)
    length, load = L * q.span.to(q.size), n * P * per_force(q)
    Ix = load * length**2 / (pi**2 * E)
    Iy, A = Ix / bays**2, load / grade
    margins = [min(shape.Ix / Ix, shape.Iy / Iy) for shape in stock]
    q.require(margins[0] < 1 < margins[-1], "the table would not bracket the answer")
    q.require(all(abs(margin - 1) > 0.03 for margin in margins), "it would be too close to call")
    best = next(shape for shape, margin in zip(stock, margins, strict=True) if margin > 1)
    q.require(best.area > 1.5 * A, "the column would be too near to yielding")
    q.model = column = Column(
        best, L, E, grade, "pinned-pinned", n, load=P, length_y=L / bays, units=q.units
    )

    def explain(shape: Section) -> tuple[str, str]:
        if shape.name not in _SHAPES[q.units].split():
            return "not-listed", "Choose one of the shapes in the table, by its name there."
        if shape.Ix < Ix:
            return "buckles-about-x", "This buckles about x, where the braces are no help."
        if shape.Iy < Iy:
            return "buckles-about-y", "This buckles about y, between the braces."
        return "too-heavy", "This is safe, but a lighter shape in the table is safe too."

    rows = [[s.name, *(f"${tex(value)}$" for value in (s.area, s.Ix, s.Iy))] for s in stock]
    header = [f"$A$ ({q.area.symbol})", *(f"$I_{a}$ ({(q.size**4).symbol})" for a in "xy")]
    q.say(
        f"A warehouse column, {L} tall and pinned at both ends, must carry {P} with a safety "
        f"factor of {n}. Wall rails at {'mid-height' if bays == 2 else 'its third points'} brace "
        f"it against buckling about the y axis only. The steel has {stated_modulus(q, E)} and "
        f"yields at {q.stress.show(grade)}. {_IDEAL}",
        "Choose the lightest of these shapes that will do. They are listed lightest first.",
        table(["Shape", *header], rows),
    )
    q.figure(column.replace(section=stock[-1]), results=False, labels={"section": "Which W shape?"})
    bounds = "3e5 mm^4", "1e8 mm^4"
    about_x = q.ask("I_x", "the least $I_x$ that will do", Ix, q.size**4, sensible=bounds)
    about_y = q.ask("I_y", "the least $I_y$ that will do", Iy, q.size**4, sensible=bounds)
    about_x.slip("braced", Iy, "The rails do not hold it about x, so the whole height bows.")
    about_y.slip("unbraced", Ix, "About y, the column can bow only between one rail and the next.")
    about_y.slip("bay-not-squared", Ix / bays, "The length between braces is squared.")
    for part in (about_x, about_y):
        part.slip("no-factor", part.answer / n, NO_FACTOR)
    q.ask_section("shape", "the lightest shape", best, explain=explain)
    q.hints(
        "The Euler load about each axis must be at least the load times the safety factor.",
        r"So $I \ge P_\text{cr}(KL)^2/(\pi^2E)$. $KL$ is the whole height about x, and the "
        "distance between braces about y.",
        "Go down the table to the first shape with enough of both. Then check it for yield.",
    )

    @q.solution
    def _() -> Iterator[Content]:
        yield f"It must not fail below ${n:g} \\times {P:tex} = {tex(n * P, q.force)}$."
        yield f"{units_advice(q)} Turn Euler's formula round, once for each axis."
        for axis, KL, I in (("x", length, Ix), ("y", length / bays, Iy)):
            yield equation(
                f"I_{axis}",
                r"\frac{P_\text{cr}(KL)^2}{\pi^2E}",
                rf"\frac{{{tex(load)} \times {tex(KL)}^2}}{{\pi^2 \times {E:g}}}",
                tex(I, q.size**4),
            )
        yield (
            f"The first shape in the table with enough of both is **{best.name}**. To avoid yield "
            f"it needs an area of {q.area.show(A, 4)}, and it has {q.area.show(best.area)}."
        )
        yield column
