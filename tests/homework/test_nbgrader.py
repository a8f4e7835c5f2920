"""A real nbgrader course, from generate_assignment to autograde."""

import json
import os
import shutil
import subprocess
import sys

import nbformat
import pytest
from nbgrader.api import Gradebook

from beamkit.homework.assignment import read_assignment
from tests.homework.classroom import DATA, as_code, beamkit, filled

# Only the sketch has a figure, since matplotlib would take much of each student's time.
TOML = 'version = 1\nid = "hw1"\nfeedback = "none"\n' + "".join(
    f'[[question]]\nid = "{id}"\nfile = "shelves.py"\nkind = "shelf"\npoints = 3\n'
    for id in ("right", "partly", "wrong", "blank", "broken")
)
TOML += '[[question]]\nid = "drawn"\nkind = "sketch-cantilever"\npoints = 2.5\n'


def nbgrader(root, *arguments):
    private = {name: str(root / ".private") for name in ("JUPYTER_CONFIG_DIR", "IPYTHONDIR")}
    result = subprocess.run(
        [sys.executable, "-m", "nbgrader", *arguments],
        cwd=root,
        env={**os.environ, **private, "JUPYTERHUB_USER": "instructor"},
        capture_output=True,
        errors="replace",
    )
    assert result.returncode == 0, result.stderr


def submit(root, student, typed_id, answers, sketched):
    folder = shutil.copytree(root / "release/ps1", root / "submitted" / student / "ps1")
    notebook = nbformat.read(folder / "hw1.ipynb", as_version=4)
    cells = {cell.id: cell for cell in notebook.cells}
    cells["student"].source = f'student_id = "{typed_id}"\n%cd ..'
    for id, given in answers.items():
        cells[f"{id}-answer"].source = filled(cells[f"{id}-answer"].source, given)
    nbformat.write(notebook, folder / "hw1.ipynb")
    sketches = {f"{sketched.seed}/{sketched.fingerprint}": sketched.answers["sketch"]}
    (folder / "hw1-sketches.json").write_text(json.dumps({"version": 1, "sketches": sketches}))


@pytest.fixture(scope="module")
def root(tmp_path_factory):
    root = tmp_path_factory.mktemp("course")
    shutil.copy(DATA / "shelves.py", root)
    (root / "hw1.toml").write_text(TOML)
    beamkit("build", root / "hw1.toml", "--nbgrader", "--out", root / "source/ps1")
    nbgrader(root, "generate_assignment", "ps1")
    return root


def test_the_release_has_no_tests_and_keeps_its_answer_cells(root):
    released = (root / "release/ps1/hw1.ipynb").read_text("utf-8")
    assert "_score" in (root / "source/ps1/hw1.ipynb").read_text("utf-8")
    assert "_score" not in released and released.count("M=...") == 5


def test_each_kind_of_answer_gets_its_score(root):
    assignment = read_assignment(root / "hw1.toml")
    ann, bob = ({q.id: assignment.deal(q, s) for q in assignment.questions} for s in ("ann", "bob"))
    right = {id: as_code(problem.answers) for id, problem in ann.items()}
    other = {"'a'": "'b'", "'b'": "'a'"}
    answers = {
        "right": right["right"],
        "partly": {"M": right["partly"]["M"], "top": other[right["partly"]["top"]]},
        "wrong": {"M": 99, "top": other[right["wrong"]["top"]]},
        "broken": {"M": "1 / 0"},
    }
    submit(root, "Ann", "", answers, ann["drawn"])
    # Bob types Ann's ID and copies her moments and her sketch, but solves the last for himself.
    copied = {id: {"M": right[id]["M"]} for id in ("right", "partly", "wrong", "blank")}
    assert all(ann[id].answers["M"] != pytest.approx(bob[id].answers["M"]) for id in copied)
    submit(root, "bob", "ann", copied | {"broken": as_code(bob["broken"].answers)}, ann["drawn"])
    nbgrader(root, "autograde", "ps1")
    with Gradebook(f"sqlite:///{root / 'gradebook.db'}") as gradebook:
        scores = {
            student: [gradebook.find_grade(f"{id}-test", "hw1", "ps1", student).score for id in ann]
            for student in ("Ann", "bob")
        }
    assert scores == {"Ann": [3, 1.5, 0, 0, 0, 2.5], "bob": [0, 0, 0, 0, 3, 0]}
