"""Self-contained HTML pages: a student's feedback, worked solutions, and printed papers."""

from collections.abc import Iterable, Sequence
from html import escape

from beamkit.homework.assignment import Assignment, Question
from beamkit.homework.decisions import NO_SUBMISSION
from beamkit.homework.grading import Grade, Marked
from beamkit.homework.roster import Student
from beamkit.homework.text import points_text
from beamkit.homework.wording import UNREAD, answer_text, question_heading, worth
from beamkit.problems import Problem
from beamkit.problems.page import Page
from beamkit.problems.parts import Part
from beamkit.problems.sketch.part import Diagrams
from beamkit.working.html import document, to_html

STYLE = """
h1 { font-size: 1.6em; margin: 0 0 0.2em; }
h2 { font-size: 1.15em; margin: 1.6em 0 0.4em; padding-top: 0.6em; border-top: 1px solid #c5cbd2; }
h2, h3 { break-after: avoid; }
h3 { font-size: 1em; }
.muted { color: #5b6570; }
.part { margin: 0.6em 0; padding: 1px 1em; border-left: 4px solid #8a6200; background: #f5f7f9; }
.part.correct { border-color: #00775a; }
.part.wrong { border-color: #bb4400; }
.part, .ask { break-inside: avoid; }
@page { margin: 16mm; }
@media print { body { margin: 0; padding: 0; max-width: none; font-size: 11pt; } }
"""
_PAPER_STYLE = """
.fill { display: flex; gap: 0.6em; align-items: end; margin: 1.4em 0 0.6em; }
.fill i { flex: 1; border-bottom: 1px solid; }
.ask { display: flex; gap: 1em; align-items: center; justify-content: space-between; }
.ask i { flex: none; width: 45mm; height: 10mm; margin: 2mm 1mm; border: 1px solid; }
@media print { section + section { break-before: page; } }
"""
_HELD = "Your instructor is looking at this, so it has no mark yet."


def feedback_page(assignment: Assignment, grade: Grade, with_solutions: bool) -> str:
    total = "No submission was found." if grade.status == NO_SUBMISSION else _HELD
    if grade.total is not None:
        total = _score(grade.total, assignment.points)
    body = [_top(assignment, _who(grade.student)), f"<p><b>{total}</b></p>"]
    if grade.status == "settled":
        body.append("<p>Your instructor set this mark.</p>")
    body += [_marked(marked, with_solutions) for marked in grade.questions]
    return document(f"{assignment.title}: feedback", "".join(body), STYLE)


def _marked(marked: Marked, with_solution: bool) -> str:
    question, problem = marked.question, marked.problem
    if marked.points is None:
        return f"<h2>{question_heading(question)}</h2><p>{_HELD}</p>"
    html = [f"<h2>Question {question.number}: {_score(marked.points, question.points)}</h2>"]
    if marked.is_set:
        html.append("<p>Your instructor set this mark.</p>")
    if marked.is_sound:
        html.append(_statement(problem, marked.answers.get("sketch"), is_marked=True))
        html += [_marked_part(marked, part) for part in problem.parts.values()]
        html += [f"<h3>Solution</h3>{problem.solution().html}"] if with_solution else []
    return "".join(html)


def _marked_part(marked: Marked, part: Part) -> str:
    mark, data = marked.result.parts[part.name], marked.answers.get(part.name)
    lines = [f"`{part.name}`: {part.request}".replace("\n  ", "\n")]
    if mark.status == "unanswered":
        lines.append("**○ Not answered.**")
    elif mark.status in UNREAD:
        lines.append(mark.markdown)
    else:
        verdict = "✓ Correct." if mark.correct else "✗ Partly right." if mark.score else "✗ Wrong."
        gave = f"You gave {answer_text(part, data)}." * (part.form != "sketch")
        lines += [f"**{verdict}** {gave}", mark.reply]
    if not mark.correct and part.form != "sketch":
        lines.append(f"The answer: {part.shown}")
    text = to_html("\n\n".join(lines))
    return f'<div class="part {mark.status}">{text}</div>'


def solutions_page(assignment: Assignment, whose: str, problems: Sequence[Problem]) -> str:
    sections = [
        f"<h2>{question_heading(question)}</h2>{problem.question.html}"
        f"<h3>Solution</h3>{problem.solution().html}"
        for question, problem in zip(assignment.questions, problems, strict=True)
    ]
    body = _top(assignment, f"Solutions for {whose}") + "".join(sections)
    return document(f"{assignment.title}: solutions for {whose}", body, STYLE)


def paper_page(assignment: Assignment, version: str, problems: Sequence[Problem]) -> str:
    """One question to a sheet, which leaves the rest of it for working."""
    body = [
        _top(assignment, f"{version.capitalize()} · {worth(assignment.points)}"),
        '<div class="fill">Name <i></i> Student ID <i></i></div>',
        to_html(assignment.instructions),
        *_sheets(zip(assignment.questions, problems, strict=True), version),
    ]
    return document(f"{assignment.title}: {version}", "".join(body), STYLE + _PAPER_STYLE)


def _sheets(questions: Iterable[tuple[Question, Problem]], version: str) -> Iterable[str]:
    for question, problem in questions:
        asks = "".join(
            f'<div class="ask">{to_html(f"`{name}`: {part.request}")}<i></i></div>'
            for name, part in problem.parts.items()
            if part.form != "sketch"
        )
        yield (
            f'<section><h2>{question_heading(question)} <span class="muted">· {version}</span></h2>'
            f"{_statement(problem)}{asks}</section>"
        )


def _statement(problem: Problem, sketch: object = None, *, is_marked: bool = False) -> str:
    """The words and figures. A beam to be sketched has axes under it, blank or as drawn."""
    part = problem.parts.get("sketch")
    if not isinstance(part, Diagrams):
        return problem.statement.html
    beam, axes = problem.statement.scenes[-1], part.scene(sketch, marked=is_marked, truth=is_marked)
    return Page(tuple(axes if block is beam else block for block in problem.statement.blocks)).html


def _top(assignment: Assignment, subtitle: str) -> str:
    return f'<h1>{escape(assignment.title)}</h1><p class="muted">{escape(subtitle)}</p>'


def _who(student: Student) -> str:
    return f"{student.name} ({student.id})" if student.name else student.id


def _score(points: float, most: float) -> str:
    return f"{points_text(points)} of {worth(most)}"
