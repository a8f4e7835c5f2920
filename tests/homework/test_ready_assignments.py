"""The assignments in course/homework. nbval runs their notebooks with no ID; here, with one."""

import nbformat
import pytest

from tests.homework.classroom import Course
from tools.notebooks import COURSE

FILES = sorted((COURSE / "homework").glob("*.toml"))


def test_there_is_one_for_each_module():
    assert [file.stem[:3] for file in FILES] == [f"hw{n}" for n in range(1, 7)]
    assert sorted(p.stem for p in FILES[0].parent.glob("*.ipynb")) == [f.stem for f in FILES]


def without_outputs(path):
    notebook = nbformat.read(path, as_version=4)
    return notebook.metadata, [(cell.id, cell.source, cell.metadata) for cell in notebook.cells]


@pytest.mark.parametrize("units", ["SI", "US"])
@pytest.mark.parametrize("file", FILES, ids=lambda file: file.stem)
def test_the_notebook_is_what_build_makes_and_can_earn_full_marks(tmp_path, file, units):
    course = Course(tmp_path, file.read_text("utf-8").replace('units = "SI"', f'units = "{units}"'))
    if units == "SI":
        assert without_outputs(file.with_suffix(".ipynb")) == without_outputs(course.notebook)
    ann = course.sit("ann").solve()
    for question in course.assignment.questions:
        if sketch := ann.answers(question.id).get("sketch"):
            ann.draw(sketch)
    ann.hand_in()
    assert course.grade()["ann"] == "10"
