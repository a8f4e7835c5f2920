"""What every kind in the bank must do. Select with -k and a kind's name or its module's."""

import json
import math
import re
import statistics
from collections import Counter
from itertools import pairwise

import pytest
from pytest import approx

import beamkit as bk
from beamkit.formatting import mantissa_and_power
from beamkit.problems.numeric import near
from beamkit.problems.registry import bank
from beamkit.units import measure
from tests.drawing.checks import scene_clashes, texts
from tests.problems.golden import FOLDER, dealt, golden_of, pinned
from tests.problems.independent import check_for, module_of

pytestmark = pytest.mark.filterwarnings("error::beamkit.errors.InputWarning")


@pytest.fixture(scope="module", params=bank().values(), ids=lambda k: f"{module_of(k)}.{k.name}")
def kind(request):
    return request.param


def parts(problems, *forms):
    return [(p, part) for p in problems for part in p.parts.values() if part.form in forms]


def where(p):
    return f"bk.problem({p.name!r}, {p.seed}, {p.units!r}) with {p.givens}"


def test_it_has_a_title_hints_and_a_solution(kind):
    assert kind.title != kind.name, "Give the function a one-line docstring."
    assert re.fullmatch("[a-z0-9-]+", kind.name)
    for p in dealt(kind):
        assert len(p.hints) >= 2 and p._deal._solution, where(p)
        assert all(slip.reply for part in p.parts.values() for slip in part.slips), where(p)


def test_answers_are_sensible(kind):
    for p, part in parts(dealt(kind), "number"):
        assert part.sensible, f"Say what is sensible for {part.name}."
        low, high = (measure(limit, part.unit, "sensible") for limit in part.sensible)
        assert part.answer == 0 or low <= abs(part.answer) <= high, f"{part.name} in {where(p)}"
    assert any(any(p.answers.values()) for p in dealt(kind)), "Every answer is zero."


def test_answers_agree_with_an_independent_route(kind):
    check, rel = check_for(kind)
    for p in dealt(kind)[::4]:
        plain = {k: float(v) if isinstance(v, float) else v for k, v in p.givens.items()}
        expected = check(units=p.units, **plain)
        assert expected.keys() == p.parts.keys()
        for name, part in p.parts.items():
            if part.form == "number":
                close = approx(expected[name], rel=rel, abs=1e-6 * (part.zero or 0))
                assert part.answer == close, f"{name} in {where(p)}"
            elif part.form == "sketch":
                assert_sketch_follows(part.answer, p.model.key_points, *expected[name])
            else:
                assert expected[name] == getattr(part, "right", part.answer), where(p)


def assert_sketch_follows(sketch, points, V, M):
    for letter, f in (("V", V), ("M", M)):
        for (a, b), (start, end, shape, *peak) in zip(
            pairwise(points), sketch[letter], strict=True
        ):
            values = [f(a + (b - a) * (i + 1e-9) / (100 + 2e-9)) for i in range(101)]
            assert [start, end] == approx([values[0], values[-1]], abs=1e-5)
            bulge = round(values[50] - (start + end) / 2, 5)
            straight = "flat" if start == approx(end) else "sloped"
            assert shape == ("cap" if bulge > 0 else "cup" if bulge < 0 else straight)
            extremes = min(start, end, *peak), max(start, end, *peak)
            assert extremes == approx((min(values), max(values)), abs=1e-3 * abs(bulge) + 1e-5)


@pytest.mark.parametrize("units", ["SI", "US"])
def test_a_numeric_kind_has_500_variants(kind, units):
    problems = [p for p in dealt(kind) if p.units == units]
    wanted = 500 if parts(problems, "number", "sketch") else 6
    seen = {repr(p.givens) for p in problems}
    if len(seen) >= 186:  # 200 draws from 500 variants give 165 ± 5 different ones
        return
    for seed in range(len(problems), 4000):
        if len(seen) >= wanted:
            break
        seen.add(repr(kind.deal(seed, units).givens))
    assert len(seen) >= wanted


def test_most_attempts_are_fit_to_deal(kind):
    assert statistics.mean(p._deal._attempt for p in dealt(kind)) < 8, "Narrow the ranges."


def test_one_answer_does_not_serve_the_whole_class(kind):
    counts = Counter(json.dumps(p.answers) for p in dealt(kind))
    assert max(counts.values()) < 0.7 * counts.total()


def test_right_answers_pass_also_when_rounded_or_recorded(kind):
    for p in dealt(kind)[::3]:
        rounded = {
            k: float(f"{v:.3g}") if isinstance(v, float) else v for k, v in p.answers.items()
        }
        assert p.mark(json.loads(json.dumps(p.record(**rounded)))).score == 1, where(p)
        assert p.check(**p.answers).correct, where(p)


