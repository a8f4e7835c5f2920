"""Lesson 07: shear stress and shear flow in beams."""

from beamkit.drawing.scene import Scene
from beamkit.mechanics import shapes
from beamkit.mechanics.beam import Beam
from beamkit.mechanics.loads import DistributedLoad, PointLoad
from beamkit.mechanics.section import Section
from beamkit.mechanics.shear_stress import ShearStress
from beamkit.mechanics.supports import Pin, Roller
from beamkit.problems import Deal, kind, picture
from beamkit.problems.bank._mistakes import ask_for_the_line, numbered
from beamkit.problems.bank._stacks import stack, tee
from beamkit.problems.bank._units import per_force
from beamkit.units import Unit
from beamkit.working import steps
from beamkit.working.page import equation, heading, tex

_AVERAGE = "This is the average, $V/A$. The stress is zero at the faces, so its peak is higher."
_ARM = "The arm in $Q$ runs from the neutral axis to the *centroid* of the area beyond the cut."


@kind("joist-shear-stress", topic="07", level="easy")
def joist_shear_stress(q: Deal) -> None:
    """The largest shear stress in a timber beam."""
    L = q.given("L", q.span, SI=(2, 4, 0.25), US=(7, 13, 1))
    w = q.given("w", q.load, SI=(2, 8, 0.5), US=(0.15, 0.55, 0.05))
    b = q.given("b", q.size, SI=[63, 75, 100], US=[2.5, 3.5, 5.5])
    h = q.given("h", q.size, SI=(175, 300, 25), US=[7.25, 9.25, 11.25, 13.25])
    beam = Beam(L, [Pin(0), Roller(L)], [DistributedLoad(w)], units=q.units)
    section, V = shapes.rectangle(b, h, q.size.symbol), w * L / 2
    shear = ShearStress(section, V, q.units)
    # In a uniformly loaded rectangle the bending stress is L/h times the shear stress.
    bending = shear.max * L * q.span.to(q.size) / h
    q.require(bending < q.either(12, 1.7), "the timber would be overstressed in bending")

    q.say(
        f"A timber beam, {b} wide and {h} deep, carries {w} over a simple span of {L}. Find the "
        "largest shear force, and the largest shear stress."
    )
    q.figure(beam, diagrams=[], reactions=False)
    force = q.ask(
        "V", "the largest shear force", V, q.force, magnitude=True, sensible=("1 kN", "20 kN")
    )
    whole = "Each support takes half of the load, so the largest shear force is half of $wL$."
    force.slip("whole-load", w * L, whole)
    tau = q.ask(
        "tau",
        "the largest shear stress",
        shear.max,
        q.stress,
        magnitude=True,
        sensible=("0.05 MPa", "1.5 MPa"),
    )
    tau.slip("average", shear.average, _AVERAGE)
    tau.slip("whole-load", 2 * shear.max, whole)
    tau.slip(
        "bending-stress", bending, "This is the bending stress, which comes from $M$, not $V$."
    )
    q.hints(
        "The shear force is largest beside a support, where it equals the reaction.",
        r"In a rectangle the stress peaks at the neutral axis, at $\frac{3}{2} V/A$."
        + q.either(" Newtons and millimetres give MPa.", ""),
    )
    q.solution(
        "The shear force is largest at the supports, and the stress at the neutral axis.",
        equation("V", r"\frac{wL}{2}", rf"\frac{{({w:g})({L:g})}}{{2}}", tex(V, q.force)),
        equation(
            r"\tau_\text{max}",
            r"\frac{3V}{2A}",
            rf"\frac{{3\,({tex(V * per_force(q))})}}{{2\,({b:g})({h:g})}}",
            tex(shear.max, q.stress),
        ),
        shear,
    )


# Plates as (width, height) from the bottom up, and three levels, all in twentieths of the depth.
_SHAPES: dict[str, tuple[list[tuple[int, int]], tuple[float, ...]]] = {
    "rectangle": ([(12, 20)], (20, 16, 7)),
    "I": ([(14, 3), (2, 14), (14, 3)], (20, 18.5, 15)),
    "T": ([(3, 16), (16, 4)], (20, 18, 6)),
    "cross": ([(3, 8), (18, 4), (3, 8)], (20, 17, 13)),
}


