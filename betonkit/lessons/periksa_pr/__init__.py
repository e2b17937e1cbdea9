"""The page that leads from the kind of a learner's homework to the exercise that can check it."""

from typing import TYPE_CHECKING

from betonkit.engine.lazy import on_first_use

if TYPE_CHECKING:
    from .finder import show_homework as show_homework
else:
    __all__, __getattr__, __dir__ = on_first_use(__name__)
