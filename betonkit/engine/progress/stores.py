"""Where a device keeps its learners' records: in a folder, or in rows of text that a browser stores.

Beside the records a store holds notes: short texts by name, such as who is working and what is being typed.
"""

import contextlib
import json
from collections import defaultdict
from collections.abc import Mapping
from datetime import datetime
from pathlib import Path
from typing import Any, Protocol

from betonkit.disk import write_whole

from ..working.errors import InputError
from . import files
from .events import Event, new_id
from .record import Record

Changes = Mapping[str, str | None]  # None deletes
_NOTES = {"format": "betonkit-perangkat", "version": 1}
_MOST_ROWS = 100  # of one learner, before they are joined into one


class Store(Protocol):
    """What a device needs of the place where it saves. Any method may raise an `OSError`, and `write` a `NewerFile` too."""

    warning: str  # about something stored that could not be read

    def learners(self) -> list[str]:
        """Return the ids of the records that are stored."""

    def read(self, record: Record) -> list[Event]:
        """Add to the record what others have stored for its learner, and return those events."""

    def write(self, record: Record) -> list[Event]:
        """Store all of the record's events. It may read first, and returns what `read` would."""

    def notes(self) -> dict[str, str]:
        """Return all the notes."""

    def save_notes(self, changes: Changes) -> None:
        """Change some notes."""

    def locked(self) -> contextlib.AbstractContextManager[object]:
        """Keep other writers out for a while, where that is possible."""


