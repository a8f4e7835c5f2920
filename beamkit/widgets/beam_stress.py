"""Slide a cut along a beam that has a section, and see the bending stress there."""

from collections.abc import Sequence
from dataclasses import dataclass

from beamkit.drawing.beam import is_tension_side, position
from beamkit.drawing.beam_diagrams import draw_diagram
from beamkit.drawing.beam_loaded import Notes, draw_loaded_beam
from beamkit.drawing.depth import Depth, bending
from beamkit.drawing.flexure import describe, draw_flexure
from beamkit.drawing.primitives import DASHED
from beamkit.drawing.scene import WIDTH, Scene
from beamkit.formatting import round_step
from beamkit.mechanics.beam import Beam, PeakStress
from beamkit.mechanics.flexure import Flexure
from beamkit.mechanics.stressed import CheckedModulus
from beamkit.units import Quantity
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
        tension, compression = beam.max_tension, beam.max_compression
        assert beam.section is not None  # or those would have refused
        system, x = beam._system, min(view.cut, beam.length)
        E = None if beam.E is None else CheckedModulus(beam.E)
        flexure = Flexure(beam.section, beam.moment(x, side=view.side), E, beam.units)
        place = f"x = {system.span.show(x, 4)}"
        scene = Scene(WIDTH, 0, f"The beam is cut at {place}. {describe(flexure)}")
        axis, _, y = draw_loaded_beam(scene, beam, 2, Notes("none", dimensions=False))
        box = axis.left, y + 4, axis.right, y + 4 + _DIAGRAM
        frame = draw_diagram(scene, beam, "moment", box, flipped=view.tension_side)
        grip = axis.x(x), box[3] + 12
        scene.line([(axis.left, grip[1]), (axis.right, grip[1])], "faint", 4)
        scene.text("Slide the cut", (2, grip[1]), "start", "muted", size=11)
        scene.line([(grip[0], axis.y - 14), grip], "accent", 1.5, DASHED, solid=False)
        scene.dot(frame.at(x, flexure.moment), 4, "ink", "accent")

        top = grip[1] + 12
        scene.height = round(top + _PANELS)
        moment = f"M = {system.moment.show(flexure.moment, 4)}, {bending(flexure.moment)}"
        scene.text(
            f"At {place}: {moment}{_note(beam, flexure)}",
            (WIDTH / 2, top + 10),
            colour="accent",
            bold=True,
        )
        depth = Depth.fitting(beam.section, (60, top + 68, 220, top + 208), tilted=True)
        draw_flexure(scene, flexure, depth, round_up(max(tension.value, -compression.value) or 1))

        snaps = [
            *beam.key_points,
            tension.at,
            compression.at,
            beam.moment.max.at,
            beam.moment.min.at,
        ]
        track = Track(x, 0, beam.length, round_step(beam.length / 50), axis.scale, snaps)
        area = grip[0] - 6, axis.y - 14, grip[0] + 6, grip[1]
        return Picture(scene, [Handle("cut", "Cut", place, grip, self._move, track, area=area)])

    def _move(self, x: Quantity) -> None:
        self._show(cut=position(self._shown, x, "The cut"), side="right")

    def _go_to(self, peak: PeakStress) -> None:
        self._show(cut=peak.at, side=_side_of(self._shown, peak))

    def _turn_over(self) -> None:
        assert self._shown.section is not None
        self._show(self._shown.replace(section=self._shown.section.rotated(180)))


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
            "cut": lambda: e._entry("Cut at x", lambda: min(e._view.cut, e._shown.length), e._move),
            "peaks": lambda: [
                e._button("Largest tension", lambda: e._go_to(e._shown.max_tension)),
                e._button("Largest compression", lambda: e._go_to(e._shown.max_compression)),
            ],
            "flip": lambda: e._button("Turn over", e._turn_over),
            "reset": e._reset_button,
        },
    )
    return e
