"""A school computer that two students share, a server that goes down, and Binder."""

import live
import psutil
from playwright.sync_api import expect

from betonkit.engine.progress import files
from betonkit.engine.progress.events import Answered

LESSON = "lanjutan/16_puntir.ipynb"


def learner_sheet(page):
    page.locator(".bk-bar").get_by_role("button", name="Ganti siswa").click()
    return page.locator(".bk-sheet")


def give_name(sheet, name):
    sheet.get_by_placeholder("Nama", exact=True).fill(name)
    sheet.get_by_role("button", name="Simpan namaku").click()
    expect(sheet.page.locator(".bk-learner")).to_contain_text(name)


def first_box(page):
    return page.locator(".bk-lesson").get_by_placeholder("jawabanmu").first


def answer(page, text):
    first_box(page).fill(text)
    first_box(page).press("Enter")
    expect(page.locator(".bk-lesson")).to_contain_text(f"dibaca {text}")


def reopen(page, address, name):
    page.evaluate("jupyterapp.shell.currentWidget.context.model.dirty = false")
    live.open_lesson(page, address, name)


def test_two_students_share_a_computer_and_go_on_where_they_stopped(page, address):
    live.open_lesson(page, address, LESSON)
    answer(page, "111")
    page.get_by_role("button", name="Daftar isi").click()
    expect(page.get_by_role("link", name="Lanjutkan: Puntir")).to_be_visible()
    give_name(sheet := learner_sheet(page), "Ani")
    with page.expect_download() as started:
        sheet.get_by_role("button", name="Unduh kemajuan").click()
    hers = started.value.path().read_bytes()
    assert started.value.suggested_filename == "kemajuan-Ani.json"
    assert [event.text for event in files.decode(hers).events if isinstance(event, Answered)] == ["111"]

    sheet.get_by_role("button", name="Tutup").click()
    learner_sheet(page).get_by_role("button", name="Siswa baru").click()
    give_name(sheet, "Budi")
    sheet.get_by_role("button", name="Tutup").click()
    expect(page.get_by_role("link", name="Lanjutkan: Puntir")).to_be_hidden()
    page.locator(".bk-lesson table").get_by_role("link", name="Puntir").click()  # it is still open, on its own kernel
    expect(page.locator(".bk-lesson h1")).to_contain_text("Puntir")
    expect(first_box(page)).to_have_value("")
    answer(page, "222")

    sheet = learner_sheet(page)
    for _ in range(2):  # the same file, chosen twice
        with page.expect_file_chooser() as chooser:
            sheet.get_by_role("button", name="Unggah kemajuan").click()
        chooser.value.set_files(started.value.path())
        expect(page.locator(".bk-learner")).to_contain_text("Ani")
        expect(first_box(page)).to_have_value("111")
        sheet.get_by_role("button", name="Budi").click()
        expect(first_box(page)).to_have_value("222")

    reopen(page, address, "00_mulai.ipynb")
    page.get_by_role("link", name="Lanjutkan: Puntir").click()
    expect(first_box(page)).to_have_value("222")
    live.alive(page)
    expect(first_box(page)).to_be_in_viewport()


def test_what_is_typed_while_the_server_is_down_is_said_to_be_unsaved_and_comes_back(browser, tmp_path):
    page, port = live.offline_page(browser), live.free_port()
    with live.lab(tmp_path, {"BETONKIT_PROGRESS": ""}, port=port) as address:
        live.open_lesson(page, address, "00_mulai.ipynb")
        first_box(page).press_sequentially("12")
        reopen(page, address, "00_mulai.ipynb")
        expect(first_box(page)).to_have_value("12")
        (server,) = [p for p in psutil.Process().children() if f"--port={port}" in p.cmdline()]
        for process in [*server.children(), server]:
            process.kill()
        expect(page.get_by_role("alert").filter(has_text="belum tersimpan")).to_be_visible()
        first_box(page).evaluate("box => { box.value = '345'; box.dispatchEvent(new Event('input', {bubbles: true})) }")
    with live.lab(tmp_path, {"BETONKIT_PROGRESS": ""}, port=port):
        reopen(page, address, "00_mulai.ipynb")
        expect(first_box(page)).to_have_value("345")
        first_box(page).press("Enter")
        expect(page.locator(".bk-lesson")).to_contain_text("dibaca 345")
    page.context.close()


def test_binder_offers_back_the_browsers_copy_and_never_calls_the_answers_safe(browser, tmp_path):
    page, port = live.offline_page(browser), live.free_port()
    binder = {"BETONKIT_PROGRESS": "", "BINDER_SERVICE_HOST": "127.0.0.1"}
    for name in "ab":
        (tmp_path / name).mkdir()
    with live.lab(tmp_path / "a", binder, port=port) as address:
        live.open_lesson(page, address, "00_mulai.ipynb")
        expect(page.locator(".bk-bar")).to_contain_text("Binder tidak menyimpan")
        answer(page, "111")
        give_name(learner_sheet(page), "Ani")
        assert "tetap tersimpan" not in page.inner_text("body") and "tersimpan otomatis" not in page.inner_text("body")
    with live.lab(tmp_path / "b", binder, port=port):
        reopen(page, address, "00_mulai.ipynb")
        expect(first_box(page)).to_have_value("")
        page.get_by_role("button", name="Pulihkan…").click()
        page.locator(".bk-sheet").get_by_role("button", name="Pulihkan Ani").click()
        expect(first_box(page)).to_have_value("111")
        expect(page.locator(".bk-learner")).to_contain_text("Ani")
    page.context.close()


def test_a_link_under_a_slip_opens_its_part_from_another_folder_and_the_start_page_shows_the_skill(page, address):
    live.open_lesson(page, address, LESSON)
    first_box(page).fill("1 jam")
    first_box(page).press("Enter")
    page.get_by_role("link", name="Satuan dan kalkulator").click()
    expect(page.locator(".bk-lesson h2", has_text="1. Satuan dan kalkulator")).to_be_in_viewport(timeout=60_000)
    live.alive(page)
    page.get_by_role("button", name="Kembali ke soal").click()
    expect(first_box(page)).to_have_value("1 jam")
    expect(first_box(page)).to_be_in_viewport()
    page.get_by_role("button", name="Daftar isi").click()
    expect(page.locator(".bk-lesson")).to_contain_text("Satuan dan kalkulatorsedang dilatih, ada yang masih keliru")
    page.get_by_role("link", name="Latihan hari ini, sekitar").click()
    expect(page.get_by_role("button", name="Mulai: lima soal")).to_be_in_viewport()


def test_a_long_lesson_follows_one_change_of_student_after_another(page, address):
    live.open_lesson(page, address, "bekal_awal.ipynb")
    for number, name in enumerate(["Cici", "Dedi", "Euis", "Fajar"], 1):
        learner_sheet(page).get_by_role("button", name="Siswa baru").click()
        give_name(sheet := page.locator(".bk-sheet"), name)
        sheet.get_by_role("button", name="Tutup").click()
        expect(first_box(page)).to_have_value("")
        answer(page, str(111 * number))
