"""A whole picture of a beam: the loaded beam, a free body, and diagrams in line beneath them."""

from dataclasses import dataclass, field
from typing import NamedTuple

from beamkit.drawing.beam_diagrams import KINDS, diagram_of, draw_diagram, draw_x_axis
from beamkit.drawing.beam_free_body import Cut, area_statement, draw_free_body, mark_cut
from beamkit.drawing.beam_loaded import LoadedBeam, Notes, draw_loaded_beam
from beamkit.drawing.beam_scales import FITTED, Axis, Scales
from beamkit.drawing.primitives import DASHED, DOTTED
from beamkit.drawing.scene import WIDTH, Frame, Scene
from beamkit.mechanics.beam import Beam
from beamkit.mechanics.loads import Couple, DistributedLoad, Load, PointLoad
from beamkit.mechanics.supports import support_names

X_AXIS = 24  # the height of the x axis under the last diagram
_DIAGRAM, _LEAST_DIAGRAM, _STATEMENT = 140, 84, 18
_LISTED = 6  # a description counts more loads or supports than this rather than listing them


@dataclass(frozen=True)
class Plan:
    """What to draw, already checked."""

    diagrams: tuple[str, ...] = ()
    notes: Notes = field(default_factory=Notes)
    cut: Cut | None = None
    tension_side: bool = False
    values: bool = True
    title: str = ""

    @property
    def has_x_axis(self) -> bool:
        return bool(self.diagrams) and self.values and not self.notes.dimension_labels

    def flips(self, name: str) -> bool:
        return self.tension_side and name == "moment"


class BeamPicture(NamedTuple):
    scene: Scene
    loaded: LoadedBeam
    free_body: Axis | None
    frames: dict[str, Frame]


def draw_beam(
    beam: Beam, plan: Plan, scales: Scales = FITTED, height: float | None = None
) -> BeamPicture:
    """With a `height`, the diagrams share what is left of it."""
    scene, cut = Scene(WIDTH, 0, describe(beam, plan)), plan.cut
    top = draw_heading(scene, plan.title)
    loaded = draw_loaded_beam(scene, beam, top, plan.notes, scales=scales)
    axis, y, free_body = loaded.axis, loaded.bottom, None
    if cut:
        known = plan.values and plan.notes.reactions == "values"
        free_body, y = draw_free_body(scene, cut, loaded.loads, y + 2, known, plan.values)
    stated = bool(cut and plan.values and "shear" in plan.diagrams)
    each, first = float(_DIAGRAM), y + 6
    if height and plan.diagrams:
        spare = height - first - X_AXIS - _STATEMENT * stated
        each = max(_LEAST_DIAGRAM, min(spare / len(plan.diagrams), 1.3 * _DIAGRAM))
    last = first + each * len(plan.diagrams) + _STATEMENT * stated
    if plan.diagrams and len(beam.key_points) <= 30:
        for x in map(axis.x, beam.key_points):
            scene.line([(x, y), (x, last)], "faint", 1, DOTTED, solid=False)
    if cut:
        x = axis.x(cut.x)
        scene.line([(x, axis.y - 22), (x, axis.y + 34)], "accent", 1.5, DASHED)
    frames, y = {}, first
    for name in plan.diagrams:
        box, y = (axis.left, y, axis.right, y + each), y + each
        frames[name] = draw_diagram(
            scene, beam, name, box, flipped=plan.flips(name), values=plan.values, scales=scales
        )
        if cut and stated and name == "shear":
            scene.text(area_statement(cut), (WIDTH / 2, y + _STATEMENT / 2), size=11.5)
            y += _STATEMENT
    if cut:
        mark_cut(scene, cut, frames, plan.values)
    if plan.has_x_axis:
        draw_x_axis(scene, beam, frames[plan.diagrams[-1]], y + 2)
        y += X_AXIS
    scene.height = round(y + 10 * (not frames))
    return BeamPicture(scene, loaded, free_body, frames)


def draw_heading(scene: Scene, title: str) -> float:
    """A title, if there is one. Returns where the picture can start."""
    if title:
        scene.text(title, (scene.width / 2, 14), size=14, bold=True)
    return 30 if title else 2


def describe(beam: Beam, plan: Plan) -> str:
    """The picture in words, giving away no number that the picture hides."""
    notes, units = plan.notes, beam._system
    measured = plan.has_x_axis or (notes.dimensions and not notes.dimension_labels)

    def at(x: float) -> str:
        return f" at {units.span.show(x, 4)}" if measured else ""

    supports = [f"{support._NOUN}{at(support.at)}" for support in beam.supports[: _LISTED + 1]]
    loads = [
        notes.load_labels.get(i, _load_in_words(load, beam))
        + (_extent(load, beam) if measured else "")
        for i, load in enumerate(beam.loads[: _LISTED + 1])
    ]
    parts = supports if len(supports) <= _LISTED else [f"{len(beam.supports)} supports"]
    parts += [f"hinge{at(x)}" for x in beam.hinges[:_LISTED]]
    parts += loads if len(loads) <= _LISTED else [f"{len(beam.loads)} loads"]
    parts += [f"point {name}{at(x)}" for name, x in notes.points.items()]
    length = f" {units.span.show(beam.length, 4)} long" if measured else ""
    sentences = [plan.title.rstrip("."), f"Beam{length}: {', '.join(filter(None, parts))}"]
    if notes.reactions == "values" and len(supports) <= _LISTED:
        found = [
            f"{name} {units.force.show(r.force, 4)}"
            + f" and {units.moment.show(r.moment, 4)}" * bool(r.moment)
            + f" and {units.force.show(r.horizontal, 4)} horizontal" * bool(r.horizontal)
            for name, r in zip(support_names(beam.supports), beam.reactions, strict=True)
        ]
        sentences.append(f"Reactions: {', '.join(found)}")
    if plan.cut:
        shown = f" {plan.cut.place}: {', '.join(plan.cut.values)}" if plan.values else ""
        sentences.append(f"Free body {plan.cut.side} of a cut{shown}")
    sentences += [describe_diagram(beam, name, plan.values) for name in plan.diagrams]
    return " ".join(f"{sentence}." for sentence in sentences if sentence)


def describe_diagram(beam: Beam, name: str, values: bool) -> str:
    kind, diagram = KINDS[name], diagram_of(beam, name)
    if not values or not (kind.is_force or beam.EI is not None):
        return f"{kind.title} diagram"
    high, low = (
        f"{peak.unit.show(peak.value, 4)} at {beam._system.span.show(peak.at, 4)}"
        for peak in (diagram.max, diagram.min)
    )
    return f"{kind.title}: max {high}, min {low}"


def _load_in_words(load: Load, beam: Beam) -> str:
    units = beam._system
    if isinstance(load, DistributedLoad):
        return " to ".join(units.load.show(w, 4) for w in dict.fromkeys((load.w, load.w_end)))
    if isinstance(load, Couple):
        return f"couple {units.moment.show(load.moment, 4)}"
    assert isinstance(load, PointLoad)
    sideways = f" with {units.force.show(load.horizontal, 4)} horizontal" * bool(load.horizontal)
    return units.force.show(load.force, 4) + sideways


def _extent(load: Load, beam: Beam) -> str:
    places = [beam._system.span.show(x, 4) for x in load._positions()]
    return f" from {places[0]} to {places[1]}" if len(places) > 1 else f" at {places[0]}"
