"""Every explorer, worked to its limits on models that are valid but awkward."""

import ipywidgets
import pytest

import beamkit as bk
from beamkit.drawing import scene_of
from tests.drawing.checks import scene_clashes
from tests.widgets.driver import canvas, control, descendants, drag, scene

MARKUP = "<b>$x$"
IN_METRES = bk.shapes.rectangle(0.1, 0.2, "m")
ANGLE = bk.shapes.steel("L4x3x1/2")
TUBE = bk.shapes.tube(4, 0.25, "in")
GIRDER = bk.Section(
    [
        bk.Rectangle(200, 12, at=(0, 0), name=MARKUP),
        bk.Rectangle(8, 400, at=(96, 12)),
        bk.Rectangle(300, 20, at=(-50, 412)),
    ]
)
UNLOADED = bk.Beam(
    20, bk.Fixed(20), [bk.PointLoad(0, 0), bk.Couple(0, 5)], section=TUBE, units="US"
)
LIFTED = bk.Beam(0.3, [bk.Pin(0), bk.Roller(0.2)], bk.PointLoad(-1234.5, 0.3), section=GIRDER)
LESSON_VIEWS = ("knife_edge", "strips", "parallel_axis", "rotating_axis")

# A model, another in other units to put in its place, and the explorer's options.
CASES = {
    "parts": (GIRDER, ANGLE, {}),
    **{view: (ANGLE, IN_METRES, {"view": view, "trace": True}) for view in LESSON_VIEWS},
    "flexure": (bk.Flexure(IN_METRES, 0, 200e3), bk.Flexure(ANGLE, -12.3, units="US"), {}),
    "capacity": (bk.Capacity(TUBE, 3, 30, units="US"), bk.Capacity(GIRDER, 165, 165), {}),
    "plastic": (
        bk.PlasticBending(GIRDER, 250, 0),
        bk.PlasticBending(TUBE, 50, units="US"),
        {"trace": True},
    ),
    "shear": (bk.ShearStress(ANGLE, 0, units="US"), bk.ShearStress(GIRDER, -20), {"trace": True}),
    "column": (bk.Column(ANGLE, 12, 29e3, load=0, units="US"), bk.Column(GIRDER, 3, 2e5, 250), {}),
    "bar": (bk.Bar(100, 2, 0, 200e3, 250), bk.Bar(0.5, 10, -12, 29e3, units="US"), {}),
    "beam": (UNLOADED, LIFTED, {"cut": 0.1}),
    "beam stress": (UNLOADED, LIFTED, {"view": "stress"}),
}


@pytest.fixture(params=CASES)
def case(request):
    model, other, options = CASES[request.param]
    explorer = bk.explore(model, **options)
    yield explorer, other
    explorer.close()


def test_each_handle_goes_to_both_its_limits(case):
    explorer, _ = case
    for name in [handle.name for handle in canvas(explorer).picture.handles]:
        for far in (2000, -2000):
            for release in (True, False):
                drag(explorer, name, (far, far), release=release)
                assert scene_clashes(scene(explorer)) == [], (name, far, release)
                if not release:
                    drag(explorer, name, (0, 0))
                control(explorer, "Reset").click()


def test_each_control_takes_any_value(case):
    explorer, _ = case
    for widget in descendants(explorer):
        values = []
        if isinstance(widget, ipywidgets.Dropdown):
            values = [o[1] if isinstance(o, tuple) else o for o in widget.options]
        elif isinstance(widget, ipywidgets.Checkbox):
            values = [not widget.value]
        elif isinstance(widget, ipywidgets.Text):
            values = ["0", "-3", MARKUP]
        for value in values if widget.layout.display != "none" else []:
            widget.value = value
            assert scene_clashes(scene(explorer)) == [], (widget.description, value)
            control(explorer, "Reset").click()


def test_a_model_in_other_units_draws_and_reset_undoes_it(case):
    explorer, other = case
    first, start = explorer.model, repr(explorer)
    explorer.model = other
    assert repr(explorer) != start
    for picture in (scene(explorer), scene_of(first), scene_of(other)):
        assert scene_clashes(picture) == []
    control(explorer, "Reset").click()
    assert (explorer.model, repr(explorer)) == (first, start)
