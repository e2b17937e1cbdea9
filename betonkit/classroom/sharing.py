"""Starting, finding and stopping `betonkit bagikan` from outside it, through a small file that it keeps while it runs."""

import contextlib
import json
import os
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import psutil

from betonkit.disk import write_whole
from betonkit.workbook import places

from .defaults import SHARING_PORT

_LASTS_AS_LONG_AS = "BETONKIT_LAB_PID"  # the JupyterLab whose button started it
_LOOK_EVERY = 0.5  # s


class Running(NamedTuple):
    """What a running `bagikan` says of itself."""

    pid: int
    since: float  # when its process began, since a number can be used again
    poster: str = ""  # the address of the page with the QR code; empty while the site is being built
    urls: Sequence[str] = ()
    advice: Sequence[str] = ()


class Sharing:
    """The `bagikan` of one workbook on one port."""

    def __init__(self, workbook: Path, port: int = SHARING_PORT) -> None:
        self._workbook, self._port = workbook, port
        self._sign = places.results(workbook) / f".bagikan-{port}.json"
        self._log = self._sign.with_suffix(".log")
        self._started: subprocess.Popen[bytes] | None = None

    def announce(self, poster: str = "", urls: Sequence[str] = (), advice: Sequence[str] = ()) -> None:
        """Say that this process is the one that runs, and how far it is."""
        running = Running(os.getpid(), psutil.Process().create_time(), poster, urls, advice)
        write_whole(self._sign, json.dumps(running._asdict()).encode())

    @contextlib.contextmanager
    def as_this_process(self) -> Iterator[None]:
        """Run until Ctrl+C; or, ending as at SIGTERM, until the file has gone or the JupyterLab that started it has."""
        ended = threading.Event()
        lab = os.environ.get(_LASTS_AS_LONG_AS, "")

        def watch() -> None:
            while self._sign.exists() and (not lab.isdigit() or psutil.pid_exists(int(lab))):
                time.sleep(_LOOK_EVERY)
            if ended.is_set():
                return
            if hasattr(signal, "pthread_kill"):  # so that it wakes the main thread
                signal.pthread_kill(threading.main_thread().ident or 0, signal.SIGTERM)
            else:
                signal.raise_signal(signal.SIGTERM)

        self.announce()
        threading.Thread(target=watch, daemon=True).start()
        try:
            with contextlib.suppress(KeyboardInterrupt):
                yield
        finally:
            ended.set()
            self._sign.unlink(missing_ok=True)

    def running(self) -> Running | None:
        """Return what it says of itself, if it runs. One that was started here runs before it has said anything."""
        starting = self._started is not None and self._started.poll() is None
        try:
            found = Running(**json.loads(self._sign.read_bytes()))
            process = psutil.Process(found.pid)
            if abs(process.create_time() - found.since) < 5 and process.status() != psutil.STATUS_ZOMBIE:
                return found
        except (OSError, ValueError, TypeError, psutil.Error):
            pass
        return Running(0, 0) if starting else None

    def start(self, *options: str) -> None:
        """Start it, unless it runs. It outlasts a reload of the page and its kernel, but not JupyterLab."""
        if self.running():
            return
        command = [sys.executable, "-m", "betonkit", "--folder", str(self._workbook), "bagikan", "--no-browser"]
        lab = os.environ.get("JPY_PARENT_PID", "") if os.name == "posix" else ""  # on Windows that is no process number
        environment = os.environ | {_LASTS_AS_LONG_AS: lab or str(_oldest_python()), "PYTHONUTF8": "1"}
        self._log.parent.mkdir(parents=True, exist_ok=True)
        with self._log.open("wb") as log:
            self._started = subprocess.Popen(
                [*command, "--port", str(self._port), *options],
                env=environment,
                stdin=subprocess.DEVNULL,
                stdout=subprocess.DEVNULL,
                stderr=log,
                start_new_session=True,
            )

    def stop(self) -> None:
        """Stop it, and wait until its port is free."""
        running = self.running()
        self._sign.unlink(missing_ok=True)
        if running and running.pid:
            with contextlib.suppress(psutil.NoSuchProcess):
                psutil.wait_procs([psutil.Process(running.pid)], timeout=5)
        if self._started:  # which may not yet have begun to watch its file
            self._started.terminate()
            self._started.wait()
            self._started = None

    def last_words(self) -> str:
        """Return the last line that one which was started here has written: how far it is, or why it ended."""
        lines = self._log.read_text("utf-8", "replace").replace("\r", "\n").splitlines() if self._started else []
        return next((line for line in reversed(lines) if line.strip()), "")


def _oldest_python() -> int:
    """Return the number of the first Python among this process and its parents, which for a kernel is JupyterLab's."""
    pythons = [process for process in psutil.Process().parents() if "python" in process.name().lower()]
    return pythons[-1].pid if pythons else os.getpid()
