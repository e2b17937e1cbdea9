"""Questions on anchorage and on a special frame's details. All are ours."""

from dataclasses import replace
from typing import Any

from betonkit.codes import edition_of
from betonkit.engine.drawing import Picture
from betonkit.engine.quiz import USE_EDITION, Choice, Draw, Mistake, Numeric, Question, load_questions
from betonkit.engine.working import SIZE, InputError, Sheet, one_of
from betonkit.lessons.kb2_geser.cases import count_legs
from betonkit.members.beam.figures import special
from betonkit.members.beam.special import special_beam
from betonkit.members.beam.special_section import frame_rules

from . import cases
from .calc.ends import bar_ends
from .calc.joint import joint
from .figures.joint import elevation

FROM_TOML = load_questions(__name__)

_FRESH_CONCRETE = 300  # mm; with more than this below it, a bar is a top bar
_FRAME_EDITIONS = ("2002", "2019")  # 1991 has another capacity design, which the package lacks


def _bar_ends(*, layer: str, h: float, **given: Any) -> Sheet:
    below = SIZE.read("h", h) - given["cover"] - given["bar"]
    if below <= given["cover"]:
        raise InputError("Batang dan beton di luarnya tidak muat dalam tinggi balok itu.")
    top = one_of("layer", layer, ("atas", "bawah")) == "atas" and below > _FRESH_CONCRETE
    sheet = bar_ends(top=top, **given)
    sheet.attach(layer=layer)
    return sheet


def _ld_of_other_layer(sheet: Sheet) -> float:
    """ld with the top bar's factor left out where it applies, or applied where it does not."""
    return sheet["ld"] / 1.3 if sheet.top else sheet["ld"] * 1.3


def _ld_of_other_size(sheet: Sheet) -> float:
    """ld with the small bar's factor left out where it applies, or applied where it does not."""
    return sheet["ld"] / 0.8 if sheet["bar"] <= 19 else sheet["ld"] * 0.8


ends = Question(
    id="detail-latihan-ujung",
    title="Latihan: panjang tanam",
    text="Tulangan {layer} sebuah balok setinggi {h} mm adalah D{bar}, berjarak {spacing} mm dari sumbu ke sumbu, dengan beton "
    "{cover} mm di luarnya; fc' = {fc} MPa dan fy = {fy} MPa. Abaikan sumbangan sengkang." + USE_EDITION,
    parts=[
        Numeric(
            key="c_split",
            label="Beton tertipis yang dapat terbelah, c",
            hint="Ukur dari sumbu batang: ke tepi beton, atau ke tengah antara dua batang.",
            mistakes=[
                Mistake(
                    value=lambda s: s["cover"] + s["bar"] / 2,
                    diagnosis="Itu ke tepi beton. Ke arah batang tetangga lebih tipis.",
                )
            ],
        ),
        Numeric(
            key="ld",
            label="Panjang penyaluran lurus, ld",
            hint="Periksa dua faktor: letak batang, dan ukurannya.",
            mistakes=[
                Mistake(value=_ld_of_other_layer, diagnosis="Faktor 1,3 untuk batang atas, dan hanya untuk itu."),
                Mistake(value=_ld_of_other_size, diagnosis="Faktor 0,8 berlaku untuk D19 dan yang lebih kecil."),
            ],
        ),
        Numeric(
            key="lap",
            label="Sambungan lewatan kelas B",
            hint="Lebih panjang daripada ld.",
            mistakes=[Mistake(value=lambda s: s["ld"], diagnosis="Itu kelas A.")],
        ),
        Numeric(
            key="ldh",
            label="Panjang tanam bila berkait, ldh",
            hint="Tanpa faktor pengurang. Letak batang tidak berpengaruh.",
            mistakes=[
                Mistake(value=lambda s: s["ldh"] * 1.3, diagnosis="Faktor batang atas tidak berlaku untuk kait.")
            ],
        ),
    ],
    given={"layer": "atas", "bar": 19, "spacing": 90, "cover": 50, "fc": 25, "fy": 420, "h": 600, "code": "2019"},
    solve=_bar_ends,
    vary=lambda draw: {
        "layer": draw.pick("atas", "bawah"),
        "bar": draw.pick(16, 19, 22, 25),
        "spacing": draw.between(56, 94, 2),
        "fc": draw.pick(21, 25, 30, 35),
    },
    editions=["2002", "2019"],  # the formula of 1991 has no c
    inputs=cases.BAR_END,
    cases=cases.OF_BAR_END,
)

_BARS = "tulangannya {top_steel} di atas dan {steel} di bawah, dengan d = {d} mm"


def _beam(draw: Draw, most: int = 5) -> dict[str, Any]:
    h = draw.between(500, 700, 50)
    size = draw.pick(19, 22, 25)
    count = draw.between(3, most)
    bars = {"top_steel": f"{count}D{size}", "steel": f"{count - 1}D{size}"}
    return {"b": draw.pick(350, 400), "h": h, "d": h - 65, "fc": draw.pick(25, 28, 30, 35), **bars}


