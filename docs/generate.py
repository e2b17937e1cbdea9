"""Write coverage.md and unconfirmed.md from the package, and stamp the notebooks:  python docs/generate.py"""

import ast
import dataclasses
import importlib
import json
import tomllib
from collections.abc import Iterator, Mapping
from pathlib import Path

from betonkit import codes
from betonkit.classroom.contents import questions_of
from betonkit.disk import write_whole
from betonkit.engine.examples.catalogues import ERRATA, EXAMPLES
from betonkit.engine.quiz.catalogues import TESTS
from betonkit.engine.working.expr import Rule
from betonkit.workbook import copies, places
from betonkit.workbook.outline import outlines

DOCS = Path(__file__).parent
PACKAGE = DOCS.parent / "betonkit"
MADE = "Made by `python docs/generate.py`; a test keeps it current."


def table(header: str, rows: list[str]) -> str:
    return "\n".join([f"| {header} |", "|---" * (header.count("|") + 1) + "|", *[f"| {row} |" for row in rows]])


def methods() -> list[str]:
    listed = tomllib.loads((DOCS / "kp06-methods.toml").read_text(encoding="utf-8"))
    kept, rebuilt = (
        [
            " | ".join([name, f"`{lesson}`", ", ".join(f"`{x}`" for x in where.split()), *rest])
            for lesson, entries in listed[kind].items()
            for name, where, *rest in entries
        ]
        for kind in ("kept", "rebuilt")
    )
    return [
        f"## The {len(kept) + len(rebuilt)} methods of KP-06",
        f"These {len(kept)} follow the standard's text, with its errata corrected.",
        table("Method | Lesson | Call or id", kept),
        f"These {len(rebuilt)} are look-ups, or lost a chart or an equation in our scan. The papers named were not read in "
        "the original: each formula was derived or taken second hand, and is tested as shown.",
        table("Method | Lesson | Call or id | KP-06's | Ours | Held against | Not covered", rebuilt),
    ]


def coverage() -> str:
    link = {lesson.path: f"[{Path(lesson.path).stem}](../notebooks/{lesson.path})" for lesson in outlines()}
    where = {
        call.id: link[lesson.path] for lesson in outlines() for call in lesson.calls if call.name == "show_example"
    }
    parts = [
        "# Coverage of the books",
        f"{MADE} An example with no notebook repeats another, or is set as an exercise; `example(id)` works it.",
    ]
    for book in dict.fromkeys(record.book for record in (*EXAMPLES, *ERRATA)):
        rows = [
            f"{x.place} | {x.title} | `{x.id}` | {len(x.printed)} | {where.get(x.id, '')}"
            for x in EXAMPLES
            if x.book == book
        ]
        parts.append(f"## {book or 'Our own examples'}")
        parts.append(f"Errata recorded: {sum(x.book == book for x in ERRATA)}.")
        if rows:
            parts.append(table("Place | Example | Id | Printed figures compared | Notebook", rows))
    parts += [
        *methods(),
        "## Exercises and tests",
        "A title that says Tugas, Tes or Soal with a number is the book's; the others are ours. Keys are model-labelled.",
    ]
    rows = []
    for lesson in outlines():
        for call in lesson.calls:
            within = f"{TESTS[call.id].title}: " if call.name == "take_test" else ""
            for question in questions_of(call):
                fresh = "yes" if question.vary else ""
                rows.append(f"{link[lesson.path]} | {within}{question.title} | `{question.id}` | {fresh}")
    return "\n\n".join([*parts, table("Notebook | Question | Id | Fresh numbers", rows)]) + "\n"


def doubts(value: object) -> Iterator[Rule]:
    if isinstance(value, Rule):
        if not value.confirmed:
            yield value
    elif isinstance(value, Mapping | tuple | list):
        for held in value.values() if isinstance(value, Mapping) else value:
            yield from doubts(held)
    elif dataclasses.is_dataclass(value) and not isinstance(value, type | codes.Edition):
        yield from doubts(vars(value))


def partly(path: Path) -> Iterator[str]:
    """The functions and rules of a file that mark one term or branch as unconfirmed."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        name = None
        if isinstance(node, ast.FunctionDef):
            name = node.name
        elif isinstance(node, ast.keyword):
            name = node.arg
        if name and any(isinstance(x, ast.Name) and x.id == "unconfirmed" for x in ast.walk(node)):
            yield name


def unconfirmed() -> str:
    rows = [
        f"{code.name} | {', '.join(f'`{name}`' for name, value in vars(code).items() if any(doubts(value)))}"
        for code in codes.EDITIONS.values()
    ]
    for path in sorted((PACKAGE / "codes").glob("[a-z]*.py")):
        held = vars(importlib.import_module(f"betonkit.codes.{path.stem}")).items()
        if names := [
            f"`{name}`" for name, value in held if name != "unconfirmed" and name[0] != "_" and any(doubts(value))
        ]:
            rows.append(f"`codes/{path.name}` | {', '.join(names)}")
    files = sorted(PACKAGE.rglob("*.py"), key=Path.as_posix)
    parts = [
        f"`{path.relative_to(PACKAGE).as_posix()}` | {', '.join(f'`{x}`' for x in names)}"
        for path in files
        if (names := list(partly(path)))
    ]
    errata = [f"`{x.id}` | {x.place} | {x.title}" for x in ERRATA if x.unconfirmed]
    sections = [
        "# Rules still unconfirmed",
        "No standard was read in the original. A rule counts as confirmed when a source book or a second-hand public source "
        "shows it. Those below rest on memory, on custom or on a weaker source, and each step that uses one prints "
        '"aturan belum terkonfirmasi". To confirm one, check it against the standard, remove its mark and add the clause.',
        f"{MADE} The names of an edition's rules are explained in `codes/edition.py`.",
        "## Whole rules",
        table("Where | Rules", rows),
        "## One term or branch of a rule",
        table("File | In", parts),
        "## Errata that rest on an unconfirmed rule",
        table("Id | Place | Subject", errata),
    ]
    return "\n\n".join(sections) + "\n"


PAGES = {"coverage.md": coverage, "unconfirmed.md": unconfirmed}

if __name__ == "__main__":
    for name, write in PAGES.items():
        (DOCS / name).write_text(write(), encoding="utf-8", newline="\n")
    for path in places.notebooks_in(places.originals()):
        notebook = json.loads(path.read_bytes())
        notebook["metadata"][copies.STAMP] = copies.stamp(notebook)
        write_whole(path, (json.dumps(notebook, indent=1, sort_keys=True, ensure_ascii=False) + "\n").encode())
