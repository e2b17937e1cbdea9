"""The file for Moodle, read and graded by the rules of Moodle's own importer."""

import base64
import html
import re
from pathlib import Path
from xml.etree import ElementTree

import pupils
import pytest

from betonkit.classroom import moodle
from betonkit.classroom.desks.paper_desk import PaperDesk
from betonkit.cli import main
from betonkit.engine.quiz.catalogues import QUESTIONS
from betonkit.engine.quiz.parts import LETTERS, Choice, Numeric

NOT_ESCAPED = r"(?<!\\)(?<!&)(?<!&amp;)"


def gaps(question):
    """Each gap's options, as whether it is right, its answer and its feedback, in the words that a student sees."""

    def shown(text):
        return html.unescape(html.unescape(text).replace("\\}", "}").replace("\\#", "#")).strip()

    found = []
    for body in re.findall(rf"\{{1:[A-Z_]+:(.*?){NOT_ESCAPED}\}}", question.findtext("questiontext/text")):
        options = [[*re.split(f"{NOT_ESCAPED}#", option), ""] for option in re.split(f"{NOT_ESCAPED}~", body)]
        assert all(len(pieces) <= 3 and re.match("=|%0%", pieces[0]) for pieces in options)
        found.append([(x[0] == "=", shown(re.sub("^(=|%0%)", "", x)), shown(why)) for x, why, *_ in options])
    return found


def graded(options, typed):
    for right, answer, feedback in options:
        value, _, tolerance = answer.partition(":")
        if answer == "*" or abs(typed - float(value)) <= float(tolerance) + 1e-12:
            return right, feedback


@pytest.mark.parametrize("question", [x for x in QUESTIONS if x.markable], ids=lambda x: x.id)
def test_moodle_grades_every_question_as_the_screen_does(question, monkeypatch):
    problem = question.variant("moodle")
    monkeypatch.setattr(moodle, "_variants", lambda *_: [problem])
    monkeypatch.setattr(moodle, "_png", lambda _: "")
    _, cloze = ElementTree.fromstring(moodle.export([question], 1).content)
    found = iter(gaps(cloze))
    for part in question.markable:
        if isinstance(part, Numeric):
            options, key = next(found), problem.sheet[part.key]
            assert "titik</b> desimal" in cloze.findtext("questiontext/text")
            for typed in (
                key,
                key * (1 + 0.9 * part.tolerance),
                1000 * key,
                *[x for x, _ in part.mistaken(problem.sheet)],
            ):
                mark = part.mark(f"{typed:.9e}", problem.sheet)
                right, feedback = graded(options, typed)
                assert right == mark.correct and (right or feedback == " ".join(mark.diagnosis.split()))
            assert graded(options, 7.7e20) == (False, part.hint)
        elif isinstance(part, Choice):
            accepted = part.accepted(problem.sheet)
            assert [x[:2] for x in next(found)] == [
                (x in accepted, text) for x, (text, _) in zip(LETTERS, part.options, strict=False)
            ]
        else:
            assert [next(text for right, text, _ in next(found) if right) for _ in part.steps] == list(part.steps)
    assert next(found, None) is None


def test_the_command_writes_a_category_of_different_variants_with_their_pictures(capsys):
    command = ["moodle", "--topik", "kb1-tugas-1", "kb4-tes-1", "--versi", "3", "--keluar", "bank/soal.xml"]
    assert [main(command), main(command), main([*command[:4], "--versi", "0"]), main(["moodle"])] == [0, 2, 2, 2]
    quiz = ElementTree.parse("bank/soal.xml").getroot()
    assert [x.findtext("category/text") or x.findtext("name/text") for x in quiz] == [
        "$course$/top/betonkit/kb1-tugas-1",
        *[f"kb1-tugas-1 v0{n}" for n in (1, 2, 3)],
        "$course$/top/betonkit/kb4-tes-1",
        "kb4-tes-1 v01",
    ]
    assert len({x.findtext("questiontext/text") for x in quiz[1:4]}) == 3
    picture = quiz[1].find("questiontext/file")
    assert base64.b64decode(picture.text).startswith(b"\x89PNG")
    assert f'src="@@PLUGINFILE@@/{picture.get("name")}"' in quiz[1].findtext("questiontext/text")


def test_a_teachers_text_stays_text():
    odd = ["a} ~=b #c", '<b>kN/m "x" \\', "R&D &lt; &", "a < b"]
    rows = [["Soal", *"ABCD", "Kunci"], ["{1:NUMERICAL:=1} ]]> <script>", *odd, "B"]]
    Path("saya.csv").write_bytes(pupils.as_csv(rows))
    assert main(["moodle", "--soal-saya", "saya.csv"]) == 0
    _, cloze = ElementTree.parse("hasil/moodle.xml").getroot()
    assert gaps(cloze) == [[(text == odd[1], text, "") for text in odd]]
    assert not re.search("<script|<b>kN", html.unescape(cloze.findtext("questiontext/text").partition("<div>")[2]))
    assert "<script" not in cloze.findtext("questiontext/text")


def test_the_desk_has_a_button_for_it():
    desk = PaperDesk()
    desk.picker.ticks["kb4-tes"].receive(True)
    desk.export()
    assert 'download="moodle.xml"' in desk.result.value and "30 soal dalam 30 kategori" in desk.result.value
