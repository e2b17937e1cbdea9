"""A notebook as a page: sections that read without Python, and that tell the app what to bring alive."""

import html
import mimetypes
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from urllib.parse import quote, unquote, urlsplit

from betonkit.classroom.contents import questions_of
from betonkit.engine.quiz.catalogues import POINTING
from betonkit.engine.widgets.output import Activity
from betonkit.engine.widgets.parts_list import parts_html
from betonkit.engine.widgets.question_form import full_solution
from betonkit.engine.working import markup
from betonkit.workbook.display_calls import IMPORT_BK, Call, calls_in, only_displays
from betonkit.workbook.notebook import read_notebook

from . import cells
from .clean import clean
from .file_names import GLOSSARY
from .markdown import markdown_html, plain
from .stored_outputs import data_url, output_html

NOT_ON_SITE = "hanya-jupyter"  # the tag of a cell that is left out
_NEEDS_JUPYTER = re.compile(r"^\s*(import|from) (matplotlib|ipywidgets)|^[%!]", re.MULTILINE)
_STATES_A_VALUE = re.compile("=(?!True)")
_PARTS_LIST = "<!-- parts -->"  # stands where that list goes, until all the sections are known


@dataclass
class Section:
    """What stands under one second-level heading."""

    title: str
    anchor: str
    html: list[str] = field(default_factory=list)
    prose: list[str] = field(default_factory=list)  # the HTML that is searched
    calls: list[Call] = field(default_factory=list)
    activities: dict[str, str] = field(default_factory=dict)  # titles by id


