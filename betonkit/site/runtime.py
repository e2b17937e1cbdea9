"""Finding Pyodide's files. Each is pinned by its SHA-256, so it does not matter where they come from."""

import contextlib
import hashlib
import http.client
import os
import urllib.request
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

from platformdirs import user_cache_path

from betonkit.classroom.papers.assignment import OnProgress, quiet
from betonkit.disk import write_whole
from betonkit.engine.working.errors import InputError

VERSION, PYTHON = "0.27.7", (3, 12)
OFFICIAL = f"https://cdn.jsdelivr.net/pyodide/v{VERSION}/full/"
LIBRARY, NUMPY = "python_stdlib.zip", "numpy-2.0.2-cp312-cp312-pyodide_2024_0_wasm32.whl"
PINNED = {
    "pyodide.mjs": "04c052c815abb0bf2981fa38c2dfa58e3120ee5288c956df2b2a15e301782c5f",
    "pyodide.asm.js": "6b4c90de5b7172873f04f21884d0e9d2274e305fe32116558fe3e4fbe3618d51",
    "pyodide.asm.wasm": "a50dd1843f805a0b7c45b61037ee0d7b26dfe85efe0e18ef95a34ad24e401f5f",
    LIBRARY: "16611534726e5d8ac2bd8f926410b2dcb8d6f49aa24913463533b457a2115c16",
    NUMPY: "ebb61241d962b98b21597d7ce43b67668a6d5bab3acec4fbe958657320d7cd08",
}
_LARGEST = 16_000_000  # bytes that are read of any one file
HOW_TO_GET = f"""Agar penggeser dan soalnya hidup, diperlukan Pyodide {VERSION} (17 MB). Ulangi perintah ini saat ada internet,
atau tambahkan --pyodide dengan sebuah folder atau zip yang memuat berkas-berkas ini dari {OFFICIAL}
  {", ".join(PINNED)}"""

Files = dict[str, bytes]


def find(given: Path | None = None, report: OnProgress = quiet) -> Files | None:
    """From `given` or `BETONKIT_PYODIDE`; else from the cache; else downloaded into it. None if that fails.

    The setting is a folder, a zip or wheel, the address of a mirror, or `off`.
    """
    setting = str(given or os.environ.get("BETONKIT_PYODIDE") or OFFICIAL)
    if not given and setting == "off":
        return None
    if not given and setting.startswith(("http://", "https://")):
        return _downloaded(setting.rstrip("/"), report)
    files = _verified(Path(setting))
    if missing := [name for name in PINNED if name not in files]:
        raise InputError(
            f"{setting} tidak memuat Pyodide {VERSION} yang utuh. Tidak ada atau berbeda: {', '.join(missing)}."
        )
    return files


def _verified(place: Path) -> Files:
    return {name: content for name, content in _candidates(place) if _genuine(name, content)}


def _genuine(name: str, content: bytes) -> bool:
    return hashlib.sha256(content).hexdigest() == PINNED[name]


def _candidates(place: Path) -> Iterator[tuple[str, bytes]]:
    """Every file there that has one of the names, at any depth."""
    if place.is_dir():
        yield from ((x.name, x.read_bytes()) for x in place.rglob("*") if x.name in PINNED and x.is_file())
    elif zipfile.is_zipfile(place):
        with contextlib.suppress(zipfile.BadZipFile, zlib.error, RuntimeError), zipfile.ZipFile(place) as archive:
            for entry in archive.infolist():
                if (name := PurePosixPath(entry.filename).name) in PINNED and entry.file_size < _LARGEST:
                    yield name, archive.read(entry)


def _downloaded(address: str, report: OnProgress) -> Files | None:
    cache = user_cache_path("betonkit") / f"pyodide-{VERSION}"
    files = _verified(cache)
    for name in [name for name in PINNED if name not in files]:
        try:
            with urllib.request.urlopen(f"{address}/{name}", timeout=20) as response:
                content = response.read(_LARGEST)
        except (OSError, http.client.HTTPException):
            return None
        if not _genuine(name, content):  # a hotspot's login page, say
            return None
        files[name] = content
        with contextlib.suppress(OSError):
            write_whole(cache / name, content)
        report("Mengunduh Pyodide", len(files), len(PINNED))
    return files
