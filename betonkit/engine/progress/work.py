"""The texts of one attempt: what was entered, and what is still being typed."""

from .events import Answered, Begun, InAttempt, Resumed, Typed, id_from
from .record import Record

LONGEST_TEXT = 20_000  # letters of one answer


class Work:
    """The texts of one attempt. It enters the record only when something happens in it, so opening a lesson stores nothing."""

    def __init__(self, record: Record, begun: Begun, test: "Work | None" = None) -> None:
        self.record = record
        self.begun = begun
        self.test = test  # the attempt at the test that this one is part of
        self.id = begun.attempt

    @property
    def answers(self) -> dict[str, str]:
        """The last text that was entered for each part."""
        return {event.part: event.text for event in self.record.events_of(self.id, Answered)}

    @property
    def texts(self) -> dict[str, str]:
        """What stands in each part's box, entered or not."""
        return texts_in(self.record, self.id)

    @property
    def activity(self) -> str:
        """The activity of the lesson that this is work on: for a test's question, the test."""
        return self.test.activity if self.test else self.begun.activity

    @property
    def filled(self) -> bool:
        """Whether any box holds something."""
        return any(text.strip() for text in self.texts.values())

    def begin(self) -> None:
        """Put the attempt in the record, if it is not there yet."""
        if self.test:
            self.test.begin()
        if self.id not in self.record.attempts:
            self.begun = self.record.add(self.begun)

    def resume(self) -> None:
        """Bring the attempt back on screen."""
        self.add(Resumed(attempt=self.id))

    def add(self, event: InAttempt) -> None:
        """Add an event of this attempt to the record, which saves it."""
        self.begin()
        self.record.add(event)

    def draft(self, part: str, text: str) -> None:
        """Keep a text that is not yet entered."""
        if text != self.texts.get(part, ""):
            self.begin()
            self.record.visit(self.activity)
            self.record.draft(self.id, part, text[:LONGEST_TEXT])

    def enter(self, part: str, text: str, right: bool | None = None, aid: str = "") -> None:
        """Add an answer in place of its draft, unless that very text is already entered."""
        if self.answers.get(part) == text and self.texts.get(part) == text:
            return
        self.begin()
        self.record.drafts.pop(f"{self.id}/{part}", None)
        self.add(Answered(attempt=self.id, part=part, text=text[:LONGEST_TEXT], right=right, aid=aid))

    def register_box(self, part: str) -> str:
        """Prepare the record for what is typed in a part's box, and return the CSS class that the box needs.

        `typing.js` reports the keys under that class. They reach the record without passing this object, so the record
        is told how to begin the attempt. Where nothing is kept, the class is empty.
        """
        if not self.record.device:
            return ""
        self.record.begin_attempt[self.id] = self.begin
        if part in self.texts:  # it was restored before this form was made
            self.begin()
        return f"bk-keep:{self.record.learner}/{self.activity}/{self.id}/{part}"


def texts_in(record: Record, attempt: str) -> dict[str, str]:
    """Return the last text of each part of an attempt, with the drafts."""
    events = record.events_of(attempt, InAttempt)
    texts = {event.part: event.text for event in events if isinstance(event, Answered | Typed)}
    for key, text in record.drafts.items():
        owner, _, part = key.partition("/")
        if owner == attempt:
            texts[part] = text
    return texts


def work_on(record: Record, activity: str, mode: str) -> Work:
    """Return the guess, the project's choices or her own givens that are on screen."""
    earlier = [begun for begun in record.attempts_at(activity) if begun.mode == mode]
    first = Begun(attempt=id_from(activity, mode), activity=activity, mode=mode)
    return Work(record, record.last_worked(earlier) or first)
