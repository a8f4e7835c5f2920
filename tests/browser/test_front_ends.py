"""Explorers on a slow connection, in Notebook 7, after a reload, and run again and again."""

import pytest
from playwright.sync_api import expect

import beamkit as bk

EXPLORE = """
e = bk.explore(bk.Beam(10, [bk.Pin(0), bk.Roller(10)], [bk.PointLoad(5, at=2)]))
e
"""
LOAD, POSITION = "Load 1 position", "e.model.loads[0].at"

# Holds each message for 75 ms each way, and counts the moves sent.
SLOW_LINK = """
window.moves = [];
const Socket = window.WebSocket;
window.WebSocket = class extends Socket {
  send(data) {
    const text = typeof data === 'string' ? data : new TextDecoder().decode(data);
    if (text.includes('"gesture"')) window.moves.push({released: Boolean(window.released)});
    setTimeout(() => super.send(data), 75);
  }
  set onmessage(handler) {
    super.onmessage = event => setTimeout(() => handler(event), 75);
  }
};
window.addEventListener('pointerup', () => (window.released = true), true);
"""


def test_on_a_slow_link_the_handle_keeps_up_and_no_backlog_forms(lab):
    notebook = lab.new(EXPLORE, before=lambda page: page.add_init_script(SLOW_LINK))
    page, handle = notebook.page, notebook.handle(LOAD)
    x, y = notebook.centre(handle)
    page.mouse.move(x, y)
    page.mouse.down()
    for step in range(1, 6):
        page.mouse.move(x + 60 * step, y, steps=12)
        assert notebook.centre(handle)[0] == pytest.approx(x + 60 * step, abs=1.5)
    page.mouse.up()
    notebook.settle()
    moves = page.evaluate("window.moves")
    # After release at most one move is in flight, and one more is sent: two round trips.
    assert sum(move["released"] for move in moves) == 1
    assert 1 < len(moves) < 60
    assert notebook.centre(handle)[0] == pytest.approx(x + 300, abs=15)
    assert float(handle.get_attribute("aria-valuenow")) == notebook.value(POSITION) > 6


@pytest.mark.parametrize("app", ["lab", "notebook"])
def test_an_explorer_works_and_comes_back_after_a_reload(lab, app):
    notebook = lab.new(EXPLORE, app=app)
    notebook.drag(notebook.handle(LOAD), 120)
    dragged = notebook.value(POSITION)
    assert dragged > 3
    notebook.command("docmanager:save")
    notebook.page.reload()
    notebook.wait_for_kernel()
    expect(notebook.handle(LOAD)).to_have_attribute("aria-valuenow", f"{dragged:g}")
    notebook.press(notebook.handle(LOAD), "ArrowRight")
    assert notebook.value(POSITION) > dragged


@pytest.fixture(scope="module")
def notebook(lab):
    return lab.new(EXPLORE, "")


def test_running_the_cell_again_frees_the_old_explorer(notebook):
    alive = "len(__import__('ipywidgets').widgets.widget._instances)"
    before = notebook.value(alive)
    for _ in range(2):
        notebook.run_cell(1)
    assert notebook.value(alive) == before
    notebook.press(notebook.handle(LOAD), "ArrowRight")
    assert notebook.value(POSITION) > 2


@pytest.mark.parametrize("source", ["bk.plot(e.model)", "bk.plot(e.model)\nprint('done')"])
@pytest.mark.parametrize("pyplot", ["", "import matplotlib.pyplot as p; p.close(p.figure())\n"])
def test_a_plot_is_shown_once_wherever_it_is_in_the_cell(notebook, source, pyplot):
    notebook.run_cell(2, pyplot + source)
    expect(notebook.page.locator(".jp-CodeCell").nth(2).locator("img")).to_have_count(1)


def test_bad_input_shows_its_sentence_and_no_traceback(notebook):
    with pytest.raises(bk.UnstableError) as refusal:
        bk.Beam(5, [bk.Roller(2)])
    notebook.run_cell(2, "bk.Beam(5, [bk.Roller(2)])")
    output = notebook.page.locator(".jp-CodeCell").nth(2).locator(".jp-OutputArea-output")
    expect(output).to_have_text(f"UnstableError: {refusal.value}")
