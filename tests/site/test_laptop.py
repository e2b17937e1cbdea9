"""`bagikan` from the desk's button: the phones' copies, their codes, and a class at once."""

import json
import secrets
import time
import urllib.error
import urllib.request
from concurrent.futures import ThreadPoolExecutor

import live
import phone
import pytest
from playwright.sync_api import expect

from betonkit.classroom import deposits
from betonkit.classroom.desks.class_desk import SharingDesk
from betonkit.classroom.marks.class_progress import ClassProgress
from betonkit.classroom.sharing import Sharing
from betonkit.disk import write_whole
from betonkit.engine.progress import files
from betonkit.engine.progress.events import Named
from betonkit.engine.progress.record import Record
from betonkit.workbook import places

QUESTION = "kb1-latihan-flens"


def wait_for(condition):
    for _ in range(1200):
        if condition():
            return
        time.sleep(0.2)
    raise TimeoutError


@pytest.fixture(scope="module")
def laptop(pyodide, tmp_path_factory):
    """The workbook's folder, and the port on which it is shared."""
    folder, port = tmp_path_factory.mktemp("buku"), live.free_port()
    for name in (places.START, "kb1_balok_t.ipynb"):
        write_whole(folder / name, (places.originals() / name).read_bytes())
    sharing = Sharing(folder, port)
    sharing.start("--ip=127.0.0.1")
    try:
        wait_for(lambda: sharing.running().poster)
        yield folder, port
    finally:
        sharing.stop()


def post(port, action, body, key=""):
    request = urllib.request.Request(f"http://127.0.0.1:{port}/kelas/{action}", body, {"X-Kunci": key})
    try:
        with urllib.request.urlopen(request) as response:
            return response.status, json.load(response)
    except urllib.error.HTTPError as error:
        return error.code, json.load(error)


def test_she_is_told_gets_a_code_and_has_her_work_back_on_an_empty_phone(laptop, page, browser):
    folder, port = laptop
    address = f"http://127.0.0.1:{port}/kb1_balok_t.html"
    form = phone.activity(page, address, QUESTION)
    expect(page.get_by_role("status").get_by_text("disalin ke laptop guru")).to_be_visible()
    page.get_by_role("button", name="Mengerti").click()
    phone.answer(form, "123")
    code = page.locator("footer .classroom b").inner_text()
    assert page.evaluate(phone.SPILL) <= 0
    assert [row[1] for row in deposits.Deposits(folder / "hasil" / deposits.FOLDER).codes_table().rows] == [code]

    empty = phone.new_page(browser)
    form = phone.activity(empty, address, QUESTION)
    empty.get_by_role("button", name="Mengerti").click()
    empty.get_by_role("button", name="Pakai kode").click()
    for typed, words in (("AAA-AAA", "tidak ada di laptop ini"), (code.lower(), "dibuka")):
        empty.get_by_label("Kodemu").fill(typed)
        empty.get_by_role("button", name="Bawa kembali").dblclick()
        expect(empty.get_by_role("dialog").get_by_role("status")).to_contain_text(words)
    empty.get_by_role("button", name="Tutup", exact=True).click()
    expect(form.locator("input[type=text]").first).to_have_value("123")
    expect(empty.locator("footer .classroom b")).to_have_text(code)
    empty.context.close()


def test_36_phones_at_once_each_keep_their_own_and_the_limits_are_told(laptop):
    folder, port = laptop

    def student(number):
        record, key = Record(), secrets.token_hex(16)
        record.add(Named(name=f"Siswa {number}"))
        for step in range(200):
            record.finish(f"kegiatan-{step}")
        for start in range(0, 201, 40):
            _, reply = post(
                port, "salin", files.encode(record.learner, record.events[start : start + 40]).encode(), key
            )
        _, back = post(port, "pulihkan", reply["code"].encode())
        assert files.decode(back["text"]).events == record.events
        return reply["code"]

    with ThreadPoolExecutor(36) as phones:
        assert len(set(phones.map(student, range(36)))) == 36
    status, reply = post(port, "salin", bytes(files.LARGEST + 500_000), secrets.token_hex(16))
    assert status == 413 and "9 MB" in reply["error"]
    name = next((folder / "hasil" / deposits.FOLDER).glob("*.json")).name
    for path in (f"hasil/{deposits.FOLDER}/{name}", "kelas/pulihkan"):
        with pytest.raises(urllib.error.HTTPError):
            urllib.request.urlopen(f"http://127.0.0.1:{port}/{path}")


def test_a_desk_finds_what_is_running_shows_its_code_and_stops_it(laptop):
    desk = SharingDesk(Sharing(*laptop))
    assert desk.start_button.disabled and "<svg" in desk.state.value and f"127.0.0.1:{laptop[1]}" in desk.state.value
    desk.stop()
    assert desk.stop_button.disabled and not desk.start_button.disabled
    with pytest.raises(urllib.error.URLError):
        urllib.request.urlopen(f"http://127.0.0.1:{laptop[1]}/")


def test_elsewhere_her_record_goes_to_the_share_sheet_as_a_file_that_the_teacher_can_read(page, address):
    page.add_init_script(
        "navigator.share = async ({ files: [file] }) => (window.sent = [file.name, await file.text()])"
    )
    phone.answer(phone.activity(page, f"{address}kb1_balok_t.html", QUESTION), "123")
    assert page.locator(".classroom").count() == 0
    page.get_by_role("button", name="Ganti siswa").click()
    page.get_by_role("button", name="Kirim ke guru").click()
    name, text = page.wait_for_function("window.sent").json_value()
    collected = ClassProgress()
    collected.add([(name, text.encode())])
    assert name == "kemajuan.txt" and len(collected.learners) == 1
