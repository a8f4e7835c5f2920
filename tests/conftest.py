import ipywidgets
import pytest

from tests.browser.lab import chromium, find_chromium, running_lab


def pytest_collection_modifyitems(items):
    for item in items:
        if "browser" in getattr(item, "fixturenames", ()):
            item.add_marker("browser")


@pytest.fixture(scope="session")
def browser():
    if not find_chromium():
        pytest.skip("No Chromium on the PATH. Install it, or set BEAMKIT_CHROMIUM to a browser.")
    with chromium() as browser:
        yield browser


@pytest.fixture(scope="session")
def _server(browser, tmp_path_factory):
    with running_lab(tmp_path_factory.mktemp("lab"), browser) as lab:
        yield lab


@pytest.fixture(scope="module")
def lab(_server):
    """JupyterLab. Opening a notebook takes seconds, so the tests of a module should share one."""
    yield _server
    _server.close_notebooks()


@pytest.fixture(autouse=True)
def _callbacks_raise(monkeypatch):
    """ipywidgets only logs what a drag or a click raises, which would let a test pass."""

    def call(dispatcher, *arguments):
        for callback in dispatcher.callbacks:
            callback(*arguments)

    monkeypatch.setattr(ipywidgets.CallbackDispatcher, "__call__", call)
