"""Whether the supports and hinges hold a beam still and, if not, how it would move.

Counting reactions is not enough: one part can have too many while another swings. Nor is a
singular matrix a safe sign. So this follows the parts between the hinges, as one does by eye.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from beamkit.errors import InputError, UnstableError
from beamkit.mechanics.supports import Support
from beamkit.units import Unit


@dataclass
class _Part:
    start: float
    end: float
    still: dict[float, str]  # points that cannot move up or down, and what is there
    clamped: bool

    @property
    def held(self) -> bool:
        return self.clamped or len(self.still) >= 2


def check_layout(
    length: float, supports: Sequence[Support], hinges: Sequence[float], span: Unit
) -> None:
    """Refuse supports and hinges that share a point in a way that has no one meaning."""
    seen: dict[float, Support] = {}
    for support in supports:
        if support.at in seen:
            raise InputError(
                f"Two supports, {seen[support.at]!r} and {support!r}, are both at "
                f"x = {span.show(support.at)}. Move or remove one of them."
            )
        seen[support.at] = support
    for x, following in pairwise(sorted(hinges)):
        if x == following:
            raise InputError(f"Two hinges are both at x = {span.show(x)}. Move or remove one.")
    for x in hinges:
        if x in (0, length):
            raise InputError(
                f"The hinge at x = {span.show(x)} is at the end of the beam, but a hinge joins "
                "two parts of it. For an end that is held but free to turn, use a Pin."
            )
        if x in seen and seen[x].holds_rotation:
            raise InputError(
                f"The hinge at x = {span.show(x)} is on a fixed support, so it is not clear which "
                "side is clamped. Move the hinge to the side that turns, or use a Pin there."
            )


def check_stable(
    length: float, supports: Sequence[Support], hinges: Sequence[float], span: Unit
) -> None:
    """Raise UnstableError if any part could move up or down without bending."""
    if not supports:
        raise UnstableError(
            "The beam has no supports, so it would fall. Give it a pin and a roller, as in "
            f"supports=[bk.Pin(0), bk.Roller({length:g})], or one Fixed support."
        )
    parts = _parts(length, supports, hinges)
    for left, right in pairwise(parts):
        if left.held:
            right.still.setdefault(right.start, "hinge")
    for right, left in pairwise(reversed(parts)):
        if right.held:
            left.still.setdefault(left.end, "hinge")
    for part in parts:
        if not part.held:
            raise UnstableError(_movement(part, hinges, span))


def _parts(length: float, supports: Sequence[Support], hinges: Sequence[float]) -> list[_Part]:
    joints = sorted(hinges)
    parts = [_Part(a, b, {}, False) for a, b in pairwise([0.0, *joints, length])]
    for support in supports:  # one under a hinge holds the parts on both sides
        for part in parts[bisect_left(joints, support.at) : bisect_right(joints, support.at) + 1]:
            part.still[support.at] = support._NOUN
            part.clamped |= support.holds_rotation
    return parts


def _movement(part: _Part, hinges: Sequence[float], span: Unit) -> str:
    pivots = [f"swing about the {noun} at x = {span.show(x)}" for x, noun in part.still.items()]
    if not hinges:
        return f"The beam would {pivots[0]}. Add a second support, or make this one Fixed."
    folds = [x for x in (part.start, part.end) if x in hinges and x not in part.still]
    folding = f", folding at the hinge at x = {span.show(folds[0])}" if folds else ""
    return (
        f"The part of the beam from x = {span.show(part.start)} to x = {span.show(part.end)} "
        f"would {pivots[0] if pivots else 'drop'}{folding}. "
        "Add a support under that part, or remove a hinge."
    )
