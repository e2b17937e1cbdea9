"""An exercise after each example of the thesis. All use Mander's model, even where the example does not."""

from dataclasses import replace
from typing import Any

from betonkit.codes.mix import WATER_CEMENT
from betonkit.engine.quiz import Case, Given, Mistake, Numeric, Question
from betonkit.engine.working import Sheet, fmt
from betonkit.members.concrete.mix import mix_design

from .calc import confined_concrete
from .questions import STRENGTH

_INPUTS = {"bar": Given(label="diameter tulangan, Db", unit="mm")}
_OUT_OF_RANGE = Case(
    applies=lambda s: any(not 0 < s[key] < 1 for key in ("ke_hoop", "ke_mesh1") if key in s),
    name="Dengan jarak pengekang itu, rumus ke keluar dari rentang 0 sampai 1. Periksa jaraknya.",
    refused=True,
)
_HOOP_SHARE = Numeric(
    key="ke_hoop",
    label="Koefisien efektivitas sengkang, ke",
    hint="Kalikan bagian denah dengan bagian tegak, lalu bagi dengan (1 − ρcc).",
)
_HOOP_PRESSURE = Numeric(
    key="fl_hoop",
    label="Tekanan dari sengkang, fl'",
    hint="Kalikan ke sengkang dengan rasio kaki pada satu arah dan dengan fyh.",
    mistakes=[
        Mistake(value=lambda s: s["fl_hoop"] / s["ke_hoop"], diagnosis="ke tertinggal, seperti pada cara skripsi."),
        Mistake(value=lambda s: 2 * s["fl_hoop"], diagnosis="Sepertinya kamu memakai ρs. Pakai ρx."),
    ],
    tolerance=0.02,
)
_MESH_PRESSURE = Numeric(
    key="fl_mesh1",
    label="Tekanan dari jaring, fl'",
    hint="Kalikan ke jaring dengan ρx jaring dan dengan tegangan leleh kawatnya sendiri.",
    mistakes=[
        Mistake(
            value=lambda s: s["fl_mesh1"] * s["fyh"] / s["fy_mesh"],
            diagnosis="Itu dengan mutu sengkang. Kawat mempunyai tegangan lelehnya sendiri.",
        )
    ],
    tolerance=0.02,
)


def _cross_tied(*, b: float, bar: float, hoop: float, s: float, **given: Any) -> Sheet:
    return confined_concrete(b=b, h=b, bars=f"8D{bar:g}", hoops=f"3D{hoop:g}-{s:g}", **given)


def _old_column(*, b: float, bar: float, hoop: float, s: float, **given: Any) -> Sheet:
    return confined_concrete(b=b, h=b, bars=f"4D{bar:g}", hoops=f"D{hoop:g}-{s:g}", **given)


cross_ties = Question(
    id="kekang-latihan-silang",
    title="Latihan: ke yang ikut dihitung",
    text="Pada model Mander, ke ikut menentukan kekuatan. Kolom {b} × {b} mm bertulangan 8D{bar} diberi sengkang D{hoop} "
    "setiap {s} mm. Pengikat silang memegang keempat batang tengah, jadi ada tiga kaki pada setiap arah. Selimut betonnya "
    "{cover} mm; fc' = {fc} MPa dan fyh = {fyh} MPa.",
    parts=[
        Numeric(
            key="w_hoop",
            label="Jarak bersih antarbatang, w'",
            hint="Kurangi sisi kolom dengan dua selimut, dua sengkang, dan tiga batang. Sisanya terbagi menjadi dua celah.",
        ),
        replace(_HOOP_SHARE, hint="Ada delapan busur pada denah. Sisi inti diukur dari sumbu ke sumbu sengkang."),
        _HOOP_PRESSURE,
        STRENGTH,
    ],
    given={"b": 400, "bar": 19, "hoop": 10, "s": 100, "cover": 40, "fc": 25, "fyh": 280},
    solve=_cross_tied,
    vary=lambda draw: {
        "b": draw.between(350, 450, 50),
        "bar": draw.pick(19, 22, 25),
        "s": draw.between(70, 110, 10),
        "fc": draw.pick(20, 25, 30),
        "fyh": draw.pick(280, 400),
    },
    inputs=_INPUTS,
    cases=[_OUT_OF_RANGE],
    drill=True,
)

_OLD = (
    "Kolom lama {b} × {b} mm bertulangan 4D{bar} mempunyai sengkang D{hoop} setiap {s} mm, dengan selimut {cover} mm; "
    "fc' = {fc} MPa dan fyh = {fyh} MPa."
)
_WRAPPED = (
    " Tepat di luar sengkang dililitkan satu lapis jaring: kawat Dk = {wire} mm, berjarak {grid} mm pada kedua arah, dengan "
    "tegangan leleh {fy_mesh} MPa. Anggap jaring itu sengkang dua kaki."
)
_ARCHES = " Untuk jaring, w' = bc − 3 Dk, dan ρcc dihitung dari kawat tegak di keliling luarnya."

