"""Number formatting, the immutable model, and the errors of the three verbs."""

import pickle

import pytest

import beamkit as bk
from beamkit.formatting import number, round_step

BEAM = bk.Beam(4, [bk.Fixed(0)], [bk.PointLoad(1, at=4)])


@pytest.mark.parametrize(
    ("value", "digits", "text"),
    [
        (-0.0, 5, "0"),
        (18.125, 4, "18.13"),
        (18.125 - 1e-14, 4, "18.13"),
        (647708.33, 5, "647710"),
        (999999.9, 4, "1×10⁶"),
        (0.0012345, 3, "0.00123"),
        (-9.6154e-4, 5, "-961.54×10⁻⁶"),
        (100.0, 2, "100"),
    ],
)
def test_numbers_have_significant_figures(value, digits, text):
    assert number(value, digits) == text


def test_round_steps():
    assert [round_step(size) for size in (0.07, 0.1, 3, 19, 1000)] == [0.05, 0.1, 2, 10, 1000]


def test_a_model_cannot_be_changed_and_says_what_to_do():
    with pytest.raises(AttributeError, match=r"\.replace\(length="):
        BEAM.length = 6
    with pytest.raises(bk.InputError, match="Did you mean 'length'"):
        BEAM.replace(lenght=6)
    assert (BEAM.replace(length=6).length, BEAM.length) == (6, 4)


def test_equal_models_are_interchangeable():
    copy = pickle.loads(pickle.dumps(BEAM))
    assert {BEAM, copy, BEAM.replace(length="400 cm")} == {BEAM}
    assert copy.moment.min.value == -4


@pytest.mark.parametrize("verb", ["plot", "steps", "explore"])
def test_the_verbs_explain_a_wrong_model_or_option(verb):
    with pytest.raises(bk.InputError, match="needs a model"):
        getattr(bk, verb)(5)
    with pytest.raises(bk.InputError, match="has no option 'colour'"):
        getattr(bk, verb)(BEAM, colour="red")


def test_compare_marks_agreement_and_difference():
    rows = bk.compare(a=(0.1 + 0.2 - 0.3, 0), b=("5040 Nm", 5.04, "kN·m"), c=(1, 1.002)).markdown
    assert ["✓" in row for row in rows.splitlines()[2:]] == [True, True, False]
    with pytest.raises(bk.InputError, match="Give a as"):
        bk.compare(a=3)
