import ipywidgets
import pytest


@pytest.fixture(autouse=True)
def _callbacks_raise(monkeypatch):
    """ipywidgets only logs what a drag or a click raises, which would let a test pass."""

    def call(dispatcher, *arguments):
        for callback in dispatcher.callbacks:
            callback(*arguments)

    monkeypatch.setattr(ipywidgets.CallbackDispatcher, "__call__", call)
