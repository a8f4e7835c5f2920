"""Beams, sections and columns for learning mechanics: a few models, and three verbs for them.

    beam = bk.Beam(5, supports=[bk.Pin(0), bk.Roller(5)], loads=[bk.PointLoad(2, at=1)])
    bk.plot(beam)     # a figure
    bk.steps(beam)    # the hand calculation
    bk.explore(beam)  # a live picture

These names are the whole public interface. Each loads on first use, so importing is instant;
`__init__.pyi` lists them again for editors and type checkers.
"""

import typing as _typing

__version__ = "0.1.0"

_NAMES = {
    "errors": "InputError InputWarning UnstableError",
    "reading": "read_quantity",
    "mechanics.beam": "Beam",
    "mechanics.supports": "Fixed Pin Roller Spring",
    "mechanics.loads": "Couple DistributedLoad PointLoad",
    "mechanics.parts": "Circle Polygon QuarterCircle Rectangle Semicircle Trapezoid Triangle",
    "mechanics.section": "Section",
    "mechanics": "shapes",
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
    "problems": "kind load_kinds practice problem problem_names",
    "homework.student": "Homework",
}
_HOMES = {name: f"beamkit.{home}" for home, names in _NAMES.items() for name in names.split()}
__all__ = sorted(_HOMES)


def __getattr__(name: str) -> _typing.Any:
    if name not in _HOMES:
        from beamkit.errors import suggestion

        raise AttributeError(f"beamkit has no {name!r}. {suggestion(name, _HOMES)}".strip())
    globals()[name] = getattr(__import__(_HOMES[name], fromlist=[name]), name)
    return globals()[name]


def __dir__() -> list[str]:
    return __all__
