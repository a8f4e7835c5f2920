"""How the second moment of area changes as its axis slides, and as it turns."""

import math
from collections.abc import Iterable
from functools import lru_cache

from beamkit.drawing import marks
from beamkit.drawing.palette import Colour
from beamkit.drawing.primitives import CENTRE_LINE, DASHED, DOTTED, Box, Point, sub
from beamkit.drawing.scene import Frame, Scene
from beamkit.drawing.section import spoken
from beamkit.drawing.section_body import body_of, draw_body, draw_centroid, draw_section
from beamkit.drawing.section_table import heading, readable
from beamkit.drawing.traced import Traced
from beamkit.formatting import number
from beamkit.mechanics.geometry import Moments, Move
from beamkit.mechanics.section import Section
from beamkit.units import DEGREE, length_unit

SLIDING: Box = (60, 70, 290, 340)
DIAL: Box = (44, 82, 280, 318)
_GRAPH_LEFT, _GRAPH_RIGHT = 395, 685


def draw_parallel(
    scene: Scene, section: Section, frame: Frame, axis: float, most: float, traced: Traced
) -> Point:
    """The section and a movable axis, level with a graph of I up to `most`. Returns its point.

    The curve covers only the heights that have been `traced`.
    """
    unit, (_, centre) = length_unit(section.unit), section.centroid
    fourth, Ic, I = unit**4, sub("I", "c"), section.Ix_about(axis)
    d = abs(axis - centre) if abs(axis - centre) > 1e-9 * section.depth else 0.0
    level, middle = frame.y(axis), frame.y(centre)
    draw_section(scene, section, frame)
    scene.line([(40, middle), (frame.box[2] + 24, middle)], "muted", 1, CENTRE_LINE)
    draw_centroid(scene, frame.at(*section.centroid))
    x = frame.box[2] + 14
    marks.dimension(scene, (x, middle), (x, level), f"d = {number(d, 4)}", "w e", "moment")
    box = _GRAPH_LEFT, frame.box[1], _GRAPH_RIGHT, frame.box[3]
    graph, (heights, name) = Frame(box, (0, most), frame.y_range), readable(frame.y_range, "y")
    titles = f"I about the axis ({fourth.symbol})", f"Axis at {name} ({section.unit})"
    marks.graph(scene, Frame(box, (0, most), heights), *titles)

    def place(y: float) -> Point:
        return graph.at(min(section.Ix_about(y), 1.08 * most), y)

    low, high = max(frame.y_range[0], traced[0]), min(frame.y_range[1], traced[1])
    passed = low < centre < high
    levels = [low + (high - low) * n / 40 for n in range(41)] + [centre] * passed
    curve = [place(y) for y in sorted(levels)]
    least, point = place(centre)[0], place(axis)
    bottom, top = graph.y(low), graph.y(high)
    scene.fill(marks.corners((box[0], top, least, bottom)), colour="shear", opacity=0.14)
    scene.fill([(least, bottom), *curve, (least, top)], colour="moment", opacity=0.14)
    scene.line(curve, "ink", 1.8)
    scene.line([(22, level), (box[0] - 50, level)], "accent", 2)
    scene.line([(box[0], level), (least, level)], "shear", 7)
    scene.line([(least, level), point], "moment", 7)
    scene.label(Ic, ((box[0] + least) / 2, level), "n s nw", "shear", bold=True, gap=6)
    if d:
        at = (least + point[0]) / 2, level
        scene.label("A·d²", at, "n s e", "moment", bold=True, gap=6)
    if abs(level - middle) > 14:
        scene.dot((least, middle), 3, "shear")
    if passed:
        note = "least, at the centroid"
        scene.label(note, (least, middle), "e", "muted", size=11, gap=22, optional=True)
    terms = f"{number(section.Ix)} + {number(section.area)} × {number(d)}²"
    summary = f"I = {Ic} + A·d² = {terms} = {fourth.show(I)}"
    share = f"{Ic} is {100 * section.Ix / I:.3g}% of this I, and A·d² is the rest."
    if low == high and not d:  # the formula would say what the first move is going to show
        summary, share = f"I = {fourth.show(I)}", "The graph follows it."
    heading(scene, summary, f"Drag the axis up and down. {share}")
    scene.description = spoken(f"A section with an axis at y = {unit.show(axis)}: {summary}.")
    return point


def turned(section: Section, degrees: float) -> Moments:
    """The moments about axes turned anticlockwise: Ix is Iu, Iy is Iv, and Ixy is Iuv."""
    moments = Moments(Ix=section.Ix, Iy=section.Iy, Ixy=section.Ixy)._turned(-degrees)
    return moments._replace(Ixy=0.0) if abs(moments.Ixy) < 1e-9 * section.J else moments


def principal_angles(section: Section, within: Traced = (-90, 90)) -> list[tuple[str, float]]:
    """Each principal axis and its angle, `within` a range of degrees. None if every axis is one."""
    if section.I1 - section.I2 < 1e-9 * section.J:
        return []
    turns = (("1", 0), ("2", 90), ("2", -90), ("1", -180))
    found = [(name, section.principal_angle + turn) for name, turn in turns]
    return [(name, angle) for name, angle in found if within[0] - 1e-9 <= angle <= within[1] + 1e-9]


