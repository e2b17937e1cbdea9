"""The day's practice on screen: five short steps, and where to look again. It keeps no points and no streak."""

from collections.abc import Sequence

from ..progress import daily
from ..progress.device import device
from ..progress.events import now
from ..progress.mastery import masteries
from ..progress.record import Record
from ..progress.rounds import DAILY, Round, last_round, new_round
from ..quiz.skills import place_to_reread, skills
from ..working import markup
from ..working.errors import public
from .controls import Box, button, row
from .following import Following
from .links import part_link
from .output import show_activity
from .round_form import Item, RoundForm


class DailyForm:
    """Today's round, or the button that begins it. The steps are chosen at that tap, from all that she has done by then."""

    def __init__(self, record: Record) -> None:
        self.record = record
        self.widget = Box([row(button("Mulai: lima soal pendek", self.begin, "primary"))])
        round = last_round(record, DAILY)
        if round and record.latest[round.id].day == now().date():
            self._open(round)

    def begin(self) -> None:
        """Choose five steps, and show the first."""
        self._open(new_round(self.record, DAILY, daily.choose(self.record, now().date())))

    def _open(self, round: Round) -> None:
        self.form = RoundForm(round, self._outcome, row(button("Lima soal lagi", self.begin)))
        self.widget.children = [self.form.widget]

    def _outcome(self, items: Sequence[Item]) -> str:
        """Say how each step went, with a link where she should look again, and when there is more to do."""
        lines = []
        for number, item in enumerate(items, 1):
            if item.skill:
                name = markup.text(item.skill.name)
                lines.append(f'<div style="padding:0.2em 0">{number}. {name}: {_how_it_went(item)}</div>')
        unanswered = sum(item.verdict is None for item in items if item.skill)
        if unanswered:
            return markup.box(f"<b>{unanswered} soal belum kamu jawab.</b>{''.join(lines)}")
        return markup.box(f"<b>Cukup untuk hari ini.</b>{''.join(lines)}") + markup.paragraphs(self._next_time())

    def _next_time(self) -> str:
        begun = [mastery for mastery in masteries(self.record) if mastery.begun]
        soonest = min((mastery.days_left(now().date()) for mastery in begun), default=0)
        when = "besok" if soonest <= 1 else f"{soonest} hari lagi"
        return f"Yang berikutnya paling baik diulang {when}."


def _how_it_went(item: Item) -> str:
    """Write the verdict on a step; after a miss, as a link to the part to reread."""
    verdict = item.verdict
    if verdict is None:
        return "belum dijawab"
    if verdict.right:
        return "benar dengan bantuan" if verdict.helped else "✓ benar"
    slip = skills().get(verdict.slip)
    words = f"pelajari lagi {slip.name.lower()}" if slip and slip is not item.skill else "pelajari lagi"
    place = place_to_reread(item.attempt.question.id, item.part.key, slip)
    return part_link(place, words) if place else words


@public
def show_daily() -> None:
    """Show the day's practice: five single steps on fresh numbers, from what she got wrong and what is due."""
    show_activity(
        "Latihan hari ini",
        live=lambda: Following(device(), DAILY, lambda record: DailyForm(record).widget).widget,
        saved=lambda: [markup.run_hint("memulai latihan hari ini")],
    )
