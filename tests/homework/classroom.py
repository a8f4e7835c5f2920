"""A class to test with: students who fill in the real notebook, and an instructor at the CLI.

Cells run in this process, with IPython's display captured, because a kernel takes seconds. The
tests of real kernels, JupyterLab and nbgrader show that the two agree.
"""

import copy
import csv
import json
import os
import re
from contextlib import ExitStack
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import patch

from click.testing import CliRunner

from beamkit.cli import main
from beamkit.homework import student as student_module
from beamkit.homework.assignment import read_assignment
from beamkit.problems.page import Page
from beamkit.problems.sketch import problem as sketch_problem

DATA = Path(__file__).parent / "data"
TWO_QUESTIONS = """\
version = 1
id = "hw1"
title = "Beams"

[[question]]
kind = "simple-span-reactions"
points = 2

[[question]]
kind = "overhang-peak-moment"
points = 3
"""


def beamkit(*arguments, code=0):
    result = CliRunner().invoke(main, ["homework", *map(str, arguments)], catch_exceptions=False)
    assert result.exit_code == code, result.output
    return result.output


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def filled(source, answers):
    """An answer cell with each `...` replaced. Text is put in as it is, so it can be code."""
    for name, value in answers.items():
        source = re.sub(rf"\b{name}=[^\n]*?,(  #.*)?\n", f"{name}={value},\n", source, count=1)
    return source


def as_code(answers):
    return {name: repr(value) for name, value in answers.items() if name != "sketch"}


class Sitting:
    """One student at their notebook."""

    def __init__(self, course, student, hub=None):
        self.course, self.student, self.hub = course, student, hub
        self.notebook = json.loads(course.notebook.read_text(encoding="utf-8"))
        self.cells = self.notebook["cells"]
        for cell in self.cells:
            cell["source"] = "".join(cell["source"])
        self.type_id(student)
        self.restart()

    def restart(self):
        self.namespace, self.history, self.widgets, self._displays = {}, [""], [], {}
        sketch_problem._DRAWN.clear()
        return self

    def cell(self, id):
        return next(cell for cell in self.cells if cell["id"] == id)

    def type_id(self, student):
        start = self.cell("start")
        start["source"] = re.sub('(?<=student_id = ").*?(?=")', student, start["source"])
        return self

    def type(self, id, **answers):
        self.cell(id)["source"] = filled(self.cell(id)["source"], answers)
        return self

    def insert(self, id, source, before="finish"):
        cell = {"cell_type": "code", "id": id, "metadata": {}, "source": source, "outputs": []}
        self.cells.insert(self.cells.index(self.cell(before)), cell | {"execution_count": None})
        return self

    def duplicate(self, id, new_id):
        self.cells.insert(-1, copy.deepcopy(self.cell(id)) | {"id": new_id})
        return self

    def solve(self, *questions):
        """Type the right answers, to every question unless some are named, and run it all."""
        for question in questions or [q.id for q in self.course.assignment.questions]:
            self.type(f"{question}-answer", **as_code(self.answers(question)))
        return self.run()

    def draw(self, sketch):
        with self.kernel():
            self.widgets[-1].sketch = sketch
        return self

    def answers(self, question):
        return self.course.problem(question, self.hub or self.student).answers

    def run(self, *ids):
        for cell in [self.cell(id) for id in ids] or self.cells:
            if cell["cell_type"] == "code":
                self._run(cell)
        return self

    def _run(self, cell):
        self.history.append(cell["source"])
        cell.update(outputs=[], execution_count=len(self.history) - 1)
        self._outputs = cell["outputs"]
        with self.kernel():
            try:
                exec(cell["source"], self.namespace)
            except Exception as error:
                fields = {"ename": type(error).__name__, "evalue": str(error), "traceback": []}
                cell["outputs"].append({"output_type": "error", **fields})

    def kernel(self):
        shell = SimpleNamespace(
            history_manager=SimpleNamespace(input_hist_raw=self.history),
            starting_dir=self.course.notebook.parent,
        )
        ipython = SimpleNamespace(
            get_ipython=lambda: shell, display=SimpleNamespace(display=self._display)
        )
        stack = ExitStack()
        stack.enter_context(patch.object(student_module, "IPython", ipython))
        stack.enter_context(patch.dict(os.environ, JUPYTERHUB_USER=self.hub or ""))
        words = lambda page: self._display({"text/plain": page.markdown}, raw=True)  # noqa: E731
        stack.enter_context(patch.object(Page, "_ipython_display_", words))
        return stack

    def _display(self, data, raw=False, display_id=None, update=False):
        if not raw:
            return self.widgets.append(data)
        data = json.loads(json.dumps(data, allow_nan=False))
        if update:
            return self._displays[display_id].update(data=data)
        self._displays[display_id] = {"output_type": "display_data", "data": data, "metadata": {}}
        return self._outputs.append(self._displays[display_id])

    def shown(self, id):
        return "\n".join(
            output.get("evalue") or output["data"]["text/plain"]
            for output in self.cell(id)["outputs"]
        )

    def hand_in(self, name=None):
        path = self.course.submissions / (name or f"upload{self.course.next_number()}.ipynb")
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(self.notebook, indent=1), encoding="utf-8")
        return path


class Course:
    """An assignment that has been built, and a folder to hand in to."""

    def __init__(self, folder, toml=TWO_QUESTIONS, roster="student\nann\nbob\n"):
        self.folder, self.out = folder, folder / "marks"
        self.file, self.roster = folder / "assignment.toml", folder / "roster.csv"
        self.submissions, self._number = folder / "submissions", 0
        self.file.write_text(toml, encoding="utf-8")
        self.roster.write_bytes(roster.encode() if isinstance(roster, str) else roster)
        beamkit("build", self.file, "--out", folder / "handout")
        self.assignment = read_assignment(self.file)
        self.notebook = folder / "handout" / f"{self.assignment.id}.ipynb"

    def next_number(self):
        self._number += 1
        return self._number

    def problem(self, question, student):
        return self.assignment.deal(self.assignment.question(question), student)

    def sit(self, student, hub=None):
        return Sitting(self, student, hub)

    def grade(self, *options, source=None, code=0):
        places = ("--roster", self.roster, "--out", self.out)
        self.said = beamkit(
            "grade", self.file, source or self.submissions, *places, *options, code=code
        )
        return {row["student"]: row["total"] for row in self.marks.values()} if not code else None

    @property
    def marks(self):
        return {row["student"]: row for row in read_csv(self.out / "marks.csv")}

    def findings(self, status="held"):
        rows = read_csv(self.out / "review.csv")
        return [(r["student"], r["question"], r["cause"]) for r in rows if r["status"] == status]

    def decide(self, where, **changes):
        """Edit the row of decisions.csv that has these values, or add one."""
        path = self.out / "decisions.csv"
        rows = read_csv(path)
        found = [row for row in rows if where.items() <= row.items()] or [dict(where)]
        found[0].update(changes)
        with path.open("w", encoding="utf-8", newline="") as file:
            columns = ["student", "question", "decision", "cause", "reason", "file"]
            writer = csv.DictWriter(file, columns)
            writer.writeheader()
            writer.writerows(rows if found[0] in rows else rows + found)

    def feedback(self, student):
        return (self.out / "feedback" / f"{student}.html").read_text(encoding="utf-8")
