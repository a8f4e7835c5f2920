"""A row of the steel tables, and the outline that its dimensions describe."""

import math
import re
from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from beamkit.mechanics.geometry import Arc, Line, Move, Pair, Ring, placed

_Corner: TypeAlias = tuple[float, float, float]  # x, y and the radius it is rounded to


class Row(NamedTuple):
    """A rolled shape standing upright, with the lower-left corner of its box at (0, 0)."""

    name: str
    unit: str  # "mm" or "in"
    mass: float  # kg/m or lb/ft
    depth: float
    width: float
    web: float
    flange: float  # of a tapered flange, the nominal thickness
    fillet: float  # the radius at the root, or of a hollow section's outer corner
    toe: float  # the radius at the tip of a flange or leg
    A: float
    Ix: float
    Iy: float
    Sx: float  # for the top, which is the farther fibre if they differ
    Sy: float  # for the right, likewise
    Zx: float
    Zy: float
    x: float  # the centroid, or 0 where it is at the middle
    y: float
    I2: float  # given for angles only

    @property
    def family(self) -> str:
        return re.split(r"[\d ]", self.name)[0]


def outline(row: Row) -> list[Ring]:
    """The shape with its fillets, tapers and rounded corners."""
    d, b, t = row.depth, row.width, row.web
    if row.family == "HSS":
        hollow = _rounded(_box(t, t, b - t, d - t, row.fillet - t)[::-1])
        return [_rounded(_box(0, 0, b, d, row.fillet)), hollow]
    if row.family == "L":
        inner = [(b, t, row.toe), (t, t, row.fillet), (t, d, row.toe)]
        return [_rounded([(0, 0, 0), (b, 0, 0), *inner, (0, d, 0)])]
    if row.family in ("C", "UPN"):
        return [_rounded([(0, 0, 0), *_flanges(row, b, t), (0, d, 0)])]
    right = _flanges(row, b / 2, t / 2)
    ring = _rounded(right + [(-x, y, r) for x, y, r in reversed(right)])
    return placed([ring], Move(shift=(b / 2, 0)))


def _flanges(row: Row, tip: float, root: float) -> list[_Corner]:
    """The corners from the bottom flange's tip to the top one's, by way of the web."""
    slope, nominal_at = (1 / 6 if row.family in ("S", "C") else 0.0), (tip + root) / 2
    if row.family == "UPN":
        slope, nominal_at = (0.08, tip / 2) if row.depth <= 300 else (0.05, nominal_at)
    lower = [
        (tip, 0.0, 0.0),
        (tip, row.flange - slope * (tip - nominal_at), row.toe),
        (root, row.flange + slope * (nominal_at - root), row.fillet),
    ]
    return lower + [(x, row.depth - y, r) for x, y, r in reversed(lower)]


def _box(left: float, bottom: float, right: float, top: float, r: float) -> list[_Corner]:
    return [(left, bottom, r), (right, bottom, r), (right, top, r), (left, top, r)]


def _rounded(corners: Sequence[_Corner]) -> Ring:
    ends: list[tuple[Pair, list[Arc], Pair]] = []
    for index, (x, y, r) in enumerate(corners):
        (x0, y0, _), (x1, y1, _) = corners[index - 1], corners[(index + 1) % len(corners)]
        if not r:
            ends.append(((x, y), [], (x, y)))
            continue
        heading = math.degrees(math.atan2(y - y0, x - x0))
        turn = (math.degrees(math.atan2(y1 - y, x1 - x)) - heading + 180) % 360 - 180
        side = math.copysign(1, turn)
        setback = r * math.tan(math.radians(abs(turn) / 2))
        centre = Move(heading, shift=(x, y)).point(-setback, side * r)
        arc = Arc(centre, r, heading - side * 90, heading - side * 90 + turn)
        ends.append((arc.at(arc.start), [arc], arc.at(arc.end)))
    ring: list[Line | Arc] = []
    for index, (start, arcs, _) in enumerate(ends):
        ring += [Line(ends[index - 1][2], start), *arcs]
    return ring