def _levels_figure(shape: str, section: Section, levels: dict[str, float]) -> Scene:
    scene = picture(section, centroid=False, numbers=False, dimensions=False, horizontal=levels)
    told = (f"{name} at {y / section.depth:.0%}" for name, y in levels.items())
    scene.description = f"A section ({shape}) with levels up its depth: {', '.join(told)}."
    return scene


@kind("where-shear-peaks", topic="07", level="easy", style="predict")
def where_shear_peaks(q: Deal) -> None:
    """The levels with the most and least shear stress, with no calculation."""
    shape, face = q.pick("shape", list(_SHAPES)), q.pick("face", ["top", "bottom"])
    (plates, heights), scale = _SHAPES[shape], q.either(15, 0.5)
    section = stack(q.size.symbol, *(("", scale * b, scale * h) for b, h in plates))
    if face == "bottom":
        section, heights = section.mirrored(y=10 * scale), tuple(20 - y for y in heights)
    q.model, centre = section, section.centroid.y
    levels = dict(
        zip("abcd", sorted([centre, *(scale * y for y in heights)], reverse=True), strict=True)
    )
    shear = ShearStress(section, q.either(100, 20), q.units)
    ranked = sorted(levels, key=lambda name: shear.stress(levels[name] - centre))
    least, most = ranked[0], ranked[-1]
    neutral = next(name for name, y in levels.items() if y == centre)

    q.say(
        "This section, drawn to scale, carries a vertical shear force. Level "
        f"{neutral} is its neutral axis. Without calculating, compare the shear stress at the four "
        "levels."
    )
    q.figure(_levels_figure, shape=shape, section=section, levels=levels)
    not_most = dict.fromkeys(levels, "Look for a large $Q$ together with a small width $t$.") | {
        neutral: "$Q$ is largest here, but the stress is $Q$ divided by the width $t$.",
        least: "The *bending* stress is large at a face. How much area lies beyond this level?",
    }
    not_least = dict.fromkeys(levels, "There is area beyond this level, so $Q$ is not zero.") | {
        neutral: "The *bending* stress is zero here. The shear stress depends on $Q$."
    }
    for name, right, replies in (("most", most, not_most), ("least", least, not_least)):
        options = {level: (f"level {level}", reply) for level, reply in replies.items()}
        q.choose(name, f"the level with the {name} shear stress", right, options, shuffle=False)
    q.hints(
        r"In $\tau = VQ/(It)$, only $Q$ and $t$ change from one level to another.",
        "$Q$ grows from nothing at a face to a gentle peak at the neutral axis. "
        "Then look at the width.",
    )
    why = (
        "There $Q$ is largest, and the section is nowhere narrower."
        if most == neutral
        else "Its $Q$ is a little less than at the neutral axis, but its width is far less."
    )
    q.solution(
        f"No area lies beyond level {least}, so $Q$ and the stress are zero there. Of the four, "
        f"level {most} has the most stress. {why} For example:",
        shear,
    )


