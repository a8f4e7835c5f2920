"""The handles that move and resize a section's parts."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

from beamkit.drawing.primitives import Point
from beamkit.drawing.scene import Frame, Scene
from beamkit.drawing.section_body import pieces, spots
from beamkit.drawing.section_dimensions import Round, radius
from beamkit.formatting import number, round_step
from beamkit.mechanics.geometry import Bounds, Move
from beamkit.mechanics.parts import Circle
from beamkit.mechanics.section import Section
from beamkit.widgets import section_edits as edits
from beamkit.widgets.handles import Handle, Track

_APART = 13  # the least distance in pixels from the middle of a thin part to an edge's grip
_MOST_GRIPS = 20


def piece_name(section: Section, index: int) -> str:
    return f"{'Part' if index < len(section.parts) else 'Hole'} {index + 1}"


def step_for(frame: Frame) -> float:
    """A round length that is a few pixels long."""
    return round_step(5 / abs(frame.x_scale))


@dataclass(frozen=True)
class PartHandles:
    """A handle to move each part, and handles to resize the selected one."""

    section: Section
    frame: Frame
    selected: int
    show: Callable[[Section, int], object]  # called with the changed section and the part to select

    def add_to(self, scene: Scene) -> list[Handle]:
        """The handles, with each part's number and the selected part's size put in the scene."""
        sizing = list(self._sizing())
        taken = [self.frame.at(*self.section.centroid), *(handle.at for handle in sizing)]
        moving = []
        for index, at in enumerate(spots(self.section, self.frame, taken)):
            if index < _MOST_GRIPS or index == self.selected:
                moving.append(self._moving(index, at))
                # A drag can push a neighbour out of the picture, which holds still until it ends.
                spare = index > 8 or not (0 < at[0] < scene.width and 0 < at[1] < scene.height)
                scene.label(str(index + 1), at, "e w n s", bold=True, gap=11, optional=spare)
        return moving + sizing

    @cached_property
    def _boxes(self) -> list[Bounds]:
        return [piece.bounds for piece in pieces(self.section)]

    def _lines(self, index: int, axis: int) -> list[float]:
        """The datum, and the other parts' edges."""
        others = (box for n, box in enumerate(self._boxes) if n != index)
        return [0.0, *(edge for box in others for edge in box[axis::2])]

    def _track(self, axis: int, value: float, low: float, high: float, snaps: list[float]) -> Track:
        scale = self.frame.y_scale if axis else self.frame.x_scale
        return Track(value, min(low, value), max(high, value), step_for(self.frame), scale, snaps)

    def _window(self, axis: int) -> tuple[float, float]:
        return self.frame.y_range if axis else self.frame.x_range

    def _moving(self, index: int, at: Point) -> Handle:
        box, anchor, tracks = self._boxes[index], edits.anchor(pieces(self.section)[index]), []
        for axis in (0, 1):
            before, after = (edge - anchor[axis] for edge in box[axis::2])
            snaps = [line - edge for line in self._lines(index, axis) for edge in (before, after)]
            middles = (sum(b[axis::2]) for n, b in enumerate(self._boxes) if n != index)
            snaps += [(middle - before - after) / 2 for middle in middles]
            low, high = self._window(axis)
            tracks.append(self._track(axis, anchor[axis], low - before, high - after, snaps))
        return Handle(
            f"move {index}",
            f"{piece_name(self.section, index)} position",
            f"({number(anchor[0])}, {number(anchor[1])}) {self.section.unit}",
            at,
            lambda x, y: self.show(edits.moved(self.section, index, x, y), index),
            tracks[0],
            tracks[1],
            colour="ink",
            area=(*self.frame.at(box.left, box.top), *self.frame.at(box.right, box.bottom)),
        )

    def _sizing(self) -> Iterator[Handle]:
        piece = pieces(self.section)[self.selected]
        if isinstance(piece, edits.Straight):
            yield from map(self._edge, range(4))
        elif isinstance(piece, Round):
            yield self._rim(piece)

    def _edge(self, edge: int) -> Handle:
        index, axis, outward = self.selected, edge % 2, edge > 1
        box, step = self._boxes[index], step_for(self.frame)
        # A part that grows from its middle meets its own far edge, or the window's, halfway.
        mirrored = axis == 0 and edits.is_centred(self.section, index)
        low, high = self._window(axis)
        inner = sum(box[axis::2]) / 2 if mirrored else box[(edge + 2) % 4]
        if mirrored:
            low, high, step = max(low, 2 * inner - high), min(high, 2 * inner - low), step / 2
        limits = (inner + step, high) if outward else (low, inner - step)
        track = self._track(axis, box[edge], *limits, self._lines(index, axis))
        at = list(self.frame.at((box.left + box.right) / 2, (box.bottom + box.top) / 2))
        reach = max(_APART, (box[axis + 2] - box[axis]) / 2 * self.frame.x_scale)
        at[axis] += reach * (1 if outward else -1) * (-1 if axis else 1)
        return Handle(
            f"edge {edge} of {index}",
            f"{piece_name(self.section, index)} {edits.EDGES[edge]} edge",
            f"{'xy'[axis]} = {number(box[edge])} {self.section.unit}",
            (at[0], at[1]),
            lambda value: self.show(edits.with_edge(self.section, index, edge, value), index),
            x=None if axis else track,
            y=track if axis else None,
            colour="shear",
        )

    def _rim(self, piece: Round) -> Handle:
        index, name, step = self.selected, edits.size_name(piece), step_for(self.frame)
        size = getattr(piece, name)
        # The grip goes on the part of the rim that faces most nearly along an axis.
        turn = 0 if isinstance(piece, Circle) else 90 * round((piece.angle + 46) / 90)
        dx, dy = Move(-turn).point(1, 0)
        x, y = self.frame.at(*piece.at)
        reach = max(radius(piece) * self.frame.x_scale, 2 * _APART)
        scale = (dx + dy) * self.frame.x_scale * radius(piece) / size
        most = self.frame.x_range[1] - self.frame.x_range[0]
        track = Track(size, min(step, size), max(most, size), step, scale)

        def resize(value: float) -> None:
            self.show(edits.changed(self.section, {index: piece.replace(**{name: value})}), index)

        return Handle(
            f"rim of {index}",
            f"{piece_name(self.section, index)} {name}",
            f"{number(size)} {self.section.unit}",
            (x + reach * dx, y + reach * dy),
            resize,
            x=None if dy else track,
            y=track if dy else None,
            colour="shear",
        )
