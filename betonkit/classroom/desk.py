"""The teacher's notebooks: upload, choose, download. Nothing is written to disk."""

import contextlib
from collections.abc import Callable, Iterator, Mapping, Sequence

from betonkit.engine.drawing.picture import Picture
from betonkit.engine.drawing.style import BAD, BAD_FILL
from betonkit.engine.quiz.catalogues import TESTS
from betonkit.engine.widgets.confirmation import Confirmation
from betonkit.engine.widgets.controls import Box, Control, Fold, Html, Menu, Text, Tick, Upload, button, row
from betonkit.engine.widgets.output import download_link, show_activity
from betonkit.engine.working import markup
from betonkit.engine.working.errors import InputError
from betonkit.engine.working.numbers import fmt, parse_number
from betonkit.engine.working.table import Cell, Table

from . import jobs
from .contents import lessons
from .marks import class_progress as class_view
from .marks.grading import Grades, Policy
from .papers import assign as setting, own_questions_xlsx as template
from .papers.assignment import Assignment, decode
from .spreadsheets.read import brief
from .students.class_list import EVERYONE, ManyClasses, Student, students_in

_HINT = markup.run_hint("memunculkan formulirnya")
_SAMPLE = "NIS;Nama\r\n0101;Siswa Contoh Satu\r\n0102;Siswa Contoh Dua\r\n0103;Siswa Contoh Tiga\r\n".encode(
    "utf-8-sig"
)
_TABLES = ".xlsx,.xls,.ods,.csv,.tsv,.txt,.zip"
_KINDS = [("Satu lembar untuk setiap siswa", 0), *[(f"{n} versi untuk difotokopi", n) for n in (1, 2, 3, 4)]]


def _warning(error: object) -> str:
    return markup.box(markup.paragraphs(str(error)), "warn")


def _links(files: Mapping[str, bytes], purposes: Sequence[str]) -> str:
    return "".join(
        f"<div>{download_link(name, files[name])}: {why}</div>" for name, why in zip(files, purposes, strict=False)
    )


def _labelled(label: str, control: Control) -> Control:
    control.label = label
    return row(Html(label, layout={"width": "17em"}), control)


