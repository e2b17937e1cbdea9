"""A class's progress files, as a folder, a zip or an upload."""

import io
import shutil
import zipfile
from pathlib import Path

import openpyxl
from controls import answer_rightly, exercise, hand_in, named, press, sit, start_again

from betonkit.classroom.desks.class_desk import ProgressDesk
from betonkit.classroom.marks.class_progress import ClassProgress, files_in
from betonkit.classroom.marks.progress_tables import tables
from betonkit.cli import main
from betonkit.engine.progress.attempt import attempt_at
from betonkit.engine.progress.device import Device, on_disk
from betonkit.engine.progress.events import EXAM, GUIDED, Named
from betonkit.engine.progress.stores import Rows
from betonkit.engine.quiz.catalogues import QUESTIONS
from betonkit.engine.working.numbers import fmt

RELEASED = Path(__file__).parents[1] / "released"
FIRST, SECOND = RELEASED / "kemajuan.json", RELEASED / "kemajuan-0.2.json"


def student(name, *texts, device=None):
    device = device or Device(Rows())
    if name:
        named(device, name)
    attempt = exercise("kb1-latihan-flens", device.record).attempt
    for text in texts:
        attempt.answer("b", text)
    return device


def rows(*files):
    view = ClassProgress()
    view.add(files)
    return tables(view)[0].rows


def test_who_has_done_what_and_which_mistakes_are_common(tmp_path, capsys):
    problem, folder = QUESTIONS["kb1-latihan-flens"].pose(), tmp_path / "kumpul"
    (slip, diagnosis), *_ = problem.question.parts[0].mistaken(problem.sheet)
    student("", fmt(slip), fmt(problem.sheet["b"]), device=on_disk(folder / "Ani" / "kemajuan.json"))
    budi = student("=Budi", fmt(slip))
    for name in ("a.json", "b (1).json"):
        (folder / name).write_bytes(budi.download())
    shutil.copy(FIRST, folder / "kemajuan - Cici.json")
    (folder / "Dedi.json").write_text("{")
    assert main(["kemajuan", str(folder), "--keluar", str(tmp_path)]) == 0 and "Dedi.json" in capsys.readouterr().out
    book = openpyxl.load_workbook(tmp_path / "kemajuan-kelas.xlsx")
    done = {row[0]: row[2] for row in list(book["Kegiatan yang selesai"].values)[3:]}
    assert (done["Ani"], done["=Budi"], len(done)) == (1, 0, 3) and done["Cici"] >= 5
    assert book.active["A4"].data_type == "s"
    assert [(row[0], row[1], row[4]) for row in list(book["Kesalahan terbanyak"].values)[3:]] == [(2, 3, diagnosis)]
    assert ("Tugas", 1, "=Budi, Ani") in [row[1:] for row in book["Per bagian"].values]

    desk = ProgressDesk()
    desk.show_progress()
    assert "Tidak ada berkas" in desk.result.value
    for _ in range(2):
        zipped = Path(shutil.make_archive(tmp_path / "kelas", "zip", folder))
        desk.files.receive(("kelas.zip", zipped.read_bytes()))
        desk.files.receive(("<b>Eka.json", SECOND.read_bytes()))
        assert desk.result.value == "Berkas dari 4 siswa sudah diunggah. 1 berkas tidak terbaca."
    desk.show_progress()
    assert all(x in desk.result.value for x in ("Ani", "&lt;b&gt;Eka", diagnosis, "Dedi.json"))
    for label, left in (("Kosongkan unggahan", 4), ("Kosongkan unggahan", 4), ("Ya, kosongkan", 0)):
        press(desk.widget, label)
        assert len(desk.progress.learners) == left


def test_namesakes_are_two_students_and_one_record_is_one_whatever_its_file_or_name():
    one, other = student("Ani", "1"), student("ani", "2")
    earlier = one.download()
    one.record.add(Named(name="ANI"))
    listed = rows(("x.json", earlier), ("y.json", other.download()), ("z.json", one.download()))
    assert [(row[0], row[-1]) for row in listed] == [("ANI [1]", "x.json, z.json"), ("ani [2]", "y.json")]


def test_a_record_that_changed_hands_says_so():
    device = student("Ani", "1")
    device.record.add(Named(name="Budi"))
    assert rows(("a.json", device.download()))[0][-2] == "pernah bernama Ani"


def test_files_of_version_1_stay_apart_unless_they_are_identical():
    other = SECOND.read_bytes().replace(b'"111"', b'"112"')
    contents = {"": FIRST.read_bytes(), " (1)": SECOND.read_bytes(), " (2)": other, " (3)": other}
    listed = rows(*[(f"XI-1/kemajuan{copy}.json", content) for copy, content in contents.items()])
    assert sorted(row[-1] for row in listed) == [
        "XI-1/kemajuan (1).json",
        "XI-1/kemajuan (2).json, XI-1/kemajuan (3).json",
        "XI-1/kemajuan.json",
    ]


def test_a_workbooks_backup_and_the_record_made_from_it_are_one_student(tmp_path):
    device = on_disk(path := Path(shutil.copy(SECOND, tmp_path / "kemajuan.json")))
    assert len(rows(*files_in(tmp_path))) == 1
    device.record.add(Named(name="Ani"))
    student("Budi", "1", device=device)
    assert [row[0] for row in rows(*files_in(path))] == ["Ani", "Budi"]


def test_every_attempt_is_listed_and_help_earns_nothing():
    device = student("Ani")
    exercise("kb1-tugas-1", device.record).reveal()
    form = sit("kb3-tes", device.record, EXAM)
    for right in (2, 1):
        for question in form.forms[:right]:
            answer_rightly(question)
        exercise("kb3-tes-1", device.record).reveal()
        hand_in(form)
        start_again(form)
    view = ClassProgress()
    view.add([("a.json", device.download())])
    done, _, attempts = tables(view)[:3]
    assert done.rows[0][2:5] == [0, 1, 100] and "penyelesaian dibuka" in done.rows[0][-2]
    assert [row[4] for row in attempts.rows] == [100, 50]


def test_a_lesson_that_is_only_begun_has_its_column():
    device = student("Ani")
    attempt_at(QUESTIONS["kb1-tugas-1"], device.record, GUIDED).answer("b", "700")
    view = ClassProgress()
    view.add([("Ani.json", device.download())])
    assert tables(view)[0].header[2].startswith("Kegiatan Belajar 1")


def test_no_student_goes_missing_for_the_name_or_wrapping_of_her_file():
    def zipped(files):
        with zipfile.ZipFile(out := io.BytesIO(), "w") as archive:
            for name, content in files.items():
                archive.writestr(name, content)
        return out.getvalue()

    handed_in = {
        "Citra.json.txt": student("Ani", "1").download(),
        "DOC-20261220-WA0003": student("ani", "1").download(),
        "x.json": student("Ani [1]", "1").download(),
        "Budi.zip": zipped({"betonkit/notebooks/kemajuan.json": SECOND.read_bytes()}),
        "daftar.txt": b"bukan kemajuan",
    }
    assert sorted(row[0] for row in rows(("kelas.zip", zipped(handed_in)))) == ["Ani [1]", "Ani [2]", "Budi", "ani [3]"]
