"""JupyterLab's script, held to the package's own reader of display calls."""

from pathlib import Path

from display_cells import DO_MORE, ONLY_DISPLAY

import betonkit
from betonkit.workbook import places
from betonkit.workbook.display_calls import only_displays
from betonkit.workbook.notebook import read_notebook

SCRIPT = Path(betonkit.__file__).parent / "lab" / "extension" / "betonkit" / "static" / "cells.js"
JUDGE = """async ([script, sources]) => {
    const { onlyDisplays } = await import(`data:text/javascript,${encodeURIComponent(script)}`);
    return sources.map(onlyDisplays);
}"""


def test_the_script_runs_just_the_cells_that_python_calls_display_cells(browser):
    notebooks = [read_notebook(path) for path in places.notebooks_in(places.originals())]
    shipped = [cell.source for notebook in notebooks for cell in notebook.cells if cell.cell_type == "code"]
    sources = ONLY_DISPLAY + DO_MORE + shipped
    page = browser.new_page()
    verdicts = page.evaluate(JUDGE, [SCRIPT.read_text(encoding="utf-8"), sources])
    page.close()
    assert sum(verdicts) > 400
    assert [source for source, verdict in zip(sources, verdicts, strict=True) if verdict != only_displays(source)] == []
