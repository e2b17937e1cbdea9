"""What goes with the pages: the script, the style, the font, the icons, the search index and the licences."""

import io
import json
import re
import sys
import sysconfig
import zipfile
from collections.abc import Sequence
from importlib import metadata
from pathlib import Path
from typing import NamedTuple

from fontTools import subset
from fontTools.ttLib import TTFont
from PIL import Image, ImageDraw

from betonkit.engine.drawing.style import COMPRESSION, HIGHLIGHT, PAPER

from . import runtime
from .file_names import GLOSSARY
from .markdown import plain
from .pages import Page, Section

APP = Path(__file__).with_name("app")
_PACKAGE = Path(__file__).parents[1]
# The app's modules by folder, each after those that it uses. The first two folders serve Jupyter too.
_MODULES = {
    _PACKAGE / "engine" / "widgets": ["board", "download"],
    _PACKAGE / "lab" / "extension" / "betonkit" / "static": ["shelf", "typing", "taps"],
    APP: ["site", "progress", "python", "controls", "keypad", "activities", "menus", "classroom", "main"],
}
_IMPORT_OR_EXPORT = re.compile(r"^(import .*|export default .*|export )", re.MULTILINE)
# Latin, accents, Greek, punctuation, letterlike signs, arrows, operators, brackets, and italic Latin and Greek.
_LETTERS = (
    "20-FF 2C6-36F 391-3F5 2000-2064 20D7 2100-214F 2190-21D5 2200-22FF 2308-230B 239B-23B7 1D434-1D467 1D6E2-1D71B"
)


class SearchRow(NamedTuple):
    """One thing that the search can find. The app reads it as a list."""

    page: str
    anchor: str
    title: str
    text: str = ""
    is_term: bool = False  # of the glossary


def script(settings: dict[str, object]) -> str:
    """Join the app's modules into one plain script, since a page opened from a file may load no module."""
    sources = []
    for folder, names in _MODULES.items():
        sources += [(folder / f"{name}.js").read_text(encoding="utf-8") for name in names]
    code = _IMPORT_OR_EXPORT.sub("", "\n".join(sources))
    worker = (APP / "worker.js").read_text(encoding="utf-8")
    stated = json.dumps(settings | {"worker": worker, "highlight": HIGHLIGHT})
    inert = stated.replace("<", "\\u003c")  # or a title could end the script's element
    return f'(() => {{\n"use strict";\nconst SITE = {inert};\n{code}\n}})();\n'


def style(live: bool, font_url: str) -> str:
    """Join the style sheets. Only a `live` site needs those of the app."""
    names = ["page", "app", "controls"] if live else ["page"]
    css = "".join((APP / f"{name}.css").read_text(encoding="utf-8") for name in names)
    return css.replace("FONT", font_url)


def font() -> bytes:
    """Cut STIX Two Math down to what engineering needs. Without such a font, subscripts sit flat."""
    stix = _stix()
    cutter = subset.Subsetter(subset.Options(layout_features=["ssty", "dtls", "flac"], hinting=False))
    cutter.populate(unicodes=subset.parse_unicodes(_LETTERS))
    cutter.subset(stix)
    stix.flavor = "woff"
    out = io.BytesIO()
    stix.save(out)
    return out.getvalue()


def icon(size: int) -> bytes:
    """Draw a T-beam as a PNG, small enough for a launcher to crop it round."""
    image = Image.new("RGB", (1000, 1000), COMPRESSION)
    draw = ImageDraw.Draw(image)
    draw.rectangle((230, 270, 770, 410), PAPER)
    draw.rectangle((370, 410, 630, 760), PAPER)
    for x in (425, 500, 575):
        draw.ellipse((x - 26, 674, x + 26, 726), COMPRESSION)
    out = io.BytesIO()
    image.resize((size, size), Image.Resampling.LANCZOS).save(out, "png")
    return out.getvalue()


def manifest(icons: dict[int, str]) -> bytes:
    """Write the file that lets a phone put the site on its home screen. `icons` are paths by size."""
    listed = []
    for size, path in icons.items():
        listed.append({"src": path, "sizes": f"{size}x{size}", "type": "image/png", "purpose": "any maskable"})
    fields = {
        "name": "betonkit: Buku Kerja Beton Bertulang",
        "short_name": "betonkit",
        "lang": "id",
        "icons": listed,
        "display": "standalone",
        "background_color": PAPER,
        "theme_color": COMPRESSION,
        "start_url": "./",
        "scope": "./",
    }
    return json.dumps(fields).encode()


def search_index(pages: Sequence[Page]) -> bytes:
    """Write every section, activity and term of the glossary as JSON."""
    rows = []
    for page in pages:
        for section in page.sections:
            rows += _search_rows(page, section)
    return json.dumps(rows, ensure_ascii=False).encode()


def licences(pyodide: runtime.Files | None) -> str:
    """Gather the notices of everything that the site hands out."""
    names = _stix()["name"]
    font_notices = [names.getDebugName(record) or "" for record in (0, 13, 14)]  # copyright, licence, its address
    notices = {"betonkit": _our_licence(), "STIX Two Math (a subset)": "\n".join(font_notices)}
    if pyodide:
        notices |= {
            f"Pyodide {runtime.VERSION}": "Mozilla Public License 2.0: https://mozilla.org/MPL/2.0/\n"
            f"Its source: https://github.com/pyodide/pyodide/tree/{runtime.VERSION}",
            "CPython (unused modules left out)": "Copyright (c) 2001 Python Software Foundation; All Rights Reserved.\n"
            f"PSF License: https://docs.python.org/3.12/license.html\n\n{_pythons_licence()}",
            "NumPy (unused modules left out)": _numpys_licences(pyodide[runtime.NUMPY]),
        }
    return "\n\n".join(f"==== {name} ====\n\n{text.strip()}" for name, text in notices.items()) + "\n"


def _search_rows(page: Page, section: Section) -> list[SearchRow]:
    prose = re.sub("<math.*?</math>", "…", "".join(section.prose))
    prose = re.sub("<h[12].*?</h[12]>", "", prose)
    rows = []
    if page.name == GLOSSARY and section.anchor:
        for table_row in prose.split("<tr>"):
            if texts := [plain(cell) for cell in re.findall("(?s)<td.*?</td>", table_row)]:
                rows.append(SearchRow(page.name, section.anchor, texts[0], " · ".join(texts[1:]), is_term=True))
    else:
        title = section.title if section.anchor else page.title
        rows.append(SearchRow(page.name, section.anchor, title, plain(prose)))
    return rows + [SearchRow(page.name, id, title) for id, title in section.activities.items()]


def _stix() -> TTFont:
    path = metadata.distribution("ziamath").locate_file("ziamath/fonts/STIXTwoMath-Regular.ttf")
    return TTFont(io.BytesIO(Path(str(path)).read_bytes()), recalcTimestamp=False)


def _our_licence() -> str:
    files = [file for file in metadata.files("betonkit") or [] if file.name.startswith("LICENSE")]
    return "\n".join(file.read_text(encoding="utf-8") for file in files) or "MIT License"


def _pythons_licence() -> str:
    for folder in (sysconfig.get_path("stdlib"), sys.base_prefix):
        path = Path(folder, "LICENSE.txt")
        if path.is_file():
            return path.read_text(encoding="utf-8")
    return ""


def _numpys_licences(content: bytes) -> str:
    with zipfile.ZipFile(io.BytesIO(content)) as wheel:
        names = [name for name in wheel.namelist() if re.search("(info|ma)/LICENSE", name)]
        return "\n".join(wheel.read(name).decode() for name in names)
