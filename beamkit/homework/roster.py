"""The class list: a plain table, a Canvas gradebook, or a Moodle gradebook or worksheet."""

import re
import unicodedata
from collections import Counter, defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from beamkit.errors import InputError
from beamkit.homework.table import Row, Table, from_text, heading_key, read_table
from beamkit.homework.text import student_key
from beamkit.units import warn

Layout = Literal["plain", "Canvas", "Moodle"]

# A student's ID is in the first of these columns that is filled in.
_ID_COLUMNS: dict[Layout, tuple[str, ...]] = {
    "plain": ("student", "student id"),
    "Canvas": ("SIS Login ID", "SIS User ID"),
    "Moodle": ("ID number", "Username", "Email address"),
}
# A hub's login, or what a student types, is often one of these instead.
_ALIASES = (*_ID_COLUMNS["Canvas"], *_ID_COLUMNS["Moodle"], "email", "login", "student id")


@dataclass(frozen=True)
class Student:
    id: str
    name: str
    lms_id: str  # the number in the names of the files that the LMS hands over
    line: int


class Roster:
    def __init__(self, table: Table, layout: Layout, id_columns: list[int]) -> None:
        self.table, self.layout = table, layout
        self._by_id: dict[str, Student] = {}
        self._by_alias: dict[str, set[Student]] = defaultdict(set)
        self._by_name: dict[str, set[Student]] = defaultdict(set)
        self._names = _name_columns(table, layout, id_columns[0])
        self._aliases = [table.column(name) for name in _ALIASES]
        self._lms_id = table.column("ID" if layout == "Canvas" else "Identifier")
        rows = [row for row in table.rows if self._is_student(row)]
        for row in rows:
            self._add(row, id_columns)
        self.students = list(self._by_id.values())
        self.by_lms_id = {student.lms_id: student for student in self.students if student.lms_id}
        heading = table.header.text(id_columns[0])
        if not self.students:
            raise InputError(
                f"{table.name} has no students in its {heading!r} column. "
                "If the IDs are in another, name it with --id-column."
            )
        if blank := [row.line for row in rows if not row.text(id_columns[0])]:
            others = " or ".join(repr(table.header.text(column)) for column in id_columns[1:])
            warn(
                f"{table.name}: {heading!r} is blank on {_lines(blank)}. "
                + (f"{others} is used there instead." if others else "They are left out.")
            )
        self._warn_of_lost_zeros()

    def get(self, typed: str) -> Student | None:
        return self._by_id.get(student_key(typed))

    def find(self, typed: str) -> Student | None:
        """As `get`, or the only student with this as another ID, or with it stripped of zeros."""
        key = student_key(typed)
        if student := self.get(key):
            return student
        if others := self._by_alias.get(key):
            return next(iter(others)) if len(others) == 1 else None
        return self.get(key.lstrip("0")) if key.isdigit() else None

    def with_zeros(self, number: str) -> list[Student]:
        """The students whose ID is this one with zeros in front."""
        return [student for student in self.students if student.id.lstrip("0") == number]

    def named(self, name: str) -> set[Student]:
        return self._by_name.get(_name_key(name), set())

    def _name(self, row: Row) -> str:
        return " ".join(filter(None, map(row.text, self._names)))

    def _is_student(self, row: Row) -> bool:
        if row.texts == self.table.header.texts:  # as when two sections' lists are joined
            return False
        if self.layout != "Canvas":
            return any(map(str.isalnum, "".join(row.texts)))  # not a ruled line
        # "Points Possible" and "Manual Posting" rows have no IDs. Canvas translates the name of its
        # test student, but always gives it a long hexadecimal login.
        login, sis_id = (row.text(self.table.column(name)) for name in _ID_COLUMNS["Canvas"])
        is_test = re.fullmatch("[0-9a-f]{40}", login) or (
            _name_key(self._name(row)) == _name_key("Test Student") and not sis_id
        )
        return bool(login or row.text(self._lms_id)) and not is_test

    def _add(self, row: Row, id_columns: list[int]) -> None:
        where = f"{self.table.name}, line {row.line}"
        text = from_text(next(filter(None, map(row.text, id_columns)), ""))
        if not text:
            if len(id_columns) > 1:
                warn(f"{where} has no ID of any kind, so it is left out.")
            return
        if re.fullmatch(r"\d[.,]\d+E\+?\d+|\d+[.,]0+|\d{1,3}(,\d{3})+", text, re.IGNORECASE):
            raise InputError(
                f"{where}: a spreadsheet has turned an ID into the number {text}. "
                "Export the list again, or format that column as text and retype it."
            )
        lms_id = re.sub(r"\.0+$|\D", "", row.text(self._lms_id))
        student = Student(text, self._name(row), lms_id, row.line)
        if first := self.get(text):
            if (first.name, first.lms_id) != (student.name, lms_id):
                raise InputError(f"{where}: the ID {text!r} is also on line {first.line}.")
            warn(f"{where} repeats line {first.line} ({text}), so it is left out.")
            return
        self._by_id[student_key(text)] = student
        if student.name:
            self._by_name[_name_key(student.name)].add(student)
        for alias in filter(None, (student_key(row.text(column)) for column in self._aliases)):
            self._by_alias[alias].add(student)
            self._by_alias[alias.partition("@")[0]].add(student)

    def _warn_of_lost_zeros(self) -> None:
        numeric = [student for student in self.students if student.id.isdigit()]
        if not numeric or any(student.id.startswith("0") for student in numeric):
            return
        usual = Counter(len(student.id) for student in numeric).most_common(1)[0][0]
        short = [student.line for student in numeric if len(student.id) < usual]
        if short and usual >= 5:
            warn(
                f"{self.table.name}: most IDs have {usual} digits, but not on {_lines(short)}. "
                "If a spreadsheet dropped leading zeros, put them back: 042 and 42 get different "
                "numbers."
            )


