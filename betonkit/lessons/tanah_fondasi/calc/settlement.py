"""The final settlement of a compressible layer, by Terzaghi's logarithmic law."""

import numpy as np

from betonkit.codes import kp06_soil as kp06
from betonkit.codes.kp06_weir import NAME
from betonkit.engine.working import Expr, InputError, InputRange, Sheet, public, ten, total
from betonkit.members.ground.ranges import DEPTH, HEIGHT, PRESSURE, UNIT_WEIGHT, WATER
from betonkit.members.unchecked import SOIL

_MODULUS = InputRange("", 2, 500, "Yang diminta modulus C (lempung 10 sampai 25), bukan indeks Cc.")
_ALLOWED = InputRange("m", 0.001, 0.9, above="Tulis dalam meter: 2,5 cm ditulis limit=0.025.")
_LARGEST_STRAIN = 0.6  # the law knows nothing of the grains' own volume
_THIN_PARTS = 2000


@public
def settlement(
    *, h: float, C: float, gamma: float, load: float, cover: float = 0, water: float = 0, parts: int = 1,
    limit: float | None = None,
) -> Sheet:  # fmt: skip
    """Settlement `z` in m of a layer `h` m thick under a wide `load` in kPa, which reaches every depth undiminished.

    `cover` is the soil above the layer and `water` the water table's depth, in m; one `gamma` serves for all the soil.
    `parts` divides the layer for a closer answer. `limit` is the settlement allowed, in m; it is held against
    `z_fine`, from very thin parts, since a few thick ones always give too little.
    """
    sheet = Sheet("Penurunan lapisan tanah", NAME, "tanah_fondasi.footing:settlement")
    thickness = sheet.given("h", h, HEIGHT, "tebal lapisan")
    modulus = sheet.given("C", C, _MODULUS, "modulus kemampatan")
    weight = sheet.given("gamma", gamma, UNIT_WEIGHT, "berat volume tanah")
    added = sheet.given("load", load, PRESSURE, "tambahan tegangan", '"Δσ"')
    above = sheet.given("cover", cover, DEPTH, "tanah di atas lapisan", "t")
    table = sheet.given("water", water, DEPTH, "kedalaman muka air tanah", "dw")
    count = InputRange("", 1, 10).whole("parts", parts)
    part = thickness / count if count > 1 else thickness
    pieces, stresses = [], []
    for i in range(count):
        n = str(i + 1) if count > 1 else ""
        name = f"bagian {n}" if n else "lapisan"
        middle = above + (i + 0.5) * part
        depth = sheet.step(f"d{n}", middle, "m", f"Kedalaman tengah {name}.")
        stress = weight * depth - WATER * (depth - table) if depth > table else weight * depth
        before = sheet.step(f"sigma{n}", stress, "kPa", "Tegangan efektif di situ sebelum dibebani.", f"sigma_k{n}")
        shortening = kp06.COMPRESSION(part, modulus, before, added)
        if shortening > _LARGEST_STRAIN * part:
            raise InputError("Beban ini memampatkan tanah di luar jangkauan rumus logaritmik. Periksa load dan C.")
        pieces.append(sheet.step(f"z{n}", shortening, "m", "Yang menentukan: berapa kali lipat tegangannya naik."))
        stresses.append((depth.value, before.value, before.value + added.value))
    z = sheet.step("z", total(pieces), "m", "Jumlah semua bagian.") if count > 1 else pieces[0]
    sheet.step("z_mm", z * ten(3), "mm", "Penurunan akhir. Rumus ini tidak memberi tahu lamanya.", "z")
    thin = thickness.value / _THIN_PARTS
    depths = above.value + thin * (np.arange(_THIN_PARTS) + 0.5)
    initial = Expr.symbol("", weight.value * depths - WATER.value * np.maximum(depths - table.value, 0))
    why = "Dengan bagian yang sangat tipis hasilnya lebih besar, sebab bagian atas paling banyak memampat."
    fine = sheet.step(
        "z_fine", float(kp06.COMPRESSION(thin, modulus, initial, added).value.sum()), "m", why, "z_teliti"
    )
    if limit is not None:
        allowed = sheet.given("limit", limit, _ALLOWED, "penurunan izin", "z_izin")
        sheet.check(
            "settlement", fine, "<=", allowed, "m", "Penurunan", "Kurangi beban, perbaiki tanah, atau pakai tiang."
        )
    sheet.leaves("penurunan seketika dan sekunder", "beda penurunan", "lapisan lain", SOIL)
    sheet.attach(stresses=stresses)
    return sheet
