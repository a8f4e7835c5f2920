"""Build a beam, solve it, take V and M at 200 points and find the peak M: against PyCBA."""

import timeit

import numpy as np
import pycba
import pytest
from pytest import approx

import beamkit as bk


def ours(length, supports, loads):
    beam = bk.Beam(length, supports, loads)
    x = np.linspace(0, length, 200)
    beam.shear(x), beam.moment(x)
    return abs(beam.moment.peak.value)


def theirs(spans, restraints, loads):
    analysis = pycba.BeamAnalysis(spans, 1.0, restraints, loads)
    analysis.analyze(npts=200 // len(spans))
    return np.abs(analysis.beam_results.results.M).max()


def overhang():
    loads = [bk.PointLoad(2, at=0), bk.DistributedLoad(3, start=1, end=5)]
    return ours(5, [bk.Pin(1), bk.Roller(5)], loads)


def their_overhang():
    return theirs([1, 4], [0, 0, -1, 0, -1, 0], [[1, 2, 2, 0], [2, 1, 3]])


def ten_spans(count=20):
    loads = [bk.PointLoad(10, at=(n + 0.5) * 50 / count) for n in range(count)]
    return ours(50, [bk.Pin(5 * n) for n in range(11)], [bk.DistributedLoad(3), *loads])


def their_ten_spans():
    loads = [[span, 1, 3] for span in range(1, 11)]
    loads += [[span, 2, 10, a] for span in range(1, 11) for a in (1.25, 3.75)]
    return theirs([5] * 10, [-1, 0] * 11, loads)


def best_times(*functions, number):
    """The best of several rounds, taken in turn so that a busy spell slows all alike."""
    rounds = [[timeit.timeit(f, number=number) / number for f in functions] for _ in range(25)]
    return np.min(rounds, axis=0)


@pytest.mark.parametrize(
    ("mine", "peer"), [(overhang, their_overhang), (ten_spans, their_ten_spans)]
)
def test_no_slower_than_pycba(mine, peer):
    assert mine() == approx(peer(), rel=1e-3)  # PyCBA's peak is the largest of its samples
    a, b = best_times(mine, peer, number=10)
    print(f"\n{mine.__name__}: {a * 1e3:.2f} ms, PyCBA {b * 1e3:.2f} ms, {b / a:.1f} times as fast")
    assert a <= b


def test_cost_is_linear_in_the_loads():
    # Ten small beams take as long as one large, so a busy machine disturbs both alike.
    ten, many = best_times(
        lambda: [ten_spans(500) for _ in range(10)], lambda: ten_spans(5000), number=1
    )
    few = ten / 10
    print(f"\n500 loads {few * 1e3:.0f} ms, 5000 loads {many * 1e3:.0f} ms, {many / few:.1f} times")
    assert many <= 12 * few
