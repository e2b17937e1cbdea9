"""The student's view in real JupyterLab: it comes alive by itself, keeps its rhythm, and cannot be broken."""

from urllib.parse import quote

import live
import nbformat
import pytest
from playwright.sync_api import expect

from betonkit.engine.progress.device import on_disk
from betonkit.engine.progress.events import GUESS
from betonkit.engine.progress.work import work_on
from betonkit.engine.quiz.catalogues import POINTING
from betonkit.engine.widgets.catalogues import EXPLORERS

SCREEN = 768 - 44  # px under the bar
SOURCES = "jupyterapp.shell.currentWidget.content.widgets.map(x => [x.model.type, x.model.sharedModel.getSource()])"


def lesson(folder, name, *sources):
    cells = [nbformat.v4.new_markdown_cell("# Judul\n\nSebuah paragraf.")]
    cells += [nbformat.v4.new_code_cell(x if "\n" in x else f"import betonkit as bk\nbk.{x}") for x in sources]
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3", "language": "python"}}
    nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata=kernel), folder / name)
    return name


def top(page):
    return page.locator(".bk-lesson .jp-WindowedPanel-outer").evaluate("page => page.scrollTop")


@pytest.mark.parametrize("name", ["kb1_balok_t", "kb2_geser", "kb3_kolom", "kb4_perancah_bekisting"])
def test_a_core_lesson_opens_alive_at_the_top_and_is_never_three_screens_of_reading(page, address, name):
    live.open_lesson(page, address, f"{name}.ipynb")
    length, reading = page.evaluate(live.RHYTHM)
    assert top(page) == 0 and length <= 22_000 and reading < 3 * SCREEN
    assert page.locator(".bk-board").count() >= 2 and page.locator(".cm-editor:visible").count() == 0
    assert not live.FAULTS.search(page.locator(".bk-lesson").inner_text())
    assert page.locator("mjx-merror").count() == 0
    page.get_by_role("link", name="Hitung dengan Python").click()
    expect(page.locator(".cm-editor:visible").first).to_be_in_viewport()


def test_every_explorer_has_its_controls_and_picture_on_one_screen(page, address, folder):
    ids = [explorer.id for explorer in EXPLORERS]
    live.open_lesson(page, address, lesson(folder, "semua.ipynb", *[f'explore("{id}")' for id in ids]))
    heights = page.locator(".bk").evaluate_all(
        "all => all.map(x => x.querySelector('[role=img]').getBoundingClientRect().bottom - x.getBoundingClientRect().top)"
    )
    assert {id: height for id, height in zip(ids, heights, strict=True) if height > SCREEN} == {}


def test_only_our_own_display_calls_run_unasked(page, address, folder):
    theirs = [
        'import betonkit as bk\nopen("jejak", "w")',
        'import betonkit as bk\nbk.explore("kb1-lebar-flens"); open("jejak", "w")',
        'import betonkit as bk\nbk.explore("kb1-lebar-flens")\nopen("jejak", "w")',
        'import betonkit as bk\nbk.explore(str(open("jejak", "w")))',
    ]
    live.open_lesson(page, address, lesson(folder, "campur.ipynb", *theirs, 'practice("kb1-latihan-flens")'))
    expect(page.get_by_placeholder("jawabanmu")).to_be_visible()
    assert not (folder / "jejak").exists()
    page.get_by_role("button", name="Jalankan").first.click()
    expect(page.get_by_text("TextIOWrapper")).to_be_visible()


def test_a_stray_key_does_nothing_until_the_teacher_switches_to_the_editor(page, address, folder):
    live.open_lesson(page, address, lesson(folder, "tombol.ipynb", 'practice("kb1-latihan-flens")'))
    before = page.evaluate(SOURCES)
    for text in ("Sebuah paragraf", "Lebar flens efektif, b", "toleransi"):
        page.get_by_text(text).locator("visible=true").first.dblclick()
        page.keyboard.type("1500xddabmz")
        for key in ("Enter", "Escape", "Shift+Enter", "Control+z", "x"):
            page.keyboard.press(key)
    page.get_by_placeholder("jawabanmu").press("Escape")
    page.keyboard.type("00x")
    assert page.evaluate(SOURCES) == before
    expect(page.locator(".jp-Dialog, .cm-editor, #jp-MainMenu").locator("visible=true")).to_have_count(0)

    page.get_by_role("button", name="Editor (guru)").click()
    expect(page.locator("#jp-MainMenu")).to_be_visible()
    page.get_by_text("Sebuah paragraf").locator("visible=true").click()
    page.keyboard.press("b")
    page.wait_for_function(f"{SOURCES}.length === 3")
    page.get_by_role("button", name="Kembali ke tampilan siswa").click()
    expect(page.locator("#jp-MainMenu")).to_be_hidden()


def test_saving_restarting_and_reopening_never_shows_a_dead_widget(page, address, folder):
    slider = "import betonkit as bk\nfrom ipywidgets import IntSlider\nbk.slide(lambda x: None, x=IntSlider())"
    name = lesson(folder, "ulang.ipynb", 'practice("kb1-latihan-rangkap")', slider)
    watch = """new MutationObserver(() => { window.dead ||= document.body?.textContent.includes('Error displaying') })
        .observe(document, {subtree: true, childList: true})"""
    page.add_init_script(watch)
    live.open_lesson(page, address, name)
    page.get_by_role("button", name="Jalankan").click()
    expect(page.locator(".noUi-handle")).to_be_visible()
    box = page.get_by_placeholder("jawabanmu").first
    box.fill("123")
    box.press("Enter")
    expect(page.get_by_text("dibaca 123")).to_be_visible()
    live.command(page, "docmanager:save")
    assert "widget-view" in (folder / name).read_text(encoding="utf-8")

    page.get_by_role("button", name="Hidupkan ulang").click()
    live.alive(page)
    expect(box).to_have_value("123")
    page.evaluate("async () => { await jupyterapp.shell.currentWidget.sessionContext.shutdown() }")
    expect(page.get_by_text("tertidur")).to_be_visible()
    assert not page.evaluate("window.dead")

    page.evaluate("jupyterapp.shell.currentWidget.context.model.dirty = false")
    live.open_lesson(page, address, name)
    expect(box).to_have_value("123")
    assert not page.evaluate("window.dead")


