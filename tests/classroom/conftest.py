import pytest


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    """The commands and the desks write beside the current folder, which must never be the developer's own."""
    monkeypatch.chdir(tmp_path)
