"""What a student is told about an answer, and how a problem shows itself."""

import json
import warnings
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import beamkit as bk
from beamkit.problems import Kind

Q = pint.UnitRegistry().Quantity


def dealt(function, **options):
    return bk.problem(Kind("test", "Test", "own", "easy", "find", function), **options)


def number(value=5.0417, unit="kN·m", slips=(), tolerance=0.01, **options):
    def function(q):
        part = q.ask("x", "it", value, unit, **options)
        for name, slip in slips:
            part.slip(name, slip, f"Reply {name}.")

    return dealt(function, tolerance=tolerance)


def mark(problem, answer):
    """The mark, which must be the same once the answer has been through a saved notebook."""
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        result = problem.check(x=answer)
        saved = json.dumps(problem.record(x=answer), allow_nan=False, ensure_ascii=False).encode()
    assert problem.check(**json.loads(saved)) == result
    return result.parts["x"]


BEAM = bk.Beam(5, [bk.Pin(1), bk.Roller(5)], [bk.PointLoad(2, 0), bk.DistributedLoad(3, 1)])
ANSWERS = {
    "correct": [
        *(5.04, 5, np.float32(5.04), np.array(5.04), np.array([5.04]), Fraction(121, 24)),
        *(Decimal("5.04"), "5,04", "5040 Nm", "3.72 kip-ft", Q(5040, "N*m"), BEAM.moment.max),
    ],
    "wrong": [4.98, 5.1, 0, 1e300, 1e-320, "5.04 N m"],
    "unanswered": [..., None, "", " ... "],
    "unreadable": [
        *(float("nan"), np.inf, (5, 4), [5.04], True, np.True_, "five", "5" * 999, 10**400, 5j),
        *(np.complex128(5.04 + 1j), np.ones(2), print, BEAM, {"a": 1}, Q([1, 2], "N*m"), "\ud800"),
    ],
    "dimension": ["5.04 kN", Q(5.04, "m"), BEAM.shear.max],
}


@pytest.mark.parametrize("status", ANSWERS)
def test_each_kind_of_answer_has_its_status(status):
    assert [mark(number(), answer).status for answer in ANSWERS[status]] == [status] * len(
        ANSWERS[status]
    )


@pytest.mark.parametrize(
    ("value", "unit", "typed"),
    [(84.375e6, "mm⁴", "8438 cm^4"), (30, "°", "0.5236 rad"), (0.0015, "", "0.15%")],
)
def test_any_unit_can_be_asked_for(value, unit, typed):
    assert mark(number(value, unit), typed).correct


def test_tolerance_zero_and_magnitude():
    assert mark(number(100, tolerance=0.05), 105).correct
    assert [mark(number(1e-15, zero=0.05), x).correct for x in (0, -0.04, 0.06)] == [1, 1, 0]
    assert [mark(number(-8, magnitude=True), x).correct for x in (8, -8, 9)] == [1, 1, 0]
    with pytest.raises(bk.InputError, match="zero="):
        number(0)


@pytest.mark.parametrize(
    ("unit", "factor", "slip"),
    [
        *[("kN·m", -1, "sign"), ("kN·m", 1e6, "power-of-ten"), ("mm⁴", 1e-12, "power-of-ten")],
        *[("ksi", 1 / 12, "feet-and-inches"), ("in", 1728, "feet-and-inches"), ("kN·m", 12, None)],
        *[("kN·m", -1.03, None), ("kN·m", 10.3, None), ("kN·m", 1.02, None), ("kN·m", 1.7, None)],
    ],
)
def test_slips_that_are_caught_everywhere(unit, factor, slip):
    found = mark(number(7, unit), 7 * factor)
    assert (found.status, found.slip, bool(found.reply)) == ("wrong", slip, bool(slip))


def test_a_slip_is_named_only_when_it_alone_fits():
    p = number(10, slips=[("a", 20), ("b", 20.1), ("c", 30), ("d", 100), ("sign", -10)])
    assert (mark(p, 30.1).slip, mark(p, 30.1).reply) == ("c", "Reply c.")
    assert mark(p, 20).slip is None and "Reply" not in mark(p, 20).reply
    assert "power of ten would give this number too" in mark(p, 100).reply
    assert mark(p, -10).reply == "Reply sign."


def choice(q):
    options = {"top": "No.", "low": ("The bottom", "That is for sagging."), "2": "Not two."}
    q.choose("x", "Which face?", "top", options)


