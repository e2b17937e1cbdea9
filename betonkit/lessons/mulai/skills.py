"""The skills of the SMK track, which the start page lists."""

from betonkit.engine.quiz import Skill
from betonkit.engine.working import read_toml, toml_beside

SKILLS = [Skill(**fields) for fields in read_toml(toml_beside(__name__), ["skill"])["skill"]]
