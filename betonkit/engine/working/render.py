"""A sheet's entries as aligned text for a terminal and as typeset mathematics for a notebook."""

from collections.abc import Sequence

from . import markup
from .entries import Check, Entry, Heading, Note, Step, citation
from .printing import MATHML, TEXT


def split_givens(entries: Sequence[Entry]) -> tuple[list[Step], list[Entry]]:
    """Separate the givens, which print together at the top, from everything else."""
    givens = [entry for entry in entries if isinstance(entry, Step) and entry.given]
    return givens, [entry for entry in entries if not (isinstance(entry, Step) and entry.given)]


def verdict(entries: Sequence[Entry]) -> str:
    """Write one closing sentence, or nothing where there is no check to sum up."""
    checks = [entry for entry in entries if isinstance(entry, Check)]
    failed = [check.label for check in checks if not check.ok]
    if failed:
        return f"Kesimpulan: TIDAK memenuhi syarat ({'; '.join(dict.fromkeys(failed))})."
    return "Kesimpulan: semua syarat yang diperiksa terpenuhi." if checks else ""


def scope(unchecked: Sequence[str]) -> str:
    """Write the line that names what a verdict has not looked at."""
    return f"Belum diperiksa: {'; '.join(unchecked)}." if unchecked else ""


def scope_html(unchecked: Sequence[str]) -> str:
    """Write that line in small type."""
    return f"<div>{markup.small(scope(unchecked))}</div>" if unchecked else ""


def as_text(title: str, standard: str, entries: Sequence[Entry], unchecked: Sequence[str]) -> str:
    """Write a sheet for a terminal. One without a title is an excerpt, and gets no verdict."""
    givens, working = split_givens(entries)
    width = max((len(TEXT.symbol(entry.symbol)) for entry in working if isinstance(entry, Step)), default=0)
    lines = [f"{title} ({standard})" if title and standard else title]
    if givens:
        lines.append("Diketahui: " + "; ".join(" = ".join(step.equation()) for step in givens))
    lines += [_entry_text(entry, width) for entry in working]
    if title:
        lines += [verdict(entries), scope(unchecked)]
    return "\n".join(line for line in lines if line).strip("\n")


def _entry_text(entry: Entry, width: int) -> str:
    """Write one entry. `width` is that of the longest symbol, so that the equals signs line up."""
    if isinstance(entry, Heading):
        return f"\n{entry.text}"
    if isinstance(entry, Note):
        return f"  {entry.text}"
    source = citation(entry)
    cited = f"  [{source}]" if source else ""
    if isinstance(entry, Check):
        return f"  {tick(entry.ok)} {entry.message}{cited}"
    symbol, *rest = entry.equation()
    text = f"  {symbol.ljust(width)} = {' = '.join(rest)}{cited}"
    if entry.explanation:
        text += f"\n  {' ' * width}   {entry.explanation}"
    return text


def tick(ok: bool) -> str:
    """Return the sign of a pass or of a failure."""
    return "✓" if ok else "✗"


def as_html(title: str, standard: str, entries: Sequence[Entry], unchecked: Sequence[str]) -> str:
    """Write a sheet for a notebook. One without a title is an excerpt, and gets no verdict."""
    givens, working = split_givens(entries)
    parts = [givens_html(givens), *[entry_html(entry) for entry in working]]
    if title:
        heading = f"<div><b>{markup.text(title)}</b> {markup.small(standard)}</div>"
        parts = [heading, *parts, verdict_html(entries, unchecked)]
    body = "\n".join(part for part in parts if part)
    return f'<div style="line-height:1.5;max-width:70em">\n{body}\n</div>'


def givens_html(givens: Sequence[Step]) -> str:
    """Write the givens in one paragraph."""
    return f'<div style="margin:0.4em 0">Diketahui: {" ".join(map(_given, givens))}</div>' if givens else ""


def verdict_html(entries: Sequence[Entry], unchecked: Sequence[str]) -> str:
    """Write the closing sentence in its box, with what it has not looked at."""
    closing = verdict(entries)
    if not closing:
        return scope_html(unchecked)
    holds = all(entry.ok for entry in entries if isinstance(entry, Check))
    return markup.box(f"<b>{markup.text(closing)}</b>{scope_html(unchecked)}", "good" if holds else "bad")


def _given(step: Step) -> str:
    stated = markup.math(*step.equation(MATHML))
    label = markup.small(f"({step.why})") if step.why else ""
    return f'<span style="display:inline-block;margin-right:1.2em">{stated} {label}</span>'


def entry_html(entry: Entry) -> str:
    """Write one heading, note, check or step."""
    if isinstance(entry, Heading):
        return f'<div style="margin:0.9em 0 0.2em"><b>{markup.text(entry.text)}</b></div>'
    if isinstance(entry, Note):
        return markup.box(markup.text(entry.text), "warn" if entry.warning else "info")
    source = citation(entry)
    cited = markup.small(f"[{source}]") if source else ""
    if isinstance(entry, Check):
        return _check_html(entry, cited)
    return (
        '<div style="border-top:1px solid rgba(128,128,128,0.25);padding:0.25em 0">'
        f"<div>{markup.text(entry.explanation)} {cited}</div>{equation_html(entry.equation(MATHML))}</div>"
    )


def _check_html(check: Check, cited: str) -> str:
    outcome = "memenuhi" if check.ok else "TIDAK memenuhi"
    head = f"<b>{tick(check.ok)} {markup.text(check.label)}: {outcome}.</b>"
    left, relation, right = check.comparison(MATHML)
    sides = _pieces([markup.math(left), markup.math(right, sign=relation)]) if check.measured else ""
    if check.ok:
        return markup.box(f"{head} {sides} {cited}", "good")
    return markup.box(f"{head} {sides} {cited}<br>{markup.text(check.fix)}", "bad")


def equation_html(members: Sequence[str]) -> str:
    """Write the members of an equation, which are MathML, on an indented line."""
    symbol, first, *rest = members
    equation = _pieces([markup.math(symbol, first), *[markup.math(member, sign=MATHML.equals) for member in rest]])
    return f'<div style="padding-left:1.2em;overflow-x:auto;overflow-y:hidden">{equation}</div>'


def _pieces(pieces: list[str]) -> str:
    """Typeset each piece by itself, so that a long equation wraps on a narrow screen."""
    return " ".join(f'<span style="display:inline-block;padding:3px 1px">{piece}</span>' for piece in pieces)
