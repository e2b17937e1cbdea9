"""Nothing of the teacher's is overwritten, and nothing of hers leaks."""

import json
import re
import secrets
import shutil
import subprocess
from pathlib import Path

import pupils
import pytest
from optional import unavailable

from betonkit.classroom import folders, jobs
from betonkit.classroom.desks.class_desk import SharingDesk
from betonkit.classroom.desks.paper_desk import PaperDesk
from betonkit.classroom.papers.assign import assign
from betonkit.classroom.papers.own_questions import Weighted, question_from
from betonkit.classroom.sharing import Sharing
from betonkit.classroom.students.ids import Student
from betonkit.cli import main

ROOT = Path(__file__).parents[2]
STORED = Path("hasil/tugas-A.json")
CLASS = [Student(f"24{i:03d}", f"Siswa {i}") for i in range(36)]


def set_papers(names, *more, topic="kb1-latihan-rangkap"):
    Path("kelas.csv").write_bytes(pupils.as_csv([["No", "Nama"], *enumerate(names, 1)]))
    assert main(["soal", "kelas.csv", "--kelas", "A", "--topik", topic, "--timpa", *more]) == 0
    return folders.read_assignment(STORED)


def everything():
    return {path.read_bytes() for path in Path("hasil").rglob("*") if path.is_file()}


def test_whatever_timpa_replaces_is_in_a_backup(capsys):
    task = set_papers(["Ani", "Budi"])
    Path("jawaban.csv").write_bytes(pupils.responses(task, {next(iter(task.papers)): {"1a": "1"}}))
    marking = [str(STORED), "jawaban.csv", "--timpa"]
    commands = [["nilai", *marking], ["remedial", *marking], ["moodle", "--topik", "kb4-tes-1", "--timpa"]]
    commands += [["rekap", "hasil/nilai-A.xlsx", "--timpa"], ["soal", str(STORED), "--judul", "Lain", "--timpa"]]
    for command in commands:
        assert main(command) == 0
    for path in Path("hasil").glob("*.xlsx"):
        path.write_bytes(pupils.edited(path.read_bytes(), lambda book: book.active.cell(2, 9, "catatan saya")))
    before = everything()
    for command in commands:
        assert main(command) == 0
    set_papers(["Ani"], topic="kb1-tugas-1")
    assert before <= everything() and "tersimpan di" in capsys.readouterr().out


@pytest.mark.parametrize("versions", [[], ["--versi", "2"]])
def test_a_printed_paper_stays_its_students_when_the_roll_changes(versions, capsys):
    names = ["Ani Contoh", "Budi", "Budi", "Citra Misal", "Dedi Umpama"]
    before = set_papers(names, "--judul", "Ulangan 1", *versions)
    sheet = Path("hasil/jawaban-A.xlsx").read_bytes()
    after = set_papers([names[0], "Bayu Baru", *names[1:3], "Citra Missal", names[4]], *versions)
    old, new = list(before.papers.values()), list(after.papers.values())
    assert [new[0], *new[2:]] == old and (versions or new[1] not in old)
    assert (after.stamp, after.looks.title) == (before.stamp, "Ulangan 1")
    assert "Mendapat lembar baru: Bayu Baru (2)." in capsys.readouterr().out

    keys = pupils.keys(before, old[4])  # Dedi may write the number on his paper, or his new one
    version = {"Versi": old[4].version}
    for id in "56":
        grades = pupils.marked(after, {Student(id, names[4]): keys | version})
        assert [(student.name, grades.score(student)) for student in grades.marks] == [(names[4], 100)]
    assert pupils.marked(after, {Student("5", ""): keys}).marks == {}
    assert jobs.mark_class(STORED.read_bytes(), sheet).marks == {}


def test_a_remedial_paper_stays_his_when_his_namesake_no_longer_needs_one():
    task = set_papers(["Ani", "Budi", "Budi"])
    right = {student: pupils.keys(task, paper) for student, paper in task.papers.items()}
    _, first, second = task.papers
    both = jobs.remedial(pupils.marked(task, right | {first: {"1a": "1"}, second: {"1a": "1"}}))
    one = jobs.remedial(pupils.marked(task, right | {second: {"1a": "1"}}), earlier=both)
    assert one.papers == {second: both.papers[second]}


def test_a_student_who_returns_is_said_to_have_her_old_paper(capsys):
    before = set_papers(["Ani Contoh", "Budi Rekaan"])
    set_papers(["Ani Contoh"])
    capsys.readouterr()
    assert set_papers(["Ani Contoh", "Budi Rekaan"]).papers == before.papers
    said = capsys.readouterr().out
    assert "Kembali, dengan lembarnya yang dahulu: Budi Rekaan (2)." in said and "lembar baru" not in said


def test_why_sharing_cannot_start_stays_on_the_screen(tmp_path):
    (tmp_path / "hasil").write_text("a file where the folder should be")
    desk = SharingDesk(Sharing(tmp_path))
    desk.start()
    desk.show()  # as it does every second
    assert "Tidak dapat memakai" in desk.state.value and not desk.start_button.disabled


def test_a_remedial_that_is_made_again_keeps_its_numbers():
    task = set_papers(["Ani", "Budi", "Citra"])
    ani, budi, _ = task.papers
    rounds = []
    for answers in (
        {ani: {"1a": "1"}, budi: pupils.keys(task, task.papers[budi])},
        {ani: {"1a": "1"}, budi: {"1a": "1"}},
    ):
        Path("jawaban.csv").write_bytes(pupils.responses(task, answers))
        assert main(["remedial", str(STORED), "jawaban.csv", "--timpa"]) == 0
        rounds.append(folders.read_assignment(Path("hasil/tugas-A-R.json")))
    assert len(rounds[0].papers) == 2 and rounds[0].stamp == rounds[1].stamp
    assert all(rounds[1].papers[student] == paper for student, paper in rounds[0].papers.items())


