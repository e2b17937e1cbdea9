"""The exercises that can check homework, by the kind of member."""

from betonkit.engine.widgets import show_finder
from betonkit.engine.working import public, read_toml, toml_beside

MEMBERS: dict[str, dict[str, str]] = read_toml(toml_beside(__name__), ["members"])["members"]


@public
def show_homework() -> None:
    """Show the way from a kind of member to the exercise that checks a learner's own problem."""
    show_finder(MEMBERS)
