"""The beam itself, its supports and hinges, and the arrows of its reactions."""

from collections.abc import Sequence

from beamkit.drawing import marks
from beamkit.drawing.beam_scales import HALF_DEPTH, Axis
from beamkit.drawing.primitives import Point, sub
from beamkit.drawing.scene import Scene
from beamkit.mechanics.beam import Beam
from beamkit.mechanics.supports import Fixed, Reaction, Roller, Spring, Support, support_names
from beamkit.units import Unit

SUPPORT_DEPTH = 32  # from the beam's centre line to the bottom of a support's hatching
REACTION_LENGTH = 26
FEW_SUPPORTS = 4  # more than this leaves no room for a label beside each reaction
MANY_SUPPORTS = 24  # more than this leaves no room for full symbols


def draw_bar(scene: Scene, beam: Beam, axis: Axis, start: float, end: float) -> None:
    """The beam from `start` to `end`, deeper where it is stiffer."""
    steps = beam.EI if isinstance(beam.EI, tuple) else ((0.0, beam.length, 1.0),)
    stiffest = max(EI for _, _, EI in steps)
    for a, b, EI in steps:
        if a <= end and b >= start:
            half = HALF_DEPTH * max(0.4, (EI / stiffest) ** 0.5)
            box = axis.x(max(a, start)), axis.y - half, axis.x(min(b, end)), axis.y + half
            scene.polygon(marks.corners(box))
            scene.block(box)
    for x in beam.hinges:
        if start <= x <= end:
            scene.dot((axis.x(x), axis.y), 6.5, fill="paper")
            scene.dot((axis.x(x), axis.y), 1)


def outward(at: float, length: float) -> int:
    """-1 at a beam's left end, 1 at its right end, and 0 in between."""
    return (at == length) - (at == 0)


def draw_support(scene: Scene, support: Support, at: Point, end: int = 0) -> None:
    """A support's symbol, for a beam whose centre line passes through `at`. See `outward`."""
    x, y = at
    top, floor = y + HALF_DEPTH, y + SUPPORT_DEPTH - 6
    if isinstance(support, Fixed):
        if end:
            marks.ground(scene, (x, y + 24 * end), (x, y - 24 * end), 9)
        else:
            wall = marks.corners((x - 8, y - 21, x + 8, y + 24))
            scene.polygon(wall, "paper", width=1.5)
            marks.hatch(scene, wall, spacing=6)
        return
    if isinstance(support, Spring):
        coil = [(x + (6 if i % 2 else -6), top + 4 + 2.6 * i) for i in range(6)]
        scene.line([(x, top), (x, top + 2.5), *coil, (x, floor - 2.5), (x, floor)], width=1.3)
    elif isinstance(support, Roller):
        scene.polygon([(x, top), (x + 10, floor - 7), (x - 10, floor - 7)])
        for wheel in (x - 5.5, x + 5.5):
            scene.dot((wheel, floor - 3.6), 2.8, fill="paper")
    else:
        scene.polygon([(x, top), (x + 12, floor), (x - 12, floor)])
    marks.ground(scene, (x - 16, floor), (x + 16, floor))


def draw_supports(scene: Scene, beam: Beam, axis: Axis) -> None:
    """Every support, with the letter that the working gives it."""
    if len(beam.supports) > MANY_SUPPORTS:
        xs, top = [axis.x(support.at) for support in beam.supports], axis.y + HALF_DEPTH
        for x in {float(round(x)) for x in xs}:
            scene.fill([(x, top), (x + 4, top + 9), (x - 4, top + 9)], colour="ink")
        return
    units, crowded = beam._system, len(beam.supports) > 12
    for support, name in zip(beam.supports, support_names(beam.supports), strict=True):
        x, end = axis.x(support.at), outward(support.at, beam.length)
        draw_support(scene, support, (x, axis.y), end)
        sides = "w e" if (end > 0) == (support.holds_rotation and end != 0) else "e w"
        beside = x, axis.y + 16
        scene.label(name, beside, sides, bold=True, gap=10, optional=crowded)
        note = ""
        if isinstance(support, Spring):
            note = f"k = {units.spring.show(support.k, 4)}"
        elif support.settlement:
            verb = "settles" if support.settlement > 0 else "rises"
            note = f"{verb} {units.deflection.show(abs(support.settlement), 4)}"
        if note:
            scene.label(note, (x, axis.y + 24), "e w se sw", "muted", size=11, gap=20)


