"""Lesson 02: why distance counts twice, the strips of three integrals, and the formula sheet."""

import math

import beamkit as bk
from beamkit.drawing import marks
from beamkit.drawing.primitives import CENTRE_LINE, DASHED, Point, sub
from beamkit.drawing.scene import WIDTH, Frame, Scene
from beamkit.drawing.section import draw_centroid, draw_section

Size = tuple[str, Point, Point, str]  # a dimension's text, its two ends, and its label's side


def ruler() -> Scene:
    scene = Scene(WIDTH, 190, "A ruler droops when it is held flat, but not on its edge.")
    for left, half, droop, caption in ((40, 2, 62, "Held flat"), (400, 15, 0, "On its edge")):
        line = [(left + 10 * i, 62 + droop * (i / 20) ** 2 * (3 - i / 20) / 2) for i in range(21)]
        scene.polygon([(x, y - half) for x, y in line] + [(x, y + half) for x, y in line[::-1]])
        marks.ground(scene, (left, 30), (left, 94))
        x, y = line[-1]
        marks.arrow(scene, (x - 2, y - half - 38), (x - 2, y - half - 1), "load")
        wide = 17 - half
        scene.polygon(marks.corners((left + 255 - wide, 62 - half, left + 255 + wide, 62 + half)))
        scene.text("its section", (left + 255, 92), colour="muted")
        scene.text(caption, (left + 130, 168), size=13, bold=True)
    return scene


def twice() -> Scene:
    scene = Scene(WIDTH, 245, "A fibre's stretch and force grow with y, and so does its lever arm.")
    for x, title, note in (
        (120, "The beam bends", "stretch grows with y"),
        (360, "Each fibre resists", "force grows with y·dA"),
        (600, "The force has a lever", "moment grows with y²·dA"),
    ):
        scene.text(title, (x, 14), size=13, bold=True)
        scene.text(note, (x, 228))
    scene.polygon([(50, 45), (190, 45), (160, 205), (80, 205)])
    scene.line(marks.corners((65, 45, 175, 205))[1:3], "muted", 1, DASHED)
    scene.line([(65, 45), (65, 205)], "muted", 1, DASHED)
    scene.line([(54, 65), (186, 65)], "tension", 4)
    scene.text("longer", (120, 80), colour="tension")
    scene.text("shorter", (120, 188), colour="compression")
    for x in (340, 580):
        scene.polygon(marks.corners((x - 65, 45, x, 205)))
        marks.arrow(scene, (x, 65), (x + 72, 65), "tension", 3)
    for y in (85, 105):
        marks.arrow(scene, (340, y), (340 + 1.2 * (125 - y), y), "tension", 1.4)
    for y in (145, 165, 185):
        marks.arrow(scene, (340 + 1.2 * (y - 125), y), (340, y), "compression", 1.4)
    scene.line([(20, 125), (680, 125)], "accent", 1, CENTRE_LINE)
    scene.text("axis", (698, 125), colour="accent")
    for x, side in ((36, "w"), (620, "e")):
        marks.dimension(scene, (x, 125), (x, 65), "y", side, "ink")
    return scene


def _shape(scene: Scene, place: int, title: str, section: bk.Section, *sizes: Size) -> Frame:
    """One of three shapes in a row, at a pixel to the millimetre, with its centroid's axes."""
    left, bottom, right, top = section.bounds
    x, y = 240 * place + 120 - section.width / 2, 170
    frame = Frame((x, y - section.depth, x + section.width, y), (left, right), (bottom, top))
    scene.text(title, (240 * place + 120, 12), size=13, bold=True)
    draw_section(scene, section, frame, hatched=False)
    cy = frame.y(section.centroid.y)
    scene.line([(x - 8, cy), (frame.box[2] + 16, cy)], "accent", 1, CENTRE_LINE)
    scene.text("x", (frame.box[2] + 24, cy), colour="accent")
    for text, a, b, side in sizes:
        marks.dimension(scene, frame.at(*a), frame.at(*b), text, side, "ink")
    return frame


def _width(text: str, width: float, y: float = -14, start: float = 0) -> Size:
    return text, (start, y), (start + width, y), "s" if y < 0 else "n"


def _height(text: str, height: float, x: float = -18) -> Size:
    return text, (x, 0), (x, height), "w"


def strips() -> Scene:
    scene = Scene(WIDTH, 210, "A strip across a rectangle and a triangle, and a hoop in a circle.")
    sizes = _width("b", 110), _height("h", 126)
    triangle = bk.Section(bk.Triangle(110, 126, apex=35))
    for place, title, section, strip in (
        (0, "Rectangle", bk.shapes.rectangle(110, 126), [(0, 98), (110, 98), (110, 106), (0, 106)]),
        (1, "Triangle", triangle, [(20, 72), (67.1, 72), (62.4, 80), (22.2, 80)]),
    ):
        frame = _shape(scene, place, title, section, *sizes)
        scene.polygon(frame.path(strip), "shear", "shear")
        y = strip[0][1] + 4
        marks.dimension(scene, frame.at(42, section.centroid.y), frame.at(42, y), "y", "e", "ink")
        scene.label("dy", frame.at(strip[1][0], y), "e", "shear")
    centre = _shape(scene, 2, "Circle", bk.shapes.circle(126), _width("d = 2r", 126)).at(63, 63)
    scene.fill(marks.arc(centre, 48, 0, 360), marks.arc(centre, 41, 0, 360), colour="shear")
    marks.dimension(scene, centre, marks.arc(centre, 44, 0, 60)[-1], "s", "nw", "ink")
    return scene


