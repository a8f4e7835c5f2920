"""Settling held marks without opening the files, and what happens when work is handed in again."""

import pytest

from tests.homework.classroom import DATA, Course, as_code, beamkit, read_csv


def reasons(course, student="ann"):
    rows = read_csv(course.out / "decisions.csv")
    return [row["reason"] for row in rows if row["student"] == student]


def cleared(sitting):
    for cell in sitting.cells:
        cell.update({"outputs": []} if "outputs" in cell else {})
    return sitting


def test_cleared_outputs_say_what_the_typed_answers_would_earn(course):
    never_run = f"open({str(course.folder / 'ran')!r}, 'w')"
    cleared(course.sit("ann").solve().type("q1-answer", R_A=never_run)).hand_in()
    assert course.grade()["ann"] == ""
    assert reasons(course)[0].endswith("would earn 4 of 5.")
    assert not (course.folder / "ran").exists()
    course.decide({"student": "ann"}, decision="accept")
    assert course.grade()["ann"] == ""
    assert "no recorded answers to accept" in course.said


@pytest.mark.parametrize("value", ["1e999", "9" * 400, "True", "'x' * 9", "{[]: 1}", "'\\ud800'"])
def test_whatever_is_typed_in_a_cleared_notebook_is_only_held(course, value):
    ann = course.sit("ann").solve()
    ann.cell("q1-answer")["source"] = f'homework.answer("q1", R_A={value}, other=1, **more)'
    cleared(ann).hand_in()
    assert course.grade()["ann"] == ""
    assert reasons(course)[0].endswith("would earn 3 of 5.")


def test_a_cell_that_was_not_run_gives_both_figures(course):
    ann = course.sit("ann").solve("q2")
    ann.type("q1-answer", **as_code(ann.answers("q1"))).hand_in()
    course.grade()
    assert "earns 0 of 2. The plain answers typed in it would earn 2 of 2." in reasons(course)[0]


def test_each_of_two_submissions_says_what_it_earns(course):
    course.sit("ann").solve("q1").hand_in()
    course.sit("ann").solve().hand_in()
    course.grade()
    assert [reason[-7:] for reason in reasons(course)] == ["2 of 5.", "5 of 5."]


@pytest.mark.parametrize(
    ("source", "total"),
    [
        ('homework.answer("q1",\n R_A=...,  # 12.5 kN\n R_B=...,  # kN\n)', ""),
        ('R_A = 12.5\nhomework.answer("q1", R_A=..., R_B=...)', ""),
        ('homework.answer("q1",\n R_A=...,  # 10⁶ mm^4, see q2\n R_B=...)', "3"),
        ('L = 6\nhomework.answer("q1", R_A=..., R_B=...)', "3"),
    ],
)
def test_an_answer_beside_the_dots_is_not_a_zero(course, source, total):
    ann = course.sit("ann").solve("q2").insert("later", "R_B = 1")
    ann.cell("q1-answer")["source"] = source
    ann.run().hand_in()
    assert course.grade()["ann"] == total


def test_variables_filled_in_after_their_answer_cell_ran(course):
    ann = course.sit("ann").insert("mine", "left = right = ...", before="q1-answer")
    ann.type("q1-answer", R_A="left", R_B="right").solve("q2")
    ann.cell("mine")["source"] = "left = right = 4"
    ann.run("mine").hand_in()
    assert course.grade()["ann"] == ""
    assert ("ann", "q1", "working changed") in course.findings()


@pytest.mark.parametrize("decision", ["0", "ignore"])
def test_a_decision_on_a_spoilt_file_lapses_when_it_is_replaced(course, decision):
    cleared(course.sit("ann").solve()).hand_in("ann.ipynb")
    course.grade()
    course.decide({"student": "ann"}, decision=decision)
    assert course.grade()["ann"] == decision.replace("ignore", "")
    course.sit("ann").solve().hand_in("ann.ipynb")
    assert course.grade()["ann"] == "5"


def test_a_zero_for_one_question_lapses_too_unless_its_cause_is_removed(course):
    course.sit("ann").solve("q2").type("q1-answer", R_A=1).hand_in("ann.ipynb")
    course.grade()
    course.decide({"student": "ann"}, decision="0")
    assert course.grade()["ann"] == "3"
    course.sit("ann").solve().hand_in("ann.ipynb")
    assert course.grade()["ann"] == "5"
    course.decide({"student": "ann"}, cause="")
    assert course.grade()["ann"] == "3"


def test_a_replacement_with_another_fault_is_asked_about_once(course):
    course.sit("ann").run().hand_in("ann.ipynb")
    course.grade()
    course.decide({"student": "ann"}, decision="0")
    cleared(course.sit("ann").solve()).hand_in("ann.ipynb")
    assert course.grade()["ann"] == course.grade()["ann"] == ""
    assert len(reasons(course)) == 2
    course.decide({"student": "ann", "cause": "no outputs"}, decision="4")
    assert course.grade()["ann"] == "4"


def test_a_zero_for_a_spoilt_file_does_not_hide_a_second_file(course):
    cleared(course.sit("ann").solve()).hand_in("first.ipynb")
    course.grade()
    course.decide({"student": "ann"}, decision="0")
    course.sit("ann").solve().hand_in("second.ipynb")
    assert course.grade()["ann"] == ""
    course.decide({"file": "second.ipynb"}, decision="accept")
    assert course.grade()["ann"] == "5"


def test_an_id_typed_as_a_number(tmp_path):
    course = Course(tmp_path, roster="student\n0042\n")
    sitting = course.sit("42")
    sitting.cell("start")["source"] = sitting.cell("start")["source"].replace('"42"', "42")
    sitting.solve().hand_in()
    assert "keep the zeros" in sitting.shown("start")
    assert course.grade() == {"0042": ""}
    assert "0042 without its leading zeros" in reasons(course, "")[0]


def test_moodle_marks_are_scaled_only_on_request_and_it_says_so(tmp_path):
    course = Course(tmp_path, roster=(DATA / "moodle.csv").read_bytes())
    course.sit("ann").solve("q1").hand_in()
    course.grade()
    assert "add --out-of 100" in course.said
    assert course.grade("--out-of", 100)["ann"] == "2"
    assert read_csv(course.out / "gradebook.csv")[0]["Assignment: Beams (Real)"] == "40"


@pytest.mark.parametrize(
    ("name", "text", "advice"),
    [
        ("a.toml", 'title = "Beams', "closing quote"),
        ("a.toml", "givens.L = 5-8", "{ min = 5, max = 8 }"),
        ("a.toml", 'kind = "a"\nkind = "b"\n', "Is [[question]] missing"),
        ("a.ipynb", "{}", "Name the .toml file"),
    ],
)
def test_slips_in_naming_or_typing_the_assignment(tmp_path, name, text, advice):
    (tmp_path / name).write_text(text, encoding="utf-8")
    assert advice in beamkit("build", tmp_path / name, "--out", tmp_path, code=1)
