"""The part of the form for papers that takes a class list, shows what became of every row, and lets the teacher correct that."""

import functools
from collections.abc import Callable

from betonkit.engine.widgets.controls import Box, Control, Fold, Html, Menu, Tick, button, row
from betonkit.engine.working import markup
from betonkit.engine.working.errors import InputError

from ..students.class_list import ClassList, Line, ListFile, Place
from ..students.classes import EVERYONE, ManyClasses
from .desk import SPREADSHEETS, FileBox, labelled, warning_html

_MOST_QUESTIONS = 20  # at a time


class ListBox:
    """An upload for a class list, with its preview and corrections. `on_change` is called when the students change."""

    def __init__(self, on_change: Callable[[], None]) -> None:
        self.on_change = on_change
        self.file = FileBox("Unggah daftar siswa", SPREADSHEETS, self._take_file)
        self.group: Menu | None = None  # where the list holds several classes
        self.chooser, self.preview, self.questions = Box(), Html(), Box()
        self.groups = Box()
        self.rows = Fold(
            [self.groups], label="Masukkan atau keluarkan baris", visible=False, on_change=self._offer_rows
        )
        # The preview changes its height at a tick, so it stands below the ticks.
        self.widget = Box([self.file.widget, self.chooser, self.questions, self.rows, self.preview])
        self._read: ListFile | None = None
        self._choices: dict[Place, bool] = {}

    def students(self) -> ClassList:
        """Return the students, or raise an `InputError` that says what is still open."""
        listed = self._listed()
        if any(line.doubt for line in listed.lines):
            raise InputError("Masih ada baris daftar siswa yang ditanyakan di atas. Jawablah dahulu.")
        return listed.checked()

    def _listed(self) -> ClassList:
        self._read = self._read or ListFile(self.file.read())
        if self.group and not self.group.value:
            raise InputError("Berkas ini memuat beberapa kelas. Pilih kelasnya dahulu.")
        return self._read.read(self.group.value if self.group else None, self._choices)

    def _take_file(self) -> None:
        self._read, self.group = None, None
        self._start_over()
        self.chooser.children = [labelled("Kelas", self.group)] if self.group else []

    def _start_over(self) -> None:
        self._choices = {}
        self.rows.value = False
        self._show()

    def _show(self) -> None:
        """Show the names that were read and the rows that were not, or why there are none."""
        self.on_change()
        self.questions.children = []
        self.rows.visible = False
        try:
            listed = self._listed()
        except ManyClasses as error:
            self.group = Menu([(name, name) for name in (*error.groups, EVERYONE)], on_change=self._start_over)
            self._show()
            return
        except InputError as error:
            self.preview.value = warning_html(error)
            return
        self.rows.visible = True
        doubts = [line for line in listed.lines if line.doubt]
        self.questions.children = [self._question(line) for line in doubts[:_MOST_QUESTIONS]]
        names = "".join(f"<div>{markup.text(student.id)} {markup.text(student.name)}</div>" for student in listed)
        columns = f'<div style="max-height:14em;overflow:auto"><div style="columns:17em">{names}</div></div>'
        self.preview.value = markup.box(f"<b>Terbaca {len(listed)} siswa.</b>{columns}")
        if listed.skipped:
            skipped = markup.text(listed.skipped_text())
            self.preview.value += markup.box(
                f'<div style="white-space:pre-wrap;max-height:14em;overflow:auto">{skipped}</div>', "warn"
            )

    def _question(self, line: Line) -> Control:
        def answer(is_a_student: bool) -> None:
            self.rows.value = False  # so that its ticks are made afresh
            self._choose(line, is_a_student)

        why = line.doubt.partition(". Lengkapi")[0].rstrip(".")
        question = Html(warning_html(f"{line}\nSiswa atau bukan? {why[0].upper()}{why[1:]}."))
        return Box([question, row(button("Siswa", lambda: answer(True)), button("Bukan siswa", lambda: answer(False)))])

    def _choose(self, line: Line, is_a_student: bool) -> None:
        if line.place:
            self._choices[line.place] = is_a_student
            self._show()

    def _offer_rows(self) -> None:
        """Make a tick for each row, in a fold for the students and one for each reason. A school's list has many, so only when asked."""
        self.groups.children = []
        if not self.rows.value:
            return
        listed = self._listed()
        groups = {"Terbaca sebagai siswa": [line for line in listed.lines if line.student]}
        groups |= {f"Dilewati: {reason}": lines for reason, lines in listed.skipped.items()}
        folds = []
        for label, lines in groups.items():
            if rows := [line for line in lines if line.place]:
                ticks = Box()
                folds.append(
                    Fold([ticks], label=f"{label} ({len(rows)})", on_change=functools.partial(self._fill, ticks, rows))
                )
        self.groups.children = folds

    def _fill(self, ticks: Box, lines: list[Line]) -> None:
        if not ticks.children:
            ticks.children = [self._tick(line) for line in lines]

    def _tick(self, line: Line) -> Tick:
        tick = Tick(line.student is not None, label=str(line))
        tick.on_change = lambda: self._choose(line, tick.value)
        return tick
