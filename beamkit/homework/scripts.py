"""One handed-in file: whose it is, what it answers, and any doubt about either."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from beamkit.errors import InputError, suggestion
from beamkit.homework.assignment import Assignment
from beamkit.homework.records import (
    Cell,
    Record,
    meaning,
    names_set,
    read_notebook,
    same_code,
    typed_answers,
)
from beamkit.homework.roster import Roster, Student
from beamkit.homework.submissions import Upload
from beamkit.homework.text import student_key, tidy

_TYPED_ID = re.compile(r"""^student_id *= *["']?([^"'#\r\n]{0,200})""", re.MULTILINE)
_IN_COMMENT = re.compile(r"(\w+) *= *\.\.\. *,? *#(?!\s*10[⁰¹²³⁴-⁹⁻]).*(?<![\w^])\.?\d")


class Concern(NamedTuple):
    """Something to tell the instructor. One that `holds` leaves the mark blank until settled."""

    cause: str
    reason: str
    holds: bool = True


@dataclass
class Attempt:
    """What a notebook has for one question."""

    student: str  # the ID that its numbers were dealt to
    answers: dict[str, Any] = field(default_factory=dict)
    dealt: set[str] = field(default_factory=set)  # the fingerprints that were recorded
    source: str = ""
    unrun: list[Cell] = field(default_factory=list)  # answer cells that left no record
    misplaced: set[str] = field(default_factory=set)  # names given values outside the answer
    is_shown: bool = False
    has_stale_working: bool = False
    concerns: list[Concern] = field(default_factory=list)


@dataclass
class Script:
    file: str
    owner: Student | None = None
    attempts: dict[str, Attempt] = field(default_factory=dict)  # empty if there is nothing to mark
    concerns: list[Concern] = field(default_factory=list)
    is_stray: bool = False  # plainly not this assignment's notebook
    typed: dict[str, dict[str, Any]] = field(default_factory=dict)  # in answer cells, by question
    typed_id: str = ""

    @property
    def causes(self) -> set[str]:
        return {concern.cause for concern in self.concerns}

    @property
    def answers(self) -> dict[str, tuple[str, dict[str, Any]]]:
        return {id: (attempt.student, attempt.answers) for id, attempt in self.attempts.items()}

    def refused(self, cause: str, reason: str, *, stray: bool = False) -> "Script":
        self.concerns.append(Concern(cause, reason))
        self.is_stray = stray
        return self


def read_script(upload: Upload, assignment: Assignment, roster: Roster) -> Script:
    senders = upload.senders(roster)
    script = Script(upload.name, next(iter(senders)) if senders and len(senders) == 1 else None)
    if not upload.is_notebook:
        return script.refused("not a notebook", "It is not an .ipynb file.", stray=True)
    try:
        notebook = read_notebook(upload.read())
    except InputError as error:
        return script.refused("unreadable file", str(error))
    cells = [
        cell._replace(records=[r for r in cell.records if r.assignment == assignment.id])
        for cell in notebook.cells
    ]
    records = [record for cell in cells for record in cell.records]
    if not records:
        script.typed_id = _typed_id(cell.source for cell in cells)
        claimed = next((r.student for r in notebook.records), script.typed_id)
        script.owner = script.owner or roster.find(claimed)
        other = next((r.assignment for r in notebook.records), notebook.assignment)
        if other not in ("", assignment.id):
            reason = f"It is the notebook for {other[:40]!r}, not {assignment.id!r}."
            return script.refused("wrong assignment", reason, stray=True)
        if not other and not any(cell.answered_questions() for cell in cells):
            return script.refused("wrong assignment", "It is some other notebook.", stray=True)
        reason = "Its outputs were cleared, or it was last run without an ID."
        if failure := next((cell.error for cell in cells if cell.error), ""):
            reason = f"It stopped with {failure}."
        script.typed = _typed(cells)
        return script.refused("no outputs", f"It holds no recorded answers. {reason}")
    student = min(reversed(records), key=lambda record: bool(record.question)).student
    _identify(script, student, senders, roster)
    script.attempts = {q.id: _attempt(q.id, student, cells) for q in assignment.questions}
    script.concerns += _whole_notebook_concerns(script, cells)
    if script.concerns or any(a.concerns or a.unrun for a in script.attempts.values()):
        script.typed = _typed(cells)
    if upload.is_late:
        script.concerns.append(Concern("late", "Canvas marks it late. No penalty is taken.", False))
    return script


def _typed(cells: list[Cell]) -> dict[str, dict[str, Any]]:
    typed: dict[str, dict[str, Any]] = {}
    for cell in cells:
        if len(questions := cell.answered_questions()) == 1:
            typed.setdefault(questions[0], {}).update(typed_answers(cell.source))
    return {question: answers for question, answers in typed.items() if answers}


def _typed_id(sources: Iterable[str]) -> str:
    found = (match[1] for source in sources for match in _TYPED_ID.finditer(source))
    return student_key(next(found, ""))


def _identify(script: Script, id: str, senders: set[Student] | None, roster: Roster) -> None:
    claimed, sender = roster.find(id), script.owner
    if claimed is None:
        near = suggestion(id, [s.id for s in senders or roster.students if s.id[:1] == id[:1]])
        if alike := roster.with_zeros(id):
            near = f"It may be {alike[0].id} without its leading zeros."
        hint = f"The file's name says it is from {sender.id}." if sender else near
        reason = f"The notebook's ID, {id[:60]!r}, is not on the roster. {hint}"
        script.concerns.append(Concern("ID not on the roster", reason.strip()))
    elif senders is not None and claimed not in senders:
        names = " or ".join(sorted(s.id for s in senders)) or "someone who is not on the roster"
        reason = f"The file's name says it is from {names}, but the notebook's ID is {id!r}."
        script.concerns.append(Concern("ID differs from the file name", reason))
    else:
        script.owner = claimed
        if student_key(claimed.id) != id:
            reason = f"The notebook's ID is {id!r}. It is marked against the numbers for that ID."
            script.concerns.append(Concern("another form of the ID", reason, False))


def _whole_notebook_concerns(script: Script, cells: list[Cell]) -> list[Concern]:
    concerns = []
    for cell in cells:
        for record in cell.records:
            ran = not record.question and _typed_id([record.source])
            if ran and ran != (now := _typed_id([cell.source])):
                reason = f"The ID was changed from {ran!r} to {now!r}, but the cell was not run."
                concerns.append(Concern("ID changed", reason))
    answered = {r.question for cell in cells for r in cell.records if _has_answers(r)}
    if gone := sorted(answered - script.attempts.keys()):
        reason = f"It answers {', '.join(gone)[:80]}, which the assignment no longer has."
        concerns.append(Concern("question changed", reason))
    elif not answered:
        reason = "No question has a recorded answer. It may be the wrong copy, or not saved."
        concerns.append(Concern("nothing answered", reason))
    return concerns


def _has_answers(record: Record) -> bool:
    return any(value is not None for value in (record.answers or {}).values())


def _attempt(question: str, student: str, cells: list[Cell]) -> Attempt:
    found = [(r, cell) for cell in cells for r in cell.records if r.question == question]
    runs = sorted((pair for pair in found if pair[0].answers is not None), key=lambda p: p[0].time)
    given = [record for record, _ in runs if _has_answers(record)]
    shown = {record.student for record, _ in found if record.answers is None}
    attempt = Attempt(student, is_shown=bool(shown))
    if given and all(record.student != student for record in given):
        attempt.student = given[-1].student
        reason = (
            f"It was answered under the ID {attempt.student[:60]!r}, but the notebook's is "
            f"{student[:60]!r}. The ID was changed, or the cell came from another notebook."
        )
        attempt.concerns.append(Concern("answered under another ID", reason))
    elif given and shown and student not in shown:
        reason = f"The question on show has the numbers for {min(shown)[:60]!r}, not this ID's."
        attempt.concerns.append(Concern("ID changed", reason))
    attempt.dealt = {record.dealt for record, _ in found if record.student == attempt.student}
    _merge(attempt, [record for record in given if record.student == attempt.student])
    for record, cell in runs:
        if record.source and not same_code(record.source, cell.source):
            reason = f"It ran as `{brief(record.source)}` but now reads `{brief(cell.source)}`."
            attempt.concerns.append(Concern("edited after it was run", reason))
            break
    ran = {cell.source for _, cell in runs}
    others = [c for c in cells if c.source not in ran and question in c.answered_questions()]
    ran = set(map(meaning, ran)) if others else ran
    attempt.unrun = [cell for cell in others if meaning(cell.source) not in ran]
    if runs:
        last = given[-1] if given else runs[-1][0]
        attempt.source = brief(last.source) or "?"
        attempt.has_stale_working = _is_rewritten(last.working, cells)
    if not attempt.answers or None in attempt.answers.values():
        attempt.misplaced = _misplaced(question, cells)
    return attempt


def _misplaced(question: str, cells: list[Cell]) -> set[str]:
    """The variables set under a question, and the names with a number in the comment after them."""
    names, current = set[str](), ""
    for cell in cells:
        current = next((record.question for record in cell.records), current)
        if current == question:
            names |= names_set(cell.source) | set(_IN_COMMENT.findall(cell.source[:2000]))
    return names


def _merge(attempt: Attempt, records: list[Record]) -> None:
    """Each part takes the last answer given for it, so a blank copy of a cell wipes nothing."""
    differ = False
    for record in records:
        for name, value in (record.answers or {}).items():
            earlier = attempt.answers.get(name)
            differ |= None not in (earlier, value) and earlier != value
            attempt.answers[name] = earlier if value is None else value
    if differ:
        reason = "Its answer cells disagree. The one that was run last is marked."
        attempt.concerns.append(Concern("several answers", reason, False))


def _is_rewritten(working: list[str], cells: list[Cell]) -> bool:
    """A cell of working that was only deleted casts no doubt, but one that now differs does."""
    if not working:
        return False
    present = {meaning(cell.source) for cell in cells}
    lost = {name for old in working if meaning(old) not in present for name in names_set(old)}
    return bool(lost) and any(lost & names_set(cell.source) for cell in cells)


def brief(source: str) -> str:
    """An answer cell in a line, without the parts that every one of them has."""
    code = tidy(re.sub("#.*", "", source[:2000]))
    return re.sub(r"^homework\.answer\( ?\S+, (.*?),? ?\)$", r"\1", code)[:160]
