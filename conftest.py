"""Settings for the whole test run: the package's doctests, tests/ and the course's notebooks."""

import os

import pytest
from hypothesis import settings

import beamkit

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")

# On a hub, homework notebooks would otherwise deal the numbers of whoever runs the tests.
os.environ.pop("JUPYTERHUB_USER", None)


@pytest.fixture(autouse=True)
def _doctests_know_bk(doctest_namespace):
    doctest_namespace["bk"] = beamkit


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """In CI everything must run, so a skip is a failure."""
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome = "failed"
        report.longrepr = f"Skipped in CI: {report.longrepr}"
    return report
