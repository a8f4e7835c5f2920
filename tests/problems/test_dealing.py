"""How numbers are dealt, what may change without disturbing them, and instructors' own kinds."""

import hashlib
import json
import subprocess
import sys

import numpy as np
import pytest

import beamkit as bk
from beamkit.problems.registry import bank
from tests.problems import golden

SPAN = "simple-span-reactions"


def product(slips=(), words="Multiply.", swapped=False, extra=0):
    @bk.kind("product")
    def function(q):
        given = {n: q.given(n, "", SI=(1, 9, 1)) for n in ("ba" if swapped else "ab")}
        q.say(words)
        part = q.ask("x", words, given["a"] * given["b"] + extra)
        for name, slip, late in slips:
            part.slip(name, slip(**given), f"That is the {name}.", late=late)

    return function


SUM = "sum", lambda a, b: a + b, False
SQUARE = "square", lambda a, b: a * a, True


def deals(kind, **options):
    return [bk.problem(kind, seed, **options) for seed in range(150)]


def test_the_algorithm_is_the_documented_one():
    def expected(name):
        words = f'["beamkit-1","product","Zo\\u00eb","SI","{name}","0"]'
        return 1 + int(hashlib.sha256(words.encode()).hexdigest()[:16], 16) % 9

    assert bk.problem(product(), "Zoë").givens == {"a": expected("a"), "b": expected("b")}


def test_a_seed_is_its_text():
    first, same, numpy, other = (bk.problem(SPAN, s).givens for s in (7, "7", np.int64(7), "007"))
    assert first == same == numpy != other


def test_wording_order_tolerance_and_late_slips_disturb_nothing():
    before = [p.fingerprint for p in deals(product([SUM]))]
    changed = product([SQUARE, SUM], words="Find the product.", swapped=True)
    assert [p.fingerprint for p in deals(changed, tolerance=0.2)] == before


def test_a_changed_answer_changes_the_fingerprint():
    assert bk.problem(product()).fingerprint != bk.problem(product(extra=0.01)).fingerprint


def test_a_screening_slip_rules_out_the_variants_it_would_spoil():
    assert any(p.givens == {"a": 2, "b": 2} for p in deals(product()))
    assert all(p.givens != {"a": 2, "b": 2} for p in deals(product([SUM])))


def test_a_late_slip_is_silent_only_where_it_collides():
    kind = product([SQUARE])
    assert bk.problem(kind, givens={"a": 3, "b": 3}).check(x=9).correct
    assert bk.problem(kind, givens={"a": 3, "b": 4}).check(x=9).parts["x"].slip == "square"
    close = bk.problem(product([("near", lambda a, b: a * b * 1.02, True)]))
    assert close.check(x=close.answers["x"] * 1.02).parts["x"].slip is None


@pytest.mark.parametrize(
    ("wanted", "values"),
    [
        (6, {6}),
        ("6250 mm", {6.25}),
        ([4, "5 m"], {4, 5}),
        ({"min": 8.7}, {9, 9.5, 10}),
        ({"min": "400 cm", "max": 8, "step": 2}, {4, 6, 8}),
        ((3, 4), {3, 3.5, 4}),
    ],
)
def test_a_given_can_be_fixed_or_narrowed(wanted, values):
    assert {bk.problem(SPAN, s, givens={"L": wanted}).givens["L"] for s in range(25)} == values


def test_fixing_a_later_given_constrains_the_one_it_depends_on():
    assert all(bk.problem(SPAN, s, givens={"a": 8}).givens["L"] >= 9 for s in range(10))


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"givens": {"l": 5}}, "no given 'l'. Did you mean 'L'"),
        ({"givens": {"L": 50}}, "L cannot be 50 m: this problem is written for 3 to 10 m by 0.5"),
        ({"givens": {"L": "5 kN"}}, "L: kN cannot be converted"),
        ({"givens": {"L": []}}, "empty"),
        ({"givens": {"L": {"mn": 4}}}, "Did you mean 'min'"),
        ({"givens": {"L": {"min": 8, "max": 4}}}, "no value from 8 to 4 m"),
        ({"givens": {"L": 4, "a": 6}}, "no value of a would suit"),
        ({"givens": {"L": 4, "a": 2}}, "the slip 'swapped' would give the right R_A"),
        ({"givens": [5]}, "Write givens like"),
        ({"seed": 1.5}, "seed must be"),
        ({"units": "metric"}, "units cannot be"),
        ({"tolerance": 2}, "0.02 for 2%"),
    ],
)
def test_bad_arguments_are_explained(options, words):
    with pytest.raises(bk.InputError, match=words):
        bk.problem(SPAN, **options)


@pytest.mark.parametrize(
    "topic", ["shear-and-moment", "Shear and moment", "04a", "4A", "04a_shear_and_moment_by_cuts"]
)
def test_a_topic_has_several_names(topic):
    assert bk.problem_names(topic) == [k.name for k in bank().values() if k.topic[:7] == "shear-a"]


def test_a_lesson_number_covers_its_parts_and_a_miss_suggests():
    assert bk.problem_names(4) == bk.problem_names("04a") + bk.problem_names("04b")
    with pytest.raises(bk.InputError, match="Did you mean 'centroid'"):
        bk.problem_names("centriod")
    with pytest.raises(bk.InputError, match=f"Did you mean '{SPAN}'"):
        bk.problem("simple-span-reaction")


def test_dealing_and_marking_load_nothing_heavy():
    script = (
        "import sys, beamkit as bk\n"
        "for p in map(bk.problem, bk.problem_names()): assert p.check(**p.answers)\n"
        "print({'matplotlib', 'ipywidgets', 'IPython', 'mistune'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"


def test_defining_a_kind_again_replaces_it_but_the_bank_cannot_be_replaced():
    product()
    product(words="Second.")
    assert bk.problem_names("own") == ["product"]
    assert "Second." in repr(bk.problem("product"))
    with pytest.raises(bk.InputError, match="already has a problem"):
        bk.kind(SPAN)(lambda q: None)


SOURCE = """import beamkit as bk
@bk.kind("é-1")
def f(q):
    q.ask("x", "½", q.given("a", "m", [2]))
"""


def test_a_file_of_kinds_is_kept_apart(tmp_path):
    (file := tmp_path / "mine.py").write_text(SOURCE, encoding="utf-8")
    kinds = bk.load_kinds(file)
    assert bk.problem(kinds["é-1"]).answers == {"x": 2}
    assert "é-1" not in bk.problem_names()
    with pytest.raises(bk.InputError, match=r'no US values for a\. Ask for it with units="SI"'):
        bk.problem(kinds["é-1"], units="US")


@pytest.mark.parametrize(
    ("source", "words"),
    [("x = 1", "has no problems"), ("\n1/0", "line 2: ZeroDivision"), (SOURCE * 2, "Two problems")],
)
def test_a_bad_file_is_explained(tmp_path, source, words):
    (file := tmp_path / "mine.py").write_text(source, encoding="utf-8")
    with pytest.raises(bk.InputError, match=words):
        bk.load_kinds(file)


def test_the_golden_tool_only_adds(tmp_path, monkeypatch):
    monkeypatch.setattr(golden, "golden_of", lambda kind: {"new": True})
    (tmp_path / "sketches.json").write_text(json.dumps({"sketch-couple": {"old": 1}}), "utf-8")
    assert "sketch-overhang" in golden.add("sketches", tmp_path)
    assert golden.pinned("sketches", tmp_path)["sketch-couple"] == {"old": 1}
    assert golden.add("sketches", tmp_path) == []
