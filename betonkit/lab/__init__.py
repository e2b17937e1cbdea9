"""JupyterLab for a student. `extension/` shows a lesson as a page, and `overrides.d/` holds our settings.

The wheel installs both where any JupyterLab finds them; the `betonkit` command also names them, for a checkout.
"""

from typing import Any

from jupyter_server.services.kernels.connection.channels import ZMQChannelsWebsocketConnection


class PromptConnection(ZMQChannelsWebsocketConnection):
    """Sends each message at once. By default TCP holds a small one back for about 40 ms, which a slider shows."""

    def connect(self) -> Any:
        """Switch that delay off, and connect."""
        self.websocket_handler.set_nodelay(True)
        return super().connect()
