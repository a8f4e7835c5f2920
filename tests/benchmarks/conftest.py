import sys

import pytest

from tests.benchmarks.hub import CONNECTION
from tests.browser.lab import running_lab


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    """A Jupyter server with no browser, for `front_end.fresh_kernel`."""
    command = [sys.executable, "-m", "jupyterlab", CONNECTION]
    with running_lab(tmp_path_factory.mktemp("server"), browser=None, command=command) as lab:
        yield lab
