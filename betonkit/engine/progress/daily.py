"""Choosing the day's five steps: first what she got wrong, then what is due."""

from datetime import date
from itertools import chain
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

    in_order: bool  # she has not missed it
    asked: int  # the counter of its last verdict
    name: str


def choose(record: Record, today: date) -> list[str]:
    """Return the steps of a new round, each as "question/key". No skill has two until all of its rank have one."""
    everything = [mastery for mastery in masteries(record) if mastery.skill.reviewed]
    begun = sorted((mastery for mastery in everything if mastery.begun), key=lambda mastery: mastery.last)
    missed = [mastery for mastery in begun if mastery.missed]
    due = [mastery for mastery in begun if not mastery.missed and not mastery.days_left(today)]
    resting = [mastery for mastery in begun if mastery.days_left(today)]
    opening = [mastery for mastery in everything[:_OPENING] if not mastery.begun]
    met = _questions_met(record)

    chosen: list[str] = []
    left: dict[str, list[_Step]] = {}  # by skill

    def take(mastery: Mastery, only_missed: bool = False) -> None:
        if len(chosen) == ITEMS:
            return
        if mastery.skill.id not in left:
            left[mastery.skill.id] = _steps_of(mastery, record, met)
        steps = left[mastery.skill.id]
        if steps and not (only_missed and steps[0].in_order):
            chosen.append(steps.pop(0).name)

    for mastery in [*missed[:_MOST_MISSED], *due, *missed[_MOST_MISSED:]]:
        take(mastery)
    for mastery in missed * ITEMS:
        take(mastery, only_missed=True)
    for mastery in chain(resting, opening, [*begun, *opening] * ITEMS):
        take(mastery)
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
        for part in question.markable:
            if skill_of(id, part.key) is skill and not _is_fresh_in_mind(question, part.key, record):
                point = point_of(id, part.key, bool(question.given))
                asked = max((verdict.n for verdict in verdicts if verdict.part == part.key), default=0)
                step = _Step(in_order=point not in mastery.missed, asked=asked, name=f"{id}/{part.key}")
                best[point] = min(step, best.get(point, step))
    return sorted(best.values())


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
