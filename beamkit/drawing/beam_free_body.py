"""A cut through a beam: the free body on one side, and what the cut means on the diagrams."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from beamkit.drawing import beam_symbols as symbols
from beamkit.drawing import marks
from beamkit.drawing.beam_diagrams import KINDS, diagram_of, draw_title, pinned, room_of, shade
from beamkit.drawing.beam_loads import Loads
from beamkit.drawing.beam_scales import HALF_DEPTH, Axis
from beamkit.drawing.primitives import DASHED, DOTTED, Box, Point
from beamkit.drawing.scene import Frame, Scene
from beamkit.mechanics.beam import Beam


class Cut(NamedTuple):
    """A cut just right of `x` (or just inside the right end), keeping one `side` of it.

    Both sides share the one cut, so their N, V and M agree even at a load.
    """

    beam: Beam
    x: float
    side: str

    @property
    def extent(self) -> tuple[float, float]:
        return (0, self.x) if self.side == "left" else (self.x, self.beam.length)

    def keeps(self, x: float) -> bool:
        return (x <= self.x and x < self.beam.length) == (self.side == "left")

    @property
    def place(self) -> str:
        """Where it is, in words."""
        beam, x = self.beam, self.x
        jumps = any(d(x) != d(x, side="left") for d in (beam.axial, beam.shear, beam.moment))
        return f"{'just right of' if jumps else 'at'} x = {beam._system.span.show(x, 4)}"

    @property
    def values(self) -> list[str]:
        """N, V and M, each with its sign and unit."""
        diagrams = {KINDS[n].symbol: diagram_of(self.beam, n) for n in ("axial", "shear", "moment")}
        return [f"{symbol} = {d.unit.show(d(self.x), 4)}" for symbol, d in diagrams.items()]


def draw_free_body(
    scene: Scene, cut: Cut, loads: Loads, top: float, reactions: bool, values: bool
) -> tuple[Axis, float]:
    """The part that is kept, drawn from `top` down. Returns its axis and where it ends.

    Without `values` (or `reactions`) the arrows point the positive way and carry only symbols.
    """
    beam, heights = cut.beam, loads.layout.heights
    above = min(loads.room[1], max(36, 0.62 * loads.room[1]))
    crowding = 14 * min(2, len(beam.loads) // 5)
    axis = loads.axis._replace(y=top + crowding + 22 + above + HALF_DEPTH)
    depth = 44 + 26 * (len(beam.supports) > symbols.FEW_SUPPORTS)
    if loads.room[-1] > 40 and heights[-1]:
        depth = max(depth, 64)
    box = axis.left, top, axis.right, axis.y + depth
    draw_title(scene, (box[0], top, box[2], top + 44), "Free body", [f"{cut.side} part"], "accent")
    gone = cut._replace(side="right" if cut.side == "left" else "left").extent
    ghost = marks.corners((axis.x(gone[0]), axis.y - 5, axis.x(gone[1]), axis.y + 5))
    scene.line([*ghost, ghost[0]], "faint", 1, DOTTED, solid=False)
    symbols.draw_bar(scene, beam, axis, *cut.extent)
    _internal_forces(scene, cut, (axis.x(cut.x), axis.y), values, (0, top, scene.width, box[3] + 6))
    replace(loads, axis=axis, room={1: above, -1: depth - 26}).draw(scene, *cut.extent, cut.keeps)
    kept = [i for i, support in enumerate(beam.supports) if cut.keeps(support.at)]
    symbols.draw_reactions(scene, beam, axis, kept, HALF_DEPTH + 1, reactions)
    return axis, box[3]


def _internal_forces(scene: Scene, cut: Cut, face: Point, values: bool, within: Box) -> None:
    (x, y), beam = face, cut.beam
    out, away, back = (1, "e", "w") if cut.side == "left" else (-1, "w", "e")
    N, V, M = (d(cut.x) if values else 1 for d in (beam.axial, beam.shear, beam.moment))
    axial, shear, moment = cut.values if values else "NVM"
    scene.line([(x, y - HALF_DEPTH - 1), (x, y + HALF_DEPTH + 1)], "accent", 3)
    if V:  # positive V turns either part clockwise
        down = 19 if V * out > 0 else -19
        marks.arrow(scene, (x + 9 * out, y - down), (x + 9 * out, y + down), "shear", 2.4)
        # A direction straight after a negative number would read as the opposite direction.
        size = f"so {beam.shear.unit.show(-V, 4)} " if V < 0 else ""
        shear += f" ({size}{'down' if down > 0 else 'up'})" * values
    if M:  # sagging M curls the end of either part upward
        low, high = (-52, 52) if out > 0 else (232, 128)
        marks.curved_arrow(scene, face, 29, *((low, high) if M > 0 else (high, low)), "moment", 2.4)
        moment += f" ({'sagging' if M > 0 else 'hogging'})" * values
    if N:
        near, far = (x + 36 * out, y), (x + 62 * out, y)
        marks.arrow(scene, *((near, far) if N > 0 else (far, near)), "axial", 2.4)
        roomy = (scene.width - x if out > 0 else x) > 240
        axial += f" ({'tension' if N > 0 else 'compression'})" * (values and roomy)
    sides = f"n{away} n n{back}"
    scene.label(moment, (x + 22 * out, y - 24), sides, "moment", bold=True, gap=6, within=within)
    sides = f"s{away} s s{back}"
    scene.label(shear, (x + 10 * out, y + 22), sides, "shear", bold=True, within=within)
    at, sides = (x + (64 if N else 32) * out, y), f"{away} n s n{back} s{back}"
    scene.label(axial, at, sides, "axial", bold=bool(N), within=within)


def mark_cut(scene: Scene, cut: Cut, frames: Mapping[str, Frame], values: bool) -> None:
    """The cut's value on each diagram, and the area under V that belongs to the free body."""
    for name, frame in frames.items():
        diagram, kind = diagram_of(cut.beam, name), KINDS[name]
        if name == "shear":
            shade(scene, frame, diagram, *cut.extent, "shear", 0.3)
        at = pinned(frame, cut.x, diagram(cut.x))
        scene.line([(at[0], frame.box[1]), (at[0], frame.box[3])], "accent", 1.2, DASHED)
        scene.dot(at, 3.5, "accent")
        if values and (kind.is_force or cut.beam.EI is not None):
            text, sides = diagram.unit.show(diagram(cut.x), 4), "ne nw se sw e w"
            within = room_of(scene, frame)
            scene.label(text, at, sides, "accent", bold=True, gap=6, optional=True, within=within)


def area_statement(cut: Cut) -> str:
    """That the shaded area under V is the change in M, in numbers.

    >>> beam = bk.Beam(4, [bk.Pin(0), bk.Roller(4)], [bk.PointLoad(8, at=1)])
    >>> area_statement(Cut(beam, 2, "left"))
    'Shaded area under V = 4 kN·m = change in M, from 0 to 4 kN·m'
    """
    M, (start, end) = cut.beam.moment, cut.extent
    show = M.unit.show
    steps = (p.start for p in M.pieces[1:] if start < p.start <= end)
    jumps = sum(M(x) - M(x, side="left") for x in steps)
    area = show(cut.beam.shear.area(start, end), 4)
    change = f"change in M, from {show(M(start), 4).split()[0]} to {show(M(end), 4)}"
    if abs(jumps) > 1e-9 * abs(M.peak.value):
        return f"Shaded area ({area}) + jumps at couples ({show(jumps, 4)}) = {change}"
    return f"Shaded area under V = {area} = {change}"
