"""A class at a glance, from the students' progress files: who has done what, and which mistakes are common."""

import itertools
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePosixPath

from betonkit.engine.progress.attempt import Attempt
from betonkit.engine.progress.events import EXAM, PRACTICE, Answered, id_from
from betonkit.engine.progress.files import FORMAT, decode_upload
from betonkit.engine.progress.record import Record
from betonkit.engine.progress.sitting import results
from betonkit.engine.quiz.catalogues import POINTING, QUESTIONS, TESTS
from betonkit.engine.quiz.question import Question
from betonkit.engine.widgets.scores import remark, title_of
from betonkit.engine.working.errors import InputError
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.table import Cell, Table
from betonkit.workbook.outline import Outline, outlines

from ..papers.assignment import OnProgress, quiet
from ..spreadsheets.read import MOST_STUDENTS, members, read_bytes, tidy
from ..spreadsheets.write import Book

FILE_NAME = "kemajuan-kelas.xlsx"
_ZIP = b"PK\x03\x04"
_LARGEST_ZIP = 50_000_000  # bytes
_DEEPEST = 2  # zips, one inside the other
_OPENING = 200  # bytes, within which a progress file names its format
_MOST_MISTAKES = 60
_MOST_ATTEMPTS = 5  # of one student at one question that are marked again, since each is a whole calculation
_NOTE = (
    "Ini catatan belajar siswa sendiri, bukan nilai resmi. Yang dihitung hanya yang dikerjakan tanpa membuka jawabannya. "
    "Nilai tes adalah yang terbaik dari semua percobaan."
)
Named = Iterable[tuple[str, bytes]]


@dataclass
class Student:
    record: Record
    old: bool  # from a file of version 1
    files: list[str] = field(default_factory=list)

    @property
    def name(self) -> str:
        """Her own; where the record has none, what her file's name suggests."""
        if self.record.names:
            return tidy(self.record.label)
        return _name_in(self.files[0]) or "Tanpa nama"


@dataclass
class ClassView:
    """A student is known by the learner in her record. A file of version 1 has none, so it is known by its content."""

    students: dict[str, Student] = field(default_factory=dict)
    unread: dict[tuple[str, int], str] = field(default_factory=dict)  # why, by the file's name and content

    def add(self, files: Named, depth: int = 0) -> None:
        """Take in progress files and zips of them. A zip may hold the students' own zips."""
        for path, content in files:
            try:
                if not content.startswith(_ZIP):
                    self._take(tidy(path), content)
                elif len(content) > _LARGEST_ZIP:
                    raise InputError(
                        f"Zip ini lebih dari {_LARGEST_ZIP // 1_000_000} MB. Ekstrak, lalu sebut foldernya."
                    )
                elif depth >= _DEEPEST:
                    raise InputError("Zip ini ada di dalam zip yang lain. Ekstrak dahulu.")
                elif inside := {f"{path}/{x}": held for x, held in members(content).items() if _is_progress(x, held)}:
                    self.add(inside.items(), depth + 1)
                else:
                    raise InputError("Tidak ada berkas kemajuan di dalamnya.")
            except InputError as error:
                self.unread[tidy(path), hash(content)] = str(error)

    @property
    def reasons(self) -> list[list[str]]:
        """The files that were not read, each with why."""
        return [[path, why] for (path, _), why in self.unread.items()]

    def _take(self, path: str, content: bytes) -> None:
        contents = decode_upload(content)
        if not contents.events:
            raise InputError("Berkas ini belum berisi pekerjaan apa pun.")
        key = contents.learner or id_from(sorted(event.id for event in contents.events))
        if key not in self.students and len(self.students) >= MOST_STUDENTS:
            raise InputError(f"Siswanya lebih dari {MOST_STUDENTS}.")
        student = self.students.setdefault(key, Student(Record(contents.learner), old=not contents.learner))
        student.record.unite(contents.events)
        if path not in student.files:
            student.files.append(path)

    def listed(self) -> dict[str, Student]:
        """The students in order, each under a name that no other has.

        A nameless file that a student has since taken into her record, such as the backup beside it, is one of her files.
        """
        holders = {key: self._holder(student) for key, student in self.students.items()}
        students = []
        for key, student in self.students.items():
            if holders[key] is None:
                taken = [path for other in holders if holders[other] == key for path in self.students[other].files]
                students.append(replace(student, files=[*student.files, *taken]))
        students.sort(key=lambda student: (student.name.casefold(), student.files))
        namesakes = Counter(student.name.casefold() for student in students)
        named, used = {}, set(namesakes)
        for student in students:
            name = student.name
            if namesakes[name.casefold()] > 1:
                name = next(x for n in itertools.count(1) if (x := f"{student.name} [{n}]").casefold() not in used)
                used.add(name.casefold())
            named[name] = student
        return named

    def _holder(self, student: Student) -> str | None:
        """The key of the largest other record that holds all of a nameless one."""
        if student.record.names:
            return None
        own = student.record.ids
        records = {key: other.record for key, other in self.students.items() if not other.old}
        holders = [key for key, record in records.items() if (own <= record.ids if student.old else own < record.ids)]
        return max(holders, key=lambda key: len(records[key].events), default=None)

    def tables(self, report: OnProgress = quiet) -> list[Table]:
        if not self.students:
            reasons = [f"{name}: {why}" for name, why in self.reasons[:3]]
            raise InputError(" ".join(["Tidak ada berkas kemajuan yang terbaca.", *reasons]))
        students = self.listed()
        touched = {activity for student in students.values() for activity in student.record.touched}
        begun = [lesson for lesson in outlines() if touched.intersection(lesson.activities)]
        tables = [
            _done_table(students, begun),
            _attempts_table(students),
            _mistakes_table(students, report),
            _parts_table(students, begun),
            Table("Tidak terbaca", ["Berkas", "Sebabnya"], self.reasons),
        ]
        return [table for table in tables if table.rows]


