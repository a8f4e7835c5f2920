"""A section's picture: the dimensioned shape, its numbered parts, centroid, axes and properties."""

import math
import textwrap
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from beamkit.drawing import marks
from beamkit.drawing.primitives import CENTRE_LINE, DASHED, Box, Point, sub, text_width
from beamkit.drawing.scene import WIDTH, Frame, Scene
from beamkit.drawing.section_body import (
    BADGE,
    draw_centroid,
    draw_number,
    draw_section,
    pieces,
    spots,
)
from beamkit.drawing.section_dimensions import Dimensions, Span, in_list
from beamkit.errors import InputError
from beamkit.formatting import number
from beamkit.mechanics.rolled import Profile, listed
from beamkit.mechanics.section import Section
from beamkit.units import DEGREE, Quantity, length_unit, measure

__all__ = ["draw_centroid", "draw_section", "section_scene"]

_BODY = 270  # the most pixels that a section's depth gets
_LINE = 16  # the height of a line of notes
_MOST_NOTES, _MOST_LEADERS = 90, 20


def section_scene(
    section: Section,
    *,
    title: str = "",
    centroid: bool = True,
    properties: bool | None = None,
    numbers: bool = True,
    dimensions: bool = True,
    principal: bool = False,
    datum: bool = False,
    horizontal: Mapping[str, Quantity] | None = None,
    vertical: Mapping[str, Quantity] | None = None,
    labels: Mapping[Any, str] | None = None,
) -> Scene:
    """The section with its dimensions. Whatever is hidden is left out of the description too.

    `horizontal` and `vertical` name extra axes, as {"a": 30}. `labels` puts text in place of a
    dimension's number, as {60: "h = ?"}. Properties show unless `labels` or the centroid is hidden.
    """
    unit, labels = length_unit(section.unit), _mapping(labels, "labels", '{60: "h = ?"}')
    lines = [
        (axis, str(name), measure(at, unit, f"The axis {name!r}"))
        for axis, (option, given) in enumerate((("vertical", vertical), ("horizontal", horizontal)))
        for name, at in _mapping(given, option, '{"a": 30}').items()
    ]
    if properties is None:
        properties = centroid and not labels
    shown = centroid, properties, numbers, dimensions, principal, datum
    picture = _Picture(section, str(title), *shown, lines, labels)
    scene = picture.scene(WIDTH)
    scene.resized = picture.scene
    return scene


def _mapping(given: Any, name: str, example: str) -> Mapping[Any, Any]:
    if given is not None and not isinstance(given, Mapping):
        raise InputError(f"{name} must be a dictionary, such as {example}, not {given!r:.60}.")
    return given or {}


def facts(section: Section, principal: bool = False) -> list[tuple[str, str]]:
    """The main properties, each as a symbol and a value with its unit."""
    unit = length_unit(section.unit)
    found = [("A", (unit**2).show(section.area))]

    found += [
        (name, f"{_coordinate(at, section)} {section.unit}")
        for name, at in zip(("x̄", "ȳ"), section.centroid, strict=True)
    ]
    names = ["x", "y"] + ["xy"] * bool(section.Ixy) + ["1", "2"] * principal
    found += [(sub("I", name), (unit**4).show(getattr(section, f"I{name}"))) for name in names]
    return found + [("θ", DEGREE.show(section.principal_angle, 4))] * principal


def _coordinate(at: float, section: Section) -> str:
    """With as many more figures as it takes to place a point in a section far from the origin."""
    return number(at, 5 + int(math.log10(max(1, abs(at) / section.bounds.size))))


def spoken(text: str) -> str:
    """A picture's text without its subscript marks, for a description."""
    return text.translate(dict.fromkeys(map(ord, sub("", ""))))


