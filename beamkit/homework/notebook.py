"""The notebook that is handed out: the same for the whole class, with no numbers in it."""

import json
from collections.abc import Sequence
from typing import Any

from beamkit.errors import InputError
from beamkit.homework.assignment import VERSION, Assignment, Question
from beamkit.homework.wording import question_heading, worth
from beamkit.problems import Problem
from beamkit.units import warn
from beamkit.working.page import plain

_SAMPLES = 30
_KERNEL = {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"}
_ID_LINE = 'student_id = ""  # Type your student ID between the quotes.'
_HOW = """\
Your numbers are your own. This assignment is worth {points}.

1. Type your student ID in the cell below{hub}.
2. Choose **Run → Run All Cells** to see your questions, and again whenever you reopen it.
3. In each answer cell put your answer in place of `...`, and run the cell (Shift+Enter). \
A number such as `12.5` is in the unit asked for. Anything else goes in quotes, such as \
`"1250 mm"` or `"b"`. You may add cells for your working.

{feedback} The last answer that you run is the one that counts, and it is kept in the cell's \
output, so **do not clear the outputs**."""
_FEEDBACK = {
    "instant": "Each answer is checked as you run it, and you may try as often as you like.",
    "none": "Your answers are marked after you hand in.",
}


def build_notebook(assignment: Assignment, *, nbgrader: bool = False) -> str:
    import nbformat
    from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

    cells = []

    def add(new: Any, id: str, source: str, *, locked: bool = True, **metadata: Any) -> None:
        if nbgrader and locked:
            role = {"grade": "points" in metadata, "locked": True, "solution": False, "task": False}
            metadata = {"nbgrader": {"grade_id": id, "schema_version": 3, **role, **metadata}}
        cells.append(new(source, id=id, metadata=metadata))

    add(new_markdown_cell, "title", _introduction(assignment))
    data = assignment.handed_out()
    if nbgrader:
        # nbgrader restores a locked cell, so the ID needs one of its own, which may be deleted.
        add(new_code_cell, "student", _ID_LINE, locked=False)
        start = _start('globals().get("student_id")', data)
        add(new_code_cell, "start", f"import beamkit as bk\n\nhomework = {start}")
    else:
        start = f"# Leave the rest of this cell as it is.\nhomework = {_start('student_id', data)}"
        add(new_code_cell, "start", f"import beamkit as bk\n\n{_ID_LINE}\n\n{start}")
    for question, entry in zip(assignment.questions, data["question"], strict=True):
        id, source = question.id, answer_source(question, _samples(assignment, question))
        add(new_markdown_cell, f"{id}-heading", f"## {question_heading(question)}")
        add(new_code_cell, f"{id}-question", f'homework.show("{id}")')
        # Not an nbgrader "solution" cell, whose source would be replaced on release.
        add(new_code_cell, f"{id}-answer", source, locked=False, tags=["answer"])
        if nbgrader:
            test = _hidden_test(id, data | {"question": [entry]})
            add(new_code_cell, f"{id}-test", test, points=question.points)
    add(new_markdown_cell, "finish", "## Hand in\n\nRun this cell last.")
    add(new_code_cell, "summary", "homework.summary()")
    metadata = {"kernelspec": _KERNEL, "language_info": {"name": "python"}}
    stamp = {"beamkit": {"assignment": assignment.id, "version": VERSION}}
    text: str = nbformat.writes(new_notebook(cells=cells, metadata=metadata | stamp))
    return text + "\n"


def answer_source(question: Question, samples: Sequence[Problem]) -> str:
    """The answer cell before anything is typed in it."""
    lines = []
    for name, part in samples[0].parts.items():
        units = {sample.parts[name].unit.symbol for sample in samples}
        comment = {"choice": "a letter, in quotes", "section": "its name, in quotes"}.get(
            part.form, part.unit.symbol if len(units) == 1 else ""
        )
        if part.form != "sketch":
            lines.append(f"    {name}=...,{f'  # {comment}' if comment else ''}\n")
    if not lines:
        return f'homework.answer("{question.id}")  # Run this, then draw. It records as you go.'
    return f'homework.answer(\n    "{question.id}",\n{"".join(lines)})'


def _samples(assignment: Assignment, question: Question) -> list[Problem]:
    samples = [assignment.deal(question, f"sample{n}") for n in range(_SAMPLES)]
    if len({tuple(sample.parts) for sample in samples}) > 1:
        raise InputError(
            f"{question.label}: {question.kind.name!r} names its answers differently for different "
            "students, so one notebook cannot serve them all. Fix the given that decides it."
        )
    if len({sample.fingerprint for sample in samples}) == 1:
        warn(f"{question.label} is the same for every student.")
    return samples


def _introduction(assignment: Assignment) -> str:
    how = _HOW.format(
        points=worth(assignment.points),
        hub=" (on a JupyterHub, your login is used instead)" * assignment.hub_login,
        feedback=_FEEDBACK[assignment.feedback],
    )
    return "\n\n".join(filter(None, [f"# {plain(assignment.title)}", assignment.instructions, how]))


def _start(student: str, data: dict[str, Any]) -> str:
    settings = json.dumps({key: value for key, value in data.items() if key != "question"})
    questions = ",\n".join(f"        {json.dumps(entry)}" for entry in data["question"])
    text = f'{settings[:-1]},\n    "question": [\n{questions}]}}'
    return f'bk.Homework(\n    {student},\n    r"""{text}""",\n)'


def _hidden_test(id: str, data: dict[str, Any]) -> str:
    # It deals the question afresh, so that nothing a student changes above can choose the numbers.
    return (
        "# This cell marks your answer after you hand in.\n### BEGIN HIDDEN TESTS\n"
        f'import beamkit as bk\n\n{_start("None", data)}._score("{id}", homework)\n'
        "### END HIDDEN TESTS"
    )
