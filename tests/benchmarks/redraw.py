"""Key press to new picture, timed in the page: one routine for our explorers and for `interact`."""

from statistics import median

BEAM = """
def make(at):
    loads = [bk.PointLoad(2, at=at), bk.DistributedLoad(3, start=1, end=5)]
    return bk.Beam(5, [bk.Pin(1), bk.Roller(5)], loads)
"""
EXPLORER = BEAM + "bk.explore(make(2))"

# What a lecturer would write: the same three panels, with far fewer labels, and the same solver.
INTERACT = (
    BEAM
    + """
import matplotlib.pyplot as plt
import numpy as np
from ipywidgets import FloatSlider, interact

@interact(at=FloatSlider(2, min=0, max=5, step=0.1))
def draw(at):
    beam, x = make(at), np.linspace(0, 5, 200)
    figure, (top, *axes) = plt.subplots(3, sharex=True, figsize=(7.2, 5))
    top.plot([0, 5], [0, 0], "k", linewidth=4)
    top.plot([1, 5], [-0.2, -0.2], "k^", markersize=12)
    top.fill_between([1, 5], 0, 0.4, alpha=0.3)
    top.annotate("2 kN", (at, 0), (at, 0.8), ha="center", arrowprops={"arrowstyle": "->"})
    top.set(ylim=(-0.5, 1), yticks=[])
    for ax, diagram, name in zip(axes, (beam.shear, beam.moment), ("V (kN)", "M (kN·m)")):
        ax.plot(x, diagram(x))
        ax.fill_between(x, diagram(x), alpha=0.3)
        ax.set_ylabel(name)
    plt.show()
"""
)

# The clock starts at keydown. It stops when a picture unlike the last is in the page and, if it
# is an image, has loaded. Painting it is left out for both.
_WATCH = """control => {
    const root = control.closest('.jp-OutputArea');
    const picture = () => root.querySelector('.beamkit-drawing > g, img');
    const content = element => element.src ?? element.innerHTML;
    const old = picture(), before = content(old);
    window.redrawn = new Promise(resolve => {
        let start;
        addEventListener('keydown', () => start = performance.now(), {capture: true, once: true});
        const observer = new MutationObserver(() => {
            const now = performance.now(), element = picture();
            if (!element || content(element) === before) return;
            observer.disconnect();
            if (element.complete === false) {
                element.addEventListener('load', () => resolve(performance.now() - start));
            } else {
                resolve(now - start);
            }
        });
        observer.observe(root, {childList: true, subtree: true, attributes: true});
    });
}"""
_IDLE = "new Promise(done => requestAnimationFrame(() => requestIdleCallback(() => done())))"


def press_times(nb, control, presses=20, warm_up=2):
    """Milliseconds from each key press on `control` to the new picture, after a warm-up."""
    control.focus()
    times = []
    for index in range(presses + warm_up):
        control.evaluate(_WATCH)
        nb.page.keyboard.press("ArrowLeft" if index % 2 else "ArrowRight")
        times.append(nb.page.evaluate("window.redrawn"))
        nb.settle()
        nb.page.evaluate(_IDLE)
    return times[warm_up:]


def interact_slider(nb):
    """The slider of the `INTERACT` cell, once its first picture is there."""
    nb.page.locator(".widget-interact img").wait_for()
    return nb.page.locator(".widget-interact .noUi-handle")


def compare(nb, handle):
    """Median milliseconds for `handle` and for `INTERACT`.

    A shared machine's speed drifts within seconds, so they take short turns, and share the drift.
    """
    ours, theirs = [], []
    for _ in range(9):
        ours += press_times(nb, handle, 4)
        theirs += press_times(nb, interact_slider(nb), 1, warm_up=1)
    return median(ours), median(theirs)
