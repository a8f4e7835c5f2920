"""Where a beam lies in a picture, and how large its loads and diagrams are drawn."""

from typing import NamedTuple

from beamkit.drawing.scene import WIDTH

LEFT, RIGHT = 108, WIDTH - 74  # the margins hold titles, walls and their reactions
HALF_DEPTH = 5  # of the bar that stands for the beam


class Axis(NamedTuple):
    """A beam's centre line: it runs from pixel `left` to pixel `right`, at the height `y`."""

    length: float
    y: float
    left: float = LEFT
    right: float = RIGHT

    @property
    def scale(self) -> float:
        return (self.right - self.left) / self.length

    def x(self, value: float) -> float:
        return self.left + value * self.scale


class Scales:
    """Fits each thing exactly. An explorer's subclass holds them still instead."""

    def range(self, name: str, low: float, high: float) -> tuple[float, float]:
        """The values to make room for, given those there are. `low` ≤ 0 ≤ `high`."""
        return (low, high) if high > low else (-1, 1)

    def size(self, name: str, largest: float) -> float:
        """The value to draw at full size."""
        return largest or 1

    def room(self, name: str, pixels: float) -> float:
        """The height to give a part of the picture that asks for `pixels`."""
        return pixels


FITTED = Scales()
