"""Running a notebook and storing outputs that read the same with or without a kernel."""

import os
import warnings
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError

from betonkit.disk import write_whole
from betonkit.engine.working.errors import InputError

from .notebook import clean, read_notebook


def refresh(path: Path) -> None:
    """Run every cell and save. A notebook that fails is left as it was."""
    warnings.filterwarnings("ignore", "Proactor event loop")  # on Windows, zmq announces a workaround that works
    notebook = read_notebook(path)
    client = NotebookClient(
        notebook,
        timeout=120,
        kernel_name="python3",
        record_timing=False,
        store_widget_state=False,
        coalesce_streams=True,
        resources={"metadata": {"path": str(path.parent)}},
    )
    try:
        client.execute(env=os.environ | {"BETONKIT_PROGRESS": "off"})
    except CellExecutionError as error:
        raise InputError(f"{path} tidak diubah, karena ada sel yang gagal: {error.ename}: {error.evalue}") from error
    clean(notebook)
    write_whole(path, (nbformat.writes(notebook) + "\n").encode())
