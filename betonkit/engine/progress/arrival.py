"""Taking an uploaded record into the learner's own, without pulling the page from under her."""

from collections import defaultdict
from collections.abc import Iterable

from .attempt import Attempt, question_named, result_of
from .events import EXAM, PRACTICE, Begun, Event, Resumed
from .record import Record
from .work import Work

Slot = tuple[str, str, str]  # one place on a page, which shows one attempt at a time


def take_in(record: Record, events: Iterable[Event]) -> list[Event]:
    """Unite the events with the record, and return the new ones.

    Counters cannot say which of two attempts is the later if neither device knew of the other's. There the one on screen
    stays, unless it is handed in or empty and the arriving one is under way. The other is a tap away.
    """
    arriving = Record(events=events)
    ours = _on_screen(record)
    wanted = {}
    for slot, theirs in _on_screen(arriving).items():
        if slot not in ours:
            continue
        we_know_theirs = arriving.latest[theirs.attempt].id in record.ids
        they_know_ours = record.latest[ours[slot].attempt].id in arriving.ids
        if not we_know_theirs and not they_know_ours:
            gives_way = _under_way(arriving, theirs) and _can_give_way(record, ours[slot], theirs)
            wanted[slot] = theirs if gives_way else ours[slot]
    shared = [begun for begun in arriving.attempts.values() if begun.attempt in record.attempts]
    new = record.unite(arriving.events)
    # A test comes after its questions, since resuming a question brings its test forward too.
    for slot in sorted(wanted, key=lambda slot: bool(wanted[slot].questions)):
        if _on_screen(record)[slot].attempt != wanted[slot].attempt:
            record.add(Resumed(attempt=wanted[slot].attempt))
    for begun in shared:  # half of an exercise may have been done on each device
        is_exercise = begun.mode == PRACTICE and not begun.within and not begun.questions
        if is_exercise and begun.activity not in record.done and (question := question_named(begun.activity)):
            Attempt(question, record, begun).finish_if_complete()
    return new


def _on_screen(record: Record) -> dict[Slot, Begun]:
    """Return the attempt that each place on a page shows."""
    slots: dict[Slot, list[Begun]] = defaultdict(list)
    for begun in record.attempts.values():
        mode = "" if begun.questions else begun.mode  # a test's practice and exam share their place
        slots[begun.activity, mode, begun.within].append(begun)
    return {slot: last for slot, attempts in slots.items() if (last := record.last_worked(attempts))}


def _under_way(record: Record, begun: Begun) -> bool:
    """Tell whether an attempt has answers, and is not handed in."""
    if result_of(record, begun.attempt):
        return False
    own = [other for other in record.attempts.values() if begun.attempt in (other.attempt, other.within)]
    return any(Work(record, other).filled for other in own)


def _can_give_way(record: Record, ours: Begun, theirs: Begun) -> bool:
    """Tell whether our attempt may leave the screen for theirs: if it is handed in, or empty.

    An empty attempt stays all the same if it is a retake, or an exam whose key the other would show.
    """
    if result_of(record, ours.attempt):
        return True
    retake = any(result_of(record, other.attempt) for other in record.attempts_at(ours.activity))
    return not (_under_way(record, ours) or retake or (ours.mode == EXAM and theirs.mode != EXAM))
