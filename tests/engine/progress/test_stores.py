"""Saving: to a folder that kernels share, and to rows that tabs share."""

import json
import subprocess
import sys
import time

import pytest
from controls import exercise, named, screen, within

from betonkit.engine.progress import files
from betonkit.engine.progress.device import Device, default_path, on_disk
from betonkit.engine.progress.events import Answered
from betonkit.engine.progress.stores import Rows
from betonkit.engine.widgets.controls import Text
from betonkit.engine.widgets.following import Following
from betonkit.engine.widgets.progress_panel import ProgressPanel

TASK = "kb1-tugas-1"
WRITER = """
import pathlib, sys
from betonkit.engine.progress.device import on_disk
record = on_disk(pathlib.Path(sys.argv[1])).record
for i in range(int(sys.argv[3])):
    record.finish(f"{sys.argv[2]}{i}")
    print(i, flush=True)
"""
LATER = '{"format": "betonkit-kemajuan", "version": 3}'


@pytest.fixture
def path(tmp_path):
    return tmp_path / "kemajuan.json"


def file_of(device):
    return device.store.path / f"{device.record.learner}.json"


def answers(device):
    return exercise(TASK, device.record).attempt.answers


def on_page(device):
    return Following(device, TASK, lambda record: exercise(TASK, record).widget).widget


def test_the_name_answers_and_fresh_numbers_survive_a_restart(path):
    first = exercise(TASK, named(on_disk(path), "Ani"))
    first.new_numbers()
    first.fields[0].inputs[0].value = first.fields[0].part.answer(first.attempt.problem.sheet)
    form = exercise(TASK, on_disk(path).record)
    assert form.attempt.problem.given == first.attempt.problem.given and form.attempt.record.name == "Ani"
    assert "Benar" in form.fields[0].feedback.value


def test_three_notebooks_writing_at_once_lose_nothing(path):
    on_disk(path)
    writers = [subprocess.Popen([sys.executable, "-c", WRITER, path, name, "40"]) for name in "abc"]
    assert [writer.wait() for writer in writers] == [0] * 3
    assert len(on_disk(path).record.done) == 120


def test_kernels_that_start_together_on_a_new_folder_agree_on_the_learner(path):
    writers = [subprocess.Popen([sys.executable, "-c", WRITER, path, name, "3"]) for name in "abc"]
    assert [writer.wait() for writer in writers] == [0] * 3
    assert [len(record.done) for record in on_disk(path).records()] == [9]


def test_a_killed_kernel_leaves_all_that_it_had_saved(path):
    for name in "abc":
        with subprocess.Popen([sys.executable, "-c", WRITER, path, name, "100000"], stdout=subprocess.PIPE) as writer:
            saved = [int(writer.stdout.readline()) for _ in range(20)]
            time.sleep(0.01)
            writer.kill()
        device = on_disk(path)
        assert {f"{name}{i}" for i in saved} <= device.record.done and not device.notice


@pytest.mark.parametrize(
    "content",
    [
        b"",
        b'{"format": "betonkit-kem',
        b"\xff\xfe\x00",
        b"[]",
        b"[" * 100_000,
        files.encode("0" * 16, [Answered(id="a", attempt="b", part="c", text=1)]).encode(),
    ],
    ids=range(6),
)
def test_a_damaged_file_is_set_aside_with_a_message(path, content):
    file_of(on_disk(path)).write_bytes(content)
    page = on_page(on_disk(path))
    within(page, Text)[0].value = "800"
    assert "rusak" in screen(page) and answers(on_disk(path)) == {"b": "800"}
    assert [aside.read_bytes() for aside in path.parent.rglob("*-rusak-*")] == [content]


def test_a_file_that_is_damaged_while_a_kernel_runs_is_written_again_from_memory(path):
    within(on_page(device := on_disk(path)), Text)[0].value = "800"
    file_of(device).write_text("{")
    device.refresh()
    assert answers(on_disk(path)) == {"b": "800"}


@pytest.mark.parametrize("change", ["saved by an editor", "older copy put back", "deleted"])
def test_a_file_that_is_changed_under_a_running_kernel_ends_up_whole(path, change):
    record = named(device := on_disk(path), "Ané")
    older = file_of(device).read_bytes()
    record.finish("a")
    if change == "deleted":
        file_of(device).unlink()
    elif change == "older copy put back":
        file_of(device).write_bytes(older)
    else:
        text = json.dumps(json.loads(device.download()), indent=2, ensure_ascii=False)
        file_of(device).write_bytes(text.encode("utf-8-sig"))
    record.finish("b")
    assert on_disk(path).record.events == record.events and record.done == {"a", "b"}


