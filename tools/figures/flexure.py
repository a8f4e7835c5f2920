"""Lesson 05b: the bent slice, the stress on a cut face, and the couple that it adds up to."""

from itertools import pairwise

import beamkit as bk
from beamkit.drawing import marks
from beamkit.drawing.beam_symbols import draw_support
from beamkit.drawing.depth import draw_block, sense
from beamkit.drawing.palette import Colour
from beamkit.drawing.primitives import CENTRE_LINE, DASHED, Point, sub
from beamkit.drawing.scene import WIDTH, Frame, Scene
from beamkit.drawing.section import draw_section

TEE = bk.shapes.tee(100, 150, flange=25, web=12)


def place(scene: Scene, section: bk.Section, x: float, top: float, bottom: float) -> Frame:
    """A section, centred on `x`, that fills the height from `top` to `bottom`."""
    bounds = section.bounds
    frame = Frame.fitting((x - 150, top, x + 150, bottom), bounds[::2], bounds[1::2])
    draw_section(scene, section, frame)
    return frame


def lintel() -> Scene:
    scene = Scene(WIDTH, 175, "A lintel under a brick wall, and its T-section either way up.")
    for row in range(9):
        top = 8 + 16 * row
        for left, right in [(20, 380)] if row < 4 else [(20, 80), (320, 380)]:
            joints = [left, *range(left + 20 + 20 * (row % 2), right, 40), right]
            for start, end in pairwise(joints):
                scene.polygon(marks.corners((start, top, end, top + 16)), "paper", "muted", 0.7)
    scene.polygon(marks.corners((52, 72, 348, 88)), width=1.6)
    scene.text("the lintel", (200, 102))
    for x, section, name in ((490, TEE, "This way up?"), (630, TEE.rotated(180), "Or this?")):
        place(scene, section, x, 14, 140)
        scene.text(name, (x, 161), size=13, bold=True)
    return scene


def bent_slice() -> Scene:
    scene = Scene(WIDTH, 300, "A slice of beam, straight, and bent about a centre of curvature.")
    scene.polygon(marks.corners((50, 150, 225, 250)))
    scene.line([(35, 200), (240, 200)], "ink", 1.2, CENTRE_LINE)
    scene.line([(50, 170), (225, 170)], "accent", 3)
    marks.dimension(scene, (252, 200), (252, 170), "y", "e", "ink")
    scene.text("a fibre", (137, 160), colour="accent")
    marks.dimension(scene, (50, 138), (225, 138), "every fibre has length dx", "n", "ink")
    scene.text("Before", (137, 287), size=13, bold=True)

    centre, radius, half = (480, 16), 194, 26

    def fibre(y: float) -> list[Point]:
        return marks.arc(centre, radius - y, -90 - half, -90 + half)

    top, bottom = fibre(50), fibre(-50)
    scene.polygon([*top, *reversed(bottom)])
    scene.line([top[0], centre, top[-1]], "muted", 1, DASHED)
    scene.dot(centre)
    scene.text("centre of curvature", (492, 14), "start", "muted")
    scene.line(marks.arc(centre, 40, -90 - half, -90 + half), "ink", 1)
    scene.text("dθ", (480, 68))
    scene.line(fibre(0), "ink", 1.2, CENTRE_LINE)
    scene.line(fibre(30), "accent", 3)
    (x0, y0), (x1, y1) = centre, fibre(0)[0]
    marks.dimension(scene, (x0 - 18, y0 - 9), (x1 - 18, y1 - 9), "ρ", "nw", "ink")
    notes: list[tuple[float, str, Colour]] = [
        (30, "shorter: (ρ − y) dθ", "accent"),
        (0, "unchanged: ρ dθ", "ink"),
        (-40, "longer", "tension"),
    ]
    for y, text, colour in notes:
        x, level = fibre(y)[-1]
        scene.text(text, (x + 16, level - 3), "start", colour)
    scene.text("After, sagging", (480, 287), size=13, bold=True)
    return scene


def _cut_end(scene: Scene, left: float, right: float, top: float, bottom: float) -> None:
    """The end of a beam, from the side, with its cut face on the right."""
    scene.polygon(marks.corners((left, top, right, bottom)))
    scene.line([(right, top), (right, bottom)], "accent", 3)


