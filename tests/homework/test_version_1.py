"""Files in the first released formats. They stand for notebooks that students already have, so if
a test here fails, the code is wrong: never regenerate them.
"""

import json
import shutil

import pytest
from pytest import approx

from tests.homework.classroom import DATA, Course

V1 = DATA / "v1"


@pytest.fixture
def course(tmp_path):
    return Course(tmp_path, (V1 / "pinned.toml").read_text("utf-8"), "student\nAB007\n")


def test_the_numbers_that_a_student_is_dealt(course):
    assert [dict(course.problem(id, "AB007").givens) for id in ("q1", "peak", "q3")] == [
        {"L": 8, "a": 2, "P": 26},
        {"a": 1.5, "L": 9, "P": 23, "w": 5},
        {"a": 2, "b": 2, "c": 3, "P": 40, "Q": 40},
    ]


def test_a_submission_is_marked_as_it_was(course):
    assert course.grade(source=V1 / "submission.ipynb.json") == {"AB007": "7.5"}
    assert [course.marks["AB007"][id] for id in ("q1", "peak", "q3")] == ["2", "1.5", "4"]


def test_a_handed_out_notebook_runs_and_finds_its_saved_sketch(course):
    shutil.copy(V1 / "handout.ipynb.json", course.notebook)
    shutil.copy(V1 / "pinned-sketches.json", course.notebook.parent)
    sitting = course.sit("ab007").type("q1-answer", R_A=26 * 6 / 8, R_B=26 * 2 / 8).run()
    assert "26 kN at 2 m" in sitting.shown("q1-question")
    assert sitting.shown("summary").endswith("Upload it.")
    sitting.hand_in()
    assert course.grade() == {"AB007": "6"}


def test_an_nbgrader_source_notebook_still_scores(course, monkeypatch):
    course.notebook = course.folder / "autograded" / "ab007" / "ps1" / "pinned.ipynb"
    course.notebook.parent.mkdir(parents=True)
    shutil.copy(V1 / "nbgrader.ipynb.json", course.notebook)
    monkeypatch.setenv("NBGRADER_EXECUTION", "autograde")
    sitting = course.sit("").type("q1-answer", R_A=19.5, R_B=7)
    test = sitting.cell("q1-test")
    test["source"] = test["source"].replace("bk.Homework(", "points = bk.Homework(")
    sitting.run("student", "start", "q1-answer", "q1-test")
    assert json.loads(repr(sitting.namespace["points"])) == approx(1)
