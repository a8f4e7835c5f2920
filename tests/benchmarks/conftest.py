import pytest

from tests.browser.lab import running_lab


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    """A Jupyter server with no browser, for `front_end.fresh_kernel`."""
    with running_lab(tmp_path_factory.mktemp("server"), browser=None) as lab:
        yield lab
