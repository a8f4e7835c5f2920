"""A diagram along a beam: an exact piecewise polynomial, with its extremes, zeros and areas."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import Any, NoReturn, TypeAlias, overload

import numpy as np
from numpy.typing import NDArray

from beamkit.errors import InputError, one_of
from beamkit.formatting import number, superscript
from beamkit.mechanics import polynomial
from beamkit.mechanics.placed import SAME_POINT, off_beam
from beamkit.mechanics.polynomial import NOISE, evaluate
from beamkit.units import Quantity, Unit, measure

Floats: TypeAlias = NDArray[np.float64]


class Tidy:
    """Removes rounding error: a value within `noise` of zero or of a round number becomes it."""

    def __init__(self, noise: float) -> None:
        self.noise = max(noise, 1e-200)
        # Round numbers lie ten thousand noises apart, so few other values are ever nudged.
        self._grid = float(10 ** max(0, -4 - math.ceil(math.log10(self.noise))))

    def __call__(self, value: float) -> float:
        rounded = round(value * self._grid) / self._grid
        return rounded if abs(rounded - value) <= self.noise else value

    def each(self, values: Floats) -> Floats:
        rounded = np.rint(values * self._grid) / self._grid + 0.0
        return np.where(abs(rounded - values) <= self.noise, rounded, values)


@dataclass(frozen=True, repr=False)
class Extreme:
    """A diagram's `value` at its highest, lowest or largest, and the leftmost x it is `at`."""

    value: float
    at: float
    unit: Unit
    _span: Unit

    def __float__(self) -> float:
        return self.value

    def __format__(self, spec: str) -> str:
        return format(self.value, spec) if spec else repr(self)

    def _not_a_number(self, *_: object) -> NoReturn:
        raise InputError(f"{self} is a value and a place. Add .value to calculate with it.")

    __abs__ = __neg__ = __round__ = __lt__ = __le__ = __gt__ = __ge__ = __pow__ = _not_a_number
    __add__ = __sub__ = __mul__ = __truediv__ = _not_a_number
    __radd__ = __rsub__ = __rmul__ = __rtruediv__ = _not_a_number

    def __repr__(self) -> str:
        return f"{self.unit.show(self.value)} at x = {self._span.show(self.at)}"


@dataclass(frozen=True, repr=False)
class Piece:
    """One polynomial of a diagram. `local` has its coefficients in rising powers of x − start."""

    start: float
    end: float
    local: tuple[float, ...]
    _last: float = field(compare=False)  # the value at `end`, as the solver found it
    _tidy: Tidy = field(compare=False)
    _units: tuple[Unit, Unit] = field(compare=False)

    @property
    def degree(self) -> int:
        return len(self.local) - 1

    @property
    def coefficients(self) -> tuple[float, ...]:
        """In rising powers of x, as a textbook writes it. For arithmetic, `local` is safer."""
        return polynomial.shifted(self.local, self.start)

    @overload
    def __call__(self, x: float) -> float: ...
    @overload
    def __call__(self, x: Floats | Sequence[float]) -> Floats: ...
    def __call__(self, x: Any) -> Any:
        if isinstance(x, float | int) or np.ndim(x) == 0:
            x = float(x)
            return self._last if x == self.end else self._tidy(evaluate(self.local, x - self.start))
        x = np.asarray(x, dtype=float)
        values = self._tidy.each(evaluate(self.local, x - self.start))
        return np.where(x == self.end, self._last, values)

    def __repr__(self) -> str:
        unit, span = self._units
        terms = [
            number(c) + ("" if k == 0 else "x" if k == 1 else f"x{superscript(k)}")
            for k, c in enumerate(self.coefficients)
            if c
        ]
        formula = " + ".join(terms).replace("+ -", "- ") or "0"
        return f"({formula}) {unit.symbol} from x = {number(self.start)} to {span.show(self.end)}"


