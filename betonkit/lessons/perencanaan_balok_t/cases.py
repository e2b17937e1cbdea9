"""The givens of a T-beam's design, and the cases that a learner's own numbers lead to.

A question may ask which route the design takes, so no name here tells that.
"""

import math
from typing import Any

from betonkit.codes import year_of
from betonkit.engine.quiz import Case, Given
from betonkit.engine.working import Sheet
from betonkit.lessons.kb1_balok_t.cases import LEAST_STEEL, extra_bars
from betonkit.members.beam.strength import beam_strength

from .parts import STEEL, TOP_STEEL

TOP_BARS = (
    "Bila perlu tulangan tekan, beri beton K1 = 0,8 Kmaks, dan anggap seluruh batang tekan berada pada kedalaman ds1."
)
LAYOUT_INPUTS = {
    "rows": Given(label="jumlah lapis tulangan tarik", unit="lapis", whole=True),
    "pitch": Given(label="jarak antarlapis, dari sumbu ke sumbu", unit="mm"),
}


def by_solver(sheet: Sheet) -> Sheet:
    """The section that the book's Mr stands for, worked by strain compatibility."""
    known: dict[str, Any] = {key: sheet[key] for key in ("b", "bw", "hf", "d", "fc", "fy")}
    top = sheet.get("As_prime")
    return beam_strength(**known, steel=sheet["As"], top_steel=top, d_prime=sheet["ds1"], code=year_of(sheet))


def _shortcut_fails(sheet: Sheet) -> bool:
    return not sheet.checks["yields"].ok or not math.isclose(by_solver(sheet)["Mn"], sheet["Mn"], rel_tol=0.002)


WITH_TOP_BARS = Case(applies=lambda s: "A2" in s, name=TOP_BARS, parts=[TOP_STEEL, STEEL])
_OTHER_STEPS = "Yang ditanyakan hanya langkah yang diperlukan balok ini."
IN_FLANGE = Case(applies=lambda s: "Kw" not in s, name=_OTHER_STEPS, without=["Af"])
IN_FLANGE_WITH_TOP_BARS = Case(
    applies=lambda s: "Kw" not in s and "A2" in s, name="Hitung setiap kopel sendiri-sendiri.", parts=[TOP_STEEL, STEEL]
)
IN_WEB_WITHOUT_TOP_BARS = Case(applies=lambda s: "Kw" in s and "A2" not in s, name=_OTHER_STEPS)
NO_PULLING_BARS = Case(
    applies=lambda s: "A2" in s or not -s["fy"] < s["fs_prime"] < 0 or _shortcut_fails(s),
    name="Latihan ini hanya untuk balok bertulangan tunggal yang batang atasnya tertarik tetapi belum leleh. Untuk balok "
    "ini, pakai Soal 6.2.",
    refused=True,
)
BAR_CASES = [
    LEAST_STEEL,
    extra_bars(lambda s: s["bar"]),
    Case(
        applies=_shortcut_fails,
        name="Dengan batang sebanyak ini, anggapan cara buku tentang leleh baja dan letak blok tekan tidak terpenuhi, "
        "jadi Mr tidak ditanyakan.",
        without=["Mr", "pL_max"],
    ),
]
