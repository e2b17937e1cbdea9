"""A sheet's entries as aligned text for a terminal and as typeset mathematics for a notebook."""

from collections.abc import Sequence

from . import markup
from .entries import Check, Entry, Heading, Note, Step, citation
from .printing import MATHML, TEXT


def split_givens(entries: Sequence[Entry]) -> tuple[list[Step], list[Entry]]:
    """The givens, which print together at the top, and everything else."""
    givens = [entry for entry in entries if isinstance(entry, Step) and entry.given]
    return givens, [entry for entry in entries if not (isinstance(entry, Step) and entry.given)]


def verdict(entries: Sequence[Entry]) -> str:
    """One closing sentence, or nothing where there is no check to sum up."""
    checks = [entry for entry in entries if isinstance(entry, Check)]
    failed = [check.label for check in checks if not check.ok]
    if failed:
        return f"Kesimpulan: TIDAK memenuhi syarat ({'; '.join(dict.fromkeys(failed))})."
    return "Kesimpulan: semua syarat yang diperiksa terpenuhi." if checks else ""


def scope(unchecked: Sequence[str]) -> str:
    """The line that goes with every verdict."""
    return f"Belum diperiksa: {'; '.join(unchecked)}." if unchecked else ""


def scope_html(unchecked: Sequence[str]) -> str:
    return f"<div>{markup.small(scope(unchecked))}</div>" if unchecked else ""


def as_text(title: str, standard: str, entries: Sequence[Entry], unchecked: Sequence[str]) -> str:
    givens, working = split_givens(entries)
    width = max((len(TEXT.symbol(e.symbol)) for e in working if isinstance(e, Step)), default=0)
    lines = [f"{title} ({standard})" if title and standard else title]
    if givens:
        lines.append("Diketahui: " + "; ".join(" = ".join(step.equation()) for step in givens))
    for entry in working:
        if isinstance(entry, Heading | Note):
            lines.append(f"\n{entry.text}" if isinstance(entry, Heading) else f"  {entry.text}")
            continue
        cited = f"  [{source}]" if (source := citation(entry)) else ""
        if isinstance(entry, Check):
            lines.append(f"  {'✓' if entry.ok else '✗'} {entry.message}{cited}")
        else:
            symbol, *rest = entry.equation()
            lines.append(f"  {symbol:<{width}} = {' = '.join(rest)}{cited}")
            lines += [f"  {'':<{width}}   {entry.explanation}"] * bool(entry.explanation)
    return "\n".join(
        filter(None, [*lines, verdict(entries) if title else "", scope(unchecked) if title else ""])
    ).strip("\n")


def as_html(title: str, standard: str, entries: Sequence[Entry], unchecked: Sequence[str]) -> str:
    givens, working = split_givens(entries)
    parts = [f"<div><b>{markup.text(title)}</b> {markup.small(standard)}</div>"] if title else []
    parts += [givens_html(givens), *map(entry_html, working), verdict_html(entries, unchecked) if title else ""]
    return '<div style="line-height:1.5;max-width:70em">\n' + "\n".join(filter(None, parts)) + "\n</div>"


def givens_html(givens: Sequence[Step]) -> str:
    return f'<div style="margin:0.4em 0">Diketahui: {" ".join(map(_given, givens))}</div>' if givens else ""


def verdict_html(entries: Sequence[Entry], unchecked: Sequence[str]) -> str:
    if not (closing := verdict(entries)):
        return scope_html(unchecked)
    holds = all(entry.ok for entry in entries if isinstance(entry, Check))
    return markup.box(f"<b>{markup.text(closing)}</b>{scope_html(unchecked)}", "good" if holds else "bad")


def _given(step: Step) -> str:
    stated = markup.math(*step.equation(MATHML))
    label = markup.small(f"({step.why})") if step.why else ""
    return f'<span style="display:inline-block;margin-right:1.2em">{stated} {label}</span>'


def entry_html(entry: Entry) -> str:
    if isinstance(entry, Heading):
        return f'<div style="margin:0.9em 0 0.2em"><b>{markup.text(entry.text)}</b></div>'
    if isinstance(entry, Note):
        return markup.box(markup.text(entry.text), "warn" if entry.warning else "info")
    cited = markup.small(f"[{source}]") if (source := citation(entry)) else ""
    if isinstance(entry, Check):
        left, relation, right = entry.comparison(MATHML)
        outcome = "memenuhi" if entry.ok else "TIDAK memenuhi"
        head = f"<b>{'✓' if entry.ok else '✗'} {markup.text(entry.label)}: {outcome}.</b>"
        fix = "" if entry.ok else f"<br>{markup.text(entry.fix)}"
        sides = _pieces([markup.math(left), markup.math(right, sign=relation)]) if entry.measured else ""
        return markup.box(f"{head} {sides} {cited}{fix}", "good" if entry.ok else "bad")
    return (
        '<div style="border-top:1px solid rgba(128,128,128,0.25);padding:0.25em 0">'
        f"<div>{markup.text(entry.explanation)} {cited}</div>{equation_html(entry.equation(MATHML))}</div>"
    )


def equation_html(members: Sequence[str]) -> str:
    symbol, first, *rest = members
    equation = _pieces([markup.math(symbol, first), *[markup.math(x, sign=MATHML.equals) for x in rest]])
    return f'<div style="padding-left:1.2em;overflow-x:auto;overflow-y:hidden">{equation}</div>'


def _pieces(pieces: list[str]) -> str:
    """Each piece is typeset by itself, so that a long equation wraps on a narrow screen."""
    return " ".join(f'<span style="display:inline-block;padding:3px 1px">{piece}</span>' for piece in pieces)
