"""Slide a level up and down a section, and see Q, t and the shear stress there."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from beamkit.drawing.scene import WIDTH, Scene
from beamkit.drawing.shear_stress import HEIGHT, draw_shear
from beamkit.mechanics.section import Section
from beamkit.mechanics.shear_stress import ShearStress
from beamkit.mechanics.stressed import faces
from beamkit.units import Quantity
from beamkit.widgets.handles import Picture
from beamkit.widgets.stressed import SLIDER, StressExplorer, level_handle, slider, start_level


@dataclass(frozen=True)
class View:
    y: float | None


class ShearStressExplorer(StressExplorer[ShearStress, View]):
    def _draw(self, model: ShearStress, view: View) -> Picture:
        system, scene = model._system, Scene(WIDTH, SLIDER + HEIGHT)
        reach, limit = self._scales(model.shear, model.replace(shear=1).max)
        force = slider(
            scene, "Shear force", model.shear, reach, system.force, self._change("shear")
        )
        level = start_level(view.y, *faces(model.section))
        depth = draw_shear(scene, model, SLIDER, level, limit)
        cut = level_handle("Level", depth, level, model._length, lambda y: self._show(y=y))
        return Picture(scene, [force, cut])


def explore_shear_stress(
    shear: ShearStress,
    controls: Sequence[str] | None = None,
    y: Quantity | None = None,
    sections: Mapping[str, Section] | None = None,
) -> ShearStressExplorer:
    """`y` is where the movable level starts."""
    explorer = ShearStressExplorer(shear, View(None if y is None else shear._level(y)), sections)
    explorer._offer_with(controls, shear=explorer._box("V", "force", "shear", lambda m: m.shear))
    return explorer
