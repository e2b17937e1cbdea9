"""Strength and strain of a confined core by the model of Mander, Priestley and Park (1988)."""

from dataclasses import replace

from betonkit.codes import edition
from betonkit.engine.working import Expr, InputError, Sheet, flag, fmt, least, public, sqrt, total, wrap
from betonkit.members.materials import check_plain_grade
from betonkit.members.shear.web import check_buildable
from betonkit.members.unchecked import SEISMIC

from .cage import NORMAL_CONCRETE, PEAK_STRAIN, Cage, read_cage, require_sound_cage, wrap_in_mesh
from .curve import EPS_CRUSH, Curve, crushing_strain, curve_shape, modulus, peak_strain
from .pressure import tie_pressure

MODEL = "model Mander, Priestley, dan Park, 1988"
IN_FORCE = edition("2019")  # the model has no edition of its own, and its column is held to this one
MOST_STRAIN = 0.05  # the cap that New Zealand's assessment guidelines put on the ultimate strain
BUCKLING_PITCH = 6  # bar diameters
USUAL_PRESSURE = 0.3  # of fc'; the model's own charts stop here


@public
def confined_concrete(
    *,
    fc: float,
    bars: str,
    hoops: str,
    fyh: float,
    b: float | None = None,
    h: float | None = None,
    D: float | None = None,
    cover: float = 40,
    spiral: bool = False,
    eps_sm: float = 0.09,
    mesh_layers: int = 0,
    wire: float = 2,
    grid: float = 25,
    fy_mesh: float = 400,
    eps_mesh: float = 0.05,
) -> Sheet:
    """Find the strength and strains of a column's confined core by Mander's model.

    Args:
        fc: Strength of the unconfined concrete, 10 to 60 MPa.
        bars: The lengthwise bars, of one size, such as "8D19". A rectangle has the same number on each face.
        hoops: Size and spacing of the hoops, such as "D10-100". "3D10-100" has three legs each way.
        fyh: Yield strength of the hoops, in MPa.
        b, h: Sides of a rectangular column, in mm. Give these or `D`.
        D: Diameter of a round column, in mm.
        cover: Cover to the outside of the hoop, in mm.
        spiral: True if a round column has a spiral instead of separate hoops.
        eps_sm: Strain of the hoops at their tensile strength. The default is an assumption, so give a measured one.
        mesh_layers: Layers of wire mesh round the hoops, 0 to 8. With none, the next four arguments are not used.
        wire, grid: Diameter and spacing of the mesh's wires, in mm.
        fy_mesh: Yield strength of the wires, in MPa.
        eps_mesh: Strain of the wires at their tensile strength. This default too is an assumption.

    Returns:
        A sheet with the hoops' effectiveness ke_hoop, the pressure fl and strength fcc (MPa), the gain K = fcc/fc, the
        peak and ultimate strains ecc and ecu, and the curve's shape r. `.curve.stress(strain)` evaluates the curve in
        MPa. `ok` is false where the bars, their cover or the grades break SNI 2847:2019. The hoops' size and spacing
        are left to `check_seismic_hoops`.
    """
    sheet = Sheet("Beton terkekang", MODEL, "beton_terkekang.curves:core")
    cage = read_cage(sheet, b, h, D, cover, bars, hoops, fyh)
    spiral = flag("spiral", spiral or False)
    if spiral and not cage.round:
        raise InputError("spiral=True hanya untuk kolom bulat. Isi D, bukan b dan h.")
    sheet.given("fc", fc, NORMAL_CONCRETE, "mutu beton")
    hoop = cage.ties[0]
    hoop = replace(
        hoop,
        eps_sm=sheet.given("eps_sm", eps_sm, PEAK_STRAIN, "regangan sengkang pada kuat tariknya").value,
        name=hoop.name.replace("Sengkang", "Spiral") if spiral else hoop.name,
    )
    cage = replace(cage, ties=(hoop,), spiral=spiral)
    confine(sheet, wrap_in_mesh(sheet, cage, mesh_layers, wire, grid, fy_mesh, eps_mesh))
    require_sound_cage(sheet, cage, IN_FORCE)
    check_buildable(sheet, sheet.term("s"))
    if hoop.plain:
        check_plain_grade(sheet, IN_FORCE, "fyh")
    return sheet


def strength_ratio(fl: Expr, fc: Expr) -> Expr:
    """fcc'/fc' under an equal effective pressure `fl` on all sides."""
    return -1.254 + 2.254 * sqrt(1 + 7.94 * fl / fc) - 2 * fl / fc


def confine(sheet: Sheet, cage: Cage) -> None:
    """The whole model, on a sheet that already holds fc'."""
    grips = [tie_pressure(sheet, cage, tie) for tie in cage.ties]
    fc = sheet.term("fc")
    sheet.heading("Kekuatan dan regangan inti")
    x, y = total(grip.x for grip in grips), total(grip.y for grip in grips)
    if cage.b == cage.h:
        fl = sheet.step("fl", x, "MPa", "Tekanan dari seluruh pengekang.", "fl_prime")
    else:
        why = "Tekanan kedua arah tidak sama. Kami ambil yang kecil, jadi kekuatannya ditaksir agak rendah."
        fl = sheet.step("fl", least(x, y), "MPa", why, "fl_prime")
    if fl > fc:
        raise InputError(f"Tekanan kekang {fmt(fl.value, 'MPa')} melebihi fc. Periksa diameter dan jarak pada hoops.")
    K = sheet.step("K", strength_ratio(fl, fc), "", "Berapa kali inti lebih kuat daripada beton yang tidak dikekang.")
    sheet.step("fcc", K * fc, "MPa", "Kuat tekan inti. Selimut beton tidak ikut menguat.", "fcc_prime")
    peak_strain(sheet)
    work = [grip.work for grip in grips if grip.work is not None]
    strain = crushing_strain(sheet, total(work)) if work else wrap(EPS_CRUSH)
    why = "Regangan ultimit: perkiraan regangan inti saat pengekang pertama putus."
    sheet.step("ecu", strain if strain <= MOST_STRAIN else least(strain, MOST_STRAIN), "", why, "eps_cu")
    curve_shape(sheet, sheet.step("Ec", modulus(fc), "MPa", "Kemiringan awal kurva menurut model ini."))
    sheet.attach(cage=cage, curve=Curve.of(sheet))
    fix = "Model ini tidak teruji pada kekangan sekuat itu. Periksa diameter dan jarak pada hoops."
    sheet.require("range", fl, "<=", USUAL_PRESSURE * fc, "MPa", "Tekanan kekang dalam rentang model", fix)
    _cautions(sheet, cage)
    sheet.leaves("tekuk tulangan", "beban bolak-balik", SEISMIC)


def _cautions(sheet: Sheet, cage: Cage) -> None:
    cautions = []
    if cage.bars and cage.ties[0].spacing > BUCKLING_PITCH * cage.bars.diameter:
        cautions.append(
            f"Jarak sengkang melebihi {BUCKLING_PITCH} kali diameter tulangan. Tulangan dapat menekuk sebelum εcu "
            "tercapai, dan model ini tidak memperhitungkannya."
        )
    if cage.ties[-1].key != "hoop":
        cautions.append(
            "Mander tidak membahas jaring kawat. Anggapan kami: setiap lapis adalah sengkang tertutup yang tidak "
            "terlepas sambungannya, dan sumbangan semua pengekang dijumlahkan."
        )
    for caution in cautions:
        sheet.note(caution, warning=True)
