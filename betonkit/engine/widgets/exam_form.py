"""A test on screen: practice explains at once; an exam shuffles, and marks at the end."""

import secrets
from collections.abc import Sequence

from ..quiz.attempt import Attempt
from ..quiz.entries import filled
from ..quiz.progress import Progress
from ..quiz.question import Test
from ..quiz.seeded import Draw
from ..working import markup
from ..working.numbers import fmt
from ..working.table import Table
from .controls import Box, Html, Menu, button, row
from .pager import Pager
from .question_form import QuestionForm

EXAM = "@ujian"  # ends the key of what is stored in exam mode
_HAND_IN = "Selesai, hitung nilai"
_MODES = {"Latihan: langsung dibahas": False, "Ujian: diacak, dinilai di akhir": True}


class TestForm:
    __test__ = False  # not pytest's kind of test

    def __init__(self, test: Test, progress: Progress) -> None:
        self.test, self.progress = test, progress
        stored = progress.entries()
        saved = [stored.get(question.id + EXAM, {}) for question in test.questions]
        scored = test.id + EXAM in stored  # all that tells of an exam that was stored without its order
        interrupted = any(filled(x) and not x.get("closed") and ("order" in x or not scored) for x in saved)
        self.mode = Menu(list(_MODES.items()), interrupted, spread=True, label="Cara mengerjakan", on_change=self._fill)
        self.head, self.body, self.result, self.notice = Box(), Box(), Html(), Html()
        self.forms: list[QuestionForm] = []
        self.finished = False
        self.hand_in = button(_HAND_IN, self._confirm_finish, "success")
        self.again = button("Ulangi dari awal", self._confirm_restart)
        actions = row(self.hand_in, self.again)
        self.widget = Box(
            [Html(introduction(test)), self.mode, self.notice, self.head, self.body, actions, self.result]
        )
        self._fill()

    @property
    def scores(self) -> dict[str, float]:
        """Out of 100: `score` for what was marked and, apart from it, `essay` for what the learner ticked."""
        marked = [form.attempt.score for form in self.forms if form.attempt.question.markable]
        ticked, points = map(sum, zip(*[form.attempt.essay_points for form in self.forms], strict=True))
        shares = {"score": (sum(marked), len(marked)), "essay": (ticked, points)}
        return {name: round(100 * got / most, 1) for name, (got, most) in shares.items() if most}

    def finish(self) -> None:
        for form in self.forms:
            if form.deferred and not form.locked:
                form.finish()
        self.finished = True
        self._report()

    def restart(self) -> None:
        order = secrets.token_hex(8)
        for form in self.forms:
            if self.mode.value:
                form.attempt.refresh(order)
            else:
                form.attempt.restart(form.attempt.question.pose())
        self._fill()

    def _confirm_finish(self) -> None:
        """An exam cannot be reopened, and only one of its questions is in sight."""
        blank = sum(not filled(form.attempt.round) for form in self.forms)
        if blank and self.mode.value and not self.finished and self.hand_in.label == _HAND_IN:
            self.hand_in.label = f"Selesai sekarang? {blank} soal belum dijawab. Klik lagi kalau yakin"
        else:
            self.finish()

    def _confirm_restart(self) -> None:
        if self.again.tone:
            self.restart()
        else:
            self.again.label, self.again.tone = "Klik lagi untuk menghapus jawaban tes ini", "danger"

    def _fill(self) -> None:
        exam, self.finished = self.mode.value, False
        self.again.label, self.again.tone = "Ulangi dari awal", ""
        attempts = [Attempt(question, self.progress, question.id + EXAM * exam) for question in self.test.questions]
        if exam:
            attempts = _in_exam_order(attempts)
        self.forms = [QuestionForm(x, f"{i}.", self._report, exam) for i, x in enumerate(attempts, 1)]
        waiting = next((i for i, x in enumerate(attempts) if not filled(x.round)), 0)
        self.pager = Pager([x.question.title for x in attempts], self._turn, waiting)
        self.head.children = [self.pager.widget]
        self.result.value = ""
        if exam and all(attempt.closed for attempt in attempts):
            self.finish()

    def _turn(self, pages: Sequence[int]) -> None:
        self.body.children = [self.forms[i].widget for i in pages]

    def _report(self) -> None:
        self.hand_in.label = _HAND_IN
        if self.finished:
            scores, key = self.scores, self.test.id + EXAM * self.mode.value
            if not scores.items() <= self.progress.entries().get(key, {}).items():
                self.progress.save(key, **scores)
            self.progress.finish(self.test.id)
            self.result.value = self._outcome(scores)
        self.notice.value = markup.box(markup.text(self.progress.notice), "warn") if self.progress.notice else ""

    def _outcome(self, scores: dict[str, float]) -> str:
        html = ""
        if "score" in scores:
            total = f'<b style="font-size:1.3em">Nilaimu: {fmt(scores["score"], places=0)} dari 100</b>'
            html += markup.box(total, "good" if scores["score"] >= 75 else "warn")
        if "essay" in scores:
            own = f"Uraian, menurut penilaianmu sendiri: {fmt(scores['essay'], places=0)} % pokoknya ada."
            html += markup.box(f"{own} Ini tidak masuk nilai.")
        weak = [
            (f"{form.number} {form.attempt.question.title}", f"{fmt(100 * score, places=0)} %")
            for form in self.forms
            if form.attempt.question.markable and (score := form.attempt.score) < 1
        ]
        return html + (Table("Yang perlu dipelajari lagi", ["Soal", "Capaian"], weak)._repr_html_() if weak else "")


def _in_exam_order(attempts: list[Attempt]) -> list[Attempt]:
    """The order is stored with every answer, so an exam reopens as it was, on any machine. A new one gets fresh numbers."""
    begun_first = sorted(attempts, key=lambda attempt: not filled(attempt.round))
    order = next((x.order for x in begun_first if x.order), secrets.token_hex(8))
    for attempt in attempts:
        if not attempt.order and not filled(attempt.round):
            attempt.refresh(order)
        elif attempt.order != order:
            attempt.join(order)
    return Draw(order).shuffled(attempts)


def introduction(test: Test) -> str:
    return f'<b style="font-size:1.15em">{markup.text(test.title)}</b>{markup.paragraphs(test.remark)}'
