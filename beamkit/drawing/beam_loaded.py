"""The loaded beam: supports, loads, reactions and dimensions, and its deflected shape."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from beamkit.drawing import beam_symbols as symbols
from beamkit.drawing import marks
from beamkit.drawing.beam_diagrams import diagram_of, trace
from beamkit.drawing.beam_load_layout import lay_out_loads
from beamkit.drawing.beam_loads import Loads
from beamkit.drawing.beam_scales import FITTED, HALF_DEPTH, LEFT, RIGHT, Axis, Scales
from beamkit.drawing.primitives import DASHED, text_width
from beamkit.drawing.scene import Scene
from beamkit.mechanics.beam import Beam

_LABEL, _ROW = 23, 23  # the heights of a row of labels and a row of dimensions
_SAG = 24  # how far the deflected shape leaves the beam
_MANY_DIMENSIONS = 30


@dataclass(frozen=True)
class Notes:
    """What is written on the loaded beam. `beam_scene` explains each, and checks a user's."""

    reactions: str = "values"  # or "symbols" or "none"
    dimensions: bool = True
    deflected: bool = False
    points: Mapping[str, float] = field(default_factory=dict)
    load_labels: Mapping[int, str] = field(default_factory=dict)
    dimension_labels: Mapping[tuple[float, float], str] = field(default_factory=dict)


class LoadedBeam(NamedTuple):
    axis: Axis
    loads: Loads
    bottom: float


def draw_loaded_beam(
    scene: Scene,
    beam: Beam,
    top: float,
    notes: Notes | None = None,
    *,
    left: float = LEFT,
    right: float = RIGHT,
    scales: Scales = FITTED,
) -> LoadedBeam:
    """Draw downward from `top`, using as much height as the loads need."""
    notes, layout = notes or Notes(), lay_out_loads(beam, scales)
    above = scales.room("above", max(layout.heights[1], 34))
    below = scales.room("below", layout.heights[-1])
    crowding = 14 * min(2, len(beam.loads) // 5)
    axis = Axis(beam.length, top + crowding + _LABEL + above + HALF_DEPTH, left, right)
    depth: float = symbols.SUPPORT_DEPTH + 2
    if notes.reactions != "none":
        depth += symbols.REACTION_LENGTH + 30 * (len(beam.supports) > symbols.FEW_SUPPORTS)
    depth = max(depth, HALF_DEPTH + below + _LABEL + crowding / 2 if below else 0)
    depth += 14 * bool(below and notes.reactions != "none")
    room = {1: above, -1: max(below, depth - HALF_DEPTH - _LABEL)}
    loads = Loads(beam, layout, axis, room, notes.load_labels)

    symbols.draw_supports(scene, beam, axis)
    symbols.draw_bar(scene, beam, axis, 0, beam.length)
    loads.draw(scene, 0, beam.length)
    if notes.reactions != "none":
        every, values = range(len(beam.supports)), notes.reactions == "values"
        symbols.draw_reactions(scene, beam, axis, every, symbols.SUPPORT_DEPTH + 2, values)
    for name, x in notes.points.items():
        ends = (axis.x(x), axis.y - 15), (axis.x(x), axis.y + 15)
        scene.line(ends, "accent", 2)
        scene.label(name, ends[1], "s se sw", "accent", bold=True)
    if notes.deflected:
        depth = max(depth, 60)
        _deflected_shape(scene, beam, axis, scales)
    bottom = axis.y + depth + 4
    if notes.dimensions:
        bottom = _dimensions(scene, beam, axis, bottom, notes)
    return LoadedBeam(axis, loads, scales.room("bottom", bottom))


def _deflected_shape(scene: Scene, beam: Beam, axis: Axis, scales: Scales) -> None:
    deflection = diagram_of(beam, "deflection")
    peak = deflection.peak
    full = scales.size("shape", abs(peak.value))
    gain = _SAG / max(full, abs(peak.value) / 1.5)
    points = trace(deflection, 0, beam.length, axis.scale)
    scene.line([(axis.x(x), axis.y - v * gain) for x, v in points], "deflection", 2.4, DASHED)
    text = "shape only (no EI)" if beam.EI is None else f"v = {peak.unit.show(peak.value, 4)}"
    for row, words in enumerate(("Dashed shape", "is exaggerated")):
        scene.text(words, (2, axis.y + 50 + 13 * row), "start", "deflection", size=11)
    at = axis.x(peak.at), axis.y - peak.value * gain
    scene.label(text, at, "s se sw" if peak.value <= 0 else "n ne nw s", "deflection", size=11)


def _dimensions(scene: Scene, beam: Beam, axis: Axis, top: float, notes: Notes) -> float:
    """A chain from point to point, then rows for other labelled lengths and for a stepped EI."""
    units = beam._system
    points = sorted({*beam.key_points, *notes.points.values()})
    if len(points) > _MANY_DIMENSIONS:
        points = sorted({0, beam.length, *(support.at for support in beam.supports)})
    if len(points) > _MANY_DIMENSIONS:
        points = [0, beam.length]
    chain = {(a, b): units.span.show(b - a, 4) for a, b in pairwise(points)}
    rows: list[dict[tuple[float, float], str]] = [chain]
    for (a, b), text in notes.dimension_labels.items():
        fits = (row for row in rows if (a, b) in row or all(d <= a or b <= c for c, d in row))
        row = next(fits, None)
        if row is None:
            rows.append(row := {})
        row[a, b] = text
    if isinstance(beam.EI, tuple) and len(beam.EI) <= 8:
        rows.append({(a, b): f"EI = {units.EI.show(EI, 4)}" for a, b, EI in beam.EI})
    for index, row in enumerate(rows):
        y = top + 17
        tight = sum(text_width(t, 11) + 4 > (b - a) * axis.scale for (a, b), t in row.items())
        for (a, b), text in row.items():
            if text:
                ends = (axis.x(a), y), (axis.x(b), y)
                marks.dimension(scene, *ends, text, "n s", optional=len(row) > 16)
        # A simple beam keeps its height as things are dragged together; its labels make do.
        top += _ROW + 14 * (tight > 0 and (len(beam.loads) > 4 or index < len(rows) - 1))
    return top
