"""Lesson 04a: reactions, and shear and moment by cuts."""

from beamkit.mechanics.beam import Beam
from beamkit.mechanics.loads import DistributedLoad, PointLoad
from beamkit.mechanics.supports import Fixed, Pin, Roller, Support
from beamkit.problems import Deal, kind, picture
from beamkit.problems.bank._mistakes import ask_for_the_line, numbered
from beamkit.working import steps
from beamkit.working.page import equation, heading, tex

_SIGNS = "Positive shear turns the part you keep clockwise, and sagging moment is positive."
_HALF = "A uniform load acts at its middle, so its lever arm is only half the loaded length."


@kind("simple-span-reactions", topic="04a", level="easy")
def simple_span_reactions(q: Deal) -> None:
    """The reactions of a simple span under one point load."""
    L = q.given("L", q.span, SI=(3, 10, 0.5), US=(10, 32, 1))
    a = q.given("a", q.span, SI=(1, L - 1, 0.5), US=(3, L - 3, 1))
    P = q.given("P", q.force, SI=(4, 60, 2), US=(2, 15, 0.5))
    beam = Beam(L, [Pin(0), Roller(L)], [PointLoad(P, at=a)], units=q.units)
    A, B = (reaction.force for reaction in beam.reactions)

    q.say(f"A beam spans {L} from a pin at A to a roller at B. It carries {P} at {a} from A.")
    q.say("Find the reactions, taking upward as positive.")
    q.figure(beam, diagrams=[], reactions="symbols")
    for name, right, other in (("A", A, B), ("B", B, A)):
        R = q.ask(
            f"R_{name}", f"the reaction at {name}", right, q.force, sensible=("0.3 kN", "70 kN")
        )
        R.slip("swapped", other, "This is the other reaction. The nearer support carries more.")
        R.slip("half-each", P / 2, "The supports share a load equally only when it is at midspan.")
    q.hints(
        "Draw the beam alone, with an upward force in place of each support.",
        "Take moments about A. $R_A$ has no lever arm there, so $R_B$ is the only unknown.",
        f"$R_B \\times {L:tex}$ balances ${P:tex} \\times {a:tex}$. Then $R_A + R_B$ is the load.",
    )
    q.solution(
        heading("Moments about A"),
        equation(
            "R_B", r"\frac{P a}{L}", rf"\frac{{{P:g} \times {a:g}}}{{{L:g}}}", tex(B, q.force)
        ),
        heading("Vertical forces"),
        equation("R_A", "P - R_B", f"{P:g} - {tex(B)}", tex(A, q.force)),
    )


@kind("overhang-peak-moment", topic="04a", level="hard")
def overhang_peak_moment(q: Deal) -> None:
    """Where the sagging moment peaks in an overhanging beam, and its value."""
    a = q.given("a", q.span, SI=(1, 2.5, 0.5), US=(3, 8, 1))
    L = q.given("L", q.span, SI=(4, 9, 0.5), US=(12, 30, 1))
    P = q.given("P", q.force, SI=(2, 30, 1), US=(1, 8, 0.5))
    w = q.given("w", q.load, SI=(2, 12, 1), US=(0.2, 1, 0.1))
    q.require(0.04 < P * a / (w * L**2) < 0.21, "the overhang would do too little or too much")
    loads = [PointLoad(P, at=0), DistributedLoad(w, start=a)]
    beam = Beam(a + L, [Pin(a), Roller(a + L)], loads, units=q.units)
    peak = beam.moment.max

    q.say(
        f"A beam spans {L} between A and B, where it carries {w}. It overhangs A by {a}, and "
        f"has {P} on the tip. Find the largest sagging moment, and where it acts."
    )
    q.figure(beam, diagrams=[], reactions="symbols")
    x = q.ask("x", "its distance from the left end", peak.at, q.span, sensible=("2 m", "10 m"))
    x.slip(
        "midspan", a + L / 2, "This is midspan. The load on the tip moves the point where $V = 0$."
    )
    x.slip("from-support", peak.at - a, "This is measured from A. Measure from the left end.")
    M = q.ask("M", "the moment", peak.value, q.moment, sensible=("1 kN·m", "150 kN·m"))
    M.slip(
        "simple-span", w * L**2 / 8, "$wL^2/8$ leaves out the tip load, which relieves the span."
    )
    M.slip(
        "at-midspan", beam.moment(a + L / 2), "This is $M$ at midspan. The peak is where $V = 0$."
    )
    q.hints(
        "Find the reactions first. Moments about B give $R_A$.",
        "The moment peaks where the shear is zero.",
        f"Just right of A, $V = R_A - {P:tex}$. From there it falls at ${w:tex}$.",
        "Cut the beam where $V = 0$, and take moments about the cut for the part on its left.",
    )
    q.solution(lambda: steps(beam), beam)


