"""A cross-section made of solid parts and holes, and its properties in closed form."""

from __future__ import annotations

import math
from collections.abc import Iterable
from functools import cached_property
from itertools import islice
from typing import Any, TypeAlias

from beamkit.errors import InputError, one_of
from beamkit.mechanics.geometry import Bounds, Moments, Move, Pair, Point
from beamkit.mechanics.material import Material
from beamkit.mechanics.part import Location, Movable, Part, converted, location, motion, rounded
from beamkit.mechanics.placed import is_scalar
from beamkit.units import LENGTHS, PLAIN, Quantity, Unit, length_unit, measure, warn

MAX_PARTS = 500

Pieces: TypeAlias = "Part | Section | Iterable[Part | Section]"


class Position(Point):
    """A point of a section, which shows its unit."""

    _unit: Unit = PLAIN

    def __repr__(self) -> str:
        return f"(x = {self._unit.show(self.x)}, y = {self._unit.show(self.y)})"


class Section(Movable["Section"]):
    """A cross-section: solid `parts` less `holes`, with every length in `unit`.

    An inverted T, in centimetres:

    >>> tee = bk.Section([bk.Rectangle(100, 10), bk.Rectangle(10, 60, at=(45, 10))], unit="cm")
    >>> tee.centroid
    (x = 50 cm, y = 18.125 cm)
    >>> round(tee.Ix, 2)
    647708.33

    Parts may touch but not overlap, and holes must lie inside them. Another section, such as a
    rolled shape, can be listed among the parts.
    """

    parts: tuple[Part, ...]
    holes: tuple[Part, ...]
    unit: str

    def __init__(self, parts: Pieces, holes: Pieces = (), unit: str = "mm") -> None:
        length = length_unit(unit)
        parts, holes = _listing(parts), _listing(holes)
        solids, voids = _flatten(parts, "parts", length)
        cut, islands = _flatten(holes, "holes", length)
        if length.symbol == "mm":
            _warn_of_inches(parts + holes)
        if not solids:
            raise InputError("A Section needs at least one part, such as [bk.Rectangle(100, 200)].")
        if islands:
            raise InputError("A section that has holes cannot itself be a hole. Use plain shapes.")
        voids += cut
        if len(solids) + len(voids) > MAX_PARTS:
            raise InputError(f"A Section can have at most {MAX_PARTS} parts and holes in all.")
        self._freeze(parts=tuple(solids), holes=tuple(voids), unit=length.symbol)
        self._derive(_material=Material(solids, voids, length))

    _material: Material

    @property
    def area(self) -> float:
        return self._own.area

    @cached_property
    def centroid(self) -> Position:
        """The point on which the shape would balance, with `.x` and `.y`."""
        return self._position(*self._centre)

    @property
    def Ix(self) -> float:
        """Second moment of area about the horizontal axis through the centroid: ∫y² dA."""
        return self._own.Ix

    @property
    def Iy(self) -> float:
        """Second moment of area about the vertical axis through the centroid: ∫x² dA."""
        return self._own.Iy

    @property
    def Ixy(self) -> float:
        """Product of area about the centroid: ∫xy dA. Zero if either axis is one of symmetry."""
        return self._own.Ixy if abs(self._own.Ixy) > self._noise else 0.0

    @property
    def J(self) -> float:
        """Polar moment about the centroid, Ix + Iy. It is the torsion constant of circles only."""
        return self.Ix + self.Iy

    @property
    def kx(self) -> float:
        """Radius of gyration about the x axis: √(Ix / A)."""
        return math.sqrt(self.Ix / self.area)

    @property
    def ky(self) -> float:
        """Radius of gyration about the y axis: √(Iy / A)."""
        return math.sqrt(self.Iy / self.area)

    @property
    def I1(self) -> float:
        """The largest second moment about any axis through the centroid."""
        if not self.Ixy:
            return max(self.Ix, self.Iy)
        return self.J / 2 + math.hypot((self.Ix - self.Iy) / 2, self.Ixy)

    @property
    def I2(self) -> float:
        """The smallest second moment about any axis through the centroid."""
        if not self.Ixy:
            return min(self.Ix, self.Iy)
        return (self.Ix * self.Iy - self.Ixy**2) / self.I1

    @property
    def principal_angle(self) -> float:
        """Degrees anticlockwise from x to the axis of I1: over -90, and up to 90."""
        if not self.Ixy:
            return 90.0 if self.Iy - self.Ix > self._noise else 0.0
        return math.degrees(math.atan2(-2 * self.Ixy, self.Ix - self.Iy)) / 2

    def Ix_about(self, y: Quantity) -> float:
        """Second moment about the horizontal axis at height `y`: Ix + A·d²."""
        return self.Ix + self.area * (self._height(y) - self._centre[1]) ** 2

    def Iy_about(self, x: Quantity) -> float:
        """Second moment about the vertical axis at `x`: Iy + A·d²."""
        across = measure(x, self._length, "x") - self._material.origin[0]
        return self.Iy + self.area * (across - self._centre[0]) ** 2

    @property
    def S_top(self) -> float:
        """Elastic section modulus for the top fibre: Ix over its distance from the centroid."""
        return self._listed("S_top") or self.Ix / (self._material.box.top - self._centre[1])

    @property
    def S_bottom(self) -> float:
        """Elastic section modulus for the bottom fibre."""
        return self._listed("S_bottom") or self.Ix / (self._centre[1] - self._material.box.bottom)

    @cached_property
    def Zx(self) -> float:
        """Plastic modulus: the first moments of the two halves about the equal-area axis."""
        level = self._equal_area - self._centre[1]
        half = self._beyond(level)
        return self._listed("Zx") or 2 * half.Qx + (self.area - 2 * half.area) * level

    @property
    def plastic_axis(self) -> float:
        """The height that halves the area. If a gap between parts does, the middle of the gap."""
        return self._position(0, self._equal_area).y

    @cached_property
    def bounds(self) -> Bounds:
        """The left, bottom, right and top of the material that the holes leave."""
        return self._material.box.moved(*self._material.origin)

    @property
    def width(self) -> float:
        return rounded(self._material.box.right - self._material.box.left)

    @property
    def depth(self) -> float:
        return rounded(self._material.box.top - self._material.box.bottom)

    @property
    def levels(self) -> tuple[float, ...]:
        """Heights from bottom to top, between which the width changes smoothly."""
        return tuple(y + self._material.origin[1] for y in self._material.levels)

    def width_at(self, y: Quantity, side: str = "above") -> float:
        """The net width of material just "above" or just "below" the height `y`."""
        above = one_of(side, ("above", "below"), "side") == "above"
        return self._material.width(self._height(y), above)

    def above(self, y: Quantity) -> Moments:
        """The material above the height `y`.

        It has `.area`, first moments `.Qx` = ∫y dA and `.Qy` = ∫x dA, and `.Ix`, `.Iy` and `.Ixy`,
        all with x and y measured from the whole section's centroid. So `.Qx` is the Q of VQ/(It).
        """
        height, material = self._height(y), self._material
        if height >= material.box.top - material.thin:
            return Moments()
        if height <= material.box.bottom + material.thin:
            return self._own._replace(Ixy=self.Ixy)
        return self._beyond(height - self._centre[1])

    def beyond(self, dx: float, dy: float, through: Location | None = None) -> Moments:
        """As `above`, for the side of a line to which its normal (dx, dy) points.

        The line passes through the centroid, or the point `through`.
        """
        dx, dy = _unit_vector(dx, dy)
        level = 0.0
        if through is not None:
            x, y = converted(location(through, "through"), self._length)
            level = (x - self.centroid.x) * dx + (y - self.centroid.y) * dy
        degrees = math.degrees(math.atan2(dx, dy))
        return self._beyond(level, degrees)._turned(-degrees)

    def farthest(self, dx: float, dy: float) -> Position:
        """A point of the material that lies farthest in the direction (dx, dy)."""
        return self._position(*self._material.farthest(*_unit_vector(dx, dy)))

    def to(self, unit: str) -> Section:
        """The same section, measured in another unit."""
        return self if length_unit(unit).symbol == self.unit else Section(self, unit=unit)

    @property
    def name(self) -> str:
        """The name of the only part, such as a rolled shape's. Otherwise empty."""
        return self.parts[0].name if len(self.parts) == 1 and not self.holes else ""

    @property
    def mass_per_length(self) -> float | None:
        """In kg/m, or lb/ft for a section in inches. None unless it has a rolled shape in it.

        Rolled shapes weigh what the table lists, and any other parts and holes count as steel.
        """
        masses = [piece._listed("mass") for piece, *_ in self._pieces]
        if not any(masses):
            return None
        per_area = 490 / 144 if self.unit == "in" else 7850 * self._length.size**2
        return sum(
            sign * (mass or per_area * piece.area)
            for mass, (piece, sign, _, _) in zip(masses, self._pieces, strict=True)
        )

    def __repr__(self) -> str:
        L, x, y = self._length, *self.centroid
        facts = [
            f"{PLAIN.show(self.width)} × {L.show(self.depth)}",
            f"A = {(L**2).show(self.area)}",
            f"centroid ({PLAIN.show(x)}, {PLAIN.show(y)}) {self.unit}",
            f"Ix = {(L**4).show(self.Ix)}",
            f"Iy = {(L**4).show(self.Iy)}",
        ]
        return f"Section({self.name}{': ' if self.name else ''}{', '.join(facts)})"

    def _move(self, how: str, *values: Any) -> Section:
        move = motion(how, converted(values, self._length), self.centroid, self.bounds)
        parts, holes = ([p._placed(move) for p in group] for group in (self.parts, self.holes))
        return Section(parts, holes, self.unit)

    @property
    def _length(self) -> Unit:
        return LENGTHS[self.unit]

    def _height(self, y: Quantity) -> float:
        return measure(y, self._length, "y") - self._material.origin[1]

    def _position(self, x: float, y: float) -> Position:
        x, y = x + self._material.origin[0], y + self._material.origin[1]
        noise = 1e-13 * self._material.box.size
        position = Position(*(value if abs(value) > noise else 0.0 for value in (x, y)))
        position._unit = self._length
        return position

    def _listed(self, name: str) -> float | None:
        """A value that a lone rolled shape takes from its table."""
        return self.parts[0]._listed(name) if len(self.parts) == 1 and not self.holes else None

    @cached_property
    def _pieces(self) -> list[tuple[Part, int, float, float]]:
        """Each part and hole, with the sign of its area and the x and y of its centroid."""
        signed = [(part, 1) for part in self.parts] + [(hole, -1) for hole in self.holes]
        return [
            (piece, sign, x + piece._properties[0][0], y + piece._properties[0][1])
            for (piece, sign), (x, y) in zip(signed, self._material.offsets, strict=True)
        ]

    @cached_property
    def _centre(self) -> Pair:
        # Measured from the first part, so that a shared axis of symmetry comes out exactly.
        _, _, x, y = self._pieces[0]
        total = self._moments_about(x, y)
        if total.area <= 0:
            raise InputError("The holes leave no material. Make them smaller than the solid parts.")
        return x + total.Qy / total.area, y + total.Qx / total.area

    @cached_property
    def _own(self) -> Moments:
        return self._moments_about(*self._centre)._replace(Qx=0.0, Qy=0.0)

    def _moments_about(self, x: float, y: float) -> Moments:
        return Moments._total(
            piece._properties[1].moved(px - x, py - y)._times(sign)
            for piece, sign, px, py in self._pieces
        )

    @cached_property
    def _noise(self) -> float:
        """How much of a second moment may be float rounding, which grows away from the origin."""
        blur = 1e-12 + 8 * math.ulp(max(map(abs, self.bounds))) / min(self.width, self.depth)
        gross = sum(part.area for part in self.parts)
        return min(blur * gross / self.area, 1e-6) * math.sqrt(self.Ix * self.Iy)

    def _beyond(self, level: float, degrees: float = 0.0) -> Moments:
        """With the section turned about its centroid: the moments of all above `level`."""
        turn, terms = Move(degrees), []
        for piece, sign, px, py in self._pieces:
            x, y = turn.point(px - self._centre[0], py - self._centre[1])
            terms.append(piece._above(level - y, degrees).moved(x, y)._times(sign))
        return Moments._total(terms)

    @cached_property
    def _equal_area(self) -> float:
        return self._material.halving_height(
            lambda y: self._beyond(y - self._centre[1]).area / self.area
        )


