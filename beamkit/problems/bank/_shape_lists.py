"""What the kinds that choose a rolled shape share: the steel tables as plain numbers."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from beamkit.mechanics.steel import steel_table
from beamkit.problems import Deal
from beamkit.working.page import table, tex

_LIGHTEST = 150  # enough for any beam or post that is dealt


class Shape(NamedTuple):
    name: str
    mass: float
    A: float
    Ix: float
    S: float
    Iy: float


@cache
def shapes(family: str, unit: str) -> list[Shape]:
    """A family's lighter shapes, lightest first. Searching these is far quicker than a table."""
    return [
        Shape(s.name, s.mass_per_length or 0, s.area, s.Ix, s.S_top, s.Iy)
        for s in steel_table(family, unit=unit)[:_LIGHTEST]
    ]


def lightest(q: Deal, among: Sequence[Shape], strength: Callable[[Shape], float]) -> list[str]:
    """The lightest shapes whose `strength`, as a share of what is needed, is at least 1."""
    found = []
    for share in (0.99, 1.01):
        passing = [shape for shape in among if strength(shape) >= share]
        q.require(passing, "no shape would do")
        found.append([shape.name for shape in passing if shape.mass == passing[0].mass])
    q.require(found[0] == found[1], "rounding would decide which shape passes")
    return found[0]


def shape_table(q: Deal, among: Sequence[Shape], names: Sequence[str]) -> str:
    """The named shapes' figures, for a solution."""
    units = q.area, q.size**4, q.size**3, q.size**4
    rows = [
        [name, *(f"${tex(value, unit)}$" for value, unit in zip(figures, units, strict=True))]
        for name, _, *figures in (shape for shape in among if shape.name in names)
    ]
    return table(["Shape", "$A$", "$I_x$", "$S$", "$I_y$"], rows)
