"""One attempt at one question: its numbers, its marks, and how much of it was unaided."""

import contextlib
import json
import math
from collections.abc import Mapping
from dataclasses import replace
from datetime import timedelta
from typing import Any

from ..quiz.catalogues import POINTING, QUESTIONS
from ..quiz.marking import Mark
from ..quiz.own_numbers import opening_givens, pose_own
from ..quiz.parts import Essay, Numeric, Part
from ..quiz.question import Problem, Question
from ..quiz.skills import skill_named_by, skill_of
from ..working.errors import UnknownKey
from .events import (
    EXAM,
    MISSED,
    OWN,
    PRACTICE,
    SHOWN,
    Answered,
    Begun,
    Event,
    HandedIn,
    Hinted,
    Marked,
    Peeked,
    Shown,
    id_from,
    new_id,
    now,
)
from .record import Record
from .work import Work

RETRY_AFTER = timedelta(hours=12)  # after which a question that has no other numbers counts again
_DRAWS = 10  # tries at numbers that she has not had


class Attempt(Work):
    """A learner's work on one question with one set of numbers. `test` is the attempt at the test that it is part of."""

    def __init__(self, question: Question, record: Record, begun: Begun, test: Work | None = None) -> None:
        super().__init__(record, begun, test)
        self.declared = question
        self.problem = _posed(question, begun)
        self.question = self.problem.question  # which has other steps where her own numbers lead to another case
        self._marked: dict[str, str] | None = None  # the answers that `_marks` are for
        self._marks: dict[str, Mark] = {}
        self._alike: dict[str, bool] = {}  # by the id of each problem of her own

    @property
    def exam(self) -> bool:
        """Whether verdicts are held back until the test is handed in."""
        return self.begun.mode == EXAM

    @property
    def own(self) -> bool:
        """Whether the numbers are her own. Such work is marked, and nothing in it counts."""
        return self.begun.mode == OWN

    @property
    def in_its_edition(self) -> Question:
        """The question under the edition that this attempt follows."""
        code = self.problem.given.get("code")
        return self.declared.by_edition(code) if code in self.declared.codes else self.declared

    @property
    def handed_in(self) -> HandedIn | None:
        """How its test was handed in, if it was."""
        return result_of(self.record, self.begun.within)

    @property
    def answers(self) -> dict[str, str]:
        """The last text entered for each part. Once handed in they stay as they were, but for the ticks of an essay."""
        entered = super().answers
        result = self.handed_in
        if result is None:
            return entered
        essays = [part.key for part in self.question.parts if isinstance(part, Essay)]
        return result.answers.get(self.id, {}) | {key: entered[key] for key in essays if key in entered}

    @property
    def texts(self) -> dict[str, str]:
        """What stands in each part's box."""
        return self.answers if self.handed_in else super().texts

    def again(self, given: Mapping[str, Any]) -> "Attempt":
        """Begin a new attempt on these numbers. This one stays in the record."""
        old = self.begun
        begun = Begun(attempt=new_id(), activity=old.activity, mode=old.mode, given=stored(given), within=old.within)
        attempt = Attempt(self.declared, self.record, begun, self.test)
        attempt.begin()
        return attempt

    def with_new_numbers(self) -> "Attempt":
        """Begin a new attempt, if possible on numbers that she has not had."""
        return self.again(fresh_givens(self.in_its_edition, self.record, new_id(), self.problem.given))

    def in_edition(self, code: str) -> "Attempt":
        """Return her last attempt under another edition, brought back on screen, or else begin one."""
        earlier = {other.id: other for other in self.others() if other.problem.given.get("code") == code}
        if last := self.record.last_worked(other.begun for other in earlier.values()):
            earlier[last.attempt].resume()
            return earlier[last.attempt]
        return self.again(opening_givens(self.declared, code))

    def others(self) -> list["Attempt"]:
        """Return the other attempts that could stand in this one's place on screen."""
        alike = attempts_in(self.record, self.begun.activity, self.begun.mode, self.begun.within)
        return [Attempt(self.declared, self.record, begun, self.test) for begun in alike if begun.attempt != self.id]

    def answer(self, key: str, text: str) -> None:
        """Enter the answer to a part, or an essay's text, in the record, with whether it can count."""
        part = next((part for part in self.question.parts if part.key == key), None)
        right = None
        if part and is_guessable(part) and not self.exam:
            mark = self.problem.mark_texts(self.answers | {key: text})[key]
            right = bool(mark.score) if mark.readable else None
        aid = self._held_against_now(part) if part else ""
        self.enter(key, text, right, aid)
        if part and not self.exam:
            self.note_verdict(part)
            self.tell_running_exams()
        self.finish_if_complete()

    def note_verdict(self, part: Part, peeked: bool = False) -> None:
        """Note a step's first verdict, for her skills. In an exam that waits until it is handed in."""
        mark = self.mark(part)
        if mark.score == 1:
            helped = peeked or bool(self.hints(part) or self.why_not_counted(part)) or self._had_verdict(part)
            self._note(part, right=True, helped=helped)
        elif mark.readable:
            slip = skill_named_by(mark.diagnosis)
            self._note(part, slip=slip.id if slip else "")

    def give_up(self, part: Part) -> None:
        """Show one step's answer. If she had no verdict on it yet, it counts as missed."""
        self._note(part)
        self.reveal(part)

    def verdict(self, part: Part) -> Marked | None:
        """Return a step's first verdict, if it was noted."""
        return _verdict(self.record, self.id, part.key)

    def finish_if_complete(self) -> None:
        """Tick off an exercise once she has earned all its parts."""
        if self.begun.mode == PRACTICE and not self.begun.within and self.complete:
            self.record.finish(self.question.id)

    def enter_drafts(self) -> None:
        """Enter whatever stands in the boxes."""
        answers = self.answers
        for key, text in self.texts.items():
            if text != answers.get(key, ""):
                self.answer(key, text)

    def hint(self, part: Part, rung: str) -> None:
        """Note that a rung of help was opened."""
        self.add(Hinted(attempt=self.id, part=part.key, rung=rung))
        self.tell_running_exams()

    def hints(self, part: Part) -> list[str]:
        """Return the rungs of help that were opened for a part."""
        return list(
            dict.fromkeys(event.rung for event in self.record.events_of(self.id, Hinted) if event.part == part.key)
        )

    def reveal(self, *parts: Part) -> None:
        """Note that these answers, or all, are shown. What she has already earned stays hers."""
        keys = [part.key for part in parts or self.question.parts if not self._earned(part)]
        if set(keys) - self.shown:
            self.add(Shown(attempt=self.id, parts=keys))
        self.tell_running_exams()

    def mark(self, part: Part) -> Mark:
        """Return the verdict on a part's last answer, whether or not it counts."""
        answers = self.answers
        if answers != self._marked:
            self._marked = answers
            self._marks = self.problem.mark_texts(answers)
        return self._marks[part.key]

    @property
    def shown(self) -> set[str]:
        """The parts whose answer was shown in this attempt."""
        return {key for event in self.record.events_of(self.id, Shown) for key in event.parts}

    def why_not_counted(self, part: Part) -> str:
        """Say why a part does not count, or would not if it were answered now: SHOWN or MISSED. Empty if it can count."""
        if self.own:
            return ""
        deciding = self.deciding(part)
        if deciding is None:
            return self._held_against_now(part)
        if deciding.right is False:
            return MISSED
        if deciding.aid:
            return deciding.aid
        earned = deciding.right or isinstance(part, Essay) or self.mark(part).score
        return "" if earned else self._held_against_now(part)

    def deciding(self, part: Part) -> Answered | None:
        """Return the answer that a part is scored by: a choice's first that got a verdict, or else the last."""
        if tries := self._tries(self.id, part):
            return tries[0]
        entered = [event for event in self.record.events_of(self.id, Answered) if event.part == part.key]
        return entered[-1] if entered else None

    def credit(self, part: Part) -> float:
        """Return what a part earns unaided, from 0 to 1. A choice counts by its first answer."""
        if self.why_not_counted(part):
            return 0
        if self._tries(self.id, part):
            return 1
        return self.mark(part).score

    @property
    def score(self) -> float:
        """The mean credit of the parts. An essay, which she ticks herself, counts only where there is nothing to mark."""
        parts = self.question.markable or self.question.parts
        return sum(self.credit(part) for part in parts) / len(parts)

    @property
    def complete(self) -> bool:
        """Whether she has earned every part."""
        return all(self._earned(part) for part in self.question.markable or self.question.parts)

    @property
    def essay_points(self) -> tuple[int, int]:
        """How many points of the essays the learner has ticked, and how many there are."""
        essays = [part for part in self.question.parts if isinstance(part, Essay)]
        ticked = sum(round(self.mark(essay).score * len(essay.points)) for essay in essays)
        return ticked, sum(len(essay.points) for essay in essays)

    def _note(self, part: Part, *, right: bool = False, helped: bool = False, slip: str = "") -> None:
        """Add a verdict to the record, if it is the step's first and says something about a skill."""
        tells = slip or skill_of(self.question.id, part.key)
        if tells and not self.own and not isinstance(part, Essay) and not self.verdict(part):
            self.add(Marked(attempt=self.id, part=part.key, right=right, helped=helped, slip=slip))

    def _had_verdict(self, part: Part) -> bool:
        """Tell whether she may remember this step's answer from another attempt on the same numbers."""
        earlier = [_verdict(self.record, other.attempt, part.key) for other in self._on_same_numbers()]
        return any(verdict and self._remembered(verdict) for verdict in earlier)

    def _earned(self, part: Part) -> bool:
        """Tell whether a part has full credit. An essay is earned by holding her own writing against its points."""
        if isinstance(part, Essay):
            return part.key in self.answers and not self.why_not_counted(part)
        return self.credit(part) == 1

    def _tries(self, attempt: str, part: Part) -> list[Answered]:
        """Return the answers to a choice that got a verdict in an attempt."""
        answers = self.record.events_of(attempt, Answered)
        return [answer for answer in answers if answer.part == part.key and answer.right is not None]

    def _on_same_numbers(self) -> list[Begun]:
        """Return the other attempts at this question that had the numbers of this one, under whatever edition."""
        any_edition = {"code": ""}
        own = stored(self.problem.given) | any_edition
        usual = stored(self.question.given)  # for a given that came with a later release
        attempts = [begun for begun in self.record.attempts_at(self.question.id) if begun.attempt != self.id]
        same = [begun for begun in attempts if usual | begun.given | any_edition == own]
        hers = self.record.attempts_at(own_activity(self.question.id))
        return same + [begun for begun in hers if begun.mode == OWN and self._has_the_same_answers(begun)]

    def _has_the_same_answers(self, own: Begun) -> bool:
        """Tell whether a problem of her own is this one in all but a detail, so that most of its answers would pass here."""
        if own.attempt not in self._alike:
            ours, hers = self.problem.sheet, _posed(self.declared, own).sheet
            keys = [part.key for part in self.question.parts if isinstance(part, Numeric)]
            passing = sum(math.isclose(ours[key], hers.get(key, math.inf), rel_tol=0.01) for key in keys)
            self._alike[own.attempt] = passing > len(keys) / 2
        return self._alike[own.attempt]

    def _held_against_now(self, part: Part) -> str:
        """Say what the record holds against an answer that is given at this moment."""
        if part.key in self.shown:
            return SHOWN
        others = self._on_same_numbers()
        showings = [event for other in others for event in self.record.events_of(other.attempt, Shown)]
        if any(part.key in event.parts and self._remembered(event) for event in showings):
            return SHOWN
        if not self.exam and self._missed_in(others, part):
            return MISSED
        return ""

    def _missed_in(self, others: list[Begun], part: Part) -> bool:
        """Tell whether a wrong first choice in another attempt counts against this one.

        A new attempt at a test forgives a single miss, but not a search through the options.
        """
        count = 0
        for other in others:
            tries = self._tries(other.attempt, part)
            if tries and not tries[0].right and self._remembered(tries[-1]):
                if other.within == self.begun.within:
                    return True
                count += len(tries)
        return count > 1

    def _remembered(self, help: Event) -> bool:
        """Tell whether earlier help on these numbers counts against her: for ever, or for a while if they are the only ones."""
        return bool(self.question.vary) or is_recent(help)

    def tell_running_exams(self) -> None:
        """Note on every other exam with this question that is under way that its verdict or solution was on screen.

        With numbers of her own, any exercise of the same lesson may have worked the exam's question for her.
        """
        lesson = self.question.id.partition("-")[0]
        for exam in running_exams(self.record):
            could_help = self.own and any(id.partition("-")[0] == lesson for id in exam.questions)
            if (could_help or self.question.id in exam.questions) and exam.attempt != self.begun.within:
                note_peek(self.record, exam)


