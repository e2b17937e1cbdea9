"""A student with a phone, and a teacher with a projector."""

import json
from pathlib import Path

import phone
import pytest
from playwright.sync_api import expect

from betonkit.engine.quiz import QUESTIONS
from betonkit.engine.quiz.attempt import Attempt
from betonkit.engine.quiz.progress import Progress

RELEASED = Path(__file__).parents[1] / "released" / "kemajuan.json"
STORED = "localStorage.getItem('betonkit-kemajuan')"
IN_SIGHT = """element => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return [top + 4, bottom - 4].every(y => element.contains(document.elementFromPoint((left + right) / 2, y)));
}"""


def test_a_lesson_reads_a_part_at_a_time_even_if_python_never_comes(page, address):
    page.route("**/mesin-*", lambda route: route.fulfill(status=404))
    page.goto(f"{address}kb1_balok_t.html")
    expect(page.get_by_text("belum dapat dihidupkan")).to_be_visible()
    page.faults.clear()
    expect(page.get_by_role("heading", name="Mengingat balok persegi")).to_be_hidden()
    page.get_by_role("link", name="Berikutnya").click()
    expect(page.get_by_role("heading", name="Mengingat balok persegi")).to_be_visible()
    phone.choose(page, "Analisis balok T")
    expect(page.locator("#kb1-blok-tekan [role=img]")).to_contain_text("3D25")
    page.go_back()
    expect(page.get_by_role("heading", name="Mengingat balok persegi")).to_be_visible()

    page.unroute("**/mesin-*")
    page.get_by_role("button", name="Hidupkan ulang").click()
    expect(page.locator("#kb1-tunjuk-tarik .bk-board")).to_be_visible()

    page.get_by_role("button", name="Cari").click()
    page.get_by_role("searchbox").fill("<img src=x onerror=alert(1)>")
    expect(page.get_by_text("Tidak ditemukan")).to_be_visible()
    page.get_by_role("searchbox").fill("Stirrup")
    expect(page.locator(".found a").first).to_contain_text("begel")
    page.get_by_role("searchbox").fill("jarak sabuk")
    page.locator(".found a").first.click()
    expect(page).to_have_title("Kegiatan Belajar 4: Perancah dan Bekisting")


def test_a_student_guesses_slides_unfolds_points_and_sits_a_test(page, address):
    explorer = phone.activity(page, f"{address}kb1_balok_t.html", "kb1-blok-tekan")
    explorer.get_by_role("button", name="lebih dari dua kali").tap()
    explorer.get_by_role("slider").first.press("ArrowRight")
    expect(explorer.locator("[role=img]")).to_contain_text("4D25")
    explorer.get_by_text("Langkah hitungan").tap()
    explorer.get_by_role("textbox").last.tap()
    explorer.get_by_role("textbox").last.fill("22")
    page.get_by_role("button", name="Koma desimal").tap()
    page.keyboard.type("5\n")
    expect(explorer.locator("math", has_text="22,5").first).to_be_visible()
    explorer.get_by_role("button", name="Lihat yang terjadi").tap()
    expect(explorer).to_contain_text("Tebakanmu tepat")

    example = page.locator("#smk-1-contoh-1")
    example.get_by_role("button", name="Tampilkan semua").tap()
    expect(example.locator("math", has_text="170,93").first).to_be_visible()
    page.get_by_role("button", name="Daftar isi").tap()
    expect(page.get_by_role("dialog").get_by_role("link", name="Analisis balok T")).to_contain_text("2 dari")
    page.keyboard.press("Escape")

    board = phone.activity(page, f"{address}kb1_balok_t.html", "kb3-tunjuk-terberat")  # an id is found in any lesson
    board.locator(".bk-board").tap()
    expect(board).to_contain_text("satu lantai lagi")

    test = phone.activity(page, f"{address}kb3_kolom.html", "kb4-tes")
    test.get_by_role("radio", name="Ujian").tap()
    expect(test.get_by_role("button", name="Lihat penyelesaian")).to_be_hidden()
    test.get_by_role("radio").last.tap()
    test.get_by_role("button", name="Selesai, hitung nilai").tap()
    test.get_by_role("button", name="29 soal belum dijawab").tap()
    expect(test).to_contain_text("Nilaimu:")


@pytest.mark.parametrize(
    ("width", "height", "least_type"), [(390, 844, 16), (360, 640, 16), (844, 390, 16), (1920, 1080, 24)]
)
def test_the_picture_is_in_view_with_every_slider(browser, address, width, height, least_type):
    page = phone.new_page(browser, width, height)
    for id in ("kb1-blok-tekan", "kb2-susunan", "kb3-garis-netral", "kb4-perancah"):
        explorer = phone.activity(page, address, id)
        for slider in explorer.get_by_role("slider").all():
            slider.evaluate("x => x.scrollIntoView({block: innerWidth < innerHeight ? 'end' : 'start'})")
            assert slider.evaluate(IN_SIGHT) and explorer.locator(".bk-view svg").first.evaluate(IN_SIGHT), id
    assert explorer.evaluate("x => parseFloat(getComputedStyle(x).fontSize)") >= least_type and page.faults == []
    page.context.close()


