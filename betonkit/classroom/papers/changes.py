"""Telling the teacher how an assignment that she has set again differs from before."""

from ..students.names import pair_up
from .assignment import Assignment


def changes_since(earlier: Assignment | None, task: Assignment) -> list[str]:
    """Say what setting an assignment again has kept and changed, since its papers may have been printed."""
    if earlier is None:
        return []
    if earlier.stamp != task.stamp:
        return [
            f"Soalnya berubah, jadi kode tugasnya kini {task.stamp}. Lembar berkode {earlier.stamp} dinilai dengan berkas tugas yang lama."
        ]
    was = pair_up(task.papers, earlier.papers)
    groups = {
        "Mendapat lembar baru": [str(student) for student in task.papers if student not in was],
        "Nomor atau namanya berubah, lembarnya tetap": [
            f"{now}, dahulu {then}" for now, then in was.items() if now != then
        ],
        "Lembarnya bertambah soal, jadi cetak lagi": [
            str(now) for now, then in was.items() if task.papers[now].givens != earlier.papers[then].givens
        ],
        "Tidak lagi mendapat lembar": [str(student) for student in task.departed if student in earlier.papers],
    }
    if earlier.history and task.history:
        before, now = earlier.history.standings, task.history.standings
        groups["Nilai awalnya berubah"] = [
            str(student) for student in now if student in before and before[student].first != now[student].first
        ]
    lines = [f"{opening}: {'; '.join(students)}." for opening, students in groups.items() if students]
    return ["Angkanya sama seperti yang terakhir dibuat dengan kode kelas ini.", *lines]
