"""What students really do to a notebook, and the mark or the query that each thing leads to."""

import json

import pytest

from beamkit.homework import submissions
from beamkit.homework.records import MIME
from tests.homework.classroom import DATA, TWO_QUESTIONS, Course, as_code, read_csv


def test_right_partly_right_and_copied_answers(tmp_path):
    course = Course(tmp_path, roster="student\nann\nbob\ncat\ndan\n")
    ann = course.sit(" Ann ").solve()
    ann.hand_in()
    bob = course.sit("bob").solve()
    bob.type("q2-answer", M=-bob.answers("q2")["M"]).run().hand_in()
    cat = course.sit("cat")
    for question in ("q1", "q2"):
        cat.type(f"{question}-answer", **as_code(ann.answers(question)))
    cat.run().hand_in()
    assert course.grade() == {"ann": "5", "bob": "3.5", "cat": "0", "dan": ""}
    assert (course.marks["bob"]["q1"], course.marks["bob"]["q2"]) == ("2", "1.5")
    assert course.findings() == [("dan", "", "no submission")]
    assert "the sign is not" in course.feedback("bob")
    assert "No submission was found" in course.feedback("dan")
    assert "3 of 4 students marked" in course.said


def test_the_reactions_are_marked_against_statics(course):
    given = course.problem("q1", "ann").givens
    L, a, P = given["L"], given["a"], given["P"]
    ann = course.sit("ann").type("q1-answer", R_A=P * (L - a) / L, R_B=f'"{1000 * P * a / L} N"')
    ann.run().hand_in()
    assert course.grade()["ann"] == "2"
    assert course.findings("note") == [("ann", "q2", "not answered")]


def test_code_is_never_run_and_a_stored_verdict_is_not_believed(course):
    ann = course.sit("ann").type("q1-answer", R_A=999, R_B=998).run()
    ann.insert("extra", f"open({str(course.folder / 'ran')!r}, 'w')")
    data = ann.cell("q1-answer")["outputs"][0]["data"]
    data[MIME] |= {"score": 1, "correct": True}
    data["text/plain"] = data["text/markdown"] = "✓ Correct."
    ann.hand_in()
    assert course.grade()["ann"] == "0"
    assert not (course.folder / "ran").exists()


def test_reordered_added_and_duplicated_cells_are_fine(course):
    ann = course.sit("ann").duplicate("q1-answer", "blank copy").solve()
    ann.duplicate("q2-answer", "copy").duplicate("q2-answer", "unrun copy").insert("sum", "1 + 1")
    ann.cell("unrun copy")["outputs"] = []
    ann.cells.reverse()
    ann.hand_in()
    assert course.grade()["ann"] == "5"
    assert course.findings("note") == []


@pytest.mark.parametrize(("last", "total"), [("q1-answer", "5"), ("copy", "4")])
def test_of_copies_that_disagree_the_last_run_counts_and_it_is_noted(course, last, total):
    ann = course.sit("ann").solve().duplicate("q1-answer", "copy").type("copy", R_A=999)
    ann.run("copy", last).hand_in()
    assert course.grade()["ann"] == total
    assert course.findings("note") == [("ann", "q1", "several answers")]


def test_a_cell_edited_after_it_ran_holds_that_question_only(course):
    course.sit("ann").solve().type("q1-answer", R_A=999).hand_in()
    course.sit("bob").solve().hand_in()
    assert course.grade() == {"ann": "", "bob": "5"}
    assert (course.marks["ann"]["q1"], course.marks["ann"]["q2"]) == ("", "3")
    assert course.findings() == [("ann", "q1", "edited after it was run")]
    assert "R_A=999" in read_csv(course.out / "review.csv")[0]["reason"]
    assert "no mark yet" in course.feedback("ann")


def test_answers_typed_over_the_dots_but_never_run_are_held(course):
    ann = course.sit("ann").solve("q1")
    ann.type("q2-answer", **as_code(ann.answers("q2"))).hand_in()
    assert course.grade()["ann"] == ""
    assert ("ann", "q2", "edited after it was run") in course.findings()


