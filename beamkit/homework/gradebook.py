"""Fill in one column of a Canvas or Moodle export, and leave every other byte as it was."""

import re
from collections.abc import Mapping

from beamkit.errors import InputError, suggestion
from beamkit.homework.roster import Roster, Student
from beamkit.homework.table import Row, Table, as_text, heading_key
from beamkit.homework.text import points_text
from beamkit.units import warn

_CANVAS_IDENTITY = (
    *("Student", "LastName", "FirstName", "ID"),
    *("SIS User ID", "SIS Login ID", "Integration ID", "Root Account"),
)


class Gradebook:
    """The column for one assignment: the one `chosen`, else one with its title, else a new one."""

    def __init__(
        self, roster: Roster, names: tuple[str, str], chosen: str | None, out_of: float | None
    ) -> None:
        self._table = table = roster.table
        self._title = names[0]
        self._points_row = next((r for r in table.rows if r.text(0) == "Points Possible"), None)
        self._comma = table.delimiter != "," and any(
            re.fullmatch(r"\d+,\d+", text) for row in table.rows for text in row.texts
        )
        if roster.layout == "Canvas":
            _check_canvas_header(table)
        self._maximum = table.column("Maximum grade")  # only in Moodle's grading worksheet
        if chosen or self._maximum is None:
            self._column = _find_column(table, names, chosen)
        else:
            self._column = table.column("Grade")
        self._out_of = out_of or self._stated_out_of()
        self._is_moodle = roster.layout == "Moodle"

    def filled(self, marks: Mapping[Student, float], total: float) -> bytes:
        """The export with these marks in it. Any other student's cell stays as it was."""
        table, column = self._table, self._column
        out_of = self._out_of or total
        values: dict[int, str] = {}
        if self._is_moodle and not self._out_of:
            warn(
                f"{table.name} does not say what the assignment is out of in Moodle, so the marks "
                f"are out of {points_text(total)}. If it has Moodle's usual 100, add --out-of 100."
            )
        if column is None:
            column = max(len(row.cells) for row in (table.header, *table.rows))
            values = {row.line: "" for row in table.rows}
            values[table.header.line] = as_text(self._title)
            if self._points_row:
                values[self._points_row.line] = self._number(out_of)
        if points_text(out_of) != points_text(total):
            warn(
                f"{table.header.text(column) or self._title!r} is out of {points_text(out_of)}, "
                f"so its marks are scaled from the assignment's {points_text(total)}."
            )
        rows = {row.line: row for row in table.rows}
        for student, mark in marks.items():
            if rows[student.line].text(column).upper() == "EX":
                warn(f"{student.id} is excused (EX) in {table.name}, and is left so.")
            else:
                values[student.line] = self._number(mark * out_of / total)
        return table.with_column(column, values)

    def _stated_out_of(self) -> float | None:
        if self._maximum is not None:
            return _read_number(self._table.rows[0], self._maximum)
        return _read_number(self._points_row, self._column) if self._points_row else None

    def _number(self, value: float) -> str:
        return points_text(value).replace(".", "," if self._comma else ".")


def _read_number(row: Row, column: int | None) -> float | None:
    match = re.fullmatch(r"(\d[\d,. ]*?)(?:[.,](\d\d?|0{4,}))?", row.text(column))
    return float(re.sub(r"\D", "", match[1]) + "." + (match[2] or "0")) if match else None


def _find_column(table: Table, names: tuple[str, str], chosen: str | None) -> int | None:
    headings = table.header.texts
    if chosen in headings:
        return headings.index(chosen)
    # Canvas heads a column "Title (1234)", and Moodle "Assignment: Title (Real)".
    titles = [re.sub(r"^Assignment: | \((\d+|Real)\)$", "", heading) for heading in headings]
    for name in [chosen] if chosen else names:
        found = [n for n, title in enumerate(titles) if heading_key(title) == heading_key(name)]
        if len(found) > 1:
            both = " and ".join(repr(headings[n]) for n in found)
            raise InputError(f"{table.name} has the columns {both}. Choose one with --column.")
        if found:
            return found[0]
    if chosen:
        raise InputError(f"{table.name} has no column {chosen!r}. {suggestion(chosen, headings)}")
    warn(
        f"{table.name} has no column for {names[0]!r}, so one is added at the end. "
        "To fill in one that is there, name it with --column."
    )
    return None


def _check_canvas_header(table: Table) -> None:
    identity = set(map(heading_key, _CANVAS_IDENTITY))
    after = next((k for k in map(heading_key, table.header.texts) if k not in identity), None)
    if after != "section" or table.header.line != 1:
        warn(
            f"Canvas will not import {table.name} as it is: the headings must be on its first "
            "line, with 'Section' straight after the ID columns. Export the gradebook again."
        )
