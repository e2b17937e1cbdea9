"""One attempt at a test, in practice or as an exam, and the scores that a record holds."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..quiz.question import Question, Test
from ..quiz.seeded import Draw
from .attempt import Attempt, attempt_at, attempts_in, is_recent, result_of
from .events import EXAM, PRACTICE, SHOWN, Assessed, Begun, HandedIn, Hinted, Peeked, Shown, id_from, new_id
from .record import Record
from .work import Work


class Sitting(Work):
    """A learner's attempt at a whole test."""

    def __init__(self, test: Test, record: Record, begun: Begun) -> None:
        super().__init__(record, begun)
        self.questions = test.questions
        self.exam = begun.mode == EXAM

    @property
    def result(self) -> HandedIn | None:
        """How it was handed in, if it was."""
        return result_of(self.record, self.id)

    @property
    def peeked(self) -> bool:
        """Whether a solution was on screen while this exam ran."""
        if self.result:
            return self.result.peeked
        return bool(self.record.events_of(self.id, Peeked))

    @property
    def revealing(self) -> bool:
        """Whether having it on screen shows a verdict or a solution."""
        if self.result:
            return True
        return not self.exam and any(work.answers or self.record.events_of(work.id, Hinted) for work in self._works())

    @property
    def filled(self) -> bool:
        """Whether any of its questions has an answer."""
        return any(work.filled for work in self._works())

    @property
    def under_way(self) -> bool:
        """Whether it has answers, and is not handed in."""
        return self.filled and not self.result

    @property
    def only_glanced_at(self) -> bool:
        """Whether this is an exam that she left without answering, and none of whose solutions she has lately opened."""
        if not self.exam or self.result or self.filled:
            return False
        attempts = [begun for question in self.questions for begun in self.record.attempts_at(question.id)]
        showings = [event for begun in attempts for event in self.record.events_of(begun.attempt, Shown)]
        return not any(event.place > self.begun.place and is_recent(event) for event in showings)

    def attempts(self) -> list[Attempt]:
        """Return an attempt at each question, in the order of the screen."""
        attempts = [self._attempt(question) for question in self.questions]
        return Draw(self.begun.order).shuffled(attempts) if self.exam else attempts

    def hand_in(self, attempts: Sequence[Attempt]) -> None:
        """Mark the attempts that are on screen, with whatever stands in their boxes. An empty test is not taken."""
        if self.result or not any(attempt.filled for attempt in attempts):
            return
        for attempt in attempts:
            attempt.begin()
            attempt.enter_drafts()
        shares = {attempt.question.id: attempt.score for attempt in attempts if attempt.question.markable}
        score = round(100 * sum(shares.values()) / len(shares), 1) if shares else None
        answers = {attempt.id: attempt.answers for attempt in attempts}
        aided = sum(_right_but_aided(attempt) for attempt in attempts)
        self.add(
            HandedIn(attempt=self.id, score=score, answers=answers, shares=shares, peeked=self.peeked, aided=aided)
        )
        self.assess(attempts)
        for attempt in attempts:
            attempt.tell_running_exams()
            if self.exam:
                for part in attempt.question.markable:
                    attempt.note_verdict(part, self.peeked)
        if score != 0 and _mostly_answered(attempts):
            self.record.finish(self.begun.activity)

    def assess(self, attempts: Sequence[Attempt]) -> None:
        """Note the share of the essays' points that she has ticked, if it has changed."""
        ticked = sum(attempt.essay_points[0] for attempt in attempts)
        points = sum(attempt.essay_points[1] for attempt in attempts)
        if not points:
            return
        share = round(100 * ticked / points, 1)
        if share != essay_share(self.record, self.id):
            self.add(Assessed(attempt=self.id, essay=share))

    def _works(self) -> list[Work]:
        """Return every attempt at one of its questions, without posing them."""
        attempts = [begun for question in self.questions for begun in self.record.attempts_at(question.id)]
        return [Work(self.record, begun) for begun in attempts if begun.within == self.id]

    def _attempt(self, question: Question) -> Attempt:
        """Return the attempt at a question that was handed in, or is on screen, or else a first one."""
        begun_here = attempts_in(self.record, question.id, self.begun.mode, self.id)
        for begun in begun_here:
            if self.result and begun.attempt in self.result.answers:
                return Attempt(question, self.record, begun, self)
        given = None
        if self.begun.order and not begun_here:
            given = question.variant(self.begun.order).given
        return attempt_at(question, self.record, self.begun.mode, self, given)


def _right_but_aided(attempt: Attempt) -> int:
    """Count the steps that are right, but do not count."""
    return sum(attempt.mark(part).score > attempt.credit(part) for part in attempt.question.markable)


def _mostly_answered(attempts: Sequence[Attempt]) -> bool:
    """Tell whether she answered at least half of a test's marked steps without being shown them."""
    steps = [(attempt, part) for attempt in attempts for part in attempt.question.markable]
    answers = [attempt.deciding(part) for attempt, part in steps if attempt.mark(part).readable]
    own = sum(answer is not None and answer.aid != SHOWN for answer in answers)
    return 2 * own >= len(steps)


def sitting_of(test: Test, record: Record, mode: str = "") -> Sitting:
    """Return the attempt last worked on, in `mode` if that is given; if there is none, a first one."""
    earlier = [begun for begun in record.attempts_at(test.id) if mode in ("", begun.mode)]
    if begun := record.last_worked(earlier):
        return Sitting(test, record, begun)
    if mode == EXAM:
        return new_sitting(test, record, EXAM)
    # The book's own numbers. The id is this device's, so another device's hand-in never closes it.
    return _sitting(test, record, PRACTICE, id_from(test.id, record.learner, record.device), order="")


def new_sitting(test: Test, record: Record, mode: str) -> Sitting:
    """Make a further attempt, on fresh numbers."""
    return _sitting(test, record, mode, new_id(), order=new_id())


def _sitting(test: Test, record: Record, mode: str, id: str, order: str) -> Sitting:
    questions = [question.id for question in test.questions]
    return Sitting(test, record, Begun(attempt=id, activity=test.id, mode=mode, order=order, questions=questions))


@dataclass(frozen=True)
class Score:
    """A handed-in test, as a list shows it."""

    test: str
    mode: str
    date: str
    score: float | None
    essay: float | None
    peeked: bool
    aided: int


def scores_in(record: Record) -> list[Score]:
    """Return every test that was handed in, the earliest first."""
    found: dict[tuple[str, float | None], Score] = {}  # a hand-in that two old files both held is listed once
    for event in record.events:
        if isinstance(event, HandedIn) and (begun := record.attempts.get(event.attempt)):
            essay = essay_share(record, event.attempt)
            score = Score(begun.activity, begun.mode, event.date, event.score, essay, event.peeked, event.aided)
            found.setdefault((event.attempt, event.score), score)
    return list(found.values())


def essay_share(record: Record, sitting: str) -> float | None:
    """Return the percentage of a test's essay points that she last ticked, if any."""
    assessed = record.events_of(sitting, Assessed)
    return assessed[-1].essay if assessed else None
