"""What nbval does not check of the committed notebooks."""

import ast
import builtins
import re
from pathlib import Path

import nbformat
import pytest

from betonkit.engine.drawing.illustrations import ILLUSTRATIONS
from betonkit.engine.examples.catalogues import EXAMPLES
from betonkit.engine.quiz.catalogues import QUESTIONS, TESTS
from betonkit.engine.widgets.catalogues import EXPLORERS
from betonkit.workbook import places
from betonkit.workbook.display_calls import only_displays
from betonkit.workbook.notebook import WIDGET_VIEW

ROOT = Path(__file__).parents[2] / "notebooks"
NOTEBOOKS = {path: nbformat.read(path, 4) for path in places.notebooks_in(ROOT)}
every_notebook = pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)


def cells(path, kind):
    return [cell for cell in NOTEBOOKS[path].cells if cell.cell_type == kind]


def teaches_python(cell):
    return "betonkit.formulas" in cell.source


@every_notebook
def test_stored_outputs_are_complete_and_clean(path):
    code = cells(path, "code")
    assert [cell.execution_count for cell in code] == list(range(1, len(code) + 1))  # nbval passes an unnumbered cell
    assert "widgets" not in NOTEBOOKS[path].metadata
    for cell in code:
        assert cell.outputs, cell.source
        for output in cell.outputs:
            printed = output.get("name") == "stdout" and teaches_python(cell)
            assert printed or output.output_type in ("display_data", "execute_result"), cell.source
            assert WIDGET_VIEW not in output.get("data", {})
    assert path.stat().st_size < 2_000_000


@every_notebook
def test_no_green_verdict_is_shown_without_what_it_leaves_out(path):
    shown = [output.get("data", {}).get("text/html", "") for cell in cells(path, "code") for output in cell.outputs]
    assert [html[-300:] for html in shown if "diperiksa terpenuhi" in html and "Belum diperiksa" not in html] == []


@every_notebook
def test_cells_are_short_and_each_runs_by_itself(path):
    for cell in cells(path, "code"):
        assert len(cell.source.splitlines()) < (28 if teaches_python(cell) else 10), cell.source
        assert cell.source.startswith(("import betonkit as bk\n", "from betonkit")), cell.source
        nodes = list(ast.walk(ast.parse(cell.source)))
        names = [node for node in nodes if isinstance(node, ast.Name)]
        known = {node.id for node in names if isinstance(node.ctx, ast.Store)} | {"display", *dir(builtins)}
        known |= {node.arg for node in nodes if isinstance(node, ast.arg)} | set(re.findall(r"def (\w+)", cell.source))
        known |= set(re.findall(r"\w+", " ".join(re.findall(r"^(?:from|import) .*", cell.source, re.M))))
        assert {node.id for node in names} <= known, cell.source


@every_notebook
def test_code_is_in_sight_only_in_a_part_that_offers_it(path):
    offered, unoffered = False, []
    for cell in NOTEBOOKS[path].cells:
        hidden = cell.metadata.get("jupyter", {}).get("source_hidden")
        if cell.source.startswith("## "):
            offered = bool(re.match(r"## ((Hitung|Rencanakan) \w+mu sendiri|Hitung dengan Python)", cell.source))
        elif cell.cell_type == "code" and not (offered or hidden or only_displays(cell.source)):
            unoffered.append(cell.source)
    assert unoffered == []


@every_notebook
def test_imports_only_what_can_be_kept_for_good(path):
    own = f"betonkit.lessons.{path.stem.lstrip('0123456789_')}"
    source = "\n".join(cell.source for cell in cells(path, "code"))
    assert set(re.findall(r"^(?:from|import) (betonkit\S*)", source, re.M)) <= {"betonkit", "betonkit.formulas", own}


@pytest.mark.parametrize(
    ("name", "ours", "book"),
    [
        ("kb1_balok_t", r"Mr = (\S+)", [171]),
        ("kb2_geser", r"s perlu = (\S+)", [114.8]),
        ("kb3_kolom", r" = (\S+)", [3092, 3436]),
        ("kb4_perancah_bekisting", r"tabel buku: (\S+)", [84]),
    ],
)
def test_hitung_dengan_python_reaches_the_books_figure(name, ours, book, capsys):
    source, example, curve = filter(teaches_python, cells(ROOT / f"{name}.ipynb", "code"))
    assert "    return " in source.outputs[0].data["text/markdown"] and "image/png" in curve.outputs[-1].data
    exec(example.source, {})
    assert [float(x) for x in re.findall(ours, capsys.readouterr().out)] == pytest.approx(book, rel=0.002)


@every_notebook
def test_opens_with_a_title_a_few_words_of_indonesian_and_two_lines_of_english(path):
    title, _, welcome, *_, first, second = NOTEBOOKS[path].cells[0].source.splitlines()
    assert title.startswith("# ") and not welcome.startswith("*")
    assert all(re.fullmatch(r"\*[^*].*\*\s*", line) for line in (first, second))


@every_notebook
def test_links_lead_somewhere(path):
    text = "\n".join(cell.source for cell in cells(path, "markdown"))
    assert [link for link in re.findall(r"\]\(([^)#]+)[^)]*\)", text) if not (path.parent / link).is_file()] == []


def test_the_start_page_links_every_notebook():
    start = "\n".join(cell.source for cell in cells(ROOT / places.START, "markdown"))
    assert [path.name for path in NOTEBOOKS if f"({path.relative_to(ROOT).as_posix()})" not in start] == [places.START]


def test_everything_in_the_catalogues_is_in_some_notebook():
    used = set(re.findall(r'"([\w-]+)"', "\n".join(cell.source for path in NOTEBOOKS for cell in cells(path, "code"))))
    used |= {question.id for test in TESTS if test.id in used for question in test.questions}
    worked = [example for example in EXAMPLES if "-contoh-" in example.id]
    assert [
        item.id
        for group in (EXPLORERS, ILLUSTRATIONS, QUESTIONS, TESTS, worked)
        for item in group
        if item.id not in used
    ] == []
