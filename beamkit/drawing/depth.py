"""A section beside graphs of what varies over its depth, as every picture of stress is drawn."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from beamkit.drawing import marks
from beamkit.drawing.palette import Colour
from beamkit.drawing.primitives import CENTRE_LINE, DOTTED, Box, Point
from beamkit.drawing.scene import Frame, Scene
from beamkit.drawing.section import section_scene
from beamkit.drawing.section_body import body_of, draw_body
from beamkit.formatting import number
from beamkit.mechanics.flexure import extreme_fibres
from beamkit.mechanics.section import Section
from beamkit.mechanics.stressed import faces, tilt

_SHALLOWEST = 110  # pixels in which a graph over the depth can still be read


def sense(stress: float) -> Colour:
    """The word for a stress's sign, which is also the name of its colour."""
    return "tension" if stress > 0 else "compression"


def bending(moment: float) -> str:
    return "sagging" if moment > 0 else "hogging" if moment else "straight"


def question_scene(section: Section, givens: str) -> Scene:
    """A problem's figure: the dimensioned section under what is given, and no result."""
    scene = section_scene(section, title=givens, centroid=False, numbers=False)
    if givens not in scene.description:
        scene.description = f"{givens}. {scene.description}"
    return scene


@dataclass(frozen=True)
class Depth:
    """Where a section is drawn. A level is a height above a line through its centroid.

    That line is horizontal, or with a `slope` it is a tilted neutral axis.
    """

    section: Section
    frame: Frame
    low: float
    high: float
    slope: float
    stretched: bool

    @classmethod
    def fitting(cls, section: Section, box: Box, *, tilted: bool = False) -> Depth:
        left, bottom, right, top = section.bounds
        frame = Frame.fitting(box, (left, right), (bottom, top))
        x0, y0, x1, y1 = frame.box
        if stretched := y1 - y0 < _SHALLOWEST:
            y0, y1 = (y0 + y1 - _SHALLOWEST) / 2, (y0 + y1 + _SHALLOWEST) / 2
            frame = Frame((x0, y0, x1, y1), frame.x_range, frame.y_range)
        slope, (low, high) = tilt(section) if tilted else 0.0, faces(section)
        if slope:
            high, low = (y - slope * x for x, y in extreme_fibres(section))
        return cls(section, frame, low, high, slope, stretched)

    @property
    def top(self) -> float:
        return self.frame.box[1]

    @property
    def bottom(self) -> float:
        return self.frame.box[3]

    def y(self, level: float) -> float:
        """The pixel row of a level in the graphs."""
        return self.bottom + (level - self.low) / (self.high - self.low) * (self.top - self.bottom)

    def at(self, x: float, y: float) -> Point:
        """The pixel of a point of the section, measured from its centroid."""
        return self.frame.at(self.section.centroid.x + x, self.section.centroid.y + y)

    def graph(self, scene: Scene, left: float, right: float, values: tuple[float, float]) -> Frame:
        """Start a graph of some values, across, against level."""
        box = left, self.top, right, self.bottom
        return scene.panel(Frame(box, values, (self.low, self.high)))

    def title(self, scene: Scene, text: str, x: float, rise: float = 34) -> None:
        scene.text(text, (x, self.top - rise), bold=True)

    def draw(self, scene: Scene, bands: Iterable[tuple[float, float, Colour, float]] = ()) -> None:
        """The section, with the material between pairs of levels shaded."""
        x, y = self.section.centroid
        reach, body = 2 * self.section.width, body_of(self.section)
        rise, shades = self.slope * reach, []
        for low, high, colour, opacity in bands:
            if high > low:
                band = [(x - reach, y + low - rise), (x + reach, y + low + rise)]
                band += [(x + reach, y + high + rise), (x - reach, y + high - rise)]
                shades.append((body.within(band), colour, opacity))
        scene.panel(self.frame)
        draw_body(scene, self.section, self.frame.path, shades, hatched=False)
        if self.stretched:
            middle = (self.frame.box[0] + self.frame.box[2]) / 2
            scene.text("depth exaggerated", (middle, self.bottom + 14), colour="muted", size=11)

    def across(self, level: float) -> list[Point]:
        """The two ends of a level's line over the section."""
        left, top, right, bottom = self.frame.box
        x, y = self.at(0, level)
        ends = [left - 10, right + 10]
        slope = self.slope * self.frame.y_scale / self.frame.x_scale
        if slope:
            first, last = sorted(x + (edge - y) / slope for edge in (top - 6, bottom + 6))
            ends = [max(ends[0], first), min(ends[1], last)]
        return [(end, y + slope * (end - x)) for end in ends]

    def neutral_axis(self, scene: Scene, right: float, level: float = 0.0) -> None:
        """The neutral axis, over the section and on through the graphs as far as `right`."""
        start, end = self.across(level)
        onward = self.frame.box[2] + 16 if self.slope else end[0]
        scene.line([start, end], "ink", 1, CENTRE_LINE)
        scene.line([(onward, self.y(level)), (right, self.y(level))], "muted", 0.8, CENTRE_LINE)
        at, sides = (start, "nw w n sw") if self.slope < 0 else (end, "ne se n s")
        scene.label("N.A.", at, sides, size=11, gap=3)

    def mark_centroid(self, scene: Scene) -> None:
        """Its name goes under the section, where no shading can hide it."""
        x, y = (self.frame.box[0] + self.frame.box[2]) / 2, self.bottom + 14 + 14 * self.stretched
        for at in (self.at(0, 0), (x - 27, y)):
            scene.dot(at, 3, "ink", "paper")
        scene.text("centroid", (x - 20, y), "start", "muted", size=11)

    def guides(self, scene: Scene, right: float) -> None:
        """Faint lines that carry the top and bottom faces across to the graphs."""
        for y in () if self.slope else (self.top, self.bottom):
            scene.line([(self.frame.box[2] + 4, y), (right, y)], "faint", 1, DOTTED, solid=False)


