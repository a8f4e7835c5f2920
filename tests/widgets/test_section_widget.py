import math
from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import beamkit as bk
from beamkit import Rectangle, Section
from beamkit.drawing.primitives import Line
from beamkit.drawing.section_axes import turned
from beamkit.drawing.section_strips import strips
from beamkit.widgets.section_edits import KINDS, section_code
from tests.drawing.checks import scene_clashes, texts
from tests.drawing.sections import ANGLE, HOLLOW, INVERTED_TEE, SECTIONS, TEE
from tests.widgets.driver import canvas, control, descendants, drag, handle, message, press, scene

VIEWS = ["parts", "knife_edge", "strips", "parallel_axis", "rotating_axis"]


def drag_by(explorer, name, *amounts):
    """Drag a handle by an amount on each of its tracks, in the section's unit."""
    grip, amounts = handle(explorer, name), iter(amounts)
    drag(explorer, name, [next(amounts) * t.scale if t else 0 for t in (grip.x, grip.y)])


def boxes(explorer):
    return [tuple(piece.bounds) for piece in (*explorer.model.parts, *explorer.model.holes)]


def visible(explorer):
    described = (w for w in descendants(explorer) if getattr(w, "description", ""))
    return [w.description for w in described if w.layout.display != "none"]


@pytest.mark.parametrize("view", VIEWS)
def test_every_section_draws_cleanly_in_one_explorer(view):
    explorer = bk.explore(TEE, view=view, at=30)
    for name, section in SECTIONS.items():
        explorer.model = section
        picture = canvas(explorer).picture
        assert (name, scene_clashes(picture.scene)) == (name, [])
        assert all(0 < h.at[0] < 720 and 0 < h.at[1] < 390 for h in picture.handles), name
        if name != "fifty":
            assert all(math.dist(a.at, b.at) > 5 for a, b in combinations(picture.handles, 2)), name


def test_the_table_is_the_textbooks():
    shown = texts(scene(bk.explore(INVERTED_TEE)))
    row = shown.index("1000")
    assert shown[row : row + 4] == ["1000", "5", "5000", "8333.3"]
    assert {"24000", "180000", "= 18.125 cm", "= 647710 cm⁴"} <= set(shown)
    assert "-600" in texts(scene(bk.explore(HOLLOW)))
    assert "own I" not in texts(scene(bk.explore(HOLLOW, centroid_only=True)))
    assert "= 24.487 mm" in texts(scene(bk.explore(ANGLE, axis="y")))


def test_the_flange_rides_on_a_taller_or_shorter_web():
    explorer = bk.explore(TEE)
    drag(explorer, "Part 2 position", (0, 0))
    assert explorer.model is TEE
    drag_by(explorer, "Part 2 top edge", 15)
    assert boxes(explorer) == [(0, 140, 100, 165), (44, 0, 56, 140)]
    control(explorer, "Height (mm)").value = "6 cm"
    assert boxes(explorer) == [(0, 60, 100, 85), (44, 0, 56, 60)]


def test_a_centred_part_widens_both_ways_and_an_angles_leg_does_not():
    explorer = bk.explore(TEE)
    drag_by(explorer, "Part 1 right edge", 20)
    assert boxes(explorer) == [(-20, 125, 120, 150), (44, 0, 56, 125)]
    explorer.model = ANGLE
    control(explorer, "Width (mm)").value = "20"
    assert boxes(explorer) == [(0, 0, 20, 150), (20, 0, 108, 12)]


def test_both_webs_under_a_flange_grow_together():
    webs = [Rectangle(10, 50), Rectangle(10, 50, (70, 0))]
    explorer = bk.explore(Section([*webs, Rectangle(80, 10, (0, 50))], bk.Circle(4, (40, 55))))
    control(explorer, "Height (mm)").value = "30"
    assert boxes(explorer) == [(0, 0, 10, 30), (70, 0, 80, 30), (0, 30, 80, 40), (38, 33, 42, 37)]


def test_a_part_snaps_to_an_edge_and_takes_its_hole_along():
    explorer = bk.explore(
        Section([Rectangle(33.3, 50), Rectangle(20, 20, (60, 0))], bk.Circle(8, (70, 10)))
    )
    drag_by(explorer, "Part 2 position", -26, 0)
    assert explorer.model.parts[1].at == approx((33.3, 0))
    assert explorer.model.holes[0].at == approx((43.3, 10))


def test_an_overlap_is_explained_and_recovers():
    explorer = bk.explore(TEE)
    drag_by(explorer, "Part 1 position", 0, -40)
    assert "overlap" in message(explorer)
    assert explorer.model == TEE
    press(explorer, "Part 1 position", right=1)
    assert not message(explorer)
    assert explorer.model.centroid.x > 50