@kind("tee-shear-stress", topic="07", level="medium")
def tee_shear_stress(q: Deal) -> None:
    """The shear stress in the web of a T, at the flange and at the neutral axis."""
    b = q.given("b", q.size, SI=(100, 160, 10), US=(4, 6.5, 0.5))
    t = q.given("t", q.size, SI=[10, 12, 16], US=[0.375, 0.5, 0.625])
    w = q.given("w", q.size, SI=[10, 12], US=[0.375, 0.5])
    h = q.given("h", q.size, SI=(150, 250, 10), US=(6, 10, 0.5))
    V = q.given("V", q.force, SI=(30, 100, 5), US=(7, 20, 1))
    section = tee(q.size.symbol, (b, t), (w, h), "top")
    shear, centre = ShearStress(section, V, q.units), section.centroid.y
    joint, peak = shear.stress(h - centre, "below"), shear.stress(0)
    arm = h + t / 2 - centre

    q.say(
        f"A steel T is welded from a flange {b} by {t} and a web {w} by {h}. Its centroid is "
        f"{q.size.show(centre)} above the bottom, and $I = {tex(section.Ix, q.size**4)}$. Under a "
        f"shear force of {V}, find the shear stress in the web just below the flange, and at the "
        "neutral axis."
    )
    q.figure(shear, results=False)
    wide = "$t$ is the width of the cut itself, and this cut goes through the web."
    bounds = ("8 MPa", "110 MPa")
    top = q.ask(
        "tau_joint",
        "the stress at the top of the web",
        joint,
        q.stress,
        magnitude=True,
        sensible=bounds,
    )
    top.slip("flange-width", joint * w / b, wide)
    top.slip("arm-to-cut", joint * (arm - t / 2) / arm, _ARM)
    top.slip("arm-to-face", joint * (arm + t / 2) / arm, _ARM)
    top.slip(
        "arm-from-bottom",
        joint * (h + t / 2) / arm,
        "Measure the arm in $Q$ from the neutral axis, not from the bottom.",
    )
    most = q.ask(
        "tau_max", "the stress at the neutral axis", peak, q.stress, magnitude=True, sensible=bounds
    )
    most.slip("flange-width", peak * w / b, wide)
    most.slip("flange-only", joint, "Above the neutral axis lies some web as well as the flange.")
    most.slip("average", shear.average, _AVERAGE)
    most.slip(
        "as-rectangle", 1.5 * shear.average, r"$\frac{3}{2} V/A$ is for a rectangle, not a T."
    )
    most.slip("full-arm", 2 * peak, _ARM)
    q.hints(
        r"Use $\tau = VQ/(It)$ at each level. $Q$ is the area beyond the cut, times the distance "
        "from the neutral axis to that area's centroid.",
        "For the cut just below the flange, the area beyond is the flange, and $t$ is the web's.",
        "For the cut at the neutral axis, the area *below* is one rectangle, with the same $Q$.",
    )
    q.solution(lambda: steps(shear, y=h - centre), lambda: picture(shear, y=h - centre))


@kind("box-shear-mistake", topic="07", level="medium", style="mistake")
def box_shear_mistake(q: Deal) -> None:
    """Find the mistake in the shear stress of a hollow section."""
    b = q.given("b", q.size, SI=(80, 140, 20), US=(3, 6, 1))
    h = q.given("h", q.size, SI=(160, 260, 20), US=(7, 10, 1))
    t = q.given("t", q.size, SI=[8, 10, 12], US=[0.375, 0.5])
    V = q.given("V", q.force, SI=(60, 160, 10), US=(14, 36, 2))
    replies = {
        "arm-to-face": "The flange's arm rightly runs from the neutral axis to its centroid.",
        "full-arm": "Both webs are counted, with an arm of half their height, as they should be.",
        "both-halves": "$Q$ is for the area on one side of the cut, as this line has it.",
        "one-wall": "The cut passes through both webs, and this line rightly divides by both.",
    }
    mistake = q.pick("mistake", list(replies))
    box, cubed = shapes.box(b, h, t, q.size.symbol), q.size**3
    shear, tall = ShearStress(box, V, q.units), h / 2 - t

    def working(slip: str) -> tuple[list[str], float]:
        arm = h / 2 if slip == "arm-to-face" else (h - t) / 2
        web_arm = tall if slip == "full-arm" else tall / 2
        flange, webs = b * t * arm, 2 * t * tall * web_arm
        Q, total = flange + webs, f"{tex(flange)} + {tex(webs)}"
        if slip == "both-halves":
            Q, total = 2 * Q, rf"2\,({total})"
        width, force = t if slip == "one-wall" else 2 * t, V * per_force(q)
        tau = force * Q / (box.Ix * width)
        return [
            rf"Top flange: $({b:g} \times {t:g})({arm:g}) = {tex(flange, cubed)}$",
            rf"Webs, from the axis to the flange: $2\,({t:g} \times {tall:g})({web_arm:g}) = "
            f"{tex(webs, cubed)}$",
            f"$Q = {total} = {tex(Q, cubed)}$",
            rf"$\tau = \dfrac{{({tex(force)})({tex(Q)})}}{{({tex(box.Ix)})({width:g})}} = "
            f"{tex(tau, q.stress)}$",
        ], tau

    lines, result = working(mistake)
    q.say(
        f"A steel box section, {b} wide and {h} deep with walls {t} thick, has "
        f"$I = {tex(box.Ix, q.size**4)}$ and carries a shear force of {V}. A student finds the "
        "shear stress at its neutral axis. One line has a mistake, and later lines carry it on.",
        numbered(lines),
    )
    q.figure(shear, results=False)
    ask_for_the_line(q, mistake, replies)
    tau = q.ask(
        "tau",
        "the correct stress",
        shear.max,
        q.stress,
        magnitude=True,
        sensible=("10 MPa", "90 MPa"),
    )
    tau.slip(
        "uncorrected", result, "This is the student's result, with the mistake still in.", late=True
    )
    tau.slip(
        "flange-width", shear.max * 2 * t / b, "$t$ counts only the steel that the cut crosses."
    )
    tau.slip("average", shear.average, _AVERAGE)
    q.hints(
        "Shade the area above the neutral axis, and mark the centroid of each of its rectangles.",
        "Check each arm against your sketch. Which area belongs in $Q$? How much steel is cut?",
    )
    why = {
        "arm-to-face": _ARM,
        "full-arm": _ARM,
        "both-halves": "$Q$ is for the area on one side of the cut only.",
        "one-wall": "The cut passes through two webs, so $t$ is twice the wall's thickness.",
    }
    line = list(replies).index(mistake) + 1
    q.solution(
        f"The mistake is in line {line}. {why[mistake]} Corrected:", numbered(working("")[0])
    )


