"""The section explorer: parts to move and resize beside their table, and four lesson views."""

import dataclasses
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import ipywidgets

from beamkit.drawing.scene import Frame
from beamkit.drawing.section_body import pieces
from beamkit.drawing.section_dimensions import Round
from beamkit.drawing.section_strips import MOST_STRIPS
from beamkit.drawing.traced import NOWHERE
from beamkit.errors import InputError, one_of
from beamkit.mechanics.parts import Part
from beamkit.mechanics.section import Section
from beamkit.units import DEGREE, PLAIN, Quantity, Unit, length_unit, measure, positive
from beamkit.widgets import section_edits as edits
from beamkit.widgets.explorer import Control, Explorer
from beamkit.widgets.handles import Picture
from beamkit.widgets.section_handles import piece_name
from beamkit.widgets.section_views import Painter, View

_VIEWS = {
    "parts": "Parts and table",
    "knife_edge": "Knife edge",
    "strips": "Strips",
    "parallel_axis": "Parallel axis",
    "rotating_axis": "Rotating axis",
}


def explore_section(
    section: Section,
    *,
    view: str = "parts",
    controls: Sequence[str] | None = None,
    axis: str = "x",
    balance: str = "x",
    at: Quantity | None = None,
    angle: Quantity = 0,
    strips: int = 4,
    centroid: bool = True,
    centroid_only: bool = False,
    edit: bool | None = None,
    trace: bool = False,
) -> Explorer[Section, Any]:
    """A section to change while its table follows, or to study in one of the lesson views.

    `view` is "parts", "knife_edge", "strips", "parallel_axis" or "rotating_axis". The knife edge
    or movable axis starts `at` a position. `edit` says whether the parts can be changed. `trace`
    draws the graph of a sliding or turning axis only where that axis has been.
    """
    name = one_of(str(view).replace(" ", "_").replace("-", "_"), _VIEWS, "view")
    axis, balance = one_of(axis, "xy", "axis"), one_of(balance, "xy", "balance")
    if axis == "y" and name != "parts":
        other = 'Use balance="y"' if name == "knife_edge" else "Explore section.rotated(90)"
        raise InputError(f'axis="y" is for the table, not the {name} view. {other} instead.')
    start = View(
        name, axis, balance, None, _angle(angle), _count(strips), centroid, centroid_only, edit
    )
    if at is not None:
        start = dataclasses.replace(start, at=_position(at, section, start))
    if trace:
        start = dataclasses.replace(start, visited=NOWHERE)
    return SectionExplorer(section, start, controls)


def _count(value: object) -> int:
    count = measure(value, PLAIN, "The number of strips")
    if count not in range(1, MOST_STRIPS + 1):
        raise InputError(f"The number of strips must be a whole number from 1 to {MOST_STRIPS}.")
    return int(count)


def _angle(value: object) -> float:
    """An axis is the same line after half a turn, so any angle has its like from −90° to 90°."""
    degrees = measure(value, DEGREE, "The angle")
    return degrees if abs(degrees) <= 90 else (degrees + 90) % 180 - 90


def _position(value: object, section: Section, view: View) -> float:
    unit, (low, high) = length_unit(section.unit), view.reach(section)
    at, slack = measure(value, unit, "The position"), 1e-9 * (high - low)
    if not low - slack <= at <= high + slack:
        what = "knife edge must be under" if view.name == "knife_edge" else "axis must be near"
        raise InputError(f"The {what} the section, between {unit.show(low)} and {unit.show(high)}.")
    return min(max(at, low), high)


