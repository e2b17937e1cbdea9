"""The picture question on a pile group. Each pile carries 400 ± 560 × 1,4 / 7,84 ± 252 × 0,7 / 2,94 kN."""

import pytest

from betonkit.lessons.tanah_fondasi.pointing import heaviest


@pytest.mark.parametrize(
    ("current", "wind", "key", "pile", "correct", "words"),
    [
        ("kanan", "bawah", "P_max", "6", True, "560 kN"),
        ("kanan", "bawah", "P_min", "1", True, "240 kN"),
        ("kiri", "atas", "P_max", "1", True, "560 kN"),
        ("kanan", "bawah", "P_max", "3", False, "Ke mana angin"),
        ("kanan", "bawah", "P_max", "4", False, "Ke mana arus"),
        ("kanan", "bawah", "P_max", "5", False, "pada sumbu"),
        ("kanan", "bawah", "P_min", "6", False, "Terbalik"),
    ],
)
def test_a_pile_gets_its_own_diagnosis(current, wind, key, pile, correct, words):
    mark = heaviest.pose({"current": current, "wind": wind}).mark({key: pile})[key]
    assert mark.correct == correct and words in mark.message