@kind("nail-spacing", topic="07", level="hard", style="backwards")
def nail_spacing(q: Deal) -> None:
    """The spacing of the nails that hold a built-up timber beam together."""
    b = q.given("b", q.size, SI=(100, 200, 25), US=[3.5, 5.5, 7.25])
    t = q.given("t", q.size, SI=[38, 45, 50], US=[1.5, 2])
    h = q.given("h", q.size, SI=(150, 250, 25), US=[5.5, 7.25, 9.25, 11.25])
    V = q.given("V", q.force, SI=(1.5, 4, 0.25), US=(0.3, 0.9, 0.05))
    F = q.given("F", q.force, SI=(0.6, 1.2, 0.1), US=(0.14, 0.26, 0.02))
    section = stack(q.size.symbol, ("flange", b, t), ("web", t, h), ("flange", b, t))
    shear = ShearStress(section, V, q.units)
    Q, I = shear.Q(h / 2), section.Ix
    flow = V * Q / I
    s = F / flow
    q.require(s > q.either(45, 1.75), "nails so close would split the wood")

    q.say(
        f"An I-beam is nailed together from two flanges, {b} by {t}, and a web, {t} by {h}. One "
        f"row of nails runs along each flange, into the web. Each nail can safely carry {F} in "
        f"shear. Find the largest spacing of the nails where the shear force is {V}."
    )
    q.figure(shear, results=False)
    second = q.ask(
        "I", "the section's second moment", I, q.size**4, sensible=("5e7 mm^4", "9e8 mm^4")
    )
    second.slip(
        "own-only", sum(part.Ix for part in section.parts), "Each flange also needs $A d^2$."
    )
    spacing = q.ask("s", "the largest spacing", s, q.size, sensible=("40 mm", "350 mm"))
    spacing.slip(
        "neutral-axis",
        s * Q / shear.Q(0),
        "This uses $Q$ at the neutral axis. The nails hold on the flange alone, so use its $Q$.",
    )
    spacing.slip(
        "both-flanges", s / 2, "Each row of nails holds one flange, so $Q$ is for one only."
    )
    spacing.slip("two-rows", 2 * s, "Only one row of nails crosses each joint.")
    spacing.slip("stress", s * t, "Nails carry the shear flow $VQ/I$. Do not divide it by $t$.")
    spacing.slip("arm-to-cut", s * (h + t) / h, _ARM)
    q.hints(
        "For $I$, take the two empty rectangles beside the web away from the whole outline.",
        "The nails stop a flange from sliding. $Q$ is that flange's area times its arm.",
        "The joint carries $q = VQ/I$ for each unit of length, so one nail takes $q$ times $s$.",
    )
    per_length = Unit(f"{q.force.symbol}/{q.size.symbol}")
    q.solution(
        heading("The whole section, and one flange"),
        equation(
            "I",
            rf"\frac{{({b:g})({h + 2 * t:g})^3 - ({b - t:g})({h:g})^3}}{{12}}",
            tex(I, q.size**4),
        ),
        equation("Q", rf"({b:g} \times {t:g})({(h + t) / 2:g})", tex(Q, q.size**3)),
        heading("The shear flow along the joint, and one nail's share"),
        equation(
            "q", r"\frac{VQ}{I}", rf"\frac{{({V:g})({tex(Q)})}}{{{tex(I)}}}", tex(flow, per_length)
        ),
        equation("s", r"\frac{F}{q}", rf"\frac{{{F:g}}}{{{tex(flow)}}}", tex(s, q.size)),
        "On a drawing, round this down.",
    )


