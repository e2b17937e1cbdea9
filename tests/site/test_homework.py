"""Her own problem on a phone: from the start page to a named slip, with the keypad and a reload."""

import phone


def test_homework_is_checked_with_the_keypad_and_survives_a_reload(browser, address):
    page = phone.new_page(browser)
    page.goto(f"{address}index.html")
    phone.choose(page, "Periksa PR-ku")
    page.get_by_label("Jenis soal").select_option("Balok persegi")
    page.get_by_text("Momen tahanan, dari tulangan yang terpasang").last.click()
    page.get_by_label("Lebar balok").fill("25 cm")
    page.get_by_label("Tulangan tarik").fill("3D19")
    page.get_by_role("button", name="Isi yang kosong").click()
    page.get_by_label("Peraturan").select_option("SNI 2847:2019")
    page.get_by_role("button", name="Kerjakan soal ini").dblclick()

    area = page.get_by_label("Luas tulangan tarik, As")
    area.focus()
    for key in ("3", "Kali", "Pi", "Bagi", "4", "Kali", "19"):
        page.keyboard.type(key) if key.isdigit() else page.get_by_role("button", name=key, exact=True).tap()
    page.get_by_role("button", name="Selesai", exact=True).tap()
    page.get_by_text("pangkat pada D tertinggal").wait_for()

    page.reload()
    page.get_by_text("pangkat pada D tertinggal").wait_for()
    assert area.input_value() == "3×π÷4×19" and "Balok selebar 250 mm" in page.locator("main").inner_text()
    assert not page.evaluate(phone.SPILL) and not page.faults
    page.context.close()
