"""Drawing one paper after another: each one's numbers, and its order of questions and options."""

import hashlib
import json
import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

from betonkit.engine.quiz.parts import LETTERS, Choice
from betonkit.engine.quiz.question import Question
from betonkit.engine.quiz.seeded import Draw

from .assignment import Assignment, Paper
from .own_questions import recipe_of

Givens = Mapping[str, Any]
_MOST_TRIES = 300  # at numbers that nobody has, before a question counts as used up
# Options that refer to the others, and so must keep their places
_BY_LETTER = r"\b[a-e] ?(,|\+|&|dan|atau) ?[a-e]\b|^(hanya )?[a-e] (saja|benar|salah)$|^hanya [a-e]$"
_BY_WORD = r"\b(jawaban|pilihan|opsi|salah satu|(ke(dua|tiga|empat)|semua)nya)\b"
_ALL_OR_NONE = r"^semua( (benar|salah|di atas.*))?\W*$|^tidak ada( yang|\W*$)"
_REFERS_TO_OPTIONS = re.compile(f"{_BY_LETTER}|{_BY_WORD}|{_ALL_OR_NONE}", re.IGNORECASE)
_REFERS_TO_A_QUESTION = re.compile(r"(?i)\b(soal|nomor|no\.?) ?([0-9]|sebelum|di atas|tadi)")


def digest(question: Question, given: Givens) -> str:
    """Return a short text that stands for one question with one set of numbers."""
    return hashlib.sha256(json.dumps([question.id, given], sort_keys=True).encode()).hexdigest()[:10]


def digests(questions: Sequence[Question], papers: Iterable[Paper]) -> list[str]:
    """Return the digest of every set of drawn numbers on these papers."""
    pairs = [pair for paper in papers for pair in zip(questions, paper.givens, strict=True)]
    return [digest(question, given) for question, given in pairs if given is not None and question.vary]


class Dealer:
    """Draws papers from an assignment's secret. Numbers are used twice only once a question has run out of others."""

    def __init__(self, task: Assignment, used: Iterable[str] = ()) -> None:
        self._task = task
        self._used = Counter(used)  # by digest
        self._met: dict[int, dict[str, Givens]] = defaultdict(dict)  # every set drawn so far, by question and digest
        self._used_up: set[int] = set()

    def paper(self, seed: str, kept: Mapping[int, Givens | None], seen: Collection[str] = ()) -> Paper:
        """Draw a paper. `kept` has, by question, numbers that are settled, or None to leave it out; `seen` has her earlier ones."""
        givens = [kept[i] if i in kept else self._givens(i, seed, seen) for i in range(len(self._task.questions))]
        task = self._task

        # Options are shuffled where nothing is calculated. Only questions that are a single choice change places,
        # so every paper has the same columns on the answer sheet.
        options, movable = {}, []
        for column in task.columns:
            part, question = column.part, task.questions[column.question]
            if givens[column.question] is None or question.solve or not isinstance(part, Choice):
                continue
            is_own = "own" in recipe_of(question)
            if is_own and not task.shuffle_own:
                continue
            if not any(_REFERS_TO_OPTIONS.search(text) for text, _ in part.options):
                # Parts that share options share the order.
                draw = Draw(task.secret, seed, column.question, part.options)
                options[column.code] = "".join(draw.shuffled(LETTERS[: len(part.options)]))
            if len(task.columns_of(column.question)) == 1:
                movable.append(column.question)
        order = []
        own_texts = [question.text for question in task.questions if "own" in recipe_of(question)]
        if len(movable) > 1 and not any(_REFERS_TO_A_QUESTION.search(text) for text in own_texts):
            moved = dict(zip(movable, Draw(task.secret, seed).shuffled(movable), strict=True))
            order = [moved.get(i, i) for i in range(len(task.questions))]
        return Paper(givens, order, options)

    def _givens(self, index: int, seed: str, seen: Collection[str]) -> Givens:
        """Draw numbers that nobody has. Failing that, take the least used that she has not seen."""
        question, met = self._task.questions[index], self._met[index]
        if not question.vary:
            return question.variant().given
        attempt = 0
        while index not in self._used_up:
            given = question.variant(self._task.secret, seed, index, attempt).given
            met[digest(question, given)] = given
            if not self._used[digest(question, given)]:
                break
            attempt += 1
            if attempt > min(_MOST_TRIES, 20 + 8 * len(met)):
                self._used_up.add(index)
        if index in self._used_up:
            mixed = Draw(self._task.secret, seed, index).shuffled(list(met))
            given = met[min(mixed, key=lambda one: (one in seen, self._used[one]))]
        self._used[digest(question, given)] += 1
        return given
