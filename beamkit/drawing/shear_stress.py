"""A section beside the profile of its shear stress."""

import math
from functools import lru_cache
from itertools import pairwise

from beamkit.drawing import marks
from beamkit.drawing.depth import Depth, draw_scale, question_scene
from beamkit.drawing.primitives import DASHED, Point, sub
from beamkit.drawing.scene import WIDTH, Frame, Scene
from beamkit.drawing.traced import EVERYWHERE, Traced
from beamkit.formatting import number
from beamkit.mechanics.section import Section
from beamkit.mechanics.shear_stress import Q_over_t, ShearStress
from beamkit.units import Quantity

HEIGHT = 320


def shear_stress_scene(
    shear: ShearStress, y: Quantity | None = None, results: bool = True
) -> Scene:
    """`y` marks a level and the area above it. `results=False` draws only what is given."""
    givens = f"V = {shear._system.force.show(shear.shear, 4)}"
    if not results:
        return question_scene(shear.section, givens)
    scene = Scene(WIDTH, HEIGHT + (-16 if y is None else 22))
    scene.text(givens, (WIDTH / 2, 13), size=13)
    draw_shear(scene, shear, 22, None if y is None else shear._level(y))
    return scene


def draw_shear(
    scene: Scene,
    shear: ShearStress,
    top: float,
    level: float | None,
    limit: float = 0.0,
    span: Traced = EVERYWHERE,
) -> Depth:
    """The picture from the pixel row `top` down. With a `limit` the stress has that fixed scale.

    The profile is drawn only between the two levels in `span`.
    """
    stress, length = shear._system.stress.show, shear._length.show
    force = shear._system.force.show(shear.shear, 4)
    scene.description = f"A section under a shear force of {force}."
    if span[0] <= shear.max_at <= span[1]:
        scene.description += (
            f" The largest shear stress is {stress(shear.max, 4)}, at "
            f"y = {length(shear.max_at, 4)} from the centroid."
        )
    shift = 60 if level is None else 0
    depth = Depth.fitting(shear.section, (36 + shift, top + 44, 206 + shift, top + 244))
    depth.draw(scene, [] if level is None else [(level, depth.high, "accent", 0.4)])
    depth.title(scene, "Section", 121 + shift, 32)
    depth.guides(scene, 470 + shift)
    if shear.section.Ixy:
        depth.mark_centroid(scene)
    else:
        depth.neutral_axis(scene, 280 + shift)
    _draw_profile(scene, shear, depth, 280 + shift, level, limit, span)
    if level is not None:
        _draw_level(scene, shear, depth, level, top + HEIGHT - 14)
        _draw_element(scene, shear.stress(level) / (limit or shear.max or 1), (655, top + 130))
    return depth


@lru_cache(maxsize=8)
def _profile(section: Section) -> list[Point]:
    """Q/t against height above the centroid, with both sides of each change of width."""
    points = []
    for low, high in pairwise(section.levels):
        count = math.ceil(48 * (high - low) / section.depth) + (
            3 if len(section.levels) < 40 else 0
        )
        between = (low + (high - low) * i / count for i in range(1, count))
        for y, side in [(low, None), *((y, "above") for y in (low, *between)), (high, "below")]:
            points.append((Q_over_t(section, y, side), y - section.centroid.y))
    return points


def _draw_profile(
    scene: Scene,
    shear: ShearStress,
    depth: Depth,
    left: float,
    level: float | None,
    limit: float,
    span: Traced,
) -> None:
    """Stress is drawn to the right for either sign of V, so that the scale can hold still."""
    unit, way = shear._system.stress, -1 if shear.shear < 0 else 1
    profile = _profile(shear.section)
    lowest = min(0, min(q for q, _ in profile) / max(abs(q) for q, _ in profile))
    scale = way * (limit or shear.max or 1)
    frame = depth.graph(scene, left, left + 190, (lowest * scale + 0.0, scale))
    depth.title(scene, "Shear stress τ", left + 95, 32)
    points = [(shear._rate * q, y) for q, y in profile if span[0] <= y <= span[1]]
    low, high = (min(max(y, depth.low), depth.high) for y in span)
    first, last = ((shear.stress(y) if y in span else 0, y) for y in (low, high))
    curve = [first, *points, last]
    scene.fill(frame.path([(0, low), *curve, (0, high)]), colour="shear", opacity=0.2)
    scene.line(frame.path(curve), "shear", 1.8)
    scene.line(frame.path([(0, depth.low), (0, depth.high)]), width=1.2)
    draw_scale(scene, frame, depth.bottom + 10, unit.symbol)
    if level is not None:
        at = frame.at(shear.stress(level), level)
        scene.line([depth.across(level)[0], at], "accent", 1.8)
        scene.dot(at, 4, "ink", "accent")
    if not shear.shear:
        return
    largest = shear.stress(shear.max_at)
    if span[0] <= shear.max_at <= span[1]:
        scene.dot(at := frame.at(largest, shear.max_at), 3, "shear")
        text = f"{sub('τ', 'max')} = {unit.show(largest, 4)}"
        scene.label(text, at, "e ne se", "shear", bold=True, gap=7)
    x = frame.x(way * shear.average)
    scene.line([(x, depth.top - 6), (x, depth.bottom)], "muted", 1, DASHED)
    scene.label("V/A", (x, depth.top - 6), "n e", "muted", size=11, gap=2, optional=True)
    _label_jumps(scene, frame, shear, span)


