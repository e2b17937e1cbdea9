"""Saving an answer into a long record, on disk and on the site, and the room that ten such records take.

python tests/benchmarks/record.py        (the site's rows need Chromium and BETONKIT_PYODIDE)
"""

import random
import statistics
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
import live
import phone

from betonkit.engine.progress import files
from betonkit.engine.progress.attempt import attempt_at, stored
from betonkit.engine.progress.device import on_disk
from betonkit.engine.progress.events import PRACTICE, Answered, Begun, Named, new_id
from betonkit.engine.progress.record import Record
from betonkit.engine.quiz.catalogues import QUESTIONS

ANSWERS, LEARNERS, TASK = 5000, 10, "kb1-tugas-1"
# From the change of a box until the browser's database has the answer.
SAVING = """(box, text) => new Promise(done => {
    const start = performance.now(), tabs = new BroadcastChannel('betonkit');
    tabs.onmessage = () => { tabs.close(); done(performance.now() - start) };
    box.value = text;
    box.dispatchEvent(new Event('change'));
})"""


def long_record(name):
    """Attempts at random questions, each step answered once. The timed one is left empty, so that marking costs the same."""
    rng, record, count = random.Random(name), Record(), 0
    record.add(Named(name=name))
    questions = [question for question in QUESTIONS if question.vary and question.id != TASK]
    while count < ANSWERS:
        question = rng.choice(questions)
        begun = record.add(Begun(attempt=new_id(), activity=question.id, mode=PRACTICE, given=stored(question.given)))
        for part in question.parts:
            record.add(Answered(attempt=begun.attempt, part=part.key, text=f"{rng.uniform(1, 999):.2f}"))
            count += 1
    return record


def report(work, times):
    print(f"| {work} | {statistics.median(times):.1f} ms | {max(times):.1f} ms |", flush=True)


def in_a_folder(folder, record):
    one = on_disk(folder / "kemajuan.json")
    one.upload(record.learner, record.events)
    other = on_disk(folder / "kemajuan.json")
    attempts = [attempt_at(QUESTIONS[TASK], device.record) for device in (one, other)]
    for work, writers in (("On disk", 1), ("On disk, after another kernel has written", 2)):
        times = []
        for turn in range(40):
            start = time.perf_counter()
            attempts[turn % writers].enter("b", str(700 + turn))
            times.append(1e3 * (time.perf_counter() - start))
        report(work, times)


def on_the_site(folder, records):
    with phone.host(phone.write_site(folder / "situs")) as address, live.chromium() as browser:
        page = phone.new_page(browser)
        box = phone.activity(page, address, TASK).locator("input").first
        report("On the site, with an empty record", [box.evaluate(SAVING, str(700 + turn)) for turn in range(40)])
        page.get_by_role("button", name="Ganti siswa").click()
        for record in records:
            content = files.encode(record.learner, record.events).encode()
            page.locator("dialog input[type=file]").set_input_files(
                {"name": "k.json", "mimeType": "", "buffer": content}
            )
            page.locator(".bar .learner", has_text=record.name).wait_for()
        page.wait_for_timeout(2000)
        start = time.perf_counter()
        page.reload()
        box = phone.activity(page, f"{address}kb1_balok_t.html", TASK).locator("input").first
        print(f"Opening a lesson with these ten in the browser: {time.perf_counter() - start:.1f} s")
        report("On the site", [box.evaluate(SAVING, str(700 + turn)) for turn in range(40)])
        start = time.perf_counter()
        page.get_by_role("button", name="Ganti siswa").click()
        page.get_by_role("button", name=records[0].name).wait_for()
        print(f"Listing them: {time.perf_counter() - start:.1f} s")
        print(f"The browser holds {page.evaluate('navigator.storage.estimate()')['usage'] / 1e6:.1f} MB")
        assert page.faults == []


if __name__ == "__main__":
    first = long_record("Siswa 0")
    print(f"One record: {len(files.encode(first.learner, first.events)) / 1e6:.2f} MB")
    with tempfile.TemporaryDirectory() as folder:
        in_a_folder(Path(folder), first)
        on_the_site(Path(folder), [first, *[long_record(f"Siswa {i}") for i in range(1, LEARNERS)]])