@pytest.mark.parametrize(
    "resave",
    [
        lambda source: source.replace("\n", "\r\n"),
        lambda source: source.splitlines(keepends=True),
        lambda source: f"# checked twice\n{source}\n\n",
        lambda source: source.replace("=", " = ").replace('"q1"', "'q1'"),
    ],
    ids=["CRLF", "lines", "comment", "formatter"],
)
def test_a_change_that_means_nothing_is_not_an_edit(course, resave):
    ann = course.sit("ann").solve()
    ann.cell("q1-answer")["source"] = resave(ann.cell("q1-answer")["source"])
    path = ann.hand_in()
    path.write_bytes(b"\xef\xbb\xbf" + path.read_bytes().replace(b"\n", b"\r\n"))
    assert course.grade()["ann"] == "5"


def with_working(course, value):
    ann = course.sit("ann").solve()
    ann.insert("given", f"half = {value / 2}", "q1-answer").insert(
        "sum", "R = 2 * half", "q1-answer"
    )
    return ann.type("q1-answer", R_A="R").run()


def test_answers_may_come_from_variables_even_if_their_cells_are_reused(course):
    ann = with_working(course, course.problem("q1", "ann").answers["R_A"])
    ann.cell("given")["source"] = "half = 7"
    ann.run("given").hand_in()
    assert course.grade()["ann"] == "5"


@pytest.mark.parametrize(("corrected", "total"), [(False, "4"), (True, "")])
def test_working_corrected_after_a_wrong_answer_ran_is_held(course, corrected, total):
    ann = with_working(course, 999)
    if corrected:
        ann.cell("given")["source"] = "half = 4"
        ann.run("given", "sum")
    ann.hand_in()
    assert course.grade()["ann"] == total
    assert (("ann", "q1", "working changed") in course.findings()) == corrected


def test_a_question_skipped_without_running_its_cells_is_zero_and_noted(course):
    ann = course.sit("ann")
    ann.type("q1-answer", **as_code(ann.answers("q1"))).run("start", "q1-answer").hand_in()
    assert course.grade()["ann"] == "2"
    assert course.findings("note") == [("ann", "q2", "not answered")]


def clear(sitting, *ids):
    for cell in [sitting.cell(id) for id in ids] or sitting.cells:
        cell.update(outputs=[], execution_count=None)


def paste_from_bob(ann):
    ann.cell("q2-answer").update(ann.course.sit("bob").solve().cell("q2-answer"))


MISHAPS = {
    "no outputs": ("", clear),
    "answer not recorded": ("q2", lambda ann: clear(ann, "q2-answer")),
    "answer cell failed": ("q2", lambda ann: ann.restart().run("q2-answer")),
    "no answer cell": ("q2", lambda ann: ann.cells.remove(ann.cell("q2-answer"))),
    "unreadable answer": ("q2", lambda ann: ann.type("q2-answer", M='"1,200"').run()),
    "answered under another ID": ("q2", paste_from_bob),
    "ID changed": ("", lambda ann: ann.type_id("bob")),
}


@pytest.mark.parametrize("cause", MISHAPS)
def test_a_mishap_is_listed_and_left_blank_and_the_rest_are_marked(course, cause):
    question, mishap = MISHAPS[cause]
    ann = course.sit("ann").solve()
    mishap(ann)
    ann.hand_in()
    course.sit("bob").solve().hand_in()
    assert course.grade() == {"ann": "", "bob": "5"}
    assert course.findings() == [("ann", question, cause)]
    assert cause in course.said and cause in (course.out / "report.html").read_text("utf-8")


def test_a_misspelt_name_or_the_wrong_dimension_is_not_marked_wrong(course):
    ann = course.sit("ann").solve().type("q2-answer", M='"5 kN"')
    ann.cell("q1-answer")["source"] = ann.cell("q1-answer")["source"].replace("R_A", "Ra")
    ann.run().hand_in()
    course.grade()
    assert course.findings()[:2] == [("ann", q, "unreadable answer") for q in ("q1", "q2")]