def attempt_at(
    question: Question,
    record: Record,
    mode: str = PRACTICE,
    test: Work | None = None,
    given: Mapping[str, Any] | None = None,
) -> Attempt:
    """Return the attempt that is on screen; if there is none, a first one on `given` or the question's own numbers.

    A first attempt has the same id on every device, so steps answered at home and at school come together.
    """
    within = test.id if test else ""
    begun = record.last_worked(attempts_in(record, question.id, mode, within))
    if begun is None:
        numbers = stored(question.given if given is None else given)
        id = id_from(question.id, mode, within, numbers)
        begun = Begun(attempt=id, activity=question.id, mode=mode, given=numbers, within=within)
    return Attempt(question, record, begun, test)


def fresh_givens(question: Question, record: Record, seed: str, on_screen: Mapping[str, Any]) -> dict[str, Any]:
    """Draw numbers for a question: if possible neither those `on_screen` nor any that she has had."""
    had = [stored(on_screen), *[begun.given for begun in record.attempts_at(question.id)]]
    for number in range(_DRAWS):
        given = stored(question.variant(seed, number).given)
        if given not in had:
            break
    return given


def own_activity(question: str) -> str:
    """Return the name under which her own problems for a question are kept, apart from the lesson's activity."""
    return f"{question}@{OWN}"


