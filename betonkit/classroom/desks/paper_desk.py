"""The teacher's form for making papers."""

from betonkit.codes import EDITIONS
from betonkit.engine.widgets.controls import Box, Fold, Html, Menu, Text, Tick, button, row
from betonkit.engine.widgets.output import download_link, show_activity
from betonkit.engine.working import markup

from .. import jobs, moodle
from ..defaults import MOODLE_VARIANTS
from ..papers import assignment_file, own_questions_xlsx
from ..papers.assign import assign, with_looks
from ..papers.own_questions import Weighted
from ..papers.topics import questions_named
from .desk import RUN_HINT, SPREADSHEETS, Desk, FileBox, labelled
from .list_box import ListBox
from .question_picker import QuestionPicker, preview_html

_SAMPLE_LIST = "NIS;Nama\r\n0101;Siswa Contoh Satu\r\n0102;Siswa Contoh Dua\r\n0103;Siswa Contoh Tiga\r\n"
_VERSIONS = [("Satu lembar untuk setiap siswa", 0)] + [(f"{n} versi untuk difotokopi", n) for n in (1, 2, 3, 4)]
_EDITIONS = [("Seperti buku setiap soal", "")] + [(code.name, year) for year, code in EDITIONS.items()]
_WIDE = {"width": "32em", "max_width": "95%"}


class PaperDesk(Desk):
    """From a class list and ticked questions to the papers; or from an assignment file to the same papers again."""

    def __init__(self) -> None:
        super().__init__()
        self.class_list = ListBox(self.clear)
        self.picker = QuestionPicker(self.clear)
        self.code = Text(placeholder="misalnya XI-TKP-1 ulangan 1", on_change=self.clear)
        self.own = FileBox("Unggah soal saya", SPREADSHEETS, self._preview_own)
        self.template_link, self.own_note = Html(), Html()
        self.use_own = Tick(label="Sertakan soal saya", visible=False, on_change=self.clear)
        self.shuffle_own = Tick(label="Acak urutan soal dan pilihan saya", visible=False, on_change=self.clear)
        self.title = Text(placeholder="Tugas Beton Bertulang", layout=dict(_WIDE), on_change=self.clear)
        self.heading = Text(placeholder="Nama sekolah\nAlamat", lines=2, layout=dict(_WIDE), on_change=self.clear)
        self.versions = Menu(_VERSIONS, 0, on_change=self.clear)
        self.edition = Menu(_EDITIONS, "", on_change=self.clear)
        self.weights = Text(placeholder="kosong: menurut banyak langkah", on_change=self.clear)
        self.variants = Menu([(f"{n} versi setiap soal", n) for n in (1, 5, MOODLE_VARIANTS, 40)], MOODLE_VARIANTS)
        self.earlier = FileBox("Unggah berkas tugas", ".json", self.clear)

        sample = download_link("contoh-daftar.csv", _SAMPLE_LIST.encode("utf-8-sig"), "Unduh contoh")
        own = Box([self.template_link, self.own.widget, self.own_note, self.use_own, self.shuffle_own])
        self.widget = Box(
            [
                Html(f"<b>1. Daftar siswa</b> (Excel, ods, atau CSV). {sample}"),
                self.class_list.widget,
                Html(
                    "<b>2. Kode kelas.</b> Dengan kode yang sama, angka setiap siswa tetap. Ganti kode untuk angka baru."
                ),
                self.code,
                Html("<b>3. Centang soalnya</b>"),
                self.picker.widget,
                Fold([own], label="Soal buatan sendiri", on_change=self._offer_template),
                labelled("Peraturan (untuk SNI 2847:2013, yang terdekat 2019)", self.edition),
                Html("<b>4. Cetak</b>"),
                labelled("Judul", self.title),
                labelled("Kop sekolah", self.heading),
                labelled("Lembar soal", self.versions),
                labelled("Bobot tiap soal, misalnya 20 30 50", self.weights),
                self.two_sided,
                row(button("Buat lembar soal", self.make, "primary"), self.bar),
                Html("<b>Atau untuk Moodle</b>, tanpa daftar siswa."),
                row(self.variants, button("Buat berkas Moodle", self.export)),
                Html("<b>Atau cetak ulang</b> tugas lama, dengan angka yang sama."),
                row(self.earlier.widget, button("Cetak ulang", self.reprint)),
                self.result,
            ]
        )

    def make(self) -> None:
        """Set the assignment, and offer its files."""
        with self.working(self.result):
            students = self.class_list.students()
            earlier = self.kept(self.code.value)
            task = assign(
                students,
                topics=self.picker.chosen,
                class_code=self.code.value,
                report=self.report,
                earlier=earlier,
                own=self._own_questions(),
                weights=jobs.read_weights([self.weights.value]),
                versions=self.versions.value,
                shuffle_own=self.shuffle_own.value,
                code=self.edition.value,
            )
            self.result.value = self.set_html(with_looks(task, self.title.value, self.heading.value), earlier)

    def reprint(self) -> None:
        """Offer the files of the uploaded assignment."""
        with self.working(self.result):
            self.result.value = self.papers_html(assignment_file.decode(self.earlier.read()))

    def export(self) -> None:
        """Offer the ticked questions as a file for Moodle."""
        with self.working(self.result):
            questions = questions_named(self.picker.chosen) + [question for question, _ in self._own_questions()]
            content, summary = moodle.export(questions, self.variants.value, self.report, self.edition.value)
            self.result.value = markup.box(
                download_link(moodle.FILE_NAME, content) + markup.paragraphs(summary), "good"
            )

    def _own_questions(self) -> list[Weighted]:
        return own_questions_xlsx.read_own_questions(self.own.read()) if self.use_own.value else []

    def _offer_template(self) -> None:
        """Make the link to the template when it is first wanted, since that poses every question."""
        if not self.template_link.value:
            template = own_questions_xlsx.empty_template()
            link = download_link(own_questions_xlsx.FILE_NAME, template, "Unduh templatnya")
            self.template_link.value = f"{link}, isi, lalu unggah."

    def _preview_own(self) -> None:
        self.clear()
        self.use_own.visible = True
        self.shuffle_own.visible = True
        self.use_own.value = True
        with self.working(self.own_note):
            self.own_note.value = preview_html([question for question, _ in self._own_questions()])


def show_paper_desk() -> None:
    """Show the teacher's form for making papers."""
    show_activity("Membuat lembar soal", live=lambda: PaperDesk().widget, saved=lambda: [RUN_HINT])
