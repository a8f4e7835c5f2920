"""Yield spreading through a section, its stress block, and the moment-curvature curve."""

import math

from beamkit.drawing import marks
from beamkit.drawing.depth import Depth, draw_block, label_faces, question_scene, sense
from beamkit.drawing.primitives import DASHED, DOTTED, sub
from beamkit.drawing.scene import WIDTH, Frame, Scene
from beamkit.formatting import number
from beamkit.mechanics.plastic import PlasticBending

M_Y, M_P = sub("M", "y"), sub("M", "p")
HEIGHT = 320
_LAST_RATIO = 8  # of curvature to that at first yield, at the right of the curve


def plastic_scene(plastic: PlasticBending, results: bool = True) -> Scene:
    """At its moment, or with none at three stages. `results=False` draws only what is given."""
    if not results:
        stress = plastic._system.stress.show(plastic.yield_stress)
        return question_scene(plastic.section, f"Yield stress {stress}")
    if plastic.moment is None:
        return _stages(plastic)
    scene = Scene(WIDTH, HEIGHT)
    draw_plastic(scene, plastic, 0)
    return scene


def _summary(plastic: PlasticBending) -> str:
    show = plastic._system.moment.show
    return (
        f"The section first yields at {show(plastic.yield_moment, 4)} and is fully plastic at "
        f"{show(plastic.plastic_moment, 4)}: a shape factor of {number(plastic.shape_factor, 4)}."
    )


def _state(plastic: PlasticBending) -> str:
    """What has happened at this moment, in a sentence."""
    (low, high), size = plastic.elastic_core, abs(plastic.curvature_ratio)
    if size < 1 - 1e-9:
        return "Elastic: no fibre has yielded, and the neutral axis is at the centroid."
    if size <= 1 + 1e-9:
        return "First yield: the farthest fibre has just reached the yield stress."
    axis, show = plastic.neutral_axis, plastic._length.show
    place = f"{show(abs(axis), 4)} {'above' if axis > 0 else 'below'}" if axis else "at"
    if size == math.inf:
        return f"Fully plastic: the neutral axis halves the area, {place} the centroid."
    return (
        f"The elastic core is {show(high - low, 4)} deep. The neutral axis is {place} the centroid."
    )


def blind_reach(plastic: PlasticBending) -> float:
    """The end of a scale of moment that does not give the plastic moment away."""
    return plastic.yield_moment * math.ceil(1.15 * plastic.shape_factor)


def is_withheld(plastic: PlasticBending, trace: bool) -> bool:
    """Whether a traced picture has yet to reach the plastic moment, and so must not show it."""
    return trace and not math.isinf(plastic.curvature_ratio)


def draw_plastic(scene: Scene, plastic: PlasticBending, top: float, trace: bool = False) -> None:
    """The section, stress block and curve at the model's moment, from the pixel row `top` down.

    With `trace` the curve stops at that moment.
    """
    moment = plastic._system.moment.show(plastic._moment, 4)
    summary = "" if is_withheld(plastic, trace) else f"{_summary(plastic)} "
    scene.description = f"{summary}M = {moment}. {_state(plastic)}"
    depth = Depth.fitting(plastic.section, (22, top + 52, 172, top + 252))
    _draw_section(scene, plastic, depth, 362)
    depth.title(scene, "Stress σ", 296)
    _draw_stress(scene, plastic, depth, 296)
    _draw_curve(scene, plastic, top, trace)
    scene.text(_state(plastic), (WIDTH / 2, top + HEIGHT - 12))


def _stages(plastic: PlasticBending) -> Scene:
    scene = Scene(WIDTH, 310, _summary(plastic))
    depth = Depth.fitting(plastic.section, (22, 62, 172, 252))
    _draw_section(scene, plastic, depth, 204)
    depth.guides(scene, WIDTH - 20)
    first, last = plastic.yield_moment, plastic.plastic_moment
    stages = ("First yield", M_Y, first), ("Yield spreads", "M", (first + 3 * last) / 4)
    for index, (title, name, moment) in enumerate([*stages, ("Fully plastic", M_P, last)]):
        x, state = 296 + 166 * index, plastic.at(moment)
        depth.title(scene, title, x, 48)
        scene.text(f"{name} = {plastic._system.moment.show(moment, 4)}", (x, depth.top - 31))
        y = depth.y(state.neutral_axis)
        scene.line([(x - 66, y), (x + 66, y)], "muted", 0.8, DASHED)
        _draw_stress(scene, state, depth, x)
    scene.text(f"Shape factor {M_P} / {M_Y} = {number(plastic.shape_factor, 4)}", (462, 294))
    return scene


