"""Setting an assignment or a remedial round. Whatever an earlier run drew for a student stays hers."""

import secrets
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from string import ascii_uppercase

from betonkit.engine.quiz.question import Question
from betonkit.engine.working.errors import InputError

from ..reporting import OnProgress, quiet
from ..students.ids import Student
from ..students.names import pair_up
from ..text import tidy
from .assignment import REMEDIAL_ENDING, Assignment, Looks, Paper, checked_weights, number_columns, stamp_of
from .dealing import Dealer, Givens, digests
from .history import History
from .own_questions import Weighted, identity, in_edition
from .topics import questions_named, spread_weights

MOST_VERSIONS = 8
_LONGEST_CODE = 60
_LONGEST_LINE, _MOST_LINES = 120, 5  # of a title or a school's heading


def assign(
    students: Sequence[Student],
    topics: Sequence[str],
    class_code: str,
    report: OnProgress = quiet,
    earlier: Assignment | None = None,
    *,
    own: Sequence[Weighted] = (),
    weights: Sequence[float] = (),
    versions: int = 0,
    shuffle_own: bool = False,
    code: str = "",
) -> Assignment:
    """Give each student a paper: her own, or one of a few `versions`.

    The questions are those of `topics`, which may also hold ids, and then the teacher's `own`. What an `earlier`
    assignment drew is kept, and so are its title and heading. New numbers come from a random secret. With `code`,
    each question whose method allows it follows that edition.
    """
    class_code = tidy(class_code)
    if not 0 < len(class_code) <= _LONGEST_CODE:
        raise InputError(f"Isi kode kelas, paling panjang {_LONGEST_CODE} huruf, misalnya XI-TKP-1.")
    if not 0 <= versions <= MOST_VERSIONS:
        raise InputError(f"Jumlah versi harus 1 sampai {MOST_VERSIONS}.")
    listed = [Weighted(question, None) for question in questions_named(topics)] + list(own)
    listed = [Weighted(in_edition(question, code), weight) for question, weight in listed]
    if not listed:
        raise InputError("Pilih paling sedikit satu topik atau soal.")
    if earlier and earlier.round:
        earlier = None
    questions = [question for question, _ in listed]
    weights = spread_weights(weights, topics, questions) if weights else _usual_weights(listed, earlier)
    columns = number_columns([question.markable for question in questions])
    task = Assignment(class_code, questions, columns, checked_weights(weights, questions), {}, shuffle_own=shuffle_own)
    letters = ascii_uppercase[:versions]
    task = _with_secret(task, letters, earlier)
    if earlier:
        task = replace(task, looks=earlier.looks)
    had = papers_had(earlier, students)
    dealer = Dealer(task, _dealt(earlier))

    by_version = {}
    for letter in letters:
        old = earlier.versions.get(letter) if earlier else None
        by_version[letter] = replace(_paper(task, dealer, f"versi {letter}", earlier, old), version=letter)
    papers, earlier_ids = {}, {}
    for i, student in enumerate(students):
        was, old = had.get(student, (student, None))
        if versions:
            papers[student] = by_version[old.version if old and old.version in by_version else letters[i % versions]]
        else:
            papers[student] = _paper(task, dealer, str(student), earlier, old if old and not old.version else None)
        if earlier and old and earlier.stamp == task.stamp:
            ids = {was.id, *earlier.earlier_ids.get(was, ())}
            if moved := sorted(ids - {student.id}):
                earlier_ids[student] = moved
        report("Mengundi angka", i + 1, len(students))
    return _with_departed(replace(task, papers=papers, versions=by_version, earlier_ids=earlier_ids), earlier, had)


def assign_remedial(
    task: Assignment,
    missed: Mapping[Student, Collection[int]],
    history: History | None,
    report: OnProgress = quiet,
    earlier: Assignment | None = None,
) -> Assignment:
    """Give these students only the questions that they missed, with new numbers. Each question keeps its number.

    `earlier` is this same round as it was set before, if it was.
    """
    again = replace(
        task,
        class_code=task.class_code + REMEDIAL_ENDING,
        versions={},
        earlier_ids={},
        departed={},
        round=task.round + 1,
        history=history,
    )
    if earlier and (not earlier.round or (earlier.history and earlier.origin != task.origin)):
        earlier = None
    again = _with_secret(again, "", earlier)
    had = papers_had(earlier, missed)
    seen = {student: standing.seen for student, standing in history.standings.items()} if history else {}
    dealer = Dealer(again, [*_dealt(task), *_dealt(earlier), *[one for own in seen.values() for one in own]])
    papers = {}
    for student, questions in missed.items():
        _, old = had.get(student, (student, None))
        if old and earlier and earlier.stamp == again.stamp and not again.is_make_up(student):
            questions = old.questions  # as printed; the next round asks the rest
        papers[student] = _paper(again, dealer, str(student), earlier, old, questions, seen.get(student, ()))
        report("Mengundi angka", len(papers), len(missed))
    return _with_departed(replace(again, papers=papers), earlier, had)


