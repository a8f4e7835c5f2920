"""The whole trip: build, answer in the browser, save, and grade the file that was saved."""

import shutil

import nbformat
import pytest
from playwright.sync_api import expect

from tests.homework.classroom import Course, as_code, filled

TOML = """\
version = 1
id = "trip"
[[question]]
kind = "simple-span-reactions"
points = 2
[[question]]
kind = "sketch-point-loads"
points = 4
"""


@pytest.fixture
def course(tmp_path):
    return Course(tmp_path, TOML, "student\nab007\n")


def hand_out(course, lab, name):
    """Returns each cell's place and source, by its id."""
    shutil.copy(course.notebook, lab.root / name)
    cells = nbformat.read(course.notebook, as_version=4).cells
    return {cell.id: (index, cell.source) for index, cell in enumerate(cells)}


def save_and_grade(course, lab, notebook, name):
    notebook.command("docmanager:save")
    course.grade(source=lab.root / name)
    return course.marks["ab007"]


def type_in(notebook, label, value):
    box = notebook.page.get_by_label(label, exact=True)
    box.fill(str(value))
    box.press("Enter")


def test_answer_and_sketch_in_jupyterlab_then_reopen_untrusted_in_notebook_7(course, lab):
    cells = hand_out(course, lab, "trip.ipynb")
    notebook = lab.open("trip.ipynb", run=False)
    page = notebook.page
    start, source = cells["start"]
    notebook.run_cell(start, source.replace('student_id = ""', 'student_id = " AB007 "'))
    notebook.run_all()
    answer, source = cells["q1-answer"]
    right = course.problem("q1", "ab007").answers
    notebook.run_cell(answer, filled(source, as_code(right | {"R_B": -right["R_B"]})))
    expect(page.get_by_text("the sign is not")).to_be_visible()

    # The first piece of V, and no more. No cell is run after it is drawn.
    first_V = course.problem("q2", "ab007").answers["sketch"]["V"][0][0]
    type_in(notebook, "Start", first_V)
    expect(page.get_by_text("your sketch is recorded")).to_be_visible()
    assert course.problem("q1", "ab007").fingerprint not in page.inner_text("body")
    marks = save_and_grade(course, lab, notebook, "trip.ipynb")
    drawn = course.problem("q2", "ab007").mark(notebook.value("homework._answers['q2']"))
    assert marks["q1"] == "1" and 0 < drawn.score < 1
    assert float(marks["q2"]) == pytest.approx(4 * drawn.score, abs=0.006)
    assert course.findings() == []
    notebook.close()

    # Another machine has not signed it. There, an answer is corrected but its cell is not run.
    saved = nbformat.read(lab.root / "trip.ipynb", as_version=4)
    saved.metadata.title = "a change, which breaks the signature"
    nbformat.write(saved, lab.root / "moved.ipynb")
    notebook = lab.open("moved.ipynb", run=False, app="notebook")
    notebook.page.locator(".jp-CodeCell .cm-line", has_text="R_B=-").click()
    notebook.page.keyboard.press("End")
    notebook.page.keyboard.insert_text("\n    extra=1,")
    after = save_and_grade(course, lab, notebook, "moved.ipynb")
    assert (after["q1"], after["q2"], after["total"]) == ("", marks["q2"], "")
    assert course.findings() == [("ab007", "q1", "edited after it was run")]
