"""Slide a level up and down a section, and see Q, t and the shear stress there."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from beamkit.drawing.scene import WIDTH, Scene
from beamkit.drawing.shear_stress import HEIGHT, draw_shear
from beamkit.drawing.traced import EVERYWHERE, NOWHERE, Traced, widened
from beamkit.mechanics.section import Section
from beamkit.mechanics.shear_stress import ShearStress
from beamkit.mechanics.stressed import faces
from beamkit.units import Quantity
from beamkit.widgets.handles import Picture
from beamkit.widgets.stressed import SLIDER, StressExplorer, level_handle, slider, start_level


@dataclass(frozen=True)
class View:
    y: float | None
    visited: Traced  # the lowest and highest levels at which the profile is shown


class ShearStressExplorer(StressExplorer[ShearStress, View]):
    def _draw(self, model: ShearStress, view: View) -> Picture:
        system, scene = model._system, Scene(WIDTH, SLIDER + HEIGHT)
        reach, limit = self._scales(model.shear, model.replace(shear=1).max)
        force = slider(
            scene, "Shear force", model.shear, reach, system.force, self._change("shear")
        )
        level = start_level(view.y, *faces(model.section))
        depth = draw_shear(scene, model, SLIDER, level, limit, widened(view.visited, level))

        def move(y: float) -> None:
            # A drag keeps this function throughout, so it must read the view afresh.
            self._show(y=y, visited=widened(self._view.visited, level, y))

        cut = level_handle("Level", depth, level, model._length, move)
        return Picture(scene, [force, cut])


def explore_shear_stress(
    shear: ShearStress,
    controls: Sequence[str] | None = None,
    y: Quantity | None = None,
    sections: Mapping[str, Section] | None = None,
    trace: bool = False,
) -> ShearStressExplorer:
    """`y` is where the level starts. `trace` draws the profile only where the level has been."""
    visited = NOWHERE if trace else EVERYWHERE
    view = View(None if y is None else shear._level(y), visited)
    explorer = ShearStressExplorer(shear, view, sections)
    explorer._offer_with(controls, shear=explorer._box("V", "force", "shear", lambda m: m.shear))
    return explorer