wide_hoops = Question(
    id="kekang-latihan-jarang",
    title="Latihan: sengkang yang jarang",
    text=_OLD + " Menurut Mander, berapa tekanan dari sengkang sejarang itu, sebelum diberi jaring?",
    parts=[
        Numeric(
            key="k_side_hoop",
            label="Bagian yang tersisa di antara dua sengkang, k,tegak",
            hint="Pakai jarak bersih s' dan sisi inti bc. Busurnya ada pada dua arah.",
        ),
        _HOOP_SHARE,
        _HOOP_PRESSURE,
    ],
    given={"b": 300, "bar": 22, "hoop": 10, "s": 200, "cover": 40, "fc": 20, "fyh": 280},
    solve=_old_column,
    vary=lambda draw: {"b": draw.pick(275, 300, 325, 350), "s": draw.between(140, 220, 10), "fc": draw.pick(20, 25)},
    inputs=_INPUTS,
    cases=[_OUT_OF_RANGE],
    drill=True,
)

mesh_ratio = replace(
    wide_hoops,
    id="kekang-latihan-rasio",
    title="Latihan: rasio pengekang jaring",
    text=_OLD + _WRAPPED + " Tinjau jaringnya saja, dengan rumus Mander dari bagian 2.",
    parts=[
        Numeric(
            key="bc_mesh1",
            label="Sisi inti sampai sumbu kawat, bc",
            hint="Mulai dari sisi luar sengkang, lalu tambahkan setengah kawat pada setiap sisi.",
            tolerance=0.002,
        ),
        Numeric(key="Ab_mesh1", label="Luas satu kawat, Ab", hint="Penampang kawat adalah lingkaran."),
        Numeric(key="rho_x_mesh1", label="Rasio satu arah, ρx", hint="Bagi luas dua kaki dengan jarak kawat dan bc."),
        Numeric(key="rho_s_mesh1", label="Rasio seluruhnya, ρs", hint="Jumlahkan rasio kedua arah."),
    ],
    given={**wide_hoops.given, "s": 150, "mesh_layers": 1, "wire": 3, "grid": 25, "fy_mesh": 400},
    vary=lambda draw: {
        "b": draw.pick(275, 300, 325, 350),
        "s": draw.between(120, 180, 10),
        "fc": draw.pick(20, 25),
        "wire": draw.pick(2, 2.5, 3, 4),
        "grid": draw.pick(25, 40, 50),
    },
)

mesh_pressure = replace(
    mesh_ratio,
    id="kekang-latihan-jaring",
    title="Latihan: tekanan dari jaring",
    text=_OLD + _WRAPPED + _ARCHES + " Tinjau jaringnya saja.",
    parts=[
        Numeric(
            key="k_plan_mesh1",
            label="Bagian denah yang tersisa, k,denah",
            hint="Ukur bc sampai sumbu kawat. Jaring hanya kaku di sudutnya, jadi ada empat busur.",
        ),
        Numeric(
            key="k_side_mesh1",
            label="Bagian yang tersisa di antara dua kawat, k,tegak",
            hint="Pakai jarak bersih kawat. Busurnya ada pada dua arah.",
        ),
        replace(_HOOP_SHARE, key="ke_mesh1", label="Koefisien efektivitas jaring, ke"),
        _MESH_PRESSURE,
    ],
    given={**mesh_ratio.given, "b": 350, "wire": 4, "grid": 50},
)

together = replace(
    mesh_ratio,
    id="kekang-latihan-gabungan",
    title="Latihan: sengkang dan jaring bersama",
    text=_OLD + _WRAPPED + _ARCHES,
    parts=[
        _HOOP_PRESSURE,
        _MESH_PRESSURE,
        Numeric(
            key="fl", label="Tekanan seluruhnya, fl'", hint="Kedua pengekang menekan inti yang sama.", tolerance=0.02
        ),
        replace(STRENGTH, mistakes=[]),
    ],
    given={**mesh_ratio.given, "b": 325, "wire": 4},
)

_RATIOS = "; ".join(f"{fmt(ratio)} untuk {strength} MPa" for strength, ratio in WATER_CEMENT)

mix = Question(
    id="kekang-latihan-campuran",
    title="Latihan: semen dan kerikil",
    text="Rancang 1 m³ beton dengan fc' = {fc} MPa dan deviasi standar s = {s} MPa. Kuat sasarannya adalah yang terbesar dari "
    "fc' + 1,34 s dan fc' + 2,33 s − 3,5. Airnya {water} kg, dan kerikil curahnya {coarse_fraction} m³ dengan berat isi padat "
    "{bulk_coarse} kg/m³. Tabel ACI memberi fas " + _RATIOS + ".",
    parts=[
        Numeric(key="fcr", label="Kuat sasaran, fcr'", hint="Hitung kedua rumus, lalu ambil yang lebih besar."),
        Numeric(key="wc", label="Faktor air semen", hint="Interpolasikan pada kuat sasaran, bukan pada fc'."),
        Numeric(key="cement", label="Massa semen", hint="Fas adalah massa air dibagi massa semen."),
        Numeric(key="coarse", label="Massa kerikil", hint="Kalikan volume curah dengan berat isinya."),
    ],
    given={"fc": 25, "s": 3, "water": 205, "coarse_fraction": 0.62, "bulk_coarse": 1600}
    | {"air": 0.02, "fresh_mass": 2345, "density_coarse": 2650, "density_sand": 2600},
    solve=mix_design,
    vary=lambda draw: {
        "fc": draw.pick(20, 25, 30),
        "s": draw.between(2.5, 5, 0.5),
        "coarse_fraction": draw.between(0.6, 0.66, 0.02),
        "bulk_coarse": draw.between(1500, 1650, 10),
    },
    drill=True,
)
