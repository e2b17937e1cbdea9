"""The teacher's verbs. Each loads its machinery only when it is used."""

import argparse
import contextlib
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from betonkit import workbook
from betonkit.engine.working.errors import InputError

if TYPE_CHECKING:
    from .assignment import Assignment

_UNCOMPILED = """Situs ini akan mulai lebih cepat di ponsel bila dibuat dengan Python 3.12, atau di komputer yang mempunyai Node.js.
Caranya: tulis "python -m uv run --python 3.12" di depan perintah betonkit."""


def add_verbs(verbs: Any) -> None:
    demo = verbs.add_parser("demo", help="tampilkan gambar geser dan tes tanpa kode, untuk proyektor atau ponsel")
    demo.add_argument("--ip", default="127.0.0.1", help="alamat yang didengarkan (bawaan: hanya komputer ini)")
    demo.add_argument("--port", type=int, default=8866)
    demo.add_argument("--maks", type=int, default=12, help="batas halaman yang terbuka bersamaan (bawaan: 12)")
    demo.set_defaults(run=_demo)

    papers = verbs.add_parser("soal", help="buat lembar soal dengan angka berbeda untuk setiap siswa")
    papers.add_argument(
        "daftar",
        type=Path,
        nargs="?",
        help="daftar siswa (xlsx atau CSV), atau tugas-….json untuk dicetak ulang; tanpa ini, topiknya ditampilkan",
    )
    papers.add_argument("--topik", nargs="+", default=[], help="topik (kb1), soal (kb1-tugas-1), atau tes (kb4-tes)")
    papers.add_argument("--kelas", default="", help="kode kelas; ganti kodenya untuk angka baru")
    papers.add_argument("--bolak-balik", action="store_true", help="genapkan halaman setiap siswa")
    papers.add_argument("--keluar", type=Path, default=Path("hasil"), help="folder hasil (bawaan: hasil)")
    papers.set_defaults(run=_papers)

    marks = verbs.add_parser("nilai", help="nilai jawaban satu kelas")
    marks.add_argument("tugas", type=Path, help="berkas tugas-….json dari perintah soal")
    marks.add_argument("jawaban", type=Path, help="lembar jawaban atau ekspor Google Forms, xlsx atau CSV")
    marks.add_argument("--keluar", type=Path, help="berkas xlsx hasil (bawaan: di samping berkas tugas)")
    marks.set_defaults(run=_marks)

    site = verbs.add_parser("situs", help="tulis seluruh buku kerja sebagai situs yang hidup di ponsel, tanpa server")
    site.add_argument(
        "keluar", type=Path, nargs="?", default=Path("hasil", "situs"), help="folder hasil (bawaan: hasil/situs)"
    )
    site.set_defaults(run=_site)

    share = verbs.add_parser("bagikan", help="bagikan situs itu dari laptop ini ke ponsel sekelas, dengan kode QR")
    share.add_argument("--ip", default="0.0.0.0", help="alamat yang didengarkan (bawaan: semua jaringan laptop ini)")
    share.add_argument("--port", type=int, default=8800)
    share.set_defaults(run=_share)
    for verb in (site, share):
        verb.add_argument(
            "--pyodide", type=Path, help="folder, zip, atau wheel yang memuat Pyodide (bawaan: diunduh sekali)"
        )
    for verb in (demo, share):
        verb.add_argument("--no-browser", action="store_true", help="jangan buka peramban")
    for verb in (papers, marks, site):
        verb.add_argument("--timpa", action="store_true", help="ganti berkas yang sudah ada")


