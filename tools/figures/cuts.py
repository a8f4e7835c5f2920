"""Lesson 04a: supports, what a cut exposes, and the signs, which the start page shows too."""

import beamkit as bk
from beamkit.drawing import marks
from beamkit.drawing.beam import beam_scene
from beamkit.drawing.beam_diagrams import draw_diagram
from beamkit.drawing.beam_loaded import Notes, draw_loaded_beam
from beamkit.drawing.beam_symbols import draw_support
from beamkit.drawing.primitives import Point
from beamkit.drawing.scene import WIDTH, Scene

_OVERHANG = bk.Beam(
    5, [bk.Pin(1), bk.Roller(5)], [bk.PointLoad(2, at=0), bk.DistributedLoad(3, start=1)]
)


def lifting() -> Scene:
    scene = Scene(WIDTH, 190, "A concrete beam hung from its ends, and from points further in.")
    for left, inset, caption in ((30, 4, "Slings at the ends"), (390, 60, "Slings further in")):
        right, middle = left + 300, left + 150
        scene.line([(middle, 4), (middle, 34)], width=2)
        scene.polygon(marks.corners((left, 34, right, 40)), "muted", "muted")
        scene.polygon(marks.corners((left, 96, right, 116)))
        for x in (left + inset, right - inset):
            scene.line([(x, 40), (x, 118)], "reaction", 2.5)
        for x in range(left + 15, right, 30):
            marks.arrow(scene, (x, 120), (x, 142), "load", 1.3)
        scene.text("its own weight", (middle, 153), colour="load")
        scene.text(caption, (middle, 177), size=13, bold=True)
    return scene


def supports() -> Scene:
    scene = Scene(WIDTH, 215, "A roller, a pin and a fixed support, and the reactions of each.")
    kinds = [
        (bk.Roller(0), "Roller", "stops up and down"),
        (bk.Pin(0), "Pin", "also stops sliding"),
        (bk.Fixed(0), "Fixed", "also stops turning"),
    ]
    for count, (support, name, stops) in enumerate(kinds, 1):
        x = 235 * count - 150
        scene.text(name, (x + 45, 12), size=13, bold=True)
        scene.text(stops, (x + 45, 30), colour="muted")
        draw_support(scene, support, (x, 70), -1)
        for y in (70, 160):
            scene.polygon(marks.corners((x, y - 5, x + 115, y + 5)))
        marks.arrow(scene, (x, 205), (x, 167), "reaction")
        scene.text("R", (x + 13, 192), colour="reaction", bold=True)
        if count > 1:
            marks.arrow(scene, (x - 46, 160), (x - 3, 160), "reaction")
            scene.text("H", (x - 56, 160), colour="reaction", bold=True)
        if count > 2:
            marks.curved_arrow(scene, (x, 160), 26, 25, 155, "reaction")
            scene.text("M", (x, 122), colour="reaction", bold=True)
    return scene


def _face(scene: Scene, at: Point, out: int) -> None:
    """Positive N, V and M on a cut face that looks right (`out` = 1) or left (-1)."""
    x, y = at
    scene.line([(x, y - 16), (x, y + 16)], "accent", 3)
    marks.arrow(scene, (x + 12 * out, y - 26 * out), (x + 12 * out, y + 26 * out), "shear", 2.4)
    marks.curved_arrow(scene, at, 42, *((-48, 48) if out > 0 else (228, 132)), "moment", 2.4)
    marks.arrow(scene, (x + 50 * out, y), (x + 84 * out, y), "axial", 2.4)
    scene.text("V", (x + 12 * out, y + 38), colour="shear", size=14, bold=True)
    scene.text("M", (x + 42 * out, y - 38), colour="moment", size=14, bold=True)
    scene.text("N", (x + 70 * out, y - 15), colour="axial", size=14, bold=True)


def faces() -> Scene:
    scene = Scene(WIDTH, 165, "The two parts of a cut beam, with N, V and M on each cut face.")
    y = 78
    for end, cut, out in ((40, 250, 1), (680, 470, -1)):
        scene.polygon(marks.corners((end, y - 16, cut, y + 16)))
        _face(scene, (cut, y), out)
        marks.arrow(scene, (end, y + 58), (end, y + 18), "reaction", 2.2)
        scene.text("reaction", (end + 8 * out, y + 46), "start" if out > 0 else "end", "reaction")
        name = "Left part" if out > 0 else "Right part"
        scene.text(name, ((end + cut) / 2, 152), size=13, bold=True)
    marks.arrow(scene, (570, 8), (570, y - 18), "load", 2.4)
    scene.text("load", (579, 24), "start", "load")
    return scene


