"""axe-core on every widget in JupyterLab, in both themes, with its messages showing."""

import pytest
from playwright.sync_api import expect

from beamkit.widgets import _EXPLORERS
from tests.browser.accessibility import serious_violations
from tests.browser.gallery import EXPLORERS, MODELS
from tests.browser.test_practice import KIND

SHOWN = ", ".join(cell for cell, _ in EXPLORERS.values())
# A refused entry brings up a message. Hidden controls are shown by one view or another.
MESSAGES = """
from ipywidgets import Text

for explorer in shown:
    controls = [c for row in explorer.children for c in getattr(row, "children", ())]
    for control in controls:
        if control.description in ("Show as code", "Show true diagrams"):
            control.value = True
    if explorer is shown[-1]:
        next(c for c in controls if c.description == "Start").value = "10"
        next(c for c in controls if c.description == "Check").click()
    next(c for c in controls if isinstance(c, Text) and c.description).value = "abc"
display(*shown, bk.explore(beam, controls=[], handles=[]))
"""


@pytest.fixture(scope="module", params=["light", "dark"])
def nb(lab, request):
    dark = request.param == "dark"
    notebook = lab.new(MODELS, f"shown = [{SHOWN}]", MESSAGES, KIND, dark=dark)
    page = notebook.page
    expect(page.locator("body")).to_have_attribute("data-jp-theme-light", str(not dark).lower())
    expect(page.locator(".beamkit-canvas .beamkit-message:not(:empty)")).to_have_count(
        len(EXPLORERS)
    )
    expect(page.locator(".beamkit-sketch")).to_contain_text("does not close")
    practice = page.locator(".beamkit-practice")
    practice.get_by_role("textbox").fill("-7")
    practice.get_by_role("radio", name="bottom").check()
    for button, reply in {"Hint": "Cut at the wall.", "Show solution": "Largest values"}.items():
        practice.get_by_role("button", name=button).click()
        expect(practice).to_contain_text(reply)
    practice.get_by_role("button", name="Check").click()
    expect(practice).to_contain_text("Use the lever arm.")
    return notebook


def test_the_gallery_has_every_explorer(nb):
    assert nb.value("{type(explorer.model).__name__ for explorer in shown}") == set(_EXPLORERS)


# In a narrow window pictures and equations scroll, which the keyboard must be able to do too.
@pytest.mark.parametrize("width", [1366, 600])
def test_no_serious_violation(nb, width):
    nb.page.set_viewport_size({"width": width, "height": 768})
    found = serious_violations(nb.page)
    assert not found, "\n".join(found)
