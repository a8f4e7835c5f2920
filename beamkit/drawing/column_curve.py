"""The column curve: failure stress against slenderness, with one column marked."""

import math

from beamkit.drawing import marks
from beamkit.drawing.primitives import DASHED, DOTTED, Box
from beamkit.drawing.scene import Frame, Scene
from beamkit.mechanics.column import Column


def slenderness_needed(column: Column) -> float:
    return max(column.slenderness, 1.3 * (column.transition_slenderness or 0))


def stress_needed(column: Column) -> float:
    return column.yield_stress or 2.5 * column.euler_stress


def draw_column_curve(scene: Scene, column: Column, box: Box, wide: float, high: float) -> None:
    """The curve up to a slenderness of `wide` and a stress of `high`."""
    unit, limit = column._system.stress, column.yield_stress or math.inf
    frame = Frame(box, (0, wide), (0, high))
    marks.graph(scene, frame, "Slenderness KL/r", f"Stress P/A ({unit.symbol})")

    def slenderness_at(stress: float) -> float:
        return min(math.pi * math.sqrt(column.E / stress), wide)

    def euler(start: float, end: float, count: int) -> list[tuple[float, float]]:
        spread = (start * (end / start) ** (i / count) for i in range(count + 1))
        return frame.path((s, min(math.pi**2 * column.E / s**2, high)) for s in spread)

    knee = slenderness_at(min(limit, high))
    curve = euler(knee, wide, 28)
    if limit < high:
        scene.line(euler(slenderness_at(high), knee, 5), "muted", 1, DASHED)
        curve = [frame.at(0, limit), *curve]
    scene.fill([*curve, frame.at(wide, 0), frame.at(0, 0), (box[0], curve[0][1])], opacity=0.45)
    scene.line(curve, width=2.2)

    x = frame.x(min(column.slenderness, wide))
    failure = frame.y(min(column.euler_stress, limit, high))
    scene.line([(x, box[3]), (x, failure)], "accent", 1.2, DOTTED)
    scene.dot((x, failure), 5.5, "accent")
    scene.label("this column", (x, failure), "ne n e nw", "accent", bold=True, gap=8)
    if column.load:
        y = frame.y(min(column.load / column._force_per_stress, high))
        scene.polygon([(x - 5, y), (x, y - 5), (x + 5, y), (x, y + 5)], "load", "load")
        scene.label("load", (x, y), "w e nw sw", "load", size=11, gap=8)
    if limit < high:
        scene.label("yield", frame.at(0, limit), "ne se", size=11, optional=True)
    bend = curve[-22]
    scene.label("Euler", bend, "ne e sw", size=11, gap=6, optional=True)
    scene.label("stands", (box[0] + 4, box[3] - 4), "ne", "muted", size=11, optional=True)
