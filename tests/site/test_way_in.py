"""A weak student's way through the site: the check, the link under a slip, and the day's practice without a network."""

import live
import phone
from playwright.sync_api import expect

PAUSE = 600  # ms between taps, lest they count as a double tap


def enter(form, text):
    box = form.locator(".bk-step:visible input")
    box.fill(text)
    box.press("Enter")


def tap(form, label):
    form.page.wait_for_timeout(PAUSE)
    form.locator("button:visible", has_text=label).tap()


def test_the_check_spares_her_the_parts_that_she_knows_and_the_way_on_passes_them_over(page, address):
    check = phone.activity(page, address, "bekal-cek")
    for number, answer in enumerate(["72,3", "1520", "", "31,2", "0,00123", "162"]):
        expect(check.locator(".bk-step").nth(number)).to_be_visible()
        if answer:
            enter(check, answer)
            expect(check.locator(".bk-feedback:visible").first).to_contain_text("Benar")
        else:
            tap(check, "Belum bisa")
            expect(check).to_contain_text("Jawabannya: 36 kNm")
        tap(check, "Lanjut")
    expect(check.get_by_text("Pelajari bagian ini dahulu")).to_be_visible()
    expect(check.get_by_role("link")).to_have_text(["3. Beban, reaksi, gaya geser, dan momen"])
    page.reload()
    page.locator(".ways .onward", has_text="3. Beban").tap()
    expect(page.locator(".ways .onward")).to_contain_text("Rangkuman")
    page.get_by_role("button", name="Daftar isi").click()
    expect(page.get_by_role("dialog").get_by_text("boleh dilewati")).to_have_count(5)


def test_a_slip_of_units_leads_to_units_and_back(page, address):
    form = phone.activity(page, address, "kb1-tugas-1")
    phone.answer(form, "792800", step=2)
    form.get_by_role("link", name="Satuan dan kalkulator").tap()
    expect(page.get_by_role("heading", name="1. Satuan dan kalkulator")).to_be_in_viewport()
    page.go_back()
    expect(form).to_contain_text("1000 kali terlalu besar")
    page.goto(address)
    page.get_by_role("link", name="Keterampilanmu").tap()
    expect(page.locator("#show_skills")).to_contain_text("Satuan dan kalkulatorsedang dilatih, ada yang masih keliru")


def test_the_days_practice_works_without_a_network_and_outlasts_a_reload(browser, site):
    page, port = phone.new_page(browser, service_workers="allow"), live.free_port()
    with phone.host(site, port) as address:
        phone.answer(form := phone.activity(page, f"{address}kb1_balok_t.html", "kb1-latihan-flens"), "123")
        expect(form).to_contain_text("Belum tepat")
        page.get_by_role("button", name="Daftar isi").click()
        expect(page.get_by_text("halaman siap dipakai tanpa internet")).to_be_visible()
    page.goto(address)  # never yet visited, and the host has gone
    page.get_by_role("link", name="Latihan hari ini").tap()
    daily = page.locator("#show_daily")
    tap(daily, "Mulai")
    expect(daily.locator(".bk-step:visible")).to_contain_text("Lebar flens efektif")
    enter(daily, "456")
    expect(daily).to_contain_text("dibaca 456")
    page.reload()
    expect(daily).to_contain_text("dibaca 456")
    for _ in range(5):
        tap(daily, "Belum bisa")
        tap(daily, "Lanjut")
    expect(daily.get_by_text("Cukup untuk hari ini")).to_be_visible()
    assert page.evaluate(phone.SPILL) == 0
    page.context.close()
