"""The beam model against closed forms, and what it makes of its arguments."""

import copy
import decimal
import math
import pickle

import numpy as np
import pint
import pytest
from pytest import approx

import beamkit as bk
from beamkit.mechanics.supports import support_names

SIMPLE = [bk.Pin(0), bk.Roller(6)]


def forces(beam):
    return [reaction.force for reaction in beam.reactions]


def test_galileos_cantilever():
    P, L, EI = 10, 5, 2e4
    beam = bk.Beam(L, bk.Fixed(0), bk.PointLoad(P, at=L), EI=EI)
    assert repr(beam.reactions) == "(10 kN and 50 kN·m at x = 0 m,)"
    assert beam.moment.pieces[0].coefficients == (-P * L, P)
    assert beam.slope(L) == approx(-P * L**2 / (2 * EI))
    assert beam.deflection(L) == approx(-1000 * P * L**3 / (3 * EI))


def test_overhanging_beam():
    loads = [bk.PointLoad(2, at=0), bk.DistributedLoad(3, start=1, end=5)]
    beam = bk.Beam(5, [bk.Roller(5), bk.Pin(1)], loads)
    assert [(r.at, r.force) for r in beam.reactions] == [(5, 5.5), (1, 8.5)]
    assert (beam.moment.max.value, beam.moment.max.at) == approx((121 / 24, 19 / 6))
    assert beam.shear.zeros == approx((1, 19 / 6))
    assert beam.moment.zeros == approx((4 / 3,))
    assert (beam.key_points, beam.indeterminacy) == ((0, 1, 5), 0)
    assert repr(beam) == "Beam(5 m, roller at 5 m, pin at 1 m, 2 loads)"


def test_propped_cantilever_under_uniform_load():
    w, L, EI = 3, 8, 5e4
    beam = bk.Beam(L, [bk.Fixed(0), bk.Roller(L)], [bk.DistributedLoad(w)], EI=EI)
    assert forces(beam) == [5 * w * L / 8, 3 * w * L / 8]
    assert beam.indeterminacy == 1
    assert (beam.moment.peak.value, beam.moment.max.at) == (-w * L**2 / 8, 5 * L / 8)
    assert beam.deflection.min.at == approx(L * (15 - math.sqrt(33)) / 16, rel=1e-12)


def test_us_deflection_spring_and_settlement_are_in_inches():
    P, L, EI, k = 10, 20, 29000 * 500, 25
    supports = [bk.Pin(0, settlement=0.5), bk.Spring(L, k)]
    beam = bk.Beam(L, supports, bk.PointLoad(P, at=L / 2), EI=EI, units="US")
    assert beam.deflection(L / 2) == approx(-P * (12 * L) ** 3 / (48 * EI) - (0.5 + P / 2 / k) / 2)


def test_settlement_of_a_fixed_end():
    L, EI, drop = 4, 1e4, 8
    beam = bk.Beam(L, [bk.Fixed(0), bk.Fixed(L, settlement=drop)], EI=EI)
    assert beam.moment(0) == approx(-6 * EI * drop / 1000 / L**2)
    assert beam.deflection(L) == -drop


def test_horizontal_load_is_shared_as_by_a_uniform_bar():
    loads = [bk.PointLoad(0, at=3, horizontal=12), bk.PointLoad(0, at=8, horizontal=-1)]
    beam = bk.Beam(8, [bk.Pin(1), bk.Roller(4), bk.Pin(7)], loads)
    assert [r.horizontal for r in beam.reactions] == [-8, 0, -3]
    assert list(beam.axial([0.5, 2, 5, 7.5])) == [0, 8, -4, -1]


def test_a_hinge_over_a_support_makes_two_simple_spans():
    beam = bk.Beam(12, [*SIMPLE, bk.Roller(12)], bk.DistributedLoad(2), hinges=6, EI=900)
    assert forces(beam) == [6, 12, 6]
    assert beam.slope(6, side="left") == -beam.slope(6) == approx(2 * 6**3 / (24 * 900))


def test_stiffness_is_needed_only_where_it_matters():
    load = bk.DistributedLoad(2)
    assert forces(bk.Beam(6, [bk.Spring(0, 9), bk.Pin(6, settlement=4)], load)) == [6, 6]
    together = [bk.Pin(x, settlement=10 * x / 3) for x in (0, 4, 8)]
    assert forces(bk.Beam(8, together, load)) == approx([3, 10, 3], abs=1e-9)
    hung = bk.Beam(8, [bk.Fixed(0), bk.Roller(4), bk.Spring(8, 9)], load, hinges=[6])
    assert hung.reactions[2].force == 2
    for prop in (bk.Spring(6, 1e9), bk.Spring(6, 1e-3), bk.Roller(6, settlement=0.01)):
        with pytest.raises(bk.InputError, match=r"indeterminate.*Give the Beam EI"):
            bk.Beam(6, [bk.Fixed(0), prop], load)
    for name in ("slope", "deflection"):
        with pytest.raises(bk.InputError, match=f"The {name} depends.*kN·m²"):
            getattr(bk.Beam(6, SIMPLE), name)


