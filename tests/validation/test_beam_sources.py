"""Beams from textbooks, other libraries' tests and public bug reports.

Each case is in one consistent set of units, entered as if SI, so settlement and deflection are
1000 times the source's. "Published" answers are printed in the source. "Computed" ones are from an
exact solver, for a beam like the one in the source. Where a source's figure was not available,
some inputs were inferred from its working.
"""

from pytest import approx

from beamkit import Beam, Couple, DistributedLoad, Fixed, Pin, PointLoad, Roller, Spring


def forces(beam):
    return [reaction.force for reaction in beam.reactions]


def moments(beam):
    return [reaction.moment for reaction in beam.reactions]


def test_gere_5_3():
    """Published: Gere Ex 5.3."""
    # https://github.com/FOSSEE/Python-Textbook-Companions/blob/83c1bfceb1b681b4bb7253b47491be2d8b2014a1/Mechanics_of_Materials/chapter5.ipynb
    beam = Beam(22, [Pin(0), Roller(22)], [DistributedLoad(1.5, 0, 22), PointLoad(12, at=9)])
    assert forces(beam) == approx([23.59, 21.41], rel=0.0005)
    assert beam.moment.max.value == approx(151.6, rel=0.0005)


def test_gere_5_11():
    """Published: Gere Ex 5.11."""
    # https://github.com/FOSSEE/Python-Textbook-Companions/blob/83c1bfceb1b681b4bb7253b47491be2d8b2014a1/Mechanics_of_Materials/chapter5.ipynb
    beam = Beam(36, [Pin(0), Roller(36)], [DistributedLoad(160, 0, 36)])
    assert beam.moment(28) == approx(17920, rel=1e-09)
    assert beam.shear(28) == approx(-1600, rel=1e-09)


def test_timoshenko_vm2():
    """Published: Timoshenko, Strength of Materials I, p. 98 prob. 4."""
    # https://github.com/ansys/pymapdl-examples/blob/05c37b863f724ed339485ce2273f4c68814e89ec/examples/verif-manual/vm-002-beam_stresses_and_deflections.py
    beam = Beam(
        480,
        [Pin(120), Roller(360)],
        [DistributedLoad(833.3333333333334, 0, 120), DistributedLoad(833.3333333333334, 360, 480)],
        EI=236760000000,
    )
    assert beam.moment(240) == approx(-6000000, rel=0.003)
    assert beam.deflection(240) / 1000 == approx(0.182, rel=0.003)


def test_statics_couple():
    """Published: Engineering Statics ch. 8, concentrated moments."""
    # https://github.com/dantheboatman/EngineeringStatics/blob/3ca253a996c83a9b9f64fddf4077fa1a6255f0c6/source/ptx/Chapter_08.ptx
    beam = Beam(15, [Pin(4), Roller(15)], [DistributedLoad(25, 0, 12), Couple(160, at=12)])
    assert forces(beam) == approx([260, 40], rel=1e-09)
    assert beam.shear(13) == approx(-40, rel=1e-09)
    assert beam.moment(4) == approx(-200, rel=1e-09)
    assert beam.moment(10.4) == approx(312, rel=1e-09)
    assert beam.moment.max.value == approx(312, rel=1e-09)
    assert beam.moment.min.value == approx(-200, rel=1e-09)


def test_statics_double_overhang():
    """Published: Engineering Statics ch. 7, beam reactions."""
    # https://github.com/dantheboatman/EngineeringStatics/blob/3ca253a996c83a9b9f64fddf4077fa1a6255f0c6/source/ptx/Chapter_07.ptx
    beam = Beam(
        44,
        [Pin(10), Roller(28)],
        [
            DistributedLoad(12, 0, 10),
            PointLoad(100, at=16),
            PointLoad(150, at=22),
            PointLoad(100, at=28),
            DistributedLoad(12, 34, 44),
        ],
    )
    assert forces(beam) == approx([196.7, 393.3], rel=0.0003)


def test_mathalino_404():
    """Published: MATHalino 404."""
    # http://www.mathalino.com/reviewer/mechanics-and-strength-of-materials/solution-to-problem-404-shear-and-moment-diagrams
    beam = Beam(12, [Pin(0), Roller(12)], [PointLoad(2000, at=3), Couple(4800, at=9)])
    assert beam.shear(1) == approx(1900, rel=1e-09)
    assert beam.shear(6) == approx(-100, rel=1e-09)
    assert beam.moment(3) == approx(5700, rel=1e-09)


