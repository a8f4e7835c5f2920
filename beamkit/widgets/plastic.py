"""Raise the moment past first yield, and watch yield spread and the neutral axis move."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from beamkit.drawing.plastic import HEIGHT, M_P, M_Y, blind_reach, draw_plastic, is_withheld
from beamkit.drawing.scene import WIDTH, Scene
from beamkit.mechanics.plastic import PlasticBending
from beamkit.mechanics.section import Section
from beamkit.widgets.handles import Picture
from beamkit.widgets.stressed import SLIDER, StressExplorer, slider


@dataclass(frozen=True)
class View:
    trace: bool


class PlasticExplorer(StressExplorer[PlasticBending, View]):
    def _draw(self, model: PlasticBending, view: View) -> Picture:
        scene = Scene(WIDTH, SLIDER + HEIGHT)
        first, last = model.yield_moment, model.plastic_moment
        stops = [(last, M_P), (-last, f"−{M_P}"), (first, M_Y), (-first, f"−{M_Y}"), (0.0, "0")]
        if is_withheld(model, view.trace):
            stops = stops[2:]
        unit, move = model._system.moment, self._change("moment")
        reach = blind_reach(model) if view.trace else last
        handle = slider(scene, "Moment", model._moment, reach, unit, move, stops, last)
        draw_plastic(scene, model, SLIDER, view.trace)
        return Picture(scene, [handle])

    def _with_section(self, model: PlasticBending, section: Section) -> PlasticBending:
        """A weaker section gets as much of the moment as it can carry."""
        swapped = model.replace(section=section, moment=None)
        most = swapped.plastic_moment
        return swapped if model.moment is None else swapped.at(min(max(model.moment, -most), most))


def explore_plastic(
    plastic: PlasticBending,
    controls: Sequence[str] | None = None,
    sections: Mapping[str, Section] | None = None,
    trace: bool = False,
) -> PlasticExplorer:
    """It starts at the model's moment, or fully plastic if the model has none.

    `trace` draws the curve only up to the moment, and shows the plastic moment only once reached.
    """
    explorer = PlasticExplorer(plastic, View(trace), sections)
    explorer._offer_with(
        controls, moment=explorer._box("M", "moment", "moment", lambda m: m._moment)
    )
    return explorer