def _progress(stage: str, done: int, count: int) -> None:
    """One line that updates in a terminal; in a log, a few lines."""
    if sys.stderr.isatty():
        print(f"\r{stage}: {done}/{count}", end="\n" * (done == count), file=sys.stderr, flush=True)
    elif done == count or done % max(18, count // 24 * 6) == 0:
        print(f"{stage}: {done}/{count}", file=sys.stderr, flush=True)


def _demo(options: argparse.Namespace) -> None:
    from .demo import serve

    serve(options.ip, options.port, options.maks, open_browser=not options.no_browser)


def _papers(options: argparse.Namespace) -> None:
    from . import jobs
    from .assignment import assign, topics
    from .class_list import read_class_list

    if not options.daftar:
        for topic, questions in topics().items():
            print(topic, *[f"  {question.id:<32} {question.title}" for question in questions], sep="\n")
        print("\nContoh: betonkit soal daftar.xlsx --kelas XI-1 --topik kb1")
        return
    if options.daftar.suffix.lower() == ".json":
        return _reprint(options)
    students, code = read_class_list(options.daftar), options.kelas or options.daftar.stem
    *_, stored = paths = [options.keluar / name for name in jobs.paper_names(code)]
    if not options.timpa:
        jobs.refuse_existing(paths)
    earlier = _assignment(stored) if stored.is_file() else None
    names = [name for given in options.topik for name in given.split(",") if name]
    task = assign(students, names, code, _progress, earlier)
    files = dict(zip(paths, jobs.print_papers(task, options.bolak_balik, _progress).values(), strict=True))
    jobs.save(files, options.timpa)
    print(f"Soal untuk {len(students)} siswa, kode kelas {code}:", *files, sep="\n  ")
    if earlier:
        print(f"Angka yang sudah ada di {stored.name} dipakai lagi. Untuk angka baru, ganti kode kelasnya.")


def _reprint(options: argparse.Namespace) -> None:
    """An answer sheet, which may have been filled in, and an assignment file are written only where they are missing."""
    from . import jobs

    if options.topik or options.kelas:
        raise InputError("Berkas tugas sudah menentukan soal dan kelasnya. Cetak ulang tanpa --topik dan --kelas.")
    task = _assignment(options.daftar)
    made = {
        options.keluar / x: content for x, content in jobs.print_papers(task, options.bolak_balik, _progress).items()
    }
    files = {path: content for path, content in made.items() if path.suffix == ".pdf" or not path.exists()}
    jobs.save(files, options.timpa)
    print(f"Dicetak ulang untuk {len(task.givens)} siswa, dengan angka yang sama:", *files, sep="\n  ")


def _assignment(path: Path) -> "Assignment":
    from .assignment import LARGEST, decode
    from .spreadsheet import read_bytes

    content = read_bytes(path, LARGEST)
    try:
        return decode(content)
    except InputError as error:
        raise InputError(f"{path}: {error}") from error


def _marks(options: argparse.Namespace) -> None:
    from . import assignment, jobs
    from .grading import marks_workbook
    from .spreadsheet import read_bytes

    grades = jobs.mark_class(read_bytes(options.tugas, assignment.LARGEST), read_bytes(options.jawaban), _progress)
    target = options.keluar or options.tugas.with_name(jobs.marks_name(grades))
    target = target / jobs.marks_name(grades) if target.is_dir() else target
    if target.resolve() in (options.tugas.resolve(), options.jawaban.resolve()):
        raise InputError(
            "Hasilnya tidak boleh menimpa berkas tugas atau berkas jawaban. Pilih nama lain untuk --keluar."
        )
    jobs.save({target: marks_workbook(grades)}, options.timpa)
    print(f"{grades.overview()}\n  {target}")


def _site(options: argparse.Namespace) -> None:
    """The first paragraph says where the site is. `bagikan` passes on the advice that follows it."""
    with _teachers_extra():
        from . import jobs
        from .site import build, runtime

        folder, source = options.keluar, _workbook(options.folder)
        if not options.timpa:
            jobs.refuse_existing([folder / build.START])
        pyodide = runtime.find(options.pyodide, _progress)
        site = build.build(source, pyodide, _progress)
    build.write(site, folder, options.timpa)
    print(f"Situs {'selesai' if pyodide else 'versi baca selesai'}, dari {source}. Buka {folder / build.START}")
    if pyodide:
        print(f"Untuk dikirim lewat pesan atau flashdisk, cukup satu berkas: {folder / build.ONE_FILE}")
        print("Untuk sekelas di Wi-Fi yang sama, jalankan: betonkit bagikan")
    advice = [f"Tidak dapat ditampilkan: {fault}" for fault in site.faults]
    advice += [runtime.HOW_TO_GET] if not pyodide else [] if site.compiled else [_UNCOMPILED]
    print("", *advice, sep="\n", end="\n" * bool(advice))


def _workbook(named: Path | None) -> Path:
    """The one that the teacher has been editing, else the one that came with this release."""
    if named and not (named / workbook.START).is_file():
        raise InputError(f"{named} bukan folder buku kerja: {workbook.START} tidak ada di sana.")
    places = [named, workbook.around(Path.cwd()), workbook.checkout(), workbook.home(), workbook.originals()]
    return next(place for place in places if place and (place / workbook.START).is_file())


def _share(options: argparse.Namespace) -> None:
    with _teachers_extra():
        from .share import share

    build = [
        f"--folder={_workbook(options.folder)}",
        "situs",
        *[f"--pyodide={options.pyodide}"] * bool(options.pyodide),
    ]
    share(options.ip, options.port, build, open_browser=not options.no_browser)


@contextlib.contextmanager
def _teachers_extra() -> Iterator[None]:
    try:
        yield
    except ImportError as error:
        raise InputError(
            'Membuat situs memerlukan tambahan "guru". Dari folder betonkit, jalankan: pip install ".[guru]"'
        ) from error