def test_a_finger_drags_a_slider_and_the_strip_turns_to_the_panel_that_moves(page, address):
    explorer = phone.activity(page, address, "kb3-garis-netral")
    slider = explorer.get_by_role("slider", name="Beban aksial")
    slider.evaluate("x => x.scrollIntoView({block: 'end'})")
    box, screen = slider.bounding_box(), page.context.new_cdp_session(page)
    for kind, share in (
        ("touchStart", 0.4),
        ("touchMove", 0.5),
        ("touchMove", 0.7),
        ("touchMove", 1.1),
        ("touchEnd", None),
    ):
        points = [{"x": box["x"] + share * box["width"], "y": box["y"] + 22}] if share else []
        screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    expect(explorer.get_by_role("textbox", name="Beban aksial")).to_have_value(slider.get_attribute("max"))
    expect(explorer.locator(".bk-view svg").last).to_be_in_viewport(ratio=0.7)


def test_progress_survives_a_reload_and_moves_to_and_from_jupyter(page, address, tmp_path):
    task = phone.activity(page, address, "kb1-tugas-1")
    phone.answer(task, "800")
    phone.answer(task, hostile := "<img src=x onerror=alert(1)>\\(x\\)", 1)
    expect(task.get_by_text("tidak terbaca")).to_be_visible()
    page.reload()
    expect(task.locator("input").nth(1)).to_have_value(hostile)
    assert task.locator("img").count() == 0

    phone.choose(page, "Kemajuanmu")
    page.get_by_role("button", name="siapkan unduhan").click()
    with page.expect_download() as started:
        page.get_by_role("link", name="Unduh kemajuan.json").click()
    started.value.save_as(carried := tmp_path / started.value.suggested_filename)
    assert Attempt(QUESTIONS["kb1-tugas-1"], Progress(carried)).answers["b"] == "800"

    page.locator("input[type=file]").set_input_files(__file__)
    expect(page.get_by_text("bukan berkas kemajuan")).to_be_visible()
    page.locator("input[type=file]").set_input_files(RELEASED)
    expect(page.get_by_text("Kemajuan digabungkan")).to_be_visible()
    assert json.loads(page.evaluate(STORED))["entries"].keys() >= json.loads(RELEASED.read_bytes())["entries"].keys()
    phone.choose(page, "Kegiatan Belajar 2")
    expect(page.locator("footer").get_by_role("link", name="Tugas")).to_contain_text("selesai")


def test_two_tabs_lose_nothing(page, address):
    other = page.context.new_page()
    tasks = [phone.activity(tab, address, "kb1-tugas-1") for tab in (page, other)]
    typing = "(box, text) => { box.value = text; box.dispatchEvent(new Event('change')) }"  # too quick for either to hear of the other
    for step in range(4):
        tasks[step % 2].locator("input[type=text]").nth(step).evaluate(typing, f"{step + 1}00")
    other.locator("#kb1-tugas-2 input").first.evaluate(typing, "7")
    page.wait_for_function(f"['100', '200', '300', '400', '7'].every(text => {STORED}?.includes(`\"${{text}}\"`))")
    other.close()
    page.reload()
    for step in range(4):
        expect(tasks[0].locator("input[type=text]").nth(step)).to_have_value(f"{step + 1}00")


def test_marking_goes_on_where_nothing_may_be_stored(page, address):
    page.add_init_script(
        "Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('', 'SecurityError') } })"
    )
    task = phone.activity(page, address, "kb1-tugas-1")
    phone.answer(task, "800")
    expect(task).to_contain_text("Benar.")
    expect(page.get_by_text("tidak dapat menyimpan jawabanmu")).to_be_visible()


def test_a_damaged_record_is_set_aside_and_an_endless_cell_can_be_stopped(page, address):
    page.add_init_script("localStorage.setItem('betonkit-kemajuan', '{\"format\": \"betonkit-kem')")
    page.goto(f"{address}kb1_balok_t.html#Hitung-balokmu-sendiri")
    expect(page.get_by_text("rusak, jadi disisihkan")).to_be_visible()
    assert page.evaluate("Object.values(localStorage)") == ['{"format": "betonkit-kem']
    part = page.locator(phone.SHOWN)
    for source, outcome in (
        ("bk.beam_strength(b=300, d=0.5, steel='3D22', fc=20, fy=400, code='2019')", "Periksa masukanmu"),
        ("print('<b>')\n1 / 0", "<b>\nBaris 2 gagal"),
        ("while True: pass", "Baris 2 gagal"),
    ):
        part.get_by_role("textbox").fill(source)
        part.get_by_role("button", name="Jalankan").click()
        expect(part.locator(".activity")).to_contain_text(outcome)
    page.get_by_role("button", name="Hidupkan ulang").click()
    part.get_by_role("button", name="Isi semula").click()
    expect(part.locator(".activity")).to_contain_text("4D22")
