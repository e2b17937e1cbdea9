"""JupyterLab for a student. `extension/` shows a lesson as a page, and `overrides.d/` holds our settings.

`jupyter_server_config.d/` makes this module an extension of the server. The wheel installs all three where any JupyterLab
finds them; the `betonkit` command also names them, for a checkout.
"""

from typing import Any

from jupyter_server.services.kernels.connection.channels import ZMQChannelsWebsocketConnection


def _load_jupyter_server_extension(server: Any) -> None:
    """Lift the limit on messages a second. A change of learner rebuilds every form, and one dropped message breaks the page."""
    server.config.ZMQChannelsWebsocketConnection.iopub_msg_rate_limit = 0


class PromptConnection(ZMQChannelsWebsocketConnection):
    """Sends each message at once. By default TCP holds a small one back for about 40 ms, which a slider shows."""

    def connect(self) -> Any:
        """Switch that delay off, and connect."""
        self.websocket_handler.set_nodelay(True)
        return super().connect()
