"""Illustrations for lesson 01, the centroid."""

import math
from collections.abc import Iterable
from functools import partial

from beamkit.drawing import marks
from beamkit.drawing.palette import Colour
from beamkit.drawing.primitives import CENTRE_LINE, DASHED, Box, Point
from beamkit.drawing.scene import WIDTH, Frame, Scene
from beamkit.drawing.section_body import draw_body, draw_centroid, draw_section
from beamkit.mechanics import shapes
from beamkit.mechanics.geometry import Move
from beamkit.mechanics.parts import Polygon, Semicircle, Triangle
from beamkit.mechanics.section import Section


def place(scene: Scene, section: Section, box: Box) -> Frame:
    """Draw a section as large as it fits in a box."""
    frame = Frame.fitting(box, section.bounds[::2], section.bounds[1::2])
    draw_section(scene, section, frame)
    return frame


def any_shape() -> Section:
    """A smooth outline with no symmetry, to stand for any section."""
    angles = [math.radians(degrees) for degrees in range(0, 360, 4)]
    radii = [1 + 0.1 * math.sin(2 * a + 0.5) + 0.09 * math.cos(3 * a + 0.6) for a in angles]
    points = [(1.5 * r * math.cos(a), r * math.sin(a)) for a, r in zip(angles, radii, strict=True)]
    return Section([Polygon(points)])


def patch(scene: Scene, at: Point) -> None:
    """The small element of area, dA."""
    x, y = at
    scene.polygon(marks.corners((x - 6, y - 6, x + 6, y + 6)), "load", "load")
    scene.label("dA", at, "ne nw n", "load", bold=True, gap=8)


def _hung(move: Move, left: float, points: Iterable[Point]) -> list[Point]:
    return [move.point(left + x, 205 - y) for x, y in points]


def crane() -> Scene:
    """One stepped panel, hung from the middle of its width and from above its centroid."""
    scene = Scene(WIDTH, 290, "A panel hangs level only when the hook is above its centroid.")
    panel = Section([Polygon([(0, 0), (120, 0), (120, 80), (230, 80), (230, 120), (0, 120)])])
    centre = panel.centroid
    cases = ((70, 115, "Hook in the middle: it swings"), (420, centre.x, "Hook above C: level"))
    for left, hook, caption in cases:
        pivot = left + hook, 85
        swing = math.degrees(math.atan2(centre.x - hook, 120 - centre.y))
        path = partial(_hung, Move(swing, pivot=pivot), left)
        draw_body(scene, panel, path)
        scene.line([(pivot[0], 10), pivot], width=2)
        scene.dot(pivot, 4, fill="paper")
        x, y = path([centre])[0]
        scene.line([pivot, (x, y)], "muted", 1, DASHED)
        marks.arrow(scene, (x, y), (x, y + 62), "load")
        scene.label("weight", (x, y + 52), "e se s", "load", gap=8)
        draw_centroid(scene, (x, y))
        scene.text(caption, (left + 115, 274), bold=True)
    return scene


def first_moment() -> Scene:
    """A patch of area and the centroid, each measured from the same axes."""
    scene = Scene(WIDTH, 260, "A patch dA at height y, and the centroid at height y bar.")
    shape = any_shape()
    frame = place(scene, shape, (230, 20, 530, 195))
    origin = left, base = 160, 235
    for name, tip in (("x", (580, base)), ("y", (left, 15))):
        marks.arrow(scene, origin, tip, "reaction", 1.4)
        scene.label(name, tip, "e w", "reaction", bold=True, gap=7)
    scene.label("datum for y", (530, base), "s", "reaction")
    points: list[tuple[Point, tuple[str, str], Colour]] = [
        (frame.at(*shape.centroid), ("x̄", "ȳ"), "ink"),
        (frame.at(0.75, 0.5), ("x", "y"), "load"),
    ]
    for (x, y), names, colour in points:
        scene.line([(left, y), (x, y), (x, base)], colour, 1, DASHED)
        scene.label(names[0], (left + 35, y), "n", colour, size=14)
        scene.label(names[1], (x, base - 20), "e", colour, size=14)
    patch(scene, frame.at(0.75, 0.5))
    draw_centroid(scene, frame.at(*shape.centroid))
    return scene


