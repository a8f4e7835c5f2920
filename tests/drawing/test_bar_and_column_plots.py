from itertools import pairwise

import pytest
from pytest import approx

import beamkit as bk
from beamkit.drawing import scene_of
from beamkit.drawing.bar import AXIS
from beamkit.drawing.primitives import Dot, Line
from tests.drawing.checks import figure_clashes, scene_clashes, texts

BAR = bk.Bar(2600, 2, 500, 200e3)
DUCTILE = BAR.replace(yield_stress=250, ultimate_stress=400, safety_factor=1.5)
POST = bk.Column(bk.shapes.rectangle(250, 600), 6, 20e3, 30, safety_factor=1.5)
ENDS = ["pinned-pinned", "fixed-free", "fixed-pinned", "pinned-fixed", "fixed-fixed", 0.8]
MODELS = [
    *(bar.replace(force=P) for bar in (BAR, DUCTILE) for P in (0, 500, -900, 900, 5000)),
    BAR.replace(yield_stress=150),
    BAR.replace(ultimate_stress=150),
    BAR.replace(yield_stress=150, ultimate_stress=150),
    bk.Bar(2, 10, 58, 29e3, 36, units="US"),
    *(POST.replace(ends=e, length_y=L) for e in ENDS for L in (None, 3, [1, 3, 2], 0.5)),
    *(POST.replace(length=L, load=5000) for L in (0.3, 100)),
    POST.replace(section=bk.shapes.angle(100, 150, 10), load=55),
    bk.Column(bk.shapes.steel("L4x4x1/2"), 10, 29e3, length_x=5, length_y=5, units="US"),
]


@pytest.mark.parametrize("model", MODELS, ids=range(len(MODELS)))
def test_no_text_overlaps_or_is_clipped(model):
    assert scene_clashes(scene_of(model)) == []
    assert scene_clashes(scene_of(model, results=False)) == []


@pytest.mark.parametrize("model", [DUCTILE, POST.replace(length_y=3, load=900)])
def test_matplotlib_draws_it(model):
    assert figure_clashes(bk.plot(model)) == []


@pytest.mark.parametrize(
    "model, expected",
    [
        (DUCTILE, (0.96154, 192.31)),
        (POST, (83.138, 28.558)),
        (POST.replace(length=3), (41.569, 30)),
    ],
)
def test_the_model_is_marked_at_its_place_on_the_curve(model, expected):
    frame, shapes = [layer for layer in scene_of(model).layers() if layer[0]][-1]
    (dot,) = [shape for shape in shapes if isinstance(shape, Dot)]
    assert frame.value(dot.at) == approx(expected, rel=1e-4)


def test_no_elongation_is_shown_past_yield():
    scene = scene_of(DUCTILE.replace(force=900))
    words = " ".join([*texts(scene), scene.description])
    assert "idealised" in words and "yielded" in words
    assert "δ" not in words and "3.46" not in words


def test_a_column_under_its_failure_load_is_not_said_to_buckle():
    assert "stands straight" in scene_of(POST.replace(load=100)).description
    assert "buckles about the y axis" in scene_of(POST.replace(load=4300)).description


@pytest.mark.parametrize(
    "model, labels, shown, hidden",
    [
        (DUCTILE, {"area": "A = ?"}, ["A = ?", "L = 2 m", "500 kN"], ["2600", "192", "1.92"]),
        (POST, None, ["L = 6 m", "250", "600", "pinned"], ["428", "4500", "buckl", "KL"]),
        (POST.replace(length_y=3), {"length": "L = ?"}, ["L = ?", "L/2"], ["6 m", "3 m"]),
        (POST, {"section": "b = ?"}, ["b = ?"], ["250", "600"]),
    ],
)
def test_a_problem_figure_gives_nothing_away(model, labels, shown, hidden):
    scene = scene_of(model, results=False, labels=labels)
    words = " | ".join([*texts(scene), scene.description])
    assert [text for text in shown + hidden if text in words] == shown


@pytest.mark.parametrize("labels", [{"lenght": "L"}, ["L"], {"length": 5}])
def test_bad_labels(labels):
    with pytest.raises(bk.InputError, match="length"):
        scene_of(BAR, labels=labels)


def test_only_a_ductile_bar_is_left_stretched_when_it_breaks():
    def end(bar):
        """Where the right-hand edge of the bar is: the last upright side level with its axis."""
        lines = [s.points for _, shapes in scene_of(bar)._layers for s in shapes if type(s) is Line]
        sides = [side for points in lines for side in pairwise(points)]
        return max(
            a[0] for a, b in sides if a[0] == b[0] and {a[1], b[1]} == {AXIS - 15, AXIS + 15}
        )

    unloaded = end(BAR.replace(force=0))
    assert 0 < end(BAR.replace(ultimate_stress=150)) - unloaded < 10
    assert end(DUCTILE.replace(force=5000)) - unloaded > 50