class _Desk:
    """A form with a progress bar and one place for its outcome."""

    def __init__(self) -> None:
        self.bar, self.result = Html(), Html()
        self.two_sided = Tick(label="Akan dicetak bolak-balik")

    def report(self, stage: str, done: int, count: int) -> None:
        self.bar.value = f'<progress value="{done}" max="{count}"></progress> {markup.text(stage)}: {done} dari {count}'

    @contextlib.contextmanager
    def working(self, outcome: Html) -> Iterator[None]:
        self.bar.value, outcome.value = "<progress></progress>", ""
        try:
            yield
        except InputError as error:
            outcome.value = _warning(error)
        finally:
            self.bar.value = ""

    def printed(self, task: Assignment) -> str:
        links = _links(jobs.print_papers(task, self.two_sided.value, self.report), list(jobs.PAPER_FILES.values()))
        fonts = jobs.font_warning(task)
        return markup.box(f"<b>Selesai: {len(task.papers)} siswa.</b>{links}", "good") + _warning(fonts) * bool(fonts)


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
        self.upload, self.preview, self.chooser = _Upload("Unggah daftar siswa", _TABLES, self._uploaded), Html(), Box()
        self.group: Menu | None = None
        self.code = Text(placeholder="misalnya XI-TKP-1 ulangan 1")
        self.earlier = _Upload("Unggah berkas tugas", ".json")
        self.own, self.own_note = _Upload("Unggah soal saya", _TABLES, self._preview_own), Html()
        self.use_own = Tick(label="Sertakan soal saya", visible=False)
        self.versions, self.weights = Menu(_KINDS, 0), Text(placeholder="kosong: menurut banyak langkah")
        self.ticks: dict[str, Tick] = {}
        groups = []
        for title, offered in _choices().items():
            ticks = {id: Tick(label=label) for id, label in offered.items()}
            self.ticks |= ticks
            groups.append(Fold([Box(list(ticks.values()))], label=title))
        self.blank = Html()
        own = Fold([Box([self.blank, self.own.widget, self.own_note, self.use_own])], label="Soal buatan sendiri")
        own.on_change = self._offer_template
        self.widget = Box(
            [
                Html(
                    f"<b>1. Daftar siswa</b> (Excel, ods, atau CSV). {download_link('contoh-daftar.csv', _SAMPLE, 'Unduh contoh')}"
                ),
                self.upload.widget,
                self.chooser,
                self.preview,
                Html("<b>2. Kode kelas.</b> Ganti kode untuk angka baru."),
                self.code,
                Html("<b>3. Centang soalnya</b>"),
                Fold([Box(groups)], label="Soal dari buku kerja"),
                own,
                Html("<b>4. Cetak</b>"),
                _labelled("Lembar soal", self.versions),
                _labelled("Bobot tiap centang, misalnya 20 30 50", self.weights),
                self.two_sided,
                row(button("Buat lembar soal", self.make, "primary"), self.bar),
                Html("<b>Atau cetak ulang</b> tugas lama, dengan angka yang sama."),
                row(self.earlier.widget, button("Cetak ulang", self.reprint)),
                self.result,
            ]
        )

    def _offer_template(self) -> None:
        """Made on first sight, since it poses every question."""
        if not self.blank.value:
            link = download_link(template.FILE_NAME, template.empty_template(), "Unduh templatnya")
            self.blank.value = f"{link}, isi, lalu unggah."

    def _students(self) -> list[Student]:
        if self.group and not self.group.value:
            raise InputError("Berkas ini memuat beberapa kelas. Pilih kelasnya dahulu.")
        return students_in(self.upload.read(), self.group.value if self.group else None)

    def _uploaded(self) -> None:
        self.group = None
        self._preview()
        self.chooser.children = [_labelled("Kelas", self.group)] if self.group else []

    def _preview(self) -> None:
        try:
            students = self._students()
        except ManyClasses as error:
            self.group = Menu([(x, x) for x in (*error.groups, EVERYONE)], on_change=self._preview)
            self._preview()
        except InputError as error:
            self.preview.value = _warning(error)
        else:
            names = "".join(f"<div>{markup.text(x.id)} {markup.text(x.name)}</div>" for x in students)
            listed = f'<div style="max-height:14em;overflow:auto"><div style="columns:17em">{names}</div></div>'
            self.preview.value = markup.box(f"<b>Terbaca {len(students)} siswa.</b>{listed}")

    def _preview_own(self) -> None:
        self.use_own.value = self.use_own.visible = True
        with self.working(self.own_note):
            texts = [question.variant("").text for question, _ in template.questions_in(self.own.read())]
            self.own_note.value = markup.box(
                f"<b>Terbaca {len(texts)} soal.</b>{markup.paragraphs(chr(10).join(texts))}"
            )

    def make(self) -> None:
        with self.working(self.result):
            ticked = [id for id, tick in self.ticks.items() if tick.value]
            own = template.questions_in(self.own.read()) if self.use_own.value else []
            weights = jobs.read_weights([self.weights.value])
            task = setting.assign(
                self._students(),
                ticked,
                self.code.value,
                self.report,
                own=own,
                weights=weights,
                versions=self.versions.value,
            )
            self.result.value = self.printed(task)

    def reprint(self) -> None:
        with self.working(self.result):
            self.result.value = self.printed(decode(self.earlier.read()))


