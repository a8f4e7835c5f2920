"""Beams, sections and columns for learning mechanics: a few models, and three verbs for them."""

from importlib import import_module
from typing import Any

__version__ = "0.1.0"

_HOMES = {
    "errors": "InputError UnstableError InputWarning",
    "reading": "read_quantity",
    "mechanics.beam": "Beam",
    "mechanics.supports": "Pin Roller Fixed Spring",
    "mechanics.loads": "PointLoad Couple DistributedLoad",
    "mechanics.parts": "Rectangle Circle Polygon Triangle Trapezoid Semicircle QuarterCircle",
    "mechanics.section": "Section",
    "mechanics.bar": "Bar",
    "mechanics.flexure": "Flexure",
    "mechanics.capacity": "Capacity",
    "mechanics.plastic": "PlasticBending",
    "mechanics.shear_stress": "ShearStress",
    "mechanics.column": "Column",
    "working": "steps",
    "working.comparison": "compare",
    "drawing": "plot",
    "widgets": "explore",
    "problems": "problem problem_names practice kind load_kinds",
    "homework.student": "Homework",
}


def __getattr__(name: str) -> Any:
    if name == "shapes":
        return import_module("beamkit.mechanics.shapes")
    for home, names in _HOMES.items():
        if name in names.split():
            return getattr(import_module(f"beamkit.{home}"), name)
    raise AttributeError(f"module 'beamkit' has no attribute {name!r}")
