"""The start page's list of skills: which are not begun, practised or mastered."""

from collections import Counter
from itertools import groupby

from ..progress.device import Change, Device, device
from ..progress.mastery import DAYS_TO_MASTER, MASTERED, NOT_BEGUN, PRACTISED, Mastery, masteries
from ..progress.record import Record
from ..working import markup
from ..working.errors import public
from .controls import Html
from .following import listen
from .links import part_link
from .output import show_activity

_SIGNS = {NOT_BEGUN: "○", PRACTISED: "◐", MASTERED: "✓"}


def skills_html(record: Record) -> str:
    """List every skill as a link to the part that teaches it, with its state, lesson by lesson."""
    found = masteries(record)
    counts = Counter(mastery.state for mastery in found)
    html = f"<b>{', '.join(f'{counts[state]} {state}' for state in (MASTERED, PRACTISED, NOT_BEGUN))}</b>"
    groups = ""
    for _, in_lesson in groupby(found, lambda mastery: mastery.skill.lesson):
        groups += f'<div style="padding:0.4em 0;break-inside:avoid">{"".join(map(_line, in_lesson))}</div>'
    return markup.box(f'{html}<div style="columns:24em 2">{groups}</div>')


def _line(mastery: Mastery) -> str:
    state = mastery.state
    if mastery.missed:
        state += ", ada yang masih keliru"
    elif state == PRACTISED and len(mastery.right_on) >= DAYS_TO_MASTER:
        state += ", tinggal latihan di pelajarannya yang belum pernah benar"
    elif state == PRACTISED and mastery.right_on:
        state += f", benar pada {len(mastery.right_on)} dari {DAYS_TO_MASTER} hari"
    sign = f'<b aria-hidden="true" style="flex:0 0 1.4em">{_SIGNS[mastery.state]}</b>'
    words = f"{part_link(mastery.skill.place, mastery.skill.name)}<br>{markup.small(state)}"
    return f'<div style="display:flex;padding:0.2em 0;line-height:1.3">{sign}<div>{words}</div></div>'


class SkillsList:
    """The list of skills, kept in step with the open record."""

    def __init__(self, device: Device) -> None:
        self.device = device
        self.widget = Html()
        self._show(Change())
        listen(device, self.widget, self._show, slow=True)

    def _show(self, change: Change) -> None:
        self.widget.value = skills_html(self.device.record)


@public
def show_skills() -> None:
    """Show each skill of the SMK track as not begun, practised or mastered, with a link to the part that teaches it."""
    hint = markup.run_hint("melihat keterampilanmu")
    show_activity("Keterampilanmu", live=lambda: SkillsList(device()).widget, saved=lambda: [hint])
