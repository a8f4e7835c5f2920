"""The table method for a section: centroid, second moment and, if need be, principal axes."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from beamkit.errors import InputError, one_of
from beamkit.formatting import number
from beamkit.mechanics.parts import Part, Polygon
from beamkit.mechanics.rolled import RolledShape
from beamkit.mechanics.section import Section
from beamkit.units import DEGREE, Quantity, Unit, length_unit, measure
from beamkit.working.page import Working, equation, factor, heading, plain, table, tex
from beamkit.working.part_formulas import formulas

_ACROSS = {"x": "y", "y": "x"}  # the coordinate that measures distance from each axis


class _Column(NamedTuple):
    title: str
    power: int  # of length, in its unit
    values: Sequence[float]
    summed: bool = True

    @property
    def total(self) -> float:
        total = sum(self.values)
        return total if abs(total) > 1e-12 * max(map(abs, self.values)) else 0.0


def section_working(
    section: Section,
    axis: str | None = None,
    about: Quantity | None = None,
    centroid_only: bool = False,
) -> Working:
    """The hand calculation for a section.

    `axis` is "x" (the default) or "y". `about` moves it from the centroid to that height, or for
    "y" to that x. `centroid_only` stops at the centroid: both coordinates, unless `axis` is given.
    """
    axes = ["x", "y"] if axis is None else [one_of(axis, ("x", "y"), "axis")]
    page = _Page(section)
    if centroid_only:
        if about is not None:
            raise InputError("about= is for second moments, so leave it out with centroid_only.")
        blocks = page.centroid(axes[::-1])
    elif about is not None:
        blocks = page.second_moment(axes[0], measure(about, page.unit, "about"))
    elif section.Ixy:
        blocks = page.unsymmetric(axes[0])
    else:
        blocks = page.second_moment(axes[0])
    return Working.of(list(blocks), ", ".join(page.results.values()))


class _Page:
    """Writes the steps in order, numbering them and noting each result for the summary."""

    def __init__(self, section: Section) -> None:
        self.section, self.unit = section, length_unit(section.unit)
        self.pieces = [*section.parts, *section.holes]
        self.signs = [1] * len(section.parts) + [-1] * len(section.holes)
        self.labels = [
            f"{n}.&nbsp;{_name(piece, hole=sign < 0)}"
            for n, (piece, sign) in enumerate(zip(self.pieces, self.signs, strict=True), 1)
        ]
        self.area = _Column("$A$", 2, self._signed("area"))
        self.results = {"A": f"A = {(self.unit**2).show(section.area)}"}
        self._steps = 0

    def centroid(self, axes: Sequence[str]) -> Iterator[str]:
        across = [_ACROSS[axis] for axis in axes]
        yield from self._each_part(axes, own=False)
        yield self._step("Tabulate the first moments")
        yield self._holes_note()
        yield self._table([self.area, *(column for u in across for column in self._first(u))])
        yield self._step("Divide by the total area to find the centroid")
        yield from (self._mean(u) for u in across)

    def second_moment(self, axis: str, about: float | None = None) -> Iterator[str]:
        u = _ACROSS[axis]
        centre = getattr(self.section.centroid, u)
        line = rf"\bar{{{u}}}" if about is None else factor(about)
        own = _Column(f"Own $I_{axis}$", 4, self._signed(f"I{axis}"))
        d = _Column("$d$", 1, self._offsets(u, centre if about is None else about), summed=False)
        transfer = _Column("$A d^2$", 4, self._times_area(d.values, d.values))
        yield from self._each_part([axis], own=True)
        yield self._step("Fill in the table")
        if about is None:
            yield (
                f"The totals of $A$ and $A {u}$ give the centroid ${line}$. Then "
                f"$d = {u} - {line}$ is how far each part is from it. {self._holes_note()}"
            )
        else:
            yield (
                f"Here $d = {u} - {line}$ is how far each part's centroid is from the axis "
                f"${u} = {tex(about, self.unit)}$. {self._holes_note()}"
            )
        yield self._table([self.area, *self._first(u), own, d, transfer])
        yield self._mean(u)
        yield self._step("Add up, by the parallel-axis theorem")
        I = getattr(self.section, f"I{axis}")
        total = I if about is None else getattr(self.section, f"I{axis}_about")(about)
        symbol = f"I_{axis}" if about is None else f"I_{{{u} = {tex(about)}}}"
        name = f"I{axis}" if about is None else f"I about {u} = {self.unit.show(about)}"
        yield equation(
            symbol,
            r"\sum I_\text{own} + \sum A d^2",
            f"{tex(own.total)} + {_term(transfer.total)}",
            self._result(name, total, self.unit**4),
        )
        if about is not None:
            yield f"As a check, start from $I_{axis}$ about the centroid, and shift it all at once:"
            yield equation(
                rf"I_{axis} + A (\bar{{{u}}} - {line})^2",
                rf"{tex(I)} + {factor(self.section.area)} \times {factor(centre - about)}^2",
                tex(total, self.unit**4),
            )

    def unsymmetric(self, first: str) -> Iterator[str]:
        yield from self.second_moment(first)
        yield (
            "This section's product of area is not zero, so it is stiffest about an inclined axis. "
            f"To find that, first repeat the steps about the ${_ACROSS[first]}$ axis."
        )
        yield from self.second_moment(_ACROSS[first])
        yield from self._product()
        yield from self._principal()

    def _product(self) -> Iterator[str]:
        dx, dy = (self._offsets(u, getattr(self.section.centroid, u)) for u in "xy")
        own = _Column("Own $I_{xy}$", 4, self._signed("Ixy"))
        transfer = _Column("$A d_x d_y$", 4, self._times_area(dx, dy))
        offsets = [_Column("$d_x$", 1, dx, summed=False), _Column("$d_y$", 1, dy, summed=False)]
        yield self._step("Find the product of area")
        yield (
            r"Signs matter here: $d_x = x - \bar{x}$ and $d_y = y - \bar{y}$. A part's own "
            "$I_{xy}$ is zero if it has a horizontal or vertical axis of symmetry."
        )
        yield self._table([self.area, *offsets, own, transfer])
        yield equation(
            "I_{xy}",
            r"\sum I_{xy,\text{own}} + \sum A d_x d_y",
            f"{tex(own.total)} + {_term(transfer.total)}",
            self._result("Ixy", self.section.Ixy, self.unit**4),
        )

    def _principal(self) -> Iterator[str]:
        s, fourth = self.section, self.unit**4
        half = (s.Ix - s.Iy) / 2 if abs(s.Ix - s.Iy) > 1e-12 * s.J else 0.0
        yield self._step("Find the principal axes")
        yield equation(
            "I_{1,2}",
            r"\frac{I_x + I_y}{2} \pm \sqrt{\left(\frac{I_x - I_y}{2}\right)^2 + I_{xy}^2}",
            rf"{tex(s.J / 2)} \pm \sqrt{{{factor(half)}^2 + {factor(s.Ixy)}^2}}",
        )
        I1, I2 = self._result("I1", s.I1, fourth), self._result("I2", s.I2, fourth)
        yield rf"$$I_1 = {I1}, \qquad I_2 = {I2}$$"
        why = "With $I_x = I_y$, the two axes are at 45°"
        if half:
            why = "Two axes, square to each other, satisfy this"
            yield equation(
                r"\tan 2\theta",
                r"\frac{-2 I_{xy}}{I_x - I_y}",
                rf"\frac{{-2 \times {factor(s.Ixy)}}}{{{tex(s.Ix)} - {tex(s.Iy)}}}",
                tex(-s.Ixy / half),
            )
        yield (
            f"{why}. For the one with $I_1$, the angle and $I_{{xy}}$ have opposite signs: "
            rf"$\theta = {self._result('θ', s.principal_angle, DEGREE)}$, "
            "counting anticlockwise from $x$."
        )

    def _each_part(self, axes: Sequence[str], own: bool) -> Iterator[str]:
        across = [_ACROSS[axis] for axis in axes]
        header = ["Part", "Area $A$", *(f"Centroid ${u}$" for u in across)]
        header += [f"Own $I_{axes[0]}$"] * own
        rows = []
        for label, piece in zip(self.labels, self.pieces, strict=True):
            found = [formulas(piece, axis) for axis in axes]
            cells = [found[0].area, *(f.position for f in found), *[found[0].own] * own]
            source = "steel tables" if isinstance(piece, RolledShape) else "from its outline"
            # The braces keep each formula on one line.
            rows.append([label, *(f"${{{cell}}}$" if cell else source for cell in cells)])
        yield self._step("Take each part on its own")
        yield " ".join(
            [f"Lengths are {self.unit.in_words}.", *map(self._datum, across)]
            + ["A part's own $I$ is about the axis through its own centroid."] * own
        )
        yield table(header, rows)

    def _datum(self, u: str) -> str:
        left, bottom, _, _ = self.section.bounds
        way, edge, at = (
            ("up", "bottom", bottom) if u == "y" else ("to the right", "left edge", left)
        )
        if abs(at) <= self._noise:
            return f"Measure ${u}$ {way} from the {edge}."
        return f"Measure ${u}$ {way}, with the {edge} at ${u} = {tex(at)}$."

    def _holes_note(self) -> str:
        return "A hole counts as negative." if self.section.holes else ""

    def _first(self, u: str) -> list[_Column]:
        at = self._offsets(u, 0)
        return [
            _Column(f"${u}$", 1, at, summed=False),
            _Column(f"$A {u}$", 3, self._times_area(at)),
        ]

    def _mean(self, u: str) -> str:
        return equation(
            rf"\bar{{{u}}}",
            rf"\frac{{\sum A {u}}}{{\sum A}}",
            rf"\frac{{{tex(self._first(u)[1].total)}}}{{{tex(self.area.total)}}}",
            self._result(f"centroid {u}", getattr(self.section.centroid, u), self.unit),
        )

    def _table(self, columns: Sequence[_Column]) -> str:
        header = [f"{c.title}<br>{(self.unit**c.power).symbol}" for c in columns]
        rows = [
            [label, *(_figure(column.values[n]) for column in columns)]
            for n, label in enumerate(self.labels)
        ]
        totals = [f"**{_figure(c.total)}**" if c.summed else "" for c in columns]
        return table(["Part", *header], [*rows, ["**Total**", *totals]])

    @property
    def _noise(self) -> float:
        return 1e-13 * max(map(abs, self.section.bounds))

    def _offsets(self, u: str, line: float) -> list[float]:
        offsets = [getattr(piece.centroid, u) - line for piece in self.pieces]
        return [d if abs(d) > self._noise else 0.0 for d in offsets]

    def _signed(self, name: str) -> list[float]:
        return [sign * getattr(p, name) for p, sign in zip(self.pieces, self.signs, strict=True)]

    def _times_area(self, *lengths: Sequence[float]) -> list[float]:
        return [math.prod(row) for row in zip(self.area.values, *lengths, strict=True)]

    def _step(self, title: str) -> str:
        self._steps += 1
        return heading(f"Step {self._steps}. {title}")

    def _result(self, name: str, value: float, unit: Unit) -> str:
        self.results[name] = f"{name} {'is' if '=' in name else '='} {unit.show(value)}"
        return tex(value, unit)


def _name(piece: Part, hole: bool) -> str:
    kind = re.sub("(?<=.)(?=[A-Z])", " ", type(piece).__name__).lower()
    if isinstance(piece, Polygon) and len(piece.points) == 3:
        kind = "triangle"
    name = plain(piece.name) or kind
    return f"{name} (hole)" if hole and "hole" not in name.lower() else name


def _figure(value: float) -> str:
    # A true minus sign is easier to see than a hyphen, and a line never breaks after it.
    return number(value).replace("-", "−")


def _term(value: float) -> str:
    return f"({tex(value)})" if value < 0 else tex(value)
