import pytest

import beamkit
from beamkit.drawing import scene_of


@pytest.fixture
def quick_pictures(monkeypatch):
    """Pictures stop at their description, which holds their numbers. nbval draws them in full."""
    monkeypatch.setattr(beamkit, "plot", lambda *a, **options: scene_of(*a, **options).description)
