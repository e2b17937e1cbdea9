"""The warm-up question of the start page."""

from betonkit.engine.bars import Bars
from betonkit.engine.quiz import Given, Mistake, Numeric, Question
from betonkit.engine.working import DIAMETER, InputRange, Sheet

_COUNT = InputRange("batang", 1, 500)


def _area(count: int, bar: int) -> Sheet:
    sheet = Sheet("Luas tulangan")
    sheet.given("n", count, _COUNT)
    sheet.given("D", bar, DIAMETER, "diameter")
    sheet.step("As", Bars(count, bar).formula, "mm²", "Luas satu lingkaran dikali jumlah batang.")
    return sheet


warm_up = Question(
    id="mulai-pemanasan",
    title="Pemanasan: luas tulangan",
    text="Pada gambar kerja tertulis {count}D{bar}, artinya {count} batang baja ulir berdiameter {bar} mm.",
    parts=[
        Numeric(
            key="As",
            label="Luas seluruh batang, As",
            hint="Penampang satu batang berbentuk lingkaran, yang luasnya π/4 × D².",
            mistakes=[
                Mistake(value=lambda s: 4 * s["As"], diagnosis="Sepertinya diameter kamu pakai sebagai jari-jari."),
                Mistake(value=lambda s: s["As"] / s["n"], diagnosis="Itu luas satu batang saja."),
            ],
        )
    ],
    given={"count": 3, "bar": 16},
    solve=_area,
    vary=lambda draw: {"count": draw.between(2, 8), "bar": draw.pick(10, 13, 16, 19, 22, 25)},
    inputs={"count": Given(label="jumlah batang, n", whole=True), "bar": Given(label="diameter batang, D", unit="mm")},
)
