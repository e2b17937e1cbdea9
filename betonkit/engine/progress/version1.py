"""A progress file of version 1 as events.

Version 1 is a table of entries without a learner. A key is an id, perhaps with "@" and a mode. An entry holds a question's
numbers and answers, or a test's score; `past` holds the answers that were replaced, and `kept` what lost a merge.
The same file always gives the same events, and they all sort before anything done since.
"""

import contextlib
from dataclasses import asdict, replace
from typing import Any

from ..quiz import POINTING, QUESTIONS, TESTS
from ..quiz.parts import Order, Part
from ..quiz.question import Question, Test
from ..quiz.tapping import Tap
from .attempt import Attempt, is_choice
from .events import (
    EXAM,
    PRACTICE,
    Answered,
    Assessed,
    Begun,
    Event,
    Finished,
    HandedIn,
    Resumed,
    Shown,
    Visited,
    id_from,
)
from .record import Record

Entry = dict[str, Any]
_DONE = "selesai"
_NO_ROUND = "44136fa355b3"  # in `left`, where an entry was restarted before it held anything
# The counters at which an entry's events start. Each leaves room for a long line of replaced answers.
_SCORED, _KEPT, _CURRENT, _LAST = -30_000, -20_000, -10_000, 0
_SHAPES: dict[str, Any] = {
    "saved": str,
    "given": dict,
    "answers": dict,
    "helped": list,
    "score": int | float,
    "essay": int | float,
    "order": str,
    "closed": bool,
    "past": dict,
    "left": list,
    "kept": list,
}


def well_formed(entry: Any, outer: bool = True) -> bool:
    if not isinstance(entry, dict) or (outer and "saved" not in entry):
        return False
    if not all(isinstance(entry[name], kind) for name, kind in _SHAPES.items() if name in entry):
        return False
    lists = [list(entry.get("answers", {}).values()), entry.get("helped", []), *entry.get("past", {}).values()]
    texts = all(isinstance(items, list) and all(isinstance(item, str) for item in items) for items in lists)
    scores = all(0 <= entry.get(name, 0) <= 100 for name in ("score", "essay"))
    return texts and scores and all(outer and well_formed(kept, outer=False) for kept in entry.get("kept", []))


def events_of(entries: dict[str, Entry]) -> list[Event]:
    return _Migration(entries).events