@kind("sag-or-hog", topic="04a", level="easy", style="predict")
def sag_or_hog(q: Deal) -> None:
    """The signs of the shear and moment at a point, with no calculation."""
    L = q.given("L", q.span, SI=[5, 7.5, 10], US=[15, 20, 25])
    P = q.given("P", q.force, SI=(5, 30, 5), US=(1, 6, 1))
    layouts: dict[str, tuple[list[Support], float]] = {
        "wall-left": ([Fixed(0)], L),
        "wall-right": ([Fixed(L)], 0),
        "span-load-left": ([Pin(0), Roller(L)], 0.4 * L),
        "span-load-right": ([Pin(0), Roller(L)], 0.6 * L),
        "overhang-left": ([Pin(0.4 * L), Roller(L)], 0),
        "overhang-right": ([Pin(0), Roller(0.6 * L)], L),
    }
    supports, at = layouts[q.pick("layout", list(layouts))]
    side = q.pick("side", ["left", "right"])
    x = (0.2 if side == "left" else 0.8) * L
    beam = Beam(L, supports, [PointLoad(P, at=at)], units=q.units)
    V = "positive" if beam.shear(x) > 0 else "negative"
    M = "sagging" if beam.moment(x) > 0 else "hogging"

    q.say("Without calculating, decide what a cut at C would show. Ignore the beam's own weight.")
    q.say("Positive shear turns the part you keep clockwise.")
    q.figure(beam, diagrams=[], reactions=False, points={"C": x})
    rule = "$V$ is the net *upward* force left of C, or the net *downward* force right of it."
    nothing = "Something pushes or pulls on each part, and only the cut can balance it."
    q.choose(
        "V",
        "the shear at C",
        V,
        {"positive": rule, "negative": rule, "zero": nothing},
        shuffle=False,
    )
    curl = "Hold the beam still at C. Do the forces on one side curl that side up, or down?"
    bends = {
        "sagging": ("sagging: the bottom is stretched", curl),
        "hogging": ("hogging: the top is stretched", curl),
        "zero": ("zero", "A force on one side has a lever arm about C, so the cut must resist it."),
    }
    q.choose("M", "the moment at C", M, bends, shuffle=False)
    q.hints(
        "Keep the side of C that has just one force on it.",
        "If that force is a reaction, which way must it act to stop the beam from tipping?",
        "An upward force on either side of a cut makes the beam sag there; a downward one, hog.",
    )
    q.solution(
        "Keep the side of C that has one force on it. The shear is equal and opposite to that "
        f"force, and turns the part {'clockwise' if V == 'positive' else 'anticlockwise'}, so it "
        f"is {V}. The force curls the part {'up' if M == 'sagging' else 'down'}: {M}.",
        lambda: picture(beam, cut=x, side=_simpler_side(beam, x), diagrams=[], points={"C": x}),
    )


def _simpler_side(beam: Beam, x: float) -> str:
    """The side of a cut that has a single force, and no wall."""
    on_left = [s for s in beam.supports if s.at < x]
    loads = sum(load.at < x for load in beam.loads if isinstance(load, PointLoad))
    alone = len(on_left) + loads == 1 and not any(s.holds_rotation for s in on_left)
    return "left" if alone else "right"


