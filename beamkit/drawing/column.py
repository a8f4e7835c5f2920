"""A column's picture: its buckled shape, its section, and its place on the column curve."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from beamkit.drawing import marks
from beamkit.drawing.captions import captions
from beamkit.drawing.column_curve import draw_column_curve, slenderness_needed, stress_needed
from beamkit.drawing.column_elevation import Elevation, Pose, dimension_bays, draw_elevation
from beamkit.drawing.primitives import CENTRE_LINE, Box, Point
from beamkit.drawing.scene import WIDTH, Frame, Scene
from beamkit.drawing.section import draw_section, section_scene
from beamkit.formatting import number
from beamkit.mechanics.column import Column
from beamkit.mechanics.strength import exceeds

HEIGHT, TALLEST = 440, 255
RULE = 120  # how far the length's dimension line is to the left of the first view
_BASE, _PLAN = 378, 330


class ColumnLayout(NamedTuple):
    """The column's height and its load arrow's length in pixels, and the curve's two ranges."""

    height: float
    arrow: float
    slenderness: float
    stress: float


def column_scene(
    column: Column, results: bool = True, labels: Mapping[str, str] | None = None
) -> Scene:
    """With `results=False` it shows only the givens, whose `labels` can be replaced."""
    names = givens(column, labels)
    if not results:
        return _problem_figure(column, names)
    outcome = "yields before it can buckle" if column.governs == "yield" else _buckles(column)
    verdict = f"At {column._system.force.show(column.failure_load)} the column {outcome}."
    scene = Scene(WIDTH, HEIGHT)
    layout = ColumnLayout(
        TALLEST, 40, 1.5 * slenderness_needed(column), 1.3 * stress_needed(column)
    )
    pose: Pose = "buckled" if column.governs == "buckling" else "would buckle"
    if column.load is not None:
        pose, verdict = under_load(column)
    draw_column(scene, column, layout, pose, names, verdict)
    return scene


def draw_column(
    scene: Scene,
    column: Column,
    layout: ColumnLayout,
    pose: Pose,
    names: Mapping[str, str],
    verdict: str,
) -> list[Elevation]:
    """Everything, with `pose` for the view that governs. Returns where the views stand."""
    system = column._system
    scene.text(verdict, (10, 12), "start", bold=True)
    scene.text(_note(column, pose), (10, 30), "start", "muted", size=11)
    views = _draw_views(scene, column, (0, _BASE), layout.height, layout.arrow, pose, names)
    for view in views:
        check, governs = view.check, view.check.axis == column.axis
        about = f"About {check.axis}: " * (len(views) > 1)
        euler = f"{about or 'Euler load '}{system.force.show(check.euler_load)}"
        scene.text(euler, (view.x, _BASE + 36), size=11, bold=governs)
        KL = f"KL = {system.span.show(check.effective_length, 4)}"
        scene.text(KL, (view.x, _BASE + 52), size=11)
    _draw_plan(scene, column, (402, 76, 478, 152), names["section"])
    facts = _facts(column)
    for row, fact in enumerate(facts):
        scene.text(fact, (535, 72 + 19 * row), "start")
    box = 432, 226, WIDTH - 16, _BASE + 14
    draw_column_curve(scene, column, box, layout.slenderness, layout.stress)
    scene.description = f"{_described(column, names)} {verdict} {'; '.join(facts)}."
    return views


def givens(column: Column, labels: Mapping[str, str] | None = None) -> dict[str, str]:
    system = column._system
    own = {
        "length": f"L = {system.span.show(column.length)}",
        "load": "P" if column.load is None else f"P = {system.force.show(column.load)}",
        "section": column.section.name[:24],
    }
    return captions(own, labels)


def under_load(column: Column) -> tuple[Pose, str]:
    """What the column does under its own load, and a sentence that says so."""
    load, show = column.load or 0.0, column._system.force.show
    limit = show(column.failure_load)
    if not exceeds(column.failure_load, load):
        if column.governs == "yield":
            return "squashed", f"The column yields at {limit}, before it can buckle."
        return "buckled", f"The column {_buckles(column)} at {limit}."
    now = (
        "is over its allowable load" if exceeds(load, column.allowable_load) else "stands straight"
    )
    fate = "yield" if column.governs == "yield" else f"buckle about {column._axis_in_words}"
    return "would buckle", f"The column {now}. It will {fate} at {limit}."


def _buckles(column: Column) -> str:
    return f"buckles about {column._axis_in_words}"


def _note(column: Column, pose: Pose) -> str:
    if pose == "squashed":
        return "The whole section has reached its yield stress. The squashing is exaggerated."
    if not isinstance(column.about(column.axis).ends, str):
        return "The factor K alone does not fix the buckled shape, so none is drawn."
    if pose == "buckled":
        return "Euler's theory gives the shape of the bow, but not its size."
    return "Dashed: the shape it would take at its Euler load."


