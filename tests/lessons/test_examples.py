"""Every worked example against figures recomputed apart from this package (each lesson's `exact.json`), and against the book's own."""

import json
import re
from pathlib import Path

import pytest
from calculator import assert_working_adds_up

import betonkit as bk
from betonkit.engine.drawing.illustrations import picture_of
from betonkit.engine.examples.catalogues import ERRATA, TABLES
from betonkit.engine.examples.erratum import SEVERITIES

FIGURES = {
    id: values
    for path in sorted(Path(__file__).parent.glob("*/exact*.json"))
    for id, values in json.loads(path.read_text(encoding="utf-8")).items()
}


@pytest.mark.parametrize("id", FIGURES)
def test_example_is_reproduced_from_its_givens(id):
    example, computed = bk.example(id), bk.example(id).computed
    exact = {key: value["exact"] for key, value in FIGURES[id].items() if "exact" in value}
    assert {key: computed[key] for key in exact} == pytest.approx(exact, rel=0.002, abs=1e-9)
    assert example.printed == {key: value["printed"] for key, value in FIGURES[id].items() if "printed" in value}


@pytest.mark.parametrize("id", bk.examples())
def test_example_explains_every_gap_and_prints_true_working(id):
    example = bk.example(id)
    assert [key for key in example.printed if not example.gap(key)] == []
    assert not example.printed or any(bk.example(tested).printed == example.printed for tested in FIGURES)
    assert_working_adds_up(example.sheet)
    assert example.title in repr(example)
    assert "{" not in example.statement
    assert example.printed or "Jawaban." in example.stages[-1].html
    assert all(re.sub("<.*?>", "", stage.html).strip() for stage in example.stages)
    assert example.sheet.unchecked or not example.sheet.checks
    assert example.sheet.ok or example.errata or example.remark or not example.printed
    if example.sheet.figure:
        assert picture_of(example.sheet).faults() == []


@pytest.mark.parametrize("erratum", list(ERRATA), ids=lambda erratum: erratum.id)
def test_erratum_shows_and_a_serious_one_is_argued(erratum):
    assert erratum.severity in SEVERITIES
    assert "Seharusnya" in erratum._repr_html_()
    assert erratum.severity == "typo" or erratum.show or erratum.why


@pytest.mark.parametrize("table", list(TABLES), ids=lambda table: table.id)
def test_table_is_rectangular_and_holds_numbers_that_print(table):
    built = table.build()
    assert {len(row) for row in built.rows} == {len(built.header)}
    assert not {"nan", "inf"} & {cell for row in built.printed() for cell in row}
