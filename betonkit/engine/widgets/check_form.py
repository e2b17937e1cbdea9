"""The check before a lesson. It has no score: it sends her to the parts that she needs."""

from collections.abc import Sequence

from ..progress.record import Record
from ..progress.rounds import Round, check_of, new_round, spared
from ..quiz.question import Test
from ..quiz.skills import Place
from ..working import markup
from .controls import Box, Html, button, row
from .exam_form import introduction
from .links import part_link
from .round_form import Item, RoundForm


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

    def _outcome(self, items: Sequence[Item]) -> str:
        """List the parts that she needs, and those that she may pass over. With every step judged, the check is done."""
        places = [item.skill.place for item in items if item.skill]
        wanted = [_line(place) for place in places if place not in spared(self.record)]
        passed = [_line(place) for place in places if place in spared(self.record)]
        unanswered = sum(item.verdict is None for item in items)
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


def _line(place: Place) -> str:
    return f'<div style="padding:0.3em 0">{part_link(place, place.heading)}</div>'
