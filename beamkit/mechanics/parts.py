"""The shapes that sections are built from. Any of them can also be a hole."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import pairwise
from typing import ClassVar

from beamkit.errors import InputError
from beamkit.mechanics.geometry import (
    Arc,
    Bounds,
    Line,
    Moments,
    Move,
    Pair,
    Ring,
    ring_through,
    walls_of,
)
from beamkit.mechanics.part import Location, Part, length, location
from beamkit.mechanics.strips import cells, tolerance
from beamkit.units import DEGREE, Quantity, measure

__all__ = [
    "Circle",
    "Part",
    "Polygon",
    "QuarterCircle",
    "Rectangle",
    "Semicircle",
    "Trapezoid",
    "Triangle",
]

MAX_CORNERS = 2000


class _Straight(Part):
    """A part with straight sides. Once turned or flipped it is in general just a Polygon."""

    @property
    def _corners(self) -> Sequence[Pair]:
        """Anticlockwise, from `_origin`."""
        raise NotImplementedError

    @property
    def _rings(self) -> Sequence[Ring]:
        return [ring_through(self._corners)]

    def _placed(self, move: Move) -> Part:
        x, y = self._origin
        if not (move.degrees or move.flip):
            return self.replace(at=move.point(x, y))
        return Polygon([move.point(x + dx, y + dy) for dx, dy in self._corners], self.name)


class Rectangle(_Straight):
    """A rectangle with its lower-left corner `at` a point.

    >>> flange = bk.Rectangle(100, 10, at=(0, 60), name="flange")
    >>> flange.area, flange.centroid
    (1000.0, Point(x=50.0, y=65.0))
    """

    width: float
    height: float
    at: Pair
    _LENGTHS = ("width", "height", "at")

    def __init__(
        self, width: Quantity, height: Quantity, at: Location = (0, 0), name: str = ""
    ) -> None:
        self._keep(
            name,
            width=length(width, "A Rectangle's width", size=True),
            height=length(height, "A Rectangle's height", size=True),
            at=location(at, "at"),
        )

    @property
    def _corners(self) -> Sequence[Pair]:
        return [(0.0, 0.0), (self.width, 0.0), (self.width, self.height), (0.0, self.height)]

    @property
    def _box(self) -> Bounds:
        return Bounds(0.0, 0.0, self.width, self.height)

    @cached_property
    def _properties(self) -> tuple[Pair, Moments]:
        b, h = self.width, self.height
        return (b / 2, h / 2), Moments(b * h, Ix=b * h**3 / 12, Iy=h * b**3 / 12)

    def _placed(self, move: Move) -> Part:
        if move.degrees % 90:
            return super()._placed(move)
        box = Bounds._around(Move(move.degrees, move.flip).point(*p) for p in self._corners)
        left, bottom, _, _ = box.moved(*move.point(*self.at))
        return Rectangle(box.right - box.left, box.top - box.bottom, (left, bottom), self.name)


class Triangle(_Straight):
    """A triangle on a horizontal base, whose left end is `at` a point.

    The tip is `apex` to the right of that end: 0 gives a right triangle with its upright side on
    the left, `base / 2` an isosceles one, and `base` a right triangle facing the other way.
    """

    base: float
    height: float
    apex: float
    at: Pair
    _LENGTHS = ("base", "height", "apex", "at")

    def __init__(
        self,
        base: Quantity,
        height: Quantity,
        apex: Quantity = 0,
        at: Location = (0, 0),
        name: str = "",
    ) -> None:
        self._keep(
            name,
            base=length(base, "A Triangle's base", size=True),
            height=length(height, "A Triangle's height", size=True),
            apex=length(apex, "A Triangle's apex (its distance along the base)"),
            at=location(at, "at"),
        )

    @property
    def _corners(self) -> Sequence[Pair]:
        return [(0.0, 0.0), (self.base, 0.0), (self.apex, self.height)]


class Trapezoid(_Straight):
    """A trapezoid with a horizontal `base` and `top`. The base's left end is `at` a point.

    The top is centred over the base, unless `offset` says how far to the right its left end is.
    """

    base: float
    top: float
    height: float
    offset: float | None
    at: Pair
    _LENGTHS = ("base", "top", "height", "offset", "at")

    def __init__(
        self,
        base: Quantity,
        top: Quantity,
        height: Quantity,
        offset: Quantity | None = None,
        at: Location = (0, 0),
        name: str = "",
    ) -> None:
        self._keep(
            name,
            base=length(base, "A Trapezoid's base", size=True),
            top=length(top, "A Trapezoid's top", size=True),
            height=length(height, "A Trapezoid's height", size=True),
            offset=None if offset is None else length(offset, "A Trapezoid's offset"),
            at=location(at, "at"),
        )

    @property
    def _corners(self) -> Sequence[Pair]:
        left = (self.base - self.top) / 2 if self.offset is None else self.offset
        return [(0.0, 0.0), (self.base, 0.0), (left + self.top, self.height), (left, self.height)]


class Polygon(_Straight):
    """Any straight-sided shape, from its corners in order round the edge, either way."""

    points: tuple[Pair, ...]
    _LENGTHS = ("points",)

    def __init__(self, points: Iterable[Location], name: str = "") -> None:
        given = list(points) if isinstance(points, Iterable) else []
        if len(given) > MAX_CORNERS:
            raise InputError(f"A Polygon can have at most {MAX_CORNERS} corners, not {len(given)}.")
        corners = [location(p, f"corner {n} of the Polygon") for n, p in enumerate(given, 1)]
        corners = [p for p, q in zip(corners, corners[1:] + corners[:1], strict=True) if p != q]
        if len(corners) < 3:
            raise InputError(
                "A Polygon needs a list of three or more different corners, "
                "such as [(0, 0), (60, 0), (0, 90)]."
            )
        self._keep(name, points=tuple(corners))
        if not self._waiting:
            self._check()

    def _check(self) -> None:
        thin = tolerance(Bounds._around(self._corners), self._origin)
        called = f"The Polygon {self.name!r}" if self.name else f"The {self!r:.100}"
        empty = True
        for _, windings in cells([walls_of(self._rings)], thin):
            empty = False
            if windings[0] != 1:
                raise InputError(
                    f"{called} crosses itself. List its corners in order round the edge."
                )
        if empty:
            raise InputError(f"{called} has no area. Its corners must not all lie on one line.")

    @property
    def _origin(self) -> Pair:
        return self.points[0]

    @cached_property
    def _corners(self) -> Sequence[Pair]:
        x, y = self._origin
        corners = [(px - x, py - y) for px, py in self.points]
        twice_area = sum(a * d - b * c for (a, b), (c, d) in pairwise(corners))
        return corners if twice_area > 0 else corners[::-1]

    def _placed(self, move: Move) -> Part:
        return Polygon([move.point(*point) for point in self.points], self.name)


class Circle(Part):
    """A circle with its centre `at` a point."""

    diameter: float
    at: Pair
    _LENGTHS = ("diameter", "at")

    def __init__(self, diameter: Quantity, at: Location = (0, 0), name: str = "") -> None:
        size = length(diameter, "A Circle's diameter", size=True)
        self._keep(name, diameter=size, at=location(at, "at"))

    @property
    def _rings(self) -> Sequence[Ring]:
        return [[Arc((0.0, 0.0), self.diameter / 2, 0, 360)]]

    @cached_property
    def _properties(self) -> tuple[Pair, Moments]:
        I = math.pi * self.diameter**4 / 64
        return (0.0, 0.0), Moments(math.pi * self.diameter**2 / 4, Ix=I, Iy=I)

    def _placed(self, move: Move) -> Part:
        return self.replace(at=move.point(*self.at))


class _Sector(Part):
    """A slice of a circle that starts at `angle` and runs `_SWEEP` degrees anticlockwise."""

    at: Pair
    angle: float
    _SWEEP: ClassVar[int]

    def _slice(self, radius: float) -> Sequence[Ring]:
        arc = Arc((0.0, 0.0), radius, self.angle, self.angle + self._SWEEP)
        return [[Line(arc.centre, arc.at(arc.start)), arc, Line(arc.at(arc.end), arc.centre)]]

    def _placed(self, move: Move) -> Part:
        start = move.heading(self.angle + self._SWEEP if move.flip else self.angle)
        return self.replace(at=move.point(*self.at), angle=start)


class Semicircle(_Sector):
    """Half a circle, dome up, with the middle of its flat side `at` a point.

    `angle` turns it anticlockwise about that point: 90 faces left, 180 down and 270 right.
    """

    diameter: float
    _LENGTHS = ("diameter", "at")
    _SWEEP = 180

    def __init__(
        self, diameter: Quantity, at: Location = (0, 0), angle: Quantity = 0, name: str = ""
    ) -> None:
        size = length(diameter, "A Semicircle's diameter", size=True)
        self._keep(name, diameter=size, at=location(at, "at"), angle=_degrees(angle))

    @property
    def _rings(self) -> Sequence[Ring]:
        return self._slice(self.diameter / 2)


class QuarterCircle(_Sector):
    """A quarter of a circle, lying above and to the right of its square corner `at` a point.

    `angle` turns it anticlockwise about that corner.
    """

    radius: float
    _LENGTHS = ("radius", "at")
    _SWEEP = 90

    def __init__(
        self, radius: Quantity, at: Location = (0, 0), angle: Quantity = 0, name: str = ""
    ) -> None:
        size = length(radius, "A QuarterCircle's radius", size=True)
        self._keep(name, radius=size, at=location(at, "at"), angle=_degrees(angle))

    @property
    def _rings(self) -> Sequence[Ring]:
        return self._slice(self.radius)


def _degrees(angle: Quantity) -> float:
    return measure(angle, DEGREE, "angle") % 360
