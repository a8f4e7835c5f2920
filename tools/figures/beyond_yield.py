"""Lesson 05c: the idealised steel, the elastic core, the equal-area axis and the plastic hinge."""

import beamkit as bk
from beamkit.drawing import marks
from beamkit.drawing.beam_symbols import draw_support
from beamkit.drawing.depth import Depth, draw_block, sense
from beamkit.drawing.primitives import CENTRE_LINE, DASHED, sub
from beamkit.drawing.scene import WIDTH, Frame, Scene
from tools.figures.flexure import TEE

_YIELD = sub("σ", "y")


def hinge() -> Scene:
    scene = Scene(WIDTH, 165, "A beam curves gently under a load, and kinks under a larger one.")
    along = [i / 20 for i in range(-20, 21)]
    cases = (
        (180, [12 * (1 - 1.5 * s**2 + 0.5 * abs(s) ** 3) for s in along], "It springs back"),
        (540, [48 * (1 - max(abs(s), 0.03)) for s in along], "It stays bent"),
    )
    for middle, drops, caption in cases:
        points = [(middle + 145 * s, 62 + drop) for s, drop in zip(along, drops, strict=True)]
        draw_support(scene, bk.Pin(0), points[0])
        draw_support(scene, bk.Roller(0), points[-1])
        scene.polygon([*((x, y - 6) for x, y in points), *((x, y + 6) for x, y in points[::-1])])
        tip = points[20][1] - 8
        marks.arrow(scene, (middle, tip - 25 - max(drops)), (middle, tip), "load", 2.6)
        scene.text(caption, (middle, 150), size=13, bold=True)
    scene.text("it yields only near here", (540, 128), colour="accent")
    return scene


def material() -> Scene:
    scene = Scene(WIDTH, 215, "Stress rises in proportion to strain until yield, then stays level.")
    frame = Frame((130, 30, 590, 190), (-4, 4), (-1.2, 1.2))
    marks.arrow(scene, frame.at(-4.2, 0), frame.at(4.3, 0), "muted", 1)
    marks.arrow(scene, frame.at(0, -1.3), frame.at(0, 1.4), "muted", 1)
    scene.text("strain ε", frame.at(4.4, 0), "start")
    scene.text("stress σ", frame.at(0, 1.52))
    for way, name, sign in ((1, "tension", ""), (-1, "compression", "−")):
        scene.line(frame.path([(0, 0), (way, way), (4 * way, way)]), sense(way), 2.6)
        scene.line(frame.path([(0, way), (way, way), (way, 0)]), "muted", 0.8, DASHED)
        scene.text(sign + _YIELD, frame.at(-0.3 * way, way), size=13)
        scene.text(sign + sub("ε", "y"), frame.at(way, -0.18 * way), size=13)
        scene.text(f"yielding in {name}", frame.at(2.5 * way, 1.2 * way), colour=sense(way))
    scene.text("elastic: slope E", frame.at(-0.15, 0.45), "end", "muted")
    return scene


def core() -> Scene:
    scene = Scene(WIDTH, 225, "A partly yielded stress block is the full one less two triangles.")
    top, bottom, e = 32, 182, 0.5
    blocks = (
        (130, "Partly yielded", [(-1, 1), (-e, 1), (e, -1), (1, -1)]),
        (380, "Fully plastic", [(-1, 1), (0, 1), (0, -1), (1, -1)]),
        (610, "Two triangles", [(-1, 0), (-e, 0), (0, 1), (0, -1), (e, 0), (1, 0)]),
    )
    for x, title, corners in blocks:
        frame = Frame((x - 65, top, x + 65, bottom), (-1, 1), (-1, 1))
        draw_block(scene, frame, corners, arrows=False)
        scene.line([frame.at(-1.2, 0), frame.at(1.2, 0)], "ink", 1, CENTRE_LINE)
        scene.text(title, (x, 213), size=13, bold=True)
    for x in (130, 380):
        scene.text(f"−{_YIELD}", (x - 32, top - 12), colour="compression", size=13)
        scene.text(_YIELD, (x + 32, bottom + 11), colour="tension", size=13)
    middle, edge = (top + bottom) / 2, e * (bottom - top) / 2
    marks.dimension(scene, (36, top), (36, bottom), "h", "w", "ink")
    for x in (150, 630):
        marks.dimension(scene, (x, middle), (x, middle - edge), "e", "e", "ink")
    scene.line([(65, middle - edge), (146, middle - edge)], "muted", 0.8, DASHED)
    for x, sign in ((255, "="), (495, "−")):
        scene.text(sign, (x, middle), size=22)
    return scene


def two_axes() -> Scene:
    scene = Scene(WIDTH, 225, "A T with its neutral axis at the centroid, and halving the area.")
    plastic = bk.PlasticBending(TEE, 250)
    cases = (
        (20, plastic.at(plastic.yield_moment), "Elastic: through the centroid"),
        (390, plastic, "Fully plastic: equal areas"),
    )
    for left, state, title in cases:
        depth, axis = Depth.fitting(TEE, (left, 24, left + 120, 194)), state.neutral_axis
        depth.draw(
            scene, [(depth.low, axis, "tension", 0.3), (axis, depth.high, "compression", 0.3)]
        )
        draw_block(scene, depth.graph(scene, left + 185, left + 305, (-250, 250)), state.block)
        depth.neutral_axis(scene, left + 310, axis)
        scene.text(title, (left + 155, 213), size=13, bold=True)
    return scene
