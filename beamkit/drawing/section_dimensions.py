"""Choose and draw the dimensions that define a section.

Every corner and centre is fixed by a chain of dimensions along one side, with the overall size
opposite. A section with too many for that gets its overall size and a list of its parts instead.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from beamkit.drawing import marks
from beamkit.drawing.palette import Colour
from beamkit.drawing.primitives import Point, text_width
from beamkit.drawing.scene import Frame, Scene
from beamkit.drawing.section_body import pieces
from beamkit.errors import InputError
from beamkit.formatting import number
from beamkit.mechanics.geometry import Move
from beamkit.mechanics.parts import Circle, Part, Polygon, QuarterCircle, Rectangle, Semicircle
from beamkit.mechanics.rolled import Profile
from beamkit.mechanics.section import Section
from beamkit.units import length_unit, measure

Round = Circle | Semicircle | QuarterCircle

_MOST_IN_CHAIN, _MOST_PIECES = 9, 12
_FIRST_TIER = 30  # pixels from the body to the nearest dimension line


class Span(NamedTuple):
    """A dimension along x (axis 0) or y (1), on the bottom or left (side 0) or the other side."""

    axis: int
    low: float
    high: float
    side: int
    text: str
    tier: int = 0
    colour: Colour = "ink"


class Dimensions:
    """A section's dimensions, with `labels` in place of some of their numbers."""

    def __init__(self, section: Section, labels: Mapping[Any, str], size: float) -> None:
        """`size` is roughly how many pixels the section's longer side will get."""
        self._section, self._pieces = section, pieces(section)
        self._close = 1e-7 * section.bounds.size
        self._labels = {self._key(key): str(text) for key, text in labels.items()}
        self._used: set[Any] = set()
        self._points = [point for piece in self._pieces for point in _key_points(piece)]
        self.notes: list[str] = []
        self.spans: list[Span] = []
        # A list would give away what a label hides.
        self.listed = len(self._pieces) > _MOST_PIECES and not labels
        if not _concentric(self._pieces):
            chains = [[] if self.listed else self._chains(axis) for axis in (0, 1)]
            scale = size / section.bounds.size
            self.listed |= not labels and any(_crowded(chain, scale) for chain in chains)
            for axis in (0, 1):
                self._choose(axis, [] if self.listed else chains[axis])
        self.rounds = [(p, self._round_text(p)) for p in self._pieces if isinstance(p, Round)]
        for key in self._labels.keys() - self._used:
            raise InputError(
                f"labels has {key!r}, but no dimension in the picture is that size. "
                'Name a dimension by its two ends instead, such as ("y", 0, 50).'
            )

    def _ends(self, axis: int) -> tuple[float, float]:
        """The least and greatest x or y of the parts, before any notch is cut from them."""
        boxes = [part.bounds for part in self._section.parts]
        return min(box[axis] for box in boxes), max(box[axis + 2] for box in boxes)

    def _key(self, key: Any) -> Any:
        """A key of `labels` as a size, or as an axis and two ends."""
        unit = length_unit(self._section.unit)
        if key in ("width", "depth"):
            return int(key == "depth"), *self._ends(key == "depth")
        if not isinstance(key, tuple):
            return measure(key, unit, 'A key of labels (a size, "width" or "depth")')
        if len(key) != 3 or key[0] not in ("x", "y"):
            raise InputError(f'Name a dimension by its ends as ("y", 0, 50), not {key!r:.60}.')
        return int(key[0] == "y"), *sorted(measure(end, unit, "An end") for end in key[1:])

    def _same(self, a: float, b: float) -> bool:
        return abs(a - b) <= self._close

    def _label(self, size: float, axis: int = -1, low: float = 0) -> str | None:
        """The text that the caller wants for a dimension. Ends outrank sizes."""
        keys: list[Any] = [
            key
            for key in self._labels
            if isinstance(key, tuple)
            and key[0] == axis
            and self._same(key[1], low)
            and self._same(key[2], low + size)
        ]
        if axis < 0 or self._has(self._sizes(axis), low, low + size) or not self._is_a_size(size):
            sizes = (key for key in self._labels if isinstance(key, float))
            keys += [key for key in sizes if math.isclose(key, size, rel_tol=1e-4)]
        self._used.update(keys)
        return self._labels[keys[0]] if keys else None

    def _sizes(self, axis: int) -> list[Span]:
        """Each part's own width or height."""
        return [self._span(axis, p.bounds[axis], p.bounds[axis + 2], 0) for p in self._pieces]

    def _is_a_size(self, size: float) -> bool:
        """Whether a part is this big. If so, a label for that number is not meant for a gap."""
        return any(self._same(s.high - s.low, size) for a in (0, 1) for s in self._sizes(a))

    def _reach(self, axis: int, value: float, side: int) -> float:
        """How far the nearest key point at this x or y is from a side."""
        edge = self._ends(1 - axis)[side]
        found = (abs(p[1 - axis] - edge) for p in self._points if self._same(p[axis], value))
        return min(found, default=0.0)

    def _span(self, axis: int, low: float, high: float, side: int) -> Span:
        return Span(axis, low, high, side, number(high - low))

    def _roomier(self, axis: int, values: Sequence[float], tie: int) -> int:
        """The side from which extension lines to these values are shortest."""
        low, high = (sum(self._reach(axis, v, side) for v in values) for side in (0, 1))
        return tie if self._same(low, high) else int(high < low)

    def _chains(self, axis: int) -> list[Span]:
        ends = self._ends(axis)
        inner: list[float] = []
        for value in sorted(point[axis] for point in self._points):
            if not any(self._same(value, other) for other in (*ends, *inner[-1:])):
                inner.append(value)
        opposite = 1 - self._roomier(axis, ends, tie=1 - axis)
        sides = [self._roomier(axis, [v], opposite) if len(inner) > 2 else opposite for v in inner]
        return [
            self._span(axis, low, high, side)
            for side in sorted(set(sides))
            for low, high in pairwise(
                [ends[0], *(v for v, s in zip(inner, sides, strict=True) if s == side), ends[1]]
            )
        ]

    def _choose(self, axis: int, chains: list[Span]) -> None:
        ends, taken = self._ends(axis), {span.side for span in chains}
        side = 1 - min(taken) if taken else self._roomier(axis, ends, tie=axis)
        spans = [*chains, self._span(axis, *ends, side)]
        for key in self._labels:
            if isinstance(key, tuple) and key[0] == axis and not self._has(spans, *key[1:]):
                spans.append(self._span(axis, key[1], key[2], self._roomier(axis, key[1:], side)))
        labels = [self._label(span.high - span.low, axis, span.low) for span in spans]
        given = [s._replace(text=text) for s, text in zip(spans, labels, strict=True) if text]
        rest = [span for span, text in zip(spans, labels, strict=True) if text is None]
        for span in self._independent(axis, given, rest) if given else rest:
            self.add(span)

    def _has(self, spans: Sequence[Span], low: float, high: float) -> bool:
        return any(self._same(s.low, low) and self._same(s.high, high) for s in spans)

    def _independent(self, axis: int, given: list[Span], rest: list[Span]) -> Iterator[Span]:
        """The labelled dimensions, and only those others from which they cannot be worked out."""
        sizes, middle = self._sizes(axis), sum(self._ends(axis))
        centred = len(sizes) > 1 and all(self._same(s.low + s.high, middle) for s in sizes)
        # In a symmetrical section, twice an overhang would give an unknown width away.
        if centred and all(self._has(sizes, span.low, span.high) for span in given):
            self.notes.append(f"Centred {('left to right', 'top to bottom')[axis]}.")
            rest = [span for span in rest if self._has(sizes, span.low, span.high)]
        rest.sort(key=lambda span: not self._has(sizes, span.low, span.high))
        groups: dict[float, set[float]] = {}  # the ends that dimensions so far tie to each end
        for span in given + rest:
            low, high = (
                next((known for known in groups if self._same(known, end)), end)
                for end in (span.low, span.high)
            )
            if span in given or high not in groups.get(low, ()):
                joined = groups.get(low, {low}) | groups.get(high, {high})
                groups.update(dict.fromkeys(joined, joined))
                yield span

    def has(self, axis: int, low: float, high: float) -> bool:
        return self._has([span for span in self.spans if span.axis == axis], low, high)

    def add(self, span: Span) -> None:
        """Put a dimension in the first row on its side that has room for it."""
        tiers = [
            other.tier + 1
            for other in self.spans
            if (other.axis, other.side) == (span.axis, span.side)
            and min(other.high, span.high) - max(other.low, span.low) > self._close
        ]
        self.spans.append(span._replace(tier=max(tiers, default=0)))

    def _round_text(self, piece: Round) -> str:
        size = piece.diameter if isinstance(piece, Circle) else radius(piece)
        label = self._label(size)
        if label is None and isinstance(piece, Semicircle):
            label = self._label(2 * size)
        return (
            f"{'Ø' if isinstance(piece, Circle) else 'R'} {number(size)}"
            if label is None
            else label
        )

    def margin(self, axis: int, side: int, tiers: float = math.inf) -> float:
        """The pixels that the first `tiers` rows of dimensions take on one side of the body."""
        rows: dict[int, float] = {}
        for span in self.spans:
            if (span.axis, span.side) == (axis, side) and span.tier < tiers:
                size = 14 + min(text_width(span.text, 11), 120) if axis else 28
                rows[span.tier] = max(rows.get(span.tier, 0), size)
        return _FIRST_TIER + sum(rows.values())

    def arrows(self, frame: Frame) -> list[Point]:
        """The pixels where round parts have a centre mark or an arrow."""
        found = [(p, _rim(p, p in self._section.holes)) for p, _ in self.rounds if not self.listed]
        return [frame.at(*point) for piece, rim in found for point in (piece.at, rim)]

    def draw(self, scene: Scene, frame: Frame) -> None:
        # Short dimensions go first, since their numbers have the least room to spare.
        for span in sorted(self.spans, key=lambda span: (span.tier, span.high - span.low)):
            self._draw_span(scene, frame, span)
        for piece, text in () if self.listed else self.rounds:
            _draw_round(scene, frame, piece, text, hole=piece in self._section.holes)

    def _draw_span(self, scene: Scene, frame: Frame, span: Span) -> None:
        axis, side = span.axis, span.side
        along, across = (frame.y, frame.x) if axis else (frame.x, frame.y)
        out = (1 if side else -1) * (1 if axis else -1)
        edge = self._ends(1 - axis)[side]
        line = across(edge) + out * self.margin(axis, side, span.tier)

        def at(value: float, offset: float) -> Point:
            return (offset, along(value)) if axis else (along(value), offset)

        for value in (span.low, span.high):
            feature = edge + (-1 if side else 1) * self._reach(axis, value, side)
            centres = [p.at for p, _ in self.rounds if self._same(p.at[axis], value)]
            feature = (min if side else max)([feature, *(at[1 - axis] for at in centres)])
            scene.line([at(value, across(feature) + 3 * out), at(value, line)], "muted", 0.45)
        sides = (("s se sw", "n ne nw"), ("w nw sw", "e ne se"))[axis][side]
        marks.dimension(
            scene, at(span.low, line), at(span.high, line), span.text, sides, span.colour
        )

    def in_words(self) -> str:
        """The dimensions as drawn, and nothing that the picture hides."""
        found = [[s.text for s in self.spans if s.axis == axis] for axis in (0, 1)]
        found.append([text for _, text in self.rounds if text and not self.listed])
        named = zip(("across", "up", "round"), found, strict=True)
        return "; ".join(f"{name} {', '.join(texts)}" for name, texts in named if texts)


