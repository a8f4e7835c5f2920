"""Lesson 06: the bowed strut, its modes and ends, the weak axis, and the column curve."""

from math import pi, sin, sqrt

import beamkit as bk
from beamkit.drawing import marks
from beamkit.drawing.column_elevation import Elevation, Pose, draw_elevation
from beamkit.drawing.palette import Colour
from beamkit.drawing.primitives import CENTRE_LINE, DASHED, DOTTED, Point, sub
from beamkit.drawing.scene import WIDTH, Frame, Scene

_STRUT = bk.Column(bk.shapes.rectangle(30, 60), 3, "200 GPa")


def _stand(
    scene: Scene, column: bk.Column, foot: Point, height: float, pose: Pose, load: str
) -> None:
    x, y = draw_elevation(scene, Elevation(column.about("y"), *foot, height), pose)
    marks.arrow(scene, (x, y - 30), (x, y), "load", 2.5)
    scene.text(load, (x, y - 41), colour="load", bold=True)


def two_failures() -> Scene:
    scene = Scene(WIDTH, 270, "A short piece of a bar squashes, and a long piece bows sideways.")
    for x, top, bow in ((130, 190, 0), (460, 56, 26)):
        spine = [(x + bow * sin(pi * i / 24), top + (240 - top) * i / 24) for i in range(25)]
        scene.line([(x, top), (x, 240)], "muted", 0.8, DASHED)
        edges = [(a - 7, b) for a, b in spine] + [(a + 7, b) for a, b in spine[::-1]]
        scene.polygon(edges, colour="deflection" if bow else "compression", width=1.8)
        marks.ground(scene, (x - 50, 240), (x + 50, 240))
        arrow = 28 if bow else 120
        marks.arrow(scene, (x, top - arrow), (x, top), "load", 2 if bow else 4)
        scene.text(f"a {'small' if bow else 'huge'} push", (x, top - arrow - 12), colour="load")
        name, note = (
            ("buckles", "it bows sideways") if bow else ("yields", "the material gives way")
        )
        scene.text(
            f"{'Long' if bow else 'Short'}: it {name}", (x + 50, 140), "start", size=13, bold=True
        )
        scene.text(note, (x + 50, 159), "start", "muted")
    return scene


def bowed_strut() -> Scene:
    scene = Scene(WIDTH, 290, "A bowed strut, and the free body to the left of a cut.")
    left, span, share = 110, 500, 0.4
    for y, kept in ((75.0, 1.0), (240.0, share)):
        spine = [
            (left + span * i / 50, y - 48 * sin(pi * i / 50)) for i in range(round(50 * kept) + 1)
        ]
        scene.line([(left, y), (left + span * kept + 10, y)], "muted", 0.8, DASHED)
        scene.polygon([(a, b - 4) for a, b in spine] + [(a, b + 4) for a, b in spine[::-1]])
        scene.dot((left, y), 5, fill="paper")
        marks.arrow(scene, (left - 65, y), (left - 6, y), "load", 2.5)
        scene.text("P", (left - 78, y), colour="load", size=14, bold=True)
    right, x, rise = left + span, left + span * share, 48 * sin(pi * share)
    scene.dot((right, 75), 5, fill="paper")
    marks.arrow(scene, (right + 65, 75), (right + 6, 75), "load", 2.5)
    scene.text("P", (right + 78, 75), colour="load", size=14, bold=True)
    marks.dimension(scene, (left, 104), (right, 104), "L", "s", "ink")
    scene.line([(x, 10), (x, 52)], "accent", 2, DASHED)
    scene.text("cut", (x - 8, 12), "end", "accent")

    y = 240 - rise
    marks.dimension(scene, (left, 262), (x, 262), "x", "s", "ink")
    marks.dimension(scene, (x, 240), (x, y + 4), "v", "w", "ink")
    marks.curved_arrow(scene, (x, y), 30, -55, 65, "moment", 2.4)
    scene.text("M", (x + 30, y - 33), colour="moment", size=14, bold=True)
    marks.arrow(scene, (x + 100, y), (x + 40, y), "load", 2.5)
    scene.text("P", (x + 112, y), colour="load", size=14, bold=True)
    scene.text("The two forces P are v apart.", (470, 195), "start")
    scene.text("Only M can balance them.", (470, 214), "start")
    return scene


