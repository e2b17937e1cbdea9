"""What a learner types for a detail of her own, and the other cases that her numbers can lead to."""

from betonkit.codes import edition_of
from betonkit.codes.special_frame import JOINT_FACTORS
from betonkit.engine.quiz import Case, Given, Numeric
from betonkit.engine.working import Sheet
from betonkit.formulas.bending import balanced_depth_ratio, block_depth, steel_force
from betonkit.lessons.kb2_geser.cases import LEGS_GIVEN

SHORTEST = 300  # mm; the least development length in tension

_HEIGHT = Given(label="tinggi balok, h", unit="mm")
BAR_END = {
    "layer": Given(label="letak tulangan", options={"atas": "atas", "bawah": "bawah"}),
    "h": _HEIGHT,
    "spacing": Given(label="jarak antarbatang, dari sumbu ke sumbu", unit="mm"),
    "cover": Given(label="tebal beton di luar batang, termasuk sengkang", unit="mm"),
}
_BEAM = {
    "b": Given(label="lebar balok, b", unit="mm"),
    "h": _HEIGHT,
    "top_steel": Given(label="tulangan atas, misalnya 4D22"),
    "steel": Given(label="tulangan bawah, misalnya 3D22"),
}
HOOPS = _BEAM | {"stirrup": Given(label="batang sengkang, misalnya D10"), "legs": LEGS_GIVEN}
JOINT = _BEAM | {
    "Mn_above": Given(label="kuat lentur nominal kolom atas, Mn", unit="kNm"),
    "Mn_below": Given(label="kuat lentur nominal kolom bawah, Mn", unit="kNm"),
}

OF_BAR_END = [
    Case(
        applies=lambda s: s.layer == "atas" and not s.top,
        name="Baloknya rendah: beton segar di bawah batang tidak cukup tebal untuk melemahkan lekatannya.",
        parts=[
            Numeric(
                key="ld",
                label="Panjang penyaluran lurus, ld",
                hint="Faktor batang atas tidak dipakai. Periksa faktor ukuran batangnya.",
            )
        ],
    ),
    Case(
        applies=lambda s: s["ld"] <= SHORTEST,
        name="Rumus ld memberi panjang yang terlalu pendek, sehingga batas terkecilnya yang menentukan.",
        parts=[Numeric(key="ld", label="Panjang penyaluran lurus, ld", hint="Pakai ld minimum untuk batang tarik.")],
        without=["lap"],  # the editions differ on whether that least length enters a lap
    ),
]


def _stays_elastic(sheet: Sheet) -> bool:
    """Tell whether the heavier side's bars, counted without compression steel, would not yield."""
    fc, fy = sheet["fc"], sheet["fy"]
    a = block_depth(steel_force(max(sheet["As_top"], sheet["As_bottom"]), fy), fc, sheet["bw"])
    return bool(a > edition_of(sheet).beta1(fc).value * balanced_depth_ratio(fy) * sheet["d"])


def hoop_spacing(hint: str) -> Numeric:
    """The part that asks for the hoops' spacing in the hinge."""
    return Numeric(
        key="s",
        label="Jarak sengkang di sana, dibulatkan ke bawah ke kelipatan 10 mm",
        hint=hint,
        tolerance=0,
        bar=lambda s: s.bars.diameter,
        legs=lambda s: s.bars.count,
    )


_TOO_MUCH_STEEL = Case(
    applies=_stays_elastic,
    name="Tulangan baloknya terlalu banyak, sehingga beton hancur sebelum baja leleh. Perbesar balok, atau kurangi batang.",
    refused=True,
)
OF_HOOPS = [
    _TOO_MUCH_STEEL,
    Case(
        applies=lambda s: not (s.top.groups and s.bottom.groups),
        name="Jarak sengkang bergantung pada diameter tulangan. Tulis batangnya, misalnya 4D22, bukan luasnya.",
        refused=True,
    ),
    Case(
        applies=lambda s: "s" in s and s["s_max_Av"] < min(s["s_max_hinge"], s.get("s_req", s["s_max_hinge"])),
        name="Baloknya lebar untuk sengkang ini, sehingga luas sengkang minimum yang menentukan jaraknya.",
        parts=[hoop_spacing("Cari jarak yang membuat Av tepat sama dengan luas sengkang minimum.")],
    ),
    Case(
        applies=lambda s: "s" not in s,
        name="Tidak ada jarak sengkang yang dapat dipasang untuk balok ini. Perbesar balok atau sengkangnya.",
        parts=[
            Numeric(
                key="Vs_req",
                label="Gaya geser yang harus dipikul sengkang, Vs",
                hint="Bagi Ve dengan φ geser, lalu kurangi dengan Vc yang boleh dihitung.",
            )
        ],
    ),
]
OF_JOINT = [
    _TOO_MUCH_STEEL,
    Case(
        applies=lambda s: s["gamma"] == JOINT_FACTORS["three"],
        name="Kolomnya tidak bujur sangkar, jadi periksa pengekangan setiap pasang muka join sendiri-sendiri.",
        parts=[
            Numeric(
                key="phiVn",
                label="Kuat geser rencana join, φVn",
                hint="Balok hanya mengekang dua muka yang berhadapan. Pakai γ untuk keadaan itu.",
                hints={"2002": "Balok hanya mengekang dua muka yang berhadapan. Pada edisi ini γ = 1,25 dan φ = 0,8."},
            )
        ],
    ),
]
