"""A widget that shows HTML, reads it out as it changes, or sends back the form in it."""

from anywidget import AnyWidget
from traitlets import Bool, Unicode

from beamkit.widgets import canvas
from beamkit.working.html import STYLE


class Sheet(AnyWidget):
    """A button sends its action with every field's text, so Enter cannot overtake the typing."""

    _esm = Unicode(canvas.asset("sheet.js", "beamkit.problems")).tag(sync=True)
    _css = Unicode(canvas.STYLE + STYLE + canvas.asset("sheet.css", "beamkit.problems")).tag(
        sync=True
    )
    html = Unicode("").tag(sync=True)
    live = Bool(False).tag(sync=True)
