"""CSV files: read so that one cell can be changed and no other byte, and written for Excel."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from beamkit.errors import InputError
from beamkit.homework.text import TextFile, read_text, tidy

_DELIMITERS = ",;\t|"
_HEADER_WITHIN = 30  # rows
_FORMULA = ("=", "+", "-", "@", "\t", "\r")


class Cell(NamedTuple):
    text: str
    start: int
    end: int


class Row(NamedTuple):
    line: int
    cells: list[Cell]

    def text(self, column: int | None) -> str:
        return self.cells[column].text if column is not None and column < len(self.cells) else ""

    @property
    def texts(self) -> list[str]:
        return [cell.text for cell in self.cells]


@dataclass(frozen=True)
class Table:
    name: str
    file: TextFile
    delimiter: str
    header: Row
    rows: list[Row]  # those below the header that hold something

    def column(self, *names: str) -> int | None:
        """Where the first of these headings is, in any case and spacing."""
        headings = [heading_key(text) for text in self.header.texts]
        return next((headings.index(k) for k in map(heading_key, names) if k in headings), None)

    def with_column(self, column: int, values: dict[int, str]) -> bytes:
        """The file with one column's cells changed in the rows that start on the given lines."""
        text, pieces, done = self.file.text, [], 0
        for row in (self.header, *self.rows):
            if row.line not in values:
                continue
            value, short = values[row.line], column + 1 - len(row.cells)
            cell = row.cells[min(column, len(row.cells) - 1)]
            if text.startswith('"', cell.start) or re.search(f'["{self.delimiter}]', value):
                value = '"' + value.replace('"', '""') + '"'
            pieces += [text[done : cell.end if short > 0 else cell.start]]
            pieces += [self.delimiter * short, value]
            done = cell.end
        return self.file.encode("".join(pieces) + text[done:])


def heading_key(heading: str) -> str:
    return re.sub(r"[\W_]", "", heading.casefold())


def read_table(
    path: Path, is_header: Callable[[set[str]], bool], wanted: str, encoding: str | None = None
) -> Table:
    """The table under the row whose headings, as `heading_key` spells them, satisfy `is_header`."""
    advice = 'Save it as "CSV UTF-8", or name its code page, as in --encoding cp1250.'
    file = read_text(path, advice, encoding)
    tops = {d: _top_rows(file.text, d) for d in _DELIMITERS}
    found = [
        (row, delimiter)
        for delimiter, rows in tops.items()
        for row in rows
        if is_header(set(map(heading_key, row.texts)))
    ]
    if not found:
        widest = max((row for rows in tops.values() for row in rows), key=_width, default=None)
        if widest is None:
            raise InputError(f"{path.name} is empty.")
        has = ", ".join(repr(text[:30]) for text in widest.texts[:12] if text)
        raise InputError(f"{path.name} has no {wanted}. Line {widest.line} holds {has}.")
    header, delimiter = max(found, key=lambda pair: _width(pair[0]))
    rows = [row for row in _rows(file.text, delimiter) if row.line > header.line]
    for row in rows:
        if any(_is_unclosed(file.text[cell.start : cell.end]) for cell in row.cells):
            raise InputError(f"{path.name}, line {row.line}: a quotation mark is never closed.")
    return Table(path.name, file, delimiter, header, rows)


def _width(row: Row) -> int:
    return sum(map(bool, row.texts))


def _is_unclosed(raw: str) -> bool:
    return raw.startswith('"') and raw.count('"') % 2 == 1


def _top_rows(text: str, delimiter: str) -> list[Row]:
    return [row for row, _ in zip(_rows(text, delimiter), range(_HEADER_WITHIN), strict=False)]


def _rows(text: str, delimiter: str) -> Iterator[Row]:
    """The csv module would do, but it does not say where in the text a cell was."""
    rest = f"[^{delimiter}\r\n]*"
    pattern = re.compile(f'(?: *"((?:[^"]|"")*+)")?({rest})({re.escape(delimiter)}|\r\n?|\n|$)')
    line, cells = 1, []
    for match in pattern.finditer(text):
        value = (match[1] or "").replace('""', '"') + match[2]
        cells.append(Cell(tidy(value), match.start(), match.end(2)))
        if match[3] != delimiter:
            if any(cell.text for cell in cells):
                yield Row(line, cells)
            line += len(re.findall("\r\n?|\n", text[cells[0].start : match.end()]))
            cells = []


def as_text(value: str) -> str:
    """Text that a spreadsheet will not take for a formula."""
    is_number = re.fullmatch(r"-\d+(\.\d+)?(e[-+]\d+)?", value)
    return f"'{value}" if value.lstrip(" ").startswith(_FORMULA) and not is_number else value


def from_text(value: str) -> str:
    """A cell without what keeps it text in a spreadsheet: '0042 or ="0042"."""
    return re.sub(r"""^'(?=[-=+@\d])|^="(.*)"$""", r"\1", value)


def csv_bytes(rows: Iterable[Sequence[str]]) -> bytes:
    buffer = io.StringIO()
    csv.writer(buffer).writerows([as_text(value) for value in row] for row in rows)
    text = buffer.getvalue()
    # Excel garbles accents without a byte-order mark, and scripts trip over a needless one.
    return text.encode("utf-8" if text.isascii() else "utf-8-sig", errors="replace")
