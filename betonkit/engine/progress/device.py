"""The learners of one computer or phone: whose record is open, and saving every change to it."""

import asyncio
import contextlib
import functools
import os
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from betonkit.workbook import places

from ..working.errors import InputError
from . import files
from .arrival import take_in
from .events import Event, Typed, id_from, new_id
from .record import Record
from .stores import Changes, Folder, Rows, Store
from .work import LONGEST_TEXT, texts_in

FILE_NAME = "kemajuan.json"
LOOK_EVERY = 1  # s between a kernel's looks at what the others have saved
PAUSE = 20  # s without a key, after which the drafts become events
_UNSAVED = (
    "Jawabanmu tidak dapat disimpan: ruang simpannya penuh, atau folder ini tidak boleh ditulisi. "
    "Kamu tetap dapat belajar, tetapi unduh kemajuanmu dari halaman ini sebelum menutupnya."
)
_NOT_SWITCHED = "Pergantian siswa hanya berlaku di halaman ini; di halaman lain, periksa dulu nama di bilah atas."


@dataclass(frozen=True)
class Change:
    """What a listener is told. The learner's own step on this page has neither field set."""

    everything: bool = False  # another learner is open, or a file was uploaded
    activities: set[str] = field(default_factory=set)  # those in which another page has done something


