"""The things that can happen in a learner's record. An event never changes once it is there."""

import hashlib
import json
import secrets
from dataclasses import dataclass, field
from datetime import date as Day, datetime
from typing import Any

# The modes of an attempt
PRACTICE = "latihan"
EXAM = "ujian"
GUIDED = "terbimbing"
GUESS = "tebakan"
DESIGN = "pilihan"
GIVENS = "data"  # the form for a problem of her own
OWN = "sendiri"  # and its steps
ROUND = "ulasan"  # a round of single steps, and each of them

# Why an answer does not count
SHOWN = "shown"  # it had been shown
MISSED = "missed"  # her first choice was wrong


@dataclass(frozen=True, kw_only=True)
class Event:
    """Something that happened. The record fills in these three fields when the event is added."""

    id: str = ""
    n: int = 0  # one more than the highest that the record held, so it orders events without a clock
    at: str = ""  # the device's time, which may be wrong

    @property
    def place(self) -> tuple[int, str]:
        """Where the event sorts. The id settles a tie between two devices, the same way on both."""
        return self.n, self.id

    @property
    def time(self) -> datetime | None:
        """When it happened, or None where an old file gave no readable time."""
        try:
            return datetime.fromisoformat(self.at).astimezone()
        except (ValueError, OverflowError, OSError):
            return None

    @property
    def day(self) -> Day | None:
        """The day that the learner's own clock showed."""
        return datetime.fromisoformat(self.at).date() if self.time else None

    @property
    def date(self) -> str:
        """The day and minute as the learner's own clock showed them, for printing."""
        if self.time is None:
            return ""
        return f"{datetime.fromisoformat(self.at):%d-%m-%Y %H.%M}"


@dataclass(frozen=True, kw_only=True)
class Named(Event):
    """The learner said who she is, or corrected it."""

    name: str
    number: str = ""
    group: str = ""


@dataclass(frozen=True, kw_only=True)
class Visited(Event):
    """She worked in an activity in a way that leaves no other event, such as turning an example's pages."""

    activity: str


@dataclass(frozen=True, kw_only=True)
class Finished(Event):
    """She completed an activity unaided."""

    activity: str


@dataclass(frozen=True, kw_only=True)
class InAttempt(Event):
    """An event that belongs to one attempt."""

    attempt: str


@dataclass(frozen=True, kw_only=True)
class Begun(InAttempt):
    """An attempt at a question, a test, a guess or a project began."""

    activity: str
    mode: str
    given: dict[str, Any] = field(default_factory=dict)
    order: str = ""  # seeds a test's fresh numbers, and an exam's order
    within: str = ""  # the attempt at the test that this question belongs to
    questions: list[str] = field(default_factory=list)  # a test's; of a round, its steps


@dataclass(frozen=True, kw_only=True)
class Resumed(InAttempt):
    """An earlier attempt was brought back on screen."""


@dataclass(frozen=True, kw_only=True)
class Typed(InAttempt):
    """What stood in a box that she had not entered."""

    part: str
    text: str


@dataclass(frozen=True, kw_only=True)
class Answered(InAttempt):
    """A step was answered. What she knew at that moment is stored with it, so that no later merge changes its worth."""

    part: str
    text: str
    right: bool | None = None  # the verdict on a choice, where she was told it at once
    aid: str = ""  # SHOWN or MISSED, if it cannot count


@dataclass(frozen=True, kw_only=True)
class Marked(InAttempt):
    """A step got its first verdict, or she gave up on it. Skills are worked out from these, without marking anything again."""

    part: str
    right: bool = False  # a step that carries an earlier error is right too
    helped: bool = False  # she had opened help, or had met this very answer before
    slip: str = ""  # the id of the skill that its diagnosis named, if any

    @property
    def earned(self) -> bool:
        """Whether it was right and unaided."""
        return self.right and not self.helped


@dataclass(frozen=True, kw_only=True)
class Hinted(InAttempt):
    """A rung of help was opened."""

    part: str
    rung: str


@dataclass(frozen=True, kw_only=True)
class Shown(InAttempt):
    """The answers to these parts were shown before she had earned them."""

    parts: list[str]


@dataclass(frozen=True, kw_only=True)
class Peeked(InAttempt):
    """While this exam was running, verdicts or solutions of its questions were on screen."""


@dataclass(frozen=True, kw_only=True)
class HandedIn(InAttempt):
    """A test was handed in. The event holds all that was marked, so that nothing later can change it."""

    score: float | None = None  # out of 100; None for a test of essays alone
    answers: dict[str, dict[str, str]] = field(default_factory=dict)  # by the attempt at each question
    shares: dict[str, float] = field(default_factory=dict)  # from 0 to 1, by question
    peeked: bool = False
    aided: int = 0  # how many steps were right but did not count


@dataclass(frozen=True, kw_only=True)
class Assessed(InAttempt):
    """She ticked this percentage of the points of a handed-in test's essays."""

    essay: float


def now() -> datetime:
    """Return the time by this device's clock."""
    return datetime.now().astimezone()


def new_id() -> str:
    """Make a random id."""
    return secrets.token_hex(8)


def id_from(*facts: object) -> str:
    """Make an id that every device makes alike from the same JSON values."""
    return hashlib.sha256(json.dumps(facts, sort_keys=True).encode()).hexdigest()[:16]
