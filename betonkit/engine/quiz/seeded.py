"""Random choices that are the same on every machine and every version of Python."""

import hashlib
from collections.abc import Sequence
from typing import TypeVar

T = TypeVar("T")


class Draw:
    """A stream of choices fixed by the values it is made from."""

    def __init__(self, *seed: object) -> None:
        self._state = "\x1f".join(map(str, seed)).encode("utf-8", "replace")

    def below(self, count: int) -> int:
        """Draw a whole number from 0 up to, but without, `count`."""
        self._state = hashlib.sha256(self._state).digest()
        return int.from_bytes(self._state[:8], "big") % count

    def pick(self, *options: T) -> T:
        """Draw one of the options."""
        return options[self.below(len(options))]

    def between(self, low: float, high: float, step: float = 1) -> float:
        """Draw one of `low`, `low + step`, ... up to `high`. Whole numbers in give a whole number out."""
        return round(low + step * self.below(round((high - low) / step) + 1), 9)

    def shuffled(self, items: Sequence[T]) -> list[T]:
        """Return the items in a drawn order."""
        left = list(items)
        return [left.pop(self.below(len(left))) for _ in items]
