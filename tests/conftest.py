import live
import pytest
from optional import unavailable
from playwright.sync_api import expect


@pytest.fixture(scope="module")
def browser():
    if not live.CHROMIUM:
        unavailable("no Chromium on the PATH (or in BETONKIT_CHROMIUM), so the browser tests did not run")
    with live.chromium() as running:
        yield running


expect.set_options(timeout=60_000)
