"""The book's scaffold rules at their bounds, parts counted one by one, and what Kegiatan Belajar 4 builds on them."""

import base64
import contextlib
import math
import random
import re

import pytest
from calculator import assert_working_adds_up
from controls import press

import betonkit as bk
from betonkit.engine.drawing.illustrations import picture_of
from betonkit.engine.drawing.style import BAD
from betonkit.engine.quiz.catalogues import QUESTIONS, TESTS
from betonkit.lessons.kb4_perancah_bekisting.calc.scaffold import BASES, SYSTEMS, check_scaffold
from betonkit.lessons.kb4_perancah_bekisting.examples import BOARDS, PRACTICALS, SPACINGS
from betonkit.lessons.kb4_perancah_bekisting.rubric import RubricForm

SOUND = {"system": "putlog", "height": 6000, "length": 7200}


@pytest.mark.parametrize(
    ("at_the_limit", "beyond", "key"),
    [
        ({"use": "workers", "width": 600}, {"width": 599}, "width"),
        ({"use": "materials", "width": 800}, {"width": 799}, "width"),
        ({"use": "barrows", "width": 1000}, {"width": 999}, "width"),
        ({"gap": 300}, {"gap": 301}, "gap"),
        ({"gap": 200, "width": 1000}, {"width": 1001}, "offset"),
        ({"rail": 900}, {"rail": 899}, "rail_min"),
        ({"rail": 1400}, {"rail": 1401}, "rail_max"),
        ({"height": 3000, "tie_lifts": 2}, {"height": 3001}, "tie_height"),
        ({"length": 6000, "tie_bays": 4}, {"length": 6001}, "tie_length"),
        ({"blade": 75}, {"blade": 74}, "blade"),
        ({"plate": (150, 5)}, {"plate": (149, 5)}, "plate"),
        ({"plate": (150, 5)}, {"plate": (150, 4.9)}, "plate_thickness"),
        ({"base": "screw", "screw": 250}, {"screw": 251}, "screw"),
        ({"base": "pinned_screw", "screw": 1300, "height": 3000}, {"screw": 1301}, "screw"),
        ({"base": "pinned_screw", "screw": 1000}, {"screw": 1001}, "tie_height"),
        ({"system": "tower", "base": "castor", "height": 5400}, {"height": 5401}, "free_tower"),
        ({"system": "tower", "base": "castor", "height": 4000}, {"system": "tube"}, "base"),
        ({"system": "frame", "use": "formwork"}, {"system": "putlog"}, "system"),
        ({"system": "tube", "use": "formwork"}, {"system": "tower"}, "system"),
    ],
)
def test_each_rule_holds_at_its_limit_and_a_breach_is_marked_on_the_drawing(at_the_limit, beyond, key):
    good, bad = check_scaffold(**SOUND | at_the_limit), check_scaffold(**SOUND | at_the_limit | beyond)
    assert good.ok
    assert [check.key for check in bad.failures] == [key]
    for sheet, crosses in ((good, []), (bad, [BAD])):
        labels = [label for panel in picture_of(sheet).panels for label in panel.labels]
        assert [label.colour for label in labels if "✗" in label.text] == crosses


@pytest.mark.parametrize(
    ("given", "counts"),
    [
        ({}, "soles 1 bases 5 standards 5 ledgers 3 transoms 15 braces 3 ties 9 boards 16 toe_boards 6 rails 12"),
        (
            {"system": "tube", "length": 7201, "height": 6001, "tie_lifts": 2, "width": 700},
            "soles 2 bases 12 standards 12 braces 16 ledgers 8 transoms 24 ties 6 boards 20 toe_boards 7 rails 14",
        ),
        ({"system": "frame"}, "soles 2 bases 10 frames 20 braces 32 boards 24 toe_boards 6 ties 12 rails 12"),
        ({"system": "frame", "use": "formwork"}, "soles 2 bases 10 frames 20 braces 32 heads 10 ties 12"),
        (
            {"system": "tower"},
            "soles 2 bases 4 standards 4 ledgers 6 transoms 6 braces 12 boards 9 guys 4 toe_boards 4 rails 8",
        ),
    ],
)
def test_parts_in_the_order_they_go_up(given, counts):
    sheet = check_scaffold(**SOUND | given)
    assert " ".join(f"{part} {sheet[f'n_{part}']:.0f}" for part in sheet.order) == counts


def test_couplers_frame_sizes_and_advice():
    tube, frame = (check_scaffold(**SOUND | {"system": system}) for system in ("tube", "frame"))
    assert (tube["n_couplers"], tube["n_swivels"], tube["offset"]) == (60, 18, 200)
    assert [frame[key] for key in ("bay", "lift", "depth", "H_built")] == [1830, 1700, 1220, 6800]
    assert "n_guys" not in check_scaffold(system="tower", height=5400, length=2000)
    for base, advised in (("plate", True), ("screw", False)):
        sheet = check_scaffold(**SOUND | {"system": "frame", "use": "formwork", "base": base})
        assert any("berulir" in warning for warning in sheet.warnings) == advised


