"""What a concrete grade means: its strength at any age, and a K grade as fc'."""

from betonkit.codes.concrete_grades import AGES, CONVERSIONS, PRICED_GRADES, share_at_age
from betonkit.engine.working.errors import InputError, public
from betonkit.engine.working.numbers import fmt
from betonkit.engine.working.ranges import CONCRETE, InputRange, one_of
from betonkit.engine.working.sheet import Sheet

AGE = InputRange("hari", AGES[0], AGES[-1], "Tabel umur mulai dari tiga hari.", "Tabel umur berakhir pada satu tahun.")
GRADE = InputRange("kg/cm²", 100, 800, "Mungkin itu sudah fc' dalam MPa? Untuk K-250 tulis K=250.")
_TESTED = InputRange("MPa", 1, 150, "", CONCRETE.above)


@public
def strength_at_age(*, fc: float, days: float, measured: float | None = None) -> Sheet:
    """The strength `fc_age` in MPa to expect of grade `fc` after `days`. A `measured` strength is scaled to `fc_28`."""
    sheet = Sheet("Kuat tekan beton menurut umurnya", "", "concrete.grade:age")
    grade = sheet.given("fc", fc, CONCRETE, "mutu rencana, umur 28 hari")
    age = sheet.given("days", days, AGE, "umur beton", "t")
    why = "Bagian dari kekuatan 28 hari. Di antara dua umur pada tabel ditarik garis lurus."
    share = sheet.step("share", share_at_age(age), "", why, "k_umur")
    sheet.step("fc_age", share * grade, "MPa", "Kuat tekan yang diharapkan pada umur itu.", "f_umur")
    if measured is not None:
        tested = sheet.given("measured", measured, _TESTED, "hasil uji silinder", "f_uji")
        later = sheet.step("fc_28", tested / share, "MPa", "Perkiraan kuat tekan pada umur 28 hari.", "f_28")
        fix = "Periksa campuran dan perawatannya, dan jangan bongkar perancah sebelum ada hasil uji berikutnya."
        sheet.check("on_course", later, ">=", grade, "MPa", "Mutu pada umur 28 hari", fix)
        sheet.leaves("sebaran hasil uji", "mutu beton di struktur")
    sheet.note("Ini hanya perkiraan. Jenis semen, suhu, dan perawatan mengubahnya; yang menentukan tetap hasil uji.")
    return sheet


@public
def grade_to_fc(*, K: float, conversion: str = "cylinder") -> Sheet:
    """Convert a concrete's K grade to its cylinder strength fc'.

    Args:
        K: Cube strength, in kg/cm²: 250 for K-250.
        conversion: "cylinder" (0.83 x 0.0981 K), "site" (0.083 K) or "price_table" (the mixes of SNI 7394:2008, up to
            K-350).

    Returns:
        A sheet with `fc` in MPa.
    """
    name, rule = CONVERSIONS[one_of("conversion", conversion, CONVERSIONS)]
    sheet = Sheet("Dari mutu K ke fc'", f"konversi: {name}", "concrete.grade:specimens")
    cube = sheet.given("K", K, GRADE, "kuat tekan kubus")
    if conversion == "price_table" and cube > PRICED_GRADES[-1]:
        raise InputError(f'K = {fmt(cube.value)} melewati akhir {name}, K-{PRICED_GRADES[-1]}. Pakai "cylinder".')
    why = {
        "cylinder": "Faktor pertama mengubah kubus menjadi silinder; faktor kedua mengubah kg/cm² menjadi MPa.",
        "site": "Kubus diubah menjadi silinder, dan 10 kg/cm² dianggap tepat 1 MPa.",
        "price_table": "Dibaca dari tabel campuran untuk analisis harga satuan.",
    }
    sheet.step("fc", rule(cube), "MPa", why[conversion])
    return sheet
