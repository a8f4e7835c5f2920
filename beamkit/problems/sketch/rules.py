"""Marking a sketch rule by rule. Each rule is about a change, so one slip is one fault."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from beamkit.mechanics.beam import Beam
from beamkit.mechanics.loads import Couple, PointLoad
from beamkit.problems.sketch.strokes import Sketch, Stroke, blank, diagrams, true_sketch

_CURVES = {1: "curves like ∩", -1: "curves like ∪", 0: "is a straight line"}


class Fault(NamedTuple):
    """A broken rule, at one x or over a piece. It `follows` if it agrees with the student's V."""

    rule: str
    letter: str
    start: float
    end: float
    reply: str
    follows: bool = False


class Rules:
    """The rules for one beam. A value may be out by `tolerance` of its diagram's largest."""

    def __init__(self, beam: Beam, tolerance: float, reactions: bool) -> None:
        self.beam, self.reactions = beam, reactions
        self.truth, self.points = true_sketch(beam), beam.key_points
        self.slack = {k: tolerance * abs(d.peak.value) for k, d in diagrams(beam).items()}

    def faults(self, sketch: Sketch) -> list[Fault]:
        return [*self._faults("V", sketch), *self._faults("M", sketch)]

    def score(self, faults: Sequence[Fault]) -> float:
        """Half for each diagram, from the rules that a blank sketch breaks, so a blank scores 0."""
        needed = self.faults(blank(len(self.points) - 1))
        total = 0.0
        for letter in "VM":
            own = [fault for fault in faults if fault.letter == letter]
            count = max(1, sum(fault.letter == letter for fault in needed))
            lost = sum(0.25 if fault.follows else 1 for fault in own) / count
            total += 0.5 if any(fault.rule == "sign" for fault in own) else max(0, 1 - lost)
        return total / 2

    def _faults(self, letter: str, sketch: Sketch) -> list[Fault]:
        drawn, truth, slack = sketch[letter], self.truth[letter], self.slack[letter]
        if self._matches(letter, drawn):
            return []
        if self._matches(letter, [_flipped(stroke) for stroke in drawn]):
            rule = "the upward force left of the cut" if letter == "V" else "positive in sagging"
            reply = f"{letter} is upside down. Here {letter} is {rule}, and positive is drawn up."
            return [Fault("sign", letter, 0, self.beam.length, reply)]
        # The error in each value in turn, from nothing before the beam to nothing after it.
        ends = [e for d, t in zip(drawn, truth, strict=True) for e in (d[0] - t[0], d[1] - t[1])]
        errors = [0.0, *ends, 0.0]

        def broken(step: int) -> bool:
            a, b = errors[step : step + 2]
            return abs(b - a) > slack and max(abs(a), abs(b)) > slack

        found = []
        for index, x in enumerate(self.points):
            if broken(2 * index):
                found.append(self._jump(letter, x))
            if index < len(drawn):
                piece = self._shear_piece if letter == "V" else self._moment_piece
                found += piece(sketch, index, broken(2 * index + 1))
        if not found:
            x = self.points[max(range(len(errors)), key=lambda i: abs(errors[i])) // 2]
            reply = f"Small errors have added up. Work out {letter} here from a cut."
            found.append(Fault("drift", letter, x, x, reply))
        return found

    def _matches(self, letter: str, drawn: Sequence[Stroke]) -> bool:
        slack = self.slack[letter]
        return all(
            max(abs(d.start - t.start), abs(d.end - t.end)) <= slack
            and d.bulge == t.bulge
            and self._peak_matches(d, t)
            for d, t in zip(drawn, self.truth[letter], strict=True)
        )

    def _peak_matches(self, drawn: Stroke, true: Stroke, shift: float = 0) -> bool:
        """A peak too slight to see may be drawn or left out."""
        if drawn.peak is None and true.peak is None:
            return True
        return abs(drawn.extreme - shift - true.extreme) <= self.slack["M"]

    def _jump(self, letter: str, x: float) -> Fault:
        actions = " and ".join(self._actions(letter, x))
        name, last = ("shear" if letter == "V" else "moment"), x == self.beam.length
        if last:
            reply = f"The diagram does not close. {letter} must end at zero"
            reply += f" once it has jumped {actions}." if actions else "."
            return Fault(f"{name}-closes", letter, x, x, reply)
        if actions:
            reply = f"{letter} should jump {actions} here."
        else:
            cause = "point force" if letter == "V" else "couple"
            reply = f"No {cause} acts here, so {letter} "
            reply += "starts from zero." if x == 0 else "does not jump."
        return Fault(f"{name}-jump", letter, x, x, reply)

    def _actions(self, letter: str, x: float) -> Iterator[str]:
        """What makes a diagram jump at x, each as "up by the 8.5 kN reaction"."""
        unit = diagrams(self.beam)[letter].unit
        loads = [load for load in self.beam.loads if isinstance(load, PointLoad | Couple)]
        for item in (*self.beam.reactions, *loads):
            if item.at != x:
                continue
            is_load = isinstance(item, PointLoad | Couple)
            if letter == "V":
                rise = getattr(item, "force", 0) * (-1 if is_load else 1)
                noun = "load" if is_load else "reaction"
            else:
                rise = -getattr(item, "moment", 0)
                what = "couple" if is_load else "reaction moment"
                noun = f"{'anti' * (rise < 0)}clockwise {what}"
            if rise:
                size = f"{unit.show(abs(rise), 4)} " if is_load or self.reactions else ""
                yield f"{'up' if rise > 0 else 'down'} by the {size}{noun}"

    def _shear_piece(self, sketch: Sketch, index: int, broken: bool) -> Iterator[Fault]:
        drawn, true = sketch["V"][index], self.truth["V"][index]
        place = "V", self.points[index], self.points[index + 1]
        if true.shape == "flat" and (broken or drawn.bulge):
            yield Fault("shear-change", *place, "No load is spread here, so V stays flat.")
            return
        if broken:
            way = "fall" if true.end < true.start else "rise"
            yield Fault("shear-change", *place, f"V should {way} by the area of the load here.")
        if drawn.bulge != true.bulge:
            reply = "The load varies here, so V is a curve, steepest where the load is greatest."
            if not true.bulge:
                reply = "The load is uniform here, so V is a straight line."
            yield Fault("shear-shape", *place, reply)

    def _moment_piece(self, sketch: Sketch, index: int, broken: bool) -> Iterator[Fault]:
        drawn, true, V = sketch["M"][index], self.truth["M"][index], self.truth["V"][index]
        a, b = self.points[index : index + 2]
        own, slack = self._implied(sketch, index), 2 * self.slack["M"]
        if broken:
            follows = (
                own is not None
                and abs(own.end - own.start) > slack
                and abs(drawn.end - own.end) <= slack
            )
            reply = "M should change by the area under V here."
            if Stroke() == V:
                reply = "V is zero here, so M stays flat."
            yield Fault("moment-change", "M", a, b, reply, follows)
        if drawn.bulge != true.bulge:
            trend = {1: "falls", -1: "rises", 0: "is constant"}[true.bulge]
            reply = f"V is the slope of M. V {trend} here, so M {_CURVES[true.bulge]}."
            follows = own is not None and drawn.bulge == own.bulge and drawn.shape != "flat"
            yield Fault("moment-shape", "M", a, b, reply, follows)
        if true.peak is None and drawn.peak is None:
            return
        if self._peak_matches(drawn, true) or (
            (drawn.peak is None) == (true.peak is None)
            and self._peak_matches(drawn, true, drawn.start - true.start)
        ):
            return
        follows = own is not None and drawn.bulge != 0 and self._peak_matches(drawn, own)
        reply = "V does not cross zero here, so M has no peak between the ends."
        if true.peak is not None:
            a = b = next(x for x in self.beam.shear.zeros if a < x < b)
            reply = "V is zero here, so M has a peak. It differs from M at the start of the piece "
            reply += "by the area under V so far."
        yield Fault("moment-peak", "M", a, b, reply, follows)

    def _implied(self, sketch: Sketch, index: int) -> Stroke | None:
        """The piece of M that the student's V leads to, if their V is drawn here and is wrong."""
        V, true, slack = sketch["V"][index], self.truth["V"][index], self.slack["V"]
        error = max(abs(V.start - true.start), abs(V.end - true.end))
        if min(error, max(abs(V.start), abs(V.end))) <= slack:
            return None
        a, b = self.points[index : index + 2]
        start, area = sketch["M"][index].start, (V.start + V.end) / 2 * (b - a)
        if V.bulge and V.bulge == true.bulge:
            area += self.beam.shear.area(a, b) - (true.start + true.end) / 2 * (b - a)
        shape = "sloped" if abs(V.end - V.start) <= slack else "cap" if V.end < V.start else "cup"
        peak = None
        if V.start * V.end < 0:
            peak = start + V.start**2 / (V.start - V.end) * (b - a) / 2
        return Stroke(start, start + area, shape, peak)


def _flipped(stroke: Stroke) -> Stroke:
    shape = {"cap": "cup", "cup": "cap"}.get(stroke.shape, stroke.shape)
    return Stroke(-stroke.start, -stroke.end, shape, None if stroke.peak is None else -stroke.peak)
