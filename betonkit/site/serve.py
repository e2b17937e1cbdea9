"""Serving the site from a teacher's laptop. Phones do the calculating, so this hands out files and keeps their copies."""

import asyncio
import logging
import socket
from pathlib import Path
from typing import Any

from tornado.httpserver import HTTPServer
from tornado.netutil import bind_sockets
from tornado.web import Application, RequestHandler, StaticFileHandler, stream_request_body

from betonkit.classroom import network
from betonkit.classroom.deposits import Deposits, Refusal
from betonkit.engine.progress.files import LARGEST
from betonkit.engine.working.errors import InputError

from .file_names import ASSETS, ONE_FILE, START

_WAITING = 256  # connections, since a class scans the code at the same moment
_SLOWEST_BODY = 120  # s


class _Files(StaticFileHandler):
    """Lets a phone keep an asset for good, and has it ask again for everything else."""

    def set_extra_headers(self, path: str) -> None:
        lasting = path.startswith(f"{ASSETS}/")
        self.set_header("Cache-Control", "max-age=31536000, immutable" if lasting else "no-cache")
        if path == ONE_FILE:  # it is packed already, and packing it again would keep the whole class waiting
            self.set_header("Content-Encoding", "identity")

    def write_error(self, status_code: int, **details: Any) -> None:
        self.finish("Halaman ini tidak ada.")


@stream_request_body
class _Copies(RequestHandler):
    """Takes a phone's new events, and gives a record back for its code. `app/classroom.js` is the other end."""

    def initialize(self, deposits: Deposits) -> None:
        self._deposits = deposits
        self._body = bytearray()

    def data_received(self, chunk: bytes) -> None:
        if len(self._body) <= LARGEST:  # the rest is dropped, so that the phone still hears why it is refused
            self._body += chunk

    def post(self, action: str) -> None:
        sender = self.request.remote_ip or ""
        self.set_header("Cache-Control", "no-store")
        try:
            if action == "salin":
                code, count = self._deposits.add(self.request.headers.get("X-Kunci", ""), bytes(self._body), sender)
                self.finish({"code": code, "count": count})
            else:
                key, text = self._deposits.fetch(self._body[:100].decode(errors="replace"), sender)
                self.finish({"key": key, "text": text})
        except InputError as error:
            self.set_status(error.status if isinstance(error, Refusal) else 400)
            self.finish({"error": str(error)})
        except OSError:
            self.set_status(507)
            self.finish(
                {"error": "Laptop guru tidak dapat menyimpan salinanmu. Unduh kemajuanmu, dan beri tahu gurumu."}
            )


def reserve_port(ip: str, port: int) -> list[socket.socket]:
    """Listen on exactly this port, or raise an `InputError`. A phone keeps its progress by address, so no other will do."""
    try:
        if not 0 <= port <= 65535:
            raise OSError("port harus antara 0 dan 65535")
        return bind_sockets(port, ip, backlog=_WAITING)
    except (OSError, UnicodeError) as error:
        raise InputError(
            f"Tidak dapat memakai {network.url(ip, port)} ({error}). Pilih yang lain dengan --port atau --ip."
        ) from error


def serve(folder: Path, sockets: list[socket.socket], deposits: Deposits) -> None:
    """Hand out the folder's files until the program is stopped."""
    logging.getLogger("tornado").setLevel(logging.ERROR)  # so that the teacher's terminal keeps showing the code

    async def run() -> None:
        files = ("/(.*)", _Files, {"path": str(folder), "default_filename": START})
        copies = ("/kelas/(salin|pulihkan)", _Copies, {"deposits": deposits})
        application = Application([copies, files], compress_response=True)
        HTTPServer(application, body_timeout=_SLOWEST_BODY).add_sockets(sockets)
        await asyncio.Event().wait()

    asyncio.run(run())
