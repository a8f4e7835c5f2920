"""A beam's picture, read back from its shapes and checked against statics."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from matplotlib.figure import Figure
from pytest import approx

import beamkit as bk
from beamkit.drawing.beam import beam_scene
from beamkit.drawing.beam_free_body import Cut, area_statement
from beamkit.drawing.beam_scales import LEFT, RIGHT
from beamkit.drawing.primitives import Fill, Line, sub
from tests.drawing.beams import AWKWARD, OVERHANG, simple
from tests.drawing.checks import figure_clashes, scene_clashes, texts
from tests.mechanics.random_beams import random_beam


def arrows(scene, colour):
    """Each thick arrow in a colour above the diagrams: its shaft's points, then its tip."""
    shapes = scene.layers()[0][1]
    found = []
    for index, shape in enumerate(shapes):
        if isinstance(shape, Line) and shape.colour == colour and shape.width >= 2:
            head = shapes[index + 1] if len(shape.points) > 2 else shapes[index - 1]
            assert isinstance(head, Fill)
            found.append([*shape.points, head.rings[0][0]])
    return found


def upward(arrow):
    return math.copysign(1, arrow[0][1] - arrow[-1][1])


def rightward(arrow):
    return math.copysign(1, arrow[-1][0] - arrow[0][0])


def anticlockwise(arrow):
    (ax, ay), (bx, by), (cx, cy) = arrow[:3]
    return math.copysign(1, (by - ay) * (cx - bx) - (bx - ax) * (cy - by))


def curve(scene, colour):
    """A diagram's outline, in true values."""
    for frame, shapes in scene.layers():
        for shape in shapes:
            if frame and isinstance(shape, Line) and shape.colour == colour:
                return [frame.value(point) for point in shape.points]


def test_the_overhanging_beam_has_its_key_values_with_units():
    assert set(texts(beam_scene(OVERHANG))) >= {
        *("2 kN", "3 kN/m", "1 m", "4 m", "A", "B"),
        *(f"{sub('R', 'A')} = 8.5 kN", f"{sub('R', 'B')} = 5.5 kN"),
        *("-2 kN", "6.5 kN", "-5.5 kN", "x = 3.167 m"),
        *("-2 kN·m", "x = 1.333 m", "5.042 kN·m at x = 3.167 m"),
    }


def test_jumps_are_vertical_and_the_diagram_closes():
    points = curve(beam_scene(simple(bk.PointLoad(9, at=2))), "shear")
    expected = [(0, 0), (0, 6), (2, 6), (2, -3), (6, -3), (6, 0)]
    assert points == [approx(point, abs=1e-9) for point in expected]


@pytest.mark.parametrize(("side", "way"), [("compression", -1), ("tension", 1)])
def test_the_moment_side_turns_the_diagram_over_but_not_its_values(side, way):
    scene = beam_scene(simple(bk.DistributedLoad(2)), diagram="moment", moment_side=side)
    frame = next(frame for frame, _ in scene.layers() if frame)
    assert frame.y_scale * way > 0
    assert all(approx(x * (6 - x), abs=1e-9) == M for x, M in curve(scene, "moment"))
    assert "9 kN·m at x = 3 m" in texts(scene)


def test_axial_force_and_deflection_appear_only_where_they_apply():
    titles = {"Axial force", "Shear", "Moment", "Deflection"}
    assert titles & set(texts(beam_scene(OVERHANG))) == {"Shear", "Moment"}
    assert titles <= set(texts(beam_scene(AWKWARD["cantilever"])))


def test_a_small_deflection_keeps_its_figures():
    beam = simple(bk.PointLoad(0.001, at=3), EI=1e6)  # PL³/48EI
    assert any(text.startswith("-4.5×10⁻⁶ mm") for text in texts(beam_scene(beam)))


@pytest.mark.parametrize("sign", [1, -1])
def test_loads_and_reactions_point_the_way_they_act(sign):
    loads = [bk.PointLoad(10 * sign, 4, horizontal=3 * sign), bk.Couple(5 * sign, 2)]
    scene = beam_scene(bk.Beam(5, bk.Fixed(0), loads), diagrams=())
    force, couple = arrows(scene, "load")
    assert (upward(force), rightward(force), anticlockwise(couple)) == (-sign, sign, sign)
    R, M, H = arrows(scene, "reaction")
    assert (upward(R), anticlockwise(M), rightward(H)) == (sign, sign, -sign)


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(("side", "out"), [("left", 1), ("right", -1)])
def test_the_arrows_at_a_cut_balance_the_free_body(side, out, sign):
    # On the right part of a cantilever, the cut must hold the tip load up, back and level.
    beam = bk.Beam(5, bk.Fixed(0), bk.PointLoad(10 * sign, 5, horizontal=4 * sign))
    scene = beam_scene(beam, cut=2, side=side, diagrams=())
    (V,), (M,), (N,) = (arrows(scene, colour) for colour in ("shear", "moment", "axial"))
    assert (upward(V), anticlockwise(M), rightward(N)) == (-out * sign, -out * sign, out * sign)
    shown = {text.split(" (")[0] for text in texts(scene)}
    assert {f"V = {10 * sign} kN", f"M = {-30 * sign} kN·m", f"N = {4 * sign} kN"} <= shown


