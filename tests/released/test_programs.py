"""A program or notebook written against release 0.2 keeps working. The files beside this one are never regenerated."""

import inspect
import json
import pkgutil
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

from betonkit.workbook import places
from betonkit.workbook.notebook import read_notebook

HERE = Path(__file__).parent
CELLS = json.loads((HERE / "cells.json").read_text(encoding="utf-8"))
SIGNATURES = json.loads((HERE / "signatures.json").read_text(encoding="utf-8"))
DEFAULTS = tomllib.loads((HERE.parent / "members" / "defaults.toml").read_text(encoding="utf-8"))
RUN = """
import json, sys
from IPython.core.interactiveshell import InteractiveShell
shell = InteractiveShell.instance()
for cell in json.load(sys.stdin):
    shell.reset()
    shell.run_cell(cell).raise_error()
"""


def assumed(call):
    """The arguments whose released default favoured the member, and is now an unfavourable one."""
    return DEFAULTS.get(call.__name__, {}).get("assumed", "").split()


@pytest.mark.parametrize("name", SIGNATURES)
def test_a_released_name_takes_the_released_arguments(name):
    """An entry is `name` or `name=default`, starred when keyword-only; `...` stands for a default with no literal."""
    released, thing = SIGNATURES[name], pkgutil.resolve_name(name)
    parameters = inspect.signature(thing).parameters if released else {}
    for place, entry in enumerate(released):
        key, _, default = entry.lstrip("*").partition("=")
        assert entry.startswith("*") or list(parameters)[place] == key
        assert default in ("", "...", repr(parameters[key].default)) or key in assumed(thing)
        assert not default or parameters[key].default is not inspect.Parameter.empty
    added = [p for p in parameters.values() if not {p.name, f"*{p.name}"} & set(released)]
    assert all(p.default is not p.empty or p.kind in (p.VAR_KEYWORD, p.VAR_POSITIONAL) for p in added)


def test_every_released_cell_still_runs(tmp_path):
    """nbval runs the cells that today's notebooks still hold; the others run here, in a new process."""
    current = {cell.source for path in places.notebooks_in(places.originals()) for cell in read_notebook(path).cells}
    cells = [cell for notebook in CELLS.values() for cell in notebook if cell not in current]
    run = subprocess.run(
        [sys.executable, "-X", "utf8", "-c", RUN],
        input=json.dumps(cells),
        cwd=tmp_path,
        capture_output=True,
        encoding="utf-8",
    )
    assert run.returncode == 0, run.stdout[-3000:] + run.stderr
