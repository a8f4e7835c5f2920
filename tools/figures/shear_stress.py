"""Lesson 07: sliding planks, and the free bodies behind the shear formula."""

import math

from beamkit.drawing import marks
from beamkit.drawing.primitives import CENTRE_LINE, DASHED, sub
from beamkit.drawing.scene import WIDTH, Scene


def planks() -> Scene:
    scene = Scene(WIDTH, 200, "Loose planks sag and slide at their ends. Glued planks do neither.")
    for x, radius, glued in ((180, 230, False), (540, 2070, True)):
        centre = x, 105 - radius
        for layer in (-1, 0, 1):
            # A loose plank keeps the length of its own middle; glued ones keep only the stack's.
            middle = radius + 18 * layer
            turns = [i / 10 * 135 / (radius if glued else middle) for i in range(-10, 11)]
            edges = [(middle - 9, a) for a in turns] + [(middle + 9, -a) for a in turns]
            scene.polygon([(x + r * math.sin(a), centre[1] + r * math.cos(a)) for r, a in edges])
        for side in (-110, 110):
            y = centre[1] + math.sqrt((radius + 27) ** 2 - side**2)
            scene.polygon(
                [(x + side, y), (x + side + 10, y + 18), (x + side - 10, y + 18)], "paper"
            )
        marks.arrow(scene, (x, 30), (x, 77), "load", 2.5)
        caption = "Glued: the ends stay flat" if glued else "Loose: the planks slide"
        scene.text(caption, (x, 180), size=13, bold=True)
    return scene


def pairs() -> Scene:
    scene = Scene(
        WIDTH, 185, "A block sheared on its sides would spin, unless top and bottom are too."
    )
    for x, caption in (
        (200, "Vertical shear alone would spin it"),
        (520, "Equal horizontal shear stops it"),
    ):
        scene.polygon(marks.corners((x - 42, 38, x + 42, 122)))
        scene.text(caption, (x, 170), size=13, bold=True)
        for side in (-1, 1):
            at = x + 52 * side
            marks.arrow(scene, (at, 80 - 34 * side), (at, 80 + 34 * side), "shear")
            scene.text("τ", (at + 14 * side, 80), colour="shear", size=14, bold=True)
    marks.curved_arrow(scene, (200, 80), 22, 200, -50, "muted", 1.5)
    for side in (-1, 1):
        y = 80 + 52 * side
        marks.arrow(scene, (520 - 34 * side, y), (520 + 34 * side, y), "shear")
        scene.text("τ", (520, y + 13 * side), colour="shear", size=14, bold=True)
    return scene


def block() -> Scene:
    scene = Scene(
        WIDTH, 270, "The block above a cut is pushed harder at one end than at the other."
    )
    top, cut, axis, bottom = 50, 95, 140, 230
    for x, title in (
        (135, "A slice of the beam"),
        (400, "The block above the cut"),
        (625, "The section"),
    ):
        scene.text(title, (x, 14), size=13, bold=True)
    for left, right in ((100, 170), (590, 660)):
        scene.polygon(marks.corners((left, top, right, bottom)))
    for left, right in ((100, 170), (365, 435), (590, 660)):
        scene.fill(marks.corners((left, top, right, cut)), colour="accent", opacity=0.3)
        scene.line([(left, cut), (left, top), (right, top), (right, cut)], width=1.2)
        scene.line([(left, cut), (right, cut)], "accent", 2.2)
    for x, reach, name in ((100, -48, "M"), (170, 78, "M + dM")):
        scene.line([(x + reach, top), (x, axis), (x + reach, bottom)], "muted", 1, DASHED)
        for y in (54, 72, 90, 108, 172, 190, 208, 226):
            out = x + reach * abs(y - axis) / 90, y
            if y < axis:
                marks.arrow(scene, out, (x, y), "compression", 1.3)
            else:
                marks.arrow(scene, (x, y), out, "tension", 1.3)
        scene.text(name, (x + reach * 0.6, 36), colour="moment", bold=True)
    marks.dimension(scene, (100, 244), (170, 244), "dx", "s", "ink")
    for tail, tip, name in ((320, 364, "F"), (506, 436, "F + dF")):
        marks.arrow(scene, (tail, 70), (tip, 70), "compression", 2.5)
        scene.text(name, ((tail + tip) / 2, 53), colour="compression", bold=True)
    marks.arrow(scene, (372, 105), (428, 105), "shear", 2.5)
    scene.text("τ·t·dx", (400, 122), colour="shear", bold=True)
    for left, right in ((60, 225), (560, 700)):
        scene.line([(left, axis), (right, axis)], "muted", 1, CENTRE_LINE)
    scene.text("neutral axis", (230, axis), "start", "muted", size=11)
    scene.text("A′", (607, 72), bold=True)
    scene.dot((625, 72.5))
    scene.line([(625, 72.5), (684, 72.5)], "muted", 0.8)
    marks.dimension(scene, (680, axis), (680, 72.5), "ȳ′", "e", "ink")
    marks.dimension(scene, (574, axis), (574, cut), "y", "w", "ink")
    marks.dimension(scene, (590, 244), (660, 244), "t", "s", "ink")
    return scene


