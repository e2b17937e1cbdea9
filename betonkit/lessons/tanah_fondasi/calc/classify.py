"""Naming a soil from its grading and its Atterberg limits."""

from collections.abc import Mapping

from betonkit.codes import kp06_soil as kp06
from betonkit.codes.kp06_weir import NAME
from betonkit.engine.working import Expr, InputError, InputRange, Sheet, fmt, public
from betonkit.members.ground.ranges import PERCENT, UNDRAINED, WATER_CONTENT, at_most

_GRAIN = InputRange("mm", 0.0005, 76, "Ukuran butir ditulis dalam mm.", "Ukuran butir ditulis dalam mm, bukan mikron.")
_WORDS = {
    "GW": "kerikil bergradasi baik", "GP": "kerikil bergradasi buruk", "GM": "kerikil berlanau", "GC": "kerikil berlempung",
    "SW": "pasir bergradasi baik", "SP": "pasir bergradasi buruk", "SM": "pasir berlanau", "SC": "pasir berlempung",
    "ML": "lanau berplastisitas rendah", "MH": "lanau berplastisitas tinggi",
    "CL": "lempung berplastisitas rendah", "CH": "lempung berplastisitas tinggi",
    "OL": "tanah organik berplastisitas rendah", "OH": "tanah organik berplastisitas tinggi",
}  # fmt: skip


@public
def uscs(
    *, fines: float, gravel: float = 0, LL: float | None = None, PL: float | None = None, D10: float | None = None,
    D30: float | None = None, D60: float | None = None, organic: bool = False,
) -> Sheet:  # fmt: skip
    """The Unified group symbol, as `.symbol`. `fines` passes sieve No. 200 and `gravel` stays on No. 4, both in per cent.

    Grain sizes, in mm, are needed up to 12 % of fines, and the limits from 5 %. For non-plastic fines give PL equal to LL.
    """
    sheet = Sheet("Klasifikasi tanah menurut USCS", NAME, "ground.index:plasticity")
    fine = sheet.given("fines", fines, PERCENT, "lolos saringan No. 200", '"halus"')
    coarse = sheet.given("gravel", gravel, PERCENT, "tertahan saringan No. 4", '"kerikil"')
    if fine.value + coarse.value > 100 + 1e-9:
        raise InputError("Jumlah fines dan gravel melebihi 100 %.")
    sand = sheet.step("sand", 100 - fine - coarse, "%", "Sisanya pasir.", '"pasir"')
    if fine >= kp06.FINE_GRAINED:
        sheet.note("Separuh atau lebih butirnya halus, jadi namanya ditentukan oleh bagan plastisitas.")
        letters = _fines(sheet, LL, PL)
        high = "H" if sheet["LL"] >= kp06.HIGH_PLASTICITY else "L"
        sheet.note(f"Batas cairnya {'50 % atau lebih' if high == 'H' else 'di bawah 50 %'}: huruf kedua {high}.")
        groups = [letter + high for letter in ("O" if organic else letters)]
    else:
        first = "G" if coarse > sand else "S"
        sheet.note(
            f"Tanah ini berbutir kasar, terutama {'kerikil' if first == 'G' else 'pasir'}: huruf pertama {first}."
        )
        letters = _grading(sheet, first, D10, D30, D60) if fine <= kp06.DIRTY else ""
        if fine >= kp06.CLEAN:
            letters += _fines(sheet, LL, PL)[: 1 if letters else 2]
        groups = [first + letter for letter in letters]
    symbol = "-".join(groups)
    name = " sampai ".join(_WORDS[group] for group in groups)
    if kp06.CLEAN <= fine.value <= kp06.DIRTY:
        name = f"{_WORDS[groups[0]]} dengan sedikit {'lempung' if letters[1] == 'C' else 'lanau'}"
    sheet.heading(f"Kelompok {symbol}: {name}")
    sheet.attach(symbol=symbol, name=name)
    return sheet


def limits(sheet: Sheet, LL: float | None, PL: float | None) -> tuple[Expr, Expr, Expr]:
    liquid = sheet.given("LL", LL, WATER_CONTENT, "batas cair", '"LL"')
    plastic = sheet.given("PL", PL, WATER_CONTENT, "batas plastis", '"PL"')
    at_most("PL", plastic, "LL", liquid)
    why = "Indeks plastisitas: rentang kadar air ketika tanah dapat dibentuk."
    return liquid, plastic, sheet.step("PI", liquid - plastic, "%", why, '"PI"')


def _fines(sheet: Sheet, LL: float | None, PL: float | None) -> str:
    """C for clay, M for silt, or both on the border."""
    liquid, _, index = limits(sheet, LL, PL)
    line = sheet.step("PI_A", kp06.A_LINE(liquid), "%", "Tinggi garis A pada batas cair ini.", '"garis A"')
    low, high = kp06.BORDERLINE_PI
    PI = round(index.value, 9)
    if PI < max(round(line.value, 9), low):
        sheet.note(f"PI di bawah garis A atau kurang dari {low}: butir halusnya lanau (M).")
        return "M"
    if PI > high:
        sheet.note(f"PI tidak di bawah garis A dan lebih dari {high}: butir halusnya lempung (C).")
        return "C"
    sheet.note(f"PI tidak di bawah garis A dan antara {low} dan {high}: peralihan lempung dan lanau.")
    return "CM"


