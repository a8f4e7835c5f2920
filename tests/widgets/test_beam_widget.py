"""The beam explorer, worked through its canvas and controls without a browser."""

import html
import math
import re
from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import beamkit as bk
from beamkit.drawing.beam_scales import LEFT, RIGHT
from beamkit.drawing.primitives import DASHED, Line
from tests.drawing.beams import AWKWARD, OVERHANG, simple
from tests.drawing.checks import scene_clashes, texts
from tests.mechanics.random_beams import random_beam
from tests.widgets.driver import canvas, control, descendants, drag, handle, message, press, scene


def along(beam, distance):
    return distance * (RIGHT - LEFT) / beam.length, 0


def names(explorer):
    return [h.name for h in canvas(explorer).picture.handles]


def ranges(explorer):
    return [(frame.box, frame.y_range) for frame, _ in scene(explorer).layers() if frame]


def add(explorer, what):
    next(w for w in descendants(explorer) if what in getattr(w, "options", ())).value = what


@pytest.mark.parametrize(
    ("name", "distance", "changes"),
    [
        ("Load 1 position", 2.52, {"loads": [bk.PointLoad(2, 2.5), OVERHANG.loads[1]]}),
        ("Load 2 start", 0.7, {"loads": [OVERHANG.loads[0], bk.DistributedLoad(3, 1.7)]}),
        ("Load 2 end", -9, {"loads": [OVERHANG.loads[0], bk.DistributedLoad(3, 1, 1.1)]}),
        ("Load 2 position", -0.3, {"loads": [OVERHANG.loads[0], bk.DistributedLoad(3, 0.7, 4.7)]}),
        ("Support B position", -1.2, {"supports": [bk.Pin(1), bk.Roller(3.8)]}),
    ],
)
def test_things_slide_to_round_positions(name, distance, changes):
    explorer = bk.explore(OVERHANG)
    drag(explorer, name, along(OVERHANG, distance))
    assert explorer.model == OVERHANG.replace(**changes)


def test_sizes_grow_upward_and_pass_through_zero():
    explorer = bk.explore(simple(bk.PointLoad(10, 2), bk.DistributedLoad(5), bk.Couple(10, 4)))
    for name in ("Load 1 size", "Load 2 size", "Load 3 size"):
        press(explorer, name, up=2)
    assert explorer.model == simple(bk.PointLoad(12, 2), bk.DistributedLoad(6), bk.Couple(12, 4))
    drag(explorer, "Load 1 size", (0, 40))
    assert explorer.model.loads[0].force == -4


def test_a_corner_of_a_trapezoid_moves_alone_even_through_level():
    explorer = bk.explore(simple(bk.DistributedLoad(4.5, w_end=5)))
    for _ in range(2):
        press(explorer, "Load 1 size at start", up=1)
    assert explorer.model.loads == (bk.DistributedLoad(5.5, 0, 6, 5),)


def test_an_inclined_load_turns():
    explorer = bk.explore(simple(bk.PointLoad(8, 3, horizontal=6)))
    press(explorer, "Load 1 size and direction", right=1, up=1)
    assert explorer.model.loads == (bk.PointLoad(9, 3, horizontal=5),)


def test_axes_hold_still_in_a_drag_and_then_change_only_if_they_must():
    beam = simple(bk.PointLoad(10, at=0.5))
    explorer = bk.explore(beam)
    before = ranges(explorer)
    press(explorer, "Load 1 size", up=-1)
    assert ranges(explorer) == before
    drag(explorer, "Load 1 position", along(beam, 2.5), release=False)
    assert ranges(explorer) == before
    assert scene_clashes(scene(explorer)) == []
    press(explorer, "Load 1 position", right=1)
    assert ranges(explorer)[1][1][1] > explorer.model.moment.max.value > before[1][1][1]


def test_a_support_dragged_onto_another_says_so_and_recovers():
    explorer = bk.explore(OVERHANG)
    drag(explorer, "Support A position", along(OVERHANG, 3.5), along(OVERHANG, 4))
    assert "both at x = 5 m" in message(explorer)
    assert explorer.model.supports[0].at == 4.5
    assert ranges(explorer)[1][1][0] < explorer.model.moment.min.value
    press(explorer, "Support A position", right=-1)
    assert (message(explorer), explorer.model.supports[0].at) == ("", 4.4)


def test_a_hinge_dragged_into_a_mechanism_says_so_and_recovers():
    beam = bk.Beam(10, [bk.Fixed(0), bk.Roller(6)], bk.DistributedLoad(2), hinges=[3])
    explorer = bk.explore(beam)
    drag(explorer, "Hinge 1 position", along(beam, 5), release=False)
    assert "would swing" in message(explorer)
    assert explorer.model == beam
    drag(explorer, "Hinge 1 position", along(beam, 1))
    assert (message(explorer), explorer.model.hinges) == ("", (4,))


def test_the_cut_slides_snaps_to_zero_shear_and_reads_the_same_from_both_sides():
    explorer = bk.explore(OVERHANG, cut=2)
    drag(explorer, "Cut", along(OVERHANG, 1.15))
    assert handle(explorer, "Cut").x.value == approx(19 / 6)
    assert "Shaded area under V = 5.042 kN·m = change in M, from 0 to 5.042 kN·m" in texts(
        scene(explorer)
    )
    control(explorer, "Keep").value = "right"
    assert {"right part", "V = 0 kN", "M = 5.042 kN·m (sagging)"} <= set(texts(scene(explorer)))
    control(explorer, "Cut the beam").value = False
    assert "Cut" not in names(explorer)


