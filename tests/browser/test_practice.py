"""bk.practice in JupyterLab, used by keyboard as a student would."""

import pytest
from playwright.sync_api import expect

KIND = """
@bk.kind("tip-load")
def tip_load(q):
    P = q.given("P", q.force, SI=[7])
    q.say(f"A cantilever 2 m long carries {P} at its tip. Use $M = -P L$.")
    q.figure(bk.Beam(2, bk.Fixed(0), bk.PointLoad(P, 2)), diagrams=[], reactions=False)
    q.ask("M", "the moment at the wall", -2 * P, q.moment).slip("no-arm", -P, "Use the lever arm.")
    q.choose("face", "the face in tension", "top", {"top": "", "bottom": "That is for sagging."})
    q.hints("Cut at the wall.", "Take moments about the cut.")

p = bk.practice(tip_load); p
"""


@pytest.fixture(scope="module")
def nb(lab):
    notebook = lab.new(KIND, dark=True)
    yield notebook
    assert notebook.errors == []


@pytest.fixture
def practice(nb):
    widget = nb.page.locator(".beamkit-practice")
    expect(widget.get_by_role("textbox")).to_be_visible()
    return widget


def next_problem(nb, practice):
    number = nb.value("p._number")
    practice.get_by_role("button", name="Next").press("Enter")
    expect(practice.get_by_role("form", name=f"Problem {number + 1}")).to_be_visible()


def test_enter_checks_what_was_just_typed_and_the_tally_follows(nb, practice):
    box = practice.get_by_role("textbox", name="the moment at the wall, in kN·m")
    box.click()
    nb.page.keyboard.type("-7000 Nm\n")
    expect(practice.get_by_role("status").first).to_contain_text("Use the lever arm.")
    box.fill("-14")
    practice.get_by_role("radio", name="top").check()
    nb.page.keyboard.press("Enter")
    expect(practice.get_by_role("status").first).to_contain_text("All correct.")
    expect(practice).to_contain_text("Solved 1 of 1 tried")
    next_problem(nb, practice)
    expect(box).to_be_focused()
    expect(box).to_have_value("")
    expect(practice).not_to_contain_text("All correct.")


def test_hints_and_the_solution_are_typeset(nb, practice):
    practice.get_by_role("button", name="Hint").click()
    expect(practice.get_by_role("status").last).to_contain_text("Cut at the wall.")
    practice.get_by_role("button", name="Show solution").click()
    expect(practice).to_contain_text("Largest values")
    expect(practice.locator("math").last).to_be_visible()
    assert not {"$", "\\"} & set(practice.inner_text())


def test_text_is_light_on_a_dark_page(practice):
    colour = practice.get_by_role("textbox").evaluate("box => getComputedStyle(box).color")
    assert min(map(int, colour[4:-1].split(","))) > 200
