"""The teacher's notebooks: upload, choose, download. Nothing is written to disk."""

import contextlib
from collections.abc import Callable, Iterator, Sequence

from betonkit.engine.drawing.picture import Picture
from betonkit.engine.drawing.style import BAD, BAD_FILL
from betonkit.engine.quiz import TESTS
from betonkit.engine.widgets.controls import (
    Box,
    Fold,
    Html,
    Text,
    Tick,
    Upload,
    button,
    row,
)
from betonkit.engine.widgets.output import download_link, show
from betonkit.engine.working import markup
from betonkit.engine.working.errors import InputError
from betonkit.engine.working.table import Table

from . import jobs
from .assignment import decode, topics
from .class_list import Student, students_in
from .contents import lessons
from .grading import Grades, marks_workbook

_HINT = markup.run_hint("memunculkan formulirnya")
_SAMPLE = "NIS;Nama\r\n0101;Siswa Contoh Satu\r\n0102;Siswa Contoh Dua\r\n0103;Siswa Contoh Tiga\r\n".encode(
    "utf-8-sig"
)
_PURPOSES = (
    "lembar soal, untuk dicetak",
    "kunci dan penyelesaian, untuk guru",
    "tempat mengetik jawaban siswa",
    "berkas tugas; simpan, karena diperlukan saat menilai",
)


class _Desk:
    """A form with a progress bar and one place for its outcome."""

    def __init__(self) -> None:
        self.bar, self.result = Html(), Html()

    def report(self, stage: str, done: int, count: int) -> None:
        self.bar.value = (
            f'<progress value="{done}" max="{count}"></progress> {markup.text(stage)}: {done} dari {count} siswa'
        )

    @contextlib.contextmanager
    def working(self) -> Iterator[None]:
        self.bar.value, self.result.value = "<progress></progress>", ""
        try:
            yield
        except InputError as error:
            self.result.value = markup.box(markup.text(error), "warn")
        finally:
            self.bar.value = ""


class _Upload:
    def __init__(self, label: str, accept: str, then: Callable[[], None] = lambda: None) -> None:
        self.name, self.then = Html(), then
        self.control = Upload(accept, label=label, on_change=self._take, layout={"width": "16em"})
        self.widget = row(self.control, self.name)

    def _take(self) -> None:
        self.name.value = markup.text(self.control.name)
        self.then()

    def read(self) -> bytes:
        if not self.control.name:
            raise InputError(f'Berkasnya belum ada. Klik "{self.control.label}" dahulu.')
        return self.control.content


class PaperDesk(_Desk):
    def __init__(self) -> None:
        super().__init__()
        self.upload, self.preview = _Upload("Unggah daftar siswa", ".xlsx,.csv,.tsv,.txt", self._preview), Html()
        self.code = Text(placeholder="misalnya XI-TKP-1 ulangan 1")
        self.earlier = _Upload("Unggah berkas tugas", ".json")
        self.two_sided = Tick(label="Akan dicetak bolak-balik")
        self.ticks: dict[str, Tick] = {}
        groups = []
        for title, offered in _choices().items():
            ticks = {id: Tick(label=label) for id, label in offered.items()}
            self.ticks |= ticks
            groups.append(Fold([Box(list(ticks.values()))], label=title))
        self.widget = Box(
            [
                Html(
                    f"<b>1. Daftar siswa</b> (xlsx atau CSV). {download_link('contoh-daftar.csv', _SAMPLE, 'Unduh contoh')}"
                ),
                self.upload.widget,
                self.preview,
                Html("<b>2. Kode kelas.</b> Ganti kode untuk angka baru."),
                self.code,
                Html("<b>3. Centang soalnya</b>"),
                *groups,
                self.two_sided,
                row(button("Buat lembar soal", self.make, "primary"), self.bar),
                Html("<b>Atau cetak ulang</b> tugas lama, dengan angka yang sama."),
                row(self.earlier.widget, button("Cetak ulang", self.reprint)),
                self.result,
            ]
        )

    def _preview(self) -> None:
        try:
            self.preview.value = _roll(students_in(self.upload.read()))
        except InputError as error:
            self.preview.value = markup.box(markup.text(error), "warn")

    def make(self) -> None:
        with self.working():
            students, ticked = students_in(self.upload.read()), [id for id, tick in self.ticks.items() if tick.value]
            self._offer(
                jobs.make_papers(students, ticked, self.code.value, self.two_sided.value, self.report), students
            )

    def reprint(self) -> None:
        with self.working():
            task = decode(self.earlier.read())
            self._offer(jobs.print_papers(task, self.two_sided.value, self.report), list(task.givens))

    def _offer(self, files: dict[str, bytes], students: Sequence[Student]) -> None:
        links = [f"<div>{download_link(x, files[x])}: {why}</div>" for x, why in zip(files, _PURPOSES, strict=True)]
        self.result.value = markup.box(f"<b>Selesai: {len(students)} siswa.</b>{''.join(links)}", "good")


