"""What a page and Python tell each other about the learner, on the site and in our JupyterLab extension alike.

The page sends `rows` that the browser holds, and the text of boxes: `typed` just now, or `restored` after a reload.
It gets `rows` to store, the `typed` texts that are now safe, and the `status` whenever that changes.
"""

from typing import Any

from .device import Change, Device, device
from .rounds import spared
from .stores import Rows


class PageLink:
    """Python's end of that exchange. The browser's rows are the device's store, as on the site, or its copy of a fleeting one."""

    def __init__(self, device: Device) -> None:
        self.device = device
        self._status: dict[str, Any] = {}
        self._typed: dict[str, str] = {}

    def receive(self, request: dict[str, Any]) -> None:
        """Take in what the page has sent."""
        device = self.device
        if "rows" in request and device.fleeting:
            device.keep_copy(request["rows"])
        elif "rows" in request and isinstance(device.store, Rows):
            device.store.arrive(request["rows"])
        device.refresh()
        for kind in ("typed", "restored"):
            for box, text in request.get(kind, {}).items():
                if device.typed(box, text, on_screen=kind == "typed"):
                    self._typed[box] = text

    def news(self) -> dict[str, Any]:
        """Return what the page has not yet been told."""
        device, record = self.device, self.device.record
        news: dict[str, Any] = {}
        rows = device.copy
        if isinstance(device.store, Rows) and not device.fleeting:
            rows = device.store
        if rows and rows.outbox:
            news["rows"] = rows.take_outbox()
        if device.saved and self._typed:
            news["typed"] = self._typed
            self._typed = {}
        status = {
            "learner": record.learner,
            "name": record.name,
            "done": sorted(record.done),
            "touched": list(record.touched),
            "spared": [[place.lesson, place.anchor] for place in spared(record)],
            "undownloaded": device.undownloaded,
            "notice": device.notice,
            "fleeting": device.fleeting,
            "copies": len(device.copies()),
        }
        if status != self._status:
            news["status"] = self._status = status
        return news


class _KernelLink:
    """A `PageLink` over Jupyter's messages. A kernel has one: a page that connects takes over, and all its pages hear it."""

    current: "_KernelLink | None" = None

    def __init__(self) -> None:
        from comm import create_comm  # the site comes without it

        self.link = PageLink(device())
        self.comm = create_comm(target_name="betonkit")
        self.comm.on_msg(self._answer)
        device().listeners.insert(0, self.tell)
        self.tell(Change())

    def tell(self, change: Change) -> None:
        if news := self.link.news():
            self.comm.send(news)

    def _answer(self, message: Any) -> None:
        """Answer a message, even with no news, since that is how the page knows that the kernel is there."""
        self.link.receive(message["content"]["data"])
        self.comm.send(self.link.news())


def connect() -> None:
    """Open the link to our JupyterLab extension, which calls this."""
    if _KernelLink.current:
        device().listeners.remove(_KernelLink.current.tell)
    _KernelLink.current = _KernelLink()
