"""A student and her id: telling a sound id from one that a spreadsheet has spoilt."""

import re
from dataclasses import dataclass

from betonkit.engine.working.numbers import quoted

from .column_headings import ABSEN, ROLL

NEW_ID = "baru"  # with a number, for a student who has no usable id
_LONGEST = 200  # letters of an id or a name
_KEPT_AS_TEXT = r"""^['’`]|^="(.*)"$"""
_MADE_A_NUMBER = r"^([0-9]+)(?:[.,]00?|\.)$"
_EXCEL_ERROR = r"#[A-Z/0]+[!?]?"
_EXCEL_POWER = r"[0-9][.,][0-9]+E\+?[0-9]+"
_EXCEL_DATE = r"[0-9-]{10} 00:00:00"
_COMPLETE_OR_DELETE = "Lengkapi, atau hapus baris itu jika bukan siswa."


@dataclass(frozen=True)
class Student:
    """One of a class. The `id` is NIS, NIM or NISN where the list has it, and else the roll number."""

    id: str
    name: str

    def __str__(self) -> str:
        return f"{self.name} ({self.id})"


def clean_id(text: str) -> str:
    """Remove what spreadsheets add to keep an id as text or to make it a number: `'007`, `="007"`, `7.0`."""
    return re.sub(f"{_KEPT_AS_TEXT}|{_MADE_A_NUMBER}", r"\1\2", text)


def bare_id(id: str) -> str:
    """Return an id without what a spreadsheet or a typist may add or lose."""
    return re.sub(r"[ .,-]", "", clean_id(id).casefold()).lstrip("0")


def is_lasting(id: str) -> bool:
    """Tell whether an id is a real one, which stays hers. A roll number has at most three digits, and may move."""
    return len(re.sub("[^0-9]", "", id)) > 3 and not re.fullmatch(r".*[^0-9.].*-[0-9]{1,3}", id)


def roll_number(id: str) -> int | None:
    """Return an id as a roll number, if it can be one."""
    return int(id) if re.fullmatch("[0-9]{1,6}", id) else None


def are_ids(kind: str, column: list[str]) -> bool:
    """Tell whether a column whose heading is of this kind really holds ids."""
    if not any(text.strip("-") for text in column):
        return False
    if kind == ABSEN:  # it must run like a roll: upward, or through every number from 1
        numbers = [roll_number(text) or 0 for text in column]
        distinct = sorted(set(numbers))
        return min(numbers) > 0 and distinct in (numbers, list(range(1, len(column) + 1)))
    if kind == ROLL:  # not formulas that were never calculated, nor a series that Excel continued by a trend
        return not any(re.match(r"=|[0-9]+[.,][0-9]+$", text) for text in column)
    return any(re.search("[0-9]", text) for text in column) and set(column) != {"0"}


def fault_of(student: Student, kind: str) -> str:
    """Say what is wrong with a student's name or her id of this kind. Empty if nothing is."""
    id, name = student.id, student.name
    if not name:
        return f"namanya kosong. {_COMPLETE_OR_DELETE}"
    if not id.strip("-"):
        return f"{kind} untuk {quoted(name)} kosong. {_COMPLETE_OR_DELETE}"
    if re.fullmatch(f"[0-9.,]+|{_EXCEL_ERROR}", name) or re.match("(?i)jumlah|total|mengetahui", id):
        return f"{quoted(id)} dan {quoted(name)} tidak tampak seperti {kind} dan nama. {_COMPLETE_OR_DELETE}"
    if re.fullmatch(f"{_EXCEL_POWER}|{_EXCEL_ERROR}|{_EXCEL_DATE}", id, re.IGNORECASE):
        return f"{kind} {quoted(id)} sudah diubah oleh Excel. Atur kolomnya sebagai Text, lalu ketik ulang."
    if max(len(id), len(name)) > _LONGEST:
        return f"isiannya lebih dari {_LONGEST} huruf. Mungkin ada tanda kutip yang salah tempat."
    return ""
