"""A picture, described once: lines, fills, dots and text in pixels, with y running down."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from beamkit.drawing.palette import Colour
from beamkit.drawing.placement import Label, Room
from beamkit.drawing.primitives import Align, Box, Dash, Dot, Fill, Line, Point, Shape, Text

WIDTH = 720  # fits a notebook's column on a laptop, and a page of A4 or Letter


@dataclass(frozen=True)
class Frame:
    """A box of the picture that shows a range of values: x left to right, y bottom to top."""

    box: Box
    x_range: tuple[float, float]
    y_range: tuple[float, float]

    @classmethod
    def fitting(cls, box: Box, x_range: tuple[float, float], y_range: tuple[float, float]) -> Frame:
        """The largest frame centred in `box` that shows both ranges at one scale."""
        left, top, right, bottom = box
        wide, tall = abs(x_range[1] - x_range[0]), abs(y_range[1] - y_range[0])
        scale = min((right - left) / wide, (bottom - top) / tall)
        x, y, dx, dy = (left + right) / 2, (top + bottom) / 2, wide * scale / 2, tall * scale / 2
        return cls((x - dx, y - dy, x + dx, y + dy), x_range, y_range)

    @cached_property
    def x_scale(self) -> float:
        """Pixels to the right for each unit of x."""
        return (self.box[2] - self.box[0]) / (self.x_range[1] - self.x_range[0])

    @cached_property
    def y_scale(self) -> float:
        """Pixels down for each unit of y, so usually negative."""
        return (self.box[1] - self.box[3]) / (self.y_range[1] - self.y_range[0])

    def x(self, value: float) -> float:
        return self.box[0] + (value - self.x_range[0]) * self.x_scale

    def y(self, value: float) -> float:
        return self.box[3] + (value - self.y_range[0]) * self.y_scale

    def at(self, x: float, y: float) -> Point:
        return self.x(x), self.y(y)

    def path(self, values: Iterable[Point]) -> list[Point]:
        return [self.at(x, y) for x, y in values]

    def value(self, point: Point) -> Point:
        """The values that a pixel stands for."""
        return (
            self.x_range[0] + (point[0] - self.box[0]) / self.x_scale,
            self.y_range[0] + (point[1] - self.box[3]) / self.y_scale,
        )


class Scene:
    """Shapes in drawing order. `description` says in words what it shows, key numbers included.

    The description is the picture's alt text and its plain-text form, which nbval compares.
    """

    resized: Callable[[float, float], Scene] | None = None
    """Set by a picture that can lay itself out afresh at another width and height, for `ax=`."""

    def __init__(self, width: float, height: float, description: str = "") -> None:
        self.width, self.height, self.description = width, height, description
        self._layers: list[tuple[Frame | None, list[Shape]]] = [(None, [])]
        self._labels: list[Label] = []
        self._solid_lines: list[Sequence[Point]] = []
        self._solid_boxes: list[Box] = []

    def panel(self, frame: Frame) -> Frame:
        """Start a graph. In matplotlib, what follows goes on an Axes in the frame's own values."""
        self._layers.append((frame, []))
        return frame

    def line(
        self,
        points: Sequence[Point],
        colour: Colour = "ink",
        width: float = 1.5,
        dash: Dash = (),
        *,
        solid: bool = True,
    ) -> None:
        """A line through `points`. Labels keep off it unless `solid` is false."""
        self._layers[-1][1].append(Line(points, colour, width, dash))
        if solid:
            self._solid_lines.append(points)

    def fill(
        self, *rings: Sequence[Point], colour: Colour = "material", opacity: float = 1
    ) -> None:
        """An area with no outline; a ring inside another is a hole. Labels may lie on it."""
        self._layers[-1][1].append(Fill(rings, colour, opacity))

    def polygon(
        self,
        points: Sequence[Point],
        fill: Colour = "material",
        colour: Colour = "ink",
        width: float = 1.2,
    ) -> None:
        """An area with its outline."""
        self.fill(points, colour=fill)
        self.line([*points, points[0]], colour, width)

    def dot(
        self, at: Point, radius: float = 3, colour: Colour = "ink", fill: Colour | None = None
    ) -> None:
        self._layers[-1][1].append(Dot(at, radius, colour, fill or colour))
        self.block((at[0] - radius, at[1] - radius, at[0] + radius, at[1] + radius))

    def text(
        self,
        text: str,
        at: Point,
        align: Align = "middle",
        colour: Colour = "ink",
        *,
        size: float = 12,
        bold: bool = False,
        upright: bool = False,
    ) -> None:
        """Text at a fixed place, such as a title. `at` is halfway up the letters."""
        shape = Text(text, at, align, colour, size, bold, upright)
        self._layers[-1][1].append(shape)
        self.block(shape.box)

    def label(
        self,
        text: str,
        at: Point,
        sides: str = "n s ne nw se sw e w",
        colour: Colour = "ink",
        *,
        size: float = 12,
        bold: bool = False,
        gap: float = 4,
        optional: bool = False,
        within: Box | None = None,
    ) -> None:
        """Text about the point `at`, on the first of the compass `sides` that has room.

        Labels are placed last, in the order given. A crowded one moves away on a leader line, or
        is left out if `optional`.
        """
        shape = Text(text, at, "middle", colour, size, bold)
        self._labels.append(Label(shape, sides, gap, optional, within))

    def block(self, box: Box) -> None:
        """Keep labels out of a box."""
        self._solid_boxes.append(box)

    def layers(self) -> list[tuple[Frame | None, list[Shape]]]:
        """Everything to draw, bottom layer first, with the labels placed."""
        if not self._labels:
            return self._layers
        room = Room(self.width, self.height)
        for points in self._solid_lines:
            room.take_line(points)
        for box in self._solid_boxes:
            room.take(box)
        labels = sorted(self._labels, key=lambda label: label.optional)
        return [*self._layers, (None, [shape for label in labels for shape in room.place(label)])]

    def shapes(self) -> list[Shape]:
        return [shape for _, shapes in self.layers() for shape in shapes]
