"""Beams that are awkward to draw."""

import beamkit as bk
from beamkit import Couple, DistributedLoad, Fixed, Pin, PointLoad, Roller, Spring


def simple(*loads, length=6, **options):
    return bk.Beam(length, [Pin(0), Roller(length)], loads, **options)


OVERHANG = bk.Beam(5, [Pin(1), Roller(5)], [PointLoad(2, at=0), DistributedLoad(3, start=1)])
AWKWARD = {
    "overhang": OVERHANG,
    "cantilever": bk.Beam(5, Fixed(0), [PointLoad(10, 5, horizontal=6), Couple(8, 2)], EI=2e4),
    "hinged": bk.Beam(
        12,
        [Fixed(12), Roller(0), Spring(6, 500)],
        [DistributedLoad(0, 0, 6, w_end=4), PointLoad(-5, 8), Couple(-12, 10)],
        hinges=[4],
        EI=[(0, 6, 2e4), (6, 12, 6e4)],
    ),
    "overlapping": simple(DistributedLoad(2), DistributedLoad(5, 1, 3), PointLoad(9, 4.5)),
    "changes sign": simple(DistributedLoad(4, w_end=-3), PointLoad(-6, 0), PointLoad(4, 6)),
    "clamped inside": bk.Beam(
        30,
        [Fixed(12), Roller(30, settlement=0.5)],
        [PointLoad(3, 0), PointLoad(2, 0), PointLoad(0, 22, horizontal=4), DistributedLoad(-1, 18)],
        EI=3e6,
        units="US",
    ),
    "a dozen": simple(*(PointLoad(2.5 + 3 * (i % 4), 0.3 + 0.47 * i) for i in range(12))),
    "ten spans": bk.Beam(50, [Roller(5 * i) for i in range(11)], DistributedLoad(7)),
    "unloaded": simple(),
    "tiny": simple(PointLoad(2e-7, 1e-4), length=3e-4, EI=5),
    "huge": simple(DistributedLoad(4.321e9), PointLoad(7e12, 1234), length=9000),
}