@lru_cache(maxsize=8)
def _jumps(section: Section) -> list[tuple[Point, Point]]:
    """Points of the profile on the wide and on the narrow side of each change of width."""
    jumps = []
    for index, y in enumerate(section.levels[1:-1], 1):
        wide, narrow = sorted(("above", "below"), key=lambda side: -section.width_at(y, side))
        if not math.isclose(section.width_at(y, wide), section.width_at(y, narrow)):
            ends = (y, wide), _past_fillet(section, index, narrow)
            first, last = ((Q_over_t(section, *end), end[0] - section.centroid.y) for end in ends)
            jumps.append((first, last))
    return jumps


def _past_fillet(section: Section, index: int, side: str) -> tuple[float, str]:
    """Where the web begins, on one side of a level: the stress within a fillet is not the web's."""
    y, back = section.levels[index], "below" if side == "above" else "above"
    end = section.levels[index + (1 if side == "above" else -1)]
    narrows = 0 < section.width_at(end, back) < 0.95 * section.width_at(y, side)
    return (end, back) if narrows and abs(end - y) < 0.2 * section.depth else (y, side)


def _label_jumps(scene: Scene, frame: Frame, shear: ShearStress, span: Traced) -> None:
    """The stress on both sides of each change of width, in the unit of the scale beneath."""
    for wide, narrow in _jumps(shear.section):
        if abs((wide[0] - narrow[0]) * shear._rate * frame.x_scale) <= 8:
            continue
        for q, y in (wide, narrow):
            value = shear._rate * q
            if span[0] <= y <= span[1] and not math.isclose(abs(value), shear.max):
                at, sides = frame.at(value, y), "ne se e" if y > 0 else "se ne e"
                if abs(at[0] - frame.x(0)) < 45:  # too cramped, so across the axis from it
                    at, sides = frame.at(0, y), "w sw nw"
                scene.label(number(value, 4), at, sides, "shear", size=11, gap=3, optional=True)


def _draw_level(scene: Scene, shear: ShearStress, depth: Depth, level: float, row: float) -> None:
    length, stress = shear._length, shear._system.stress.show(shear.stress(level), 4)
    formula = "τ (general formula)" if shear.section.Ixy else "τ = VQ/(It)"
    Q, t = (length**3).show(shear.Q(level), 4), length.show(shear.width(level), 4)
    text = f"At y = {length.show(level, 4)}: shaded Q = {Q}, t = {t}, {formula} = {stress}"
    scene.text(text, (WIDTH / 2, row), colour="accent", bold=True)
    scene.description += f" At y = {length.show(level, 4)} it is {stress}."


def _draw_element(scene: Scene, share: float, centre: Point) -> None:
    """A small block at that level, seen from the side: the same stress acts on all four faces."""
    (x, y), half = centre, 22
    scene.polygon(marks.corners((x - half, y - half, x + half, y + half)))
    reach, out = math.copysign(5 + 17 * min(abs(share), 1), share), half + 7
    for side in (1, -1) if share else ():
        run = side * reach  # positive shear pushes the right face down and the bottom face right
        marks.arrow(scene, (x + side * out, y - run), (x + side * out, y + run), "shear", 1.5)
        marks.arrow(scene, (x - run, y + side * out), (x + run, y + side * out), "shear", 1.5)
    for row, text in enumerate(("From the side: τ acts", "along the beam too")):
        scene.text(text, (x, y + 50 + 14 * row), colour="muted", size=11)
