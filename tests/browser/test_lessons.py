"""Open every lesson in JupyterLab as a student gets it, read it, run it all, and use it."""

import re
from urllib.parse import unquote

import pytest
from playwright.sync_api import expect

from beamkit.course_files import copy_course
from tests.course.lessons import LESSONS, cells_of

# The text that a reader sees, less what MathJax has typeset and what is meant as code.
PROSE = """() => [
    ...document.querySelectorAll('.jp-RenderedMarkdown, .beamkit-panel')
].map(part => {
    const copy = part.cloneNode(true);
    copy.querySelectorAll('mjx-container, math, code, pre, style').forEach(node => node.remove());
    return copy.textContent;
}).join('\\n')"""
RAW = r"\$|\\[a-zA-Z]{2,}|\*\*|\]\("
BROKEN = (
    ".jp-mod-error, [data-mime-type='application/vnd.jupyter.stderr'], mjx-merror, merror,"
    "[data-mime-type='application/vnd.jupyter.error'], .jupyter-widgets-error-widget"
)


@pytest.fixture(scope="module")
def course(lab):
    copy_course(lab.root / "course")
    return lab.root / "course"


def assert_reads_well(page):
    page.wait_for_function(f"() => !new RegExp({RAW!r}).test(({PROSE})())")
    expect(page.locator(BROKEN)).to_have_count(0)
    expect(page.locator(".jp-Notebook")).not_to_contain_text("model not found")
    page.wait_for_function(
        "[...document.querySelectorAll('.jp-Notebook img')].every(image => image.naturalWidth)"
    )


@pytest.mark.parametrize("lesson", LESSONS)
def test_a_lesson_reads_runs_and_responds(lab, course, lesson):
    dark = LESSONS.index(lesson) % 2 == 1
    notebook = lab.open(f"course/{lesson}.ipynb", run=False, dark=dark, size=(1200, 900))
    page, cells = notebook.page, cells_of(lesson)
    expect(page.locator(".jp-Cell")).to_have_count(len(cells))
    assert_reads_well(page)
    for link in page.locator(".jp-RenderedMarkdown a[href*='/files/']").all():
        target = re.search(r"/files/([^?#]*)", link.get_attribute("href"))[1]
        assert (lab.root / unquote(target)).exists()

    notebook.run_all()
    explorers = sum(cell.source.count("bk.explore(") for cell in cells if cell.cell_type == "code")
    expect(page.locator(".beamkit-explorer:not(.beamkit-sketch)")).to_have_count(explorers)
    notebook.settle()
    for number, explorer in enumerate(page.locator(".beamkit-explorer").all(), 1):
        assert responds(notebook, explorer), f"Explorer or sketch pad {number} is dead"
    for cell in page.locator(".jp-CodeCell", has_text="bk.practice(").all():
        cell.get_by_role("button", name="Hint").click()
        expect(cell.locator(".beamkit-panel")).to_contain_text("Hint 1")
    assert_reads_well(page)
    assert notebook.errors == []
    lab.close_notebooks()


def responds(notebook, explorer):
    drawing = explorer.locator(".beamkit-drawing")
    before = drawing.inner_html()
    for handle in explorer.get_by_role("slider").all():
        for key in ("ArrowRight", "ArrowLeft", "ArrowUp", "ArrowDown"):
            notebook.press(handle, key)
            if drawing.inner_html() != before:
                return True
    if explorer.get_by_role("slider").count():
        return False
    box = explorer.get_by_role("textbox").first  # one with no handles is worked by typing
    box.fill(str(1.5 * float(box.input_value())))
    box.press("Enter")
    expect(drawing).not_to_have_js_property("innerHTML", before)
    return True
