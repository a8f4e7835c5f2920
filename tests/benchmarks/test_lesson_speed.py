"""Every lesson, from asking the server for a new kernel to the end of its last cell."""

import time

import pytest

from tests.benchmarks.front_end import fresh_kernel
from tests.course.lessons import LESSONS
from tools.notebooks import COURSE


@pytest.mark.parametrize("lesson", LESSONS)
def test_a_lesson_runs_in_ten_seconds_and_250_mb(server, lesson):
    start = time.perf_counter()
    with fresh_kernel(server) as kernel:
        assert kernel.run_notebook(COURSE / f"{lesson}.ipynb")
        seconds, megabytes = time.perf_counter() - start, kernel.process.memory_info().rss / 1e6
    print(f"\n{lesson}: {seconds:.1f} s, {megabytes:.0f} MB")
    assert seconds < 10 and megabytes < 250
