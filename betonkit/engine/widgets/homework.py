"""Two menus, the member and then what is asked, that open an exercise's "Angka saya"."""

from collections.abc import Mapping

from ..progress.attempt import own_activity
from ..progress.device import device
from ..progress.events import GIVENS
from ..progress.record import Record
from ..progress.work import work_on
from ..quiz.catalogues import QUESTIONS
from ..working import markup
from .controls import Box, Html, Menu
from .following import Following
from .output import show_activity
from .own_form import TAB, OwnForm

Members = Mapping[str, Mapping[str, str]]  # by the kind of member: what each exercise works out, by its id


class Finder:
    """The menus, and the form that they lead to. It opens on the homework that she worked on last."""

    def __init__(self, members: Members, record: Record) -> None:
        self.members, self.record = members, record
        places = {own_activity(id): (member, id) for member, asked in members.items() for id in asked}
        member, id = next((places[one] for one in reversed(record.touched) if one in places), (None, None))
        self.kinds = Menu(
            [(name, name) for name in members], member, label="Jenis soal", layout={"width": "20em", "max_width": "98%"}
        )
        self.kinds.on_change = self._offer
        self.asked, self.body = Box(), Box()
        self.widget = Box([Html("<b>1. Soalmu tentang apa?</b>"), self.kinds, self.asked, self.body])
        self._offer(id)

    def _offer(self, id: str | None = None) -> None:
        """Offer the exercises on the chosen member, and open the one with this id."""
        self.asked.children = self.body.children = []
        if not self.kinds.value:
            return
        options = [(words, id) for id, words in self.members[self.kinds.value].items()]
        menu = Menu(options, id, spread=True, label="Yang ditanya", css="bk-choice")
        menu.on_change = lambda: self._open(menu.value)
        self.asked.children = [Html("<b>2. Apa yang ditanya?</b>"), menu]
        if id:
            self._open(id)

    def _open(self, id: str) -> None:
        self.record.visit(own_activity(id))
        work_on(self.record, own_activity(id), GIVENS).draft(TAB, "")
        self.body.children = [Following(device(), id, lambda record: OwnForm(QUESTIONS[id], record).widget).widget]


def show_finder(members: Members) -> None:
    """Show the way from a kind of member to the exercise that checks a learner's own problem."""

    def saved() -> list[str]:
        listed = [markup.folded(member, markup.paragraphs("\n".join(ids.values()))) for member, ids in members.items()]
        return [*listed, markup.run_hint("memilih jenis soalmu")]

    show_activity(
        "Periksa PR-ku",
        lambda: Following(device(), "periksa-pr", lambda record: Finder(members, record).widget).widget,
        saved,
    )
