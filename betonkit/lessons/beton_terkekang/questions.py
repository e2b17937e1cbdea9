"""Questions of the notebook on confined concrete."""

from typing import Any

from betonkit.engine.quiz import Case, Draw, Given, Mistake, Numeric, Question, Test, load_questions
from betonkit.engine.working import Sheet, wrap

from .calc import confined_concrete
from .calc.curve import EPS_CO, EPS_CRUSH
from .calc.mander import MOST_STRAIN, strength_ratio
from .figures.curves import cage

FROM_TOML = load_questions(__name__)

_GRADES = " Selimut betonnya {cover} mm; fc' = {fc} MPa, fyh = {fyh} MPa, dan εsm = {eps_sm}. Pakai model Mander."
_USUAL = {"cover": 40, "fc": 25, "fyh": 280, "eps_sm": 0.09}


def _square(b: float, **given: Any) -> Sheet:
    return confined_concrete(b=b, h=b, **given)


def _strength_at(sheet: Sheet, fl: float) -> float:
    """fcc' of the sheet's concrete under another pressure `fl`."""
    return sheet["fc"] * strength_ratio(wrap(fl), sheet.term("fc")).value


def _grades(draw: Draw) -> dict[str, float]:
    return {"fc": draw.pick(20, 25, 30), "fyh": draw.pick(240, 280, 400)}


def _ordinary(sheet: Sheet) -> bool:
    """Neither ke nor the ultimate strain is at its cap, which the lesson's formulas leave out."""
    return sheet["ke_hoop"] < 1 and sheet["ecu"] < 0.045 and not sheet.warnings


_NO_STEEL = Mistake(
    value=lambda s: s["ke_hoop"] * (1 - s["rho_cc_hoop"]), diagnosis="Tinggal satu langkah: bagi dengan (1 − ρcc)."
)
_NO_KE = Mistake(
    value=lambda s: s["fl"] / s["ke_hoop"], diagnosis="Sepertinya ke tertinggal. Hanya sebagian inti yang terkekang."
)
STRENGTH = Numeric(
    key="fcc",
    label="Kuat tekan inti, fcc'",
    hint="Masukkan tekanan efektif ke rumus K, lalu kalikan dengan fc'.",
    mistakes=[
        Mistake(value=lambda s: s["fc"] + 4.1 * s["fl"], diagnosis="Itu rumus Richart. Soal ini meminta rumus Mander."),
        Mistake(
            value=lambda s: s["fc"] + 2.05 * s["rho_s_hoop"] * s["fyh"],
            diagnosis="Itu rumus skripsi, yang tidak memakai ke.",
        ),
        Mistake(
            value=lambda s: _strength_at(s, 2 * s["fl"]), diagnosis="Tekanan yang kamu pakai dua kali terlalu besar."
        ),
    ],
)
ULTIMATE = Numeric(
    key="ecu",
    label="Regangan ultimit, εcu",
    hint="Rumus ini memakai seluruh rasio pengekang ρs, dan dibagi dengan kekuatan inti.",
    mistakes=[
        Mistake(value=lambda s: (s["ecu"] + EPS_CRUSH) / 2, diagnosis="Sepertinya hanya setengah ρs yang kamu pakai."),
    ],
    tolerance=0.02,
)

_INPUTS = {
    "bars": Given(label="tulangan memanjang, misalnya 8D22"),
    "fyh": Given(label="mutu baja pengekang, fyh", unit="MPa"),
    "eps_sm": Given(label="regangan pengekang pada kuat tariknya, εsm"),
}
_UNCONFINED = Case(
    applies=lambda s: s["ke_hoop"] <= 0,
    name="Pengekangnya terlalu renggang: busur-busurnya bertemu di tengah, sehingga tidak ada inti yang terkekang.",
    refused=True,
)
_CROSS_TIES = Case(
    applies=lambda s: s.cage.ties[0].legs > 2,
    name="Berbeda dari kalimat di atas, sengkangmu berpengikat silang, dengan jumlah kaki yang sama pada kedua arah.",
    parts=[
        Numeric(
            key="ke_hoop",
            label="Koefisien efektivitas, ke",
            hint="Setiap kaki memegang satu batang. Pada denah ada satu busur di antara setiap dua batang yang dipegang.",
            mistakes=[_NO_STEEL],
        ),
        Numeric(
            key="fl",
            label="Tekanan kekang efektif, fl'",
            hint="Hitung rasio semua kaki pada satu arah, lalu kalikan dengan ke dan fyh.",
            mistakes=[_NO_KE],
            tolerance=0.02,
        ),
    ],
)
_WHOLE_CORE = Case(
    applies=lambda s: s["ke_hoop"] >= 1,
    name="Pengekangnya sangat rapat, sehingga rumus ke melewati batas atasnya.",
    parts=[
        Numeric(key="ke_hoop", label="Koefisien efektivitas, ke", hint="Yang terkekang paling banyak seluruh inti.")
    ],
)
_STRAIN_CAPPED = Case(
    applies=lambda s: s["ecu"] >= MOST_STRAIN,
    name="Rumus εcu memberi regangan yang melewati batas atasnya.",
    parts=[
        Numeric(
            key="ecu",
            label="Regangan ultimit yang boleh dipakai, εcu",
            hint="Pedoman penilaian bangunan Selandia Baru membatasinya pada lima persen.",
        )
    ],
)

