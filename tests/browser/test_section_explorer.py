import pytest
from playwright.sync_api import expect
from pytest import approx


@pytest.fixture(scope="module")
def notebook(lab):
    return lab.new(
        "e = bk.explore(bk.shapes.tee(100, 150, flange=25, web=12)); e", size=(1366, 1000)
    )


@pytest.fixture
def nb(notebook):
    notebook.page.get_by_role("button", name="Reset").click()
    expect(notebook.handle("Part 1 top edge")).to_have_attribute("aria-valuenow", "150")
    expect(notebook.page.get_by_label("Width (mm)")).to_have_value("100")
    yield notebook
    assert notebook.errors == []


def picture(nb):
    return nb.explorer().locator(".beamkit-drawing")


def open_view(nb, title, handle):
    nb.explorer().get_by_label("View", exact=True).select_option(label=title)
    expect(nb.handle(handle)).to_be_visible()
    return nb.handle(handle)


def test_click_the_web_and_drag_it_taller(nb):
    assert nb.explorer().bounding_box()["height"] < 600
    nb.drag(nb.handle("Part 2 position"), 0)
    nb.drag(nb.handle("Part 2 top edge"), 0, -20)
    flange, web = nb.value("[tuple(part.bounds) for part in e.model.parts]")
    assert flange[1] == web[3] > 125
    expect(nb.page.get_by_label("Height (mm)")).to_have_value(f"{web[3]:g}")


def test_an_overlap_is_explained_and_a_typed_size_recovers(nb):
    status = nb.explorer().get_by_role("status")
    nb.drag(nb.handle("Part 1 position"), 0, 60)
    expect(status).to_contain_text("overlap")
    nb.page.get_by_label("Width (mm)").fill("6 cm")
    nb.page.keyboard.press("Enter")
    expect(picture(nb)).to_contain_text("A = 3000 mm²")
    expect(status).to_be_empty()


def test_add_a_hole_and_move_it_by_touch(nb):
    nb.explorer().get_by_label("Add", exact=True).select_option(label="round hole")
    expect(nb.handle("Hole 3 diameter")).to_be_visible()
    nb.touch_drag(nb.handle("Hole 3 position"), 30)
    assert nb.value("e.model.centroid.x") < 50


def test_balance_on_the_knife_edge(nb):
    knife = open_view(nb, "Knife edge", "Knife edge")
    expect(picture(nb)).to_contain_text("It tips to the right")
    nb.drag(knife, 200)
    expect(picture(nb)).to_contain_text("It tips to the left")
    nb.drag(knife, -66)
    expect(picture(nb)).to_contain_text("Balanced!")


def test_more_strips_by_keyboard(nb):
    nb.press(open_view(nb, "Strips", "Number of strips"), "Shift+ArrowRight", "ArrowRight")
    expect(picture(nb)).to_contain_text("15 strips")


def test_slide_the_parallel_axis(nb):
    axis = open_view(nb, "Parallel axis", "Axis height")
    nb.drag(axis, 0, -50)
    y = float(axis.get_attribute("aria-valuenow"))
    assert 0 < y < 100
    shown = float(picture(nb).text_content().split("² = ")[-1].split("×10⁶ mm⁴")[0])
    assert shown * 1e6 == approx(7_356_771 + 4000 * (109.375 - y) ** 2, rel=1e-4)


def test_turn_the_axis_to_the_weak_one(nb):
    axis = open_view(nb, "Rotating axis", "Axis angle")
    nb.drag(axis, -128, -128)
    expect(axis).to_have_attribute("aria-valuenow", "90")
    expect(picture(nb)).to_contain_text("at its least")