def _done_table(students: dict[str, Student], lessons: list[Outline]) -> Table:
    taken = {(result.test, result.mode) for student in students.values() for result in results(student.record)}
    tests = [(test, mode) for test in TESTS for mode in (PRACTICE, EXAM) if (test.id, mode) in taken]
    counted = [f"{_short(lesson)} (dari {len(lesson.activities)})" for lesson in lessons]
    header = ["Siswa", "Terakhir", *counted, *[f"{test.title} ({mode})" for test, mode in tests], "Catatan", "Berkas"]
    rows: list[list[Cell]] = []
    for name, student in students.items():
        record = student.record
        done = [len(record.done.intersection(lesson.activities)) for lesson in lessons]
        scores = [_best_score(record, test.id, mode) for test, mode in tests]
        rows.append([name, record.last_date[:10], *done, *scores, _notes(student), ", ".join(student.files)])
    return Table("Kegiatan yang selesai", header, rows, [_NOTE])


def _best_score(record: Record, test: str, mode: str) -> Cell:
    scores = [x.score for x in results(record) if (x.test, x.mode) == (test, mode) and x.score is not None]
    return max(scores) if scores else ""


def _notes(student: Student) -> str:
    """What a teacher should know before trusting a row."""
    record, notes = student.record, []
    if not record.names:
        notes.append("berkas tanpa nama siswa")
    if earlier := {tidy(x.name) for x in record.names if x.name.casefold() != record.name.casefold()}:
        notes.append(f"pernah bernama {', '.join(sorted(earlier))}")
    for title in dict.fromkeys(title_of(result.test) for result in results(record) if result.peeked):
        notes.append(f"penyelesaian dibuka selama ujian {title}")
    return "; ".join(notes)


def _attempts_table(students: dict[str, Student]) -> Table:
    rows: list[list[Cell]] = []
    for name, student in students.items():
        for result in results(student.record):
            score = "" if result.score is None else result.score
            rows.append([name, tidy(title_of(result.test)), tidy(result.mode), result.date, score, remark(result)])
    return Table("Semua percobaan tes", ["Siswa", "Tes", "Cara", "Diserahkan", "Nilai", "Catatan"], rows)