class Diagram:
    """Shear, moment, axial force, slope or deflection along a beam. Call it with x.

    >>> beam = bk.Beam(4, [bk.Pin(0), bk.Roller(4)], [bk.PointLoad(8, at=1)])
    >>> beam.shear(1), beam.shear(1, side="left"), beam.moment.max
    (-2.0, 6.0, 6 kN·m at x = 1 m)
    """

    def __init__(
        self,
        name: str,
        unit: Unit,
        span: Unit,
        points: Sequence[float],
        polynomials: Sequence[tuple[Sequence[float], float]],
        floor: float = 0.0,
    ) -> None:
        """`polynomials` has, for each gap between `points`, local coefficients and the last value.

        Values under `floor` are noise even if the whole diagram is that small.
        """
        self._name, self._unit, self._span, self._points = name, unit, span, points
        widths = [b - a for a, b in pairwise(points)]
        # A sliver, such as the huge shear between two close supports, must not set the scale.
        narrow = points[-1] / 1000
        scale = max(
            polynomial.largest_term(local, width) * min(1.0, width / narrow)
            for (local, _), width in zip(polynomials, widths, strict=True)
        )
        tidy = self._tidy = Tidy(max(NOISE * scale, floor))
        self._pieces = tuple(
            Piece(a, b, self._cleaned(local, max(b - a, narrow)), tidy(last), tidy, (unit, span))
            for (a, b), (local, last) in zip(pairwise(points), polynomials, strict=True)
        )

    def _cleaned(self, local: Sequence[float], width: float) -> tuple[float, ...]:
        kept, noise = [self._tidy(local[0])], self._tidy.noise
        for c in local[1:]:
            noise /= width
            kept.append(c if abs(c) > noise else 0.0)
        while len(kept) > 1 and not kept[-1]:
            kept.pop()
        return tuple(kept)

    @property
    def unit(self) -> Unit:
        return self._unit

    @property
    def pieces(self) -> tuple[Piece, ...]:
        """The polynomials, from left to right."""
        return self._pieces

    @overload
    def __call__(self, x: Quantity, side: str = ...) -> float: ...  # type: ignore[overload-overlap]
    @overload
    def __call__(self, x: Floats | Sequence[Quantity], side: str = ...) -> Floats: ...
    def __call__(self, x: Any, side: str = "right") -> Any:
        """The value at x. At a jump, that just to the given `side`; at an end, that inside."""
        left = side != "right" and one_of(side, ("left", "right"), "side") == "left"
        if isinstance(x, list | tuple | range) or getattr(x, "ndim", 0) > 0:
            return self._at_each(x, left)
        x = self._position(x)
        index = (bisect_left if left else bisect_right)(self._points, x, 1, len(self._pieces))
        return self._pieces[index - 1](x)

    def _position(self, given: object) -> float:
        """A user's x, moved onto a breakpoint that it misses only by rounding."""
        x, length = measure(given, self._span, "x"), self._points[-1]
        index = bisect_left(self._points, x - SAME_POINT * length, 0, len(self._pieces))
        if abs(self._points[index] - x) <= SAME_POINT * length:
            return self._points[index]
        if not 0 <= x <= length:
            raise off_beam("That point", x, length, self._span)
        return x

    def _at_each(self, given: Any, left: bool) -> Floats:
        x, close = self._numbers(given), SAME_POINT * self._points[-1]
        if x.size:
            for furthest in (x.min(), x.max()):
                self._position(float(furthest))  # refuses it if it is off the beam
        start, end, last, *local = self._table.take(
            self._table[0, 1:].searchsorted(x - close if left else x + close), axis=1
        )
        t = x - start
        t[t <= close] = 0
        values = self._tidy.each(evaluate(local, t))
        np.copyto(values, last, where=end - x <= close)
        return values

    def _numbers(self, given: Any) -> Floats:
        if hasattr(given, "m_as"):
            return self._numbers(given.magnitude) * measure(1 * given.units, self._span, "x")
        if isinstance(given, np.ndarray) and given.dtype.kind in "iuf":
            return np.asarray(given, dtype=float)
        items = np.array(given, dtype=object)
        return np.array([measure(x, self._span, "x") for x in items.flat]).reshape(items.shape)

    @cached_property
    def _table(self) -> Floats:
        """A column for each piece: its start, end, last value and coefficients."""
        pad = (0.0,) * max(len(piece.local) for piece in self._pieces)
        rows = [(p.start, p.end, p._last, *p.local, *pad[len(p.local) :]) for p in self._pieces]
        return np.array(rows).T

    def _along(self, piece: Piece, offsets: Iterable[float]) -> list[float]:
        """Distances into a piece as positions on the beam, less any that fall on its ends."""
        close = SAME_POINT * self._points[-1]
        places = [piece.start + t for t in offsets if close < t < piece.end - piece.start - close]
        return [Tidy(NOISE * x)(x) for x in places]

    @cached_property
    def _candidates(self) -> list[tuple[float, float]]:
        """Every (value, x) that could be an extreme, from left to right."""
        found = []
        for piece in self._pieces:
            found.append((piece.local[0], piece.start))
            if turns := polynomial.turning_points(piece.local, piece.end - piece.start):
                found += [(piece(x), x) for x in self._along(piece, turns)]
            found.append((piece._last, piece.end))
        return found

    def _extreme(self, sizes: list[float]) -> Extreme:
        enough = max(sizes) - self._tidy.noise
        first = next(i for i, size in enumerate(sizes) if size >= enough)
        return Extreme(*self._candidates[first], self._unit, self._span)

    @property
    def max(self) -> Extreme:
        """The highest value."""
        return self._extreme([value for value, _ in self._candidates])

    @property
    def min(self) -> Extreme:
        """The lowest value."""
        return self._extreme([-value for value, _ in self._candidates])

    @property
    def peak(self) -> Extreme:
        """The value furthest from zero, with its sign."""
        return self._extreme([abs(value) for value, _ in self._candidates])

    @property
    def zeros(self) -> tuple[float, ...]:
        """Each x at which the diagram crosses, touches or jumps across zero, from left to right.

        A stretch of zero gives only its two ends. The ends of the beam are never listed.
        """
        return self._zeros

    @cached_property
    def _zeros(self) -> tuple[float, ...]:
        found = [
            after.start
            for before, after in pairwise(self._pieces)
            if before._last * after.local[0] <= 0 and any(before.local + after.local)
        ]
        for piece in self._pieces:
            roots = polynomial.roots(piece.local, piece.end - piece.start, self._tidy.noise)
            found += self._along(piece, roots)
        return tuple(sorted(found))

    def area(self, start: Quantity = 0, end: Quantity | None = None) -> float:
        """The integral from `start` to `end` (the whole beam by default). Below the axis is minus.

        >>> bk.Beam(4, [bk.Pin(0), bk.Roller(4)], [bk.DistributedLoad(3)]).shear.area(0, 2)
        6.0
        """
        a = self._position(start)
        b = self._points[-1] if end is None else self._position(end)
        low, high = sorted((a, b))
        parts = []
        for piece in self._pieces[bisect_right(self._points, low) - 1 :]:
            if piece.start >= high:
                break
            integral = [0.0, *(c / (k + 1) for k, c in enumerate(piece.local))]
            parts.append(evaluate(integral, min(high, piece.end) - piece.start))
            parts.append(-evaluate(integral, max(low, piece.start) - piece.start))
        return Tidy(self._tidy.noise * (high - low))(math.fsum(parts) * (1 if a <= b else -1))

    def __repr__(self) -> str:
        return f"{self._name}: max {self.max}, min {self.min}"
