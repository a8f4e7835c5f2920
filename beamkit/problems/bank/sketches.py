"""Lesson 04b: sketch the diagrams, from point loads alone up to overhangs and couples."""

from beamkit.mechanics.beam import Beam
from beamkit.mechanics.loads import Couple, DistributedLoad, PointLoad
from beamkit.mechanics.supports import Fixed, Pin, Roller
from beamkit.problems import Deal, kind
from beamkit.working import steps

_JUMPS = "Start at the left with $V = 0$. At each point force, $V$ jumps the way the force points."
_SPREAD = "Under a distributed load $V$ falls by the load's area. With no load it stays flat."
_AREAS = "Over each piece, $M$ changes by the area under $V$. Area below the axis is negative."
_CURVE = (
    "$V$ is the slope of $M$: where $V$ falls, $M$ curves like ∩, and peaks if $V$ crosses zero."
)
_COUPLE = "A couple leaves $V$ alone. $M$ jumps up at a clockwise one and down at an anticlockwise."
_CLOSE = "Check that both diagrams come back to zero at the right end."


def _ask(q: Deal, beam: Beam, *hints: str, reactions: bool = True) -> None:
    start = "Sketch" if reactions else "Find the reactions. Then sketch"
    q.say(f"{start} the shear diagram and the moment diagram, with sagging positive.")
    q.ask_sketch(beam, reactions=reactions)
    q.hints(*hints, _CLOSE)
    q.solution(lambda: steps(beam, method="areas"), beam)


@kind("sketch-point-loads", topic="04b", level="easy", style="sketch")
def point_loads(q: Deal) -> None:
    """Sketch V and M for a simple span with two point loads."""
    a = q.given("a", q.span, SI=(1, 3, 1), US=(4, 8, 2))
    b = q.given("b", q.span, SI=(2, 4, 1), US=(6, 10, 2))
    c = q.given("c", q.span, SI=(1, 3, 1), US=(4, 8, 2))
    P = q.given("P", q.force, SI=(10, 40, 5), US=(3, 12, 1))
    Q = q.given("Q", q.force, SI=(10, 40, 5), US=(3, 12, 1))
    L = a + b + c
    beam = Beam(L, [Pin(0), Roller(L)], [PointLoad(P, a), PointLoad(Q, a + b)], units=q.units)
    q.say(f"A simply supported beam carries point loads of {P} and {Q}.")
    _ask(q, beam, _JUMPS, "Between the forces there is no load, so $V$ is flat.", _AREAS)


@kind("sketch-cantilever", topic="04b", level="easy", style="sketch")
def cantilever(q: Deal) -> None:
    """Sketch V and M for a cantilever with a tip load and a part-length uniform load."""
    wall = q.pick("wall", ["left", "right"])
    a = q.given("a", q.span, SI=(1.5, 3, 0.5), US=(4, 10, 2))
    b = q.given("b", q.span, SI=(1, 2, 0.5), US=(3, 6, 1))
    w = q.given("w", q.load, SI=(2, 10, 2), US=(0.2, 1, 0.2))
    P = q.given("P", q.force, SI=(3, 14, 1), US=(1, 4, 0.5))
    L = a + b
    if wall == "left":
        beam = Beam(L, Fixed(0), [DistributedLoad(w, 0, a), PointLoad(P, L)], units=q.units)
    else:
        beam = Beam(L, Fixed(L), [DistributedLoad(w, b, L), PointLoad(P, 0)], units=q.units)
    q.say(f"A cantilever carries {P} at its tip, and {w} over the {a} next to the wall.")
    hogging = "$M$ is zero at the free end, and the beam hogs everywhere else."
    _ask(q, beam, _JUMPS, _SPREAD, hogging, _AREAS, _CURVE)


@kind("sketch-overhang", topic="04b", level="medium", style="sketch")
def overhang(q: Deal) -> None:
    """Sketch V and M for a uniformly loaded span with a load on its overhang."""
    side = q.pick("side", ["left", "right"])
    L = q.given("L", q.span, SI=(4, 8, 1), US=(12, 24, 2))
    a = q.given("a", q.span, SI=(1, 2, 0.5), US=(4, 8, 1))
    w = q.given("w", q.load, SI=(3, 10, 1), US=(0.4, 1.2, 0.2))
    P = q.given("P", q.force, SI=(4, 20, 2), US=(1, 5, 0.5))
    q.require(P * a < 0.3 * w * L**2, "the span would hardly sag")
    A, tip = (a, 0) if side == "left" else (0, L + a)
    loads = [DistributedLoad(w, A, A + L), PointLoad(P, tip)]
    beam = Beam(L + a, [Pin(A), Roller(A + L)], loads, units=q.units)
    q.say(f"A beam carries {w} between its supports, and {P} on the tip of its overhang.")
    _ask(q, beam, _JUMPS, _SPREAD, _AREAS, _CURVE)


@kind("sketch-triangular-load", topic="04b", level="medium", style="sketch")
def triangular_load(q: Deal) -> None:
    """Sketch V and M for a cantilever under a triangular load."""
    deepest = q.pick("deepest", ["left", "right"])
    a = q.given("a", q.span, SI=(1, 2, 0.5), US=(3, 6, 1))
    b = q.given("b", q.span, SI=(1.5, 4.5, 1.5), US=(6, 12, 3))
    w = q.given("w", q.load, SI=(4, 18, 2), US=(0.4, 1.4, 0.2))
    P = q.given("P", q.force, SI=(4, 14, 2), US=(1, 4, 0.5))
    first, last = (w, 0.0) if deepest == "left" else (0.0, w)
    loads = [PointLoad(P, 0), DistributedLoad(first, a, a + b, w_end=last)]
    beam = Beam(a + b, Fixed(a + b), loads, units=q.units)
    q.say(f"A cantilever carries {P} at its tip, and a triangular load that reaches {w}.")
    slope = "The load is the downward slope of $V$, so $V$ is steepest where the load is greatest."
    wall = "For $M$ at the wall, take moments of the loads about it, or read its reaction moment."
    _ask(q, beam, _JUMPS, _SPREAD, slope, _CURVE, wall)


@kind("sketch-couple", topic="04b", level="hard", style="sketch")
def couple(q: Deal) -> None:
    """Sketch V and M for an overhanging beam with a couple and a uniform load."""
    turn = q.pick("turn", ["clockwise", "anticlockwise"])
    a = q.given("a", q.span, SI=(4, 6, 1), US=(12, 18, 2))
    b = q.given("b", q.span, SI=(2, 3, 1), US=(6, 8, 2))
    c = q.given("c", q.span, SI=(1.5, 2, 0.5), US=(4, 6, 2))
    w = q.given("w", q.load, SI=(4, 10, 2), US=(0.5, 1.5, 0.5))
    P = q.given("P", q.force, SI=(4, 12, 2), US=(2, 5, 1))
    C = q.given("C", q.moment, SI=(10, 30, 5), US=(10, 30, 5))
    L = a + b + c
    loads = [DistributedLoad(w, 0, a), Couple(-C if turn == "clockwise" else C, a), PointLoad(P, L)]
    beam = Beam(L, [Pin(0), Roller(a + b)], loads, units=q.units)
    q.say(f"A beam carries {w} over its first {a}, a couple of {C} {turn}, and {P} on its tip.")
    first = "Take moments about A for $R_B$. The couple counts in full, wherever it acts."
    _ask(q, beam, first, _JUMPS, _SPREAD, _AREAS, _CURVE, _COUPLE, reactions=False)