def test_the_scale_holds_in_a_drag_and_then_makes_room():
    explorer = bk.explore(TEE)
    scale = handle(explorer, "Part 1 top edge").y.scale
    drag(explorer, "Part 1 top edge", (0, -500), release=False)
    assert handle(explorer, "Part 1 top edge").y.scale == scale
    press(explorer, "Part 1 top edge", up=1)
    assert abs(handle(explorer, "Part 1 top edge").y.scale) < abs(scale)


def test_triangles_and_circles_resize():
    explorer = bk.explore(SECTIONS["triangle"])
    control(explorer, "Width (mm)").value = "180"
    assert explorer.model.parts == (bk.Triangle(180, 60, apex=50),)
    explorer.model = bk.shapes.circle(100)
    drag_by(explorer, "Part 1 diameter", 20)
    assert explorer.model.area == approx(math.pi * 60**2)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("name", ["tee", "rolled", "triangle", "hollow"])
def test_add_then_remove(name, kind):
    explorer = bk.explore(section := SECTIONS[name], controls=["add", "remove"])
    control(explorer, "Add").value = kind
    assert (explorer.model.area < section.area) == ("hole" in kind)
    assert explorer.model != section
    assert control(explorer, "Add").value == ""
    control(explorer, "Remove").click()
    assert explorer.model == section


def test_the_last_part_stays_and_bad_sizes_are_explained():
    explorer = bk.explore(HOLLOW)
    control(explorer, "Remove").click()
    assert "at least one part" in message(explorer)
    control(explorer, "Width (mm)").value = "-3"
    assert "greater than zero" in message(explorer)
    assert (explorer.model, control(explorer, "Width (mm)").value) == (HOLLOW, "40")


def test_rotate_and_reset():
    explorer = bk.explore(flat := bk.shapes.rectangle(300, 150), view="strips")
    control(explorer, "Rotate 90°").click()
    assert boxes(explorer) == [(0, 0, 150, 300)]
    assert "I = 337.5×10⁶" in scene(explorer).description
    control(explorer, "Reset").click()
    assert explorer.model == flat


@pytest.mark.parametrize("name", SECTIONS)
def test_the_code_makes_the_same_section(name):
    names = {"bk": bk}
    exec(section_code(SECTIONS[name]), names)
    made = names["section"]
    assert (made.Ix, *made.centroid) == approx((SECTIONS[name].Ix, *SECTIONS[name].centroid))


def test_controls_follow_the_view():
    explorer = bk.explore(TEE)
    assert "Width (mm)" in visible(explorer) and "Strips" not in visible(explorer)
    control(explorer, "View").value = "strips"
    assert "Strips" in visible(explorer) and "Width (mm)" not in visible(explorer)
    assert visible(bk.explore(TEE, view="strips", controls=["size"])) == [
        "Width (mm)",
        "Height (mm)",
    ]


def plank_drop(explorer):
    """How much lower the plank's right end is than its left, in pixels."""
    (plank,) = (s for s in scene(explorer).shapes() if isinstance(s, Line) and s.width == 3)
    return plank.points[1][1] - plank.points[0][1]


@pytest.mark.parametrize(("balance", "centre"), [("x", 50), ("y", 18.125)])
def test_it_tips_towards_its_centroid_and_more_when_farther(balance, centre):
    explorer, drops = bk.explore(INVERTED_TEE, view="knife_edge", balance=balance), []
    for offset in (-15, -1, 0, 1, 15):
        control(explorer, "Knife edge at (cm)").value = str(centre + offset)
        drops.append(plank_drop(explorer))
    assert drops[0] > drops[1] > drops[2] == 0 > drops[3] > drops[4]
    assert "tips to the left" in scene(explorer).description


def test_the_knife_edge_snaps_under_a_hidden_centroid_and_reveals_it():
    explorer = bk.explore(INVERTED_TEE, view="knife_edge", balance="y", at=10, centroid=False)
    # The flange is 1000 cm² at 5 cm to the left; the web is 600 cm² at 30 cm to the right.
    assert "5000 cm³ to the left and 18000 cm³ to the right" in scene(explorer).description
    assert "C" not in texts(scene(explorer))
    drag_by(explorer, "Knife edge", 9)
    assert "y = 18.125 cm. Balanced!" in scene(explorer).description
    assert "C" in texts(scene(explorer))


@settings(max_examples=20)
@given(st.integers(1, 40), st.floats(-5, 10))
def test_strips_of_a_rectangle_miss_only_their_own_second_moments(count, axis):
    b, h = 2, 6
    total = sum(strip.share for strip in strips(bk.shapes.rectangle(b, h), count, axis))
    exact = b * h**3 / 12 + b * h * (axis - h / 2) ** 2
    assert total == approx(exact - count * b * (h / count) ** 3 / 12, abs=1e-9)


