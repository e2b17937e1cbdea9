"""The check before a lesson. It has no score: it sends her to the parts that she needs."""

from collections.abc import Sequence

from ..progress.attempt import Attempt
from ..progress.record import Record
from ..progress.rounds import Round, check_of, new_round, spared
from ..quiz.question import Test
from ..quiz.skills import skill_of
from ..working import markup
from .controls import Box, Html, button, row
from .exam_form import introduction
from .links import part_link
from .round_form import RoundForm


class CheckForm:
    """Her last attempt at a check, and the way to another on fresh numbers."""

    def __init__(self, test: Test, record: Record) -> None:
        self.test, self.record = test, record
        self.body = Box()
        self.widget = Box([Html(introduction(test)), self.body])
        self._open(check_of(test, record))

    def _open(self, round: Round) -> None:
        self.round = round
        self.again = button("Cek lagi dengan angka lain", self._begin_again)
        self.form = RoundForm(round, self._outcome, row(self.again))
        self.body.children = [self.form.widget]

    def _begin_again(self) -> None:
        self._open(new_round(self.record, self.test.id, self.round.begun.questions))

    def _outcome(self, attempts: Sequence[Attempt]) -> str:
        """List the parts that she needs, and those that she may pass over. With every step judged, the check is done."""
        wanted: list[str] = []
        passed: list[str] = []
        unanswered, known = 0, spared(self.record)
        for attempt in attempts:
            (part,) = attempt.question.parts
            unanswered += attempt.verdict(part) is None
            if skill := skill_of(attempt.question.id, part.key):
                line = f'<div style="padding:0.3em 0">{part_link(skill.place, skill.place.heading)}</div>'
                (passed if skill.place in known else wanted).append(line)
        self.again.visible = not unanswered
        if not unanswered:
            self.record.finish(self.test.id)
        html = markup.box(f"{unanswered} soal belum kamu jawab.", "warn") if unanswered else ""
        if wanted:
            html += markup.box(f"<b>Pelajari bagian ini dahulu.</b>{''.join(wanted)}")
        if wanted and passed:
            html += markup.folded(f"{len(passed)} bagian boleh kamu lewati", "".join(passed))
        if not wanted:
            html += markup.box("<b>Bekalmu sudah cukup.</b> Semua bagian di sini boleh kamu lewati.", "good")
        return html
