"""Explorers and tests as pages without code, served by Voila.

Voila serves one notebook, whose only cell calls `show_page`. Each open item gets a kernel of its own, and Voila
passes widget messages to it but refuses code.
"""

import functools
import json
import os
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any
from urllib.parse import parse_qs

import nbformat
from IPython.display import HTML, display
from traitlets.config import Config

import betonkit
from betonkit.engine.progress.device import scratch
from betonkit.engine.quiz.catalogues import POINTING, QUESTIONS, TESTS
from betonkit.engine.widgets.catalogues import EXPLORERS
from betonkit.engine.widgets.controls import (
    Box,
    Control,
    Html,
    Menu,
    row,
)
from betonkit.engine.widgets.output import Activity, collected, show_activity
from betonkit.engine.working import markup
from betonkit.engine.working.errors import InputError

from . import network
from .contents import lessons

_KINDS: dict[str, tuple[str, Any]] = {
    "explore": ("Geser", EXPLORERS),
    "practice": ("Soal", QUESTIONS),
    "point_at": ("Tunjuk", POINTING),
    "take_test": ("Tes", TESTS),
}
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


def serve(ip: str, port: int, most: int, open_browser: bool) -> None:
    """`most` is the number of kernels, each of about 140 MB."""
    if most < 1:
        raise InputError("--maks paling sedikit 1.")
    with tempfile.TemporaryDirectory(prefix="betonkit-") as folder:
        template, pages = Path(folder, "voila", "templates", "betonkit"), Path(folder, "pages")
        template.mkdir(parents=True)
        pages.mkdir()
        (template / "conf.json").write_text(json.dumps({"base_template": "lab"}), encoding="utf-8")
        (template / "index.html.j2").write_text(_TEMPLATE, encoding="utf-8")
        cell = nbformat.v4.new_code_cell("from betonkit.classroom.demo import show_page\nshow_page()")
        nbformat.write(nbformat.v4.new_notebook(cells=[cell], metadata={"title": "betonkit"}), pages / "betonkit.ipynb")
        os.environ["JUPYTER_PATH"] = os.pathsep.join(filter(None, [folder, os.environ.get("JUPYTER_PATH")]))
        os.environ["BETONKIT_PROGRESS"] = "off"  # visitors would share one file
        if ip not in ("127.0.0.1", "localhost", "::1"):
            os.environ["BETONKIT_SHARED"] = "1"
            print("Siapa pun di jaringan ini dapat membuka halamannya. Hentikan dengan Ctrl+C seusai pelajaran.")
        from voila.app import Voila

        class Demo(Voila):  # type: ignore[misc]
            def launch_browser(self) -> None:
                """Voila calls this once it has a port, which may not be the one asked for."""
                print(f"Peragaan: {network.own_url(ip, self.port)}", flush=True)
                if ip in network.EVERYWHERE:
                    print(network.invitation(network.class_urls(ip, self.port)), flush=True)
                if open_browser:
                    network.open_in_browser(network.own_url(ip, self.port))

        settings = {
            "Voila": {"ip": ip, "port": port, "open_browser": True, "log_level": "ERROR"},
            "VoilaConfiguration": {"template": "betonkit", "prelaunch_hook": functools.partial(_admit, _menu(), most)},
            "MappingKernelManager": {"cull_idle_timeout": _IDLE, "cull_interval": 20},
        }
        Demo.launch_instance([str(pages / "betonkit.ipynb")], config=Config(settings))


def _admit(menu: str, most: int, request: Any, notebook: Any, cwd: str) -> None:
    """Runs before a kernel is started. The menu, and a visitor too many, are answered without one."""
    from tornado.web import Finish

    if not _wanted(request.request.query):
        raise Finish(_PLAIN.format(menu))
    kernels = request.kernel_manager
    if len({*kernels.list_kernel_ids(), *kernels._pending_kernels}) >= most:
        request.set_status(503)
        raise Finish(_PLAIN.format(_FULL))
    _ = request.xsrf_token  # sets the cookie, without which a closing page may not end its kernel


def _offered() -> dict[str, list[tuple[str, str, str]]]:
    """For each lesson's title, the (call, id, label) of what can be shown."""
    return {
        entry.title: [
            (call, id, f"{_KINDS[call][0]}: {_KINDS[call][1][id].title}") for call, id in entry.items if call in _KINDS
        ]
        for entry in lessons()
    }


def _wanted(query: str) -> tuple[str, str] | None:
    """The call and id that an address names."""
    wanted = parse_qs(query).get("buka", [""])[0]
    return next(
        ((call, id) for entry in lessons() for call, id in entry.items if id == wanted and call in _KINDS), None
    )


def show_page() -> None:
    if wanted := _wanted(os.environ.get("QUERY_STRING", "")):
        display(HTML('<a href="?" target="_self">← Daftar peragaan</a>'))
        getattr(betonkit, wanted[0])(wanted[1])


def _menu() -> str:
    sections = ["<h1>Peragaan betonkit</h1>"]
    for title, items in _offered().items():
        links = [
            f'<li style="padding:0.25em 0"><a href="?buka={id}">{markup.text(label)}</a></li>' for _, id, label in items
        ]
        sections += [markup.folded(title, f"<ul>{''.join(links)}</ul>")] * bool(links)
    return "".join(sections)


def show_demo_desk() -> None:
    """The same items inside a notebook, chosen from a list. Each starts fresh, and nothing is stored."""
    show_activity("Peragaan", _desk, lambda: [markup.run_hint("memilih peragaan")])


def _desk() -> Control:
    offered, chooser, stage = _offered(), Box(), Box()

    def menu(label: str, options: list[tuple[str, Any]], chosen: Callable[[Any], None]) -> Control:
        control = Menu(options, options[0][1], label=label, layout={"width": "45em", "max_width": "95%"})
        control.on_change = lambda: chosen(control.value)
        chosen(control.value)
        return row(Html(label, layout={"width": "6em"}), control)

    def choose_subject(items: list[tuple[str, str, str]]) -> None:
        chooser.children = [menu("Tampilkan", [(label, (call, id)) for call, id, label in items], choose_item)]

    def choose_item(item: tuple[str, str]) -> None:
        with collected() as shown:
            getattr(betonkit, item[0])(item[1])
        with scratch():  # what a class calls out is nobody's work
            stage.children = [x.live() for x in shown if isinstance(x, Activity)]

    return Box([menu("Pelajaran", [x for x in offered.items() if x[1]], choose_subject), chooser, stage])