@dataclass(frozen=True)
class _Picture:
    section: Section
    title: str
    centroid: bool
    properties: bool
    numbers: bool
    dimensions: bool
    principal: bool
    datum: bool
    lines: list[tuple[int, str, float]]  # the coordinate that each extra axis fixes, name, value
    labels: Mapping[Any, str]

    def scene(self, width: float, height: float | None = None) -> Scene:
        """The picture at a width, and as tall as it needs to be unless given a height."""
        width = max(width, 300)
        x_range, y_range = self._ranges()
        shape = (y_range[1] - y_range[0]) / (x_range[1] - x_range[0])
        panel = 0.0
        if self.properties and width >= 560 and shape > 0.4:
            panel = 60 + max(text_width(value) for _, value in facts(self.section, self.principal))
        sizes = self._dimensions(min(_BODY / min(shape, 1), width - panel - 140))
        notes = self._notes(sizes, width, with_facts=self.properties and not panel)
        titles = textwrap.wrap(self.title, int(width / 9.5), max_lines=3)
        left, right, below, above = (sizes.margin(a, side) for a in (1, 0) for side in (0, 1))
        above += 20 * len(titles) + 8
        below += _LINE * (notes[-1][2] + 1) + 10 if notes else 6
        wide = max(width - panel - left - right - 30, 80)
        if height is None:
            height = above + below + min(max(wide * shape, 110 if panel else 40), _BODY)
        height = round(max(height, above + below + 60))
        scene = Scene(width, height, self._description(sizes))
        box = left + 15, above, left + 15 + wide, height - below
        self._draw(scene, scene.panel(Frame.fitting(box, x_range, y_range)), sizes)
        for row, line in enumerate(titles):
            scene.text(line, (width / 2, 14 + 20 * row), size=14, bold=True)
        for text, x, row in notes:
            y = height - 12 - _LINE * (notes[-1][2] - row)
            scene.text(text, (10 + x, y), "start", "muted", size=11)
        if panel:
            self._draw_facts(scene, (width - panel, (box[1] + box[3]) / 2))
        return scene

    def _dimensions(self, size: float) -> Dimensions:
        sizes, bounds = Dimensions(self.section, self.labels, size), self.section.bounds
        if not self.dimensions:
            sizes.spans, sizes.rounds, sizes.notes, sizes.listed = [], [], [], False
            return sizes
        for axis, _, at in self.lines:
            low, high = sorted((at, bounds[axis + 2 * (at > bounds[axis + 2])]))
            on_edge = math.isclose(at, bounds[axis + 2]) or high - low < 1e-9 * bounds.size
            if not on_edge and not sizes.has(axis, low, high):
                sizes.add(Span(axis, low, high, 0, number(high - low), colour="accent"))
        if self.properties and self.centroid and not self._corner[1]:
            sizes.add(Span(1, 0, self.section.centroid.y, 0, "ȳ", colour="accent"))
        return sizes

    @property
    def _corner(self) -> list[float]:
        """The left and bottom, without the float noise of a rounded corner."""
        bounds = self.section.bounds
        return [at if abs(at) > 1e-9 * bounds.size else 0.0 for at in bounds[:2]]

    @property
    def _shows_origin(self) -> bool:
        bounds = self.section.bounds
        return self.datum and max(map(abs, bounds)) <= 3 * bounds.size

    def _ranges(self) -> list[tuple[float, float]]:
        boxes = [part.bounds for part in self.section.parts]
        values = [[box[axis + end] for box in boxes for end in (0, 2)] for axis in (0, 1)]
        for axis, _, at in self.lines + [(0, "", 0), (1, "", 0)] * self._shows_origin:
            values[axis].append(at)
        return [(min(found), max(found)) for found in values]

    def _numbered(self, sizes: Dimensions) -> bool:
        return (self.numbers or sizes.listed) and len(pieces(self.section)) > 1

    def _sentences(self, sizes: Dimensions) -> Iterator[str]:
        section, (left, bottom) = self.section, self._corner
        if any(c.isdigit() for c in sizes.in_words()):
            yield f"Dimensions {length_unit(section.unit).in_words}."
        yield from sizes.notes
        if (left or bottom) and (self.properties or self.datum or sizes.listed):
            x, y = (_coordinate(at, section) for at in (left, bottom))
            yield f"The left edge is at x = {x} and the bottom at y = {y}."
        elif sizes.listed:
            yield "Points are (x, y) from the left edge and the bottom."
        rolled = {p._row: p.unit for p in section.parts if isinstance(p, Profile)}
        for row, unit in rolled.items() if self.dimensions else ():
            web, flange = (number(listed(row, name, 1, unit), 3) for name in ("web", "flange"))
            plain = row.family in ("L", "HSS")
            yield f"{row.name}: " + (f"{web} thick." if plain else f"web {web}, flange {flange}.")

    def _notes(
        self, sizes: Dimensions, width: float, with_facts: bool
    ) -> list[tuple[str, float, int]]:
        """The lines under the picture: text, how far in it starts, and its row."""
        words = list(self._sentences(sizes))
        if with_facts:
            words += [f"{name} = {value}" for name, value in facts(self.section, self.principal)]
        for n, piece in enumerate(pieces(self.section), 1):
            name = piece.name or "hole" * (n > len(self.section.parts))
            told = [name[:40], in_list(piece) * sizes.listed]
            if sizes.listed or (piece.name and self._numbered(sizes)):
                words.append(f"({n}) " * self._numbered(sizes) + " ".join(filter(None, told)))
        notes: list[tuple[str, float, int]] = []
        x, row, column = 0.0, 0, (width - 20) / max(1, int(width / 230)) if sizes.listed else 1
        for line in (line for text in words for line in textwrap.wrap(text, int(width / 6.8))):
            if x and x + text_width(line, 11) > width - 20:
                x, row = 0, row + 1
            if row == _MOST_NOTES:
                return [*notes, ("The rest are left out for lack of room.", 0, row)]
            notes.append((line, x, row))
            x = math.ceil((x + text_width(line, 11) + 14) / column) * column
        return notes

    def _description(self, sizes: Dimensions) -> str:
        section = self.section
        counts = (len(section.parts), "part"), (len(section.holes), "hole")
        made = " and ".join(f"{n} {kind}{'s' * (n > 1)}" for n, kind in counts if n)
        text = f"{self.title + ': ' if self.title else ''}Section {section.name or 'of ' + made}."
        if sizes.in_words():
            text += f" Dimensions {length_unit(section.unit).in_words}: {sizes.in_words()}."
        if self.properties:
            text += f" {', '.join(' = '.join(fact) for fact in facts(section, self.principal))}."
        return spoken(text)

    def _draw(self, scene: Scene, frame: Frame, sizes: Dimensions) -> None:
        section = self.section
        draw_section(scene, section, frame)
        sizes.draw(scene, frame)
        left, bottom, right, top = section.bounds
        box = frame.x(left) - 16, frame.y(top) - 16, frame.x(right) + 16, frame.y(bottom) + 16
        centre = frame.at(*section.centroid)
        if self._shows_origin:
            _draw_datum(scene, frame)
        for axis, name, at in self.lines:
            a, b = _across(box, axis, frame.y(at) if axis else frame.x(at))
            scene.line([a, b], "accent", 1.6, DASHED)
            scene.label(name, b, "ne se e" if axis else "ne nw e w", "accent", bold=True)
        for axis in (0, 1) if self.centroid else ():
            a, b = _across(box, axis, centre[axis])
            scene.line([a, b], "accent", 1, CENTRE_LINE)
            if not self._shows_origin:
                scene.text("yx"[axis], (b[0] + 6, b[1] + (-7 if axis else 1)), colour="accent")
        if self.principal:
            _draw_principal(scene, centre, box, section.principal_angle)
        if self._numbered(sizes):
            _draw_numbers(scene, section, frame, sizes.arrows(frame) + [centre] * self.centroid)
        if self.centroid:
            draw_centroid(scene, centre)

    def _draw_facts(self, scene: Scene, at: Point) -> None:
        found = facts(self.section, self.principal)
        x, top = at[0], max(at[1] - 10 * len(found), 34 if self.title else 12)
        scene.line([(x, top - 2), (x, top + 20 * len(found) + 2)], "faint", 1)
        for row, (name, value) in enumerate(found):
            y = top + 10 + 20 * row
            scene.text(name, (x + 28, y), "end")
            scene.text(f"= {value}", (x + 33, y), "start")


