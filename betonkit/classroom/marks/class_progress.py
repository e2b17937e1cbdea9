"""Collecting a class's progress files, and telling whose each one is."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePosixPath

from betonkit.engine.progress.events import id_from
from betonkit.engine.progress.files import FORMAT, decode_upload
from betonkit.engine.progress.record import NAMELESS, Record
from betonkit.engine.working.errors import InputError

from .. import deposits
from ..spreadsheets.read import MOST_STUDENTS, ZIP_START, read_bytes, unzip
from ..text import tidy

_LARGEST_ZIP = 50_000_000  # bytes
_DEEPEST = 2  # zips, one inside the other
_OPENING = 200  # bytes, within which a progress file names its format
_SAYS_NO_NAME = re.compile(r"(?i)kemajuan|\([0-9]+\)|^[0-9a-f]{16}$")  # in a file's name; the last is a learner's id
_OUR_FOLDERS = ("/", "..", "betonkit", "notebooks", "kemajuan")


@dataclass
class Learner:
    """One student's record, united from all the files that hold it."""

    record: Record
    old: bool  # from a file of version 1
    files: list[str] = field(default_factory=list)

    @property
    def name(self) -> str:
        """Her own; where the record has none, what her file's name suggests."""
        if self.record.names:
            return tidy(self.record.label)
        return _name_in(self.files[0]) or NAMELESS


@dataclass
class ClassProgress:
    """The records that the teacher has given so far.

    A student is known by the learner's id in her record. A file of version 1 has none, so it is known by its content.
    """

    learners: dict[str, Learner] = field(default_factory=dict)
    unread: dict[tuple[str, int], str] = field(default_factory=dict)  # why, by the file's name and content

    @property
    def reasons(self) -> list[list[str]]:
        """The files that were not read, each with why."""
        return [[path, why] for (path, _), why in self.unread.items()]

    def add(self, files: Iterable[tuple[str, bytes]], depth: int = 0) -> None:
        """Take in progress files and zips of them, each as its name and content."""
        for path, content in files:
            try:
                if content.startswith(ZIP_START):
                    self._add_zip(path, content, depth)
                else:
                    self._add_file(tidy(path), content)
            except InputError as error:
                self.unread[tidy(path), hash(content)] = str(error)

    def by_name(self) -> dict[str, Learner]:
        """Return the students in order, each under a name that no other has."""
        learners = sorted(self._without_backups(), key=lambda learner: (learner.name.casefold(), learner.files))
        namesakes = Counter(learner.name.casefold() for learner in learners)
        taken = set(namesakes)
        named = {}
        for learner in learners:
            name, number = learner.name, 0
            while namesakes[learner.name.casefold()] > 1 and name.casefold() in taken:
                number += 1
                name = f"{learner.name} [{number}]"
            taken.add(name.casefold())
            named[name] = learner
        return named

    def _add_zip(self, path: str, content: bytes, depth: int) -> None:
        """Take in a zip, which may hold the students' own zips."""
        if len(content) > _LARGEST_ZIP:
            raise InputError(f"Zip ini lebih dari {_LARGEST_ZIP // 1_000_000} MB. Ekstrak, lalu sebut foldernya.")
        if depth >= _DEEPEST:
            raise InputError("Zip ini ada di dalam zip yang lain. Ekstrak dahulu.")
        inside = [(f"{path}/{name}", held) for name, held in unzip(content).items() if _is_progress(name, held)]
        if not inside:
            raise InputError("Tidak ada berkas kemajuan di dalamnya.")
        self.add(inside, depth + 1)

    def _add_file(self, path: str, content: bytes) -> None:
        contents = decode_upload(content)
        if not contents.events:
            raise InputError("Berkas ini belum berisi pekerjaan apa pun.")
        key = contents.learner or id_from(sorted(event.id for event in contents.events))
        if key not in self.learners and len(self.learners) >= MOST_STUDENTS:
            raise InputError(f"Siswanya lebih dari {MOST_STUDENTS}.")
        learner = self.learners.setdefault(key, Learner(Record(contents.learner), old=not contents.learner))
        learner.record.unite(contents.events)
        if path not in learner.files:
            learner.files.append(path)

    def _without_backups(self) -> list[Learner]:
        """Return the learners, counting a file that someone has taken into her record as one of her files."""
        holders = {key: self._holder(learner) for key, learner in self.learners.items()}
        kept = {
            key: replace(learner, files=list(learner.files))
            for key, learner in self.learners.items()
            if not holders[key]
        }
        for key, holder in holders.items():
            if holder in kept:
                kept[holder].files += self.learners[key].files
        return list(kept.values())

    def _holder(self, learner: Learner) -> str:
        """Return the key of the largest other record that holds all of this one. Empty if there is none."""
        own = learner.record.ids
        sizes = {}
        for key, other in self.learners.items():
            holds_it = own <= other.record.ids if learner.old else own < other.record.ids
            if holds_it and not other.old:
                sizes[key] = len(other.record.events)
        return max(sizes, key=lambda key: sizes[key], default="")


def files_in(place: Path) -> Iterator[tuple[str, bytes]]:
    """Yield a file, or the progress files and zips under a folder. A `kemajuan.json` brings the records beside it."""
    folder = place.with_suffix("") if place.suffix == ".json" else place
    if place.is_file() or not folder.is_dir():
        yield place.as_posix(), read_bytes(place, _LARGEST_ZIP)
    for path in sorted(folder.rglob("*")):
        if path.is_file() and _is_progress(path.relative_to(folder).as_posix(), read_bytes(path, _OPENING)):
            yield path.as_posix(), read_bytes(path, _LARGEST_ZIP)


def _is_progress(path: str, content: bytes) -> bool:
    """Tell whether a file in a folder or zip is meant as progress, or is a zip. A chat app may have changed its name."""
    if re.search(r"(^|/)\.|-rusak-", path):  # hidden, or set aside as damaged
        return False
    return path.lower().endswith((".json", ".zip")) or f'"{FORMAT}"'.encode() in content[:_OPENING]


def _name_in(path: str) -> str:
    """Guess a name: `kemajuan-Ani.json`, `Ani/kemajuan (1).json` and Google Forms' `kemajuan - Ani.json` all give Ani."""
    file = PurePosixPath(path.replace("\\", "/"))
    folders = [folder.removesuffix(".zip") for folder in file.parts[:-1]]
    folders = [folder for folder in folders if folder not in _OUR_FOLDERS]
    name = _SAYS_NO_NAME.sub("", file.stem).strip(" -_")
    if not name and folders and folders[-1] != deposits.FOLDER:
        name = folders[-1]
    return name[:200]
