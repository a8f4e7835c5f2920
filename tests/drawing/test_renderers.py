"""Scenes, label placement, and the two renderers."""

import io
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure

from beamkit.drawing import marks
from beamkit.drawing.figure import draw_on, to_figure
from beamkit.drawing.palette import PALETTE
from beamkit.drawing.primitives import sub
from beamkit.drawing.scene import Frame, Scene
from beamkit.drawing.svg import to_svg
from tests.drawing.checks import figure_clashes, scene_clashes, texts

AWKWARD = r"""<b>"A" & $\frac{1$ 50%_x"""


@given(st.lists(st.tuples(st.floats(0, 400), st.floats(0, 300)), max_size=14))
def test_labels_find_room(points):
    scene = Scene(400, 300)
    for point in points:
        scene.label("-12.35 kN·m", point)
    assert len(texts(scene)) == len(points)
    assert scene_clashes(scene) == []


def test_estimated_text_sizes_hold_in_matplotlib():
    scene = Scene(500, 260)
    for text in ["MMMM WWW", f"{sub('σ', 'max')} = -84.38×10⁶ mm⁴", "Shear force V (kip)"] * 4:
        scene.label(text, (250, 130))
    assert figure_clashes(to_figure(scene)) == []


def test_an_optional_label_gives_way():
    scene = Scene(60, 20)
    scene.label("spare", (30, 19), "n", optional=True)
    scene.label("needed", (30, 19), "n")
    assert texts(scene) == ["needed"]


@pytest.mark.parametrize("text", [AWKWARD, AWKWARD + sub("R", "A")])
def test_users_text_stays_text(text):
    scene = Scene(400, 50, AWKWARD)
    scene.text(text, (200, 25))
    svg = ElementTree.fromstring(to_svg(scene))
    assert "".join(svg.itertext()).startswith(AWKWARD)
    assert svg.get("aria-label") == AWKWARD
    to_figure(scene).savefig(pdf := io.BytesIO(), format="pdf")  # bad mathtext would raise
    assert pdf.getvalue().startswith(b"%PDF")


@pytest.mark.parametrize("winding", [1, -1])
def test_a_ring_inside_another_is_a_hole(winding):
    scene = Scene(100, 100)
    hole = marks.corners((40, 40, 60, 60))[::winding]
    scene.fill(marks.corners((10, 10, 90, 90)), hole, colour="ink")
    canvas = to_figure(scene).canvas
    canvas.draw()
    pixels = np.asarray(canvas.buffer_rgba())
    assert pixels[50, 50, 0] == 255 and pixels[20, 20, 0] < 50


def test_a_panel_is_drawn_in_its_own_values():
    scene = Scene(300, 200)
    frame = scene.panel(Frame((50, 20, 280, 160), (0, 5), (-2, 8)))
    scene.line(frame.path([(1, -2), (3, 6)]))
    ax = Figure().subplots()
    draw_on(ax, scene)
    for drawn in (ax, to_figure(scene).axes[0]):
        assert drawn.lines[0].get_xydata() == pytest.approx(np.array([(1, -2), (3, 6)]))


def luminance(colour):
    linear = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in to_rgb(colour)]
    return np.dot(linear, (0.2126, 0.7152, 0.0722))


@pytest.mark.parametrize("theme", [0, 1], ids=["light", "dark"])
@pytest.mark.parametrize("name", sorted(PALETTE.keys() - {"faint", "material", "paper"}))
def test_text_colours_meet_wcag_contrast(name, theme):
    low, high = sorted(luminance(PALETTE[key][theme]) + 0.05 for key in (name, "paper"))
    assert high / low >= 4.5


@given(st.floats(-1e6, 1e6), st.floats(1e-3, 1e6), st.integers(3, 7))
def test_ticks_are_few_and_in_range(low, size, most):
    ticks = marks.ticks(low, low + size, most)
    assert 1 <= len(ticks) <= most + 1
    assert low - 1e-6 * size <= ticks[0] and ticks[-1] <= low + size * (1 + 1e-6)
