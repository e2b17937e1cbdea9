"""Questions as Moodle XML: a category for each, which holds its variants as questions with gaps."""

import base64
import html
import re
import secrets
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from betonkit.engine.drawing.picture import Picture
from betonkit.engine.quiz.marking import slips
from betonkit.engine.quiz.parts import LETTERS, Choice, Numeric, Order, Part, hint_of
from betonkit.engine.quiz.question import Problem, Question
from betonkit.engine.quiz.slip_search import WIDEST, usual_slips
from betonkit.engine.working.errors import InputError
from betonkit.engine.working.printing import TEXT
from betonkit.engine.working.sheet import Sheet
from betonkit.engine.working.table import Table

from .papers.aids import Aids, aids
from .papers.assignment import Assignment
from .papers.dealing import Dealer, digest
from .papers.own_questions import CHOOSE_ONE, editions_note, in_edition, recipe_of
from .reporting import OnProgress, quiet

FILE_NAME = "moodle.xml"
MOST_VARIANTS = 100
# A Moodle that is set to English reads 3302,6 as 33026, and a point passes under either language.
_USE_A_POINT = "Ketik angkanya saja, dengan <b>titik</b> desimal dan tanpa pemisah ribuan, misalnya 1250.5."
_ESCAPES = str.maketrans({"}": "\\}", "#": "\\#", "~": "&#126;", "\\": "&#92;", "{": "&#123;", '"': "&quot;"})


class Export(NamedTuple):
    """The file, and what to tell the teacher about it."""

    content: bytes
    summary: str


def export(questions: Sequence[Question], variants: int, report: OnProgress = quiet, code: str = "") -> Export:
    """Write up to this many different variants of each question. One with fixed numbers has a single variant.

    With `code`, each question whose method allows it follows that edition.
    """
    questions = [in_edition(question, code) for question in questions]
    if not questions:
        raise InputError("Pilih paling sedikit satu topik atau soal.")
    if not 1 <= variants <= MOST_VARIANTS:
        raise InputError(f"Banyaknya versi harus 1 sampai {MOST_VARIANTS}.")
    quiz, count, fewer = Element("quiz"), 0, []
    names: list[str] = []
    for done, question in enumerate(questions, 1):
        names.append(question.id)
        name = question.id if names.count(question.id) == 1 else f"{question.id}-{names.count(question.id)}"
        category = SubElement(SubElement(quiz, "question", type="category"), "category")
        SubElement(category, "text").text = f"$course$/top/betonkit/{name}"
        problems = _variants(question, variants)
        for number, problem in enumerate(problems, 1):
            quiz.append(_cloze(f"{name} v{number:02d}", problem))
        count += len(problems)
        if question.vary and len(problems) < variants:
            fewer.append(f"{name} ({len(problems)})")
        report("Menulis soal Moodle", done, len(questions))
    indent(quiz)
    lines = [f"{count} soal dalam {len(questions)} kategori.", editions_note(questions)]
    if fewer:
        lines.append(f"Angkanya tidak cukup beragam untuk {variants} versi: {', '.join(fewer)}.")
    lines.append(
        "Impor di Bank soal dengan format Moodle XML, lalu tambahkan ke kuis satu soal acak dari setiap kategori. "
        "Berkas ini memuat kunci. Moodle tidak memberi poin untuk kesalahan yang terbawa, dan tidak mengubah satuan."
    )
    return Export(tostring(quiz, encoding="utf-8", xml_declaration=True), "\n".join(filter(None, lines)))


def _variants(question: Question, count: int) -> list[Problem]:
    """Draw different variants from a secret that is not kept, so that nobody can work them out beforehand."""
    dealer = Dealer(Assignment("", [question], [], [1], {}, secret=secrets.token_hex(16)))
    drawn = [dealer.paper(str(number), kept={}).givens[0] or {} for number in range(count if question.vary else 1)]
    distinct = {digest(question, given): given for given in drawn}
    return [question.pose(given) for given in distinct.values()]


def _cloze(name: str, problem: Problem) -> Element:
    parts, needed = problem.question.markable, aids(problem)
    images: dict[str, str] = {}

    def figure(shown: Table | Picture) -> str:
        if isinstance(shown, Table):
            return shown._repr_html_()
        file_name = f"gambar-{len(images) + 1}.png"
        images[file_name] = _png(shown)
        return f'<p><img src="@@PLUGINFILE@@/{file_name}" alt="{html.escape(shown.description)}" style="max-width:100%"></p>'

    pieces = [f"<p>{_text(problem.text)}</p>"]
    if sketch := problem.picture():
        pieces.append(figure(sketch))
    if any(isinstance(part, Numeric) for part in parts):
        pieces.append(f"<p>{_USE_A_POINT}</p>")
    pieces += [_asked(part, problem.sheet) for part in parts]
    pieces += [_formulas(needed), *[figure(shown) for shown in needed.figures]]

    question = Element("question", type="cloze")
    SubElement(SubElement(question, "name"), "text").text = name
    body = SubElement(question, "questiontext", format="html")
    SubElement(body, "text").text = "\n".join(piece for piece in pieces if piece)
    for file_name, encoded in images.items():
        SubElement(body, "file", name=file_name, path="/", encoding="base64").text = encoded
    feedback = SubElement(question, "generalfeedback", format="html")
    SubElement(feedback, "text").text = _solution(problem)
    return question