def test_a_file_from_a_later_release_is_left_alone(path):
    file_of(on_disk(path)).write_text(LATER)
    device = on_disk(path)
    device.record.finish("x")
    assert file_of(device).read_text() == LATER and "lebih baru" in device.notice
    named(device, "Budi")
    assert on_disk(path).record.name == "Budi"


def test_a_folder_that_cannot_be_written_does_not_stop_the_lesson(path):
    path.write_text("")
    page = on_page(device := on_disk(path / "inside-a-file" / "kemajuan.json"))
    within(page, Text)[0].value = "800"
    assert "Benar" in screen(page) and "tidak dapat disimpan" in screen(page) and b'"800"' in device.download()


def test_a_full_disk_is_said_at_once_leaves_the_old_file_and_is_caught_up_with(path, monkeypatch):
    def full_disk(_):
        raise OSError

    page = on_page(device := on_disk(path))
    within(page, Text)[0].value = "800"
    before = file_of(device).read_bytes()
    with monkeypatch.context() as patch:
        patch.setattr("os.fsync", full_disk)
        within(page, Text)[1].value = "1982"
        assert "tidak dapat disimpan" in screen(page) and file_of(device).read_bytes() == before
    exercise(TASK, on_disk(path).record).attempt.answer("z", "270")
    device.refresh()
    assert "tidak dapat disimpan" not in screen(page)
    assert answers(on_disk(path)) == answers(device) == {"b": "800", "As": "1982", "z": "270"}
    assert [box.value for box in within(page, Text)].count("270") == 1


def test_notebooks_in_a_subfolder_share_the_workbooks_records(tmp_path, monkeypatch):
    (tmp_path / "00_mulai.ipynb").touch()
    (tmp_path / "lanjutan").mkdir()
    monkeypatch.chdir(tmp_path / "lanjutan")
    monkeypatch.delenv("BETONKIT_PROGRESS")
    assert on_disk(default_path()).store.path == tmp_path.resolve() / "kemajuan"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"bukan json", "bukan berkas kemajuan"),
        (LATER.encode(), "lebih baru"),
        (files.encode("../../../../x", []).encode(), "rusak"),
        (files.encode("0" * 16, []).encode(), "belum berisi"),
        (b" " * (files.LARGEST + 1), "9 MB"),
    ],
    ids=range(5),
)
def test_a_bad_upload_names_its_cause_and_changes_nothing(content, cause):
    panel = ProgressPanel(device := Device(Rows()))
    panel.receive(content)
    assert cause in panel.message.value and device.records() == []


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_that_an_editor_saved_again_reads_the_same(encoding):
    named(device := Device(Rows()), "Ané")
    text = json.dumps(json.loads(device.download()), indent=2, ensure_ascii=False).replace("\n", "\r\n")
    assert files.decode_upload(text.encode(encoding)).events == device.record.events


class Browser:
    """Holds rows as IndexedDB does, for the tabs that are opened on it."""

    def __init__(self):
        self.rows = {}

    def tab(self):
        store = Rows()
        store.arrive(self.rows)
        self.keep(device := Device(store))
        return device

    def keep(self, device):
        changed = device.store.take_outbox()
        self.rows = {key: text for key, text in (self.rows | changed).items() if text is not None}
        return changed


def test_two_tabs_that_never_hear_of_each_other_lose_nothing():
    browser = Browser()
    one, two = browser.tab(), browser.tab()
    exercise(TASK, one.record).attempt.answer("b", "800")
    exercise(TASK, two.record).attempt.answer("As", "1981")
    browser.keep(one)
    one.store.arrive(browser.keep(two))
    one.refresh()
    assert answers(browser.tab()) == answers(one) == {"b": "800", "As": "1981"}


def test_many_rows_are_joined_and_those_that_cannot_be_read_are_left_alone():
    browser = Browser()
    device = browser.tab()
    for i in range(150):
        device.record.finish(str(i))
    browser.keep(device)
    browser.rows |= {f"events/{device.record.learner}/{name}": text for name, text in (("a", "{"), ("b", LATER))}
    assert browser.tab().notice and len([key for key in browser.rows if key.startswith("events/")]) == 3
    assert browser.tab().record.events == device.record.events
