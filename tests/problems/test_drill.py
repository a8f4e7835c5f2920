"""bk.practice, worked by sending it what the browser would send."""

import ipywidgets
import pytest

import beamkit as bk

SPAN = "simple-span-reactions"


def press(practice, action, **answers):
    practice._form._handle_custom_msg({"action": action, "answers": answers}, [])
    return practice._reply.html


def test_the_tally_counts_each_problem_once_and_not_after_its_solution():
    p = bk.practice(SPAN, seed=1)
    press(p, "check", R_A="", R_B="two")
    assert "Solved 0 of 0" in p._heading.html
    for steps in (["check", "check"], ["hint", "check"], ["solution", "check"], []):
        for action in steps:
            press(p, action, **p.problem.answers)
        press(p, "next")
    assert "Solved 2 of 3 tried, 1 at the first go" in p._heading.html


def test_problems_are_fresh_but_the_saved_text_is_stable():
    widgets = [bk.practice(SPAN) for _ in range(4)]
    assert len({p.problem.fingerprint for p in widgets}) > 1
    assert len({p._repr_mimebundle_()[0]["text/plain"] for p in widgets}) == 1
    assert len({bk.practice(SPAN, "US", seed=5).problem.fingerprint for _ in range(2)}) == 1


def test_it_goes_through_every_kind_of_a_topic_and_leaks_no_widgets():
    p, names = bk.practice("04b"), bk.problem_names("04b")
    alive, seen = len(_alive()), []
    for _ in names:
        seen.append(p.problem.name)
        press(p, "next")
    assert seen == names and len(_alive()) <= alive


def _alive():
    return ipywidgets.widgets.widget._instances


def test_a_sketch_is_checked_from_the_pad():
    p = bk.practice("sketch-overhang")
    assert "Not answered" in press(p, "check")
    p._pad.sketch = p.problem.answers["sketch"]
    assert "Correct" in press(p, "check")


def test_an_own_kind_without_us_values_is_passed_over():
    own = bk.kind("metric")(lambda q: q.ask("x", "it", q.given("a", "m", SI=[2])))
    assert bk.practice([own, SPAN], units="US").problem.name == SPAN
    with pytest.raises(bk.InputError, match="no US values"):
        bk.practice(own, units="US")
    with pytest.raises(bk.InputError, match="Did you mean 'flexure'"):
        bk.practice("flexur")
