"""A round of single steps, each judged by its first answer: the day's practice, or the check before a lesson."""

import functools
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..quiz.question import Question, Test
from ..quiz.skills import Place, Skill, skill_of
from .attempt import Attempt, fresh_givens, question_named, stored
from .events import ROUND, Begun, Marked, id_from, new_id
from .mastery import masteries
from .record import Record
from .work import Work

DAILY = "latihan-harian"  # the activity of the day's practice


class Round(Work):
    """One round. Its `begun.questions` lists the steps, each as "question/key"."""

    def items(self) -> list[Attempt]:
        """Return an attempt at each step that this release has."""
        items = []
        for number, step in enumerate(self.begun.questions):
            id, _, key = step.partition("/")
            question = question_named(id)
            if question and (parts := [part for part in question.markable if part.key == key]):
                attempt = id_from(self.id, number)
                begun = self.record.attempts.get(attempt) or Begun(
                    attempt=attempt, activity=id, mode=ROUND, given=self._givens(question, number), within=self.id
                )
                items.append(Attempt(replace(question, parts=parts), self.record, begun, self))
        return items

    def verdicts(self) -> dict[str, Marked | None]:
        """Return the verdict on each step, or None where it has none yet. Nothing is posed for this."""
        found = {}
        for number, step in enumerate(self.begun.questions):
            found[step] = next(iter(self.record.events_of(id_from(self.id, number), Marked)), None)
        return found

    def _givens(self, question: Question, number: int) -> dict[str, Any]:
        """Return fresh numbers under the edition that she used last; in a first check, the question's own."""
        if not self.begun.order:
            return stored(question.given)
        last = self.record.last_worked(self.record.attempts_at(question.id))
        if last and last.given.get("code") in question.codes:
            question = question.by_edition(last.given["code"])
        return fresh_givens(question, self.record, f"{self.begun.order}/{number}", on_screen=question.given)


def last_round(record: Record, activity: str) -> Round | None:
    """Return the round of this activity that she worked in last."""
    begun = record.last_worked(begun for begun in record.attempts_at(activity) if begun.mode == ROUND)
    return Round(record, begun) if begun else None


def new_round(record: Record, activity: str, steps: Sequence[str]) -> Round:
    """Begin a round on fresh numbers."""
    begun = Begun(attempt=new_id(), activity=activity, mode=ROUND, order=new_id(), questions=list(steps))
    round = Round(record, begun)
    round.begin()
    return round


def check_of(test: Test, record: Record) -> Round:
    """Return her last attempt at a check; if there is none, a first one that has the same id on every device."""
    steps = [f"{question.id}/{part.key}" for question in test.questions for part in question.markable]
    first = Begun(attempt=id_from(test.id, ROUND), activity=test.id, mode=ROUND, questions=steps)
    return last_round(record, test.id) or Round(record, first)


def _passed_in(check: Round) -> list[Skill]:
    """Return the skills whose step she had right and unaided in a check, and in which no other step found a slip."""
    verdicts = {step: verdict for step, verdict in check.verdicts().items() if verdict}
    slipped = {verdict.slip for verdict in verdicts.values()}
    passed = []
    for step, verdict in verdicts.items():
        question, _, key = step.partition("/")
        skill = skill_of(question, key)
        if skill and verdict.earned and skill.id not in slipped:
            passed.append(skill)
    return passed


def spared(record: Record) -> list[Place]:
    """Return the parts of lessons that she may pass over: by her last attempt at each check, unless she has a miss left there."""
    return _spared(record, len(record.events))


@functools.lru_cache(maxsize=1)  # a page asks at every move of a slider, and a record only grows
def _spared(record: Record, size: int) -> list[Place]:
    rounds = {begun.activity for begun in record.attempts.values() if begun.mode == ROUND and begun.questions}
    checks = [last_round(record, activity) for activity in sorted(rounds - {DAILY})]
    passed = [skill for check in checks if check for skill in _passed_in(check)]
    if not passed:
        return []
    return [mastery.skill.place for mastery in masteries(record) if mastery.skill in passed and not mastery.missed]
