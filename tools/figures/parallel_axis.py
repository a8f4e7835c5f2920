"""Illustrations for lesson 03, the parallel-axis theorem."""

import math

from beamkit.drawing import marks
from beamkit.drawing.palette import Colour
from beamkit.drawing.primitives import CENTRE_LINE, DASHED, sub
from beamkit.drawing.scene import WIDTH, Scene
from beamkit.drawing.section_body import draw_centroid
from beamkit.mechanics import shapes
from beamkit.mechanics.parts import Rectangle
from beamkit.mechanics.section import Section
from tools.figures.centroid import any_shape, patch, place


def three_planks() -> Scene:
    """The same three planks, glued side by side and as an I."""
    scene = Scene(WIDTH, 255, "Three planks glued as an I are over three times as stiff.")
    block = Section([Rectangle(40, 200, at=(40 * n, 0)) for n in range(3)])
    joist = shapes.i_section(200, 280, 40, 40)
    scale, level = 0.7, 110
    for section, x, caption in ((block, 220, "Side by side"), (joist, 500, "As an I")):
        half = scale * section.depth / 2
        place(scene, section, (x - 100, level - half, x + 100, level + half))
        scene.line([(x - 105, level), (x + 105, level)], "accent", 1.2, CENTRE_LINE)
        scene.text(caption, (x, 224), bold=True)
        scene.text(f"stiffness × {section.Ix / block.Ix:.2g}", (x, 242))
    return scene


def two_axes() -> Scene:
    """A patch of area, measured from the centroidal axis and from a parallel one."""
    scene = Scene(WIDTH, 250, "A patch dA is y from the centroidal axis and y + d from another.")
    shape = any_shape()
    frame = place(scene, shape, (190, 12, 470, 190))
    centre, (x, y), other = frame.at(*shape.centroid), frame.at(0.6, 0.62), 230
    scene.line([(120, centre[1]), (520, centre[1])], "muted", 1.2, CENTRE_LINE)
    scene.label("axis through the centroid", (520, centre[1]), "e", "muted")
    scene.line([(120, other), (520, other)], "accent", 1.8, DASHED)
    scene.label("parallel axis", (520, other), "e", "accent", bold=True)
    scene.line([(x, y), (x + 130, y)], "faint", 1)
    marks.dimension(scene, (x, centre[1]), (x, y + 6), "y", "e", "load")
    marks.dimension(scene, (x + 120, other), (x + 120, y), "y + d", "se e", "load")
    marks.dimension(scene, (150, other), (150, centre[1]), "d", "w", "ink")
    patch(scene, (x, y))
    draw_centroid(scene, centre)
    return scene


def by_way_of_the_centroid() -> Scene:
    """From one axis to another in two steps."""
    scene = Scene(WIDTH, 200, "Subtract on the way in to the centroid, and add on the way out.")
    shape = any_shape()
    centre = place(scene, shape, (90, 45, 270, 160)).at(*shape.centroid)
    a, b, level = 180, 18, centre[1]
    scene.line([(60, level), (640, level)], "muted", 1.2, CENTRE_LINE)
    for name, y in (("a", a), ("b", b)):
        scene.line([(60, y), (640, y)], "accent", 1.8, DASHED)
        scene.label(f"axis {name}", (640, y), "e", "accent", bold=True)
        marks.dimension(scene, (75, level), (75, y), sub("d", name), "w", "ink")
    for x, start, end, words in (
        (330, a, level, f"1. In to the centroid: subtract A {sub('d', 'a')}²"),
        (360, level, b, f"2. Out again: add A {sub('d', 'b')}²"),
    ):
        marks.arrow(scene, (x, start), (x, end), "reaction")
        scene.label(words, (x, (start + end) / 2), "e", "reaction", size=13, gap=10)
    draw_centroid(scene, centre)
    return scene


def quadrants() -> Scene:
    """The sign of xy in each quarter, for a symmetric section and for an angle."""
    scene = Scene(WIDTH, 250, "The product of area cancels for a T, but not for an angle.")
    cases = (
        (shapes.tee(120, 120, 20, 20), 200, "Mirror images cancel: zero"),
        (shapes.angle(120, 120, 20), 500, "Mostly in the − quarters: negative"),
    )
    for section, middle, caption in cases:
        frame = place(scene, section, (middle - 75, 45, middle + 75, 195))
        x, y = frame.at(*section.centroid)
        for name, tail, tip in (
            ("x", (middle - 115, y), (middle + 115, y)),
            ("y", (x, 215), (x, 14)),
        ):
            marks.arrow(scene, tail, tip, "muted", 1)
            scene.label(name, tip, "e", "muted", gap=6)
        for i in (-1, 1):
            for j in (-1, 1):
                sign = "+" if i * j > 0 else "−"
                colour: Colour = "shear" if i * j > 0 else "load"
                at = middle + 98 * i, y - 24 * j
                scene.text(sign, at, colour=colour, size=20, bold=True)
        draw_centroid(scene, (x, y), "")
        scene.text(caption, (middle, 236), bold=True)
    return scene


def turned_axes() -> Scene:
    """A patch's distance from an axis that has been turned about the centroid."""
    scene = Scene(WIDTH, 230, "A patch dA lies v from the axis u, which is turned through theta.")
    origin = left, base = 250, 185
    cos, sin = math.cos(math.radians(25)), math.sin(math.radians(25))
    for name, tip in (("x", (left + 260, base)), ("y", (left, 14))):
        marks.arrow(scene, origin, tip, "muted", 1.2)
        scene.label(name, tip, "e", "muted", gap=6)
    end = left + 260 * cos, base - 260 * sin
    marks.arrow(scene, (left - 50 * cos, base + 50 * sin), end, "accent", 1.8)
    scene.label("u", end, "e", "accent", bold=True)
    scene.line(turn := marks.arc(origin, 70, 0, 25), "accent", 1)
    scene.label("θ", turn[len(turn) // 2], "e", "accent", size=13)
    x, y = 130, 145
    at, u = (left + x, base - y), x * cos + y * sin
    scene.line([(left, at[1]), at, (at[0], base)], "muted", 1, DASHED)
    scene.label("x", (left + x / 2, at[1]), "n", "muted")
    scene.label("y", (at[0], base - 28), "e", "muted")
    foot = left + u * cos, base - u * sin
    scene.line([at, foot], "load", 2)
    scene.label("v", ((at[0] + foot[0]) / 2, (at[1] + foot[1]) / 2), "ne e", "load", size=14)
    patch(scene, at)
    draw_centroid(scene, origin)
    return scene
