"""The teacher's form for marking answers, and for looking at the class's progress."""

from betonkit.engine.drawing.picture import Picture
from betonkit.engine.drawing.style import BAD, BAD_FILL
from betonkit.engine.widgets.confirmation import Confirmation
from betonkit.engine.widgets.controls import Box, Fold, Html, Text, Upload, button, row
from betonkit.engine.widgets.output import download_link, show_activity
from betonkit.engine.working import markup
from betonkit.engine.working.numbers import fmt, parse_number
from betonkit.engine.working.table import Cell, Table

from .. import jobs
from ..marks import progress_tables
from ..marks.class_progress import ClassProgress
from ..marks.grades import Grades, Policy
from ..text import brief
from .desk import RUN_HINT, SPREADSHEETS, Desk, FileBox, labelled, links_html

_MOST_FINDINGS = 30
_MOST_BARS = 8


class MarkingDesk(Desk):
    """From an assignment file and the answers to the marks, the slips and the remedial papers."""

    def __init__(self) -> None:
        super().__init__()
        self.task = FileBox("Unggah berkas tugas", ".json")
        self.answers = FileBox("Unggah jawaban", SPREADSHEETS)
        self.pass_mark = Text(placeholder=fmt(Policy.pass_mark), layout={"width": "6em"})
        self.carried = Text(placeholder=fmt(Policy.carried), layout={"width": "6em"})
        self.remedial_result = Html()

        self.progress = ClassProgress()
        self.progress_files = Upload(several=True, label="Unggah berkas kemajuan", on_change=self._add_progress)
        self.progress_result = Html()
        self.clearing = Confirmation()
        progress = [
            Html("Pilih berkas semua siswa sekaligus, atau satu zip. Setiap siswa dikenali dari isi berkasnya."),
            row(
                self.progress_files,
                button("Lihat kemajuan kelas", self.show_progress, "primary"),
                button("Kosongkan daftar", self._ask_to_clear),
            ),
            self.clearing.widget,
            self.progress_result,
        ]
        self.widget = Box(
            [
                self.task.widget,
                self.answers.widget,
                labelled("KKM/KKTP", self.pass_mark),
                labelled("Poin cara benar, 0 sampai 1", self.carried),
                row(
                    button("Nilai sekarang", self.mark, "primary"),
                    button("Buat lembar remedial", self.set_remedial),
                    self.two_sided,
                ),
                self.bar,
                self.remedial_result,
                self.result,
                Fold([Box(progress)], label="Kemajuan belajar sekelas"),
            ]
        )

    def mark(self) -> None:
        """Mark the class, and show the overview with the files."""
        self.remedial_result.value = ""
        with self.working(self.result):
            grades = self._grades()
            files = jobs.marks_files(grades, jobs.gradebook_name(grades))
            purposes = ["slip untuk setiap siswa"]
            if not grades.edited:
                purposes.insert(0, "nilai; sesudah disunting, boleh diunggah lagi sebagai jawaban")
            summary = markup.paragraphs(grades.overview()) + links_html(files, purposes)
            tone = "warn" if grades.foreign else "good"
            self.result.value = markup.box(summary, tone) + _hardest_html(grades) + _findings_html(grades)

    def set_remedial(self) -> None:
        """Offer papers for those below the pass mark."""
        with self.working(self.remedial_result):
            grades = self._grades()
            task = jobs.remedial(grades, self.report)
            names = ", ".join(grades.name_and_score(student) for student in task.papers)
            self.remedial_result.value = markup.paragraphs(f"Remedial untuk: {names}.") + self.papers_html(task)

    def show_progress(self) -> None:
        """Show the tables of the progress files that were uploaded."""
        with self.working(self.progress_result):
            tables = progress_tables.tables(self.progress, self.report)
            link = download_link(progress_tables.FILE_NAME, progress_tables.as_xlsx(tables))
            folded = [markup.folded(table.title, table._repr_html_()) for table in tables[1:]]
            self.progress_result.value = markup.box(link, "good") + tables[0]._repr_html_() + "".join(folded)

    def _grades(self) -> Grades:
        pass_mark, carried = _number_in(self.pass_mark), _number_in(self.carried)
        return jobs.mark_class(self.task.read(), self.answers.read(), self.report, pass_mark, carried)

    def _add_progress(self) -> None:
        self.progress.add([(self.progress_files.name, self.progress_files.content)])
        self.progress_result.value = f"Berkas dari {len(self.progress.by_name())} siswa sudah diunggah."
        if self.progress.unread:
            self.progress_result.value += f" {len(self.progress.unread)} berkas tidak terbaca."

    def _ask_to_clear(self) -> None:
        question = "Kosongkan daftar ini? Berkas siswa di komputer Anda tidak berubah, dan dapat diunggah lagi."
        self.clearing.ask(question, "Ya, kosongkan", self._clear)

    def _clear(self) -> None:
        self.progress = ClassProgress()
        self.progress_result.value = "Daftarnya kosong."


def _number_in(box: Text) -> float | None:
    return parse_number(box.value) if box.value.strip() else None


def _findings_html(grades: Grades) -> str:
    if not grades.findings:
        return ""
    rows: list[list[Cell]] = []
    for finding in grades.findings[:_MOST_FINDINGS]:
        name = finding.student.name if finding.student else ""
        rows.append([finding.kind, name, finding.row or "", finding.detail])
    title = f"Perlu diperiksa ({len(grades.findings)})"
    return Table(title, ["Jenis", "Siswa", "Baris", "Keterangan"], rows)._repr_html_()


def _hardest_html(grades: Grades) -> str:
    """Draw a bar for each of the steps that most students got wrong."""
    tallies = [tally for tally in grades.hardest()[:_MOST_BARS] if tally.wrong]
    if not tallies:
        return ""
    picture = Picture("Diagram batang: jumlah siswa yang salah pada langkah-langkah tersulit.")
    panel = picture.drawing(
        x=(0, max(1, len(grades.marks))),
        y=(len(tallies), 0),
        size=(480, 44 + 40 * len(tallies)),
        title="Langkah yang paling banyak salah",
        margin=(12, 8, 80, 10),
        equal=False,
    )
    for i, tally in enumerate(tallies):
        step = brief(grades.assignment.describe(tally.column), 56)
        panel.text((0, i + 0.22), f"{tally.column.code}. {step}", align="left")
        panel.rect((0, i + 0.48), (tally.wrong, i + 0.85), BAD_FILL, BAD)
        panel.text((tally.wrong, i + 0.67), f"{tally.wrong} siswa", 6, align="left", colour=BAD)
    return picture.html()


def show_marking_desk() -> None:
    """Show the teacher's form for marking answers."""
    show_activity("Menilai jawaban", live=lambda: MarkingDesk().widget, saved=lambda: [RUN_HINT])
