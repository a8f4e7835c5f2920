"""The canvas and the explorer base, through the smallest explorer."""

import gc
from types import SimpleNamespace

import pytest
from ipywidgets.widgets.widget import _instances

import beamkit as bk
from beamkit.widgets import panel
from beamkit.widgets.handles import Handle, Track
from tests.widgets.driver import control, descendants, drag, handle, message, press
from tests.widgets.toy import Ball, BallExplorer


@pytest.fixture
def explorer():
    return BallExplorer(Ball(2))  # drawn at 50 pixels to the metre


@pytest.mark.parametrize(("pixels", "at"), [(1, 2), (104, 4), (62, 3.3), (-900, 0)])
def test_a_drag_lands_on_a_round_value_a_snap_point_or_a_limit(explorer, pixels, at):
    drag(explorer, "Ball", (pixels, 30))
    assert explorer.model.at == at


def test_arrow_keys_step_and_stop_at_snap_points(explorer):
    seen = []
    explorer.observe(lambda change: seen.append(change.new.at), "model")
    for right, up in [(1, 0), (0, 1), (1, 0), (1, 0), (-3, 0)]:
        press(explorer, "Ball", right, up)
    assert seen == [2.5, 3, 3.3, 3.5, 2.5]


def test_an_impossible_state_is_explained_and_can_be_passed_through(explorer):
    drag(explorer, "Ball", (200, 0), (250, 0))
    assert explorer.model.at == 6
    assert message(explorer).startswith("The ball cannot be inside the wall.")
    press(explorer, "Ball", right=2)
    assert explorer.model.at == 6
    press(explorer, "Ball", right=1)
    assert (explorer.model.at, message(explorer)) == (7.5, "")


def test_the_scale_holds_until_a_drag_ends(explorer):
    drag(explorer, "Ball", (375, 0), release=False)
    assert handle(explorer, "Ball").x.high == 10
    drag(explorer, "Ball", (25, 0))
    assert handle(explorer, "Ball").x.high == 20


def test_a_drag_that_ends_on_a_refusal_lets_go_of_the_scale(explorer):
    drag(explorer, "Ball", (375, 0), (250, 0))
    assert (explorer.model.at, handle(explorer, "Ball").x.high) == (9.5, 20)


def test_controls_follow_the_model_and_change_it(explorer):
    entry = control(explorer, "At (m)")
    entry.value = "350 cm"
    assert (explorer.model, entry.value) == (Ball(3.5), "3.5")
    entry.value = "5 kN"
    assert (explorer.model, entry.value) == (Ball(3.5), "3.5")
    assert "cannot be converted" in message(explorer)
    explorer.model = Ball(1)
    control(explorer, "Ruler").value = True
    assert entry.value == "1"
    control(explorer, "Reset").click()
    assert (explorer.model, control(explorer, "Ruler").value) == (Ball(2), False)


def test_only_the_same_kind_of_model_can_be_set(explorer):
    with pytest.raises(bk.InputError, match="shows a Ball"):
        explorer.model = 3
    assert explorer.model == Ball(2)


def test_a_lesson_can_choose_controls():
    described = [getattr(w, "description", "") for w in descendants(BallExplorer(Ball(2), "reset"))]
    assert list(filter(None, described)) == ["Reset"]
    with pytest.raises(bk.InputError, match="Did you mean 'ruler'"):
        BallExplorer(Ball(2), ["rular"])


def test_a_saved_explorer_has_a_picture_and_its_numbers(explorer):
    data, metadata = explorer._repr_mimebundle_()
    assert data["text/plain"] == "Explorer: A ball at 2 m."
    assert data["image/png"].startswith("iVBOR")
    assert metadata["image/png"]["alt"] == "A ball at 2 m."


def test_running_a_cell_again_frees_its_explorers(monkeypatch):
    counts = []
    for run in range(3):
        monkeypatch.setattr(panel, "_running_cell", lambda run=run: ("cell", f"run {run}"))
        pair = BallExplorer(Ball(1)), BallExplorer(Ball(2))
        assert all(explorer.comm for explorer in pair)
        gc.collect()
        counts.append(len(_instances))
    assert counts[0] == counts[2]


def test_an_explorer_shown_in_another_cell_outlives_its_own(monkeypatch):
    monkeypatch.setattr(panel, "_running_cell", lambda: ("made here", "run 1"))
    explorer = BallExplorer(Ball(1))
    monkeypatch.setattr(panel, "_running_cell", lambda: ("shown here", "run 2"))
    explorer._repr_mimebundle_()
    monkeypatch.setattr(panel, "_running_cell", lambda: ("made here", "run 3"))
    BallExplorer(Ball(2))
    assert explorer.comm


def test_an_explorer_is_freed_once_both_its_cells_have_moved_on(monkeypatch):
    explorers = []
    for run in range(3):
        monkeypatch.setattr(panel, "_running_cell", lambda run=run: ("maker", f"made {run}"))
        explorers.append(BallExplorer(Ball(1)))
        monkeypatch.setattr(panel, "_running_cell", lambda run=run: ("shower", f"shown {run}"))
        explorers[-1]._repr_mimebundle_()
    assert [bool(explorer.comm) for explorer in explorers] == [False, False, True]


def test_with_no_cell_id_the_last_five_runs_of_the_same_code_live(monkeypatch):
    def run(code, number):
        request = {"header": {"msg_id": number}, "content": {"code": code}}
        shell = SimpleNamespace(kernel=SimpleNamespace(get_parent=lambda: request))
        monkeypatch.setattr(panel, "get_ipython", lambda: shell)
        return BallExplorer(Ball(1))

    other, same = run("other", 0), [run("same", number) for number in range(1, 8)]
    assert other.comm and [bool(explorer.comm) for explorer in same] == [False] * 2 + [True] * 5


def test_a_handle_turns_about_its_pivot():
    dial = Handle("a", "Angle", "", (100, 0), print, Track(0, -180, 180, 5, 1), pivot=(0, 0))
    assert dial.dragged(-100, -100) == [90]
    assert dial.dragged(0, 100) == [-45]
