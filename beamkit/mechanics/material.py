"""Where a section's material really is, once its parts are checked and its holes taken out."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from functools import cache, cached_property
from itertools import count, product

from beamkit.errors import InputError
from beamkit.mechanics.geometry import Bounds, Pair, Wall
from beamkit.mechanics.part import Part
from beamkit.mechanics.strips import Cell, cells, tolerance
from beamkit.units import Unit


class Material:
    """The solid cells of a section. Positions are measured from `origin`, which is near them."""

    def __init__(self, parts: Sequence[Part], holes: Sequence[Part], unit: Unit) -> None:
        self._parts, self._holes, self._unit = parts, holes, unit
        self.origin = x, y = parts[0]._origin
        pieces = [*parts, *holes]
        self.offsets = [(piece._origin[0] - x, piece._origin[1] - y) for piece in pieces]
        shapes = [_shifted(p._walls, *by) for p, by in zip(pieces, self.offsets, strict=True)]
        ends = [end for walls in shapes for w in walls for end in ((w.x0, w.y0), (w.x1, w.y1))]
        self.thin = tolerance(Bounds._around(ends), self.origin) if ends else 0.0
        self._cells = [
            cell for cell, inside in cells(shapes, self.thin) if self._solid(cell, inside)
        ]
        if not self._cells:
            raise InputError(
                "The holes leave no material. Make them smaller than the solid parts."
                if holes
                else "The parts are too thin or too far apart. Check their sizes and positions."
            )
        self._corners = [corner for cell in self._cells for corner in cell.corners()]
        box = Bounds._around(self._corners)
        self.box = Bounds(*(_tidy(edge, box.size) for edge in box))

    def _solid(self, cell: Cell, inside: dict[int, int]) -> bool:
        """Whether a cell inside these pieces is material. An impossible one is refused."""
        first_hole = len(self._parts)
        solids = [index for index in inside if index < first_hole]
        voids = [index for index in inside if index >= first_hole]
        if len(solids) == 1 and len(voids) <= 1:
            return not voids
        y = (cell.low + cell.high) / 2
        x = (cell.left.x(y) + cell.right.x(y)) / 2 + self.origin[0]
        where = f"near x = {self._unit.show(x, 4)}, y = {self._unit.show(y + self.origin[1], 4)}"
        if not solids:
            raise InputError(
                f"{self._called(voids[:1])} reaches outside the solid parts {where}. "
                "Move it or make it smaller: a hole may meet an edge, but not cross it."
            )
        both, lost = (solids, "counted") if len(solids) > 1 else (voids, "taken away")
        raise InputError(
            f"{self._called(sorted(both)[:2])} overlap {where}, so that area would be {lost} "
            "twice. Move or shorten one of them: they may touch, but not overlap."
        )

    def _called(self, indices: Sequence[int]) -> str:
        names = []
        for index in indices:
            piece = [*self._parts, *self._holes][index]
            # Numbered as in tables and pictures, where the holes follow the parts.
            kind = "part" if index < len(self._parts) else "hole"
            names.append(f"{kind} {index + 1} ({piece.name or repr(piece):.70})")
        text = " and ".join(names)
        return text[0].upper() + text[1:]

    @cached_property
    def levels(self) -> list[float]:
        levels = [self.box.bottom]
        for y in sorted({y for cell in self._cells for y in (cell.low, cell.high)}):
            if y - levels[-1] > self.thin:
                levels.append(y)
        return [*levels[:-1], self.box.top]

    def width(self, y: float, above: bool = True) -> float:
        width = math.fsum(max(0.0, right - left) for left, right in self._spans(y, above))
        return width if width > self.thin else 0.0

    def contact(self, y: float) -> float:
        """The width over which the material above a height touches that below."""
        pairs = product(self._spans(y, above=True), self._spans(y, above=False))
        overlaps = (min(b, d) - max(a, c) for (a, b), (c, d) in pairs)
        return math.fsum(overlap for overlap in overlaps if overlap > self.thin)

    def _spans(self, y: float, above: bool) -> list[Pair]:
        """The left and right of each piece of material just above or below a height."""
        inside = y + self.thin if above else y - self.thin
        first = bisect_right(self._cells, inside, key=lambda cell: cell.high)
        strip = self._cells[first : bisect_left(self._cells, inside, key=lambda cell: cell.low)]
        if not strip:
            return []
        # Near the top of an arc the width goes as a square root, which would magnify float noise.
        y = next((end for end in (strip[0].low, strip[0].high) if abs(end - y) <= self.thin), y)
        return [(cell.left.x(y), cell.right.x(y)) for cell in strip]

    def halving_height(self, share_above: Callable[[float], float]) -> float:
        """The height with half of the area above it, or the middle of a gap that has."""
        excess = cache(lambda y: 0.5 - share_above(y))
        levels, noise = self.levels, 1e-12
        index = bisect_left(levels, -noise, 1, len(levels) - 1, key=excess)
        low, high = levels[index - 1 : index + 1]
        if excess(high) <= noise:
            beyond = (high + levels[index + 1]) / 2
            return high if self.width(beyond) else beyond
        # False position solves a rectangle at once, and halving in turn bounds the worst case.
        for step in count():
            share = 0.5 if step % 2 else excess(low) / (excess(low) - excess(high))
            y = low + share * (high - low)
            if abs(excess(y)) <= noise / 100 or not low < y < high:
                break
            low, high = (y, high) if excess(y) < 0 else (low, y)
        return y

    def farthest(self, dx: float, dy: float) -> Pair:
        """The point farthest along a unit vector."""
        bulges = [point for cell in self._cells for point in cell.bulges(dx, dy)]
        return max(self._corners + bulges, key=lambda point: point[0] * dx + point[1] * dy)


def _tidy(value: float, size: float) -> float:
    """The short decimal that `value` is, if it is one but for float noise."""
    short = round(value, 8 - math.floor(math.log10(size))) + 0.0
    return short if abs(short - value) <= 8 * math.ulp(size) else value


def _shifted(walls: list[Wall], dx: float, dy: float) -> list[Wall]:
    return [
        Wall(x0 + dx, y0 + dy, x1 + dx, y1 + dy, sign, r, cx + dx, cy + dy)
        for x0, y0, x1, y1, sign, r, cx, cy in walls
    ]