def test_what_a_scaffolds_verdict_leaves_out_or_doubts():
    raised = check_scaffold(system="tower", height=5400, length=1800, base="screw")
    assert raised["n_guys"] == 4 and "tali penguat" in raised.unchecked
    shoring = check_scaffold(**SOUND | {"system": "frame", "use": "formwork"})
    assert "beban beton dan tempat kerja" in shoring.unchecked and len("; ".join(shoring.unchecked)) < 135
    for given, doubt in (({"gap": 50}, "cm"), ({"base": "screw", "screw": 45}, "cm")):
        assert doubt in check_scaffold(**SOUND | {"system": "frame"} | given).warnings[-1]
    assert [x.key for x in check_scaffold(**SOUND | {"system": "frame", "width": 400}).failures] == ["width"]
    assert len(check_scaffold(**SOUND, gap=30).warnings) == 1


def test_an_estimate_gives_no_verdict_and_ends_with_the_safe_spacing():
    slab = QUESTIONS["kb4-latihan-plat"].pose({"thickness": 120, "board": 20, "prop_capacity": 10}).sheet
    assert (slab["s_prop"], slab["P"]) == pytest.approx((1350, 6.0753))
    assert "tiang setiap 650 mm" in slab.warnings[0]
    assert not slab.checks and not QUESTIONS["kb4-latihan-sabuk"].pose().sheet.checks


def test_any_input_gives_whole_counts_or_an_input_error():
    draw, made = random.Random(4), 0
    for i in range(200):
        given = {"system": draw.choice(list(SYSTEMS)), "base": draw.choice(BASES), "tie_bays": draw.randint(0, 9)}
        given |= {"height": draw.uniform(0, 31_000), "length": draw.uniform(0, 41_000), "gap": draw.uniform(-9, 900)}
        with contextlib.suppress(bk.InputError):
            sheet = check_scaffold(**given, use=draw.choice(["workers", "formwork"]), width=draw.uniform(150, 2000))
            made += 1
            assert all(sheet[key] >= 1 and sheet[key] % 1 == 0 for key in sheet if key.startswith("n_")), given
            if i % 20 == 0:
                assert_working_adds_up(sheet)
                assert picture_of(sheet).svgs()
    assert made > 120


def test_the_books_table_follows_one_curve_except_its_misprint():
    cells = [(h, d, printed) for h, row in SPACINGS.items() for d, printed in zip(BOARDS, row, strict=True)]
    assert [cell for cell in cells if not math.isclose(cell[2], 76 * cell[1] / cell[0] ** (1 / 3), abs_tol=2)] == [
        (8, 7, 256)
    ]


def test_the_model_labelled_key_and_its_inferred_answers():
    choices = [question.parts[0] for question in TESTS["kb4-tes"].questions]
    assert (
        " ".join(choice.right for choice in choices) == "c a b d c b b a d c c a b ca c a b a c d b c d d a b b c d b"
    )
    assert [i for i, choice in enumerate(choices, 1) if choice.remark] == [4, 5, 14, 16, 17, 18, 29]


@pytest.mark.parametrize("name", ["tekanan", "sabuk", "plat", "kebutuhan"])
def test_an_exercises_own_numbers_are_as_sensible_as_its_variants(name):
    question = QUESTIONS[f"kb4-latihan-{name}"]
    assert question.sensible(question.pose().sheet)


def test_the_practicals_keep_every_step_and_aspect_of_the_book():
    assert [(len(task.steps), len(task.aspects)) for task in PRACTICALS.values()] == [(14, 12), (12, 10)]


def test_a_filled_rubric_downloads_with_typed_words_as_text_and_is_cleared_only_when_that_is_confirmed():
    form = RubricForm("kb4-tugas-2")
    form.details["Nama siswa"].value, form.details["Kelas"].value = "Ni <b>Luh</b> & Ayu", "XI-2"
    form.verdicts[0].value, form.verdicts[1].value, form.advice[1].value = "L", "TL", "celah < 30 cm"
    name, content = re.search(r'download="(.*?)" href=".*?,(.*?)"', form.result.value).groups()
    page = base64.b64decode(content).decode()
    assert re.fullmatch(r"kb4-tugas-2-[a-z-]+\.html", name)
    assert "Ni &lt;b&gt;Luh&lt;/b&gt; &amp; Ayu" in page
    assert "celah &lt; 30 cm" in page
    assert "1 aspek lulus, 1 tidak lulus, 10 belum dinilai." in page
    for _ in range(2):
        form.next.receive()
    assert form.marks[0] == ("L", "")
    press(form.widget, "Ya, kosongkan")
    assert (set(form.marks), form.details["Nama siswa"].value, form.details["Kelas"].value) == ({("", "")}, "", "XI-2")
    with pytest.raises(bk.InputError, match="kb4-tugas-1"):
        RubricForm("tugas-9")
