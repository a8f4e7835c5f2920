"""Key press to new picture in JupyterLab, against `ipywidgets.interact` with matplotlib."""

import pytest

from tests.benchmarks.redraw import INTERACT, compare
from tests.browser.gallery import EXPLORERS, MODELS


@pytest.fixture(scope="module")
def nb(lab):
    notebook = lab.new(MODELS, "", INTERACT, size=(1366, 1800))
    yield notebook
    assert notebook.errors == []


@pytest.mark.parametrize("name", EXPLORERS)
def test_an_explorer_redraws_eight_times_faster_than_interact(nb, name):
    cell, handle = EXPLORERS[name]
    nb.run_cell(2, cell)
    ours, theirs = compare(nb, nb.handle(handle))
    print(f"\n{name}: {ours:.1f} ms, interact {theirs:.0f} ms, {theirs / ours:.1f} times as fast")
    assert theirs / ours >= 8