def test_an_untouched_notebook_is_not_a_zero(course):
    course.sit("ann").run().hand_in()
    assert course.grade()["ann"] == ""
    assert ("ann", "", "nothing answered") in course.findings()


def test_an_id_corrected_halfway(course):
    ann = course.sit("anne").solve().type_id("ann").run("start", "q2-answer")
    ann.hand_in()
    assert course.grade()["ann"] == ""
    assert course.findings()[:2] == [
        ("ann", "q1", "answered under another ID"),
        ("ann", "q2", "ID changed"),
    ]
    course.decide({"question": "q1"}, decision="accept")
    course.decide({"question": "q2"}, decision="1,5")
    assert course.grade()["ann"] == "3.5"


@pytest.mark.parametrize(
    "content",
    [b"", b"{", b"[]", b'{"cells": 3}', b'{"cells": [null]}', b"\xff\xfe\0", b"[" * 100_000],
    ids=range(7),
)
def test_a_corrupt_file(course, content):
    course.sit("bob").solve().hand_in()
    (course.submissions / "ann.ipynb").write_bytes(content)
    assert course.grade() == {"ann": "", "bob": "5"}
    assert course.findings() == [("ann", "", "unreadable file")]


@pytest.mark.parametrize(
    "damage",
    [
        {"answers": [1]},
        {"answers": {"R_A": {"a": [1]}, "R_B": [[]], "=x": 1}},
        {"answers": {"R_A": 10**400, "R_B": float("nan")}},
        {"time": "noon"},
        {"student": None},
        {"student": "\ud800"},
        {"working": [3]},
        {"source": "(" * 5000},
        {"version": 2},
    ],
    ids=range(9),
)
def test_a_damaged_record_is_held(course, damage):
    ann = course.sit("ann").solve()
    ann.cell("q1-answer")["outputs"][0]["data"][MIME] |= damage
    ann.hand_in("ann.ipynb")
    course.sit("bob").solve().hand_in()
    assert course.grade() == {"ann": "", "bob": "5"}


def test_an_oversized_file(course, monkeypatch):
    course.sit("ann").solve().insert("big", "#" * 50_000).hand_in("ann.ipynb")
    course.sit("bob").solve().hand_in()
    monkeypatch.setattr(submissions, "MAX_NOTEBOOK_BYTES", 40_000)
    assert course.grade() == {"ann": "", "bob": "5"}
    assert "too large" in read_csv(course.out / "review.csv")[0]["reason"]


def test_the_wrong_assignment(course, tmp_path_factory):
    other = Course(tmp_path_factory.mktemp("other"), TWO_QUESTIONS.replace("hw1", "hw2"))
    other.submissions = course.submissions
    other.sit("ann").solve().hand_in("1.ipynb")
    other.sit("bob").solve().hand_in("2.ipynb")
    course.sit("bob").solve().hand_in("3.ipynb")
    assert course.grade() == {"ann": "", "bob": "5"}
    assert course.findings() == [("ann", "", "wrong assignment")]
    assert course.findings("note") == [("bob", "", "wrong assignment")]
    course.decide({"student": "ann"}, decision="accept")
    assert course.grade()["ann"] == ""


def test_an_id_that_is_not_on_the_roster_can_be_given_to_its_owner(course):
    course.sit("anne").solve().hand_in()
    assert course.grade()["ann"] == ""
    assert course.findings()[0] == ("", "", "ID not on the roster")
    assert "Did you mean 'ann'?" in read_csv(course.out / "review.csv")[0]["reason"]
    course.decide({"student": "ann"}, decision="0")
    course.decide({"cause": "ID not on the roster"}, decision="accept", student="ann")
    assert course.grade()["ann"] == "5"


def test_two_submissions(course):
    course.sit("ann").solve("q1").hand_in("first.ipynb")
    course.sit("ann").solve().hand_in("second.ipynb")
    bob = course.sit("bob").solve()
    bob.hand_in(), bob.hand_in()
    assert course.grade() == {"ann": "", "bob": "5"}
    assert course.findings() == [("ann", "", "several submissions")] * 2
    assert course.findings("note") == [("bob", "", "several submissions")]
    course.decide({"file": "first.ipynb"}, decision="Accept")
    assert course.grade()["ann"] == "2"
    course.decide({"file": "first.ipynb"}, decision="ignore")
    assert course.grade()["ann"] == "5"


