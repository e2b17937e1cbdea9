"""The Python that a browser is sent: only what the lessons can import, compiled beforehand where that is possible."""

import fnmatch
import gzip
import io
import json
import pickle
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from . import runtime
from .runtime import Files

_PACKAGE = Path(__file__).parents[2]
_LIB = "lib/python{}.{}/".format(*runtime.PYTHON)
_SITE = f"{_LIB}site-packages/"
_UNUSED = """
encodings/cp[!4]* encodings/cp4[!3]* encodings/iso* encodings/mac* encodings/euc* encodings/*jis* encodings/koi*
multiprocessing/* unittest/* xmlrpc/* wsgiref/* xml/dom/* dbm/* pydoc* doctest.py pdb.py argparse.py optparse.py
tarfile.py pickletools.py _pyio.py _pydatetime.py mailbox.py imaplib.py nntplib.py smtplib.py ftplib.py cgi*
numpy/random/* numpy/fft/* numpy/f2py/* numpy/testing/* numpy/_pyinstaller/* numpy/typing/mypy*
numpy/_core/_[ors]*_tests.* numpy/_core/include/* numpy/_core/lib/* numpy/linalg/lapack_lite* numpy-* *.pyi *.pxd
"""
# Their source is read while they run: `engine/lazy.py` and `show_formulas` do.
_AS_SOURCE = (f"{_SITE}betonkit/*__init__.py", f"{_SITE}betonkit/formulas/*")

# Bytecode suits one version of Python, so this is run by that version: ours, or Pyodide itself under Node.js.
_COMPILE = """
import marshal, pickle
from importlib.util import MAGIC_NUMBER
with open("sources", "rb") as file:
    sources = pickle.load(file)
compiled = {x + "c": MAGIC_NUMBER + bytes(12) + marshal.dumps(compile(sources[x], "/" + x, "exec", optimize=2)) for x in sources}
with open("compiled", "wb") as file:
    pickle.dump(compiled, file, 4)
"""
_UNDER_NODE = """
import { loadPyodide } from "./pyodide.mjs";
const python = await loadPyodide({ indexURL: process.cwd() });
python.mountNodeFS("/job", ".");
python.FS.chdir("/job");
python.runPython(process.argv[2]);
"""
LOCK = json.dumps({"info": {"version": runtime.VERSION}, "packages": {}})  # Pyodide installs nothing by itself


def bundles(pyodide: Files) -> tuple[Files, bool]:
    """The three downloads, of which only the last changes with a release; and whether their Python is compiled."""
    library = _unzipped(pyodide[runtime.LIBRARY], _LIB) | _unzipped(pyodide[runtime.NUMPY], _SITE)
    ours = _folder(_PACKAGE)
    sources = {x: text for x, text in (library | ours).items() if x.endswith(".py") and not _among(x, *_AS_SOURCE)}
    compiled = _compiled(sources, pyodide)

    def ready(files: Files) -> Files:
        return dict((f"{x}c", compiled[f"{x}c"]) if f"{x}c" in compiled else (x, files[x]) for x in files)

    engine = {x: pyodide[x] for x in runtime.PINNED if x.startswith("pyodide.")} | {"pyodide-lock.json": LOCK.encode()}
    return {"mesin": _pack(engine), "pustaka": _pack(ready(library)), "betonkit": _pack(ready(ours))}, bool(compiled)


def _among(name: str, *patterns: str) -> bool:
    return any(fnmatch.fnmatchcase(name, pattern) for pattern in patterns)


def _unzipped(content: bytes, folder: str) -> Files:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {folder + x: archive.read(x) for x in archive.namelist() if not _among(x, "*/", *_UNUSED.split())}


def _folder(package: Path) -> Files:
    paths = sorted(path for path in package.rglob("*") if path.suffix in (".py", ".toml", ".csv", ".txt"))
    return {_SITE + path.relative_to(package.parent).as_posix(): path.read_bytes() for path in paths}


def _compiled(sources: Files, pyodide: Files) -> Files:
    """Nothing, if neither way to compile works here."""
    if sys.version_info[:2] == runtime.PYTHON:
        command, tools = [sys.executable, "-c", _COMPILE], {}
    elif node := shutil.which("node"):
        command = [node, "run.mjs", _COMPILE]
        tools = pyodide | {"run.mjs": _UNDER_NODE.encode(), "pyodide-lock.json": LOCK.encode()}
    else:
        return {}
    with tempfile.TemporaryDirectory(prefix="betonkit-") as folder:
        for name, content in (tools | {"sources": pickle.dumps(sources, 4)}).items():
            Path(folder, name).write_bytes(content)
        failed = subprocess.run(command, cwd=folder, capture_output=True).returncode
        return {} if failed else pickle.loads(Path(folder, "compiled").read_bytes())


def _pack(files: Files) -> bytes:
    """A line of JSON with each file's name and length, then the files. Compressed here, since a host may not."""
    index = json.dumps([[name, len(content)] for name, content in files.items()]).encode()
    return gzip.compress(b"".join([index, b"\n", *files.values()]), 6, mtime=0)
