"""One member under the three editions, side by side."""

from collections.abc import Callable
from typing import Any

from betonkit.codes import EDITIONS
from betonkit.engine.working.entries import Step
from betonkit.engine.working.errors import InputError, public
from betonkit.engine.working.printing import TEXT
from betonkit.engine.working.render import scope
from betonkit.engine.working.sheet import Sheet
from betonkit.engine.working.table import Cell, Table


@public
def compare_editions(calculation: Callable[..., Sheet], /, **inputs: Any) -> Table:
    """Run one calculation under the 1991, 2002 and 2019 editions, and set the results side by side.

    For example `compare_editions(beam_strength, b=300, d=450, steel="4D22", fc=25, fy=400)`.

    Args:
        calculation: A function that takes `code` and gives a sheet. Write it first, without brackets.
        inputs: Its other arguments, by name and in its own units, without `code`.

    Returns:
        A table of the results that differ and of each check, with notes on the rules behind the differences.
    """
    if not callable(calculation) or "code" in inputs:
        raise InputError(
            "Tulis nama hitungannya tanpa kurung, lalu datanya tanpa code: compare_editions(bk.beam_strength, b=300, ...)."
        )
    sheets = {year: calculation(**inputs, code=year) for year in EDITIONS}
    rows: list[list[Cell]] = []
    reasons = []
    for key in dict.fromkeys(key for sheet in sheets.values() for key in sheet):
        steps = {year: sheet.steps[key] for year, sheet in sheets.items() if key in sheet}
        first = next(iter(steps.values()))
        differs = len({round(step.value, 9) for step in steps.values()}) > 1
        if differs or (key in _ALWAYS and not first.given):
            name = TEXT.symbol(first.symbol) + (f" ({first.unit})" if first.unit else "")
            rows.append([name, *[steps[year].value if year in steps else "–" for year in sheets]])
        formulas = {year: _rule(step) for year, step in steps.items()}
        if differs and any(step.rules for step in steps.values()) and len(set(formulas.values())) > 1:
            reasons.append(f"• {TEXT.symbol(first.symbol)}. {first.why} {_by_year(formulas)}")
    for key in dict.fromkeys(key for sheet in sheets.values() for key in sheet.checks):
        checks = {year: check for year, sheet in sheets.items() if (check := sheet.checks.get(key))}
        label = next(iter(checks.values())).label
        verdicts = {year: "✓ memenuhi" if check.ok else "✗ tidak" for year, check in checks.items()}
        rows.append([label, *[verdicts.get(year, "–") for year in sheets]])
        tests = {
            y: f"{TEXT.formula(c.left)} {TEXT.relations[c.relation]} {TEXT.formula(c.right)}"
            for y, c in checks.items()
            if c.measured
        }
        if len(set(tests.values())) > 1:
            reasons.append(f"• Syarat {label.lower()} dirumuskan lain. {_by_year(tests)}")
    notes = ["Mengapa berbeda:", *reasons] if reasons else ["Untuk data ini ketiga edisi memakai aturan yang sama."]
    if unchecked := list(dict.fromkeys(subject for sheet in sheets.values() for subject in sheet.unchecked)):
        notes.insert(0, scope(unchecked))
    notes = [*dict.fromkeys(text for sheet in sheets.values() for text in sheet.cautions), *notes]
    return Table(
        f"{next(iter(sheets.values())).title} menurut tiga edisi",
        ["", *[code.name for code in EDITIONS.values()]],
        rows,
        notes,
    )


_ALWAYS = {
    "b",
    "eps_t",
    "Mn",
    "phiMn",
    "As_req",
    "s",
    "Vc",
    "phiVn",
    "Pn",
    "phiPn",
    "phiPn_max",
}  # shown even when equal


def _rule(step: Step) -> str:
    text = TEXT.formula(step.expr)
    if any(not rule.confirmed for rule in step.rules):
        text += " (belum terkonfirmasi)"
    return text


def _by_year(texts: dict[str, str]) -> str:
    years = {text: " dan ".join(year for year in texts if texts[year] == text) for text in texts.values()}
    return " ".join(f"Edisi {named}: {text}." for text, named in years.items())
