import copy
import math
import pickle
import random

import numpy as np
import pytest
from calculator import assert_working_adds_up, read_mathml, read_text

from betonkit import InputError, Sheet
from betonkit.engine.working import expr as e
from betonkit.engine.working.expr import least
from betonkit.engine.working.printing import MATHML, TEXT
from betonkit.engine.working.symbols import plain_symbol
from betonkit.engine.working.table import Table

a, b, c = (e.Expr.symbol(name, value) for name, value in (("a", 2), ("b", -3), ("c", 5)))


@pytest.mark.parametrize(
    ("formula", "symbols", "numbers"),
    [
        (a - (b + c), "a − (b + c)", "2 − (−3 + 5)"),
        (a / (b * c), "a / (b · c)", "2 / ((−3) · 5)"),
        ((a / c) ** 2, "(a / c)²", "(2 / 5)²"),
        (b**2, "b²", "(−3)²"),
        (a + b, "a + b", "2 + (−3)"),
        (a * -c, "a · (−c)", "2 · (−5)"),
        (a * c * e.ten(-3), "a · c", "2 · 5 · 10⁻³"),
        (e.greatest(a, 2.5), "maks(a; 2,5)", "maks(2; 2,5)"),
    ],
)
def test_brackets_come_from_precedence(formula, symbols, numbers):
    assert (TEXT.formula(formula), TEXT.numbers(formula)) == (symbols, numbers)


def random_formula(draw, depth):
    if depth == 0 or draw.random() < 0.15:
        return e.Expr.symbol("x", draw.choice([-1, 1, 1]) * 10 ** draw.uniform(-2, 3))
    x, y = random_formula(draw, depth - 1), random_formula(draw, depth - 1)
    return draw.choice(
        [x + y, x - y, x * y, x / y, -x, x**2, e.least(x, y), e.sqrt(x**2), x * e.ten(-3), e.cos(e.arctan(x))]
    )


def test_any_formula_prints_numbers_that_give_its_value():
    draw = random.Random(1)
    for _ in range(400):
        formula = random_formula(draw, 3)
        assert read_text(TEXT.numbers(formula)) == pytest.approx(formula.value, rel=6e-4)
        assert read_mathml(MATHML.numbers(formula)) == pytest.approx(formula.value, rel=6e-4)


def test_a_small_difference_of_large_numbers_gets_more_digits():
    sheet = Sheet("")
    sheet.step("x", sheet.step("p", 680.00412) - sheet.step("q", 680), "kN")
    assert "680,00412" in repr(sheet)
    assert_working_adds_up(sheet)


def test_symbols_read_as_in_the_books():
    names = ["phiMn", "As_prime_req", "fc", "rho_min", "eps_t", "beta1", "s_max", '"EI"']
    assert list(map(plain_symbol, names)) == ["φMn", "As',perlu", "fc'", "ρmin", "εt", "β1", "s,maks", "EI"]


def test_a_rule_carries_its_clause_and_its_doubt_into_the_step():
    sheet = Sheet("Uji")
    sheet.step("x", 2 * e.Rule(0.8, "11.3")() + e.Rule(lambda v: v / 2, confirmed=False)(a))
    for shown in (repr(sheet), sheet._repr_html_()):
        assert "Pasal 11.3" in shown and "belum terkonfirmasi" in shown


def test_a_rule_works_on_a_whole_curve():
    assert e.Rule(lambda x: e.least(2 * x, 3))(np.array([1.0, 2.0])).value.tolist() == [2, 3]


def test_the_governing_term_is_named():
    sheet = Sheet("")
    sheet.step("x", e.least(a * c, c + 1))
    assert "Yang menentukan: c + 1" in repr(sheet)


def test_a_failed_check_shows_the_true_relation_with_digits_enough_and_the_fix():
    sheet = Sheet("Uji")
    assert sheet.check("exact", 0.1 + 0.2, "<=", 0.3, "", "Pas", "")
    assert not sheet.check("close", 100.0001, "<=", 100, "mm", "Lebar", "Lebarkan.")
    assert not sheet.ok
    assert sheet.checks["close"].message == "Lebar: 100,0001 mm > 100 mm, TIDAK memenuhi. Lebarkan."


def test_what_cannot_be_computed_or_found_is_an_input_error():
    sheet = Sheet("")
    with pytest.raises(InputError):
        sheet.step("x", math.nan)
    with pytest.raises(KeyError, match="Mn"):
        sheet["Mn"]
    with pytest.raises(InputError, match="gambar"):
        sheet.plot()


def test_a_sheet_survives_copying():
    sheet = Sheet("Uji")
    sheet.step("x", a * c)
    assert dict(copy.deepcopy(sheet)) == dict(pickle.loads(pickle.dumps(sheet))) == {"x": 10}


def test_text_in_a_table_stays_text():
    table = Table("<i>", ["Nama"], [["<b>$x$"], [12345.6]])
    assert "<b>$" not in table._repr_html_() and "&lt;b&gt;" in table._repr_html_()
    assert table.csv().decode("utf-8-sig").split() == ["Nama", "<b>$x$", "12346"]


def test_including_copies_and_leaves_the_other_sheet_as_it_was():
    other = Sheet("")
    b = other.given("b", 3, "mm", "lebar")
    other.check("wide", other.step("A", least(b, 2)), ">=", 5, "", "Lebar", "Lama.")
    other.step("last", 1)
    before, chosen, cut = repr(other), Sheet(""), Sheet("")
    chosen.include(other, "x_", keys="A absent wide", fix="Baru.")
    cut.include(other, until="last", as_steps=True)
    assert (list(chosen), chosen.checks["x_wide"].fix) == (["x_A"], "Baru.")
    assert (list(cut), cut.steps["b"].given, cut.steps["b"].why) == (["b", "A"], False, "Lebar.")
    assert [term.value for term in other.steps["A"].candidates] == [3, 2] and repr(other) == before


def test_a_verdict_says_what_it_leaves_and_a_whole_may_cover_it():
    part, whole = Sheet("Bagian"), Sheet("Utuh")
    part.check("x", 1, "<=", 2, "", "Syarat", "")
    part.step("y", 1)
    part.leaves("geser", "<lendutan>")
    whole.covers("geser")
    whole.include(part, "a_")
    assert (part.unchecked, whole.unchecked) == (["geser", "<lendutan>"], ["<lendutan>"])
    assert repr(part).endswith("terpenuhi.\nBelum diperiksa: geser; <lendutan>.")
    assert "Belum diperiksa: &lt;lendutan&gt;." in whole._repr_html_()
    assert (part.excerpt(["x"]).unchecked, part.excerpt(["y"]).unchecked) == (part.unchecked, [])
    part.include(whole)
    assert part.unchecked == ["<lendutan>"]


def test_get_takes_a_default():
    sheet = Sheet("")
    sheet.step("a", 0)
    assert (sheet.get("a", 5), sheet.get("b", 5), sheet.get("b")) == (0, 5, None)
