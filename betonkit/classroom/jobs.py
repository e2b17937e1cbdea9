"""The teacher's jobs, from files in to files out. The commands and the notebooks both call these."""

from collections.abc import Sequence
from dataclasses import replace

from pathvalidate import replace_symbol

from betonkit.engine import typeset
from betonkit.engine.optional_libraries import MissingExtra
from betonkit.engine.working.errors import InputError
from betonkit.engine.working.numbers import parse_number

from .marks.answer_sheet import answer_sheet, count_headings, read_answers
from .marks.edited_gradebook import read_gradebook
from .marks.feedback_slips import feedback_slips
from .marks.gradebook import gradebook
from .marks.grades import Grades, Policy
from .marks.grading import grade
from .papers import assignment_file
from .papers.answer_key import class_key, worked_solutions
from .papers.assign import assign_remedial
from .papers.assignment import Assignment, checked_weights
from .papers.student_pdf import student_papers
from .reporting import OnProgress, quiet
from .spreadsheets.read import read_grids

# What setting an assignment makes, and what each file is for. The class code takes the place of {}.
ANSWER_SHEET = "jawaban-{}.xlsx"
ASSIGNMENT_FILE = "tugas-{}.json"
PAPER_FILES = {
    "soal-{}.pdf": "lembar soal, untuk dicetak",
    "kunci-{}.pdf": "kunci sekelas",
    "penyelesaian-{}.pdf": "langkah lengkap, untuk dibaca di layar",
    ANSWER_SHEET: "tempat mengetik jawaban siswa",
    ASSIGNMENT_FILE: "berkas tugas; simpan, karena diperlukan saat menilai",
}


def file_stem(class_code: str) -> str:
    """Write the class code as part of a file name that any system takes: "XI TKP/1" as "XI-TKP-1"."""
    in_ascii = class_code.encode(
        "ascii", "replace"
    ).decode()  # so that a dash that only looks alike gives the same name
    return replace_symbol(in_ascii, "-", is_replace_consecutive_chars=True, is_strip=True)[:60] or "kelas"


def file_name(pattern: str, class_code: str) -> str:
    """Return the name of one of the `PAPER_FILES` for a class."""
    return pattern.format(file_stem(class_code))


def paper_names(class_code: str) -> list[str]:
    """Return the names of the `PAPER_FILES` for a class."""
    return [file_name(pattern, class_code) for pattern in PAPER_FILES]


def make_papers(task: Assignment, two_sided: bool = False, report: OnProgress = quiet) -> dict[str, bytes]:
    """Make the `PAPER_FILES`, and return them by name."""
    contents = [
        student_papers(task, report, two_sided),
        class_key(task, report),
        worked_solutions(task, report),
        answer_sheet(task),
        assignment_file.encode(task),
    ]
    return dict(zip(paper_names(task.class_code), contents, strict=True))


def font_warning(task: Assignment) -> str:
    """Say which names or questions this computer cannot print. Empty if it can print all."""
    texts = [student.name for student in task.papers] + [question.text for question in task.questions]
    missing = typeset.unprintable(texts)
    if not missing:
        return ""
    listed = ", ".join(text[:40] for text in missing[:5])
    return f"Komputer ini tidak mempunyai huruf untuk {listed}, sehingga tercetak sebagai kotak. Pasang font Noto untuk aksara itu."


def read_weights(texts: Sequence[str]) -> list[float]:
    """Split at spaces and semicolons, and at commas where a word has several, since no number has two."""
    numbers = []
    for word in " ".join(texts).replace(";", " ").replace(", ", " ").split():
        numbers += word.split(",") if word.count(",") > 1 else [word]
    return [parse_number(number) for number in numbers]


def mark_class(
    task_file: bytes,
    answers: bytes,
    report: OnProgress = quiet,
    pass_mark: float | None = None,
    carried: float | None = None,
    weights: Sequence[float] = (),
) -> Grades:
    """Mark a file of `answers` against the assignment that `task_file` stores.

    `answers` may be the gradebook, whose marks and settings then stand as the teacher left them.
    """
    task = assignment_file.decode(task_file)
    grids = read_grids(answers, count_headings)
    if edited := read_gradebook(grids, task):
        if carried is not None or weights:
            raise InputError("Untuk berkas nilai, ubah bobot dan poin cara benar di lembar Pengaturan.")
        if pass_mark is None:
            return edited
        return replace(edited, policy=replace(edited.policy, pass_mark=pass_mark))
    policy = Policy(
        pass_mark=Policy.pass_mark if pass_mark is None else pass_mark,
        carried=Policy.carried if carried is None else carried,
    )
    task = replace(task, weights=checked_weights(weights or task.weights, task.questions))
    return grade(task, read_answers(grids, task), policy, report)


def gradebook_name(grades: Grades) -> str:
    """Return the usual file name for these marks."""
    return f"nilai-{file_stem(grades.assignment.class_code)}.xlsx"


def marks_files(grades: Grades, name: str) -> dict[str, bytes]:
    """Make the gradebook under this `name`, unless the marks came from it; and the slips, where PDFs can be made."""
    files = {}
    if not grades.edited:
        files[name] = gradebook(grades)
    if grades.marks and not grades.foreign:
        try:
            files[f"{name.removesuffix('.xlsx')}-umpan-balik.pdf"] = feedback_slips(grades)
        except MissingExtra:
            if grades.edited:  # the slips were all that was asked for
                raise
    return files


def remedial(grades: Grades, report: OnProgress = quiet) -> Assignment:
    """Set a new assignment for those below the pass mark, on the questions that they missed."""
    if grades.foreign:
        raise InputError(grades.foreign)
    missed = grades.needing_remedial()
    if not missed:
        raise InputError("Tidak ada siswa bernilai di bawah KKM, jadi tidak ada lembar remedial.")
    return assign_remedial(grades.assignment, missed, report)
