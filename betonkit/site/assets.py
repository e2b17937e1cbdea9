"""What goes with the pages: the script, the font, the icons, the search index and the licences."""

import io
import json
import re
import sys
import sysconfig
import zipfile
from collections.abc import Sequence
from importlib import metadata
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont
from PIL import Image, ImageDraw

from betonkit.engine.drawing.style import COMPRESSION, HIGHLIGHT, PAPER
from betonkit.engine.widgets import controls

from . import runtime
from .pages import GLOSSARY, Page, plain

APP = Path(__file__).with_name("app")
_SHARED_WITH_LAB = Path(__file__).parents[2] / "lab" / "extension" / "betonkit" / "static"
# Latin, accents, Greek, punctuation, letterlike signs, arrows, operators, brackets, and italic Latin and Greek.
_LETTERS = (
    "20-FF 2C6-36F 391-3F5 2000-2064 20D7 2100-214F 2190-21D5 2200-22FF 2308-230B 239B-23B7 1D434-1D467 1D6E2-1D71B"
)


def script(settings: dict[str, object]) -> str:
    """The app's modules as one plain script, since a page opened from a file may load no module."""
    modules = [Path(controls.__file__).with_name(f"{x}.js") for x in ("board", "download")]
    modules += [_SHARED_WITH_LAB / f"{x}.js" for x in ("shelf", "typing", "taps")]
    modules += [
        APP / f"{x}.js" for x in ("site", "progress", "python", "controls", "keypad", "activities", "menus", "main")
    ]
    code = "\n".join(path.read_text(encoding="utf-8") for path in modules)
    code = re.sub(r"(?m)^(import .*|export default .*|export )", "", code)
    stated = json.dumps(settings | {"worker": (APP / "worker.js").read_text(encoding="utf-8"), "highlight": HIGHLIGHT})
    inert = stated.replace("<", "\\u003c")
    return f'(() => {{\n"use strict";\nconst SITE = {inert};\n{code}\n}})();\n'


def _stix() -> TTFont:
    content = Path(
        str(metadata.distribution("ziamath").locate_file("ziamath/fonts/STIXTwoMath-Regular.ttf"))
    ).read_bytes()
    return TTFont(io.BytesIO(content), recalcTimestamp=False)


def font() -> bytes:
    """STIX Two Math, cut down to what engineering needs. Without such a font, subscripts sit flat."""
    stix, cutter = _stix(), subset.Subsetter(subset.Options(layout_features=["ssty", "dtls", "flac"], hinting=False))
    cutter.populate(unicodes=subset.parse_unicodes(_LETTERS))
    cutter.subset(stix)
    stix.flavor = "woff"
    stix.save(out := io.BytesIO())
    return out.getvalue()


def icon(size: int) -> bytes:
    """A T-beam, small enough for a launcher to crop it round."""
    image = Image.new("RGB", (1000, 1000), COMPRESSION)
    draw = ImageDraw.Draw(image)
    draw.rectangle((230, 270, 770, 410), PAPER)
    draw.rectangle((370, 410, 630, 760), PAPER)
    for x in (425, 500, 575):
        draw.ellipse((x - 26, 674, x + 26, 726), COMPRESSION)
    image.resize((size, size), Image.Resampling.LANCZOS).save(out := io.BytesIO(), "png")
    return out.getvalue()


def manifest(icons: dict[int, str]) -> bytes:
    listed = [{"src": x, "sizes": f"{n}x{n}", "type": "image/png", "purpose": "any maskable"} for n, x in icons.items()]
    names = {"name": "betonkit: Buku Kerja Beton Bertulang", "short_name": "betonkit", "lang": "id", "icons": listed}
    looks = {"display": "standalone", "background_color": PAPER, "theme_color": COMPRESSION}
    return json.dumps(names | looks | {"start_url": "./", "scope": "./"}).encode()


def search_index(pages: Sequence[Page]) -> bytes:
    """Rows of page, anchor, title, text, and whether it is a term of the glossary."""
    rows = []
    for page in pages:
        for part in page.parts:
            prose = re.sub("<h[12].*?</h[12]>", "", re.sub("<math.*?</math>", "…", "".join(part.prose)))
            if page.name == GLOSSARY and part.anchor:
                terms = [list(map(plain, re.findall("(?s)<td.*?</td>", row))) for row in prose.split("<tr>")]
                rows += [[page.name, part.anchor, x[0], " · ".join(x[1:]), True] for x in terms if x]
            else:
                rows.append([page.name, part.anchor, part.title if part.anchor else page.title, plain(prose), False])
            rows += [[page.name, id, title, "", False] for id, title in part.activities.items()]
    return json.dumps(rows, ensure_ascii=False).encode()


def licences(pyodide: runtime.Files | None) -> str:
    names = _stix()["name"]
    notices = {
        "betonkit": _licence_of("betonkit"),
        "STIX Two Math (a subset)": "\n".join(names.getDebugName(x) or "" for x in (0, 13, 14)),
    }
    if pyodide:
        with zipfile.ZipFile(io.BytesIO(pyodide[runtime.NUMPY])) as wheel:
            numpy = "\n".join(wheel.read(x).decode() for x in wheel.namelist() if re.search("(info|ma)/LICENSE", x))
        places = [Path(folder, "LICENSE.txt") for folder in (sysconfig.get_path("stdlib"), sys.base_prefix)]
        python = next((path.read_text(encoding="utf-8") for path in places if path.is_file()), "")
        notices |= {
            f"Pyodide {runtime.VERSION}": "Mozilla Public License 2.0: https://mozilla.org/MPL/2.0/\n"
            f"Its source: https://github.com/pyodide/pyodide/tree/{runtime.VERSION}",
            "CPython (unused modules left out)": "Copyright (c) 2001 Python Software Foundation; All Rights Reserved.\n"
            f"PSF License: https://docs.python.org/3.12/license.html\n\n{python}",
            "NumPy (unused modules left out)": numpy,
        }
    return "\n\n".join(f"==== {name} ====\n\n{text.strip()}" for name, text in notices.items()) + "\n"


def _licence_of(package: str) -> str:
    texts = [x.read_text(encoding="utf-8") for x in metadata.files(package) or [] if x.name.startswith("LICENSE")]
    return "\n".join(texts) or "MIT License"