def _across(box: Box, axis: int, at: float) -> tuple[Point, Point]:
    """The ends of a line across a box, at a pixel's x (axis 0) or y (1)."""
    return ((box[0], at), (box[2], at)) if axis else ((at, box[3]), (at, box[1]))


def _draw_datum(scene: Scene, frame: Frame) -> None:
    origin = x, y = frame.at(0, 0)
    for name, tip in (("x", (frame.box[2] + 22, y)), ("y", (x, frame.box[1] - 22))):
        marks.arrow(scene, origin, tip, "reaction", 1.4)
        scene.label(name, tip, "se ne e" if name == "x" else "nw ne n", "reaction", bold=True)
    scene.dot(origin, 2.5, "reaction")
    scene.label("O", origin, "sw nw se", "reaction", bold=True)


def _draw_principal(scene: Scene, centre: Point, box: Box, degrees: float) -> None:
    for name, angle in (("1", degrees), ("2", degrees + 90)):
        dx, dy = math.cos(math.radians(angle)), -math.sin(math.radians(angle))
        ends = []
        for way in (-1, 1):
            reach = min(
                (box[axis + 2 * (way * d > 0)] - centre[axis]) / (way * d)
                for axis, d in enumerate((dx, dy))
                if abs(d) > 1e-9
            )
            ends.append((centre[0] + way * reach * dx, centre[1] + way * reach * dy))
        scene.line(ends, "moment", 1.5, DASHED)
        scene.label(name, ends[1], "n ne nw se sw e w", "moment", bold=True, gap=2)
    if degrees % 90:
        scene.line(turn := marks.arc(centre, 46, 0, degrees), "moment", 1)
        scene.label("θ", turn[len(turn) // 2], "e ne se", "moment")


def _draw_numbers(scene: Scene, section: Section, frame: Frame, taken: list[Point]) -> None:
    ringed: list[Point] = list(taken)
    places = zip(pieces(section), spots(section, frame, taken), strict=True)
    for n, (piece, at) in enumerate(places, 1):
        roomy = piece.bounds.size * frame.x_scale > 3 * BADGE
        if roomy and all(math.dist(at, other) > 2 * BADGE + 3 for other in ringed):
            draw_number(scene, n, at)
            ringed.append(at)
        elif len(pieces(section)) <= _MOST_LEADERS:  # more would be a thicket of lines
            scene.label(f"({n})", at, size=11, gap=2)
