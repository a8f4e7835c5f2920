"""Where each load goes. Downward loads push from above the beam and upward ones from below.

Heights here are pixels from the beam's surface, and `side` is 1 above the beam or -1 below it.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from beamkit.drawing.beam_scales import Scales
from beamkit.drawing.primitives import Point
from beamkit.mechanics.beam import Beam
from beamkit.mechanics.loads import Couple, DistributedLoad, PointLoad

BAND, GROWTH = 28, 30  # the height of a full-size distributed load; what size adds to an arrow
MANY_LOADS = 40  # beyond this, loads are added together and go without labels
COMBINED = -1  # the index of a load that stands for several
_LANE, _MOST_LANES, _MOST_STACKED = BAND + 17, 4, 3
_OVERSIZE = 1.25  # a load dragged past full size stops growing here


class Band(NamedTuple):
    """The part of a distributed load that lies on one side of the beam."""

    number: int
    side: int
    base: float
    outline: Sequence[Point]  # (x along the beam, height above `base`)


class Arrow(NamedTuple):
    number: int
    load: PointLoad
    side: int
    near: float
    far: float


class Turn(NamedTuple):
    number: int
    load: Couple
    radius: float


@dataclass
class LoadLayout:
    """`number` in each item is its index in `beam.loads`. `full` is each kind's full-size value."""

    bands: list[Band]
    arrows: list[Arrow]
    turns: list[Turn]
    full: dict[type, float]
    heights: dict[int, float]  # what each side needs when its loads are full size


def lay_out_loads(beam: Beam, scales: Scales) -> LoadLayout:
    numbered = list(enumerate(beam.loads))
    layout = LoadLayout([], [], [], {}, {1: 0, -1: 0})
    _add_bands(
        layout, beam, [(n, w) for n, w in numbered if isinstance(w, DistributedLoad)], scales
    )
    _add_arrows(layout, beam, [(n, P) for n, P in numbered if isinstance(P, PointLoad)], scales)
    _add_turns(layout, beam, [(n, M) for n, M in numbered if isinstance(M, Couple)], scales)
    return layout


def _add_bands(
    layout: LoadLayout, beam: Beam, loads: list[tuple[int, DistributedLoad]], scales: Scales
) -> None:
    # The longest lie lowest, so that shorter loads rest on them.
    loads = sorted(loads, key=lambda pair: pair[1].start - pair[1].end)
    parts = [
        (number, side, part)
        for number, load in loads[: MANY_LOADS + 1]
        for side, part in _by_side([(load.start, load.w), (load.end, load.w_end)])
    ]
    lanes = _lanes([(side, part[0][0], part[-1][0]) for _, side, part in parts])
    if len(loads) > MANY_LOADS or max(lanes, default=0) >= _MOST_LANES:
        parts = [(COMBINED, side, part) for side, part in _by_side(_net_intensity(beam))]
        lanes = [0] * len(parts)
    peaks = [max(w for _, w in part) for _, _, part in parts]
    full = layout.full[DistributedLoad] = scales.size("w", max(peaks, default=0))
    for (number, side, part), lane, peak in zip(parts, lanes, peaks, strict=True):
        gain = BAND * min(max(peak / full, 0.36), _OVERSIZE) / peak if peak else 0
        layout.bands.append(Band(number, side, lane * _LANE, [(x, w * gain) for x, w in part]))
        layout.heights[side] = max(layout.heights[side], lane * _LANE + BAND)


def _net_intensity(beam: Beam) -> list[Point]:
    """All the distributed loads together, from w = -dV/dx."""
    profile = []
    for piece in beam.shear.pieces:
        _, slope, curve = (*piece.local, 0.0, 0.0)[:3]
        width = piece.end - piece.start
        profile += [(piece.start, -slope), (piece.end, -slope - 2 * curve * width)]
    return profile


