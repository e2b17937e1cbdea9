"""Taking an uploaded record into the learner's own, without pulling the page from under her."""

from collections import defaultdict
from collections.abc import Iterable

from .attempt import result_of
from .events import Begun, Event, Resumed
from .record import Record
from .work import Work

Slot = tuple[str, str, str]  # one place on a page, which shows one attempt at a time


def take_in(record: Record, events: Iterable[Event]) -> list[Event]:
    """Unite the events with the record, and return the new ones.

    Counters cannot say which of two attempts is the later if neither device knew of the other's. There the one on screen
    stays, unless it is handed in or empty and the arriving one is under way. The other is a tap away.
    """
    arriving = Record(events=events)
    ours, wanted = _on_screen(record), {}
    for slot, theirs in _on_screen(arriving).items():
        if slot not in ours:
            continue
        we_know_theirs = arriving.latest[theirs.attempt].id in record.ids
        they_know_ours = record.latest[ours[slot].attempt].id in arriving.ids
        if not we_know_theirs and not they_know_ours:
            gives_way = _under_way(arriving, theirs) and not _under_way(record, ours[slot])
            wanted[slot] = theirs if gives_way and not _retake(record, ours[slot]) else ours[slot]
    new = record.unite(arriving.events)
    # A test comes after its questions, since resuming a question brings its test forward too.
    for slot in sorted(wanted, key=lambda slot: bool(wanted[slot].questions)):
        if _on_screen(record)[slot].attempt != wanted[slot].attempt:
            record.add(Resumed(attempt=wanted[slot].attempt))
    return new


def _on_screen(record: Record) -> dict[Slot, Begun]:
    slots: dict[Slot, list[Begun]] = defaultdict(list)
    for begun in record.attempts.values():
        mode = "" if begun.questions else begun.mode  # a test's practice and exam share their place
        slots[begun.activity, mode, begun.within].append(begun)
    return {slot: last for slot, attempts in slots.items() if (last := record.last_worked(attempts))}


def _under_way(record: Record, begun: Begun) -> bool:
    if result_of(record, begun.attempt):
        return False
    own = [other for other in record.attempts.values() if begun.attempt in (other.attempt, other.within)]
    return any(Work(record, other).filled for other in own)


def _retake(record: Record, begun: Begun) -> bool:
    """Whether this is an open attempt at a test that she has handed in before."""
    handed_in = [other for other in record.attempts_at(begun.activity) if result_of(record, other.attempt)]
    return bool(handed_in) and begun not in handed_in
