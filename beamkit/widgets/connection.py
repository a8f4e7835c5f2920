"""For the Jupyter server, not the kernel. Hubs name this class in their settings, so it must last.

Jupyter announces "busy" just before each answer. TCP then holds the answer back until that notice
is acknowledged, which Linux puts off for 40 ms: several times what a redraw takes.
"""

from typing import Any

from jupyter_server.services.kernels.connection.channels import ZMQChannelsWebsocketConnection


class PromptConnection(ZMQChannelsWebsocketConnection):
    """A `ServerApp.kernel_websocket_connection_class` that sends each message at once."""

    def connect(self) -> Any:
        if self.websocket_handler.ws_connection:  # the page may have closed already
            self.websocket_handler.set_nodelay(True)
        return super().connect()
