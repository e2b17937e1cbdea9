"""What the teacher should look at after marking."""

from typing import NamedTuple

from ..students.ids import Student

# These keep a score provisional until the teacher says that she has looked.
FOREIGN = "Mungkin tugas lain"
ANOTHERS_PAPER = "Mungkin lembar lain"
UNCLEAR_VERSION = "Versi tidak jelas"
UNREADABLE_ROW = "Baris tidak terbaca"
PROVISIONAL_BEFORE = "Nilai awal sementara"
_UNSURE_WHOSE = "Periksa identitas"  # in the gradebooks of release 0.2
WAITING_KINDS = (FOREIGN, ANOTHERS_PAPER, UNCLEAR_VERSION, UNREADABLE_ROW, PROVISIONAL_BEFORE, _UNSURE_WHOSE)

# These only say what the cells of the marks show, so they end when those are filled in.
LEFT_BLANK = "Jawaban kosong"
UNREADABLE_ANSWER = "Jawaban tidak terbaca"
NO_ANSWERS = "Tidak ada jawaban"
NO_POINTS = "Belum diberi poin"
TEXT_POINTS = "Poin berupa teks"
SHOWN_BY_CELLS = (LEFT_BLANK, UNREADABLE_ANSWER, NO_ANSWERS, NO_POINTS, TEXT_POINTS)

UNKNOWN_STUDENT = "Siswa tidak dikenal"
UNREAD_SHEET = "Lembar tidak dibaca"
EXTRA_STEP = "Langkah tidak ditanyakan"
MISSING_COLUMN = "Kolom tidak ada"


class Finding(NamedTuple):
    """One thing to look at."""

    kind: str
    detail: str
    row: int | None = None
    student: Student | None = None
    settled: bool = False  # the teacher has looked

    @property
    def can_wait(self) -> bool:
        """Whether it is of a kind that keeps a score provisional: one student's, or as `FOREIGN` everyone's."""
        return self.kind == FOREIGN or (self.kind in WAITING_KINDS and self.student is not None)

    @property
    def waiting(self) -> bool:
        """Whether it does so now."""
        return self.can_wait and not self.settled
