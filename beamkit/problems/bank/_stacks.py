"""Sections of rectangles stacked on one centre line, for lessons 01 and 03."""

from beamkit.mechanics.parts import Rectangle
from beamkit.mechanics.section import Section


def stack(unit: str, *plates: tuple[str, float, float]) -> Section:
    """Plates as (name, width, height) from the bottom up, with (0, 0) at the lower left."""
    widest, y, parts = max(width for _, width, _ in plates), 0.0, []
    for name, width, height in plates:
        parts.append(Rectangle(width, height, at=((widest - width) / 2, y), name=name))
        y += height
    return Section(parts, unit=unit)


def tee(unit: str, flange: tuple[float, float], web: tuple[float, float], side: str) -> Section:
    """A T of two (width, height) plates, whose flange is on the `side` "top" or "bottom"."""
    plates = [("flange", *flange), ("web", *web)]
    return stack(unit, *(reversed(plates) if side == "top" else plates))
