"""The teacher's form for making papers."""

from betonkit.engine.quiz.catalogues import TESTS
from betonkit.engine.widgets.controls import Box, Control, Fold, Html, Menu, Text, Tick, button, row
from betonkit.engine.widgets.output import download_link, show_activity
from betonkit.engine.working import markup
from betonkit.engine.working.errors import InputError
from betonkit.workbook.outline import outlines

from .. import jobs
from ..contents import questions_in_lesson
from ..papers import assignment_file, own_questions_xlsx
from ..papers.assign import assign
from ..papers.own_questions_xlsx import read_own_questions
from ..papers.topics import topics
from ..students.class_list import EVERYONE, ManyClasses, students_in
from ..students.ids import Student
from .desk import RUN_HINT, SPREADSHEETS, Desk, FileBox, labelled, warning_html

_SAMPLE_LIST = "NIS;Nama\r\n0101;Siswa Contoh Satu\r\n0102;Siswa Contoh Dua\r\n0103;Siswa Contoh Tiga\r\n"
_VERSIONS = [("Satu lembar untuk setiap siswa", 0)] + [(f"{n} versi untuk difotokopi", n) for n in (1, 2, 3, 4)]


class PaperDesk(Desk):
    """From a class list and ticked questions to the papers; or from an assignment file to the same papers again."""

    def __init__(self) -> None:
        super().__init__()
        self.class_list = FileBox("Unggah daftar siswa", SPREADSHEETS, self._take_class_list)
        self.group: Menu | None = None  # where the list holds several classes
        self.chooser, self.preview = Box(), Html()
        self.code = Text(placeholder="misalnya XI-TKP-1 ulangan 1")
        self.ticks: dict[str, Tick] = {}  # by the id of a question or test
        self.own = FileBox("Unggah soal saya", SPREADSHEETS, self._preview_own)
        self.template_link, self.own_note = Html(), Html()
        self.use_own = Tick(label="Sertakan soal saya", visible=False)
        self.versions = Menu(_VERSIONS, 0)
        self.weights = Text(placeholder="kosong: menurut banyak langkah")
        self.earlier = FileBox("Unggah berkas tugas", ".json")

        sample = download_link("contoh-daftar.csv", _SAMPLE_LIST.encode("utf-8-sig"), "Unduh contoh")
        own = Box([self.template_link, self.own.widget, self.own_note, self.use_own])
        self.widget = Box(
            [
                Html(f"<b>1. Daftar siswa</b> (Excel, ods, atau CSV). {sample}"),
                self.class_list.widget,
                self.chooser,
                self.preview,
                Html("<b>2. Kode kelas.</b> Ganti kode untuk angka baru."),
                self.code,
                Html("<b>3. Centang soalnya</b>"),
                Fold([self._lessons()], label="Soal dari buku kerja"),
                Fold([own], label="Soal buatan sendiri", on_change=self._offer_template),
                Html("<b>4. Cetak</b>"),
                labelled("Lembar soal", self.versions),
                labelled("Bobot tiap centang, misalnya 20 30 50", self.weights),
                self.two_sided,
                row(button("Buat lembar soal", self.make, "primary"), self.bar),
                Html("<b>Atau cetak ulang</b> tugas lama, dengan angka yang sama."),
                row(self.earlier.widget, button("Cetak ulang", self.reprint)),
                self.result,
            ]
        )

    def make(self) -> None:
        """Set the assignment, and offer its files."""
        with self.working(self.result):
            own = read_own_questions(self.own.read()) if self.use_own.value else []
            weights = jobs.read_weights([self.weights.value])
            task = assign(
                self._students(),
                topics=[id for id, tick in self.ticks.items() if tick.value],
                class_code=self.code.value,
                report=self.report,
                own=own,
                weights=weights,
                versions=self.versions.value,
            )
            self.result.value = self.papers_html(task)

    def reprint(self) -> None:
        """Offer the files of the uploaded assignment."""
        with self.working(self.result):
            self.result.value = self.papers_html(assignment_file.decode(self.earlier.read()))

    def _lessons(self) -> Control:
        """Make a fold of ticks for each lesson."""
        folds = []
        for title, offered in _offered().items():
            ticks = {id: Tick(label=label) for id, label in offered.items()}
            self.ticks |= ticks
            folds.append(Fold([Box(list(ticks.values()))], label=title))
        return Box(folds)

    def _offer_template(self) -> None:
        """Make the link to the template when it is first wanted, since that poses every question."""
        if not self.template_link.value:
            template = own_questions_xlsx.empty_template()
            link = download_link(own_questions_xlsx.FILE_NAME, template, "Unduh templatnya")
            self.template_link.value = f"{link}, isi, lalu unggah."

    def _students(self) -> list[Student]:
        if self.group is None:
            return students_in(self.class_list.read())
        if not self.group.value:
            raise InputError("Berkas ini memuat beberapa kelas. Pilih kelasnya dahulu.")
        return students_in(self.class_list.read(), self.group.value)

    def _take_class_list(self) -> None:
        self.group = None
        self._preview()
        self.chooser.children = [labelled("Kelas", self.group)] if self.group else []

    def _preview(self) -> None:
        """Show the names that were read, or why there are none."""
        try:
            students = self._students()
        except ManyClasses as error:
            self.group = Menu([(name, name) for name in (*error.groups, EVERYONE)], on_change=self._preview)
            self._preview()
        except InputError as error:
            self.preview.value = warning_html(error)
        else:
            names = "".join(f"<div>{markup.text(student.id)} {markup.text(student.name)}</div>" for student in students)
            listed = f'<div style="max-height:14em;overflow:auto"><div style="columns:17em">{names}</div></div>'
            self.preview.value = markup.box(f"<b>Terbaca {len(students)} siswa.</b>{listed}")

    def _preview_own(self) -> None:
        self.use_own.visible = True
        self.use_own.value = True
        with self.working(self.own_note):
            texts = [question.variant("").text for question, _ in read_own_questions(self.own.read())]
            listed = markup.paragraphs("\n".join(texts))
            self.own_note.value = markup.box(f"<b>Terbaca {len(texts)} soal.</b>{listed}")


def _offered() -> dict[str, dict[str, str]]:
    """Return for each lesson the labels, by id, of its questions with fresh numbers, and of a test that has others too."""
    varied = {question.id for questions in topics().values() for question in questions}
    by_lesson = {}
    for lesson in outlines():
        labels = {question.id: question.title for question in questions_in_lesson(lesson) if question.id in varied}
        for test in [TESTS[call.id] for call in lesson.calls if call.name == "take_test"]:
            if any(question.markable and question.id not in varied for question in test.questions):
                labels[test.id] = f"{test.title}: seluruhnya, tanpa soal uraian"
        if labels:
            by_lesson[lesson.title] = labels
    return by_lesson


def show_paper_desk() -> None:
    """Show the teacher's form for making papers."""
    show_activity("Membuat lembar soal", live=lambda: PaperDesk().widget, saved=lambda: [RUN_HINT])
