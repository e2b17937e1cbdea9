"""The phones' copies on the teacher's laptop."""

import secrets
from pathlib import Path

import pupils
import pytest

from betonkit import InputError
from betonkit.classroom import deposits
from betonkit.classroom.deposits import Deposits
from betonkit.classroom.desks.class_desk import ProgressDesk
from betonkit.cli import main
from betonkit.engine.progress import files
from betonkit.engine.progress.device import Device
from betonkit.engine.progress.events import Named, new_id
from betonkit.engine.progress.record import Record
from betonkit.engine.progress.stores import Rows
from betonkit.site.class_copy import ClassCopy

FOLDER = Path("hasil", deposits.FOLDER)


def a_record(name="Ani"):
    record = Record()
    record.add(Named(name=name))
    return files.encode(record.learner, record.events).encode()


def copy_all(copy, laptop):
    """Do what the page does, and return the last code."""
    code = None
    while outgoing := copy.outgoing():
        code, count = laptop.add(outgoing["key"], outgoing["text"].encode(), "phone")
        copy.copied(outgoing["learner"], count)
    return code


def test_a_code_brings_her_record_to_an_empty_phone_next_week_and_the_teacher_can_look_it_up(capsys):
    phone = Device(Rows())
    copy, laptop = ClassCopy(phone), Deposits(FOLDER)
    assert copy_all(copy, laptop) is None and not FOLDER.exists()
    phone.record.add(Named(name="<b>Ani"))
    code = copy_all(copy, laptop)
    phone.record.finish("kb1-tugas-1")
    assert copy.outgoing()["text"].count('"kind"') == 1
    ani = phone.record
    phone.open(new_id())  # before that has been sent
    phone.record.add(Named(name="Budi"))
    copy_all(copy, laptop)

    phone = Device(Rows())
    copy, laptop = ClassCopy(phone), Deposits(FOLDER)
    assert copy.restore(*laptop.fetch(f" {code.lower().replace('-', ' ')}", "phone")) == {
        "label": "<b>Ani",
        "before": "",
    }
    assert phone.record.events == ani.events and len(phone.records()) == 1
    phone.record.finish("kb1-tugas-2")
    assert copy_all(copy, laptop) == code

    desk = ProgressDesk()
    desk.show_progress()
    assert "&lt;b&gt;Ani" in desk.result.value and "Budi" in desk.result.value and code not in desk.result.value
    desk.codes_fold.receive(True)
    assert code in desk.codes.value
    assert main(["kemajuan", str(FOLDER)]) == 0 and code not in capsys.readouterr().out
    assert code in pupils.column(Path("hasil/kemajuan-kelas.xlsx").read_bytes(), "Kode siswa", "B")


def test_work_done_before_she_thought_of_her_code_can_be_joined_and_is_then_one_student():
    laptop = Deposits(FOLDER)
    code, _ = laptop.add(secrets.token_hex(16), a_record("Ani"), "phone")
    phone = Device(Rows())
    copy = ClassCopy(phone)
    phone.record.finish("kb1-tugas-1")
    phone.record.add(Named(name="ani"))
    copy_all(copy, laptop)
    copy.take_in(copy.restore(*laptop.fetch(code, "phone"))["before"])
    assert copy_all(copy, laptop) == code and (phone.record.name, phone.record.done) == ("Ani", {"kb1-tugas-1"})
    desk = ProgressDesk()
    desk.show_progress()
    assert list(desk.progress.by_name()) == ["Ani"]
    assert copy.restore(*laptop.fetch(laptop.add(secrets.token_hex(16), a_record("Budi"), "x")[0], "x"))["before"] == ""


def test_nameless_work_that_she_has_joined_is_not_left_for_the_next_student():
    laptop = Deposits(FOLDER)
    code, _ = laptop.add(secrets.token_hex(16), a_record("Hana"), "phone")
    phone = Device(Rows())
    copy = ClassCopy(phone)
    phone.record.finish("kb1-tugas-1")
    before = copy.restore(*laptop.fetch(code, "phone"))["before"]
    assert [record.name for record in phone.records()] == ["Hana", ""]
    copy.take_in(before)
    assert [record.name for record in phone.records()] == ["Hana"]


def test_a_copy_that_the_laptop_has_lost_is_sent_again_whole():
    phone = Device(Rows())
    copy = ClassCopy(phone)
    phone.record.add(Named(name="Ani"))
    copy_all(copy, Deposits(FOLDER))
    phone.record.finish("kb1-tugas-1")
    other = Deposits(Path("lain"))
    _, text = other.fetch(copy_all(copy, other), "phone")
    assert files.decode(text).events == phone.record.events


def test_knowing_a_learners_id_neither_reads_nor_changes_her_copy():
    laptop, key, content = Deposits(FOLDER), secrets.token_hex(16), a_record()
    code, _ = laptop.add(key, content, "ani")
    forged = Record(files.decode(content).learner)
    forged.add(Named(name="Palsu"))
    other_code, count = laptop.add(secrets.token_hex(16), files.encode(forged.learner, forged.events).encode(), "x")
    assert count == 1 and "Ani" not in laptop.fetch(other_code, "x")[1]
    for bad_key, bad in (
        (key, a_record("Budi")),
        (key, files.encode(forged.learner, []).encode()),
        ("../x", content),
        (key, b"{"),
    ):
        with pytest.raises(InputError):
            laptop.add(bad_key, bad, "x")
    assert laptop.add(key, content.replace(b"Ani", b"Lain"), "x") == (code, 1)
    assert laptop.fetch(code, "ani") == (key, content.decode())


def test_size_number_and_guesses_are_limited(monkeypatch):
    def refused(call, *arguments):
        with pytest.raises(deposits.Refusal) as caught:
            call(*arguments)
        return caught.value.status

    monkeypatch.setattr(deposits, "MOST_FROM_ONE", 2)
    monkeypatch.setattr(deposits, "MOST_RECORDS", 3)
    laptop, keys, contents = Deposits(FOLDER), [secrets.token_hex(16) for _ in range(4)], [a_record() for _ in range(4)]
    code, _ = laptop.add(keys[0], contents[0], "a")
    laptop.add(keys[1], contents[1], "a")
    assert refused(laptop.add, keys[2], contents[2], "a") == 429
    with monkeypatch.context() as small:
        small.setattr(deposits, "MOST_BYTES", 2 * len(contents[0]))
        assert refused(laptop.add, keys[2], contents[2], "b") == 507
    laptop.add(keys[2], contents[2], "b")
    assert refused(laptop.add, keys[3], contents[3], "c") == 429 and laptop.add(keys[0], contents[0], "a")
    assert refused(laptop.add, keys[0], bytes(files.LARGEST + 1), "a") == 413

    assert [refused(laptop.fetch, "salah", "a") for _ in range(21)] == [404] * 20 + [429]
    assert refused(laptop.fetch, code, "a") == 429 and laptop.fetch(code, "b")
    assert [refused(laptop.fetch, "salah", str(n)) for n in range(181)] == [404] * 180 + [429]
    monkeypatch.setattr(deposits, "GUESSING_WINDOW", 0)
    assert laptop.fetch(code, "a")
