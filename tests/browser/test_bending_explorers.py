"""The explorers of stress in a beam, used by mouse, touch and keyboard in JupyterLab."""

import pytest
from playwright.sync_api import expect

CELLS = {
    "flexure": "bk.Flexure(tee, 10, E='200 GPa')",
    "capacity": "bk.Capacity(tee, 160, 80)",
    "plastic": "bk.PlasticBending(tee, 250, 10)",
    "shear": "bk.ShearStress(tee, 20)",
    "span": "bk.Beam(4, [bk.Fixed(0)], [bk.PointLoad(2, at=4)], section=tee), view='stress'",
}


@pytest.fixture(scope="module")
def nb(lab):
    cells = [f"{name} = bk.explore({model}); {name}" for name, model in CELLS.items()]
    notebook = lab.new("tee = bk.shapes.tee(100, 150, flange=25, web=12)", *cells)
    yield notebook
    assert notebook.errors == []


def shown(nb, name):
    return nb.explorer(list(CELLS).index(name))


def test_each_fits_a_laptop_screen(nb):
    assert max(shown(nb, name).bounding_box()["height"] for name in CELLS) <= 600


def test_dragging_the_moment_takes_the_beam_from_sagging_to_hogging(nb):
    e = shown(nb, "flexure")
    expect(e).to_contain_text("top fibres shorten")
    nb.drag(nb.handle("Moment", e), -300)
    expect(e).to_contain_text("top fibres lengthen")
    assert nb.value("flexure.model.moment") < -5
    nb.drag(nb.handle("Fibre", e), 0, -80)
    expect(e).to_contain_text("Fibre at y = 40.63 mm")
    e.get_by_role("button", name="Reset").click()
    expect(e).to_contain_text("M = 10 kN·m")


def test_turning_the_tee_over_and_moving_a_limit_by_touch(nb):
    e = shown(nb, "capacity")
    e.get_by_label("Upside down").check()
    expect(e).to_contain_text("Sagging: up to 5.381 kN·m")
    nb.touch_drag(nb.handle("Compression limit", e), -30)
    assert nb.value("capacity.model.compression") > 120


def test_yield_spreads_and_an_impossible_moment_is_explained(nb):
    e = shown(nb, "plastic")
    nb.drag(nb.handle("Moment", e), 120)
    expect(e).to_contain_text("The elastic core is")
    box = e.get_by_label("M (kN·m)")
    box.fill("99")
    box.press("Enter")
    expect(e).to_contain_text("cannot carry 99 kN·m")
    nb.drag(nb.handle("Moment", e), 100)
    expect(e).to_contain_text("Fully plastic")
    expect(e).not_to_contain_text("cannot carry")


def test_level_moves_by_keyboard_and_the_section_can_be_swapped(nb):
    e = shown(nb, "shear")
    nb.press(nb.handle("Level", e), *["ArrowDown"] * 3)
    expect(e).to_contain_text("t = 12 mm")
    e.get_by_role("combobox").select_option(label="Rectangle, same area")
    expect(e).to_contain_text("7.5 MPa")


def test_cut_slides_along_the_span(nb):
    e = shown(nb, "span")
    expect(e).to_contain_text("M = −8 kN·m, hogging")
    nb.drag(nb.handle("Cut", e), 269)
    expect(e).to_contain_text("At x = 2 m: M = −4 kN·m")
