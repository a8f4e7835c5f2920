"""A section's body: its material and holes, the centroid's mark, and where part numbers go."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Any, TypeAlias

import shapely

from beamkit.drawing import marks
from beamkit.drawing.palette import Colour
from beamkit.drawing.primitives import DOTTED, Point
from beamkit.drawing.scene import Frame, Scene
from beamkit.mechanics.parts import Part
from beamkit.mechanics.section import Section

Rings: TypeAlias = list[list[Point]]

_CRACK = 1e-7  # of the section's size: a gap or sliver this thin is float rounding
BADGE = 8  # the radius of the ring round a part's number


class Body:
    """Outlines to draw, as closed rings in section coordinates. No property comes from them."""

    def __init__(self, section: Section) -> None:
        self._size = section.bounds.size
        self._crack = _CRACK * self._size
        self._parts = [part.outline() for part in section.parts]
        self.holes = [hole.outline() for hole in section.holes]
        self._solids = [_area(rings) for rings in self._parts]
        if self.holes:
            voids = self._joined([_area(rings) for rings in self.holes])
            self._solids = [solid.difference(voids) for solid in self._solids]
        self._whole = self._joined(self._solids) if len(self._solids) > 1 else self._solids[0]
        self.outline = _rings(self._whole)

    def _joined(self, areas: Sequence[Any]) -> Any:
        return shapely.union_all(shapely.buffer(areas, self._crack, join_style="mitre"))

    @cached_property
    def parts(self) -> list[Rings]:
        """What the holes leave of each part."""
        return [_rings(solid) for solid in self._solids] if self.holes else self._parts

    def within(self, corners: Sequence[Point]) -> Rings:
        """The material inside a polygon."""
        return _rings(self._whole.intersection(shapely.polygons(corners)))


@lru_cache(maxsize=8)
def body_of(section: Section) -> Body:
    return Body(section)


def _area(rings: Rings) -> Any:
    return shapely.polygons(rings[0], holes=rings[1:] or None)


def _rings(area: Any) -> Rings:
    rings = shapely.get_rings(shapely.get_parts(area))
    return [[(x, y) for x, y in shapely.get_coordinates(ring).tolist()] for ring in rings]


def draw_section(scene: Scene, section: Section, frame: Frame, *, hatched: bool = True) -> None:
    """The material, its outline, the joins between parts, and the holes."""
    draw_body(scene, section, frame.path, hatched=hatched)


def draw_body(
    scene: Scene,
    section: Section,
    path: Callable[[Iterable[Point]], list[Point]],
    shades: Iterable[tuple[Rings, Colour, float]] = (),
    *,
    hatched: bool = True,
) -> None:
    """As `draw_section`, with any mapping to pixels, and with areas shaded under the outline."""
    body = body_of(section)
    outline = [path(ring) for ring in body.outline]
    for hole in body.holes if hatched else ():
        rings = [path(ring) for ring in hole]
        marks.hatch(scene, *rings, colour="faint")
        # Only a notch's open side stays dotted: the material's outline covers the rest.
        scene.line(rings[0], "muted", 0.8, DOTTED, solid=False)
    scene.fill(*outline)
    for area, colour, opacity in shades:
        scene.fill(*map(path, area), colour=colour, opacity=opacity)
    if len(body.parts) > 1:
        for ring in (ring for part in body.parts for ring in part):
            scene.line(path(ring), "muted", 0.7)
    for ring in outline:
        scene.line(ring, "ink", 1.4)


def draw_centroid(scene: Scene, at: Point, label: str = "C", radius: float = 6) -> None:
    """The quartered circle that marks a centroid."""
    scene.dot(at, radius, "ink", "paper")
    for start in (0, 180):
        scene.fill([at, *marks.arc(at, radius, start, start + 90)], colour="ink")
    if label:
        scene.label(label, at, "ne nw se sw e w", bold=True, gap=radius + 2)


def spots(section: Section, frame: Frame, taken: Sequence[Point] = ()) -> list[Point]:
    """A pixel on each part and hole, as far as possible clear of each other and of `taken`."""
    body, found = body_of(section), list(taken)
    for piece, rings in zip(pieces(section), [*body.parts, *body.holes], strict=True):
        best, most = frame.at(*piece.centroid), -1.0
        for spot in _inside([frame.path(ring) for ring in rings]):
            room = min((math.dist(spot, other) for other in found), default=math.inf)
            if room > most:
                best, most = spot, room
            if room > 3 * BADGE:
                break
        found.append(best)
    return found[len(taken) :]


def pieces(section: Section) -> list[Part]:
    """Parts and then holes: the order in which pictures and working number them."""
    return [*section.parts, *section.holes]


def _inside(rings: Rings) -> Iterator[Point]:
    """Points well inside an area, those nearest its middle first."""
    ys = [y for ring in rings for _, y in ring]
    for down in (0.5, 0.3, 0.7, 0.15, 0.85) if ys else ():
        y = min(ys) + down * (max(ys) - min(ys))
        xs = sorted(
            x0 + (y - y0) / (y1 - y0) * (x1 - x0)
            for ring in rings
            for (x0, y0), (x1, y1) in pairwise(ring)
            if (y0 <= y) != (y1 <= y)
        )
        spans = zip(xs[::2], xs[1::2], strict=True)
        for left, right in sorted(spans, key=lambda span: round(span[0] - span[1])):
            for across in (0.5, 0.25, 0.75) if right - left > 8 * BADGE else (0.5,):
                yield left + across * (right - left), y


def draw_number(scene: Scene, number: int, at: Point, colour: Colour = "ink") -> None:
    """A part's number in a ring."""
    scene.dot(at, BADGE + (number > 9), colour, "paper")
    scene.text(str(number), at, colour=colour, size=11)
