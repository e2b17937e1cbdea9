"""A notebook as a page: parts that read without Python, and that tell the app what to bring alive."""

import ast
import base64
import html
import io
import mimetypes
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from urllib.parse import quote, unquote, urlsplit

import mistune
from PIL import Image

from betonkit.classroom.contents import questions_of
from betonkit.engine.quiz.catalogues import POINTING
from betonkit.engine.widgets.output import Activity
from betonkit.engine.widgets.parts_list import parts_html
from betonkit.engine.widgets.question_form import full_solution
from betonkit.engine.working import markup
from betonkit.workbook.display_calls import Call, calls_in
from betonkit.workbook.notebook import read_notebook

from . import cells
from .clean import clean
from .mathml import mathml, typeset

GLOSSARY = "lampiran_istilah.html"
NOT_ON_SITE = "hanya-jupyter"  # the tag of a cell that is left out
_MARKDOWN_MATH = re.compile(r"(```.*?```|`[^`\n]*`)|\$\$(.+?)\$\$|\$([^$\n]+)\$", re.DOTALL)
_IMPORT = re.compile(r"import betonkit as bk|from betonkit\.[\w.]+ import show_rubric")
_SHOWS = re.compile(
    r"bk\.(explore|practice|point_at|take_test|show_(example|figure|erratum|table|parts|lessons|progress|project))|show_rubric"
)
_RUBRIC = "from betonkit.lessons.kb4_perancah_bekisting import show_rubric\n"
_NEEDS_JUPYTER = re.compile(r"^\s*(import|from) (matplotlib|ipywidgets)|^[%!]", re.MULTILINE)
_RUN_ALL = r"Pilih (menu )?\*\*Run ▸ Run All Cells\*\* agar [^.]*\. ?"  # in copies from release 041c443
_PARTS_LIST = "<!-- parts -->"


@dataclass
class Part:
    title: str
    anchor: str
    html: list[str] = field(default_factory=list)
    prose: list[str] = field(default_factory=list)  # the HTML that is searched
    calls: list[Call] = field(default_factory=list)
    activities: dict[str, str] = field(default_factory=dict)  # titles by id


