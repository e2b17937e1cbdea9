"""A progress file of version 1 as events.

Version 1 is a table of entries without a learner. A key is an id, perhaps with "@" and a mode. An entry holds a question's
numbers and answers, or a test's score. The same file always gives the same events, and they all sort before anything done since.
"""

from collections.abc import Sequence
from dataclasses import asdict, replace
from typing import Any, TypedDict

from ..quiz.catalogues import POINTING, QUESTIONS, TESTS
from ..quiz.marking import Mark
from ..quiz.parts import WRITTEN, Order, Part
from ..quiz.question import Question, Test
from ..quiz.tapping import Tap
from .attempt import Attempt, is_guessable
from .events import (
    EXAM,
    PRACTICE,
    SHOWN,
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


class OldEntry(TypedDict, total=False):
    """One entry of the table."""

    saved: str  # when
    given: dict[str, Any]
    answers: dict[str, str]  # by part
    past: dict[str, list[str]]  # by part, the answers that were replaced
    helped: list[str]  # the parts whose answer was shown
    score: float
    essay: float
    order: str  # seeds an exam's order
    closed: bool  # its test was handed in
    left: list[str]  # digests of the rounds that were restarted
    kept: list["OldEntry"]  # what lost a merge


_DONE = "selesai"
_NO_ROUND = "44136fa355b3"  # in `left`, where an entry was restarted before it held anything
# The counters at which an entry's events start. Each leaves room for a long line of replaced answers.
_SCORED, _KEPT, _CURRENT, _LAST = -30_000, -20_000, -10_000, 0
_LONG_ESSAY = 9_000  # letters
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
    """Tell whether JSON has the shape of an `OldEntry`. Only an `outer` one needs a time, and may keep others."""
    if not isinstance(entry, dict) or (outer and "saved" not in entry):
        return False
    if not all(isinstance(entry[name], kind) for name, kind in _SHAPES.items() if name in entry):
        return False
    lists = [list(entry.get("answers", {}).values()), entry.get("helped", []), *entry.get("past", {}).values()]
    texts = all(isinstance(items, list) and all(isinstance(item, str) for item in items) for items in lists)
    scores = all(0 <= entry.get(name, 0) <= 100 for name in ("score", "essay"))
    kept = all(outer and well_formed(inner, outer=False) for inner in entry.get("kept", []))
    return texts and scores and kept


def events_of(entries: dict[str, OldEntry]) -> list[Event]:
    """Turn a whole table into events."""
    return _Migration(entries).events


class _Migration:
    """Takes the tests out of the table with their questions, and then whatever is left over."""

    def __init__(self, entries: dict[str, OldEntry]) -> None:
        self.entries = entries
        self.events: list[Event] = []
        self.questions = {question.id: question for question in (*QUESTIONS, *POINTING)}
        self.left_over = dict(entries)
        for test in TESTS:
            self._test(test)
        for key, entry in self.left_over.items():
            self._other(key, entry)
        self._place()

    def _emit(self, first: int, entry: OldEntry, *events: Event) -> None:
        """Add events, counted from `first` and dated by their entry. Each id follows from its content."""
        for n, event in enumerate(events, first):
            event = replace(event, n=n, at=entry.get("saved", ""))
            self.events.append(replace(event, id=id_from(type(event).__name__, asdict(event))))

    def _other(self, key: str, entry: OldEntry) -> None:
        """Convert an exercise, a guided round, a guess, a project's choices, or the tick of one."""
        id, _, mode = key.partition("@")
        if mode == _DONE:
            if not _only_shown(self.questions.get(id), self.entries.get(id, {})):
                self._emit(_CURRENT, entry, Finished(activity=id))
            return
        begun = self._question(id, mode or PRACTICE, entry)
        if not mode and id in self.questions:  # release 0.1 stored no ticks
            own = [event for event in self.events if getattr(event, "attempt", "") == begun.attempt]
            if Attempt(self.questions[id], Record(events=own), begun).complete:
                self._emit(_CURRENT, entry, Finished(activity=id))

    def _question(self, id: str, mode: str, entry: OldEntry, within: str = "") -> Begun:
        """Convert an entry, with each round that it kept as an earlier attempt. Returns the attempt that was on screen."""
        for kept in entry.get("kept", []):
            self._round(_KEPT, id_from("kept", id, mode, within, kept), id, mode, kept, within)
        attempt = id_from("current", id, mode, within, entry.get("given"))
        return self._round(_CURRENT, attempt, id, mode, entry, within)

    def _round(self, first: int, attempt: str, id: str, mode: str, entry: OldEntry, within: str) -> Begun:
        """Convert one set of numbers with its answers."""
        begun = Begun(attempt=attempt, activity=id, mode=mode, given=entry.get("given", {}), within=within)
        self._emit(first, entry, begun)
        if entry.get("helped"):
            self._emit(first + 1, entry, Shown(attempt=attempt, parts=entry["helped"]))
        question = self.questions.get(id)
        answers, past = entry.get("answers", {}), entry.get("past", {})
        parts = {part.key: part for part in question.parts} if question else {}
        for key in answers | past:
            earlier = [] if _saved_tap_by_tap(parts.get(key)) else past.get(key, [])
            line = [Answered(attempt=attempt, part=key, text=text) for text in (*earlier, answers.get(key, ""))]
            if key in entry.get("helped", []):
                line[-1] = replace(line[-1], aid=SHOWN)
            was_told_at_once = key in parts and is_guessable(parts[key]) and mode != EXAM
            if question and was_told_at_once and earlier and key in answers:
                line = [replace(answer, right=_verdict(question, entry, key, answer.text)) for answer in line]
            # Of an essay that two files hold, the longer is the later.
            later = min(len(line[-1].text), _LONG_ESSAY) if key.endswith(WRITTEN) else 0
            self._emit(first + 2 + later, entry, *line)
        return begun

    def _test(self, test: Test) -> None:
        """Convert a test's practice and exam, and tick it off if she may have earned that."""
        ticked = self.left_over.pop(f"{test.id}@{_DONE}", None)
        for question in test.questions:
            self.left_over.pop(f"{question.id}@{_DONE}", None)
        earned = False
        for mode, ending in ((PRACTICE, ""), (EXAM, f"@{EXAM}")):
            keys = {question.id: question.id + ending for question in test.questions}
            rounds = {id: self.left_over.pop(key) for id, key in keys.items() if key in self.left_over}
            scored = self.left_over.pop(test.id + ending, {})
            scores = [*scored.get("kept", []), scored] if scored else []
            own = _score_of(test, rounds, scores)
            if any(_touched(entry) for entry in rounds.values()):
                self._sitting(test, mode, rounds, own)
            for score in scores:
                if score is not own:
                    self._bare_score(test, mode, score)
            if any(entry.get("score") or entry.get("essay") for entry in scores):
                earned = True
            if scored and any(_may_hold_own_work(entry) for entry in rounds.values()):
                earned = True
            ticked = ticked or scored
        if earned and ticked:
            self._emit(_CURRENT, ticked, Finished(activity=test.id))

    def _sitting(self, test: Test, mode: str, rounds: dict[str, OldEntry], score: OldEntry | None) -> None:
        """Convert the answers to a test, handed in for `score` if there is one."""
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

    def _bare_score(self, test: Test, mode: str, score: OldEntry) -> None:
        """Convert a score whose answers version 1 had already replaced."""
        sitting = id_from("score", test.id, mode, score.get("score"), score.get("saved"))
        self._emit(_SCORED, score, _begun(test, mode, sitting, ""))
        self._hand_in(_SCORED + 1, sitting, score, {})

    def _hand_in(self, first: int, sitting: str, score: OldEntry, answers: dict[str, dict[str, str]]) -> None:
        self._emit(first, score, HandedIn(attempt=sitting, score=score.get("score"), answers=answers))
        if "essay" in score:
            self._emit(first + 1, score, Assessed(attempt=sitting, essay=score["essay"]))

    def _place(self) -> None:
        """Note that she stopped in the activity that was saved last."""
        record = Record(events=self.events)
        if last := max(self.events, key=lambda event: event.at, default=None):
            self._emit(_LAST, {"saved": last.at}, Visited(activity=record.activity_of(last)))


def _begun(test: Test, mode: str, sitting: str, order: str) -> Begun:
    questions = [question.id for question in test.questions]
    return Begun(attempt=sitting, activity=test.id, mode=mode, order=order, questions=questions)


def _score_of(test: Test, rounds: dict[str, OldEntry], scores: list[OldEntry]) -> OldEntry | None:
    """Return the score that these answers were handed in for. None if they belong to a try that was still open."""
    if not scores or not any(_filled(entry) for entry in rounds.values()):
        return None
    closed = all(entry.get("closed") for entry in rounds.values())
    if any("order" in entry for entry in rounds.values()) and not closed:
        return None
    last_answer = max(entry["saved"] for entry in rounds.values())
    worths = _worths(test, rounds)
    for score in reversed(scores):
        fits = any(abs(score.get("score", -1) - worth) < 0.1 for worth in worths)
        # A try that has only just begun is worth 0 too.
        if fits and (closed or score["score"] or last_answer <= score.get("saved", "")):
            return score
    return scores[-1] if closed else None


def _worths(test: Test, rounds: dict[str, OldEntry]) -> list[float]:
    """Return the answers' score as release 0.2 counted it, without essays, and as 0.1 did, with them."""

    def share(question: Question, parts: Sequence[Part]) -> float:
        entry = rounds.get(question.id, {})
        marks = _marks(question, entry, entry.get("answers", {}))
        unaided = [part.key for part in parts if part.key in marks and part.key not in entry.get("helped", [])]
        return sum(marks[key].score for key in unaided) / len(parts)

    marked = [share(question, question.markable) for question in test.questions if question.markable]
    everything = [share(question, question.parts) for question in test.questions]
    return [100 * sum(shares) / len(shares) for shares in (marked, everything) if shares]


def _filled(entry: OldEntry) -> bool:
    return any(text.strip() for text in entry.get("answers", {}).values())


def _touched(entry: OldEntry) -> bool:
    return _filled(entry) or "kept" in entry or "helped" in entry or bool(entry.get("past"))


def _had_earlier_round(entry: OldEntry) -> bool:
    return bool(entry.get("kept")) or any(round != _NO_ROUND for round in entry.get("left", []))


def _may_hold_own_work(entry: OldEntry) -> bool:
    return _had_earlier_round(entry) or (_filled(entry) and not entry.get("helped"))


def _only_shown(question: Question | None, entry: OldEntry) -> bool:
    """Tell whether an exercise's tick came from opening its solution: a step was shown that she had never had right."""
    if question is None or _had_earlier_round(entry):
        return False
    for key in entry.get("helped", []):
        earlier = entry.get("past", {}).get(key, [])
        if not any(_verdict(question, entry, key, text) for text in earlier):
            return True
    return False


def _saved_tap_by_tap(part: Part | None) -> bool:
    """Tell whether `past` holds the halves of one answer, and no answers that were checked."""
    return isinstance(part, Order) or (isinstance(part, Tap) and part.several)


def _verdict(question: Question, entry: OldEntry, key: str, text: str) -> bool | None:
    """Tell whether this text scores as a part's answer. None if it is no answer."""
    mark = _marks(question, entry, entry.get("answers", {}) | {key: text}).get(key)
    return bool(mark.score) if mark and mark.readable else None


def _marks(question: Question, entry: OldEntry, answers: dict[str, str]) -> dict[str, Mark]:
    try:
        return question.pose({**question.given, **entry.get("given", {})}).mark_texts(answers)
    except Exception:  # givens edited by hand can fail anywhere in a calculation
        return {}