def _draw_section(scene: Scene, plastic: PlasticBending, depth: Depth, right: float) -> None:
    (low, high), axis, way = plastic.elastic_core, plastic.neutral_axis, plastic._moment
    bands = [(depth.low, low, sense(way), 0.65), (high, depth.high, sense(-way), 0.65)]
    core = [(low, axis, sense(way), 0.12), (axis, high, sense(-way), 0.12)]
    depth.draw(scene, bands + core if way else [])
    depth.title(scene, "Section", 97)
    depth.neutral_axis(scene, right, axis)
    for level in (low, high) if high > low else ():
        if depth.low < level < depth.high:
            y = depth.y(level)
            for line in (depth.across(level), [(right - 132, y), (right, y)]):
                scene.line(line, "muted", 0.8, DOTTED, solid=False)
    if axis:
        depth.mark_centroid(scene)


def _draw_stress(scene: Scene, plastic: PlasticBending, depth: Depth, x: float) -> None:
    limit, block = plastic.yield_stress, plastic.block
    frame = depth.graph(scene, x - 62, x + 62, (-limit, limit))
    draw_block(scene, frame, block)
    values = block[-1][1], block[0][1]
    label_faces(scene, frame, values, [plastic._system.stress.show(s, 4) for s in values])
    low, high = plastic.elastic_core
    for stress, a, b in (values[0], high, depth.high), (values[1], depth.low, low):
        if depth.y(a) - depth.y(b) > 14:
            at = x + (-5 if stress > 0 else 5), depth.y((a + b) / 2)
            scene.text("yielded", at, "end" if stress > 0 else "start", sense(stress), size=11)


def _draw_curve(scene: Scene, plastic: PlasticBending, top: float, trace: bool) -> None:
    unit, first, last = plastic._system.moment, plastic.yield_moment, plastic.plastic_moment
    ratio, withheld = abs(plastic.curvature_ratio), is_withheld(plastic, trace)
    reach = blind_reach(plastic) if trace else 1.15 * last
    frame = Frame((446, top + 34, 702, top + 252), (0, _LAST_RATIO), (0, reach))
    size = "Hogging moment" if plastic._moment < 0 else "Moment"
    marks.graph(scene, frame, "Curvature ÷ curvature at first yield", f"{size} ({unit.symbol})")
    limits = [] if withheld else [(M_P, last, "nw")]
    for name, moment, sides in (*limits, (M_Y, first, "sw")):
        ends = frame.path([(0, moment), (_LAST_RATIO, moment)])
        scene.line(ends, "muted", 0.8, DASHED)
        scene.label(f"{name} = {unit.show(moment, 4)}", frame.at(7.6, moment), sides, size=11)
    curve = [(bent, first * share) for bent, share in plastic._path.curve(_LAST_RATIO)]
    if withheld and ratio < _LAST_RATIO:
        curve = [*(point for point in curve if point[0] <= ratio), (ratio, abs(plastic._moment))]
    scene.line(frame.path(curve), "moment", 2)
    at = frame.at(min(ratio, _LAST_RATIO), abs(plastic._moment))
    scene.dot(at, 5, "ink", "accent")
    if ratio > _LAST_RATIO:
        marks.arrow(scene, (at[0] + 6, at[1]), (at[0] + 16, at[1]), "accent", 1.5)
    lines = [] if withheld else [f"shape factor {number(plastic.shape_factor, 4)}"]
    if ratio == math.inf:
        lines.append("curvature grows without limit")
    elif plastic.E is not None:
        lines.append(f"curvature {number(plastic.curvature, 4)} per {plastic._system.span.symbol}")
    else:
        lines.append(f"curvature {number(ratio, 3)} × first yield")
    for row, text in enumerate(lines):
        scene.text(text, (702, top + 222 + 16 * row), "end", "muted", size=11)
