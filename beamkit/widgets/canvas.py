"""The canvas: shows a picture as SVG, and turns drags and arrow keys into calls on its handles."""

import json
import time
from collections.abc import Callable
from importlib.resources import files
from typing import Any, TypeVar, cast

from anywidget import AnyWidget
from traitlets import Unicode

from beamkit.drawing.palette import PALETTE
from beamkit.drawing.scene import Scene
from beamkit.drawing.svg import svg_group
from beamkit.errors import InputError
from beamkit.widgets.handles import Handle, Picture

T = TypeVar("T")
_GRIP = 7  # pixels that labels keep clear around a handle


def asset(name: str, package: str = "beamkit.widgets") -> str:
    return files(package).joinpath(name).read_text(encoding="utf-8")


def _theme(selector: str, index: int) -> str:
    return f"{selector}{{{''.join(f'--bk-{k}:{v[index]};' for k, v in PALETTE.items())}}}"


STYLE = (
    _theme(".beamkit", 0)
    + _theme(':is([data-jp-theme-light="false"], .vscode-dark) .beamkit', 1)
    + asset("canvas.css")
)


class Canvas(AnyWidget):
    """The browser sends one move at a time, and the next only once a frame has answered it."""

    _esm = Unicode(asset("canvas.js")).tag(sync=True)
    _css = Unicode(STYLE).tag(sync=True)
    frame = Unicode("").tag(sync=True)  # JSON; state rather than a message, to outlive a reload

    def __init__(
        self, settled: Callable[[], None] = lambda: None, redraw: Callable[[], None] = lambda: None
    ) -> None:
        """`settled` is called after each key press, and at the end of each drag.

        `redraw` is called when a drag ends on a refused position, to free what was held steady.
        """
        super().__init__()
        self.picture = Picture(Scene(1, 1))
        self.touched = ""  # the key of the handle last moved
        self._settled, self._redraw = settled, redraw
        self._content: dict[str, Any] = {}
        self._held: dict[str, Any] = {}
        self._gesture: object = None
        self._grabbed: Handle | None = None
        self._refused: dict[str, list[float]] = {}
        self._answering: object = None
        self.on_msg(self._received)

    def show(self, picture: Picture) -> None:
        scene = picture.scene
        for x, y in (handle.at for handle in picture.handles):
            scene.block((x - _GRIP, y - _GRIP, x + _GRIP, y + _GRIP))
        self.picture, self._refused = picture, {}
        self._content = {
            "size": [scene.width, scene.height],
            "description": scene.description,
            "svg": svg_group(scene),
            "handles": [handle.to_json() for handle in picture.handles],
        }
        self.say("")

    def say(self, message: str) -> None:
        """Show a sentence under the picture, until the next picture."""
        self._content["message"] = message
        if self._answering is None:
            self._send_frame()

    def attempt(self, action: Callable[[], object]) -> bool:
        """Do something the user asked for. If it is impossible, say why and keep the picture."""
        try:
            action()
        except InputError as error:
            self.say(str(error))
            return False
        return True

    def steady(self, name: str, value: T) -> T:
        """`value`, except during a drag, when it is what was given before the drag began."""
        if self._grabbed is None or name not in self._held:
            self._held[name] = value
        return cast(T, self._held[name])

    @property
    def moving(self) -> bool:
        """Whether a handle is being dragged, or a key press is being answered."""
        return self._grabbed is not None or self._answering is not None

    def _received(self, _widget: object, event: dict[str, Any], _buffers: object) -> None:
        self._answering = event["id"]
        try:
            if "gesture" in event:
                self._drag(event)
            else:
                self._press(event)
        finally:
            self._send_frame()
            self._answering = None
        if self._grabbed is None:
            # Another thread sends the frame. Let it run before the controls' messages are made.
            time.sleep(0.004)
            self._settled()

    def _find(self, key: str) -> Handle | None:
        self.touched = key
        return next((handle for handle in self.picture.handles if handle.key == key), None)

    def _drag(self, event: dict[str, Any]) -> None:
        # A drag is measured from the handle as it was when grabbed, whatever has been drawn since.
        if event["gesture"] != self._gesture:
            self._gesture, self._grabbed = event["gesture"], self._find(event["key"])
        handle = self._grabbed
        if event["done"]:
            self._grabbed = None
        if handle:
            values = handle.dragged(event["dx"], event["dy"])
            if not self.attempt(lambda: handle.move(*values)) and event["done"]:
                reason = self._content["message"]
                self._redraw()
                self.say(f"{reason} It is back at the last position that worked.")

    def _press(self, event: dict[str, Any]) -> None:
        self._grabbed = None
        if handle := self._find(event["key"]):
            # Steps go on from a refused position, so the keyboard can pass through it too.
            start = self._refused.get(handle.key) or [track.value for track in handle.tracks]
            values = handle.stepped(start, event["dx"], event["dy"])
            if not self.attempt(lambda: handle.move(*values)):
                self._refused = {handle.key: values}

    def _send_frame(self) -> None:
        self.frame = json.dumps({**self._content, "answers": self._answering}, ensure_ascii=False)

    def close(self) -> None:
        super().close()
        self.picture, self._content, self._held = Picture(Scene(1, 1)), {}, {}
        self.frame = self._esm = self._css = ""
