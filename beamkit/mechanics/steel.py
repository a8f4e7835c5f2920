"""The steel tables: find a rolled shape by name, or list those that are big enough."""

from __future__ import annotations

import csv
import math
import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache, lru_cache
from importlib.resources import files
from typing import TypeAlias, overload

from beamkit.errors import InputError, one_of
from beamkit.formatting import number, superscript
from beamkit.mechanics.profiles import Row
from beamkit.mechanics.rolled import RolledShape, listed, listed_mass, mass_unit
from beamkit.mechanics.section import Section
from beamkit.units import PLAIN, Quantity, length_unit, measure, positive

_AMERICAN = ("W", "S", "C", "L", "HSS")
_EUROPEAN = ("IPE", "HEA", "HEB", "UPN")
_FILES = {"aisc_metric": "mm", "aisc_us": "in", "european": "mm"}
_OTHER_NAMES = {"UNP": "UPN", "U": "UPN", "IPBL": "HEA", "IPB": "HEB"}
_SIZE = re.compile(r"(?:(\d+)-)?(\d+)/([1-9]\d*)|\d+\.?\d*|\.\d+")

_Key: TypeAlias = tuple[str, tuple[float, ...]]


def steel(name: str, unit: str | None = None) -> Section:
    """A rolled shape from the tables: in inches for a US name, and otherwise in millimetres.

    >>> bk.shapes.steel("C200x20.5").area, bk.shapes.steel("w 12 x 26").Ix
    (2600.0, 204.0)
    """
    if not isinstance(name, str) or len(name) > 100:
        raise InputError(f'Give a shape\'s name in quotes, such as "IPE 300", not {name!r:.60}.')
    family, sizes = _key(name)
    row = _by_sizes(family).get(sizes)
    if row is None:
        raise InputError(f"There is no {name!r} in the steel tables. {_nearest(family, sizes)}")
    return _section(row, row.unit if unit is None else length_unit(unit).symbol)


def steel_table(
    family: str | Iterable[str] | None = None,
    *,
    min_S: Quantity | None = None,
    min_Z: Quantity | None = None,
    min_Ix: Quantity | None = None,
    min_Iy: Quantity | None = None,
    min_area: Quantity | None = None,
    max_depth: Quantity | None = None,
    max_width: Quantity | None = None,
    unit: str = "mm",
    show: int = 12,
) -> SteelTable:
    """The shapes of one or more families that meet every limit given, lightest first.

    Limits are in `unit`, and `unit="in"` lists US names. The first `show` rows are displayed.

    >>> bk.shapes.steel_table("W", min_S=500e3).lightest.name
    'W310x38.7'
    """
    length = length_unit(unit)
    many = isinstance(family, Iterable) and not isinstance(family, str)
    asked = _AMERICAN + _EUROPEAN if family is None else family if many else [family]
    families = {one_of(name, _AMERICAN + _EUROPEAN, "family") for name in asked}
    tables = ("aisc_us" if length.symbol == "in" else "aisc_metric", "european")
    rows = [row for file in tables for row in _rows(file) if row.family in families]
    for name, limit, column, power in (
        ("min_S", min_S, "Sx", 3),
        ("min_Z", min_Z, "Zx", 3),
        ("min_Ix", min_Ix, "Ix", 4),
        ("min_Iy", min_Iy, "Iy", 4),
        ("min_area", min_area, "A", 2),
        ("max_depth", max_depth, "depth", 1),
        ("max_width", max_width, "width", 1),
    ):
        if limit is not None:
            bound = positive(limit, length**power, name)
            low, high = (bound, math.inf) if name.startswith("min") else (0, bound)
            rows = [row for row in rows if low <= listed(row, column, power, length.symbol) <= high]
    # Of two that weigh the same, the stronger comes first.
    rows.sort(key=lambda row: (listed_mass(row, "mm"), -listed(row, "Sx", 3, "mm")))
    return SteelTable(tuple(rows), length.symbol, max(1, int(measure(show, PLAIN, "show"))))


