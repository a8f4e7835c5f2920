"""Lesson 05a: ways to deform a bar, stress on a cut, strain, and what a tensile test shows."""

from collections.abc import Callable
from math import cos, sin

from beamkit.drawing import marks
from beamkit.drawing.primitives import DASHED, Point, sub
from beamkit.drawing.scene import WIDTH, Scene


def walkway() -> Scene:
    scene = Scene(WIDTH, 200, "A walkway hangs from a roof on thin steel rods.")
    marks.ground(scene, (620, 14), (100, 14))
    for x in (160, 360, 560):
        scene.line([(x, 14), (x, 140)], "tension", 3)
    scene.polygon(marks.corners((100, 140, 620, 152)))
    for x in (215, 262, 300, 430, 495):
        scene.dot((x, 93), 6, "muted")
        scene.line([(x - 7, 140), (x, 120), (x + 7, 140)], "muted", 2.5)
        scene.line([(x, 99), (x, 120)], "muted", 2.5)
        scene.line([(x - 9, 119), (x, 104), (x + 9, 119)], "muted", 2)
    for x in range(120, 620, 40):
        marks.arrow(scene, (x, 154), (x, 176), "load", 1.3)
    scene.text("the weight of the deck and the crowd", (360, 189), colour="load")
    scene.text("steel rod", (570, 60), "start", "tension", bold=True)
    return scene


def _grid(scene: Scene, centre: Point, move: Callable[[float, float], Point]) -> None:
    """A block ruled in squares, with each point (x right, y up from its middle) moved."""

    def path(points: list[Point]) -> list[Point]:
        return [(centre[0] + a, centre[1] - b) for a, b in (move(*point) for point in points)]

    rows = [[(x, y) for x in range(-60, 61, 10)] for y in (-20.0, 0.0, 20.0)]
    scene.polygon(path([*rows[0], *rows[2][::-1]]))
    scene.line(path([*rows[1]]), "muted", 0.8)
    for x in range(-40, 60, 20):
        scene.line(path([(x, -20), (x, 20)]), "muted", 0.8)


def deformations() -> Scene:
    scene = Scene(WIDTH, 185, "A ruled block stretched by N, skewed by V and curved by M.")
    y, radius = 70, 170
    _grid(scene, (125, y), lambda a, b: (1.25 * a, 0.93 * b))
    _grid(scene, (365, y), lambda a, b: (a, b - 0.25 * a))
    _grid(
        scene,
        (595, y),
        lambda a, b: ((radius - b) * sin(a / radius), radius - (radius - b) * cos(a / radius)),
    )
    for way in (-1, 1):
        marks.arrow(scene, (125 + 77 * way, y), (125 + 112 * way, y), "axial", 2.4)
        x = 365 + 71 * way
        marks.arrow(scene, (x, y - 12 * way), (x, y + 40 * way), "shear", 2.4)
        turn = (-30, 70) if way > 0 else (210, 110)
        marks.curved_arrow(scene, (595 + 56 * way, y - 10), 32, *turn, "moment", 2.4)
    for x, name, note in (
        (125, "Axial force N", "the squares get longer"),
        (365, "Shear force V", "the squares lean over"),
        (595, "Bending moment M", "top shorter, bottom longer"),
    ):
        scene.text(name, (x, 150), size=13, bold=True)
        scene.text(note, (x, 170), colour="muted")
    return scene


def _pull(scene: Scene, end: Point, way: int) -> None:
    x, y = end
    marks.arrow(scene, end, (x + 55 * way, y), "load", 2.5)
    scene.text("P", (x + 67 * way, y), colour="load", size=14, bold=True)


def cut_bar() -> Scene:
    scene = Scene(WIDTH, 185, "A bar in tension is cut, showing a uniform stress on the cut face.")
    scene.polygon(marks.corners((120, 22, 600, 66)))
    _pull(scene, (120, 44), -1)
    _pull(scene, (600, 44), 1)
    scene.line([(340, 8), (340, 80)], "accent", 2, DASHED)
    scene.text("cut", (348, 11), "start", "accent")
    scene.polygon(marks.corners((120, 112, 340, 156)))
    _pull(scene, (120, 134), -1)
    scene.line([(340, 112), (340, 156)], "accent", 3)
    for y in range(114, 156, 10):
        marks.arrow(scene, (342, y), (378, y), "tension", 1.3)
    scene.text("area A", (340, 171), colour="accent")
    scene.text("a stress σ on every part of the face", (392, 124), "start", "tension")
    scene.text("σ × A balances P", (392, 144), "start", "tension", bold=True)
    return scene


