"""One learner's events, in order. A record only grows, and merging is the union of two."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import TypeVar

from .events import Begun, Event, Finished, InAttempt, Marked, Named, Peeked, Resumed, Typed, Visited, new_id, now

E = TypeVar("E", bound=Event)
NAMELESS = "Tanpa nama"


class Record:
    """All that one learner has done. The device that keeps it sets `on_change`, and saves when that is called.

    `drafts` holds what is still being typed, by "attempt/part". A draft is replaced at every key, so it is no event.
    """

    def __init__(self, learner: str = "", events: Iterable[Event] = ()) -> None:
        self.learner = learner or new_id()
        self.events: list[Event] = []
        self.drafts: dict[str, str] = {}
        self.on_change: Callable[[], None] = lambda: None
        self.begin_attempt: dict[str, Callable[[], None]] = {}  # by id, for each attempt with a box on screen
        self.device = ""  # the id of the device that keeps it; empty if nothing does
        self._reindex()
        self.unite(events)

    def add(self, event: E) -> E:
        """Stamp an event as the newest, add it, and return it."""
        highest = max(self.events[-1].n, 0) if self.events else 0
        event = replace(event, id=new_id(), n=highest + 1, at=now().isoformat(timespec="seconds"))
        self.events.append(event)
        self._index(event)
        self.on_change()
        return event

    def unite(self, events: Iterable[Event]) -> list[Event]:
        """Take in the events that the record lacks, and return those."""
        new = list({event.id: event for event in events if event.id not in self.ids}.values())
        new.sort(key=lambda event: event.place)
        if new and self.events and new[0].place < self.events[-1].place:
            self.events = sorted([*self.events, *new], key=lambda event: event.place)
            self._reindex()
        else:
            self.events += new
            for event in new:
                self._index(event)
        return new

    def finish(self, activity: str) -> None:
        """Tick off an activity, once."""
        if activity not in self.done:
            self.add(Finished(activity=activity))

    def visit(self, activity: str) -> None:
        """Make this the place where she stopped."""
        if self.last_activity != activity:
            self.add(Visited(activity=activity))

    def draft(self, attempt: str, part: str, text: str) -> None:
        """Keep what stands in a box, in place of what stood there."""
        if attempt in self.begin_attempt:
            self.begin_attempt[attempt]()
        if self.drafts.get(f"{attempt}/{part}") != text:
            self.drafts[f"{attempt}/{part}"] = text
            self.on_change()

    def settle(self) -> None:
        """Turn the drafts into events, so that they travel with the record."""
        for key in list(self.drafts):
            attempt, _, part = key.partition("/")
            self.add(Typed(attempt=attempt, part=part, text=self.drafts.pop(key)))

    def events_of(self, attempt: str, kind: type[E]) -> list[E]:
        """Return an attempt's events of one kind, in order."""
        return [event for event in self._by_attempt.get(attempt, ()) if isinstance(event, kind)]

    def attempts_at(self, activity: str) -> list[Begun]:
        """Return the attempts at an activity, in the order in which they began."""
        return list(self._by_activity.get(activity, ()))

    def last_worked(self, attempts: Iterable[Begun]) -> Begun | None:
        """Return the one of these attempts that is on screen: the last in which something happened."""
        return max(attempts, key=lambda begun: self.latest[begun.attempt].place, default=None)

    def activity_of(self, event: Event) -> str:
        """Return the activity of a lesson in which an event happened: for a test's question, the test."""
        if isinstance(event, Visited | Finished):
            return event.activity
        if isinstance(event, InAttempt) and event.attempt in self.attempts:
            begun = self.attempts[event.attempt]
            return self.attempts.get(begun.within, begun).activity
        return ""

    @property
    def name(self) -> str:
        """The name that she gave last."""
        return self.names[-1].name if self.names else ""

    @property
    def label(self) -> str:
        """The name with the number and class, as far as she gave them."""
        if not self.names:
            return NAMELESS
        named = self.names[-1]
        details = ", ".join(detail for detail in (named.number, named.group) if detail)
        return f"{named.name} ({details})" if details else named.name

    @property
    def last_date(self) -> str:
        """When she last worked, for printing."""
        return self.events[-1].date if self.events else ""

    @property
    def last_activity(self) -> str:
        """The activity in which she worked last."""
        return next(reversed(self.touched), "")

    def _reindex(self) -> None:
        """Work out afresh, from all the events, the tables that make the record quick to ask."""
        self.ids: set[str] = set()
        self.names: list[Named] = []
        self.done: set[str] = set()  # activities
        self.touched: dict[str, None] = {}  # activities, the one last worked in at the end
        self.attempts: dict[str, Begun] = {}
        self.latest: dict[str, Event] = {}  # of each attempt; a test's questions count for it too
        self._by_attempt: dict[str, list[InAttempt]] = defaultdict(list)
        self._by_activity: dict[str, list[Begun]] = defaultdict(list)
        for event in self.events:
            self._index(event)

    def _index(self, event: Event) -> None:
        """Add the next event to those tables."""
        self.ids.add(event.id)
        if isinstance(event, Named):
            self.names.append(event)
        elif isinstance(event, Finished):
            self.done.add(event.activity)
        elif isinstance(event, Begun) and event.attempt not in self.attempts:
            self.attempts[event.attempt] = event
            self._by_activity[event.activity].append(event)
        if isinstance(event, InAttempt):
            self._by_attempt[event.attempt].append(event)
        if isinstance(event, Marked | Peeked | Typed):
            return  # these are noted afterwards, and do not say where she is
        if isinstance(event, InAttempt):
            self.latest[event.attempt] = event
            if event.attempt in self.attempts and self.attempts[event.attempt].within:
                self.latest[self.attempts[event.attempt].within] = event
        if not isinstance(event, Resumed) and (activity := self.activity_of(event)):
            self.touched.pop(activity, None)
            self.touched[activity] = None