def _mistakes_table(students: dict[str, Student], report: OnProgress) -> Table:
    questions = {question.id: question for question in (*QUESTIONS, *POINTING)}
    mistakes, tried = Counter[tuple[str, str, str]](), Counter[str]()
    for count, student in enumerate(students.values(), 1):
        attempts = list(_answered(student.record, questions))
        tried.update({attempt.question.id for attempt in attempts})
        mistakes.update({mistake for attempt in attempts for mistake in _mistakes(attempt)})
        report("Membaca kemajuan", count, len(students))
    commonest = sorted(mistakes.items(), key=lambda item: (-item[1], item[0]))[:_MOST_MISTAKES]
    rows: list[list[Cell]] = [
        [count, tried[id], f"{questions[id].title} ({id})", step, diagnosis]
        for (id, step, diagnosis), count in commonest
    ]
    header = ["Siswa", "Dari", "Soal", "Langkah", "Kesalahan"]
    return Table("Kesalahan terbanyak", header, rows, ["Termasuk yang kemudian diperbaiki."])


def _answered(record: Record, questions: dict[str, Question]) -> Iterator[Attempt]:
    """Her last few attempts with answers at each question, without the guided rounds."""
    for id, question in questions.items():
        attempts = [x for x in record.attempts_at(id) if x.mode in (PRACTICE, EXAM) and record.of(x.attempt, Answered)]
        for begun in attempts[-_MOST_ATTEMPTS:]:
            yield Attempt(question, record, begun)


def _mistakes(attempt: Attempt) -> Iterator[tuple[str, str, str]]:
    """Question, step and diagnosis, of the last answers and of those that they replaced."""
    entered, last = attempt.record.of(attempt.id, Answered), attempt.answers
    for part in attempt.question.markable:
        replaced = {event.text for event in entered if event.part == part.key} - {last.get(part.key)}
        for mark in (attempt.mark(part), *[part.mark(text, attempt.problem.sheet) for text in replaced]):
            if mark.diagnosis and not mark.score:
                yield attempt.question.id, part.label, mark.diagnosis


def _parts_table(students: dict[str, Student], lessons: list[Outline]) -> Table:
    rows: list[list[Cell]] = []
    for lesson in lessons:
        for heading, calls in lesson.parts.items():
            if ids := {call.id for call in calls if call.activity}:
                behind = [name for name, student in students.items() if not ids <= student.record.done]
                rows.append([_short(lesson), heading, len(students) - len(behind), ", ".join(behind)])
    return Table("Per bagian", ["Pelajaran", "Bagian", "Selesai", "Yang belum"], rows)


def _short(lesson: Outline) -> str:
    return lesson.title.partition(":")[0]


def _name_in(path: str) -> str:
    """`kemajuan-Ani.json`, `Ani/kemajuan (1).json` and Google Forms' `kemajuan - Ani.json` all suggest Ani."""
    file = PurePosixPath(path.replace("\\", "/"))
    stem = re.sub(r"(?i)kemajuan|\([0-9]+\)|^[0-9a-f]{16}$", "", file.stem).strip(" -_")
    folders = [folder.removesuffix(".zip") for folder in file.parts[:-1]]
    folders = [folder for folder in folders if folder not in ("/", "..", "betonkit", "notebooks", "kemajuan")]
    return (stem or (folders[-1] if folders else ""))[:200]


def _is_progress(path: str, content: bytes) -> bool:
    """Whether a file in a folder or zip is meant as progress, or a zip. A chat app may have changed its name."""
    if re.search(r"(^|/)\.|-rusak-", path):
        return False  # hidden, or set aside as damaged
    return path.lower().endswith((".json", ".zip")) or f'"{FORMAT}"'.encode() in content[:_OPENING]


def files_in(place: Path) -> Iterator[tuple[str, bytes]]:
    """A file, or the progress files and zips under a folder. A workbook's `kemajuan.json` brings the records beside it."""
    folder = place.with_suffix("") if place.suffix == ".json" else place
    if place.is_file() or not folder.is_dir():
        yield place.as_posix(), read_bytes(place, _LARGEST_ZIP)
    for path in sorted(folder.rglob("*")):
        if path.is_file() and _is_progress(path.relative_to(folder).as_posix(), read_bytes(path, _OPENING)):
            yield path.as_posix(), read_bytes(path, _LARGEST_ZIP)


def as_workbook(tables: list[Table]) -> bytes:
    book = Book()
    for x in tables:
        widths = [
            min(70, 4 + max(8, *[len(y if isinstance(y, str) else fmt(y)) for y in column]))
            for column in zip(*x.rows, strict=True)
        ]
        book.add_sheet(x.title, (x.title, " ".join(x.notes)), x.header, x.rows, widths, frozen=0)
    return book.content()
