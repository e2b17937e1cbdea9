"""Konstruksi Beton Bertulang Jilid 2, Kegiatan Belajar 4: its spacing table, its practical tasks and its errata."""

from dataclasses import dataclass

from betonkit.engine.examples import load_examples
from betonkit.engine.working import Sheet, Table, fmt, named_table
from betonkit.members.formwork.column import column_form
from betonkit.members.formwork.pressure import form_pressure
from betonkit.members.formwork.quantities import form_quantities
from betonkit.members.formwork.slab import slab_form

# The book's support spacing, by slab thickness (rows) and board thickness (columns), all in cm.
BOARDS = (2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 10)
SPACINGS = {
    8: (76, 95, 114, 133, 152, 190, 228, 256, 304, 380),
    10: (70, 88, 105, 123, 141, 176, 211, 246, 281, 351),
    12: (66, 83, 100, 116, 133, 166, 199, 233, 265, 332),
    15: (62, 77, 92, 108, 123, 153, 185, 216, 246, 307),
    20: (56, 70, 84, 98, 112, 140, 168, 196, 223, 279),
    30: (49, 61, 74, 86, 98, 122, 147, 171, 195, 244),
}


@named_table("smk-4-tabel-1")
def board_spans() -> Table:
    def cell(slab: float, board: float, printed: float) -> str:
        ours = round(slab_form(thickness=10 * slab, board=10 * board, grade="A", prop_capacity=10)["s_joist_max"] / 10)
        star = "*" if printed > ours else ""
        return f"{printed}{star} / {ours}"

    return Table(
        "Jarak tumpuan papan bekisting lantai (cm): di buku / hasil hitung",
        ["Tebal papan", *[f"pelat {slab} cm" for slab in SPACINGS]],
        [
            [fmt(board, "cm"), *[cell(slab, board, row[i]) for slab, row in SPACINGS.items()]]
            for i, board in enumerate(BOARDS)
        ],
        [
            "Hasil hitung: kayu kelas kuat III mutu A, beban menurut ACI 347, lendutan paling besar L/400.",
            "* Angka buku lebih besar daripada hasil hitung. Buku tidak menyebut mutu kayu maupun bebannya.",
        ],
    )


def _misprinted_cell() -> Sheet:
    sheet = Sheet("")
    sheet.step("L", 38 * sheet.given("d", 7, "cm"), "cm", "Menurut pola baris pelat 8 cm.")
    return sheet


RECORDS = load_examples(
    __name__,
    {
        "smk-4-contoh-tekanan": form_pressure,
        "smk-4-contoh-sabuk": lambda clamp_b, clamp_h, **given: column_form(clamp=(clamp_b, clamp_h), **given),
        "smk-4-contoh-pelat": slab_form,
        "smk-4-contoh-kebutuhan": form_quantities,
        "smk-err-form-table": _misprinted_cell,
    },
)


@dataclass(frozen=True)
class Practical:
    """A task done with the hands. Each aspect is (what is judged, what passes); `added` are ours, not the book's."""

    title: str
    materials: str
    steps: tuple[str, ...]
    aspects: tuple[tuple[str, str], ...]
    tools: str = "kunci pas, kunci ring, kunci sok, pojer, palu, waterpas, selang plastik, meteran"
    added: tuple[tuple[str, str], ...] = (
        ("Batang pengikat", "Terpasang kaku, paling jauh 3 m ke atas dan 6 m ke samping."),
        ("Pegangan", "Setinggi 0,90 sampai 1,40 m dari papan bordes dan diklem pada setiap tiang."),
    )


def _groundwork(leg: str) -> tuple[str, ...]:
    return (
        "Baca gambar kerja.",
        f"Ukur dan tandai letak setiap {leg}.",
        "Ratakan tanahnya.",
        "Padatkan tanah itu.",
        "Letakkan bantalan kayu.",
        "Datarkan bantalan dengan waterpas atau selang plastik.",
        "Tandai letak dudukan pada bantalan.",
        "Taruh dudukan, lalu paku.",
    )


def _ground_aspects(leg: str) -> tuple[tuple[str, str], ...]:
    return (
        (f"Letak {leg}", "Diukur dan ditandai menurut gambar kerja."),
        ("Tanah dasar", "Rata pada ketinggian yang ditentukan, dan sepadat yang diminta."),
        ("Bantalan", f"Letaknya cocok dengan jarak kaki {leg}."),
        ("Kedataran bantalan", "Diperiksa dengan waterpas."),
        ("Tanda pada bantalan", "Letak dudukan diukur dan ditandai menurut gambar kerja."),
        ("Dudukan", "Berada di atas bantalan dan dipaku."),
    )


_DECK = ("Gelar papan bordes.", "Dirikan papan pengaman, lalu jepit pada tiang.")
_DECK_ASPECTS = (
    ("Papan bordes", "Bertumpu pada batang melintang; lebar dan celahnya memenuhi syarat."),
    ("Papan pengaman", "Berdiri di atas batang melintang dan dijepit pada tiang."),
)
PRACTICALS = {
    "kb4-tugas-1": Practical(
        "Tugas 1. Mendirikan perancah kerja dari pipa dan klem",
        "pipa besi, klem, penyambung, dudukan, penjepit, papan, balok bantalan, paku, benang, tangga",
        (
            *_groundwork("tiang"),
            "Dirikan tiang pada dudukannya.",
            "Tahan tiang dengan penyiku sementara; pakai klem putar.",
            "Ikat batang memanjang ke tiang dengan klem siku tetap.",
            "Ikat batang melintang, juga dengan klem siku tetap.",
            *_DECK,
        ),
        (
            *_ground_aspects("tiang"),
            ("Tiang", "Didirikan pada dudukannya dengan cara yang benar."),
            ("Penyiku sementara", "Memakai klem putar, dan murnya kencang."),
            ("Batang memanjang", "Terikat pada tiang dengan klem siku tetap, dan murnya kencang."),
            ("Batang melintang", "Di atas batang memanjang dengan klem siku tetap, dan murnya kencang."),
            *_DECK_ASPECTS,
        ),
    ),
    "kb4-tugas-2": Practical(
        "Tugas 2. Mendirikan perancah kerja sistem rangka",
        "rangka, penyiku silang, dudukan, penjepit, papan, balok bantalan, paku, tangga, pipa dan klem",
        (
            *_groundwork("rangka"),
            "Dirikan rangka pada dudukannya.",
            "Pasang penyiku silang, lalu kunci pinnya.",
            *_DECK,
        ),
        (
            *_ground_aspects("rangka"),
            ("Rangka", "Didirikan pada dudukannya dengan cara yang benar."),
            ("Penyiku silang", "Ukurannya cocok dengan jarak rangka, dan setiap pin terkunci."),
            *_DECK_ASPECTS,
        ),
    ),
}
