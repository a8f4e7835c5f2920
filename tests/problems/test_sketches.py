"""Marking sketches, and the pad they are drawn on."""

import ast
import html
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import beamkit as bk
from tests.drawing.checks import scene_clashes, texts
from tests.widgets.driver import descendants, drag, handle, message, press, scene


def overhang():
    """4 kN on a 1 m overhang, then 3 kN/m on a 4 m span. The reactions are 11 and 5 kN."""
    return bk.problem("sketch-overhang", givens={"side": "left", "L": 4, "a": 1, "w": 3, "P": 4})


def sketch(V0=(-4, -4, "flat"), V1=(7, -5, "sloped"), M0=(0, -4, "sloped"), M1=None):
    return {"V": [[*V0], [*V1]], "M": [[*M0], [*(M1 or (-4, 0, "cap", 4.17))]]}


def mark(drawn):
    return overhang().check(sketch=drawn).parts["sketch"]


def test_a_sketch_within_three_percent_is_right():
    assert mark(sketch()).correct
    assert mark(sketch(V0=(-4.2, -3.8, "sloped"), M1=(-4.1, 0.1, "cap", 4.1))).correct


@pytest.mark.parametrize(
    ("change", "slip", "words"),
    [
        (
            {"V1": (5, -7, "sloped")},
            "shear-jump",
            "x = 1 m: V should jump up by the 11 kN reaction",
        ),
        ({"V0": (-4, -6, "sloped")}, "shear-change", "0 to 1 m: No load is spread here"),
        ({"V1": (7, -3, "sloped")}, "shear-change", "The diagram does not close"),
        ({"V1": (7, -5, "cap")}, "shear-shape", "uniform here, so V is a straight line"),
        ({"V0": (4, 4, "flat"), "V1": (-7, 5, "sloped")}, "sign", "V is upside down"),
        ({"M0": (0, 4, "sloped"), "M1": (4, 0, "cup", -4.17)}, "sign", "M is upside down"),
        ({"M0": (-2, -4, "sloped")}, "moment-jump", "No couple acts here, so M starts from zero"),
        ({"M0": (0, -4, "cap")}, "moment-shape", "V is constant here, so M is a straight line"),
        ({"M1": (-4, 0, "cup")}, "moment-shape", "V falls here, so M curves like ∩"),
        ({"M1": (-4, 0, "cap")}, "moment-peak", "x = 3.33 m: V is zero here, so M has a peak"),
        ({"M1": (-4, 0, "cap", 6)}, "moment-peak", "V is right."),
    ],
)
def test_each_rule_points_at_its_place(change, slip, words):
    found = mark(sketch(**change))
    assert found.slip == slip and words in found.message and 0.5 <= found.score < 1


def test_a_couple_makes_m_jump():
    p = bk.problem("sketch-couple", givens={"turn": "clockwise", "C": 20})
    drawn = p.answers["sketch"]
    drawn["M"][1][0] -= 20
    assert "M should jump up by the 20 kN·m clockwise couple here" in p.check(drawn).message


def test_hidden_reactions_stay_hidden():
    p = bk.problem("sketch-couple")
    drawn = p.answers["sketch"]
    drawn["V"][0][0] *= 2
    assert "V should jump up by the reaction here" in p.check(drawn).message


def test_m_that_follows_from_a_wrong_v_is_told_so_and_scores_more():
    wrong_V = {"V0": (-2, -2, "flat"), "V1": (9, -3, "sloped")}
    follows = mark(sketch(**wrong_V, M0=(0, -2, "sloped"), M1=(-2, 10, "cap", 11.5)))
    guessed = mark(sketch(**wrong_V, M0=(0, -7, "sloped"), M1=(-7, 10, "cap", 20)))
    assert "follows correctly from your own V" in follows.message
    assert "area under V" not in follows.message and "follows" not in guessed.message
    assert follows.score > guessed.score