def _sized(symbol: str, value: float, unit: Unit, if_negative: str) -> str:
    """As textbooks give a reaction: its size, and its direction if that is the negative one."""
    return f"{symbol} = {unit.show(abs(value), 4)}" + f" {if_negative}" * (value < 0)


def draw_reactions(
    scene: Scene, beam: Beam, axis: Axis, which: Sequence[int], drop: float, values: bool = True
) -> None:
    """The reactions numbered in `which`, starting `drop` pixels under the centre line.

    With `values` they point the way they act; without, the way that counts as positive.
    """
    if len(beam.supports) > MANY_SUPPORTS:
        return
    names, units = support_names(beam.supports), beam._system
    pushed = any(getattr(load, "horizontal", 0) for load in beam.loads)
    for index in which:
        support, name = beam.supports[index], names[index]
        reaction = beam.reactions[index]
        if not values:
            held = pushed and support.holds_horizontal
            reaction = Reaction(support.at, 1, support.holds_rotation, held, units)
        texts = [sub(symbol, name) for symbol in "RMH"]
        if values:
            texts = [
                _sized(texts[0], reaction.force, units.force, "↓"),
                _sized(texts[1], reaction.moment, units.moment, "↻"),
                _sized(texts[2], reaction.horizontal, units.force, "←"),
            ]
        at, end = (axis.x(support.at), axis.y), outward(support.at, beam.length)
        _vertical(scene, (at[0], axis.y + drop), reaction.force, texts[0], len(beam.supports), end)
        if reaction.moment:
            _turning(scene, at, reaction.moment, texts[1], end)
        if reaction.horizontal:
            _horizontal(scene, at, reaction.horizontal, texts[2], end, support.holds_rotation)


def _vertical(scene: Scene, top: Point, force: float, text: str, count: int, end: int) -> None:
    x, y = top
    bottom = x, y + REACTION_LENGTH
    if force:
        marks.arrow(scene, *((bottom, top) if force > 0 else (top, bottom)), "reaction", 2.2)
    if count <= FEW_SUPPORTS:
        sides = "w e s" if end > 0 else "e w s"
        scene.label(text, (x, y + 0.6 * REACTION_LENGTH), sides, "reaction", gap=8)
    else:
        short = text.split(" = ")[-1]
        scene.label(short, bottom, "s", "reaction", size=11, optional=count > 12)


def _turning(scene: Scene, centre: Point, moment: float, text: str, end: int) -> None:
    middle = 90 - 90 * end
    start, stop = (middle - 55, middle + 55) if moment > 0 else (middle + 55, middle - 55)
    marks.curved_arrow(scene, centre, 29, start, stop, "reaction")
    at = centre[0] + 20 * end, centre[1] - 28
    scene.label(text, at, {-1: "nw n ne", 0: "n ne nw", 1: "ne n nw"}[end], "reaction")


def _horizontal(scene: Scene, at: Point, force: float, text: str, end: int, wall: bool) -> None:
    way = end or -1
    near = at[0] + way * (36 if wall and end else 8 if end else 26)
    y = at[1] if end else at[1] + 15
    left, right = sorted((near, near + way * REACTION_LENGTH))
    tail, tip = (left, right) if force > 0 else (right, left)
    marks.arrow(scene, (tail, y), (tip, y), "reaction", 2.2)
    if wall and end:
        scene.label(text, ((left + right) / 2, y + 22), "s sw se", "reaction")
    else:
        scene.label(text, ((left + right) / 2, y), "n nw ne sw w", "reaction", gap=7)
