"""What build, key and grade each write into their folder."""

import json
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any, TypeAlias

from beamkit.homework.assignment import Assignment
from beamkit.homework.decisions import Decisions, Finding
from beamkit.homework.gradebook import Gradebook
from beamkit.homework.grading import Grade, Marker
from beamkit.homework.notebook import build_notebook
from beamkit.homework.output import OutputFolder, file_stem
from beamkit.homework.pages import feedback_page, paper_page, solutions_page
from beamkit.homework.report import Tally, report_page
from beamkit.homework.roster import Roster, Student
from beamkit.homework.scripts import read_script
from beamkit.homework.submissions import open_uploads
from beamkit.homework.table import csv_bytes
from beamkit.homework.text import points_text, student_key
from beamkit.problems import Problem

Progress: TypeAlias = Callable[[Sequence[Any], str], Iterable[Any]]

_KEY_COLUMNS = ("student", "question", "quantity", "value", "unit")
_REDEALS = 20


def write_notebook(assignment: Assignment, out: OutputFolder, nbgrader: bool) -> list[Path]:
    notebook = build_notebook(assignment, nbgrader=nbgrader)
    own = dict.fromkeys(question.file for question in assignment.questions if question.file)
    return [
        out.write(f"{file_stem(assignment.id)}.ipynb", notebook),
        *(out.write(file.name, file.read_bytes()) for file in own),
    ]


def write_papers(assignment: Assignment, count: int, out: OutputFolder, progress: Progress) -> None:
    key, seen = [_KEY_COLUMNS], set()
    for number in progress(range(1, count + 1), "Setting papers"):
        for attempt in range(_REDEALS):  # so that two versions are the same only if they must be
            problems = _dealt(assignment, f"#paper/{number}/{attempt}")
            if (dealt := tuple(problem.fingerprint for problem in problems)) not in seen:
                break
        seen.add(dealt)
        version, name = f"version {number}", f"version-{number:02}.html"
        out.write(f"papers/{name}", paper_page(assignment, version, problems))
        out.write(f"solutions/{name}", solutions_page(assignment, version, problems))
        key += _key_rows(assignment, version, problems)
    out.write("solutions/versions.csv", csv_bytes(key))
    out.remove_stale("papers")


def write_key(
    assignment: Assignment, roster: Roster, out: OutputFolder, solutions: bool, progress: Progress
) -> Path:
    rows = [_KEY_COLUMNS]
    for student in progress(roster.students, "Dealing"):
        problems = _dealt(assignment, student.id)
        rows += _key_rows(assignment, student.id, problems)
        if solutions:
            out.write(_page("solutions", student), solutions_page(assignment, student.id, problems))
    return out.write("key.csv", csv_bytes(rows))


def _dealt(assignment: Assignment, student: str) -> list[Problem]:
    return [assignment.deal(question, student) for question in assignment.questions]


def _key_rows(
    assignment: Assignment, whose: str, problems: Sequence[Problem]
) -> Iterable[tuple[str, str, str, str, str]]:
    for question, problem in zip(assignment.questions, problems, strict=True):
        for name, part in problem.parts.items():
            yield whose, question.id, name, _value(part.answer), _ascii(part.unit.symbol)


def _value(answer: object) -> str:
    if isinstance(answer, float):
        return f"{answer:.10g}"
    return answer if isinstance(answer, str) else json.dumps(answer)


def _ascii(unit: str) -> str:
    """kN*m and mm^4, which every spreadsheet shows rightly and `read_quantity` reads."""
    plain = (f"^{unicodedata.digit(c)}" if c in "²³⁴⁵⁶" else c for c in unit)
    return "".join(plain).replace("·", "*").replace("°", "deg")


def _page(folder: str, student: Student) -> str:
    return f"{folder}/{file_stem(student_key(student.id))}.html"


def write_grades(
    assignment: Assignment,
    submissions: Path,
    roster: Roster,
    out: OutputFolder,
    progress: Progress,
    *,
    column: str | None,
    out_of: float | None,
    solutions: bool,
) -> tuple[Tally, list[Finding], list[Path]]:
    """Returns the class's figures, what the instructor is told, and the main files written."""
    is_export, names = (
        roster.layout != "plain" or column or out_of,
        (assignment.title, assignment.id),
    )
    gradebook = Gradebook(roster, names, column, out_of) if is_export else None
    with open_uploads(submissions, out.path) as uploads:
        decisions = Decisions(out, assignment, roster, [upload.name for upload in uploads])
        scripts = (read_script(u, assignment, roster) for u in progress(uploads, "Reading"))
        marker = Marker(assignment, decisions, scripts)
    tally, totals = Tally(), {}
    rows = [["student", "name", *(q.id for q in assignment.questions), "total", "out_of", "status"]]
    for student in progress(roster.students, "Marking"):
        grade = marker.grade(student)
        tally.add(grade)
        rows.append(_marks_row(assignment, grade))
        if grade.total is not None:
            totals[student] = grade.total
        out.write(_page("feedback", student), feedback_page(assignment, grade, solutions))
    out.remove_stale("feedback")
    findings = sorted(marker.findings, key=lambda f: ("held", "settled", "note").index(f.status))
    written = [
        out.write("report.html", report_page(assignment, tally, findings)),
        out.write("marks.csv", csv_bytes(rows)),
        out.write("review.csv", csv_bytes([Finding._fields, *findings])),
    ]
    if gradebook:
        written.append(out.write("gradebook.csv", gradebook.filled(totals, assignment.points)))
    decisions.ask([finding for finding in findings if finding.status == "held"])
    return tally, findings, written


def _marks_row(assignment: Assignment, grade: Grade) -> list[str]:
    points = [marked.points for marked in grade.questions] or [None] * len(assignment.questions)
    numbers = [
        "" if n is None else points_text(n) for n in (*points, grade.total, assignment.points)
    ]
    return [grade.student.id, grade.student.name, *numbers, grade.status]