def symmetry() -> Scene:
    """What each kind of symmetry says about the centroid."""
    scene = Scene(WIDTH, 215, "The centroids of an I, a T, a channel and a Z.")
    cases = (
        (shapes.i_section(80, 120, 16, 16), "xy", "Two lines:", "where they cross"),
        (shapes.tee(100, 120, 20, 18), "y", "One line:", "somewhere on it"),
        (shapes.channel(80, 120, 14, 14), "x", "One line:", "here, in thin air"),
        (shapes.zed(55, 120, 16, 16), "", "Half-turn symmetry:", "at the middle"),
    )
    for n, (section, lines, title, where) in enumerate(cases):
        middle = 90 + 180 * n
        frame = place(scene, section, (middle - 60, 25, middle + 60, 150))
        x, y = frame.at(*section.centroid)
        if "x" in lines:
            scene.line([(middle - 62, y), (middle + 62, y)], "accent", 1.2, CENTRE_LINE)
        if "y" in lines:
            scene.line([(x, 10), (x, 165)], "accent", 1.2, CENTRE_LINE)
        draw_centroid(scene, (x, y), "")
        scene.text(title, (middle, 182), bold=True)
        scene.text(where, (middle, 200))
    return scene


def strips() -> Scene:
    """The strip that is integrated in a triangle and a semicircle, and the results."""
    scene = Scene(WIDTH, 235, "Strips across a triangle and a semicircle, and their centroids.")
    triangle, dome = Section([Triangle(200, 160, 70)]), Section([Semicircle(260)])
    cases = (
        (triangle, (70, 20, 270, 180), 95, "h/3", "b", "width b(1 − y/h)"),
        (dome, (400, 50, 660, 180), 92, "4r/3π", "2r", "width 2√(r² − y²)"),
    )
    for section, box, y, height, base, width in cases:
        frame = place(scene, section, box)
        left, top, right, bottom = frame.box
        start = 70 * y / 160 if section is triangle else -section.width_at(y) / 2
        a, b = frame.at(start, y), frame.at(start + section.width_at(y), y)
        scene.line([a, b], "load", 5)
        scene.label(width, b if section is triangle else (530, a[1]), "ne n", "load", gap=7)
        x = a[0] + (4 if section is triangle else 22)
        marks.dimension(scene, (x, bottom), (x, a[1]), "y", "e", "load")
        centre = frame.at(*section.centroid)
        marks.dimension(scene, (centre[0], bottom), centre, height, "e", "ink")
        draw_centroid(scene, centre)
        marks.dimension(scene, (left, bottom + 22), (right, bottom + 22), base, "s")
        if section is triangle:
            marks.dimension(scene, (left - 22, bottom), (left - 22, top), "h")
    return scene


def neutral_axis() -> Scene:
    """A sagging T-beam, whose unstretched layer passes through the section's centroid."""
    scene = Scene(WIDTH, 215, "A sagging beam's neutral axis passes through the centroid.")
    section = shapes.tee(110, 120, 26, 22)
    frame = place(scene, section, (480, 65, 600, 185))
    x, level = frame.at(*section.centroid)

    def layer(y: float) -> list[Point]:
        return [Move(degrees, pivot=(220, -560)).point(220, y) for degrees in range(-13, 14)]

    faces: dict[int, Colour] = {65: "compression", 185: "tension"}
    for edge, colour in faces.items():
        scene.fill(layer(edge) + layer(level)[::-1], colour=colour, opacity=0.15)
    scene.line([*layer(65), *layer(185)[::-1], layer(65)[0]], width=1.4)
    scene.line(layer(level), "accent", 1.8, DASHED)
    scene.text("squeezed", (220, 83), colour="compression", bold=True)
    scene.text("stretched", (220, 148), colour="tension", bold=True)
    scene.line([(440, level), (612, level)], "accent", 1.8, DASHED)
    scene.label("neutral axis", (612, level), "e", "accent", bold=True)
    draw_centroid(scene, (x, level))
    scene.text("From the side", (220, 18), colour="muted")
    scene.text("The section", (540, 18), colour="muted")
    return scene