def test_strips_show_their_shares_and_converge():
    explorer = bk.explore(bk.shapes.rectangle(2, 6), view="strips")
    assert "93.75% of I = 36 mm⁴" in scene(explorer).description
    assert [t for t in texts(scene(explorer)) if t.endswith("%")] == [
        "45.0%",
        "5.0%",
        "5.0%",
        "45.0%",
    ]
    press(explorer, "Outlined strip", up=-1)
    assert "The outlined strip: y²·dA = 0.75² × 3 = 1.688 mm⁴" in texts(scene(explorer))
    drag_by(explorer, "Number of strips", 16)
    assert "99.75%" in scene(explorer).description
    drag_by(explorer, "Axis height", -3)
    assert "I = 144 mm⁴" in scene(explorer).description


def test_the_parallel_axis_shows_both_terms_to_scale():
    explorer = bk.explore(bk.shapes.rectangle(2, 6), view="parallel_axis")
    drag_by(explorer, "Axis height", 8)
    assert "36 + 12 × 5² = 336 mm⁴" in scene(explorer).description
    bars = [s.points for s in scene(explorer).shapes() if isinstance(s, Line) and s.width == 7]
    own, transfer = (b[0] - a[0] for a, b in bars)
    assert transfer / own == approx(300 / 36)


@pytest.mark.parametrize("degrees", [-70, 20, 90])
def test_turning_the_axes_matches_the_transformation_equations(degrees):
    Ix, Iy, Ixy, twice = ANGLE.Ix, ANGLE.Iy, ANGLE.Ixy, math.radians(2 * degrees)
    Iu = (Ix + Iy) / 2 + (Ix - Iy) / 2 * math.cos(twice) - Ixy * math.sin(twice)
    Iuv = (Ix - Iy) / 2 * math.sin(twice) + Ixy * math.cos(twice)
    assert turned(ANGLE, degrees)[3:] == approx((Iu, Ix + Iy - Iu, Iuv))


def test_the_rotating_axis_finds_the_principal_axes():
    explorer = bk.explore(bk.shapes.angle(100, 100, 10), view="rotating_axis")
    assert "Principal" not in scene(explorer).description
    grip = handle(explorer, "Axis angle")
    reach, turn = math.dist(grip.at, grip.pivot), math.radians(43.5)
    drag(explorer, "Axis angle", (reach * (math.cos(turn) - 1), -reach * math.sin(turn)))
    assert "θ = 45°" in scene(explorer).description and "greatest" in scene(explorer).description
    control(explorer, "Angle (°)").value = "135"
    assert "θ = -45°" in scene(explorer).description and "least" in scene(explorer).description
    explorer.model = bk.shapes.rectangle(5, 5)
    assert "every axis" in scene(explorer).description


def words(explorer):
    return " | ".join(texts(scene(explorer)))


def test_the_knife_edge_draws_its_moral_only_once_balanced():
    explorer = bk.explore(INVERTED_TEE, view="knife_edge", balance="y", at=35)
    assert "areas need not be" not in words(explorer)
    drag_by(explorer, "Knife edge", 18.125 - 35)
    assert "areas need not be" in words(explorer)


def test_a_traced_parallel_axis_draws_its_curve_only_where_it_has_been():
    explorer = bk.explore(bk.shapes.rectangle(2, 6), view="parallel_axis", at=3, trace=True)

    def covered():
        (curve,) = (s for s in scene(explorer).shapes() if isinstance(s, Line) and s.width == 1.8)
        return (curve.points[-1][1] - curve.points[0][1]) / handle(explorer, "Axis height").y.scale

    assert covered() == 0 and "d²" not in words(explorer)
    drag_by(explorer, "Axis height", -3)
    assert covered() == approx(3) and "least" not in words(explorer)
    control(explorer, "Axis at y (mm)").value = "5"
    assert covered() == approx(5) and "least" in words(explorer)
    control(explorer, "Reset").click()
    assert covered() == 0


def test_a_traced_rotating_axis_marks_a_principal_axis_only_once_it_is_passed():
    explorer = bk.explore(bk.shapes.angle(100, 100, 10), view="rotating_axis", trace=True)
    assert "45°" not in words(explorer) and not scene_clashes(scene(explorer))
    for angle in ("60", "-10"):
        control(explorer, "Angle (°)").value = angle
    assert words(explorer).count("45°") == 1 and "at 45°" in words(explorer)
    for view in ("parallel_axis", "rotating_axis"):
        control(explorer, "View").value = view
    assert "45°" not in words(explorer)


@pytest.mark.parametrize("view", VIEWS[2:])
def test_parts_can_be_edited_in_a_lesson_view(view):
    explorer = bk.explore(TEE, view=view, edit=True)
    press(explorer, "Part 1 top edge", up=1)
    assert explorer.model.depth > 150


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"view": "knife"}, "knife_edge"),
        ({"view": "knife edge", "at": 500}, "under the section"),
        ({"view": "knife_edge", "axis": "y"}, "balance="),
        ({"view": "strips", "strips": 2.5}, "whole number"),
        ({"controls": ["sise"]}, "size"),
    ],
)
def test_bad_options_are_explained(options, words):
    with pytest.raises(bk.InputError, match=words):
        bk.explore(TEE, **options)