def test_answers_can_be_typed_with_their_units(kind):
    for p, part in parts(dealt(kind)[::50], "number"):
        assert part.mark(part.unit.show(part.answer, 3), p.tolerance).correct, where(p)


def test_every_slip_gets_its_own_reply(kind):
    made, named = Counter(), Counter()
    for p, part in parts(dealt(kind), "number", "choice", "section"):
        for slip in part.slips:
            mark = part.mark(slip.value, p.tolerance)
            assert slip.late or mark.status == "wrong", f"{slip.id} in {where(p)}"
            made[part.name, slip.id] += 1
            named[part.name, slip.id] += mark.slip == slip.id and slip.reply in mark.reply
            if mark.slip not in (None, slip.id) and part.form == "number" and not slip.late:
                pytest.fail(f"{slip.id} is taken for {mark.slip} in {where(p)}")
    assert made or kind.style == "sketch", "Give it at least one slip."
    for slip, count in made.items():
        assert named[slip] > count / 2, f"{slip} usually gives the same answer as another slip."


def numbers_in(text):
    text = re.sub(r"[\^_]\{?-?\d+\}?|[⁰¹²³⁴⁵⁶⁷⁸⁹]", " ", text)
    return [float(digits) for digits in re.findall(r"\d+(?:\.\d+)?", text)]


def gives_away(part, text):
    if part.form == "section":
        return part.answer in text
    sizes = abs(part.answer), abs(float(mantissa_and_power(part.answer, 6)[0]))
    return part.answer != 0 and any(near(n, s, 0.003) for n in numbers_in(text) for s in sizes)


def test_nothing_gives_the_answer_away(kind):
    """An answer may equal a given by chance, so this looks for what happens most of the time."""
    asked, leaks = Counter(), Counter()
    for p, part in parts(dealt(kind)[::25], "number", "section"):
        scenes = p.statement.scenes
        places = {
            "statement": p.question.markdown,
            "figure": " ".join(text for scene in scenes for text in texts(scene)),
            "figure's description": " ".join(scene.description for scene in scenes),
            "hints": " ".join(p.hints),
            "replies": " ".join(s.reply for other in p.parts.values() for s in other.slips),
        }
        asked[part.name] += 1
        if part.form == "section":  # a table of shapes to choose from must list the right one
            del places["statement"]
        leaks.update((part.name, place) for place, text in places.items() if gives_away(part, text))
    assert not [leak for leak, count in leaks.items() if count > max(2, 0.6 * asked[leak[0]])]


def test_figures_are_clear_and_pages_typeset(kind):
    for p in dealt(kind)[::101]:
        assert p.statement.scenes, "Give it a figure."
        replies = [slip.reply for part in p.parts.values() for slip in part.slips]
        page = type(p.question).of(p.question.blocks, p.solution().blocks, p.hints, replies)
        for scene in page.scenes:
            assert scene.description and not scene_clashes(scene), where(p)
        markup = page.html
        words = re.sub("<svg.*?</svg>|<[^>]*>", " ", markup)
        assert "beamkit-latex" not in markup, f"A formula does not parse in {where(p)}"
        assert not re.findall(r".{0,30}(?:\\[a-zA-Z]+|\$|\*\*|\bnan\b|\d\.\d{9}).{0,30}", words)
        assert not re.findall(r".{0,30}[\x00-\x09\x0b-\x1f].{0,30}", page.markdown), "Use r'...'."


def test_any_one_given_can_be_fixed(kind):
    for p in dealt(kind)[::200]:
        for name, value in p.givens.items():
            assert bk.problem(kind, 1, p.units, givens={name: value}).givens[name] == value


def test_it_deals_what_it_always_has(kind):
    old = pinned(module_of(kind)).get(kind.name)
    assert old, f"When it is final, run: python -m tests.problems.golden {module_of(kind)}"
    new = json.loads(json.dumps(golden_of(kind)))
    assert new["screening slips"] == old["screening slips"], "A slip added later needs late=True."
    for seed, (givens, answers) in old["examples"].items():
        assert new["examples"][seed][0] == givens
        assert same(new["examples"][seed][1], answers), f"{new['examples'][seed]} was {answers}"
    assert new["fingerprints"] == old["fingerprints"]


def same(a, b):
    if isinstance(a, dict):
        return a.keys() == b.keys() and all(same(a[key], b[key]) for key in a)
    if isinstance(a, list):
        return len(a) == len(b) and all(map(same, a, b))
    return math.isclose(a, b, rel_tol=1e-9, abs_tol=1e-12) if isinstance(a, float) else a == b


def test_no_pinned_kind_has_gone():
    assert {name for file in FOLDER.glob("*.json") for name in pinned(file.stem)} <= set(bank())
