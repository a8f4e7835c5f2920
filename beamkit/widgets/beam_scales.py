"""Scales that hold still in a drag, and afterwards change only when they must."""

from typing import Any

from beamkit.drawing.beam_scales import Scales
from beamkit.widgets.canvas import Canvas

_LEAST_FILL = 0.4  # a diagram that shrinks to less of its panel than this is enlarged


class SteadyScales(Scales):
    """So that a student sees a diagram grow, rather than only its labels change."""

    def __init__(self, canvas: Canvas) -> None:
        self._canvas = canvas
        self._kept: dict[str, Any] = {}

    def forget(self) -> None:
        self._kept = {}

    def range(self, name: str, low: float, high: float) -> tuple[float, float]:
        bottom, top = self._kept.get(name, (0, 0))
        fits = bottom <= low and high <= top and high - low > _LEAST_FILL * (top - bottom)
        if high > low and not fits:
            bottom, top = low - 0.1 * (high - low), high + 0.1 * (high - low)
        kept = self._kept[name] = self._canvas.steady(name, super().range(name, bottom, top))
        return kept

    def size(self, name: str, largest: float) -> float:
        full: float = self._kept.get(name, 0)
        if largest and not _LEAST_FILL * full < largest <= full:
            full = 1.2 * largest
        kept = self._kept[name] = self._canvas.steady(name, super().size(name, full))
        return kept

    def room(self, name: str, pixels: float) -> float:
        return self._canvas.steady(name, pixels)
