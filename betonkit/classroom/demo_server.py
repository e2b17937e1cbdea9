"""Explorers and tests as pages without code, served by Voila.

Voila serves one notebook, whose only cell calls `show_page`. Each open item gets a kernel of its own, and Voila
passes widget messages to it but refuses code.
"""

import argparse
import functools
import json
import os
import tempfile
from pathlib import Path
from typing import Any
from urllib.parse import parse_qs

import nbformat
from IPython.display import HTML, display
from tornado.web import Finish
from traitlets.config import Config

from betonkit.engine.working import markup
from betonkit.engine.working.errors import InputError
from betonkit.workbook.display_calls import Call
from betonkit.workbook.outline import outlines

from . import network
from .desks.demo_desk import demos_in, label_of, show_demo

_IDLE = 120  # s before a kernel is ended whose page went without a word, as a phone's does
_PLAIN = """<!doctype html><html lang="id"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>Peragaan betonkit</title><link rel="icon" href="data:,">
<body style="font:clamp(16px, 1.4vw, 32px)/1.5 system-ui, sans-serif; margin:1em">{}</body></html>"""
_FULL = """<h1>Sedang penuh</h1><p>Maaf, laptop ini sudah membuka peragaan sebanyak yang disanggupinya. Tunggu sampai seorang
teman menutup halamannya, lalu <a href="">coba lagi</a>. <a href="?">Daftar peragaan</a></p>
<p>Untuk guru: <code>betonkit bagikan</code> melayani seluruh kelas sekaligus.</p>"""

# Type grows with the screen: 14 px on a phone, 27 px on a full-HD projector.
_TEMPLATE = """{%- extends 'voila/templates/lab/index.html.j2' -%}
{%- block notebook_css -%}
{% for line in super().splitlines() if "stylesheet\\" href=\\"https://" not in line %}{{ line | safe }}
{% endfor %}
<style>
body.jp-Notebook { padding: 0.4em 1vw !important; --bk-text: clamp(14px, 1.4vw, 32px); --bk-picture: clamp(14px, 1.4vw, 32px);
  --jp-widgets-font-size: var(--bk-text); --jp-ui-font-size1: var(--bk-text); --jp-content-font-size1: var(--bk-text);
  --jp-widgets-inline-height: calc(1.8 * var(--bk-text)); --bk-control: max(21.5 * var(--bk-text), min(88vw, 330px)); }
.bk, .bk .widget-dropdown, .bk .widget-text, .bk .jupyter-button { font-size: var(--bk-text); }
.jp-Cell, .jp-RenderedHTMLCommon { padding: 0 !important; }
.jp-Collapser, .jp-OutputPrompt { display: none !important; }
#loading_text { font-size: 0; }
#loading_text::after { content: "Menyiapkan halaman…"; font-size: 20px; }
</style>
{%- endblock notebook_css -%}
"""


def serve(options: argparse.Namespace) -> None:
    """Run `betonkit demo`."""
    from voila.app import Voila  # a visitor's kernel loads this module too, and needs no server

    ip, most_kernels = options.ip, options.maks
    if most_kernels < 1:
        raise InputError("--maks paling sedikit 1.")

    class Demo(Voila):  # type: ignore[misc]
        def launch_browser(self) -> None:
            """Announce the address. Voila calls this once it has a port, which may not be the one asked for."""
            print(f"Peragaan: {network.own_url(ip, self.port)}", flush=True)
            if ip in network.EVERYWHERE:
                print(network.invitation(network.class_urls(ip, self.port)), flush=True)
            if not options.no_browser:
                network.open_in_browser(network.own_url(ip, self.port))

    with tempfile.TemporaryDirectory(prefix="betonkit-") as folder:
        notebook = _write_page(Path(folder))
        others = os.environ.get("JUPYTER_PATH")
        os.environ["JUPYTER_PATH"] = folder + os.pathsep + others if others else folder  # where Voila finds templates
        os.environ["BETONKIT_PROGRESS"] = "off"  # visitors would share one record
        if ip not in ("127.0.0.1", "localhost", "::1"):
            os.environ["BETONKIT_SHARED"] = "1"
            print("Siapa pun di jaringan ini dapat membuka halamannya. Hentikan dengan Ctrl+C seusai pelajaran.")
        admit = functools.partial(_admit, _menu(), most_kernels)
        settings = {
            "Voila": {"ip": ip, "port": options.port, "open_browser": True, "log_level": "ERROR"},
            "VoilaConfiguration": {"template": "betonkit", "prelaunch_hook": admit},
            "MappingKernelManager": {"cull_idle_timeout": _IDLE, "cull_interval": 20},
        }
        Demo.launch_instance([str(notebook)], config=Config(settings))


def show_page() -> None:
    """Show the demo that the visitor's address names."""
    if demo := _wanted(os.environ.get("QUERY_STRING", "")):
        display(HTML('<a href="?" target="_self">← Daftar peragaan</a>'))
        show_demo(demo)


def _write_page(folder: Path) -> Path:
    """Write Voila's template and the one notebook, and return the notebook's path."""
    template = folder / "voila" / "templates" / "betonkit"
    template.mkdir(parents=True)
    (template / "conf.json").write_text(json.dumps({"base_template": "lab"}), encoding="utf-8")
    (template / "index.html.j2").write_text(_TEMPLATE, encoding="utf-8")
    path = folder / "pages" / "betonkit.ipynb"
    path.parent.mkdir()
    cell = nbformat.v4.new_code_cell(f"from {__name__} import show_page\nshow_page()")
    nbformat.write(nbformat.v4.new_notebook(cells=[cell], metadata={"title": "betonkit"}), path)
    return path


def _admit(menu: str, most_kernels: int, request: Any, notebook: Any, cwd: str) -> None:
    """Let a visitor have a kernel, of about 140 MB. The menu, and a visitor too many, are answered without one."""
    if not _wanted(request.request.query):
        raise Finish(_PLAIN.format(menu))
    kernels = request.kernel_manager
    if len({*kernels.list_kernel_ids(), *kernels._pending_kernels}) >= most_kernels:
        request.set_status(503)
        raise Finish(_PLAIN.format(_FULL))
    _ = request.xsrf_token  # sets the cookie, without which a closing page may not end its kernel


def _wanted(query: str) -> Call | None:
    """Find the demo that an address names."""
    id = parse_qs(query).get("buka", [""])[0]
    for lesson in outlines():
        for demo in demos_in(lesson):
            if demo.id == id:
                return demo
    return None


def _menu() -> str:
    html = "<h1>Peragaan betonkit</h1>"
    for lesson in outlines():
        links = ""
        for demo in demos_in(lesson):
            links += f'<li style="padding:0.25em 0"><a href="?buka={demo.id}">{markup.text(label_of(demo))}</a></li>'
        if links:
            html += markup.folded(lesson.title, f"<ul>{links}</ul>")
    return html
