"""`bk.plot(beam)`: its options, checked."""

from collections.abc import Mapping, Sequence
from typing import Any

from beamkit.drawing.beam_diagrams import KINDS, draw_diagram, draw_x_axis
from beamkit.drawing.beam_free_body import Cut
from beamkit.drawing.beam_layout import X_AXIS, Plan, describe_diagram, draw_beam, draw_heading
from beamkit.drawing.beam_loaded import Notes
from beamkit.drawing.scene import WIDTH, Scene
from beamkit.errors import InputError, one_of
from beamkit.mechanics.beam import Beam
from beamkit.mechanics.placed import SAME_POINT, off_beam, several
from beamkit.units import Quantity, measure


def beam_scene(
    beam: Beam,
    *,
    diagrams: Sequence[str] | str | None = None,
    diagram: str | None = None,
    reactions: bool | str = True,
    dimensions: bool = True,
    values: bool = True,
    moment_side: str = "compression",
    deflected: bool = False,
    cut: Quantity | None = None,
    side: str = "left",
    points: Mapping[str, Quantity] | None = None,
    load_labels: Sequence[str | None] | Mapping[int, str] | None = None,
    dimension_labels: Mapping[tuple[Quantity, Quantity], str] | None = None,
    title: str = "",
) -> Scene:
    """The loaded beam above its `diagrams`, or one `diagram` alone.

    `reactions` is True, False or "symbols". `values=False` leaves numbers off the diagrams and the
    cut. `points={"C": 2}` marks and names places. `load_labels=["P = ?", None]` and
    `dimension_labels={(0, 2): "a"}` put text in place of numbers.
    """
    if diagram is not None and (diagrams is not None or cut is not None):
        raise InputError(
            "diagram= draws one diagram with no beam, so it cannot go with diagrams= or cut=. "
            f"To keep the beam, write diagrams={diagram!r}."
        )
    names = diagram_names(beam, diagrams if diagram is None else [diagram])
    for name in names:
        getattr(beam, name)  # says so if the beam needs a stiffness for it
    side = one_of(side, ("left", "right"), "side")
    notes = Notes(
        _reactions(reactions),
        bool(dimensions),
        bool(deflected),
        {
            str(name): position(beam, x, f"Point {name}")
            for name, x in _mapping(points, 'points={"C": 2}').items()
        },
        _load_labels(beam, load_labels),
        _dimension_labels(beam, dimension_labels),
    )
    plan = Plan(
        names,
        notes,
        None if cut is None else Cut(beam, position(beam, cut, "The cut"), side),
        is_tension_side(moment_side),
        bool(values),
        str(title or ""),
    )
    return draw_beam(beam, plan).scene if diagram is None else _alone(beam, plan, WIDTH, 240)


def _alone(beam: Beam, plan: Plan, width: float, height: float) -> Scene:
    (name,) = plan.diagrams
    width, height = max(width, 200), max(height, 120 + 30 * bool(plan.title))
    sentences = plan.title.rstrip("."), describe_diagram(beam, name, plan.values)
    scene = Scene(width, height, " ".join(f"{s}." for s in sentences if s))
    box = 24, draw_heading(scene, plan.title) + 20, width - 56, height - X_AXIS - 2
    frame = draw_diagram(scene, beam, name, box, flipped=plan.flips(name), values=plan.values)
    if plan.values:
        draw_x_axis(scene, beam, frame, box[3] + 2)
    scene.resized = lambda width, height: _alone(beam, plan, width, height)
    return scene


def diagram_names(beam: Beam, wanted: Sequence[str] | str | None) -> tuple[str, ...]:
    """The diagrams asked for, or by default those that apply to this beam."""
    if wanted is None:
        axial = ("axial",) if any(getattr(load, "horizontal", 0) for load in beam.loads) else ()
        return (*axial, "shear", "moment", *(() if beam.EI is None else ("deflection",)))
    listed = several(wanted or (), "diagrams", 100)
    return tuple(dict.fromkeys(one_of(name, KINDS, "A diagram") for name in listed))


def is_tension_side(moment_side: str) -> bool:
    return one_of(moment_side, ("compression", "tension"), "moment_side") == "tension"


def position(beam: Beam, given: object, name: str) -> float:
    """A user's x on the beam, moved onto a key point that it misses only by rounding."""
    span = beam._system.span
    x = measure(given, span, name)
    nearest = min(beam.key_points, key=lambda point: abs(point - x))
    if abs(nearest - x) <= SAME_POINT * beam.length:
        return nearest
    if not 0 <= x <= beam.length:
        raise off_beam(name, x, beam.length, span)
    return x


def _reactions(given: bool | str) -> str:
    if isinstance(given, str):
        return one_of(given, ("values", "symbols", "none"), "reactions")
    return "values" if given else "none"


def _mapping(given: object, example: str) -> Mapping[Any, Any]:
    if given is not None and not isinstance(given, Mapping):
        raise InputError(f"Write that option like {example}, not as {given!r:.60}.")
    return given or {}


def _load_labels(beam: Beam, given: object) -> dict[int, str]:
    if not isinstance(given, Mapping):
        given = dict(enumerate(several(given, "load_labels", 10_000)))
    for index in given:
        if index not in range(len(beam.loads)):
            raise InputError(
                f"load_labels has a label for load {index!r:.40}, but loads are counted from 0 "
                f"and this beam has {len(beam.loads)}."
            )
    return {index: str(text) for index, text in given.items() if text is not None}


def _dimension_labels(beam: Beam, given: object) -> dict[tuple[float, float], str]:
    labels, example = {}, 'dimension_labels={(0, 2): "a"}'
    for ends, text in _mapping(given, example).items():
        places = sorted({position(beam, x, "A dimension's end") for x in several(ends, "ends", 9)})
        if len(places) != 2:
            raise InputError(f"A dimension runs between two different places, as in {example}.")
        labels[places[0], places[1]] = str(text)
    return labels
