"""The shape of the project: which layer may import which, what loads when, and that the environments agree."""

import ast
import graphlib
import inspect
import re
import subprocess
import sys
import tomllib
from importlib import import_module
from importlib.util import resolve_name
from pathlib import Path

import yaml

import betonkit
from betonkit.engine.working.figure_names import drawing_function
from betonkit.lessons import LESSONS

ROOT = Path(__file__).parents[2]
PACKAGE = ROOT / "betonkit"
LAYERS = [
    "engine.lazy",
    "engine.working",
    "formulas",
    "codes",
    "workbook",
    "engine",
    "members",
    *[f"lessons.{name}" for name in LESSONS],
    "classroom",
    "site",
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


def test_a_layer_imports_only_from_the_layers_before_it():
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


def test_no_imports_run_in_a_circle():
    """Imports inside a function or under TYPE_CHECKING count too."""
    modules = {name.removesuffix(".__init__"): path for name, path in SOURCES.items()}
    graph = {
        name: {used if used in modules else used.rpartition(".")[0] for used in imports(path)} & modules.keys()
        for name, path in modules.items()
    }
    assert len(list(graphlib.TopologicalSorter(graph).static_order())) == len(modules)


def test_a_lesson_takes_the_engine_from_its_packages():
    packages = "|".join(path.parent.name for path in PACKAGE.glob("engine/*/__init__.py"))
    used = [(name, used) for name, path in SOURCES.items() if ".lessons." in name for used in imports(path)]
    assert [pair for pair in used if re.fullmatch(rf"betonkit\.engine\.({packages})\.\w+\.\w+", pair[1])] == []


def test_no_condition_multiplies_a_text_or_a_list():
    def is_sequence(node):
        return isinstance(node, ast.JoinedStr | ast.List) or isinstance(getattr(node, "value", None), str)

    def is_condition(node):
        called = getattr(getattr(node, "func", None), "id", "")
        return isinstance(node, ast.Compare | ast.BoolOp | ast.UnaryOp) or called in (
            "bool",
            "any",
            "all",
            "isinstance",
        )

    found = []
    for name, path in SOURCES.items():
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            sides = (node.left, node.right) if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult) else ()
            if any(map(is_sequence, sides)) and any(map(is_condition, sides)):
                found.append((name, node.lineno))
    assert found == []


def test_each_lesson_has_one_folder_named_after_its_notebook():
    assert {path.parent.name for path in PACKAGE.glob("lessons/*/__init__.py")} == set(LESSONS)
    assert set(LESSONS) <= {path.stem.lstrip("0123456789_") for path in (ROOT / "notebooks").rglob("*.ipynb")}


def test_every_named_figure_exists():
    text = "\n".join(path.read_text(encoding="utf-8") for name, path in SOURCES.items() if layer_of(name) is not None)
    names = set(re.findall(r'"(\w+\.\w+:\w+)"', text))
    assert len(names) > 80 and all(callable(drawing_function(name)) for name in names)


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
from betonkit.workbook import places
os.environ["MPLBACKEND"] = "agg"
for path in places.originals().glob("kb*.ipynb"):
    for cell in json.loads(path.read_text(encoding="utf-8"))["cells"]:
        if cell["cell_type"] == "code":
            exec("".join(cell["source"]), {"display": lambda *shown: None})
"""
    quick = "from betonkit.engine.drawing.picture import Picture; Picture._repr_mimebundle_ = lambda self: ({}, {})\n"
    lessons = {name.split(".")[2] for name in loaded_by(quick + code) if name.startswith("betonkit.lessons.")}
    assert lessons == {name for name in LESSONS if name.startswith(("bekal", "kb"))}


def importable():
    """Every name that a notebook may import, apart from the formulas."""
    packages = [betonkit, *[import_module(f"betonkit.lessons.{lesson}") for lesson in LESSONS]]
    return [(package, name) for package in packages for name in getattr(package, "__all__", [])]


def test_every_name_that_a_notebook_may_import_is_in_the_reference():
    reference = (ROOT / "docs" / "reference.md").read_text(encoding="utf-8")
    assert len(importable()) > 100
    assert [name for _, name in importable() if not re.search(rf"`{name}\b", reference)] == []
    assert [package.__name__ for package, _ in importable() if f"`{package.__name__}`" not in reference] == []


def test_the_docstring_of_every_such_name_tells_of_each_argument():
    things = [getattr(package, name) for package, name in importable()]
    things += [method for name, method in vars(betonkit.Column).items() if callable(method) and name[0] != "_"]
    for thing in things:
        if thing is not betonkit.InputError:
            told = re.findall(r"`(\w+)`|^\s*((?:\**\w+, )*\**\w+):", thing.__doc__, re.MULTILINE)
            names = {"self", *re.findall(r"\w+", str(told))}
            assert [name for name in inspect.signature(thing).parameters if name not in names] == [], thing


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