def test_a_choice_takes_a_letter_or_its_text_and_is_shuffled():
    p = dealt(choice)
    letter = p.answers["x"]
    for typed in (letter, letter.upper(), f"({letter})", f"{letter}) top", " TOP "):
        assert mark(p, typed).correct
    assert (mark(p, "the bottom").slip, mark(p, 2).reply) == ("low", "Not two.")
    assert {mark(p, typed).status for typed in ("d", "low", 7, [])} == {"unreadable"}
    assert {dealt(choice, seed=seed).answers["x"] for seed in range(20)} == set("abc")


def rolled(q):
    part = q.ask_section(
        "x", "it", "W12x26", explain=lambda s: ("heavy", "Heavy.") if s.Ix > 204 else None
    )
    part.slip("weak", "W8x10", "Weak.")


def test_a_section_is_answered_by_name():
    p = dealt(rolled)
    assert mark(p, "w 12 × 26").correct and mark(p, bk.shapes.steel("W12x26")).correct
    assert [mark(p, name).slip for name in ("W8x10", "W14x30", "W8x13")] == ["weak", "heavy", None]
    assert {mark(p, name).status for name in ("W12x27", 26)} == {"unreadable"}


JSON = st.recursive(
    st.none()
    | st.booleans()
    | st.floats()
    | st.integers()
    | st.text("5.,-e/ kNmW×<$a", max_size=12),
    lambda inner: (
        st.lists(inner, max_size=4)
        | st.dictionaries(st.sampled_from(["V", "M", "unreadable", "dimension"]), inner)
    ),
    max_leaves=8,
)


@pytest.fixture(scope="module")
def one_of_each():
    return number(), dealt(choice), dealt(rolled), bk.problem("sketch-overhang")


@settings(max_examples=40)
@given(JSON)
def test_nothing_makes_check_raise(one_of_each, answer):
    *others, sketch = one_of_each
    assert all(0 <= mark(p, answer).score <= 1 for p in others)
    assert sketch.check(sketch=answer).score == 0


@pytest.fixture
def q1():
    return bk.problem("simple-span-reactions", givens={"L": 5, "a": 1, "P": 10})


def test_parts_are_marked_separately(q1):
    result = q1.check(R_A=8, R_B=5)
    assert (result.score, result.correct, bool(result)) == (0.5, False, False)
    assert result.message.startswith("1 of 2 correct.\n- R_A: ✓ Correct.\n- R_B: ✗ Not right yet.")
    assert q1.check(8, 2).correct and q1.check(2, R_A=8).correct
    assert q1.check(8, 2, 5).parts["R_A"].status == "unreadable"


def test_a_misspelt_name_is_not_a_wrong_answer(q1):
    missed = q1.check(R_A=8, rb=2).parts["R_B"]
    assert missed.status == "unreadable" and "Did you mean R_B?" in missed.message
    assert "Nothing here is called self" in q1.check(R_A=8, R_B=2, self=1).message


def test_the_unanswered_reply_uses_the_students_own_name_for_the_problem(q1, monkeypatch):
    monkeypatch.setattr("__main__.q7", q1, raising=False)
    message = q1.check(R_A=..., R_B=...).message
    assert all(words in message for words in ("Not answered", "q7.hint()", "q7.solution()"))
    assert "hint" not in q1.mark({}).message


def test_typed_text_stays_text(q1):
    assert "<img" not in q1.check(R_A="<img src=x> $x$", **{"<img>": 1}).markdown


def test_hints_come_one_at_a_time_and_stop(q1):
    assert [repr(q1.hint()).count(" of 3.") for _ in range(4)] == [1, 2, 3, 3]


def test_a_notebook_gets_markdown_and_a_png_with_alt_text(q1, monkeypatch):
    shown = []
    monkeypatch.setattr("IPython.display.display", lambda data, **kw: shown.append((data, kw)))
    q1._ipython_display_()
    words, (figure, options), asked = shown
    assert (
        "spans 5 m" in words[0]["text/markdown"] and "R_B: the reaction" in asked[0]["text/plain"]
    )
    assert figure["image/png"] and "10 kN" in options["metadata"]["image/png"]["alt"]


def test_slow_content_waits_until_it_is_shown():
    calls = []

    def function(q):
        q.ask("x", "it", 2)
        q.solution(lambda: calls.append(1) or ["First.", bk.steps(BEAM), BEAM])

    p = dealt(function)
    assert p.check(x=2) and not calls
    assert len(p.solution().scenes) == 1 and "Largest values" in p.solution().markdown


def test_a_wrong_line_can_be_given_by_its_number():
    problem = bk.problem("cut-find-the-mistake")
    number = "abcdefgh".index(problem.answers["line"]) + 1
    assert problem.check(line=number).parts["line"].status == "correct"
    assert problem.check(line=number % 2 + 1).parts["line"].status == "wrong"