def _bent(scene: Scene, x: float, y: float, way: int) -> None:
    """A short length of beam that sags (`way` = 1) or hogs (-1), with the moments that bend it."""
    centre, angle = (x, y - 120 * way), -90 * way
    inner, outer = (marks.arc(centre, r, angle - 22, angle + 22) for r in (106, 134))
    scene.polygon([*inner, *reversed(outer)])
    scene.line(inner, "compression", 3)
    scene.line(outer, "tension", 3)
    scene.text("squeezed", (x, y - 36 * way), colour="compression", size=11.5)
    scene.text("stretched", (x, y + 27 * way), colour="tension", size=11.5)
    for out, middle in ((1, 0), (-1, 180)):
        sweep = 55 * way * out
        end = x + 42 * out, y - 8 * way
        marks.curved_arrow(scene, end, 26, middle - sweep, middle + sweep, "moment", 2.4)


def signs() -> Scene:
    scene = Scene(WIDTH, 275, "Positive and negative axial force, shear force and bending moment.")
    titles = ("Axial force N", "axial"), ("Shear force V", "shear"), ("Bending moment M", "moment")
    columns = 185, 395, 605
    for x, (title, colour) in zip(columns, titles, strict=True):
        scene.text(title, (x, 12), colour=colour, size=13, bold=True)
    scene.line([(4, 150), (WIDTH - 4, 150)], "faint", 1)
    rows = [
        (1, 80, "Positive", ("tension", "clockwise", "sagging: a smile")),
        (-1, 198, "Negative", ("compression", "anticlockwise", "hogging: a frown")),
    ]
    for way, y, name, captions in rows:
        scene.text(name, (4, y), "start", size=13, bold=True)
        for x, caption in zip(columns, captions, strict=True):
            scene.text(caption, (x, y + 54))
        pulled, sheared, bent = columns
        for x in (pulled, sheared):
            scene.polygon(marks.corners((x - 36, y - 15, x + 36, y + 15)))
        for out in (-1, 1):
            ends = [(pulled + 40 * out, y), (pulled + 76 * out, y)]
            marks.arrow(scene, *ends[::way], "axial", 2.4)
            x, down = sheared + 46 * out, 24 * way * out
            marks.arrow(scene, (x, y - down), (x, y + down), "shear", 2.4)
        _bent(scene, bent, y, way)
    return scene


def two_sides() -> Scene:
    scene = Scene(WIDTH, 0, "One moment diagram, drawn with sagging upward and with it downward.")
    notes = Notes(reactions="none", dimensions=False)
    axis, _, top = draw_loaded_beam(scene, _OVERHANG, 2, notes)
    for flipped in (False, True):
        box = axis.left, top, axis.right, top + 105
        draw_diagram(scene, _OVERHANG, "moment", box, flipped=flipped)
        top += 110
    scene.height = top
    return scene


def _cut(
    beam: bk.Beam, x: float, side: str, loads: list[str], spans: dict[tuple[float, float], str]
) -> Scene:
    """A beam in symbols, above one part of it with V and M drawn positive."""
    return beam_scene(
        beam,
        diagrams=[],
        reactions="symbols",
        values=False,
        cut=x,
        side=side,
        load_labels=loads,
        dimension_labels=spans,
    )


def cantilever() -> Scene:
    beam = bk.Beam(5, [bk.Fixed(0)], [bk.PointLoad(10, at=5)])
    return _cut(beam, 2, "right", ["P"], {(0, 5): "L", (0, 2): "x", (2, 5): "L − x"})


def simple_span() -> Scene:
    beam = bk.Beam(5, [bk.Pin(0), bk.Roller(5)], [bk.DistributedLoad(3)])
    return _cut(beam, 2, "left", ["w"], {(0, 5): "L", (0, 2): "x"})


def overhang() -> Scene:
    spans = {(0, 1): "a", (1, 5): "b", (0, 2.6): "x"}
    return _cut(_OVERHANG, 2.6, "left", ["P", "w"], spans)