@kind("cantilever-cut", topic="04a", level="medium")
def cantilever_cut(q: Deal) -> None:
    """The shear and moment at a cut through a balcony beam."""
    L = q.given("L", q.span, SI=(2, 4, 0.25), US=(6, 12, 0.5))
    a = q.given("a", q.span, SI=(0.5, L - 1, 0.25), US=(2, L - 3, 0.5))
    P = q.given("P", q.force, SI=(2, 12, 1), US=(0.5, 3, 0.25))
    w = q.given("w", q.load, SI=(3, 12, 1), US=(0.2, 0.8, 0.1))
    wall = q.pick("wall", ["left", "right"])
    root, tip, x, way = (0.0, L, a, 1) if wall == "left" else (L, 0.0, L - a, -1)
    beam = Beam(L, [Fixed(root)], [PointLoad(P, at=tip), DistributedLoad(w)], units=q.units)
    s, V, M = L - a, beam.shear(x), beam.moment(x)

    q.say(
        f"A balcony beam projects {L} from a wall. It carries {w} from the floor, and {P} from a "
        f"parapet at its tip. Find the shear and moment at C, {a} from the wall.",
        _SIGNS,
    )
    q.figure(beam, diagrams=[], reactions=False, points={"C": x})
    shear = q.ask("V", "the shear at C", V, q.force, sensible=("4 kN", "60 kN"))
    shear.slip(
        "at-wall", way * (P + w * L), "This is $V$ at the wall. C carries only what is beyond it."
    )
    shear.slip("tip-only", way * P, "The floor load between C and the tip passes through C too.")
    shear.slip(
        "sign", -V, "The size is right. Does $V$ turn your part clockwise, or anticlockwise?"
    )
    moment = q.ask("M", "the moment at C", M, q.moment, sensible=("2 kN·m", "130 kN·m"))
    moment.slip("half-dropped", -(P * s + w * s**2), _HALF)
    moment.slip(
        "at-wall", beam.moment(root), "This is $M$ at the wall. Measure each lever arm from C."
    )
    moment.slip("sign", -M, "The size is right. Does this beam sag, or hog?")
    q.hints(
        "Keep the part between C and the tip. Then you do not need the reactions.",
        f"That part is ${tex(s, q.span)}$ long. Its floor load acts at its middle.",
        "Draw $V$ and $M$ on the cut in their positive directions. Balance the vertical forces, "
        "then the moments about C.",
    )
    sign = "" if way > 0 else "-"
    q.solution(
        f"Keep the part beyond C, of length $s = {tex(s, q.span)}$. Its floor load is $ws$, acting "
        f"$s/2$ from C. On this part positive $V$ points {'up' if way > 0 else 'down'}.",
        lambda: picture(beam, cut=x, side="right" if way > 0 else "left", diagrams=[]),
        heading("Vertical forces"),
        equation("V", f"{sign}(P + ws)", rf"{sign}({P:g} + {w:g} \times {s:g})", tex(V, q.force)),
        heading("Moments about C"),
        equation(
            "M",
            r"-Ps - \frac{w s^2}{2}",
            rf"-{P:g} \times {s:g} - \frac{{{w:g} \times {s:g}^2}}{{2}}",
            tex(M, q.moment),
        ),
    )


@kind("cut-find-the-mistake", topic="04a", level="medium", style="mistake")
def cut_find_the_mistake(q: Deal) -> None:
    """Find the wrong line in the working for a moment under a part-length load."""
    L = q.given("L", q.span, SI=(5, 10, 1), US=(16, 32, 2))
    a = q.given("a", q.span, SI=(3, L - 1, 1), US=(10, L - 4, 2))
    x = q.given("x", q.span, SI=(1.5, a - 0.5, 0.5), US=(4, a - 2, 1))
    w = q.given("w", q.load, SI=(2, 20, 1), US=(0.2, 1.4, 0.1))
    mistake = q.pick("mistake", ["swapped", "whole-load", "half-dropped", "sign"])
    beam = Beam(L, [Pin(0), Roller(L)], [DistributedLoad(w, end=a)], units=q.units)

    def working(slip: str) -> tuple[list[str], float]:
        lever = a / 2 if slip == "swapped" else L - a / 2
        loaded = a if slip == "whole-load" else x
        arm = x if slip == "half-dropped" else x / 2
        sign, way = ("+", 1) if slip == "sign" else ("-", -1)
        R, W = w * a * lever / L, w * loaded
        M = R * x + way * W * arm
        return [
            rf"Moments about B: $R_A = {w:g} \times {a:g} \times {lever:g} / {L:g}"
            f" = {tex(R, q.force)}$",
            rf"Load on the part left of C: $W = {w:g} \times {loaded:g} = {tex(W, q.force)}$",
            f"Lever arm of that load about C: $d = {tex(arm, q.span)}$",
            rf"Moments about C: $M = R_A \times {x:g} {sign} W d = {tex(M, q.moment)}$",
        ], M

    replies = {
        "swapped": "Line 1 is sound: about B, the arm runs from B to the middle of the load.",
        "whole-load": "Line 2 is sound: only the load on the part you keep counts.",
        "half-dropped": "Line 3 is sound: a uniform load acts at the middle of its length.",
        "sign": "Line 4 follows from the lines above it: the reaction sags and the load hogs.",
    }
    faults = {
        "swapped": "The load's arm was measured from A, which gives $R_B$ and not $R_A$.",
        "whole-load": "The whole load was used, but only what lies left of C acts on this part.",
        "half-dropped": _HALF,
        "sign": "The load turns the other way about C from $R_A$, so its moment is subtracted.",
    }
    q.say(
        f"A beam spans {L} and carries {w} over the first {a}. A student finds the moment at C, "
        f"{x} from A, taking sagging as positive. One line has a mistake."
    )
    q.figure(beam, diagrams=[], reactions="symbols", points={"C": x})
    q.say(numbered(working(mistake)[0]))
    ask_for_the_line(q, mistake, replies)
    M = q.ask(
        "M", "the true moment at C", beam.moment(x), q.moment, sensible=("1 kN·m", "260 kN·m")
    )
    M.slip(mistake, working(mistake)[1], "This is the student's answer. Mend the line, and go on.")
    q.hints(
        "Draw the part left of C, with every force on it, before you read the working again.",
        "Where does the whole load act, and how far is that from B?",
        "How much of the load is on your part, where does it act, and which way does it turn?",
    )
    q.solution(
        f"{faults[mistake]} The working should read:",
        numbered(working("")[0]),
        lambda: picture(beam, cut=x, diagrams=[]),
    )