def own_attempt(question: Question, record: Record, given: Mapping[str, Any]) -> Attempt:
    """Return the attempt at a problem of her own. The same numbers give the same attempt, on every device."""
    activity, numbers = own_activity(question.id), stored(given)
    return Attempt(
        question, record, Begun(attempt=id_from(activity, numbers), activity=activity, mode=OWN, given=numbers)
    )


def question_named(id: str) -> Question | None:
    """Find a question of either catalogue. None if this release does not have it."""
    for catalogue in (QUESTIONS, POINTING):
        with contextlib.suppress(UnknownKey):
            return catalogue[id]
    return None


def attempts_in(record: Record, question: str, mode: str, within: str) -> list[Begun]:
    """Return the attempts at a question in one mode, `within` one attempt at a test or within none."""
    return [begun for begun in record.attempts_at(question) if (begun.mode, begun.within) == (mode, within)]


def result_of(record: Record, sitting: str) -> HandedIn | None:
    """Return how an attempt at a test was handed in. If two devices each handed it in, the better of the two."""
    return max(record.events_of(sitting, HandedIn), key=lambda result: result.score or 0, default=None)


def running_exams(record: Record) -> list[Begun]:
    """Return the exams that were begun and are not handed in."""
    exams = [begun for begun in record.attempts.values() if begun.mode == EXAM and begun.questions]
    return [begun for begun in exams if not result_of(record, begun.attempt)]


