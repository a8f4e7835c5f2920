"""Handles: the points of a picture that can be moved, and the values that moving them means."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from beamkit.drawing.palette import Colour
from beamkit.drawing.primitives import Box, Point
from beamkit.drawing.scene import Scene

_PULL = 6  # pixels within which a snap point attracts a handle


@dataclass(frozen=True)
class Track:
    """One way a handle moves. Values land on multiples of `step`, or on one of `snaps`."""

    value: float
    low: float
    high: float
    step: float
    scale: float  # pixels right or down for each unit of value: a Frame's x_scale or y_scale
    snaps: Sequence[float] = ()

    def dragged(self, pixels: float) -> float:
        if abs(pixels) < 2:  # a click, or a wobble across the line of a drag, changes nothing
            return self.value
        value = self.value + pixels / self.scale
        nearest = min(self.snaps, key=lambda snap: abs(snap - value), default=math.inf)
        if abs((nearest - value) * self.scale) <= _PULL:
            return self._kept(nearest)
        return self._kept(round(value / self.step) * self.step)

    def stepped(self, value: float, presses: int) -> float:
        """`value` after arrow keys pressed right or down, stopping at snap points on the way."""
        way = 1 if presses * self.scale > 0 else -1
        for _ in range(min(abs(presses), 1000)):
            stops = [(math.floor(way * value / self.step + 1e-6) + 1) * self.step]
            stops += [way * s for s in self.snaps if way * (s - value) > 1e-6 * self.step]
            value = self._kept(way * min(stops))
        return value

    def _kept(self, value: float) -> float:
        kept = min(max(value, self.low), self.high)
        # Snap points and limits are kept to the last bit; steps lose their noise (0.1 × 3).
        return kept if kept in (self.low, self.high, *self.snaps) else float(f"{kept:.12g}") + 0.0

    @property
    def reach(self) -> list[float]:
        """How many pixels the handle can go either way."""
        return sorted((limit - self.value) * self.scale for limit in (self.low, self.high))


@dataclass(frozen=True)
class Handle:
    """A point to drag. `move` is called with the new value of each track it has, x first.

    With a `pivot` the handle turns about that point, and `x` is its angle in degrees anticlockwise.
    """

    key: str  # the same from one redraw to the next, so that the handle keeps focus
    name: str  # what a screen reader and a tooltip call it: "Load 1 position"
    text: str  # its value in words: "2.5 m"
    at: Point
    move: Callable[..., object]
    x: Track | None = None
    y: Track | None = None
    colour: Colour = "accent"
    area: Box | None = None  # a larger region that can be grabbed too, under all the grips
    pivot: Point | None = None

    @property
    def tracks(self) -> list[Track]:
        return [track for track in (self.x, self.y) if track]

    def dragged(self, dx: float, dy: float) -> list[float]:
        if self.pivot and self.x:
            x, y = self.at[0] - self.pivot[0], self.pivot[1] - self.at[1]
            turn = math.degrees(math.atan2(y - dy, x + dx) - math.atan2(y, x))
            dx = ((turn + 180) % 360 - 180) * self.x.scale
        return [track.dragged(d) for track, d in ((self.x, dx), (self.y, dy)) if track]

    def stepped(self, values: Sequence[float], right: int, down: int) -> list[float]:
        """Values after arrow keys. As on any slider, up and right do the same on a single track."""
        if self.x and self.y:
            return [self.x.stepped(values[0], right), self.y.stepped(values[1], down)]
        return [self.tracks[0].stepped(values[0], right - down if self.x else down - right)]

    def to_json(self) -> dict[str, Any]:
        first = self.tracks[0]
        return {
            **{name: getattr(self, name) for name in ("key", "name", "text", "colour")},
            **{name: getattr(self, name) for name in ("at", "area", "pivot")},
            "range": [first.low, first.value, first.high],
            "x": self.x and self.x.reach,
            "y": self.y and self.y.reach,
        }


@dataclass(frozen=True)
class Picture:
    """What a canvas shows. Later handles lie on top, and Tab visits them in order."""

    scene: Scene
    handles: Sequence[Handle] = ()
