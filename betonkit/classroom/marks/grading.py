"""Marking a class step by step, and noticing answers that suit another paper."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import islice

from betonkit.engine.quiz.marking import Mark
from betonkit.engine.quiz.parts import Numeric
from betonkit.engine.working.numbers import decimals

from ..papers.assignment import Asked, Assignment
from ..reporting import OnProgress, quiet
from ..spreadsheets.formats import Figure
from ..students.ids import Student
from .answer_sheet import Finding, Submission, Submissions, is_blank
from .grades import ABSENT, BLANK, CARRIED, FOREIGN, LEFT_BLANK, RIGHT, UNREADABLE, WRONG, Grades, Marked, Policy

Answers = Mapping[str, str]  # by the code on the student's paper
_MOST_COMPARED = 100  # papers that a poor result is tried against
_CLEAR_LEAD = 2  # answers by which another paper must fit better
_MOSTLY = 0.7  # the share of her answers that must fit it
_BEYOND_GUESSING = 8  # choices that must fit it, where no number is asked


def grade(task: Assignment, submissions: Submissions, policy: Policy, report: OnProgress = quiet) -> Grades:
    """Mark every student's answers against her own paper."""
    marker = _ClassMarker(task)
    marks = {}
    findings = list(submissions.findings)
    for done, student in enumerate(task.papers, 1):
        if sent := submissions.sent.get(student):
            marks[student], remarks = marker.mark(student, sent)
            findings += [Finding(kind, detail, sent.row, student) for kind, detail in remarks]
        else:
            findings.append(Finding("Tidak ada jawaban", "Siswa ini belum diberi nilai.", student=student))
        report("Menilai", done, len(task.papers))
    if warning := _foreign_warning([marked for own in marks.values() for marked in own]):
        findings.insert(0, Finding(FOREIGN, warning))
    return Grades(task, marks, findings, policy)


class _ClassMarker:
    """Works out once the papers that every student's answers are compared with: the versions, or the first students'."""

    def __init__(self, task: Assignment) -> None:
        self._task = task
        self._versions = {version: task.asked(paper) for version, paper in task.versions.items()}
        self._first_students: dict[Student, list[Asked]] = {}
        self._compared = {f"versi {version}": asked for version, asked in self._versions.items()}
        if not task.versions:
            for student, paper in islice(task.papers.items(), _MOST_COMPARED):
                self._first_students[student] = task.asked(paper)
                self._compared[f"{student.name} ({student.id})"] = self._first_students[student]

    def mark(self, student: Student, sent: Submission) -> tuple[list[Marked], list[tuple[str, str]]]:
        """Return her marks, and the kind and detail of each thing that the teacher should look at."""
        remarks = []
        paper = self._task.papers[student]
        if self._versions:
            version, doubt = _version(sent, paper.version, self._versions)
            asked = self._versions[version]
            if doubt:
                remarks.append(("Versi tidak jelas", doubt))
        else:
            asked = self._first_students.get(student) or self._task.asked(paper)
        marks = _mark_paper(asked, sent.answers)
        if other := _better_paper(sent.answers, asked, self._compared):
            remarks.append(("Mungkin lembar lain", f"Jawabannya jauh lebih cocok dengan lembar {other}."))
        for marked in marks:
            if marked.status == UNREADABLE:
                remarks.append(("Jawaban tidak terbaca", f"{marked.place}: {marked.diagnosis}"))
        if blank := [marked.place for marked in marks if marked.status == BLANK]:
            remarks.append((LEFT_BLANK, ", ".join(blank)))
        return marks, remarks


def _mark_paper(asked: Sequence[Asked], answers: Answers) -> list[Marked]:
    """Mark one paper, in the order of the assignment's columns."""
    by_question = defaultdict(list)
    for step in asked:
        by_question[step.column.question].append(step)
    return [marked for question in sorted(by_question) for marked in _mark_question(by_question[question], answers)]


def _mark_question(steps: Sequence[Asked], answers: Answers) -> list[Marked]:
    """Mark a question's steps together, so that an error costs once. An answer in doubt is left to the teacher."""
    typed = {step.code: answers.get(step.code, "") for step in steps}
    doubts = {step.code: _lost_comma(step, typed[step.code]) for step in steps}
    marks = steps[0].problem.mark({step.part.key: typed[step.code] for step in steps if not doubts[step.code]})
    marked = []
    for step in steps:
        mark = marks[step.part.key]
        if doubts[step.code]:
            status, diagnosis = UNREADABLE, doubts[step.code]
        elif step.code not in answers:
            status, diagnosis = ABSENT, ""
        else:
            status = _status(typed[step.code], mark)
            diagnosis = mark.message if status in (UNREADABLE, CARRIED) else mark.diagnosis
        marked.append(Marked(step.column, step.code, str(typed[step.code]), step.key, status, diagnosis))
    return marked


