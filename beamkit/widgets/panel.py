"""The box that every beamkit widget lives in: how it is saved in a notebook, and when it goes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, ClassVar

import ipywidgets
from IPython.core.getipython import get_ipython

_BY_SOURCE = "source:"
_SAME_SOURCE = 5  # how many cells of one notebook are allowed for that have the very same code


def _running_cell() -> tuple[str | None, str | None]:
    """The id of the notebook cell now running, or failing that its code, and of this run of it."""
    kernel = getattr(get_ipython(), "kernel", None)
    request = kernel.get_parent() if hasattr(kernel, "get_parent") and kernel else {}
    code = request.get("content", {}).get("code")
    cell = request.get("metadata", {}).get("cellId") or (code and _BY_SOURCE + code)
    return cell, request.get("header", {}).get("msg_id")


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
    _held: ClassVar[dict[str, dict[str | None, list[Panel]]]] = {}  # by cell, then by run

    def __init__(self, *css_classes: str) -> None:
        super().__init__(_dom_classes=["beamkit", "beamkit-panel", *css_classes])
        self._holds = 0
        self._hold()

    def _hold(self) -> None:
        """Last until each cell that made or showed this panel has made or shown others instead."""
        cell, run = _running_cell()
        if not cell:
            return
        runs = self._held.setdefault(cell, {})
        runs.setdefault(run, []).append(self)
        self._holds += 1
        for old in list(runs)[: -_SAME_SOURCE if cell.startswith(_BY_SOURCE) else -1]:
            for panel in runs.pop(old):
                panel._holds -= 1
                if not panel._holds:
                    panel.close()

    def _still(self) -> tuple[dict[str, Any], dict[str, Any]]:
        """The data and metadata to show where widgets cannot run, with text that never varies."""
        raise NotImplementedError

    def _repr_mimebundle_(self, **kwargs: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        self._hold()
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