def test_the_deflected_shape_needs_no_stiffness_and_says_so():
    explorer = bk.explore(simple(bk.PointLoad(8, 3)), deflected=True)
    assert "shape only (no EI)" in texts(scene(explorer))
    (line,) = (s for s in scene(explorer).shapes() if isinstance(s, Line) and s.dash == DASHED)
    assert max(line.points, key=lambda point: point[1])[0] == approx((LEFT + RIGHT) / 2)
    control(explorer, "EI (kN·m²)").value = "9000"
    assert "v = -4 mm" in texts(scene(explorer))  # PL³/48EI


def test_a_simple_span_is_rebuilt_as_a_hinged_beam_and_reset():
    start = simple(bk.DistributedLoad(2))
    explorer = bk.explore(start)
    add(explorer, "Hinge")
    assert "would" in message(explorer)
    control(explorer, "Edit").label = "Support A"
    control(explorer, "Remove Support A").click()
    assert message(explorer).startswith("Support A must stay.")
    control(explorer, "Kind").value = "Fixed"
    add(explorer, "Hinge")
    control(explorer, "x (m)").value = "2500 mm"
    control(explorer, "Length (m)").value = "8"
    assert explorer.model == bk.Beam(8, [bk.Fixed(0), bk.Roller(8)], bk.DistributedLoad(2), [2.5])
    control(explorer, "Reset").click()
    assert explorer.model == start


@pytest.mark.parametrize(
    "what", ["Point load", "Uniform load", "Triangular load", "Couple", "Support"]
)
def test_what_is_added_can_be_removed(what):
    explorer = bk.explore(OVERHANG)
    add(explorer, what)
    assert len(explorer.model.loads + explorer.model.supports) == 5
    control(explorer, f"Remove {control(explorer, 'Edit').label}").click()
    assert explorer.model == OVERHANG


def test_a_typed_value_that_cannot_be_is_explained_and_put_back():
    explorer = bk.explore(OVERHANG)
    control(explorer, "x (m)").value = "7"
    assert "off the beam" in message(explorer)
    assert (control(explorer, "x (m)").value, explorer.model) == ("0", OVERHANG)


@pytest.mark.parametrize(
    "beam", [*AWKWARD.values(), simple(section=bk.shapes.tee(100, 150, 25, 12), E="200 GPa")]
)
def test_the_code_shown_makes_an_equal_beam(beam):
    explorer = bk.explore(beam, controls="code")
    control(explorer, "Show as code").value = True
    (listing,) = (w for w in descendants(explorer) if "beamkit-code" in w._dom_classes)
    made = {"bk": bk}
    exec(html.unescape(re.sub("</?pre>", "", listing.value)), made)
    assert made["beam"] == beam


def test_a_lesson_shows_just_what_it_needs():
    explorer = bk.explore(OVERHANG, controls=["reset"], handles=["cut"], cut=2, diagrams="shear")
    assert names(explorer) == ["Cut"]
    assert [w.description for row in explorer.children[1:] for w in row.children] == ["Reset"]
    assert "Moment" not in texts(scene(explorer))
    with pytest.raises(bk.InputError, match="Did you mean 'loads'"):
        bk.explore(OVERHANG, handles="load")


@pytest.mark.parametrize("view", [{}, {"diagrams": []}, {"diagrams": [], "cut": 2}])
def test_the_hint_keeps_well_clear_of_a_walls_moment(view):
    drawn = scene(bk.explore(bk.Beam(4, bk.Fixed(0), bk.DistributedLoad(30)), **view))
    hint, moment = (
        next(s for s in drawn.shapes() if words in getattr(s, "text", ""))
        for words in ("Drag the rings", "240")
    )
    assert hint.box[1] - moment.box[3] > 20
    assert scene_clashes(drawn) == []


def test_any_beam_can_be_set_as_the_model():
    explorer = bk.explore(OVERHANG, cut=4, diagrams=["moment", "deflection"])
    for beam in AWKWARD.values():
        explorer.model = beam
        assert scene_clashes(scene(explorer)) == []
        assert control(explorer, f"Length ({'m' if beam.units == 'SI' else 'ft'})")


@settings(max_examples=15)
@given(st.integers(0, 10**6), st.integers(-200, 200), st.integers(-80, 80))
def test_every_handle_can_be_reached_and_dragged_anywhere(seed, dx, dy):
    beam = random_beam(seed)
    explorer = bk.explore(beam, controls=[], cut=beam.length / 3)
    grips = canvas(explorer).picture.handles
    assert len({h.name for h in grips}) == len(grips)
    assert all(math.dist(a.at, b.at) > 10 for a, b in combinations(grips, 2))
    for name in names(explorer):
        explorer.model = beam
        drag(explorer, name, (dx, dy))
        assert scene(explorer).height < 800
    explorer.close()


def test_the_stress_view_starts_at_the_cut_it_is_given():
    beam = simple(bk.PointLoad(8, 3), section=bk.shapes.rectangle(100, 200))
    assert "12 MPa" in repr(bk.explore(beam, view="stress", cut=2))  # 8 kN·m over bd²/6
