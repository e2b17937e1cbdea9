"""Reading a class list as teachers have it: find the classes in the file, pick one, and check its students."""

from dataclasses import dataclass, field
from os import PathLike

from betonkit.engine.working.errors import InputError, public
from betonkit.engine.working.numbers import quoted

from ..spreadsheets.read import MOST_STUDENTS, Grid, Row, read_bytes, read_grids
from ..text import plain_words
from .column_headings import GROUP, IDS, REAL_IDS, ROLL, Columns, columns_of, first_place, name_in, places_of
from .ids import Student, are_ids, clean_id, fault_of
from .list_layout import Listed, find_header, student_rows

EVERYONE = "semua"


class ManyClasses(InputError):
    """The file holds several classes, which `groups` names, and none of them was picked."""

    def __init__(self, groups: list[str], opening: str) -> None:
        listed = ", ".join(map(quoted, groups[:60]))
        super().__init__(
            f"{opening}: {listed}. Pilih salah satu dengan --rombel (di Python: group=), atau tulis {EVERYONE}."
        )
        self.groups = groups


@dataclass
class _Class:
    """One class's rows. They are checked only once it is picked, so that a fault in another class does not matter."""

    label: str
    grid: Grid
    header: Row
    columns: Columns
    rows: list[Row] = field(default_factory=list)

    def names(self) -> list[str]:
        return [name_in(row.cells, self.columns) for row in self.rows]

    def members(self) -> frozenset[tuple[str, str]]:
        place = first_place(self.columns, *REAL_IDS)
        return frozenset(zip(self.names(), [row[place] for row in self.rows], strict=True))


@public
def read_class_list(path: str | PathLike[str], group: str | None = None) -> list[Student]:
    """Read the students of a class, each with `.id` and `.name`.

    The id is NIS, NIM or NISN where present, else the roll number. A student's row that cannot be read is never
    skipped: the `InputError` names it.

    Args:
        path: A spreadsheet or CSV file.
        group: Picks one of several classes, by a class column, a title or a sheet's name; "semua" takes all.
    """
    return students_in(read_bytes(path), group)


def students_in(content: bytes, group: str | None = None) -> list[Student]:
    """Do as `read_class_list`, for a file's content."""
    grids = read_grids(content, count_headings=lambda cells: len(columns_of(cells)))
    classes = [found for grid in grids for found in _classes_in(grid)]
    if not classes:
        raise InputError(
            "Daftar siswa tidak ditemukan. Perlu satu baris judul kolom, misalnya NIS dan Nama, lalu para siswa di bawahnya."
        )
    return _together(_picked(classes, group))


def _classes_in(grid: Grid) -> list[_Class]:
    """Sort a sheet's students into classes."""
    header = find_header(grid.rows)
    if header is None:
        return []
    listed = student_rows(grid.rows, header)
    labels = _labels_by_column(listed, header.columns) or _labels_by_title(listed, grid.name)
    classes: dict[str, _Class] = {}
    for student, label in zip(listed, labels, strict=True):
        new = _Class(label, grid, grid.rows[header.position], header.columns)
        classes.setdefault(plain_words(label), new).rows.append(student.row)
    return list(classes.values())


def _labels_by_column(listed: list[Listed], columns: Columns) -> list[str]:
    """Return each student's class from the first class column that is filled in. Empty if there is none."""
    for place in places_of(columns, GROUP):
        cells = [student.row[place] for student in listed]
        stated = [cell for cell in cells if cell]
        if not stated:
            continue
        merged = len(set(stated)) in (1, len(stated))  # each class is written once, in a cell that spans its rows
        if not merged:
            return [cell or "tanpa kelas" for cell in cells]
        labels, above = [], stated[0]
        for cell in cells:
            above = cell or above
            labels.append(above)
        return labels
    return []


def _labels_by_title(listed: list[Listed], sheet_name: str) -> list[str]:
    """Return each student's class from the titles, or from the sheet's name if it holds one table."""
    titles = [student.title for student in listed]
    if len(set(titles)) > 1:
        return titles
    return [sheet_name or title for title in titles]


