"""A student's page without the browser: what JupyterLab and the canvas say to a kernel."""

import ast
import json
import socket
import time
from contextlib import contextmanager
from itertools import count
from urllib.parse import urlsplit

import nbformat
import psutil
import requests
import websocket
from jupyter_client.session import Session
from jupyter_server.services.kernels.connection.base import (
    deserialize_msg_from_ws_v1,
    serialize_msg_to_ws_v1,
)

PATIENCE = 300  # seconds; a whole class may be sharing two cores


def web_session():
    web = requests.Session()
    web.trust_env = False  # loopback only, whatever proxy the machine has
    return web


@contextmanager
def fresh_kernel(lab):
    """A new kernel on a `running_lab` server."""
    with web_session() as web:
        web.headers["Authorization"] = f"token {lab.token}"
        kernel = FrontEnd(web, lab.url)
        try:
            yield kernel
        finally:
            kernel.close()


class FrontEnd:
    """Starts a kernel on the server at `url`. Any error in the kernel fails the caller."""

    def __init__(self, web, url):
        self._web, self._session, self._ids = web, Session(), count()
        started = web.post(f"{url}/api/kernels", timeout=PATIENCE)
        started.raise_for_status()
        self._url = f"{url}/api/kernels/{started.json()['id']}"
        headers = web.prepare_request(requests.Request("GET", self._url)).headers
        address = urlsplit(url)
        link = socket.create_connection((address.hostname, address.port), PATIENCE)
        link.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._socket = websocket.create_connection(
            f"ws{self._url.removeprefix('http')}/channels?session_id={self._session.session}",
            header={name: headers[name] for name in ("Authorization", "Cookie") if name in headers},
            subprotocols=["v1.kernel.websocket.jupyter.org"],
            socket=link,
        )
        self.widgets = {}  # the state of each open widget, by its id
        self.bytes_received = 0
        self.process = psutil.Process(self.value("__import__('os').getpid()"))

    def close(self):
        self._socket.close()
        self._web.delete(self._url, timeout=PATIENCE).raise_for_status()

    def _request(self, kind, content, metadata=None):
        """Send a message, and yield each kind and content that comes back until all is answered."""
        message = self._session.msg(kind, content, metadata=metadata)
        self._socket.send_binary(serialize_msg_to_ws_v1(message, "shell", self._session.pack))
        awaited = {"idle", "execute_reply"} if kind == "execute_request" else {"idle"}
        while awaited:
            self.bytes_received += len(raw := self._socket.recv())
            header, parent, _, content = map(json.loads, deserialize_msg_from_ws_v1(raw)[1][:4])
            kind = header["msg_type"]
            assert kind != "error" and content.get("name") != "stderr", content
            assert content.get("execution_state") not in ("restarting", "dead"), content
            if kind == "comm_open":
                self.widgets[content["comm_id"]] = content["data"]["state"]
            elif kind == "comm_msg":
                self.widgets[content["comm_id"]].update(content["data"].get("state", {}))
            elif kind == "comm_close":
                del self.widgets[content["comm_id"]]
            if parent.get("msg_id") == message["msg_id"]:
                awaited -= {kind, content.get("execution_state")}
                yield kind, content

    def run(self, code, cell_id=None):
        """Run a cell, and return the data of its outputs."""
        request = {"code": code, "silent": False, "store_history": True}
        replies = self._request("execute_request", request, {"cellId": cell_id} if cell_id else {})
        return [c["data"] for kind, c in replies if kind in ("display_data", "execute_result")]

    def run_notebook(self, path):
        cells = [c for c in nbformat.read(path, as_version=4).cells if c.cell_type == "code"]
        return [output for cell in cells for output in self.run(cell.source, cell.id)]

    def value(self, expression):
        request = {"code": "", "silent": True, "user_expressions": {"it": expression}}
        result = dict(self._request("execute_request", request))["execute_reply"]
        return ast.literal_eval(result["user_expressions"]["it"]["data"]["text/plain"])

    def newest(self, trait):
        """The id of the latest widget that has this trait."""
        return next(key for key in reversed(self.widgets) if trait in self.widgets[key])

    def _tell(self, widget, data):
        return self._request("comm_msg", {"comm_id": widget, "data": data})

    def drags(self, name, moves=20):
        """Drag a handle of the latest explorer to and fro for ever. Yields each redraw's seconds.

        As on the canvas, one move is in flight at a time, and every `moves`th lets go.
        """
        canvas = self.newest("frame")
        frame = json.loads(self.widgets[canvas]["frame"])
        key = next(handle["key"] for handle in frame["handles"] if handle["name"] == name)
        for gesture in count():
            way, label = (-1) ** gesture, f"drag-{next(self._ids)}"
            for step in range(1, moves + 1):
                move = {"key": key, "gesture": label, "id": next(self._ids), "done": step == moves}
                move |= {"dx": 14 * way * step, "dy": 0}  # far enough to change the picture
                start, before = time.perf_counter(), frame["svg"]
                for kind, content in self._tell(canvas, {"method": "custom", "content": move}):
                    if kind == "comm_msg" and content["comm_id"] == canvas:
                        seconds = time.perf_counter() - start
                frame = json.loads(self.widgets[canvas]["frame"])
                assert frame["answers"] == move["id"] and not frame["message"], frame["message"]
                assert frame["svg"] != before, "The move changed nothing"
                yield seconds

    def slides(self):
        """The same for the slider of the latest `interact`, which also has one move in flight."""
        slider = self.newest("readout_format")
        for step in count():
            update = {"method": "update", "state": {"value": 2.1 + step % 20 / 10}}
            start = time.perf_counter()
            (seconds,) = (
                time.perf_counter() - start
                for kind, content in self._tell(slider, update)
                if kind == "display_data" and "image/png" in content["data"]
            )
            yield seconds
