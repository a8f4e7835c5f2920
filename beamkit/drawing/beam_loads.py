"""Loads as a textbook draws them: arrows, rows of arrows, and curved arrows."""

import math
from bisect import bisect_left
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from beamkit.drawing import marks
from beamkit.drawing.beam_load_layout import COMBINED, MANY_LOADS, Arrow, Band, LoadLayout, Turn
from beamkit.drawing.beam_scales import HALF_DEPTH, Axis
from beamkit.drawing.primitives import Point
from beamkit.drawing.scene import Scene
from beamkit.mechanics.beam import Beam
from beamkit.mechanics.loads import DistributedLoad

_SPACING = 24  # between the arrows of a distributed load


@dataclass
class Loads:
    """A beam's loads, placed on an axis with `room` pixels on each side (1 above, -1 below)."""

    beam: Beam
    layout: LoadLayout
    axis: Axis
    room: Mapping[int, float]
    texts: Mapping[int, str]  # labels to use in place of values, by index in `beam.loads`

    def squeeze(self, side: int) -> float:
        return min(1, self.room[side] / (self.layout.heights[side] or 1))

    def point(self, x: float, side: int, height: float) -> Point:
        return self.axis.x(x), self.axis.y - side * (HALF_DEPTH + 1 + height * self.squeeze(side))

    def along(self, arrow: Arrow, height: float) -> Point:
        """The point on an arrow's line of action that is `height` from the beam."""
        load, (x, y) = arrow.load, self.point(arrow.load.at, arrow.side, 0)
        if not load.horizontal:
            return self.point(load.at, arrow.side, height)
        size = math.hypot(load.force, load.horizontal)
        back = height * self.squeeze(arrow.side) * (-1 if _pulls(arrow) else 1) / size
        return x - load.horizontal * back, (y if load.force else self.axis.y) - load.force * back

    def middle(self, band: Band) -> Point:
        """The top of a band, in the widest gap between the point loads that cross it."""
        start, end = band.outline[0][0], band.outline[-1][0]
        crossing = sorted(a.load.at for a in self.layout.arrows if start < a.load.at < end)
        x = sum(max(pairwise([start, *crossing, end]), key=lambda gap: gap[1] - gap[0])) / 2
        return self.point(x, band.side, band.base + _height(band.outline, x))

    def draw(
        self, scene: Scene, start: float, end: float, has: Callable[[float], bool] = lambda x: True
    ) -> None:
        """Distributed loads from `start` to `end`, and the others where `has` their position."""
        for arrow in self.layout.arrows:
            if has(arrow.load.at):
                self._arrow(scene, arrow)
        for turn in self.layout.turns:
            if has(turn.load.at):
                self._turn(scene, turn)
        for band in self.layout.bands:
            a, b = max(start, band.outline[0][0]), min(end, band.outline[-1][0])
            if a < b:
                self._band(scene, _trimmed(band, a, b))

    def _label(self, scene: Scene, number: int, text: str, at: Point, sides: str) -> None:
        count = len(self.beam.loads)
        if number in self.texts:
            text, count = self.texts[number], 1
        if text and count <= MANY_LOADS:
            scene.label(text, at, sides, "load", size=12 if count < 8 else 11, optional=count > 16)

    def _arrow(self, scene: Scene, arrow: Arrow) -> None:
        load, show = arrow.load, self.beam._system.force.show
        near, far = self.along(arrow, arrow.near), self.along(arrow, arrow.far)
        if load.force or load.horizontal:
            marks.arrow(scene, *((near, far) if _pulls(arrow) else (far, near)), "load", 2.4)
        else:
            scene.line([near, far], "load", 1, (2, 3))
        text = show(abs(load.force or load.horizontal), 4)
        sides = "n ne nw e w" if arrow.side > 0 else "s se sw e w"
        if load.force and load.horizontal:
            text += f" {'↓' if load.force > 0 else '↑'}, {show(abs(load.horizontal), 4)}"
            text += " →" if load.horizontal > 0 else " ←"
        elif load.horizontal:
            far = (near[0] + far[0]) / 2, far[1] - HALF_DEPTH
        text += " in all" * (arrow.number == COMBINED)
        self._label(scene, arrow.number, text, far, sides)

    def _turn(self, scene: Scene, turn: Turn) -> None:
        x, y, moment = self.axis.x(turn.load.at), self.axis.y, turn.load.moment
        if moment:
            start, end = (-40, 230) if moment > 0 else (220, -50)
            marks.curved_arrow(scene, (x, y), turn.radius, start, end, "load", 2.2)
        scene.dot((x, y), 2, "load")
        text = self.beam._system.moment.show(abs(moment), 4)
        self._label(scene, turn.number, text, (x, y - turn.radius), "n ne nw")

    def _band(self, scene: Scene, band: Band) -> None:
        side, (start, _), (end, _) = band.side, band.outline[0], band.outline[-1]
        top = [self.point(x, side, band.base + height) for x, height in band.outline]
        first, last = self.point(start, side, band.base), self.point(end, side, band.base)
        scene.fill([first, *top, last], colour="load", opacity=0.1)
        count = max(1, round((last[0] - first[0]) / _SPACING))
        heads, shafts, level = [], [], len({y for _, y in top}) == 1
        for i in range(count + 1):
            along = start + (end - start) * i / count
            x, y = self.point(along, side, band.base + _height(band.outline, along))
            tip, neck = first[1], first[1] - 6 * side
            if abs(y - tip) >= 6:
                heads.append([(x, tip), (x - 2.6, neck), (x + 2.6, neck)])
                shafts.append([(x, y), (x, neck)])
        if heads:
            scene.fill(*heads, colour="load")
        for shaft in shafts:
            scene.line(shaft, "load", 1, solid=not level)
        if level:  # one box keeps labels out more cheaply than every shaft
            scene.block((first[0], min(first[1], top[0][1]), last[0], max(first[1], top[0][1])))
        scene.line(top, "load", 1.4)
        if band.base:
            scene.line([first, last], "load", 0.6)
        self._band_labels(scene, band, top)

    def _band_labels(self, scene: Scene, band: Band, top: list[Point]) -> None:
        sides, show = "n ne nw" if band.side > 0 else "s se sw", self.beam._system.load.show
        load = self.beam.loads[band.number]
        if band.number == COMBINED or not isinstance(load, DistributedLoad):
            scene.label("distributed loads, added", self.middle(band), sides, "load", optional=True)
        elif load.w == load.w_end:
            self._label(scene, band.number, show(abs(load.w), 4), self.middle(band), sides)
        else:
            ends = [(load.start, load.w), (load.end, load.w_end)]
            corners = [(h, x, at) for (x, h), at in zip(band.outline, top, strict=True) if h > 1e-6]
            if band.number in self.texts:
                corners = sorted(corners)[-1:]
            for _, x, at in corners:
                self._label(scene, band.number, show(abs(_height(ends, x)), 4), at, sides)


def _pulls(arrow: Arrow) -> bool:
    return arrow.load.force * arrow.side < 0


def _height(outline: Sequence[Point], x: float) -> float:
    index = bisect_left(outline, (x, -math.inf), 1, len(outline) - 1)
    (a, at_a), (b, at_b) = outline[index - 1], outline[index]
    return at_a + (at_b - at_a) * (x - a) / (b - a) if b > a else at_b


def _trimmed(band: Band, start: float, end: float) -> Band:
    inside = [point for point in band.outline if start < point[0] < end]
    first, last = ((x, _height(band.outline, x)) for x in (start, end))
    return band._replace(outline=[first, *inside, last])
