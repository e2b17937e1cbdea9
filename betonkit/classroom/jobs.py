"""The teacher's jobs, from files in to files out. The commands and the notebooks both call these."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from betonkit.engine import typeset
from betonkit.engine.optional_libraries import MissingExtra
from betonkit.engine.working.errors import InputError
from betonkit.engine.working.numbers import fmt, parse_number

from .folders import GRADEBOOK, file_name, paper_names
from .marks import term
from .marks.answer_sheet import answer_sheet, count_headings, read_answers
from .marks.edited_gradebook import read_gradebook
from .marks.feedback_slips import feedback_slips
from .marks.findings import FOREIGN
from .marks.gradebook import gradebook
from .marks.gradebook_sheets import gradebook_stamp, is_gradebook
from .marks.grades import Grades
from .marks.grading import grade
from .papers import assignment_file
from .papers.answer_key import class_key, worked_solutions
from .papers.assign import assign_remedial
from .papers.assignment import Assignment, checked_weights
from .papers.history import Policy
from .papers.student_pdf import student_papers
from .reporting import OnProgress, quiet
from .spreadsheets.read import Grid, read_bytes, read_grids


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


def answer_sheet_keeping(task: Assignment, old_sheet: bytes) -> bytes | None:
    """Make the answer sheet with what was typed into an older one of this assignment. None if there is nothing to keep."""
    try:
        typed = read_answers(read_grids(old_sheet, count_headings), task).sent
    except InputError:  # it is another assignment's
        return None
    return answer_sheet(task, typed) if typed else None


def font_warning(task: Assignment) -> str:
    """Say which names or questions this computer cannot print. Empty if it can print all."""
    texts = (
        [student.name for student in task.papers] + [question.text for question in task.questions] + list(task.looks)
    )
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


class Settings(NamedTuple):
    """What the teacher has stated for marking. What she has not comes from the gradebook, or from the round before."""

    pass_mark: float | None = None
    carried: float | None = None
    weights: Sequence[float] = ()
    belongs: bool = False  # she says that the answers are this assignment's
    left_in_a_form: bool = False  # so the settings may be stale, and a gradebook's own stand
    folder: Path | None = None  # where a gradebook from marking these answers before may lie


def mark_class(
    task_file: bytes, answers: bytes, report: OnProgress = quiet, settings: Settings | None = None
) -> Grades:
    """Mark a file of `answers` against the assignment that `task_file` stores.

    `answers` may be the gradebook, whose marks and settings then stand as the teacher left them.
    """
    settings = settings or Settings()
    task = assignment_file.decode(task_file)
    grids = read_grids(answers, count_headings)
    if is_gradebook(grids):
        grades = _with_settings_over_the_gradebooks(read_gradebook(grids, task), settings)
    else:
        grades = _mark_answers(task, grids, settings, report)
    if settings.belongs:
        findings = [
            finding._replace(settled=True) if finding.kind == FOREIGN else finding for finding in grades.findings
        ]
        grades = replace(grades, findings=findings)
    return grades


def _mark_answers(task: Assignment, grids: list[Grid], settings: Settings, report: OnProgress) -> Grades:
    """Mark the students' own answers, under the settings that the teacher has stated and else those used so far."""
    before, notices = _policy_so_far(task, settings.folder)
    policy = replace(
        before,
        pass_mark=before.pass_mark if settings.pass_mark is None else settings.pass_mark,
        carried=before.carried if settings.carried is None else settings.carried,
    )
    task = replace(task, weights=checked_weights(settings.weights or task.weights, task.questions))
    grades = grade(task, read_answers(grids, task), policy, report)
    if (task.history or notices) and policy.pass_mark != before.pass_mark:
        notices.append(f"KKM sebelumnya {fmt(before.pass_mark)}, dan kini diganti menjadi {fmt(policy.pass_mark)}.")
    return replace(grades, notices=notices)


