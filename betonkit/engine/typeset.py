"""Text, mathematics and pictures as Typst source, and that source as a PDF."""

import atexit
import functools
import io
import re
import shutil
import tempfile
from collections.abc import Iterable, Mapping
from importlib import metadata
from pathlib import Path
from typing import Any, ClassVar

from betonkit.engine.drawing.picture import Picture
from betonkit.engine.working.entries import Check, Heading, Note, citation
from betonkit.engine.working.printing import Text
from betonkit.engine.working.render import scope, split_givens
from betonkit.engine.working.sheet import Sheet
from betonkit.engine.working.symbols import parse_symbol
from betonkit.engine.working.table import Table

from .optional_libraries import teachers_extra

_PREAMBLE = """#set page("a4")
#set text(font: ("Libertinus Serif", "DejaVu Sans"), lang: "id", hyphenate: false)
#set par(leading: 0.55em, spacing: 0.8em)
#show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
#let step(equation, why) = block(breakable: false, spacing: 0.7em)[#equation #h(0.8em) #text(fill: luma(80), size: 0.92em, why)]
"""
_OTHER_SCRIPTS = re.compile("[\u0530-\u1cff\u2c00-\U0010ffff]")  # beyond Latin, Greek, Cyrillic and the signs


def string(text: str) -> str:
    """A Typst string literal: whatever it holds stays text."""
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n") + '"'


class Typst(Text):
    times = " dot "
    minus = "−"
    brackets = "lr(paren.l {} paren.r)"
    separator = r"\; "
    stacked_fractions = True
    enclosing: ClassVar[Mapping[str, str]] = {name: name + "({})" for name in ("sqrt", "abs", "floor", "ceil")}

    def number(self, printed: str) -> str:
        return "−" * printed.startswith("−") + string(printed.lstrip("−"))

    def unit(self, unit: str) -> str:
        return unit and (" degree" if unit == "°" else f" thin {string(unit)}")

    def symbol(self, name: str) -> str:
        prefix, base, prime, subscript = parse_symbol(name)
        letter = base if len(base) == 1 and base.isalpha() else string(base)
        return f"{prefix} {letter}{chr(39) * prime}".strip() + f"_{string(subscript)}" * bool(subscript)

    def function(self, name: str) -> str:
        return f"op({string(name)}) "

    def fraction(self, top: str, bottom: str) -> str:
        return f"frac({top}, {bottom})"

    def power(self, base: str, exponent: str) -> str:
        return f"attach({base}, tr: {exponent})"


TYPST = Typst()


def working(sheet: Sheet) -> str:
    """Every step and check of a sheet."""
    givens, entries = split_givens(sheet.entries)
    lines = ["Diketahui: " + " #h(1em) ".join(f"#box(${' = '.join(step.equation(TYPST))}$)" for step in givens)] * bool(
        givens
    )
    for entry in entries:
        if isinstance(entry, Heading | Note):
            lines.append(f"#{'strong' if isinstance(entry, Heading) else 'emph'}({string(entry.text)})")
            continue
        cited = f" [{source}]" if (source := citation(entry)) else ""
        if isinstance(entry, Check):
            lines.append(f"#strong({string(('✓ ' if entry.ok else '✗ ') + entry.message + cited)})")
        else:
            first, *rest = entry.equation(TYPST)
            equation = " ".join([f"${first}$", *[f"$display(= {member})$" for member in rest]])
            lines.append(f"#step([{equation}], {string(entry.explanation + cited)})")
    lines += [f"#emph({string(scope(sheet.unchecked))})"] * bool(sheet.unchecked)
    return "\n\n".join(lines)


def pictures(picture: Picture | None, scale: float = 0.165) -> str:
    pairs = zip(picture.panels, picture.svgs(), strict=True) if picture else ()
    return " ".join(
        f"#box(image(bytes({string(svg)}), width: {min(panel.size[0] * scale, 170):.0f}mm))" for panel, svg in pairs
    )


def name(text: str) -> str:
    """A person's name. The box keeps one that runs from right to left apart from what follows it."""
    return f"#box({string(text)})"


def flowing(pieces: Iterable[str]) -> str:
    return " #h(0.9em, weak: true) ".join(f"#box[{piece}]" for piece in pieces)


def table(source: Table) -> str:
    header, *rows = source.printed()
    cells = ", ".join([*[f"strong({string(x)})" for x in header], *[string(x) for row in rows for x in row]])
    grid = f"#table(columns: {len(header)}, inset: 3pt, stroke: 0.3pt + luma(140), {cells})"
    widths = [max(map(len, column)) for column in zip(header, *rows, strict=True)]
    notes = string(" ".join(source.notes))
    body = f"#strong({string(source.title)})\n\n{grid}\n\n#{notes}"
    width = max(45, min(180, 1.45 * sum(widths) + 3 * len(header)))
    return f"#box(width: {width:.0f}mm)[#set text(size: 8pt)\n#set block(spacing: 0.5em)\n{body}]"


@functools.cache
def _dejavu() -> str:
    """A folder with matplotlib's DejaVu Sans alone. Its own folder has a font that draws a box for any letter."""
    source, folder = (
        metadata.distribution("matplotlib").locate_file("matplotlib/mpl-data/fonts/ttf"),
        tempfile.mkdtemp(),
    )
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    for name in ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf", "DejaVuSans-Oblique.ttf"):
        shutil.copy(Path(str(source), name), folder)
    return folder


@functools.cache
def _fonts(system: bool) -> Any:
    """The computer's own are slow to list, so they join only for a script that ours lack."""
    with teachers_extra():
        import typst

    return typst.Fonts(include_system_fonts=system, font_paths=[_dejavu()])


def _compiled(source: str, **options: Any) -> bytes:
    fonts = _fonts(bool(_OTHER_SCRIPTS.search(source)))
    import typst

    return typst.compile((_PREAMBLE + source).encode(), font_paths=fonts, **options)  # type: ignore[no-any-return, unused-ignore]


def unprintable(texts: Iterable[str]) -> list[str]:
    """Those with a letter that no font on this computer has. An archival PDF refuses such a letter."""
    found = []
    for text in filter(_OTHER_SCRIPTS.search, texts):
        try:
            _compiled(f"#set document(date: datetime.today())\n#{string(text)}", pdf_standards="a-2b")
        except RuntimeError:
            found.append(text)
    return found


def pdf(sources: Iterable[str], even: bool = False) -> bytes:
    """The documents one after another, each padded to an `even` number of pages if asked.

    Compiling a few students at a time keeps memory flat for any class size.
    """
    with teachers_extra():
        import pypdf

    writer, out = pypdf.PdfWriter(), io.BytesIO()
    for source in sources:
        writer.append(io.BytesIO(_compiled(source, pdf_tags=False)))
        if even and len(writer.pages) % 2:
            writer.add_blank_page()
    writer.write(out)
    return out.getvalue()