def radius(piece: Round) -> float:
    return piece.radius if isinstance(piece, QuarterCircle) else piece.diameter / 2


def _concentric(shapes: Sequence[Part]) -> bool:
    return all(isinstance(p, Round) for p in shapes) and len({p._origin for p in shapes}) == 1


def _key_points(piece: Part) -> list[Point]:
    """The points that fix a part: its corners, a round one's centre, or a rolled one's box."""
    if isinstance(piece, Round):
        return [piece.at]
    if isinstance(piece, Profile):
        return marks.corners(piece.bounds)
    return piece.outline()[0][:-1]


def _crowded(chains: Sequence[Span], scale: float) -> bool:
    if sum(len(span.text) > 5 for span in chains) > 4:  # as when a section has been turned
        return True
    for side in (0, 1):
        chain = [span for span in chains if span.side == side]
        if len(chain) > _MOST_IN_CHAIN:
            return True
        # Two numbers can lean apart, but a third between them has nowhere to go.
        for a, b, c in zip(chain, chain[1:], chain[2:], strict=False):
            needed = 13 if b.axis else text_width(b.text, 11)
            if (c.low + c.high - a.low - a.high) / 2 * scale < needed:
                return True
    return False


def _rim(piece: Round, hole: bool) -> Point:
    """Where the arrow meets the rim. A hole's points elsewhere, in case it shares a centre."""
    full = isinstance(piece, Circle)
    degrees = getattr(piece, "angle", 0) + ((45, 125) if full else (28, 62))[hole]
    return Move(degrees, shift=piece.at).point(radius(piece), 0)