class Device:
    """The records on one computer or phone, of which one is open. Every change to a record is saved to the `store`.

    While the store cannot be written, changes wait in memory, `notice` says so, and every `refresh` tries again.

    Beside the records, the store holds these notes:
        "device" and "open": The ids of this device and of the learner who is working.
        "draft/<learner>/<attempt>/<part>": A text that is still being typed.
        "downloaded/<learner>": How many events her last download had.
        "key/<learner>": What lets this device add to her copy on a teacher's laptop.
        "taken/<digest>": A file that `inherit` has read.
    """

    def __init__(self, store: Store, fleeting: bool = False) -> None:
        self.store = store
        self.fleeting = fleeting  # the store is about to go, as on Binder
        self.copy: Rows | None = None  # the browser's copy of a fleeting store
        self.listeners: list[Callable[[Change], None]] = []
        self._records: dict[str, Record] = {}
        self._copies: dict[str, Record] = {}
        self._saved: dict[str, int] = {}  # how many of each record's events the store has
        self._notes: dict[str, str] = {}
        self._unsaved_notes: dict[str, str | None] = {}
        self._arrived: set[str] = set()  # the activities in which another page has done something
        self._trouble = ""  # why the last save failed
        self._unread = ""  # why an earlier release's file was left alone
        self._last_key: float | None = None  # when a draft last changed
        with contextlib.ExitStack() as stack:
            with contextlib.suppress(OSError):  # saving will report it
                stack.enter_context(store.locked())  # so that notebooks which start together agree on who is working
            self._read_notes()
            if "device" not in self._notes:
                self._note("device", new_id())
            if not files.LEARNER_ID.fullmatch(self._notes.get("open", "")):
                self._note("open", new_id())
            self._save()
        self._id = self._notes["device"]
        self._open = self._notes["open"]
        self.record_of(self._open)
        self._arrived.clear()

    @property
    def record(self) -> Record:
        """The record of the learner who is working."""
        return self._records[self._open]

    @property
    def notice(self) -> str:
        """What the learner must be told about saving. It is empty while all is well."""
        return self._trouble or self.store.warning or self._unread

    @property
    def saved(self) -> bool:
        """Whether the last save worked."""
        return not self._trouble

    @property
    def undownloaded(self) -> bool:
        """Whether the open record holds work that no download from this device has."""
        downloaded = self._notes.get(f"downloaded/{self.record.learner}")
        return bool(self.record.touched) and downloaded != str(len(self.record.events))

    def records(self) -> list[Record]:
        """Return every learner here who has given a name or done something, by name.

        Nameless work that someone has taken into her own record is hers, and is not offered to the next learner.
        """
        records = [self.record_of(learner) for learner in sorted(self._learners())]

        def is_taken(record: Record) -> bool:
            return not record.names and record is not self.record and any(record.ids < other.ids for other in records)

        listed = [record for record in records if record.events and not is_taken(record)]
        return sorted(listed, key=lambda record: record.label.casefold())

    def record_of(self, learner: str) -> Record:
        """Return a learner's record, with whatever other pages have added to it."""
        if learner not in self._records:
            record = self._records[learner] = Record(learner)
            record.device = self._id
            record.drafts = self._drafts(learner)
            record.on_change = functools.partial(self._changed, record)
            self._saved[learner] = 0
        self._read(self._records[learner])
        return self._records[learner]

    def open(self, learner: str) -> None:
        """Make this learner the one who is working, on every page of the device."""
        self._settle(self.record)
        self._open = self.record_of(learner).learner
        self._note("open", learner)
        self._save()
        self._tell(Change(everything=True))

    def upload(self, learner: str, events: list[Event]) -> int:
        """Unite the events with that learner's record, and open it. Returns how many were new."""
        record = self.record_of(learner)
        self._settle(record)
        new = take_in(record, events)
        self.open(learner)
        return len(new)

    def download(self) -> bytes:
        """Return the file of the open record as it is at this moment."""
        self.refresh()
        self.record.settle()
        self._note(f"downloaded/{self.record.learner}", str(len(self.record.events)))
        self._save()
        self._tell(Change())
        return files.encode(self.record.learner, self.record.events).encode()

    def note(self, name: str) -> str:
        """Return a note. Empty if there is none."""
        return self._notes.get(name, "")

    def keep_note(self, name: str, text: str) -> None:
        """Store a note."""
        if self.note(name) != text:
            self._note(name, text)
            self._save()

    def inherit(self, content: bytes | str) -> None:
        """Take in, once, the one file that an earlier release kept. It stays where it is, as a backup."""
        digest = id_from(content.hex() if isinstance(content, bytes) else content)
        if f"taken/{digest}" in self._notes:
            return
        try:
            contents = files.decode(content)
        except InputError as error:
            self._unread = f"Kemajuan lama di perangkat ini dibiarkan. {error}"
        else:
            self._inherit(contents, digest)
        self._save()

    def keep_copy(self, rows: Changes) -> None:
        """From now on, copy every record to the browser, which already holds these rows."""
        self.copy = self.copy or Rows()
        self.copy.arrive(rows)
        for learner in self.copy.learners():
            self.copy.read(self._copies.setdefault(learner, Record(learner)))
        self._save()
        self._tell(Change())

    def copies(self) -> list[Record]:
        """Return the records of which only the browser has a copy."""
        if not self._copies:
            return []
        here = self._learners()
        return [copy for learner, copy in self._copies.items() if copy.events and learner not in here]

    def typed(self, box: str, text: str, on_screen: bool = True) -> bool:
        """Keep what a page reports of a box that `Work.register_box` named. Returns False if its learner is not here."""
        learner, _, rest = box.partition("/")
        if rest.count("/") < 2 or (learner != self.record.learner and learner not in self._learners()):
            return False
        activity, attempt, part = rest.split("/", 2)
        record = self.record_of(learner)
        if texts_in(record, attempt).get(part, "") != text:
            record.visit(activity)
            record.draft(attempt, part, text[:LONGEST_TEXT])
            if not on_screen:
                self._tell(Change(activities={activity}))
        return True

    def refresh(self) -> None:
        """Take in what other pages have saved, and save what is waiting."""
        before = self.notice
        if self._last_key is not None and time.monotonic() - self._last_key > PAUSE:
            self._last_key = None
            self._settle(self.record)
        self._read_notes()
        learner = self._notes.get("open", "")
        switched = learner != self._open and bool(files.LEARNER_ID.fullmatch(learner))
        if switched:
            self._open = learner
        self.record_of(self._open)
        for record in self._records.values():
            record.drafts = self._drafts(record.learner)
        self._save()
        arrived = self._arrived
        self._arrived = set()
        if switched or arrived or self.notice != before:
            self._tell(Change(everything=switched, activities=arrived))

    def watch(self) -> None:
        """Go on refreshing, if this is a kernel."""
        with contextlib.suppress(RuntimeError):  # no event loop
            asyncio.get_running_loop().call_later(LOOK_EVERY, self.watch)
        self.refresh()

    def _settle(self, record: Record) -> None:
        """Turn the drafts into events, as they are now: another page may just have entered one."""
        self._read_notes()
        self._read(record)
        record.drafts = self._drafts(record.learner)
        record.settle()

    def _learners(self) -> set[str]:
        learners = {learner for learner, record in self._records.items() if record.events}
        with contextlib.suppress(OSError):
            learners |= set(self.store.learners())
        return learners

    def _inherit(self, contents: files.Contents, digest: str) -> None:
        self._note(f"taken/{digest}", "")
        ids = {event.id for event in contents.events}
        if ids and not any(ids <= record.ids for record in self.records()):  # the note of that may have been lost
            # Two notebooks that start together give it the same learner; two devices with one file do not.
            learner = contents.learner or id_from(self._id, digest)
            self.record_of(learner).unite(contents.events)
            if not self.record.events:
                self.open(learner)

    def _changed(self, record: Record) -> None:
        """Save a record that has just changed, with its drafts as notes, and tell the listeners."""
        prefix = f"draft/{record.learner}/"
        stored = self._drafts(record.learner)
        for key in stored.keys() | record.drafts.keys():
            if stored.get(key) != record.drafts.get(key):
                self._note(prefix + key, record.drafts.get(key))
                if key in record.drafts:
                    self._last_key = time.monotonic()
        self._save()
        self._tell(Change())

    def _drafts(self, learner: str) -> dict[str, str]:
        prefix = f"draft/{learner}/"
        return {name.removeprefix(prefix): text for name, text in self._notes.items() if name.startswith(prefix)}

    def _note(self, name: str, text: str | None) -> None:
        """Change a note in memory, until the next save. None deletes it."""
        self._unsaved_notes[name] = text
        self._notes = {name: text for name, text in (self._notes | self._unsaved_notes).items() if text is not None}

    def _read_notes(self) -> None:
        with contextlib.suppress(OSError):  # what memory has then stands
            notes = self.store.notes() | self._unsaved_notes
            self._notes = {name: text for name, text in notes.items() if text is not None}

    def _read(self, record: Record) -> None:
        with contextlib.suppress(OSError):  # the next refresh tries again
            self._note_arrived(record, self.store.read(record))

    def _note_arrived(self, record: Record, arrived: list[Event]) -> None:
        """Note events that came from the store. A draft that another page has only settled changes nothing here."""
        self._saved[record.learner] += len(arrived)
        for event in arrived:
            settled = isinstance(event, Typed) and record.drafts.get(f"{event.attempt}/{event.part}") == event.text
            if record.learner == self._open and not settled:
                self._arrived.add(record.activity_of(event))

    def _save(self) -> None:
        """Store what has changed. Records go before notes, so that a draft is dropped only after its answer is safe."""
        if self.copy:
            self._save_to_browser(self.copy)
        self._trouble = ""
        drafts_to_keep = []
        for learner, record in self._records.items():
            if self._saved[learner] != len(record.events) and not self._save_record(record):
                drafts_to_keep.append(f"draft/{learner}/")
        self._save_notes(keeping=tuple(drafts_to_keep))

    def _save_to_browser(self, rows: Rows) -> None:
        for learner, record in self._records.items():
            if not record.events:
                continue
            if learner in self._copies:  # an older download must not hide a newer copy
                record.unite(self._copies.pop(learner).events)
            rows.write(record)

    def _save_record(self, record: Record) -> bool:
        """Write a record to the store, and tell whether that worked."""
        try:
            self._note_arrived(record, self.store.write(record))
        except files.NewerFile as error:
            self._trouble = f"{error} Jawaban baru belum disimpan."
            return False
        except OSError:
            self._trouble = _UNSAVED
            return False
        self._saved[record.learner] = len(record.events)
        return True

    def _save_notes(self, keeping: tuple[str, ...]) -> None:
        """Store the notes that have changed, except that none whose name begins with one of `keeping` is deleted."""
        changes: dict[str, str | None] = {}
        held_back: dict[str, str | None] = {}
        for name, text in self._unsaved_notes.items():
            if text is None and name.startswith(keeping):
                held_back[name] = text
            else:
                changes[name] = text
        if not changes:
            return
        try:
            self.store.save_notes(changes)
        except OSError:
            switching = "open" in changes and len(self._records) > 1
            self._trouble = f"{_UNSAVED} {_NOT_SWITCHED}" if switching else _UNSAVED
        else:
            self._unsaved_notes = held_back

    def _tell(self, change: Change) -> None:
        for listener in list(self.listeners):
            listener(change)


