"""Changes that a student can make to a section. Each gives a new section, or an InputError."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress

from beamkit.drawing.scene import Frame
from beamkit.drawing.section_body import pieces, spots
from beamkit.drawing.section_dimensions import Round
from beamkit.errors import InputError
from beamkit.formatting import round_step
from beamkit.mechanics.geometry import Bounds, Pair
from beamkit.mechanics.parts import (
    Circle,
    Part,
    Polygon,
    QuarterCircle,
    Rectangle,
    Semicircle,
    Trapezoid,
    Triangle,
)
from beamkit.mechanics.section import Section

Straight = Rectangle | Triangle | Trapezoid | Polygon

EDGES = ("left", "bottom", "right", "top")  # in the order of a part's bounds
KINDS = ("rectangle", "triangle", "circle", "semicircle", "rectangular hole", "round hole")


def anchor(piece: Part) -> Pair:
    """The point that says where a part is: a round one's centre, or else its lower left."""
    return piece.at if isinstance(piece, Round) else (piece.bounds.left, piece.bounds.bottom)


def size_name(piece: Part) -> str:
    return "radius" if isinstance(piece, QuarterCircle) else "diameter"


def changed(section: Section, changes: Mapping[int, Part]) -> Section:
    every = [changes.get(index, piece) for index, piece in enumerate(pieces(section))]
    count = len(section.parts)
    return Section(every[:count], every[count:], section.unit)


def moved(section: Section, index: int, x: float, y: float) -> Section:
    """With a part's anchor at (x, y). The holes in a part go with it."""
    every = pieces(section)
    dx, dy = x - anchor(every[index])[0], y - anchor(every[index])[1]
    if not (dx or dy):
        return section
    group = {index, *_holes_in(section, [index])}
    return changed(section, {n: every[n].moved(dx, dy) for n in group})


def with_edge(section: Section, index: int, edge: int, value: float) -> Section:
    """With one edge of a part moved. What rests on that edge rides along, if it can."""
    box = pieces(section)[index].bounds
    shift = value - box[edge]
    if not shift:
        return section
    shifts = {edge: shift}
    if edge % 2 == 0 and is_centred(section, index):
        shifts[2 - edge] = -shift
    return _resized(section, index, shifts)


def with_size(section: Section, index: int, axis: int, size: float) -> Section:
    """With a part's width (axis 0) or height set."""
    box = pieces(section)[index].bounds
    extra = size - (box[axis + 2] - box[axis])
    centred = axis == 0 and is_centred(section, index)
    return _resized(section, index, {0: -extra / 2, 2: extra / 2} if centred else {axis + 2: extra})


def is_centred(section: Section, index: int) -> bool:
    """Whether a part shares its upright centre line with another, as a T's web and flange do."""
    middles = [piece.bounds.left + piece.bounds.right for piece in pieces(section)]
    return sum(abs(middle - middles[index]) <= _close(section) for middle in middles) > 1


def _resized(section: Section, index: int, shifts: Mapping[int, float]) -> Section:
    every = pieces(section)
    alone = {index: _stretched(every[index], shifts)}
    others: dict[int, Part] = {}
    for edge, shift in shifts.items() if index < len(section.parts) else ():
        riders, fellows = _carried(section, index, edge)
        step = (0, shift) if edge % 2 else (shift, 0)
        others |= {n: others.get(n, every[n]).moved(*step) for n in riders}
        with suppress(InputError):
            others |= {n: _stretched(others.get(n, every[n]), {edge: shift}) for n in fellows}
    if others:
        with suppress(InputError):
            return changed(section, others | alone)
    return changed(section, alone)


def _carried(section: Section, index: int, edge: int) -> tuple[list[int], list[int]]:
    """What rests on an edge, and what else must stretch: their other supports, and notches."""
    every, close, way = pieces(section), _close(section), 1 if edge > 1 else -1
    boxes = [piece.bounds for piece in every]
    level, solids = boxes[index][edge], range(len(section.parts))
    beyond = {n for n in solids if way * (boxes[n][(edge + 2) % 4] - level) >= -close}
    group = [index]
    for carrier in group:  # the list grows as riders are found
        group += [n for n in beyond - set(group) if _touch(boxes[n], boxes[carrier], close)]
    riders = group[1:] + _holes_in(section, group[1:])
    fellows = [
        n
        for n, box in enumerate(boxes)
        if n != index and isinstance(every[n], Straight) and abs(box[edge] - level) <= close
        if any(_touch(box, boxes[m], close) for m in (group[1:] if n in solids else [index]))
    ]
    return riders, fellows


def _close(section: Section) -> float:
    return 1e-7 * section.bounds.size


