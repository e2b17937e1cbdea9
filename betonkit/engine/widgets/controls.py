"""The controls that every form is made of. They hold state and draw nothing: `jupyter.py` and the site each mirror them."""

import base64
from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, Self


@dataclass(eq=False)
class Control:
    """`on_change` is called when `value` changes, whether a learner or the program changed it."""

    _: KW_ONLY
    label: str = ""  # the words on a button, tick or fold; elsewhere the name that a screen reader says
    layout: dict[str, str] = field(default_factory=dict)  # CSS, with `_` for `-`; fixed once shown
    css: str = ""  # a class; fixed once shown
    visible: bool = True
    disabled: bool = False
    on_change: Callable[[], Any] = lambda: None
    on_close: Callable[[], Any] = lambda: None  # it has left the screen
    mirror: "Mirror | None" = None

    def __setattr__(self, name: str, new: Any) -> None:
        changed = self.__dict__.get(name, new) != new
        self.__dict__[name] = new
        if changed and name != "mirror" and self.mirror:
            self.mirror.changed(name)
        if changed and name == "value":
            self.on_change()

    def receive(self, value: Any) -> None:
        """What a learner did, as a screen reports it."""
        self.value: Any = value


@dataclass(eq=False)
class Html(Control):
    value: str = ""


@dataclass(eq=False)
class Box(Control):
    """Children under each other, unless its layout says otherwise."""

    children: Sequence[Control] = ()


@dataclass(eq=False)
class Fold(Box):
    value: bool = False  # open


@dataclass(eq=False)
class Button(Control):
    tone: str = ""  # or "primary", "info", "success", "danger"

    def receive(self, value: Any = None) -> None:
        self.on_change()


@dataclass(eq=False)
class Text(Control):
    """A number is reported when it is entered; words, at every letter. `on_enter` hears Enter in an unchanged box."""

    value: str = ""
    placeholder: str = ""
    number: bool = False
    lines: int = 1
    on_enter: Callable[[], Any] = lambda: None

    def receive(self, value: str) -> None:
        if value == self.value:
            self.on_enter()
        self.value = value


@dataclass(eq=False)
class Range(Control):
    value: float
    low: float
    high: float
    step: float


@dataclass(eq=False)
class Menu(Control):
    """`options` pairs what is read with its value. A screen knows the choice only by its place, `index`."""

    options: Sequence[tuple[str, Any]]
    value: Any = None
    spread: bool = False  # every option in sight

    @property
    def index(self) -> int | None:
        return next((i for i, (_, value) in enumerate(self.options) if value == self.value), None)

    def receive(self, value: int | None) -> None:
        self.value = None if value is None else self.options[value][1]


@dataclass(eq=False)
class Tick(Control):
    value: bool = False


@dataclass(eq=False)
class Upload(Control):
    accept: str = ""
    several: bool = False  # each file is received by itself
    name: str = ""
    content: bytes = b""

    def receive(self, value: tuple[str, bytes]) -> None:
        self.name, self.content = value
        self.on_change()


@dataclass(eq=False)
class Download(Control):
    """A button that saves the file which `make` gives at the tap: its name and content, or None if there is none."""

    make: Callable[[], tuple[str, bytes] | None]

    def file(self) -> list[str]:
        """The name and the content in base64, as `download.js` takes them. Both are empty if there is no file."""
        name, content = self.make() or ("", b"")
        return [name, base64.b64encode(content).decode()]


@dataclass(eq=False)
class Board(Control):
    """A picture that can be tapped, clicked, or walked with the arrow keys. `board.js` shows its `view`."""

    view: dict[str, Any] = field(default_factory=dict)
    spot: str = ""  # the last one tapped

    def receive(self, value: object) -> None:
        if any(value == id for id, *_ in self.view["spots"]):
            self.spot = str(value)
            self.on_change()


class Mirror:
    """A control on a screen. It lasts as long as the control is in its box; the control may come back later."""

    def __init__(self, control: Control) -> None:
        self.control, control.mirror = control, self
        self.inner: dict[Control, Self] = {}

    def changed(self, name: str) -> None:
        raise NotImplementedError

    def children(self) -> list[Self]:
        """The mirrors of a box's present children. Those of children that have left are closed."""
        old = self.inner
        self.inner = {x: old.pop(x, None) or type(self)(x) for x in getattr(self.control, "children", ())}
        for mirror in old.values():
            mirror.close()
        return list(self.inner.values())

    def close(self) -> None:
        for mirror in self.inner.values():
            mirror.close()
        if self.control.mirror is self:
            self.control.mirror = None
            self.control.on_close()


def boxes_in(control: Control) -> list[Text]:
    """The text boxes in a control, however deep."""
    if isinstance(control, Text):
        return [control]
    return [box for child in getattr(control, "children", ()) for box in boxes_in(child)]


def row(*children: Control, css: str = "", **layout: str) -> Box:
    """Children side by side, wrapping when the screen is narrow."""
    return Box(children, css=css, layout={"flex_flow": "row wrap", "align_items": "center", **layout})


def beside(picture: Control, words: Control, least: str = "32em") -> Box:
    """A picture on the left, or above where `words` would get less than `least` of the width."""
    picture.layout |= {"flex": "0 1 auto", "margin": "2px 1em 0 0"}
    words.layout |= {"flex": f"1 1 {least}", "min_width": "0"}
    return row(picture, words, css="bk-beside", align_items="flex-start")


def button(label: str, action: Callable[[], Any], tone: str = "") -> Button:
    return Button(tone, label=label, on_change=action)
