"""The learner's own design: each stage's checks, what is kept, and the report."""

import io
import itertools
import random
import sys

import pypdf
import pytest
from calculator import assert_working_adds_up
from controls import within

import betonkit as bk
from betonkit.engine import typeset
from betonkit.engine.progress.device import on_disk
from betonkit.engine.progress.events import DESIGN
from betonkit.engine.progress.record import Record
from betonkit.engine.progress.work import work_on
from betonkit.engine.widgets.catalogues import PROJECTS
from betonkit.engine.widgets.controls import Text
from betonkit.engine.widgets.progress_panel import ProgressPanel
from betonkit.engine.widgets.project import ProjectForm
from betonkit.lessons.proyek_gedung_sekolah import design_school

PROJECT = PROJECTS["proyek-rancang"]
STAGES = {stage.title: stage for stage in PROJECT.stages}
SOUND = PROJECT.defaults | {
    "hf": 130, "slab_top": 250, "slab_bottom": 300, "slab_cross": 300, "bw": 300, "h": 650, "top": 4, "bottom": 3,
    "stirrups": 200, "b_col": 350, "h_col": 500, "column_bar": 19, "column_count": 8, "ties": 200, "B": 2000, "L": 2000,
    "t": 500, "footing_spacing": 200,
}  # fmt: skip


def choose(form, choices):
    for page, stage in enumerate(PROJECT.stages):
        form.pager.menu.value = page
        for entry in stage.inputs:
            if choices[entry.name] != form.choices[entry.name]:
                form.live.set(entry.name, choices[entry.name])


def downloaded(form):
    form.pager.menu.value = len(PROJECT.stages)
    return form.download.make()


def test_every_stage_starts_failing_and_a_sound_design_passes():
    assert PROJECT.verdicts(PROJECT.defaults) == dict.fromkeys(["Pelat", "Balok", "Kolom", "Fondasi"], False)
    assert all(PROJECT.verdicts(SOUND).values())
    assert len(PROJECT.defaults) == sum(len(stage.inputs) for stage in PROJECT.stages)


@pytest.mark.parametrize(
    ("change", "stage", "failure"),
    [
        ({"hf": 120}, "Pelat", "depth"), ({"slab_top": 310}, "Pelat", "spacing_top"), ({"slab_cross": 340}, "Pelat", "spacing_dist"),
        ({"top": 3}, "Balok", "end_strength"), ({"bottom": 2}, "Balok", "mid_strength"), ({"top": 6}, "Balok", "end_fit1"),
        ({"stirrups": 300}, "Balok", "shear_spacing"), ({"column_count": 4}, "Kolom", "bars_min_steel"),
        ({"h_col": 400}, "Kolom", "hook"), ({"ties": 310}, "Kolom", "ties"), ({"b_col": 250}, "Kolom", "width"),
        ({"B": 1500, "L": 1500}, "Fondasi", "soil_soil"), ({"t": 450}, "Fondasi", "pad_dowel"),
        ({"footing_spacing": 230}, "Fondasi", "pad_spacing_L"), ({"B": 3000, "L": 3000}, "Fondasi", "apart_B"),
    ],
)  # fmt: skip
def test_each_choice_is_checked_in_its_stage(change, stage, failure):
    assert failure in [check.key for check in STAGES[stage].calculate(**SOUND | change).failures]


def test_the_computers_own_sizes_give_the_computers_forces():
    school = design_school(span=8000, storey=3800, code="2019")
    sizes = {key: school.loads[key] for key in ("hf", "h", "bw", "bar", "h_col", "b_col")}
    chosen = STAGES["Gedung"].calculate(**SOUND | sizes)
    assert [chosen[key] for key in ("Mu_end1", "Pu1")] == [school.forces[key] for key in ("Mu_end1", "Pu1")]
    assert school.slab.ok and "pelat" not in school.unchecked


def test_any_corner_of_the_ranges_gives_a_picture_or_a_message():
    rng, inputs, shown = random.Random(1), [entry for stage in PROJECT.stages for entry in stage.inputs], 0
    for _, stage in itertools.product(range(25), PROJECT.stages):
        try:
            sheet, picture = stage.evaluate({x.name: rng.choice([*x.extremes(), SOUND[x.name]]) for x in inputs})
        except bk.InputError:
            continue
        shown += 1
        assert picture.faults() == [] and (sheet.unchecked or not sheet.checks)
        assert_working_adds_up(sheet)
    assert shown > 110


