"""The footbridge of lesson 09, seen from the side and from the end."""

from beamkit.drawing import marks
from beamkit.drawing.primitives import Box
from beamkit.drawing.scene import WIDTH, Scene

_DECK, _SOFFIT, _GROUND = 84, 106, 216


def footbridge_scene(span: str, width: str, height: str) -> Scene:
    """The bridge with these three labels on its dimensions. It is not to scale."""
    scene = Scene(
        WIDTH,
        282,
        f"A footbridge between two buildings: span {span}, deck width {width}, post height "
        f"{height}. The deck lies on two beams, and each beam on a post at each end.",
    )
    _side(scene, span, height)
    _end(scene, width)
    return scene


def _post(scene: Scene, x: float) -> None:
    scene.polygon(marks.corners((x - 3, _SOFFIT + 3, x + 3, _GROUND - 3)))
    for y in (_SOFFIT + 4, _GROUND - 4):
        scene.dot((x, y), 3.5, fill="paper")


def _deck(scene: Scene, left: float, right: float) -> None:
    scene.polygon(marks.corners((left, _DECK - 5, right, _DECK)), "accent", "accent")


def _side(scene: Scene, span: str, height: str) -> None:
    left, right = 62, 432
    walls: list[Box] = [(8, 14, left - 12, _GROUND), (right + 12, 14, right + 54, _GROUND)]
    for wall in walls:
        marks.hatch(scene, marks.corners(wall), colour="faint", spacing=10)
        scene.line([*marks.corners(wall), wall[:2]], "muted", 1)
    marks.ground(scene, (4, _GROUND), (right + 58, _GROUND))
    scene.line([(left - 12, 46), (right + 12, 46)], "muted", 2)
    for x in range(left, right + 1, 37):
        scene.line([(x, 46), (x, _DECK)], "muted", 1)
    _deck(scene, left - 12, right + 12)
    scene.polygon(marks.corners((left - 8, _DECK, right + 8, _SOFFIT)))
    for x in (left, right):
        _post(scene, x)
    middle = (left + right) / 2
    scene.text("beam", (middle, (_DECK + _SOFFIT) / 2))
    scene.text("post", (right - 9, 162), "end")
    marks.dimension(scene, (left + 26, _SOFFIT + 4), (left + 26, _GROUND - 4), height, "e")
    marks.dimension(scene, (left, 248), (right, 248), span)
    scene.text("From the side (not to scale)", (middle, 270), size=13, bold=True)


def _end(scene: Scene, width: str) -> None:
    left, right = 545, 695
    marks.ground(scene, (left - 20, _GROUND), (right + 20, _GROUND))
    _deck(scene, left, right)
    for x in (left, right):
        scene.line([(x, 46), (x, _DECK)], "muted", 2)
    for x in range(left + 15, right, 20):
        marks.arrow(scene, (x, 50), (x, _DECK - 7), "load", 1.3)
    for x in (left + 12, right - 12):
        for y in (_DECK + 1, _SOFFIT - 1):
            scene.line([(x - 8, y), (x + 8, y)], width=2.5)
        scene.line([(x, _DECK), (x, _SOFFIT)], width=2)
        _post(scene, x)
    middle = (left + right) / 2
    scene.text("people", (middle, 38), colour="load")
    scene.text("deck", (middle, _DECK + 11), colour="accent")
    marks.dimension(scene, (left, 248), (right, 248), width)
    scene.text("From the end", (middle, 270), size=13, bold=True)
