"""A column from the side: its ends and braces, straight, buckled or squashed."""

from itertools import accumulate, pairwise
from typing import Literal, NamedTuple

from beamkit.drawing import marks
from beamkit.drawing.primitives import DASHED, DOTTED, Point
from beamkit.drawing.scene import Scene
from beamkit.formatting import number
from beamkit.mechanics.column import Buckling
from beamkit.mechanics.restraint import Mode, buckled_shape
from beamkit.units import Unit

Pose = Literal["straight", "would buckle", "buckled", "squashed"]
_HALF = 4  # the column's half-width


class Elevation(NamedTuple):
    """Where one view of the column stands, in pixels, and the axis that it would bend about."""

    check: Buckling
    x: float
    base: float
    height: float

    def y(self, fraction: float) -> float:
        return self.base - fraction * self.height

    @property
    def joints(self) -> list[float]:
        """The heights of the base, each brace and the top, as fractions of the length."""
        return [0.0, *(z / sum(self.check.bays) for z in accumulate(self.check.bays))]


def draw_elevation(scene: Scene, view: Elevation, pose: Pose) -> Point:
    """Draw the column and what holds it. Returns the point on which the load presses."""
    ends, x, top = view.check.ends, view.x, (view.x, view.y(1))
    mode = None
    if isinstance(ends, str) and pose in ("buckled", "would buckle"):
        mode = buckled_shape(ends, tuple(round(b - a, 9) for a, b in pairwise(view.joints)))
    sway = min(24, 0.18 * view.height * max(b - a for a, b in pairwise(view.joints)))
    bowed = [(x + sway * v, view.y(z)) for z, v in mode.points] if mode else []
    if pose == "squashed":
        top = x, view.y(1) + min(8, 0.05 * view.height)
        body = marks.corners((x - 1.8 * _HALF, top[1], x + 1.8 * _HALF, view.base))
        scene.polygon(body, colour="compression")
        marks.hatch(scene, body, colour="compression", spacing=9)
    elif bowed and pose == "buckled":
        scene.line([(x, view.base), top], "muted", 0.8, DASHED)
        top = bowed[-1]
        edges = [(a - _HALF, b) for a, b in bowed] + [(a + _HALF, b) for a, b in bowed[::-1]]
        scene.polygon(edges, colour="deflection", width=1.8)
    else:
        scene.polygon(marks.corners((x - _HALF, top[1], x + _HALF, view.base)))
        if bowed:
            scene.line(bowed, "deflection", 1.4, DASHED)
    if mode:
        _effective_length(scene, view, mode, sway)
    for z in view.joints[1:-1]:
        _brace(scene, x - _HALF, view.y(z))
    return _ends(scene, view, top)


def dimension_bays(scene: Scene, view: Elevation, unit: Unit | None) -> None:
    """The length of each bay; with no unit, as a fraction of L so as not to give L away."""
    bays, x = view.check.bays, view.x - 38
    if len(bays) == 1:
        return
    equal = len(set(bays)) == 1
    for bay, (low, high) in zip(bays, pairwise(view.joints), strict=True):
        share = f"L/{len(bays)}" if equal else f"{number(high - low, 3)} L"
        text = unit.show(bay, 4) if unit else share
        a, b = (x, view.y(low)), (x, view.y(high))
        marks.dimension(scene, a, b, text, "w", optional=equal and low > 0)


def _effective_length(scene: Scene, view: Elevation, mode: Mode, sway: float) -> None:
    """Dimension KL between points of no moment, where both are on the column."""
    cantilever = view.check.ends == "fixed-free" and len(view.check.bays) == 1
    heights = (0.0, 1.0) if cantilever else mode.half_wave
    if heights:
        x = view.x + sway + 18
        low, high = ((x, view.y(z)) for z in heights)
        marks.dimension(scene, low, high, "KL/2" if cantilever else "KL", "e", "deflection")
        for _, y in (low, high):
            scene.line([(view.x + _HALF, y), (x, y)], "deflection", 0.8, DOTTED, solid=False)


def _brace(scene: Scene, x: float, y: float) -> None:
    """A link to a wall: it stops sway, and lets the column turn."""
    marks.ground(scene, (x - 20, y - 7), (x - 20, y + 7), 5)
    scene.line([(x - 20, y), (x, y)], width=2)
    for end in (x - 17, x):
        scene.dot((end, y), 2.5, fill="paper")


def _ends(scene: Scene, view: Elevation, top: Point) -> Point:
    ends, x, foot, head = view.check.ends, view.x, view.base, top[1]
    if not isinstance(ends, str):
        # K alone does not say how the ends are held, so no symbol would be true.
        for y in (foot, head):
            scene.line([(x - 12, y), (x + 12, y)], width=2.5)
        scene.label(f"K = {number(ends, 4)}", (x, foot), "s", size=11, gap=8)
        return top
    base, tip = ends.split("-")
    floor = foot + 14 * (base == "pinned")
    marks.ground(scene, (x - 18, floor), (x + 18, floor))
    if base == "pinned":
        scene.polygon([(x, foot), (x - 9, floor), (x + 9, floor)], "paper")
        scene.dot((x, foot), 3.2, fill="paper")
    scene.label(base, (x - 19, floor + 3), "w sw", "muted", size=11)
    reach = {"free": _HALF, "pinned": 18, "fixed": 22}[tip]
    scene.label(tip, (top[0] - reach, head - 8), "w nw", "muted", size=11)
    if tip == "free":
        return top
    # The top slides down between guides, so that the load can reach the column.
    for way in (-1, 1):
        wall = x + way * (reach - 6)
        marks.ground(scene, (wall, head - 7 + 14 * way), (wall, head - 7 - 14 * way))
        if tip == "pinned":
            scene.dot((x + way * 7.8, head), 3.6, fill="paper")
    if tip == "pinned":
        scene.dot(top, 3.2, fill="paper")
        return x, head - 4
    scene.polygon(marks.corners((x - 14, head - 15, x + 14, head)))
    return x, head - 15
