"""A class on a real JupyterHub: all log in, run a lesson, and then drag at once.

BEAMKIT_STUDENTS and BEAMKIT_SECONDS set the size of the class and how long it drags.
"""

import os
import re
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from typing import NamedTuple

import numpy as np
import psutil
import pytest

from tests.benchmarks.front_end import FrontEnd
from tests.benchmarks.hub import running_hub
from tests.benchmarks.redraw import EXPLORER, INTERACT, press_times
from tests.browser.lab import Lab
from tools.notebooks import COURSE

NAMES = [f"s{number:03}" for number in range(int(os.environ.get("BEAMKIT_STUDENTS", 20)))]
SECONDS = float(os.environ.get("BEAMKIT_SECONDS", 20))
LESSON = COURSE / "04a_shear_and_moment_by_cuts.ipynb"
HOMEWORK = COURSE / "homework" / "hw4-shear-and-moment.ipynb"
HANDLE = "Load 1 position"
POINTER = 1 / 60  # a browser reports the pointer once a frame


def at_once(action, items):
    with ThreadPoolExecutor(len(items)) as pool:
        return list(pool.map(action, items))


def cpu_seconds(processes):
    return sum(sum(process.cpu_times()[:4]) for process in processes)


@contextmanager
def timed(hub, what):
    start, cpu = time.perf_counter(), cpu_seconds(hub.processes())
    yield
    each = (cpu_seconds(hub.processes()) - cpu) / len(NAMES)
    print(f"\n{what}: {time.perf_counter() - start:.0f} s for all, {each:.1f} s of CPU each")


@pytest.fixture(scope="module")
def hub(tmp_path_factory):
    with running_hub(tmp_path_factory.mktemp("hub")) as hub:
        yield hub
        # Until then, the proxy logs an error each time it is asked whether the hub is up.
        _, log = hub.log.read_text(encoding="utf-8").split("JupyterHub is now running")
    assert not re.findall(r"^\[[EC] .*|^Traceback.*|.*\[ConfigProxy\].*error.*", log, re.MULTILINE)


@pytest.fixture(scope="module")
def students(hub):
    with timed(hub, f"{len(NAMES)} logins"):
        logins = at_once(hub.log_in, NAMES)
    with timed(hub, f"A new kernel and {LESSON.stem}"):
        students = at_once(lambda login: FrontEnd(*login), logins)
        assert all(at_once(lambda student: student.run_notebook(LESSON), students))
    yield students
    at_once(FrontEnd.close, students)


@contextmanager
def all_moving(moves):
    """Keep every student moving, without a pause. Yields the list of their redraws' seconds."""
    stop, times = threading.Event(), []

    def keep_moving(redraws):
        while not stop.is_set():
            due = time.perf_counter() + POINTER
            times.append(next(redraws))
            stop.wait(due - time.perf_counter())

    with ThreadPoolExecutor(len(moves)) as pool:
        running = [pool.submit(keep_moving, redraws) for redraws in moves]
        try:
            yield times
        finally:
            stop.set()
    for student in running:
        student.result()


class Cost(NamedTuple):
    """Milliseconds of CPU for each redraw."""

    kernel: float
    hub: float


def measure(hub, students, name, cell, move):
    at_once(lambda student: student.run(cell, "measured"), students)
    moves = [move(student) for student in students]
    at_once(next, moves)  # to warm up
    groups = [student.process for student in students], hub.processes()

    def meters():
        return np.array([*map(cpu_seconds, groups), sum(s.bytes_received for s in students) / 1e6])

    before = meters()
    with all_moving(moves) as times:
        time.sleep(SECONDS)
    kernel, whole, kilobytes = 1e3 * (meters() - before) / len(times)
    median, slow = 1e3 * np.percentile(times, [50, 95])
    print(
        f"\n{name}: {len(times)} redraws, median {median:.0f} ms, 95th percentile {slow:.0f} ms. "
        f"Each: {kernel:.1f} ms of kernel CPU, {whole:.1f} ms of the hub's, {kilobytes:.0f} kB"
    )
    return Cost(kernel, whole)


def test_nothing_listens_beyond_loopback(hub, students):
    sockets = [link for process in hub.processes() for link in process.net_connections()]
    assert {link.laddr.ip for link in sockets if link.status == psutil.CONN_LISTEN} == {"127.0.0.1"}


def test_each_kernel_is_under_250_mb(hub, students):
    kernels = [student.process for student in students]
    servers = [kernel.parent() for kernel in kernels]
    rest = [process for process in hub.processes() if process not in kernels + servers]
    for name, group in {"Kernels": kernels, "Servers": servers, "Hub and proxy": rest}.items():
        sizes = np.array([(m.rss, m.uss) for m in (p.memory_full_info() for p in group)]) / 1e6
        resident, own = sizes.sum(axis=0) if group is rest else sizes.max(axis=0)
        print(f"\n{name}: {resident:.0f} MB resident, {own:.0f} MB of it unshared")
    assert max(kernel.memory_info().rss for kernel in kernels) < 250e6


def test_a_redraw_takes_a_tenth_of_the_cpu_of_interact(hub, students):
    ours = measure(hub, students, "beamkit", EXPLORER, lambda student: student.drags(HANDLE))
    theirs = measure(hub, students, "interact", INTERACT, FrontEnd.slides)
    ratios = Cost(*np.divide(theirs, ours))
    print(f"CPU: {ratios.kernel:.1f} times less in kernels, {ratios.hub:.1f} on the whole hub")
    assert min(ratios) >= 10


def test_one_more_student_in_a_real_browser(hub, students, browser):
    web, url = hub.log_in("visitor")
    cookies = [
        {"name": c.name, "value": c.value, "domain": c.domain, "path": c.path} for c in web.cookies
    ]
    lab = Lab(hub.homes / "visitor", url, browser)
    try:
        nb = lab.new(EXPLORER, before=lambda page: page.context.add_cookies(cookies))
        at_once(lambda student: student.run(EXPLORER, "measured"), students)
        quiet = press_times(nb, nb.handle(HANDLE))
        with all_moving([student.drags(HANDLE) for student in students]):
            busy = press_times(nb, nb.handle(HANDLE))
        print(f"\nIn Chromium: {np.median(quiet):.0f} ms, {np.median(busy):.0f} while all drag")
        assert nb.errors == []
    finally:
        lab.close_notebooks()


def test_logins_deal_different_homework(students):
    def questions(student):
        student.run_notebook(HOMEWORK)
        shown = [output for n in "2345" for output in student.run(f"homework.show('q{n}')")]
        return student.value("repr(homework)"), [output["text/plain"] for output in shown]

    (first, theirs), (second, others), (_, again) = map(questions, [*students[:2], students[0]])
    assert first.endswith(NAMES[0]) and second.endswith(NAMES[1])
    assert re.findall(r"\d+", str(theirs)) != re.findall(r"\d+", str(others))
    assert theirs == again
