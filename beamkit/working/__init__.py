"""`bk.steps`: a model's hand calculation, as Markdown with LaTeX."""

from typing import Any

from beamkit.dispatch import dispatch
from beamkit.mechanics.model import Model
from beamkit.working.page import Working

_WORKING = {
    "Beam": "beamkit.working.beam:beam_working",
    "Section": "beamkit.working.section:section_working",
    "Bar": "beamkit.working.bar:bar_working",
    "Flexure": "beamkit.working.flexure:flexure_working",
    "Capacity": "beamkit.working.capacity:capacity_working",
    "PlasticBending": "beamkit.working.plastic:plastic_working",
    "ShearStress": "beamkit.working.shear_stress:shear_stress_working",
    "Column": "beamkit.working.column:column_working",
}


def steps(model: Model, **options: Any) -> Working:
    """The hand calculation for a model: formula, numbers substituted, result with its unit.

    A beam takes `method="cuts"` or `"areas"`. docs/api.md lists each model's options.
    """
    working: Working = dispatch("steps", _WORKING, model, options)
    return working
