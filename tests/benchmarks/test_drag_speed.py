"""Pictures a second in a real drag, with and without the server setting that beamkit offers."""

import sys

from tests.benchmarks.hub import CONNECTION
from tests.benchmarks.redraw import EXPLORER
from tests.browser.lab import running_lab

# The pointer moves at every frame of the screen, which Playwright's own mouse is too slow to do.
SWEEP = """async ([x, y]) => {
    const svg = document.querySelector('.beamkit-canvas > svg'), start = performance.now();
    let pictures = 0;
    new MutationObserver(() => pictures++).observe(svg.firstChild, {childList: true});
    for (let i = 0; i < 240; i++) {
        await new Promise(requestAnimationFrame);
        const clientX = x + 12 * Math.abs(i % 40 - 20);
        svg.dispatchEvent(new PointerEvent('pointermove', {pointerId: 1, clientX, clientY: y}));
    }
    return 1000 * pictures / (performance.now() - start);
}"""


def pictures_a_second(folder, browser, *options):
    with running_lab(
        folder, browser, command=[sys.executable, "-m", "jupyterlab", *options]
    ) as lab:
        nb = lab.new(EXPLORER)
        at = nb.centre(nb.handle("Load 1 position"))
        nb.page.mouse.move(*at)
        nb.page.mouse.down()
        return nb.page.evaluate(SWEEP, at)


def test_the_prompt_connection_makes_a_drag_smoother(browser, tmp_path):
    plain = pictures_a_second(tmp_path / "plain", browser)
    prompt = pictures_a_second(tmp_path / "prompt", browser, CONNECTION)
    print(f"\nPictures a second: {prompt:.0f}, and {plain:.0f} on Jupyter's own connection")
    assert prompt > 1.2 * plain > 0
