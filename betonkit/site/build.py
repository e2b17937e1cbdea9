"""Every file of the site: for a host, for reading from a folder, and all of it again as one file."""

import base64
import gzip
import hashlib
import html
import json
import re
from dataclasses import dataclass
from pathlib import Path

from betonkit.classroom.papers.assignment import OnProgress, quiet
from betonkit.classroom.saving import save
from betonkit.workbook import places

from . import assets, payload
from .pages import Page
from .runtime import Files

START, ONE_FILE, WORKER = "index.html", "betonkit.html", "sw.js"
_STAMPED = re.compile(r"(ikon|huruf|gaya|aplikasi|cari|mesin|pustaka|betonkit)-[0-9a-f]{12}\.\w+")
# Nothing is fetched from elsewhere, and no script runs but ours. Pyodide links numpy with `eval`.
_POLICY = (
    "default-src 'none'; script-src {script} 'unsafe-eval'; worker-src 'self' blob:; connect-src 'self' data:; "
    "style-src 'self' 'unsafe-inline'; img-src 'self' data:; font-src 'self' data:; manifest-src 'self'; "
    "base-uri 'none'; form-action 'none'"
)
_DOCUMENT = """<!doctype html>
<html lang="id"><head><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="{policy}">
<meta name="viewport" content="width=device-width, initial-scale=1, interactive-widget=resizes-content">
<title>{title}</title>{head}</head>
<body><nav class="reading"><a href="{up}index.html">Daftar isi</a> · Versi baca: penggeser dan kotak jawaban tidak hidup di sini.</nav>
{main}{tail}</body></html>
"""


@dataclass(frozen=True)
class Site:
    files: Files
    faults: list[str]  # calls in the notebooks that could not be shown
    compiled: bool = False


def build(source: Path, pyodide: Files | None, report: OnProgress = quiet) -> Site:
    """Without `pyodide`, pages for reading. The teacher's own notebooks are forms, so they are left out."""
    pages = _pages(source, report)
    faults = [f"{page.path.name}: {fault}" for page in pages for fault in page.faults]
    files: Files = {"lisensi.txt": assets.licences(pyodide).encode()}

    def asset(name: str, content: bytes) -> str:
        stem, suffix = name.split(".")
        files[path := f"aset/{stem}-{_digest(content)}.{suffix}"] = content
        return path

    font, icons = assets.font(), {size: asset("ikon.png", assets.icon(size)) for size in (192, 512)}
    style = "".join(
        (assets.APP / f"{x}.css").read_text(encoding="utf-8") for x in ["page", *["app", "controls"] * bool(pyodide)]
    )
    links = {
        "icon": icons[192],
        "stylesheet": asset("gaya.css", style.replace("FONT", asset("huruf.woff", font)[5:]).encode()),
    }
    if not pyodide:
        return Site(files | {page.name: _hosted(page, links) for page in pages}, faults)

    bundles, compiled = payload.bundles(pyodide)
    report("Menyiapkan Python", 1, 1)
    data = {name: asset(f"{name}.bin", content) for name, content in bundles.items()}
    data["search"] = asset("cari.bin", _gzip(assets.search_index(pages)))
    edition = _digest("".join([*files, *[page.main() for page in pages]]).encode())
    settings: dict[str, object] = {
        "data": data,
        "pages": {page.name: _outline(page) for page in pages},
        "edition": edition,
    }
    script = asset("aplikasi.js", assets.script(settings).encode())
    links["apple-touch-icon"] = icons[192]
    files |= {page.name: _hosted(page, links, script) for page in pages} | {"manifest.json": assets.manifest(icons)}
    offline = f"const SCRIPT = {json.dumps(script)};\nconst FILES = {json.dumps(list(files))};\n"
    files[WORKER] = offline.encode() + (assets.APP / WORKER).read_bytes()

    held = {x: files[x] for x in data.values()} | {x.name: _gzip(x.main().encode()) for x in pages}
    held["lisensi.txt"] = _gzip(files["lisensi.txt"])
    inline = style.replace("FONT", _data("font/woff", font))
    files[ONE_FILE] = _one_file(pages[0], inline, assets.script(settings | {"single": True}), files[icons[192]], held)
    return Site(files, faults, compiled)


def write(site: Site, folder: Path, overwrite: bool) -> None:
    """Then the assets of an older edition go."""
    save({folder / name: content for name, content in site.files.items()}, overwrite)
    for path in (folder / "aset").iterdir() if overwrite else ():
        if _STAMPED.fullmatch(path.name) and f"aset/{path.name}" not in site.files:
            path.unlink()


def _pages(source: Path, report: OnProgress) -> list[Page]:
    """In the start page's order. Of an edited notebook and the newer one beside it, only the edited."""
    paths = [path for path in places.in_order(source) if path.parent != source / "guru"]
    stems = {path.with_suffix("") for path in paths}
    paths = [x for x in paths if "-baru" not in x.stem or x.with_name(x.stem.rpartition("-baru")[0]) not in stems]
    names = {paths[0].resolve(): START}
    for path in paths[1:]:
        name = path.relative_to(source).with_suffix(".html").as_posix()
        names[path.resolve()] = f"catatan-{name}" if name.lower() in (START, ONE_FILE) else name
    pages = []
    for path in paths:
        pages.append(Page(path, source, names))
        report("Menulis halaman", len(pages), len(paths))
    return pages


def _outline(page: Page) -> dict[str, object]:
    parts = [{"title": x.title, "anchor": x.anchor, "calls": [c for c in x.calls if c.activity]} for x in page.parts]
    return {"title": page.title, "parts": parts, "ids": [id for part in page.parts for id in part.activities]}


def _hosted(page: Page, links: dict[str, str], script: str = "") -> bytes:
    head = "".join(f'<link rel="{rel}" href="{page.up}{name}">' for rel, name in links.items())
    if script:
        head += f'<script src="{page.up}{script}" data-page="{html.escape(page.name)}"></script>'
    return _document(page, "'self'", head)


def _one_file(start: Page, style: str, script: str, icon: bytes, held: Files) -> bytes:
    head = f'<link rel="icon" href="{_data("image/png", icon)}"><style>{style}</style><script data-page="{START}">{script}</script>'
    tail = "<noscript><p><b>Buka berkas ini dengan Chrome atau peramban lain untuk membaca pelajarannya.</b></p></noscript>"
    tail += "".join(
        f'<script type="text/plain" data-name="{html.escape(name)}">{_data("application/gzip", content)}</script>\n'
        for name, content in held.items()
    )
    return _document(
        start, f"'sha256-{base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()}'", head, tail
    )


def _document(page: Page, allowed: str, head: str, tail: str = "") -> bytes:
    policy, title = _POLICY.format(script=allowed), html.escape(page.title)
    return _DOCUMENT.format(policy=policy, title=title, head=head, up=page.up, main=page.main(), tail=tail).encode()


def _data(kind: str, content: bytes) -> str:
    return f"data:{kind};base64,{base64.b64encode(content).decode()}"


def _gzip(content: bytes) -> bytes:
    return gzip.compress(content, mtime=0)


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:12]