def _facts(column: Column) -> list[str]:
    show = column._system.force.show
    facts = [
        f"Slenderness {number(column.slenderness, 4)}",
        f"Euler load {show(column.euler_load)}",
        f"Yield load {show(column.yield_load)}" if column.yield_load else "Yield is not checked",
    ]
    if column.safety_factor > 1:
        facts.append(f"Safety factor {number(column.safety_factor)}")
        facts.append(f"Allowable {show(column.allowable_load)}")
    return facts


def _described(column: Column, names: Mapping[str, str]) -> str:
    def held(axis: str) -> str:
        ends, bays = column._restraint(axis)
        text = ends if isinstance(ends, str) else f"K = {number(ends)}"
        return text + (f" and braced into {len(bays)} bays" if len(bays) > 1 else "")

    both = f"{held('x')} about x, {held('y')} about y"
    shown = [text for text in names.values() if text not in ("", "P")]
    return f"A column: {', '.join([*shown, held('x') if column._held_alike else both])}."


def _problem_figure(column: Column, names: Mapping[str, str]) -> Scene:
    """The dimensioned section, with the column drawn on beside it."""
    # Text put in place of the section's name may be asking for its sizes.
    sized = names["section"] == givens(column)["section"]
    plan = section_scene(
        column.section, title=names["section"], properties=False, numbers=False, dimensions=sized
    )
    scene = plan.resized(_PLAN, 300) if plan.resized else plan
    scene.width = _PLAN + (260 if column._held_alike else 380)
    scene.height, scene.description = max(scene.height, _BASE - 28), _described(column, names)
    base = _BASE - 72
    for view in (views := _draw_views(scene, column, (_PLAN, base), 220, 40, "straight", names)):
        if len(views) > 1:
            scene.text(f"Bending about {view.check.axis}", (view.x, base + 35), size=11)
    return scene


def _draw_views(
    scene: Scene,
    column: Column,
    origin: Point,
    height: float,
    arrow: float,
    pose: Pose,
    names: Mapping[str, str],
) -> list[Elevation]:
    """One view of the column, or one for each axis where they are held differently."""
    left, base = origin
    places = {column.axis: 180} if column._held_alike else {"x": 140, "y": 300}
    views = [Elevation(column.about(axis), left + x, base, height) for axis, x in places.items()]
    rule = views[0].x - RULE
    marks.dimension(scene, (rule, base), (rule, base - height), names["length"], "e ne", "ink")
    for y in (base, base - height):
        scene.line([(rule, y), (rule + 45, y)], "faint", 0.8, solid=False)
    length_is_shown = names["length"] == givens(column)["length"]
    for view in views:
        shared = view.check.axis == column.axis or pose == "squashed"
        x, y = draw_elevation(scene, view, pose if shared else "straight")
        dimension_bays(scene, view, column._system.span if length_is_shown else None)
        marks.arrow(scene, (x, y - arrow), (x, y), "load", 2.5)
        scene.label(names["load"], (x, y - max(arrow, 20)), "n ne e", "load")
    return views


def _draw_plan(scene: Scene, column: Column, box: Box, name: str) -> None:
    """The section with its axes, the one that it would buckle about, and the way it goes."""
    section = column.section
    left, bottom, right, top = section.bounds
    frame = Frame.fitting(box, (left, right), (bottom, top))
    draw_section(scene, section, frame, hatched=False)
    cx, cy = frame.at(*section.centroid)
    x0, y0, x1, y1 = frame.box
    lines = {"x": [(x0 - 12, cy), (x1 + 12, cy)], "y": [(cx, y1 + 12), (cx, y0 - 12)]}
    turn = math.radians({"x": 0, "y": 90}.get(column.axis, section.principal_angle + 90))
    dx, dy, reach = math.cos(turn), -math.sin(turn), 0.6 * (box[2] - box[0])
    if column.axis == "minor":
        lines["minor"] = [(cx - reach * dx, cy - reach * dy), (cx + reach * dx, cy + reach * dy)]
    for axis, ends in lines.items():
        bold = axis == column.axis
        scene.line(ends, "accent" if bold else "muted", 2 if bold else 0.8, CENTRE_LINE)
        sides = {"x": "e ne", "y": "n ne"}.get(axis, "nw n w")
        scene.label(axis, ends[1], sides, "accent" if bold else "muted", bold=bold, gap=2)
    if column.governs == "buckling":
        for way in (-26, 26):
            marks.arrow(scene, (cx, cy), (cx - way * dy, cy + way * dx), "deflection", 1.4)
    scene.label(name, ((x0 + x1) / 2, y1 + 14), "s", size=11)
