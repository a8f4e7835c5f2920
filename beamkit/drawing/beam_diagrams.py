"""One diagram along a beam: exact jumps, with its key values, peaks and zeros labelled."""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from beamkit.drawing.beam_scales import FITTED, Scales
from beamkit.drawing.palette import Colour
from beamkit.drawing.primitives import Box, Point, text_width
from beamkit.drawing.scene import Frame, Scene
from beamkit.formatting import number
from beamkit.mechanics.beam import Beam
from beamkit.mechanics.piecewise import Diagram
from beamkit.mechanics.polynomial import evaluate

PADDING = 19  # above and below a diagram, for its labels
_MANY_PIECES = 60  # beyond this only the highest and lowest values are labelled


class Kind(NamedTuple):
    title: str
    symbol: str
    colour: Colour
    is_force: bool  # shaded and closed at the ends, as slope and deflection are not


KINDS = {
    "axial": Kind("Axial force", "N", "axial", True),
    "shear": Kind("Shear", "V", "shear", True),
    "moment": Kind("Moment", "M", "moment", True),
    "slope": Kind("Slope", "θ", "deflection", False),
    "deflection": Kind("Deflection", "v", "deflection", False),
}


def diagram_of(beam: Beam, name: str) -> Diagram:
    """The named diagram. With no stiffness, slope and deflection have only the right shape."""
    diagram: Diagram = getattr(beam._solution, name)
    return diagram


def trace(diagram: Diagram, start: float, end: float, per_unit: float) -> list[Point]:
    """(x, value) from `start` to `end`, close enough to look smooth at `per_unit` pixels."""
    points = []
    for piece in diagram.pieces:
        a, b = max(piece.start, start), min(piece.end, end)
        if a < b:
            pixels = (b - a) * per_unit
            count = 1 if piece.degree < 2 else int(min(pixels / 3, 6 + pixels / 16)) + 1
            xs = (a + (b - a) * i / count for i in range(count + 1))
            points += [(x, evaluate(piece.local, x - piece.start)) for x in xs]
    return points


def draw_diagram(
    scene: Scene,
    beam: Beam,
    name: str,
    box: Box,
    *,
    flipped: bool = False,
    values: bool = True,
    scales: Scales = FITTED,
) -> Frame:
    """A panel for one of `KINDS`, filling `box` with its labels. `flipped` puts positive down.

    The title goes to the left of the box or, if there is no room there, in 20 px above it.
    """
    kind, diagram = KINDS[name], diagram_of(beam, name)
    low, high = scales.range(name, min(diagram.min.value, 0), max(diagram.max.value, 0))
    inner = box[0], box[1] + PADDING, box[2], box[3] - PADDING
    frame = scene.panel(Frame(inner, (0, beam.length), (high, low) if flipped else (low, high)))
    known = kind.is_force or beam.EI is not None
    unit = f" ({diagram.unit.symbol})" if known and values else ""
    note = "+ is down" if flipped else "" if known else "shape only"
    draw_title(scene, box, kind.title, [kind.symbol + unit, note], kind.colour)
    shade(scene, frame, diagram, 0, beam.length, kind.colour, 0.16 if kind.is_force else 0.07)
    scene.line([frame.at(0, 0), frame.at(beam.length, 0)], "muted", 1)
    points = trace(diagram, 0, beam.length, frame.x_scale)
    path = _clipped(frame, [(0, 0), *points, (beam.length, 0)] if kind.is_force else points)
    # Where a drag takes the curve out of its panel, it is left open rather than drawn flat.
    edges = _edges(frame)
    for off, run in groupby(pairwise(path), lambda s: s[0][1] == s[1][1] and s[0][1] in edges):
        if not off:
            segments = list(run)
            scene.line([segments[0][0], *(b for _, b in segments)], kind.colour, 2)
    if values and known:
        _Labels(scene, frame, beam, diagram, kind).draw()
    return frame


def draw_title(scene: Scene, box: Box, title: str, notes: Sequence[str], colour: Colour) -> None:
    notes = [note for note in notes if note]
    if box[0] < 90:
        scene.text(", ".join([title, *notes]), (4, box[1] - 10), "start", colour, bold=True)
        return
    top = (box[1] + box[3]) / 2 - 8 * len(notes)
    scene.text(title, (2, top), "start", colour, size=13, bold=True)
    for row, note in enumerate(notes, 1):
        scene.text(note, (2, top + 16 * row), "start", "muted", size=11.5)


def shade(
    scene: Scene,
    frame: Frame,
    diagram: Diagram,
    start: float,
    end: float,
    colour: Colour,
    opacity: float,
) -> None:
    """Fill between a diagram and its axis."""
    points = [(start, 0.0), *trace(diagram, start, end, frame.x_scale), (end, 0.0)]
    if len(points) > 2:
        scene.fill(_clipped(frame, points), colour=colour, opacity=opacity)


def _edges(frame: Frame) -> tuple[float, float]:
    return frame.box[1] - PADDING + 2, frame.box[3] + PADDING - 2


def pinned(frame: Frame, x: float, value: float) -> Point:
    """Where a value is drawn, or the panel's edge if it is beyond that."""
    top, bottom = _edges(frame)
    return frame.x(x), min(max(frame.y(value), top), bottom)


