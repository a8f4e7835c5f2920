import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.figure import Figure
from matplotlib.path import Path
from pytest import approx

import beamkit as bk
from beamkit.drawing import scene_of
from beamkit.drawing.primitives import Fill, Line, Text
from beamkit.drawing.scene import Frame, Scene
from beamkit.drawing.section import draw_section
from beamkit.drawing.section_dimensions import Dimensions
from beamkit.drawing.svg import to_svg
from tests.drawing.checks import figure_clashes, scene_clashes, texts
from tests.drawing.sections import ANGLE, HOLLOW, INVERTED_TEE, SECTIONS, TEE


def frame_of(scene):
    return next(frame for frame, _ in scene.layers() if frame)


def is_material(scene, point):
    (fill,) = (s for s in scene.shapes() if isinstance(s, Fill) and s.colour == "material")
    return sum(Path(ring).contains_point(point) for ring in fill.rings) % 2 == 1


@pytest.mark.parametrize("name", SECTIONS)
@pytest.mark.parametrize("options", [{}, {"principal": True, "datum": True, "title": "A section"}])
def test_no_text_collides(name, options):
    assert scene_clashes(scene_of(SECTIONS[name], **options)) == []


@pytest.mark.parametrize("name", ["tee", "drilled", "built up", "far"])
def test_no_text_collides_in_matplotlib(name):
    assert figure_clashes(bk.plot(SECTIONS[name])) == []


@pytest.mark.parametrize(
    ("name", "needed"),
    [
        ("tee", ["100", "44", "12", "125", "25", "150"]),
        ("tube", ["Ø 100", "Ø 88"]),
        ("drilled", ["200", "100", "50", "30", "40", "Ø 40", "Ø 20"]),
        ("triangle", ["90", "60", "25"]),
        ("semicircle", ["R 40"]),
        ("rolled", ["165", "310", "W310x38.7: web 5.84, flange 9.65."]),
        ("far", ["100", "44", "12", "125", "25"]),
        ("fifty", ["500", "(50) 10 × 48, lower left (490, 0)"]),
    ],
)
def test_the_dimensions_that_define_it_are_shown(name, needed):
    assert set(needed) <= set(texts(scene_of(SECTIONS[name], centroid=False)))


@settings(max_examples=25)
@given(st.lists(st.tuples(*[st.integers(1, 9)] * 3), min_size=1, max_size=4))
def test_every_edge_can_be_reached_from_the_dimensions(layers):
    parts, y = [], 0
    for width, height, x in layers:
        parts.append(bk.Rectangle(10 * width, 10 * height, (10 * x, y)))
        y += 10 * height
    section = bk.Section(parts)
    sizes = Dimensions(section, {}, 270)
    assert not sizes.listed
    for axis in (0, 1):
        known = {section.bounds[axis]}
        for span in sorted(sizes.spans):
            if span.axis == axis and span.low in known:
                known.add(span.low + float(span.text))
        assert known == {edge for part in parts for edge in part.bounds[axis::2]}


def test_a_notch_is_missing_material_with_no_solid_line_across_it():
    scene, frame = Scene(120, 80), Frame((0, 0, 120, 80), (0, 120), (0, 80))
    draw_section(scene, SECTIONS["notched"], frame)
    assert is_material(scene, frame.at(70, 40))
    assert not is_material(scene, frame.at(110, 70))
    assert not is_material(scene, frame.at(40, 5))
    outline = [
        p for s in scene.shapes() if isinstance(s, Line) and s.colour == "ink" for p in s.points
    ]
    assert approx(frame.at(120, 80), abs=0.01) not in outline
    assert approx(frame.at(90, 60), abs=0.01) in outline


def test_numbers_lie_on_their_parts_in_the_order_of_the_working():
    scene = scene_of(HOLLOW, dimensions=False)
    at = {s.text: s.at for s in scene.shapes() if isinstance(s, Text)}
    assert is_material(scene, at["1"])
    x, y = frame_of(scene).value(at["2"])
    assert 10 < x < 30 and 10 < y < 40
    assert "2" not in texts(scene_of(HOLLOW, numbers=False))


def test_a_problem_figure_keeps_its_answer():
    shown, hidden = scene_of(INVERTED_TEE), scene_of(INVERTED_TEE, centroid=False)
    for answer in ("18.125", "647710", "1600"):
        assert answer in shown.description and answer in " ".join(texts(shown))
        assert answer not in to_svg(hidden)
    assert not [s for s in hidden.shapes() if s.colour == "accent"]


@pytest.mark.parametrize("key", [125, "12.5 cm", ("y", 0, 125)])
def test_an_unknown_height_cannot_be_found_by_subtraction(key):
    scene = scene_of(TEE, labels={key: "h = ?"}, centroid=False)
    assert {"h = ?", "25", "100"} <= set(texts(scene))
    assert not {"125", "150"} & set(texts(scene))
    assert "125" not in scene.description and "150" not in scene.description


def test_an_unknown_width_cannot_be_found_from_the_overhang():
    shown = texts(scene_of(TEE, labels={"width": "b"}))
    assert {"b", "12", "Centred left to right."} <= set(shown)
    assert not {"44", "100"} & set(shown)


def test_an_unknown_gap_keeps_the_sizes_and_drops_the_other_gap():
    shown = texts(scene_of(HOLLOW, labels={("y", 0, 10): "a = ?"}, horizontal={"C": 31}))
    assert {"a = ?", "30", "60", "31"} <= set(shown)
    assert shown.count("20") == 1  # the hole's width, but not the gap above it


def test_a_formula_sheet_has_no_numbers():
    triangle = scene_of(SECTIONS["triangle"], labels={90: "b", 60: "h", 25: "c"})
    ring = scene_of(SECTIONS["tube"], labels={100: "D", 88: "d"}, numbers=False)
    assert sorted(texts(triangle)) == ["C", "b", "c", "h", "x", "y"]
    assert sorted(texts(ring)) == ["C", "D", "d", "x", "y"]


def test_principal_axes_are_drawn_at_their_angle():
    scene = scene_of(bk.shapes.angle(100, 100, 10), principal=True)
    axes = [s.points for s in scene.shapes() if s.colour == "moment" and getattr(s, "dash", ())]
    slopes = [(a[1] - b[1]) / (b[0] - a[0]) for a, b in axes]
    assert slopes == approx([1, -1])  # an equal angle's stiff axis is its line of symmetry


def test_an_extra_axis_outside_the_section_is_in_view_and_dimensioned():
    scene = scene_of(ANGLE, horizontal={"a": -35}, centroid=False)
    assert frame_of(scene).y_range == (-35, 150)
    assert {"a", "35"} <= set(texts(scene))


def test_on_the_callers_axes_it_is_to_scale():
    ax = Figure(figsize=(5, 5)).subplots()
    bk.plot(TEE, ax=ax)
    (x0, y0), (x1, y1) = ax.transData.transform([(0, 0), (10, 10)])
    assert x1 - x0 == approx(y1 - y0, rel=0.01)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"labels": {77: "h"}}, "no dimension"),
        ({"labels": {("z", 0, 1): "h"}}, "by its ends"),
        ({"labels": ["h"]}, "dictionary"),
        ({"horizontal": {"a": "3 kN"}}, "The axis 'a'"),
    ],
)
def test_bad_options_are_explained(options, words):
    with pytest.raises(bk.InputError, match=words):
        scene_of(TEE, **options)