def _beam_sketch(*, span: float, top_steel: str, steel: str, **_: object) -> Picture:
    picture = Picture(f"Balok di antara dua kolom, dengan {top_steel} di atas dan {steel} di bawah.")
    special.elevation(picture, span, top_steel, steel)
    return picture


def _failed(sheet: Sheet) -> set[str]:
    """The checks that fail, but for the steel's grade: no variant changes it, and it is above the limit of 2002."""
    return {check.key for check in sheet.failures if not check.key.endswith("fy_frame")}


def _clear(sheet: Sheet) -> bool:
    """Neither the choice of Vc nor the rounding of s hangs on a last digit."""
    if _failed(sheet):
        return False
    allowed = min(sheet.get("s_req") or 1e3, sheet["s_max"])
    rounds_clearly = 0.2 < allowed / 10 % 1 < 0.8
    return rounds_clearly and abs(sheet["V_sway"] / sheet["Ve"] - 0.5) > 0.02


def _spacing_for_strength(sheet: Sheet) -> float | None:
    """The spacing that strength alone asks for, rounded down to 10 mm; None where there is no such spacing."""
    spacing = sheet.get("s_req", 0) // 10 * 10
    return spacing if spacing else None


hoops = Question(
    id="detail-soal-balok",
    title="Soal: geser dari kapasitas lentur",
    text="Balok SRPMK {b} × {h} mm berbentang bersih {span:m} m. Di kedua muka kolom "
    + _BARS
    + ". Saat gempa, beban gravitasinya "
    "wu = {wu} kN/m. Sengkangnya {stirrup} {legs} kaki, fc' = {fc} MPa, dan semua baja {fy} MPa. Abaikan tulangan tekan."
    + USE_EDITION,
    parts=[
        Numeric(
            key="Mpr_negative",
            label="Momen negatif terbesar yang mungkin, Mpr",
            hint="Seperti Mn, tetapi dengan tegangan baja yang dinaikkan, juga saat mencari a.",
            mistakes=[
                Mistake(value=lambda s: s["Mn_negative"], diagnosis="Itu Mn. Baja sebenarnya dapat mencapai 1,25 fy."),
                Mistake(
                    value=lambda s: 0.9 * s["Mpr_negative"],
                    diagnosis="Jangan pakai φ: di sini kita mencari momen terbesar.",
                ),
                Mistake(
                    value=lambda s: s["Mpr_positive"],
                    diagnosis="Itu tulangan bawah. Momen negatif menarik tulangan atas.",
                ),
            ],
        ),
        Numeric(
            key="Ve",
            label="Gaya geser desain, Ve",
            hint="Satu ujung leleh oleh momen negatif, dan ujung lainnya oleh momen positif.",
            mistakes=[
                Mistake(value=lambda s: s["V_sway"], diagnosis="Beban gravitasinya belum ditambahkan."),
                Mistake(
                    value=lambda s: 2e3 * s["Mpr_negative"] / s["span"] + s["V_gravity"],
                    diagnosis="Di ujung yang lain, tulangan bawahlah yang leleh.",
                ),
            ],
        ),
        Choice(
            key="concrete",
            label="Di daerah sendi plastis, Vc",
            options=[
                ("dihitung", "Dihitung bila geser akibat gempa kurang dari separuh Ve."),
                ("dianggap nol", "Nol bila geser akibat gempa mencapai separuh Ve."),
            ],
            right=lambda s: "a" if s["Vc"] else "b",
            hint="Bandingkan bagian gempa dengan seluruh Ve.",
        ),
        replace(
            cases.hoop_spacing("Hitung kebutuhan kekuatan, lalu bandingkan dengan tiga batas daerah sendi plastis."),
            hints={
                "2002": "Hitung kebutuhan kekuatan, lalu bandingkan dengan d/4, 8 db, 24 diameter sengkang, dan 300 mm."
            },
            mistakes=[
                Mistake(
                    value=lambda s: s["s_max_hinge"] // 10 * 10,
                    diagnosis="Itu batas pengekangan. Kekuatan menuntut lebih rapat.",
                ),
                Mistake(
                    value=_spacing_for_strength,
                    diagnosis="Itu cukup kuat, tetapi melebihi batas daerah sendi plastis.",
                ),
            ],
        ),
    ],
    given={
        "b": 350,
        "h": 610,
        "d": 540,
        "top_steel": "3D25",
        "steel": "3D22",
        "span": 5250,
        "wu": 32,
        "fc": 28,
        "fy": 420,
        "stirrup": "D10",
        "legs": "dua",
        "code": "2019",
    },
    solve=lambda legs, **given: special_beam(fyt=given["fy"], legs=count_legs(legs), **given),
    vary=lambda draw: _beam(draw, most=3) | {"span": draw.between(4000, 7000, 250), "wu": draw.between(24, 50, 2)},
    sensible=_clear,
    sketch=_beam_sketch,
    editions=_FRAME_EDITIONS,
    inputs=cases.HOOPS,
    cases=cases.OF_HOOPS,
)


