"""Reading one notebook, and leaving out of it what belongs to a single run."""

from pathlib import Path
from typing import Any

from betonkit.engine.working.errors import InputError

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"  # the kind of output that shows a live widget
_KERNEL = {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"}


def read_notebook(path: Path) -> Any:
    """Return the notebook as nbformat holds it, or raise an `InputError`."""
    import nbformat  # slow to load, and a lesson needs only the constant above

    try:
        return nbformat.reads(path.read_text(encoding="utf-8"), as_version=4)
    except (ValueError, AttributeError, nbformat.ValidationError) as error:
        raise InputError(f"{path} bukan notebook Jupyter yang utuh.") from error


def clean(notebook: Any) -> None:
    """Drop what belongs to one run or one machine. A stored widget view without its kernel would show an error."""
    notebook.metadata.pop("widgets", None)
    notebook.metadata.update(kernelspec=_KERNEL, language_info={"name": "python"})
    for cell in notebook.cells:
        cell.metadata.pop("execution", None)
        for output in cell.get("outputs", []):
            output.get("data", {}).pop(WIDGET_VIEW, None)
