"""The teacher's verbs. Each loads its machinery only when it is used."""

import argparse
import importlib
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from betonkit.engine.optional_libraries import teachers_extra
from betonkit.engine.working.errors import InputError
from betonkit.engine.working.numbers import parse_number
from betonkit.workbook import places

_UNCOMPILED = (
    "Situs ini akan mulai lebih cepat di ponsel bila dibuat dengan Python 3.12, atau dengan Node.js terpasang."
)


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
        help="daftar siswa (xlsx, xls, ods, atau CSV), atau tugas-….json untuk dicetak ulang; tanpa ini, topiknya ditampilkan",
    )
    papers.add_argument("--topik", nargs="+", default=[], help="topik (kb1), soal (kb1-tugas-1), atau tes (kb4-tes)")
    papers.add_argument("--kelas", default="", help="kode kelas; ganti kodenya untuk angka baru")
    papers.add_argument("--rombel", help="kelas yang diambil, bila daftarnya memuat beberapa kelas")
    papers.add_argument(
        "--versi", type=int, default=0, help="beberapa versi untuk difotokopi, misalnya 4 untuk A sampai D"
    )
    papers.add_argument("--templat", action="store_true", help="tulis templat untuk soal buatan sendiri")
    papers.add_argument("--soal-saya", type=Path, metavar="BERKAS", help="templat itu, sesudah diisi")
    papers.set_defaults(run=_cycle("papers"))

    marks = verbs.add_parser("nilai", help="nilai jawaban satu kelas, dengan umpan balik untuk setiap siswa")
    again = verbs.add_parser("remedial", help="buat lembar soal untuk siswa di bawah KKM, hanya soal yang belum benar")
    for verb, run, output in ((marks, "marks", "berkas xlsx"), (again, "remedial", "folder")):
        verb.add_argument("tugas", type=Path, help="berkas tugas-….json dari perintah soal")
        verb.add_argument(
            "jawaban", type=Path, help="lembar jawaban, tanggapan Forms, atau nilai-….xlsx yang sudah Anda sunting"
        )
        verb.add_argument("--kkm", type=parse_number, help="nilai terendah yang tuntas (bawaan: 75)")
        verb.add_argument(
            "--terbawa",
            type=parse_number,
            help="poin, 0 sampai 1, untuk cara yang benar dengan angka keliru (bawaan: 1)",
        )
        verb.add_argument("--keluar", type=Path, help=f"{output} hasil (bawaan: di samping berkas tugas)")
        verb.set_defaults(run=_cycle(run))

    view = verbs.add_parser("kemajuan", help="lihat kemajuan sekelas dari berkas kemajuan para siswa")
    view.add_argument("berkas", type=Path, nargs="+", help="folder, zip, atau berkas-berkasnya")
    view.set_defaults(run=_cycle("class_view"))
    for verb in (papers, marks, again):
        verb.add_argument(
            "--bobot", nargs="+", default=[], help="poin setiap soal, berurutan (bawaan: banyak langkahnya)"
        )
    for verb in (papers, again):
        verb.add_argument("--bolak-balik", action="store_true", help="genapkan halaman setiap siswa")
    for verb in (papers, view):
        verb.add_argument("--keluar", type=Path, default=Path("hasil"), help="folder hasil (bawaan: hasil)")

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
    for verb in (papers, marks, again, view, site):
        verb.add_argument("--timpa", action="store_true", help="ganti berkas yang sudah ada")


def progress(stage: str, done: int, count: int) -> None:
    """One line that updates in a terminal; in a log, a few lines."""
    if sys.stderr.isatty():
        print(f"\r{stage}: {done}/{count}", end="\n" * (done == count), file=sys.stderr, flush=True)
    elif done == count or done % max(18, count // 24 * 6) == 0:
        print(f"{stage}: {done}/{count}", file=sys.stderr, flush=True)


def _demo(options: argparse.Namespace) -> None:
    from .demo import serve

    serve(options.ip, options.port, options.maks, open_browser=not options.no_browser)


def _cycle(verb: str) -> Callable[[argparse.Namespace], None]:
    return lambda options: getattr(importlib.import_module(".paper_commands", __package__), verb)(options)


def _site(options: argparse.Namespace) -> None:
    """The first paragraph says where the site is. `bagikan` passes on the advice that follows it."""
    with teachers_extra():
        from betonkit.site import build, runtime

        from .saving import refuse_existing

        folder, source = options.keluar, _workbook(options.folder)
        if not options.timpa:
            refuse_existing([folder / build.START])
        pyodide = runtime.find(options.pyodide, progress)
        site = build.build(source, pyodide, progress)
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
    if named and not (named / places.START).is_file():
        raise InputError(f"{named} bukan folder buku kerja: {places.START} tidak ada di sana.")
    places = [named, places.around(Path.cwd()), places.checkout(), places.home(), places.originals()]
    return next(place for place in places if place and (place / places.START).is_file())


def _share(options: argparse.Namespace) -> None:
    with teachers_extra():
        from betonkit.site.serve import share

    build = [
        f"--folder={_workbook(options.folder)}",
        "situs",
        *[f"--pyodide={options.pyodide}"] * bool(options.pyodide),
    ]
    share(options.ip, options.port, build, open_browser=not options.no_browser)
