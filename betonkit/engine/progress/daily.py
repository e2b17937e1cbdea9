"""Choosing the day's five steps: first what she got wrong, then what is due."""

from collections.abc import Iterable
from datetime import date
from typing import NamedTuple

from ..quiz.question import Question
from ..quiz.skills import skill_of
from .attempt import is_recent, question_named, running_exams
from .events import OWN, Answered, Marked, Shown
from .mastery import Mastery, Point, masteries, point_of
from .record import Record

ITEMS = 5
_MOST_MISSED = 3  # skills that go before those that are due, so that these are never starved
_OPENING = 2  # the first skills, which need only school arithmetic and so may come up before she has begun them


class _Step(NamedTuple):
    """A step that could be asked. The one to ask first sorts first."""

    rank: int
    asked: int  # the counter of its last verdict
    place: int  # in teaching order
    name: str


# The ranks of a step: she missed it here, or in another question; she has yet to get it right; the rest
_MISSED_HERE, _MISSED, _NEEDED, _OTHER = range(4)


def choose(record: Record, today: date) -> list[str]:
    """Return the steps of a new round, each as "question/key"."""
    everything, met = masteries(record), _questions_met(record)
    begun = sorted((mastery for mastery in everything if mastery.begun), key=lambda mastery: mastery.last)
    missed = [mastery for mastery in begun if mastery.missed]
    due = [mastery for mastery in begun if not mastery.missed and not mastery.days_left(today)]
    resting = [mastery for mastery in begun if mastery.days_left(today)]
    opening = [mastery for mastery in everything[:_OPENING] if not mastery.begun]
    chosen: list[str] = []
    left: dict[str, list[_Step]] = {}  # by skill; a lesson is loaded only when one of its skills has a turn

    def take(turns: Iterable[Mastery], most: int = ITEMS, rank: int = _OTHER) -> list[Mastery]:
        """Add a step of `rank` or better from each skill in turn, up to `most` in all. Return those that got no turn."""
        waiting = list(turns)
        while waiting and len(chosen) < most:
            mastery = waiting.pop(0)
            if mastery.skill.id not in left:
                left[mastery.skill.id] = _steps_of(mastery, record, met)
            steps = left[mastery.skill.id]
            if steps and steps[0].rank <= rank:
                chosen.append(steps.pop(0).name)
        return waiting

    other_missed = take(missed, most=_MOST_MISSED)
    take([*due, *other_missed])
    take(missed * ITEMS, rank=_MISSED)
    take([*resting, *opening])
    take([*begun, *opening] * ITEMS)
    return chosen


def _questions_met(record: Record) -> list[str]:
    """Return the questions that she has answered something in, but for those of an exam that she is sitting."""
    sitting = [exam for exam in running_exams(record) if is_recent(record.latest[exam.attempt])]
    barred = {question for exam in sitting for question in exam.questions}
    answered = {event.attempt for event in record.events if isinstance(event, Answered | Marked)}
    met = [begun.activity for begun in record.attempts.values() if begun.attempt in answered and begun.mode != OWN]
    return [id for id in dict.fromkeys(met) if id not in barred]


def _steps_of(mastery: Mastery, record: Record, met: list[str]) -> list[_Step]:
    """Return the steps that may be asked of a skill, the best first. Of those that ask the same, only the best is kept."""
    skill = mastery.skill
    best: dict[Point, _Step] = {}
    for id in dict.fromkeys([*skill.drills, *met]):
        question = question_named(id) if skill.is_practised_in(id) else None
        if question is None:
            continue
        verdicts = [event for begun in record.attempts_at(id) for event in record.events_of(begun.attempt, Marked)]
        for key in [part.key for part in question.markable if skill_of(id, part.key) is skill]:
            if skill.is_long(id, key) or _is_fresh_in_mind(question, key, record):
                continue
            point = point_of(id, key, bool(question.given))
            asked = max((verdict.n for verdict in verdicts if verdict.part == key), default=0)
            step = _Step(_rank(mastery, point, asked_here=bool(asked)), asked, len(best), f"{id}/{key}")
            best[point] = min(step, best.get(point, step))
    return sorted(best.values())


def _rank(mastery: Mastery, point: Point, asked_here: bool) -> int:
    if point in mastery.missed_steps:
        return _MISSED_HERE if asked_here else _MISSED
    if point.need in mastery.skill.needs and point.need not in mastery.had_right:
        return _NEEDED
    return _OTHER


def _is_fresh_in_mind(question: Question, key: str, record: Record) -> bool:
    """Tell whether a step has no other numbers, and she has just had its verdict or seen its answer."""
    if question.vary:
        return False
    for begun in record.attempts_at(question.id):
        seen: list[Marked | Shown] = [event for event in record.events_of(begun.attempt, Marked) if event.part == key]
        seen += [event for event in record.events_of(begun.attempt, Shown) if key in event.parts]
        if any(is_recent(event) for event in seen):
            return True
    return False
