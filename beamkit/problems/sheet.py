"""A widget that shows HTML, reads it out as it changes, or sends back the form in it."""

from importlib.resources import files

from anywidget import AnyWidget
from traitlets import Bool, Unicode

from beamkit.widgets import canvas
from beamkit.working.html import STYLE


def _asset(name: str) -> str:
    return files(__package__).joinpath(name).read_text(encoding="utf-8")


class Sheet(AnyWidget):
    """A button sends its action with every field's text, so Enter cannot overtake the typing."""

    _esm = Unicode(_asset("sheet.js")).tag(sync=True)
    _css = Unicode(canvas._STYLE + STYLE + _asset("sheet.css")).tag(sync=True)
    html = Unicode("").tag(sync=True)
    live = Bool(False).tag(sync=True)
