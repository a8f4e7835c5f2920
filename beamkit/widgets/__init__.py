"""`bk.explore`: one draggable canvas, and one small explorer for each model."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from beamkit.dispatch import dispatch
from beamkit.mechanics.model import Model

if TYPE_CHECKING:
    from beamkit.widgets.explorer import Explorer

_EXPLORERS = {
    "Beam": "beamkit.widgets.beam:explore_beam",
    "Section": "beamkit.widgets.section:explore_section",
    "Bar": "beamkit.widgets.bar:explore_bar",
    "Flexure": "beamkit.widgets.flexure:explore_flexure",
    "Capacity": "beamkit.widgets.capacity:explore_capacity",
    "PlasticBending": "beamkit.widgets.plastic:explore_plastic",
    "ShearStress": "beamkit.widgets.shear_stress:explore_shear_stress",
    "Column": "beamkit.widgets.column:explore_column",
}


def explore(model: Model, **options: Any) -> Explorer[Any, Any]:
    """A live picture of a model, with handles to drag. Its `.model` is the model as now shown.

    `controls=[...]` keeps only the named controls. docs/explorers.md lists each model's options.
    """
    explorer: Explorer[Any, Any] = dispatch("explore", _EXPLORERS, model, options)
    return explorer
