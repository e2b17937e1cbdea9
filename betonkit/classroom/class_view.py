"""A class at a glance, from the students' progress files: who has done what, and which mistakes are common."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from betonkit.engine.progress.attempt import Attempt
from betonkit.engine.progress.events import EXAM, PRACTICE, Answered, id_from
from betonkit.engine.progress.files import LARGEST, decode_upload
from betonkit.engine.progress.record import Record
from betonkit.engine.progress.sitting import results
from betonkit.engine.quiz import POINTING, QUESTIONS, TESTS
from betonkit.engine.quiz.question import Question
from betonkit.engine.widgets.lessons_list import Outline, outlines
from betonkit.engine.widgets.scores import remark, title_of
from betonkit.engine.working.errors import InputError
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.table import Cell, Table

from .assignment import Report, quiet
from .spreadsheet import MOST_STUDENTS, members, read_bytes, tidy
from .xlsx import Book

FILE_NAME = "kemajuan-kelas.xlsx"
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
    unread: dict[str, str] = field(default_factory=dict)  # why, by the file's name

    def add(self, files: Named) -> None:
        for path, content in files:
            try:
                if content.startswith(b"PK\x03\x04") and path.lower().endswith(".zip"):
                    self.add((name, x) for name, x in members(content).items() if _is_progress(name, ".json"))
                else:
                    self._take(tidy(path), content)
            except InputError as error:
                self.unread[tidy(path)] = str(error)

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

        A nameless file that a student has since taken into her record, such as the backup beside it, is left out.
        """
        students = [student for student in self.students.values() if not self._superseded(student)]
        students.sort(key=lambda student: (student.name.casefold(), student.files))
        namesakes = Counter(student.name.casefold() for student in students)
        seen, named = Counter[str](), {}
        for student in students:
            key = student.name.casefold()
            seen[key] += 1
            named[f"{student.name} [{seen[key]}]" if namesakes[key] > 1 else student.name] = student
        return named

    def _superseded(self, student: Student) -> bool:
        if student.record.names:
            return False
        own = student.record.ids
        records = [other.record for other in self.students.values() if not other.old]
        return any(own <= record.ids if student.old else own < record.ids for record in records)

    def tables(self, report: Report = quiet) -> list[Table]:
        if not self.students:
            reasons = [f"{name}: {why}" for name, why in list(self.unread.items())[:3]]
            raise InputError(" ".join(["Tidak ada berkas kemajuan yang terbaca.", *reasons]))
        students = self.listed()
        touched = {activity for student in students.values() for activity in student.record.touched}
        begun = [lesson for lesson in outlines() if touched.intersection(lesson.activities)]
        tables = [
            _done_table(students, begun),
            _attempts_table(students),
            _mistakes_table(students, report),
            _parts_table(students, begun),
            Table("Tidak terbaca", ["Berkas", "Sebabnya"], list(self.unread.items())),
        ]
        return [table for table in tables if table.rows]


def _done_table(students: dict[str, Student], lessons: list[Outline]) -> Table:
    taken = {result.test for student in students.values() for result in results(student.record)}
    tests = [test for test in TESTS if test.id in taken]
    counted = [f"{_short(lesson)} (dari {len(lesson.activities)})" for lesson in lessons]
    header = ["Siswa", "Terakhir", *counted, *[test.title for test in tests], "Catatan", "Berkas"]
    rows: list[list[Cell]] = []
    for name, student in students.items():
        record = student.record
        done = [len(record.done.intersection(lesson.activities)) for lesson in lessons]
        scores = [_best_score(record, test.id) for test in tests]
        rows.append([name, record.last_date[:10], *done, *scores, _notes(student), ", ".join(student.files)])
    return Table("Kegiatan yang selesai", header, rows, [_NOTE])


def _best_score(record: Record, test: str) -> Cell:
    scores = [result.score for result in results(record) if result.test == test and result.score is not None]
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


def _mistakes_table(students: dict[str, Student], report: Report) -> Table:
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
    folders = [folder for folder in file.parts[:-1] if folder not in ("betonkit", "notebooks", "kemajuan")]
    return (stem or (folders[-1] if folders else ""))[:200]


def _is_progress(path: str, *suffixes: str) -> bool:
    """Whether a file in a folder or zip may be one: not hidden, and not set aside as damaged."""
    return path.lower().endswith(suffixes) and not re.search(r"(^|/)\.|-rusak-", path)


def files_in(place: Path) -> Named:
    """A file, or the progress files and zips under a folder. A workbook's `kemajuan.json` brings the records beside it."""
    records = place.with_suffix("") if place.suffix == ".json" else None
    if records and records.is_dir():
        backup = [(place.name, read_bytes(place))] if place.exists() else []
        return [*backup, *files_in(records)]
    if not place.is_dir():
        return [(place.name, read_bytes(place))]
    names = {path.relative_to(place).as_posix(): path for path in sorted(place.rglob("*")) if path.is_file()}
    return (
        (name, read_bytes(path, 6 * LARGEST)) for name, path in names.items() if _is_progress(name, ".json", ".zip")
    )


def as_workbook(tables: list[Table]) -> bytes:
    book = Book()
    for x in tables:
        widths = [
            min(70, 4 + max(8, *[len(y if isinstance(y, str) else fmt(y)) for y in column]))
            for column in zip(*x.rows, strict=True)
        ]
        book.add_sheet(x.title, (x.title, " ".join(x.notes)), x.header, x.rows, widths, frozen=0)
    return book.content()