class _Migration:
    def __init__(self, entries: dict[str, Entry]) -> None:
        self.entries, self.events = entries, list[Event]()
        self.questions = {question.id: question for question in (*QUESTIONS, *POINTING)}
        self.left_over = dict(entries)
        for test in TESTS:
            self._test(test)
        for key, entry in self.left_over.items():
            self._other(key, entry)
        self._place()

    def _emit(self, first: int, entry: Entry, *events: Event) -> None:
        for n, event in enumerate(events, first):
            event = replace(event, n=n, at=entry.get("saved", ""))
            self.events.append(replace(event, id=id_from(type(event).__name__, asdict(event))))

    def _other(self, key: str, entry: Entry) -> None:
        """An exercise, a guided round, a guess, a project's choices, or the tick of one."""
        id, _, mode = key.partition("@")
        if mode == _DONE:
            if not _only_shown(self.entries.get(id, {})):
                self._emit(_CURRENT, entry, Finished(activity=id))
            return
        begun = self._question(id, mode or PRACTICE, entry)
        if not mode and id in self.questions:  # release 041c443 stored no ticks
            own = [event for event in self.events if getattr(event, "attempt", "") == begun.attempt]
            if Attempt(self.questions[id], Record(events=own), begun).complete:
                self._emit(_CURRENT, entry, Finished(activity=id))

    def _question(self, id: str, mode: str, entry: Entry, within: str = "") -> Begun:
        """Each kept round becomes an earlier attempt. Returns the attempt that was on screen."""
        for kept in entry.get("kept", []):
            self._round(_KEPT, id_from("kept", id, mode, within, kept), id, mode, kept, within)
        attempt = id_from("current", id, mode, within, entry.get("given"))
        return self._round(_CURRENT, attempt, id, mode, entry, within)

    def _round(self, first: int, attempt: str, id: str, mode: str, entry: Entry, within: str) -> Begun:
        begun = Begun(attempt=attempt, activity=id, mode=mode, given=entry.get("given", {}), within=within)
        self._emit(first, entry, begun)
        if entry.get("helped"):
            self._emit(first + 1, entry, Shown(attempt=attempt, parts=entry["helped"]))
        question, answers, past = self.questions.get(id), entry.get("answers", {}), entry.get("past", {})
        parts = {part.key: part for part in question.parts} if question else {}
        for key in answers | past:
            earlier = [] if _saved_tap_by_tap(parts.get(key)) else past.get(key, [])
            line = [Answered(attempt=attempt, part=key, text=text) for text in (*earlier, answers.get(key, ""))]
            if question and earlier and key in answers and key in parts and is_choice(parts[key]) and mode != EXAM:
                line = [replace(event, right=_verdict(question, entry, event)) for event in line]
            self._emit(first + 2, entry, *line)
        return begun

    def _test(self, test: Test) -> None:
        ticked = self.left_over.pop(f"{test.id}@{_DONE}", None)
        for question in test.questions:
            self.left_over.pop(f"{question.id}@{_DONE}", None)
        earned = False
        for mode, ending in ((PRACTICE, ""), (EXAM, f"@{EXAM}")):
            keys = {question.id: question.id + ending for question in test.questions}
            rounds = {id: self.left_over.pop(key) for id, key in keys.items() if key in self.left_over}
            scored = self.left_over.pop(test.id + ending, {})
            scores = [*scored.get("kept", []), scored] if scored else []
            handed_in = bool(scored and rounds) and _scored_as_they_stand(list(rounds.values()), scored)
            if rounds:
                self._sitting(test, mode, rounds, scores.pop() if handed_in else None)
            for score in scores:
                self._bare_score(test, mode, score)
            if any(entry.get("score") or entry.get("essay") for entry in (scored, *scored.get("kept", []))):
                earned = True
            if scored and any(_filled(entry) and not entry.get("helped") for entry in rounds.values()):
                earned = True
            ticked = ticked or scored
        if earned and ticked:
            self._emit(_CURRENT, ticked, Finished(activity=test.id))

    def _sitting(self, test: Test, mode: str, rounds: dict[str, Entry], score: Entry | None) -> None:
        filled_first = sorted(rounds.values(), key=lambda entry: not _filled(entry))
        order = next((entry["order"] for entry in filled_first if entry.get("order")), "")
        # A round of practice has nothing of its own to be known by, so it is known by its score.
        scored_at = score["saved"] if score else ""
        sitting = id_from("sitting", test.id, mode, order or scored_at)
        self._emit(_KEPT - 1, filled_first[0], _begun(test, mode, sitting, order))
        answers = {}
        for id, entry in rounds.items():
            answers[self._question(id, mode, entry, sitting).attempt] = entry.get("answers", {})
        if score:
            self._hand_in(_LAST - 3, sitting, score, answers)
        elif mode == EXAM and any(_filled(entry) for entry in rounds.values()):  # an interrupted exam reopens
            self._emit(_LAST - 1, filled_first[0], Resumed(attempt=sitting))

    def _bare_score(self, test: Test, mode: str, score: Entry) -> None:
        """A score whose answers version 1 had already replaced."""
        sitting = id_from("score", test.id, mode, score.get("score"), score.get("saved"))
        self._emit(_SCORED, score, _begun(test, mode, sitting, ""))
        self._hand_in(_SCORED + 1, sitting, score, {})

    def _hand_in(self, first: int, sitting: str, score: Entry, answers: dict[str, dict[str, str]]) -> None:
        self._emit(first, score, HandedIn(attempt=sitting, score=score.get("score"), answers=answers))
        if "essay" in score:
            self._emit(first + 1, score, Assessed(attempt=sitting, essay=score["essay"]))

    def _place(self) -> None:
        """She stopped in the activity that was saved last."""
        record = Record(events=self.events)
        if last := max(self.events, key=lambda event: event.at, default=None):
            self._emit(_LAST, {"saved": last.at}, Visited(activity=record.activity_of(last)))


def _begun(test: Test, mode: str, sitting: str, order: str) -> Begun:
    questions = [question.id for question in test.questions]
    return Begun(attempt=sitting, activity=test.id, mode=mode, order=order, questions=questions)


def _scored_as_they_stand(rounds: list[Entry], score: Entry) -> bool:
    """Whether these answers are the ones that got the score, or belong to a later try."""
    if any("order" in entry for entry in rounds):
        return all(entry.get("closed") for entry in rounds)
    return all(entry["saved"] <= score["saved"] for entry in rounds)


def _filled(entry: Entry) -> bool:
    return any(text.strip() for text in entry.get("answers", {}).values())


def _only_shown(entry: Entry) -> bool:
    """Whether an exercise's tick came from opening its solution. After an earlier round, that cannot be told."""
    earlier = [round for round in entry.get("left", []) if round != _NO_ROUND]
    return bool(entry.get("helped")) and not earlier and not entry.get("kept")


def _saved_tap_by_tap(part: Part | None) -> bool:
    """Whether `past` holds the halves of one answer, and no answers that were checked."""
    return isinstance(part, Order) or (isinstance(part, Tap) and part.several)


def _verdict(question: Question, entry: Entry, event: Answered) -> bool | None:
    with contextlib.suppress(Exception):  # givens edited by hand can fail anywhere in a calculation
        problem = question.pose({**question.given, **entry.get("given", {})})
        mark = problem.mark(entry["answers"] | {event.part: event.text})[event.part]
        return bool(mark.score) if mark.readable else None
    return None
