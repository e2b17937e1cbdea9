"""Explorers, exercises and tests for the projector, chosen from a list."""

from collections.abc import Callable
from typing import Any, NamedTuple

from betonkit.engine.progress.device import scratch
from betonkit.engine.quiz.catalogues import POINTING, QUESTIONS, TESTS
from betonkit.engine.widgets import show
from betonkit.engine.widgets.catalogues import EXPLORERS
from betonkit.engine.widgets.controls import Box, Control, Html, Menu, row
from betonkit.engine.widgets.output import Activity, collected, show_activity
from betonkit.engine.working import markup
from betonkit.workbook.display_calls import Call
from betonkit.workbook.outline import Outline, outlines


class _Offer(NamedTuple):
    """How the things of one display call are listed and shown."""

    word: str
    catalogue: Any
    show: Callable[[str], None]


_OFFERS = {
    "explore": _Offer("Geser", EXPLORERS, show.explore),
    "practice": _Offer("Soal", QUESTIONS, show.practice),
    "point_at": _Offer("Tunjuk", POINTING, show.point_at),
    "take_test": _Offer("Tes", TESTS, show.take_test),
}


def demos_in(lesson: Outline) -> list[Call]:
    """Return what a lesson has for the projector, each once, and without its guess or guided round."""
    calls = [Call(call.name, call.id) for call in lesson.calls if call.name in _OFFERS]
    return list(dict.fromkeys(calls))


def label_of(demo: Call) -> str:
    """Name a demo in a list. This loads its lesson."""
    offer = _OFFERS[demo.name]
    return f"{offer.word}: {offer.catalogue[demo.id].title}"


def show_demo(demo: Call) -> None:
    """Show one demo."""
    _OFFERS[demo.name].show(demo.id)


class DemoDesk:
    """A menu of lessons, a menu of that lesson's demos, and the chosen one."""

    def __init__(self) -> None:
        self.chooser, self.stage = Box(), Box()
        lessons = [(lesson.title, demos_in(lesson)) for lesson in outlines() if demos_in(lesson)]
        self.widget = Box([_menu("Pelajaran", lessons, self._choose_lesson), self.chooser, self.stage])

    def _choose_lesson(self, demos: list[Call]) -> None:
        options = [(label_of(demo), demo) for demo in demos]
        self.chooser.children = [_menu("Tampilkan", options, self._choose_demo)]

    def _choose_demo(self, demo: Call) -> None:
        with collected() as shown:
            show_demo(demo)
        with scratch():  # what a class calls out is nobody's work
            self.stage.children = [thing.live() for thing in shown if isinstance(thing, Activity)]


def _menu(label: str, options: list[tuple[str, Any]], choose: Callable[[Any], None]) -> Control:
    """Make a labelled menu, and choose its first option."""
    menu = Menu(options, options[0][1], label=label, layout={"width": "45em", "max_width": "95%"})
    menu.on_change = lambda: choose(menu.value)
    choose(menu.value)
    return row(Html(label, layout={"width": "6em"}), menu)


def show_demo_desk() -> None:
    """Show the teacher's list of explorers, exercises and tests. Each starts fresh, and nothing is stored."""
    hint = markup.run_hint("memilih peragaan")
    show_activity("Peragaan", live=lambda: DemoDesk().widget, saved=lambda: [hint])