def strip() -> Scene:
    scene = Scene(WIDTH, 205, "A strip of a section, the force on it, and the stress block.")
    top, bottom, axis, level = 45, 195, 120, 75
    left, _, right, _ = place(scene, bk.shapes.rectangle(3, 5), 95, top, bottom).box
    scene.polygon(marks.corners((left, level - 4, right, level + 4)), "accent", "accent")
    scene.text("dA", (left - 16, level), colour="accent", bold=True)
    marks.dimension(scene, (right + 16, axis), (right + 16, level), "y", "e", "ink")
    _cut_end(scene, 230, 340, top, bottom)
    for y, tail, tip, text in ((level, 400, 344, "pushed"), (165, 344, 400, "pulled")):
        marks.arrow(scene, (tail, y), (tip, y), sense(tip - tail))
        scene.text(text, (374, y - 14), colour=sense(tip - tail))
    marks.curved_arrow(scene, (375, axis), 70, -50, 50, "moment", 2.4)
    scene.text("M", (458, axis - 22), colour="moment", bold=True)
    draw_block(scene, Frame((520, top, 680, bottom), (-1, 1), (-1, 1)), [(-1, 1), (1, -1)])
    scene.text("compression (−)", (612, top + 12), "start", "compression")
    scene.text("tension (+)", (590, bottom - 12), "end", "tension")
    scene.line([(30, axis), (700, axis)], "ink", 1, CENTRE_LINE)
    scene.text("neutral axis", (700, axis - 11), "end")
    for x, title in ((95, "The cut face"), (320, "From the side"), (600, "The stress block")):
        scene.text(title, (x, 18), size=13, bold=True)
    return scene


def couple() -> Scene:
    scene = Scene(WIDTH, 220, "A rectangle's two triangles of stress, and their resultants.")
    top, bottom = 28, 184
    left, _, right, _ = place(scene, bk.shapes.rectangle(3, 5), 110, top, bottom).box
    marks.dimension(scene, (left, bottom + 12), (right, bottom + 12), "b", "s", "ink")
    marks.dimension(scene, (left - 14, top), (left - 14, bottom), "h", "w", "ink")
    draw_block(scene, Frame((240, top, 400, bottom), (-1, 1), (-1, 1)), [(-1, 1), (1, -1)])
    scene.text(f"−{sub('σ', 'max')}", (280, top - 13), colour="compression", size=13)
    scene.text(sub("σ", "max"), (360, bottom + 13), colour="tension", size=13)
    _cut_end(scene, 460, 530, top, bottom)
    high, low = top + 26, bottom - 26
    for y, tail, tip, name in ((high, 610, 534, "C"), (low, 534, 610, "T")):
        marks.arrow(scene, (tail, y), (tip, y), sense(tip - tail), 3)
        scene.text(name, (574, y - 15), colour=sense(tip - tail), size=14, bold=True)
    marks.dimension(scene, (626, high), (626, low), "z = 2h/3", "e", "ink")
    return scene


def truss() -> Scene:
    scene = Scene(WIDTH, 150, "A cut truss and a cut I-beam, each with C above and T below.")
    top, bottom = 22, 102
    joints = [(30 + 40 * i, top if i % 2 else bottom) for i in range(6)]
    scene.line([*joints, (250, (top + bottom) / 2)], "muted", 2.5)
    scene.line([(70, top), (250, top)], "compression", 5)
    scene.line([(30, bottom), (250, bottom)], "tension", 5)
    scene.polygon(marks.corners((400, top, 610, bottom)))
    for y, colour in ((top, sense(-1)), (bottom, sense(1))):
        scene.line([(400, y), (610, y)], colour, 7)
    for cut, title in ((250, "A truss: two chords"), (610, "An I-beam: two flanges")):
        for y, tail, tip, name in ((top, 60, 8, "C"), (bottom, 8, 60, "T")):
            marks.arrow(scene, (cut + tail, y), (cut + tip, y), sense(tip - tail), 2.6)
            scene.text(name, (cut + 73, y), colour=sense(tip - tail), size=14, bold=True)
        marks.dimension(scene, (cut + 34, top), (cut + 34, bottom), "z", "e", "ink")
        scene.text(title, (cut - 90, 134), size=13, bold=True)
    return scene


def concrete() -> Scene:
    scene = Scene(WIDTH, 140, "A concrete beam with bars low in its span and high over a support.")
    top, bottom = 50, 100
    scene.polygon(marks.corners((40, top, 680, bottom)))
    for x in range(40, 681, 40):
        marks.arrow(scene, (x, top - 24), (x, top - 3), "load", 1.2)
    draw_support(scene, bk.Pin(0), (55, bottom - 5))
    draw_support(scene, bk.Roller(0), (510, bottom - 5))
    for start, face, inward in ((180, bottom, -1), (475, top, 1)):
        for x in range(start, start + 81, 26):
            crack = [(x + 3 * (i % 2), face + 7 * i * inward) for i in range(4)]
            scene.line(crack, "ink", 1)
    scene.line([(48, bottom - 8), (450, bottom - 8)], "tension", 4)
    scene.line([(370, top + 8), (672, top + 8)], "tension", 4)
    scene.text("sagging: bars at the bottom", (225, bottom + 18), colour="tension", bold=True)
    scene.text("hogging: bars at the top", (530, 12), colour="tension", bold=True)
    return scene
