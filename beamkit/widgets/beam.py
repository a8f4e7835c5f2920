"""`bk.explore(beam)`: drag loads, supports, hinges and a cut, and watch the diagrams follow."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import ipywidgets

from beamkit.drawing.beam import diagram_names, is_tension_side, position
from beamkit.drawing.beam_free_body import Cut
from beamkit.drawing.beam_layout import Plan, draw_beam
from beamkit.drawing.beam_loaded import Notes
from beamkit.errors import InputError, one_of
from beamkit.mechanics.beam import Beam
from beamkit.mechanics.placed import several
from beamkit.units import Quantity
from beamkit.widgets import beam_edits as edits
from beamkit.widgets.beam_edits import Item
from beamkit.widgets.beam_handles import HANDLES, MOST_LOADS, Handles
from beamkit.widgets.beam_scales import SteadyScales
from beamkit.widgets.explorer import Explorer
from beamkit.widgets.handles import Picture

_HEIGHT = 496  # with three rows of controls, this fits a laptop's screen
_ADD = "Add…"
_FIELDS = {
    "at": "x",
    "force": "Down",
    "horizontal": "Right",
    "moment": "Anticlockwise",
    "w": "w",
    "w_end": "to",
    "start": "From x",
    "end": "to",
    "settlement": "Settlement",
    "k": "k",
}


def explore_beam(
    beam: Beam,
    controls: Sequence[str] | str | None = None,
    *,
    handles: Sequence[str] | str | None = None,
    diagrams: Sequence[str] | str | None = None,
    cut: Quantity | None = None,
    side: str = "left",
    deflected: bool = False,
    moment_side: str = "compression",
    view: str = "diagrams",
) -> Explorer[Any, Any]:
    """`controls` and `handles` pick what can be changed; the rest set how the picture starts."""
    if one_of(view, ("diagrams", "stress"), "view") == "stress":
        from beamkit.widgets.beam_stress import explore_beam_stress

        return explore_beam_stress(beam, controls=controls, cut=cut, moment_side=moment_side)
    wanted = HANDLES if handles is None else several(handles, "handles", 100)
    start = View(
        handles=tuple(one_of(kind, HANDLES, "A kind of handle") for kind in wanted),
        diagrams=None if diagrams is None else diagram_names(beam, diagrams),
        cutting=cut is not None,
        cut=None if cut is None else position(beam, cut, "The cut"),
        side=one_of(side, ("left", "right"), "side"),
        deflected=bool(deflected),
        tension_side=is_tension_side(moment_side),
    )
    return BeamExplorer(beam, start, controls)


@dataclass(frozen=True)
class View:
    handles: tuple[str, ...]
    diagrams: tuple[str, ...] | None  # None for those that apply to the beam as it now is
    cutting: bool
    cut: float | None
    side: str
    deflected: bool
    tension_side: bool
    selected: Item | None = None

    def cut_on(self, beam: Beam) -> float:
        """Where the cut is, or would be: a beam may have been shortened since it was placed."""
        if self.cut is not None and self.cut <= beam.length:
            return self.cut
        return float(f"{0.4 * beam.length:.2g}")


class BeamExplorer(Explorer[Beam, View]):
    def __init__(self, beam: Beam, view: View, controls: Sequence[str] | str | None) -> None:
        super().__init__(beam, view)
        self._offer(
            controls,
            {
                "cut": self._cut_controls,
                "side": self._side_control,
                "deflected": lambda: self._checkbox("Deflected shape", "deflected"),
                "moment_side": lambda: self._checkbox("M on the tension side", "tension_side"),
            },
            {"edit": self._editor},
            {
                "add": self._adder,
                "remove": self._remover,
                "length": self._length_entry,
                "stiffness": self._stiffness_entry,
                "reset": self._reset_button,
                "code": lambda: self._code_toggle(edits.beam_code),
            },
        )

    @cached_property
    def _scales(self) -> SteadyScales:
        return SteadyScales(self._canvas)

    def _reset(self) -> None:
        self._scales.forget()
        super()._reset()

    def _draw(self, model: Beam, view: View) -> Picture:
        cut = Cut(model, view.cut_on(model), view.side) if view.cutting else None
        names = diagram_names(model, view.diagrams)
        if cut and view.diagrams is None:  # the free body takes the deflection's place
            names = tuple(name for name in names if name != "deflection")
        # With a free body to fit in, the x axis does the dimensions' job.
        notes = Notes(dimensions=not (cut and names), deflected=view.deflected)
        plan = Plan(self._canvas.steady("diagrams", names), notes, cut, view.tension_side)
        picture = draw_beam(model, plan, self._scales, _HEIGHT)
        maker = Handles(model, picture, self._change, self._canvas.touched)
        handles = maker.of_kinds(view.handles)
        if cut and "cut" in view.handles:
            handles.append(maker.cut(cut.x, self._move_cut))
        if handles:  # at the foot, as the top corner is where a wall's moment is written
            corner = 2, picture.scene.height - 9
            picture.scene.text("Drag the rings", corner, "start", "muted", size=11)
        return Picture(picture.scene, handles)

    def _change(self, item: Item, beam: Beam, changes: dict[str, float]) -> None:
        self._show(item.changed(beam, **changes), selected=item)

    def _move_cut(self, x: Quantity) -> None:
        self._show(cut=position(self._shown, x, "The cut"), cutting=True)

    # Controls

    def _follow(self, control: Any, label: Callable[[], str], shown: Callable[[], bool]) -> Any:
        """Label a control while it applies, and hide it otherwise."""
        return self._when(shown, self._labelled(control, lambda: label() if shown() else ""))

    def _cut_controls(self) -> list[ipywidgets.Widget]:
        place = self._entry("", lambda: self._view.cut_on(self._shown), self._move_cut)
        self._follow(place, lambda: self._with_unit("Cut at", "span"), lambda: self._view.cutting)
        return [self._checkbox("Cut the beam", "cutting"), place]

    def _side_control(self) -> ipywidgets.Widget:
        options = [("left part", "left"), ("right part", "right")]
        menu = self._dropdown("", options, lambda: self._view.side, lambda s: self._show(side=s))
        return self._follow(menu, lambda: "Keep", lambda: self._view.cutting)

    def _length_entry(self) -> ipywidgets.Widget:
        return self._number(
            "Length",
            "span",
            lambda: self._shown.length,
            lambda text: self._show(edits.with_length(self._shown, text)),
        )

    def _stiffness_entry(self) -> ipywidgets.Widget:
        entry = self._bind(
            ipywidgets.Text(placeholder="not given", continuous_update=False),
            lambda: f"{self._shown.EI:.10g}" if isinstance(self._shown.EI, float) else "",
            lambda text: self._show(self._shown.replace(EI=text.strip() or None)),
        )
        return self._follow(
            entry,
            lambda: self._with_unit("EI", "EI"),
            lambda: self._shown.section is None and not isinstance(self._shown.EI, tuple),
        )

    def _adder(self) -> ipywidgets.Widget:
        def add(what: str) -> None:
            if what != _ADD:
                beam, item = edits.with_added(self._shown, what)
                self._show(beam, selected=item)

        menu = self._dropdown("Add", [_ADD, *edits.ADDITIONS], lambda: _ADD, add)
        menu.layout.width = "80px"  # it only ever shows its title
        menu.add_class("beamkit-spoken-label")
        return menu

    @property
    def _selected(self) -> Item:
        beam, chosen = self._shown, self._view.selected
        if chosen and chosen.number < min(len(getattr(beam, chosen.group)), MOST_LOADS):
            return chosen
        return Item("loads" if beam.loads else "supports", 0)

    def _editor(self) -> list[ipywidgets.Widget]:
        """A menu of the loads, supports and hinges, and the exact values of the one chosen."""
        menu = ipywidgets.Dropdown(description="Edit")

        def list_items() -> None:
            options = tuple(
                (item.name(self._shown), item) for item in edits.items(self._shown, MOST_LOADS)
            )
            if options != menu.options:
                menu.options = options

        self._followers.append(list_items)
        self._bind(menu, lambda: self._selected, lambda item: self._show(selected=item))
        kind = self._dropdown(
            "",
            list(edits.SUPPORTS),
            lambda: type(self._selected.of(self._shown)).__name__ if is_support() else "Pin",
            lambda kind: self._show(edits.with_kind(self._shown, self._selected, kind)),
        )

        def is_support() -> bool:
            return self._selected.group == "supports"

        self._follow(kind, lambda: "Kind", is_support)
        return [menu, kind, *map(self._field, range(4))]

    def _remover(self) -> ipywidgets.Widget:
        button = self._button("", self._remove)
        return self._labelled(button, lambda: f"Remove {self._selected.name(self._shown)}")

    def _remove(self) -> None:
        try:
            self._show(self._selected.replaced(self._shown), selected=None)
        except InputError as error:
            raise InputError(f"{self._selected.name(self._shown)} must stay. {error}") from None

    def _fields(self) -> list[tuple[str, str, float]]:
        """The selected item's arguments, as (name, kind of unit, value)."""
        thing = self._selected.of(self._shown)
        if self._selected.group == "hinges":
            return [("at", "span", thing)]
        names = [name for name in _FIELDS if name in thing._UNITS]
        return [(name, thing._UNITS[name], getattr(thing, name)) for name in names]

    def _field(self, slot: int) -> ipywidgets.Widget:
        def used() -> bool:
            return slot < len(self._fields())

        def label() -> str:
            name, unit, _ = self._fields()[slot]
            return self._with_unit(_FIELDS[name], unit)

        def write(text: str) -> None:
            self._show(self._selected.changed(self._shown, **{self._fields()[slot][0]: text}))

        entry = self._entry("", lambda: self._fields()[slot][2] if used() else 0, write)
        return self._follow(entry, label, used)
