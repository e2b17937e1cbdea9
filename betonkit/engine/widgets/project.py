"""A design that the learner makes: explorers in stages that share their inputs, kept with the progress, and reported."""

import contextlib
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import TYPE_CHECKING, Any

from ..optional_libraries import MissingExtra
from ..progress.events import DESIGN
from ..progress.record import Record
from ..progress.work import work_on
from ..quiz.parts import WRITTEN
from ..working import markup
from ..working.errors import InputError
from ..working.table import Cell, Table
from .controls import Box, Download, Html, Text, boxes_in, row
from .explorer import Explorer, LiveExplorer
from .output import Piece
from .pager import Pager

if TYPE_CHECKING:
    from ..report import Report

_LONGEST_NAME = 80


@dataclass(frozen=True, kw_only=True)
class Project:
    """Every stage's `calculate` takes the inputs of all the stages. Choices are stored by their inputs' names."""

    id: str
    title: str
    stages: Sequence[Explorer]
    caution: str  # opens the report
    unmet: str  # what no stage checks, and what therefore keeps the whole from passing

    @property
    def defaults(self) -> dict[str, Any]:
        return {name: value for stage in self.stages for name, value in stage.defaults.items()}

    def verdicts(self, choices: Mapping[str, Any]) -> dict[str, bool]:
        """Of each stage that checks something. One that cannot be calculated fails."""
        found = {}
        for stage in self.stages:
            try:
                sheet = stage.calculate(**choices)
            except InputError:
                found[stage.title] = False
            else:
                found |= {stage.title: sheet.ok} if sheet.checks else {}
        return found

    def report(self, choices: Mapping[str, Any], author: str) -> "Report":
        from ..report import Report  # every lesson loads this module, and only a report needs the typesetter

        chapters, rows = [], list[list[Cell]]()
        for stage in self.stages:
            sheet, picture = stage.evaluate(choices)
            chapters.append((stage.title, picture, sheet))
            verdict = "" if not sheet.checks else "memenuhi" if sheet.ok else "TIDAK memenuhi"
            stated = [replace(entry, value=choices[entry.name]).describe() for entry in stage.inputs]
            rows += [[stage.title * (i == 0), text, verdict * (i == 0)] for i, text in enumerate(stated)]
        rows.append([self.unmet, "belum dihitung", "TIDAK memenuhi"])
        lines = [f"Disusun oleh: {author.strip() or '…'}", f"Tanggal: {date.today():%d-%m-%Y}", self.caution]
        return Report(
            f"Laporan perhitungan: {self.title}",
            lines,
            [Table("Pilihan dan hasilnya", ["Tahap", "Pilihan", "Hasil"], rows)],
            chapters,
        )

    def saved(self) -> list[Piece | None]:
        """What a reader without a kernel sees."""
        listed = [f"{stage.title}: {', '.join(entry.label for entry in stage.inputs)}." for stage in self.stages]
        return [
            markup.box(f"<b>{markup.text(self.title)}</b>{markup.paragraphs(chr(10).join(listed))}"),
            markup.run_hint("mulai merancang"),
        ]


class ProjectForm:
    def __init__(self, project: Project, record: Record) -> None:
        self.project, self.record, self.choices = project, record, project.defaults
        self.work = work_on(record, project.id, DESIGN)
        stored = self.work.texts
        for entry in (entry for stage in project.stages for entry in stage.inputs):
            with contextlib.suppress(KeyError, ValueError, RecursionError):
                if entry.holds(value := json.loads(stored[entry.name])):
                    self.choices[entry.name] = value
        self.status, self.body, self.message = Html(), Box(), Html()
        self.author = Text(record.name, "Namamu", label="Nama penyusun")
        self.download = Download(self._report, label="Buat laporan")
        self.ending = Box([row(self.author, self.download), self.message])
        self.pager = Pager([*[stage.title for stage in project.stages], "Laporan"], self._turn)
        self.pager.all.visible = False  # a stage is calculated with the others' choices as they were when it was opened
        self.widget = Box([Html(f"<b>{markup.text(project.title)}</b>"), self.status, self.pager.widget, self.body])
        self._judge()

    def _turn(self, shown: Sequence[int]) -> None:
        if shown[0] == len(self.project.stages):
            self.body.children = [self.ending]
            return
        stage = self.project.stages[shown[0]]
        inputs = [replace(entry, value=self.choices[entry.name]) for entry in stage.inputs]
        own = replace(stage, inputs=inputs, calculate=lambda **values: stage.calculate(**self.choices | values))
        self.live = LiveExplorer(own, self._choose)
        for name, control in self.live.controls.items():
            for box in boxes_in(control):
                self._keep_typing(name + WRITTEN, box)
        self.body.children = [self.live.widget]

    def _keep_typing(self, key: str, box: Text) -> None:
        """A number that is typed but not entered comes back into its box, and is no choice until Enter."""
        box.css, box.on_enter = self.work.box_class(key), box.on_change
        if typed := self.work.texts.get(key):
            box.on_change = lambda: None
            box.value = typed
            box.on_change = box.on_enter

    def _choose(self, name: str, value: Any) -> None:
        if isinstance(value, InputError):
            return
        self.work.draft(name, json.dumps(value))  # a slider passes through many values
        self.work.draft(name + WRITTEN, "")
        self.choices[name], self.message.value = value, ""
        self._judge()

    def _judge(self) -> None:
        verdicts = self.project.verdicts(self.choices)
        shown = verdicts | {f"{self.project.unmet}: belum dihitung, jadi belum boleh dibangun": False}
        marks = " ".join(
            f'<span style="display:inline-block;margin-right:1.2em">{"✓" if ok else "✗"} {markup.text(title)}</span>'
            for title, ok in shown.items()
        )
        if all(verdicts.values()):
            self.record.finish(self.project.id)
        self.status.value = markup.box(marks)

    def _report(self) -> tuple[str, bytes] | None:
        try:
            report = self.project.report(self.choices, self.author.value[:_LONGEST_NAME])
        except InputError as error:
            self.message.value = markup.box(markup.text(f"Ada tahap yang belum dapat dihitung. {error}"), "warn")
            return None
        try:
            return f"{self.project.id}.pdf", report.pdf()
        except MissingExtra:
            self.message.value = markup.box("Buka berkas itu, lalu tekan <b>Cetak, atau simpan sebagai PDF</b>.")
            return f"{self.project.id}.html", report.page()