def read_roster(path: Path, id_column: str | None = None, encoding: str | None = None) -> Roster:
    def is_header(headings: set[str]) -> bool:
        return heading_key(id_column) in headings if id_column else _layout(headings) is not None

    wanted = (
        f"column headed {id_column!r}"
        if id_column
        else "column of IDs that beamkit knows. Head it 'student', or name it with --id-column"
    )
    table = read_table(path, is_header, wanted, encoding)
    headings = list(map(heading_key, table.header.texts))
    layout = _layout(set(headings)) or "plain"
    names = [id_column] if id_column else _ID_COLUMNS[layout]
    columns = [column for name in names if (column := table.column(name)) is not None]
    if not columns:
        raise InputError(
            f"{table.name} looks like a Canvas export, but has no 'SIS Login ID' column. "
            "Name the column of IDs with --id-column."
        )
    if headings.count(headings[columns[0]]) > 1:
        raise InputError(f"{table.name} has two columns headed {table.header.text(columns[0])!r}.")
    if layout == "plain" and len(columns) > 1:
        raise InputError(
            f"{table.name} has both 'student' and 'student id' columns. Choose with --id-column."
        )
    return Roster(table, layout, columns)


def _layout(headings: set[str]) -> Layout | None:
    if "sisloginid" in headings or {"student", "id", "section"} <= headings:
        return "Canvas"
    if headings & {"student", "studentid"}:
        return "plain"
    has_names = headings & {"firstname", "lastname", "surname", "fullname"}
    return "Moodle" if has_names and headings & {"idnumber", "emailaddress"} else None


def _name_columns(table: Table, layout: Layout, id_column: int) -> list[int | None]:
    whole = table.column("Full name", "name", "student name")
    if whole is None and (layout == "Canvas" or table.column("student") != id_column):
        whole = table.column("student")
    if whole is not None:
        return [whole]
    return [table.column("First name"), table.column("Last name", "Surname")]


def _name_key(name: str) -> str:
    """The same for "Núñez, Ana", "Ana Nunez" and the "nunezana" of a Canvas file name."""
    return "".join(sorted(filter(str.isalnum, unicodedata.normalize("NFKD", name.casefold()))))


def _lines(lines: list[int]) -> str:
    more = f" and {len(lines) - 5} more" if len(lines) > 5 else ""
    return f"line{'s' * (len(lines) > 1)} {', '.join(map(str, lines[:5]))}{more}"
