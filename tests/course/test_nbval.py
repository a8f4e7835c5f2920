"""The checks on notebooks can fail, and refreshing them is repeatable."""

import shutil
import subprocess
import sys

import nbformat

from tools.notebooks import COURSE, refresh

LESSON = COURSE / "04a_shear_and_moment_by_cuts.ipynb"


def test_nbval_fails_on_a_wrong_number(tmp_path):
    notebook = nbformat.read(LESSON, as_version=4)
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    index, data = next(
        (index, output.data)
        for index, cell in enumerate(code)
        for output in cell.outputs
        if "5.0417" in output.get("data", {}).get("text/plain", "")
    )
    data["text/plain"] = data["text/plain"].replace("5.0417", "5.0418")
    notebook.cells = code[: index + 1]
    nbformat.write(notebook, tmp_path / "wrong.ipynb")
    command = [sys.executable, "-m", "pytest", "--nbval", "--nbval-current-env", "wrong.ipynb"]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, errors="replace")
    assert f"1 failed, {index} passed" in result.stdout
    assert "5.0418" in result.stdout


def test_refreshing_a_notebook_twice_changes_nothing(tmp_path):
    copy = tmp_path / "lesson.ipynb"
    shutil.copy(COURSE / "00_start_here.ipynb", copy)
    notebook = nbformat.read(copy, as_version=4)
    notebook.metadata.widgets = {"state": {}}
    nbformat.write(notebook, copy)
    assert refresh(copy)
    assert not refresh(copy)
