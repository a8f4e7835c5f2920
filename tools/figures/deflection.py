"""Lesson 08: curvature, what supports prevent, the standard cases, and superposition."""

import beamkit as bk
from beamkit.drawing import marks
from beamkit.drawing.beam_diagrams import trace
from beamkit.drawing.beam_scales import Axis
from beamkit.drawing.beam_symbols import draw_support, outward
from beamkit.drawing.primitives import DASHED, Point, sub
from beamkit.drawing.scene import WIDTH, Scene

_SPAN, _WALL = [bk.Pin(0), bk.Roller(1)], [bk.Fixed(0)]
_UNIFORM = bk.DistributedLoad(1)
_R_B = sub("R", "B")


def _bent(scene: Scene, beam: bk.Beam, axis: Axis, gain: float, label: str = "") -> Axis:
    """A beam in its bent shape under its one load, `gain` pixels for each unit of deflection."""

    def on_beam(x: float, above: float = 0) -> Point:
        return axis.x(x), axis.y - gain * beam.deflection(x) - above

    for support in beam.supports:
        draw_support(scene, support, on_beam(support.at), outward(support.at, beam.length))
    scene.line([(axis.left, axis.y), (axis.right, axis.y)], "muted", 1, DASHED)
    curve = [on_beam(x) for x, _ in trace(beam.deflection, 0, beam.length, axis.scale)]
    scene.line(curve, "deflection", 5)
    for load in beam.loads:
        if isinstance(load, bk.PointLoad):
            way = 1 if load.force > 0 else -1
            tail, tip = on_beam(load.at, 40 * way), on_beam(load.at, 4 * way)
            marks.arrow(scene, tail, tip, "load" if way > 0 else "reaction")
            scene.label(label, tail, "e w", "load" if way > 0 else "reaction", bold=True)
        else:
            for step in range(11):
                x = axis.x(beam.length * step / 10)
                marks.arrow(scene, (x, axis.y - 26), (x, axis.y - 6), "load", 1.2)
            scene.line([(axis.left, axis.y - 26), (axis.right, axis.y - 26)], "load", 1.2)
            scene.text(label, (axis.x(beam.length / 2), axis.y - 36), colour="load", bold=True)
    return axis


def _beam(supports: list[bk.Pin | bk.Roller] | list[bk.Fixed], *loads: bk.PointLoad) -> bk.Beam:
    """A beam of unit length and stiffness, under these loads or else a uniform one."""
    return bk.Beam(1, supports, loads or [_UNIFORM], EI=1)


def _gain(beam: bk.Beam, pixels: float) -> float:
    return pixels / abs(float(beam.deflection.peak.value))


def _drop(scene: Scene, axis: Axis, x: float, pixels: float, text: str, side: str) -> None:
    at = axis.x(x) + 10 * (x == axis.length)
    marks.dimension(scene, (at, axis.y), (at, axis.y + pixels), text, side, "ink")


def shelves() -> Scene:
    scene = Scene(WIDTH, 150, "A short bookshelf that stays straight, and a long one that sags.")
    beam = _beam(_SPAN)
    for left, right, sag in ((40, 240, 1.5), (290, 690, 24)):
        axis, gain = Axis(1, 84, left, right), _gain(beam, sag)
        for x in range(left + 2, right - 14, 16):
            foot = axis.y - gain * beam.deflection((x + 7 - left) / (right - left)) - 3
            scene.polygon(marks.corners((x, foot - 46 - 5 * (x * 7 % 13 % 4), x + 14, foot)))
        shape = trace(beam.deflection, 0, 1, axis.scale)
        scene.line([(axis.x(x), axis.y - gain * v) for x, v in shape], "deflection", 6)
        for x in (left - 7, right):
            scene.polygon(marks.corners((x, 8, x + 7, 120)), "muted", "muted")
        caption = "A shelf" if sag < 10 else "The same board, twice as long, just as full"
        scene.text(caption, ((left + right) / 2, 137), size=13, bold=True)
    return scene


def curvature() -> Scene:
    scene = Scene(WIDTH, 280, "A bent beam, its deflection and slope, and its radius of curvature.")
    centre, radius, datum = (300.0, -150.0), 380, 262
    scene.line(marks.arc(centre, radius, -112, -44), "deflection", 5)
    marks.arrow(scene, (90, datum), (670, datum), "muted", 1)
    scene.text("x", (682, datum))
    scene.text("where the beam was", (96, datum + 10), "start", "muted", size=11)
    a, b = (marks.arc(centre, radius, angle, angle + 1)[0] for angle in (-68, -58))
    scene.line(marks.arc(centre, radius, -68, -58), "ink", 5)
    for start, angle in ((a, -68), (b, -58)):
        scene.line([start, marks.arc(centre, 225, angle, angle + 1)[0]], "muted", 1, DASHED)
    scene.text("These two radii meet at the", (392, 14), colour="muted")
    scene.text("centre of curvature", (392, 29), colour="muted")
    scene.line(marks.arc(centre, 275, -68, -58), "accent", 1.5)
    scene.text("dθ", marks.arc(centre, 260, -63, -62)[0], colour="accent", bold=True)
    scene.text("ρ", (404, 146), size=14)
    scene.text("ds", marks.arc(centre, 362, -63, -62)[0], bold=True)
    marks.dimension(scene, (a[0], datum), (a[0], a[1] + 4), "v", "w", "ink")
    scene.line([a, (a[0] + 190, a[1])], "muted", 1, DASHED)
    scene.line([a, marks.arc(a, 200, 22, 23)[0]], "accent", 1.2)
    scene.line(marks.arc(a, 165, 0, 22), "accent", 1.5)
    scene.text("θ, the slope", (a[0] + 170, a[1] - 30), "start", "accent", bold=True)
    return scene


