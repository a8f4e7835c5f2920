"""The table of parts, beside a section on numbered axes."""

from collections.abc import Sequence

from beamkit.drawing import marks
from beamkit.drawing.primitives import CENTRE_LINE, Box, sub, text_width
from beamkit.drawing.scene import WIDTH, Frame, Scene
from beamkit.drawing.section_body import body_of, draw_body, draw_centroid, pieces
from beamkit.formatting import number
from beamkit.mechanics.section import Section
from beamkit.units import length_unit

HEIGHT = 390  # of every view of the explorer
STAGE: Box = (54, 66, 308, 344)

_LEFT, _ROW, _MOST_ROWS = 326, 19, 7


def heading(scene: Scene, text: str, hint: str) -> None:
    """What a view shows now, and under it what to try."""
    scene.text(text, (8, 12), "start", size=13, bold=True)
    scene.text(hint, (8, 30), "start", "muted", size=11)


def readable(values: tuple[float, float], name: str) -> tuple[tuple[float, float], str]:
    """An axis's range and name. Far from the origin it counts from nearby, so its ticks differ."""
    low, high = values
    if abs(low) < 20 * (high - low):
        return values, name
    start = marks.ticks(low, high)[0]
    return (low - start, high - start), f"{name} {'−+'[start < 0]} {number(abs(start), 12)}"


def draw_parts(
    scene: Scene, section: Section, frame: Frame, across: int, selected: int | None
) -> None:
    """The section on its axes. `across` is 1 when the table is of y, and 0 when it is of x."""
    (x_range, x), (y_range, y) = readable(frame.x_range, "x"), readable(frame.y_range, "y")
    titles = f"{x} ({section.unit})", f"{y} ({section.unit})"
    marks.graph(scene, Frame(frame.box, x_range, y_range), *titles)
    body, centre = body_of(section), frame.at(*section.centroid)
    left, top, right, bottom = frame.box
    if frame.y_range[0] < 0 < frame.y_range[1]:
        scene.line([(left, frame.y(0)), (right, frame.y(0))], "faint", 1)
    if frame.x_range[0] < 0 < frame.x_range[1]:
        scene.line([(frame.x(0), top), (frame.x(0), bottom)], "faint", 1)
    chosen = [] if selected is None else [*body.parts, *body.holes][selected]
    solid = any(chosen is part for part in body.parts)  # a tinted hole would pass for material
    draw_body(scene, section, frame.path, [(chosen, "shear", 0.18)] if chosen and solid else [])
    for ring in chosen:
        scene.line(frame.path(ring), "shear", 1.8)
    ends = (
        [(left, centre[1]), (right, centre[1])]
        if across
        else [(centre[0], bottom), (centre[0], top)]
    )
    scene.line(ends, "accent", 1.2, CENTRE_LINE)
    scene.label(("x̄", "ȳ")[across], ends[1], "nw sw" if across else "se sw", "accent", bold=True)
    draw_centroid(scene, centre)


def draw_table(
    scene: Scene, section: Section, across: int, centroid_only: bool, selected: int | None
) -> None:
    """One row for each part, the totals, and the sums that follow from them."""
    u, bar, axis = "xy"[across], ("x̄", "ȳ")[across], "yx"[across]
    unit, rows = length_unit(section.unit), _rows(section, across)
    count = 3 if centroid_only else 6
    titles = ["A", u, f"A·{u}", "own I", "d", "A·d²"][:count]
    units = [section.unit if n == 1 else (unit**n).symbol for n in (2, 1, 3, 4, 1, 4)[:count]]
    totals = [_total(column) for column in zip(*rows, strict=True)]
    edges = [440, 550, 690] if centroid_only else [398, 448, 520, 592, 643, WIDTH - 5]

    def write(y: float, first: str, cells: Sequence[str], bold: bool = False) -> None:
        scene.text(first, (_LEFT + 3, y), "start", size=11, bold=bold)
        for x, cell in zip(edges, cells, strict=False):
            scene.text(cell, (x, y), "end", size=11)

    def cells(values: Sequence[float]) -> list[str]:
        rooms = (b - a - 8 for a, b in zip([_LEFT + 12, *edges], edges, strict=False))
        return [_fitted(value, room) for value, room in zip(values, rooms, strict=False)]

    for x, title, symbol in zip(edges, titles, units, strict=True):
        scene.text(title, (x, 66), "end", bold=True)
        scene.text(symbol, (x, 81), "end", "muted", size=11)
    y = _rule(scene, 91)
    shown = list(range(min(len(rows), _MOST_ROWS)))
    if selected is not None and selected not in shown:
        shown[-1] = selected
    for index in shown:
        if index == selected:
            band = _LEFT, y - _ROW / 2, WIDTH - 2, y + _ROW / 2
            scene.fill(marks.corners(band), colour="shear", opacity=0.15)
        write(y, str(index + 1), cells(rows[index]), bold=True)
        y += _ROW
    if len(rows) > len(shown):
        scene.text(f"and {len(rows) - len(shown)} more", (_LEFT + 3, y), "start", "muted", size=11)
        y += _ROW
    y = _rule(scene, y - _ROW / 2 + 2)
    write(y, "Σ", ["" if n in (1, 4) else cell for n, cell in enumerate(cells(totals))], bold=True)
    A, _, first, own, _, transfer = (number(total) for total in totals)
    mean = unit.show(section.centroid[across])
    y = _sum(scene, y + 30, f"{bar} = ΣA·{u} / ΣA = {first} / {A}", mean)
    if not centroid_only:
        terms = f"{own} {'−' if totals[5] < 0 else '+'} {transfer.lstrip('-')}"
        I = (unit**4).show(getattr(section, f"I{axis}"))
        y = _sum(scene, y, f"{sub('I', axis)} = Σ own I + ΣA·d² = {terms}", I)
    notes = [f"d = {u} − {bar}."] * (not centroid_only) + ["Holes count as negative."] * bool(
        section.holes
    )
    scene.text("  ".join(notes), (_LEFT + 3, y - 4), "start", "muted", size=11)


def _rows(section: Section, across: int) -> list[list[float]]:
    rows, noise = [], 1e-12 * max(map(abs, section.bounds))
    for index, piece in enumerate(pieces(section)):
        sign = 1 if index < len(section.parts) else -1
        at = piece.centroid[across]
        u, d = (v if abs(v) > noise else 0.0 for v in (at, at - section.centroid[across]))
        A, own = sign * piece.area, sign * (piece.Ix if across else piece.Iy)
        rows.append([A, u, A * u, own, d, A * d * d])
    return rows


def _total(values: Sequence[float]) -> float:
    total = sum(values)
    return total if abs(total) > 1e-12 * max(map(abs, values)) else 0.0


def _fitted(value: float, room: float) -> str:
    """A number to as many figures as fit."""
    texts = [number(value, digits) for digits in (5, 4, 3, 2, 1)]
    last = f"{value:.0e}"  # shorter still than a power of ten
    return next((text for text in texts if text_width(text, 11) <= room), last)


def _rule(scene: Scene, y: float) -> float:
    scene.line([(_LEFT, y), (WIDTH - 2, y)], "muted", 0.8, solid=False)
    return y + _ROW / 2 + 2


def _sum(scene: Scene, y: float, working: str, result: str) -> float:
    scene.text(working, (_LEFT + 3, y), "start")
    scene.text(f"= {result}", (_LEFT + 15, y + 18), "start", "accent", size=13, bold=True)
    return y + 42
