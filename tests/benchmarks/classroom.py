"""`betonkit soal` and `betonkit nilai` for 36 and 360 students, as whole commands:  python tests/benchmarks/classroom.py"""

import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
import pupils

from betonkit.classroom.papers import assignment_file


def command(*arguments):
    start = time.perf_counter()
    process = subprocess.Popen(
        [sys.executable, "-m", "betonkit", *arguments], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0
    return f"{time.perf_counter() - start:.1f} s, {usage.ru_maxrss / 1e3:.0f} MB"


if __name__ == "__main__":
    for count in (36, 360):
        with tempfile.TemporaryDirectory() as folder:
            os.chdir(folder)
            Path("kelas.csv").write_text("NIS;Nama\n" + "".join(f"{i:04d};Siswa {i}\n" for i in range(count)))
            papers = command("soal", "kelas.csv", "--kelas", "A", "--topik", "kb1")
            task = assignment_file.decode(Path("hasil/tugas-A.json").read_bytes())
            rng = random.Random(count)
            sent = {student: pupils.answers(task, paper, rng, 0.25) for student, paper in task.papers.items()}
            Path("jawaban.csv").write_bytes(pupils.responses(task, sent))
            marks = command("nilai", "hasil/tugas-A.json", "jawaban.csv")
            print(
                f"| {count} students, {len(task.questions)} questions, {len(task.columns)} steps | {papers} | {marks} |"
            )