def on_disk(path: Path, fleeting: bool = False) -> Device:
    """Open the device whose records lie in the folder named like `path`: `kemajuan/` for `kemajuan.json`."""
    folder = path.with_suffix("") if path.suffix else path.with_name(f"{path.name}-siswa")
    opened = Device(Folder(folder), fleeting)
    with contextlib.suppress(OSError):  # there is no such file
        opened.inherit(path.read_bytes())
    return opened


def default_path() -> Path | None:
    """Say where progress is kept: by `BETONKIT_PROGRESS` (a file, or `off`), or else in the workbook's folder or this one."""
    setting = os.environ.get("BETONKIT_PROGRESS")
    if setting:
        return None if setting == "off" else Path(setting)
    return (places.around(Path.cwd()) or Path.cwd()) / FILE_NAME


_devices: list[Device] = []


def device() -> Device:
    """Return the device that this process's forms work on."""
    if not _devices:
        if path := default_path():
            on_binder = any(name.startswith("BINDER_") for name in os.environ)
            use(on_disk(path, fleeting=on_binder)).watch()
        else:
            use(Device(Rows()))
    return _devices[-1]


def use(chosen: Device) -> Device:
    """Make `chosen` the device of the forms that are shown from now on."""
    _devices.append(chosen)
    return chosen


@contextlib.contextmanager
def scratch() -> Iterator[None]:
    """Let the forms that are made meanwhile start fresh, and store nothing."""
    unkept = use(Device(Rows()))
    unkept.record.device = ""
    try:
        yield
    finally:
        _devices.pop()
