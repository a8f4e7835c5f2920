"""Work an explorer without a browser, by sending its canvas what the browser would send."""

import json
from itertools import count

import ipywidgets

from beamkit.widgets.canvas import Canvas

_ids = count()


def descendants(widget):
    yield widget
    for child in getattr(widget, "children", ()):
        yield from descendants(child)


def canvas(widget):
    return next(w for w in descendants(widget) if isinstance(w, Canvas))


def scene(widget):
    return canvas(widget).picture.scene


def message(widget):
    return json.loads(canvas(widget).frame)["message"]


def handle(widget, name):
    return {h.name: h for h in canvas(widget).picture.handles}[name]


def control(widget, description):
    described = (w for w in descendants(widget) if not isinstance(w, ipywidgets.Box | Canvas))
    return {w.description: w for w in described}[description]


def _send(widget, **event):
    canvas(widget)._handle_custom_msg({"id": next(_ids), **event}, [])


def drag(widget, name, *path, release=True):
    """Drag a handle through (dx, dy) offsets in pixels from where it was grabbed."""
    key, gesture = handle(widget, name).key, next(_ids)
    for index, (dx, dy) in enumerate(path, 1):
        _send(widget, key=key, gesture=gesture, dx=dx, dy=dy, done=release and index == len(path))


def press(widget, name, right=0, up=0):
    _send(widget, key=handle(widget, name).key, dx=right, dy=-up)
