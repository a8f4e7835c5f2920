"""decisions.csv, in which the instructor settles what grading could not."""

import csv
import io
import re
from collections import defaultdict
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import NamedTuple

from beamkit.errors import InputError, one_of
from beamkit.homework.assignment import Assignment
from beamkit.homework.output import OutputFolder
from beamkit.homework.roster import Roster, Student
from beamkit.homework.table import (
    Row,
    Table,
    as_text,
    csv_bytes,
    from_text,
    heading_key,
    read_table,
)
from beamkit.homework.text import points_text, student_key, tidy
from beamkit.units import warn

FILE = "decisions.csv"
NO_SUBMISSION = "no submission"
_COLUMNS = ("student", "question", "decision", "cause", "reason", "file")
_EVERYONE = "*"
# What a student puts right by handing in again, often under the same file name.
_MENDABLE = {
    *(NO_SUBMISSION, "not a notebook", "unreadable file", "wrong assignment", "no outputs"),
    *("nothing answered", "edited after it was run", "answer not recorded", "answer cell failed"),
    *("no answer cell", "working changed", "unreadable answer"),
}


class Finding(NamedTuple):
    """One line of what the instructor is told. `status` is "held", "settled" or "note"."""

    status: str
    student: str
    question: str
    cause: str
    reason: str
    file: str


class Decision(NamedTuple):
    student: Student | None  # None for everyone, or for a file that is nobody's
    question: str
    choice: str | float  # "accept", "ignore" or a mark
    cause: str
    file: str

    def stands(self, causes: Collection[str]) -> bool:
        """A zero for missing or spoilt work must not outlive the arrival of good work."""
        settled = set(self.cause.split("; "))
        return not settled <= _MENDABLE or not settled.isdisjoint(causes)


class Decisions:
    def __init__(
        self, out: OutputFolder, assignment: Assignment, roster: Roster, files: Collection[str]
    ) -> None:
        self._out, self._assignment, self._roster = out, assignment, roster
        self._table = _read(out.path / FILE) if out.is_edited(FILE) else None
        self._by_file: dict[str, Decision] = {}
        self._by_place: dict[tuple[Student | None, str], list[Decision]] = defaultdict(list)
        known = {tidy(name): name for name in files}
        for row in self._table.rows if self._table else ():
            if not self._text(row, "decision"):
                continue
            try:
                decision = self._decision(row)
            except InputError as error:
                raise InputError(f"{FILE}, line {row.line}: {error}") from None
            if decision.file and decision.file not in known:
                warn(f"{FILE}, line {row.line} is not used: {decision.file} is no longer there.")
                continue
            decision = decision._replace(file=known.get(decision.file, ""))
            if decision.file and not decision.question:
                self._by_file[decision.file] = decision
            if decision.student or decision.question:
                self._by_place[decision.student, decision.question].append(decision)

    def about_file(self, file: str, causes: Collection[str]) -> Decision | None:
        decision = self._by_file.get(file)
        return decision if decision and decision.stands(causes) else None

    def about(
        self, student: Student, question: str, file: str, causes: Collection[str]
    ) -> str | float | None:
        """The choice for a question of this file, or with no question, for the student's total."""
        for decision in reversed(
            self._by_place[None, question] + self._by_place[student, question]
        ):
            stands = decision.student is None or decision.stands(causes)
            if decision.file in ("", file) and decision.choice != "ignore" and stands:
                return decision.choice
        return None

    def ask(self, held: Sequence[Finding]) -> None:
        """Give each held finding a row, below whatever the instructor has written."""
        rows = [{**finding._asdict(), "decision": ""} for finding in held]
        if self._table is None:
            self._out.write(FILE, csv_bytes([_COLUMNS, *([r[c] for c in _COLUMNS] for r in rows)]))
            return
        table = self._table
        columns = [column for column in _COLUMNS if table.column(column) is not None]
        listed = {_query(**{c: self._text(row, c) for c in columns}) for row in table.rows}
        new = [row for row in rows if _query(**{c: row[c] for c in columns}) not in listed]
        buffer = io.StringIO("" if table.file.text.endswith(("\n", "\r")) else "\r\n", newline="")
        buffer.seek(0, io.SEEK_END)
        csv.writer(buffer, delimiter=table.delimiter).writerows(
            [as_text(row.get(heading_key(name), "")) for name in table.header.texts] for row in new
        )
        if new:
            with (self._out.path / FILE).open("ab") as file:
                file.write(buffer.getvalue().encode(table.file.encoding, errors="replace"))

    def _text(self, row: Row, column: str) -> str:
        return from_text(row.text(self._table.column(column))) if self._table else ""

    def _decision(self, row: Row) -> Decision:
        id, question, choice, cause, _, file = (self._text(row, column) for column in _COLUMNS)
        student = self._student(id) if id not in ("", _EVERYONE) else None
        asked = self._assignment.question(question) if question else None
        most = asked.points if asked else self._assignment.points
        mark = float(choice.replace(",", ".")) if re.fullmatch(r"\d*[.,]?\d+", choice) else None
        if mark is None:
            try:
                choice = one_of(choice, ("accept", "ignore"), "decision")
            except InputError:
                raise InputError(
                    f"the decision is accept, ignore or a mark, not {choice!r}."
                ) from None
        elif mark > most + 0.005:
            raise InputError(f"{choice} is more than the {points_text(most)} points available.")
        if choice == "ignore" and (asked or not file):
            raise InputError("only a whole file can be ignored. To give no points, write 0.")
        if choice == "accept" and not (asked or file):
            raise InputError("there is no file to accept. Give a mark instead.")
        if not student and choice != "ignore" and not (asked and id == _EVERYONE):
            raise InputError("say whose this is, by putting an ID from the roster under 'student'.")
        return Decision(
            student, asked.id if asked else "", choice if mark is None else mark, cause, file
        )

    def _student(self, id: str) -> Student:
        if student := self._roster.find(id):
            return student
        alike = self._roster.with_zeros(id)  # Excel drops them when it saves this file
        if len(alike) != 1:
            raise InputError(f"{id!r} is not on the roster.")
        return alike[0]


def _query(
    student: str, question: str = "", cause: str = "", file: str = "", **_: str
) -> tuple[str, str, str]:
    """What makes two rows the same query, even after a spreadsheet has saved one of them."""
    return tidy(file) or student_key(student).lstrip("0"), question.lower(), cause


def _read(path: Path) -> Table:
    wanted = "columns 'student' and 'decision'. Put its first line back, or delete the file"
    return read_table(path, lambda headings: {"student", "decision"} <= headings, wanted)