def test_arguments_become_plain_floats_in_the_beams_units():
    units = pint.UnitRegistry()
    supports = (s for s in [bk.Pin("500 mm", settlement="1 cm"), bk.Spring(np.int64(6), "2 N/mm")])
    loads = [bk.PointLoad(3000 * units.N, at=200 * units.cm), bk.DistributedLoad("2000 N/m")]
    beam = bk.Beam("600 cm", supports, loads, EI="5e9 N*mm^2")
    assert beam.supports == (bk.Pin(0.5, settlement=10), bk.Spring(6, k=2))
    assert beam.loads == (bk.PointLoad(3, at=2), bk.DistributedLoad(2, 0, 6, w_end=2))
    assert beam.EI == 5
    r = beam.reactions[0]
    results = r.force, r.moment, r.horizontal, beam.moment(np.float32(1)), *beam.shear.zeros
    assert {type(value) for value in (*results, beam.moment.max.at, *beam.key_points)} == {float}
    assert bk.Beam(10, bk.Fixed("24 in"), units="us").supports[0].at == 2


@pytest.mark.parametrize(
    "code",
    [
        "Pin(0.1)",
        "Fixed('2 m', settlement=3)",
        "Spring(1, k=1e+20)",
        "PointLoad(-2, at=0.30000000000000004, horizontal=1)",
        "Couple(4, at=1)",
        "DistributedLoad(3, end=2)",
        "DistributedLoad(3, start=1, end=2, w_end=0)",
    ],
)
def test_reprs_of_items_are_code(code):
    assert repr(eval(f"bk.{code}")) == code


def test_replace_acts_as_if_typed_again():
    beam = bk.Beam(5, bk.Fixed(0), [bk.DistributedLoad(2), bk.DistributedLoad(1, 0, 5)])
    assert [load.end for load in beam.replace(EI=1).replace(length=6).loads] == [6, 5]
    assert beam.replace() == beam and hash(beam.replace()) == hash(beam)
    assert beam.loads[0].replace(w=4).w_end == 4
    assert beam.loads[0].replace(w=4, w_end=2).replace(w=5).w_end == 2
    with pytest.raises(bk.InputError, match="Did you mean 'length'"):
        beam.replace(lenght=6)


def test_a_beam_never_changes():
    loads, steps = [bk.PointLoad(6, at=2)], [[3, 6, 2e4], [0, 3, 1e4]]
    beam = bk.Beam(6, SIMPLE, loads, EI=steps)
    loads.clear()
    steps[0][2] = 1
    assert beam.replace() == beam and beam.EI == ((0, 3, 1e4), (3, 6, 2e4))
    assert forces(beam) == [4, 2]
    with pytest.raises(AttributeError, match="replace"):
        beam.length = 7
    for twin in (pickle.loads(pickle.dumps(beam)), copy.deepcopy(beam)):
        assert twin == beam and twin.deflection.min == beam.deflection.min


def test_positions_that_differ_by_rounding_are_one_point():
    loads = [bk.PointLoad(1, at=0.1 + 0.2), bk.PointLoad(1, at=-1e-17), bk.Couple(1, at=0.7 - 0.1)]
    beam = bk.Beam(0.6, [bk.Pin(0.3), bk.Roller(0.4 + 0.2)], loads)
    assert beam.key_points == (0, 0.3, 0.6)
    assert [load.at for load in beam.loads] == [0.3, 0, 0.6]


def test_the_users_decimal_settings_do_not_matter():
    with decimal.localcontext(prec=2, traps=[decimal.Inexact]):
        beam = bk.Beam(6, SIMPLE, bk.PointLoad(1, at=2, horizontal=1.234), EI=7)
        assert forces(beam) == [2 / 3, 1 / 3]
        assert beam.axial(1) == 1.234 and beam.deflection(2) == approx(-1000 * 64 / (18 * 7))


def test_500_supports_and_10000_loads():
    # Far from its ends, each span of a long continuous beam acts as if both its ends were fixed.
    offsets = [(n + 0.5) / 4 for n in range(20)]
    loads = [bk.PointLoad(1, at=5 * span + a) for span in range(499) for a in offsets]
    beam = bk.Beam(5 * 499, [bk.Pin(5 * n) for n in range(500)], loads)
    assert beam.moment(1250) == approx(-sum(a * (5 - a) ** 2 / 25 for a in offsets), rel=1e-12)
    assert beam.reactions[250].force == 20
    assert forces(beam) == approx(forces(beam)[::-1], rel=1e-12)
    assert beam.moment.peak.at == 5


def test_supports_are_lettered_from_the_left():
    names = support_names([bk.Pin(-x) for x in range(28)])
    assert names[::-1][:2] + names[::-1][25:] == ("A", "B", "Z", "AA", "AB")


