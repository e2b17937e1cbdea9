"""A learner's answers and scores, kept in one versioned JSON file beside the workbook.

Every change is made, under a lock, to what the file holds at that moment, so two open notebooks do not undo each other.
"""

import json
import os
from collections.abc import Callable
from datetime import datetime
from pathlib import Path
from typing import Any

from betonkit import workbook

from ..working.errors import InputError
from .entries import Entry, merged

FORMAT, VERSION = "betonkit-kemajuan", 1
FILE_NAME = "kemajuan.json"
DONE = "@selesai"  # ends the key of an entry which says that an activity was finished
LARGEST = 5_000_000  # bytes

Entries = dict[str, Entry]


class NewerFile(InputError):
    """Written by a later release: it is whole, so it is neither read nor replaced."""


def default_path() -> Path | None:
    """`BETONKIT_PROGRESS` (a file, or `off`); else the folder of the start notebook, looking upward; else this folder."""
    setting = os.environ.get("BETONKIT_PROGRESS")
    if setting:
        return None if setting == "off" else Path(setting)
    return (workbook.around(Path.cwd()) or Path.cwd()) / FILE_NAME


def decode(content: bytes) -> Entries:
    """The entries of a progress file, or an `InputError`."""
    try:
        data = json.loads(content) if len(content) <= LARGEST else None
    except (ValueError, RecursionError):
        data = None
    if not isinstance(data, dict) or data.get("format") != FORMAT or type(data.get("version")) is not int:
        raise InputError("Berkas ini bukan berkas kemajuan betonkit, atau isinya rusak.")
    if data["version"] > VERSION:
        raise NewerFile("Berkas kemajuan ini dibuat betonkit yang lebih baru. Perbarui betonkit untuk membukanya.")
    entries = data.get("entries")
    if not isinstance(entries, dict) or not all(_well_formed(x) and "saved" in x for x in entries.values()):
        raise InputError("Isi berkas kemajuan ini rusak.")
    return entries


def encode(entries: Entries) -> bytes:
    return json.dumps({"format": FORMAT, "version": VERSION, "entries": entries}, indent=1).encode()


_SHAPES: dict[str, Any] = {
    "saved": str, "given": dict, "answers": dict, "helped": list, "score": int | float, "essay": int | float,
    "order": str, "closed": bool, "past": dict, "left": list, "kept": list,
}  # fmt: skip


def _well_formed(entry: Any, outer: bool = True) -> bool:
    if not isinstance(entry, dict) or not all(isinstance(entry[x], kind) for x, kind in _SHAPES.items() if x in entry):
        return False
    lists = [list(entry.get("answers", {}).values()), entry.get("helped", []), entry.get("left", [])]
    return (
        all(
            isinstance(texts, list) and all(isinstance(text, str) for text in texts)
            for texts in (*lists, *entry.get("past", {}).values())
        )
        and all(0 <= entry.get(name, 0) <= 100 for name in ("score", "essay"))
        and all(outer and _well_formed(loser, outer=False) for loser in entry.get("kept", []))
    )


class Progress:
    """Entries by question or test id. While the file cannot be used they live in memory, and `notice` says why."""

    def __init__(self, path: Path | None) -> None:
        self.path = path
        self._memory: Entries = {}
        self._unsaved: list[Callable[[Entries], Entries]] = []  # made in memory, still to be made in the file
        self._trouble = self._damage = ""
        self.on_finish: Callable[[], None] = lambda: None

    @property
    def notice(self) -> str:
        return self._trouble or self._damage

    def entries(self) -> Entries:
        if self.path is None:
            return self._memory
        try:
            if self._unsaved:
                from filelock import FileLock  # the site keeps no file, and comes without it

                with FileLock(f"{self.path}.lock", timeout=5):
                    self._memory = self._read(self.path)
                    workbook.write(self.path, encode(self._memory))
            else:
                self._memory = self._read(self.path)
            self._unsaved, self._trouble = [], ""
        except NewerFile as error:
            self._trouble = f"{error} Jawaban baru belum disimpan."
        except OSError:
            self._trouble = "Jawabanmu tidak dapat disimpan di folder ini. Silakan terus belajar; jawaban hilang saat notebook ditutup."
        return self._memory

    def change(self, id: str, edit: Callable[[Entry], Entry]) -> Entry:
        """Replace one entry by what `edit` makes of it. `saved` is only ever shown, never compared."""
        saved = {"saved": datetime.now().astimezone().isoformat(timespec="seconds")}
        return self.apply(lambda entries: entries | {id: edit(entries.get(id, {})) | saved})[id]

    def save(self, id: str, **fields: Any) -> None:
        self.change(id, lambda entry: entry | fields)

    def finish(self, id: str) -> None:
        """An activity is done, and stays so when it is tried again."""
        if id + DONE not in self._memory:
            self.save(id + DONE, closed=True)
            self.on_finish()

    def merge(self, incoming: Entries) -> Entries:
        """Take in another file's entries."""

        def both(entries: Entries) -> Entries:
            return entries | {id: merged(entries.get(id, {}), entry) for id, entry in incoming.items()}

        if len(encode(both(self.entries()))) > 0.9 * LARGEST:
            raise InputError("Berkas ini terlalu besar untuk digabungkan.")
        return self.apply(both)

    def apply(self, edit: Callable[[Entries], Entries]) -> Entries:
        self._memory = edit(self._memory)
        self._unsaved += [edit] * (self.path is not None)
        return self.entries()

    def _read(self, path: Path) -> Entries:
        """The file's entries with the unsaved changes. Where it is gone, or has lost an entry, memory has it."""
        try:
            with path.open("rb") as file:
                entries = decode(file.read(LARGEST + 1))
        except FileNotFoundError:
            return self._memory
        except NewerFile:
            raise
        except InputError:
            aside = path.with_name(f"{path.stem}-rusak-{datetime.now():%Y%m%d-%H%M%S-%f}.json")
            path.rename(aside)
            self._damage = (
                f"Berkas kemajuanmu rusak, jadi disisihkan sebagai {aside.name}. Kemajuan dicatat lagi dari sekarang."
            )
            return self._memory
        absent = {id: entry for id, entry in self._memory.items() if id not in entries}
        for edit in self._unsaved:
            entries = edit(entries)
        return entries | absent