def _policy_so_far(task: Assignment, folder: Path | None) -> tuple[Policy, list[str]]:
    """Return the policy of the round before, with the pass mark and rule of this round's gradebook if there is one; and a notice."""
    policy = task.history.policy if task.history else Policy()
    path = folder / file_name(GRADEBOOK, task.class_code) if folder else None
    if path is None or not path.is_file():
        return policy, []
    try:
        own = read_gradebook(read_grids(read_bytes(path), count_headings), task).policy
    except InputError:
        return policy, []
    notice = (
        f"Dari {path.name} hanya KKM dan aturan nilai akhirnya yang terbawa. "
        "Agar poin yang Anda ubah di sana ikut, berikan berkas itu sebagai jawaban."
    )
    return replace(policy, pass_mark=own.pass_mark, rule=own.rule), [notice]


def _with_settings_over_the_gradebooks(grades: Grades, settings: Settings) -> Grades:
    """Say which pass mark holds where the teacher has stated two."""
    own = grades.policy
    other_pass_mark = settings.pass_mark not in (None, own.pass_mark)
    other_points = settings.carried not in (None, own.carried) or bool(settings.weights)
    if settings.left_in_a_form and (other_pass_mark or other_points):
        stated = f"KKM {fmt(own.pass_mark)} dan poin cara benar {fmt(own.carried)}"
        notice = f"Yang berlaku adalah {stated} dari lembar Pengaturan, bukan isian formulir."
        return replace(grades, notices=[*grades.notices, notice])
    if other_points:
        raise InputError("Untuk berkas nilai, ubah bobot dan poin cara benar di lembar Pengaturan.")
    if other_pass_mark and settings.pass_mark is not None:
        notice = f"Yang dipakai adalah --kkm {fmt(settings.pass_mark)}, sedangkan lembar Pengaturan masih memuat KKM {fmt(own.pass_mark)}."
        return replace(grades, policy=replace(own, pass_mark=settings.pass_mark), notices=[*grades.notices, notice])
    return grades


def gradebook_name(grades: Grades) -> str:
    """Return the usual file name for these marks."""
    return file_name(GRADEBOOK, grades.assignment.class_code)


def marks_files(grades: Grades, name: str, with_gradebook: bool = True) -> dict[str, bytes]:
    """Make the gradebook under this `name`; and the slips, where PDFs can be made."""
    files = {name: gradebook(grades)} if with_gradebook else {}
    if grades.marks and not grades.foreign:
        try:
            files[f"{name.removesuffix('.xlsx')}-umpan-balik.pdf"] = feedback_slips(grades)
        except MissingExtra:
            if not with_gradebook:  # the slips were all that was asked for
                raise
    return files


def remedial(grades: Grades, report: OnProgress = quiet, earlier: Assignment | None = None) -> Assignment:
    """Set the next round: for those below the pass mark the questions that they missed, and for the absent a whole paper."""
    if grades.foreign:
        raise InputError(grades.foreign)
    if not grades.marks:
        raise InputError("Belum ada siswa yang dinilai. Isi jawabannya dahulu.")
    missed = grades.needing_papers()
    if not missed:
        raise InputError("Tidak ada siswa yang memerlukan remedial atau susulan.")
    return assign_remedial(grades.assignment, missed, grades.history(), report, earlier)


def who_gets_what(grades: Grades, task: Assignment) -> list[str]:
    """Name those who get a remedial paper in the next round, and those who get a make-up paper."""
    groups = {
        "Remedial": [student for student in task.papers if not task.is_make_up(student)],
        "Susulan": [student for student in task.papers if task.is_make_up(student)],
    }
    return [
        f"{word} untuk: {'; '.join(map(grades.name_and_mark, students))}."
        for word, students in groups.items()
        if students
    ]


def term_marks(gradebooks: Sequence[tuple[str, bytes]], assignments: Sequence[Assignment]) -> term.Term:
    """Read gradebooks, given by name and content, each against the one of `assignments` that has its stamp."""
    books = []
    for name, content in gradebooks:
        try:
            grids = read_grids(content, count_headings)
            if not is_gradebook(grids):
                raise InputError("Ini bukan berkas nilai buatan betonkit.")
            stamp = gradebook_stamp(grids)
            task = next((task for task in assignments if task.stamp == stamp), None)
            if task is None:
                raise InputError(f"Sertakan juga berkas tugasnya, yang berkode {stamp}.")
            books.append(term.Marks(name, read_gradebook(grids, task)))
        except InputError as error:
            raise InputError(f"{name}: {error}") from error
    if not books:
        raise InputError("Belum ada berkas nilai-….xlsx yang dipilih.")
    return term.term_of(books)