def note_peek(record: Record, exam: Begun) -> None:
    """Note, once, that a solution was on screen during this exam."""
    if not record.events_of(exam.attempt, Peeked):
        record.add(Peeked(attempt=exam.attempt))


def is_recent(event: Event) -> bool:
    """Tell whether it happened within RETRY_AFTER of now. A clock that was wrong either way makes it long ago."""
    return event.time is not None and abs(now() - event.time) < RETRY_AFTER


def is_guessable(part: Part) -> bool:
    """Tell whether the answer is picked from a few, so that trying would find it."""
    return not isinstance(part, Numeric | Essay)


def stored(given: Mapping[str, Any]) -> dict[str, Any]:
    """Return givens as they read back from a file, where a tuple is a list."""
    return json.loads(json.dumps(dict(given)))


def _verdict(record: Record, attempt: str, key: str) -> Marked | None:
    return next((event for event in record.events_of(attempt, Marked) if event.part == key), None)


def _posed(question: Question, begun: Begun) -> Problem:
    """Pose a question with stored givens, or with its own if those are damaged."""
    try:
        given = {**question.given, **begun.given}
        if begun.mode == OWN:
            return pose_own(replace(question, title="Soalmu sendiri (tidak dinilai)", parts=question.markable), given)
        problem = question.pose(given)
        problem.picture()
    except Exception:  # givens edited by hand can fail anywhere in a calculation
        return question.pose()
    return problem
