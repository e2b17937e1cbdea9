"""Real servers on loopback and a real Chromium, for the browser tests and benchmarks."""

import contextlib
import os
import re
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from playwright.sync_api import sync_playwright

CHROMIUM = os.environ.get("BETONKIT_CHROMIUM") or next(
    filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None
)
FAULTS = re.compile(r"Traceback|Error displaying|\\\(|\\frac|\\dfrac")
IDLE = "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status === 'idle'"
QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextlib.contextmanager
def serving(command, port, env=None, cwd=None):
    """Run a server with Jupyter settings of its own until the block ends; yields its address."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch, open(Path(scratch, "log"), "w+b") as log:
        private = {
            f"JUPYTER{name}_DIR": str(Path(scratch, name))
            for name in ("_CONFIG", "_RUNTIME", "_DATA", "LAB_SETTINGS", "LAB_WORKSPACES")
        }
        process = subprocess.Popen(command, env=os.environ | private | (env or {}), cwd=cwd, stdout=log, stderr=log)
        address = f"http://127.0.0.1:{port}"
        try:
            for _ in range(600):
                with contextlib.suppress(OSError), socket.create_connection(("127.0.0.1", port), timeout=10):
                    break
                if process.poll() is not None:
                    log.seek(0)
                    raise RuntimeError(log.read().decode(errors="replace"))
                time.sleep(0.2)
            yield address
        finally:
            process.terminate()
            try:
                process.wait(30)
            except subprocess.TimeoutExpired:
                process.kill()


def lab(folder, env=None, python=sys.executable, port=None):
    """`betonkit` itself, opened on a copy of the workbook in `folder`."""
    port = port or free_port()
    flags = [f"--port={port}", "--no-browser", "--IdentityProvider.token=", "--LabApp.expose_app_in_browser=True"]
    return serving([python, "-m", "betonkit", f"--folder={folder}", *flags], port, env, cwd=folder)


@contextlib.contextmanager
def chromium():
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)
        yield browser
        browser.close()


def offline_page(browser, width=1300, height=900):
    """A page that reaches this machine only; `page.outside` lists what else it asked for."""
    page = browser.new_context(viewport={"width": width, "height": height}).new_page()
    page.set_default_timeout(90_000)
    page.outside = []

    def refuse(route):
        page.outside.append(route.request.url)
        route.abort()

    page.route(lambda url: url.startswith("http") and not url.startswith("http://127.0.0.1:"), refuse)
    return page


def open_notebook(page, address, name):
    page.goto(f"{address}/lab/tree/{name}?reset")
    page.wait_for_function(IDLE)


def open_lesson(page, address, name):
    """A lesson, once it has come alive by itself."""
    page.goto(f"{address}/lab/tree/{name}?reset")
    alive(page)


def command(page, name, **args):
    page.evaluate("async ([name, args]) => { await jupyterapp.commands.execute(name, args) }", [name, args])


def alive(page):
    page.wait_for_selector(".bk-bar[data-state=live]")
    page.wait_for_function("!document.querySelector('.bk-lesson .jp-Cell[style*=min-height]')")


def cell(page, text):
    """The code cell whose source holds `text`, scrolled into view."""
    found = page.evaluate_handle(
        """text => jupyterapp.shell.currentWidget.content.widgets.find(
            cell => cell.model.type === 'code' && cell.model.sharedModel.getSource().includes(text)).node""",
        text,
    )
    mark = found.evaluate("node => { node.scrollIntoView(); return node.dataset.found ??= Math.random() }")
    return page.locator(f"[data-found='{mark}']")


# The page's length, and the longest stretch of it without a control, in px.
RHYTHM = """() => {
    const page = document.querySelector('.bk-lesson .jp-WindowedPanel-outer');
    const controls = [...page.querySelectorAll('.bk :is(button, input, select, textarea, .bk-board)')];
    const tops = controls.filter(x => x.offsetParent).map(x => x.getBoundingClientRect().top + page.scrollTop);
    const stops = [0, ...tops.sort((a, b) => a - b), page.scrollHeight];
    return [page.scrollHeight, Math.round(Math.max(...stops.slice(1).map((top, i) => top - stops[i])))];
}"""
