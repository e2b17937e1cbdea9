"""The copies of students' records that phones leave on the teacher's laptop.

A phone adds to its copy with a long random key of its own, and never takes anything away. A short code gives the copy
and its key to another phone, or to the same one at a new address. Nothing else reads it over the network.
"""

import hashlib
import json
import re
import secrets
import time
from collections import Counter
from pathlib import Path

from betonkit.disk import write_whole
from betonkit.engine.progress import files
from betonkit.engine.progress.record import Record
from betonkit.engine.working.errors import InputError
from betonkit.engine.working.table import Cell, Table

FOLDER = "salinan-ponsel"
MOST_RECORDS = 2000
MOST_FROM_ONE = 100  # new copies from one address while the server runs; a class behind one router shares an address
MOST_BYTES = 500_000_000  # of all copies
GUESSES_FROM_ONE, GUESSES_FROM_ALL = 20, 200  # wrong codes within the window
GUESSING_WINDOW = 300  # s
_FORMAT = {"format": "betonkit-kode", "version": 1}
_ALPHABET = "23456789ABCDEFGHJKMNPQRSTUVWXYZ"  # without what looks alike
_CODE_LENGTH = 6
_KEY = re.compile("[0-9a-f]{32}")
_DOWNLOAD_INSTEAD = "Unduh kemajuanmu, dan beri tahu gurumu."


class Refusal(InputError):
    """A request that is not carried out, with the HTTP `status` that says why."""

    def __init__(self, status: int, message: str) -> None:
        super().__init__(message)
        self.status = status


class Deposits:
    """A folder with a progress file for each copy, and beside it a hidden file with its code and key."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._codes: dict[str, str] = {}  # by key
        for path in folder.glob(".*.kode"):
            try:
                stated = json.loads(path.read_bytes())
                if stated.items() >= _FORMAT.items() and self._file(stated["key"]).is_file():
                    self._codes[stated["key"]] = stated["code"]
            except (ValueError, LookupError, TypeError, AttributeError):
                continue  # her phone then gets a new code for the same copy
        self._bytes = sum(self._file(key).stat().st_size for key in self._codes)
        self._made: Counter[str] = Counter()  # by address
        self._wrong_guesses: list[tuple[float, str]] = []  # when, and from where

    def add(self, key: str, content: bytes, sender: str) -> tuple[str, int]:
        """Unite a progress file with the copy that has this key. Return the copy's code, and how many events it has."""
        if not _KEY.fullmatch(key):
            raise Refusal(400, "Kiriman ini tidak mempunyai kunci.")
        if len(content) > files.LARGEST:
            raise _too_large()
        sent = files.decode(content)
        if not sent.learner or not sent.events:
            raise Refusal(400, "Kiriman ini tidak berisi pekerjaan siswa.")
        is_new = key not in self._codes
        if is_new and (len(self._codes) >= MOST_RECORDS or self._made[sender] >= MOST_FROM_ONE):
            raise Refusal(429, f"Laptop guru tidak menerima salinan baru lagi. {_DOWNLOAD_INSTEAD}")
        path = self._file(key)
        before = path.read_bytes() if path.is_file() else b""
        held = files.decode(before) if before else files.Contents(sent.learner, [])
        if held.learner != sent.learner:
            raise Refusal(409, "Kunci ini milik siswa lain.")
        record = Record(held.learner, held.events)
        if record.unite(sent.events):
            self._write(path, files.encode(record.learner, record.events).encode(), len(before))
        if is_new:
            self._give_a_code(key)
            self._made[sender] += 1
        return _spaced(self._codes[key]), len(record.events)

    def fetch(self, typed: str, sender: str) -> tuple[str, str]:
        """Return the key and the text of the copy that has this code."""
        now = time.monotonic()
        self._wrong_guesses = [guess for guess in self._wrong_guesses if now - guess[0] < GUESSING_WINDOW]
        from_there = sum(address == sender for _, address in self._wrong_guesses)
        if from_there >= GUESSES_FROM_ONE or len(self._wrong_guesses) >= GUESSES_FROM_ALL:
            raise Refusal(
                429,
                f"Terlalu banyak kode yang keliru. Tunggu {GUESSING_WINDOW // 60} menit, dan tanyakan kodemu kepada guru.",
            )
        wanted = re.sub(r"[\W_]", "", typed[:40]).upper()
        for key, code in self._codes.items():
            if code == wanted and self._file(key).is_file():
                return key, self._file(key).read_text(encoding="utf-8")
        self._wrong_guesses.append((now, sender))
        raise Refusal(404, "Kode itu tidak ada di laptop ini. Periksa lagi, atau tanyakan kepada guru.")

    def codes_table(self) -> Table:
        """Make the table in which the teacher looks up a student's code."""
        rows: list[list[Cell]] = []
        for key, code in self._codes.items():
            try:
                contents = files.decode(self._file(key).read_bytes())
            except (InputError, OSError):  # the class view names such a file
                continue
            record = Record(contents.learner, contents.events)
            rows.append([record.label, _spaced(code), record.last_date, len(record.done)])
        rows.sort(key=lambda row: str(row[0]).casefold())
        note = "Siapa pun yang tahu sebuah kode dapat membuka catatan itu, jadi beri tahukan hanya kepada pemiliknya."
        return Table("Kode siswa", ["Siswa", "Kode", "Terakhir", "Kegiatan selesai"], rows, [note])

    def _file(self, key: str) -> Path:
        """Name a copy's file so that the name, which the class view shows, gives nothing away."""
        return self._folder / f"{hashlib.sha256(key.encode()).hexdigest()[:16]}.json"

    def _write(self, path: Path, content: bytes, bytes_before: int) -> None:
        if len(content) > files.LARGEST:
            raise _too_large()
        if self._bytes + len(content) - bytes_before > MOST_BYTES:
            raise Refusal(507, f"Tempat salinan di laptop guru sudah penuh. {_DOWNLOAD_INSTEAD}")
        write_whole(path, content)
        self._bytes += len(content) - bytes_before

    def _give_a_code(self, key: str) -> None:
        code = ""
        while not code or code in self._codes.values():
            code = "".join(secrets.choice(_ALPHABET) for _ in range(_CODE_LENGTH))
        beside = self._file(key).with_name(f".{self._file(key).stem}.kode")
        write_whole(beside, json.dumps(_FORMAT | {"code": code, "key": key}).encode())
        self._codes[key] = code


def _too_large() -> Refusal:
    return Refusal(
        413, f"Catatanmu lebih dari {files.LARGEST // 1_000_000} MB, jadi tidak dapat disalin. {_DOWNLOAD_INSTEAD}"
    )


def _spaced(code: str) -> str:
    return f"{code[:3]}-{code[3:]}"
