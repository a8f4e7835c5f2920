"""Sketching V and M in JupyterLab, with the mouse and with the keyboard."""

import pytest
from playwright.sync_api import expect

# Reactions 20 and 20 kN; V is 20, 0, -20; M rises to 40 kN·m, stays there, and falls.
PROBLEM = 'q = bk.problem("sketch-point-loads", givens=dict(a=2, b=2, c=2, P=20, Q=20)); q'


@pytest.fixture(scope="module")
def nb(lab):
    notebook = lab.new(PROBLEM, "q.check(sketch=q.sketch)", size=(1366, 1000))
    yield notebook
    assert notebook.errors == []


@pytest.fixture
def pad(nb):
    widget = nb.explorer()
    widget.get_by_role("button", name="Clear").click()
    expect(widget.locator(".beamkit-drawing")).to_contain_text("Work from the left")
    return widget


def drag_to(nb, name, value):
    """Each panel is 132 px tall, and its handles say what values it covers."""
    handle = nb.handle(name)
    now, top = (float(handle.get_attribute(f"aria-value{word}")) for word in ("now", "max"))
    nb.drag(handle, 0, (now - value) * 66 / top)


def test_a_right_sketch_by_mouse_is_correct_and_outlasts_running_the_cell_again(nb, pad):
    for name, value in {
        "V just right of 0 m": 20,
        "V just right of 2 m": 0,
        "V just right of 4 m": -20,
        "M just left of 2 m": 40,
        "M just left of 6 m": 0,
    }.items():
        drag_to(nb, name, value)
    pad.get_by_role("button", name="Check").click()
    expect(pad).to_contain_text("✓ Correct.")
    nb.run_all()
    expect(nb.page.locator(".jp-OutputArea").last).to_contain_text("✓ Correct.")


def test_a_wrong_sketch_by_keyboard_is_pointed_at_and_can_be_compared(nb, pad):
    start = pad.get_by_label("Start")
    start.fill("10")
    start.press("Enter")
    expect(nb.handle("V just left of 6 m")).to_have_attribute("aria-valuenow", "10")
    nb.press(nb.handle("V just right of 4 m"), "Shift+ArrowDown")
    assert nb.value("q.sketch['V'][2]") == [5, 5, "flat"]
    pad.get_by_role("button", name="Check").press("Space")
    expect(pad).to_contain_text("At x = 0 m: V should jump up by the 20 kN reaction here.")
    expect(pad).to_contain_text("The diagram does not close.")
    expect(pad.locator(".beamkit-drawing")).to_contain_text("✗1")
    pad.get_by_label("Show true diagrams").check()
    expect(pad.locator(".beamkit-drawing")).to_contain_text("true")