def test_the_desk_gives_the_same_papers_at_a_second_tap_and_after_a_reload():
    stored = []
    for _ in range(2):
        desk = PaperDesk()
        desk.class_list.file.control.receive(("kelas.csv", b"Nama\nAni\nBudi"))
        desk.code.value = "A"
        lesson = next(lesson for lesson in desk.picker.lessons if "Belajar 1" in lesson.whole.label)
        lesson.whole.receive(True)
        assert len(desk.picker.chosen) > 4 and "[kb1-tugas-1]" in lesson.preview.value
        desk.make()
        stored.append(Path("hasil/meja-guru/tugas-A.json").read_bytes())
    assert stored[0] == stored[1]
    desk.picker.ticks["kb1-tugas-1"].receive(False)
    assert desk.result.value == "" and "[kb1-tugas-1]" not in lesson.preview.value
    assert desk.picker.chosen and not lesson.whole.value


def test_papers_follow_from_a_secret_that_only_the_assignment_file_holds(monkeypatch):
    monkeypatch.setattr("betonkit.classroom.papers.assign.secrets", secrets)
    one, other = (assign(CLASS[:6], ["kb1-tugas-1", "kb4-tes"], "A") for _ in range(2))
    assert one.stamp != other.stamp and len(one.secret) == 32
    assert all(one.papers[x].order != other.papers[x].order for x in one.papers)
    assert [paper.givens for paper in one.papers.values()] != [paper.givens for paper in other.papers.values()]
    files = jobs.make_papers(one)
    assert not any(one.secret in page for name in files if name.endswith(".pdf") for page in pupils.pages(files[name]))


@pytest.mark.parametrize("count", [3, 12, 60])
def test_no_two_students_are_alike_until_a_question_runs_out_of_numbers(count):
    question = question_from({"id": "kb1-latihan-flens", "numbers": {"bw": {"among": list(range(250, 250 + count))}}})
    task = assign(CLASS, [], "A", own=[Weighted(question, None)])
    drawn = [json.dumps(paper.givens) for paper in task.papers.values()]
    assert len(set(drawn)) >= min(count, 36) - (count == 12) and max(map(drawn.count, drawn)) <= -(-36 // count) + (
        count == 12
    )


def test_git_ignores_class_lists_and_outputs_anywhere_and_none_of_our_own_files():
    if not shutil.which("git") or not (ROOT / ".git").exists():
        unavailable("this is no clone, so .gitignore was not tried")
    names = [
        *folders.paper_names("XI"),
        "nilai-XI.xlsx",
        "moodle.xml",
        "DAFTAR.CSV",
        "siswa.xls",
        "a.ods",
        "a.tsv",
        "a.txt",
        "a.zip",
    ]
    names += ["cadangan/x/a.json", "salinan-ponsel/a.json", "kemajuan-Ani.json", "~$nilai-XI.xlsx"]
    paths = [folder + name for folder in ("", "notebooks/guru/", "kelas saya/", "tests/") for name in names]
    ignored = subprocess.run(["git", "check-ignore", *paths], cwd=ROOT, capture_output=True, text=True).stdout
    assert ignored.splitlines() == paths
    assert subprocess.run(["git", "ls-files", "-ci", "--exclude-standard"], cwd=ROOT, capture_output=True).stdout == b""


def test_a_paper_follows_the_name_when_a_real_id_is_corrected_or_moves():
    before = assign(
        [Student("1001", "Dwi Putra"), Student("1002", "Dwi Putri"), Student("9", "Eka")], ["kb1-tugas-1"], "A"
    )
    students = [
        Student("1002", "Dwi Putra"),
        Student("1003", "Dwi Putri"),
        Student("1004", "Eka Andai"),
        Student("1001", "Ade"),
    ]
    after = assign(students, ["kb1-tugas-1"], "A", earlier=before)
    assert list(after.papers.values())[:3] == list(before.papers.values())
    assert after.papers[students[3]] not in before.papers.values()


def test_typed_answers_and_marks_outlast_a_pupil_who_comes_one_who_goes_and_namesakes(capsys):
    before = set_papers(["Budi", "Siti Aisyah", "Siti Aisyah", "Eka Putri"])
    sheet = Path("hasil/jawaban-A.xlsx")
    typed = {f"C{row}": pupils.keys(before, paper)["1a"] for row, paper in enumerate(before.papers.values(), 4)}
    sheet.write_bytes(pupils.edited(sheet.read_bytes(), Jawaban=typed))
    assert main(["nilai", str(STORED), str(sheet), "--kkm", "30"]) == 0
    set_papers(["Adi", "Budi", "Siti Aisyah", "Siti Aisyah", "Eka Putra"])
    assert "Tidak lagi mendapat lembar: Eka Putri (4)" in capsys.readouterr().out
    for answers in (sheet, Path("hasil/nilai-A.xlsx")):
        grades = jobs.mark_class(STORED.read_bytes(), answers.read_bytes())
        assert [grades.final(student) for student in grades.assignment.students] == [None, 33.3, 33.3, 33.3, None]
    assert "Eka Putri" in grades.overview()
    assert main(["nilai", str(STORED), str(sheet), "--timpa"]) == 0
    assert re.search("hanya KKM dan aturan.*Di bawah KKM 30", capsys.readouterr().out, re.DOTALL)
    assert list(set_papers(["Eka Putri"]).papers.values()) == list(before.papers.values())[3:]
