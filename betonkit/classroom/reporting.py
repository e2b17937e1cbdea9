"""How a long job tells how far it has come."""

from collections.abc import Callable
from typing import Any

OnProgress = Callable[[str, int, int], None]  # is told the stage, how much of it is done, and out of how much


def quiet(stage: str, done: int, count: int) -> None:
    """Tell no one."""


class TerminalProgress:
    """An `OnProgress` that shows a bar for each stage."""

    def __init__(self) -> None:
        self._bar: Any = None

    def __call__(self, stage: str, done: int, count: int) -> None:
        from tqdm import tqdm  # every command makes one of these, and most never use it

        if self._bar is None:
            self._bar = tqdm(desc=stage, total=count, mininterval=1, bar_format="{desc}: {n}/{total} |{bar}|")
        self._bar.update(done - self._bar.n)
        if done == count:
            self._bar.close()
            self._bar = None
