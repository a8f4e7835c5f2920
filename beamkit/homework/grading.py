"""Mark a class: choose each student's script, deal their numbers again, and check the answers."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from beamkit.errors import InputError
from beamkit.homework.assignment import Assignment, Question
from beamkit.homework.decisions import NO_SUBMISSION, Decisions, Finding
from beamkit.homework.notebook import answer_source
from beamkit.homework.records import same_code
from beamkit.homework.roster import Student
from beamkit.homework.scripts import Attempt, Concern, Script, brief
from beamkit.homework.text import points_text
from beamkit.homework.wording import UNREAD
from beamkit.problems import Problem, Result
from beamkit.units import warn


class Marked(NamedTuple):
    question: Question
    problem: Problem
    answers: dict[str, Any]
    result: Result
    points: float | None  # None while it is held
    is_sound: bool  # whether `result` is about the numbers that the student saw
    is_set: bool  # by the instructor


@dataclass
class Grade:
    student: Student
    questions: list[Marked] = field(default_factory=list)
    total: float | None = None
    status: str = "held"


class Marker:
    """Sorts the scripts by student, then marks one student at a time, collecting `findings`."""

    def __init__(
        self, assignment: Assignment, decisions: Decisions, scripts: Iterable[Script]
    ) -> None:
        self._assignment, self._decisions = assignment, decisions
        self.findings: list[Finding] = []
        self._scripts: dict[Student, list[Script]] = defaultdict(list)
        for script in scripts:
            decision = decisions.about_file(script.file, script.causes)
            script.owner = (decision and decision.student) or script.owner
            if decision and decision.choice == "ignore":
                self._tell(
                    script, "", [Concern("ignored", "You chose to leave it out.")], "settled"
                )
            elif script.owner:
                self._scripts[script.owner].append(script)
            else:
                self._tell(script, "", script.concerns, "note" if script.is_stray else "held")

    def grade(self, student: Student) -> Grade:
        grade, scripts = Grade(student), self._candidates(student)
        if len(scripts) > 1:
            reason = f"There are {len(scripts)} files, which differ. Accept the one to mark."
            choices = [self._decisions.about(student, "", script.file, ()) for script in scripts]
            settled = [choice for choice in choices if isinstance(choice, float)]
            for script in scripts:
                concerns = [Concern("several submissions", reason), *script.concerns]
                concerns = _ending(concerns, self._worth(script))
                self._tell(script, "", concerns, "settled" if settled else "held")
            return Grade(student, [], settled[-1], "settled") if settled else grade
        missing = Concern(NO_SUBMISSION, "No file was found for this student.")
        script = scripts[0] if scripts else Script("", student, concerns=[missing])
        problems = self._deal(script)
        choice = self._decisions.about(student, "", script.file, script.causes)
        if choice == "accept" and not script.attempts:
            warn(f"{script.file} has no recorded answers to accept. Give {student.id} a mark.")
            choice = None
        is_held = choice is None and any(concern.holds for concern in script.concerns)
        concerns = _ending(script.concerns, self._worth(script) if is_held else "")
        self._tell(script, "", concerns, "held" if is_held else "settled")
        if script.attempts:
            is_set = isinstance(choice, float)
            marked = [self._mark(script, q, problem, is_set) for q, problem in problems]
            grade.questions = [] if is_held else marked
        points = [m.points for m in grade.questions if m.points is not None]
        if isinstance(choice, float):
            self._tell(script, "", [_set_by_hand(choice)], "settled")
            grade.total, grade.status = choice, "settled"
        elif not is_held and len(points) == len(grade.questions):
            grade.total, grade.status = sum(points), "marked"
        elif not scripts:
            grade.status = NO_SUBMISSION
        return grade

    def _candidates(self, student: Student) -> list[Script]:
        """A student's files, less any that plainly do not compete to be their submission."""
        scripts = self._scripts.pop(student, [])
        # A mark for a spoilt file was no choice between that and one which has come since.
        decided = [script for script in scripts if self._decisions.about_file(script.file, ())]
        kept = decided or [script for script in scripts if not script.is_stray] or scripts
        if len(kept) > 1 and all(s.attempts and s.answers == kept[0].answers for s in kept):
            # Of copies with the same answers take the most doubtful, so that no doubt is lost.
            kept = [max(kept, key=_doubts)]
        for script in scripts:
            if not any(script is other for other in kept):
                why = Concern("several submissions", f"{kept[0].file} is used in its place.")
                self._tell(script, "", script.concerns if script.is_stray else [why], "note")
        return kept

    def _worth(self, script: Script) -> str:
        """What a held file would earn, so that it can be settled without being opened."""
        assert script.owner
        recorded, typed = 0.0, 0.0
        for question in self._assignment.questions if script.attempts or script.typed else ():
            attempt = script.attempts.get(question.id, Attempt(script.typed_id or script.owner.id))
            try:
                problem = self._assignment.deal(question, attempt.student)
            except InputError:
                return ""
            if attempt.dealt - {problem.fingerprint}:
                return ""
            recorded += question.points * problem.mark(attempt.answers).score
            typed += question.points * _typed_score(script, question, problem, attempt)
        if script.attempts:
            return _earnings(recorded, typed, self._assignment.points)
        return _earnings(None, typed, self._assignment.points) if script.typed else ""

    def _deal(self, script: Script) -> list[tuple[Question, Problem]]:
        questions = self._assignment.questions if script.attempts else ()
        try:
            return [(q, self._assignment.deal(q, script.attempts[q.id].student)) for q in questions]
        except InputError as error:  # an instructor's own problem may fail for a few students
            script.attempts = {}
            script.concerns.append(Concern("could not be dealt", str(error)))
            return []

    def _mark(
        self, script: Script, question: Question, problem: Problem, is_total_set: bool
    ) -> Marked:
        assert script.owner
        attempt = script.attempts[question.id]
        result = problem.mark(attempt.answers)
        concerns = [*attempt.concerns, *_concerns(question, attempt, problem, result)]
        causes = {concern.cause for concern in concerns}
        choice = self._decisions.about(script.owner, question.id, script.file, causes)
        is_open = choice is None and any(concern.holds for concern in concerns)
        points = None if is_open else question.points * result.score
        is_sound = attempt.dealt <= {problem.fingerprint} or choice == "accept"
        if isinstance(choice, float):
            points = choice
            concerns.append(_set_by_hand(choice))
        elif is_open and is_sound:
            most, typed = question.points, _typed_score(script, question, problem, attempt)
            concerns = _ending(concerns, _earnings(most * result.score, most * typed, most))
        status = "held" if is_open and not is_total_set else "settled"
        self._tell(script, question.id, concerns, status)
        is_set = isinstance(choice, float)
        return Marked(question, problem, attempt.answers, result, points, is_sound, is_set)

    def _tell(self, script: Script, question: str, concerns: list[Concern], status: str) -> None:
        """One finding for all that holds the same mark, since one decision settles it all."""
        id = script.owner.id if script.owner else ""
        holds = [concern for concern in concerns if concern.holds]
        groups = [(status, holds), *(("note", [c]) for c in concerns if not c.holds)]
        for state, group in groups:
            if group:
                cause = "; ".join(dict.fromkeys(concern.cause for concern in group))
                reason = " ".join(concern.reason for concern in group)
                self.findings.append(Finding(state, id, question, cause, reason, script.file))