def draw_rotating(
    scene: Scene, section: Section, frame: Frame, degrees: float, traced: Traced
) -> tuple[Point, Frame]:
    """Axes u and v turned about the centroid, and their graph. Returns u's tip and the graph.

    The curves and principal axes show only at the angles that have been `traced`.
    """
    traced = max(traced[0], -90), min(traced[1], 90)
    fourth, now = length_unit(section.unit) ** 4, turned(section, degrees)
    centre, reach = frame.at(*section.centroid), (DIAL[2] - DIAL[0]) / 2 + 10
    Iu, Iv, Iuv = (sub("I", name) for name in ("u", "v", "uv"))

    def spoke(angle: float, length: float = reach) -> Point:
        return Move(-angle, shift=centre).point(length, 0)

    far, shades = 2 * section.bounds.size, []
    colours: tuple[Colour, Colour] = "shear", "load"
    for quarter in range(4):
        corners = marks.corners((0, 0, far, far))
        move = Move(degrees + 90 * quarter, shift=section.centroid)
        if rings := body_of(section).within([move.point(*corner) for corner in corners]):
            shades.append((rings, colours[quarter % 2], 0.25))
        at = spoke(degrees + 45 + 90 * quarter, reach + 9)
        if at[0] > 8:  # an edit can carry the centroid to the edge of the picture
            scene.text("+−"[quarter % 2], at, colour=colours[quarter % 2], size=16, bold=True)
    draw_body(scene, section, frame.path, shades)
    scene.line([centre, spoke(0)], "muted", 0.8)
    scene.line(marks.arc(centre, reach, -90, 90), "faint", 1, solid=False)
    for name, angle in dict(principal_angles(section, traced)[::-1]).items():
        scene.line([spoke(angle + 180), spoke(angle)], "ink", 1, DOTTED)
        scene.label(name, spoke(angle + 180), "w s n nw sw", size=11, gap=3)
    scene.line([spoke(degrees + 180), spoke(degrees)], "accent", 2.2)
    scene.line([spoke(degrees + 270), spoke(degrees + 90)], "reaction", 1.2, DASHED)
    scene.label("u", spoke(degrees), "e ne se", "accent", bold=True, gap=16)
    scene.label("v", spoke(degrees + 90), "n nw ne w e", "reaction", bold=True)
    if degrees:
        scene.line(marks.arc(centre, 40, 0, degrees), "accent", 1)
        scene.label("θ", spoke(degrees / 2, 41), "e ne se", "accent", optional=True)
    draw_centroid(scene, centre, "")
    values = ((Iu, now.Ix), (Iv, now.Iy), (Iuv, now.Ixy))
    summary = f"θ = {DEGREE.show(degrees, 4)}: " + ", ".join(
        f"{k} = {number(v, 4)}" for k, v in values
    )
    summary, verdict = f"{summary} {fourth.symbol}", _verdict(section, now)
    heading(scene, summary, verdict)
    legend = f"{Iuv} = ∫uv dA, to which the + quarters add. Dotted: principal axes."
    scene.text(legend, (8, 378), "start", "muted", size=11)
    scene.description = spoken(f"A section with axes turned by {summary}. {verdict}")
    return spoke(degrees), _draw_curves(scene, section, degrees, traced)


def _verdict(section: Section, now: Moments) -> str:
    if not principal_angles(section):
        return "I is the same about every axis through this centroid, so all of them are principal."
    if now.Ixy:
        return "Turn the u axis until the product of area is zero, and watch its curve as you do."
    extreme = "greatest" if now.Ix > now.Iy else "least"
    return f"Principal axes! The product of area is zero, and I about u is at its {extreme}."


@lru_cache(maxsize=2)
def _samples(section: Section) -> list[tuple[int, Moments]]:
    return [(angle, turned(section, angle)) for angle in range(-90, 91, 5)]


def _draw_curves(scene: Scene, section: Section, degrees: float, traced: Traced) -> Frame:
    swing = (section.I1 - section.I2) / 2
    box = _GRAPH_LEFT, 76, _GRAPH_RIGHT, 330
    graph = Frame(box, (-90, 90), (-swing - 0.08 * section.I1, 1.16 * section.I1))
    unit = length_unit(section.unit) ** 4
    marks.graph(scene, graph, "Angle θ (degrees, anticlockwise)", f"I ({unit.symbol})")
    scene.line(graph.path([(-90, 0), (90, 0)]), "muted", 0.8)
    first, last = ((angle, turned(section, angle)) for angle in traced)
    samples = [first, *(s for s in _samples(section) if traced[0] < s[0] < traced[1]), last]
    curves: Iterable[tuple[str, str, Colour, float, tuple[float, ...]]] = (
        ("u", "Ix", "accent", 2.2, ()),
        ("v", "Iy", "reaction", 1.2, DASHED),
        ("uv", "Ixy", "moment", 1.6, ()),
    )
    now = turned(section, degrees)
    marker = [(degrees, graph.y_range[0]), (degrees, max(now.Ix, now.Iy))]
    scene.line(graph.path(marker), "accent", 1, solid=False)
    for name, field, colour, width, dash in curves:
        points = graph.path((angle, getattr(moments, field)) for angle, moments in samples)
        scene.line(points, colour, width, dash)
        scene.label(sub("I", name), points[-1], "e ne se", colour, bold=True)
        scene.dot(graph.at(degrees, getattr(now, field)), 3, colour)
    for name, angle in principal_angles(section, traced):
        top = graph.at(angle, getattr(section, f"I{name}"))
        scene.line([graph.at(angle, 0), top], "ink", 1, DOTTED)
        scene.dot(graph.at(angle, 0), 3, "ink", "paper")
        text = f"{sub('I', name)} at {DEGREE.show(angle, 4)}"
        if not math.isclose(angle, -90):
            scene.label(text, top, "n nw ne s sw se", size=11, gap=9, within=box)
    return graph
