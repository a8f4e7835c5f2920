import math

import pytest
from pytest import approx

import beamkit as bk
from tests.drawing.checks import scene_clashes, texts
from tests.widgets.driver import canvas, control, drag, handle, message, press, scene

BAR = bk.Bar(2600, 2, 500, 200e3, 250, ultimate_stress=400)
POST = bk.Column(bk.shapes.rectangle(250, 600), 6, 20e3, 30, safety_factor=1.5)


def drag_to(explorer, name, value):
    grip = handle(explorer, name)
    pixels = (value - grip.tracks[0].value) * grip.tracks[0].scale
    drag(explorer, name, (pixels, 0) if grip.x else (0, pixels))


def test_a_bar_is_pulled_through_yield_until_it_breaks():
    explorer = bk.explore(BAR)
    for force, state in ((650, "elastic"), (900, "yielded"), (1100, "broken"), (0, "elastic")):
        drag_to(explorer, "Force", force)
        assert (explorer.model.force, explorer.model.state) == (approx(force), state)


def test_area_and_length_change_the_elongation():
    explorer = bk.explore(BAR)
    drag_to(explorer, "Area", 5200)
    drag_to(explorer, "Length", 1)
    assert explorer.model.elongation == approx(BAR.elongation / 4)


def test_a_brittle_material_is_stronger_when_pushed():
    explorer = bk.explore(BAR, compare=True)
    assert "cast iron (brittle)" in texts(scene(explorer))
    control(explorer, "Material").value = "Cast iron"
    assert "mild steel (ductile)" in texts(scene(explorer))
    assert explorer.model.strength == 200
    control(explorer, "Force (kN)").value = "-1 MN"
    assert (explorer.model.force, explorer.model.strength) == (-1000, 700)
    drag(explorer, "Force", (-900, 0))
    assert explorer.model.force < 0


def test_a_column_stands_until_its_load_is_reached():
    explorer = bk.explore(POST)
    assert explorer.model == POST
    for load, words in ((2000, "stands straight"), (3500, "over its allowable load")):
        drag_to(explorer, "Load", load)
        assert words in repr(explorer)
    drag_to(explorer, "Load", POST.euler_load - 10)
    assert explorer.model.load == POST.euler_load
    assert "buckles about the y axis" in repr(explorer)
    control(explorer, "Ends").value = "fixed-fixed"
    assert "It will yield" in repr(explorer)
    drag_to(explorer, "Load", 5000)
    assert "yields at 4500 kN" in repr(explorer)


def test_braces_keep_their_share_of_the_length_and_can_be_moved():
    explorer = bk.explore(POST)
    control(explorer, "Braces").value = "Mid-height, about y"
    drag_to(explorer, "Length", 5)
    assert (explorer.model.length, explorer.model.length_y) == (5, 2.5)
    press(explorer, "Brace about y", up=5)
    assert (explorer.model.length_y, control(explorer, "Braces").value) == ((3, 2), "As given")
    control(explorer, "Braces").value = "None"
    control(explorer, "Length (m)").value = "10"
    control(explorer, "Braces").value = "As given"
    assert explorer.model.length_y == approx((6, 4))


def test_every_section_has_the_same_area_and_the_given_one_comes_back():
    explorer = bk.explore(POST)
    menu = control(explorer, "Section")
    for name in menu.options[::-1]:
        menu.value = name
        assert explorer.model.section.area == approx(150_000)
        assert menu.value == name
    assert explorer.model == POST


def test_an_impossible_choice_is_explained_and_undone():
    explorer = bk.explore(POST.replace(length_y=3))
    control(explorer, "Section").value = "Angle, same area"
    assert "tilted" in message(explorer)
    assert control(explorer, "Section").value == "As given"


def test_options_choose_the_handles_controls_and_sections():
    tube = bk.shapes.tube(100, 5)
    explorer = bk.explore(POST, controls=["section"], handles=["load"], sections={"Tube": tube})
    assert [h.name for h in canvas(explorer).picture.handles] == ["Load"]
    control(explorer, "Section").value = "Tube"
    assert explorer.model.section == tube
    for options in ({"handles": ["lode"]}, {"sections": [tube]}):
        with pytest.raises(bk.InputError):
            bk.explore(POST, **options)


@pytest.mark.parametrize(
    "start, other, box",
    [
        (BAR, bk.Bar(2, 10, -58, 29e3, units="US"), "Length (ft)"),
        (
            POST,
            bk.Column(bk.shapes.steel("W8x31"), 20, 29e3, length_y=10, units="US"),
            "Load (kip)",
        ),
    ],
)
def test_any_model_can_be_set_and_dragged_to_its_limits(start, other, box):
    explorer = bk.explore(start)
    for model in (start, other):
        for name in [h.name for h in canvas(bk.explore(model)).picture.handles]:
            for far in (-900, 900):
                explorer.model = model
                drag(explorer, name, (far, far))
                picture = canvas(explorer).picture
                assert (message(explorer), scene_clashes(picture.scene)) == ("", [])
                places = [h.at for h in picture.handles]
                assert all(0 < x < 720 and 0 < y < picture.scene.height for x, y in places)
                assert all(math.dist(a, b) > 12 for a in places for b in places if a is not b)
    control(explorer, box).value = "12"
    control(explorer, "Reset").click()
    assert explorer.model == start
