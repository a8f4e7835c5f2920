"""A sketch: for V and for M, one stroke between each key point of the beam and the next."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, TypeAlias

from beamkit.errors import InputError, one_of
from beamkit.mechanics.beam import Beam
from beamkit.mechanics.piecewise import Diagram, Piece
from beamkit.units import PLAIN, measure

SHAPES = {"flat": "─ flat", "sloped": "╱ sloped", "cup": "∪ curved", "cap": "∩ curved"}


class Stroke(NamedTuple):
    """The values just inside a piece's two ends, its shape, and any turning value between."""

    start: float = 0.0
    end: float = 0.0
    shape: str = "flat"
    peak: float | None = None

    @property
    def bulge(self) -> int:
        """1 for ∩, -1 for ∪ and 0 for a straight line."""
        return {"cap": 1, "cup": -1}.get(self.shape, 0)

    @property
    def extreme(self) -> float:
        """The top of a ∩ or the bottom of a ∪: its peak if it has one, and otherwise an end."""
        if self.peak is not None:
            return self.peak
        return (min if self.bulge < 0 else max)(self.start, self.end)

    def turns_at(self, value: float) -> bool:
        """Whether a curve of this shape could turn at that value, between its ends."""
        return all(self.bulge * (value - end) > 0 for end in (self.start, self.end))

    def tidied(self) -> Stroke:
        """Without a peak that a change of its ends or shape has left behind."""
        return self if self.peak is None or self.turns_at(self.peak) else self._replace(peak=None)

    @property
    def turning_point(self) -> float:
        """How far along, from 0 to 1, a parabola through these values turns."""
        if self.peak is None:
            return 0.5
        before, after = (math.sqrt(abs(self.peak - end)) for end in (self.start, self.end))
        return before / (before + after)

    def at(self, t: float, least: float = 0) -> float:
        """The value a fraction `t` of the way along. A curve bulges by at least `least`."""
        rise = self.end - self.start
        if self.peak is None:
            bend = self.bulge * max(0.9 * abs(rise), 4 * least)
        else:
            bend = 2 * (self.peak - self.start) / self.turning_point - rise
        return self.start + rise * t + bend * t * (1 - t)


Sketch: TypeAlias = Mapping[str, tuple[Stroke, ...]]


def diagrams(beam: Beam) -> dict[str, Diagram]:
    return {"V": beam.shear, "M": beam.moment}


def blank(pieces: int) -> Sketch:
    return dict.fromkeys("VM", (Stroke(),) * pieces)


def true_sketch(beam: Beam) -> Sketch:
    turns = beam.shear.zeros
    return {
        "V": tuple(_stroke(piece, ()) for piece in beam.shear.pieces),
        "M": tuple(_stroke(piece, turns) for piece in beam.moment.pieces),
    }


def _stroke(piece: Piece, turns: Sequence[float]) -> Stroke:
    start, end = piece(piece.start), piece(piece.end)
    if piece.degree < 2:
        return Stroke(start, end, "sloped" if piece.degree == 1 else "flat")
    shape = "cap" if piece((piece.start + piece.end) / 2) > (start + end) / 2 else "cup"
    peak = next((piece(x) for x in turns if piece.start < x < piece.end), None)
    return Stroke(start, end, shape, peak).tidied()


def moved(strokes: Sequence[Stroke], index: int, field: str, value: float) -> tuple[Stroke, ...]:
    """Strokes with one end moved, as a pen would: what is level with it or joined to it follows."""
    old, after = strokes[index], tuple(strokes[index + 1 :])
    if old.shape != "flat" or value == old.start == old.end:
        new = old._replace(**{field: value})  # type: ignore[arg-type]
    else:
        new = Stroke(value, value) if field == "start" else Stroke(old.start, value, "sloped")
    if after and after[0].start == old.end != new.end:
        after = moved(after, 0, "start", new.end)
    return (*strokes[:index], new.tidied(), *after)


def as_data(sketch: Sketch) -> dict[str, Any] | None:
    """Lists of `[start, end, shape]`, with the peak if there is one. A blank sketch is None."""
    if sketch == blank(len(sketch["V"])):
        return None
    return {k: [list(s if s.peak is not None else s[:3]) for s in sketch[k]] for k in "VM"}


def from_data(data: object, pieces: int) -> Sketch:
    if data is None:
        return blank(pieces)
    if not isinstance(data, Mapping) or set(data) != {"V", "M"}:
        raise InputError("That is not a sketch. Draw one, and give the problem's .sketch.")
    for letter, rows in data.items():
        if not isinstance(rows, list | tuple) or len(rows) != pieces:
            raise InputError(
                f"{letter} needs {pieces} pieces for this beam. Is it another problem's sketch?"
            )
    return {letter: tuple(_read(row, letter) for row in data[letter]) for letter in "VM"}


def _read(row: object, letter: str) -> Stroke:
    if not isinstance(row, list | tuple) or len(row) not in (3, 3 + (letter == "M")):
        raise InputError(f"Write each piece of {letter} as [start, end, shape].")
    start, end, *peak = (measure(v, PLAIN, f"A value of {letter}") for v in (*row[:2], *row[3:]))
    stroke = Stroke(start, end, one_of(row[2], SHAPES, "A shape"), *peak)
    if stroke.shape == "flat" and start != end:
        raise InputError(f"A flat piece of {letter} must start and end at one value.")
    if stroke != stroke.tidied():
        raise InputError("A peak must be above both ends of a cap, or below both ends of a cup.")
    return stroke
