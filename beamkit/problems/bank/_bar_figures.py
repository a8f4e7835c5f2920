"""Figures for the kinds of lesson 05a that a single bar's own picture cannot state."""

from beamkit.drawing import marks
from beamkit.drawing.primitives import DOTTED
from beamkit.drawing.scene import Frame, Scene
from beamkit.problems.givens import Given


def tensile_record(stretch: Given, force: Given, plateau: Given) -> Scene:
    """Force against extension: a straight line through one reading, and then yield."""
    reading, flow = f"{force} at {stretch}", f"yields at {plateau}"
    scene = Scene(560, 245, f"A tensile test: a straight line through {reading}. It {flow}.")
    knee = stretch * plateau / force
    frame = Frame((60, 30, 540, 215), (0, 2.2 * knee), (0, 1.25 * plateau))
    for end, title, side in (((540, 215), "Extension", "sw"), ((60, 20), "Force", "w")):
        marks.arrow(scene, frame.at(0, 0), end, "muted", 1)
        scene.label(title, end, side, gap=8)
    scene.line(frame.path([(0, 0), (knee, plateau), (2.2 * knee, plateau)]), width=2.2)
    scene.line(frame.path([(0, force), (stretch, force), (stretch, 0)]), "accent", 1.2, DOTTED)
    scene.dot(frame.at(stretch, force), 4.5, "accent")
    scene.label(reading, frame.at(stretch, force), "se e", "accent", gap=8)
    scene.label(flow, frame.at(1.6 * knee, plateau), "n")
    return scene


def two_decks(rods: list[str], loads: list[Given]) -> Scene:
    """Two rods, one below the other, with a load at the foot of each."""
    told = f"Rod AB, {rods[0]}, hangs from a roof, with {loads[0]} at B."
    scene = Scene(460, 290, f"{told} Rod BC, {rods[1]}, hangs below it, with {loads[1]} at C.")
    x = 170
    marks.ground(scene, (x + 60, 14), (x - 60, 14))
    scene.text("A", (x - 20, 28), bold=True)
    for top, half, joint, rod, load in zip((14, 124), (6, 4), "BC", rods, loads, strict=True):
        foot = top + 110
        scene.polygon(marks.corners((x - half, top, x + half, foot)))
        scene.text(rod, (x + 18, top + 66), "start")
        scene.text(joint, (x - 20, foot - 14), bold=True)
        for side in (-44, 44):
            marks.arrow(scene, (x + side, foot), (x + side, foot + 36), "load")
        scene.line([(x - 50, foot), (x + 50, foot)], width=5)
        scene.text(f"{load} in all", (x - 56, foot + 22), "end", "load")
    return scene
