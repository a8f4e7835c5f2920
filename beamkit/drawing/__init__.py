"""`bk.plot`. Each picture is described once, as a scene, which SVG and matplotlib both draw."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from beamkit.dispatch import dispatch
from beamkit.mechanics.model import Model

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

    from beamkit.drawing.scene import Scene

_SCENES = {
    "Beam": "beamkit.drawing.beam:beam_scene",
    "Section": "beamkit.drawing.section:section_scene",
    "Bar": "beamkit.drawing.bar:bar_scene",
    "Flexure": "beamkit.drawing.flexure:flexure_scene",
    "Capacity": "beamkit.drawing.capacity:capacity_scene",
    "PlasticBending": "beamkit.drawing.plastic:plastic_scene",
    "ShearStress": "beamkit.drawing.shear_stress:shear_stress_scene",
    "Column": "beamkit.drawing.column:column_scene",
}


def scene_of(model: Model, **options: Any) -> Scene:
    """The picture that `plot` would draw."""
    scene: Scene = dispatch("plot", _SCENES, model, options)
    return scene


def plot(model: Model, *, ax: Axes | None = None, **options: Any) -> Figure:
    """A model's picture, as a matplotlib Figure. A notebook shows it once; `.savefig` saves it.

    With `ax=` it is drawn on your own axes instead. docs/figures.md lists the options.
    """
    from beamkit.drawing import figure

    if ax is None:
        return figure.shown_once(figure.to_figure(scene_of(model, **options)))
    scene = scene_of(model, **options)
    if scene.resized:
        scene = scene.resized(*figure.size_of(ax))
    return figure.draw_on(ax, scene)
