"""What the teacher's commands do: `soal`, `nilai`, `remedial` and `kemajuan`. `betonkit/options.py` declares them."""

import argparse
import contextlib
import itertools
from pathlib import Path

from betonkit.engine.working.errors import InputError

from . import jobs
from .marks import class_progress, progress_tables
from .marks.answer_sheet import count_headings, read_answers
from .marks.grades import Grades
from .papers import assignment_file, own_questions_xlsx
from .papers.assign import assign
from .papers.assignment import Assignment
from .papers.topics import topics
from .reporting import TerminalProgress
from .saving import refuse_existing, save
from .spreadsheets.read import read_bytes, read_grids
from .students.class_list import ManyClasses, read_class_list
from .students.ids import Student


def papers(options: argparse.Namespace) -> None:
    """Run `betonkit soal`."""
    if options.templat:
        _write_template(options.keluar)
    elif not options.daftar:
        _list_topics()
    elif options.daftar.suffix.lower() == ".json":
        _reprint(options)
    else:
        _set_assignment(options)


def marks(options: argparse.Namespace) -> None:
    """Run `betonkit nilai`."""
    grades = _grades(options)
    if options.keluar:
        target = options.keluar
    elif grades.edited:
        target = options.jawaban
    else:
        target = options.tugas.with_name(jobs.gradebook_name(grades))
    if target.is_dir():
        target = target / jobs.gradebook_name(grades)
    files = {target.with_name(name): content for name, content in jobs.marks_files(grades, target.name).items()}
    inputs = [options.tugas.resolve(), options.jawaban.resolve()]
    if any(path.resolve() in inputs for path in files):
        raise InputError(
            "Hasilnya tidak boleh menimpa berkas tugas atau berkas jawaban. Pilih nama lain untuk --keluar."
        )
    save(files, options.timpa)
    print(grades.overview())
    for path in files:
        print(f"  {path}")


def remedial(options: argparse.Namespace) -> None:
    """Run `betonkit remedial`."""
    grades = _grades(options)
    print(grades.overview(), flush=True)
    task = jobs.remedial(grades, TerminalProgress())
    _save_papers(task, options.keluar or options.tugas.parent, options)


def progress(options: argparse.Namespace) -> None:
    """Run `betonkit kemajuan`."""
    collected = class_progress.ClassProgress()
    for place in options.berkas:
        collected.add(class_progress.files_in(place))
    tables = progress_tables.tables(collected, TerminalProgress())
    path = options.keluar / progress_tables.FILE_NAME
    save({path: progress_tables.as_xlsx(tables)}, options.timpa)
    print(tables[0])
    for name, why in collected.reasons:
        print(f"Tidak terbaca: {name}. {why}")
    print(f"Selengkapnya, dengan kesalahan terbanyak: {path}")


def _write_template(folder: Path) -> None:
    path = folder / own_questions_xlsx.FILE_NAME
    save({path: own_questions_xlsx.empty_template()}, overwrite=False)
    print(f"Tulis soal Anda di {path}, lalu tambahkan --soal-saya {path} pada perintah soal.")


def _list_topics() -> None:
    for topic, questions in topics().items():
        print(topic)
        for question in questions:
            print(f"  {question.id:<32} {question.title}")
    print("\nContoh: betonkit soal daftar.xlsx --kelas XI-1 --topik kb1")


def _set_assignment(options: argparse.Namespace) -> None:
    students = _students(options)
    print(f"Terbaca {len(students)} siswa:")
    for student in students:
        print(f"  {student.id:<12} {student.name}", flush=True)
    class_code = options.kelas or options.rombel or options.daftar.stem
    paths = [options.keluar / name for name in jobs.paper_names(class_code)]
    if not options.timpa:
        refuse_existing(paths)
    stored = options.keluar / jobs.file_name(jobs.ASSIGNMENT_FILE, class_code)
    earlier = _read_assignment(stored) if stored.is_file() else None
    own = own_questions_xlsx.read_own_questions(read_bytes(options.soal_saya)) if options.soal_saya else []
    task = assign(
        students,
        topics=[name for given in options.topik for name in given.split(",") if name],
        class_code=class_code,
        report=TerminalProgress(),
        earlier=earlier,
        own=own,
        weights=jobs.read_weights(options.bobot),
        versions=options.versi,
    )
    _save_papers(task, options.keluar, options)
    if earlier:
        print(f"Angka yang sudah ada di {stored.name} dipakai lagi. Untuk angka baru, ganti kode kelasnya.")


