"""Marks that many pictures share: arrows, dimensions, hatching, ground, and a graph's axes."""

import math
from collections.abc import Sequence
from itertools import pairwise

from beamkit.drawing.palette import Colour
from beamkit.drawing.primitives import Box, Point, text_width
from beamkit.drawing.scene import Frame, Scene
from beamkit.formatting import number, round_step


def corners(box: Box) -> list[Point]:
    left, top, right, bottom = box
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


def arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    """Points from `start` to `end`, in degrees anticlockwise from the right as seen on the page."""
    count = max(2, int(abs(end - start) / (12 if radius < 30 else 4)))
    angles = (math.radians(start + (end - start) * i / count) for i in range(count + 1))
    return [(centre[0] + radius * math.cos(a), centre[1] - radius * math.sin(a)) for a in angles]


def arrowhead(scene: Scene, behind: Point, tip: Point, colour: Colour, size: float) -> Point:
    """A head at `tip`, pointing away from `behind`. Returns where the shaft should stop."""
    length = math.dist(behind, tip)
    dx, dy = (tip[0] - behind[0]) / length * size, (tip[1] - behind[1]) / length * size
    x, y = tip[0] - dx, tip[1] - dy
    head = [tip, (x - 0.4 * dy, y + 0.4 * dx), (x + 0.4 * dy, y - 0.4 * dx)]
    scene.fill(head, colour=colour)
    xs, ys = zip(*head, strict=True)
    scene.block((min(xs), min(ys), max(xs), max(ys)))
    return x + 0.1 * dx, y + 0.1 * dy


def arrow(scene: Scene, tail: Point, tip: Point, colour: Colour = "ink", width: float = 2) -> None:
    """A straight arrow. One too short to read is left out."""
    length = math.dist(tail, tip)
    if length >= 3:
        neck = arrowhead(scene, tail, tip, colour, min(4 + 2.5 * width, length))
        scene.line([tail, neck], colour, width)


def curved_arrow(
    scene: Scene,
    centre: Point,
    radius: float,
    start: float,
    end: float,
    colour: Colour = "ink",
    width: float = 2,
) -> None:
    """A moment arrow along `arc(...)`, with its head at `end`: anticlockwise if end > start."""
    size = 4 + 2.5 * width
    neck = end - math.copysign(min(math.degrees(size / radius), abs(end - start)), end - start)
    shaft = arc(centre, radius, start, neck)
    scene.line(shaft, colour, width)
    arrowhead(scene, shaft[-1], arc(centre, radius, neck, end)[-1], colour, size)


def dimension(
    scene: Scene,
    a: Point,
    b: Point,
    text: str,
    sides: str = "",
    colour: Colour = "muted",
    *,
    optional: bool = False,
) -> None:
    """A dimension line from `a` to `b`, ticked at both ends, labelled at its middle."""
    length = math.dist(a, b)
    if length == 0:
        return
    dx, dy = 4 * (b[1] - a[1]) / length, 4 * (a[0] - b[0]) / length
    scene.line([a, b], colour, 0.8)
    for (x, y), other in ((a, b), (b, a)):
        scene.line([(x - dx, y - dy), (x + dx, y + dy)], colour, 0.8)
        if length > 16:
            arrowhead(scene, other, (x, y), colour, 5.5)
    sides = sides or ("n s" if abs(dy) > abs(dx) else "w e")
    middle = (a[0] + b[0]) / 2, (a[1] + b[1]) / 2
    scene.label(text, middle, sides, colour, size=11, gap=3, optional=optional)


def hatch(
    scene: Scene,
    *rings: Sequence[Point],
    colour: Colour = "muted",
    spacing: float = 7,
    rising: bool = True,
) -> None:
    """Lines at 45° across an area; a ring inside another is left clear."""
    s = 1 if rising else -1
    edges = [
        (p, q, p[1] + s * p[0], q[1] + s * q[0])
        for ring in rings
        for p, q in pairwise([*ring, ring[0]])
    ]
    crossings: dict[int, list[Point]] = {}
    for (x0, y0), (x1, y1), c0, c1 in edges:
        for k in range(math.ceil(min(c0, c1) / spacing), math.ceil(max(c0, c1) / spacing)):
            t = (k * spacing - c0) / (c1 - c0)
            crossings.setdefault(k, []).append((x0 + t * (x1 - x0), y0 + t * (y1 - y0)))
    for points in map(sorted, crossings.values()):
        for start, end in zip(points[::2], points[1::2], strict=True):
            scene.line([start, end], colour, 0.7, solid=False)


def ground(scene: Scene, a: Point, b: Point, depth: float = 6) -> None:
    """A wall or floor from `a` to `b`, hatched on its right-hand side as you walk that way."""
    length = math.dist(a, b)
    dx, dy = depth * (a[1] - b[1]) / length, depth * (b[0] - a[0]) / length
    band = [a, b, (b[0] + dx, b[1] + dy), (a[0] + dx, a[1] + dy)]
    hatch(scene, band, spacing=6)
    scene.line([a, b], width=1.5)
    xs, ys = zip(*band, strict=True)
    scene.block((min(xs), min(ys), max(xs), max(ys)))


def ticks(low: float, high: float, most: int = 6) -> list[float]:
    """At most `most` round values between `low` and `high`."""
    low, high = sorted((low, high))
    step = round_step((high - low) / most)
    while (high - low) / step >= most:
        step = round_step(2.5 * step)
    return [
        k * step for k in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
    ]


def graph(scene: Scene, frame: Frame, x_title: str, y_title: str) -> Frame:
    """Start a panel with numbered axes. Leave 40 px clear below its box, 22 above and 50 left."""
    scene.panel(frame)
    left, top, right, bottom = frame.box
    scene.line([(left, top), (left, bottom), (right, bottom)], "muted", 1)
    widest = max(text_width(number(x, 4), 11) for x in ticks(*frame.x_range))
    for x in ticks(*frame.x_range, most=max(2, min(7, int((right - left) / (widest + 14))))):
        scene.line([(frame.x(x), bottom), (frame.x(x), bottom + 4)], "muted", 1)
        scene.text(number(x, 4), (frame.x(x), bottom + 13), colour="muted", size=11)
    for y in ticks(*frame.y_range, most=max(3, min(7, int((bottom - top) / 28)))):
        scene.line([(left - 4, frame.y(y)), (left, frame.y(y))], "muted", 1)
        scene.text(number(y, 4), (left - 7, frame.y(y)), "end", "muted", size=11)
    scene.text(x_title, ((left + right) / 2, bottom + 30))
    scene.text(y_title, (left - 30, top - 15), "start")
    return frame
