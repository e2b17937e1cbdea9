"""Every file of the site: for a host, for reading from a folder, and all of it again as one file."""

import base64
import gzip
import hashlib
import html
import json
import re
from dataclasses import dataclass
from pathlib import Path

from betonkit.classroom.reporting import OnProgress, quiet
from betonkit.classroom.saving import save
from betonkit.workbook import places

from . import assets, payload
from .file_names import ASSETS, LICENCES, ONE_FILE, SERVICE_WORKER, START
from .pages import Page
from .runtime import Files
from .stored_outputs import data_url

_OUR_ASSET = re.compile(r"(ikon|huruf|gaya|aplikasi|cari|mesin|pustaka|betonkit)-[0-9a-f]{12}\.\w+")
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
    """The files to write, by name."""

    files: Files
    faults: list[str]  # calls in the notebooks that could not be shown
    compiled: bool = False  # whether its Python is bytecode, which starts sooner


def build(source: Path, pyodide: Files | None, report: OnProgress = quiet, at_a_laptop: bool = False) -> Site:
    """Make the site of the workbook in `source`. Without `pyodide`, its pages are only for reading.

    One that is served `at_a_laptop` copies its learners' records there.
    """
    pages = _pages(source, report)
    faults = [f"{page.path.name}: {fault}" for page in pages for fault in page.faults]
    files: Files = {LICENCES: assets.licences(pyodide).encode()}
    icons = {size: _add_asset(files, "ikon.png", assets.icon(size)) for size in (192, 512)}
    font = _add_asset(files, "huruf.woff", assets.font())
    style = assets.style(live=pyodide is not None, font_url=font.removeprefix(f"{ASSETS}/"))
    links = {"icon": icons[192], "stylesheet": _add_asset(files, "gaya.css", style.encode())}
    if pyodide is None:
        files |= {page.name: _hosted(page, links) for page in pages}
        return Site(files, faults)

    bundles, compiled = payload.bundles(pyodide)
    report("Menyiapkan Python", 1, 1)
    data = {name: _add_asset(files, f"{name}.bin", content) for name, content in bundles.items()}
    data["search"] = _add_asset(files, "cari.bin", _gzip(assets.search_index(pages)))
    everything = "".join(files) + "".join(page.main() for page in pages)
    settings: dict[str, object] = {
        "data": data,
        "pages": {page.name: _outline(page) for page in pages},
        "edition": _digest(everything.encode()),
    }
    script = _add_asset(files, "aplikasi.js", assets.script(settings | {"laptop": at_a_laptop}).encode())
    links["apple-touch-icon"] = icons[192]
    files |= {page.name: _hosted(page, links, script) for page in pages}
    files["manifest.json"] = assets.manifest(icons)
    offline = f"const SCRIPT = {json.dumps(script)};\nconst FILES = {json.dumps(list(files))};\n"
    files[SERVICE_WORKER] = offline.encode() + (assets.APP / SERVICE_WORKER).read_bytes()

    held = {name: files[name] for name in data.values()}
    held |= {page.name: _gzip(page.main().encode()) for page in pages}
    held[LICENCES] = _gzip(files[LICENCES])
    files[ONE_FILE] = _one_file(
        start=pages[0],
        style=assets.style(live=True, font_url=data_url("font/woff", files[font])),
        script=assets.script(settings | {"single": True}),
        icon=files[icons[192]],
        held=held,
    )
    return Site(files, faults, compiled)


def write(site: Site, folder: Path, overwrite: bool) -> Path | None:
    """Write the site's files, and delete the assets of an older edition that it replaces.

    Returns the backup of the files that were replaced. It lies beside the folder, so that it is not uploaded with it.
    """
    files = {folder / name: content for name, content in site.files.items()}
    backup = save(files, overwrite, backups_in=folder.absolute().parent)
    if overwrite:
        for path in (folder / ASSETS).iterdir():
            if _OUR_ASSET.fullmatch(path.name) and f"{ASSETS}/{path.name}" not in site.files:
                path.unlink()
    return backup


def _pages(source: Path, report: OnProgress) -> list[Page]:
    """Make a page of each notebook, in the start page's order. The teacher's own are forms, so they are left out."""
    paths = [path for path in places.in_order(source) if path.parent != source / "guru"]
    paths = [path for path in paths if not _stands_beside_an_edited_one(path, paths)]
    names = {paths[0].resolve(): START}
    for path in paths[1:]:
        name = path.relative_to(source).with_suffix(".html").as_posix()
        names[path.resolve()] = f"catatan-{name}" if name.lower() in (START, ONE_FILE) else name
    pages = []
    for path in paths:
        pages.append(Page(path, source, names))
        report("Menulis halaman", len(pages), len(paths))
    return pages


def _stands_beside_an_edited_one(path: Path, paths: list[Path]) -> bool:
    """Tell whether this is the "-baru" copy that an update left beside a notebook which the teacher had edited."""
    edited, ending, _ = path.stem.rpartition("-baru")
    return bool(ending) and path.with_name(f"{edited}.ipynb") in paths


def _add_asset(files: Files, name: str, content: bytes) -> str:
    """Add a file under a name that holds its digest, and return its path."""
    stem, suffix = name.split(".")
    path = f"{ASSETS}/{stem}-{_digest(content)}.{suffix}"
    files[path] = content
    return path


def _outline(page: Page) -> dict[str, object]:
    """Describe a page for the app's menus."""
    parts = []
    for section in page.sections:
        calls = [[call.name, call.id, call.flag] for call in section.calls if call.is_activity]
        parts.append({"title": section.title, "anchor": section.anchor, "calls": calls})
    return {"title": page.title, "parts": parts, "ids": [id for section in page.sections for id in section.activities]}


def _hosted(page: Page, links: dict[str, str], script: str = "") -> bytes:
    """Write a page as a file of its own, which links to the assets."""
    head = "".join(f'<link rel="{relation}" href="{page.up}{name}">' for relation, name in links.items())
    if script:
        head += f'<script src="{page.up}{script}" data-page="{html.escape(page.name)}"></script>'
    return _document(page, "'self'", head)


def _one_file(start: Page, style: str, script: str, icon: bytes, held: Files) -> bytes:
    """Write the start page with everything inside it. `held` are the compressed files that the app would fetch."""
    head = f'<link rel="icon" href="{data_url("image/png", icon)}"><style>{style}</style>'
    head += f'<script data-page="{START}">{script}</script>'
    tail = "<noscript><p><b>Buka berkas ini dengan Chrome atau peramban lain untuk membaca pelajarannya.</b></p></noscript>"
    for name, content in held.items():
        tail += f'<script type="text/plain" data-name="{html.escape(name)}">{data_url("application/gzip", content)}</script>\n'
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    return _document(start, f"'sha256-{digest}'", head, tail)


def _document(page: Page, allowed_script: str, head: str, tail: str = "") -> bytes:
    policy = _POLICY.format(script=allowed_script)
    title = html.escape(page.title)
    return _DOCUMENT.format(policy=policy, title=title, head=head, up=page.up, main=page.main(), tail=tail).encode()


def _gzip(content: bytes) -> bytes:
    return gzip.compress(content, mtime=0)


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:12]
