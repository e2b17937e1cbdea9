"""Keeping a page in step with the device: with who is working, and with what other pages have saved."""

from collections.abc import Callable
from typing import ClassVar
from weakref import WeakValueDictionary

from ..progress.attempt import own_activity
from ..progress.device import Change, Device
from ..progress.record import Record
from ..working import markup
from .controls import Box, Control, Html, button, row


def listen(device: Device, control: Control, listener: Callable[[Change], None], slow: bool = False) -> None:
    """Call `listener` at every change, until `control` leaves the screen. The `slow` ones are called last."""

    def stop() -> None:
        if listener in device.listeners:
            device.listeners.remove(listener)

    if slow:
        device.listeners.append(listener)
    else:
        device.listeners.insert(0, listener)
    control.on_close = stop


def notice_html(device: Device) -> str:
    """Write the device's notice about saving, if it has one."""
    return markup.box(markup.text(device.notice), "bad") if device.notice else ""


class Following:
    """One activity, built from the open learner's record, and built again when someone else changes that.

    A reload of JupyterLab leaves the old forms alive in the kernel, unseen. So of an activity's forms only the newest is
    built again at once; the others wait behind a button.
    """

    _newest: ClassVar[WeakValueDictionary[tuple[Device, str], "Following"]] = WeakValueDictionary()

    def __init__(self, device: Device, activity: str, build: Callable[[Record], Control]) -> None:
        self.device, self.activity, self.build = device, activity, build
        self.notice = Html(css="bk-notice")
        self.widget = Box()
        self._show()
        listen(device, self.widget, self._follow, slow=True)

    def _show(self) -> None:
        self._newest[self.device, self.activity] = self
        self.widget.children = [self.build(self.device.record), self.notice]

    def _follow(self, change: Change) -> None:
        if change.everything or self.activity in change.activities or own_activity(self.activity) in change.activities:
            if self._newest.get((self.device, self.activity), self) is self:
                self._show()
            else:
                self.widget.children = [row(button("Tampilkan kegiatan ini lagi", self._show))]
        working_here = self.device.record.last_activity in (self.activity, own_activity(self.activity))
        self.notice.value = notice_html(self.device) if working_here else ""