hooped = Question(
    id="kekang-latihan-persegi",
    title="Latihan: inti kolom persegi",
    text="Kolom {b} × {b} mm bertulangan {bars} diberi sengkang {hoops}, tanpa pengikat silang." + _GRADES,
    parts=[
        Numeric(
            key="bc_hoop",
            label="Sisi inti, bc",
            hint="Ukur dari sumbu ke sumbu sengkang.",
            mistakes=[
                Mistake(
                    value=lambda s: s["bc_hoop"] + s["hoop"],
                    diagnosis="Itu sampai sisi luar sengkang. Kurangi satu diameternya.",
                ),
                Mistake(value=lambda s: s["bc_hoop"] - s["hoop"], diagnosis="Itu sampai sisi dalam sengkang."),
            ],
        ),
        Numeric(
            key="ke_hoop",
            label="Koefisien efektivitas, ke",
            hint="Hanya batang sudut yang dipegang sengkang, jadi ada empat busur pada denah.",
            mistakes=[
                Mistake(
                    value=lambda s: s["k_plan_hoop"],
                    diagnosis="Itu baru bagian denah. Ada juga busur di antara sengkang.",
                ),
                Mistake(
                    value=lambda s: s["k_side_hoop"], diagnosis="Itu baru bagian tegak. Ada juga busur pada denah."
                ),
                Mistake(
                    value=lambda s: s["ke_hoop"] / s["k_side_hoop"] ** 0.5,
                    diagnosis="Busur tegak ada di dua arah: kuadratkan.",
                ),
                _NO_STEEL,
            ],
        ),
        Numeric(
            key="fl",
            label="Tekanan kekang efektif, fl'",
            hint="Pada satu arah hanya dua kaki yang bekerja. Kalikan rasionya dengan ke dan fyh.",
            mistakes=[
                _NO_KE,
                Mistake(
                    value=lambda s: 2 * s["fl"], diagnosis="Sepertinya kamu memakai ρs, seperti skripsi. Pakai ρx."
                ),
            ],
            tolerance=0.02,
        ),
        STRENGTH,
        ULTIMATE,
    ],
    given={"b": 350, "bars": "4D22", "hoops": "D10-100", **_USUAL},
    solve=_square,
    vary=lambda draw: {
        "b": draw.between(300, 450, 50),
        "bars": f"4D{draw.pick(19, 22, 25)}",
        "hoops": f"D{draw.pick(10, 13)}-{draw.between(60, 120, 10)}",
        **_grades(draw),
    },
    sensible=_ordinary,
    sketch=lambda **given: cage(_square(**given)),
    inputs=_INPUTS
    | {
        "b": Given(label="sisi kolom, b", unit="mm"),
        "hoops": Given(label="sengkang, misalnya D10-100, atau 3D10-100 bila tiga kaki tiap arah"),
    },
    cases=[_UNCONFINED, _CROSS_TIES, _WHOLE_CORE, _STRAIN_CAPPED],
)

spiral = Question(
    id="kekang-tugas-spiral",
    title="Tugas: inti kolom berspiral",
    text="Kolom bulat berdiameter {D} mm bertulangan {bars} dililit spiral {hoops}." + _GRADES,
    parts=[
        Numeric(
            key="rho_s_hoop",
            label="Rasio pengekang, ρs",
            hint="Volume satu lilitan dibagi volume inti setinggi s. Diameter inti diukur ke sumbu spiral.",
            mistakes=[
                Mistake(
                    value=lambda s: s["rho_s_hoop"] * s["dc_hoop"] / s["D"],
                    diagnosis="Pakai diameter inti, bukan diameter kolom.",
                ),
                Mistake(value=lambda s: s["rho_s_hoop"] / 2, diagnosis="Itu rasio satu arah. ρs dua kali lipatnya."),
            ],
        ),
        Numeric(
            key="ke_hoop",
            label="Koefisien efektivitas, ke",
            hint="Pada denah tidak ada busur. Untuk spiral, faktor tegaknya tidak dikuadratkan.",
            mistakes=[
                Mistake(
                    value=lambda s: s["ke_hoop"] * s["k_side_hoop"],
                    diagnosis="Kuadrat hanya untuk sengkang bulat yang terpisah.",
                ),
                _NO_STEEL,
            ],
        ),
        Numeric(
            key="fl",
            label="Tekanan kekang efektif, fl'",
            hint="Belah inti melalui sumbunya: tarikan dua kaki mengimbangi tekanan pada bidang belahan.",
            mistakes=[_NO_KE],
            tolerance=0.02,
        ),
        STRENGTH,
        Numeric(
            key="ecc",
            label="Regangan puncak, εcc",
            hint="Mulai dari regangan puncak beton polos, lalu pakai perbandingan fcc' dengan fc'.",
            mistakes=[
                Mistake(
                    value=lambda s: EPS_CO * s["K"], diagnosis="Regangan naik lima kali lebih cepat daripada kekuatan."
                )
            ],
            tolerance=0.02,
        ),
    ],
    given={"D": 450, "bars": "8D22", "hoops": "D10-75", "spiral": True, **_USUAL},
    solve=confined_concrete,
    vary=lambda draw: {
        "D": draw.between(350, 600, 50),
        "bars": f"{draw.pick(6, 8, 10)}D{draw.pick(19, 22, 25)}",
        "hoops": f"D{draw.pick(10, 13)}-{draw.between(55, 85, 5)}",
        **_grades(draw),
    },
    sensible=_ordinary,
    sketch=lambda **given: cage(confined_concrete(**given)),
    inputs=_INPUTS | {"hoops": Given(label="spiral dan jarak lilitannya, misalnya D10-75")},
    cases=[_UNCONFINED, _WHOLE_CORE],
)


test = Test(
    id="kekang-tes",
    title="Tes: beton terkekang",
    questions=[FROM_TOML["kekang-konsep"], FROM_TOML["kekang-bukti"]],
    remark="Kunci dan pokok jawaban disusun oleh model AI.",
)