def _typed_score(script: Script, question: Question, problem: Problem, attempt: Attempt) -> float:
    """The score if the answer cell had been run as it now reads."""
    typed = script.typed.get(question.id, {})
    given = {name: value for name, value in typed.items() if name in problem.parts}
    return problem.mark(attempt.answers | given).score


def _earnings(recorded: float | None, typed: float, most: float) -> str:
    out_of = f"of {points_text(most)}"
    as_typed = f"The plain answers typed in it would earn {points_text(typed)} {out_of}."
    if recorded is None:
        return as_typed
    as_recorded = f"As recorded it earns {points_text(recorded)} {out_of}."
    return as_recorded if typed == recorded else f"{as_recorded} {as_typed}"


def _ending(concerns: list[Concern], words: str) -> list[Concern]:
    """The same concerns, with these words after the last that holds the mark."""
    last = next((concern for concern in reversed(concerns) if concern.holds and words), None)
    return [c._replace(reason=f"{c.reason} {words}") if c is last else c for c in concerns]


def _set_by_hand(mark: float) -> Concern:
    return Concern("mark set", f"You set the mark to {points_text(mark)}.")


def _doubts(script: Script) -> int:
    concerns = [*script.concerns, *(c for a in script.attempts.values() for c in a.concerns)]
    return sum(concern.holds for concern in concerns)


def _concerns(
    question: Question, attempt: Attempt, problem: Problem, result: Result
) -> Iterator[Concern]:
    if attempt.dealt - {problem.fingerprint}:
        reason = (
            "The student was dealt other numbers or answers than the assignment gives now. Put "
            "back the question as it was handed out."
        )
        yield Concern("question changed", reason)
        return
    if result.correct:  # no later thought could have earned more
        return
    blank_cell = answer_source(question, [problem])
    filled = [cell for cell in attempt.unrun if not same_code(cell.source, blank_cell)]
    # A sketch is not in its cell's source, so a cell that looks untouched may have held one.
    is_sketch = any(part.form == "sketch" for part in problem.parts.values())
    blank = [name for name, mark in result.parts.items() if mark.status == "unanswered"]
    if failed := next((cell for cell in filled if cell.error), None):
        reason = f"Its answer cell, `{brief(failed.source)}`, stopped with {failed.error}."
        yield Concern("answer cell failed", reason)
    elif filled or (is_sketch and attempt.is_shown and attempt.unrun and not attempt.source):
        yield Concern("answer not recorded", "Its answer cell was not run, or its output is gone.")
    elif not attempt.source and not attempt.unrun:
        reason = "The notebook has no cell for it. It was deleted, or the question was added later."
        yield Concern("no answer cell", reason)
    elif misplaced := ", ".join(name for name in blank if name in attempt.misplaced):
        reason = f"It gives {misplaced} in a comment or a variable, but not in place of the dots."
        yield Concern("answer not recorded", reason)
    elif blank:
        yield Concern("not answered", f"No points for {', '.join(blank)}.", False)
    if attempt.has_stale_working:
        reason = "A cell that its answer was computed from was changed after the answer was run."
        yield Concern("working changed", reason)
    if unread := [
        f"{k}: {m.message.lstrip('? ')}" for k, m in result.parts.items() if m.status in UNREAD
    ]:
        yield Concern("unreadable answer", f"{' '.join(unread)} It ran as `{attempt.source}`.")
