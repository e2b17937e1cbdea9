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
from betonkit.engine.drawing import phone
from betonkit.engine.drawing.picture import Picture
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
from .rehearsal import State, rehearsed
from .stored_outputs import data_url, output_html

NOT_ON_SITE = "hanya-jupyter"  # the tag of a cell that is left out
_NEEDS_JUPYTER = re.compile(r"^\s*(import|from) (matplotlib|ipywidgets)|^[%!]", re.MULTILINE)
_STATES_A_VALUE = re.compile("=(?!True)")
_ENGLISH = re.compile(r"<p><em>[^<]*</em><br>\s*<em>[^<]*</em></p>")  # the summary, two lines of the first cell
_ANCHORS = {"show_progress": "kemajuan"}  # the app links to it
_PARTS_LIST = "<!-- parts -->"  # stands where that list goes, until all the sections are known


@dataclass
class Section:
    """What stands under one second-level heading."""

    title: str
    anchor: str
    html: list[str] = field(default_factory=list)  # for reading without scripts
    live: list[str] = field(default_factory=list)  # the same for the app
    rehearsed: dict[str, State] = field(default_factory=dict)  # its activities' controls, by their elements' ids
    ids: list[str] = field(default_factory=list)  # of its elements
    prose: list[str] = field(default_factory=list)  # the HTML that is searched
    calls: list[Call] = field(default_factory=list)
    activities: dict[str, str] = field(default_factory=dict)  # titles by id

    def add(self, html: str, live: str | None = None) -> None:
        """Add a piece of the page. The app shows `live` in its place, if that is given."""
        self.html.append(html)
        self.live.append(html if live is None else live)


class Page:
    """One notebook of the workbook in `root`. `names` gives the page of every notebook, by its resolved path.

    Only a `live` page is also written for the app.
    """

    def __init__(self, path: Path, root: Path, names: Mapping[Path, str], live: bool) -> None:
        self.path, self.root, self.names, self.live = path, root, names, live
        self.linked: dict[Path, None] = {}  # the notebooks that it links to, in order
        self.name = names[path.resolve()]
        self.up = "../" * self.name.count("/")  # leads from the page to the site's top
        self.sections = [Section("Pembuka", "")]
        self.faults: list[str] = []  # the calls and links that could not be shown
        self._english = ""
        for cell in read_notebook(path).cells:
            if NOT_ON_SITE in cell.metadata.get("tags", []):
                continue
            if cell.cell_type == "markdown":
                self._add_markdown(cell)
            elif cell.cell_type == "code" and cell.source.strip():
                self._add_code(cell)
        if self._english:
            self._add_prose(f'<aside class="english" lang="en">{self._english}</aside>')
        heading = re.search("<h1>(.*?)</h1>", "".join(self.sections[0].html))
        self.title = plain(heading[1]) if heading else path.stem

    def main(self) -> str:
        """Write the whole page for reading, as a `main` element."""
        parts = parts_html(section.title for section in self.sections[1:])
        body = "\n".join(f"<section>{self._joined(section.html)}</section>" for section in self.sections)
        return f"<main>{body.replace(_PARTS_LIST, parts)}</main>"

    def parts(self) -> list[dict[str, object]]:
        """Return each section as the app fetches it."""
        return [{"html": self._joined(section.live), "rehearsed": section.rehearsed} for section in self.sections]

    def _joined(self, pieces: list[str]) -> str:
        joined = "".join(pieces)
        return f'<div class="glossary">{joined}</div>' if self.name == GLOSSARY else joined

    @property
    def _section(self) -> Section:
        return self.sections[-1]

    def _add_prose(self, fragment: str) -> None:
        self._section.add(fragment)
        self._section.prose.append(fragment)

    def _new_id(self, wanted: str) -> str:
        """Return an element's id that the page does not yet have."""
        id = wanted.replace(" ", "-")
        while any(id in section.ids for section in self.sections):
            id += "-"
        self._section.ids.append(id)
        return id

    def _add_markdown(self, cell: Any) -> None:
        """Add a cell's prose. Each second-level heading begins a section, and headings get ids as in Jupyter."""

        def with_id(subheading: re.Match[str]) -> str:
            return f'<h3 id="{markup.attribute(self._new_id(plain(subheading[1])))}">'

        for piece in re.split("(?m)^(?=<h2>)", markdown_html(cell.source)):
            piece = self._clean(piece, cell.get("attachments"))
            if not self._section.html and (english := _ENGLISH.search(piece)):
                piece, self._english = piece.replace(english[0], ""), english[0]
            if heading := re.match("<h2>(.*?)</h2>", piece, re.DOTALL):
                title = plain(heading[1])
                self.sections.append(Section(title, ""))
                self._section.anchor = self._new_id(title)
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
            self._section.add(_PARTS_LIST, live="")
        elif isinstance(shown[0], Activity):
            self._add_activity(call, shown[0])
        elif call.name == "show_figure":
            self._add_figure(call, shown[0])
        else:
            self._add_prose(cells.as_html(shown[0]))

    def _add_figure(self, call: Call, picture: object) -> None:
        """Add a drawing. One that a phone could not show as it is comes a second time, drawn for it."""
        figure = f"<figure>{cells.as_html(picture)}</figure>"
        with phone.drawn_for(phone=True):
            narrow = cells.run(call.code, cells.new_names())[0]
            if isinstance(picture, Picture) and isinstance(narrow, Picture) and not _suits_a_phone(picture, narrow):
                figure = f'<div class="not-on-phones">{figure}</div><figure class="on-phones">{narrow.html()}</figure>'
        self._section.add(figure)

    def _add_activity(self, call: Call, activity: Activity) -> None:
        """Add an activity: for a reader with its solutions, and for the app as what it shows until `data-run` has run."""
        saved = [piece if isinstance(piece, str) else piece.html() for piece in activity.pieces()]
        id = self._new_id(call.id or _ANCHORS.get(call.name, call.name))
        attributes = f'class="activity" id="{markup.attribute(id)}" data-kind="{call.name}"'
        waiting = "".join(saved)
        if self.live and call.id and (call.is_activity or call.name == "explore"):
            self._section.rehearsed[id] = rehearsed(activity)
            waiting = ""
        runs = f'data-run="{markup.attribute(call.code)}" data-activity="{call.id}"'
        questions = [POINTING[call.id]] if call.name == "point_at" else questions_of(call)
        for number, question in enumerate(questions, 1):
            label = f"Lihat penyelesaian soal {number}" if len(questions) > 1 else "Lihat penyelesaian"
            saved.append(markup.folded(label, full_solution(question.pose())))
        self._section.add(f"<div {attributes}>{''.join(saved)}</div>", live=f"<div {attributes} {runs}>{waiting}</div>")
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
        self._section.add(block)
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
        path = (self.path.parent / unquote(url.path)).resolve()
        name = self.names.get(path)
        if name is None:
            if path.suffix == ".ipynb" and not path.exists():
                self.faults.append(f"tautan ke {unquote(url.path)}, yang berkasnya tidak ada")
            return None
        self.linked[path] = None
        fragment = f"#{url.fragment}" if url.fragment else ""
        return self.up + quote(name) + fragment


def _suits_a_phone(picture: Picture, narrow: Picture) -> bool:
    same_sizes = [panel.size for panel in picture.panels] == [panel.size for panel in narrow.panels]
    return same_sizes and all(label.size >= phone.FONT for panel in picture.panels for label in panel.labels)