def _by_side(profile: list[Point]) -> list[tuple[int, list[Point]]]:
    """A load's downward and upward parts, each as (x, size)."""
    points = profile[:1]
    for (a, w_a), (b, w_b) in pairwise(profile):
        if w_a * w_b < 0:
            points.append((a + (b - a) * w_a / (w_a - w_b), 0.0))
        points.append((b, w_b))
    sides = [side for side in (1, -1) if any(w * side > 0 for _, w in points)] or [1]
    return [(side, [(x, abs(w)) for x, w in points if w * side >= 0]) for side in sides]


def _lanes(extents: list[tuple[int, float, float]]) -> list[int]:
    """For each (side, start, end), the lane just above all the earlier ones it overlaps."""
    lanes: list[int] = []
    for side, start, end in extents:
        earlier = zip(extents, lanes, strict=False)
        under = [lane for (s, a, b), lane in earlier if s == side and a < end and start < b]
        lanes.append(min(set(range(len(under) + 1)) - set(under)))
    return lanes


def _too_many(places: list[float]) -> bool:
    return len(places) > MANY_LOADS or max(Counter(places).values(), default=0) > _MOST_STACKED


def _groups(places: list[float], length: float) -> list[list[int]]:
    """The indices of places that are too close to tell apart."""
    groups = defaultdict(list)
    for index, x in enumerate(places):
        groups[round(x / length * 90)].append(index)
    return list(groups.values())


def _add_arrows(
    layout: LoadLayout, beam: Beam, loads: list[tuple[int, PointLoad]], scales: Scales
) -> None:
    places = [load.at for _, load in loads]
    if _too_many(places):
        groups = [[loads[i] for i in group] for group in _groups(places, beam.length)]
        loads = [group[0] if len(group) == 1 else (COMBINED, _sum(group)) for group in groups]
    sizes = [abs(complex(load.force, load.horizontal)) for _, load in loads]
    full = layout.full[PointLoad] = scales.size("P", max(sizes, default=0))
    shortest = {side: max(34, height + 6) for side, height in layout.heights.items()}
    supported = {support.at for support in beam.supports}
    stacks: dict[tuple[float, int], tuple[float, float]] = {}
    for (number, load), size in zip(loads, sizes, strict=True):
        # An upward load on a support pulls from above, where the support is not in its way.
        side = -1 if load.force < 0 and load.at not in supported else 1
        near, needed = (0, 0) if load.horizontal else stacks.get((load.at, side), (0, 0))
        least = 12 if near else shortest[side]
        far, needed = near + least + GROWTH * min(size / full, _OVERSIZE), needed + least + GROWTH
        if not load.horizontal:
            stacks[load.at, side] = far + 3, needed + 3
        layout.arrows.append(Arrow(number, load, side, near, far))
        layout.heights[side] = max(layout.heights[side], needed if load.force or not size else 8)


def _sum(group: list[tuple[int, PointLoad]]) -> PointLoad:
    force, horizontal = sum(P.force for _, P in group), sum(P.horizontal for _, P in group)
    return PointLoad(force, group[0][1].at, horizontal)


def _add_turns(
    layout: LoadLayout, beam: Beam, loads: list[tuple[int, Couple]], scales: Scales
) -> None:
    places = [load.at for _, load in loads]
    if _too_many(places):
        loads = [
            (COMBINED, Couple(sum(loads[i][1].moment for i in group), places[group[0]]))
            for group in _groups(places, beam.length)
        ]
    largest = max((abs(load.moment) for _, load in loads), default=0)
    full = layout.full[Couple] = scales.size("C", largest)
    earlier: Counter[float] = Counter()
    for number, load in loads:
        least = 16 + 14 * earlier[load.at]
        earlier[load.at] += 1
        layout.turns.append(Turn(number, load, least + 7 * min(abs(load.moment) / full, _OVERSIZE)))
        layout.heights[1] = max(layout.heights[1], least + 7)