@pytest.mark.parametrize(
    ("old", "new", "question", "cause"),
    [
        ("points = 2", "points = 2\ngivens.P = 5", "q1", "question changed"),
        ("overhang-peak-moment", "simple-span-reactions", "q2", "question changed"),
        (
            "points = 3",
            'points = 3\n[[question]]\nkind = "overhang-peak-moment"',
            "q3",
            "no answer",
        ),
        ('[[question]]\nkind = "overhang-peak-moment"\npoints = 3', "", "", "question changed"),
    ],
)
def test_an_assignment_changed_after_hand_out(course, old, new, question, cause):
    course.sit("ann").solve().hand_in()
    course.file.write_text(TWO_QUESTIONS.replace(old, new))
    assert course.grade()["ann"] == ""
    assert course.findings()[0][:2] == ("ann", question)
    assert course.findings()[0][2].startswith(cause)


def test_an_own_problem_that_fails_for_one_student_holds_only_them(tmp_path):
    source = (DATA / "shelves.py").read_text("utf-8")
    (tmp_path / "own.py").write_text(source, encoding="utf-8")
    course = Course(tmp_path, f'{TWO_QUESTIONS}[[question]]\nfile = "own.py"\nkind = "shelf"')
    course.sit("ann").solve().hand_in()
    course.sit("bob").solve().hand_in()
    L, P = course.problem("q3", "ann").givens.values()
    (tmp_path / "own.py").write_text(f"{source}    assert (L, P) != ({L:g}, {P:g})\n", "utf-8")
    assert course.grade() == {"ann": "", "bob": "6"}
    assert course.findings() == [("ann", "", "could not be dealt")]


def test_points_and_tolerance_may_change_after_hand_out(course):
    ann = course.sit("ann").solve()
    ann.type("q1-answer", R_A=1.015 * ann.answers("q1")["R_A"]).run().hand_in()
    assert course.grade()["ann"] == "4"
    course.file.write_text(TWO_QUESTIONS.replace("points = 2", 'points = 4\ntolerance = "2%"'))
    assert course.grade()["ann"] == "7"


def test_a_mark_for_everyone_on_one_question(course):
    course.sit("ann").solve("q1").hand_in()
    course.grade()
    course.decide({"student": "*", "question": "q2"}, decision="3")
    assert course.grade() == {"ann": "5", "bob": ""}


def test_a_zero_for_nothing_handed_in_gives_way_to_late_work(course):
    course.sit("ann").solve().hand_in()
    course.grade()
    course.decide({"student": "bob"}, decision="0")
    assert course.grade()["bob"] == "0"
    course.sit("bob").solve().hand_in()
    assert course.grade()["bob"] == "5"


def test_decisions_saved_by_excel_are_kept_and_new_queries_added_below(tmp_path):
    course = Course(tmp_path, roster="student\n007\nbob\n")
    course.sit("bob").solve().hand_in("bob.ipynb")
    course.grade()
    mine = "student;question;decision;cause;reason;file;my notes\r\n7;;2,5;;;;médical".encode(
        "cp1252"
    )
    (course.out / "decisions.csv").write_bytes(mine)
    course.sit("bob").solve().type("q1-answer", R_A=1).hand_in("bob.ipynb")
    for _ in range(2):
        assert course.grade() == {"007": "2.5", "bob": ""}
        now = (course.out / "decisions.csv").read_bytes()
        assert now.startswith(mine + b"\r\nbob;q1;;edited after") and now.count(b"bob;") == 1


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ({"student": "bob", "decision": "maybe"}, "accept, ignore or a mark"),
        ({"student": "bob", "decision": "6"}, "more than the 5 points"),
        ({"student": "bob", "decision": "accept"}, "no file to accept"),
        ({"student": "rob", "decision": "1"}, "'rob' is not on the roster"),
        ({"student": "bob", "question": "q7", "decision": "1"}, "cannot be 'q7'"),
    ],
)
def test_a_decision_that_makes_no_sense(course, row, message):
    course.sit("ann").solve().hand_in()
    course.grade()
    course.decide(row)
    course.grade(code=1)
    assert "decisions.csv, line 3" in course.said and message in course.said


