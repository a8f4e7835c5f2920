"""Slide a cut along a beam that has a section, and see the bending stress there."""

from collections.abc import Sequence
from dataclasses import dataclass

from beamkit.drawing.beam import is_tension_side, position
from beamkit.drawing.beam_diagrams import draw_diagram
from beamkit.drawing.beam_loaded import Notes, draw_loaded_beam
from beamkit.drawing.beam_scales import Axis
from beamkit.drawing.depth import Depth, bending
from beamkit.drawing.flexure import describe, draw_flexure
from beamkit.drawing.primitives import DOTTED, Point
from beamkit.drawing.scene import WIDTH, Scene
from beamkit.formatting import round_step
from beamkit.mechanics.beam import Beam, PeakStress
from beamkit.mechanics.flexure import Flexure
from beamkit.mechanics.section import Section
from beamkit.units import Quantity, already_checked
from beamkit.widgets.explorer import Explorer
from beamkit.widgets.handles import Handle, Picture, Track
from beamkit.widgets.stressed import round_up

_DIAGRAM, _PANELS = 120, 262  # heights in pixels


@dataclass(frozen=True)
class View:
    cut: float
    side: str  # of a couple, where the moment jumps
    tension_side: bool


class BeamStressExplorer(Explorer[Beam, View]):
    def _draw(self, beam: Beam, view: View) -> Picture:
        section, system, x = _section_of(beam), beam._system, min(view.cut, beam.length)
        with already_checked(["E"]):
            flexure = Flexure(section, beam.moment(x, side=view.side), beam.E, beam.units)
        place = f"x = {system.span.show(x, 4)}"
        scene = Scene(WIDTH, 0, f"The beam is cut at {place}. {describe(flexure)}")
        axis, grip = _draw_span(scene, beam, x, flexure.moment, view.tension_side)
        top = grip[1] + 12
        scene.height = round(top + _PANELS)
        moment = f"M = {system.moment.show(flexure.moment, 4)}, {bending(flexure.moment)}"
        caption = f"At {place}: {moment}{_note(beam, flexure)}"
        scene.text(caption, (WIDTH / 2, top + 10), colour="accent", bold=True)
        depth = Depth.fitting(section, (60, top + 68, 220, top + 208), tilted=True)
        largest = max(beam.max_tension.value, -beam.max_compression.value)
        draw_flexure(scene, flexure, depth, round_up(largest or 1))
        snaps = [*beam.key_points, beam.moment.max.at, beam.moment.min.at]
        track = Track(x, 0, beam.length, round_step(beam.length / 50), axis.scale, snaps)
        area = grip[0] - 6, axis.y - 14, grip[0] + 6, grip[1]
        return Picture(scene, [Handle("cut", "Cut", place, grip, self._move, track, area=area)])

    def _cut_shown(self) -> float:
        return float(f"{min(self._view.cut, self._shown.length):.5g}")

    def _move(self, x: Quantity) -> None:
        self._show(cut=position(self._shown, x, "The cut"), side="right")

    def _go_to(self, peak: PeakStress) -> None:
        self._show(cut=peak.at, side=_side_of(self._shown, peak))

    def _turn_over(self) -> None:
        self._show(self._shown.replace(section=_section_of(self._shown).rotated(180)))


def _section_of(beam: Beam) -> Section:
    beam.max_tension  # noqa: B018 - says so if the beam has no section
    assert beam.section is not None
    return beam.section


def _draw_span(
    scene: Scene, beam: Beam, x: float, moment: float, flipped: bool
) -> tuple[Axis, Point]:
    """The beam and its moment diagram, cut at `x`. Returns its axis, and where the grip goes."""
    axis, _, y = draw_loaded_beam(scene, beam, 2, Notes("none", dimensions=False))
    box = axis.left, y + 4, axis.right, y + 4 + _DIAGRAM
    frame = draw_diagram(scene, beam, "moment", box, flipped=flipped)
    grip = axis.x(x), box[3] + 12
    scene.line([(axis.left, grip[1]), (axis.right, grip[1])], "faint", 4)
    scene.text("Slide the cut", (2, grip[1]), "start", "muted", size=11)
    # Between these the cut is faint, so that labels it passes stay readable and need not move.
    point, zero = frame.at(x, moment), frame.at(x, 0)
    for ends in ([(grip[0], axis.y - 14), (grip[0], axis.y + 14)], [point, zero]):
        scene.line(ends, "accent", 2, solid=False)
    scene.line([(grip[0], axis.y), grip], "accent", 0.6, DOTTED, solid=False)
    scene.dot(point, 4, "ink", "accent")
    return axis, grip


def _side_of(beam: Beam, peak: PeakStress) -> str:
    return min(
        ("right", "left"), key=lambda side: abs(beam.moment(peak.at, side=side) - peak.moment)
    )


def _note(beam: Beam, flexure: Flexure) -> str:
    """Says so when the cut is where the beam's stress is largest."""
    peaks = {
        "tension": (flexure.max_tension, beam.max_tension.value),
        "compression": (flexure.max_compression, beam.max_compression.value),
    }
    found = [name for name, (here, most) in peaks.items() if most and here / most > 1 - 1e-9]
    return f" (largest {' and '.join(found)})" if found else ""


def explore_beam_stress(
    beam: Beam,
    controls: Sequence[str] | None = None,
    cut: Quantity | None = None,
    moment_side: str = "compression",
) -> BeamStressExplorer:
    """The cut starts at `cut`, or where the tension is largest."""
    peak = beam.max_tension
    x, side = (
        (peak.at, _side_of(beam, peak))
        if cut is None
        else (position(beam, cut, "The cut"), "right")
    )
    e = BeamStressExplorer(beam, View(x, side, is_tension_side(moment_side)))
    e._offer(
        controls,
        {
            "cut": lambda: e._entry("Cut at x", e._cut_shown, e._move),
            "peaks": lambda: [
                e._button("Largest tension", lambda: e._go_to(e._shown.max_tension)),
                e._button("Largest compression", lambda: e._go_to(e._shown.max_compression)),
            ],
            "flip": lambda: e._button("Turn over", e._turn_over),
            "reset": e._reset_button,
        },
    )
    return e