def _png(picture: Picture) -> str:
    return base64.b64encode(picture.figure().png()).decode()


def _asked(part: Part, sheet: Sheet) -> str:
    """Write one step with its gap. A step is worth one point, and an order one for each place."""
    label = "" if part.label == CHOOSE_ONE else _text(part.label)
    if isinstance(part, Numeric):
        return f"<p>{label} {_number_gap(part, sheet)} {_text(part.unit(sheet))}</p>"
    if isinstance(part, Choice):
        right = part.accepted(sheet)
        options = [
            _option(letter in right, _in_gap(text), f"{why} {part.remark}")
            for letter, (text, why) in zip(LETTERS, part.options, strict=False)
        ]
        return f"<p>{label}</p><div>{_gap('MULTICHOICE_V', options)}</div>"
    if isinstance(part, Order):
        gaps = [
            _gap("MULTICHOICE", [_option(text == step, _in_gap(text)) for text in part.shown]) for step in part.steps
        ]
        return f"<p>{label}</p><ol>{''.join(f'<li>{gap}</li>' for gap in gaps)}</ol>"
    raise InputError(f"Langkah {part.label} tidak dapat ditulis untuk Moodle.")


def _number_gap(part: Numeric, sheet: Sheet) -> str:
    """Write the key, its roundings that pass on screen, the usual mistakes and slips, and the hint. Moodle takes the first that fits."""
    key = sheet[part.key]

    def within(value: float) -> str:
        return f"{_plain(value)}:{_plain(abs(value) * part.tolerance)}"

    options = [_option(True, within(key), "Benar.")]
    for digits in (2, 3):
        rounded = float(f"{key:.{digits}g}")
        if abs(rounded - key) > abs(key) * part.tolerance and part.mark(_plain(rounded), sheet).correct:
            options.append(_option(True, f"{_plain(rounded)}:0", "Benar."))
    for value, diagnosis in [*part.mistaken(sheet), *slips(key, part.unit(sheet))]:
        options.append(_option(False, within(value), diagnosis))
    for value, diagnosis in usual_slips(sheet, part.key, part.tolerance):
        options.append(_option(False, f"{_plain(value)}:{_plain(abs(value) * min(part.tolerance, WIDEST))}", diagnosis))
    options.append(_option(False, "*", hint_of(part, sheet)))
    return _gap("NUMERICAL", options)


def _gap(kind: str, options: Sequence[str]) -> str:
    return "{1:" + kind + ":" + "~".join(options) + "}"


def _option(right: bool, answer: str, feedback: str = "") -> str:
    opening = "=" if right else "%0%"
    return f"{opening}{answer}#{_in_gap(feedback)}" if feedback.strip() else f"{opening}{answer}"


def _plain(value: float) -> str:
    """Write a number with a point, and without a power of ten."""
    return format(Decimal(f"{value:.12g}"), "f")


def _text(text: str) -> str:
    """Write text as HTML in which no brace opens a gap, and no sign starts a formula."""
    inert = html.escape(text, quote=False).replace("{", "&#123;").replace("\\", "&#92;").replace("$", "<span>$</span>")
    return inert.replace("\n", "<br>")


def _in_gap(text: str) -> str:
    """Write text for the inside of a gap.

    Moodle's importer removes a backslash only before `}` and `#`, so the other signs go as entities. It decodes those
    once before it shows the text as HTML, so whatever could open a tag or an entity is escaped twice.
    """
    shown = re.sub(r"[<&](?=[\w/!#])", lambda found: html.escape(found[0]), " ".join(text.split()))
    written = html.escape(shown, quote=False).translate(_ESCAPES)
    return f"{written} " if written.endswith("&amp;") else written  # a sign that ends a piece must not follow an &


def _formulas(needed: Aids) -> str:
    """Write what stands beside the question on paper, as plain text."""
    lines = []
    for symbol, cases in needed.formulas.items():
        ways = [TEXT.formula(step.expr) + (f" ({case})" if case and len(cases) > 1 else "") for step, case in cases]
        between = ", lalu " if symbol in needed.in_turn else ", atau "
        lines.append(f"{TEXT.symbol(symbol)} = {between.join(ways)}")
    for check in needed.checks:
        lines.append(
            f"{check.label}: {TEXT.formula(check.left)} {TEXT.relations[check.relation]} {TEXT.formula(check.right)}"
        )
    lines += [f"{TEXT.symbol(step.symbol)} = {TEXT.quantity(step.value, step.unit)}" for step in needed.constants]
    lines += needed.notes
    return f"<p><b>Rumus</b><br>{'<br>'.join(map(_text, lines))}</p>" if lines else ""


def _solution(problem: Problem) -> str:
    """Write the working, which Moodle shows when the quiz allows it."""
    if own := recipe_of(problem.question).get("own"):
        return _text(own.get("why", ""))
    return f"<pre>{_text(str(problem.sheet))}</pre>" if problem.question.solve else ""
