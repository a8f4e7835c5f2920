"""Seeded beams of every kind, for tests that compare with something independent."""

import random

import beamkit as bk


def random_layout(seed):
    """Arguments for a Beam, on a grid so that things often coincide. Many are mechanisms."""
    rng = random.Random(seed)
    length = rng.choice([3, 4.5, 6, 7.2, 12, 30])
    grid = [round(length * i / 12, 9) for i in range(13)]
    places = rng.sample(grid, rng.choice([1, 2, 2, 2, 3, 3, 4]))
    supports = [_support(rng, x) for x in places]
    clamped = {s.at for s in supports if isinstance(s, bk.Fixed)}
    spare = len(supports) + len(clamped) - 2
    hinges = rng.sample([x for x in grid[1:-1] if x not in clamped], rng.choice([0, max(spare, 0)]))
    hinges = hinges[: rng.choice([1, 9, 9])]
    anchored = any(s.holds_horizontal for s in supports)
    loads = [_load(rng, grid, hinges, anchored) for _ in range(rng.randint(0, 5))]
    step = rng.choice(grid[1:-1])
    EI = rng.choice([4e4, 2.5e6, [(0, step, 3e4), (step, length, 9e4)]])
    return {"length": length, "supports": supports, "loads": loads, "hinges": hinges, "EI": EI}


def random_beam(seed, **options):
    """The first stable beam that the seed leads to."""
    for attempt in range(100):
        try:
            return bk.Beam(**random_layout(f"{seed}/{attempt}"), **options)
        except bk.UnstableError:
            continue
    raise AssertionError("No stable beam in 100 tries")


def _support(rng, x):
    kind = rng.choice([bk.Pin, bk.Pin, bk.Roller, bk.Roller, bk.Fixed, bk.Spring])
    if kind is bk.Spring:
        return bk.Spring(x, rng.choice([50, 4000]))
    return kind(x, settlement=rng.choice([0, 0, 0, 0, 0.5]))


def _load(rng, grid, hinges, anchored):
    size, other = (rng.choice([-7, -2.5, 1, 3, 4.2, 12]) for _ in range(2))
    start, end = sorted(rng.sample(grid, 2))
    return rng.choice(
        [
            bk.PointLoad(size, at=rng.choice(grid)),
            bk.PointLoad(size, at=rng.choice(grid), horizontal=other * anchored),
            bk.Couple(size, at=rng.choice([x for x in grid if x not in hinges])),
            bk.DistributedLoad(size, start, end),
            bk.DistributedLoad(size, start, end, w_end=rng.choice([0, other])),
            bk.DistributedLoad(0, start, end, w_end=size),
        ]
    )
