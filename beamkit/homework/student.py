"""`bk.Homework`: all that a handed-out notebook calls. It must keep working in every release."""

import contextlib
import io
import json
import time
import uuid
from dataclasses import replace
from pathlib import Path
from typing import Any

import IPython
import IPython.display

from beamkit.errors import InputError
from beamkit.homework.assignment import Question, assignment_from
from beamkit.homework.identity import identify
from beamkit.homework.records import MIME, Record, working_of
from beamkit.homework.sketching import Sketchbook
from beamkit.homework.text import points_text
from beamkit.homework.wording import UNREAD, answer_text
from beamkit.problems import Problem
from beamkit.problems.page import Page
from beamkit.problems.result import as_text
from beamkit.problems.sketch.problem import SketchProblem
from beamkit.working.page import plain

_NO_ID = "Type your student ID in the first code cell, then run every cell again."


class Homework:
    """One student's copy of an assignment. `beamkit homework build` writes the call that makes it.

    It deals that student's numbers, and records their answers in the notebook's outputs.
    """

    def __init__(self, student_id: object, assignment: str, /) -> None:
        # The notebook's own folder, even if a cell has changed directory since.
        folder = Path(getattr(IPython.get_ipython(), "starting_dir", None) or Path.cwd())
        try:
            data = dict(json.loads(assignment))
        except (ValueError, TypeError):
            raise InputError("This cell was changed. Copy it from a fresh notebook.") from None
        self._assignment = assignment_from(data, folder)
        self._student, remark = identify(student_id, self._assignment, folder)
        self._answers: dict[str, dict[str, Any]] = {}
        self._problems: dict[str, Problem] = {}
        self._sketches = Sketchbook(folder / f"{self._assignment.id}-sketches.json")
        if self._student:
            greeting = f"These numbers are for **{plain(self._student)}**. {remark}"
            _show(greeting, Record(self._assignment.id, self._student, source=_history()[-1]))
        else:
            _show("**No student ID yet.** Type yours between the quotes, and run this cell again.")

    def show(self, question: str, /) -> None:
        """Show a question, with this student's numbers."""
        asked = self._assignment.question(question)
        if not self._student:
            return _show(f"Your numbers for question {asked.number} will appear here. {_NO_ID}")
        problem = self._problem(asked)
        page = problem.words if isinstance(problem, SketchProblem) else problem.question
        # The record goes with the last of the words, where it adds no empty output.
        last = [page.blocks[-1]] if isinstance(page.blocks[-1], str) else []
        Page(page.blocks[: len(page.blocks) - len(last)])._ipython_display_()
        return _show("".join(last), self._record(asked))

    def answer(self, question: str, /, **answers: object) -> None:
        """Record answers by name: numbers, or text such as "5.04 kN·m". The last run counts."""
        asked = self._assignment.question(question)
        if not self._student:
            return _show(f"**Nothing is recorded yet.** {_NO_ID}")
        problem, history = self._problem(asked), _history()
        record = replace(self._record(asked), source=history[-1], working=working_of(history))
        data = self._answers[asked.id] = problem.record(**answers)
        instant = self._assignment.feedback == "instant"
        if not isinstance(problem, SketchProblem) or data.get("sketch") is not None:
            return _show(_receipt(problem, data, instant), _stamped(record, data))

        # A sketch is recorded as it is drawn, so that there is no cell to forget to run.
        def keep(sketch: object, update: bool = True) -> None:
            data.update(problem.record(sketch=sketch))
            receipt = _receipt(problem, data, instant and not update)
            _show(receipt, _stamped(record, data), display_id=place, update=update)

        place = uuid.uuid4().hex
        pad = self._sketches.pad(problem, instant, keep)
        IPython.display.display(pad)
        return keep(pad.sketch, update=False)

    def summary(self) -> None:
        """List what is answered, and say how to hand in."""
        if not self._student:
            return _show(f"**Nothing is recorded yet.** {_NO_ID}")
        lines = [f"- Question {q.number}: {self._progress(q)}" for q in self._assignment.questions]
        how = (
            "**To hand in:** run any cell that you have changed, save the notebook with its "
            "outputs showing (Ctrl+S, or ⌘S), and hand in the `.ipynb` file."
        )
        heading = f"**Recorded for {plain(self._student)}**"
        return _show("\n\n".join([heading, "\n".join(lines), how, self._assignment.hand_in]))

    def __repr__(self) -> str:
        return f"Homework {self._assignment.id!r} for {self._student or 'nobody yet'}"

    def _problem(self, question: Question) -> Problem:
        if question.id not in self._problems:
            self._problems[question.id] = self._assignment.deal(question, self._student)
        return self._problems[question.id]

    def _record(self, question: Question) -> Record:
        dealt = self._problem(question).fingerprint
        return Record(self._assignment.id, self._student, question.id, dealt)

    def _progress(self, question: Question) -> str:
        if question.id not in self._answers:
            return "○ its answer cell has not been run since the first cell was."
        marks = self._problem(question).mark(self._answers[question.id]).parts
        blank = [f"`{name}`" for name, mark in marks.items() if mark.status == "unanswered"]
        unread = [f"`{name}`" for name, mark in marks.items() if mark.status in UNREAD]
        if len(blank) == len(marks):
            return "○ not answered."
        faults = [f"{', '.join(blank)} not answered"] * bool(blank)
        faults += [f"{', '.join(unread)} could not be read"] * bool(unread)
        return f"○ {'; '.join(faults)}." if faults else "● answered."

    def _score(self, question: str, theirs: "Homework", /) -> float:
        """The hidden test of an nbgrader notebook, which holds this call: it must last too.

        nbgrader gives nothing to a cell that writes a warning, and full marks to one that ends in
        anything but a plain float.
        """
        asked = self._assignment.question(question)
        with contextlib.redirect_stderr(io.StringIO()):
            result = self._problem(asked).mark(theirs._answers.get(asked.id, {}))
        points = asked.points * float(result.score)
        _show(f"{result.markdown}\n\n{points_text(points)} of {points_text(asked.points)} points.")
        if not points:
            raise InputError("No points for this question.")
        return min(round(points, 6), asked.points)


def _history() -> list[str]:
    """The source of each cell run so far, the running one last."""
    manager = getattr(IPython.get_ipython(), "history_manager", None)
    return list(manager.input_hist_raw) if manager else [""]


def _stamped(record: Record, answers: dict[str, Any]) -> Record:
    return replace(record, answers=dict(answers), time=time.time())


def _receipt(problem: Problem, data: dict[str, Any], with_verdict: bool) -> str:
    result, lines = problem.mark(data), []
    for name, mark in result.parts.items():
        line = mark.markdown
        if mark.status != "unanswered" and mark.status not in UNREAD:
            line = f"{answer_text(problem.parts[name], data[name])} is recorded."
            line += f" {mark.markdown}" * with_verdict
        lines.append(f"- `{name}`: {line}".replace("\n", "\n  "))
    return "\n".join([*lines, "", result.advice])


def _show(markdown: str, record: Record | None = None, **options: Any) -> None:
    bundle: dict[str, Any] = {"text/markdown": markdown, "text/plain": as_text(markdown).strip()}
    if record:
        bundle[MIME] = record.to_json()
    IPython.display.display(bundle, raw=True, **options)
