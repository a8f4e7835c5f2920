"""Bend a short length of beam, and see the strain, the stress and the couple that answer it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from beamkit.drawing.bent_beam import draw_bent_beam
from beamkit.drawing.depth import Depth, sense
from beamkit.drawing.flexure import describe, draw_flexure, peak, strain_text
from beamkit.drawing.scene import WIDTH, Frame, Scene
from beamkit.mechanics.flexure import Flexure
from beamkit.mechanics.section import Section
from beamkit.units import Quantity
from beamkit.widgets.handles import Picture
from beamkit.widgets.stressed import SLIDER, StressExplorer, level_handle, slider, start_level

_BEAM = 172  # pixels of height for the bent beam
_PANELS = 262


@dataclass(frozen=True)
class View:
    y: float | None
    beam: bool
    fibre: bool


class FlexureExplorer(StressExplorer[Flexure, View]):
    def _draw(self, model: Flexure, view: View) -> Picture:
        system, top = model._system, SLIDER + _BEAM * view.beam
        reach, limit = self._scales(model.moment, peak(model.replace(moment=1)))
        scene = Scene(WIDTH, top + _PANELS, describe(model))
        handles = [
            slider(scene, "Moment", model.moment, reach, system.moment, self._change("moment"))
        ]
        depth = Depth.fitting(model.section, (60, top + 46, 220, top + 192), tilted=True)
        level = start_level(view.y, depth.low, depth.high)
        if view.beam:
            centre = WIDTH / 2, SLIDER + _BEAM / 2
            draw_bent_beam(scene, model, depth, limit, centre, level if view.fibre else None)
            _note_radius(scene, model, top - 22)
        frame = draw_flexure(scene, model, depth, limit)
        if view.fibre:
            _draw_fibre(scene, model, depth, frame, level)
            handles.append(
                level_handle("Fibre", depth, level, model._length, lambda y: self._show(y=y))
            )
        return Picture(scene, handles)


def _note_radius(scene: Scene, model: Flexure, y: float) -> None:
    scene.text("Bending exaggerated", (8, y), "start", "muted", size=11)
    if model.E is not None and model.moment:
        text = f"True radius {model._system.span.show(abs(model.radius), 4)}"
        scene.text(text, (WIDTH - 8, y), "end", "muted", size=11)


def _draw_fibre(scene: Scene, model: Flexure, depth: Depth, frame: Frame, level: float) -> None:
    # At a face, agree with the label there: a rolled shape's comes from its table's rounded S.
    stress = {depth.high: model.top, depth.low: model.bottom}.get(
        level, -model._gradient * level + 0.0
    )
    at = frame.at(stress, level)
    start = depth.frame.box[2] + 16 if depth.slope else depth.frame.box[0] - 18
    scene.line([(start, at[1]), (max(at[0], frame.x(0)), at[1])], "accent", 1.2, solid=False)
    scene.line(depth.across(level), "accent", 2.5)
    scene.dot(at, 4, "ink", "accent")
    place = model._length.show(level, 4)
    shown = model._system.stress.show(stress, 4)
    text = f"Fibre at y = {place}: σ = −My/I = {shown}"
    if depth.slope:
        text = f"Fibre {place} above the neutral axis: σ = {shown}"
    if stress:
        text += f", {sense(stress)}"
    if model.E is not None:
        text += f"; ε = σ/E = {strain_text(stress / model.E)}"
    scene.text(text, (WIDTH / 2, scene.height - 10), colour="accent", bold=True)
    scene.description += f" {text}."


def explore_flexure(
    flexure: Flexure,
    controls: Sequence[str] | None = None,
    y: Quantity | None = None,
    fibre: bool = True,
    beam: bool = True,
    sections: Mapping[str, Section] | None = None,
) -> FlexureExplorer:
    """`y` is where the movable fibre starts. `fibre` and `beam` show it, and the bent beam."""
    view = View(None if y is None else flexure._level(y), bool(beam), bool(fibre))
    explorer = FlexureExplorer(flexure, view, sections)
    explorer._offer_with(
        controls, moment=explorer._box("M", "moment", "moment", lambda m: m.moment)
    )
    return explorer
