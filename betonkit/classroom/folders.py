"""What an assignment's files are called, and finding those that a folder already holds."""

import contextlib
from pathlib import Path

from pathvalidate import replace_symbol

from betonkit.engine.working.errors import InputError
from betonkit.workbook.places import BACKUPS

from .papers import assignment_file
from .papers.assignment import Assignment
from .spreadsheets.read import read_bytes

# What setting an assignment makes, and what each file is for. The class code takes the place of {}.
ANSWER_SHEET = "jawaban-{}.xlsx"
ASSIGNMENT_FILE = "tugas-{}.json"
GRADEBOOK = "nilai-{}.xlsx"
PAPER_FILES = {
    "soal-{}.pdf": "lembar soal, untuk dicetak",
    "kunci-{}.pdf": "kunci sekelas",
    "penyelesaian-{}.pdf": "langkah lengkap, untuk dibaca di layar",
    ANSWER_SHEET: "tempat mengetik jawaban siswa",
    ASSIGNMENT_FILE: "berkas tugas; simpan, karena diperlukan saat menilai",
}


def file_stem(class_code: str) -> str:
    """Write the class code as part of a file name that any system takes: "XI TKP/1" as "XI-TKP-1"."""
    in_ascii = class_code.encode("ascii", "replace").decode()  # so that a look-alike dash gives the same name
    return replace_symbol(in_ascii, "-", is_replace_consecutive_chars=True, is_strip=True)[:160] or "kelas"


def file_name(pattern: str, class_code: str) -> str:
    """Return the name of one of the `PAPER_FILES` for a class."""
    return pattern.format(file_stem(class_code))


def paper_names(class_code: str) -> list[str]:
    """Return the names of the `PAPER_FILES` for a class."""
    return [file_name(pattern, class_code) for pattern in PAPER_FILES]


def read_assignment(path: Path) -> Assignment:
    """Read an assignment's file."""
    content = read_bytes(path, assignment_file.LARGEST)
    try:
        return assignment_file.decode(content)
    except InputError as error:
        raise InputError(f"{path}: {error}") from error


def stored_in(folder: Path, class_code: str) -> Assignment | None:
    """Return the assignment with this class code that a folder already holds, if any."""
    path = folder / file_name(ASSIGNMENT_FILE, class_code)
    return read_assignment(path) if path.is_file() else None


def assignments_under(folder: Path) -> list[Assignment]:
    """Return the assignments in a folder that can be read, and then those in its backups, the newest first."""
    pattern = ASSIGNMENT_FILE.format("*")
    found = []
    for path in [*sorted(folder.glob(pattern)), *sorted(folder.glob(f"{BACKUPS}/*/{pattern}"), reverse=True)]:
        with contextlib.suppress(InputError):
            found.append(read_assignment(path))
    return found