def measures() -> Scene:
    scene = Scene(WIDTH, 225, "A patch at x, y and s from C, and an area squeezed into two strips.")
    centre, patch = (170, 125), (235, 75)
    turns = [math.radians(degrees) for degrees in range(0, 360, 5)]
    radii = [(1.08 + 0.05 * math.sin(3 * a - 0.5), a) for a in turns]
    scene.polygon([(170 + 120 * r * math.cos(a), 125 - 80 * r * math.sin(a)) for r, a in radii])
    for end, name in (((325, 125), "x"), ((170, 14), "y")):
        marks.arrow(scene, centre, end, "accent", 1.2)
        scene.label(name, end, "e", "accent")
    scene.polygon(marks.corners((229, 69, 241, 81)), "shear", "shear")
    scene.text("dA", (256, 80), colour="shear", bold=True)
    marks.dimension(scene, (170, 75), patch, "x", "n", "ink")
    marks.dimension(scene, (235, 125), patch, "y", "e", "ink")
    marks.dimension(scene, centre, patch, "s", "se", "ink")
    draw_centroid(scene, centre, "")
    scene.label("C", centre, "sw", bold=True, gap=7)
    scene.polygon(marks.corners((400, 50, 430, 200)))
    k = 150 / math.sqrt(12)
    for y in (125 - k, 125 + k):
        scene.polygon(marks.corners((500, y - 2, 690, y + 2)), "shear", "shear")
        marks.dimension(scene, (595, 125), (595, y), sub("k", "x"), "e", "ink")
        scene.label("A/2", (660, y), "n" if y < 125 else "s", "shear", gap=6)
    scene.line([(385, 125), (700, 125)], "accent", 1, CENTRE_LINE)
    scene.text("A", (415, 85))
    scene.text(f"The same A, and the same {sub('I', 'x')}", (545, 22), size=13, bold=True)
    return scene


def _sheet(*entries: tuple[str, bk.Section, list[Size]]) -> Scene:
    names = ", ".join(name.lower() for name, _, _ in entries)
    scene = Scene(WIDTH, 210, f"Three shapes with their sizes and centroidal axes: {names}.")
    for place, (name, section, sizes) in enumerate(entries):
        frame = _shape(scene, place, name, section, *sizes)
        (x, y), (left, top, right, bottom) = frame.at(*section.centroid), frame.box
        scene.line([(x, bottom), (x, top - 8)], "accent", 1, CENTRE_LINE)
        scene.text("y", (x + 8, top - 12), colour="accent")
        scene.line([(left - 8, bottom), (right + 16, bottom)], "reaction", 1.2, DASHED)
        scene.text("base", (right + 19, bottom), "start", "reaction", size=11)
        draw_centroid(scene, (x, y), "", 4)
    return scene


def four_sided() -> Scene:
    outside = [_width("b", 110), _height("h", 96, -44)]
    inside = [_width(sub("b", "i"), 78, 120, 16), (sub("h", "i"), (-14, 16), (-14, 80), "w")]
    return _sheet(
        ("Rectangle", bk.shapes.rectangle(90, 110), [_width("b", 90), _height("h", 110)]),
        ("Hollow rectangle", bk.shapes.box(110, 96, 16), outside + inside),
        (
            "Symmetric trapezoid",
            bk.Section(bk.Trapezoid(110, 60, 96)),
            [_width("b", 110), _height("h", 96), _width("a", 60, 120, 25)],
        ),
    )


def triangles() -> Scene:
    sizes = [_width("b", 120), _height("h", 105)]
    return _sheet(
        ("Any triangle", bk.Section(bk.Triangle(120, 105, 32)), [*sizes, _width("c", 32, 116)]),
        ("Right triangle", bk.Section(bk.Triangle(120, 105, 0)), sizes),
        ("Isosceles triangle", bk.Section(bk.Triangle(120, 105, 60)), sizes),
    )


def rounds() -> Scene:
    return _sheet(
        ("Circle", bk.shapes.circle(116), [_width("d = 2r", 116)]),
        ("Ring", bk.shapes.tube(116, 16), [_width("D", 116), ("d", (-18, 16), (-18, 100), "w")]),
        ("Semicircle", bk.Section(bk.Semicircle(136, at=(68, 0))), [_width("r", 68, start=68)]),
    )
