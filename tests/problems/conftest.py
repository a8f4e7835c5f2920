import pytest

from beamkit.problems import registry
from beamkit.problems.sketch import problem


@pytest.fixture(autouse=True)
def _nothing_left_behind(monkeypatch):
    """Each test starts with no instructor's kinds and no drawings."""
    monkeypatch.setattr(registry, "_OWN", {})
    monkeypatch.setattr(problem, "_DRAWN", {})