def _joint(draw: Draw) -> dict[str, Any]:
    side = draw.between(450, 650, 50)
    Mn = draw.between(250, 600, 10)
    return _beam(draw) | {
        "b_col": side,
        "h_col": side,
        "storey": draw.between(3400, 4200, 200),
        "Mn_above": Mn,
        "Mn_below": Mn + draw.between(20, 60, 10),
    }


def _decided(sheet: Sheet) -> bool:
    """The strong column is clearly met or missed, and only what the question asks about may fail."""
    return 0.04 < abs(sheet["sum_Mnc"] / sheet["sum_Mnc_min"] - 1) < 0.3 and _failed(sheet) <= {
        "strong_column",
        "joint",
    }


def _strength_with_other_gamma(sheet: Sheet) -> float:
    """phiVn had the beams been judged wrongly: as confining the joint where they do not, or the reverse."""
    factor = 1.7 if sheet["gamma"] == 1 else 1 / 1.7
    return sheet["phiVn"] * factor


def _strength_with_shear_phi(sheet: Sheet) -> float:
    """phiVn with the reduction factor of ordinary shear."""
    code = edition_of(sheet)
    return sheet["phiVn"] * float(code.phi_shear() / frame_rules(code).phi_joint())


def _joint_sketch(*, h_col: float, h: float, top_steel: str, steel: str, **_: object) -> Picture:
    picture = Picture("Dua balok bertemu pada sebuah kolom; tulangannya menerus melewati join.")
    elevation(picture, h_col, h, through=True, top=top_steel, bottom=steel)
    return picture


crossing = Question(
    id="detail-soal-join",
    title="Soal: join di tengah gedung",
    text="Empat balok {b} × {h} mm bertemu pada kolom {b_col} × {h_col} mm; "
    + _BARS
    + ". Tinggi tingkatnya {storey:m} m. Kuat lentur "
    "nominal kolom {Mn_above} kNm di atas join dan {Mn_below} kNm di bawahnya; fc' = {fc} MPa dan fy = {fy} MPa. Baloknya tidak "
    "menyatu dengan pelat. Abaikan tulangan tekan." + USE_EDITION,
    parts=[
        Numeric(
            key="sum_Mnb",
            label="Jumlah kuat lentur nominal balok, ΣMnb",
            hint="Tinjau satu arah portal. Satu balok memikul momen negatif, dan seberangnya positif.",
            mistakes=[
                Mistake(
                    value=lambda s: 2 * s["Mn_negative"],
                    diagnosis="Pada balok seberang, tulangan bawahlah yang tertarik.",
                ),
                Mistake(
                    value=lambda s: s["Mpr_negative"] + s["Mpr_positive"], diagnosis="Syarat ini memakai Mn, bukan Mpr."
                ),
            ],
        ),
        Choice(
            key="strong",
            label="Syarat kolom kuat",
            options=[
                ("terpenuhi", "Terpenuhi bila ΣMnc paling sedikit 1,2 ΣMnb."),
                ("tidak terpenuhi", "Tidak bila ΣMnc kurang dari 1,2 ΣMnb."),
            ],
            right=lambda s: "a" if s.checks["strong_column"].ok else "b",
            hint="Lebih kuat sedikit belum cukup.",
        ),
        Numeric(
            key="Vj",
            label="Gaya geser join, Vj",
            hint="Jumlahkan gaya tulangan yang leleh, lalu perhitungkan geser kolom, ΣMpr/H.",
            mistakes=[
                Mistake(value=lambda s: s["T"], diagnosis="Geser kolom belum dikurangkan."),
                Mistake(
                    value=lambda s: s["T"] + s["V_col"],
                    diagnosis="Geser kolom melawan gaya tulangan, jadi dikurangkan.",
                ),
            ],
        ),
        Numeric(
            key="phiVn",
            label="Kuat geser rencana join, φVn",
            hint="Periksa dahulu apakah balok cukup lebar untuk mengekang muka join.",
            mistakes=[
                Mistake(value=_strength_with_other_gamma, diagnosis="Periksa γ: selebar ¾ kolomkah baloknya?"),
                Mistake(
                    value=_strength_with_shear_phi,
                    diagnosis="Faktor reduksi join adalah 0,85.",
                    editions=["2019"],
                ),
                Mistake(
                    value=_strength_with_shear_phi,
                    diagnosis="Faktor reduksi join adalah 0,8.",
                    editions=["2002"],
                ),
            ],
        ),
    ],
    given={
        "b": 400,
        "h": 610,
        "d": 540,
        "top_steel": "4D25",
        "steel": "3D25",
        "b_col": 550,
        "h_col": 550,
        "storey": 3600,
        "Mn_above": 390,
        "Mn_below": 430,
        "fc": 28,
        "fy": 420,
        "code": "2019",
    },
    solve=lambda **given: joint(place="tengah", hf=0, **given),
    vary=_joint,
    sensible=_decided,
    sketch=_joint_sketch,
    aids=["detail-tabel-join"],
    editions=_FRAME_EDITIONS,
    inputs=cases.JOINT,
    cases=cases.OF_JOINT,
)
