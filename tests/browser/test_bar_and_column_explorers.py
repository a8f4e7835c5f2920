import pytest
from playwright.sync_api import expect


@pytest.fixture(scope="module")
def nb(lab):
    return lab.new(
        "bar = bk.explore(bk.Bar(2600, 2, 500, 200e3, 250, ultimate_stress=400)); bar",
        "post = bk.explore(bk.Column(bk.shapes.rectangle(250, 600), 6, 20e3, 30)); post",
    )


def test_pull_a_bar_past_yield_then_try_a_brittle_one(nb):
    bar = nb.explorer(0)
    nb.drag(nb.handle("Force", bar), 50)
    assert nb.value("bar.model.state") == "yielded"
    expect(bar).to_contain_text("the bar has yielded")
    bar.get_by_label("Material").select_option("Cast iron")
    expect(bar).to_contain_text("the bar breaks")
    nb.press(nb.handle("Area", bar), "ArrowUp")
    assert nb.value("bar.model.area") == 2800


def test_load_a_column_until_it_buckles_then_brace_and_shorten_it(nb):
    post = nb.explorer(1)
    expect(post).to_contain_text("stands straight")
    nb.drag(nb.handle("Load", post), 520)
    expect(post).to_contain_text("buckles about the y axis")
    post.get_by_label("Braces").select_option("Mid-height, about y")
    expect(post).to_contain_text("yields at 4500 kN")
    nb.touch_drag(nb.handle("Length", post), 0, 60)
    length, braced = nb.value("(post.model.length, post.model.length_y)")
    assert length < 5 and braced == length / 2


def test_both_fit_a_laptop_screen_without_errors(nb):
    assert all(nb.explorer(i).bounding_box()["height"] <= 610 for i in (0, 1))
    assert nb.errors == []
