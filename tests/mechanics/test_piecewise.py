"""Calling a diagram, and its extremes, zeros, pieces and areas."""

import math

import numpy as np
import pint
import pytest
from pytest import approx

import beamkit as bk


def simple(L, *loads, **options):
    return bk.Beam(L, [bk.Pin(0), bk.Roller(L)], loads, **options)


V = simple(1.2, bk.PointLoad(8, at=0.3)).shear


def test_a_jump_has_two_sides_and_an_end_has_one():
    x = [0, 0.1 + 0.2, 0.7 - 0.4, 1.2 + 1e-15]
    for side, expected in (("right", [6, -2, -2, -2]), ("left", [6, 6, 6, -2])):
        assert [V(point, side=side) for point in x] == list(V(np.array(x), side)) == expected


def test_x_may_be_text_a_quantity_or_any_shape():
    mm = pint.UnitRegistry().mm
    assert V("200 mm") == V(200 * mm) == 6
    assert list(V(["20 cm", 1])) == list(V(np.array([200, 900]) * mm)) == [6, -2]
    assert V(np.zeros((2, 3))).shape == (2, 3) and V([]).shape == (0,)


@pytest.mark.parametrize("x", [-0.01, 1.21, math.nan, [0, 2], np.array([math.nan]), "2 kN", None])
def test_x_must_be_on_the_beam(x):
    with pytest.raises(bk.InputError):
        V(x)


def test_side_must_be_left_or_right():
    with pytest.raises(bk.InputError, match="side"):
        V(1, side="up")


def test_a_stretch_of_zero_gives_its_ends_and_ties_go_left():
    L = 10 / 3
    beam = simple(L, bk.PointLoad(7, at=L / 7), bk.PointLoad(7, at=L - L / 7))
    assert beam.shear.zeros == (L / 7, L - L / 7)
    assert beam.shear(L / 2) == 0 and beam.moment.pieces[1].degree == 0
    assert (beam.moment.max.at, beam.shear.peak.at, beam.shear.peak.value) == (L / 7, 0, approx(7))


def test_a_touching_zero_comes_once():
    # Overhangs of half the span bring the moment at midspan back up to exactly zero.
    for L in (4, 0.7, 10 / 3):
        beam = bk.Beam(L, [bk.Pin(L / 4), bk.Roller(3 * L / 4)], bk.DistributedLoad(1.1))
        assert beam.moment.zeros == approx((L / 2,), rel=1e-12)
        assert (beam.moment.max.value, beam.moment.max.at) == (0, 0)


@pytest.mark.parametrize("L", [0.7, 10 / 3, 123.456])
def test_a_repeated_root_at_a_free_end_gives_no_zero_inside(L):
    for wall, load in (
        (0, bk.DistributedLoad(1.3, w_end=0)),
        (L, bk.DistributedLoad(0, w_end=1.3)),
    ):
        beam = bk.Beam(L, bk.Fixed(wall), load, EI=77)
        assert beam.shear.zeros == beam.moment.zeros == beam.deflection.zeros == ()
        assert beam.moment.max.at == beam.deflection.min.at == beam.slope.peak.at == L - wall


@pytest.mark.parametrize(
    "beam",
    [
        simple(3),
        simple(3, *(bk.PointLoad(P, at=1) for P in (0.1 + 0.2, -0.3))),
        simple(3, bk.DistributedLoad(1 / 3), bk.DistributedLoad(2 / 3), bk.DistributedLoad(-1)),
        bk.Beam(7, [bk.Fixed(0), bk.Pin(3), bk.Pin(7)], bk.PointLoad(5, at=3)),
        bk.Beam(7, [bk.Pin(1), bk.Pin(4, settlement=5)], EI=1e9),
        bk.Beam(7, [bk.Pin(x, settlement=x / 3) for x in (1, 2, 7)], EI=1e9),
    ],
)
def test_an_unstressed_beam_is_exactly_zero(beam):
    for diagram in (beam.shear, beam.moment, beam.axial):
        assert diagram.zeros == ()
        assert (repr(diagram.peak.value), diagram.peak.at, repr(diagram.area())) == (
            "0.0",
            0,
            "0.0",
        )
        assert not np.signbit(diagram(np.linspace(0, 3, 7))).any()


def test_round_answers_are_round():
    beam = simple(0.6, bk.DistributedLoad(0.7))
    assert [r.force for r in beam.reactions] == [0.21, 0.21]
    assert (beam.moment.max.value, beam.moment.max.at, beam.shear(0.1)) == (0.0315, 0.3, 0.14)


def test_pieces_and_reprs():
    M = simple(6, bk.DistributedLoad(0, start=3, w_end=4)).moment
    piece = M.pieces[1]
    assert (piece.start, piece.end, piece.degree) == (3, 6, 3)
    assert piece.local == approx((3, 1, 0, -2 / 9))
    assert piece.coefficients == approx((6, -5, 2, -2 / 9))
    assert list(piece([3, 6])) == [3, 0]
    assert repr(piece) == "(6 - 5x + 2x² - 0.22222x³) kN·m from x = 3 to 6 m"
    assert repr(M) == "Bending moment: max 3.8165 kN·m at x = 4.2247 m, min 0 kN·m at x = 0 m"
    assert f"{M.max:.1f}" == "3.8" and M.unit.symbol == "kN·m"


def test_area_is_signed():
    assert V.area(0, "300 mm") == 1.8 == -V.area(0.3, 0)
    assert (V.area(0.2, 0.5), V.area(), V.area(1.2, 1.2)) == (0.2, 0, 0)
