import live
import pytest


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("buku")


@pytest.fixture(scope="module")
def address(browser, folder):
    with live.lab(folder, {"BETONKIT_PROGRESS": ""}) as running:
        yield running


@pytest.fixture
def page(browser, address):
    page = live.offline_page(browser, 1366, 768)
    yield page
    page.context.close()
    assert page.outside == []