def test_running_again_keeps_whatever_was_edited(course):
    course.sit("ann").solve("q1").hand_in("ann.ipynb")
    bob = course.sit("bob").solve().hand_in()
    course.grade()
    for name in ("marks.csv", "feedback/ann.html"):
        (course.out / name).write_text("student,total\nmine,1")
    course.sit("ann").solve().hand_in("ann.ipynb")
    bob.unlink()
    course.roster.write_text("student\nann\n")
    course.grade()
    assert "Kept" in course.said and course.feedback("ann") == "student,total\nmine,1"
    assert read_csv(course.out / "marks.new.csv")[0]["total"] == "5"
    assert not (course.out / "feedback/bob.html").exists()
    (course.out / "marks.new.csv").write_text("mine too")
    (course.out / ".beamkit-homework.json").write_text("damaged")
    assert course.grade() == {"mine": "1"}
    assert (course.out / "marks.new.csv").read_text() == "mine too"
    assert read_csv(course.out / "marks.new2.csv")[0]["total"] == "5"


def test_names_and_answers_stay_text(tmp_path):
    roster = "student,name\n../con,<script>x</script>\n=1+1,@SUM(A1)\nNUL,Zoë\n"
    course = Course(tmp_path, TWO_QUESTIONS.replace("Beams", "<i>Beams</i>"), roster)
    course.sit("../con").solve().type("q1-answer", R_A='"<img src=x>"').run().hand_in("-2+3.ipynb")
    course.sit("=1+1").solve().hand_in()
    course.sit("nul").solve().hand_in()
    assert course.grade() == {"../con": "", "'=1+1": "5", "NUL": "5"}
    assert course.marks["'=1+1"]["name"] == "'@SUM(A1)"
    assert read_csv(course.out / "review.csv")[0]["file"] == "'-2+3.ipynb"
    course.decide({"question": "q1"}, decision="accept")
    assert course.grade()["../con"] == "4"
    pages = sorted((course.out / "feedback").iterdir())
    assert [page.name.split("~")[0] for page in pages] == ["_1_1", "___con", "nul"]
    for page in [*pages, course.out / "report.html"]:
        assert not any(tag in page.read_text("utf-8") for tag in ("<script", "<img", "<i>"))


def test_the_report_counts_students_for_each_slip(tmp_path):
    course = Course(tmp_path, roster="student\nann\nbob\ncat\n")
    for name in ("ann", "bob"):
        sitting = course.sit(name).solve()
        right = sitting.answers("q1")
        sitting.type("q1-answer", R_A=right["R_B"], R_B=right["R_A"]).run().hand_in()
    course.sit("cat").solve().hand_in()
    course.grade("--solutions")
    report = (course.out / "report.html").read_text("utf-8")
    assert "Q1 simple-span-reactions, 33%; Q2 overhang-peak-moment, 100%" in report
    assert "Students: Q1 swapped, 2." in report
    assert "This is the other reaction" in course.feedback("ann")
    assert "Moments about A" in course.feedback("ann")


def test_a_notebook_as_vs_code_saves_it(course):
    ann = course.sit("ann").solve()
    ann.notebook["metadata"] = {"language_info": {"name": "python"}}
    for cell in ann.cells:
        del cell["id"]
        cell.update(metadata={}, source=cell["source"].splitlines(keepends=True))
        for output in cell.get("outputs", []):
            output["data"]["text/plain"] = output["data"]["text/plain"].splitlines(keepends=True)
            # JavaScript writes 5.0 as 5.
            output["data"] = json.loads(json.dumps(output["data"]).replace(".0,", ","))
    ann.hand_in()
    assert course.grade()["ann"] == "5"
