"""An exercise in using the design tables."""

from typing import Any

from betonkit.codes import edition
from betonkit.engine.quiz import USE_EDITION, Case, Mistake, Numeric, Question
from betonkit.engine.working import MOMENT, SIZE, Sheet, greatest, ten
from betonkit.formulas.bars import bar_area
from betonkit.lessons.kb1_balok_t.cases import REDUCED_PHI, extra_bars
from betonkit.members.beam.bar_choice import beam_bars
from betonkit.members.shear.figures.stirrups import sketch

from .tables_rho_k import look_up

_EXTRA_BARS = extra_bars(lambda s: s["bar"], area="As")


def _by_tables(*, Mu: float, b: float, d: float, bar: int, **grades: Any) -> Sheet:
    rules = edition(grades["code"])
    sheet = Sheet("Merencanakan balok dengan tabel", rules.name)
    moment = sheet.given("Mu", Mu, MOMENT, "momen terfaktor")
    width = sheet.given("b", b, SIZE, "lebar balok")
    depth = sheet.given("d", d, SIZE, "tinggi efektif")
    phi = sheet.step("phi", rules.phi_flexure(), "", "Faktor reduksi lentur.")
    k = sheet.step("k", moment * ten(6) / (phi * width * depth**2), "MPa", "Koefisien tahanan yang dibutuhkan.")
    sheet.include(look_up(k=k.value, **grades))
    if "rho" in sheet:
        rho, least = sheet.terms("rho rho_min")
        ratio = rho if rho >= least else greatest(rho, least)
        As = sheet.step("As", ratio * width * depth, "mm²", "Luas yang dibutuhkan.", "As_req")
        sheet.include(beam_bars(As=As.value, bar=bar, b=b, fy=grades["fy"], code=grades["code"]))
    return sheet


def _without_lever(sheet: Sheet) -> float | None:
    """rho as k/fy; None where the block is so shallow that this is nearly right."""
    ratio = sheet["k"] / sheet["fy"]
    return ratio if ratio < 0.96 * sheet["rho"] else None


def _countable(sheet: Sheet) -> bool:
    """Whether the beam passes, well above the least ratio, with a count of bars that rounding cannot change."""
    if REDUCED_PHI.applies(sheet) or _EXTRA_BARS.applies(sheet):
        return False
    return sheet.ok and sheet["rho"] > 0.006 and 0.15 < sheet["As"] / bar_area(sheet["bar"]) % 1 < 0.85


exercise = Question(
    id="tabel-latihan",
    title="Latihan: dari momen ke batang, hanya dengan tabel",
    text="Balok persegi dengan b = {b} mm dan d = {d} mm memikul Mu = {Mu} kNm; fc' = {fc} MPa dan fy = {fy} MPa. "
    "Tulangannya D{bar}, dengan selimut beton 40 mm dan sengkang D10." + USE_EDITION,
    parts=[
        Numeric(
            key="k",
            label="Koefisien tahanan perlu, k",
            hint="Balik rumus Mr = φ b d² k, dengan momen dalam Nmm.",
        ),
        Numeric(
            key="rho",
            label="Rasio tulangan, ρ",
            hint="Pilih tabel untuk mutu bahan ini, cari k, lalu baca ρ di sebelahnya.",
            mistakes=[
                Mistake(
                    value=_without_lever,
                    diagnosis="Itu k/fy. Lengan momen lebih pendek dari d, jadi ρ lebih besar.",
                )
            ],
            tolerance=0.02,
        ),
        Numeric(
            key="As",
            label="Luas yang dibutuhkan, As",
            hint="Kalikan rasio dengan lebar dan tinggi efektif.",
            tolerance=0.02,
        ),
        Numeric(
            key="n",
            label="Jumlah batang",
            hint="Pada tabel luas, cari angka pertama yang tidak kurang dari As.",
            mistakes=[
                Mistake(value=lambda s: s["n"] - 1, diagnosis="Luasnya masih kurang. Jumlah batang dibulatkan ke atas.")
            ],
            tolerance=0,
            bar=lambda s: s["bar"],
        ),
        Numeric(
            key="b_min",
            label="Lebar minimum untuk satu lapis",
            hint="Baca Tabel A-38 pada diameter dan jumlah batang itu.",
            hints={
                "2019": "Jumlahkan selimut, sengkang, batang, dan celah. Celah juga paling sedikit 4/3 ukuran kerikil 20 mm."
            },
            mistakes=[Mistake(value=lambda s: s["b_min"] / 10, diagnosis="Tabel di buku dalam cm. Ubah ke mm.")],
        ),
    ],
    given={"Mu": 175, "b": 300, "d": 490, "fc": 25, "fy": 400, "bar": 22, "code": "1991"},
    solve=_by_tables,
    vary=lambda draw: {
        "Mu": draw.between(80, 320, 5),
        "b": draw.pick(250, 300, 350, 400),
        "d": draw.between(390, 640, 50),
        "fc": draw.pick(20, 25, 30),
        "fy": draw.pick(300, 400),
        "bar": draw.pick(19, 22, 25),
    },
    sensible=_countable,
    sketch=lambda *, b, d, **_: sketch(bw=b, d=d, width="b"),
    cases=[
        Case(
            applies=REDUCED_PHI.applies,
            name="Pada rasio setinggi ini φ sudah turun, sehingga tabel tidak dapat dibaca sekali jalan. Perbesar penampang, "
            "atau pakai tulangan rangkap.",
            refused=True,
        ),
        Case(
            applies=lambda s: "rho" not in s,
            name="Nilai k melewati ujung tabel: penampang ini terlalu kecil untuk tulangan tarik saja.",
            parts=[Numeric(key="k_max", label="Nilai k terbesar pada tabel", hint="Baca baris terakhir, pada ρmaks.")],
        ),
        Case(
            applies=lambda s: "rho" in s and s["rho"] < s["rho_min"],
            name="Rasio dari tabel kurang dari ρmin, sehingga tulangan minimum yang menentukan.",
            parts=[
                Numeric(
                    key="As",
                    label="Luas yang dibutuhkan, As",
                    hint="Kalikan rasio minimum dengan lebar dan tinggi efektif.",
                    mistakes=[
                        Mistake(
                            value=lambda s: s["rho"] * s["b"] * s["d"], diagnosis="Itu kurang dari tulangan minimum."
                        )
                    ],
                )
            ],
        ),
        _EXTRA_BARS,
    ],
)
