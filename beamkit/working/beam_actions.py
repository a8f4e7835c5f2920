"""Everything that acts on a beam, named as a student would name it on a free-body diagram."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import count, pairwise
from typing import NamedTuple

from beamkit.mechanics.beam import Beam
from beamkit.mechanics.loads import Couple, DistributedLoad, PointLoad
from beamkit.mechanics.piecewise import Piece
from beamkit.mechanics.supports import support_names
from beamkit.units import Unit
from beamkit.working.beam_sums import Term, sign
from beamkit.working.page import factor, heading, tex


@dataclass(frozen=True)
class Action:
    """A force or couple drawn up, right or anticlockwise (`sense` 1) or the other way (−1).

    A load is drawn the way it acts. A reaction is drawn positive, so its `value` may be negative.
    """

    symbol: str
    value: float
    at: float
    sense: int = 1
    place: str = ""  # the name of the support that gives it

    def term(self, direction: int = 1, symbols: str = "", numbers: str | None = None) -> Term:
        """Its share of a sum, perhaps multiplied by a lever arm."""
        numbers = symbols if numbers is None else numbers
        return Term(direction * self.sense, self.symbol + symbols, factor(self.value) + numbers)

    def flipped(self) -> Action:
        return replace(self, sense=-self.sense)


class Spread(NamedTuple):
    """A distributed load, its number, and the point loads that can stand for the whole of it."""

    load: DistributedLoad
    number: int
    resultants: list[Action]


def product(*values: float) -> str:
    return r" \times ".join(map(factor, values))


def distance(a: float, b: float) -> float:
    """b − a, without the rounding error of the subtraction."""
    return float(f"{b - a:.12g}")


def gradient_of(load: DistributedLoad) -> float:
    return (load.w_end - load.w) / (load.end - load.start)


def intensity(load: DistributedLoad, x: float) -> float:
    w = load.w + gradient_of(load) * (x - load.start)
    return w if abs(w) > 1e-12 * max(abs(load.w), abs(load.w_end)) else 0.0


class FreeBody:
    """The whole beam, with its supports replaced by their reactions."""

    def __init__(self, beam: Beam) -> None:
        self.beam, self.units = beam, beam._system
        self.names = support_names(beam.supports)
        self.forces: list[Action] = []  # vertical point loads and reactions
        self.couples: list[Action] = []
        self.pushes: list[Action] = []  # horizontal
        self.spreads: list[Spread] = []
        self._notes: list[str] = []
        self._resultant_numbers = count(1)
        self._add_reactions()
        points = [load for load in beam.loads if isinstance(load, PointLoad)]
        for number, point in enumerate(sorted(points, key=lambda load: load.at), 1):
            self._add_point_load(point, number)
        couples = [load for load in beam.loads if isinstance(load, Couple) and load.moment]
        for number, couple in enumerate(sorted(couples, key=lambda load: load.at), 1):
            self._add_couple(couple, number)
        spreads = [x for x in beam.loads if isinstance(x, DistributedLoad) and (x.w or x.w_end)]
        for number, spread in enumerate(sorted(spreads, key=lambda load: load.start), 1):
            self._add_spread(spread, number)

    @property
    def resultants(self) -> list[Action]:
        return [resultant for spread in self.spreads for resultant in spread.resultants]

    def shear_zeros(self, piece: Piece) -> list[float]:
        """Where the shear passes through zero, or touches it, inside one stretch."""
        return [x for x in self.beam.shear.zeros if piece.start < x < piece.end]

    def x(self, position: float) -> str:
        """A position, for use in a sentence."""
        return f"$x = {tex(position, self.units.span)}$"

    def introduction(self) -> list[str]:
        """What the supports and loads are called, and the resultant of each distributed load."""
        beam = self.beam
        named = sorted(zip(self.names, beam.supports, strict=True), key=lambda pair: pair[1].at)
        supports = [f"{name} is the {s._NOUN} at {self.x(s.at)}" for name, s in named]
        hinges = listed([self.x(x) for x in sorted(beam.hinges)])
        opening = (
            f"The beam is ${tex(beam.length, self.units.span)}$ long, and $x$ is measured from its "
            f"left end. {listed(supports)}."
        )
        return [
            heading("The beam and its loads"),
            opening + (hinges and f" The beam is hinged at {hinges}."),
            "\n".join(self._notes) or "It carries no load.",
        ]

    def _add_reactions(self) -> None:
        rows = zip(self.names, self.beam.supports, self.beam.reactions, strict=True)
        pushed = any(isinstance(x, PointLoad) and x.horizontal for x in self.beam.loads)
        for name, support, r in sorted(rows, key=lambda row: row[1].at):
            self.forces.append(Action(f"R_{{{name}}}", r.force, r.at, place=name))
            if support.holds_rotation:
                self.couples.append(Action(f"M_{{{name}}}", r.moment, r.at, place=name))
            if support.holds_horizontal and pushed:
                self.pushes.append(Action(f"H_{{{name}}}", r.horizontal, r.at, place=name))

    def _add_point_load(self, load: PointLoad, number: int) -> None:
        parts, unit = [], self.units.force
        if load.force:
            self.forces.append(_drawn(f"P_{{{number}}}", -load.force, load.at))
            parts.append(_described(self.forces[-1], unit, "up", "down"))
        if load.horizontal:
            self.pushes.append(_drawn(f"H_{{{number}}}", load.horizontal, load.at))
            parts.append(_described(self.pushes[-1], unit, "to the right", "to the left"))
        if parts:
            self._notes.append(f"- A point load at {self.x(load.at)}: {listed(parts)}.")

    def _add_couple(self, load: Couple, number: int) -> None:
        self.couples.append(_drawn(f"M_{{{number}}}", load.moment, load.at))
        size = _described(self.couples[-1], self.units.moment, "anticlockwise", "clockwise")
        self._notes.append(f"- A couple at {self.x(load.at)}: {size}.")

    def _add_spread(self, load: DistributedLoad, number: int) -> None:
        cuts = {x for x in self.beam.hinges if load.start < x < load.end}
        why = ", split at the hinge" + "s" * (len(cuts) > 1) if cuts else ""
        if load.w * load.w_end < 0:
            crossing = load.start - load.w / gradient_of(load)
            if all(abs(crossing - x) > 1e-9 * self.beam.length for x in cuts):
                cuts.add(crossing)
                why += f"{' and' if why else ', split'} where it reverses"
        shapes = [
            s
            for a, b in pairwise(sorted({load.start, *cuts, load.end}))
            for s in _shapes(load, a, b)
        ]
        areas = "its area," if len(shapes) == 1 else f"simple areas{why}, each"
        self._notes.append(
            f"- {self._spread_in_words(load, number)} For equilibrium, replace it with {areas} "
            "acting at its centroid:"
        )
        self.spreads.append(Spread(load, number, [self._resultant(*shape) for shape in shapes]))

    def _spread_in_words(self, load: DistributedLoad, number: int) -> str:
        def size(w: float, name: str = "") -> str:
            way = "" if not w else " down" if w > 0 else " up"
            return f"${name if w else ''}{tex(abs(w), self.units.load if w else None)}${way}"

        first = size(load.w, f"w_{{{number}}} = ")
        if load.w == load.w_end:
            return f"A uniform load from {self.x(load.start)} to {self.x(load.end)}: {first}."
        per_length = Unit(self.units.load.symbol + "²")
        change, length = abs(load.w_end - load.w), distance(load.start, load.end)
        return (
            f"A load that varies from {first} at {self.x(load.start)} to {size(load.w_end)} at "
            rf"{self.x(load.end)}, at the rate $k_{{{number}}} = {factor(change)} / "
            f"{factor(length)} = {tex(change / length, per_length)}$."
        )

    def _resultant(self, w: float, a: float, b: float, top: int, bottom: int) -> Action:
        """A rectangle or triangle of height w, whose centroid is top/bottom of the way along."""
        length, shape = distance(a, b), "rectangle" if bottom == 2 else "triangle"
        half, area = ("", w * length) if bottom == 2 else (r"\tfrac{1}{2}", w * length / 2)
        symbol = f"W_{{{next(self._resultant_numbers)}}}"
        action = _drawn(symbol, -area, a + length * top / bottom)
        numbers = (half and half + r" \times ") + product(abs(w), length)
        start = f"{tex(a)} + " if a else ""
        self._notes.append(
            rf"    - {shape} ${symbol} = {half} w \ell = {numbers} = "
            f"{tex(action.value, self.units.force)}$ {'down' if w > 0 else 'up'}, at "
            rf"$x = {start}\tfrac{{{top}}}{{{bottom}}} \times {factor(length)} = "
            f"{tex(action.at, self.units.span)}$"
        )
        return action


def listed(items: list[str]) -> str:
    """a, b and c."""
    return " and ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))


def _drawn(symbol: str, value: float, at: float) -> Action:
    return Action(symbol, abs(value), at, sign(value))


def _described(action: Action, unit: Unit, positive: str, negative: str) -> str:
    way = positive if action.sense > 0 else negative
    return f"${action.symbol} = {tex(action.value, unit)}$ {way}"


def _shapes(
    load: DistributedLoad, a: float, b: float
) -> list[tuple[float, float, float, int, int]]:
    """The rectangle and triangle that make up a load between a and b, where it has one sign."""
    first, last = intensity(load, a), intensity(load, b)
    low, high = sorted((first, last), key=abs)
    shapes = [(low, a, b, 1, 2), (high - low, a, b, 2 if high == last else 1, 3)]
    return [shape for shape in shapes if shape[0]]