def with_looks(task: Assignment, title: str, heading: str) -> Assignment:
    """Put a title and a school's heading, whose lines a bar may divide, on the papers. One that is empty stays as it was."""
    lines = [line for line in map(tidy, heading.replace("|", "\n").splitlines()) if line]
    if len(lines) > _MOST_LINES or any(len(line) > _LONGEST_LINE for line in [*lines, tidy(title)]):
        raise InputError(
            f"Judul dan kop paling panjang {_LONGEST_LINE} huruf sebaris, dan kop paling banyak {_MOST_LINES} baris."
        )
    return replace(task, looks=Looks(tidy(title) or task.looks.title, "\n".join(lines) or task.looks.heading))


def _with_secret(task: Assignment, letters: str, earlier: Assignment | None) -> Assignment:
    """Give an assignment a new secret. It keeps the earlier stamp if it asks the same, so that filled sheets stay valid."""
    secret = secrets.token_hex(16)
    if (
        earlier
        and _identities(earlier.questions) == _identities(task.questions)
        and "".join(earlier.versions) == letters
    ):
        return replace(task, secret=earlier.secret or secret, stamp=earlier.stamp)
    return replace(task, secret=secret, stamp=stamp_of(task.class_code, task.questions, letters, secret))


def papers_had(earlier: Assignment | None, students: Collection[Student]) -> dict[Student, tuple[Student, Paper]]:
    """Return who each student was in the earlier assignment, with her paper there. She may have left it and come back."""
    if earlier is None:
        return {}
    had: dict[Student, tuple[Student, Paper]] = {}
    for papers in (earlier.papers, earlier.departed):
        looking = [student for student in students if student not in had]
        pairs = pair_up(looking, papers)
        if earlier.round:  # a remedial lists only some of the class, so a namesake comes or goes and no number moves
            unclaimed = papers.keys() - pairs.values()
            pairs = {student: student for student in looking if student in unclaimed} | pairs
        had |= {student: (was, papers[was]) for student, was in pairs.items()}
    return had


def _with_departed(
    task: Assignment, earlier: Assignment | None, had: Mapping[Student, tuple[Student, Paper]]
) -> Assignment:
    """Keep the papers of those who are no longer listed, so that older sheets can be read and a return changes nothing."""
    if earlier is None or earlier.stamp != task.stamp:
        return task
    still_here = {*task.papers, *[was for was, _ in had.values()]}
    departed = {
        student: paper for student, paper in {**earlier.departed, **earlier.papers}.items() if student not in still_here
    }
    their_ids = {student: ids for student, ids in earlier.earlier_ids.items() if student in departed}
    return replace(task, departed=departed, earlier_ids={**task.earlier_ids, **their_ids})


def _dealt(task: Assignment | None) -> list[str]:
    if task is None:
        return []
    return digests(task.questions, task.versions.values() or [*task.papers.values(), *task.departed.values()])


def _identities(questions: Sequence[Question]) -> list[str]:
    return [identity(question) for question in questions]


def _usual_weights(listed: Sequence[Weighted], earlier: Assignment | None) -> list[float]:
    """Return each question's own weight; or else the one that it had; or else its number of steps."""
    questions = [question for question, _ in listed]
    usual: Sequence[float] = [len(question.markable) for question in questions]
    if earlier and _identities(earlier.questions) == _identities(questions):
        usual = earlier.weights
    return [weight or otherwise for (_, weight), otherwise in zip(listed, usual, strict=True)]


def _paper(
    task: Assignment,
    dealer: Dealer,
    seed: str,
    earlier: Assignment | None,
    old: Paper | None,
    only: Collection[int] | None = None,
    seen: Collection[str] = (),
) -> Paper:
    """Make a paper with all the questions, or `only` these, keeping what it can of the `old` one from `earlier`."""
    now = _identities(task.questions)
    kept: dict[int, Givens | None] = {}
    same_questions = earlier is not None and _identities(earlier.questions) == now
    if earlier and old:
        before = dict(zip(_identities(earlier.questions), old.givens, strict=True))
        givens = old.givens if same_questions else [before.pop(question, None) for question in now]
        kept = {i: given for i, given in enumerate(givens) if given is not None}
    if only is not None:
        kept |= {i: None for i in range(len(now)) if i not in only and i not in kept}
    paper = dealer.paper(seed, kept, seen)
    if old and same_questions:
        return replace(paper, order=old.order, options=old.options)
    return paper
