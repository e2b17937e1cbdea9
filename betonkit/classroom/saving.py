"""Writing several files that belong together: all of them, or none."""

import contextlib
import os
from collections.abc import Iterable, Mapping
from pathlib import Path

from betonkit.disk import write_whole
from betonkit.engine.working.errors import InputError


def refuse_existing(paths: Iterable[Path]) -> None:
    """Raise an `InputError` if any of these files is already there."""
    if taken := [str(path) for path in paths if path.exists() or path.is_symlink()]:
        raise InputError(
            f"Sudah ada: {', '.join(taken[:4])}. Pilih tempat lain dengan --keluar, atau tambahkan --timpa untuk menggantinya."
        )


def save(files: Mapping[Path, bytes], overwrite: bool) -> None:
    """Write all the files, or raise an `InputError` and leave everything as it was.

    Each is written beside its place first. If one old file then will not make way, the others are put back.
    """
    if not overwrite:
        refuse_existing(files)
    for path in files:
        if path.exists():
            _refuse_unreplaceable(path)
    new = {path: _hidden_beside(path, "baru") for path in files}
    old = {path: _hidden_beside(path, "lama") for path in files}
    try:
        with contextlib.ExitStack() as undo:
            for path, content in files.items():
                undo.callback(new[path].unlink, missing_ok=True)
                write_whole(new[path], content)
            for path in files:
                existed = os.path.lexists(path)
                if existed:
                    path.rename(old[path])
                    undo.callback(old[path].replace, path)
                new[path].rename(path)
                if not existed:
                    undo.callback(path.unlink)
            undo.pop_all()  # all went well
    except OSError as error:
        raise InputError(
            f"{path} tidak dapat ditulis ({error.strerror}). Tutup berkas itu bila sedang dibuka, dan periksa ruang kosongnya. "
            "Tidak ada yang diubah."
        ) from error
    for spare in old.values():
        with contextlib.suppress(OSError):
            spare.unlink()


def _refuse_unreplaceable(path: Path) -> None:
    # Windows locks a file that is open. Elsewhere, only the lock file that Excel or LibreOffice leaves tells of it.
    for lock in (f"~${path.name}", f".~lock.{path.name}#"):
        if path.with_name(lock).exists():
            raise InputError(
                f"{path} sedang dibuka. Tutup dahulu; kalau sudah ditutup, hapus {lock}. Tidak ada yang diubah."
            )
    if not path.is_file() or not os.access(path, os.W_OK):
        raise InputError(f"{path} tidak dapat diganti. Tidak ada yang diubah.")


def _hidden_beside(path: Path, ending: str) -> Path:
    return path.with_name(f".{path.name}.{os.getpid()}.{ending}")