def test_mathalino_407():
    """Published: MATHalino 407."""
    # http://www.mathalino.com/reviewer/mechanics-and-strength-of-materials/solution-to-problem-407-shear-and-moment-diagrams
    beam = Beam(6, [Pin(0), Roller(6)], [DistributedLoad(30, 3, 5)])
    assert beam.shear(1) == approx(20, rel=0.0001)
    assert beam.shear(5.5) == approx(-40, rel=0.0001)
    assert beam.moment(3) == approx(60, rel=0.0001)
    assert beam.moment(5) == approx(40, rel=0.0001)
    assert beam.moment.max.value == approx(66.67, rel=0.0001)


def test_sympy_doc_3_trapezoid_couple():
    """Published: SymPy beam problems, example 3."""
    # https://github.com/sympy/sympy/blob/0114995841e5186c8569197e1b275ceb97cf11b0/doc/src/modules/physics/continuum_mechanics/beam_problems.rst
    beam = Beam(
        6, [Roller(0), Pin(6)], [Couple(-1.5, at=3), DistributedLoad(3, 3, 6, w_end=6)], EI=1
    )
    assert forces(beam) == approx([2.75, 10.75], rel=1e-09)
    assert beam.deflection(3) / 1000 == approx(-34.425, rel=1e-09)


def test_cisc_overhang():
    """Published: CISC Handbook 11th ed., diagram 24."""
    # https://github.com/JWock82/Pynite/blob/6500e190e85c5f8a83505a4c001fe79232a3a257/Testing/test_continuous_beam.py
    beam = Beam(13, [Pin(0), Roller(10)], [DistributedLoad(10, 0, 13)])
    assert beam.moment.max.value == approx(103.5125, rel=1e-09)
    assert beam.moment.min.value == approx(-45, rel=1e-09)


def test_hibbeler_12_21():
    """Published: Hibbeler Ex 12.21."""
    # https://github.com/JesseBonanno/IndeterminateBeam/blob/5eb4273d2a6dda055eb9286e0373e0f04c4d4625/docs/examples.rst
    beam = Beam(3, [Fixed(0), Roller(3)], [PointLoad(8000, at=1.5), DistributedLoad(6000, 0, 3)])
    assert forces(beam) == approx([16750, 9250], rel=1e-09)
    assert beam.moment.min.value == approx(-11250, rel=1e-09)


def test_propped_centre_load():
    """Published: beam-table formula in anaStruct tests."""
    # https://github.com/anastruct/anaStruct/blob/99c74fbcfefe8d33ed48256dd17c0450df276361/tests/test_analytical.py
    beam = Beam(2, [Pin(0), Fixed(2)], [PointLoad(1, at=1)], EI=83100)
    assert forces(beam) == approx([0.3125, 0.6875], rel=1e-09)
    assert moments(beam) == approx([0, -0.375], rel=1e-09)
    assert beam.deflection(0.8944271909999159) / 1000 == approx(-8.969386191334897e-07, rel=1e-09)


def test_fixed_fixed_trapezoid():
    """Published: fixed-end formula in PyCBA tests."""
    # https://github.com/ccaprani/pycba/blob/89fb9323433308739e2da9f51f9a1023a21bbd2d/tests/test_basic.py
    beam = Beam(10, [Fixed(0), Fixed(10)], [DistributedLoad(2, 0, 10, w_end=8)], EI=180000)
    assert moments(beam) == approx([36.66666666666667, -46.66666666666667], rel=1e-09)


def test_two_span_us():
    """Published: Pynite test."""
    # https://github.com/JWock82/Pynite/blob/6500e190e85c5f8a83505a4c001fe79232a3a257/Testing/test_continuous_beam.py
    beam = Beam(240, [Pin(0), Roller(120), Roller(240)], [DistributedLoad(10, 0, 240)], EI=4350000)
    assert beam.moment.min.value == approx(-18000, rel=1e-09)


def test_logan_4_10_hinge():
    """Published: Logan Ex 4.10."""
    # https://github.com/ccaprani/pycba/blob/89fb9323433308739e2da9f51f9a1023a21bbd2d/tests/test_basic.py
    beam = Beam(6, [Fixed(0), Fixed(6)], [PointLoad(20, at=4)], hinges=[4], EI=180000)
    assert beam.deflection(4) / 1000 == approx(-0.0002633744855967078, rel=1e-09)


def test_two_hinges():
    """Published: SymPy 1.14.0, test_apply_rotation_hinge."""
    # sympy/physics/continuum_mechanics/tests/test_beam.py
    beam = Beam(
        15,
        [Fixed(0), Pin(10), Pin(15)],
        [PointLoad(10, at=7), DistributedLoad(2, 10, 15)],
        hinges=[7, 12],
        EI=400,
    )
    assert forces(beam) == approx([6.666666666666667, 10.333333333333334, 3], rel=1e-09)
    assert moments(beam) == approx([46.666666666666664, 0, 0], rel=1e-09)