def test_credit_is_for_what_was_drawn():
    flat = (0, 0, "flat")
    assert mark(sketch(flat, flat, flat, flat)).status == "unanswered"
    assert mark(sketch((0.5, 0.5, "flat"), flat, flat, flat)).score == 0
    assert mark(sketch(M0=flat, M1=flat)).score == 0.5


@given(
    st.sampled_from("VM"), st.integers(0, 1), st.integers(0, 1), st.floats(0.25, 3), st.booleans()
)
def test_any_one_wrong_value_is_a_fault(letter, piece, end, error, up):
    drawn = sketch(V0=(-4, -4, "sloped"))
    drawn[letter][piece][end] += error if up else -error
    assert mark(drawn).status == "wrong" and "1. " in mark(drawn).message


def test_small_errors_cannot_add_up_unnoticed():
    assert mark(sketch(V0=(-3.8, -3.6, "sloped"), V1=(7.4, -4.8, "sloped"))).slip == "drift"


@pytest.mark.parametrize(
    "drawn",
    [
        *("a", 5, {"V": []}, {"V": [], "M": []}, sketch(V0=(1, 2, "flat")), sketch(V0=(1, 2))),
        *(sketch(V0=(1, 2, "wavy")), sketch(M1=(0, 0, "cap", -1)), sketch(V0=(1e999, 0, "cup"))),
    ],
)
def test_what_is_not_a_sketch_is_unreadable(drawn):
    assert mark(drawn).status == "unreadable"


def control(pad, name):
    return next(w for w in descendants(pad) if getattr(w, "description", "") == name)


def type_in(pad, piece, **boxes):
    control(pad, "Piece").label = piece
    for name, value in boxes.items():
        control(pad, name).value = value


def test_a_sketch_can_be_typed_and_pasted_back():
    p = overhang()
    pad = p.pad()
    type_in(pad, "V, 0 to 1 m", Start="-4000 N")
    type_in(pad, "V, 1 to 5 m", Start="7", End="-5")
    type_in(pad, "M, 0 to 1 m", End="-4")
    type_in(pad, "M, 1 to 5 m", End="0", Shape="cap", Peak="-1")
    assert "above both ends" in message(pad)
    type_in(pad, "M, 1 to 5 m", Peak="4.17")
    assert p.sketch == sketch() == overhang().sketch
    code = re.search("<pre>(.*)</pre>", pad.children[-1].value)[1]
    assert ast.literal_eval(html.unescape(code)) == sketch()


def test_a_drag_is_reported_once_and_joins_nothing_in_passing():
    pad, seen = overhang().pad(), []
    pad.sketch = sketch()
    pad.observe(lambda change: seen.append(change["new"]), "sketch")
    scale = handle(pad, "V just left of 1 m").y.scale
    drag(pad, "V just left of 1 m", (0, 11 * scale), (0, 6 * scale))
    assert seen == [sketch(V0=(-4, 2, "sloped"))]


def test_a_peak_can_be_raised_by_keyboard():
    pad = overhang().pad()
    pad.sketch = sketch(M1=(-4, 0, "cap"))
    press(pad, "M peak, 1 to 5 m", up=42)
    assert mark(pad.sketch).correct


def test_marks_are_on_the_picture_until_the_sketch_changes():
    pad = overhang().pad()
    pad.sketch = sketch(V1=(5, -700, "sloped"), M1=(-4, 0, "cup"))
    control(pad, "Check").click()
    assert "✗1" in texts(scene(pad)) and not scene_clashes(scene(pad))
    press(pad, "V just right of 1 m", up=1)
    assert "✗1" not in texts(scene(pad))


def test_a_pad_without_feedback_offers_none():
    names = {getattr(w, "description", "") for w in descendants(overhang().pad(feedback=False))}
    assert "Clear" in names and not {"Check", "Show true diagrams"} & names


def test_a_saved_notebook_keeps_a_still_picture():
    data, _ = overhang().pad()._repr_mimebundle_()
    assert data["image/png"] and data["text/plain"].endswith("Blank axes for V and M.")
