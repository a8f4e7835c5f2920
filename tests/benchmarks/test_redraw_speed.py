"""Key press to new picture in JupyterLab, against `ipywidgets.interact` with matplotlib."""

import sys

import pytest

from tests.benchmarks.hub import CONNECTION
from tests.benchmarks.redraw import INTERACT, compare
from tests.browser.gallery import EXPLORERS, MODELS
from tests.browser.lab import running_lab


def opened(lab):
    """One round is thrown away: a new page and kernel are slower for both sides at first."""
    cell, handle = EXPLORERS["beam"]
    notebook = lab.new(MODELS, cell, INTERACT, size=(1366, 1800))
    compare(notebook, notebook.handle(handle))
    return notebook


@pytest.fixture(scope="module")
def nb(browser, tmp_path_factory):
    """On a server set up as `beamkit lab`, Binder and the hub examples set it up."""
    command = [sys.executable, "-m", "jupyterlab", CONNECTION]
    with running_lab(tmp_path_factory.mktemp("redraw"), browser, command=command) as lab:
        yield (notebook := opened(lab))
        assert notebook.errors == []


def speed_up(nb, name):
    cell, handle = EXPLORERS[name]
    nb.run_cell(2, cell)
    ours, theirs = compare(nb, nb.handle(handle))
    print(f"\n{name}: {ours:.1f} ms, interact {theirs:.0f} ms, {theirs / ours:.1f} times as fast")
    return theirs / ours


@pytest.mark.parametrize("name", EXPLORERS)
def test_an_explorer_redraws_eight_times_faster_than_interact(nb, name):
    assert speed_up(nb, name) >= 8


def test_so_does_a_beam_on_a_server_with_jupyter_s_own_settings(lab):
    assert speed_up(opened(lab), "beam") >= 8
