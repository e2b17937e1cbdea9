"""Serving the site from a teacher's laptop. Phones do the calculating, so this only hands out files."""

import asyncio
import logging
import socket
from pathlib import Path
from typing import Any

from tornado.httpserver import HTTPServer
from tornado.netutil import bind_sockets
from tornado.web import Application, StaticFileHandler

from betonkit.classroom import network
from betonkit.engine.working.errors import InputError

from .file_names import ASSETS, ONE_FILE, START

_WAITING = 256  # connections, since a class scans the code at the same moment


class _Files(StaticFileHandler):
    """Lets a phone keep an asset for good, and has it ask again for everything else."""

    def set_extra_headers(self, path: str) -> None:
        lasting = path.startswith(f"{ASSETS}/")
        self.set_header("Cache-Control", "max-age=31536000, immutable" if lasting else "no-cache")
        if path == ONE_FILE:  # it is packed already, and packing it again would keep the whole class waiting
            self.set_header("Content-Encoding", "identity")

    def write_error(self, status_code: int, **details: Any) -> None:
        self.finish("Halaman ini tidak ada.")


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


def serve(folder: Path, sockets: list[socket.socket]) -> None:
    """Hand out the folder's files until the program is stopped."""
    logging.getLogger("tornado").setLevel(logging.ERROR)  # so that the teacher's terminal keeps showing the code

    async def run() -> None:
        files = ("/(.*)", _Files, {"path": str(folder), "default_filename": START})
        HTTPServer(Application([files], compress_response=True)).add_sockets(sockets)
        await asyncio.Event().wait()

    asyncio.run(run())