@dataclass(frozen=True, repr=False)
class SteelTable(Sequence[Section]):
    """A list of rolled sections, lightest first, that displays as a table."""

    _rows: tuple[Row, ...]
    _unit: str
    _show: int

    @property
    def lightest(self) -> Section:
        if not self._rows:
            raise InputError(repr(self))
        return self[0]

    @property
    def names(self) -> list[str]:
        return [row.name for row in self._rows]

    def __len__(self) -> int:
        return len(self._rows)

    def __iter__(self) -> Iterator[Section]:
        return (_section(row, self._unit) for row in self._rows)

    @overload
    def __getitem__(self, index: int) -> Section: ...
    @overload
    def __getitem__(self, index: slice) -> SteelTable: ...
    def __getitem__(self, index: int | slice) -> Section | SteelTable:
        if isinstance(index, slice):
            return SteelTable(self._rows[index], self._unit, len(self._rows))
        return _section(self._rows[index], self._unit)

    def __repr__(self) -> str:
        if not self._rows:
            return "No shape meets those limits. Check their units, or try another family."
        lines = self._cells()
        widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
        text = [
            "  ".join([name.ljust(widths[0]), *map(str.rjust, figures, widths[1:])])
            for name, *figures in lines
        ]
        return "\n".join([*text, self._footer()]).rstrip()

    def _repr_markdown_(self) -> str:
        if not self._rows:
            return repr(self)
        names, units, *body = self._cells()
        header = [
            f"{name}<br>{unit.replace(' ', '&nbsp;')}"
            for name, unit in zip(names, units, strict=True)
        ]
        lines = [header, [":--"] + ["--:"] * (len(header) - 1), *body]
        return "\n".join(f"| {' | '.join(line)} |" for line in lines) + f"\n\n{self._footer()}"

    def _footer(self) -> str:
        if len(self) <= self._show:
            return ""
        return f"The lightest {self._show} of {len(self)}. For them all, add show={len(self)}."

    def _cells(self) -> list[list[str]]:
        """Two lines of headings, then the rows. Millimetres take the tables' powers of ten."""
        unit, shown = self._unit, self._rows[: self._show]
        columns = [
            ["Shape", "", *(row.name for row in shown)],
            ["Mass", mass_unit(unit).symbol, *(number(listed_mass(r, unit), 4) for r in shown)],
        ]
        powers = {"depth": 1, "width": 1, "A": 2, "Ix": 4, "Sx": 3, "Zx": 3, "Iy": 4}
        for name, power in powers.items():
            tens = 3 * max(0, power - 2) if unit == "mm" else 0
            label = (length_unit(unit) ** power).symbol
            label = f"10{superscript(tens)} {label}" if tens else label
            figures = (number(listed(row, name, power, unit) / 10**tens, 4) for row in shown)
            columns.append([name.capitalize(), label, *figures])
        return [list(line) for line in zip(*columns, strict=True)]


def _section(row: Row, unit: str) -> Section:
    return Section(RolledShape(row, unit, name=row.name), unit=unit)


@cache
def _rows(file: str) -> list[Row]:
    text = (files("beamkit.mechanics") / "steel_data" / f"{file}.csv").read_text(encoding="utf-8")
    _, *lines = csv.reader(text.splitlines())
    return [Row(name, _FILES[file], *(float(v or 0) for v in figures)) for name, *figures in lines]


@lru_cache(maxsize=32)
def _by_sizes(family: str) -> dict[tuple[float, ...], Row]:
    exact = {_key(r.name)[1]: r for file in _FILES for r in _rows(file) if r.family == family}
    # Outside the AISC tables, a metric tube's outer sizes are written to the nearest millimetre.
    whole = {
        (*(math.floor(size + 0.5) for size in sizes[:-1]), sizes[-1]): row
        for sizes, row in exact.items()
        if family == "HSS" and row.unit == "mm"
    }
    return whole | exact


def _key(name: str) -> _Key:
    """The family and sizes that a name spells. Sizes that cannot be read come back empty."""
    text = re.sub(r"(?<=\d)\s*(?=[¼-¾⅐-⅞])|(?<=\d)\s+(?=\d+\s*/)", "-", name)
    text = "".join(unicodedata.normalize("NFKC", text).upper().split())
    text = text.translate(str.maketrans("×*⁄,", "XX/."))
    text = re.sub(r"^HE-?(\d+)-?([A-Z]+)$", r"HE\2\1", text).replace("HE-", "HE")
    letters = re.split("[^A-Z]", text)[0]
    family = _OTHER_NAMES.get(letters, letters)
    sizes = []
    for word in text.removeprefix(letters).removeprefix("-").split("X"):
        if not (match := _SIZE.fullmatch(word)):
            return family, ()
        whole, top, bottom = match.groups()
        sizes.append(int(whole or 0) + int(top) / int(bottom) if top else float(word))
    return family, tuple(sizes)


def _nearest(family: str, sizes: tuple[float, ...]) -> str:
    # Only a longer name can be a slip of the fingers: WT or MC is a family we lack.
    families = [f for f in _AMERICAN + _EUROPEAN if sorted(f) == sorted(family)]
    families += get_close_matches(family, ["HSS", *_EUROPEAN], cutoff=0.66)
    if not families:
        return (
            f"They list {', '.join(_AMERICAN + _EUROPEAN)}, with names such as "
            "'W310x38.7', 'W12x26' and 'IPE 300'."
        )

    def distance(other: tuple[float, ...]) -> float:
        ratios = [abs(math.log(a / b)) for a, b in zip(sizes, other, strict=False) if a]
        return sum(ratios) + sum(ratios[:1]) + abs(len(sizes) - len(other))

    family = families[0]
    rows = _by_sizes(family)
    if family in ("L", "HSS"):
        sizes = (*sorted(sizes[:2], reverse=True), *sizes[2:])  # the longer side is named first
    near = list(dict.fromkeys(rows[other].name for other in sorted(rows, key=distance)))
    hint = f"Did you mean {near[0]!r} or {near[1]!r}?" if sizes else f"Write it like {near[0]!r}."
    return f'{hint} bk.shapes.steel_table("{family}") lists them all.'