def test_hibbeler_12_16_springs():
    """Published: Hibbeler Ex 12.16."""
    # https://github.com/JesseBonanno/IndeterminateBeam/blob/5eb4273d2a6dda055eb9286e0373e0f04c4d4625/docs/examples/ex_7.py
    beam = Beam(3, [Spring(0, k=45000), Spring(3, k=45000)], [PointLoad(3000, at=1)], EI=937500)
    assert beam.deflection(1) / 1000 == approx(-0.0384, rel=0.002)
    assert beam.deflection(0) / 1000 == approx(-0.0444, rel=0.002)


def test_kassimali_13_14_settlement():
    """Computed: Kassimali Ex 13.14."""
    # https://github.com/JWock82/Pynite/blob/6500e190e85c5f8a83505a4c001fe79232a3a257/Testing/test_support_settlement.py
    beam = Beam(
        720,
        [
            Pin(0),
            Roller(240, settlement=625),
            Roller(480, settlement=1500),
            Roller(720, settlement=750),
        ],
        [DistributedLoad(0.16666666666666666, 0, 720)],
        EI=226200000,
    )
    assert forces(beam) == approx(
        [-1.1809895833330133, 122.54166666666755, -61.540364583332455, 60.17968750000032], rel=1e-08
    )


def test_max_moment_zero_stretch():
    """Computed."""
    # https://github.com/sympy/sympy/issues/28211
    beam = Beam(
        15,
        [Pin(0), Pin(10), Fixed(15)],
        [PointLoad(10, at=5), DistributedLoad(5, 10, 15)],
        hinges=[5, 12],
    )
    assert forces(beam) == approx([0, 40, -5], rel=1e-08)
    assert beam.moment.max.value == approx(37.5, rel=1e-08)
    assert beam.moment.min.value == approx(-50, rel=1e-08)
    assert beam.moment(2.5) == 0
    assert moments(beam) == approx([0, 0, 37.5], rel=1e-08)


def test_interior_fixed_supports():
    """Computed."""
    # https://github.com/sympy/sympy/issues/29694
    beam = Beam(
        10,
        [Fixed(0), Fixed(4), Fixed(7)],
        [DistributedLoad(5, 0, 2), PointLoad(10, at=6), PointLoad(-7, at=3)],
        hinges=[2, 5],
        EI=1,
    )
    assert forces(beam) == approx([7.03125, -1.25347222222, 7.22222222222], rel=1e-08)
    assert beam.moment.max.value == approx(2.77777777778, rel=1e-08)
    assert beam.moment.min.value == approx(-4.44444444444, rel=1e-08)
    assert moments(beam) == approx([4.0625, 3.84027777778, -4.44444444444], rel=1e-08)
    assert beam.deflection(2) / 1000 == approx(-2.08333333333, rel=1e-08)
    assert beam.deflection(5) / 1000 == approx(-0.925925925926, rel=1e-08)
    assert beam.deflection(9) == 0


def test_ramp_peak_or_slope():
    """Computed."""
    # https://github.com/sympy/sympy/issues/25016
    beam = Beam(6, [Pin(0), Roller(6)], [DistributedLoad(0, 3, 6, w_end=4)])
    assert forces(beam) == approx([1, 5], rel=1e-08)
    assert beam.moment.max.value == approx(3.81649658093, rel=1e-08)
    assert beam.moment.min.value == 0
    assert beam.shear(4.5) == approx(-0.5, rel=1e-08)


def test_shear_sign():
    """Computed."""
    # https://github.com/sympy/sympy/issues/20204
    beam = Beam(1, [Fixed(0)], [DistributedLoad(1, 0, 1)], EI=65000)
    assert forces(beam) == approx([1], rel=1e-08)
    assert beam.moment.max.value == 0
    assert beam.moment.min.value == approx(-0.5, rel=1e-08)
    assert beam.shear(0.25) == approx(0.75, rel=1e-08)
    assert beam.shear(0.75) == approx(0.25, rel=1e-08)
    assert beam.deflection(1) / 1000 == approx(-1.92307692308e-06, rel=1e-08)


