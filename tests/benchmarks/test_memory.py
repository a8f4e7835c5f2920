"""How a real kernel's memory grows in use. test_lesson_speed.py weighs it after each lesson."""

from itertools import islice

import pytest

from tests.benchmarks.front_end import fresh_kernel
from tests.browser.gallery import EXPLORERS, MODELS
from tools.notebooks import COURSE

HEAVIEST = COURSE / "04b_sketching_diagrams.ipynb"
WARM_UP = 5  # runs, in which modules and fonts load
BEAM = EXPLORERS["beam"][0]

# name: each cell's id and code
RERUNS = {
    "beam explorer": [("a", BEAM)],
    "section explorer": [("a", EXPLORERS["section, parts"][0])],
    "practice": [("a", "bk.practice('04a', seed=1)")],
    "sketch": [("a", "q = bk.problem('sketch-point-loads'); q")],
    "made in one cell and shown in another": [("a", f"e = {BEAM}"), ("b", "e")],
    "no cell id": [(None, BEAM)],
}


@pytest.fixture
def kernel(server):
    with fresh_kernel(server) as kernel:
        kernel.run_notebook(HEAVIEST)
        kernel.run(MODELS)
        yield kernel


def assert_memory_holds(kernel, name, steps, count):
    """Resident memory as the system sees it, with no collection forced."""
    sizes = [kernel.process.memory_info().rss / 1e6 for _ in islice(steps, WARM_UP + count)]
    before, after = sizes[WARM_UP - 1], sizes[-1]
    print(f"\n{count} × {name}: {before:.1f} MB to {after:.1f}, at most {max(sizes):.1f}")
    assert after - before < 10 and max(sizes) < 250


def test_5000_drags(kernel):
    kernel.run(BEAM)
    assert_memory_holds(kernel, "drag", kernel.drags("Load 1 position", moves=1), 5000)


@pytest.mark.parametrize("name", RERUNS)
def test_100_runs_of_a_cell(kernel, name):
    open_widgets = []

    def runs():
        while True:
            for cell_id, code in RERUNS[name]:
                kernel.run(code, cell_id)
            yield open_widgets.append(len(kernel.widgets))

    assert_memory_holds(kernel, name, runs(), 100)
    assert open_widgets[-1] == open_widgets[WARM_UP]
