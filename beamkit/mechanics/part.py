"""What every part of a section can do: report its properties, and be named and placed."""

from __future__ import annotations

import inspect
import math
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any, ClassVar, Generic, Self, TypeAlias, TypeVar

from beamkit.errors import InputError
from beamkit.mechanics.geometry import (
    Bounds,
    Moments,
    Move,
    Pair,
    Point,
    Ring,
    Wall,
    moments_above,
    placed,
    walls_of,
)
from beamkit.mechanics.model import Model
from beamkit.units import DEGREE, LENGTHS, PLAIN, Quantity, Unit, measure, positive

Location: TypeAlias = Iterable[Quantity]
"""An (x, y) pair."""

_MM = LENGTHS["mm"]
_Result = TypeVar("_Result")


def length(value: object, name: str, *, size: bool = False) -> float | str:
    """A checked length: a float, or text if it has a unit and so must wait for a section's."""
    check = positive if size else measure
    if isinstance(value, str):
        check(value, _MM, name)
        return value
    if hasattr(value, "m_as"):
        return f"{check(value, _MM, name)!r} mm"
    return check(value, PLAIN, name)


def location(value: Any, name: str) -> tuple[float | str, float | str]:
    try:
        x, y = [] if isinstance(value, str | dict | set) else value
    except (TypeError, ValueError):
        raise InputError(
            f"{name} must be an x and a y in brackets, such as (0, 50), not {value!r:.60}."
        ) from None
    return length(x, f"The x of {name}"), length(y, f"The y of {name}")


def rounded(value: float) -> float:
    """Without the last-place noise of a conversion, so that 50.8 mm is 2 in exactly."""
    return float(f"{value:.15g}")


def _has_text(value: object) -> bool:
    return isinstance(value, str) or (isinstance(value, tuple) and any(map(_has_text, value)))


def converted(value: Any, unit: Unit, scale: float = 1.0) -> Any:
    """A length, or nested tuples of them, with text read in `unit` and numbers scaled."""
    if isinstance(value, tuple):
        return tuple(converted(item, unit, scale) for item in value)
    if isinstance(value, str):
        return measure(value, unit, "length")
    return value if value is None or scale == 1 else rounded(value * scale)


def _code(value: object) -> str:
    if isinstance(value, tuple):
        return f"({', '.join(map(_code, value))})"
    return f"{value + 0.0:.12g}" if isinstance(value, float) else repr(value)


class Movable(Model, Generic[_Result]):
    """A part or a section. Each of these methods gives a copy in a new place."""

    def moved(self, dx: Quantity = 0, dy: Quantity = 0) -> _Result:
        """Shifted `dx` to the right and `dy` up."""
        return self._move("moved", length(dx, "dx"), length(dy, "dy"))

    def rotated(self, degrees: Quantity, about: Location | None = None) -> _Result:
        """Turned anticlockwise about its centroid, or about the point `about`."""
        pivot = None if about is None else location(about, "about")
        return self._move("rotated", measure(degrees, DEGREE, "degrees"), pivot)

    def mirrored(self, x: Quantity | None = None, y: Quantity | None = None) -> _Result:
        """Reflected in the vertical line at `x`, or the horizontal one at `y`.

        With neither it is flipped left to right where it stands.
        """
        lines = [None if at is None else length(at, name) for name, at in (("x", x), ("y", y))]
        return self._move("mirrored", *lines)

    def _move(self, how: str, *values: Any) -> _Result:
        raise NotImplementedError


def motion(how: str, values: Sequence[Any], centroid: Pair, bounds: Bounds) -> Move:
    """What a call of `moved`, `rotated` or `mirrored` does to a shape."""
    first, second = values
    if how == "moved":
        return Move(shift=(first, second))
    if how == "rotated":
        return Move(first % 360, pivot=second or centroid)
    if second is None:
        x = (bounds.left + bounds.right) / 2 if first is None else first
        return Move(flip=True, pivot=(x, 0.0))
    return Move(180, flip=first is None, pivot=(first or 0.0, second))


