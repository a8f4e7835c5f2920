import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import beamkit as bk
from tests.mechanics.fibres import RECTANGLE, TEE, stacks

CAPACITY = bk.Capacity(TEE, tension=160, compression=80)


def simple_span(w, **options):
    return bk.Beam(5, [bk.Pin(0), bk.Roller(5)], [bk.DistributedLoad(w)], **options)


def test_tee_with_unequal_limits():
    assert [check.moment for check in CAPACITY.checks[:2]] == approx([10.762, 14.487], abs=5e-4)
    assert CAPACITY.sagging == approx(10.762, abs=5e-4)
    assert (CAPACITY.sagging_governs.fibre, CAPACITY.sagging_governs.limit) == ("bottom", "tension")
    assert CAPACITY.hogging == approx(80 * 7_356_771 / 109.375 / 1e6)
    assert CAPACITY.hogging_governs.limit == "compression"
    assert CAPACITY.load_factor(simple_span(1)) == approx(3.4438, abs=5e-5)


def test_hollow_block_at_400_megapascals():
    block = bk.Section([bk.Rectangle(40, 60)], [bk.Rectangle(20, 30, at=(10, 10))])
    capacity = bk.Capacity(block, 400, 400)
    assert (capacity.sagging, capacity.hogging) == approx((8.2737, 8.2737), abs=5e-5)


def test_a_smaller_hogging_moment_can_govern():
    loads = [bk.PointLoad(4, at=0), bk.PointLoad(8, at=3)]  # M is -4 at the pin, and 6 at midspan
    assert CAPACITY.load_factor(bk.Beam(5, [bk.Pin(1), bk.Roller(5)], loads)) == approx(
        CAPACITY.hogging / 4
    )


def test_load_factor_converts_between_unit_systems():
    us = simple_span(1, units="US")
    assert CAPACITY.load_factor(us) == approx(CAPACITY.sagging / (25 / 8 * 1.3558179))
    in_ksi = bk.Capacity(TEE, "160 MPa", "80 MPa", units="US")
    assert in_ksi.load_factor(simple_span(1)) == approx(3.4438, abs=5e-5)


def test_unloaded_beam_has_no_limit():
    assert CAPACITY.load_factor(simple_span(0)) == math.inf


def test_negative_compression_limit_means_its_size():
    assert bk.Capacity(TEE, 160, -80) == CAPACITY


def test_settlement_is_refused_only_if_it_bends_the_beam():
    sunk = simple_span(1, EI=1000).replace(supports=[bk.Pin(0), bk.Roller(5, settlement=9)])
    assert CAPACITY.load_factor(sunk) == approx(3.4438, abs=5e-5)
    with pytest.raises(bk.InputError, match="Settlement"):
        CAPACITY.load_factor(sunk.replace(supports=[bk.Fixed(0), bk.Roller(5, settlement=9)]))


@settings(max_examples=25)
@given(stacks(), st.integers(1, 300), st.integers(1, 300))
def test_allowable_moment_reaches_one_limit_and_passes_neither(section, tension, compression):
    capacity = bk.Capacity(section, tension, compression)
    for moment in (capacity.sagging, -capacity.hogging):
        flexure = bk.Flexure(section, moment)
        used = flexure.max_tension / tension, -flexure.max_compression / compression
        assert max(used) == approx(1)
    assert capacity.replace(section=section.rotated(180)).hogging == approx(capacity.sagging)


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: bk.Capacity(RECTANGLE, -5, 5), "tension must be greater"),
        (lambda: bk.Capacity(RECTANGLE, 5, 0), "compression must be greater"),
        (lambda: CAPACITY.load_factor(10), "needs a Beam"),
    ],
)
def test_bad_input_is_explained(make, words):
    with pytest.raises(bk.InputError, match=words):
        make()
