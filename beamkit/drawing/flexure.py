"""A bent section beside its strain, its stress, and the couple that the stress adds up to."""

from beamkit.drawing import marks
from beamkit.drawing.depth import (
    Depth,
    bending,
    draw_block,
    draw_scale,
    label_faces,
    question_scene,
    sense,
)
from beamkit.drawing.scene import WIDTH, Frame, Scene
from beamkit.formatting import number
from beamkit.mechanics.flexure import Flexure, extreme_fibres
from beamkit.units import DEGREE

_STRAIN, _STRESS, _COUPLE = 320, 468, 622  # where each graph's axis stands


def flexure_scene(flexure: Flexure, results: bool = True) -> Scene:
    """With `results=False`, only the dimensioned section and its moment."""
    moment = flexure._system.moment.show(flexure.moment, 4)
    givens = f"M = {moment}" + (f", {bending(flexure.moment)}" if flexure.moment else "")
    if not results:
        return question_scene(flexure.section, givens)
    scene = Scene(WIDTH, 316, describe(flexure))
    depth = Depth.fitting(flexure.section, (78, 74, 228, 274), tilted=True)
    if flexure.E is not None and flexure.moment:
        givens += f", to a radius of {flexure._system.span.show(abs(flexure.radius), 4)}"
    scene.text(givens, (WIDTH / 2, 13), size=13)
    draw_flexure(scene, flexure, depth)
    if not depth.slope:
        x = depth.frame.box[0] - 16
        for level in (depth.high, depth.low):
            text = flexure._length.show(abs(level), 4)
            marks.dimension(scene, (x, depth.y(0)), (x, depth.y(level)), text, "w")
    return scene


def describe(flexure: Flexure) -> str:
    system = flexure._system
    if not flexure.moment:
        return "A section with no moment, and so no bending stress."
    tilted = f" The neutral axis is tilted at {DEGREE.show(flexure.neutral_angle, 4)}."
    return (
        f"A section under a {bending(flexure.moment)} moment of "
        f"{system.moment.show(abs(flexure.moment), 4)}. "
        f"The stress is {system.stress.show(flexure.top, 4)} at the top and "
        f"{system.stress.show(flexure.bottom, 4)} at the bottom. "
        f"C = T = {system.force.show(flexure.resultant, 4)}, "
        f"{flexure._length.show(flexure.lever_arm, 4)} apart.{tilted * bool(flexure.section.Ixy)}"
    )


def peak(flexure: Flexure) -> float:
    return max(flexure.max_tension, -flexure.max_compression)


def draw_flexure(scene: Scene, flexure: Flexure, depth: Depth, limit: float = 0.0) -> Frame:
    """The four panels. With a `limit` the stress has that fixed scale. Returns its frame."""
    top, bottom, unit = flexure.top, flexure.bottom, flexure._system.stress
    scale = limit or peak(flexure) or 1.0
    strength = 0.1 + 0.3 * peak(flexure) / scale if flexure.moment else 0.0
    halves = (0, depth.high, sense(top), strength), (depth.low, 0, sense(bottom), strength)
    depth.draw(scene, halves)
    depth.guides(scene, _STRESS + 78)
    depth.neutral_axis(scene, _STRESS + 78)
    depth.title(scene, "Section", (depth.frame.box[0] + depth.frame.box[2]) / 2)
    if depth.slope:
        _mark_tilt(scene, flexure, depth)
    corners = (depth.low, bottom), (depth.high, top)

    strain = depth.graph(scene, _STRAIN - 46, _STRAIN + 46, (-scale, scale))
    depth.title(scene, "Strain ε", _STRAIN)
    draw_block(scene, strain, corners, arrows=False)
    label_faces(scene, strain, (top, bottom), [_strain(flexure, s) for s in (top, bottom)])

    stress = depth.graph(scene, _STRESS - 78, _STRESS + 78, (-scale, scale))
    depth.title(scene, "Stress σ", _STRESS)
    draw_block(scene, stress, corners)
    label_faces(scene, stress, (top, bottom), [unit.show(s, 4) for s in (top, bottom)])
    for value, y in ((top, depth.top + 9), (bottom, depth.bottom - 9)) if flexure.moment else ():
        at = _STRESS + (-5 if value > 0 else 5), y
        scene.text(sense(value), at, "end" if value > 0 else "start", sense(value), size=11)
    if limit:
        draw_scale(scene, stress, depth.bottom + 26, unit.symbol)

    _draw_couple(scene, flexure, depth, 12 + 44 * peak(flexure) / scale)
    return stress


def _strain(flexure: Flexure, stress: float) -> str:
    if flexure.E is None and stress:
        return "lengthens" if stress > 0 else "shortens"
    return strain_text(stress / (flexure.E or 1))


def strain_text(strain: float) -> str:
    """In millionths where it can be, so that two strains can be compared at a glance."""
    return f"{number(strain * 1e6, 4)}×10⁻⁶" if 1e-6 <= abs(strain) < 0.1 else number(strain, 4)


def _mark_tilt(scene: Scene, flexure: Flexure, depth: Depth) -> None:
    for point, stress in zip(
        extreme_fibres(depth.section), (flexure.top, flexure.bottom), strict=True
    ):
        scene.dot(depth.at(*point), 3.5, sense(stress) if stress else "ink")
    lines = (
        f"N.A. tilts {DEGREE.show(flexure.neutral_angle, 3)}: the graphs",
        "go by height above it",
    )
    for row, text in enumerate(lines, depth.stretched):
        at = (depth.frame.box[0] + depth.frame.box[2]) / 2, depth.bottom + 16 + 13 * row
        scene.text(text, at, colour="muted", size=11)


def _draw_couple(scene: Scene, flexure: Flexure, depth: Depth, length: float) -> None:
    depth.title(scene, "Resultants", _COUPLE)
    if not flexure.moment:
        scene.text("C = T = 0", (_COUPLE, depth.y(0)))
        return
    force = flexure._system.force.show(flexure.resultant, 4)
    rows = [depth.y(y - depth.slope * x) for x, y in flexure._centres]
    for y, stress, shift in zip(rows, (flexure.top, flexure.bottom), (-15, 15), strict=True):
        tip = _COUPLE + (length if stress > 0 else -length), y
        marks.arrow(scene, (_COUPLE, y), tip, sense(stress), 2.5)
        text = f"{'T' if stress > 0 else 'C'} = {force}"
        scene.text(text, (_COUPLE, y + shift), colour=sense(stress), bold=True)
    arm = flexure._length.show(flexure.lever_arm, 4)
    marks.dimension(scene, (_COUPLE, rows[0]), (_COUPLE, rows[1]), arm, "e")
    scene.text("lever arm", (_COUPLE - 6, sum(rows) / 2), "end", "muted", size=11)
