"""A section sliced into strips, whose sum of y²·dA closes in on the second moment of area."""

from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from beamkit.drawing import marks
from beamkit.drawing.primitives import CENTRE_LINE, DASHED, Box
from beamkit.drawing.scene import Frame, Scene
from beamkit.drawing.section_body import Rings, body_of, draw_body
from beamkit.drawing.section_table import heading
from beamkit.formatting import number
from beamkit.mechanics.section import Section
from beamkit.units import length_unit

MOST_STRIPS = 40
STAGE: Box = (34, 72, 254, 340)
_TRACED = (1, 2, 4, 5, 8, 10, 20, 40)  # these share their cuts, so each cut is made only once
_BARS = 290, 400
_GRAPH: Box = (530, 92, 706, 290)


class Strip(NamedTuple):
    low: float
    high: float
    area: float
    y: float  # from the axis to the middle of the strip's thickness

    @property
    def share(self) -> float:
        return self.y**2 * self.area


@lru_cache(maxsize=2048)
def _area_above(section: Section, y: float) -> float:
    return section.above(y).area


@lru_cache(maxsize=32)
def _cuts(section: Section, count: int) -> list[tuple[float, float]]:
    levels = [section.bounds.bottom + section.depth * (n / count) for n in range(count + 1)]
    return [(y, _area_above(section, y)) for y in levels]


def strips(section: Section, count: int, axis: float) -> list[Strip]:
    """Strips of equal thickness, from the bottom up."""
    found = []
    for (low, more), (high, less) in pairwise(_cuts(section, count)):
        y, area = (low + high) / 2 - axis, more - less
        solid, off_axis = area > 1e-12 * section.area, abs(y) > 1e-9 * section.depth
        found.append(Strip(low, high, area * solid, y if off_axis else 0.0))
    return found


@lru_cache(maxsize=4)
def _outlines(section: Section, count: int) -> list[Rings]:
    left, _, right, _ = section.bounds
    boxes = ((left, s.low, right, s.high) for s in strips(section, count, 0))
    return [body_of(section).within(marks.corners(box)) for box in boxes]


def draw_strips(
    scene: Scene, section: Section, frame: Frame, count: int, axis: float, chosen: int
) -> Frame:
    """The strips, a bar for each one's y²·dA, and the sum against their number: that graph."""
    unit, found = length_unit(section.unit), strips(section, count, axis)
    fourth, exact = unit**4, section.Ix_about(axis)
    total, most = sum(s.share for s in found), max(s.share for s in found) or 1
    outlines = _outlines(section, count)
    shades = [(rings, 0.8 * s.share / most) for rings, s in zip(outlines, found, strict=True)]
    draw_body(scene, section, frame.path, [(r, "shear", depth) for r, depth in shades if r])
    for ring in (ring for rings in outlines for ring in rings):
        scene.line(frame.path(ring), "ink", 0.4, solid=False)
    for ring in outlines[chosen]:
        scene.line(frame.path(ring), "moment", 2.2)
    _draw_bars(scene, frame, found, chosen, total, most)
    level, strip = frame.y(axis), found[chosen]
    scene.line([(14, level), (_BARS[1] + 40, level)], "accent", 1.4, CENTRE_LINE)
    central = abs(axis - section.centroid.y) < 1e-9 * section.depth
    name = "through the centroid" if central else f"at a height of {unit.show(axis, 4)}"
    scene.label("axis", (_BARS[1] + 40, level), "nw sw e", "accent")
    x = frame.box[2] + 10
    marks.dimension(scene, (x, level), (x, frame.y(axis + strip.y)), "y", "w", "moment")
    y = number(strip.y, 4) if strip.y >= 0 else f"({number(strip.y, 4)})"
    working = f"y²·dA = {y}² × {number(strip.area, 4)} = {fourth.show(strip.share, 4)}"
    scene.text(f"The outlined strip: {working}", (8, 360), "start", "moment")
    scene.text(f"Bluer strips add more. The axis is {name}.", (8, 378), "start", "muted", size=11)
    summary = (
        f"{count} strip{'s' * (count > 1)}: Σ y²·dA = {fourth.show(total)}, "
        f"which is {100 * total / exact:.2f}% of I = {fourth.show(exact)}"
    )
    heading(
        scene,
        summary,
        "Drag the point on the graph for more strips. The axis and the outlined strip move too.",
    )
    scene.description = f"A section cut into {summary}, about an axis {name}."
    return _draw_convergence(scene, section, count, axis)


def _draw_bars(
    scene: Scene, frame: Frame, found: list[Strip], chosen: int, total: float, most: float
) -> None:
    left, right = _BARS
    scene.text("Each strip's y²·dA", (left - 8, 58), "start")
    scene.line([(left, frame.y(found[0].low)), (left, frame.y(found[-1].high))], "muted", 1)
    for index, strip in enumerate(found):
        top, bottom = frame.y(strip.high), frame.y(strip.low)
        end, gap = left + (right - left) * strip.share / most, min(1, (bottom - top) / 8)
        bar = marks.corners((left, top + gap, end, bottom - gap))
        scene.fill(bar, colour="moment" if index == chosen else "shear", opacity=0.8)
        if total and (index == chosen or bottom - top >= 14):
            share = f"{100 * strip.share / total:.1f}%"
            scene.text(share, (end + 4, (top + bottom) / 2), "start", size=11, bold=index == chosen)


def _draw_convergence(scene: Scene, section: Section, count: int, axis: float) -> Frame:
    exact = section.Ix_about(axis)
    sums = {
        n: 100 * sum(strip.share for strip in strips(section, n, axis)) / exact
        for n in sorted({*_TRACED, count})
    }
    frame = Frame(_GRAPH, (0, MOST_STRIPS), (0, max(120, *sums.values())))
    marks.graph(scene, frame, "Number of strips", "The sum, as a % of I")
    scene.line(frame.path([(0, 100), (MOST_STRIPS, 100)]), "ink", 1, DASHED)
    scene.label("exact I", frame.at(MOST_STRIPS, 100), "nw sw", size=11, gap=8)
    scene.line(frame.path(sums.items()), "shear", 1.8)
    for point in sums.items():
        scene.dot(frame.at(*point), 2, "shear")
    return frame
