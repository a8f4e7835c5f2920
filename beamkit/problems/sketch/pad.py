"""The widget on which V and M are drawn: by dragging, by arrow keys, or by typing."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from html import escape
from itertools import pairwise
from typing import Any

import ipywidgets
import traitlets

from beamkit.drawing.scene import Frame, Scene
from beamkit.errors import InputError
from beamkit.formatting import number, round_step
from beamkit.mechanics.beam import Beam
from beamkit.problems.sheet import Sheet
from beamkit.problems.sketch.part import Diagrams
from beamkit.problems.sketch.picture import NAMES, draw_sketch, point_on
from beamkit.problems.sketch.strokes import SHAPES, Sketch, Stroke, as_data, diagrams, moved
from beamkit.units import measure
from beamkit.widgets.explorer import Explorer
from beamkit.widgets.handles import Handle, Picture, Track
from beamkit.widgets.panel import row
from beamkit.working.html import to_html

_INSET = 9  # pixels, so that the handles either side of a key point never cover each other
_HOW = "Work from the left. Drag each piece's ends, or type them below, and choose its shape."
_KEEP = "Restarting the kernel clears this pad. To keep your sketch, paste this in as the answer:"


@dataclass(frozen=True)
class View:
    sketch: Sketch
    piece: tuple[str, int] = ("V", 0)
    marked: bool = False
    truth: bool = False


class Pad(Explorer[Beam, View]):
    """`.sketch` is the drawing as plain data, or None. It can be set and observed."""

    sketch: dict[str, Any] | None = traitlets.Any(None)  # type: ignore[assignment]

    def __init__(
        self, part: Diagrams, tolerance: float, feedback: bool, overlay: bool, code: bool = True
    ) -> None:
        self._part, self._tolerance = part, tolerance
        super().__init__(part.beam, View(part._read(None)))
        self.add_class("beamkit-sketch")
        self._followers.append(lambda: setattr(self, "sketch", as_data(self._view.sketch)))
        buttons = [self._button("Check", self._check)] if feedback else []
        buttons += [self._checkbox("Show true diagrams", "truth")] if overlay else []
        buttons.append(self._button("Clear", lambda: self._edit(part._read(None))))
        self.children = [self._canvas, row(self._piece_controls()), row(buttons)]
        if feedback:
            reply = Sheet(live=True)
            self._followers.append(lambda: setattr(reply, "html", self._reply()))
            self.children = [*self.children, reply]
        if code:
            self.children = [*self.children, self._code_box()]
        self._update_controls()

    @traitlets.validate("sketch")
    def _sketch_was_set(self, proposal: Mapping[str, Any]) -> Any:
        sketch = self._part._read(proposal["value"])
        if sketch != self._view.sketch:
            self._edit(sketch)
        return as_data(sketch)

    def _edit(self, sketch: Sketch, piece: tuple[str, int] | None = None) -> None:
        marked = self._view.marked and sketch == self._view.sketch
        self._show(sketch=sketch, piece=piece or self._view.piece, marked=marked)

    def _check(self) -> None:
        self._show(marked=True)

    def _reply(self) -> str:
        if not self._view.marked:
            return ""
        return to_html(self._part.mark(as_data(self._view.sketch), self._tolerance).markdown)

    def _draw(self, model: Beam, view: View) -> Picture:
        part, drawn = self._part, view.sketch
        faults = part._listed(drawn, self._tolerance) if view.marked and as_data(drawn) else []
        scene, frames = draw_sketch(
            part.beam, part.reactions, drawn, faults, view.truth, view.piece
        )
        if not as_data(drawn):
            left, top, right, _ = frames["V"].box
            scene.text(_HOW, ((left + right) / 2, top + 16), colour="muted", size=11.5)
        return Picture(scene, [h for k in "VM" for h in self._handles(scene, drawn, k, frames[k])])

    def _handles(self, scene: Scene, sketch: Sketch, letter: str, frame: Frame) -> Iterator[Handle]:
        beam = self._part.beam
        unit, span = diagrams(beam)[letter].unit, beam._system.span
        low, high = frame.y_range
        for index, (a, b) in enumerate(pairwise(beam.key_points)):
            stroke, middle = sketch[letter][index], frame.x((a + b) / 2)
            places = {"start": (0.0, _INSET, f"just right of {span.show(a)}")}
            if letter == "M" and stroke.bulge:
                places["peak"] = stroke.turning_point, 0, f"peak, {self._extent(index)}"
            places["end"] = 1.0, -_INSET, f"just left of {span.show(b)}"
            for field, (t, inset, name) in places.items():
                x, y = point_on(frame, stroke, a, b, t)
                value = getattr(stroke, field)
                text = "no peak" if value is None else unit.show(value, 4)
                if value is None:
                    value = stroke.extreme
                    y = frame.y(min(max(value, low), high))
                    scene.label("peak?", (x, y), "n s", "muted", size=11, gap=10, optional=True)
                edges = sorted((x, middle))
                yield Handle(
                    f"{letter} {index} {field}",
                    f"{letter} {name}",
                    text,
                    (x + inset, y),
                    partial(self._move, sketch, (letter, index), field),
                    y=Track(value, low, high, round_step(high / 50), frame.y_scale),
                    colour=NAMES[letter].colour,
                    area=(edges[0], frame.box[1], edges[1], frame.box[3]) if inset else None,
                )

    def _move(self, sketch: Sketch, piece: tuple[str, int], field: str, value: float) -> None:
        """Change `sketch`, which in a drag is as it was grabbed: so nothing joins up in passing."""
        letter, index = piece
        if field == "peak":
            self._replace(piece, sketch[letter][index]._replace(peak=value))
        else:
            self._edit({**sketch, letter: moved(sketch[letter], index, field, value)}, piece)

    def _replace(self, piece: tuple[str, int], stroke: Stroke) -> None:
        (letter, index), sketch = piece, self._view.sketch
        strokes = (*sketch[letter][:index], stroke.tidied(), *sketch[letter][index + 1 :])
        self._edit({**sketch, letter: strokes}, piece)

    def _extent(self, index: int) -> str:
        beam = self._part.beam
        a, b = beam.key_points[index : index + 2]
        return f"{number(a)} to {beam._system.span.show(b)}"

    @property
    def _stroke(self) -> Stroke:
        letter, index = self._view.piece
        return self._view.sketch[letter][index]

    def _piece_controls(self) -> list[ipywidgets.Widget]:
        count = len(self._view.sketch["V"])
        pieces = [(f"{k}, {self._extent(i)}", (k, i)) for k in "VM" for i in range(count)]
        shapes = [(words, shape) for shape, words in SHAPES.items()]
        peak = self._value_box("peak")
        peak.placeholder = "none"

        def follow() -> None:
            peak.disabled = not (self._view.piece[0] == "M" and self._stroke.bulge)

        self._followers.append(follow)
        return [
            self._dropdown(
                "Piece", pieces, lambda: self._view.piece, lambda p: self._show(piece=p)
            ),
            self._value_box("start"),
            self._value_box("end"),
            self._dropdown("Shape", shapes, lambda: self._stroke.shape, self._shape),
            peak,
        ]

    def _value_box(self, field: str) -> ipywidgets.Text:
        def read() -> str:
            value = getattr(self._stroke, field)
            return "" if value is None else f"{value:.10g}"

        box = ipywidgets.Text(description=field.capitalize(), continuous_update=False)
        return self._bind(box, read, partial(self._type, field))

    def _type(self, field: str, text: str) -> None:
        piece = self._view.piece
        if field == "peak" and not text.strip():
            self._replace(piece, self._stroke._replace(peak=None))
            return
        value = measure(text, diagrams(self._part.beam)[piece[0]].unit, field.capitalize())
        if field == "peak" and not self._stroke.turns_at(value):
            raise InputError("A peak must be above both ends of a ∩, or below both ends of a ∪.")
        self._move(self._view.sketch, piece, field, value)

    def _shape(self, shape: str) -> None:
        stroke = self._stroke
        end = stroke.start if shape == "flat" else stroke.end
        self._replace(self._view.piece, stroke._replace(shape=shape, end=end))

    def _code_box(self) -> ipywidgets.HTML:
        """Always in view once something is drawn, since nothing else saves the drawing."""
        listing = ipywidgets.HTML(_dom_classes=["beamkit-code"])

        def follow() -> None:
            data = as_data(self._view.sketch)
            listing.value = f"{_KEEP}<pre>{escape(json.dumps(data))}</pre>" if data else ""

        self._followers.append(follow)
        return listing

    def __repr__(self) -> str:
        return f"Sketch pad: {self._canvas.picture.scene.description}"