class Part(Movable["Part"]):
    """A solid piece of a section, or a hole in it. Its numbers are in the section's unit.

    A subclass gives its outline from a point of its own, `_origin`, so that no figures are lost
    when it lies far from (0, 0).
    """

    name: str
    _LENGTHS: ClassVar[tuple[str, ...]] = ()  # the arguments that are lengths, or points

    def named(self, name: str) -> Self:
        """A copy with this name, which tables and pictures show."""
        return self.replace(name=name)

    @property
    def area(self) -> float:
        return self._own.area

    @property
    def centroid(self) -> Point:
        part = self._numeric
        (x, y), (dx, dy) = part._origin, part._properties[0]
        return Point(x + dx, y + dy)

    @property
    def Ix(self) -> float:
        """Second moment of area about the horizontal axis through the part's own centroid."""
        return self._own.Ix

    @property
    def Iy(self) -> float:
        """Second moment of area about the vertical axis through the part's own centroid."""
        return self._own.Iy

    @property
    def Ixy(self) -> float:
        """Product of area, ∫xy dA, about the part's own centroid."""
        own = self._own
        return own.Ixy if abs(own.Ixy) > 1e-12 * math.sqrt(own.Ix * own.Iy) else 0.0

    @property
    def bounds(self) -> Bounds:
        """The part's left, bottom, right and top."""
        return self._numeric._box.moved(*self._numeric._origin)

    def outline(self) -> list[list[Pair]]:
        """Rings of points to draw, each ending where it starts. A hollow's runs clockwise."""
        rings = placed(self._numeric._rings, Move(shift=self._numeric._origin))
        paths = [[point for edge in ring for point in edge.points()] for ring in rings]
        return [[*path, path[0]] for path in paths]

    def __repr__(self) -> str:
        words = []
        for name, parameter in inspect.signature(type(self)).parameters.items():
            value = self._arguments[name]
            if parameter.default is parameter.empty:
                words.append(_code(value))
            elif value != parameter.default:
                words.append(f"{name}={_code(value)}")
        return f"{type(self).__name__}({', '.join(words)})"

    def _keep(self, name: object, **arguments: Any) -> None:
        if not isinstance(name, str):
            raise InputError(f'A name must be text in quotes, such as "web", not {name!r:.60}.')
        self._freeze(**arguments, name=name)

    @cached_property
    def _waiting(self) -> bool:
        """Whether any length is still text."""
        return any(_has_text(self._arguments[name]) for name in self._LENGTHS)

    def _in(self, unit: Unit, scale: float = 1.0) -> Part:
        """The part in plain floats: text read in `unit`, and numbers multiplied by `scale`."""
        if scale == 1 and not self._waiting:
            return self
        return self.replace(
            **{n: converted(self._arguments[n], unit, scale) for n in self._LENGTHS}
        )

    @property
    def _numeric(self) -> Part:
        return self._in(_MM)

    @property
    def _own(self) -> Moments:
        return self._numeric._properties[1]

    def _move(self, how: str, *values: Any) -> Part:
        if self._waiting or _has_text(values):
            return _Pending(self, how, values)
        return self._placed(motion(how, values, self.centroid, self.bounds))

    def _placed(self, move: Move) -> Part:
        raise NotImplementedError

    @property
    def _origin(self) -> Pair:
        at: Pair = self._arguments["at"]
        return at

    @property
    def _rings(self) -> Sequence[Ring]:
        raise NotImplementedError

    @cached_property
    def _walls(self) -> list[Wall]:
        return walls_of(self._rings)

    @cached_property
    def _box(self) -> Bounds:
        return Bounds._around(end for w in self._walls for end in ((w.x0, w.y0), (w.x1, w.y1)))

    @cached_property
    def _properties(self) -> tuple[Pair, Moments]:
        """The centroid, from `_origin`, and the moments about it."""
        (x, y), own = moments_above(self._walls)._centred()
        noise = 1e-14 * self._box.size
        x, y = (rounded(value) if abs(value) > noise else 0.0 for value in (x, y))
        return (x, y), Moments(*map(rounded, own))

    def _above(self, level: float, degrees: float) -> Moments:
        """The moments of all above `level`, once turned. All is measured from its centroid."""
        x, y = Move(degrees).point(*self._properties[0])
        return moments_above(self._turned_walls(degrees), level + y).moved(-x, -y)

    def _listed(self, name: str) -> float | None:
        """A section property that comes from a table rather than from the outline."""
        return None

    def _turned_walls(self, degrees: float) -> list[Wall]:
        return walls_of(placed(self._rings, Move(degrees))) if degrees else self._walls


class _Pending(Part):
    """A part and a move that mix text with plain numbers, until a section gives both a unit."""

    _part: Part
    _how: str
    _values: tuple[Any, ...]
    _waiting = True

    def __init__(self, part: Part, how: str, values: tuple[Any, ...]) -> None:
        self._keep(part.name, _part=part, _how=how, _values=values)

    def replace(self, **changes: Any) -> Self:
        """The same move, of a changed part."""
        return type(self)(self._part.replace(**changes), self._how, self._values)

    def _in(self, unit: Unit, scale: float = 1.0) -> Part:
        return self._part._in(unit)._move(self._how, *converted(self._values, unit))

    def __repr__(self) -> str:
        return f"{self._part!r}.{self._how}{_code(self._values)}"
