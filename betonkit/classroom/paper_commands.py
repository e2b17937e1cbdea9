"""The verbs of the cycle: papers, marks, remedial papers, and the view of a class."""

import argparse
import contextlib
import itertools
from pathlib import Path

from betonkit.engine.working.errors import InputError

from . import jobs
from .commands import progress
from .marks.answer_sheet import known_headings, read_answers
from .marks.grading import Grades
from .papers import assign as setting, assignment, own_questions_xlsx as template
from .papers.assignment import Assignment
from .saving import refuse_existing, save
from .spreadsheets.read import read_bytes, read_grids
from .students.class_list import ManyClasses, Student, read_class_list


def papers(options: argparse.Namespace) -> None:
    if options.templat:
        save({(path := options.keluar / template.FILE_NAME): template.empty_template()}, overwrite=False)
        return print(f"Tulis soal Anda di {path}, lalu tambahkan --soal-saya {path} pada perintah soal.")
    if not options.daftar:
        for topic, questions in setting.topics().items():
            print(topic, *[f"  {question.id:<32} {question.title}" for question in questions], sep="\n")
        return print("\nContoh: betonkit soal daftar.xlsx --kelas XI-1 --topik kb1")
    if options.daftar.suffix.lower() == ".json":
        return _reprint(options)
    students, code = _class(options), options.kelas or options.rombel or options.daftar.stem
    print(f"Terbaca {len(students)} siswa:", *[f"  {x.id:<12} {x.name}" for x in students], sep="\n", flush=True)
    *_, stored = paths = [options.keluar / name for name in jobs.paper_names(code)]
    if not options.timpa:
        refuse_existing(paths)
    earlier = _assignment(stored) if stored.is_file() else None
    names = [name for given in options.topik for name in given.split(",") if name]
    own = template.questions_in(read_bytes(options.soal_saya)) if options.soal_saya else []
    weights = jobs.read_weights(options.bobot)
    task = setting.assign(students, names, code, progress, earlier, own=own, weights=weights, versions=options.versi)
    _print(task, options.keluar, options)
    if earlier:
        print(f"Angka yang sudah ada di {stored.name} dipakai lagi. Untuk angka baru, ganti kode kelasnya.")


def _class(options: argparse.Namespace) -> list[Student]:
    """A class code that names one of the file's classes picks it."""
    try:
        return read_class_list(options.daftar, options.rombel)
    except ManyClasses:
        with contextlib.suppress(ManyClasses):
            return read_class_list(options.daftar, options.rombel or options.kelas)
        raise


def _print(task: Assignment, folder: Path, options: argparse.Namespace) -> None:
    """An answer sheet that has been typed into is kept under another name."""
    files = {folder / name: x for name, x in jobs.print_papers(task, options.bolak_balik, progress).items()}
    lines = [f"  {path}: {purpose}" for path, purpose in zip(files, jobs.PAPER_FILES.values(), strict=True)]
    *_, sheet, stored = files
    if options.timpa and sheet.is_file() and _typed_into(sheet, stored):
        old = [path for path in (sheet, stored) if path.is_file()]
        spares = ([x.with_stem(f"{x.stem}-lama{f'-{n}' * (n > 1)}") for x in old] for n in itertools.count(1))
        spare = next(paths for paths in spares if not any(map(Path.exists, paths)))
        files |= {path: was.read_bytes() for path, was in zip(spare, old, strict=True)}
        lines.append(f"Jawaban yang sudah diketik disimpan sebagai {spare[0]}, bersama berkas tugasnya.")
    save(files, options.timpa)
    copies = f", dalam {len(task.versions)} versi untuk difotokopi" * bool(task.versions)
    print(
        f"Soal untuk {len(task.papers)} siswa{copies}, kode kelas {task.class_code}:",
        *lines,
        jobs.font_warning(task),
        sep="\n",
    )


def _typed_into(sheet: Path, stored: Path) -> bool:
    try:
        found = read_answers(read_grids(read_bytes(sheet), known_headings), _assignment(stored))
    except InputError:
        return True
    return bool(found.sent or found.findings)


def _reprint(options: argparse.Namespace) -> None:
    """An answer sheet, which may have been filled in, and an assignment file are written only where they are missing."""
    if any((options.topik, options.kelas, options.rombel, options.versi, options.bobot, options.soal_saya)):
        raise InputError(
            "Berkas tugas sudah menentukan soal dan kelasnya. Cetak ulang tanpa --topik, --kelas, dan sejenisnya."
        )
    task = _assignment(options.daftar)
    made = {options.keluar / name: x for name, x in jobs.print_papers(task, options.bolak_balik, progress).items()}
    files = {path: content for path, content in made.items() if path.suffix == ".pdf" or not path.exists()}
    save(files, options.timpa)
    print(f"Dicetak ulang untuk {len(task.papers)} siswa, dengan angka yang sama:", *files, sep="\n  ")


def _assignment(path: Path) -> Assignment:
    content = read_bytes(path, assignment.LARGEST)
    try:
        return assignment.decode(content)
    except InputError as error:
        raise InputError(f"{path}: {error}") from error


def _grades(options: argparse.Namespace) -> Grades:
    files = read_bytes(options.tugas, assignment.LARGEST), read_bytes(options.jawaban)
    return jobs.mark_class(*files, progress, options.kkm, options.terbawa, jobs.read_weights(options.bobot))


def marks(options: argparse.Namespace) -> None:
    grades = _grades(options)
    target = options.keluar or (options.jawaban if grades.edited else options.tugas.with_name(jobs.marks_name(grades)))
    target = target / jobs.marks_name(grades) if target.is_dir() else target
    files = {target.with_name(name): content for name, content in jobs.marks_files(grades, target.name).items()}
    if {path.resolve() for path in files} & {options.tugas.resolve(), options.jawaban.resolve()}:
        raise InputError(
            "Hasilnya tidak boleh menimpa berkas tugas atau berkas jawaban. Pilih nama lain untuk --keluar."
        )
    save(files, options.timpa)
    print(grades.overview(), *files, sep="\n  ")


def remedial(options: argparse.Namespace) -> None:
    grades = _grades(options)
    print(grades.overview(), flush=True)
    _print(jobs.remedial(grades, progress), options.keluar or options.tugas.parent, options)


def class_view(options: argparse.Namespace) -> None:
    from .marks.class_progress import FILE_NAME, ClassView, as_workbook, files_in

    view = ClassView()
    for place in options.berkas:
        view.add(files_in(place))
    tables = view.tables(progress)
    save({(path := options.keluar / FILE_NAME): as_workbook(tables)}, options.timpa)
    print(
        tables[0],
        *[f"Tidak terbaca: {name}. {why}" for name, why in view.reasons],
        f"Selengkapnya, dengan kesalahan terbanyak: {path}",
        sep="\n",
    )
