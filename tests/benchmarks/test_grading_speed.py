"""Grading a class from the command line, against running its notebooks as nbgrader would."""

import json
import shutil
import subprocess
import sys
import time
from contextlib import suppress

import nbformat
import psutil
import pytest
from nbclient import NotebookClient

from tests.homework.classroom import Course, as_code, read_csv
from tools.notebooks import COURSE

ASSIGNMENT = COURSE / "homework" / "hw4-shear-and-moment.toml"  # six questions, one a sketch
LARGE = 3000


def answered(course, number):
    """A student's notebook, with a known slip in about a third of the answers."""
    sitting = course.sit(f"s{number:04}")
    for question in course.assignment.questions:
        problem = course.problem(question.id, sitting.student)
        answers = {
            name: part.slips[0].value if part.slips and (number + i) % 3 == 0 else part.answer
            for i, (name, part) in enumerate(problem.parts.items(), question.number)
        }
        sitting.type(f"{question.id}-answer", **as_code(answers))
        if "sketch" in answers:
            source = f"homework.answer({question.id!r}, sketch={answers['sketch']})"
            sitting.cell(f"{question.id}-answer")["source"] = source
    return sitting


def executed(sitting):
    notebook = nbformat.reads(json.dumps(sitting.notebook), as_version=4)
    return NotebookClient(notebook).execute()


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    course = Course(tmp_path_factory.mktemp("class"), ASSIGNMENT.read_text("utf-8"))
    assert len(course.assignment.questions) == 6
    # Every file carries a real run's figures, which are most of a notebook's size.
    cells = executed(answered(course, 0)).cells
    figures = [o for cell in cells for o in cell.get("outputs", []) if "image/png" in o.data]
    for number in range(LARGE):
        sitting = answered(course, number).run()
        sitting.cell("q1-question")["outputs"] += figures
        sitting.hand_in(f"{'first' if number < 300 else 'rest'}/{number}.ipynb")
    yield course
    shutil.rmtree(course.folder)


def grade(course, count, folder):
    """Seconds by the clock, seconds of processor time, and peak megabytes."""
    course.roster.write_text("student\n" + "\n".join(f"s{n:04}" for n in range(count)))
    shutil.rmtree(course.out, ignore_errors=True)
    command = [sys.executable, "-m", "beamkit", "homework", "grade", course.file, folder]
    start, cpu, peak = time.perf_counter(), 0, 0
    process = psutil.Popen(
        [*command, "--roster", course.roster, "--out", course.out],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )
    while process.poll() is None:
        with suppress(psutil.Error):
            cpu = sum(process.cpu_times()[:2])
            peak = max(peak, process.memory_info().rss)
        time.sleep(0.02)
    seconds = time.perf_counter() - start
    assert [row["status"] for row in read_csv(course.out / "marks.csv")] == ["marked"] * count
    print(f"\n{count} submissions: {seconds:.1f} s ({cpu:.1f} s of CPU), {peak / 1e6:.0f} MB")
    return seconds, cpu, peak / 1e6


def test_300_are_marked_sooner_than_20_are_run(course):
    seconds, _, megabytes = grade(course, 300, course.submissions / "first")
    sittings = [answered(course, number) for number in range(20)]
    start = time.perf_counter()
    for sitting in sittings:
        executed(sitting)
    running = time.perf_counter() - start
    print(f"Running 20 notebooks: {running:.1f} s, {running / seconds:.1f} times as long")
    assert seconds < running and megabytes < 500


def test_cost_is_linear_in_the_class(course):
    # Processor time, since the two runs are too long to take in turns and so share a busy spell.
    _, few, _ = grade(course, 300, course.submissions / "first")
    _, many, megabytes = grade(course, LARGE, course.submissions)
    print(f"{LARGE / 300:.0f} times the class takes {many / few:.1f} times the CPU")
    assert many <= 1.1 * LARGE / 300 * few and megabytes < 500
