"""A practical task's pass-or-fail rubric: a form to fill in on screen, and a page to print."""

import re
from collections.abc import Mapping, Sequence

from betonkit.engine.widgets import Box, Confirmation, Fold, Html, Menu, Text, button, download_link, row, show_activity
from betonkit.engine.working import Cell, Table, markup, one_of, public

from .examples import PRACTICALS, Practical

_FIELDS = ("Nama siswa", "Kelas", "Tanggal", "Penilai")
_LEGEND = (
    "L = lulus; TL = tidak lulus. Aspek bertanda (+) adalah tambahan kami. Buku tidak memberi bobot atau batas lulus."
)
_PRINT_STYLE = (
    "@page{size:A4;margin:15mm}body{font:10.5pt sans-serif;max-width:180mm;margin:auto}"
    "table{border-collapse:collapse;width:100%}th,td{border:1px solid #000}tr{break-inside:avoid}"
    "td{overflow-wrap:break-word}td:last-child{width:25%;overflow-wrap:anywhere}th{white-space:nowrap}p{margin:0.5em 0}"
)


def aspects(task: Practical) -> list[tuple[str, str]]:
    return [*task.aspects, *[(f"{name} (+)", criterion) for name, criterion in task.added]]


def rubric_table(task: Practical, marks: Sequence[tuple[str, str]] = ()) -> str:
    """The rubric as HTML. `marks` holds each aspect's (verdict, recommendation); without it the cells are empty."""
    listed = aspects(task)
    marks = marks or [("", "") for _ in listed]
    rows: list[list[Cell]] = []
    for i, (aspect, mark) in enumerate(zip(listed, marks, strict=True), 1):
        rows.append([i, *aspect, *mark])
    return Table("Lembar penilaian", ["No.", "Aspek", "Kriteria", "L/TL", "Rekomendasi"], rows, [_LEGEND])._repr_html_()


def tally(marks: Sequence[tuple[str, str]]) -> str:
    verdicts = [verdict for verdict, _ in marks]
    return f"{verdicts.count('L')} aspek lulus, {verdicts.count('TL')} tidak lulus, {verdicts.count('')} belum dinilai."


def page(task: Practical, details: Mapping[str, str], marks: Sequence[tuple[str, str]]) -> str:
    """One A4 page. What was left empty prints as room for a pen."""
    lines = "".join(
        f"<p><b>{label}:</b> {markup.text(value.strip() or '.' * 60)}</p>" for label, value in details.items()
    )
    judged = any(verdict for verdict, _ in marks)
    summary = f"<p><b>{tally(marks)}</b></p>" if judged else ""
    return (
        f'<!doctype html><html lang="id"><meta charset="utf-8"><title>{markup.text(task.title)}</title>'
        f"<style>{_PRINT_STYLE}</style><h2>{markup.text(task.title)}</h2>{lines}{rubric_table(task, marks)}{summary}"
        f'<p style="margin-top:3em;text-align:right">Tanda tangan penilai: {"." * 40}</p></html>'
    )


def instructions(task: Practical) -> str:
    steps = "".join(f"<li>{markup.text(step)}</li>" for step in task.steps)
    return markup.box(
        f"<b>{markup.text(task.title)}</b>"
        + markup.paragraphs(f"Alat: {task.tools}.\nBahan: {task.materials}.")
        + f'<ol style="columns:22em;column-gap:3em;margin:0.3em 0">{steps}</ol>'
        + markup.paragraphs("Tambahan kami: pasang batang pengikat, pegangan, dan tangga sebelum perancah dipakai.")
    )


class RubricForm:
    """The rubric as a form on screen. Nothing is stored: the downloaded page is the record."""

    def __init__(self, id: str) -> None:
        self.id = id
        self.task = PRACTICALS[one_of("id", id, PRACTICALS)]
        self.details = {label: Text(label=label, layout={"width": "14em"}) for label in _FIELDS}
        self.verdicts: list[Menu] = []
        self.advice: list[Text] = []
        self.result = Html()
        lines = []
        for i, (name, criterion) in enumerate(aspects(self.task), 1):
            self.verdicts.append(Menu([("–", ""), ("L", "L"), ("TL", "TL")], "", label=name, layout={"width": "5em"}))
            self.advice.append(Text(placeholder="rekomendasi", label=name, layout={"width": "14em"}))
            label = Html(
                f"<b>{i}. {markup.text(name)}:</b> {markup.text(criterion)}",
                layout={"flex": "1 1 22em", "max_width": "44em"},
            )
            lines.append(row(label, row(self.verdicts[-1], self.advice[-1])))
        for control in (*self.details.values(), *self.verdicts, *self.advice):
            control.on_change = self._refresh
        self.next = button("Siswa berikutnya", self._ask_to_clear)
        self.confirmation = Confirmation()
        details = [row(Html(x, layout={"width": "6em"}), box, margin="0 1em 0 0") for x, box in self.details.items()]
        form = Box(
            [row(*details), Html(markup.small(_LEGEND)), *lines, self.result, row(self.next), self.confirmation.widget]
        )
        self.widget = Box([Html(instructions(self.task)), Fold([form], label="Lembar penilaian")])
        self._refresh()

    @property
    def marks(self) -> list[tuple[str, str]]:
        return [(verdict.value, advice.value) for verdict, advice in zip(self.verdicts, self.advice, strict=True)]

    def page(self) -> str:
        return page(self.task, {label: box.value for label, box in self.details.items()}, self.marks)

    def _ask_to_clear(self) -> None:
        question = "Lembar siswa ini sudah diunduh? Isiannya akan dikosongkan, dan tidak dapat dikembalikan."
        self.confirmation.ask(question, "Ya, kosongkan", self._clear)

    def _clear(self) -> None:
        """Clear the student and their marks; class, date and assessor stay."""
        for control in (self.details[_FIELDS[0]], *self.verdicts, *self.advice):
            control.value = ""
        self._refresh()

    def _refresh(self) -> None:
        name = "-".join([self.id, *re.findall("[a-z0-9]+", self.details[_FIELDS[0]].value.lower())])[:80]
        link = download_link(f"{name}.html", self.page().encode("utf-8", "replace"), "Unduh lembar untuk dicetak")
        hint = markup.small("Buka berkasnya di peramban, lalu tekan Ctrl+P. Isian di sini tidak disimpan.")
        self.result.value = markup.box(f"{tally(self.marks)} {link}<br>{hint}")


@public
def show_rubric(id: str) -> None:
    """Show a practical task with its rubric: a form to fill in, and to download as a page to print.

    Args:
        id: "kb4-tugas-1" for a scaffold of tubes and couplers, or "kb4-tugas-2" for one of frames.

    Returns:
        Nothing. What is filled in is not stored, so the downloaded page is the record.
    """
    task = PRACTICALS[one_of("id", id, PRACTICALS)]
    hint = markup.run_hint("mengisi lembar ini dan mengunduhnya")
    show_activity(
        task.title,
        lambda: RubricForm(id).widget,
        lambda: [instructions(task) + markup.folded("Lembar penilaian", rubric_table(task)) + hint],
    )
