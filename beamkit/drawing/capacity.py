"""A section's stress at its allowable sagging and hogging moments, between its two limits."""

from beamkit.drawing.depth import Depth, draw_block, question_scene, sense
from beamkit.drawing.primitives import DASHED
from beamkit.drawing.scene import WIDTH, Frame, Scene
from beamkit.formatting import number
from beamkit.mechanics.capacity import Capacity, Check
from beamkit.mechanics.flexure import Flexure

_CENTRES = {"sagging": 338, "hogging": 596}
_HALF = 100  # pixels from a graph's axis to its edge
_BAR = 135  # pixels in the longest bar
HEIGHT = 372


def capacity_scene(capacity: Capacity, results: bool = True) -> Scene:
    """With `results=False`, only the dimensioned section and its limits."""
    if not results:
        show = capacity._system.stress.show
        limits = f"{show(capacity.tension)} in tension, {show(capacity.compression)} in compression"
        return question_scene(capacity.section, f"Allowable: {limits}")
    scene = Scene(WIDTH, HEIGHT)
    draw_capacity(scene, capacity, max(capacity.tension, capacity.compression))
    return scene


def draw_capacity(scene: Scene, capacity: Capacity, stress: float) -> Frame:
    """The whole picture, with room for that stress. Returns the sagging graph."""
    depth = Depth.fitting(capacity.section, (22, 84, 172, 254), tilted=True)
    depth.draw(scene)
    depth.guides(scene, WIDTH - 20)
    depth.neutral_axis(scene, WIDTH - 20)
    scene.text("Section", (97, 14), bold=True)
    scene.text("Moment at which each", (97, 323), colour="muted", size=11)
    scene.text("limit is reached", (97, 338), colour="muted", size=11)
    governing = capacity.sagging_governs, capacity.hogging_governs
    frames = [_draw_case(scene, capacity, check, depth, stress) for check in governing]
    for check in capacity.checks:
        _draw_bar(scene, capacity, check, check in governing)
    scene.description = " ".join(
        f"The allowable {check.bending} moment is {capacity._system.moment.show(check.moment, 4)}: "
        f"{check.limit} in the {check.fibre} fibre governs."
        for check in governing
    )
    return frames[0]


def _draw_case(scene: Scene, capacity: Capacity, check: Check, depth: Depth, scale: float) -> Frame:
    x, system = _CENTRES[check.bending], capacity._system
    moment = check.moment if check.bending == "sagging" else -check.moment
    flexure = Flexure(capacity.section, moment, units=capacity.units)
    frame = depth.graph(scene, x - _HALF, x + _HALF, (-scale, scale))
    title = f"{check.bending.capitalize()}: up to {system.moment.show(check.moment, 4)}"
    scene.text(title, (x, 14), bold=True)
    scene.text(f"{check.limit} at the {check.fibre} governs", (x, 31), colour="muted")
    for limit in (capacity.tension, -capacity.compression):
        ends = [(frame.x(limit), depth.top - 22), (frame.x(limit), depth.bottom + 22)]
        scene.line(ends, sense(limit), 1.2, DASHED)
        # Each label starts clear of the axis, so that two small limits cannot collide.
        reach = max(abs(frame.x(limit) - x), 40) * (1 if limit > 0 else -1)
        text = f"limit {number(abs(limit), 4)}"
        scene.text(text, (x + 0.92 * reach, depth.top - 31), colour=sense(limit), size=11)
    draw_block(scene, frame, [(depth.low, flexure.bottom), (depth.high, flexure.top)])
    for fibre, stress, level in (
        ("top", flexure.top, depth.high),
        ("bottom", flexure.bottom, depth.low),
    ):
        at, governs = frame.at(stress / 2, level), fibre == check.fibre
        sides = "n nw ne" if fibre == "top" else "s sw se"
        scene.label(system.stress.show(stress, 4), at, sides, sense(stress), bold=governs)
        if governs:
            scene.dot(frame.at(stress, level), 4.5, "ink", sense(stress))
    return frame


def _draw_bar(scene: Scene, capacity: Capacity, check: Check, governs: bool) -> None:
    colour = sense(1 if check.limit == "tension" else -1)
    left, y = _CENTRES[check.bending] - 115, 306 if check.fibre == "top" else 342
    right = left + _BAR * check.moment / max(each.moment for each in capacity.checks)
    name = f"{check.fibre} in {check.limit}{' (governs)' * governs}"
    scene.text(name, (left, y), "start", size=11, bold=governs)
    bar = [(left, y + 8), (right, y + 8), (right, y + 20), (left, y + 20)]
    scene.fill(bar, colour=colour, opacity=0.9 if governs else 0.3)
    text = capacity._system.moment.show(check.moment, 4)
    scene.text(text, (right + 5, y + 15), "start", colour, size=11, bold=governs)
