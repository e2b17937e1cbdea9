"""The depth at which a beam or one-way slab needs no deflection calculation."""

from betonkit.codes import edition
from betonkit.codes.edition import DEPTH_DIVISORS
from betonkit.engine.working.errors import public
from betonkit.engine.working.ranges import SPAN, THICKNESS, one_of
from betonkit.engine.working.sheet import Sheet
from betonkit.members import unchecked
from betonkit.members.materials import steel_grade

SUPPORTS = {
    "simple": "dua tumpuan",
    "one_end": "satu ujung menerus",
    "both_ends": "kedua ujung menerus",
    "cantilever": "kantilever",
}
MEMBERS = {"beam": "balok", "slab": "pelat satu arah"}


@public
def least_depth(
    *, span: float, support: str, fy: float, code: str, member: str = "beam", h: float | None = None
) -> Sheet:
    """`h_min` in mm. `support` is "simple", "one_end", "both_ends" or "cantilever"; `member` is "beam" or "slab".

    It holds for members that carry no partition which a deflection could crack.
    """
    rules = edition(code)
    divisor = DEPTH_DIVISORS[one_of("member", member, MEMBERS)][one_of("support", support, SUPPORTS)]
    sheet = Sheet(f"Tinggi minimum {MEMBERS[member]}", rules.name, "beam.k_method:span")
    sheet.attach(support=support)
    length = sheet.given("span", span, SPAN, "bentang", "L")
    steel = steel_grade(sheet, rules, fy)
    why = f"Tinggi agar lendutan tidak perlu dihitung, untuk {SUPPORTS[support]}."
    depth = (rules.least_slab_depth if member == "slab" else rules.least_depth)(length, divisor, steel)
    if depth > rules.least_depth(length, divisor, steel):
        why += " ACI membolehkan pelat lebih tipis untuk baja selemah ini; menurut dua bacaan atas SNI tidak. Kami ambil yang aman."
    lowest = sheet.step("h_min", depth, "mm", why)
    sheet.leaves(unchecked.SECTION, "lendutan di bawah dinding atau partisi")
    if h is not None:
        height = sheet.given("h", h, THICKNESS, "tinggi penampang")
        sheet.check("depth", height, ">=", lowest, "mm", "Tinggi minimum", "Tambah tingginya, atau hitung lendutannya.")
        sheet.covers(unchecked.DEFLECTION)
    return sheet