class Folder(Store):
    """A store with a file for each learner.

    A file is united with memory and replaced whole, under a lock, so no writer undoes another.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        self.warning = ""
        self._notes = path / ".perangkat.json"
        self._seen: dict[str, tuple[int, ...] | None] = {}  # each learner's file as it was last read or written
        self._lock: Any = None
        # Each learner's file as it was last read or written, so that saving deals only with what is new.
        self._texts: dict[str, str] = {}
        self._stored: dict[str, set[str]] = defaultdict(set)  # the ids of its events

    def learners(self) -> list[str]:
        return [path.stem for path in sorted(self.path.glob("*.json")) if files.LEARNER_ID.fullmatch(path.stem)]

    def read(self, record: Record) -> list[Event]:
        if self._state(record) == self._seen.get(record.learner):
            return []
        try:
            with self.locked():
                was_there = self._file(record).exists()
                arrived = self._read(record)
                if was_there and record.events and not self._file(record).exists():  # it was set aside as damaged
                    self.write(record)
                return arrived
        except files.NewerFile as error:
            self.warning = str(error)
            return []
        except PermissionError:  # a folder that cannot be written can still be read
            return self._read(record)

    def write(self, record: Record) -> list[Event]:
        with self.locked():
            arrived = self._read(record)
            learner = record.learner
            new = [event for event in record.events if event.id not in self._stored[learner]]
            text = files.appended(self._texts.get(learner) or files.encode(learner, []), learner, new)
            write_whole(self._file(record), text.encode())
            self._seen[learner] = self._state(record)
            self._texts[learner] = text
            self._stored[learner].update(event.id for event in new)
        return arrived

    def notes(self) -> dict[str, str]:
        """Return all the notes. Damaged ones count as none: every record is still listed, and can be opened again."""
        try:
            notes = json.loads(self._notes.read_bytes())["notes"]
            return {name: text for name, text in notes.items() if isinstance(text, str)}
        except (FileNotFoundError, NotADirectoryError, ValueError, LookupError, TypeError, AttributeError):
            return {}

    def save_notes(self, changes: Changes) -> None:
        with self.locked():
            notes = {name: text for name, text in (self.notes() | dict(changes)).items() if text is not None}
            write_whole(self._notes, json.dumps(_NOTES | {"notes": notes}, indent=1).encode())

    def locked(self) -> contextlib.AbstractContextManager[object]:
        from filelock import FileLock  # the site keeps no file, and comes without it

        self.path.mkdir(parents=True, exist_ok=True)
        self._lock = self._lock or FileLock(self.path / ".kunci", timeout=5)
        return self._lock

    def _file(self, record: Record) -> Path:
        return self.path / f"{record.learner}.json"

    def _state(self, record: Record) -> tuple[int, ...] | None:
        """Return something that changes whenever the file does, whatever the clock says: each write makes a new, larger file."""
        try:
            status = self._file(record).stat()
        except (FileNotFoundError, NotADirectoryError):
            return None
        return status.st_ino, status.st_size, status.st_mtime_ns

    def _read(self, record: Record) -> list[Event]:
        """Unite the record with its file, if that has changed. A damaged file is set aside."""
        path, state = self._file(record), self._state(record)
        arrived = []
        if state and state != self._seen.get(record.learner):
            try:
                arrived = record.unite(self._events_in(path.read_bytes(), record.learner))
            except files.NewerFile:
                raise
            except InputError:
                aside = path.rename(path.with_name(f"{path.stem}-rusak-{datetime.now():%Y%m%d-%H%M%S-%f}.json"))
                self.warning = f"Sebuah berkas kemajuan rusak, jadi disisihkan sebagai {aside.name}."
        self._seen[record.learner] = state
        return arrived

    def _events_in(self, content: bytes, learner: str) -> list[Event]:
        """Return the events of a file that has changed. If it has only grown, just the new ones are read."""
        text = content.decode("latin-1")  # byte for byte; our own files are ASCII
        added = files.added_since(text, self._texts.get(learner, ""), learner)
        contents = files.decode((added or text).encode("latin-1"))
        if contents.learner != learner:
            raise InputError("Berkas ini milik siswa lain.")
        ids = {event.id for event in contents.events}
        self._stored[learner] = self._stored[learner] | ids if added else ids
        if text.isascii() and files.is_appendable(text, learner):
            self._texts[learner] = text
        else:  # the next save writes it anew
            self._texts[learner] = ""
            self._stored[learner] = set()
        return contents.events


class Rows(Store):
    """Rows of text that a page mirrors in the browser's storage; without a page, plain memory.

    Each save adds a row "events/<learner>/<id>", which is a small progress file. No row is ever rewritten, so two tabs
    cannot undo each other. A note is the row "note/<name>".
    """

    def __init__(self) -> None:
        self.warning = ""
        self.outbox: dict[str, str | None] = {}  # what the page has yet to store
        self._notes: dict[str, str] = {}
        self._unread: dict[str, dict[str, str]] = defaultdict(dict)  # by learner
        self._stored: dict[str, set[str]] = defaultdict(set)  # the ids of each learner's events

    def arrive(self, rows: Changes) -> None:
        """Take in rows that the browser holds, or that another tab has changed."""
        for key, text in rows.items():
            kind, _, name = key.partition("/")
            learner = name.partition("/")[0]
            if kind == "note" and text is None:
                self._notes.pop(name, None)
            elif kind == "note" and text is not None:
                self._notes[name] = text
            elif kind == "events" and text is not None and files.LEARNER_ID.fullmatch(learner):
                self._unread[learner][key] = text

    def take_outbox(self) -> dict[str, str | None]:
        """Hand over the rows to store."""
        rows = self.outbox
        self.outbox = {}
        return rows

    def learners(self) -> list[str]:
        return sorted(self._unread.keys() | {learner for learner, ids in self._stored.items() if ids})

    def read(self, record: Record) -> list[Event]:
        events, readable = [], []
        for key, text in self._unread.pop(record.learner, {}).items():
            try:
                events += files.decode(text).events
                readable.append(key)
            except files.NewerFile as error:
                self.warning = str(error)
            except InputError:
                self.warning = "Sebagian kemajuan yang tersimpan di peramban ini rusak, jadi dilewati."
        self._stored[record.learner] |= {event.id for event in events}
        if len(readable) > _MOST_ROWS:  # the page stores the outbox in one transaction
            self.outbox |= dict.fromkeys(readable)
            self._add_row(record.learner, list({event.id: event for event in events}.values()))
        return record.unite(events)

    def write(self, record: Record) -> list[Event]:
        arrived = self.read(record)
        stored = self._stored[record.learner]
        if new := [event for event in record.events if event.id not in stored]:
            self._add_row(record.learner, new)
            stored |= {event.id for event in new}
        return arrived

    def notes(self) -> dict[str, str]:
        return dict(self._notes)

    def save_notes(self, changes: Changes) -> None:
        rows = {f"note/{name}": text for name, text in changes.items()}
        self.arrive(rows)
        self.outbox |= rows

    def locked(self) -> contextlib.AbstractContextManager[object]:
        return contextlib.nullcontext()

    def _add_row(self, learner: str, events: list[Event]) -> None:
        self.outbox[f"events/{learner}/{new_id()}"] = files.encode(learner, events)
