"""`betonkit demo` on a projector and on a phone, with no network."""

import sys
import urllib.error
import urllib.request
from concurrent.futures import ThreadPoolExecutor

import live
import psutil
import pytest
from playwright.sync_api import expect

expect.set_options(timeout=60_000)
WIDEST = "Math.max(...[...document.querySelectorAll('.bk :is(svg,input,button)')].map(e => e.getBoundingClientRect().right))-innerWidth"


@pytest.fixture(scope="module")
def demo(browser):
    port = live.free_port()
    with live.serving([sys.executable, "-m", "betonkit", "demo", f"--port={port}", "--no-browser"], port) as address:
        yield address


@pytest.mark.parametrize(("width", "height", "least_type"), [(1920, 1080, 24), (360, 740, 14)])
def test_an_explorer_and_a_test_fit_the_screen_and_work(browser, demo, width, height, least_type):
    page = live.offline_page(browser, width, height)
    page.goto(demo)
    page.get_by_text("Kegiatan Belajar 1").click()
    page.get_by_role("link", name="Dari flens ke badan").click()
    page.locator(".noUi-handle").first.press("ArrowRight")
    expect(page.locator(".bk [role=img]")).to_contain_text("4D25")
    assert (
        page.get_by_text("Jumlah batang tarik").evaluate("e => parseFloat(getComputedStyle(e).fontSize)") >= least_type
    )
    assert page.evaluate(WIDEST) <= 0 and "import" not in page.inner_text("body")

    page.goto(f"{demo}/?buka=kb1-tes")
    page.get_by_role("combobox").select_option(index=3)
    box = page.locator("input[type=text]").first
    box.fill("1.500")
    box.press("Enter")
    expect(page.get_by_text("Benar. Jawabanmu dibaca 1500")).to_be_visible()
    assert page.evaluate(WIDEST) <= 0

    page.goto(f"{demo}/?buka=kb3-tunjuk-terberat")
    page.locator(".bk-board").click()
    expect(page.get_by_text("satu lantai lagi")).to_be_visible()
    assert page.evaluate(WIDEST) <= 0 and page.outside == []
    page.context.close()


def test_the_demo_listens_on_loopback_only(demo):
    port, (server,) = int(demo.rpartition(":")[2]), [p for p in psutil.Process().children() if "demo" in p.cmdline()]
    listening = {c.laddr.ip for c in server.net_connections() if c.status == "LISTEN" and c.laddr.port == port}
    assert listening == {"127.0.0.1"}


def test_a_visitor_cannot_run_code(browser, demo, tmp_path):
    page = live.offline_page(browser)
    page.goto(f"{demo}/?buka=tidak-ada")
    expect(page.get_by_text("Peragaan betonkit")).to_be_visible()
    page.goto(f"{demo}/?buka=kb1-blok-tekan")
    expect(page.locator(".noUi-handle").first).to_be_visible()
    trace = tmp_path / "ran"
    answered = page.evaluate(
        """code => new Promise(done => {
            const id = JSON.parse(document.getElementById('jupyter-config-data').textContent).kernelId;
            const socket = new WebSocket(`ws://${location.host}/api/kernels/${id}/channels`), replies = [];
            const send = (type, content) => socket.send(JSON.stringify({channel: 'shell', content, metadata: {}, parent_header: {},
                header: {msg_id: type, msg_type: type, session: 's', username: '', version: '5.3'}}));
            socket.onopen = () => { send('execute_request', {code, silent: false}); send('comm_info_request', {}) };
            socket.onmessage = event => {
                replies.push(JSON.parse(event.data).header.msg_type);
                if (replies.includes('comm_info_reply')) done(replies);
            };
        })""",
        f"open({str(trace)!r}, 'w')",
    )
    assert "execute_reply" not in answered and not trace.exists()
    with pytest.raises(urllib.error.HTTPError):
        urllib.request.urlopen(f"{demo}/voila/files/betonkit.ipynb")
    page.context.close()


def kernels(port):
    (server,) = [p for p in psutil.Process().children() if f"--port={port}" in p.cmdline()]
    return [p for p in server.children() if p.status() != psutil.STATUS_ZOMBIE]


def test_the_menu_takes_no_kernel_a_visitor_too_many_is_told_so_and_a_page_that_is_left_frees_its_own(browser):
    port = live.free_port()
    command = [sys.executable, "-m", "betonkit", "demo", f"--port={port}", "--no-browser", "--maks=2"]
    with live.serving(command, port) as address:
        item = f"{address}/?buka=kb1-blok-tekan"

        def status(_):
            try:
                with urllib.request.urlopen(item) as response:
                    return response.read() and response.status
            except urllib.error.HTTPError as error:
                return error.code

        page = live.offline_page(browser)
        page.goto(address)
        expect(page.get_by_text("Peragaan betonkit")).to_be_visible()
        assert kernels(port) == []
        page.goto(item)
        expect(page.locator(".noUi-handle").first).to_be_visible()
        (first,) = kernels(port)
        with ThreadPoolExecutor(6) as visitors:
            assert sorted(visitors.map(status, range(6))) == [200, *[503] * 5]
        late = live.offline_page(browser)
        late.goto(item)
        expect(late.get_by_text("Sedang penuh")).to_be_visible()

        page.get_by_role("link", name="Daftar peragaan").click()
        first.wait(60)
        late.get_by_role("link", name="coba lagi").click()
        expect(late.locator(".noUi-handle").first).to_be_visible()
        page.context.close()
        late.context.close()
