"""Asroni, Kolom, Fondasi dan Balok T Beton Bertulang, chapter 5: the equivalent static earthquake load."""

from typing import Any

from betonkit.codes import sni1726_2002 as code
from betonkit.engine.examples import load_examples
from betonkit.engine.working import Sheet

from .calc.frame import storey_weights
from .calc.load_2002 import static_load_2002
from .calc.load_2019 import static_load_2019
from .calc.response_2019 import combinations


def weighed_frame(
    *, zone: int, soil: str, importance: float, mu: float, q_rain: float, qL_roof: float, **frame: Any
) -> Sheet:
    """A frame from its floor loads to its storey forces. The book reduces the rain on the roof like a live load."""
    weighed = storey_weights(qL_roof=qL_roof + q_rain, **frame)
    sheet = Sheet("Beban gempa statik ekuivalen", code.NAME, "beban_gempa.seismic:load")
    sheet.include(weighed)
    site: dict[str, Any] = {"zone": zone, "soil": soil, "importance": importance, "mu": mu}
    sheet.include(static_load_2002(storeys=frame["storeys"], weights=weighed.weights, width=frame["width"], **site))
    return sheet


def given_of(id: str) -> dict[str, Any]:
    """A copy of the givens of one of this lesson's examples."""
    example: Any = next(record for record in RECORDS if record.id == id)
    return dict(example.given)


def _short_sum() -> Sheet:
    """For an erratum: a slender building's storey forces, shared as the book says, add up to more than V."""
    sheet = static_load_2002(**given_of("asroni-5-contoh-2"))
    V, rest, roof = sheet.terms("V V_rest F9")
    why = (
        "Pada Contoh 5.2, lantai di bawah atap akan menghabiskan seluruh sisa gaya, padahal atap sudah mendapat bagian."
    )
    added = sheet.step("F_book", roof + rest, "kN", why, "sumF_book")
    sheet.check("sum", added, "<=", V, "kN", "Jumlah gaya lantai tidak melebihi V", "")
    return sheet


def _dual_system() -> Sheet:
    """For an erratum: the R that goes with a ductility of 4."""
    sheet = Sheet("")
    sheet.step("R", code.reduction(sheet.given("mu", 4, "")), "", "Faktor reduksi untuk daktilitas itu.")
    return sheet


RECORDS = load_examples(
    __name__,
    {
        "asroni-5-contoh-1": weighed_frame,
        "asroni-5-contoh-2": static_load_2002,
        "gempa-contoh-2019": static_load_2019,
        "gempa-contoh-kombinasi": combinations,
        "asroni-5-slender-sum": _short_sum,
        "asroni-5-dual-system-r": _dual_system,
    },
)
