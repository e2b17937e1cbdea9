"""Two menus, the member and then what is asked, that open an exercise's "Angka saya"."""

from betonkit.engine.progress.attempt import own_activity
from betonkit.engine.progress.device import device
from betonkit.engine.progress.record import Record
from betonkit.engine.quiz import QUESTIONS
from betonkit.engine.widgets.controls import Box, Html, Menu
from betonkit.engine.widgets.following import Following
from betonkit.engine.widgets.output import show_activity
from betonkit.engine.widgets.own_form import OwnForm
from betonkit.engine.working import markup
from betonkit.engine.working.lesson_data import read_toml, toml_beside

# By the kind of member: what an exercise works out, by its id
MEMBERS: dict[str, dict[str, str]] = read_toml(toml_beside(__name__), ["members"])["members"]
_WIDE = {"width": "36em", "max_width": "98%"}


class Finder:
    """The menus, and the form that they lead to. It opens on the homework that she worked on last."""

    def __init__(self, record: Record) -> None:
        self.record = record
        places = {own_activity(id): (member, id) for member, asked in MEMBERS.items() for id in asked}
        member, id = next((places[one] for one in reversed(record.touched) if one in places), (None, None))
        self.members = Menu([(name, name) for name in MEMBERS], member, label="Jenis soal", layout=dict(_WIDE))
        self.members.on_change = self._offer
        self.asked, self.body = Box(), Box()
        self.widget = Box([Html("<b>1. Soalmu tentang apa?</b>"), self.members, self.asked, self.body])
        self._offer(id)

    def _offer(self, id: str | None = None) -> None:
        """Offer the exercises on the chosen member, and open the one with this id."""
        self.asked.children = self.body.children = []
        if not self.members.value:
            return
        options = [(words, id) for id, words in MEMBERS[self.members.value].items()]
        menu = Menu(options, id, spread=True, label="Yang ditanya", css="bk-choice")
        menu.on_change = lambda: self._open(menu.value)
        self.asked.children = [Html("<b>2. Apa yang ditanya?</b>"), menu]
        if id:
            self._open(id)

    def _open(self, id: str) -> None:
        self.record.visit(own_activity(id))
        self.body.children = [Following(device(), id, lambda record: OwnForm(QUESTIONS[id], record).widget).widget]


def show_homework() -> None:
    """Show the way from a kind of member to the exercise that checks a learner's own problem."""

    def saved() -> list[str]:
        listed = [markup.folded(member, markup.paragraphs("\n".join(ids.values()))) for member, ids in MEMBERS.items()]
        return [*listed, markup.run_hint("memilih jenis soalmu")]

    show_activity(
        "Periksa PR-ku", lambda: Following(device(), "periksa-pr", lambda record: Finder(record).widget).widget, saved
    )
