"""Retake the README's picture, in real JupyterLab: `python -m tools.screenshot`."""

import tempfile
from pathlib import Path

from tests.browser.lab import chromium, running_lab

PICTURE = Path(__file__).resolve().parent.parent / "docs/images/explorer.png"
CELL = """\
beam = bk.Beam(5, supports=[bk.Pin(1), bk.Roller(5)],
               loads=[bk.PointLoad(2, at=0), bk.DistributedLoad(3, start=1)])
bk.explore(beam)"""

if __name__ == "__main__":
    with (
        tempfile.TemporaryDirectory() as folder,
        chromium() as browser,
        running_lab(folder, browser) as lab,
    ):
        notebook = lab.new(CELL, size=(1200, 1000))
        notebook.page.locator(".jp-CodeCell").nth(1).screenshot(path=PICTURE)
