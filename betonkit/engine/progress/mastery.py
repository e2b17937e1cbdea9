"""How well a learner has each skill, and when it is due. All of it is worked out from her record."""

from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

from ..quiz.skills import Skill, skill_of, skills
from .events import OWN, Answered, Begun, Marked
from .record import Record

NOT_BEGUN, PRACTISED, MASTERED = "belum dimulai", "sedang dilatih", "dikuasai"
INTERVALS = (1, 3, 7, 21)  # days until a skill is due, after she was right on one, two, three and more spaced days
DAYS_TO_MASTER = 3
_LONGEST_GAP = 365  # days; after more than this, it was the clock that moved


class Point(NamedTuple):
    """What a step asks, as `point_of` names it."""

    question: str  # empty for a calculation's step
    key: str

    @property
    def need(self) -> str:
        """Its name among a skill's `needs`."""
        return self.question or self.key


_ANY_STEP = Point("", "")  # a miss that the day's practice cannot ask again, so any right answer makes up for it


@dataclass
class Mastery:
    """One learner's standing in one skill."""

    skill: Skill
    begun: bool = False
    missed_steps: set[Point] = field(default_factory=set)  # what she got wrong, and has not had right since
    slips: set[Point] = field(default_factory=set)  # the same, for steps of other skills where she slipped in this one
    had_right: set[str] = field(default_factory=set)  # ever, and unaided; named as a skill's `needs` are
    right_on: list[date] = field(default_factory=list)  # the spaced days on which she was right, since her last miss
    since: date | None = None  # the day from which its interval runs
    helped: bool = False  # she needed help the last time
    last: int = 0  # the counter of her last work on it, which orders skills without a clock
    tries: list[bool] = field(default_factory=list)  # whether each first answer was right and unaided

    @property
    def missed(self) -> bool:
        """Whether she has a miss that she has not made up for."""
        return bool(self.missed_steps or self.slips)

    @property
    def state(self) -> str:
        """NOT_BEGUN, PRACTISED or MASTERED."""
        if len(self.right_on) >= DAYS_TO_MASTER and self.had_right.issuperset(self.skill.needs):
            return MASTERED
        return PRACTISED if self.begun else NOT_BEGUN

    @property
    def interval(self) -> int:
        """The days that it rests."""
        if self.helped or not self.right_on:
            return INTERVALS[0]
        return INTERVALS[min(len(self.right_on), len(INTERVALS)) - 1]

    def days_left(self, today: date) -> int:
        """Return the days until it is due, or 0. It is due as well if the clock has gone back."""
        if self.missed or self.since is None or today < self.since:
            return 0
        return max(0, self.interval - (today - self.since).days)

    def note_miss(self, point: Point) -> None:
        """Take in a wrong first answer, after which the spacing begins again."""
        self.missed_steps.add(point)
        self.right_on = []
        self.tries.append(False)

    def note_slip(self, point: Point, counter: int) -> None:
        """Take in a slip on another skill's step. It is no try, since the times that she did not slip go uncounted."""
        self.begun, self.last = True, counter
        self.slips.add(point)
        self.right_on = []

    def note_help(self, day: date | None) -> None:
        """Take in an answer that was right with help. That costs nothing, and brings the skill back tomorrow."""
        self.helped, self.since = True, day
        self.tries.append(False)

    def note_right(self, point: Point, day: date | None) -> None:
        """Take in a first answer that was right and unaided. It lengthens the interval only if the skill was due."""
        self.had_right.add(point.need)
        self.missed_steps -= {point, _ANY_STEP}
        self.slips.clear()
        self.tries.append(True)
        if self.missed or day is None:
            return
        if not self.right_on or self.since is None:
            self.right_on = [day]
        elif not 0 <= (day - self.since).days <= _LONGEST_GAP:
            pass  # the interval starts again by the new clock, and nothing is gained by its jump
        elif self.days_left(day) or day in self.right_on:
            return
        else:
            self.right_on.append(day)
        self.helped, self.since = False, day


def point_of(question: str, key: str, has_givens: bool) -> Point:
    """Name what a step asks. A calculation's step is the same in every question; any other belongs to its own."""
    return Point("" if has_givens else question, key)


def masteries(record: Record) -> list[Mastery]:
    """Return her standing in every skill, in teaching order."""
    found = {id: Mastery(skill) for id, skill in skills().items()}
    marked: set[tuple[str, str]] = set()  # two devices may each have marked one step
    for event in record.events:
        if not isinstance(event, Answered | Marked):
            continue
        begun = record.attempts.get(event.attempt)
        if begun is None or begun.mode == OWN:
            continue
        skill = skill_of(begun.activity, event.part)
        own = found[skill.id] if skill else None
        if own:
            own.begun, own.last = True, event.n
        if isinstance(event, Marked) and (event.attempt, event.part) not in marked:
            marked.add((event.attempt, event.part))
            _take_in(event, begun, own, found)
    return list(found.values())


def _take_in(event: Marked, begun: Begun, own: Mastery | None, found: dict[str, Mastery]) -> None:
    """Count a verdict for the step's `own` skill; or, if its diagnosis named another, against that one alone."""
    point = point_of(begun.activity, event.part, bool(begun.given))
    slipped = found.get(event.slip)
    if slipped and slipped is not own:
        slipped.note_slip(point, event.n)
    elif own and not event.right:
        own.note_miss(_ANY_STEP if own.skill.is_long(begun.activity, event.part) else point)
    elif own and event.helped:
        own.note_help(event.day)
    elif own:
        own.note_right(point, event.day)
        for mastery in found.values():
            mastery.slips.discard(point)
