"""The section explorer's five views: each draws its picture and gives its handles."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from beamkit.drawing import section_axes, section_balance, section_strips, section_table
from beamkit.drawing.primitives import Box, Point
from beamkit.drawing.scene import WIDTH, Frame, Scene
from beamkit.drawing.section import facts, spoken
from beamkit.drawing.section_body import draw_number, pieces, spots
from beamkit.drawing.section_strips import MOST_STRIPS
from beamkit.drawing.traced import EVERYWHERE, Traced, widened
from beamkit.formatting import round_step
from beamkit.mechanics.geometry import Bounds
from beamkit.mechanics.section import Section
from beamkit.units import DEGREE, length_unit
from beamkit.widgets.handles import Handle, Picture, Track
from beamkit.widgets.section_handles import PartHandles, step_for


@dataclass(frozen=True)
class View:
    name: str
    axis: str  # of the table
    balance: str
    at: float | None  # the knife edge or the movable axis; None for the view's own start
    angle: float
    strips: int
    centroid: bool
    centroid_only: bool
    edit: bool | None
    visited: Traced = EVERYWHERE  # where the axis has been, so its curve shows
    selected: int = 0
    strip: float = 1.0  # how far up the section the outlined strip is, from 0 to 1

    @property
    def editable(self) -> bool:
        return self.name == "parts" if self.edit is None else self.edit

    @property
    def across(self) -> int:
        """The coordinate that is being found: 0 for x, and 1 for y."""
        if self.name == "knife_edge":
            return int(self.balance == "y")
        # As in `bk.steps`, the table about the x axis is a table of y.
        return int(self.name != "parts" or self.axis != "y")

    def part(self, section: Section) -> int:
        return min(self.selected, len(pieces(section)) - 1)

    def position(self, section: Section) -> float:
        """Where the knife edge or axis is. If the section has left it behind, it starts afresh."""
        low, high = section.bounds[self.across :: 2]
        centre, size = section.centroid[self.across], high - low
        least, most = self.reach(section)
        if self.at is not None and least <= self.at <= most:
            return self.at
        if self.name == "knife_edge":
            step = round_step(size / 10)
            start = low + size * (0.25 if centre > low + 0.4 * size else 0.7)
            return round(start / step) * step
        return centre if self.name == "strips" else low

    def traced(self, section: Section) -> Traced:
        """The heights or angles that the axis has covered, counting where it is now."""
        now = self.angle if self.name == "rotating_axis" else self.position(section)
        return widened(self.visited, now)

    def reach(self, section: Section) -> tuple[float, float]:
        """Where it may go. With an axis any farther off, the section would be drawn as a speck."""
        low, high = section.bounds[self.across :: 2]
        spare = 0 if self.name == "knife_edge" else 10 * (high - low)
        return low - spare, high + spare


@dataclass(frozen=True)
class Painter:
    """Draws one picture. `steady` holds a value through a drag; `windows` are the last shown."""

    section: Section
    view: View
    show: Callable[..., object]
    steady: Callable[[str, Any], Any]
    windows: dict[str, Frame]

    def picture(self) -> Picture:
        scene = Scene(WIDTH, section_table.HEIGHT)
        return Picture(scene, getattr(self, f"_{self.view.name}")(scene))

    def _frame(self, box: Box, needed: Bounds, spare: float) -> Frame:
        """A window on `needed` that holds still for as long as it is neither cramped nor empty."""
        frame = self.windows.get(self.view.name)
        if frame is None or not _suits(frame, needed, spare):
            x, y = (needed.left + needed.right) / 2, (needed.bottom + needed.top) / 2
            wide, tall = box[2] - box[0], box[3] - box[1]
            scale = max((needed.right - needed.left) / wide, (needed.top - needed.bottom) / tall)
            dx, dy = (side * scale * (0.5 + spare) for side in (wide, tall))
            frame = Frame(box, (x - dx, x + dx), (y - dy, y + dy))
        self.windows[self.view.name] = self.steady(self.view.name, frame)
        return self.windows[self.view.name]

    def _editing(self, scene: Scene, frame: Frame) -> list[Handle]:
        if not self.view.editable:
            return []
        return PartHandles(
            self.section,
            frame,
            self.view.part(self.section),
            lambda section, index: self.show(section, selected=index),
        ).add_to(scene)

    def _length(self, value: float) -> str:
        return length_unit(self.section.unit).show(value)

    def _parts(self, scene: Scene) -> list[Handle]:
        section, view = self.section, self.view
        frame = self._frame(section_table.STAGE, _extent(section), 0.2)
        selected = view.part(section) if view.editable else None
        section_table.draw_parts(scene, section, frame, view.across, selected)
        section_table.draw_table(scene, section, view.across, view.centroid_only, selected)
        found = [" = ".join(fact) for fact in facts(section)[: 3 if view.centroid_only else 5]]
        hint = "Drag a part to move it. Click one to choose it, then drag its edges to resize it."
        section_table.heading(scene, ",  ".join(found[:3]), hint if view.editable else "")
        scene.description = spoken(f"A section beside its table of parts: {', '.join(found)}.")
        if not view.editable:
            for n, at in enumerate(spots(section, frame, [frame.at(*section.centroid)])[:20], 1):
                draw_number(scene, n, at)
        return self._editing(scene, frame)

    def _knife_edge(self, scene: Scene) -> list[Handle]:
        section, across, at = self.section, self.view.across, self.view.position(self.section)
        ruler = section_balance.draw_balance(scene, section, across, at, self.view.centroid)
        snaps = [section.centroid[across]]
        track = Track(at, *ruler.x_range, step_for(ruler), ruler.x_scale, snaps)
        x, y = ruler.x(at), section_balance.KNIFE
        area = x - 18, y - 36, x + 18, y + 16
        return [
            Handle("knife", "Knife edge", self._length(at), (x, y), self._slide, track, area=area)
        ]

    def _slide(self, at: float) -> None:
        self.show(at=at)

    def _axis(self, frame: Frame, x: float, name: str = "Axis height") -> Handle:
        at, (_, bottom, _, top) = self.view.position(self.section), self.section.bounds
        snaps = [bottom, self.section.centroid.y, top]
        (least, most), (low, high) = self.view.reach(self.section), frame.y_range
        track = Track(at, max(low, least), min(high, most), step_for(frame), frame.y_scale, snaps)
        y = frame.y(at)
        area = None if self.view.editable else (frame.box[0], y - 7, frame.box[2], y + 7)
        return Handle(name, name, self._length(at), (x, y), self._slide, y=track, area=area)

    def _with_axis(self, spare: float) -> Bounds:
        """The section, the movable axis, and some depths to spare above and below the section."""
        left, bottom, right, top = _extent(self.section)
        at, room = self.view.position(self.section), spare * (top - bottom)
        return Bounds(left, min(bottom - room, at), right, max(top + room, at))

    def _strips(self, scene: Scene) -> list[Handle]:
        section, count = self.section, self.view.strips
        frame = self._frame(
            section_strips.STAGE, self._with_axis(0), 0.15 if self.view.editable else 0.03
        )
        at, chosen = self.view.position(section), min(int(self.view.strip * count), count - 1)
        graph = section_strips.draw_strips(scene, section, frame, count, at, chosen)
        found = section_strips.strips(section, count, at)
        percent = 100 * sum(strip.share for strip in found) / section.Ix_about(at)
        return [
            *self._editing(scene, frame),
            Handle(
                "count",
                "Number of strips",
                str(count),
                graph.at(count, percent),
                lambda n: self.show(strips=round(n)),
                Track(count, 1, MOST_STRIPS, 1, graph.x_scale),
                colour="shear",
                area=graph.box,
            ),
            self._axis(frame, 14),
            Handle(
                "strip",
                "Outlined strip",
                f"{chosen + 1} of {count}, from the bottom",
                (frame.box[2] + 23, frame.y(at + found[chosen].y)),
                lambda n: self.show(strip=(n - 0.5) / count),
                y=Track(chosen + 1, 1, count, 1, frame.y_scale * section.depth / count),
                colour="moment",
            ),
        ]

    def _parallel_axis(self, scene: Scene) -> list[Handle]:
        section = self.section
        frame = self._frame(section_axes.SLIDING, self._with_axis(0.35), 0.04)
        most = self.steady("most", max(map(section.Ix_about, frame.y_range)))
        at, traced = self.view.position(section), self.view.traced(section)
        point = section_axes.draw_parallel(scene, section, frame, at, most, traced)
        on_graph = self._axis(frame, point[0], "Point on the graph")
        return [*self._editing(scene, frame), on_graph, self._axis(frame, 22)]

    def _rotating_axis(self, scene: Scene) -> list[Handle]:
        section, angle, (x, y) = self.section, self.view.angle, self.section.centroid
        corners = [point for part in section.parts for point in part.outline()[0]]
        r = max(math.dist((x, y), corner) for corner in corners)
        frame = self.steady("dial", Frame(section_axes.DIAL, (x - r, x + r), (y - r, y + r)))
        traced = self.view.traced(section)
        tip, graph = section_axes.draw_rotating(scene, section, frame, angle, traced)
        snaps = [principal for _, principal in section_axes.principal_angles(section)]

        def handle(name: str, at: Point, scale: float, **extra: Any) -> Handle:
            track = Track(angle, -90, 90, 1, scale, snaps)
            text = DEGREE.show(angle, 4)
            return Handle(name, name, text, at, lambda to: self.show(angle=to), track, **extra)

        point = graph.at(angle, section_axes.turned(section, angle).Ix)
        return [
            *self._editing(scene, frame),
            handle("Axis angle", tip, 2.5, pivot=frame.at(x, y)),
            handle("Point on the graph", point, graph.x_scale, area=graph.box),
        ]


def _extent(section: Section) -> Bounds:
    """The box round the parts, notches included."""
    boxes: Sequence[Bounds] = [part.bounds for part in section.parts]
    return Bounds._around(corner for box in boxes for corner in (box[:2], box[2:]))


def _suits(frame: Frame, needed: Bounds, spare: float) -> bool:
    filled = []
    for axis, (low, high) in enumerate((frame.x_range, frame.y_range)):
        margin = spare / 6 * (high - low)
        if needed[axis] < low + margin or needed[axis + 2] > high - margin:
            return False
        filled.append((needed[axis + 2] - needed[axis]) / (high - low))
    return max(filled) > 0.4