def test_an_example_a_guess_and_a_picture_question_are_worked_and_ticked_off(page, address, folder):
    live.open_lesson(page, address, "kb1_balok_t.ipynb")
    example = live.cell(page, '"smk-1-contoh-1"')
    for _ in range(4):
        example.get_by_role("button", name="Lanjut").click()
    expect(example.locator("b", has_text="Keseimbangan gaya")).to_be_in_viewport()
    expect(example.locator("polygon[fill='#ffe14d']").first).to_be_in_viewport()
    example.get_by_role("button", name="Tampilkan semua").click()
    expect(example).to_contain_text("Bandingkan dengan buku")
    example.get_by_text("Bandingkan dengan buku").scroll_into_view_if_needed()
    expect(example.locator(".bk-pinned")).to_be_in_viewport()

    guess = live.cell(page, "kb1-blok-tekan")
    guess.get_by_role("button", name="tepat dua kali").click()
    guess.get_by_role("button", name="Lihat yang terjadi").click()
    expect(guess).to_contain_text("Tebakanmu: tepat dua kali")
    expect(guess).to_contain_text("128 mm")

    sides = live.cell(page, "kb1-tunjuk-tarik")
    problem = POINTING["kb1-tunjuk-tarik"].pose()
    x, y = problem.question.parts[0].board(problem.sheet, []).spots["bentang-bawah"].at
    picture = sides.locator(".bk-board svg")
    scale = picture.bounding_box()["width"] / 560
    picture.click(position={"x": x * scale + 4, "y": y * scale + 4})
    expect(sides.get_by_role("status")).to_contain_text("sisi bawah, di tengah bentang (dipilih)")
    for key in ("ArrowRight", "ArrowUp", "Enter"):
        page.keyboard.press(key)
    expect(sides.get_by_role("status")).to_contain_text("sisi atas, di tumpuan kanan (dipilih)")
    sides.get_by_role("button", name="Periksa").click()
    expect(sides).to_contain_text("Benar.")

    parts = live.cell(page, "show_parts")
    expect(parts).to_contain_text("Mengingat balok persegi 1 dari 2 ← lanjutkan di sini")
    expect(parts).to_contain_text("1. Analisis balok T 2 dari 7")
    assert work_on(on_disk(folder / "kemajuan.json").record, "kb1-blok-tekan", GUESS).answers == {"guess": "b"}
    page.get_by_role("button", name="Daftar isi").click()
    expect(page.get_by_role("heading", name="Buku Kerja Beton Bertulang")).to_be_visible()


def test_an_edited_lesson_offers_its_new_version(page, address, folder):
    lesson(folder, "milikku-baru.ipynb", 'practice("kb1-latihan-flens")')
    live.open_lesson(page, address, lesson(folder, "milikku.ipynb", 'explore("kb1-lebar-flens")'))
    page.get_by_role("button", name="Ada versi baru").click()
    expect(page.get_by_placeholder("jawabanmu")).to_be_visible()


def test_a_lesson_wakes_from_where_the_reader_is(page, address, folder):
    live.open_lesson(page, address, lesson(folder, "urutan.ipynb", *['explore("kb1-blok-tekan")'] * 6))
    page.locator(".jp-CodeCell").last.evaluate("cell => cell.scrollIntoView()")
    page.get_by_role("button", name="Hidupkan ulang").click()
    page.wait_for_selector(".bk-bar[data-state=starting]")
    live.alive(page)
    counts = page.evaluate("jupyterapp.shell.currentWidget.content.widgets.slice(1).map(x => x.model.executionCount)")
    assert len(set(counts)) == 6 and counts[-1] < counts[0]


def test_a_link_opens_a_live_lesson_on_one_kernel(page, address, folder):
    target = lesson(folder, "tujuan é.ipynb", 'practice("kb1-latihan-flens")')
    start = nbformat.read(folder / lesson(folder, "asal.ipynb", 'explore("kb1-lebar-flens")'), 4)
    start.cells[0].source += f"\n\n[Lanjut]({quote(target)})"
    nbformat.write(start, folder / "asal.ipynb")
    live.open_lesson(page, address, "asal.ipynb")
    before = len(page.request.get(f"{address}/api/kernels").json())
    page.get_by_role("link", name="Lanjut").evaluate("link => { link.click(); link.click() }")
    page.get_by_placeholder("jawabanmu").fill("1")
    page.get_by_role("button", name="Periksa").click()
    expect(page.locator(".bk-lesson")).to_contain_text("Belum tepat")
    assert len(page.request.get(f"{address}/api/kernels").json()) == before + 1


def test_a_part_can_be_chosen_before_the_lesson_is_all_drawn(page, address):
    page.goto(f"{address}/lab/tree/kb3_kolom.ipynb?reset")
    page.locator(".bk-lesson").get_by_role("link", name="Tes Formatif").first.evaluate("link => link.click()")
    expect(page.locator(".bk-lesson").get_by_role("heading", name="Tes Formatif")).to_be_in_viewport()
