"""Lesson 04a: reactions, and shear and moment by cuts."""

from beamkit.mechanics.beam import Beam
from beamkit.mechanics.loads import DistributedLoad, PointLoad
from beamkit.mechanics.supports import Pin, Roller
from beamkit.problems import Deal, kind
from beamkit.working import steps
from beamkit.working.page import equation, heading, tex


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