def _clipped(frame: Frame, values: Sequence[Point]) -> list[Point]:
    points, (top, bottom) = frame.path(values), _edges(frame)
    if all(top < y < bottom for _, y in points):
        return points
    crossed = points[:1]
    for (x0, y0), (x1, y1) in pairwise(points):
        for edge in (top, bottom) if y0 < y1 else (bottom, top):
            if (y0 - edge) * (y1 - edge) < 0:
                crossed.append((x0 + (x1 - x0) * (edge - y0) / (y1 - y0), edge))
        crossed.append((x1, y1))
    return [(x, min(max(y, top), bottom)) for x, y in crossed]


class _Key(NamedTuple):
    """A value worth a label, which goes to its left (`lean` "w"), right ("e") or neither."""

    x: float
    value: float
    lean: str = ""
    turning: bool = False
    level: bool = False


class _Labels(NamedTuple):
    scene: Scene
    frame: Frame
    beam: Beam
    diagram: Diagram
    kind: Kind

    def draw(self) -> None:
        diagram, frame = self.diagram, self.frame
        extremes = [peak for peak in (diagram.max, diagram.min) if peak.value]
        if not extremes:
            middle = frame.at(self.beam.length / 2, 0)
            self.scene.label(f"{self.kind.symbol} = 0 all along", middle, "n s", self.kind.colour)
            return
        few = len(diagram.pieces) <= _MANY_PIECES
        keys = list(self._keys()) if few else [_Key(peak.at, peak.value) for peak in extremes]
        wanted = {number(peak.value, 8) for peak in extremes}
        for key in sorted(keys, key=lambda key: (-float(f"{abs(key.value):.8g}"), key.x)):
            if key.value:
                self._value(key, number(key.value, 8) in wanted)
                wanted.discard(number(key.value, 8))
        if few and self.kind.symbol in "VMθ":
            self._zeros()

    def _keys(self) -> Iterator[_Key]:
        diagram, pieces = self.diagram, self.diagram.pieces
        joints = {pieces[0].start, *(piece.end for piece in pieces)}
        yield from (_Key(x, v, turning=True) for v, x in diagram._candidates if x not in joints)
        flats: set[tuple[float, float]] = set()
        for value, run in groupby(pieces, lambda p: None if p.degree else p.local[0]):
            if value is not None:
                flat = list(run)
                flats.update((x, value) for piece in flat for x in (piece.start, piece.end))
                yield _Key((flat[0].start + flat[-1].end) / 2, value, level=True)
        notable = {0, self.beam.length, diagram.max.at, diagram.min.at, *self.beam.hinges}
        notable.update(support.at for support in self.beam.supports)
        for before, after in pairwise([None, *pieces, None]):
            x = after.start if after else self.beam.length
            found = [(p(x), lean) for p, lean in ((before, "w"), (after, "e")) if p]
            if len(found) == 1 or found[0][0] == found[1][0]:
                found = [(found[0][0], "")]
            if self.kind.is_force or x in notable:
                yield from (_Key(x, v, lean) for v, lean in found if (x, v) not in flats)

    def _value(self, key: _Key, extreme: bool) -> None:
        scene, frame, colour = self.scene, self.frame, self.kind.colour
        text, at = self.diagram.unit.show(key.value, 4), pinned(frame, key.x, key.value)
        if key.turning and extreme and len(self.beam.supports) <= 4:
            text += f" at x = {self.beam._system.span.show(key.x, 4)}"
        if not key.level and (extreme or not key.lean):
            scene.dot(at, 2, colour)
        out, back = "ns" if at[1] < frame.y(0) else "sn"
        sides = f"{out} {out}e {out}w e w" + f" {back} {back}e {back}w" * (extreme or key.level)
        if key.lean:  # beside a jump, a label stays on its own side of it
            sides = f"{out}{key.lean} {key.lean} {back}{key.lean}"
            sides = f"{out} {sides}" if extreme else f"{sides} {out}"
        size, few = 12 if extreme else 11, len(self.diagram.pieces) <= 6
        optional, within = not (extreme or few), room_of(scene, frame)
        scene.label(
            text, at, sides, colour, size=size, bold=extreme, optional=optional, within=within
        )

    def _zeros(self) -> None:
        scene, frame = self.scene, self.frame
        for x in self.diagram.zeros:
            if x not in self.beam.key_points:
                at, text = frame.at(x, 0), f"x = {self.beam._system.span.show(x, 4)}"
                scene.dot(at, 2.5, self.kind.colour, "paper")
                within = frame.box[0], frame.box[1] - PADDING, frame.box[2], frame.box[3] + PADDING
                scene.label(text, at, "ne sw se nw", "muted", size=11, optional=True, within=within)


def room_of(scene: Scene, frame: Frame) -> Box:
    """Where a diagram's labels may go."""
    return 0, frame.box[1] - PADDING - 5, scene.width, frame.box[3] + PADDING + 5


def draw_x_axis(scene: Scene, beam: Beam, frame: Frame, y: float) -> None:
    """The x of each key point that there is room for, in the 22 px below `y`."""
    left, right = frame.box[0], frame.box[2]
    scene.line([(left, y), (right, y)], "muted", 0.8)
    last = number(beam.length, 4)
    free, stop = -1e9, right - text_width(last, 11) / 2 - 6
    for x in beam.key_points:
        text, at = number(x, 4), frame.x(x)
        half = text_width(text, 11) / 2
        if x == beam.length or (at - half > free and at + half < stop):
            scene.line([(at, y), (at, y + 4)], "muted", 0.8)
            scene.text(text, (at, y + 13), colour="muted", size=11)
            free = at + half + 6
    title = f"x ({beam._system.span.symbol})"
    scene.text(title, (right + text_width(last, 11) / 2 + 6, y + 13), "start", "muted", size=11)
