"""A bar pulled from a wall, above its stress-strain curve."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from beamkit.drawing import marks
from beamkit.drawing.captions import captions
from beamkit.drawing.palette import Colour
from beamkit.drawing.primitives import DASHED, Point
from beamkit.drawing.scene import WIDTH, Scene
from beamkit.drawing.stress_strain import Reach, draw_curve, needed, progress
from beamkit.formatting import number, round_step
from beamkit.mechanics.bar import Bar

WALL, AXIS, LONGEST, THICKEST = 40, 84, 400, 26  # THICKEST is from the axis to an edge
_HEIGHT, _MOST_STRETCH = 450, 0.32


class BarLayout(NamedTuple):
    """The sizes, in pixels, at which a bar is drawn."""

    length: float = LONGEST
    half_depth: float = 15
    arrow: float = 130  # from the unloaded end to the far end of the force's arrow


def bar_scene(bar: Bar, results: bool = True, labels: Mapping[str, str] | None = None) -> Scene:
    """With `results=False` it shows only the givens, whose `labels` can be replaced."""
    if not results:
        names = _givens(bar, labels)
        scene = Scene(WIDTH - 80, 118, _described(bar, names))
        _draw_bar(scene, bar, BarLayout(arrow=80), names, 0, 48)
        return scene
    stress, strain = needed(bar)
    highest = max(stress, min(abs(bar.stress), 3 * stress))
    return loaded_bar(bar, BarLayout(), Reach(1.2 * highest, 1.3 * strain), labels=labels)


def loaded_bar(
    bar: Bar,
    layout: BarLayout,
    reach: Reach,
    other: tuple[str, Bar] | None = None,
    labels: Mapping[str, str] | None = None,
) -> Scene:
    names, verdict = _givens(bar, labels), _verdict(bar)
    scene = Scene(WIDTH, _HEIGHT, f"{_described(bar, names)} {verdict}")
    scene.text(verdict, (10, 12), "start", bold=True)
    times = max(1, round_step(0.16 / reach.strain))
    drawn = times * reach.strain * progress(bar, reach)
    stretch = math.copysign(min(drawn, _MOST_STRETCH) * layout.length, bar.force)
    _draw_bar(scene, bar, layout, names, stretch, AXIS)
    if bar.state != "elastic" or drawn > _MOST_STRETCH:
        note = "Change of length not to scale."
    else:
        note = f"Change of length drawn {number(times)} times too large." * (times > 1)
    scene.text(note, (10, 30), "start", "muted", size=11)
    draw_curve(scene, bar, (70, 180, WIDTH - 20, _HEIGHT - 62), reach, other)
    return scene


def _givens(bar: Bar, labels: Mapping[str, str] | None) -> dict[str, str]:
    system = bar._system
    own = {
        "length": f"L = {system.span.show(bar.length)}",
        "area": f"A = {system.area.show(bar.area)}",
        "force": f"P = {system.force.show(abs(bar.force))}",
    }
    return captions(own, labels)


def _described(bar: Bar, names: Mapping[str, str]) -> str:
    way = "compression" if bar.force < 0 else "tension"
    return f"A bar in {way}: {', '.join(filter(None, names.values()))}."


def _verdict(bar: Bar) -> str:
    system = bar._system
    stress = f"Stress {system.stress.show(bar.stress, 4)}"
    if bar.state == "broken":
        return f"{stress}: the bar {'is crushed' if bar.force < 0 else 'breaks'}."
    if bar.state == "yielded":
        return f"{stress}: the bar has yielded, so Hooke's law cannot give its elongation."
    safety = bar.actual_safety_factor if bar.force else None
    return (
        f"{stress}, strain {number(bar.strain, 4)}, "
        f"elongation {system.deflection.show(bar.elongation, 4)}"
        + (f", safety factor {number(safety, 3)}." if safety else ".")
    )


def _draw_bar(
    scene: Scene, bar: Bar, layout: BarLayout, names: Mapping[str, str], stretch: float, y: float
) -> None:
    rest, half = WALL + layout.length, layout.half_depth
    end = rest + stretch
    if stretch > 0 and bar.state == "broken":
        # The pieces of a brittle bar spring back, so only the gap adds to its length.
        end = (end if bar.yield_stress else rest) + 8
    marks.ground(scene, (WALL, y - THICKEST - 8), (WALL, y + THICKEST + 8))
    colour: Colour = "compression" if bar.force < 0 else "tension"
    for piece in _pieces(bar, end, half, bool(stretch)):
        points = [(x, y + dy) for x, dy in piece]
        scene.polygon(points)
        if stretch and bar.state != "broken":
            scene.fill(points, colour=colour, opacity=0.15 if bar.state == "elastic" else 0.4)
    below = y + THICKEST + 22
    marks.dimension(scene, (WALL, below), (rest, below), names["length"], "n s", "ink")
    scene.line([(rest, y - half), (rest, below + 4)], "muted", 0.8, DASHED)
    if stretch and bar.state == "elastic":
        scene.line([(end, y + half), (end, below - 8)], "deflection", 0.8)
        scene.line([(rest, below - 12), (end, below - 12)], "deflection", 3)
        text = f"δ = {bar._system.deflection.show(bar.elongation, 4)}"
        scene.label(text, (max(rest, end) + 4, below - 12), "e se", "deflection")
    far = max(rest + layout.arrow, end + 16), y
    if bar.force:
        marks.arrow(scene, *((far, (end, y)) if bar.force < 0 else ((end, y), far)), "load", 2.5)
    scene.label(names["force"], far, "n ne e", "load", gap=11)
    scene.label(names["area"], (WALL + layout.length / 2, y - half), "n ne", gap=9)


def _pieces(bar: Bar, end: float, half: float, loaded: bool) -> list[list[Point]]:
    """The bar's outline about its axis, in two pieces if it has broken."""
    if not loaded or bar.state != "broken":
        return [marks.corners((WALL, -half, end, half))]
    middle = WALL + 0.7 * (end - WALL)
    # A ductile bar necks before it parts; a brittle one snaps at its full width.
    neck = 0.4 * half if bar.yield_stress and bar.force > 0 else half
    taper, gap = min(36, (end - middle) / 2), 4 if bar.force > 0 else 0
    pieces = []
    for outer, way in ((WALL, -1), (end, 1)):
        x = middle + way * gap
        crack = [(x + 2 * (-1) ** i, neck * (i / 2 - 1)) for i in range(5)]
        shoulder = x + way * taper
        pieces.append([(outer, -half), (shoulder, -half), *crack, (shoulder, half), (outer, half)])
    return pieces