def draw_block(scene: Scene, frame: Frame, corners: Sequence[Point], arrows: bool = True) -> None:
    """A distribution through corners of (level, value): tension right, and compression left."""
    points = [corners[0]]
    for (y0, a), (y1, b) in pairwise(corners):
        points += [(y0 + (y1 - y0) * a / (a - b), 0.0), (y1, b)] if a * b < 0 else [(y1, b)]
    for way in (1, -1):
        side = [(value, y) for y, value in points if way * value >= 0]
        if any(value for value, _ in side):
            outline = frame.path([(0, side[0][1]), *side, (0, side[-1][1])])
            scene.fill(outline, colour=sense(way), opacity=0.2)
            scene.line(outline, sense(way), 1.6)
    low, high = frame.y_range
    for y in (low + (high - low) * (i + 0.5) / 10 for i in range(10 if arrows else 0)):
        (y0, a), (y1, b) = next(pair for pair in pairwise(corners) if pair[1][0] > y)
        value = a + (b - a) * (y - y0) / (y1 - y0)
        if abs(value * frame.x_scale) > 9:
            marks.arrow(scene, frame.at(0, y), frame.at(value, y), sense(value), 0.8)
    scene.line([frame.at(0, low), frame.at(0, high)], width=1.2)


def label_faces(scene: Scene, frame: Frame, values: Point, texts: Sequence[str]) -> None:
    """Write the top value over a graph and the bottom value under it."""
    _, top, _, bottom = frame.box
    for value, text, y in zip(values, texts, (top - 11, bottom + 12), strict=True):
        scene.text(text, (frame.x(value / 2), y), colour=sense(value) if value else "ink")


def draw_scale(scene: Scene, frame: Frame, y: float, unit: str) -> None:
    """A numbered axis under a graph, for pictures whose scale stays put while the stress grows."""
    left, _, right, _ = frame.box
    scene.line([(left, y), (right, y)], "muted", 1)
    widest = max(len(number(value, 4)) for value in marks.ticks(*frame.x_range, most=5))
    for value in marks.ticks(*frame.x_range, most=5 if widest <= 4 else 3):
        scene.line([(frame.x(value), y), (frame.x(value), y + 4)], "muted", 1)
        scene.text(number(value, 4), (frame.x(value), y + 13), colour="muted", size=11)
    scene.text(unit, (right + 8, y - 1), "start", "muted", size=11)