@pytest.mark.parametrize(
    ("x", "side", "label"),
    [
        (1, "left", "V = 16 kN (down)"),
        (1, "right", "V = 16 kN (up)"),
        (4, "left", "V = -8 kN (so 8 kN up)"),
        (4, "right", "V = -8 kN (so 8 kN down)"),
    ],
)
def test_a_direction_never_follows_a_negative_shear(x, side, label):
    scene = beam_scene(simple(bk.PointLoad(24, at=2)), cut=x, side=side)
    assert label in texts(scene)


@pytest.mark.parametrize(("x", "left", "right"), [(2, 2, 1), (0, 1, 2), (6, 2, 1)])
def test_a_load_at_the_cut_is_on_one_free_body_only(x, left, right):
    beam = simple(bk.PointLoad(7, at=2))
    for side, count in (("left", left), ("right", right)):
        assert len(arrows(beam_scene(beam, cut=x, side=side), "load")) == count


def test_the_area_statement_allows_for_couples():
    beam = simple(bk.Couple(12, at=2))  # V = 2 throughout, and M drops by 12 at the couple
    assert area_statement(Cut(beam, 3, "left")) == (
        "Shaded area (6 kN·m) + jumps at couples (-12 kN·m) = change in M, from 0 to -6 kN·m"
    )
    assert area_statement(Cut(beam, 2, "right")) == (
        "Shaded area under V = 8 kN·m = change in M, from -8 to 0 kN·m"
    )


def test_a_load_that_changes_sign_crosses_the_beam_where_it_is_zero():
    scene = beam_scene(simple(bk.DistributedLoad(4, w_end=-2)), diagrams=())
    down, up = (s.points for s in scene.shapes() if isinstance(s, Line) and s.width == 1.4)
    assert down[-1][0] == up[0][0] == approx(LEFT + (RIGHT - LEFT) * 4 / 6)
    assert down[0][1] < down[-1][1] < up[0][1] < up[-1][1]


def test_a_problems_figure_gives_nothing_away():
    scene = beam_scene(
        OVERHANG.replace(loads=[bk.PointLoad(77, at=0)]),
        diagrams=(),
        reactions=False,
        points={"C": 3},
        load_labels=["P = ?"],
        dimension_labels={(0, 1): "a", (0, 5): "L"},
    )
    assert sorted(texts(scene)) == ["2 m", "2 m", "A", "B", "C", "L", "P = ?", "a"]
    assert not any(character.isdigit() for character in scene.description)
    assert not arrows(scene, "reaction")


def test_symbols_point_the_positive_way_whatever_the_answer():
    beam = bk.Beam(5, bk.Fixed(0), bk.PointLoad(-10, 5))
    scene = beam_scene(beam, reactions="symbols", values=False, cut=2, dimensions=False)
    assert [upward(arrows(scene, colour)[0]) for colour in ("reaction", "shear")] == [1, -1]
    assert [text for text in texts(scene) if any(map(str.isdigit, text))] == ["10 kN"]


@pytest.mark.parametrize("name", AWKWARD)
def test_labels_do_not_collide(name):
    beam = AWKWARD[name]
    assert scene_clashes(beam_scene(beam)) == []
    for side in ("left", "right"):
        for share in (0, 0.45, 1):
            scene = beam_scene(beam, cut=share * beam.length, side=side, deflected=True)
            assert scene_clashes(scene) == []


def test_a_dozen_loads_all_keep_their_labels_in_matplotlib_and_save_as_pdf(tmp_path):
    figure = bk.plot(AWKWARD["a dozen"])
    assert figure_clashes(figure) == []
    assert sum(t.get_text() == "11.5 kN" for ax in figure.axes for t in ax.texts) == 3
    figure.savefig(tmp_path / "beam.pdf")
    assert (tmp_path / "beam.pdf").read_bytes().startswith(b"%PDF")


@given(st.integers(0, 10**6), st.sampled_from(["SI", "US"]))
def test_any_beam_draws_clearly(seed, units):
    assert scene_clashes(beam_scene(random_beam(seed, units=units))) == []


def test_thousands_of_loads_make_a_small_picture():
    loads = [bk.PointLoad(1, i / 200) for i in range(1200)]
    loads += [bk.DistributedLoad(1, i / 100, 6) for i in range(400)]
    scene = beam_scene(simple(*loads, *[bk.Couple(1, 3)] * 50))
    assert len(scene.shapes()) < 500
    assert scene_clashes(scene) == []


def test_one_diagram_on_the_callers_axes_is_in_true_values():
    ax = Figure().subplots()
    assert bk.plot(simple(bk.PointLoad(9, at=2)), diagram="moment", ax=ax) is ax.figure
    highest = max((tuple(p) for line in ax.lines for p in line.get_xydata()), key=lambda p: p[1])
    assert highest == approx((2, 12))


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"diagram": "momnet"}, "Did you mean 'moment'"),
        ({"diagrams": ["deflection"]}, "how stiff"),
        ({"diagram": "shear", "cut": 1}, "diagrams='shear'"),
        ({"cut": 9}, "The cut is off the beam"),
        ({"side": "top"}, "'left', 'right'"),
        ({"moment_side": "up"}, "'tension'"),
        ({"points": [2]}, "points="),
        ({"load_labels": {2: "P"}}, "this beam has 2"),
        ({"dimension_labels": {2: "a"}}, "two different places"),
    ],
)
def test_a_bad_option_is_explained(options, words):
    with pytest.raises(bk.InputError, match=words):
        bk.plot(OVERHANG, **options)
