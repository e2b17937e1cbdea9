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
from collections.abc import Sequence
from pathlib import Path

from . import runtime
from .runtime import Files

_PACKAGE = Path(__file__).parents[1]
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
compiled = {}
for name, source in sources.items():
    code = compile(source, "/" + name, "exec", optimize=2)
    compiled[name] = MAGIC_NUMBER + bytes(12) + marshal.dumps(code)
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
    """Make the three downloads, of which only the last changes with a release; and say whether they are compiled."""
    engine = {name: pyodide[name] for name in runtime.PINNED if name.startswith("pyodide.")}
    engine["pyodide-lock.json"] = LOCK.encode()
    library = _unzipped(pyodide[runtime.LIBRARY], _LIB) | _unzipped(pyodide[runtime.NUMPY], _SITE)
    ours = _our_files()
    sources = {name: content for name, content in (library | ours).items() if _is_compiled(name)}
    bytecode = _bytecode(sources, pyodide)
    packed = {
        "mesin": _pack(engine),
        "pustaka": _pack(_with_bytecode(library, bytecode)),
        "betonkit": _pack(_with_bytecode(ours, bytecode)),
    }
    return packed, bool(bytecode)


def _matches(name: str, patterns: Sequence[str]) -> bool:
    return any(fnmatch.fnmatchcase(name, pattern) for pattern in patterns)


def _is_compiled(name: str) -> bool:
    return name.endswith(".py") and not _matches(name, _AS_SOURCE)


def _unzipped(content: bytes, folder: str) -> Files:
    """Return the files of a zip that are used, as they will lie under `folder`."""
    unwanted = ["*/", *_UNUSED.split()]
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {folder + name: archive.read(name) for name in archive.namelist() if not _matches(name, unwanted)}


def _our_files() -> Files:
    paths = sorted(path for path in _PACKAGE.rglob("*") if path.suffix in (".py", ".toml", ".csv", ".txt"))
    return {_SITE + path.relative_to(_PACKAGE.parent).as_posix(): path.read_bytes() for path in paths}


def _with_bytecode(files: Files, bytecode: Files) -> Files:
    """Put a .pyc file in place of each .py file that was compiled."""
    ready = {}
    for name, content in files.items():
        if name in bytecode:
            ready[name + "c"] = bytecode[name]
        else:
            ready[name] = content
    return ready


def _bytecode(sources: Files, pyodide: Files) -> Files:
    """Compile the sources for Pyodide's version of Python. Empty if neither way to do that works here."""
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
    """Join files after a line of JSON with their names and lengths, and compress them, since a host may not."""
    index = json.dumps([[name, len(content)] for name, content in files.items()]).encode()
    return gzip.compress(b"".join([index, b"\n", *files.values()]), 6, mtime=0)
