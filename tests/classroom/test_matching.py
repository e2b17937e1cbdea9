"""A row of answers is marked only for the one student whom it points at beyond doubt."""

import random

import pupils
import pytest

from betonkit import InputError
from betonkit.classroom import jobs
from betonkit.classroom.desks.marking_desk import MarkingDesk
from betonkit.classroom.marks.answer_sheet import answer_sheet
from betonkit.classroom.marks.gradebook import gradebook
from betonkit.classroom.papers.assign import assign
from betonkit.classroom.papers.assignment_file import encode
from betonkit.classroom.students.ids import Student
from betonkit.engine.working.numbers import fmt

NAMES = ["Muhammad Rizki Contoh", "Muhammad Fajar Rekaan", "Siti Aminah", "Siti Rahma"]
BY_NIS = [Student(f"2410{i}", name) for i, name in enumerate(NAMES, 1)]
BY_ROLL = [Student(str(i), name) for i, name in enumerate(NAMES, 1)]


def whose(students, header, *rows, code="XI-1"):
    """The student to whom each row went, by its own number in the one answer; None for nobody."""
    task = assign(students, ["kb1-latihan-flens"], code)
    content = pupils.as_csv([[*header, "1a"], *[[*row, i] for i, row in enumerate(rows)]])
    grades = jobs.mark_class(encode(task), content)
    owners = {int(marks[0].answer): students.index(student) for student, marks in grades.marks.items()}
    listed = {finding.row - 2 for finding in grades.findings if finding.row}
    assert set(range(len(rows))) <= owners.keys() | listed
    return [owners.get(i) for i in range(len(rows))]


@pytest.mark.parametrize(
    ("id", "name", "owner"),
    [
        ("24102", "", 1),
        ("24102", "fajar", 1),
        ("24102", "M. Fajar R.", 1),
        ("24102", "Muhamad Fajar", 1),
        ("24102", "Moh Fajar Rekaan (XI 1)", 1),
        ("24102", "Muhammad Rizky", None),
        ("24102", "Muhammad Yusuf", None),
        ("24102", "Kiki", None),
        ("24103", "Siti Rahma", None),
        ("24103", "Siti Nurhaliza", None),
        ("", "SITI  AMINAH", 2),
        ("", "Fajar Rekaan", 1),
        ("", "Siti", None),
        ("", "Fajar", None),
        ("", "Siti Aminah Putri", None),
        ("24130", "Siti Aminah", 2),
        ("25917", "Siti Aminah", None),
    ],
)
def test_an_id_and_a_name_must_agree(id, name, owner):
    assert whose(BY_NIS, ["NIS", "Nama"], [id, name]) == [owner]


@pytest.mark.parametrize(
    "who",
    [
        {"Timestamp": "x", "Nama lengkap": NAMES[2], "Nama teman sebangku": NAMES[3]},
        {"Timestamp": "x", "Nama sahabatmu": NAMES[3], "Tuliskan nama lengkapmu": NAMES[2]},
        {"Timestamp": "x", "NIS pemeriksa": "24104", "Masukkan NIS": "24103"},
        {"Timestamp": "x", "Nama": NAMES[2], "Nama 2": NAMES[3]},
        {"Waktu mulai": "x", "Waktu selesai": "x", "Email": "anonymous", "Nama": "", "Nama2": NAMES[2]},
        {"Start time": "x", "Completion time": "x", "Email": "x", "Name": NAMES[3], "Siapa namamu?": NAMES[2]},
    ],
    ids=range(6),
)
def test_of_several_names_in_a_form_her_own_counts(who):
    assert whose(BY_NIS, list(who), list(who.values())) == [2]


@pytest.mark.parametrize(
    ("name", "owner"),
    [
        ("Eka", 0),
        ("Eka P.", 0),
        ("eka puttry", 0),
        ("Eka Putra", None),
        ("Ekawati Putri", None),
        ("Eka Putri Andai", None),
    ],
)
def test_a_roll_number_is_weak_evidence_so_the_name_must_fit_closely(name, owner):
    assert whose([Student("1", "Eka Putri"), Student("2", "Budi")], ["No absen", "Nama"], [1, name]) == [owner]


def test_a_file_that_is_all_of_a_parallel_class_is_nobodys():
    assert whose(BY_ROLL, ["Kelas", "No absen"], ["XI TKP 2", 1], code="XI-TKP-1 bab 2") == [None]
    assert whose(BY_ROLL, ["Kelas", "No absen"], ["XI TKP 2", 1], code="ulangan 1") == [0]
    assert whose(BY_ROLL, ["Kelas", "No absen", "Nama"], ["XI 2", 1, NAMES[0]], code="XI-1") == [0]


def test_in_a_form_for_several_classes_the_class_decides():
    header = ["Kelas", "No absen", "Nama"]
    ours = [["XI-1", 1, NAMES[0]], ["11 1", 2, NAMES[1]], ["Kelas xi1", 3, NAMES[2]]]
    theirs = [["XI-2", 1, "Muhammad Yusuf"], ["XI-2", 4, NAMES[3]], ["XI-2", 2, ""]]
    for code in ("XI-1", "XI 1 ulangan 2", "ulangan"):
        assert whose(BY_ROLL, header, *ours, *theirs, code=code) == [0, 1, 2, None, None, None]
    assert whose(BY_ROLL, header[:2], ["A", 1], ["B", 2], code="ulangan") == [None, None]
    assert whose(BY_NIS, ["Kelas", "NIS"], ["XI-1", "24101"], ["XI-2", "24102"]) == [0, 1]
    joined = [Student(f"XI {group}-1", name) for group, name in zip("12", NAMES, strict=False)]
    assert whose(joined, header[:2], ["XI 2", 1], ["XI 1", 1]) == [1, 0]


