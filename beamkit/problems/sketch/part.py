"""The part of a problem that asks for a sketch."""

from __future__ import annotations

from itertools import pairwise
from typing import TYPE_CHECKING, Any

from beamkit.formatting import number
from beamkit.mechanics.beam import Beam
from beamkit.problems.parts import Part
from beamkit.problems.result import Mark
from beamkit.problems.sketch.rules import Fault, Rules
from beamkit.problems.sketch.strokes import Sketch, as_data, diagrams, from_data, true_sketch

if TYPE_CHECKING:
    from beamkit.drawing.scene import Scene

LEAST_TOLERANCE = 0.03  # of a diagram's largest value: about two pixels of dragging
_VISIBLE = 0.08  # part of dealing: no jump, change or peak may be slighter than this
_LISTED = 5
_FOLLOWS = "Your M follows correctly from your own V, so put V right and M will follow."


class Diagrams(Part):
    """A beam's V and M diagrams. `reactions` says whether their values are given."""

    form = "sketch"

    def __init__(self, beam: Beam, reactions: bool) -> None:
        super().__init__("sketch", "the shear and moment diagrams")
        self.beam, self.reactions = beam, reactions
        self._truth = true_sketch(beam)
        self.answer = as_data(self._truth)

    @property
    def shown(self) -> str:
        def turning(peak: float | None) -> str:
            return "" if peak is None else f", turning at {number(peak)}"

        return "; ".join(
            f"{letter} in {diagram.unit.symbol}, piece by piece: "
            + ", ".join(
                f"{number(s.start)} to {number(s.end)}{turning(s.peak)}"
                for s in self._truth[letter]
            )
            for letter, diagram in diagrams(self.beam).items()
        )

    def scene(self, sketch: object = None, *, marked: bool = False, truth: bool = False) -> Scene:
        """The beam over a sketch, or over blank axes. It can show the faults and the truth too."""
        from beamkit.problems.sketch.picture import draw_sketch

        data = self.record(sketch)
        drawn = self._read(data if isinstance(data, dict) and "V" in data else None)
        faults = self._listed(drawn, LEAST_TOLERANCE) if marked and as_data(drawn) else []
        return draw_sketch(self.beam, self.reactions, drawn, faults, truth)[0]

    def _read(self, data: object) -> Sketch:
        return from_data(data, len(self._truth["V"]))

    def _data(self, given: object) -> Any:
        return as_data(self._read(given))

    def _rules(self, tolerance: float) -> Rules:
        return Rules(self.beam, max(tolerance, LEAST_TOLERANCE), self.reactions)

    def _listed(self, sketch: Sketch, tolerance: float) -> list[Fault]:
        """The faults that are numbered, in the reply and on the picture."""
        return [f for f in self._rules(tolerance).faults(sketch) if not f.follows][:_LISTED]

    def _mark(self, data: Any, tolerance: float) -> Mark:
        sketch, rules = self._read(data), self._rules(tolerance)
        if not (faults := rules.faults(sketch)):
            return Mark("correct")
        listed = self._listed(sketch, tolerance)
        lines = [f"{n}. {self._place(f)}: {f.reply}" for n, f in enumerate(listed, 1)]
        notes = [f"{k} is right." for k in "VM" if all(fault.letter != k for fault in faults)]
        if any(fault.follows for fault in faults):
            notes.append(_FOLLOWS)
        if sum(not fault.follows for fault in faults) > _LISTED:
            notes.append("Start with these:")
        reply = f"{' '.join(notes)}\n\n" + "\n".join(lines)
        return Mark("wrong", reply, faults[0].rule, rules.score(faults))

    def _place(self, fault: Fault) -> str:
        show = self.beam._system.span.show
        if fault.start == fault.end:
            return f"At x = {show(fault.start, 3)}"
        return f"From {number(fault.start)} to {show(fault.end)}"

    def _flaw(self) -> str:
        for letter, diagram in diagrams(self.beam).items():
            strokes = self._truth[letter]
            values = [0.0, *(value for s in strokes for value in (s.start, s.end)), 0.0]
            changes = [b - a for a, b in pairwise(values)]
            changes += [s.peak - v for s in strokes if s.peak is not None for v in s[:2]]
            size = abs(diagram.peak.value)
            if not size or any(1e-9 < abs(c) / size < _VISIBLE * (1 - 1e-9) for c in changes):
                return f"part of the {letter} diagram would be too slight to sketch"
        narrowest = min(b - a for a, b in pairwise(self.beam.key_points))
        return "a piece would be too short to sketch" * (narrowest < 0.0999 * self.beam.length)

    def _identity(self) -> object:
        return [
            [f"{v * (1 + 1e-9):.5e}" if isinstance(v, float) else v for v in stroke]
            for letter in "VM"
            for stroke in self._truth[letter]
        ]
