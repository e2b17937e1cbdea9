"""The soil type of SNI 1726-2002, from a borehole."""

import bisect
from collections.abc import Sequence

from betonkit.codes import sni1726_2002 as code
from betonkit.engine.working import SIZE, InputError, InputRange, Sheet, fmt, one_of, public, total

MEASURES = {
    "N": InputRange("pukulan", 0.5, 100),
    "vs": InputRange("m/detik", 20, 3000),
    "Su": InputRange("kPa", 1, 1000),
}
_THICKNESS = InputRange("mm", 100, 100_000, SIZE.below)
_MOST_LAYERS = 30


@public
def soil_type(*, layers: Sequence[tuple[float, float]], measure: str = "N") -> Sheet:
    """`mean` of the top 30 m, and `.soil`: "hard", "medium" or "soft".

    `layers` is `[(thickness in mm, value), ...]` from the surface down. `measure` is "N" (SPT), "vs" (m/s) or "Su" (kPa).
    """
    kind = MEASURES[one_of("measure", measure, MEASURES)]
    try:
        pairs = [(thickness, value) for thickness, value in layers] if len(layers) <= _MOST_LAYERS else []
    except (TypeError, ValueError):
        pairs = []
    if not pairs:
        raise InputError(
            f"layers harus berupa daftar (tebal, nilai), paling banyak {_MOST_LAYERS}: [(5000, 8), (25000, 30)]."
        )
    sheet = Sheet("Jenis tanah", code.NAME, "beban_gempa.seismic:borehole")
    left, counted = code.soil_depth().value, []
    for i, (thickness, value) in enumerate(pairs, 1):
        used = min(_THICKNESS.read("tebal pada layers", thickness), left)
        reading = kind.read(f"{measure} pada layers", value)
        if used > 0:
            counted.append((sheet.given(f"t{i}", used / 1000, "m"), sheet.given(f"{measure}{i}", reading, kind.unit)))
        left -= used
    depth = sheet.step(
        "depth", code.soil_depth.cite(total(t for t, _ in counted)), "m", "Hanya 30 m teratas yang dihitung.", "t"
    )
    why = "Rata-rata ini membagi tebal dengan nilainya, sehingga lapisan lunak sangat berpengaruh."
    mean = sheet.step("mean", depth / total(t / value for t, value in counted), kind.unit, why, f"{measure}_rerata")
    medium, hard = code.SOIL_LIMITS[measure]
    soil = ("soft", "medium", "hard")[bisect.bisect_right((medium, hard), round(mean.value, 9))]
    bounds = f"Tanah sedang mulai dari {medium} dan tanah keras mulai dari {hard} {kind.unit}."
    sheet.note(f"{bounds} Menurut rata-ratanya, ini {code.SOILS[soil]}.")
    weak, thick = code.soft_clay_Su().value, code.soft_clay_depth().value
    if soil != "soft" and measure != "Su":
        sheet.leaves(f"lempung lunak setebal lebih dari {fmt(thick, 'm')}")
    elif soil != "soft" and round(sum(t.value for t, Su in counted if Su < weak), 9) > thick:
        soil = "soft"
        sheet.note(
            f"Namun lapisan dengan Su < {fmt(weak, 'kPa')} lebih tebal dari {fmt(thick, 'm')}, jadi kita ambil tanah lunak. "
            "Ini boleh diabaikan hanya bila uji menunjukkan PI ≤ 20 atau kadar air < 40 %.",
            warning=True,
        )
    sheet.leaves("tanah khusus (gambut, likuefaksi)")
    sheet.attach(soil=soil, measure=measure, layers=[(t.value, value.value) for t, value in counted])
    if left > 0:
        sheet.note(
            f"Data hanya sampai {fmt(depth.value, 'm')}. Hasil ini berlaku jika di bawahnya sudah batuan dasar.",
            warning=True,
        )
    return sheet
