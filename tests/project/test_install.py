"""The wheel away from a checkout, and the commands that look after notebooks."""

import io
import os
import runpy
import shutil
import subprocess
import sys
import urllib.request
import zipfile
from pathlib import Path

import nbformat
import pytest

from betonkit.cli import main
from betonkit.disk import write_whole
from betonkit.engine.optional_libraries import MissingExtra, teachers_extra
from betonkit.workbook import places

ROOT = Path(__file__).parents[2]


def test_the_wheel_carries_the_notebooks_and_init_never_overwrites(tmp_path):
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path],
        cwd=ROOT,
        check=True,
        capture_output=True,
    )
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")

    def run(*arguments):
        env = os.environ | {"PYTHONPATH": str(tmp_path / "site"), "PYTHONIOENCODING": "cp1252"}
        return subprocess.run(
            [sys.executable, *arguments], cwd=tmp_path, env=env, check=True, capture_output=True
        ).stdout.decode("cp1252")

    (shared,) = tmp_path.glob("site/*.data/data/share/jupyter")
    assert (shared / "labextensions/betonkit/static/entry.js").is_file()
    assert (shared / "lab/settings/overrides.d/betonkit.json").is_file()
    assert (shared.parents[1] / "etc/jupyter/jupyter_server_config.d/betonkit.json").is_file()
    folder = tmp_path / "buku kérja"
    assert str(tmp_path) in run("-c", "import betonkit as bk; bk.example('smk-1-contoh-1'); print(bk.__file__)")
    run("-m", "betonkit", "init", folder)
    assert [p.relative_to(folder) for p in places.notebooks_in(folder)] == [
        p.relative_to(ROOT / "notebooks") for p in places.notebooks_in(ROOT / "notebooks")
    ]
    (folder / "kb1_balok_t.ipynb").write_text("catatanku")
    (folder / places.START).unlink()
    assert run("-m", "betonkit", "init", folder).startswith("1 notebook disalin")
    assert (folder / "kb1_balok_t.ipynb").read_text() == "catatanku"


def test_a_changed_formula_fails_nbval(tmp_path):
    shutil.copytree(ROOT / "betonkit", tmp_path / "betonkit", ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(ROOT / "notebooks" / places.START, tmp_path)
    rules = tmp_path / "betonkit" / "codes" / "sni2002.py"
    rules.write_text(rules.read_text(encoding="utf-8").replace("span / 4", "span / 4.01"), encoding="utf-8")
    command = [sys.executable, "-m", "pytest", "--nbval", "--nbval-current-env", "-q", places.START]
    env = os.environ | {"PYTHONPATH": str(tmp_path)}
    result = subprocess.run(command, cwd=tmp_path, env=env, capture_output=True, text=True, errors="replace")
    assert result.returncode == 1 and "1 failed, 5 passed" in result.stdout


def test_refresh_stores_clean_outputs_and_leaves_a_failing_notebook_alone(tmp_path, capsys):
    good, bad = tmp_path / "baik.ipynb", tmp_path / "gagal.ipynb"
    for path, call in (
        (good, 'explore("kb1-lebar-flens")'),
        (bad, 'flange_width(bw=300, hf=100, span=7, code="1991")'),
    ):
        nbformat.write(
            nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(f"import betonkit as bk\nbk.{call}")]), path
        )
    before = bad.read_bytes()
    assert main(["segarkan", str(tmp_path)]) == 2
    stored = good.read_text(encoding="utf-8")
    assert "image/png" in stored and "widget-view" not in stored
    assert bad.read_bytes() == before and "span = 7" in capsys.readouterr().err


@pytest.mark.parametrize("encoding", ["cp1252", "cp850", "ascii"])
def test_a_beam_prints_on_a_console_that_lacks_its_symbols(encoding):
    code = "import betonkit as bk; print(bk.beam_strength(b=300, d=450, steel='3D22', fc=25, fy=400, code='2019'))"
    env = os.environ | {"PYTHONIOENCODING": encoding}
    printed = subprocess.run([sys.executable, "-c", code], env=env, check=True, capture_output=True).stdout.decode(
        encoding
    )
    assert all(x in printed for x in ("phiMn", "akar(", "10^-3", ">=")) and "?" not in printed


def test_the_starter_takes_no_pip_but_the_one_it_names(tmp_path, monkeypatch):
    start = runpy.run_path(str(ROOT / "start.py"))
    (tmp_path / start["PIP"]).write_bytes(b"something else")
    page = io.BytesIO(f'<a href="../{start["PIP"]}#sha256=0">'.encode())
    page.url, opened = (tmp_path / "pip/index.html").as_uri(), urllib.request.urlopen
    monkeypatch.setattr(
        urllib.request, "urlopen", lambda url, timeout: opened(url) if url.startswith("file:") else page
    )
    with pytest.raises(OSError, match="rusak"):
        start["fetch_pip"](str(tmp_path))


def test_lists_of_lessons_follow_the_start_page_and_a_teachers_own_come_last(tmp_path):
    for name in ("a.ipynb", "b.ipynb", "x/c.ipynb"):
        write_whole(tmp_path / name, b"{}")
    write_whole(tmp_path / places.START, b"[C](x/c.ipynb) [B](b.ipynb) [gone](d.ipynb)")
    assert [path.stem for path in places.in_order(tmp_path)] == ["00_mulai", "c", "b", "a"]


@pytest.mark.parametrize(
    ("error", "advice"), [(ModuleNotFoundError("typst"), "pip install"), (ImportError("DLL load failed"), "DLL load")]
)
def test_a_library_that_will_not_load_is_not_called_absent(error, advice):
    with pytest.raises(MissingExtra, match=advice), teachers_extra():
        raise error
