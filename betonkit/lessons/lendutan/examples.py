"""Our own examples of a beam that is strong enough and sags too much."""

from typing import Any

from betonkit.codes import edition
from betonkit.engine.examples import load_examples
from betonkit.engine.working import Sheet, ten
from betonkit.formulas.statics import span_moment
from betonkit.members import unchecked
from betonkit.members.beam.bar_fit import COVER
from betonkit.members.beam.deflection import beam_deflection
from betonkit.members.beam.strength import beam_strength
from betonkit.members.materials import factored


def stiff_and_strong(
    *, fy: float, span: float, dead: float, live: float, sustained: float = 0, brittle: bool = False, **section: Any
) -> Sheet:
    """`beam_deflection`, then the same beam's strength and the spacing that keeps its cracks fine."""
    sheet = beam_deflection(span=span, dead=dead, live=live, sustained=sustained, brittle=brittle, fy=fy, **section)
    code = edition(section["code"])
    sheet.heading("Kekuatan dan lebar retak")
    wu = factored(sheet, code, "wu", sheet.term("dead"), sheet.term("live"), "kN/m")
    Mu = sheet.step("Mu", span_moment(wu, sheet.term("span")) * ten(-6), "kNm", "Untuk kekuatan, beban diberi faktor.")
    strength = beam_strength(Mu=Mu.value, fy=fy, cover=COVER, **section)
    sheet.step("phiMn", strength["phiMn"], "kNm", "Kuat lentur rencana, dihitung seperti pada bab balok.")
    shown = [key for key in ("strength", "crack") if key in strength.checks and key not in sheet.checks]
    sheet.include(strength.excerpt(shown))
    sheet.require_all(strength)
    sheet.covers(unchecked.SECTION)
    if "crack" in strength.checks:
        sheet.covers(unchecked.CRACKING)
    return sheet


RECORDS = load_examples(__name__, {"lendutan-contoh-persegi": stiff_and_strong, "lendutan-contoh-t": stiff_and_strong})
