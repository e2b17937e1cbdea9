"""The teacher's form for marking answers, setting remedial papers, and joining a term's marks."""

from betonkit.engine.drawing.picture import Picture
from betonkit.engine.drawing.style import BAD, BAD_FILL
from betonkit.engine.widgets.controls import Box, Fold, Html, Text, Tick, Upload, button, row
from betonkit.engine.widgets.output import download_link, show_activity
from betonkit.engine.working import markup
from betonkit.engine.working.numbers import fmt, parse_number
from betonkit.engine.working.table import Cell, Table

from .. import jobs
from ..marks import term
from ..marks.findings import LEFT_BLANK
from ..marks.grades import PROVISIONAL, Grades
from ..papers import assignment_file
from ..papers.assignment import REMEDIAL_ENDING
from ..papers.history import Policy
from ..text import brief
from .class_desk import ProgressDesk
from .desk import RUN_HINT, SPREADSHEETS, Desk, FileBox, labelled, links_html

_MOST_FINDINGS = 60
_MOST_BARS = 8


class MarkingDesk(Desk):
    """From an assignment file and the answers to the marks, the slips and the remedial papers."""

    def __init__(self) -> None:
        super().__init__()
        self.task = FileBox("Unggah berkas tugas", ".json", self._take_assignment)
        self.answers = FileBox("Unggah jawaban", SPREADSHEETS, self._take_file)
        self.pass_mark = Text(layout={"width": "6em"}, on_change=self.clear)
        self.carried = Text(layout={"width": "6em"}, on_change=self.clear)
        self.if_empty = Html(_if_empty(Policy()))
        self.belongs = Tick(label="Jawaban ini memang untuk tugas ini", visible=False)
        self.remedial_result = Html()
        self.widget = Box(
            [
                self.task.widget,
                self.answers.widget,
                labelled("KKM/KKTP", self.pass_mark),
                labelled("Poin cara benar, 0 sampai 1", self.carried),
                self.if_empty,
                self.belongs,
                row(
                    button("Nilai sekarang", self.mark, "primary"),
                    button("Buat lembar remedial dan susulan", self.set_remedial),
                    self.two_sided,
                ),
                self.bar,
                self.remedial_result,
                self.result,
                Fold([TermDesk().widget], label="Rekap nilai satu semester"),
                Fold([ProgressDesk().widget], label="Kemajuan belajar sekelas"),
            ]
        )

    def clear(self) -> None:
        """Take away the marks and the remedial papers."""
        super().clear()
        self.remedial_result.value = ""

    def mark(self) -> None:
        """Mark the class, and show the overview with the files."""
        self.clear()
        with self.working(self.result):
            grades = self._grades()
            files = jobs.marks_files(grades, jobs.gradebook_name(grades), with_gradebook=not grades.edited)
            purposes = ["slip untuk setiap siswa"]
            if not grades.edited:
                purposes.insert(0, "nilai; sesudah disunting, boleh diunggah lagi sebagai jawaban")
            summary = markup.paragraphs(grades.overview()) + links_html(files, purposes)
            tone = "warn" if grades.foreign or grades.remarks else "good"
            self.result.value = (
                markup.box(summary, tone) + _findings_html(grades) + _class_html(grades) + _hardest_html(grades)
            )

    def set_remedial(self) -> None:
        """Offer papers for those below the pass mark, and for the absent."""
        with self.working(self.remedial_result):
            grades = self._grades()
            earlier = self.kept(grades.assignment.class_code + REMEDIAL_ENDING)
            task = jobs.remedial(grades, self.report, earlier)
            lines = [*grades.remarks, f"KKM {fmt(grades.policy.pass_mark)}.", *jobs.who_gets_what(grades, task)]
            self.remedial_result.value = markup.paragraphs("\n".join(lines)) + self.set_html(task, earlier)

    def _grades(self) -> Grades:
        settings = jobs.Settings(
            pass_mark=_number_in(self.pass_mark),
            carried=_number_in(self.carried),
            belongs=self.belongs.value,
            left_in_a_form=True,
        )
        grades = jobs.mark_class(self.task.read(), self.answers.read(), self.report, settings)
        self.belongs.visible = self.belongs.value or bool(grades.foreign)
        return grades

    def _take_file(self) -> None:
        self.clear()
        self.belongs.value = False
        self.belongs.visible = False

    def _take_assignment(self) -> None:
        """Let a remedial's settings be those of the round before, whatever was left in the boxes."""
        self._take_file()
        with self.working(self.result):
            history = assignment_file.decode(self.task.read()).history
            self.if_empty.value = _if_empty(history.policy if history else Policy())
            if history:
                self.pass_mark.value = ""
                self.carried.value = ""


