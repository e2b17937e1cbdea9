"""The teacher's jobs, from files in to files out. The commands and the notebooks both call these."""

import re
from collections.abc import Sequence
from dataclasses import replace

from betonkit.engine import typeset
from betonkit.engine.optional_libraries import MissingExtra
from betonkit.engine.working.errors import InputError
from betonkit.engine.working.numbers import parse_number

from .marks.answer_sheet import answer_sheet, known_headings, read_answers
from .marks.feedback_slips import feedback_slips
from .marks.gradebook import marks_workbook, read_marks
from .marks.grading import Grades, Policy, grade
from .papers import assign as setting, assignment
from .papers.answer_key import class_key, worked_solutions
from .papers.assignment import Assignment, OnProgress, checked_weights, quiet
from .papers.student_pdf import student_papers
from .spreadsheets.read import read_grids

PAPER_FILES = {
    "soal-{}.pdf": "lembar soal, untuk dicetak",
    "kunci-{}.pdf": "kunci sekelas",
    "penyelesaian-{}.pdf": "langkah lengkap, untuk dibaca di layar",
    "jawaban-{}.xlsx": "tempat mengetik jawaban siswa",
    "tugas-{}.json": "berkas tugas; simpan, karena diperlukan saat menilai",
}


def file_stem(class_code: str) -> str:
    """The class code as part of a file name on any system."""
    return re.sub("[^A-Za-z0-9]+", "-", class_code).strip("-")[:60] or "kelas"


def paper_names(class_code: str) -> list[str]:
    return [name.format(file_stem(class_code)) for name in PAPER_FILES]


def print_papers(task: Assignment, two_sided: bool = False, report: OnProgress = quiet) -> dict[str, bytes]:
    """`PAPER_FILES`, by name."""
    pdfs = [student_papers(task, report, two_sided), class_key(task, report), worked_solutions(task, report)]
    return dict(zip(paper_names(task.class_code), [*pdfs, answer_sheet(task), task.encode()], strict=True))


def font_warning(task: Assignment) -> str:
    texts = [*[x.name for x in task.papers], *[x.text for x in task.questions]]
    if not (missing := typeset.unprintable(texts)):
        return ""
    listed = ", ".join(text[:40] for text in missing[:5])
    return f"Komputer ini tidak mempunyai huruf untuk {listed}, sehingga tercetak sebagai kotak. Pasang font Noto untuk aksara itu."


def read_weights(texts: Sequence[str]) -> list[float]:
    """Apart by spaces or semicolons. Several commas in one word separate as well, since no number has two."""
    words = " ".join(texts).replace(";", " ").replace(", ", " ").split()
    return [parse_number(x) for word in words for x in (word.split(",") if word.count(",") > 1 else [word])]


def mark_class(
    assignment_file: bytes,
    answers_file: bytes,
    report: OnProgress = quiet,
    pass_mark: float | None = None,
    carried: float | None = None,
    weights: Sequence[float] = (),
) -> Grades:
    """`answers_file` may be the workbook of marks, whose marks and settings then stand as the teacher left them."""
    task, grids = assignment.decode(assignment_file), read_grids(answers_file, known_headings)
    stated = {name: x for name, x in (("pass_mark", pass_mark), ("carried", carried)) if x is not None}
    if edited := read_marks(grids, task):
        if carried is not None or weights:
            raise InputError("Untuk berkas nilai, ubah bobot dan poin cara benar di lembar Pengaturan.")
        return replace(edited, policy=replace(edited.policy, **stated))
    policy = Policy(**stated)
    task = replace(task, weights=checked_weights(weights or task.weights, task.questions))
    return grade(task, read_answers(grids, task), policy, report)


def marks_name(grades: Grades) -> str:
    return f"nilai-{file_stem(grades.assignment.class_code)}.xlsx"


def marks_files(grades: Grades, name: str) -> dict[str, bytes]:
    """The workbook, unless the marks came from it; and the slips, where PDFs can be made."""
    files = {} if grades.edited else {name: marks_workbook(grades)}
    if grades.marks and not grades.foreign:
        try:
            files[f"{name.removesuffix('.xlsx')}-umpan-balik.pdf"] = feedback_slips(grades)
        except MissingExtra:
            if grades.edited:  # the slips were all that was asked for
                raise
    return files


def remedial(grades: Grades, report: OnProgress = quiet) -> Assignment:
    if grades.foreign:
        raise InputError(grades.foreign)
    if not (missed := grades.missed()):
        raise InputError("Tidak ada siswa bernilai di bawah KKM, jadi tidak ada lembar remedial.")
    return setting.remedial(grades.assignment, missed, report)