class Page:
    """`names` gives the page of every notebook. `faults` lists the calls that could not be shown."""

    def __init__(self, path: Path, root: Path, names: Mapping[Path, str]) -> None:
        self.path, self.root, self.names, self.name = path, root, names, names[path.resolve()]
        self.up = "../" * self.name.count("/")
        self.parts = [Part("Pembuka", "")]
        self.faults: list[str] = []
        self._ids: set[str] = set()
        for cell in read_notebook(path).cells:
            if NOT_ON_SITE not in cell.metadata.get("tags", []):
                if cell.cell_type == "markdown":
                    self._markdown(cell)
                elif cell.cell_type == "code" and cell.source.strip():
                    self._code(cell)
        heading = re.search("<h1>(.*?)</h1>", "".join(self.parts[0].html))
        self.title = plain(heading[1]) if heading else path.stem

    def main(self) -> str:
        listed = f'<div class="reading">{parts_html({x.title: x.calls for x in self.parts[1:]})}</div>'
        sections = "\n".join(f"<section>{''.join(part.html)}</section>" for part in self.parts)
        kind = ' class="glossary"' * (self.name == GLOSSARY)
        return f"<main{kind}>{sections.replace(_PARTS_LIST, listed)}</main>"

    def _add(self, fragment: str) -> None:
        self.parts[-1].html.append(fragment)
        self.parts[-1].prose.append(fragment)

    def _unique(self, id: str) -> str:
        while id in self._ids:
            id += "-"
        self._ids.add(id)
        return id

    def _markdown(self, cell: Any) -> None:
        held: list[str] = []

        def hold(match: re.Match[str]) -> str:
            if match[1]:
                return match[1]
            held.append(mathml(match[2] or match[3], block=bool(match[2])))
            return f"\ue000{len(held) - 1}\ue001"

        page = str(mistune.html(_MARKDOWN_MATH.sub(hold, re.sub(f"\ue000|{_RUN_ALL}", "", cell.source))))
        page = re.sub("\ue000([0-9]+)\ue001", lambda match: held[int(match[1])], page)
        for piece in re.split("(?m)^(?=<h2>)", page):
            piece = self._clean(piece, cell.get("attachments", {}))
            if heading := re.match("<h2>(.*?)</h2>", piece, re.DOTALL):
                title = plain(heading[1])
                self.parts.append(Part(title, self._unique(title.replace(" ", "-"))))
                piece = f'<h2 id="{markup.attribute(self.parts[-1].anchor)}">{piece[4:]}'
            self._add(re.sub("<h3>(?=(.*?)</h3>)", self._subheading, piece))

    def _subheading(self, match: re.Match[str]) -> str:
        return f'<h3 id="{markup.attribute(self._unique(plain(match[1]).replace(" ", "-")))}">'

    def _clean(self, fragment: str, attachments: Mapping[str, Any]) -> str:
        def image(address: str) -> str | None:
            for kind, encoded in attachments.get(unquote(address).removeprefix("attachment:"), {}).items():
                return f"data:{kind};base64,{encoded}"
            return address if address.startswith("data:image/") else self._local_image(address)

        return clean(fragment, self._link, image)

    def _local_image(self, address: str) -> str | None:
        path, kind = (self.path.parent / unquote(address)).resolve(), mimetypes.guess_type(address)[0] or ""
        inside = kind.startswith("image/") and path.is_relative_to(self.root.resolve()) and path.is_file()
        return f"data:{kind};base64,{base64.b64encode(path.read_bytes()).decode()}" if inside else None

    def _link(self, address: str) -> str | None:
        url = urlsplit(address)
        if url.scheme in ("http", "https", "mailto") or address.startswith("#"):
            return address
        name = self.names.get((self.path.parent / unquote(url.path)).resolve())
        return name and self.up + quote(name) + f"#{url.fragment}" * bool(url.fragment)

    def _code(self, cell: Any) -> None:
        """Calls that only show something are made afresh. Any other cell shows what the notebook has stored."""
        shown = [(x, cells.run(_runnable(x), cells.new_names())) for x in _display_calls(cell.source)]
        self.faults += [f"{x}: {things[-1]}" for x, things in shown if isinstance(things[-1], Exception)]
        for statement, (thing, *_) in shown:
            if statement.startswith("bk.show_parts"):
                self.parts[-1].html.append(_PARTS_LIST)
            elif isinstance(thing, Activity):
                self._activity(statement, thing)
            elif statement.startswith("bk.show_figure"):
                self.parts[-1].html.append(f"<figure>{cells.as_html(thing)}</figure>")
            else:
                self._add(cells.as_html(thing))
        if not shown:
            self._own_code(cell)

    def _activity(self, statement: str, activity: Activity) -> None:
        part, calls = self.parts[-1], calls_in(statement)
        id = self._unique(calls[0].id if calls else next(iter(re.findall('"(.+?)"', statement)), "kemajuan"))
        saved = [x if isinstance(x, str) else x.html() for x in activity.pieces()]
        for name, question_id, _ in calls:
            questions = [POINTING[question_id]] if name == "point_at" else questions_of(name, question_id)
            for i, question in enumerate(questions, 1):
                label = "Lihat penyelesaian" + f" soal {i}" * (len(questions) > 1)
                saved.append(f'<div class="reading">{markup.folded(label, full_solution(question.pose()))}</div>')
        part.calls += calls
        part.activities[id] = activity.name
        attributes = f'id="{markup.attribute(id)}" data-run="{markup.attribute(_runnable(statement))}"'
        part.html.append(f'<div class="activity" {attributes}>{"".join(saved)}</div>')

    def _own_code(self, cell: Any) -> None:
        """One that shows an activity runs by itself; the others, when the learner asks."""
        calls = [call for call in calls_in(cell.source) if call.name != "show_figure"]
        source, outputs = f"<pre>{html.escape(cell.source)}</pre>", "".join(map(self._output, cell.outputs))
        if _NEEDS_JUPYTER.search(cell.source):
            source, calls = source + markup.small(cells.JUPYTER_ONLY), []
        else:
            source = f'<div class="editable">{source}</div>'
        if cell.metadata.get("jupyter", {}).get("source_hidden") or calls:
            source = markup.folded("Perintah Python-nya", source) * bool(re.search("=(?!True)", cell.source))
        runs = f' data-run="{markup.attribute(cell.source)}"' * bool(calls)
        block = f'<div class="code">{source}<div class="activity"{runs}>{outputs}</div></div>'
        for call in calls:
            block = f'<div id="{markup.attribute(self._unique(call.id))}">{block}</div>'
        self.parts[-1].calls += calls
        self.parts[-1].html.append(block)
        self.parts[-1].prose.append(outputs)

    def _output(self, output: Any) -> str:
        data = output.get("data", {})
        if "text/html" in data:
            return self._clean(typeset(data["text/html"]), {})
        if "image/png" in data:
            return _figure(data["image/png"], output.metadata.get("image/png", {}))
        for kind in data.keys() & {"image/jpeg", "image/svg+xml"}:
            encoded = data[kind] if kind == "image/jpeg" else base64.b64encode(data[kind].encode()).decode()
            return f'<figure><img src="data:{kind};base64,{markup.attribute(encoded)}" alt="Gambar"></figure>'
        text = data.get("text/plain") or output.get("text", "")
        return f"<pre>{html.escape(text)}</pre>" * bool(text)