def _status(answer: str, mark: Mark) -> str:
    if mark.carried:
        return CARRIED
    if is_blank(answer):
        return BLANK
    if mark.correct:
        return RIGHT
    return WRONG if mark.readable else UNREADABLE


def _lost_comma(asked: Asked, answer: str) -> str:
    """Say so if an answer would be right with a comma: a spreadsheet set to English stores 127,733 as 127733.

    The student may as well have forgotten a unit, so the teacher decides.
    """
    if (
        not isinstance(answer, Figure)
        or not re.fullmatch("-?[0-9]{4,6}", answer)
        or not isinstance(asked.part, Numeric)
    ):
        return ""
    meant = f"{answer[:-3]},{answer[-3:]}"
    right_as_stored = asked.part.mark(answer, asked.problem.sheet).correct
    right_as_meant = asked.part.mark(f"{meant}0", asked.problem.sheet).correct  # the 0 makes it surely a decimal
    if right_as_meant and not right_as_stored:
        return f"Tersimpan sebagai {answer}. Kalau siswa mengetik {meant}, jawabannya benar."
    return ""


def _count_fitting(answers: Answers, asked: Sequence[Asked]) -> int:
    """Count roughly how many answers suit a paper: well enough to tell papers apart, and quickly."""

    def fits(step: Asked, text: str) -> bool:
        if not isinstance(step.part, Numeric):
            return step.part.mark(text, step.problem.sheet).correct
        key = step.problem.sheet[step.part.key]
        return any(abs(float(value) - key) <= 0.01 * abs(key) for value in decimals(text.partition(" ")[0]))

    return sum(fits(step, answers[step.code]) for step in asked if answers.get(step.code))


def _better_paper(answers: Answers, asked: Sequence[Asked], papers: Mapping[str, Sequence[Asked]]) -> str:
    """Name the paper that suits these answers far better than her own, if there is one."""
    filled = sum(bool(answers.get(step.code)) for step in asked)
    own = _count_fitting(answers, asked)
    if own >= filled / 2:
        return ""
    best, name = max((_count_fitting(answers, other), name) for name, other in papers.items())
    far_better = best >= own + _CLEAR_LEAD and best >= _MOSTLY * filled
    beyond_chance = best >= _BEYOND_GUESSING or any(isinstance(step.part, Numeric) for step in asked)
    return name if far_better and beyond_chance else ""


def _version(sent: Submission, assumed: str, versions: Mapping[str, Sequence[Asked]]) -> tuple[str, str]:
    """Return the version that she wrote, or else the one that her answers suit best; and any doubt about it."""
    written = re.sub(r"(?i)versi|paket|soal|\W", "", sent.version).upper()
    if written in versions:
        return written, ""
    fits = {version: _count_fitting(sent.answers, asked) for version, asked in versions.items()}
    best, *others = sorted(fits, key=lambda version: (-fits[version], version != assumed))
    clear_lead = max(_CLEAR_LEAD, len(versions[best]) / 5)
    if not written and all(fits[best] >= fits[other] + clear_lead for other in others):
        return best, ""
    return best, f"Versinya tidak tertulis atau tidak dikenal. Dinilai sebagai versi {best}, yang paling cocok."


def _foreign_warning(marks: Sequence[Marked]) -> str:
    """Warn if a whole file seems to answer other numbers: it is right only by chance, and shows no usual mistake."""
    answered = [marked for marked in marks if marked.status in (RIGHT, WRONG, CARRIED, UNREADABLE)]
    numbers = [marked for marked in answered if isinstance(marked.column.part, Numeric)]
    if numbers:
        tried = numbers
        fewest = 3  # answers, to judge by
        by_chance = 0.3  # the share of them that could fit by luck
    else:
        tried = answered
        fewest = 20
        by_chance = 0.36  # guessing among four options gives 0.25
    right = sum(marked.status == RIGHT for marked in tried)
    usual = sum(_is_usual_mistake(marked) for marked in tried)
    if len(tried) < fewest or right + usual >= by_chance * len(tried):
        return ""
    return f"Hanya {right} dari {len(tried)} jawaban yang cocok. Pastikan berkas jawaban ini memang untuk berkas tugas ini."


def _is_usual_mistake(marked: Marked) -> bool:
    part = marked.column.part
    return isinstance(part, Numeric) and any(mistake.diagnosis == marked.diagnosis for mistake in part.mistakes)