def checked_section(value: object, model: str) -> Section:
    """The `section` argument of a model, or a refusal that says how to make one of it."""
    if isinstance(value, Section):
        return value
    advice = " A single shape goes inside one: bk.Section([shape])." * isinstance(value, Part)
    advice += " For a rolled shape, use bk.shapes.steel(name)." * isinstance(value, str)
    raise InputError(
        f"A {model} needs a Section, such as bk.shapes.rectangle(100, 200), "
        f"not {value!r:.60}.{advice}"
    )


def _listing(given: Any) -> list[Any]:
    return [given] if is_scalar(given) else list(islice(given, MAX_PARTS + 1))


def _flatten(items: list[Any], argument: str, unit: Unit) -> tuple[list[Part], list[Part]]:
    """The solids and holes, in `unit`, of a list of parts and sections."""
    solids: list[Part] = []
    voids: list[Part] = []
    for item in items:
        if isinstance(item, Section):
            scale = rounded(item._length.to(unit))
            solids += [part._in(unit, scale) for part in item.parts]
            voids += [hole._in(unit, scale) for hole in item.holes]
        elif isinstance(item, Part):
            solids.append(item._in(unit))
        else:
            raise InputError(
                f"A Section's {argument} must be a list of shapes, such as "
                f"[bk.Rectangle(100, 200)], but it has {item!r:.60}."
            )
    return solids, voids


def _warn_of_inches(items: list[Any]) -> None:
    """Plates sized to suit a US shape, with unit="in" forgotten, would be 25 times too small."""
    units = {getattr(item, "unit", None) for item in items if not getattr(item, "_waiting", False)}
    if units == {"in", None}:
        warn(
            "One of these shapes is in inches, but plain numbers in the others are read as mm. "
            'Give the Section unit="in", or convert that shape first with .to("mm").'
        )


def _unit_vector(dx: float, dy: float) -> Pair:
    dx, dy = measure(dx, PLAIN, "dx"), measure(dy, PLAIN, "dy")
    size = math.hypot(dx, dy)
    if not size:
        raise InputError("A direction needs dx or dy to be something other than zero.")
    return dx / size, dy / size