def plain(fragment: str) -> str:
    """The words of some HTML."""
    spaced = re.sub(r"</(p|div|td|th|li|h\d|summary)>|<br>", " ", re.sub("(?s)<svg.*?</svg>", " ", fragment))
    return " ".join(html.unescape(re.sub("<[^>]*>", "", spaced)).split())


def _display_calls(source: str) -> list[str]:
    """The cell's calls in one spelling, if it does nothing but show things by plain ids."""
    try:
        statements = [x for x in ast.parse(source).body if not _IMPORT.fullmatch(ast.unparse(x))]
    except (SyntaxError, ValueError):
        return []
    calls = [x.value for x in statements if isinstance(x, ast.Expr) and isinstance(x.value, ast.Call)]
    constant = all(
        isinstance(x, ast.Constant) for call in calls for x in (*call.args, *[k.value for k in call.keywords])
    )
    if len(calls) < len(statements) or not constant or not all(_SHOWS.fullmatch(ast.unparse(x.func)) for x in calls):
        return []
    return [re.sub(r"(?<=[(=])'([\w-]+)'", r'"\1"', ast.unparse(call)) for call in calls]


def _runnable(statement: str) -> str:
    return _RUBRIC * statement.startswith("show_rubric") + statement


def _figure(encoded: str, about: Mapping[str, Any]) -> str:
    """A stored picture cut into its panels, which then wrap on a phone and keep their size."""
    whole = Image.open(io.BytesIO(base64.b64decode(encoded)))
    width = about.get("width", whole.width)
    scale, tags = whole.width / width, []
    for i, (x, y, w, h) in enumerate(about.get("panels") or [(0, 0, width, round(whole.height / scale))]):
        right, bottom = min(whole.width, int((x + w) * scale)), min(whole.height, int((y + h) * scale))
        whole.crop((int(x * scale), int(y * scale), right, bottom)).save(out := io.BytesIO(), "png")
        address = f"data:image/png;base64,{base64.b64encode(out.getvalue()).decode()}"
        alt = markup.attribute(about.get("alt", "Gambar") if i == 0 else "")
        tags.append(f'<img src="{address}" style="width:{w / 14.5:.2f}em" alt="{alt}">')
    return f'<figure class="stored">{"".join(tags)}</figure>'
