"""Lesson 04b: the small element, the shapes that loads make, and the standard cases."""

from collections.abc import Sequence

import beamkit as bk
from beamkit.drawing import marks
from beamkit.drawing.beam import beam_scene
from beamkit.drawing.beam_diagrams import KINDS, shade, trace
from beamkit.drawing.beam_loaded import Notes, draw_loaded_beam
from beamkit.drawing.scene import WIDTH, Frame, Scene
from beamkit.mechanics.loads import Load

_SIMPLE = bk.Pin(0), bk.Roller(1)
_GUTTER = 34  # for the letters V and M
_ROW = 76


def question() -> Scene:
    loads = [bk.DistributedLoad(4, end=4), bk.PointLoad(10, at=6), bk.PointLoad(6, at=10)]
    beam = bk.Beam(10, [bk.Pin(0), bk.Roller(8)], loads)
    return beam_scene(beam, values=False, reactions=False, dimensions=False)


def element() -> Scene:
    scene = Scene(WIDTH, 215, "A short slice of beam, with its load and the forces on its faces.")
    left, right, top, bottom, y = 305, 415, 62, 152, 107
    scene.polygon(marks.corners((left, top, right, bottom)))
    scene.line([(left, 28), (right, 28)], "load", 1.3)
    for x in range(left, right + 1, 22):
        marks.arrow(scene, (x, 28), (x, top - 1), "load", 1.3)
    scene.text("w", (360, 15), colour="load", size=14, bold=True)
    for x, out, V, M in ((left, -1, "V", "M"), (right, 1, "V + dV", "M + dM")):
        align = "start" if out > 0 else "end"
        marks.arrow(scene, (x + 16 * out, y - 36 * out), (x + 16 * out, y + 36 * out), "shear", 2.4)
        marks.curved_arrow(
            scene, (x, y), 62, *((-42, 42) if out > 0 else (222, 138)), "moment", 2.4
        )
        scene.text(V, (x + 11 * out, bottom + 12), align, "shear", size=14, bold=True)
        scene.text(M, (x + 72 * out, y), align, "moment", size=14, bold=True)
    scene.dot((right, y), 3.5)
    scene.text("O", (right - 13, y), bold=True)
    marks.dimension(scene, (left, 188), (right, 188), "dx", "s")
    return scene


def _gallery(description: str, cases: Sequence[tuple[bk.Beam, Sequence[str], str, str]]) -> Scene:
    """Beams side by side, each with its loads' labels and a caption for V and for M.

    All share one scale, so that diagrams can be compared and added by eye.
    """
    scene, width = Scene(WIDTH, 0, description), (WIDTH - _GUTTER) / len(cases)
    level = 96  # of every beam's centre line
    scene.height = level + 40 + 2 * (_ROW + 24)
    for column, (beam, labels, *captions) in enumerate(cases):
        left, right = _GUTTER + width * column + 30, _GUTTER + width * (column + 1) - 30
        notes = Notes("none", dimensions=False, load_labels=dict(enumerate(labels)))
        drop = draw_loaded_beam(Scene(WIDTH, 0), beam, 0, notes).axis.y
        draw_loaded_beam(scene, beam, level - drop, notes, left=left, right=right)
        for row, (name, caption) in enumerate(zip(("shear", "moment"), captions, strict=True)):
            top, diagram, kind = level + 44 + row * (_ROW + 24), getattr(beam, name), KINDS[name]
            every = [getattr(case[0], name) for case in cases]
            values = min(0, *(d.min.value for d in every)), max(0, *(d.max.value for d in every))
            frame = Frame((left, top, right, top + _ROW - 8), (0, 1), values)
            shade(scene, frame, diagram, 0, 1, kind.colour, 0.16)
            scene.line(frame.path([(0, 0), (1, 0)]), "muted", 1)
            points = [(0, 0), *trace(diagram, 0, 1, 4 * frame.x_scale), (1, 0)]
            scene.line(frame.path(points), kind.colour, 2)
            scene.text(caption, ((left + right) / 2, top + _ROW + 5), colour=kind.colour)
            if not column:
                scene.text(kind.symbol, (14, frame.y(0)), colour=kind.colour, size=15, bold=True)
    return scene


def _span(*loads: Load) -> bk.Beam:
    return bk.Beam(1, _SIMPLE, loads)


def _cantilever(load: Load) -> bk.Beam:
    return bk.Beam(1, [bk.Fixed(0)], [load])


def shapes() -> Scene:
    return _gallery(
        "The shapes of V and M under a point load, a uniform load and a triangular load.",
        [
            (
                _span(bk.PointLoad(1, at=0.4)),
                ["point"],
                "level, with a jump",
                "straight, with a kink",
            ),
            (_span(bk.DistributedLoad(1.6)), ["uniform"], "straight, sloping", "parabola"),
            (_span(bk.DistributedLoad(0, w_end=3)), ["triangular"], "parabola", "cubic"),
        ],
    )


def cantilevers() -> Scene:
    return _gallery(
        "Three standard cantilevers, with the shear and moment at the wall.",
        [
            (_cantilever(bk.PointLoad(1, at=1)), ["P"], "P", "−PL"),
            (_cantilever(bk.DistributedLoad(1.5)), ["w"], "wL at the wall", "−wL²/2"),
            (_cantilever(bk.DistributedLoad(3, w_end=0)), ["w"], "wL/2 at the wall", "−wL²/6"),
        ],
    )


def superposition() -> Scene:
    P, w = bk.PointLoad(1, at=0.5), bk.DistributedLoad(2)
    scene = _gallery(
        "The diagrams for a central load and for a uniform load add to give those for both.",
        [
            (_span(P), ["P"], "±P/2", "PL/4"),
            (_span(w), ["w"], "±wL/2", "wL²/8"),
            (_span(P, w), ["P", "w"], "±(P/2 + wL/2)", "PL/4 + wL²/8"),
        ],
    )
    for column, sign in enumerate("+=", 1):
        for y in (174, 284):
            scene.text(sign, (_GUTTER + column * (WIDTH - _GUTTER) / 3, y), size=20, bold=True)
    return scene
