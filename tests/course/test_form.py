"""What every committed notebook must be like, whether or not it has been run."""

import re

import nbformat
import pytest

from tests.course.lessons import LESSONS, TAUGHT, cells_of, tagged, worked_examples
from tests.drawing.checks import scene_clashes
from tools.notebooks import COURSE, FIGURE, WIDGET_VIEW, course_notebooks, figure


def markdown(lesson):
    return "\n".join(cell.source for cell in cells_of(lesson) if cell.cell_type == "markdown")


@pytest.mark.parametrize("path", course_notebooks(), ids=lambda path: path.stem)
def test_a_notebook_is_saved_run_small_and_with_no_live_widgets(path):
    notebook = nbformat.read(path, as_version=4)
    nbformat.validate(notebook)
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    outputs = [output for cell in code for output in cell.outputs]
    assert path.stat().st_size < 1_000_000
    assert "widgets" not in notebook.metadata
    # nbval compares nothing in a cell that was saved unrun, or that asks to be let off.
    assert [cell.execution_count for cell in code] == list(range(1, len(code) + 1))
    assert not any("nbval" in f"{cell.source}{cell.metadata}".lower() for cell in code)
    assert outputs
    for output in outputs:
        assert output.output_type != "error" and output.get("name") != "stderr"
        assert WIDGET_VIEW not in output.get("data", {})
        assert " at 0x" not in output.get("data", {}).get("text/plain", "")


@pytest.mark.parametrize("lesson", TAUGHT)
def test_a_lesson_has_examples_explorers_exercises_and_practice(lesson):
    code = [cell for cell in cells_of(lesson) if cell.cell_type == "code"]
    assert len(worked_examples(lesson)) >= 3
    assert sum("bk.explore(" in cell.source for cell in code) >= 2
    assert sum(tagged(cell, "exercise") for cell in code) >= 4
    assert any("bk.practice(" in cell.source for cell in code)


@pytest.mark.parametrize("lesson", LESSONS)
def test_a_lesson_holds_no_plumbing(lesson):
    for cell in cells_of(lesson):
        if cell.cell_type == "code":
            assert not re.search(r"matplotlib|ipywidgets|IPython|from beamkit|\._\w", cell.source)
            assert len(cell.source.splitlines()) <= 22
            assert max(map(len, cell.source.splitlines())) <= 92


@pytest.mark.parametrize("lesson", LESSONS)
def test_figures_are_attached_described_and_uncluttered(lesson):
    figures = FIGURE.findall(markdown(lesson))
    assert figures
    attached = {name for cell in cells_of(lesson) for name in cell.get("attachments", {})}
    for name, module, function in figures:
        assert name in attached
        assert scene_clashes(figure(module, function)) == []
    for alt in re.findall(r"!\[(.*?)\]\(", markdown(lesson), re.DOTALL):
        assert len(alt) > 30 and "$" not in alt


@pytest.mark.parametrize("lesson", LESSONS)
def test_links_lead_somewhere_and_on_to_the_next_lesson(lesson):
    links = re.findall(r"\]\(([\w/.-]+\.(?:ipynb|md))", markdown(lesson))
    assert [link for link in links if not (COURSE / link).exists()] == []
    following = LESSONS[LESSONS.index(lesson) + 1 :]
    assert not following or f"{following[0]}.ipynb" in links