def stretched_bar() -> Scene:
    scene = Scene(WIDTH, 165, "A bar of four equal parts, before and after it is stretched.")
    for y, part, name in ((50, 100, "before"), (105, 116, "after")):
        scene.polygon(marks.corners((110, y - 12, 110 + 4 * part, y + 12)))
        for count in (1, 2, 3):
            scene.line([(110 + count * part, y - 12), (110 + count * part, y + 12)], "muted", 1)
        scene.text(name, (92, y), "end", "muted")
    marks.ground(scene, (110, 28), (110, 127))
    _pull(scene, (574, 105), 1)
    scene.line([(510, 20), (510, 140)], "muted", 0.8, DASHED)
    marks.dimension(scene, (110, 22), (510, 22), "L", "n", "ink")
    marks.dimension(scene, (510, 134), (574, 134), "δ", "s", "ink")
    scene.text("every part stretches by the same fraction, δ/L", (300, 140), colour="muted")
    return scene


def _level(scene: Scene, left: float, to: Point, symbol: str) -> None:
    scene.line([(left, to[1]), to], "faint", 1, DASHED)
    scene.text(sub("σ", symbol), (left - 6, to[1]), "end", size=14)


def curves() -> Scene:
    scene = Scene(WIDTH, 300, "Sketches of the stress-strain curves of mild steel and cast iron.")
    base = 250
    for left, right, title in ((40, 450, "Ductile: mild steel"), (520, 705, "Brittle: cast iron")):
        marks.arrow(scene, (left, base), (right, base), "muted", 1)
        marks.arrow(scene, (left, base), (left, 40), "muted", 1)
        scene.text("stress σ", (left, 30))
        scene.text("strain ε", (right, base + 14), "end")
        scene.text(title, ((left + right) / 2, 10), size=13, bold=True)
    rise = [(330 - 19 * i, 70 + 0.65 * i**2) for i in range(10, -1, -1)]
    steel = [(40, base), (72, 135), *rise, *((330 + 16 * i, 70 + 1.3 * i**2) for i in range(6))]
    iron = [(520 + 7 * i, base - 13 * i + 0.35 * i**2) for i in range(11)]
    _level(scene, 40, (72, 135), "y")
    _level(scene, 40, (330, 70), "u")
    _level(scene, 520, iron[-1], "u")
    for curve, words in ((steel, "breaks"), (iron, "snaps")):
        scene.line(curve, width=2.4)
        x, y = curve[-1]
        for d in (-5, 5):
            scene.line([(x - 5, y - d), (x + 5, y + d)], width=2)
        scene.label(words, (x, y), "e", gap=10)
    scene.label("elastic, slope E", (54, 200), "e", gap=8)
    scene.label("yields", (105, 135), "n")
    scene.label("hardens", rise[3], "nw")
    scene.label("necks", (372, 78), "ne")
    x, y = rise[5]
    foot = x - (base - y) * 32 / 115, base  # parallel to the elastic line
    marks.arrow(scene, (x, y), foot, "accent", 1.5)
    scene.label("unloaded", ((x + foot[0]) / 2, (y + base) / 2), "e", "accent", gap=8)
    marks.dimension(scene, (40, base + 12), (foot[0], base + 12), "permanent strain", "s", "accent")
    scene.text("Sketches, not to scale", (705, 290), "end", "muted", size=11)
    return scene


def two_storeys() -> Scene:
    scene = Scene(WIDTH, 250, "A column through two storeys, loaded by a roof and by a floor.")
    x = 330
    for top, foot, half, name in ((48, 135, 7, "upper"), (135, 236, 12, "lower")):
        scene.polygon(marks.corners((x - half, top, x + half, foot)))
        marks.dimension(scene, (x + 140, top), (x + 140, foot), sub("L", name), "e", "ink")
        scene.text(f"area {sub('A', name)}", (x + 22, foot - 50), "start")
    scene.line([(x - 45, 135), (x + 45, 135)], width=4)
    marks.ground(scene, (x - 70, 236), (x + 70, 236))
    marks.arrow(scene, (x, 8), (x, 48), "load", 2.5)
    scene.text(sub("P", "roof"), (x - 12, 22), "end", "load", size=14)
    for side in (-32, 32):
        marks.arrow(scene, (x + side, 100), (x + side, 133), "load")
    scene.text(f"{sub('P', 'floor')} in all", (x - 44, 114), "end", "load", size=14)
    return scene
