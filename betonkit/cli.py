"""The `betonkit` command."""

import argparse
import importlib.util
import os
import sys
from pathlib import Path

from betonkit.workbook import places

from . import __version__
from .classroom.commands import add_verbs
from .engine.console import spell_out_symbols
from .engine.working.errors import InputError
from .workbook import copies

_REASONS = {FileNotFoundError: "tidak ditemukan", PermissionError: "tidak diizinkan, atau sedang dibuka program lain"}


def main(arguments: list[str] | None = None) -> int:
    spell_out_symbols()  # even in UTF-8, a file's name may not be printable
    parser = _parser()
    options, rest = parser.parse_known_args(arguments)
    if rest and options.run is not _open:
        parser.error(f"tidak dikenal: {' '.join(rest)}")
    options.rest = rest
    try:
        options.run(options)
    except InputError as error:
        print(error, file=sys.stderr)
        return 2
    except OSError as error:
        reason = _REASONS.get(type(error), error.strerror)
        print(f"Tidak dapat memakai {error.filename or 'berkas itu'}: {reason}.", file=sys.stderr)
        return 2
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="betonkit",
        allow_abbrev=False,
        description="Buku kerja beton bertulang. Tanpa perintah, membuka JupyterLab pada halaman awal.",
        epilog="Pilihan lain, misalnya --no-browser atau --ip=127.0.0.1, diteruskan ke JupyterLab.",
    )
    parser.add_argument("--version", action="version", version=__version__)
    parser.add_argument("--folder", type=Path, help="folder buku kerjamu (bawaan: betonkit di folder pengguna)")
    parser.add_argument("--port", type=int, help="port JupyterLab (bawaan: 8888)")
    parser.set_defaults(run=_open)
    verbs = parser.add_subparsers(title="perintah", metavar="PERINTAH")

    init = verbs.add_parser(
        "init", help="salin notebook ke sebuah folder, atau perbarui salinannya; yang kamu sunting tidak ditimpa"
    )
    init.add_argument("folder", type=Path)
    init.set_defaults(run=lambda options: _copy(options.folder))

    refresh = verbs.add_parser("segarkan", help="jalankan ulang notebook dan simpan keluarannya yang bersih")
    refresh.add_argument(
        "paths", type=Path, nargs="*", metavar="NOTEBOOK", help="berkas atau folder (bawaan: semuanya)"
    )
    refresh.set_defaults(run=_refresh)
    add_verbs(verbs)
    return parser


def _copy(folder: Path) -> None:
    done = copies.update(folder)
    lines = [f"{len(done[copies.COPIED])} notebook disalin ke {folder}."]
    if renewed := len(done[copies.RENEWED]):
        lines.append(f"{renewed} diperbarui. Salinan lamanya ada di folder {places.BACKUPS}.")
    if kept := len(done[copies.KEPT]):
        lines.append(f"{kept} yang sudah ada tidak diubah.")
    for path in done[copies.BESIDE]:
        lines.append(
            f"Notebook yang kamu sunting dibiarkan. Versi barunya ada di sebelahnya: {path.relative_to(folder)}"
        )
    print("\n".join(lines), flush=True)


def _open(options: argparse.Namespace) -> None:
    from jupyterlab.labapp import LabApp

    folder = options.folder or places.checkout() or places.around(Path.cwd()) or places.home()
    if folder != places.checkout():
        try:
            _copy(folder)
        except OSError as error:
            if not (folder / places.START).is_file():
                raise
            print(f"Buku kerja dibuka tanpa diperbarui: {error.strerror}.", file=sys.stderr)
    lab = Path(__file__).parent / "lab"
    settings = [
        f"--ServerApp.root_dir={folder.resolve()}",
        f"--LabApp.default_url=/lab/tree/{places.START}",
        f"--LabApp.app_settings_dir={lab}",
        f"--LabApp.extra_labextensions_path={lab / 'extension'}",
        "--ServerApp.kernel_websocket_connection_class=betonkit.lab.PromptConnection",
    ]
    if fonts := importlib.util.find_spec("ziamath"):  # for a computer that has no font for mathematics
        settings.append(f"--ServerApp.extra_static_paths={Path(str(fonts.origin)).parent / 'fonts'}")
    settings += [f"--port={options.port}"] * (options.port is not None)
    as_root = hasattr(os, "geteuid") and os.geteuid() == 0
    LabApp.launch_instance(argv=[*settings, *["--allow-root"] * as_root, *options.rest])


def _refresh(options: argparse.Namespace) -> None:
    from .workbook.refresh import refresh

    paths = options.paths or [places.around(Path.cwd()) or places.checkout()]
    if paths == [None]:
        raise InputError("Tidak ada buku kerja di folder ini. Sebutkan notebook atau foldernya.")
    for path in paths:
        for notebook in places.notebooks_in(path) if path.is_dir() else [path]:
            refresh(notebook)
            print(f"Disegarkan: {notebook}", flush=True)