def _draw_round(scene: Scene, frame: Frame, piece: Round, text: str, hole: bool) -> None:
    """A cross at the centre, and an arrow to the rim with the diameter or radius."""
    x, y = centre = frame.at(*piece.at)
    size = radius(piece) * frame.x_scale
    for dx, dy in ((4, 0), (0, 4)):
        scene.line([(x - dx, y - dy), (x + dx, y + dy)], "muted", 0.8)
    if not text:
        return
    rim = frame.at(*_rim(piece, hole))
    c, s = (rim[0] - x) / size, (rim[1] - y) / size
    reach = size + (-18 if hole and size > 55 else 18)
    tail = x + reach * c, y + reach * s
    if isinstance(piece, Circle):
        marks.arrow(scene, tail, rim, "muted", 0.8)
    else:
        marks.arrow(scene, centre, rim, "muted", 0.8)
        tail, reach = rim, size
    way = 1 if reach >= size else -1
    up, across = "ns"[way * s > 0], "we"[way * c > 0]
    scene.label(text, tail, f"{up}{across} {across} {up}", size=11, gap=3)


def in_list(piece: Part) -> str:
    """One part's size and place in words, for a section too busy to dimension."""
    left, bottom, right, top = piece.bounds
    if isinstance(piece, Circle):
        return f"Ø {number(piece.diameter)}, centre {_pair(piece.at)}"
    if isinstance(piece, Semicircle | QuarterCircle):
        kind = "semicircle" if isinstance(piece, Semicircle) else "quarter circle"
        return f"{kind} R {number(radius(piece))}, centre {_pair(piece.at)}"
    if isinstance(piece, Rectangle | Profile):
        return (
            f"{number(right - left)} × {number(top - bottom)}, lower left {_pair((left, bottom))}"
        )
    corners = piece.points if isinstance(piece, Polygon) else _key_points(piece)
    return f"corners {' '.join(map(_pair, corners))}"


def _pair(point: Point) -> str:
    return f"({number(point[0], 6)}, {number(point[1], 6)})"
