"""Arithmetic in an answer box: its value, its limits, and that it changes no other reading."""

import math
import os
import random

import pytest

import betonkit as bk
from betonkit.engine.quiz.reading import read_answer
from betonkit.engine.widgets.controls import boxes_in
from betonkit.engine.widgets.inputs import Slider

ROUNDS = 3000 * int(os.environ.get("BETONKIT_FUZZ", "1"))


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("3*3,14/4*29^2", 1980.555),
        ("0,85 x 25 x 300", 6375),
        ("√25/6", 5 / 6),
        ("√(25/4)", 2.5),
        ("akar 16 : 2", 2),
        ("3×π÷4×29²", 1981.5596),
        ("1/4 π 20^2", 314.15927),
        ("2(3+4)(1+1)", 28),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2^-1", 0.5),
        ("450−40−10−22/2", 389),
        ("2%*160 000", 3200),
        ("170.10^6/1e6", 170),
        ("1.250,5*2", 2501),
        ("As = 3*380 =", 1140),
        ("2*0,9 m", 1800),
    ],
)
def test_arithmetic_is_worked_out_and_echoed(text, value):
    mark = bk.mark(text, value, tolerance=1e-6, unit="mm")
    assert mark.correct and "Hasil hitunganmu" in mark.message


@pytest.mark.parametrize(
    ("text", "value"),
    [("1 1/2", 1.5), ("1½", 1.5), ("0,1998.10^7", 1998000), ("2 x 10³", 2000), ("Ø10-150", 150), ("3*4 = 13", 13)],
)
def test_what_is_a_number_or_bars_is_not_taken_for_arithmetic(text, value):
    assert [reading.value for reading in read_answer(text, "mm")] == [value]


def test_a_square_written_by_its_sides_gives_its_side_but_no_area_does():
    assert bk.mark("450x450", 450, 0, "mm").correct and bk.mark("45 x 45 cm", 450, 0, "mm").correct
    assert bk.mark("450x450", 202500, 0, "mm²").correct and not bk.mark("450x450", 450, 0, "mm²").correct


def test_a_doubtful_separator_is_read_both_ways_unless_another_number_settles_it():
    assert [reading.value for reading in read_answer("150.000/300", "")] == [0.5, 500]
    assert [reading.value for reading in read_answer("1.500*0,5", "")] == [0.75, 750]
    assert [reading.value for reading in read_answer("1.500*0.5", "")] == [0.75]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1/0", "nol"),
        ("√-4", "negatif"),
        ("(-8)^0,5", "negatif"),
        ("9^9^9", "Pangkatnya"),
        ("(9^20)^20", "terlalu besar"),
        ("(1+2", "kurung"),
        ("(" * 90 + "1" + ")" * 90, "panjang"),
        ("1+" * 300 + "1", "tidak terbaca"),
        ("2 3", "tidak terbaca"),
        ("1//2", "tidak terbaca"),
        ("b*d", "tidak terbaca"),
        ("__import__('os')", "tidak terbaca"),
        ("10-150", "tidak terbaca"),
        ("4,77 x 10-3", "tidak terbaca"),
        ("2026-01-02 00:00:00", "tidak terbaca"),
        ("1/2/2026", "tidak terbaca"),
    ],
)
def test_what_has_no_value_is_unreadable_and_not_wrong(text, words):
    mark = bk.mark(text, 12, unit="mm")
    assert not mark.readable and words in mark.message


def random_sum(chance, depth):
    """A text with every bracket written, and its value."""
    if not depth or chance.random() < 0.2:
        number = round(chance.uniform(0.1, 99), chance.randrange(3)) or 1
        return f"{number:g}".replace(".", ","), number
    (left, a), (right, b) = random_sum(chance, depth - 1), random_sum(chance, depth - 1)
    options = [(f"({left}+{right})", a + b), (f"({left} − {right})", a - b), (f"({left} x {right})", a * b)]
    options += [(f"({left}÷{right})", a / b)] if b else []
    options += [(f"(√{left})", math.sqrt(a)), (f"({left}²)", a * a)] if a >= 0 else []
    return chance.choice(options)


def test_random_arithmetic_has_its_value():
    chance = random.Random(1)
    for _ in range(ROUNDS):
        text, value = random_sum(chance, 3)
        assert read_answer(text, "")[0].value == pytest.approx(value, abs=1e-9), text


def test_random_signs_give_a_finite_value_or_a_message():
    chance = random.Random(2)
    pieces = [*"0123456789,. +-*/^()[]x×÷:√π%²³½e=", "**", "10", "999", "1e308", "akar", "mm", "kN"]
    for _ in range(ROUNDS):
        text = "".join(chance.choices(pieces, k=chance.choice([3, 6, 12, 60])))
        mark = bk.mark(text, 12, unit="mm")
        assert mark.message and (mark.reading is None or math.isfinite(mark.reading.value)), text


@pytest.mark.parametrize(
    ("unit", "text", "value"),
    [
        ("mm", "1800 mm", 1800),
        ("mm", "1,8 m", 1800),
        ("mm", "3600/2", 1800),
        ("mm", "1.800", 1800),
        ("% bentang", "50%", 50),
    ],
)
def test_a_sliders_box_takes_the_same_text(unit, text, value):
    heard = []
    control = Slider(name="x", label="x", unit=unit, low=10, high=3000, step=10, value=20).control(heard.append)
    boxes_in(control)[0].receive(text)
    assert heard == [value]
