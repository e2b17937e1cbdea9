"""A class that answers its papers, and the files in which the answers arrive."""

import csv
import io
import shutil
import subprocess

import openpyxl
import pypdf
from optional import unavailable

from betonkit.classroom import jobs
from betonkit.classroom.papers.assignment_file import encode
from betonkit.engine.quiz.parts import Choice, Numeric
from betonkit.engine.working.numbers import fmt


def keys(task, paper):
    """By the code on the paper."""
    return {x.code: x.part.answer(x.problem.sheet) for x in task.asked(paper)}


def answers(task, paper, rng, slips):
    """With about this share of steps wrong, by a usual mistake where there is one."""

    def wrong(x):
        if isinstance(x.part, Choice):
            return next(letter for letter in "abcde" if letter not in x.part.accepted(x.problem.sheet))
        usual = x.part.mistaken(x.problem.sheet) if isinstance(x.part, Numeric) else []
        return fmt(usual[0][0]) if usual else "12,3"

    return keys(task, paper) | {x.code: wrong(x) for x in task.asked(paper) if rng.random() < slips}


def as_csv(rows, separator=","):
    csv.writer(out := io.StringIO(), delimiter=separator).writerows(rows)
    return out.getvalue().encode()


def as_xlsx(*sheets, names=()):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for i, rows in enumerate(sheets):
        sheet = book.create_sheet(names[i] if names else None)
        for row in rows:
            sheet.append(row)
    book.save(out := io.BytesIO())
    return out.getvalue()


def responses(task, sent):
    """`sent` holds each student's answers, and perhaps their "Versi"."""
    codes = [*["Versi"] * bool(task.versions), *[column.code for column in task.columns]]
    return as_csv(
        [["NIS", "Nama", *codes], *[[x.id, x.name, *[sent[x].get(code, "") for code in codes]] for x in sent]]
    )


def marked(task, sent, **options):
    return jobs.mark_class(encode(task), responses(task, sent), settings=jobs.Settings(**options))


def pages(content):
    return [page.extract_text() for page in pypdf.PdfReader(io.BytesIO(content)).pages]


def edited(content, change=lambda book: None, **sheets):
    """A workbook with these cells changed, by sheet. Saved so, it has lost the values of its formulas."""
    book = openpyxl.load_workbook(io.BytesIO(content))
    for name, cells in sheets.items():
        for address, value in cells.items():
            book[name.replace("_", " ")][address] = value
    change(book)
    book.save(out := io.BytesIO())
    return out.getvalue()


def column(content, sheet, letter):
    cells = openpyxl.load_workbook(io.BytesIO(content), data_only=True)[sheet][letter][3:]
    return [None if cell.value == "" else cell.value for cell in cells]


def through_libreoffice(folder, books, kind="xlsx"):
    """The workbooks, by name, as LibreOffice saves them after calculating every formula."""
    if not (program := shutil.which("soffice")):
        unavailable("no LibreOffice on the PATH, so the workbooks were not calculated")
    for name, content in books.items():
        (folder / f"{name}.xlsx").write_bytes(content)
    profile = f"-env:UserInstallation={(folder / 'profil').as_uri()}"
    files = [folder / f"{name}.xlsx" for name in books]
    subprocess.run(
        [program, profile, "--headless", "--convert-to", kind, "--outdir", folder / "lo", *files], check=True
    )
    return {name: (folder / "lo" / f"{name}.{kind}").read_bytes() for name in books}
