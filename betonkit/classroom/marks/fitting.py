"""Which paper a row of answers suits, and whether a whole file belongs to another assignment."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from betonkit.engine.quiz.parts import Numeric
from betonkit.engine.working.numbers import decimals

from ..papers.aids import samples
from ..papers.assignment import Asked, Assignment
from ..papers.own_questions import recipe_of
from .findings import EXTRA_STEP, MISSING_COLUMN, UNKNOWN_STUDENT, Finding

Answers = Mapping[str, str]  # by the code on the student's paper
Handed = tuple[Answers, Sequence[Asked]]  # one student's answers, and her paper
_CLEAR_LEAD = 2  # answers by which another paper must fit better
_MOSTLY = 0.7  # the share of her answers that must fit it
_BEYOND_GUESSING = 8  # choices that must fit it, where no number is asked
_FEWEST_NUMBERS, _FEWEST_CHOICES = 12, 60  # in a file, to judge it by
_FEWEST_STUDENTS = 3
_BEYOND_LUCKY_NUMBERS = 3  # that must fit one student's paper, to prove that it is hers
_STUDENTS_FOR_A_PROOF = 20  # one such proof vouches for fewer students than this
_LEAD_OVER_LUCK, _STRAY_SHARE = 1.5, 0.04  # how far a class's fitting numbers may exceed luck, and still be luck
_GUESSING = (0.15, 0.35)  # the share of choices among four or five that guessing gets right


def count_fitting(answers: Answers, asked: Sequence[Asked]) -> int:
    """Count roughly how many answers suit a paper: well enough to tell papers apart, and quickly."""

    def fits(step: Asked, text: str) -> bool:
        if not isinstance(step.part, Numeric):
            return step.part.mark(text, step.problem.sheet).correct
        key = step.problem.sheet[step.part.key]
        return any(abs(value - key) <= 0.01 * abs(key) for value in _values(text))

    return sum(fits(step, answers[step.code]) for step in asked if answers.get(step.code))


def _values(text: str) -> list[float]:
    return [float(value) for value in decimals(text) or decimals(text.partition(" ")[0])]


def better_paper(answers: Answers, asked: Sequence[Asked], papers: Mapping[str, Sequence[Asked]]) -> str:
    """Name the paper that suits these answers far better than her own, if there is one."""
    filled = sum(bool(answers.get(step.code)) for step in asked)
    own = count_fitting(answers, asked)
    if own >= filled / 2:
        return ""
    best, name = max((count_fitting(answers, other), name) for name, other in papers.items())
    far_better = best >= own + _CLEAR_LEAD and best >= _MOSTLY * filled
    beyond_chance = best >= _BEYOND_GUESSING or any(isinstance(step.part, Numeric) for step in asked)
    return name if far_better and beyond_chance else ""


def best_version(answers: Answers, assumed: str, versions: Mapping[str, Sequence[Asked]]) -> tuple[str, bool]:
    """Return the version that the answers suit best, and whether it leads clearly."""
    fits = {version: count_fitting(answers, asked) for version, asked in versions.items()}
    best, *others = sorted(fits, key=lambda version: (-fits[version], version != assumed))
    clear_lead = max(_CLEAR_LEAD, len(versions[best]) / 5)
    return best, all(fits[best] >= fits[other] + clear_lead for other in others)


def foreign_evidence(task: Assignment, handed: Sequence[Handed], findings: Sequence[Finding]) -> str:
    """Say why a file seems to belong to another assignment. Empty if it does not; low marks alone are no evidence.

    The answers must suit their own papers no better than a classmate's, and something more must point elsewhere.
    """
    numbers = [(answers, [step for step in asked if isinstance(step.part, Numeric)]) for answers, asked in handed]
    has_numbers = any(asked for _, asked in numbers)
    tried = [
        (answers, [step for step in asked if answers.get(step.code)])
        for answers, asked in (numbers if has_numbers else handed)
    ]
    count = sum(len(asked) for _, asked in tried)
    fitting = [count_fitting(answers, asked) for answers, asked in tried]
    if not count or _fit_beyond_luck(tried, fitting, has_numbers):
        return ""

    kinds = [finding.kind for finding in findings]
    if MISSING_COLUMN in kinds or EXTRA_STEP in kinds:
        why = "kolom jawabannya berbeda dari langkah-langkah tugas ini"
    elif kinds.count(UNKNOWN_STUDENT) >= len(handed):
        why = "banyak barisnya bukan dari siswa yang mendapat lembar ini"
    elif len(tried) < _FEWEST_STUDENTS:
        return ""
    elif has_numbers and count >= _FEWEST_NUMBERS and _count_like_keys(task, tried) >= _MOSTLY * count:
        why = "angka-angkanya seperti jawaban untuk soal yang sama dengan angka lain"
    elif not has_numbers and count >= _FEWEST_CHOICES and sum(fitting) >= _GUESSING[0] * count:
        why = "itu sebanyak hasil menebak, seperti kalau urutan soalnya lain"
    else:
        return ""
    return f"Hanya {sum(fitting)} dari {count} jawaban yang cocok, dan {why}. Pastikan berkas jawaban ini memang untuk tugas ini."


def _fit_beyond_luck(tried: Sequence[Handed], fitting: Sequence[int], has_numbers: bool) -> bool:
    """Tell whether some students' answers mostly suit their papers, or more of the class's do than luck would give."""
    fewest = _BEYOND_LUCKY_NUMBERS if has_numbers else _BEYOND_GUESSING
    proofs = sum(right >= max(fewest, _MOSTLY * len(asked)) for right, (_, asked) in zip(fitting, tried, strict=True))
    if proofs * _STUDENTS_FOR_A_PROOF > len(tried):
        return True
    count = sum(len(asked) for _, asked in tried)
    if has_numbers:
        return sum(fitting) > _LEAD_OVER_LUCK * _fitting_others(tried) + _STRAY_SHARE * count
    return sum(fitting) > _GUESSING[1] * count


def _fitting_others(handed: Sequence[Handed]) -> float:
    """Count the answers that suit the next student's paper, where that has other numbers. That is what luck gives."""
    count = 0
    for (answers, own), (_, other) in zip(handed, [*handed[1:], handed[0]], strict=True):
        givens = {step.code: step.problem.given for step in own}
        count += count_fitting(answers, [step for step in other if givens.get(step.code) != step.problem.given])
    return count


def _count_like_keys(task: Assignment, handed: Sequence[Handed]) -> int:
    """Count the answers that lie within the range of keys that their step has over many sets of numbers."""
    keys = defaultdict(list)
    for column in task.columns:
        question = task.questions[column.question]
        if isinstance(column.part, Numeric) and "own" not in recipe_of(question):
            keys[column.code] = [problem.sheet[column.part.key] for problem in samples(question)]
    for _, asked in handed:
        for step in asked:
            keys[step.code].append(step.problem.sheet[step.part.key])
    ranges = {code: (min(values), max(values)) for code, values in keys.items()}

    def is_like_a_key(code: str, text: str) -> bool:
        low, high = ranges[code]
        return any(low - 0.05 * abs(low) <= value <= high + 0.05 * abs(high) for value in _values(text))

    return sum(is_like_a_key(step.code, answers[step.code]) for answers, asked in handed for step in asked)
