"""The beam explorer in real JupyterLab, with real drags, checked in the kernel."""

import pytest
from playwright.sync_api import expect

from beamkit.drawing.beam_scales import LEFT, RIGHT
from beamkit.drawing.scene import WIDTH

CELLS = (
    "beam = bk.Beam(10, [bk.Fixed(0), bk.Roller(6)],"
    " [bk.PointLoad(10, at=2), bk.DistributedLoad(5, 4, 8)], hinges=[3])\n"
    "one = bk.explore(beam); one",
    "two = bk.explore(beam, controls=[]); two",
)


@pytest.fixture(scope="module")
def notebook(lab):
    return lab.new(*CELLS)


@pytest.fixture
def nb(notebook):
    notebook.value("one._reset()")
    expect(notebook.handle("Load 1 position")).to_have_attribute("aria-valuenow", "2")
    yield notebook
    assert notebook.errors == []


def metres(nb, distance):
    shown = nb.explorer().locator("svg").first.bounding_box()["width"]
    return distance * (RIGHT - LEFT) / 10 * shown / WIDTH


def test_dragging_a_load_changes_the_model_and_only_its_own_explorer(nb):
    nb.drag(nb.handle("Load 1 position"), metres(nb, 7))
    assert nb.value("one.model.loads[0].at") == 9
    assert nb.value("two.model == beam")
    # About the hinge: 10 × 6 + 20 × 3 = 3 R.
    expect(nb.explorer()).to_contain_text("= 40 kN")
    expect(nb.explorer(1)).not_to_contain_text("= 40 kN")


def test_touch_and_keyboard(nb):
    nb.touch_drag(nb.handle("Load 2 end"), metres(nb, 1))
    nb.press(nb.handle("Load 2 size"), "ArrowUp", "ArrowUp")
    assert nb.value("repr(one.model.loads[1])") == "DistributedLoad(6, start=4, end=9)"


def test_a_drag_into_a_mechanism_and_back(nb):
    hinge, status = nb.handle("Hinge 1 position"), nb.explorer().get_by_role("status")
    x, y = nb.centre(hinge)
    nb.drag(hinge, metres(nb, 4), release=False)
    expect(status).to_contain_text("would swing about the hinge at x = 7 m")
    assert nb.value("one.model.hinges[0]") < 6
    nb.page.mouse.move(x + metres(nb, 2), y)
    nb.page.mouse.up()
    nb.settle()
    expect(status).to_be_empty()
    assert nb.value("one.model.hinges") == (5,)


def test_a_cut_is_switched_on_and_slid_and_the_widget_fits_a_laptop(nb):
    nb.explorer().get_by_label("Cut the beam").check()
    expect(nb.handle("Cut")).to_be_visible()
    nb.drag(nb.handle("Cut"), metres(nb, 3))
    expect(nb.explorer()).to_contain_text("M = −2.5 kN·m (hogging)")  # 5 kN/m over the last metre
    assert nb.explorer().bounding_box()["height"] <= 620


def test_a_typed_value_reaches_the_picture_and_the_code(nb):
    box = nb.explorer().get_by_label("Down (kN)")
    box.fill("12500 N")
    box.press("Enter")
    nb.explorer().get_by_label("Show as code").check()
    expect(nb.explorer().locator("pre")).to_contain_text("bk.PointLoad(12.5, at=2)")
    nb.explorer().get_by_label("Show as code").uncheck()
    expect(nb.explorer().locator("pre")).to_have_count(0)
    assert nb.value("one.model.loads[0].force") == 12.5