def test_shear_at_couple():
    """Computed."""
    # https://github.com/JesseBonanno/IndeterminateBeam/issues/17
    beam = Beam(4, [Pin(0), Roller(4)], [Couple(8, at=1)])
    assert forces(beam) == approx([2, -2], rel=1e-08)
    assert beam.moment.max.value == approx(2, rel=1e-08)
    assert beam.moment.min.value == approx(-6, rel=1e-08)
    assert beam.shear(1) == approx(2, rel=1e-08)
    assert beam.moment(0.5) == approx(1, rel=1e-08)
    assert beam.moment(2) == approx(-4, rel=1e-08)


def test_float_load_past_end():
    """Computed."""
    # https://github.com/JWock82/Pynite/issues/154
    beam = Beam(
        0.3,
        [Fixed(0)],
        [PointLoad(10, at=0.30000000000000004), DistributedLoad(5, 0.1, 0.30000000000000004)],
        EI=1,
    )
    assert forces(beam) == approx([11], rel=1e-08)
    assert beam.moment.max.value == 0
    assert beam.moment.min.value == approx(-3.2, rel=1e-08)
    assert beam.deflection(0.3) / 1000 == approx(-0.0948333333333, rel=1e-08)
    assert beam.moment(0.15) == approx(-1.55625, rel=1e-08)


def test_station_rounded_off_beam():
    """Computed."""
    # https://github.com/buddyd16/theToolbox/issues/3
    beam = Beam(
        6.666666666666667,
        [Pin(0), Roller(6.666666666666667)],
        [DistributedLoad(3, 0, 6.666666666666667)],
        EI=100,
    )
    assert forces(beam) == approx([10, 10], rel=1e-08)
    assert beam.moment.max.value == approx(16.6666666667, rel=1e-08)
    assert beam.moment.min.value == 0
    assert beam.deflection(3.3333333333333335) / 1000 == approx(-0.771604938272, rel=1e-08)
    assert beam.deflection(6.666666666666667) == 0


def test_spring_reactions_doubled():
    """Computed."""
    # https://github.com/JWock82/Pynite/issues/187
    beam = Beam(
        10000,
        [
            Spring(0, k=100000),
            Spring(2500, k=100000),
            Spring(5000, k=100000),
            Spring(7500, k=100000),
            Spring(10000, k=100000),
        ],
        [DistributedLoad(1, 0, 10000)],
        EI=1916666666659000,
    )
    assert forces(beam) == approx(
        [1578.84860099, 2204.73860417, 2432.82558968, 2204.73860417, 1578.84860099], rel=1e-08
    )
    assert beam.moment.max.value == approx(1645919.5591, rel=1e-08)
    assert beam.moment.min.value == 0
    assert beam.deflection(0) / 1000 == approx(-0.0157884860099, rel=1e-08)
    assert beam.deflection(5000) / 1000 == approx(-0.0243282558968, rel=1e-08)


def test_suspended_span():
    """Published."""
    # https://github.com/ccaprani/pycba/pull/181
    beam = Beam(14, [Fixed(0), Fixed(14)], [PointLoad(100, at=4)], hinges=[2, 12])
    assert forces(beam) == approx([80, 20], rel=1e-08)


def test_many_short_segments():
    """Computed."""
    # https://github.com/anastruct/anaStruct/issues/41
    beam = Beam(
        10,
        [Fixed(0)],
        [PointLoad(10, at=10)],
        EI=[(i / 10, (i + 1) / 10, 5000) for i in range(100)],
    )
    assert forces(beam) == approx([10], rel=1e-08)
    assert beam.moment.max.value == 0
    assert beam.moment.min.value == approx(-100, rel=1e-08)
    assert beam.deflection(10) / 1000 == approx(-0.666666666667, rel=1e-08)


def test_textbook_signs():
    """Computed."""
    # https://github.com/anastruct/anaStruct/issues/311
    beam = Beam(10, [Pin(0), Roller(10)], [DistributedLoad(2, 0, 10)])
    assert forces(beam) == approx([10, 10], rel=1e-08)
    assert beam.moment.max.value == approx(25, rel=1e-08)
    assert beam.moment.min.value == 0
    assert beam.shear(1) == approx(8, rel=1e-08)
    assert beam.shear(9) == approx(-8, rel=1e-08)
    assert beam.moment(5) == approx(25, rel=1e-08)


def test_load_on_support():
    """Computed."""
    # https://github.com/JWock82/xlFrame/issues/3
    beam = Beam(5, [Pin(0), Roller(5)], [PointLoad(10, at=0)], EI=1)
    assert forces(beam) == approx([10, 0], rel=1e-08)
    assert beam.moment.max.value == 0
    assert beam.moment.min.value == 0
    assert beam.shear(2.5) == 0
    assert beam.deflection(2.5) == 0