def modes() -> Scene:
    scene = Scene(WIDTH, 305, "A pinned column buckled into one, two and three bows.")
    for m, note in enumerate(("no brace", "one brace", "two braces"), 1):
        x, load = 220 * m - 80, f"{m**2 if m > 1 else ''} π²EI/L²".strip()
        _stand(scene, _STRUT.replace(length_y=3 / m), (x, 250), 190, "buckled", load)
        scene.text(f"m = {m}: {note}", (x, 291), size=13, bold=True)
    return scene


def weak_axis() -> Scene:
    scene = Scene(WIDTH, 215, "A rectangle moves along x when it bends about its y axis.")
    for x, axis in ((170, "y"), (510, "x")):
        weak, y = axis == "y", 92
        scene.polygon(marks.corners((x - 22, y - 50, x + 22, y + 50)))
        for name, dx, dy in (("x", 44, 0), ("y", 0, -70)):
            colour: Colour = "accent" if name == axis else "muted"
            ends = [(x - dx, y - dy), (x + dx, y + dy)]
            scene.line(ends, colour, 2.2 if name == axis else 0.8, CENTRE_LINE)
            scene.text(name, (x + 1.18 * dx, y + 1.15 * dy), colour=colour, bold=name == axis)
        scene.text("b", (x + 12, y + 60))
        scene.text("h", (x - 31, y - 28))
        tail, tip = ((x + 70, y), (x + 125, y)) if weak else ((x + 80, y + 28), (x + 80, y - 28))
        marks.arrow(scene, tail, tip, "deflection", 3)
        scene.label(
            "it bows this way",
            (x + (110 if weak else 80), y),
            "n" if weak else "e",
            "deflection",
            gap=12,
        )
        scene.text(f"About {axis}: {'easy' if weak else 'hard'}", (x, 182), size=13, bold=True)
        scene.text(f"{sub('I', axis)} = {'hb³' if weak else 'bh³'}/12", (x, 202), size=13)
    return scene


def ends() -> Scene:
    scene = Scene(WIDTH, 320, "Four ways to hold a column's ends, and the effective lengths.")
    factors = {"fixed-free": 2, "pinned-pinned": 1, "fixed-pinned": 0.7, "fixed-fixed": 0.5}
    for place, (held, K) in enumerate(factors.items()):
        x = 80 + 178 * place
        _stand(scene, _STRUT.replace(ends=held), (x, 250), 180, "buckled", "P")
        scene.text(f"K = {K}", (x, 288), size=13, bold=True)
        scene.text(f"Euler load × {1 / K**2:.3g}", (x, 307), colour="muted")
    return scene


def column_curve() -> Scene:
    scene = Scene(WIDTH, 320, "Failure stress against slenderness, for mild steel.")
    E, grade = 200_000, 250
    frame = Frame((60, 30, 700, 275), (0, 205), (0, 400))
    marks.graph(scene, frame, "Slenderness KL/r", "Stress at failure, P/A (MPa)")
    knee = pi * sqrt(E / grade)

    def euler(slenderness: float) -> float:
        return pi**2 * E / slenderness**2

    def crooked(slenderness: float) -> float:
        """The Perry-Robertson formula: first yield of a column that starts with a slight bow."""
        mean = (grade + (1 + 0.003 * slenderness) * euler(slenderness)) / 2
        return mean - sqrt(mean**2 - grade * euler(slenderness))

    scene.line(frame.path((s, euler(s)) for s in range(71, 90)), "muted", 1.2, DASHED)
    ideal = [(0, grade), (knee, grade), *((s, euler(s)) for s in range(90, 206, 5))]
    scene.line(frame.path(ideal), width=2.4)
    scene.line(frame.path((s, crooked(s)) for s in range(1, 206, 4)), "accent", 2, DOTTED)
    scene.line(frame.path([(knee, 0), (knee, grade)]), "faint", 1)
    scene.label("stocky: yields", frame.at(35, grade), "n", bold=True)
    scene.label("slender: buckles", frame.at(125, euler(125)), "ne", bold=True)
    scene.label(
        "Euler's load is never reached up here", frame.at(76, euler(76)), "e", "muted", gap=10
    )
    scene.label("a slightly crooked column", frame.at(65, crooked(65)), "sw", "accent")
    scene.label(f"{knee:.0f}", frame.at(knee, 0), "ne", "muted")
    return scene
