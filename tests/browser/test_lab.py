"""Real JupyterLab, started by the `betonkit` command, used as a student and as a teacher."""

import io
import json
import re

import live
import openpyxl
from playwright.sync_api import expect


def upload(page, label, name, content):
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name=label).click()
    chooser.value.set_files({"name": name, "mimeType": "application/octet-stream", "buffer": content})


def download(page, name):
    with page.expect_download() as started:
        page.get_by_role("link", name=name).click()
    return started.value.path().read_bytes()


def test_the_command_opens_on_the_start_page(page, address):
    page.goto(address)
    expect(page.get_by_role("heading", name="Buku Kerja Beton Bertulang")).to_be_visible()


def test_a_student_slides_answers_and_keeps_their_progress(page, address):
    live.open_lesson(page, address, "kb1_balok_t.ipynb")
    expect(live.cell(page, "smk-1-contoh-1").locator("math").first).to_be_visible()

    explorer = live.cell(page, "kb1-blok-tekan")
    picture = explorer.locator(".bk [role=img]")
    expect(picture.first).to_contain_text("3D25")
    explorer.locator(".noUi-handle").first.press("ArrowRight")
    expect(picture.first).to_contain_text("4D25")
    box = explorer.locator("input").nth(3)
    box.fill("250")
    box.press("Enter")
    expect(explorer).to_contain_text("K-250")
    box.fill("22,5")
    box.press("Enter")
    explorer.get_by_text("Langkah hitungan").click()
    expect(explorer.locator("math").first).to_be_visible()
    expect(box).to_have_value("22,5")

    page.get_by_role("link", name="Hitung dengan Python").click()
    curve = live.cell(page, "def gambar")
    curve.get_by_role("button", name="Jalankan").click()
    first = curve.locator(".bk img").get_attribute("src")
    curve.locator(".noUi-handle").press("ArrowRight")
    expect(curve.locator(".bk img")).not_to_have_attribute("src", first)

    task = live.cell(page, "kb1-tugas-1")
    task.get_by_role("textbox").fill("800")
    page.keyboard.press("Enter")
    expect(task.locator(".bk-next.mod-success")).to_be_visible()
    expect(task.get_by_text("Benar. Jawabanmu dibaca 800")).to_be_visible()
    page.keyboard.press("Enter")  # which goes on
    expect(task.locator("input[type=text]").nth(1)).to_be_focused()
    task.get_by_role("button", name="Tampilkan semua").click()
    task.locator("input[type=text]").last.fill("170,9")
    task.get_by_role("button", name="Periksa").last.click()
    expect(task).to_contain_text("Benar. Jawabanmu dibaca 170,9")
    text = page.locator(".jp-Notebook").first.inner_text()
    assert not live.FAULTS.search(text)
    assert page.locator("mjx-merror").count() == 0

    page.evaluate("async () => { await jupyterapp.shell.currentWidget.sessionContext.restartKernel() }")
    live.alive(page)
    expect(live.cell(page, "kb1-tugas-1").locator("input[type=text]").last).to_have_value("170,9")


def test_bad_input_in_a_cell_is_one_short_message(page, address, folder):
    source = 'import betonkit as bk\nbk.flange_width(bw=300, hf=100, span=7, code="1991")'
    notebook = json.loads((folder / "00_mulai.ipynb").read_text(encoding="utf-8"))
    notebook["cells"] = [
        {"cell_type": "code", "id": "a", "metadata": {}, "source": source, "outputs": [], "execution_count": None}
    ]
    (folder / "salah.ipynb").write_text(json.dumps(notebook))
    live.open_notebook(page, address, "salah.ipynb")
    page.locator(".jp-CodeCell .cm-content").first.press("Shift+Enter")
    expect(page.locator(".jp-OutputArea-output")).to_have_text(
        re.compile(r"^Periksa masukanmu\. span = 7 [^\n]*meter[^\n]*\s*$")
    )


def test_a_teacher_makes_papers_and_marks_them_without_typing_code(page, address):
    live.open_lesson(page, address, "guru/membuat_soal.ipynb")
    upload(page, "Unggah daftar siswa", "kelas.csv", "NIS;Nama\n007;Ani\n008;<b>Budi\n009;Citra".encode("utf-16"))
    expect(page.get_by_text("Terbaca 3 siswa")).to_be_visible()
    page.get_by_text("Masukkan atau keluarkan baris").click()
    page.get_by_text("Terbaca sebagai siswa").click()
    page.get_by_label("009 | Citra").uncheck()
    expect(page.get_by_text("Terbaca 2 siswa")).to_be_visible()
    page.get_by_placeholder("misalnya XI").fill("XI 1")
    page.get_by_text("Soal dari buku kerja").click()
    page.get_by_text("Pilih sendiri dari").nth(2).click()  # after the check and the foundations
    page.get_by_label("Latihan: lebar flens efektif").check()
    page.get_by_role("button", name="Buat lembar soal").click()
    assert download(page, "soal-XI-1.pdf").startswith(b"%PDF")
    task = download(page, "tugas-XI-1.json")

    live.open_lesson(page, address, "guru/menilai.ipynb")
    upload(page, "Unggah berkas tugas", "tugas.json", task)
    upload(page, "Unggah jawaban", "jawaban.csv", b"NIS,1a\n7,12345")
    expect(page.get_by_text("jawaban.csv")).to_be_visible()
    page.get_by_role("button", name="Nilai sekarang").click()
    marks = openpyxl.load_workbook(io.BytesIO(download(page, "nilai-XI-1.xlsx")), data_only=True)["Nilai"]
    assert [row[:3] for row in marks.iter_rows(min_row=4, values_only=True)] == [
        ("007", "Ani", 0),
        ("008", "<b>Budi", None),
    ]
    page.get_by_role("button", name="Buat lembar remedial").click()
    assert download(page, "soal-XI-1-R.pdf").startswith(b"%PDF")


def test_a_student_checks_her_own_homework(page, address):
    live.open_lesson(page, address, "periksa_pr.ipynb")
    finder = live.cell(page, "show_homework")
    finder.locator("select").first.select_option("Balok T")
    finder.get_by_text("Lebar flens efektif", exact=True).last.click()
    finder.get_by_placeholder("misalnya 250", exact=True).fill("30 cm")
    finder.get_by_role("button", name="Isi yang kosong").click()
    finder.get_by_role("button", name="Kerjakan soal ini").click()
    expect(finder).to_contain_text("Balok selebar 300 mm")
    finder.get_by_placeholder("jawabanmu").fill("6000/4")
    finder.get_by_role("button", name="Periksa").click()
    expect(finder).to_contain_text("Benar. Hasil hitunganmu 1500 mm")