def conditions() -> Scene:
    scene = Scene(WIDTH, 175, "A wall prevents deflection and slope; a pin only deflection.")
    for left, beam, notes in (
        (70, _beam(_WALL), ("v = 0 and θ = 0", "both are free")),
        (420, _beam(_SPAN), ("v = 0, θ is free", "v = 0, θ is free")),
    ):
        axis = _bent(scene, beam, Axis(1, 66, left, left + 230), _gain(beam, 34))
        for x, note in zip((axis.left, axis.right), notes, strict=True):
            scene.text(note, (x, 124))
        title = "A wall holds it level" if left < 100 else "Pins and rollers let it turn"
        scene.text(title, (axis.x(0.5), 158), size=13, bold=True)
    return scene


def standard_cases() -> Scene:
    scene = Scene(WIDTH, 290, "Cantilevers and simple spans under point and uniform loads.")
    cases = [
        ("1", _beam(_WALL, bk.PointLoad(1, at=1)), "P", "δ = PL³ / 3EI"),
        ("2", _beam(_WALL), "w", "δ = wL⁴ / 8EI"),
        ("3", _beam(_SPAN, bk.PointLoad(1, at=0.5)), "P", "δ = PL³ / 48EI"),
        ("4", _beam(_SPAN), "w", "δ = 5wL⁴ / 384EI"),
    ]
    for index, (number, beam, label, formula) in enumerate(cases):
        left, y = 60 + 360 * (index % 2), 52 + 145 * (index // 2)
        axis = _bent(scene, beam, Axis(1, y, left, left + 240), _gain(beam, 30), label)
        if index != 2:  # there the load's arrow already spans the gap
            _drop(scene, axis, beam.deflection.peak.at, 30, "δ", "e")
        scene.text(f"Case {number}:  {formula}", (axis.x(0.5), y + 62), size=13, bold=True)
    return scene


def part_way() -> Scene:
    scene = Scene(WIDTH, 190, "A cantilever bends as far as its load, and is straight beyond it.")
    beam = _beam(_WALL, bk.PointLoad(1, at=0.55))
    gain = _gain(beam, 76)
    axis = _bent(scene, beam, Axis(1, 40, 70, 530), gain, "P")
    under = -gain * beam.deflection(0.55)
    level = [(axis.x(0.55), axis.y + under), (axis.right + 14, axis.y + under)]
    scene.line(level, "muted", 1, DASHED)
    x = axis.right + 10
    _drop(scene, axis, 1, under, "deflection at the load", "e")
    marks.dimension(scene, (x, axis.y + under), (x, axis.y + 76), "slope × (L − a)", "e", "ink")
    marks.dimension(scene, (axis.left, 160), (axis.x(0.55), 160), "a: bends")
    marks.dimension(scene, (axis.x(0.55), 160), (axis.right, 160), "L − a: stays straight")
    return scene


def _released(description: str, held: bk.Beam, at: float) -> Scene:
    """A beam as the sum of two that lack its support B, which is its second."""
    scene = Scene(WIDTH, 165, description)
    loaded = held.replace(supports=[held.supports[0], *held.supports[2:]])
    pushed = loaded.replace(loads=[bk.PointLoad(-held.reactions[1].force, at=at)])
    gain = _gain(loaded, 30)
    for left, beam, label, caption in (
        (30, held, "w", "The real beam"),
        (275, loaded, "w", "Take B away: it drops"),
        (515, pushed, _R_B, "Push it back up"),
    ):
        axis = _bent(scene, beam, Axis(1, 62, left, left + 170), gain, label)
        scene.text(caption, (axis.x(0.5), 148), size=13, bold=True)
        if beam is held:
            for letter, support in zip("ABC", held.supports, strict=False):
                scene.text(letter, (axis.x(support.at), 112))
        else:
            scene.text("=" if beam is loaded else "+", (left - 35, 62), size=20, bold=True)
    return scene


def propped() -> Scene:
    beam = bk.Beam(1, [bk.Fixed(0), bk.Roller(1)], [_UNIFORM], EI=1)
    return _released("A propped cantilever as a loaded cantilever plus the prop's force.", beam, 1)


def two_spans() -> Scene:
    beam = bk.Beam(1, [bk.Pin(0), bk.Roller(0.5), bk.Roller(1)], [_UNIFORM], EI=1)
    return _released("Two spans as one long span plus the middle support's force.", beam, 0.5)
