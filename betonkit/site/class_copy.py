"""In the browser, at a teacher's laptop: which events it still lacks. `app/classroom.js` sends them."""

from betonkit.engine.progress import files
from betonkit.engine.progress.device import Device
from betonkit.engine.progress.events import new_id


class ClassCopy:
    """Keeps track of the learners who have been open on this page. The device's other records are not copied."""

    def __init__(self, device: Device) -> None:
        self._device = device
        self._arrived: dict[str, set[str]] = {}  # by learner: the ids of the events that the laptop has
        self._under_way: set[str] = set()
        self._include_the_open_one()
        device.listeners.append(lambda _: self._include_the_open_one())

    def outgoing(self) -> dict[str, str] | None:
        """Return one learner's key and a progress file of her new events. None if the laptop has everything."""
        for learner, arrived in reversed(self._arrived.items()):
            new = [event for event in self._device.record_of(learner).events if event.id not in arrived]
            if new:
                self._under_way = {event.id for event in new}
                key = self._device.note(f"key/{learner}") or new_id() + new_id()
                self._device.keep_note(f"key/{learner}", key)
                return {"learner": learner, "key": key, "text": files.encode(learner, new)}
        return None

    def copied(self, learner: str, count: int) -> None:
        """Note that the laptop now holds `count` of her events. If it has lost some, all go again."""
        arrived = self._arrived[learner] | self._under_way
        self._arrived[learner] = arrived if count >= len(arrived) else set()

    def restore(self, key: str, text: str) -> dict[str, str]:
        """Open the record that the laptop has given back, go on with its key, and return whose it is.

        `before` is the learner who was open, if that may be she herself before she thought of her code.
        """
        contents, before = files.decode(text), self._device.record
        self._device.keep_note(f"key/{contents.learner}", key)
        self._device.upload(contents.learner, contents.events)
        self._arrived[contents.learner] = set()
        record = self._device.record
        may_be_hers = before.name.casefold() in ("", record.name.casefold()) and not before.ids <= record.ids
        return {"label": record.label, "before": before.learner if may_be_hers else ""}

    def take_in(self, learner: str) -> None:
        """Add another record's work to the open one, since she says that it is hers. The open one keeps its name."""
        record = self._device.record
        names = record.names[-1:]
        self._device.upload(record.learner, self._device.record_of(learner).events)
        if names and record.names[-1] is not names[0]:
            record.add(names[0])

    def _include_the_open_one(self) -> None:
        self._arrived.setdefault(self._device.record.learner, set())