UNSTABLE = {
    "no supports, so it would fall": {},
    "The beam would swing about the roller at x = 2 m": {"supports": bk.Roller(2)},
    "from x = 0 m to x = 3 m would swing about the pin at x = 0 m, folding at the hinge at x = 3": {
        "supports": SIMPLE,
        "hinges": 3,
    },
    # These two have enough reactions by count, but in the wrong places.
    "from x = 4 m to x = 6 m would swing about the hinge at x = 4 m": {
        "supports": [bk.Fixed(0), bk.Roller(1), bk.Roller(2)],
        "hinges": [4],
    },
    "from x = 0 m to x = 1 m would drop": {"supports": [bk.Fixed(6), bk.Pin(5)], "hinges": [1, 2]},
    "slide sideways": {
        "supports": [bk.Roller(0), bk.Spring(6, 1)],
        "loads": bk.PointLoad(1, at=1, horizontal=1),
    },
}


@pytest.mark.parametrize(("message", "arguments"), UNSTABLE.items(), ids=range(len(UNSTABLE)))
def test_a_mechanism_is_told_how_it_would_move(message, arguments):
    with pytest.raises(bk.UnstableError, match=message):
        bk.Beam(6, **arguments)


REFUSED = [
    ("length must be greater than zero", {"length": 0}),
    ("length must be a finite", {"length": math.nan}),
    ("length: ", {"length": "6 kN"}),
    ("units cannot be", {"units": "metric"}),
    (r"PointLoad\(1, at=7\) is off the beam", {"loads": bk.PointLoad(1, at=7)}),
    ("x = 6.00001 m, but", {"loads": bk.Couple(1, at=6.00001)}),
    (r"Pin\(-1\) is off the beam", {"supports": [bk.Pin(-1), bk.Roller(6)]}),
    ("A hinge is off the beam", {"hinges": [9]}),
    ("ends before it starts", {"loads": bk.DistributedLoad(1, 4, 2)}),
    ("has no length", {"loads": bk.DistributedLoad(1, start=6)}),
    ("both at x = 0.3 m", {"supports": [bk.Pin(0.3), bk.Roller(0.1 + 0.2)]}),
    ("Two hinges", {"hinges": [2, 2]}),
    ("at the end of the beam", {"hinges": [6]}),
    ("on a fixed support", {"supports": [*SIMPLE, bk.Fixed(3)], "hinges": [3]}),
    (
        "exactly on the hinge",
        {"supports": [bk.Fixed(0), bk.Pin(6)], "hinges": 3, "loads": bk.Couple(1, at=3)},
    ),
    ("supports cannot include PointLoad", {"supports": [bk.PointLoad(1, at=1)]}),
    ("supports cannot include 'pin'", {"supports": "pin"}),
    ("loads cannot include 10", {"loads": 10}),
    ("at most 500 supports", {"supports": [bk.Pin(n / 100) for n in range(501)]}),
    ("at most 10,000 loads", {"loads": iter(lambda: bk.Couple(1, at=1), None)}),
    ("EI must be greater than zero", {"EI": -1}),
    ("EI must be greater than zero", {"EI": [(0, 6, 0)]}),
    ("EI is not given from x = 2 m to x = 3 m", {"EI": [(0, 2, 1), (3, 6, 1)]}),
    ("EI is not given from x = 5 m to x = 6 m", {"EI": [(0, 5, 1)]}),
    ("EI is given twice from x = 3 m to x = 4 m", {"EI": [(0, 4, 1), (3, 6, 1)]}),
    ("A step in EI is off the beam", {"EI": [(0, 7, 1)]}),
    ("must end further right", {"EI": [(6, 0, 1)]}),
    ("list of steps", {"EI": [1e4, 2e4]}),
    ("list of steps", {"EI": []}),
    ("E needs a section", {"E": 200e3}),
    ("not both", {"E": 200e3, "EI": 1}),
    ("A Beam needs a Section", {"section": 5}),
]


@pytest.mark.parametrize(("message", "arguments"), REFUSED)
def test_bad_beams_are_refused(message, arguments):
    with pytest.raises(bk.InputError, match=message):
        bk.Beam(**{"length": 6, "supports": SIMPLE} | arguments)


@pytest.mark.parametrize(
    ("message", "code"),
    [
        ("stiffness k must be greater than zero", "Spring(1, 0)"),
        ("PointLoad's force must be a finite", "PointLoad(math.inf, at=1)"),
        ("PointLoad's at: expected a number", "PointLoad(1, at=None)"),
        ("Couple's moment", "Couple('3 kN', at=1)"),
        ("DistributedLoad's w", "DistributedLoad([1, 2])"),
        ("Pin's at", "Pin(True)"),
    ],
)
def test_bad_items_are_refused_when_made(message, code):
    with pytest.raises(bk.InputError, match=message):
        eval(f"bk.{code}")