class TermDesk(Desk):
    """From gradebooks to one sheet for the term."""

    def __init__(self) -> None:
        super().__init__()
        self.uploaded: dict[str, bytes] = {}
        self.files = Upload(f"{SPREADSHEETS},.json", several=True, label="Unggah berkas nilai", on_change=self._add)
        self.names = Html()
        self.widget = Box(
            [
                Html(
                    "Pilih <b>nilai-….xlsx</b> terakhir dari setiap tugas. Sertakan <b>tugas-….json</b>-nya bila dibuat di tempat lain."
                ),
                row(self.files, button("Buat rekap", self.make, "primary"), button("Mulai lagi", self._empty)),
                self.names,
                self.bar,
                self.result,
            ]
        )

    def make(self) -> None:
        """Offer the sheet."""
        with self.working(self.result):
            is_assignment = {name: name.lower().endswith(".json") for name in self.uploaded}
            tasks = [assignment_file.decode(held) for name, held in self.uploaded.items() if is_assignment[name]]
            books = [(name, held) for name, held in self.uploaded.items() if not is_assignment[name]]
            joined = jobs.term_marks(books, [*tasks, *self.all_kept()])
            link = download_link(term.FILE_NAME, joined.as_xlsx())
            self.result.value = markup.box(markup.paragraphs(joined.overview()) + link, "good")

    def _add(self) -> None:
        self.uploaded[self.files.name] = self.files.content
        self.names.value = markup.text(", ".join(self.uploaded))
        self.clear()

    def _empty(self) -> None:
        self.uploaded = {}
        self.names.value = ""
        self.clear()


def _if_empty(policy: Policy) -> str:
    return markup.small(f"Kalau kosong: KKM {fmt(policy.pass_mark)}, poin cara benar {fmt(policy.carried)}.")


def _number_in(box: Text) -> float | None:
    return parse_number(box.value) if box.value.strip() else None


def _findings_html(grades: Grades) -> str:
    findings = [finding for finding in grades.findings if not finding.settled]
    if not findings:
        return ""
    rows: list[list[Cell]] = []
    for finding in sorted(findings, key=lambda finding: finding.kind == LEFT_BLANK)[:_MOST_FINDINGS]:
        name = str(finding.student or "")
        rows.append([finding.kind, name, finding.row or "", finding.detail])
    title = f"Perlu diperiksa ({len(findings)})"
    return Table(title, ["Jenis", "Siswa", "Baris", "Keterangan"], rows)._repr_html_()


def _class_html(grades: Grades) -> str:
    """List every student's mark, behind a line."""
    rows: list[list[Cell]] = []
    for student in grades.assignment.students:
        first, final = grades.standing(student).first, grades.final(student)
        verdict = PROVISIONAL if grades.provisional(student) else grades.verdict(student)
        marks = ["" if mark is None else mark for mark in (first, final)]
        rows.append([student.id, student.name, *marks, verdict])
    table = Table("", ["Nomor Induk", "Nama", "Nilai awal", "Nilai akhir", "Ketuntasan"], rows)
    return markup.folded("Nilai sekelas", table._repr_html_())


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