TASK = assign(BY_NIS, ["kb1-latihan-rangkap", "kb4-tes-1"], "XI")
KEYS = pupils.keys(TASK, TASK.papers[BY_NIS[0]])


@pytest.mark.parametrize(
    "excuse", [["sakit"], ["IZIN", "-", "-"], ["S"] * 4, ["tidak hadir (5 Jan)"], ["sakit 3 hari"]]
)
def test_an_excuse_is_an_absence_and_enters_no_mean(excuse):
    grades = pupils.marked(TASK, {BY_NIS[0]: KEYS, BY_NIS[1]: dict(zip(KEYS, excuse, strict=False))})
    assert grades.absent == BY_NIS[1:] and "Rata-rata 100,0" in grades.overview()
    assert f"Tidak mengumpulkan: {NAMES[1]} (24102)" in grades.overview() and excuse[0] in grades.findings[0].detail


def test_a_student_who_was_there_and_did_not_know_is_not_absent():
    assert BY_NIS[0] in pupils.marked(TASK, {BY_NIS[0]: dict.fromkeys(KEYS, "tidak tahu")}).marks


def test_a_second_submission_corrects_the_boxes_that_it_fills():
    first, *others = KEYS.values()
    rows = [["5/1/2026 9:10", "24101", first, "", "-", ""], ["5/1/2026 9:00", "24101", "1", *others]]
    grades = jobs.mark_class(encode(TASK), pupils.as_csv([["Timestamp", "NIS", *KEYS], *rows]))
    assert grades.score(BY_NIS[0]) == 100 and not grades.provisional(BY_NIS[0])
    assert [(finding.kind, finding.row) for finding in grades.findings[:1]] == [("Jawaban ganda", 3)]


CLASS = [Student(f"24{i:03d}", f"Siswa {i}") for i in range(36)]


@pytest.fixture(scope="module", params=["kb1-latihan-rangkap", "kb2", "kb4-tes"])
def two_assignments(request):
    return [assign(CLASS, [request.param], "A") for _ in range(2)]


def test_another_assignments_answers_are_noticed_until_she_says_that_they_belong(two_assignments):
    task, other = two_assignments
    content = pupils.responses(task, {x: pupils.keys(other, other.papers[x]) for x in CLASS})
    foreign = jobs.mark_class(encode(task), content)
    assert "PERHATIAN" in foreign.overview() and list(jobs.marks_files(foreign, "n.xlsx")) == ["n.xlsx"]
    with pytest.raises(InputError, match="Pastikan"):
        jobs.remedial(foreign)
    book = gradebook(foreign)
    assert jobs.mark_class(encode(task), book).foreign
    assert not jobs.mark_class(encode(task), pupils.edited(book, Perlu_diperiksa={"F4": "sudah"})).foreign

    desk = MarkingDesk()
    desk.task.control.receive(("tugas.json", encode(task)))
    desk.answers.control.receive(("jawaban.csv", content))
    desk.mark()
    assert desk.belongs.visible and "umpan-balik" not in desk.result.value
    desk.belongs.receive(True)
    desk.mark()
    assert "umpan-balik" in desk.result.value
    desk.answers.control.receive(("lain.csv", content))
    assert (desk.belongs.value, desk.result.value) == (False, "")


@pytest.mark.parametrize("strong", [0, 8])
@pytest.mark.parametrize("wrong", ["guessed", "near"])
def test_a_weak_class_is_no_evidence(two_assignments, strong, wrong):
    task, rng = two_assignments[0], random.Random(wrong)

    def weak(student):
        sent = pupils.answers(task, task.papers[student], rng, 1)
        for step in task.asked(task.papers[student]):
            if step.part.key in step.problem.sheet:
                key = step.problem.sheet[step.part.key]
                sent[step.code] = fmt(rng.randrange(10**6) if wrong == "guessed" else key * rng.choice([1, *[1.2] * 4]))
        return sent

    sent = {x: pupils.keys(task, task.papers[x]) if i < strong else weak(x) for i, x in enumerate(CLASS)}
    assert not pupils.marked(task, sent).foreign


def test_the_stamp_on_our_own_sheet_settles_where_it_belongs(two_assignments):
    task, other = two_assignments
    cells = {}
    for row, student in enumerate(CLASS, 4):
        for column, key in enumerate(pupils.keys(other, other.papers[student]).values(), 3):
            cells[row, column] = key

    def fill(book):
        for (row, column), key in cells.items():
            book.active.cell(row, column, key)

    assert not jobs.mark_class(encode(task), pupils.edited(answer_sheet(task), fill)).foreign
    with pytest.raises(InputError, match="kode tugas"):
        jobs.mark_class(encode(task), pupils.edited(answer_sheet(other), fill))
