"""A live redraw of each view of a section, against drawing the same picture with matplotlib."""

from time import process_time

import pytest

import beamkit as bk
from beamkit.drawing.figure import to_figure
from tests.drawing.sections import TEE
from tests.widgets.driver import drag, scene


@pytest.mark.parametrize(
    ("view", "name"),
    [
        ("parts", "Part 1 top edge"),
        ("knife_edge", "Knife edge"),
        ("strips", "Number of strips"),
        ("parallel_axis", "Axis height"),
        ("rotating_axis", "Axis angle"),
    ],
)
def test_a_drag_redraws_far_faster_than_matplotlib(view, name):
    explorer, path = bk.explore(TEE, view=view), [(3 * n, -n) for n in range(40)]
    start = process_time()
    drag(explorer, name, *path)
    live = (process_time() - start) / len(path)
    to_figure(scene(explorer)).canvas.draw()  # loads the fonts
    start = process_time()
    to_figure(scene(explorer)).canvas.draw()
    still = process_time() - start
    print(f"{view}: {1000 * live:.1f} ms a redraw, {still / live:.0f} times faster than matplotlib")
    assert still / live > 5
