import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import beamkit as bk
from beamkit.reading import DimensionError
from beamkit.units import SI, US, measure, modulus, positive

SPELLINGS = {
    ("kN*m", 5.04): [
        *("5.04", "5,04", "5,04 kN*m", "5.04 kNm", "5.04 kN m", "5.04 kN·m", "5.04 kN-m"),
        *("5040 Nm", "5.04e6 N.mm", "5.04kN.m", "5.04 KNM", "5.04 kN ⋅ m", "5.04 kN x m"),
        *(
            "5 040 N m",
            "5\u202f040 N·m",
            "5.04E+06 Nmm",
            "0.00504 MNm",
            "+5.04 (kN m)",
            "5.04 m-kN",
        ),
        *("5.04 kilonewton metres", "５．０４ kNm", "5'040 Nm", "504 kNcm", "5.04*kN*m"),
    ],
    ("mm^4", 7.36e6): [
        *("7.36e6 mm4", "7.36×10^6 mm⁴", "7.36 x 10^6 mm^4", "7.36*10**-6 m**4", "736 cm4"),
        *(
            "7.36×10⁶ mm⁴",
            "7,36·10⁻⁶ m⁴",
            "7.36 X 10^(6)",
            "7.36 x10-6 m4",
            "73,60,000",
            "7.36*10^(−6) m^4",
            "7.360.000 mm4",
        ),
        *("7,360,000 mm4", "7 360 000", "7.36x10^{6} mm^{4}"),
    ],
    ("mm", 1200.5): ["1,200.5 mm", "1.200,5 mm", "1 200,5 mm", "1.2005 m", "120,05 cm"],
    ("mm", 1200): ["1 200 mm", "1\u00a0200mm", "1200. mm", "1.2 metres", "1 m 20 cm"],
    ("m", 0.125): ["0,125", ".125 m", "1/8", "⅛ m", "125 mm"],
    ("m", 19 / 6): ["19/6 m", "19 / 6", "9.5/3 m", "3 1/6 m"],
    ("kN", -2): ["−2 kN", "– 2 kN", "-2000 N", "-2e0"],
    ("kN", 10): ["10 KN", "  10 kN  ", "10kn", "10^4 N", "10⁴ N", "0.01 MN"],
    ("MPa", 80): [
        "80 Mpa",
        "80 mpa",
        "80 MN/m2",
        "80 N/mm²",
        "0.08 GPa",
        "80 N mm^-2",
        "80 N·mm⁻²",
    ],
    ("in", 1.5): ["1 1/2 in", "1-1/2 in", '1½"', "1 ½ inches", "1.5 in.", "38.1 mm"],
    ("in", -1.5): ["-1 1/2 in"],
    ("ft", 10.5): [
        "10 ft 6 in",
        "10'6\"",
        "10'-6\"",
        "10′ 6″",
        "10 feet 6 inches",
        "10 FT 6 IN",
        "126 in",
    ],
    ("ft", -10.125): ["-10 ft 1 1/2 in"],
    ("kip*ft", 12): ["12 kip-ft", "12 k-ft", "12 ft-kips", "144 kip·in", "12000 ft-lb", "12 kft"],
    ("kip/ft", 0.1): ["100 lb/ft", "100 plf", "0.1 klf", "100 pounds per foot"],
    ("kip", 3): ["3 kips", "3k", "3000 lbs", "3000 lbf"],
    ("in^2", 144): ["1 sq ft", "144 sq. in.", "1 ft2"],
    ("kN*m^2", 2): ["2 kNm2", "2e9 Nmm²", "2000 N·m²"],
    ("°", 30): ["30°", "30 deg", "30 degrees"],
    ("", 0.002): ["0.2%", "2e-3", "2 mm/m", "2000 microstrain"],
    ("1/m", 0.5): ["0.5 1/m", "0.5 /m", "0.5 m^-1", "0.0005 mm⁻¹"],
}


@pytest.mark.parametrize(
    ("text", "unit", "value"), [(text, *key) for key, texts in SPELLINGS.items() for text in texts]
)
def test_a_number_is_read_however_it_is_spelt(text, unit, value):
    assert bk.read_quantity(text, unit) == approx(value, rel=1e-12)


@pytest.mark.parametrize(
    "text",
    [
        *("", " ", "about five", "nan", "inf", "1/0", "1e999", "5 furlongs", "2+3", "5 6", "--5"),
        *(
            "1.2.3",
            "1,2,3",
            "12,34.5",
            "5 m/",
            "2^3",
            "5 m 3",
            "9" * 201,
            "2*3 m",
            "__import__('os')",
        ),
    ],
)
def test_text_that_is_not_one_number_is_refused(text):
    with pytest.raises(bk.InputError):
        bk.read_quantity(text, "m")


def test_one_comma_before_three_digits_could_be_either():
    with pytest.raises(bk.InputError, match=r"could mean 1200 or 1\.2\."):
        bk.read_quantity("1,200 mm", "mm")


@pytest.mark.parametrize(
    ("text", "unit"),
    [("5 kN", "kN*m"), ("5 kg", "kN"), ("5 mm", ""), ("5 mm3", "mm^4"), ("5%", "°")],
)
def test_another_dimension_is_refused_as_that(text, unit):
    with pytest.raises(DimensionError):
        bk.read_quantity(text, unit)


@given(st.text("0123456789.,e-+/ *^x'\"mNkinft()²½%", max_size=14))
def test_any_text_gives_a_float_or_an_input_error(text):
    try:
        assert isinstance(bk.read_quantity(text, "m"), float)
    except bk.InputError as error:
        assert str(error).endswith((".", "?"))


@given(st.floats(-1e12, 1e12))
def test_what_beamkit_prints_it_can_read(value):
    value = value if abs(value) > 1e-12 else 0
    for unit in (SI.moment, SI.EI, US.spring, SI.deflection**4):
        assert bk.read_quantity(unit.show(value), unit.symbol) == approx(value, rel=1e-4)


@pytest.mark.parametrize("kind", [kind for kind in vars(SI) if kind != "name"])
def test_our_conversion_factors_agree_with_pint(kind):
    si, us = getattr(SI, kind), getattr(US, kind)
    assert us.to(si) == approx(bk.read_quantity(f"1 {us.symbol}", si.symbol), rel=1e-12)


def test_an_argument_may_be_a_pint_quantity():
    ureg = pint.UnitRegistry()
    assert measure(5040 * ureg.N * ureg.m, SI.moment, "moment") == approx(5.04)
    with pytest.raises(bk.InputError, match=r"^force: kg"):
        measure(5 * ureg.kg, SI.force, "force")


@pytest.mark.parametrize("value", [0, -1, float("nan"), float("inf"), 10**400, True, None, (2, 5)])
def test_a_bad_size_is_refused_by_name(value):
    with pytest.raises(bk.InputError, match=r"^length"):
        positive(value, SI.span, "length")


@pytest.mark.parametrize(
    ("E", "system", "looks_like"), [(200, SI, "GPa"), (200e9, SI, "Pa"), (29e6, US, "psi")]
)
def test_a_modulus_in_the_wrong_unit_draws_a_warning(E, system, looks_like):
    with pytest.warns(bk.InputWarning, match=f"looks like {looks_like}"):
        modulus(E, system)


@pytest.mark.filterwarnings("error")
def test_real_moduli_draw_no_warning():
    assert [modulus(E, SI) for E in (200_000, 8000, "200 MPa")] == [200_000, 8000, 200]
    assert modulus(1600, US) == 1600
