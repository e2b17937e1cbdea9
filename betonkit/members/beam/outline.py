"""A beam's outline and bars, read from a call's arguments."""

from dataclasses import dataclass

from betonkit.engine.bars import read_steel
from betonkit.engine.working.errors import InputError
from betonkit.engine.working.expr import Expr
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import MOMENT, SIGNED_MOMENT, SIZE, THICKNESS, one_of
from betonkit.engine.working.sheet import Sheet
from betonkit.formulas.bending import tee_area
from betonkit.members.layers import DEPTH, Layer, LayersInput, SteelInput, read_layers, refuse_solid_steel
from betonkit.members.section import Tee, rectangle

MOMENTS = ("positive", "negative", "cantilever")


@dataclass(frozen=True)
class Beam:
    """A beam's outline and bars.

    `tension` holds the layers in the lower half of the depth, deepest first; `top` the others, highest first.
    """

    shape: Tee
    tension: list[Layer]
    top: list[Layer]
    stirrup: float = 10  # mm

    @property
    def layers(self) -> list[Layer]:
        return self.tension + self.top

    @property
    def flanged(self) -> bool:
        return self.shape.hf > 0

    def width_at(self, depth: float) -> float:
        """The width that holds bars at this depth: the web, unless the top is narrower still."""
        return min(self.shape.b, self.shape.bw) if depth < self.shape.hf else self.shape.bw


def read_moment(sheet: Sheet, Mu: float | None, moment: str, flanged: bool) -> None:
    """Record the size of Mu and attach `moment`. On a T-beam, a minus sign also says that the flange is in tension."""
    one_of("moment", moment, MOMENTS)
    if Mu is not None:
        hogging = flanged and SIGNED_MOMENT.read("Mu", Mu) < 0
        if hogging and moment == "positive":
            moment = "negative"
        label = "momen terfaktor" if moment == "positive" else "momen terfaktor negatif"
        sheet.given("Mu", -Mu if hogging else Mu, MOMENT, label)
    sheet.attach(moment=moment)


def read_outline(sheet: Sheet, b: float, bw: float | None, hf: float | None, h: float, depth: tuple[str, float]) -> Tee:
    """Record b, bw and hf. `depth` is the name and value of the depth that the flange must stay above."""
    if bw is None and hf is not None:
        raise InputError("hf diisi tetapi bw belum. Balok T memerlukan keduanya; balok persegi cukup b.")
    if hf is not None and sheet.moment != "positive":
        return _web_alone(sheet, b, bw, hf, h, depth)
    width = sheet.given("b", b, SIZE, "lebar balok" if hf is None else "lebar flens").value
    if hf is None:
        if bw is not None and SIZE.read("bw", bw) != width:
            raise InputError("bw diisi tetapi hf belum. Balok T memerlukan keduanya; balok persegi cukup b.")
        return rectangle(width, h)
    web = sheet.given("bw", bw, SIZE, "lebar badan").value
    flange = sheet.given("hf", hf, THICKNESS, "tebal flens").value
    if flange >= depth[1]:
        raise InputError(
            f"hf = {fmt(flange)} harus lebih kecil dari {depth[0]} = {fmt(depth[1], 'mm')}. Mungkin tertukar?"
        )
    return Tee(width, h, web, flange)


def _web_alone(sheet: Sheet, b: float, bw: float | None, hf: float, h: float, depth: tuple[str, float]) -> Tee:
    """Record a T under a negative moment as a rectangle as wide as its web, since the flange has cracked."""
    whole = Sheet("")
    whole.attach(moment="positive")
    tee = read_outline(whole, b, bw, hf, h, depth)
    if tee.b < tee.bw:
        raise InputError(
            f"Untuk momen negatif, b = {fmt(tee.b)} tidak boleh lebih kecil dari bw = {fmt(tee.bw, 'mm')}."
        )
    sheet.given("b", tee.bw, SIZE, "lebar badan, yang tertekan")
    sheet.given("b_flange", tee.b, SIZE, "lebar flens")
    sheet.given("h_flange", tee.hf, THICKNESS, "tebal flens")
    sheet.note(
        "Momen negatif: flens tertarik dan retak, jadi balok dihitung sebagai persegi selebar badannya. "
        "Semua kedalaman diukur dari tepi bawah."
    )
    sheet.leaves("sebaran tulangan di flens")
    return rectangle(tee.bw, h)


def read_beam(
    sheet: Sheet,
    b: float,
    bw: float | None,
    hf: float | None,
    h: float | None,
    stirrup: float,
    tension: list[Layer],
    top: list[Layer],
) -> Beam:
    """Record the outline that holds these bars."""
    deepest = tension[0].depth
    drawn = deepest + (90 if len(tension[0].steel.diameters) > 4 else 65)  # stands in for h, and affects no result
    height = drawn if h is None else sheet.given("h", h, SIZE, "tinggi balok").value
    if height <= deepest:
        raise InputError(f"h = {fmt(height)} harus lebih besar dari d = {fmt(deepest, 'mm')}. Mungkin tertukar?")
    beam = Beam(read_outline(sheet, b, bw, hf, height, ("d", deepest)), tension, top, stirrup)
    refuse_solid_steel(beam.layers, beam.shape.bw * height + (beam.shape.b - beam.shape.bw) * beam.shape.hf)
    return beam


def read_bars(
    d: float | None,
    steel: SteelInput | None,
    top_steel: SteelInput | None,
    d_prime: float | None,
    layers: LayersInput | None,
) -> tuple[list[Layer], list[Layer]]:
    """The tension layers and the top layers, from `layers` or from `d` and `steel`."""
    if layers is not None:
        if any(value is not None for value in (d, steel, top_steel, d_prime)):
            raise InputError("Isi layers saja, atau d dan steel saja; jangan keduanya.")
        read = read_layers(layers)
        middle = SIZE.read("kedalaman terbesar pada layers", read[0].depth) / 2
        return [x for x in read if x.depth > middle], [x for x in reversed(read) if x.depth <= middle]
    if steel is None:
        raise InputError('Nilai steel belum diisi. Tulis misalnya steel="3D19" bersama d, atau pakai layers.')
    tension = Layer(SIZE.read("d", d), read_steel("steel", steel))
    if top_steel is None:
        if d_prime is not None:
            DEPTH.read("d_prime", d_prime)
        return [tension], []
    top = Layer(DEPTH.read("d_prime", d_prime), read_steel("top_steel", top_steel))
    if top.depth >= tension.depth:
        raise InputError(
            f"d_prime = {fmt(top.depth)} harus lebih kecil dari d = {fmt(tension.depth, 'mm')}. "
            "Keduanya diukur dari tepi tekan."
        )
    return [tension], [top]


def block_area(sheet: Sheet, a: Expr) -> Expr:
    """Area in mm2 of the concrete down to depth `a`."""
    if "hf" not in sheet or a <= sheet["hf"]:
        return sheet.term("b") * a
    return tee_area(sheet.term("b"), sheet.term("bw"), sheet.term("hf"), a)
