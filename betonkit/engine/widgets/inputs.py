"""The inputs that an explorer declares, and their controls."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from betonkit.codes import EDITIONS

from ..working import markup
from ..working.errors import InputError
from ..working.numbers import THIN_SPACE, decimals, fmt, parse_number
from .controls import Box, Control, Html, Menu, Range, Text, row

OnValue = Callable[[Any], None]  # receives the new value, or the InputError of an unreadable one
_STRETCHED = {"flex": "1 1 0", "width": "auto", "min_width": "0"}


@dataclass(frozen=True, kw_only=True)
class Slider:
    """A number. Its box takes any typed value, also between the steps or beyond the ends."""

    name: str
    label: str
    unit: str
    low: float
    high: float
    step: float
    value: float

    def extremes(self) -> list[Any]:
        return [self.low, self.high]

    def holds(self, value: object) -> bool:
        return isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e15

    def describe(self) -> str:
        return f"{self.label} = {fmt(self.value, self.unit)}"

    def control(self, report: OnValue) -> Control:
        slider = Range(
            self._on_a_step(self.value), self.low, self.high, self.step, label=self.label, layout=dict(_STRETCHED)
        )
        box = Text(_typed(self.value), number=True, label=self.label, layout={"width": "5.5em"})
        busy, position = False, slider.value

        def changed(typed: bool) -> None:
            nonlocal busy, position
            if busy or (not typed and math.isclose(slider.value, position, abs_tol=1e-9)):
                return
            busy = True
            try:
                value = self._read(box.value) if typed else round(slider.value, 9)
                report(int(value) if value == int(value) else value)
                if typed:
                    slider.value = self._on_a_step(value)
                box.value = _typed(value)
            except InputError as error:
                report(InputError(f"{self.label}: {error}"))
            finally:
                busy, position = False, slider.value

        slider.on_change, box.on_change = lambda: changed(False), lambda: changed(True)
        return _labelled(self.label + (f" ({self.unit})" if self.unit else ""), slider, box)

    def _on_a_step(self, value: float) -> float:
        """Anywhere else, the browser would round the slider and send that back over the value."""
        return min(max(round(self.low + round((value - self.low) / self.step) * self.step, 9), self.low), self.high)

    def _read(self, text: str) -> float:
        """Of the two readings of `1.500`, the one within the slider's range; the box then shows how it was read."""
        values = [parse_number(text), *map(float, decimals(text)[1:])]
        return next((value for value in values if self.low <= value <= self.high), values[0])


@dataclass(frozen=True, kw_only=True)
class Pick:
    """One of `options`, which maps what the learner reads to the value passed on."""

    name: str
    label: str
    options: Mapping[str, Any]
    value: Any

    def extremes(self) -> list[Any]:
        return list(self.options.values())

    def holds(self, value: object) -> bool:
        return any(type(value) is type(option) and value == option for option in self.options.values())

    def describe(self) -> str:
        return f"{self.label}: {next(text for text, value in self.options.items() if value == self.value)}"

    def control(self, report: OnValue) -> Control:
        menu = Menu(list(self.options.items()), self.value, label=self.label, layout=dict(_STRETCHED))
        menu.on_change = lambda: report(menu.value)
        return _labelled(self.label, menu)


Input = Slider | Pick
FC = Slider(name="fc", label="Mutu beton fc'", unit="MPa", low=17, high=50, step=1, value=20)
FY = Slider(name="fy", label="Mutu baja fy", unit="MPa", low=240, high=550, step=10, value=400)


def edition_switch(value: str = "1991") -> Pick:
    return Pick(
        name="code", label="Peraturan", options={code.name: year for year, code in EDITIONS.items()}, value=value
    )


def bar_size(
    value: int, name: str = "bar", label: str = "Diameter batang", sizes: tuple[int, ...] = (13, 16, 19, 22, 25, 29, 32)
) -> Pick:
    return Pick(name=name, label=label, options={f"D{size}": size for size in sizes}, value=value)


def _typed(value: float) -> str:
    return fmt(value, extra=4).replace(THIN_SPACE, "")


def _labelled(label: str, *controls: Control) -> Control:
    line = row(*controls, flex_flow="row nowrap")
    return Box(
        [Html(markup.text(label), layout={"margin": "0 2px"}), line],
        layout={"width": "var(--bk-control, 290px)", "max_width": "100%", "margin": "0 14px 2px 0"},
        css="bk-input",
    )
