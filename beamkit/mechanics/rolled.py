"""A rolled steel shape as a part: the table gives its properties, and its outline all the rest."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import Any

from beamkit.mechanics.geometry import Moments, Move, Pair, Ring, cos_sin, moments_above, placed
from beamkit.mechanics.part import Location, Part, converted, location, rounded
from beamkit.mechanics.profiles import Row, outline
from beamkit.mechanics.section import Section
from beamkit.units import DEGREE, LENGTHS, Quantity, Unit, length_unit, measure

KG_PER_M = Unit("kg/m")
LB_PER_FT = Unit("lb/ft", 0.45359237 / 0.3048)


def mass_unit(length: str) -> Unit:
    return LB_PER_FT if length == "in" else KG_PER_M


def listed(row: Row, column: str, power: int, unit: str) -> float:
    """A figure from the table, of length to some power, in another unit."""
    value: float = getattr(row, column)
    return rounded(value * rounded(LENGTHS[row.unit].to(LENGTHS[unit])) ** power)


def listed_mass(row: Row, unit: str) -> float:
    return rounded(row.mass * mass_unit(row.unit).to(mass_unit(unit)))


class Profile(Part):
    """A row's true outline, in `unit`: flipped, turned by `angle`, then put `at` a point."""

    _row: Row
    unit: str
    at: Pair
    angle: float
    _flip: bool

    def __init__(
        self,
        _row: Row,
        unit: str,
        at: Location = (0, 0),
        angle: Quantity = 0,
        _flip: bool = False,
        name: str = "",
    ) -> None:
        length = length_unit(unit)
        place, turn = converted(location(at, "at"), length), measure(angle, DEGREE, "angle") % 360
        self._keep(name, _row=_row, unit=length.symbol, at=place, angle=turn, _flip=_flip)

    def __repr__(self) -> str:
        code = f"shapes.steel({self._row.name!r}, unit={self.unit!r}).parts[0]"
        code += ".mirrored(x=0)" if self._flip else ""
        code += f".rotated({self.angle:.12g}, about=(0, 0))" if self.angle else ""
        code += ".moved({:.12g}, {:.12g})".format(*self.at) if any(self.at) else ""
        return code + (f".named({self.name!r})" if self.name != self._row.name else "")

    def _in(self, unit: Unit, scale: float = 1.0) -> Part:
        # A rolled shape has a real size, so it knows its own scale.
        scale = rounded(LENGTHS[self.unit].to(unit))
        if scale == 1:
            return self
        return self.replace(unit=unit.symbol, at=converted(self.at, unit, scale))

    @property
    def _numeric(self) -> Part:
        return self

    def _move(self, how: str, *values: Any) -> Part:
        return super()._move(how, *converted(values, LENGTHS[self.unit]))

    def _placed(self, move: Move) -> Part:
        angle = move.degrees + (-self.angle if move.flip else self.angle)
        return self.replace(at=move.point(*self.at), angle=angle, _flip=self._flip != move.flip)

    @cached_property
    def _rings(self) -> Sequence[Ring]:
        scale = rounded(LENGTHS[self._row.unit].to(LENGTHS[self.unit]))
        upright = [[edge.scaled(scale) for edge in ring] for ring in outline(self._row)]
        return placed(upright, Move(self.angle, self._flip))


class RolledShape(Profile):
    """The one part of `bk.shapes.steel(name)`, which reports what the table lists."""

    def _figure(self, column: str, power: int) -> float:
        return listed(self._row, column, power, self.unit)

    @cached_property
    def _properties(self) -> tuple[Pair, Moments]:
        x = self._figure("x", 1) or self._figure("width", 1) / 2
        y = self._figure("y", 1) or self._figure("depth", 1) / 2
        Ix, Iy, I2 = (self._figure(column, 4) for column in ("Ix", "Iy", "I2"))
        # The table has no product of area. This one gives an angle its listed least I.
        Ixy = -(((Ix - I2) * (Iy - I2)) ** 0.5) if I2 else 0.0
        upright = Moments(self._figure("A", 2), Ix=Ix, Iy=Iy, Ixy=Ixy)
        return Move(self.angle, self._flip).point(x, y), upright._turned(self.angle, self._flip)

    def _listed(self, name: str) -> float | None:
        if name == "mass":
            return listed_mass(self._row, self.unit)
        if self.angle % 90:
            return None
        axis = "y" if self.angle % 180 else "x"
        if name == "Zx":
            return self._figure(f"Z{axis}", 3)
        # An unsymmetric shape's S is listed only for its farther fibre, wherever that now faces.
        facing = Move(self.angle, self._flip).heading(90 if axis == "x" else 0) % 360
        off_centre = self._row.y if axis == "x" else self._row.x
        if off_centre and facing != (90 if name == "S_top" else 270):
            return None
        return self._figure(f"S{axis}", 3)

    @cached_property
    def _drawn(self) -> tuple[Pair, Moments]:
        return moments_above(self._walls)._centred()

    def _above(self, level: float, degrees: float) -> Moments:
        """The outline's moments, each scaled so that the whole shape's match the table.

        First moments are about the outline's own centroid, so they vanish at both faces and
        balance across any cut. They are scaled so as to give the listed plastic modulus.
        """
        turn = Move(degrees)
        x, y = turn.point(*self._drawn[0])
        level += turn.point(*self._properties[0])[1]
        cut = moments_above(self._turned_walls(degrees), level).moved(-x, -y)
        drawn, table = self._drawn[1]._turned(degrees), self._properties[1]._turned(degrees)
        major, minor = _plastic_ratios(self._row)
        tilt = cos_sin(self.angle + degrees)[1] ** 2
        return Moments(
            cut.area * table.area / drawn.area,
            cut.Qx * (major + (minor - major) * tilt),
            cut.Qy * (minor + (major - minor) * tilt),
            cut.Ix * table.Ix / drawn.Ix,
            cut.Iy * table.Iy / drawn.Iy,
            cut.Ixy + (table.Ixy - drawn.Ixy) * cut.Ix / drawn.Ix,
        )


@lru_cache(maxsize=256)
def _plastic_ratios(row: Row) -> Pair:
    """The listed Zx and Zy over the outline's."""
    Zx, Zy = (Section(Profile(row, row.unit, angle=a), unit=row.unit).Zx for a in (0, 90))
    return row.Zx / Zx, row.Zy / Zy