def parabola() -> Scene:
    scene = Scene(WIDTH, 255, "In a rectangle, bending stress is linear and shear is a parabola.")
    top, axis, bottom = 40, 130, 220
    for x, title in ((125, "Section"), (350, "Bending stress σ"), (570, "Shear stress τ")):
        scene.text(title, (x, 14), size=13, bold=True)
    scene.polygon(marks.corners((80, top, 170, bottom)))
    scene.fill(marks.corners((80, top, 170, 90)), colour="accent", opacity=0.3)
    scene.line([(80, 90), (170, 90)], "accent", 2.2)
    marks.dimension(scene, (80, 232), (170, 232), "b", "s", "ink")
    marks.dimension(scene, (55, top), (55, bottom), "h", "w", "ink")
    marks.dimension(scene, (184, axis), (184, 90), "y", "e", "ink")
    marks.dimension(scene, (184, 90), (184, top), "h/2 − y", "e", "ink")
    curve = [(510 + 120 * (1 - (i / 20) ** 2), axis + 4.5 * i) for i in range(-20, 21)]
    for outline in ([(350, top), (295, top), (405, bottom), (350, bottom)], curve):
        scene.polygon(outline)
    scene.fill(curve, colour="shear", opacity=0.25)
    scene.line([(590, top), (590, bottom)], "muted", 1, DASHED)
    scene.text("average, V/A", (590, 233), colour="muted")
    scene.line([(70, axis), (630, axis)], "muted", 1, CENTRE_LINE)
    scene.text(sub("τ", "max"), (638, axis), "start", "shear", size=14, bold=True)
    return scene


def nails() -> Scene:
    scene = Scene(WIDTH, 215, "A nailed box beam from the end and from the side.")
    for box in ((70, 35, 170, 55), (70, 55, 90, 160), (150, 55, 170, 160), (70, 160, 170, 180)):
        scene.polygon(marks.corners(box))
    for top, bottom in ((35, 55), (55, 160), (160, 180)):
        scene.polygon(marks.corners((290, top, 680, bottom)))
    for box in ((70, 35, 170, 55), (450, 35, 520, 55)):
        scene.fill(marks.corners(box), colour="accent", opacity=0.35)
    for x in (80, 160, *range(345, 680, 70)):
        for head, point in ((34, 78), (181, 137)):
            scene.line([(x, head), (x, point)], width=1.8)
            scene.line([(x - 4, head), (x + 4, head)], width=2.5)
    marks.dimension(scene, (70, 194), (170, 194), "b", "s", "ink")
    marks.dimension(scene, (52, 35), (52, 180), "h", "w", "ink")
    marks.dimension(scene, (184, 35), (184, 55), sub("t", "p"), "e", "ink")
    marks.dimension(scene, (345, 92), (415, 92), "s", "s", "ink")
    scene.text("two rows of nails", (120, 16), colour="muted")
    scene.text("each pair of nails holds a length s of the plank", (485, 16), colour="muted")
    return scene
