"""Torsion with a learner's own numbers: what she fills in, and the other cases that it leads to."""

from betonkit.codes.torsion import TORSION_RULES
from betonkit.engine.quiz import Case, Given, Mistake, Numeric
from betonkit.engine.working import Sheet

GIVENS = {"b": Given(label="lebar balok, b", unit="mm")}

THRESHOLD = Numeric(
    key="phiTth",
    label="Ambang puntir, φTth",
    hint="Pakai luas dan keliling luar beton. Hasilnya dalam Nmm.",
    mistakes=[
        Mistake(
            value=lambda s: s["phiTth"] * 0.33 / 0.083,
            diagnosis="Itu momen yang membuatnya retak. Ambangnya seperempat dari itu.",
        ),
    ],
)


def is_twisted(sheet: Sheet) -> bool:
    """Whether the torque reaches the threshold, so that it needs steel."""
    return sheet["Tu"] >= sheet["phiTth"]


def _is_too_small(sheet: Sheet) -> bool:
    return not sheet.checks["section"].ok


_TOO_SMALL = "Penampangnya terlalu kecil; menambah tulangan tidak menolong."
DESIGN = [
    Case(
        applies=lambda s: not is_twisted(s),
        name="Dengan angka ini puntirnya ternyata di bawah ambang, jadi boleh diabaikan. Tinggal gesernya.",
        parts=[THRESHOLD],
        without=["Aoh", "At_s", "Al"],
    ),
    Case(
        applies=lambda s: is_twisted(s) and _is_too_small(s),
        name=_TOO_SMALL,
        parts=[
            Numeric(
                key="vu",
                label="Tegangan akibat geser dan puntir, vu",
                hint="Ambil akar dari jumlah kuadrat kedua tegangan itu.",
            ),
            Numeric(
                key="v_max",
                label="Batas tegangan itu, sudah dikali φ",
                hint="Jumlahkan tegangan yang dipikul beton dan batas sumbangan sengkang.",
            ),
        ],
    ),
    Case(
        applies=lambda s: not is_twisted(s) and _is_too_small(s),
        name=_TOO_SMALL,
        parts=[
            Numeric(
                key="Vs_req", label="Bagian sengkang yang dibutuhkan, Vs", hint="Bagi Vu dengan φ, lalu kurangi Vc."
            ),
            Numeric(key="Vs_max", label="Batas sumbangan sengkang, Vs,maks", hint="Kira-kira empat kali bagian beton."),
        ],
    ),
    Case(
        applies=lambda s: s.get("Av_s") == 0,
        name="Beton saja cukup untuk gesernya, tetapi luas sengkang minimum tetap diperiksa.",
        parts=[Numeric(key="Vc", label="Bagian beton, Vc", hint="Pakai akar fc', dengan ukuran dalam mm. Ubah ke kN.")],
        without=["Av_s"],
    ),
    Case(
        applies=lambda s: "s" in s and s.get("s_req", 1e9) > s["s_max"],
        name="Yang menentukan sengkangnya adalah jarak terbesar yang diizinkan, bukan kekuatan.",
        parts=[
            Numeric(
                key="s_max",
                label="Jarak terbesar yang diizinkan",
                hint="Ada batas dari tinggi efektif, dari luas minimum, dan, bila puntirnya dihitung, dari keliling sengkang.",
                bar=lambda s: s["stirrup"],
                legs=lambda s: s.bars.count,
            ),
            Numeric(
                key="s",
                label="Jarak sengkang, dibulatkan ke bawah ke kelipatan 10 mm",
                hint="Bulatkan jarak terbesar itu ke bawah.",
                tolerance=0,
                bar=lambda s: s["stirrup"],
                legs=lambda s: s.bars.count,
            ),
        ],
    ),
    Case(
        applies=lambda s: "s_max" in s and "s" not in s,
        name="Sengkang ini harus begitu rapat sehingga tidak dapat dipasang.",
    ),
    Case(
        applies=lambda s: "fyt" in s and s["fy"] > TORSION_RULES["2019"].fy_max().value,
        name="Mutu bajanya melebihi yang boleh dihitung untuk geser dan puntir, jadi pakai batasnya.",
    ),
    Case(
        applies=lambda s: s.get("Al_min", 0) > s.get("Al", 0),
        name="Tulangan memanjang untuk puntir kurang dari minimumnya, jadi yang minimum harus dipasang.",
        parts=[
            Numeric(
                key="Al",
                label="Tulangan memanjang untuk kekuatan saja, Al",
                hint="Kebutuhan satu kaki, sepanjang keliling sengkang.",
            ),
            Numeric(
                key="Al_min",
                label="Tulangan memanjang minimum, Al,min",
                hint="Mulai dari luas beton, lalu kurangi bagian sengkang. At/s di sini punya batas bawah.",
            ),
        ],
    ),
]
