"""Every parser we wrote, fed damaged input: nothing but a value or an `InputError` may come out.

Seeded and short. `BETONKIT_FUZZ=200` runs two hundred times as many cases.
"""

import contextlib
import io
import json
import math
import os
import random
import zipfile
from pathlib import Path

import pytest
from controls import exercise, sit

import betonkit as bk
from betonkit.classroom import jobs
from betonkit.classroom.marks.answer_sheet import answer_sheet
from betonkit.classroom.marks.class_progress import ClassProgress
from betonkit.classroom.marks.gradebook import gradebook
from betonkit.classroom.marks.progress_tables import tables
from betonkit.classroom.papers import assignment_file
from betonkit.classroom.students.class_list import students_in
from betonkit.engine.bars import read_size, read_spaced, read_steel
from betonkit.engine.progress import files
from betonkit.engine.progress.device import Device
from betonkit.engine.progress.stores import Rows
from betonkit.engine.widgets.progress_panel import ProgressPanel

SCALE = int(os.environ.get("BETONKIT_FUZZ", "1"))
TESTS = Path(__file__).parents[2]
TASK, TASK_2 = ((TESTS / "classroom" / f"tugas-{n}.json").read_bytes() for n in (1, 2))
PIECES = [
    *"0123456789.,;+-−eED@Ø =\"'\t\n\r\0²٣ıſ\ud800\ufeff\uffff",
    "1e308",
    "9" * 30,
    "nan",
    "kNm",
    "NIS",
    "Nama",
    "1a",
    "x10^",
]
VALUES = [
    None,
    True,
    -1,
    0,
    1e308,
    10**400,
    math.nan,
    "",
    "x",
    "\ud800",
    "3D29",
    [],
    [[]],
    {},
    {"x": 1},
    "kb1-tes-4",
    2.5,
]


def cases(count, seeds, damage):
    draw = random.Random(count)
    return (damage(draw, draw.choice(seeds)) for _ in range(count * SCALE))


def damaged_text(draw, text):
    for _ in range(draw.randint(1, 4)):
        at = draw.randint(0, len(text))
        text = text[:at] + draw.choice(["", draw.choice(PIECES), text[at // 2 : at]]) + text[at + draw.randrange(3) :]
    return text


def damaged_file(draw, content):
    if content.startswith(b"PK") and draw.random() < 0.8:
        out = io.BytesIO()
        with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(out, "w") as new:
            victim = draw.choice([name for name in old.namelist() if name.startswith("xl/") and "theme" not in name])
            for name in old.namelist():
                new.writestr(name, damaged_file(draw, old.read(name)) if name == victim else old.read(name))
        return out.getvalue()
    if content.startswith(b"PK"):
        at = draw.randrange(len(content))
        return content[:at] + draw.randbytes(3) + content[at + draw.randrange(6) :]
    return damaged_text(draw, content.decode()).encode(
        draw.choice(["utf-8"] * 4 + ["utf-16", "utf-16-le"]), "surrogatepass"
    )


def damaged_json(draw, content):
    if draw.random() < 0.2:
        return damaged_file(draw, content)
    holder = root = [json.loads(content)]
    key = 0
    while isinstance(holder[key], dict | list) and holder[key] and draw.random() < 0.93:
        holder = holder[key]
        key = draw.choice(
            [*holder, *[k for k in holder if isinstance(holder[k], dict | list)] * 3]
            if isinstance(holder, dict)
            else range(len(holder))
        )
    holder[key] = draw.choice(VALUES)
    return json.dumps(root[0]).encode()


def survivors(read, inputs):
    values = []
    for given in inputs:
        with contextlib.suppress(bk.InputError):
            values.append(read(given))
    assert values, "the damage was too heavy to reach past the first check"
    return values


def test_numbers_and_typed_answers():
    texts = list(cases(4000, ["213,66", "1.140,4", "−2,5e3", "170,9 kNm"], damaged_text))
    assert all(map(math.isfinite, survivors(bk.parse_number, texts)))
    assert all(bk.mark(text, 170.93).message for text in texts)


def test_bar_notation():
    texts = list(cases(4000, ["3D29", "2D16+1D13", "2Ø10-150", "D19"], damaged_text))
    assert all(0 < steel.area < math.inf for steel in survivors(lambda text: read_steel("x", text), texts))
    assert all(spacing > 0 for _, spacing in survivors(lambda text: read_spaced("x", text), texts))
    assert min(survivors(lambda text: read_size("x", text), texts)) > 0


@pytest.mark.parametrize("piece", ["1", "1 ", "1,", " ", "m", "m/", "1D1+", '" ', "(", "no ", "email"])
def test_a_very_long_input_is_no_trap_for_a_pattern(piece):
    """A pattern that backtracks would take minutes here."""
    text = piece * (120_000 // len(piece)) + "!"
    assert not bk.mark(text, 1).readable
    for read in (
        bk.parse_number,
        lambda x: read_steel("x", x),
        lambda x: students_in(x.encode()),
        lambda x: jobs.mark_class(TASK, x.encode()),
    ):
        with pytest.raises(bk.InputError):
            read(text)


def test_class_lists():
    seeds = [b'Kelas XI\nNo;NIS;Nama\n1;007;Ani\n2;008;"Budi; S."\n'] * 9 + [answer_sheet(assignment_file.decode(TASK))]
    for students in survivors(students_in, cases(1000, seeds, damaged_file)):
        assert all(s.id and s.name for s in students) and len({s.id for s in students}) == len(students)


def test_answer_files():
    seeds = [b"Timestamp,Nama,NIS,1a,1b\nx,Ani,007,800,170.9\nx,Ani,7,1,2\n"] * 4 + [
        answer_sheet(assignment_file.decode(TASK))
    ]
    for grades in survivors(lambda content: jobs.mark_class(TASK, content), cases(120, seeds, damaged_file)):
        assert (grades.marks or grades.findings) and gradebook(grades)


def test_assignment_files():
    for grades in survivors(
        lambda content: jobs.mark_class(content, b"Nama,1a,1b\nAni,800,213.7"), cases(400, [TASK, TASK_2], damaged_json)
    ):
        assert all(0 <= grades.score(student) <= 100 for student in grades.marks) and gradebook(grades)


@pytest.mark.parametrize("version", [1, 2])
def test_progress_files(version):
    sample = (TESTS / "engine" / "progress" / "progress-1.json").read_bytes()
    if version == 2:
        sample = files.encode("0" * 16, files.decode(sample).events).encode()
    for contents in survivors(files.decode, cases(120, [sample], damaged_json)):
        device = Device(Rows())
        device.upload(device.record.learner, contents.events)
        attempts = [exercise("kb1-tugas-1", device.record).attempt, *sit("kb1-tes", device.record).attempts]
        assert all(0 <= attempt.score <= 1 for attempt in attempts)
        assert files.decode(device.download()).events == device.record.events
        assert ProgressPanel(device).overview.value
        view = ClassProgress()
        view.add([("a.json", device.download())])
        assert not contents.events or tables(view)
