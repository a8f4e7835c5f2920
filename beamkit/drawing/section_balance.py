"""A section cut from card, on a knife edge: it tips unless the edge is under its centroid."""

import math
from collections.abc import Iterable

from beamkit.drawing import marks
from beamkit.drawing.palette import Colour
from beamkit.drawing.primitives import DASHED, Box, Point
from beamkit.drawing.scene import Frame, Scene
from beamkit.drawing.section_body import body_of, draw_body, draw_centroid
from beamkit.drawing.section_table import heading
from beamkit.formatting import number
from beamkit.mechanics.geometry import Move
from beamkit.mechanics.section import Section
from beamkit.units import Unit, length_unit

_PLANK, _FLOOR = 290, 342
_STAGE: Box = (85, 92, 355, _PLANK - 2)
_MOST_TILT = 9  # degrees; any more and the plank's end would go through the floor
_SIDES: tuple[tuple[str, Colour], ...] = (("left", "shear"), ("right", "load"))
KNIFE = _FLOOR - 15  # the height of the knife edge's grip


def tilt(section: Section, across: int, at: float) -> float:
    """Degrees clockwise. The least offset shows, and a greater one always tips it further."""
    low, high = section.bounds[across::2]
    offset = (section.centroid[across] - at) / (high - low)
    if abs(offset) < 1e-4:  # as near as a value typed to five figures can come
        return 0.0
    return math.copysign(1 + (_MOST_TILT - 1) * math.tanh(3 * abs(offset)), offset)


def draw_balance(scene: Scene, section: Section, across: int, at: float, centroid: bool) -> Frame:
    """Balance in x (`across` = 0), or in y, with the section on its side. Returns the ruler."""
    bounds, unit, u = section.bounds, length_unit(section.unit), "xy"[across]
    low, high = bounds[across::2]
    # A quarter turn clockwise lays y along the plank, and x then runs down the page.
    upward = (bounds.right, bounds.left) if across else (bounds.bottom, bounds.top)
    fit = Frame.fitting(_STAGE, (low, high), upward).box
    frame = Frame((fit[0], _STAGE[3] - fit[3] + fit[1], fit[2], _STAGE[3]), (low, high), upward)
    degrees, pivot = tilt(section, across, at), (frame.x(at), _PLANK + 2)
    tip = Move(degrees, pivot=pivot).point

    def path(points: Iterable[Point]) -> list[Point]:
        return [tip(*frame.at(p[across], p[1 - across])) for p in points]

    _draw_ruler(scene, frame, f"{u} ({section.unit})")
    shades = []
    for end, (_, colour) in zip((2, 0), _SIDES, strict=True):
        box = bounds._replace(**{bounds._fields[across + end]: at})
        if box[across] < box[across + 2]:
            shades.append((body_of(section).within(marks.corners(box)), colour, 0.22))
    draw_body(scene, section, path, shades)
    scene.line([tip(frame.box[0] - 8, _PLANK), tip(frame.box[2] + 8, _PLANK)], "muted", 3)
    scene.line([pivot, tip(pivot[0], frame.box[1] - 12)], "muted", 1, DASHED)
    scene.polygon([pivot, (pivot[0] - 17, _FLOOR), (pivot[0] + 17, _FLOOR)], "material", "ink")
    if centroid or not degrees:
        x, y = path([section.centroid])[0]
        marks.arrow(scene, (x, y), (x, min(y + 46, _PLANK + 30)), "ink", 2)
        draw_centroid(scene, (x, y))
        scene.label("weight", (x, min(y + 40, _PLANK + 24)), "e w s se sw", size=11, gap=8)
    state = f"It tips to the {'right' if degrees > 0 else 'left'}." if degrees else "Balanced!"
    verdict = state if degrees else f"{state} The knife edge is under the centroid."
    turned = " The section lies on its side, so y runs to the right." * across
    heading(scene, verdict, f"Drag the knife edge until the shape balances.{turned}")
    moments = _draw_moments(scene, section, across, at, unit)
    if not degrees:  # said any sooner, this would answer the question for the student
        scene.text("The two first moments are equal.", (440, 300), "start", "muted")
        scene.text("The two areas need not be.", (440, 316), "start", "muted")
    scene.text(f"Knife edge at {u} = {unit.show(at)}", (440, 76), "start", "accent", bold=True)
    scene.description = f"A section on a knife edge at {u} = {unit.show(at)}. {verdict} {moments}"
    return frame


def _draw_ruler(scene: Scene, frame: Frame, title: str) -> None:
    scene.line([(_STAGE[0] - 45, _FLOOR), (_STAGE[2] + 45, _FLOOR)], "ink", 1.5)
    values = marks.ticks(*frame.x_range, most=max(2, int((frame.box[2] - frame.box[0]) / 26)))
    for value in values:
        scene.line([(frame.x(value), _FLOOR), (frame.x(value), _FLOOR + 5)], "muted", 1)
        scene.label(
            number(value, 9), (frame.x(value), _FLOOR + 6), "s", "muted", size=11, optional=True
        )
    scene.text(title, ((_STAGE[0] + _STAGE[2]) / 2, _FLOOR + 36))


def _draw_moments(scene: Scene, section: Section, across: int, at: float, unit: Unit) -> str:
    """Each side's area, arm and first moment about the knife edge. Returns them in words."""
    through = (section.centroid.x, at) if across else (at, section.centroid.y)
    offset, sides = at - section.centroid[across], []
    for way in (-1, 1):
        side = section.beyond(way * (1 - across), way * across, through)
        first = way * ((side.Qx if across else side.Qy) - side.area * offset)
        sides.append((side.area, first) if side.area > 1e-9 * section.area else (0.0, 0.0))
    # The longest that a bar can be is with the knife edge at the farther end.
    most = section.area * max(
        abs(end - section.centroid[across]) for end in section.bounds[across::2]
    )
    most = min(most, 2 * sum(first for _, first in sides))
    for y, (name, colour), (area, first) in zip((114, 204), _SIDES, sides, strict=True):
        scene.text(f"To the {name}: area × arm", (440, y), "start", colour, bold=True)
        arm = first / area if area else 0.0
        scene.text(f"{(unit**2).show(area, 4)} × {unit.show(arm, 4)}", (440, y + 19), "start")
        scene.text(f"= {(unit**3).show(first, 4)}", (440, y + 37), "start", bold=True)
        bar = 440, y + 49, 440 + 265 * min(first / most, 1), y + 63
        scene.fill(marks.corners(bar), colour=colour, opacity=0.75)
    left, right = ((unit**3).show(first) for _, first in sides)
    return f"First moments: {left} to the left and {right} to the right."