class MarkingDesk(_Desk):
    def __init__(self) -> None:
        super().__init__()
        self.task, self.answers = _Upload("Unggah berkas tugas", ".json"), _Upload("Unggah jawaban", _TABLES)
        self.pass_mark, self.carried = (
            Text(placeholder=fmt(x), layout={"width": "6em"}) for x in (Policy.pass_mark, Policy.carried)
        )
        self.again, self.view, self.viewed = Html(), class_view.ClassView(), Html()
        self.progress_files = Upload("", True, label="Unggah berkas kemajuan", on_change=self._add_progress)
        advice = Html("Pilih berkas semua siswa sekaligus, atau satu zip. Setiap siswa dikenali dari isi berkasnya.")
        self.clearing = Confirmation()
        look, clear = (
            button("Lihat kemajuan kelas", self.look, "primary"),
            button("Kosongkan daftar", self._ask_to_clear),
        )
        actions = row(self.progress_files, look, clear)
        self.widget = Box(
            [
                self.task.widget,
                self.answers.widget,
                _labelled("KKM/KKTP", self.pass_mark),
                _labelled("Poin cara benar, 0 sampai 1", self.carried),
                row(
                    button("Nilai sekarang", self.mark, "primary"),
                    button("Buat lembar remedial", self.remedy),
                    self.two_sided,
                ),
                self.bar,
                self.again,
                self.result,
                Fold([Box([advice, actions, self.clearing.widget, self.viewed])], label="Kemajuan belajar sekelas"),
            ]
        )

    def _grades(self) -> Grades:
        pass_mark, carried = (
            parse_number(x.value) if x.value.strip() else None for x in (self.pass_mark, self.carried)
        )
        return jobs.mark_class(self.task.read(), self.answers.read(), self.report, pass_mark, carried)

    def mark(self) -> None:
        self.again.value = ""
        with self.working(self.result):
            grades = self._grades()
            files = jobs.marks_files(grades, jobs.marks_name(grades))
            purposes = ["nilai; sesudah disunting, boleh diunggah lagi sebagai jawaban", "slip untuk setiap siswa"]
            summary = markup.paragraphs(grades.overview()) + _links(files, purposes[grades.edited :])
            rows: list[list[Cell]] = [
                [x.kind, x.student.name if x.student else "", fmt(x.row) if x.row else "", x.detail]
                for x in grades.findings[:30]
            ]
            findings = Table(
                f"Perlu diperiksa ({len(grades.findings)})", ["Jenis", "Siswa", "Baris", "Keterangan"], rows
            )
            self.result.value = (
                markup.box(summary, "warn" if grades.foreign else "good")
                + _hardest(grades)
                + findings._repr_html_() * bool(rows)
            )

    def remedy(self) -> None:
        with self.working(self.again):
            task = jobs.remedial(grades := self._grades(), self.report)
            names = ", ".join(map(grades.named, task.papers))
            self.again.value = markup.paragraphs(f"Remedial untuk: {names}.") + self.printed(task)

    def _add_progress(self) -> None:
        self.view.add([(self.progress_files.name, self.progress_files.content)])
        self.viewed.value = f"Berkas dari {len(self.view.listed())} siswa sudah diunggah."
        if self.view.unread:
            self.viewed.value += f" {len(self.view.unread)} berkas tidak terbaca."

    def _ask_to_clear(self) -> None:
        question = "Kosongkan daftar ini? Berkas siswa di komputer Anda tidak berubah, dan dapat diunggah lagi."
        self.clearing.ask(question, "Ya, kosongkan", self._clear)

    def _clear(self) -> None:
        self.view, self.viewed.value = class_view.ClassView(), "Daftarnya kosong."

    def look(self) -> None:
        with self.working(self.viewed):
            tables = self.view.tables(self.report)
            link = download_link(class_view.FILE_NAME, class_view.as_workbook(tables))
            self.viewed.value = (
                markup.box(link, "good")
                + tables[0]._repr_html_()
                + "".join(markup.folded(x.title, x._repr_html_()) for x in tables[1:])
            )


def _choices() -> dict[str, dict[str, str]]:
    """For each lesson, its questions with fresh numbers, and its test if that has more that can be marked."""
    varied, choices = {question.id for questions in setting.topics().values() for question in questions}, {}
    for lesson in lessons():
        offered = {question.id: question.title for question in lesson.questions if question.id in varied}
        for test in (TESTS[id] for call, id in lesson.items if call == "take_test"):
            if any(question.markable and question.id not in varied for question in test.questions):
                offered[test.id] = f"{test.title}: seluruhnya, tanpa soal uraian"
        if offered:
            choices[lesson.title] = offered
    return choices


def _hardest(grades: Grades) -> str:
    steps = [step for step in grades.hardest()[:8] if step[1]]
    if not steps:
        return ""
    picture = Picture("Diagram batang: jumlah siswa yang salah pada langkah-langkah tersulit.")
    size, most = (480, 44 + 40 * len(steps)), max(1, len(grades.marks))
    panel = picture.drawing(
        (0, most), (len(steps), 0), size, "Langkah yang paling banyak salah", (12, 8, 80, 10), equal=False
    )
    for i, (column, wrong, _, _) in enumerate(steps):
        panel.text((0, i + 0.22), f"{column.code}. {brief(grades.assignment.describe(column), 56)}", align="left")
        panel.rect((0, i + 0.48), (wrong, i + 0.85), BAD_FILL, BAD)
        panel.text((wrong, i + 0.67), f"{wrong} siswa", 6, align="left", colour=BAD)
    return picture.html()


def show_paper_desk() -> None:
    """Show the teacher's form for making papers."""
    show_activity("Membuat lembar soal", lambda: PaperDesk().widget, lambda: [_HINT])


def show_marking_desk() -> None:
    """Show the teacher's form for marking answers."""
    show_activity("Menilai jawaban", lambda: MarkingDesk().widget, lambda: [_HINT])
