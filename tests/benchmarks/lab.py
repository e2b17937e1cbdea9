"""In real JupyterLab: a slider, the opening of a lesson, and Run All:  python tests/benchmarks/lab.py"""

import io
import statistics
import subprocess
import sys
import tarfile
import tempfile
import time
from pathlib import Path

import nbformat
import psutil
from nbclient import NotebookClient
from timing import report

sys.path.insert(0, str(Path(__file__).parents[1]))
import live

from betonkit.workbook import places
from betonkit.workbook.notebook import read_notebook

BASELINE = """
import matplotlib.pyplot as plt
from ipywidgets import IntSlider, interact
from betonkit.engine.widgets import EXPLORERS
explorer = EXPLORERS[{id!r}]
entry = explorer.inputs[0]
@interact(value=IntSlider(entry.value, min=entry.low, max=entry.high, step=entry.step))
def _(value):
    explorer.evaluate(explorer.defaults | {{entry.name: value}})[1].figure(plt.figure())
    plt.show()
"""
SHOWN = "window.jupyterapp?.shell.currentWidget?.context?.path"
# From the key going down to the first frame after a different picture is in the page and decoded.
WATCH = """cell => {
    const picture = () => cell.querySelector('.jp-OutputArea img, .jp-OutputArea [role=img]');
    const state = () => picture()?.src ?? picture()?.innerHTML, before = state();
    window.taken = new Promise(done => document.addEventListener('keydown', () => {
        const start = performance.now();
        const poll = () => state() && state() !== before && picture().complete !== false
            ? requestAnimationFrame(() => done(performance.now() - start)) : requestAnimationFrame(poll);
        poll();
    }, {once: true, capture: true}));
}"""


def latency(page, text):
    cell, times = live.cell(page, text), []
    cell.locator(".noUi-handle").first.focus()
    for key in ["ArrowRight", "ArrowLeft"] * 8:
        page.wait_for_timeout(500)
        cell.evaluate(WATCH)
        page.keyboard.press(key)
        times.append(page.evaluate("window.taken") / 1e3)
    return statistics.median(times[1:])


def sliders():
    """Both are measured inside the whole lesson, since a long page slows the browser."""
    with (
        tempfile.TemporaryDirectory() as folder,
        live.lab(folder, {"BETONKIT_PROGRESS": "off"}) as address,
        live.chromium() as browser,
    ):
        for name, id in (("kb1_balok_t.ipynb", "kb1-blok-tekan"), ("kb3_kolom.ipynb", "kb3-garis-netral")):
            notebook = read_notebook(Path(folder, name))
            notebook.cells.append(nbformat.v4.new_code_cell("# baseline" + BASELINE.format(id=id)))
            nbformat.write(notebook, Path(folder, name))
            page = live.offline_page(browser)
            live.open_lesson(page, address, name)
            live.cell(page, "# baseline").get_by_role("button", name="Jalankan").click()
            page.wait_for_timeout(8000)
            report(f"Key press to picture, {id}", latency(page, f'explore("{id}"'), latency(page, "# baseline"), 2.5)
            page.context.close()


def opening():
    """KB1 to its first live control, against release 0.1 opened and Run All. Needs git.

    Once by its link on the start page, where `betonkit` leaves a student, and once by its address in a new browser.
    """
    with tempfile.TemporaryDirectory() as folder, live.chromium() as browser:
        ours, release, old = (Path(folder, name) for name in ("ours", "release", "old"))
        archive = subprocess.run(
            ["git", "archive", "041c443"], cwd=Path(__file__).parents[2], check=True, capture_output=True
        )
        with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
            files.extractall(release, filter="data")
        ours.mkdir(), old.mkdir()
        env, name = {"BETONKIT_PROGRESS": "off"}, "kb1_balok_t.ipynb"
        # The release had no extension, and installed none of our settings.
        (release / "labconfig").mkdir()
        (release / "labconfig/page_config.json").write_text('{"disabledExtensions": {"betonkit": true}}')
        plain = env | {"PYTHONPATH": str(release), "JUPYTER_CONFIG_PATH": str(release)}
        with live.lab(ours, env) as now, live.lab(old, plain) as then:

            def first_control(page):
                page.wait_for_function(
                    f"{SHOWN} == {name!r} && jupyterapp.shell.currentWidget.node.querySelector('.bk button:enabled')"
                )

            def all_run(page):
                page.wait_for_function(f"{SHOWN} == {name!r} && {live.IDLE}")
                start = time.perf_counter()
                live.command(page, "notebook:run-all-cells")
                alone.append(time.perf_counter() - start)

            def timed(address, name, work, by_link):
                page = live.offline_page(browser)
                if by_link:
                    live.open_notebook(page, address, places.START)
                    page.wait_for_timeout(4000)
                start = time.perf_counter()
                if by_link:
                    page.locator(f"a[href*='{name}']").first.evaluate("link => link.click()")
                else:
                    page.goto(f"{address}/lab/tree/{name}?reset")
                work(page)
                taken = time.perf_counter() - start
                page.evaluate("jupyterapp.serviceManager.sessions.shutdownAll()")
                page.context.close()
                return taken

            kernel = {"kernelspec": {"name": "python3", "display_name": "Python"}}
            nbformat.write(nbformat.v4.new_notebook(metadata=kernel), ours / "empty.ipynb")
            works = [(now, name, first_control, by_link) for by_link in (True, False)]
            works += [(then, name, all_run, by_link) for by_link in (True, False)]
            works += [(now, "empty.ipynb", lambda page: page.wait_for_function(live.IDLE), False)]
            alone = []
            rounds = [[timed(*work) for work in works] for _ in range(5)]
            link, address, old_link, old_address, empty = map(statistics.median, zip(*rounds, strict=True))
            report("KB1 to its first live control, from the start page", link, old_link, 3)
            report("The same, against the Run All command alone", link, statistics.median(alone), 3)
            report("KB1 from its address", address, old_address, 3)
            report("An empty notebook from its address, to an idle kernel", empty, old_address, 3)


def run_all(path):
    memory = []

    def measure(**_):
        memory.append(max(child.memory_info().rss for child in psutil.Process().children()))

    start = time.perf_counter()
    client = NotebookClient(read_notebook(path), timeout=120, store_widget_state=False, on_cell_executed=measure)
    client.execute(env={**psutil.Process().environ(), "BETONKIT_PROGRESS": "off"})
    return time.perf_counter() - start, max(memory) / 1e6


if __name__ == "__main__":
    for path in sorted(places.originals().glob("kb*.ipynb")):
        seconds, megabytes = sorted(run_all(path) for _ in range(3))[1]
        print(f"| {path.name} | {seconds:.1f} s | {megabytes:.0f} MB |", flush=True)
    sliders()
    opening()
