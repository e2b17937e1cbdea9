"""The shape of the project: which layer may import which, what loads when, and that the environments agree."""

import ast
import re
import subprocess
import sys
import tomllib
from importlib import import_module
from importlib.util import resolve_name
from pathlib import Path

import pytest
import yaml
from betonkit.old_paths import MOVED

import betonkit
from betonkit.lessons import LESSONS

ROOT = Path(__file__).parents[2]
PACKAGE = ROOT / "betonkit"
LAYERS = [
    "engine.working",
    "formulas",
    "codes",
    "engine",
    "members",
    *[f"lessons.{name}" for name in LESSONS],
    "classroom",
]
SCREEN = ("matplotlib", "ipywidgets", "IPython")


def imports(path):
    package = ".".join(path.relative_to(ROOT).parts[:-1])
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{base}.{alias.name}" for alias in node.names)


def layer_of(name):
    """The place in LAYERS of a dotted name; None outside them. `engine.working` is met before `engine`."""
    return next((i for i, layer in enumerate(LAYERS) if f"{name}.".startswith(f"betonkit.{layer}.")), None)


SOURCES = {".".join(path.relative_to(ROOT).with_suffix("").parts): path for path in PACKAGE.rglob("*.py")}


def test_an_import_points_only_up_the_list():
    pairs = [(name, used) for name, path in SOURCES.items() if layer_of(name) is not None for used in imports(path)]
    assert len(pairs) > 1000
    assert [(name, used) for name, used in pairs if (layer_of(used) or 0) > layer_of(name)] == []


def test_a_calculation_imports_no_figure_quiz_or_widget():
    barred = (*SCREEN, "betonkit.engine.drawing", "betonkit.engine.quiz", "betonkit.engine.widgets")
    calculations = [
        name for name in SOURCES if re.search(r"\.(working|formulas|codes|members|calc)\.(?!.*figures\.)", name)
    ]
    assert len(calculations) > 100
    found = [(name, used) for name in calculations for used in imports(SOURCES[name])]
    assert [(name, used) for name, used in found if used.startswith(barred) or ".figures" in used] == []


def test_the_package_uses_none_of_its_old_paths_and_each_leads_to_the_module_itself():
    old = tuple(f"betonkit.{path}." for path in MOVED)
    assert [used for path in SOURCES.values() for used in imports(path) if used.startswith(old)] == []
    for path, new in (MOVED | {"quiz.parts": "engine.quiz.parts"}).items():
        assert import_module(f"betonkit.{path}") is import_module(f"betonkit.{new}")
    with pytest.raises(ModuleNotFoundError):
        import_module("betonkit.quiz.nothing")


def test_each_lesson_has_one_folder_named_after_its_notebook():
    assert {path.parent.name for path in PACKAGE.glob("lessons/*/__init__.py")} == set(LESSONS)
    assert set(LESSONS) <= {path.stem.lstrip("0123456789_") for path in (ROOT / "notebooks").rglob("*.ipynb")}


def test_every_named_figure_exists():
    text = "\n".join(path.read_text(encoding="utf-8") for path in SOURCES.values())
    names = set(re.findall(r'"(\w+\.\w+:\w+)"', text))
    assert len(names) > 80 and all(callable(drawer(name)) for name in names)


def loaded_by(code):
    script = f"import sys\n{code}\nprint('\\n', *sys.modules)"
    return (
        subprocess.run([sys.executable, "-X", "utf8", "-c", script], capture_output=True, check=True, encoding="utf-8")
        .stdout.splitlines()[-1]
        .split()
    )


def test_calculating_loads_no_drawing_or_widget_library():
    loaded = loaded_by("import betonkit as bk; bk.example('smk-1-contoh-1').computed; bk.design_beam; bk.mark('1', 1)")
    assert not {"matplotlib", "ipywidgets", "IPython"} & set(loaded)


def test_the_core_notebooks_never_load_the_further_subjects():
    code = """
import json, os
from betonkit import workbook
os.environ["MPLBACKEND"] = "agg"
for path in workbook.originals().glob("kb*.ipynb"):
    for cell in json.loads(path.read_text(encoding="utf-8"))["cells"]:
        if cell["cell_type"] == "code":
            exec("".join(cell["source"]), {"display": lambda *shown: None})
"""
    quick = "from betonkit.engine.drawing.picture import Picture; Picture._repr_mimebundle_ = lambda self: ({}, {})\n"
    lessons = {name.split(".")[2] for name in loaded_by(quick + code) if name.startswith("betonkit.lessons.")}
    assert lessons == {name for name in LESSONS if name.startswith("kb")}


def test_every_public_name_loads_and_is_documented():
    reference = (ROOT / "docs" / "reference.md").read_text(encoding="utf-8")
    assert [
        name for name in betonkit.__all__ if not getattr(betonkit, name).__doc__ or f"`{name}" not in reference
    ] == []


def test_pyproject_conda_and_binder_agree():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    text = (ROOT / "environment.yml").read_text(encoding="utf-8")
    python, *conda, pip, from_pypi = yaml.safe_load(text)["dependencies"]
    assert (ROOT / "binder" / "environment.yml").read_text(encoding="utf-8") == text
    named = [name.replace("matplotlib-base", "matplotlib") for name in conda] + from_pypi["pip"]
    assert sorted(named) == sorted(project["dependencies"] + project["optional-dependencies"]["guru"])
    assert (python, pip) == ("python=3.12", "pip")
    assert "pip install --no-deps ." in (ROOT / "binder" / "postBuild").read_text(encoding="utf-8")


def test_a_type_checker_sees_the_lazy_names(tmp_path):
    (tmp_path / "mine.py").write_text(
        "import betonkit as bk\nbk.flange_width(bw='300', hf=100, code='2019')\nbk.beam_strenght\n"
    )
    check = [
        sys.executable,
        "-m",
        "mypy",
        "--strict",
        "--follow-imports=silent",
        f"--cache-dir={tmp_path}",
        str(tmp_path / "mine.py"),
    ]
    report = subprocess.run(check, cwd=ROOT, capture_output=True, encoding="utf-8").stdout
    assert re.findall(r"mine.py:(\d): error: .*\[(.*)\]", report) == [("2", "arg-type"), ("3", "attr-defined")]
    assert (PACKAGE / "py.typed").is_file()
