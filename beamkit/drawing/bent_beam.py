"""A short length of beam in pure bending, seen from the side, with its curvature exaggerated."""

import math
from dataclasses import dataclass
from itertools import pairwise

from beamkit.drawing import marks
from beamkit.drawing.depth import Depth, sense
from beamkit.drawing.flexure import peak
from beamkit.drawing.primitives import CENTRE_LINE, Point
from beamkit.drawing.scene import Scene
from beamkit.mechanics.flexure import Flexure

_HALF_LENGTH, _DEPTH = 170, 88
_TURN = 0.52  # radians that each end turns through, at the most
_LAYERS = 8


@dataclass(frozen=True)
class _Bend:
    """Maps a distance along the neutral surface and a height above it, in pixels, to the page."""

    centre: Point
    curvature: float

    def at(self, along: float, up: float) -> Point:
        (x, y), k = self.centre, self.curvature
        if abs(k) < 1e-9:
            return x + along, y - up
        radius = 1 / k - up
        return x + radius * math.sin(k * along), y - 1 / k + radius * math.cos(k * along)

    def fibre(self, up: float) -> list[Point]:
        return [self.at(_HALF_LENGTH * i / 6, up) for i in range(-6, 7)]


def draw_bent_beam(
    scene: Scene, flexure: Flexure, depth: Depth, limit: float, centre: Point, fibre: float | None
) -> None:
    """`limit` is the stress at which it is drawn most bent, and `fibre` a level to pick out."""
    scale = _DEPTH / (depth.high - depth.low)
    low, high = depth.low * scale, depth.high * scale
    # Strain is curvature times height, so this keeps the drawn strain in proportion to the stress.
    turn = _TURN * (flexure.bottom - flexure.top) / (2 * limit)
    middle = centre[0], centre[1] + (low + high) / 2 + turn * _HALF_LENGTH / 4
    bend = _Bend(middle, turn / _HALF_LENGTH)
    ups = [low * i / (_LAYERS // 2) for i in range(_LAYERS // 2, 0, -1)]
    ups += [high * i / (_LAYERS // 2) for i in range(_LAYERS // 2 + 1)]
    fibres = [bend.fibre(up) for up in ups]
    outline = [*fibres[0], *fibres[-1][::-1]]
    scene.fill(outline)
    for (a, lower), (b, upper) in pairwise(zip(ups, fibres, strict=True)):
        stress = -math.copysign(peak(flexure), flexure.moment) * (a + b) / 2 / max(high, -low)
        if stress:
            opacity = 0.75 * abs(stress) / limit
            scene.fill([*lower, *upper[::-1]], colour=sense(stress), opacity=opacity)
    for points in fibres[1:-1]:
        scene.line(points, "muted", 0.4, solid=False)
    for along in (_HALF_LENGTH * i / 4 for i in range(-3, 4)):
        scene.line([bend.at(along, low), bend.at(along, high)], "ink", 0.8, solid=False)
    scene.line([*outline, outline[0]], solid=False)
    scene.line(bend.fibre(0), "ink", 1.8, CENTRE_LINE, solid=False)
    if fibre is not None:
        scene.line(bend.fibre(fibre * scale), "accent", 2.5, solid=False)
    if flexure.moment:
        _draw_moments(scene, bend, (low + high) / 2, turn)
    _name_parts(scene, flexure, bend, low, high)


def _draw_moments(scene: Scene, bend: _Bend, up: float, turn: float) -> None:
    sweep = math.copysign(30 + 35 * abs(turn) / _TURN, turn)
    for side in (1, -1):
        facing = 90 - side * (90 - math.degrees(turn))
        centre = bend.at(side * (_HALF_LENGTH - 4), up)
        start, end = facing - side * sweep, facing + side * sweep
        marks.curved_arrow(scene, centre, 32, start, end, "moment", 2.5)
        at = marks.arc(centre, 45, facing, facing)[0]
        scene.text("M", at, colour="moment", bold=True)


def _name_parts(scene: Scene, flexure: Flexure, bend: _Bend, low: float, high: float) -> None:
    faces = ("top", flexure.top, high + 13), ("bottom", flexure.bottom, low - 13)
    for name, stress, up in faces if flexure.moment else ():
        change = "lengthen" if stress > 0 else "shorten"
        scene.text(f"{name} fibres {change}", bend.at(0, up), colour=sense(stress))
    x, y = bend.centre[0], bend.at(0, (low + high) / 2)[1]
    notes = (
        (-1, "Plane sections", "stay plane", bend.at(-0.75 * _HALF_LENGTH, 0.8 * high)),
        (1, "The neutral surface", "keeps its length", bend.at(0.87 * _HALF_LENGTH, 0)),
    )
    for side, first, second, target in notes:
        edge, row = x + side * (_HALF_LENGTH + 66), y - 62
        scene.line([target, (edge - side * 4, row)], "muted", 0.6, solid=False)
        scene.dot(target, 1.5, "ink")
        for text, drop in ((first, -7), (second, 7)):
            scene.text(text, (edge, row + drop), "start" if side > 0 else "end", "muted", size=11)
