import hashlib
import os
from collections import Counter
from types import SimpleNamespace

import pytest

from betonkit.classroom import moodle
from betonkit.classroom.papers import assign


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    """The commands and the desks write beside the current folder, which must never be the developer's own."""
    monkeypatch.chdir(tmp_path)


_drawn = Counter()


def _repeatable_secret(size):
    """A new one at each call, and the same ones at each run of a test, or of a module as it is imported."""
    now = os.environ.get("PYTEST_CURRENT_TEST", "")
    _drawn[now] += 1
    return hashlib.sha256(f"{now}{_drawn[now]}".encode()).hexdigest()[: 2 * size]


def pytest_collectstart():
    _drawn.clear()


assign.secrets = moodle.secrets = SimpleNamespace(token_hex=_repeatable_secret)