class Page:
    """One notebook of the workbook in `root`. `names` gives the page of every notebook, by its resolved path."""

    def __init__(self, path: Path, root: Path, names: Mapping[Path, str]) -> None:
        self.path, self.root, self.names = path, root, names
        self.name = names[path.resolve()]
        self.up = "../" * self.name.count("/")  # leads from the page to the site's top
        self.sections = [Section("Pembuka", "")]
        self.faults: list[str] = []  # the calls that could not be shown
        self._ids: set[str] = set()
        for cell in read_notebook(path).cells:
            if NOT_ON_SITE in cell.metadata.get("tags", []):
                continue
            if cell.cell_type == "markdown":
                self._add_markdown(cell)
            elif cell.cell_type == "code" and cell.source.strip():
                self._add_code(cell)
        heading = re.search("<h1>(.*?)</h1>", "".join(self.sections[0].html))
        self.title = plain(heading[1]) if heading else path.stem

    def main(self) -> str:
        """Write the page's `main` element."""
        parts = parts_html({section.title: section.calls for section in self.sections[1:]})
        body = "\n".join(f"<section>{''.join(section.html)}</section>" for section in self.sections)
        body = body.replace(_PARTS_LIST, f'<div class="reading">{parts}</div>')
        opening = '<main class="glossary">' if self.name == GLOSSARY else "<main>"
        return f"{opening}{body}</main>"

    @property
    def _section(self) -> Section:
        return self.sections[-1]

    def _add_prose(self, fragment: str) -> None:
        self._section.html.append(fragment)
        self._section.prose.append(fragment)

    def _new_id(self, wanted: str) -> str:
        """Return an element's id that the page does not yet have."""
        id = wanted.replace(" ", "-")
        while id in self._ids:
            id += "-"
        self._ids.add(id)
        return id

    def _add_markdown(self, cell: Any) -> None:
        """Add a cell's prose. Each second-level heading begins a section, and headings get ids as in Jupyter."""

        def with_id(subheading: re.Match[str]) -> str:
            return f'<h3 id="{markup.attribute(self._new_id(plain(subheading[1])))}">'

        for piece in re.split("(?m)^(?=<h2>)", markdown_html(cell.source)):
            piece = self._clean(piece, cell.get("attachments"))
            if heading := re.match("<h2>(.*?)</h2>", piece, re.DOTALL):
                title = plain(heading[1])
                self.sections.append(Section(title, self._new_id(title)))
                piece = piece.replace("<h2>", f'<h2 id="{markup.attribute(self._section.anchor)}">', 1)
            self._add_prose(re.sub("<h3>(?=(.*?)</h3>)", with_id, piece))

    def _add_code(self, cell: Any) -> None:
        """Add a cell. Display calls are made afresh, and any other cell shows what the notebook has stored."""
        if only_displays(f"{IMPORT_BK}\n{cell.source}"):  # on the site, `bk` needs no import
            for call in calls_in(cell.source):
                self._add_display(call)
        else:
            self._add_own_code(cell)

    def _add_display(self, call: Call) -> None:
        shown = cells.run(call.code, cells.new_names())
        if isinstance(shown[-1], Exception):
            self.faults.append(f"{call.code}: {shown[-1]}")
        if call.name == "show_parts":
            self._section.html.append(_PARTS_LIST)
        elif isinstance(shown[0], Activity):
            self._add_activity(call, shown[0])
        elif call.name == "show_figure":
            self._section.html.append(f"<figure>{cells.as_html(shown[0])}</figure>")
        else:
            self._add_prose(cells.as_html(shown[0]))

    def _add_activity(self, call: Call, activity: Activity) -> None:
        """Add what is read until the app runs `data-run`; for a reader without Python, the solutions too."""
        saved = [piece if isinstance(piece, str) else piece.html() for piece in activity.pieces()]
        questions = [POINTING[call.id]] if call.name == "point_at" else questions_of(call)
        for number, question in enumerate(questions, 1):
            label = f"Lihat penyelesaian soal {number}" if len(questions) > 1 else "Lihat penyelesaian"
            saved.append(f'<div class="reading">{markup.folded(label, full_solution(question.pose()))}</div>')
        id = self._new_id(call.id or "kemajuan")
        attributes = f'id="{markup.attribute(id)}" data-run="{markup.attribute(call.code)}"'
        self._section.html.append(f'<div class="activity" {attributes}>{"".join(saved)}</div>')
        self._section.calls.append(call)
        self._section.activities[id] = activity.name

    def _add_own_code(self, cell: Any) -> None:
        """Add a cell of Python. One that shows an activity runs by itself, and the others when the learner asks."""
        source = f"<pre>{html.escape(cell.source)}</pre>"
        if _NEEDS_JUPYTER.search(cell.source):
            calls = []
            source += markup.small(cells.JUPYTER_ONLY)
        else:
            calls = [call for call in calls_in(cell.source) if call.is_activity or call.name == "explore"]
            source = f'<div class="editable">{source}</div>'
        if calls or cell.metadata.get("jupyter", {}).get("source_hidden"):
            worth_editing = _STATES_A_VALUE.search(cell.source)
            source = markup.folded("Perintah Python-nya", source) if worth_editing else ""
        outputs = "".join(output_html(output, self._clean) for output in cell.outputs)
        runs = f' data-run="{markup.attribute(cell.source)}"' if calls else ""
        block = f'<div class="code">{source}<div class="activity"{runs}>{outputs}</div></div>'
        for call in calls:
            block = f'<div id="{markup.attribute(self._new_id(call.id))}">{block}</div>'
        self._section.html.append(block)
        self._section.prose.append(outputs)
        self._section.calls += calls

    def _clean(self, fragment: str, attachments: Mapping[str, Any] | None = None) -> str:
        return clean(fragment, link=self._link, image=lambda address: self._image(address, attachments or {}))

    def _image(self, address: str, attachments: Mapping[str, Any]) -> str | None:
        """Put a picture into the page itself, if it is attached to the cell or lies within the workbook."""
        attached = attachments.get(unquote(address).removeprefix("attachment:"))
        if attached:
            kind, encoded = next(iter(attached.items()))
            return f"data:{kind};base64,{encoded}"
        if address.startswith("data:image/"):
            return address
        path = (self.path.parent / unquote(address)).resolve()
        kind = mimetypes.guess_type(address)[0] or ""
        if kind.startswith("image/") and path.is_relative_to(self.root.resolve()) and path.is_file():
            return data_url(kind, path.read_bytes())
        return None

    def _link(self, address: str) -> str | None:
        """Turn a link to a notebook into one to its page. A link to any other file is dropped."""
        url = urlsplit(address)
        if url.scheme in ("http", "https", "mailto") or address.startswith("#"):
            return address
        name = self.names.get((self.path.parent / unquote(url.path)).resolve())
        if name is None:
            return None
        fragment = f"#{url.fragment}" if url.fragment else ""
        return self.up + quote(name) + fragment