def _touch(a: Bounds, b: Bounds, close: float) -> bool:
    """Whether two boxes overlap or share some of an edge. Meeting at a corner is not enough."""
    shared = [min(a[axis + 2], b[axis + 2]) - max(a[axis], b[axis]) for axis in (0, 1)]
    return min(shared) >= -close and max(shared) > close


def _holes_in(section: Section, indices: Sequence[int]) -> list[int]:
    """The holes that lie wholly in these solid parts."""
    solids, found = [section.parts[n] for n in indices if n < len(section.parts)], []
    for n, hole in enumerate(section.holes if solids else (), len(section.parts)):
        with suppress(InputError):
            Section(solids, hole, section.unit)
            found.append(n)
    return found


def _stretched(piece: Part, shifts: Mapping[int, float]) -> Part:
    old = piece.bounds
    left, bottom, right, top = (at + shifts.get(edge, 0) for edge, at in enumerate(old))
    if right <= left or top <= bottom:
        raise InputError("A part's width and height must both be greater than zero.")
    kx, ky = (right - left) / (old.right - old.left), (top - bottom) / (old.top - old.bottom)

    def place(x: float, y: float) -> Pair:
        return _tidy(left + kx * (x - old.left)), _tidy(bottom + ky * (y - old.bottom))

    if isinstance(piece, Polygon):
        return piece.replace(points=[place(*point) for point in piece.points])
    sizes = {
        name: _tidy(value * (ky if name == "height" else kx))
        for name, value in piece._arguments.items()
        if isinstance(value, float)
    }
    return piece.replace(**sizes, at=place(*piece._origin))


def _tidy(value: float) -> float:
    """Without the noise of scaling, so that a width dragged to 30 is 30."""
    return float(f"{value:.14g}")


def upended(section: Section) -> Section:
    """Turned a quarter anticlockwise, with its lower-left corner where it was."""
    turned = section.rotated(90, about=(0, 0))
    old, new = section.bounds, turned.bounds
    return turned.moved(old.left - new.left, old.bottom - new.bottom)


def without(section: Section, index: int) -> Section:
    """Less one part, and any holes that it leaves in mid-air."""
    count = len(section.parts)
    solids = [n for n in range(count) if n != index]
    if not solids:
        raise InputError("A section needs at least one part. Add another before removing this one.")
    holes = [pieces(section)[n] for n in _holes_in(section, solids) if n != index]
    return Section([section.parts[n] for n in solids], holes, section.unit)


def with_new(section: Section, kind: str) -> tuple[Section, int]:
    """With a new part on top, or a new hole where there is room. Also returns its index."""
    if kind.endswith("hole"):
        for hole in _trial_holes(section, kind):
            with suppress(InputError):
                return section.replace(holes=[*section.holes, hole]), len(pieces(section))
        raise InputError("There is no room for another hole. Make a part thicker first.")
    highest = max((part.bounds for part in section.parts), key=lambda box: box.top)
    x, y, b = (highest.left + highest.right) / 2, highest.top, round_step(section.bounds.size / 2)
    part = {
        "rectangle": Rectangle(b, 0.4 * b, (x - b / 2, y)),
        "triangle": Triangle(b, 0.6 * b, b / 2, (x - b / 2, y)),
        "circle": Circle(b, (x, y + b / 2)),
        "semicircle": Semicircle(b, (x, y)),
    }[kind]
    return section.replace(parts=[*section.parts, part]), len(section.parts)


def _trial_holes(section: Section, kind: str) -> Iterator[Part]:
    """Holes of round sizes at round places, largest first."""
    left, bottom, right, top = section.bounds
    frame = Frame.fitting((0, 0, 300, 300), (left, right), (bottom, top))
    taken = [frame.at(*hole.centroid) for hole in section.holes]
    centres = [frame.value(spot) for spot in spots(section, frame, taken)[: len(section.parts)]]
    size = round_step(section.bounds.size / 4)
    for _ in range(6):
        for centre in centres[:8]:
            x, y = (_tidy(round(at / size * 10) * size / 10) for at in centre)
            square = Rectangle(size, size, (x - size / 2, y - size / 2))
            yield Circle(size, (x, y)) if kind == "round hole" else square
        size = round_step(0.6 * size)


def section_code(section: Section) -> str:
    """Python that makes this section."""
    lines = ["section = bk.Section("]
    for name, group in (("parts", section.parts), ("holes", section.holes)):
        if group:
            lines += [f"    {name}=[", *(f"        bk.{piece!r}," for piece in group), "    ],"]
    return "\n".join([*lines, f'    unit="{section.unit}",', ")"])
