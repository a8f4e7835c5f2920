"""What can be dragged on a beam's picture, where its grip goes, and what dragging it does."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from beamkit.drawing import marks
from beamkit.drawing.beam_layout import BeamPicture
from beamkit.drawing.beam_load_layout import BAND, COMBINED, GROWTH, Arrow, Band, Turn
from beamkit.drawing.beam_symbols import MANY_SUPPORTS
from beamkit.drawing.palette import Colour
from beamkit.drawing.primitives import Box, Point
from beamkit.formatting import round_step
from beamkit.mechanics.beam import Beam
from beamkit.mechanics.loads import Couple, DistributedLoad, PointLoad
from beamkit.units import Unit
from beamkit.widgets.beam_edits import Item, position_step
from beamkit.widgets.handles import Handle, Track

HANDLES = ("loads", "ends", "sizes", "supports", "hinges", "cut")
MOST_LOADS = 30  # more grips than this would hide the picture
_APART = 13  # grips closer than this are moved apart, so that each can be grabbed


@dataclass
class Handles:
    """A move calls `change(item, beam, its new arguments)`. `touched` is the last key moved."""

    beam: Beam
    picture: BeamPicture
    change: Callable[[Item, Beam, dict[str, float]], object]
    touched: str

    def of_kinds(self, kinds: Collection[str]) -> list[Handle]:
        found = [*self._loads(), *self._supports_and_hinges()]
        return _spread([handle for kind, handle in found if kind in kinds])

    def cut(self, x: float, move: Callable[[float], object]) -> Handle:
        beam, picture = self.beam, self.picture
        axis = picture.free_body or picture.loaded.axis
        snaps = [*self._snaps, *beam.shear.zeros[:50], *beam.moment.zeros[:50]]
        track, at = replace(self._along(x), snaps=snaps), (axis.x(x), axis.y)
        area = at[0] - 10, at[1] - 24, at[0] + 10, picture.scene.height
        return Handle("cut", "Cut", beam._system.span.show(x), at, move, track, area=area)

    @cached_property
    def _snaps(self) -> tuple[float, ...]:
        return self.beam.key_points if len(self.beam.key_points) < 100 else ()

    def _along(self, x: float, low: float = 0, high: float | None = None) -> Track:
        high = self.beam.length if high is None else high
        scale, step = self.picture.loaded.axis.scale, position_step(self.beam)
        return Track(x, min(low, x), max(high, x), step, scale, self._snaps)

    def _size(self, value: float, kind: type, pixels: float) -> Track:
        """Dragging up, or left for a horizontal force, makes a load more positive."""
        full = self.picture.loaded.loads.layout.full[kind]
        most = max(2.5 * full, abs(value))
        return Track(value, -most, most, round_step(full / 11), -pixels / full)

    def _handle(
        self,
        item: Item,
        what: str,
        at: Point,
        changes: Callable[..., dict[str, float]],
        unit: Unit,
        x: Track | None = None,
        y: Track | None = None,
        area: Box | None = None,
    ) -> Handle:
        colour: Colour = "load" if item.group == "loads" else "reaction"
        text = ", ".join(unit.show(track.value) for track in (y, x) if track)

        def move(*values: float) -> None:
            self.change(item, self.beam, changes(*values))

        name = f"{item.name(self.beam)} {what}"
        return Handle(_key(item, what), name, text, at, move, x, y, colour, area)

    def _position(self, item: Item, x: float, at: Point, area: Box) -> Handle:
        span = self.beam._system.span
        return self._handle(
            item, "position", at, lambda x: {"at": x}, span, self._along(x), area=area
        )

    def _supports_and_hinges(self) -> Iterator[tuple[str, Handle]]:
        axis = self.picture.loaded.axis
        if len(self.beam.supports) > MANY_SUPPORTS:
            return
        for number, support in enumerate(self.beam.supports):
            x, y = axis.x(support.at), axis.y
            item, area = Item("supports", number), (x - 16, y + 5, x + 16, y + 34)
            yield "supports", self._position(item, support.at, (x, y + 17), area)
        for number, hinge in enumerate(self.beam.hinges):
            x, y = axis.x(hinge), axis.y
            area = x - 8, y - 8, x + 8, y + 8
            yield "hinges", self._position(Item("hinges", number), hinge, (x, y), area)

    def _loads(self) -> Iterator[tuple[str, Handle]]:
        layout = self.picture.loaded.loads.layout
        if len(self.beam.loads) > MOST_LOADS:
            return
        for number, load in enumerate(self.beam.loads):
            bands = [band for band in layout.bands if band.number == number]
            if bands and isinstance(load, DistributedLoad):
                yield from self._distributed(Item("loads", number), load, bands[0], bands[-1])
        for arrow in layout.arrows:
            if arrow.number != COMBINED:
                yield from self._point(arrow)
        for turn in layout.turns:
            if turn.number != COMBINED:
                yield from self._couple(turn)

    def _point(self, arrow: Arrow) -> Iterator[tuple[str, Handle]]:
        item, load, loads = Item("loads", arrow.number), arrow.load, self.picture.loaded.loads
        near, far = loads.along(arrow, arrow.near), loads.along(arrow, arrow.far)
        grip = loads.along(arrow, min(arrow.near + 22, arrow.far - 14))
        yield "loads", self._position(item, load.at, grip, _around([near, far], 9))
        sideways = load.horizontal or self.touched == _key(item, "size and direction")
        unit, y = self.beam._system.force, self._size(load.force, PointLoad, GROWTH)
        if sideways:
            x = self._size(load.horizontal, PointLoad, GROWTH)
            both = self._handle(item, "size and direction", far, _components, unit, x, y)
            yield "sizes", both
        else:
            yield "sizes", self._handle(item, "size", far, lambda P: {"force": P}, unit, y=y)

    def _couple(self, turn: Turn) -> Iterator[tuple[str, Handle]]:
        item, load, axis = Item("loads", turn.number), turn.load, self.picture.loaded.axis
        centre = axis.x(load.at), axis.y
        top, *_, tail = marks.arc(centre, turn.radius, 90, -40 if load.moment >= 0 else 220)
        yield "loads", self._position(item, load.at, tail, _around([centre], turn.radius))
        unit, y = self.beam._system.moment, self._size(load.moment, Couple, GROWTH)
        yield "sizes", self._handle(item, "size", top, lambda M: {"moment": M}, unit, y=y)

    def _distributed(
        self, item: Item, load: DistributedLoad, *bands: Band
    ) -> Iterator[tuple[str, Handle]]:
        beam, loads, span = self.beam, self.picture.loaded.loads, self.beam._system.span
        first, last = sorted(bands, key=lambda band: band.outline[0][0])

        def edge(band: Band, index: int, share: float) -> Point:
            x, height = band.outline[index]
            return loads.point(x, band.side, band.base + share * height)

        width, step = load.end - load.start, position_step(beam)
        tops, feet = ([edge(first, 0, share), edge(last, -1, share)] for share in (1, 0))
        area = _around(tops + feet, 0)

        def slid(start: float) -> dict[str, float]:
            return {"start": start, "end": min(float(f"{start + width:.12g}"), beam.length)}

        if width < beam.length or self.touched == _key(item, "position"):
            at = (2 * area[0] + area[2]) / 3, (area[1] + area[3]) / 2
            track = self._along(load.start, high=float(f"{beam.length - width:.12g}"))
            yield "loads", self._handle(item, "position", at, slid, span, track, area=area)
        track, at = self._along(load.start, high=load.end - step), edge(first, 0, 0.45)
        yield "ends", self._handle(item, "start", at, lambda x: {"start": x}, span, track)
        track, at = self._along(load.end, low=load.start + step), edge(last, -1, 0.45)
        yield "ends", self._handle(item, "end", at, lambda x: {"end": x}, span, track)

        corners = "size at start", "size at end"
        grips: list[tuple[str, Point, float, Callable[[float], dict[str, float]]]] = [
            (corners[0], tops[0], load.w, lambda w: {"w": w, "w_end": load.w_end}),
            (corners[1], tops[1], load.w_end, lambda w: {"w_end": w}),
        ]
        # A corner keeps its grip while it passes through level with the other.
        if load.w == load.w_end and self.touched not in [_key(item, c) for c in corners]:
            grips = [("size", loads.middle(first), load.w, lambda w: {"w": w})]
        for what, at, w, changes in grips:
            track = self._size(w, DistributedLoad, BAND)
            yield "sizes", self._handle(item, what, at, changes, beam._system.load, y=track)


def _components(horizontal: float, force: float) -> dict[str, float]:
    return {"horizontal": horizontal, "force": force}


def _key(item: Item, what: str) -> str:
    return f"{item.group} {item.number} {what}"


def _around(points: list[Point], margin: float) -> Box:
    xs, ys = zip(*points, strict=True)
    return min(xs) - margin, min(ys) - margin, max(xs) + margin, max(ys) + margin


def _spread(handles: list[Handle]) -> list[Handle]:
    """The handles, with any grip that would cover an earlier one moved to the right of it."""
    placed: list[Handle] = []
    for handle in handles:
        x, y = handle.at
        for other in sorted(h.at[0] for h in placed if abs(h.at[1] - y) < _APART - 2):
            if abs(other - x) < _APART - 2:
                x = other + _APART
        placed.append(handle if x == handle.at[0] else replace(handle, at=(x, y)))
    return placed