def _grading(sheet: Sheet, first: str, D10: float | None, D30: float | None, D60: float | None) -> str:
    small, middle, large = (
        sheet.given(f"D{share}", size, _GRAIN, f"ukuran yang dilolosi {share} % butir")
        for share, size in ((10, D10), (30, D30), (60, D60))
    )
    at_most("D10", small, "D30", middle)
    at_most("D30", middle, "D60", large)
    Cu = sheet.step("Cu", large / small, "", "Koefisien keseragaman: besar bila ukuran butirnya beragam.")
    Cc = sheet.step("Cc", middle**2 / (small * large), "", "Koefisien gradasi: menandai ukuran yang hilang di tengah.")
    least = kp06.WELL_GRADED_CU[first]
    low, high = kp06.WELL_GRADED_CC
    well = round(Cu.value, 9) > least and low <= round(Cc.value, 9) <= high
    verdict = "Keduanya terpenuhi: W." if well else "Ada yang tidak terpenuhi: P."
    sheet.note(f"Gradasi baik menuntut Cu di atas {least} dan Cc antara {low} dan {high}. {verdict}")
    return "W" if well else "P"


@public
def soft_soil(
    *,
    wn: float,
    LL: float,
    PL: float,
    clay: float | None = None,
    su: float | None = None,
    su_remoulded: float | None = None,
) -> Sheet:
    """Describe a soft soil by its liquidity index, activity and sensitivity, by KP-06.

    Args:
        wn: Natural water content, in per cent.
        LL, PL: Liquid and plastic limits, in per cent.
        clay: Share of grains finer than 2 µm, in per cent. Left out, there is no activity.
        su: Undrained strength, in kPa. Left out, the softness is not named.
        su_remoulded: The same after remoulding, in kPa; it needs `su`. Left out, there is no sensitivity.

    Returns:
        A sheet with the plasticity index PI (per cent), the liquidity index IL, the activity Ac and the sensitivity St.
        `.classes` holds the name of the class for each of IL, Ac, su and St that is known.
    """
    sheet = Sheet("Sifat tanah lunak", NAME, "ground.index:consistency")
    natural = sheet.given("wn", wn, WATER_CONTENT, "kadar air asli")
    _, plastic, index = limits(sheet, LL, PL)
    if index < 1:
        raise InputError("LL hampir sama dengan PL: tanah ini tidak plastis, jadi tidak punya indeks likuiditas.")
    IL = sheet.step("IL", (natural - plastic) / index, "", "Indeks likuiditas: 0 di batas plastis, 1 di batas cair.")
    classes = {"IL": _consistency(IL.value)}
    if clay is not None:
        share = sheet.given(
            "clay", clay, InputRange("%", 1, 100, WATER_CONTENT.below), "butir di bawah 2 mikron", '"lempung"'
        )
        Ac = sheet.step("Ac", index / share, "", "Aktivitas: makin besar, makin mudah tanah mengembang.")
        activity = Ac.value - 1e-9 if Ac > 1 else Ac.value  # "normal" includes both its limits
        classes["Ac"] = _class(kp06.ACTIVITY, activity, "aktif")
    if su is not None or su_remoulded is not None:
        intact = sheet.given("su", su, UNDRAINED, "kuat geser tak terdrainase")
        classes["su"] = _class(kp06.SOFTNESS, intact.value, "bukan tanah lunak")
        if su_remoulded is not None:
            kneaded = sheet.given(
                "su_remoulded", su_remoulded, InputRange("kPa", 0.1, 500), "setelah diremas", "su_remas"
            )
            at_most("su_remoulded", kneaded, "su", intact)
            St = sheet.step("St", intact / kneaded, "", "Sensitivitas: berapa kali lipat tanah melemah bila terusik.")
            classes["St"] = _class(kp06.SENSITIVITY, St.value, "sangat sensitif sekali") if St > 1 else "tidak sensitif"
    sheet.note(
        "; ".join(f"{key} = {fmt(sheet[key], sheet.steps[key].unit)}: {name}" for key, name in classes.items()) + "."
    )
    sheet.attach(classes=classes)
    return sheet


def _consistency(IL: float) -> str:
    """The name of a soil's state at this liquidity index."""
    if IL < 0:
        return "padat"
    if IL < 1:
        return "teguh sampai lunak"
    if IL == 1:
        return "lunak"
    return "cair bila diaduk"


def _class(bounds: Mapping[str, float], value: float, beyond: str) -> str:
    return next((name for name, limit in bounds.items() if value < limit), beyond)
