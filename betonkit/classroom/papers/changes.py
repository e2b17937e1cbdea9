"""Telling the teacher how an assignment that she has set again differs from before."""

from .assign import papers_had
from .assignment import Assignment


def changes_since(earlier: Assignment | None, task: Assignment) -> list[str]:
    """Say what setting an assignment again has kept and changed, since its papers may have been printed."""
    if earlier is None:
        return []
    if earlier.stamp != task.stamp:
        return [
            f"Soalnya berubah, jadi kode tugasnya kini {task.stamp}. Lembar berkode {earlier.stamp} dinilai dengan berkas tugas yang lama."
        ]
    had = papers_had(earlier, task.papers)
    groups = {
        "Mendapat lembar baru": [str(student) for student in task.papers if student not in had],
        "Kembali, dengan lembarnya yang dahulu": [
            str(now) for now, (then, _) in had.items() if then in earlier.departed
        ],
        "Nomor atau namanya berubah, lembarnya tetap": [
            f"{now}, dahulu {then}" for now, (then, _) in had.items() if now != then
        ],
        "Lembarnya bertambah soal, jadi cetak lagi": [
            str(now) for now, (_, paper) in had.items() if task.papers[now].givens != paper.givens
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
