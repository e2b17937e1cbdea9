"""What the commands about notebooks do: opening JupyterLab, `init` and `segarkan`. `betonkit/options.py` declares them."""

import argparse
import importlib.util
import os
import sys
from pathlib import Path

from betonkit.engine.working.errors import InputError

from . import copies, places
from .copies import Outcome

_LAB = Path(__file__).parents[1] / "lab"


def init(options: argparse.Namespace) -> None:
    """Run `betonkit init`."""
    _update(options.folder)


def open_lab(options: argparse.Namespace) -> None:
    """Run `betonkit` alone: bring the user's workbook up to date, and open JupyterLab on its start page."""
    from jupyterlab.labapp import LabApp

    folder = options.folder or places.checkout() or places.around(Path.cwd()) or places.home()
    if folder != places.checkout():
        try:
            _update(folder)
        except OSError as error:
            if not places.is_workbook(folder):
                raise
            print(f"Buku kerja dibuka tanpa diperbarui: {error.strerror}.", file=sys.stderr)
    settings = [
        f"--ServerApp.root_dir={folder.resolve()}",
        f"--LabApp.default_url=/lab/tree/{places.START}",
        f"--LabApp.app_settings_dir={_LAB}",
        f"--LabApp.extra_labextensions_path={_LAB / 'extension'}",
        "--ServerApp.kernel_websocket_connection_class=betonkit.lab.PromptConnection",
        "--ZMQChannelsWebsocketConnection.iopub_msg_rate_limit=0",  # as `betonkit.lab` sets it where it is installed
    ]
    if fonts := importlib.util.find_spec("ziamath"):  # for a computer that has no font for mathematics
        settings.append(f"--ServerApp.extra_static_paths={Path(str(fonts.origin)).parent / 'fonts'}")
    if options.port is not None:
        settings.append(f"--port={options.port}")
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        settings.append("--allow-root")
    LabApp.launch_instance(argv=settings + options.for_jupyterlab)


def refresh_notebooks(options: argparse.Namespace) -> None:
    """Run `betonkit segarkan`."""
    from .refresh import refresh  # it loads Jupyter's client

    paths = options.paths
    if not paths:
        folder = places.around(Path.cwd()) or places.checkout()
        if folder is None:
            raise InputError("Tidak ada buku kerja di folder ini. Sebutkan notebook atau foldernya.")
        paths = [folder]
    for path in paths:
        notebooks = places.notebooks_in(path) if path.is_dir() else [path]
        for notebook in notebooks:
            refresh(notebook)
            print(f"Disegarkan: {notebook}", flush=True)


def _update(folder: Path) -> None:
    """Update a user's copies, and say what was done."""
    done = copies.update(folder)
    lines = [f"{len(done[Outcome.COPIED])} notebook disalin ke {folder}."]
    if done[Outcome.RENEWED]:
        lines.append(f"{len(done[Outcome.RENEWED])} diperbarui. Salinan lamanya ada di folder {places.BACKUPS}.")
    if done[Outcome.KEPT]:
        lines.append(f"{len(done[Outcome.KEPT])} yang sudah ada tidak diubah.")
    for path in done[Outcome.BESIDE]:
        lines.append(
            f"Notebook yang kamu sunting dibiarkan. Versi barunya ada di sebelahnya: {path.relative_to(folder)}"
        )
    print("\n".join(lines), flush=True)
