"""Finding Pyodide's files. Each is pinned by its SHA-256, so it does not matter where they come from."""

import contextlib
import hashlib
import os
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

import pooch

from betonkit.classroom.reporting import OnProgress, quiet
from betonkit.engine.working.errors import InputError

VERSION = "0.27.7"
PYTHON = (3, 12)  # its version of Python
OFFICIAL = f"https://cdn.jsdelivr.net/pyodide/v{VERSION}/full/"
LIBRARY = "python_stdlib.zip"
NUMPY = "numpy-2.0.2-cp312-cp312-pyodide_2024_0_wasm32.whl"
PINNED = {
    "pyodide.mjs": "04c052c815abb0bf2981fa38c2dfa58e3120ee5288c956df2b2a15e301782c5f",
    "pyodide.asm.js": "6b4c90de5b7172873f04f21884d0e9d2274e305fe32116558fe3e4fbe3618d51",
    "pyodide.asm.wasm": "a50dd1843f805a0b7c45b61037ee0d7b26dfe85efe0e18ef95a34ad24e401f5f",
    LIBRARY: "16611534726e5d8ac2bd8f926410b2dcb8d6f49aa24913463533b457a2115c16",
    NUMPY: "ebb61241d962b98b21597d7ce43b67668a6d5bab3acec4fbe958657320d7cd08",
}
_LARGEST = 16_000_000  # bytes of any one file in a zip
HOW_TO_GET = f"""Agar penggeser dan soalnya hidup, diperlukan Pyodide {VERSION} (17 MB). Ulangi perintah ini saat ada internet,
atau tambahkan --pyodide dengan sebuah folder atau zip yang memuat berkas-berkas ini dari {OFFICIAL}
  {", ".join(PINNED)}"""

Files = dict[str, bytes]


def find(given: Path | None = None, report: OnProgress = quiet) -> Files | None:
    """Return Pyodide's files by name: from `given` or `BETONKIT_PYODIDE`, or else downloaded. None if that fails.

    The setting is a folder, a zip or wheel, the address of a mirror, or `off`.
    """
    if given:
        return _read(given)
    setting = os.environ.get("BETONKIT_PYODIDE") or OFFICIAL
    if setting == "off":
        return None
    if setting.startswith(("http://", "https://")):
        return _download(setting.rstrip("/"), report)
    return _read(Path(setting))


def _read(place: Path) -> Files:
    """Read the genuine files from a folder or zip, or raise an `InputError` that names those it lacks."""
    files = {
        name: content for name, content in _candidates(place) if hashlib.sha256(content).hexdigest() == PINNED[name]
    }
    if missing := [name for name in PINNED if name not in files]:
        raise InputError(
            f"{place} tidak memuat Pyodide {VERSION} yang utuh. Tidak ada atau berbeda: {', '.join(missing)}."
        )
    return files


def _candidates(place: Path) -> Iterator[tuple[str, bytes]]:
    """Yield every file there that has one of the names, at any depth."""
    if place.is_dir():
        for path in place.rglob("*"):
            if path.name in PINNED and path.is_file():
                yield path.name, path.read_bytes()
    elif zipfile.is_zipfile(place):
        with contextlib.suppress(zipfile.BadZipFile, zlib.error, RuntimeError), zipfile.ZipFile(place) as archive:
            for entry in archive.infolist():
                name = PurePosixPath(entry.filename).name
                if name in PINNED and entry.file_size < _LARGEST:
                    yield name, archive.read(entry)


def _download(address: str, report: OnProgress) -> Files | None:
    """Take the files from the user's cache, and download into it those that are missing or damaged."""
    pooch.get_logger().setLevel("WARNING")  # its own messages are in English
    cache = pooch.os_cache("betonkit") / f"pyodide-{VERSION}"
    try:
        cache.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(
            f"Pyodide tidak dapat disimpan di {cache}. Tambahkan --pyodide dengan folder yang memuatnya."
        ) from error
    files = {}
    for name, digest in PINNED.items():
        try:
            files[name] = Path(pooch.retrieve(f"{address}/{name}", digest, fname=name, path=cache)).read_bytes()
        except (OSError, ValueError):  # no network, or another file, such as a hotspot's login page
            return None
        report("Mengambil Pyodide", len(files), len(PINNED))
    return files