class MarkingDesk(_Desk):
    def __init__(self) -> None:
        super().__init__()
        self.task, self.answers = (
            _Upload("Unggah berkas tugas", ".json"),
            _Upload("Unggah jawaban", ".xlsx,.csv,.tsv,.txt"),
        )
        actions = row(button("Nilai sekarang", self.mark, "primary"), self.bar)
        self.widget = Box([self.task.widget, self.answers.widget, actions, self.result])

    def mark(self) -> None:
        with self.working():
            grades = jobs.mark_class(self.task.read(), self.answers.read(), self.report)
            link = download_link(jobs.marks_name(grades), marks_workbook(grades))
            rows = [
                [f.kind, f.student.name if f.student else "", str(f.row or ""), f.detail] for f in grades.findings[:30]
            ]
            findings = Table(
                f"Perlu diperiksa ({len(grades.findings)})", ["Jenis", "Siswa", "Baris", "Keterangan"], rows
            )
            self.result.value = (
                markup.box(f"{markup.text(grades.overview())} {link}", "good")
                + _hardest(grades).html()
                + findings._repr_html_() * bool(rows)
            )


def _choices() -> dict[str, dict[str, str]]:
    """For each lesson, its questions with fresh numbers, and its test if that has more that can be marked."""
    varied, choices = {question.id for questions in topics().values() for question in questions}, {}
    for lesson in lessons():
        offered = {question.id: question.title for question in lesson.questions if question.id in varied}
        for test in (TESTS[id] for call, id in lesson.items if call == "take_test"):
            if any(question.markable and question.id not in varied for question in test.questions):
                offered[test.id] = f"{test.title}: seluruhnya, tanpa soal uraian"
        if offered:
            choices[lesson.title] = offered
    return choices


def _roll(students: Sequence[Student]) -> str:
    table = Table("", ["Nomor", "Nama"], [[student.id, student.name] for student in students])
    return markup.folded(f"Terbaca {len(students)} siswa. Klik untuk memeriksa.", table._repr_html_())


def _hardest(grades: Grades) -> Picture:
    steps = grades.hardest()[:8]
    picture = Picture("Diagram batang: jumlah siswa yang salah pada langkah-langkah tersulit.")
    size, most = (480, 44 + 40 * len(steps)), max(1, len(grades.marks))
    panel = picture.drawing(
        (0, most), (len(steps), 0), size, "Langkah yang paling banyak salah", (12, 8, 80, 10), equal=False
    )
    for i, (column, wrong, _, _) in enumerate(steps):
        panel.text((0, i + 0.22), f"{column.code}. {column.part.label[:55]}", align="left")
        panel.rect((0, i + 0.48), (wrong, i + 0.85), BAD_FILL, BAD)
        panel.text((wrong, i + 0.67), f"{wrong} siswa", 6, align="left", colour=BAD)
    return picture


def show_paper_desk() -> None:
    """Show the teacher's form for making papers."""
    show("Membuat lembar soal", lambda: PaperDesk().widget, lambda: [_HINT])


def show_marking_desk() -> None:
    """Show the teacher's form for marking answers."""
    show("Menilai jawaban", lambda: MarkingDesk().widget, lambda: [_HINT])