class SectionExplorer(Explorer[Section, View]):
    def __init__(self, section: Section, view: View, controls: Sequence[str] | None) -> None:
        self._windows: dict[str, Frame] = {}
        self._chosen = controls is not None
        super().__init__(section, view)
        self._offer(
            controls, self._view_controls(), self._section_controls(), self._part_controls()
        )

    def _draw(self, model: Section, view: View) -> Picture:
        return Painter(model, view, self._show, self._canvas.steady, self._windows).picture()

    def _show(self, model: Section | None = None, **changes: Any) -> None:
        # Another view's axis starts afresh: heights and angles are not comparable.
        visited = self._start[1].visited if "name" in changes else self._view.traced(self._shown)
        super()._show(model, **{"visited": visited, **changes})

    def _reset(self) -> None:
        self._windows.clear()
        super()._reset()

    @property
    def _unit(self) -> Unit:
        return length_unit(self._shown.unit)

    @property
    def _index(self) -> int:
        return self._view.part(self._shown)

    @property
    def _piece(self) -> Part:
        return pieces(self._shown)[self._index]

    def _in(self, views: str, control: Any) -> Any:
        return self._when(lambda: self._view.name in views.split(), control)

    def _for_edits(self, control: Any, kind: Any = Part) -> Any:
        """A control that changes parts shows where they can be changed, or if it was asked for."""
        return self._when(
            lambda: (self._chosen or self._view.editable) and isinstance(self._piece, kind), control
        )

    def _length_entry(
        self, label: Callable[[], str], read: Callable[[], float], write: Callable[[str], object]
    ) -> ipywidgets.Text:
        """A box for a length, whose label follows the section's unit."""
        return self._labelled(
            self._entry("", read, write), lambda: f"{label()} ({self._shown.unit})"
        )

    def _view_controls(self) -> Mapping[str, Control]:
        def choice(label: str, field: str, titles: Sequence[str]) -> Any:
            return self._dropdown(
                label,
                list(zip(titles, "xy", strict=True)),
                lambda: getattr(self._view, field),
                lambda value: self._show(None, **{field: value, "at": None}),
            )

        return {
            "view": lambda: self._dropdown(
                "View",
                [(title, name) for name, title in _VIEWS.items()],
                lambda: self._view.name,
                lambda name: self._show(name=name, at=None),
            ),
            "axis": lambda: self._in("parts", choice("Table of", "axis", ("y", "x"))),
            "balance": lambda: self._in("knife_edge", choice("Balance in", "balance", ("x", "y"))),
            "at": lambda: self._in(
                "knife_edge strips parallel_axis",
                self._length_entry(
                    lambda: "Knife edge at" if self._view.name == "knife_edge" else "Axis at y",
                    lambda: self._view.position(self._shown),
                    lambda text: self._show(at=_position(text, self._shown, self._view)),
                ),
            ),
            "centroid": lambda: self._in("knife_edge", self._checkbox("Centroid", "centroid")),
            "strips": lambda: self._in(
                "strips",
                self._entry(
                    "Strips", lambda: self._view.strips, lambda n: self._show(strips=_count(n))
                ),
            ),
            "angle": lambda: self._in(
                "rotating_axis",
                self._entry(
                    "Angle (°)", lambda: self._view.angle, lambda a: self._show(angle=_angle(a))
                ),
            ),
            "reset": self._reset_button,
        }

    def _part_controls(self) -> Mapping[str, Control]:
        return {
            "size": lambda: [self._size_entry(0), self._size_entry(1), self._round_entry()],
            "position": lambda: [self._position_entry(0), self._position_entry(1)],
        }

    def _section_controls(self) -> Mapping[str, Control]:
        kinds = [("choose…", ""), *((kind, kind) for kind in edits.KINDS)]
        return {
            "part": lambda: self._for_edits(self._part_chooser()),
            "add": lambda: self._for_edits(self._dropdown("Add", kinds, lambda: "", self._add)),
            "remove": lambda: self._for_edits(
                self._button("Remove", lambda: self._show(edits.without(self._shown, self._index)))
            ),
            "rotate": lambda: self._button("Rotate 90°", self._rotate),
            "code": lambda: self._code_toggle(edits.section_code),
        }

    def _part_chooser(self) -> ipywidgets.Dropdown:
        chooser = ipywidgets.Dropdown(description="Edit")

        def list_parts() -> None:
            names = [
                f"{piece_name(self._shown, n)} {piece.name:.13}".strip()
                for n, piece in enumerate(pieces(self._shown))
            ]
            chooser.options = tuple((name, n) for n, name in enumerate(names))

        self._followers.append(list_parts)
        return self._bind(chooser, lambda: self._index, lambda n: self._show(selected=n))

    def _size_entry(self, axis: int) -> Any:
        name = ("Width", "Height")[axis]

        def write(text: str) -> None:
            size = positive(text, self._unit, name)
            self._show(edits.with_size(self._shown, self._index, axis, size))

        def read() -> float:
            return self._piece.bounds[axis + 2] - self._piece.bounds[axis]

        return self._for_edits(self._length_entry(lambda: name, read, write), edits.Straight)

    def _round_entry(self) -> Any:
        def name() -> str:
            return edits.size_name(self._piece)

        def write(text: str) -> None:
            piece = self._piece.replace(**{name(): positive(text, self._unit, f"The {name()}")})
            self._show(edits.changed(self._shown, {self._index: piece}))

        box = self._length_entry(
            lambda: name().title(), lambda: getattr(self._piece, name(), 0), write
        )
        return self._for_edits(box, Round)

    def _position_entry(self, axis: int) -> Any:
        def label() -> str:
            return (
                f"Centre {'xy'[axis]}"
                if isinstance(self._piece, Round)
                else edits.EDGES[axis].title()
            )

        def write(text: str) -> None:
            at = list(edits.anchor(self._piece))
            at[axis] = measure(text, self._unit, label())
            self._show(edits.moved(self._shown, self._index, *at))

        return self._for_edits(
            self._length_entry(label, lambda: edits.anchor(self._piece)[axis], write)
        )

    def _add(self, kind: str) -> None:
        section, index = edits.with_new(self._shown, kind)
        self._show(section, selected=index)

    def _rotate(self) -> None:
        self._show(edits.upended(self._shown), at=None)
