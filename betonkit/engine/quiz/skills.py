"""The named skills of the SMK track: which steps practise each, and where it is taught."""

import functools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from typing import NamedTuple

from ..working.catalogue import Catalogue, declared_in


class Place(NamedTuple):
    """A part of a lesson."""

    lesson: str  # the notebook's path from the start page
    heading: str

    @property
    def anchor(self) -> str:
        """The name by which a link finds the heading."""
        return self.heading.replace(" ", "-")


@dataclass(frozen=True, kw_only=True, eq=False)
class Skill:
    """Something that a learner can do. Records store its id, so keep that for good."""

    id: str
    name: str
    lesson: str
    # Under each heading that teaches it, the main one first: "questions: keys", of which both are shell patterns.
    steps: Mapping[str, Sequence[str]]
    needs: Sequence[str]  # what she must have had right to master it: keys of calculations, and ids of other questions
    slips: Sequence[str] = ()  # words by which a diagnosis, on any step, names a slip in this skill
    drills: Sequence[str] = ()  # the ids of questions that may come up for review before she has met them
    long: Sequence[str] = ()  # written as `steps` are: those that take minutes or need their page, and so never come up

    @property
    def place(self) -> Place:
        """Where it is mainly taught."""
        return Place(self.lesson, next(iter(self.steps)))

    def is_practised_in(self, question: str) -> bool:
        """Tell, without loading a question, whether it may have a step of this skill."""
        return any(fnmatchcase(question, line.partition(": ")[0]) for lines in self.steps.values() for line in lines)

    def place_of(self, question: str, key: str) -> Place | None:
        """Return where a step is taught, if it practises this skill."""
        for heading, lines in self.steps.items():
            if _is_listed(question, key, lines):
                return Place(self.lesson, heading)
        return None

    def is_long(self, question: str, key: str) -> bool:
        """Tell whether a step is left out of the day's practice."""
        return _is_listed(question, key, self.long)


def _is_listed(question: str, key: str, lines: Sequence[str]) -> bool:
    for line in lines:
        questions, _, keys = line.partition(": ")
        if fnmatchcase(question, questions) and any(fnmatchcase(key, pattern) for pattern in keys.split()):
            return True
    return False


@functools.cache
def skills() -> dict[str, Skill]:
    """Return every skill by its id, in teaching order."""
    return {skill.id: skill for skill in Catalogue("Keterampilan", declared_in("skills", kind=Skill))}


@functools.cache
def skill_of(question: str, key: str) -> Skill | None:
    """Return the skill that a step practises. Outside the SMK track there is none."""
    return next((skill for skill in skills().values() if skill.place_of(question, key)), None)


def skill_named_by(diagnosis: str) -> Skill | None:
    """Return the skill in which a diagnosis finds the slip, such as units, whatever the step was about."""
    return next((skill for skill in skills().values() if any(words in diagnosis for words in skill.slips)), None)


def place_to_reread(question: str, key: str, slip: Skill | None) -> Place | None:
    """Return the part that teaches what a wrong answer lacks. `slip` is the skill that its diagnosis named, if any."""
    own = skill_of(question, key)
    if slip and slip is not own:
        return slip.place
    return own.place_of(question, key) if own else None