def test_choices_are_kept_and_the_project_is_done_when_all_pass(tmp_path):
    form = ProjectForm(PROJECT, on_disk(tmp_path / "kemajuan.json").record)
    choose(form, SOUND | {"h": 655, "t": 300})
    assert "✗ Fondasi" in form.status.value and not form.record.done
    again = ProjectForm(PROJECT, on_disk(tmp_path / "kemajuan.json").record)
    assert again.choices == SOUND | {"h": 655, "t": 300}
    choose(again, SOUND)
    assert again.status.value.count("✗") == 1 and "✗ Gempa" in again.status.value
    assert again.record.done == {"proyek-rancang"}


def test_an_older_copy_of_the_progress_does_not_undo_a_later_choice(tmp_path):
    device = on_disk(tmp_path / "kemajuan.json")
    form = ProjectForm(PROJECT, device.record)
    choose(form, PROJECT.defaults | {"hf": 110})
    older = device.download()
    choose(form, PROJECT.defaults | {"hf": 130})
    ProgressPanel(device).receive(older)
    assert ProjectForm(PROJECT, device.record).choices["hf"] == 130


def test_a_number_typed_but_not_entered_comes_back_and_is_no_choice_yet(tmp_path):
    device = on_disk(tmp_path / "kemajuan.json")
    box = within(ProjectForm(PROJECT, device.record).body, Text)[0]
    device.typed(box.css.removeprefix("bk-keep:"), "7000")
    form = ProjectForm(PROJECT, on_disk(tmp_path / "kemajuan.json").record)
    box = within(form.body, Text)[0]
    assert box.value == "7000" and form.choices == PROJECT.defaults
    box.receive("7000")
    assert form.choices == PROJECT.defaults | {"span": 7000}


def test_stored_nonsense_is_ignored():
    work = work_on(Record(), PROJECT.id, DESIGN)
    for name, text in {"hf": "[", "h": "NaN", "bar": "17", "top": "true", "bw": '"300"', "B": "1500"}.items():
        work.draft(name, text)
    assert ProjectForm(PROJECT, work.record).choices == PROJECT.defaults | {"B": 1500}


def test_the_report_is_a_pdf_with_the_name_the_choices_and_an_honest_verdict():
    form = ProjectForm(PROJECT, Record())
    choose(form, SOUND | {"top": 3})
    form.author.value = 'Siti #pagebreak() "$'
    name, content = downloaded(form)
    first, *pages = (page.extract_text().replace(" ", "") for page in pypdf.PdfReader(io.BytesIO(content)).pages)
    assert name == "proyek-rancang.pdf" and 'Siti#pagebreak()"$' in first and "Tinggibalok=650mm" in first
    assert (
        first.count("TIDAKmemenuhi") == 2  # the beam, and the earthquake
        and "tidakbolehdibangun" in first.replace("\n", "")
        and "Belumdiperiksa" in pages[-1]
    )


def test_without_a_typesetter_it_is_a_page_to_print(monkeypatch):
    typeset._fonts.cache_clear()
    monkeypatch.setitem(sys.modules, "typst", None)
    form = ProjectForm(PROJECT, Record())
    form.author.value = "<script>"
    name, content = downloaded(form)
    assert name.endswith(".html") and b"<script>" not in content and b"TIDAK memenuhi" in content and b"<svg" in content


def test_a_column_that_is_too_slender_along_the_building_fails():
    narrow = SOUND | {"spacing": 4000, "storey": 4500, "hf": 170, "h": 750, "bw": 250, "b_col": 250}
    sheet = STAGES["Kolom"].calculate(**narrow)
    swapped = {key: sheet.lower[key] for key in ("Pu", "lu", "k", "fc", "beta_d")} | {"b": 500, "h": 250}
    assert sheet["lower_delta_across"] == pytest.approx(bk.magnify_moment(M1=0, M2=0, code="2019", **swapped)["delta"])
    assert [check.key for check in sheet.failures] == ["lower_magnifier_across"] and not sheet.warnings
    assert "magnifier_across" in [
        x.key for x in STAGES["Kolom"].calculate(**narrow | {"b_col": 300, "h_col": 300}).failures
    ]
    tall = design_school(span=6000, spacing=4000, storey=4500, live=6, code="2019")
    assert tall.column.ok and tall.column["lower_delta_across"] < 1.4