@kind("glued-beam-load", topic="07", level="hard", style="backwards")
def glued_beam_load(q: Deal) -> None:
    """The load that a glued beam can carry, by its glue and by bending."""
    L = q.given("L", q.span, SI=(1, 3, 0.25), US=(3, 10, 0.5))
    b = q.given("b", q.size, SI=(80, 140, 10), US=[3.5, 4.5, 5.5])
    t = q.given("t", q.size, SI=(40, 60, 5), US=[1.5, 1.75, 2, 2.5])
    glue = q.given("glue", q.stress, SI=(0.3, 0.6, 0.05), US=(0.04, 0.09, 0.01))
    wood = q.given("wood", q.stress, SI=(8, 14, 1), US=(1.2, 2, 0.2))
    section = stack(q.size.symbol, *[("", b, t)] * 3)
    per_unit = ShearStress(section, 1, q.units)
    V, length = glue / per_unit.stress(t / 2), L * q.span.to(q.size)
    by_glue, by_bending = 2 * V, 4 * wood * section.S_top / length / per_force(q)
    q.require(abs(by_glue / by_bending - 1) > 0.05, "the two limits would be too close")
    q.model = beam = Beam(
        L, [Pin(0), Roller(L)], [PointLoad(min(by_glue, by_bending), at=L / 2)], units=q.units
    )

    q.say(
        f"Three planks, each {b} wide and {t} thick, are glued one on top of another. They span "
        f"{L}, with a load $P$ at midspan. The allowable stresses are {glue} for shear in the glue "
        f"and {wood} for bending in the wood. Find the largest $P$ that the glue allows, and the "
        "largest that the beam can carry. Ignore its own weight."
    )
    q.figure(beam, diagrams=[], reactions=False, load_labels=["P = ?"])
    q.figure(section, centroid=False, numbers=False)
    bounds = ("2 kN", "40 kN")
    limit = q.ask("P_glue", "the load that the glue allows", by_glue, q.force, sensible=bounds)
    limit.slip("shear-force", V, "This is the shear force. Each support takes only half of $P$.")
    limit.slip(
        "neutral-axis",
        2 * glue / per_unit.max,
        "This limits the stress at the neutral axis, but there is no glue there.",
    )
    limit.slip(
        "average", 2 * glue / per_unit.average, "This uses $V/A$. Use $VQ/(It)$ at the glue."
    )
    P = q.ask(
        "P", "the load that the beam can carry", min(by_glue, by_bending), q.force, sensible=bounds
    )
    P.slip(
        "one-limit",
        max(by_glue, by_bending),
        "This meets one limit but breaks the other. Check both, and take the smaller load.",
    )
    q.hints(
        "The area beyond a glue line is one plank. Its centroid is one plank's thickness from the "
        "neutral axis.",
        r"Set $VQ/(Ib)$ equal to the glue's limit, and solve for $V$. Then $V = P/2$.",
        r"For bending, $M = PL/4$ may not exceed $\sigma S$. The smaller load governs.",
    )
    I, Q, force = section.Ix, per_unit.Q(t / 2), Unit(q.either("N", "kip"))
    q.solution(
        heading("The glue"),
        equation("I", rf"\frac{{({b:g})({3 * t:g})^3}}{{12}}", tex(I, q.size**4)),
        equation("Q", rf"({b:g} \times {t:g})({t:g})", tex(Q, q.size**3)),
        equation(
            "V",
            r"\frac{\tau I b}{Q}",
            rf"\frac{{({glue:g})({tex(I)})({b:g})}}{{{tex(Q)}}}",
            tex(V * per_force(q), force),
        ),
        equation(r"P_\text{glue}", "2V", tex(by_glue, q.force)),
        heading("Bending"),
        equation("S", r"\frac{I}{c}", tex(section.S_top, q.size**3)),
        equation(
            r"P_\text{bending}",
            r"\frac{4 \sigma S}{L}",
            rf"\frac{{4\,({wood:g})({tex(section.S_top)})}}{{{tex(length)}}}"
            + q.either(r"\ \mathrm{N}", ""),
            tex(by_bending, q.force),
        ),
        f"The smaller load governs, so {'the glue' if by_glue < by_bending else 'bending'} does.",
    )
