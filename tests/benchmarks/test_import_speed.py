"""Importing beamkit, in a new interpreter each time, against importing numpy."""

import subprocess
import sys

import pytest


def seconds(code):
    timed = f"import time; start = time.perf_counter(); {code}; print(time.perf_counter() - start)"
    return float(subprocess.check_output([sys.executable, "-c", timed]))


# Names load on first use, so the second case is what a student really waits for.
@pytest.mark.parametrize(
    "code", ["import beamkit", "import beamkit as bk; bk.Beam(1, bk.Fixed(0)).moment.max"]
)
def test_import_takes_at_most_twice_numpys(code):
    rounds = [(seconds(code), seconds("import numpy")) for _ in range(9)]
    ours, numpy = map(min, zip(*rounds, strict=True))
    print(f"\n{code}: {ours * 1e3:.0f} ms, numpy {numpy * 1e3:.0f} ms, {ours / numpy:.2f} times")
    assert ours <= 2 * numpy
