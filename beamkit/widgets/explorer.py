"""What every explorer does: hold a model and a view of it, redraw it, and offer controls."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable, Mapping, Sequence
from html import escape
from typing import Any, Generic, TypeVar

import ipywidgets
import traitlets

from beamkit.errors import InputError, one_of
from beamkit.mechanics.model import Model
from beamkit.widgets.canvas import Canvas
from beamkit.widgets.handles import Picture
from beamkit.widgets.panel import Panel, row

M = TypeVar("M", bound=Model)
V = TypeVar("V")

Control = Callable[[], ipywidgets.Widget | Sequence[ipywidgets.Widget]]


class Explorer(Panel, Generic[M, V]):
    """A live picture. `.model` is the model as now shown; it can be set and observed.

    A subclass gives `_draw`, and a frozen dataclass as its view: whatever is shown that is not
    part of the model, such as where a cut is. Handles and controls change both through `_show`.
    """

    model: M = traitlets.Any()  # type: ignore[assignment]

    def __init__(self, model: M, view: V) -> None:
        super().__init__("beamkit-explorer")
        self._start = model, view
        self._shown, self._view = model, view
        self._followers: list[Callable[[], None]] = []
        self._following = False
        self._canvas = Canvas(self._update_controls, self._show)
        self.children = [self._canvas]
        self._show(model)

    def _draw(self, model: M, view: V) -> Picture:
        raise NotImplementedError

    def _show(self, model: M | None = None, **changes: Any) -> None:
        """Draw a new model, a changed view, or both. Nothing changes if that raises."""
        self._redraw(self._shown if model is None else model, changes)
        self.model = self._shown

    def _redraw(self, model: M, changes: Mapping[str, Any]) -> None:
        view = dataclasses.replace(self._view, **changes)  # type: ignore[type-var]
        self._canvas.show(self._draw(model, view))
        self._shown, self._view = model, view
        if not self._canvas.moving:
            self._update_controls()

    @traitlets.validate("model")
    def _model_was_set(self, proposal: Mapping[str, Any]) -> Any:
        model, kind = proposal["value"], type(self._start[0])
        if not isinstance(model, kind):
            raise InputError(f"This explorer shows a {kind.__name__}, not {model!r:.60}.")
        if model is not self._shown:
            self._redraw(model, {})
        return model

    def _reset(self) -> None:
        model, view = self._start
        self._show(model, **vars(view))

    def __repr__(self) -> str:
        return f"Explorer: {self._canvas.picture.scene.description}"

    def _still(self) -> tuple[dict[str, Any], dict[str, Any]]:
        from beamkit.drawing.figure import png_bundle

        data, metadata = png_bundle(self._canvas.picture.scene)
        return {**data, "text/plain": repr(self)}, metadata

    # Controls. Each reads the state through a function, so it follows drags, Reset and `.model =`.

    def _offer(self, wanted: Sequence[str] | str | None, *rows: Mapping[str, Control]) -> None:
        """Put rows of named controls under the picture: those `wanted`, or all of them."""
        names = [name for controls in rows for name in controls]
        if wanted is not None:
            listed = wanted if isinstance(wanted, list | tuple | set) else [wanted]
            names = [one_of(name, names, "A control") for name in listed]
        for controls in rows:
            made = [make() for name, make in controls.items() if name in names]
            widgets = [w for m in made for w in (m if isinstance(m, Sequence) else [m])]
            if widgets:
                self.children = [*self.children, row(widgets)]
        self._update_controls()

    def _update_controls(self) -> None:
        if self._following:
            return
        self._following = True
        try:
            for follow in self._followers:
                follow()
        finally:
            self._following = False

    def _bind(self, control: Any, read: Callable[[], Any], write: Callable[[Any], object]) -> Any:
        """Keep a control's value at `read()`, and call `write` when the user changes it."""

        def changed(change: Mapping[str, Any]) -> None:
            if not self._following and not self._canvas.attempt(lambda: write(change["new"])):
                self._update_controls()

        self._followers.append(lambda: setattr(control, "value", read()))
        control.observe(changed, "value")
        return control

    def _checkbox(self, label: str, field: str) -> ipywidgets.Checkbox:
        """A tick box for a true-or-false field of the view."""
        return self._bind(
            ipywidgets.Checkbox(description=label, indent=False),
            lambda: getattr(self._view, field),
            lambda value: self._show(**{field: value}),
        )

    def _dropdown(
        self,
        label: str,
        options: Sequence[Any],
        read: Callable[[], Any],
        write: Callable[[Any], object],
    ) -> ipywidgets.Dropdown:
        return self._bind(ipywidgets.Dropdown(description=label, options=options), read, write)

    def _entry(
        self, label: str, read: Callable[[], float], write: Callable[[str], object]
    ) -> ipywidgets.Text:
        """A box for an exact value. `write` gets the text, which any model's argument accepts."""
        box = ipywidgets.Text(description=label, continuous_update=False)
        return self._bind(box, lambda: f"{read():.10g}", write)

    def _number(
        self, label: str, kind: str, read: Callable[[], float], write: Callable[[str], object]
    ) -> ipywidgets.Text:
        """An entry labelled with the model's present unit of that `kind`, such as "force"."""
        return self._labelled(self._entry("", read, write), lambda: self._with_unit(label, kind))

    def _with_unit(self, label: str, kind: str) -> str:
        system = self._shown._system  # type: ignore[attr-defined]  # only a Section has none
        return f"{label} ({getattr(system, kind).symbol})"

    def _labelled(self, control: Any, label: Callable[[], str]) -> Any:
        """Keep a control's label up to date."""
        self._followers.append(lambda: setattr(control, "description", label()))
        return control

    def _when(self, needed: Callable[[], bool], control: Any) -> Any:
        """Hide a control while it would do nothing."""
        self._followers.append(
            lambda: setattr(control.layout, "display", None if needed() else "none")
        )
        return control

    def _button(self, label: str, action: Callable[[], object]) -> ipywidgets.Button:
        button = ipywidgets.Button(description=label)
        button.on_click(lambda _: self._canvas.attempt(action))
        return button

    def _reset_button(self) -> ipywidgets.Button:
        return self._button("Reset", self._reset)

    def _code_toggle(self, code: Callable[[M], str]) -> list[ipywidgets.Widget]:
        """A tick box that shows the Python for the model as it now is."""
        box = ipywidgets.Checkbox(description="Show as code", indent=False)
        listing = ipywidgets.HTML(_dom_classes=["beamkit-code"], layout={"width": "100%"})

        def follow(_change: object = None) -> None:
            listing.layout.display = None if box.value else "none"
            listing.value = f"<pre>{escape(code(self._shown))}</pre>" if box.value else ""

        self._followers.append(follow)
        box.observe(follow, "value")
        return [box, listing]

    def close(self) -> None:
        super().close()
        self._followers = []
