"""What a learner types for a slender column of her own, and the other cases that her numbers can lead to."""

from betonkit.engine.quiz import Case, Given, Numeric
from betonkit.lessons.diagram_interaksi.givens import LOAD, SECTION
from betonkit.lessons.kolom_pendek.cases import COLUMN, LEAST_STEEL, LOADED, OUTSIDE_THE_POLYGONS, TIE

CURVATURES = {"tunggal": "single", "ganda": "double"}
_LENGTH = Given(label="panjang bersih kolom, lu", unit="mm")

BRACED = {
    "b": SECTION["b"],
    "h": SECTION["h"],
    "lu": _LENGTH,
    "Pu": LOAD["Pu"],
    "curvature": Given(label="kelengkungan", options={"tunggal (bentuk C)": "tunggal", "ganda (bentuk S)": "ganda"}),
    "beta_d": Given(label="bagian beban yang tetap, βd"),
}
CANTILEVER = LOADED | {
    "lu": _LENGTH,
    "Vu": Given(label="gaya geser terfaktor, Vu", unit="kN"),
    "Pc": Given(label="beban tekuk, Pc", unit="kN"),
    "dp": TIE,
}
STOREY = COLUMN | {
    "sum_Pu": Given(label="jumlah beban satu tingkat, ΣPu", unit="kN"),
    "sum_Pc": Given(label="jumlah beban tekuk satu tingkat, ΣPc", unit="kN"),
    "Pu2": Given(label="gaya tekan kolom K2, Pu", unit="kN"),
    "Mu2": Given(label="momen kolom K2 sebelum diperbesar, Mu", unit="kNm"),
    "h_new": Given(label="tinggi penampang K2 yang baru, h", unit="mm"),
}
FIRST_COLUMN = {
    "Pu1": Given(label="gaya tekan kolom K1, Pu", unit="kN"),
    "Mu1": Given(label="momen kolom K1 sebelum diperbesar, Mu", unit="kNm"),
}
NEW_SIZES = {
    "b_new": Given(label="lebar K2 yang baru, b", unit="mm"),
    "side": Given(label="sisi K2 bila bujur sangkar", unit="mm"),
}
FRAME = COLUMN | {
    "dp": TIE,
    "H": Given(label="tinggi portal, sampai sumbu balok", unit="mm"),
    "span": Given(label="bentang, dari sumbu ke sumbu kolom", unit="mm"),
}
FRAME_LISTS = {
    "beam": [Given(label="Lebar balok", unit="mm"), Given(label="Tinggi balok", unit="mm")],
    "edge": [
        Given(label="Gaya tekan K3 akibat D; L; E", unit="kN"),
        Given(label="Momen ujung atas K3 akibat D; L; E", unit="kNm"),
        Given(label="Momen ujung bawah K3 akibat D; L; E", unit="kNm"),
        Given(label="Gaya geser K3 akibat D; L; E", unit="kN"),
    ],
    "middle": [Given(label=f"Gaya tekan K2 akibat {load}", unit="kN") for load in "DLE"],
}


def _design_moment(hint: str) -> Numeric:
    return Numeric(key="Mc", label="Momen rencana, Mc", hint=hint)


_LEAST_MOMENT = Numeric(
    key="M2_min", label="Momen minimum, M2,min", hint="Kalikan Pu dengan eksentrisitas minimum, (15 + 0,03 h) mm."
)
_TOO_SLENDER = "Kolom ini terlalu langsing untuk cara pembesaran momen. Perbesar h, atau perpendek kolomnya."
OF_BRACED = [
    Case(
        applies=lambda s: s["k"] > 1,
        name="k di atas 1 berarti kolomnya bergoyang. Soal ini hanya untuk kolom yang tidak bergoyang.",
        refused=True,
    ),
    Case(
        applies=lambda s: "Mc" in s and not s.slender,
        name="Kolom ini ternyata pendek, sehingga lendutannya boleh diabaikan.",
        parts=[_design_moment("Momen kolom pendek tidak diperbesar. Ambil momen ujung yang besar.")],
        without=["Pc"],
    ),
    Case(
        applies=lambda s: s.get("M2_min", 0) > s["M2"],
        name="Momen ujungnya kecil, sehingga momen minimum yang menentukan. Di sini Cm tetap dihitung dari momen ujung, "
        "tidak diambil 1.",
        parts=[
            _LEAST_MOMENT,
            _design_moment("Hitung Cm dari kedua momen ujung, lalu kalikan δb dengan momen minimum."),
        ],
    ),
    Case(
        applies=lambda s: s.get("delta_raw", 1) < 1,
        name="Kolom ini langsing, tetapi momen terbesarnya masih di ujung.",
        parts=[
            Numeric(
                key="delta_raw",
                label="δb menurut rumus, sebelum dibatasi",
                hint="Hitung Cm, lalu bandingkan Pu dengan beban tekuk yang sudah direduksi.",
            ),
            _design_moment("δb tidak boleh kurang dari satu, dan momennya tidak boleh kurang dari momen minimum."),
        ],
    ),
    Case(
        applies=lambda s: s.fails("stability"),
        name="Kolom ini menekuk: Pu mencapai beban tekuk yang sudah direduksi, sehingga tidak ada momen rencana.",
    ),
    Case(applies=lambda s: s.fails("slenderness"), name=_TOO_SLENDER, without=["Mc"]),
]

_BOWING = Case(
    applies=lambda s: "Mc_end" in s and s.get("Mc", 0) > s["Mc_end"] * (1 + 1e-9),
    name="Momen di antara kedua ujung lebih besar daripada momen ujungnya. Untuk itu, tinjau kolom sebagai kolom tidak "
    "bergoyang dengan k = 1 dan βd = 0,6.",
    parts=[
        _LEAST_MOMENT,
        _design_moment(
            "Ambil yang lebih besar dari δs·Mu dan momen minimum, lalu kalikan dengan δb. Dengan momen minimum, Cm = 1."
        ),
    ],
)
BUCKLES = Case(
    applies=lambda s: "Mc" not in s,
    name="Bebannya terlalu dekat dengan beban tekuk, sehingga kolom ini tidak stabil dan tidak dapat direncanakan.",
)
OF_CANTILEVER = [
    Case(applies=lambda s: s.fails("slenderness"), name=_TOO_SLENDER, refused=True),
    BUCKLES,
    _BOWING,
]
SHORT_CANTILEVER = Case(applies=lambda s: not s.slender, name="Kolom ini ternyata pendek, sehingga δs diambil satu.")
OF_FIRST_COLUMN = [
    Case(
        applies=LEAST_STEEL.applies,
        name="Titik K1 jatuh di dalam poligon terdalam, jadi tulangan minimum yang menentukan.",
    ),
    Case(
        applies=OUTSIDE_THE_POLYGONS.applies,
        name="Titik K1 jatuh di luar poligon 3 %, jadi tulangannya tidak dapat dibaca.",
    ),
]
SHORT_IN_FRAME = Case(
    applies=lambda s: not s.slender,
    name="K3 ternyata kolom pendek, sehingga momennya tidak diperbesar.",
    without=["K3_Pc", "sum_Pc", "delta"],
)
SHORT_UNDER_GRAVITY = Case(
    applies=SHORT_IN_FRAME.applies,
    name=SHORT_IN_FRAME.name,
    parts=[
        Numeric(key=f"{key}_Mc", label=f"Mc kolom K3 untuk U = {name}", hint="Ambil momen ujung terfaktor yang besar.")
        for key, name in (("D", "1,4 D"), ("DL", "1,2 D + 1,6 L"))
    ],
    without=["D_delta", "DL_delta"],
)
