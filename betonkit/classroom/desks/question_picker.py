"""The part of the form for papers in which the workbook's questions are ticked, a lesson at a time or one by one."""

from collections.abc import Callable

from betonkit.engine.quiz.catalogues import TESTS
from betonkit.engine.quiz.question import Question
from betonkit.engine.widgets.controls import Box, Fold, Html, Tick
from betonkit.engine.working import markup
from betonkit.workbook.outline import outlines

from ..contents import questions_in_lesson
from ..papers.topics import questions_named, topics

_MOST_PREVIEWED = 60


class _Lesson:
    """A tick for all of a lesson's questions, one for each, and a preview of those that are ticked."""

    def __init__(self, title: str, offered: dict[str, str], on_change: Callable[[], None]) -> None:
        self.on_change = on_change
        self.whole = Tick(label=title, on_change=self._tick_all)
        self.ticks = {id: Tick(label=f"{label} [{id}]", on_change=self._tick_one) for id, label in offered.items()}
        self.preview = Html()
        one_by_one = Fold([Box(list(self.ticks.values()))], label=f"Pilih sendiri dari {len(offered)}")
        self.widget = Box([self.whole, Box([one_by_one, self.preview], layout={"margin": "0 0 0.5em 1.6em"})])
        self._following = False  # true while ticks are set to agree with the one that was tapped

    @property
    def chosen(self) -> list[str]:
        """The ids that are ticked."""
        return [id for id, tick in self.ticks.items() if tick.value]

    def _tick_all(self) -> None:
        self._follow(list(self.ticks.values()), self.whole.value)

    def _tick_one(self) -> None:
        self._follow([self.whole], len(self.chosen) == len(self.ticks))

    def _follow(self, ticks: list[Tick], value: bool) -> None:
        if self._following:
            return
        self._following = True
        for tick in ticks:
            tick.value = value
        self._following = False
        self.preview.value = preview_html(questions_named(self.chosen))
        self.on_change()


class QuestionPicker:
    """Every lesson's ticks, and a line on what is ticked in all. `on_change` is called whenever that changes."""

    def __init__(self, on_change: Callable[[], None]) -> None:
        self.on_change = on_change
        self.lessons = [_Lesson(title, offered, self._changed) for title, offered in _offered().items()]
        self.ticks = {id: tick for lesson in self.lessons for id, tick in lesson.ticks.items()}
        self.summary = Html()
        lessons = Box([lesson.widget for lesson in self.lessons])
        self.widget = Box([Fold([lessons], label="Soal dari buku kerja"), self.summary])

    @property
    def chosen(self) -> list[str]:
        """The ids of the questions and tests that are ticked."""
        return [id for lesson in self.lessons for id in lesson.chosen]

    def _changed(self) -> None:
        self.summary.value = markup.small(f"Dicentang: {', '.join(self.chosen)}") if self.chosen else ""
        self.on_change()


def preview_html(questions: list[Question]) -> str:
    """Show each question with sample numbers, and what it asks."""
    if not questions:
        return ""
    items = []
    for question in questions[:_MOST_PREVIEWED]:
        asked = "; ".join(part.label.rstrip(".") for part in question.markable)
        name = f"<b>{markup.text(question.title)}</b> {markup.small(f'[{question.id}]')}" if question.title else ""
        items.append(f"<li>{name}{markup.paragraphs(question.variant('contoh').text)}{markup.small(asked)}</li>")
    steps = sum(len(question.markable) for question in questions)
    listed = f'<ol style="max-height:18em;overflow:auto">{"".join(items)}</ol>'
    return markup.box(f"<b>{len(questions)} soal, {steps} langkah.</b> Angka di bawah hanya contoh.{listed}")


def _offered() -> dict[str, dict[str, str]]:
    """Return for each lesson the labels, by id, of its questions with fresh numbers, and of a test that has others too."""
    varied = {question.id for questions in topics().values() for question in questions}
    by_lesson = {}
    for lesson in outlines():
        labels = {question.id: question.title for question in questions_in_lesson(lesson) if question.id in varied}
        for test in [TESTS[call.id] for call in lesson.calls if call.name == "take_test"]:
            if test.is_check:  # it comes before the lesson, so it is no part of the lesson's paper
                by_lesson[test.title] = {test.id: test.title}
            elif any(question.markable and question.id not in varied for question in test.questions):
                labels[test.id] = f"{test.title}: seluruhnya, tanpa soal uraian"
        if labels:
            by_lesson[lesson.title] = labels
    return by_lesson
