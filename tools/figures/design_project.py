"""Lesson 09: the footbridge, and the share of its deck that one beam carries."""

from beamkit.drawing import marks
from beamkit.drawing.primitives import DASHED
from beamkit.drawing.scene import WIDTH, Scene
from beamkit.problems.bank._footbridge_scene import footbridge_scene


def bridge() -> Scene:
    return footbridge_scene("L = 10 m", "B = 2 m", "H = 4 m")


def share() -> Scene:
    scene = Scene(WIDTH, 180, "The deck from above. Each beam carries the half nearer to it.")
    left, top, right, bottom = 90, 14, 620, 134
    middle = (top + bottom) / 2
    scene.fill(marks.corners((left, middle, right, bottom)), colour="load", opacity=0.15)
    scene.line([*marks.corners((left, top, right, bottom)), (left, top)], "muted", 1)
    scene.line([(left, middle), (right, middle)], "muted", 1, DASHED)
    for y in (top + 10, bottom - 10):
        scene.line([(left, y), (right, y)], width=4)
        for x in (left, right):
            scene.dot((x, y), 6, fill="paper")
    centre = (left + right) / 2
    scene.text("the other beam", (centre, top + 24), colour="muted")
    scene.text("everything on this strip goes to this beam", (centre, middle + 25), colour="load")
    scene.text("post", (right + 12, top + 10), "start")
    marks.dimension(scene, (left - 26, top), (left - 26, bottom), "B", "w", "ink")
    marks.dimension(scene, (right + 26, middle), (right + 26, bottom), "B/2", "e", "ink")
    marks.dimension(scene, (left, 164), (right, 164), "L", colour="ink")
    return scene
