"""The assignment file, and the commands that come before any marking."""

import re
import shutil

import pytest
from pytest import approx

import beamkit as bk
from beamkit.homework.assignment import read_assignment
from tests.homework.classroom import DATA, TWO_QUESTIONS, Course, beamkit, read_csv


def test_the_example_works_as_it_stands_and_is_never_overwritten(tmp_path):
    file = tmp_path / "Week 3.toml"
    beamkit("new", file)
    beamkit("build", file, "--out", tmp_path / "out")
    assert (tmp_path / "out/week-3.ipynb").exists()
    assert "there already" in beamkit("new", file, code=1)


def test_list_shows_kinds_with_their_givens():
    assert "L: 3 to 10 m by 0.5" in beamkit("list", "04a")
    assert "L: 10 to 32 ft by 1" in beamkit("list", "shear-and-moment", "--units", "US")
    assert "shelf (medium): The moment" in beamkit("list", "--file", DATA / "shelves.py")
    assert "Did you mean 'flexure'" in beamkit("list", "flexur", code=1)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("version = 1", "", "version is missing"),
        ("version = 1", "version = 2", "Upgrade beamkit"),
        ('"hw1"', '"../hw"', "id cannot be"),
        ("title", "titel", "no key 'titel'. Did you mean 'title'"),
        ('"Beams"', "“Beams”", "line 3.*straight quotes"),
        ('"Beams"', "Beams", 'line 3.*in "quotes"'),
        ('title = "Beams"', 'units = "imperial"', "units cannot be.*'SI', 'US'"),
        ('title = "Beams"', "feedback = true", "feedback cannot be.*'instant', 'none'"),
        ('title = "Beams"', "tolerance = 2", 'tolerance cannot be 2.*"2%"'),
        ("[[question]]", "[question]", "double brackets"),
        ("[[question]]", "[[questions]]", "Did you mean 'question'"),
        (
            "overhang-peak-moment",
            "overhang-peak-momen",
            "Question 2: kind: .*'overhang-peak-moment'",
        ),
        ("points = 3", "point = 3", "Question 2: .*Did you mean 'points'"),
        ("points = 3", "points = 0", "Question 2: points must be greater than zero"),
        ("points = 3", "points = 2,5", "decimals with a point"),
        ("points = 3", 'units = "US"', "Question 2: units .*above the first question"),
        ("points = 3", "L = 6", r"Question 2: .*givens\.L"),
        ("points = 3", "givens.l = 6", "Question 2: .*no given 'l'. Did you mean 'L'"),
        ("points = 3", "givens.L = 60", "Question 2: .*L cannot be 60 m.*4 to 9 m"),
        ("points = 3", "givens.L = 2026-01-01", "Question 2: .*L"),
        ("points = 3", 'id = "Q1"', "Question 2: id 'q1' is taken by question 1"),
        ("points = 3", 'file = "absent.py"', "Question 2: file: absent.py is missing"),
    ],
)
def test_a_mistake_is_reported_with_its_place_and_a_way_out(tmp_path, old, new, message):
    file = tmp_path / "hw.toml"
    file.write_text(TWO_QUESTIONS.replace(old, new), encoding="utf-8")
    said = beamkit("build", file, "--out", tmp_path / "out", code=1)
    assert re.match(f"Error: hw.toml: .*{message}", said), said
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("fault", ["P / 0", "q.solution(lambda: P / 0)"])
def test_a_fault_in_an_instructors_own_problem_is_a_plain_error(tmp_path, fault):
    source = (DATA / "shelves.py").read_text("utf-8")
    (tmp_path / "own.py").write_text(f"{source}    {fault}\n", encoding="utf-8")
    file = tmp_path / "hw.toml"
    file.write_text(f'{TWO_QUESTIONS}[[question]]\nfile = "own.py"\nkind = "shelf"')
    said = beamkit("build", file, "--out", tmp_path, code=1)
    assert "Question 3: 'shelf' in own.py failed with ZeroDivisionError" in said


@pytest.mark.filterwarnings("ignore::beamkit.InputWarning")
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_the_file_as_notepad_saves_it(tmp_path, encoding):
    text = TWO_QUESTIONS.replace("Beams", "Poutres élancées").replace("\n", "\r\n")
    (tmp_path / "hw.toml").write_bytes(text.encode(encoding))
    assignment = read_assignment(tmp_path / "hw.toml")
    assert (assignment.title, assignment.points) == ("Poutres élancées", 5)


def test_the_key_has_each_students_own_answers(tmp_path):
    givens = 'givens = { L = "8000 mm", a = 2, P = [12, 20, 28, 36] }'
    course = Course(tmp_path, TWO_QUESTIONS.replace("points = 2", givens))
    shutil.copy(DATA / "canvas.csv", course.roster)
    beamkit("key", course.file, "--roster", course.roster, "--out", course.out, "--solutions")
    key = read_csv(course.out / "key.csv")
    assert list(key[0]) == ["student", "question", "quantity", "value", "unit"]
    assert [row["student"] for row in key] == ["ann"] * 4 + ["bob"] * 4 + ["0042"] * 4
    for first in (0, 4, 8):
        A, B, _, M = key[first : first + 4]
        sitting = course.sit(A["student"]).run()
        P = float(re.search(r"carries (\d+) kN", sitting.shown("q1-question"))[1])
        assert (float(A["value"]), float(B["value"])) == approx((0.75 * P, 0.25 * P))
        assert bk.read_quantity(f"1 {M['unit']}", "N·m") == 1000
        solutions = (course.out / "solutions" / f"{A['student']}.html").read_text("utf-8")
        assert f"carries {P:g} kN" in solutions and "Moments about A" in solutions


def test_papers_differ_stand_alone_and_match_their_solutions(course):
    out = course.folder / "exam"
    beamkit("build", course.file, "--out", out, "--paper", 4)
    beamkit("build", course.file, "--out", out, "--paper", 3)
    papers = {path.name: path.read_text("utf-8") for path in (out / "papers").iterdir()}
    statements = {name: tuple(re.findall("A beam spans.*", page)) for name, page in papers.items()}
    assert len(papers) == len(set(statements.values())) == 3
    for name, page in papers.items():
        solution = (out / "solutions" / name).read_text("utf-8")
        assert all(statement in solution for statement in statements[name])
        assert "<svg" in page and "Solution" not in page and "<math" in solution
        assert not re.search("<script|<link|src=|https?:", page + solution)
    assert len(read_csv(out / "solutions/versions.csv")) == 3 * 4


def test_a_question_with_every_given_fixed_is_pointed_out(course):
    course.file.write_text(TWO_QUESTIONS.replace("points = 2", "givens = { L = 8, a = 2, P = 12 }"))
    said = beamkit("build", course.file, "--out", course.out)
    assert "Question 1 is the same for every student" in said


def test_a_folder_that_cannot_be_written_is_a_plain_error(course):
    assert beamkit("build", course.file, "--out", course.file / "out", code=1).startswith("Error:")
