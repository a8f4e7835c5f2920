"""The box that every beamkit widget lives in: how it is saved in a notebook, and when it goes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, ClassVar

import ipywidgets
from IPython.core.getipython import get_ipython


def _running_cell() -> tuple[str | None, str | None]:
    """The id of the notebook cell now running, where the front end says, and of this run of it."""
    kernel = getattr(get_ipython(), "kernel", None)
    request = kernel.get_parent() if hasattr(kernel, "get_parent") and kernel else {}
    return request.get("metadata", {}).get("cellId"), request.get("header", {}).get("msg_id")


def row(children: Iterable[ipywidgets.Widget]) -> ipywidgets.HBox:
    """Controls side by side, wrapping in a narrow window."""
    return ipywidgets.HBox(list(children), _dom_classes=["beamkit-row"])


def discard(widget: ipywidgets.Widget) -> None:
    """Close a widget with its layout and style: ipywidgets keeps each one alive until then."""
    if isinstance(widget, ipywidgets.Box) and not isinstance(widget, Panel):
        for child in widget.children:
            discard(child)
    for part in (getattr(widget, "layout", None), getattr(widget, "style", None), widget):
        if part is not None:
            part.close()


class Panel(ipywidgets.VBox):
    """A widget that also saves as a still picture, and is freed when its cell is run again."""

    children: Sequence[ipywidgets.Widget]
    _by_cell: ClassVar[dict[str, list[Panel]]] = {}

    def __init__(self, *css_classes: str) -> None:
        super().__init__(_dom_classes=["beamkit", "beamkit-panel", *css_classes])
        self._cell, self._run = _running_cell()
        self._shown_elsewhere = False
        if self._cell:
            earlier = self._by_cell.get(self._cell, [])
            for panel in earlier:
                if panel._run != self._run and not panel._shown_elsewhere:
                    panel.close()
            self._by_cell[self._cell] = [p for p in earlier if p._run == self._run] + [self]

    def _still(self) -> tuple[dict[str, Any], dict[str, Any]]:
        """The data and metadata to show where widgets cannot run, with text that never varies."""
        raise NotImplementedError

    def _repr_mimebundle_(self, **kwargs: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        self._shown_elsewhere |= _running_cell()[0] != self._cell
        data, metadata = self._still()
        return {**super()._repr_mimebundle_(**kwargs), **data}, metadata

    def close(self) -> None:
        if self.comm is None:
            return
        children = self.children
        super().close()
        self.layout.close()
        for child in children:
            discard(child)
        self.children = ()