@kind("hoist-load-from-moment", topic="04a", level="hard", style="backwards")
def hoist_load_from_moment(q: Deal) -> None:
    """The heaviest load that a hoist may put on a beam whose moment is limited."""
    L = q.given("L", q.span, SI=(5, 10, 0.5), US=(16, 32, 1))
    a = q.given("a", q.span, SI=(1.5, L / 2 - 0.5, 0.5), US=(5, L / 2 - 2, 1))
    w = q.given("w", q.load, SI=(1, 5, 0.5), US=(0.1, 0.35, 0.05))
    limit = q.given("limit", q.moment, SI=(40, 160, 5), US=(30, 120, 5))
    b = L - a
    floor = w * a * b / 2
    P = (limit - floor) * L / (a * b)
    q.require(P * a / L > 1.2 * w * (L / 2 - a), "the moment would not peak under the hoist")
    beam = Beam(L, [Pin(0), Roller(L)], [PointLoad(P, at=a), DistributedLoad(w)], units=q.units)

    q.say(
        f"A workshop beam spans {L} and carries {w}, its own weight included. A hoist is to hang "
        f"{a} from A. The moment is greatest under the hoist, and must not exceed {limit}. "
        "What is the largest force $P$ that the hoist may apply?"
    )
    q.figure(beam, diagrams=[], reactions="symbols", load_labels=["P = ?", None])
    answer = q.ask("P", "the largest force", P, q.force, sensible=("3 kN", "160 kN"))
    answer.slip(
        "uniform-left-out", limit * L / (a * b), "The uniform load uses up part of the limit too."
    )
    answer.slip(
        "midspan",
        4 * (limit - w * L**2 / 8) / L,
        "$PL/4$ and $wL^2/8$ are moments at midspan. Cut under the hoist.",
    )
    answer.slip(
        "swapped", (limit - floor) * L / a**2, "Check $R_A$. The nearer support takes more of $P$."
    )
    q.hints(
        "Keep $P$ as a symbol. Moments about B give $R_A$ in terms of it.",
        "Cut just left of the hoist, and write $M$ there in terms of $P$.",
        "Set that moment equal to the limit, and solve for $P$.",
    )
    q.solution(
        f"The hoist is $a = {a:tex}$ from A and $b = {tex(b, q.span)}$ from B.",
        heading("Moments about B"),
        equation("R_A", r"\frac{Pb}{L} + \frac{wL}{2}", f"{tex(b / L)} P + {tex(w * L / 2)}"),
        heading("Cut under the hoist, keeping the left part"),
        equation("M", r"R_A a - \frac{w a^2}{2}", f"{tex(a * b / L)} P + {tex(floor)}"),
        heading("Set it equal to the limit"),
        equation("P", rf"\frac{{{limit:g} - {tex(floor)}}}{{{tex(a * b / L)}}}", tex(P, q.force)),
        "With this force the shear changes sign under the hoist, so the peak is indeed there.",
        beam,
    )
