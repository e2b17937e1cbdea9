"""The site from a teacher's laptop. Phones do the calculating, so this only hands out files."""

import contextlib
import gzip
import io
import os
import signal
import socket
import socketserver
import subprocess
import sys
import tempfile
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from pathlib import Path
from urllib.parse import unquote

import segno

from betonkit.classroom import network
from betonkit.engine.working import markup
from betonkit.engine.working.errors import InputError

POSTER = "alamat.html"
_TEXTS = {
    ".html": "text/html",
    ".js": "text/javascript",
    ".css": "text/css",
    ".json": "application/json",
    ".txt": "text/plain",
}
_OTHERS = {".png": "image/png", ".woff": "font/woff"}
_POSTER = """<!doctype html><html lang="id"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>Alamat betonkit</title><link rel="icon" href="data:,"><style>body {{ font: 3.4vmin system-ui, sans-serif; text-align: center }}
svg {{ width: 56vmin; display: block; margin: auto }} h1 {{ font-size: 7vmin; margin: 0 }} p {{ margin: 0.6em }}</style>
<p>Sambungkan ponselmu ke Wi-Fi yang sama, lalu pindai kode ini atau ketik alamatnya.</p>{codes}
<p><a href="index.html">Buka buku kerja di layar ini</a></p></html>"""


class Server(socketserver.ThreadingTCPServer):
    daemon_threads, request_queue_size = True, 256  # a class scans the code at the same moment
    allow_reuse_address = os.name != "nt"  # where it would let two servers have one port

    def __init__(self, ip: str, port: int) -> None:
        self.address_family = socket.AF_INET6 if ":" in ip else socket.AF_INET
        self.files: dict[str, Path] = {}  # all that can be asked for
        self.packed: dict[Path, bytes] = {}
        super().__init__((ip, port), _Handler)

    def offer(self, folder: Path) -> None:
        self.files = {f"/{path.relative_to(folder).as_posix()}": path for path in folder.rglob("*") if path.is_file()}
        self.files["/"] = folder / "index.html"
        self.packed = {x: gzip.compress(x.read_bytes(), 6) for x in self.files.values() if _worth_packing(x)}


def _worth_packing(path: Path) -> bool:
    return path.suffix in _TEXTS and path.name != "betonkit.html"


class _Handler(BaseHTTPRequestHandler):
    protocol_version, timeout = "HTTP/1.1", 120
    server: Server

    def handle(self) -> None:
        with contextlib.suppress(OSError):  # a phone has left
            super().handle()

    def do_GET(self) -> None:
        name = unquote(self.path.partition("?")[0])
        if not (path := self.server.files.get(name)):
            return self.send_error(HTTPStatus.NOT_FOUND, explain="Halaman ini tidak ada")
        packed = self.server.packed.get(path) if "gzip" in self.headers.get("Accept-Encoding", "") else None
        kind = f"{_TEXTS[path.suffix]}; charset=utf-8" if path.suffix in _TEXTS else _OTHERS.get(path.suffix)
        self.send_response(HTTPStatus.OK)
        self.send_header("Content-Type", kind or "application/octet-stream")
        self.send_header("Content-Length", str(len(packed) if packed else path.stat().st_size))
        self.send_header("Cache-Control", "max-age=31536000, immutable" if name.startswith("/aset/") else "no-cache")
        if packed:
            self.send_header("Content-Encoding", "gzip")
        self.end_headers()
        if self.command == "GET" and packed:
            self.wfile.write(packed)
        elif self.command == "GET":
            with path.open("rb") as file:
                self.connection.sendfile(file)

    do_HEAD = do_GET

    def log_message(self, *_: object) -> None:
        """The teacher's terminal keeps showing the code."""


def share(ip: str, port: int, build: list[str], open_browser: bool) -> None:
    """`build` holds the arguments that write the site. The port never moves, as progress is kept by address."""
    try:
        server = Server(ip, port)
    except (OSError, OverflowError) as error:
        raise InputError(
            f"Tidak dapat memakai {network.url(ip, port)} ({error}). Pilih yang lain dengan --port atau --ip."
        ) from error
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    with server, tempfile.TemporaryDirectory(prefix="betonkit-") as folder, contextlib.suppress(KeyboardInterrupt):
        # In a process of its own, which gives its memory back.
        command = [sys.executable, "-X", "utf8", "-m", "betonkit", *build, folder]
        built = subprocess.run(command, stdout=subprocess.PIPE, encoding="utf-8", errors="replace")
        if built.returncode:
            raise InputError("Situsnya tidak dapat dibuat.")
        port = server.server_address[1]
        urls = network.class_urls(ip, port)
        Path(folder, POSTER).write_text(poster(urls), encoding="utf-8")
        server.offer(Path(folder))
        advice = built.stdout.partition("\n\n")[2]
        print(advice, *map(_in_terminal, urls[:1]), network.invitation(urls), sep="\n")
        print(f"Kode QR untuk proyektor: {network.own_url(ip, port)}{POSTER}\nHentikan dengan Ctrl+C.", flush=True)
        if open_browser:
            network.open_in_browser(network.own_url(ip, port) + POSTER)
        server.serve_forever()


def poster(urls: list[str]) -> str:
    codes = [f"{segno.make_qr(x).svg_inline(omitsize=True)}<h1>{markup.text(x.rstrip('/'))}</h1>" for x in urls]
    others = markup.folded("Tidak terbuka? Coba alamat lain laptop ini", "".join(codes[1:])) * (len(codes) > 1)
    return _POSTER.format(codes=codes[0] + others if codes else markup.paragraphs(network.invitation(urls)))


def _in_terminal(url: str) -> str:
    segno.make_qr(url).terminal(out := io.StringIO(), compact=True)
    return out.getvalue()