def _picked(classes: list[_Class], group: str | None) -> list[_Class]:
    """Return the classes that `group` means, or raise an error that offers the choice."""
    distinct = _without_copies(classes)
    by_name = _by_name(distinct)
    wanted = "" if group is None else plain_words(str(group))
    if not wanted and len(distinct) > 1:
        raise ManyClasses(list(by_name), f"Berkas ini memuat {len(distinct)} kelas dengan daftar yang berbeda")
    if not wanted or wanted == EVERYONE:
        return distinct
    with_that_name = [found for name, found in by_name.items() if plain_words(name) == wanted]
    on_that_sheet = [found for found in classes if plain_words(found.grid.name) == wanted]
    with_that_label = [found for found in classes if plain_words(found.label) == wanted]
    if picked := with_that_name or on_that_sheet or with_that_label[:1]:
        return picked
    if not any(by_name):
        raise InputError(f"Kelas {quoted(group)} tidak dapat dipilih, karena berkas ini tidak mempunyai kolom Kelas.")
    raise ManyClasses(list(by_name), f"Kelas {quoted(group)} tidak ada. Yang ada")


def _without_copies(classes: list[_Class]) -> list[_Class]:
    """Leave out each class whose students already stand on an earlier sheet."""
    first_sheet: dict[frozenset[tuple[str, str]], Grid] = {}
    distinct = []
    for found in classes:
        if first_sheet.setdefault(found.members(), found.grid) is found.grid:
            distinct.append(found)
    return distinct


def _by_name(classes: list[_Class]) -> dict[str, _Class]:
    """Name each class by its label, after its sheet's name where two have one label."""
    labels = [found.label for found in classes]
    named = {}
    for found in classes:
        name = found.label if labels.count(found.label) == 1 else f"{found.grid.name} {found.label}".strip()
        named[name] = found
    return named


def _together(classes: list[_Class]) -> list[Student]:
    """Join classes into one list. Where each counts from 1, an id gets its class before it."""
    members = [(found.label, student) for found in classes for student in _students(found)]
    students = list(dict.fromkeys(student for _, student in members))
    if _ids_repeat(students):
        students = [Student(f"{label}-{student.id}", student.name) for label, student in members]
    if len(students) > MOST_STUDENTS or _ids_repeat(students):
        raise InputError(
            f"Kelas-kelas ini tidak dapat digabung: nomornya berulang, atau siswanya lebih dari {MOST_STUDENTS}."
        )
    return students


def _ids_repeat(students: list[Student]) -> bool:
    return len({student.id for student in students}) < len(students)


def _students(found: _Class) -> list[Student]:
    """Return a class's students under the first kind of id that serves every row."""
    if len(found.rows) > MOST_STUDENTS:
        raise InputError(f"Baris {found.rows[MOST_STUDENTS].number}: daftar ini melebihi batas {MOST_STUDENTS} siswa.")
    for row in found.rows:
        found.grid.check_width(row, found.header)
    faults = []
    for kind, ids in _id_columns(found):
        students = [Student(id, name) for id, name in zip(ids, found.names(), strict=True)]
        fault = _first_fault(found, students, kind)
        if not fault:
            return students
        faults.append(fault)
    raise InputError(faults[0])


def _id_columns(found: _Class) -> list[tuple[str, list[str]]]:
    """Return the kind and cells of each column that may give the ids, the best first.

    Roll numbers never stand in for a real id that is faulty. Without any such column, the students are counted.
    """
    columns = []
    for kind in IDS:
        for place in places_of(found.columns, kind):
            ids = [clean_id(row[place]) for row in found.rows]
            if are_ids(kind, ids):
                columns.append((kind, ids))
    real = [(kind, ids) for kind, ids in columns if kind in REAL_IDS]
    counted = [str(n + 1) for n in range(len(found.rows))]
    return real or columns or [(ROLL, counted)]


def _first_fault(found: _Class, students: list[Student], kind: str) -> str:
    """Name the first row that this kind of id does not serve, and why. Empty if there is none."""
    where = f"Lembar {quoted(found.grid.name)}, baris" if found.grid.name else "Baris"
    row_of_id: dict[str, int] = {}
    for row, student in zip(found.rows, students, strict=True):
        if fault := fault_of(student, kind):
            return f"{where} {row.number}: {fault}"
        if student.id in row_of_id:
            return f"{where} {row.number}: {kind} {quoted(student.id)} sudah dipakai di baris {row_of_id[student.id]}."
        row_of_id[student.id] = row.number
    return ""
