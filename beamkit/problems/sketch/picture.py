"""A sketch's picture: the loaded beam, and in line beneath it the student's V and M."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

from beamkit.drawing import marks
from beamkit.drawing.beam_diagrams import KINDS, draw_x_axis, trace
from beamkit.drawing.beam_layout import X_AXIS, Plan, draw_beam
from beamkit.drawing.beam_loaded import Notes
from beamkit.drawing.primitives import DASHED, DOTTED, Point
from beamkit.drawing.scene import Frame, Scene
from beamkit.formatting import number, round_step
from beamkit.mechanics.beam import Beam
from beamkit.mechanics.piecewise import Diagram
from beamkit.problems.sketch.rules import Fault
from beamkit.problems.sketch.strokes import Sketch, Stroke, as_data, diagrams

NAMES = {"V": KINDS["shear"], "M": KINDS["moment"]}
_PANEL, _GAP = 132, 22
_LEAST_BULGE = 5  # pixels, so that a curve between level ends still looks curved


def draw_sketch(
    beam: Beam,
    reactions: bool,
    sketch: Sketch,
    faults: Sequence[Fault] = (),
    truth: bool = False,
    selected: tuple[str, int] | None = None,
) -> tuple[Scene, dict[str, Frame]]:
    """The picture, and the frames of V and M. `selected` is a piece to pick out."""
    picture = draw_beam(beam, Plan(notes=Notes("values" if reactions else "symbols")))
    scene, axis, frames = picture.scene, picture.loaded.axis, {}
    top = scene.height + 4
    for letter, diagram in diagrams(beam).items():
        reach, box = _reach(diagram), (axis.left, top, axis.right, top + _PANEL)
        frames[letter] = frame = scene.panel(Frame(box, (0, beam.length), (-reach, reach)))
        if selected and selected[0] == letter:
            a, b = map(frame.x, beam.key_points[selected[1] : selected[1] + 2])
            scene.fill(marks.corners((a, box[1], b, box[3])), colour="material", opacity=0.55)
        _axes(scene, frame, beam, letter)
        _strokes(scene, frame, beam, letter, sketch[letter])
        if truth:
            points = [(0.0, 0.0), *trace(diagram, 0, beam.length, frame.x_scale), (beam.length, 0)]
            scene.line(frame.path(points), "ink", 1.6, DASHED)
            scene.text("- - true", (2, frame.y(0) + 24), "start", size=11.5)
        top += _PANEL + _GAP
    draw_x_axis(scene, beam, frames["M"], top - _GAP + 12)
    scene.height = round(top - _GAP + 12 + X_AXIS)
    for count, fault in enumerate(faults, 1):
        _point_at(scene, frames[fault.letter], fault, count)
    drawn = "A sketch of V and M" if as_data(sketch) else "Blank axes for V and M"
    scene.description += f" {drawn}{', with the true diagrams dashed' * truth}."
    return scene, frames


def _reach(diagram: Diagram) -> float:
    """The axis's limit: round, and the same both ways, so that it says little of the answer."""
    size = 1.1 * abs(diagram.peak.value)
    step = round_step(size / 2)
    return step * math.ceil(size / step)


def _axes(scene: Scene, frame: Frame, beam: Beam, letter: str) -> None:
    left, top, right, bottom = frame.box
    kind, reach = NAMES[letter], frame.y_range[1]
    for x in map(frame.x, beam.key_points):
        scene.line([(x, top), (x, bottom)], "muted", 0.8, DOTTED, solid=False)
    for value in (-reach, 0, reach):
        y = frame.y(value)
        scene.line([(left, y), (right, y)], "faint" if value else "muted", 1, solid=False)
        scene.text(number(value, 4), (left - 14, y), "end", "muted", size=11)
    scene.text(f"{kind.title} {letter}", (2, frame.y(0) - 26), "start", kind.colour, bold=True)
    scene.text(diagrams(beam)[letter].unit.symbol, (2, frame.y(0) - 10), "start", "muted")


def point_on(frame: Frame, stroke: Stroke, a: float, b: float, t: float) -> Point:
    """The pixel a fraction `t` along a stroke, kept on the panel whatever was typed."""
    low, high = frame.y_range
    value = stroke.at(t, _LEAST_BULGE / abs(frame.y_scale))
    return frame.at(a + t * (b - a), min(max(value, low), high))


def _strokes(
    scene: Scene, frame: Frame, beam: Beam, letter: str, strokes: Sequence[Stroke]
) -> None:
    if all(stroke == Stroke() for stroke in strokes):
        return
    colour, line = NAMES[letter].colour, [frame.at(0, 0)]
    left, top, right, bottom = frame.box
    room = left - 8, top - 10, right + 40, bottom + 10
    for index, (stroke, (a, b)) in enumerate(zip(strokes, pairwise(beam.key_points), strict=True)):
        count = 24 if stroke.bulge else 1
        line += [point_on(frame, stroke, a, b, i / count) for i in range(count + 1)]
        labels = [(stroke.peak, stroke.turning_point, "")]
        if stroke.shape == "flat":
            labels.append((stroke.start, 0.5, ""))
        else:
            joined = index > 0 and strokes[index - 1].end == stroke.start
            labels += [(None if joined else stroke.start, 0, "e"), (stroke.end, 1, "w")]
        for value, t, lean in labels:
            if value:
                out, back = ("n", "s") if value > 0 else ("s", "n")
                sides = f"{out}{lean} {out} {back}{lean} {back} e w"
                at = point_on(frame, stroke, a, b, t)
                scene.label(number(value, 4), at, sides, colour, gap=8, within=room)
    line.append(frame.at(beam.length, 0))
    scene.fill(line, colour=colour, opacity=0.14)
    scene.line(line, colour, 2.2)


def _point_at(scene: Scene, frame: Frame, fault: Fault, count: int) -> None:
    _, top, _, bottom = frame.box
    a, b = frame.x(fault.start), frame.x(fault.end)
    if a == b:
        scene.line([(a, top), (a, bottom)], "load", 1.5, DASHED, solid=False)
    else:
        ends = [(a + 3, top + 6), (a + 3, top), (b - 3, top), (b - 3, top + 6)]
        scene.line(ends, "load", 2)
    scene.label(f"✗{count}", ((a + b) / 2, top), "n ne nw s", "load", size=13, bold=True, gap=2)
