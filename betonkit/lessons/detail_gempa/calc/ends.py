"""Three ways to end one bar: straight, hooked or lapped."""

from betonkit.codes import edition
from betonkit.codes.hooks_and_laps import TENSION_LAP
from betonkit.engine.working import Sheet
from betonkit.members.footing.anchorage import development_length, hook_length


def bar_ends(*, bar: float, cover: float, spacing: float, top: bool, fc: float, fy: float, code: str) -> Sheet:
    """A bar's straight length `ld`, hooked length `ldh` and `lap`, in mm. `cover` is that of the bar itself."""
    sheet = development_length(bar=bar, cover=cover, spacing=spacing, top=top, fc=fc, fy=fy, code=code)
    sheet.title = "Penyaluran, kait, dan sambungan"
    sheet.figure = "detail_gempa.ends:three_ways"
    hook_length(sheet, edition(code), sheet.term("bar"), "ldh")
    why = "Sambungan lewatan kelas B, yang berlaku bila semua batang disambung di satu tempat."
    sheet.step("lap", TENSION_LAP(sheet.term("ld")), "mm", why, "l_lewatan")
    sheet.covers("sambungan lewatan")
    return sheet
