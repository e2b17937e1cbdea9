"""docs/extending.md, followed to the letter in a copy of the project."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest

ROOT = Path(__file__).parents[2]
LESSON, EDITION = (ROOT / "docs" / "extending.md").read_text(encoding="utf-8").split("## Adding an edition")
# The tests that look at every lesson. Of those with a case for each thing, only the new lesson's cases are run.
GENERIC = [
    "tests/lessons/test_*.py",
    "tests/formulas/*.py",
    "tests/project/test_[cdl]*.py",
    "tests/members/test_unsaid.py",
]
CHOSEN = (
    "kubus or cube or ralat or mulai or every_formula or every_guess or everything_in or start_page or its_own_stamp"
    " or generated_pages or one_folder or named_figure or circle or layer or every_default"
)


@pytest.fixture
def project(tmp_path):
    for name in ("betonkit", "docs", "notebooks", "tests"):
        shutil.copytree(ROOT / name, tmp_path / name, ignore=shutil.ignore_patterns("__pycache__", "kemajuan"))
    for name in ("README.md", "conftest.py", "pyproject.toml"):
        shutil.copy(ROOT / name, tmp_path)
    return tmp_path


def python(project, *arguments):
    environment = os.environ | {"PYTHONPATH": str(project), "PYTHONUTF8": "1"}
    done = subprocess.run(
        [sys.executable, *arguments], cwd=project, env=environment, capture_output=True, encoding="utf-8"
    )
    assert done.returncode == 0, done.stdout[-4000:] + done.stderr[-2000:]
    return done.stdout


def follow(page, project):
    """Do with each block what the line before it says."""
    new, cells = nbformat.v4, []
    for order, block in re.findall(r"(?m)^(.*):\n\n```\w+\n((?s:.*?))```", page):
        named = re.search(r"`([^`]*/[^`]*)`$", order)
        path = project / named[1] if named else None
        if order.startswith("Cell"):
            cells.append((new.new_code_cell if order.endswith("code") else new.new_markdown_cell)(block.strip()))
        elif order.endswith("Try"):
            python(project, "-c", block)
        elif order.endswith("Run"):
            nbformat.write(new.new_notebook(cells=cells), project / re.search(r"make `(.*?)`", page)[1])
            for command in block.splitlines():
                python(project, *command.replace("betonkit", "-m betonkit").removeprefix("python").split())
        elif "table of contents" in order:
            start = nbformat.read(path, 4)
            next(cell for cell in start.cells if cell.source.startswith("## Daftar isi")).source += f"\n{block}"
            nbformat.write(start, path)
        elif table := re.search(r"the table `(\w+)`", order):
            source = path.read_text(encoding="utf-8")
            end = source.index("\n}", source.index(f"{table[1]} = {{")) + 1
            path.write_text(source[:end] + block + source[end:], encoding="utf-8")
        else:
            path.parent.mkdir(exist_ok=True)
            before = path.read_text(encoding="utf-8") + "\n\n" if path.exists() else ""
            path.write_text(before + block, encoding="utf-8")


def test_the_lesson_passes_the_tests_that_every_lesson_must(project):
    follow(LESSON, project)
    files = [path for pattern in GENERIC for path in sorted(project.glob(pattern))]
    report = python(project, "-m", "pytest", "-n", "0", "-v", "-k", CHOSEN, *files)
    passed = " ".join(re.findall(r"(?m)^.* PASSED", report))
    assert all(id in passed for id in ("kubus-contoh-1", "kubus-ukuran", "kubus-kuat", "kubus-umur", "cube_stress"))
    python(project, "-m", "ruff", "check", "betonkit/lessons/uji_kubus", "betonkit/formulas")


def test_the_edition_is_taken_by_the_calculations(project):
    follow(EDITION, project)
    assert "Edisi contoh" in python(
        project, "-c", "import betonkit.codes as codes; print(codes.edition('contoh').name)"
    )
