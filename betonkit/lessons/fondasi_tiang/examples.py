"""Our own examples for the parts of KP-06's chapter 6 that rest on lost charts, and its two tables of soil stiffness."""

from betonkit.engine.examples import load_examples
from betonkit.engine.working import Table, named_table

from .calc.broms import broms_pile
from .calc.cap import pile_cap
from .calc.elastic import pile_buckling, pile_cantilever
from .calc.group import group_lateral, group_plastic
from .calc.section import pile_lifting, pile_section
from .calc.settlement import pile_settlement

RECORDS = load_examples(
    __name__,
    {
        "tiang-contoh-pipa": pile_section,
        "tiang-contoh-lempung": broms_pile,
        "tiang-contoh-pasir": broms_pile,
        "tiang-contoh-simpangan": pile_cantilever,
        "tiang-contoh-tekuk": pile_buckling,
        "tiang-contoh-lateral": group_lateral,
        "tiang-contoh-plastis": group_plastic,
        "tiang-contoh-penurunan": pile_settlement,
        "tiang-contoh-poer": pile_cap,
        "tiang-contoh-angkat": pile_lifting,
    },
)


@named_table("tiang-tabel-reaksi")
def reactions() -> Table:
    return Table(
        "Reaksi mendatar tanah, dalam MN/m³ (KP-06, Tabel 6-13)",
        ["Tanah", "lepas atau lembek", "sedang atau kenyal", "padat atau sangat kenyal"],
        [["pasir kering, nh", 2, 7.5, 15], ["pasir terendam, nh", 1, 5.1, 9], ["lempung, kh", 1.5, 6, 18]],
        ["Pada salinan kami baris kedua juga disebut kering. Kami membacanya sebagai terendam."],
    )


@named_table("tiang-tabel-modulus")
def moduli() -> Table:
    return Table(
        "Modulus tanah Es untuk penurunan seketika, dalam MPa (KP-06, Tabel 6-10)",
        ["Tanah", "Tiang bor", "Tiang pancang"],
        [
            ["lempung, cu = 35 kPa", 4, 8.5],
            ["lempung, cu = 70 kPa", 8.5, 25],
            ["lempung, cu = 105 kPa", 22, 35],
            ["lempung, cu = 140 kPa", 70, 35],
            ["pasir lepas", "–", 40],
            ["pasir agak padat", "–", 70],
            ["pasir padat", "–", 90],
            ["kerikil agak padat", "–", 200],
        ],
        ["Angka 70 untuk tiang bor melompat jauh dari baris di atasnya, dan tidak dapat kami periksa."],
    )
