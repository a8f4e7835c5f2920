"""Key press to new diagrams in JupyterLab, against `ipywidgets.interact` with matplotlib."""

from tests.benchmarks.redraw import EXPLORER, INTERACT, compare


def test_the_beam_explorer_redraws_eight_times_faster_than_interact(lab):
    nb = lab.new(EXPLORER, INTERACT, size=(1366, 1800))
    ours, theirs = compare(nb, nb.handle("Load 1 position"))
    print(f"\nKey press to new diagrams: {ours:.1f} ms, interact {theirs:.0f} ms")
    print(f"Ratio: {theirs / ours:.1f}")
    assert theirs / ours >= 8