def _students(options: argparse.Namespace) -> list[Student]:
    """Read the class list. A class code that names one of the file's classes picks it."""
    try:
        return read_class_list(options.daftar, options.rombel)
    except ManyClasses:
        with contextlib.suppress(ManyClasses):
            return read_class_list(options.daftar, options.rombel or options.kelas)
        raise


def _paper_files(task: Assignment, folder: Path, two_sided: bool) -> dict[Path, bytes]:
    made = jobs.make_papers(task, two_sided, TerminalProgress())
    return {folder / name: content for name, content in made.items()}


def _save_papers(task: Assignment, folder: Path, options: argparse.Namespace) -> None:
    """Write an assignment's files, and list them. An answer sheet that has been typed into is kept under another name."""
    files = _paper_files(task, folder, options.bolak_balik)
    lines = [f"  {path}: {purpose}" for path, purpose in zip(files, jobs.PAPER_FILES.values(), strict=True)]
    sheet = folder / jobs.file_name(jobs.ANSWER_SHEET, task.class_code)
    stored = folder / jobs.file_name(jobs.ASSIGNMENT_FILE, task.class_code)
    if options.timpa and sheet.is_file() and _typed_into(sheet, stored):
        spares = _spare_names([path for path in (sheet, stored) if path.is_file()])
        files |= {spare: path.read_bytes() for path, spare in spares.items()}
        lines.append(f"Jawaban yang sudah diketik disimpan sebagai {spares[sheet]}, bersama berkas tugasnya.")
    save(files, options.timpa)
    copies = f", dalam {len(task.versions)} versi untuk difotokopi" if task.versions else ""
    print(f"Soal untuk {len(task.papers)} siswa{copies}, kode kelas {task.class_code}:")
    print("\n".join(lines))
    print(jobs.font_warning(task))


def _spare_names(paths: list[Path]) -> dict[Path, Path]:
    """Find a free name for each of these files, all with the same ending: -lama, or -lama-2, and so on."""
    for attempt in itertools.count(1):
        ending = "-lama" if attempt == 1 else f"-lama-{attempt}"
        spares = {path: path.with_stem(path.stem + ending) for path in paths}
        if not any(spare.exists() for spare in spares.values()):
            break
    return spares


def _typed_into(sheet: Path, stored: Path) -> bool:
    """Tell whether an answer sheet holds anything of the teacher's. One that cannot be read may."""
    try:
        found = read_answers(read_grids(read_bytes(sheet), count_headings), _read_assignment(stored))
    except InputError:
        return True
    return bool(found.sent or found.findings)


def _reprint(options: argparse.Namespace) -> None:
    """Make an assignment's PDFs again. Its answer sheet and its own file are written only where they are missing."""
    if any((options.topik, options.kelas, options.rombel, options.versi, options.bobot, options.soal_saya)):
        raise InputError(
            "Berkas tugas sudah menentukan soal dan kelasnya. Cetak ulang tanpa --topik, --kelas, dan sejenisnya."
        )
    task = _read_assignment(options.daftar)
    made = _paper_files(task, options.keluar, options.bolak_balik)
    files = {path: content for path, content in made.items() if path.suffix == ".pdf" or not path.exists()}
    save(files, options.timpa)
    print(f"Dicetak ulang untuk {len(task.papers)} siswa, dengan angka yang sama:")
    for path in files:
        print(f"  {path}")


def _read_assignment(path: Path) -> Assignment:
    content = read_bytes(path, assignment_file.LARGEST)
    try:
        return assignment_file.decode(content)
    except InputError as error:
        raise InputError(f"{path}: {error}") from error


def _grades(options: argparse.Namespace) -> Grades:
    return jobs.mark_class(
        task_file=read_bytes(options.tugas, assignment_file.LARGEST),
        answers=read_bytes(options.jawaban),
        report=TerminalProgress(),
        pass_mark=options.kkm,
        carried=options.terbawa,
        weights=jobs.read_weights(options.bobot),
    )
