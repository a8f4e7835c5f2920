"""The handed-out notebook, from the student's side."""

import json
import shutil

import nbformat
import pytest
from nbclient import NotebookClient

from beamkit.homework.records import MIME
from tests.homework.classroom import DATA, TWO_QUESTIONS, Course, as_code, beamkit, filled
from tests.widgets.driver import descendants

SKETCH = 'version = 1\nid = "hw"\n[[question]]\nkind = "sketch-overhang"\npoints = 4\n'
OWN = '[[question]]\nid = "shelf"\nfile = "mine/shelves.py"\nkind = "shelf"\npoints = 4\n'


def without_feedback(toml):
    return toml.replace("version = 1", 'version = 1\nfeedback = "none"')


def test_before_an_id_is_typed_it_asks_for_one_and_deals_nothing(course):
    nobody = course.sit("").run()
    for id in ("start", "q1-question", "q1-answer", "summary"):
        assert "student ID" in nobody.shown(id)
    assert MIME not in json.dumps(nobody.notebook) and "Error" not in json.dumps(nobody.notebook)


def test_case_and_spaces_do_not_matter_but_zeros_do(course):
    def numbers(id):
        sitting = course.sit(id).run()
        return sitting.shown("q1-question") + sitting.shown("q2-question")

    assert numbers("ab012") == numbers(" AB 012\xa0") == numbers("\u200bＡb012")
    assert len({numbers(id) for id in ("012", "12", "ab012")}) == 3


def test_on_a_hub_the_login_counts_but_not_on_binder(course, monkeypatch):
    assert "for ann. That is your login" in course.sit("bob", hub="Ann").run().shown("start")
    monkeypatch.setenv("BINDER_SERVICE_HOST", "set")
    assert "for bob." in course.sit("bob", hub="repo-x7f3").run().shown("start")


def test_a_hub_login_can_be_turned_off(tmp_path):
    course = Course(tmp_path, TWO_QUESTIONS.replace("title", "hub_login = false\ntitle"))
    assert "for bob." in course.sit("bob", hub="7f3a").run().shown("start")


def test_instant_feedback_names_the_slip_but_not_the_answer(course):
    ann = course.sit("ann")
    right = ann.answers("q2")
    shown = ann.type("q2-answer", x=right["x"], M=-right["M"] * 1.004).run().shown("q2-answer")
    assert "✓ Correct." in shown and "the sign is not" in shown
    assert f"{right['M']:.4g}" not in shown and "solution" not in shown


def test_with_no_feedback_right_and_wrong_answers_look_alike(tmp_path):
    course = Course(tmp_path, without_feedback(TWO_QUESTIONS))

    def outputs(factor):
        ann = course.sit("ann")
        value = f"{factor * ann.answers('q2')['M']:.5f}"
        ann.type("q2-answer", M=f'"{value}"').run()
        for cell in ann.cells:
            for output in cell.get("outputs", []):
                output["data"].get(MIME, {}).pop("time", None)
        homework = ann.namespace["homework"]
        assert [n for n in dir(homework) if n[0] != "_"] == ["answer", "show", "summary"]
        return json.dumps([ann.cells, repr(homework)]).replace(value, "VALUE")

    assert outputs(1) == outputs(-1) == outputs(1.7)
    unread = course.sit("ann").type("q2-answer", M='"5 kN"').run()
    assert "Not the right kind of unit" in unread.shown("q2-answer")


def test_the_last_cell_lists_what_is_answered(tmp_path):
    toml = TWO_QUESTIONS.replace("title", 'hand_in = \'Use the "box\\" by """ 5.\'\ntitle')
    ann = Course(tmp_path, toml).sit("ann").type("q1-answer", R_A=1, R_B=2)
    shown = ann.type("q2-answer", M='"lots"').run().shown("summary")
    assert "Question 1: ● answered." in shown
    assert "Question 2: ○ x not answered; M could not be read." in shown
    assert "save the notebook" in shown and shown.endswith('Use the "box\\" by """ 5.')
    assert "has not been run" in ann.run("start", "summary").shown("summary")


def test_a_sketch_is_recorded_as_it_is_drawn_and_outlasts_a_restart(tmp_path):
    course = Course(tmp_path, without_feedback(SKETCH))
    ann = course.sit("ann").run()
    labels = {getattr(widget, "description", "") for widget in descendants(ann.widgets[-1])}
    assert "Clear" in labels and not labels & {"Check", "Show true diagrams"}
    ann.draw(ann.answers("q1")["sketch"]).hand_in("ann.ipynb")
    assert course.grade()["ann"] == "4"
    ann.restart().run().hand_in("ann.ipynb")
    assert course.grade()["ann"] == "4"
    assert "Correct" not in ann.shown("q1-answer")


def test_a_sketch_earns_part_marks_and_a_cleared_one_is_held(tmp_path):
    course = Course(tmp_path, SKETCH)
    ann = course.sit("ann").run()
    sketch = ann.answers("q1")["sketch"]
    sketch["M"] = [[v if isinstance(v, str) else v / 2 for v in piece] for piece in sketch["M"]]
    ann.draw(sketch).hand_in()
    bob = course.sit("bob").run()
    bob.draw(bob.answers("q1")["sketch"]).cell("q1-answer")["outputs"] = []
    bob.hand_in()
    totals = course.grade()
    assert 2 <= float(totals["ann"]) < 4 and totals["bob"] == ""
    assert "V is right" in course.feedback("ann") and "true diagrams" in course.feedback("ann")


@pytest.mark.parametrize("typed", ["[1]", "4.2", "'x' * 500"])
def test_something_that_cannot_be_an_id(course, typed):
    ann = course.sit("ann")
    ann.cell("start")["source"] = ann.cell("start")["source"].replace('"ann"', typed)
    assert "between quotes" in ann.run("start").shown("start")


def test_in_a_real_kernel_with_only_the_handout_folder(tmp_path, monkeypatch):
    (tmp_path / "mine").mkdir()
    shutil.copy(DATA / "shelves.py", tmp_path / "mine")
    course = Course(tmp_path, TWO_QUESTIONS + OWN)
    desk = shutil.move(course.notebook.parent, tmp_path / "a desk")
    notebook = nbformat.read(desk / "hw1.ipynb", as_version=4)
    cells = {cell.id: cell for cell in notebook.cells}
    for id in ("q1", "q2", "shelf"):
        cell, answers = cells[f"{id}-answer"], as_code(course.problem(id, "ann").answers)
        if id == "q1":
            working = f"%cd ..\nimport numpy as np\nleft = np.float64({answers['R_A']})"
            answers["R_A"] = "left"
            notebook.cells.insert(2, nbformat.v4.new_code_cell(working))
        cell.source = filled(cell.source, answers).replace("\n", "\r\n") + ";\r\n"
    monkeypatch.setenv("JUPYTERHUB_USER", "Ann")
    NotebookClient(notebook, resources={"metadata": {"path": desk}}).execute()
    nbformat.validate(notebook)
    nbformat.write(notebook, tmp_path / "ann.ipynb")
    assert course.grade(source=tmp_path / "ann.ipynb")["ann"] == "9"
    record = cells["q1-answer"].outputs[0].data[MIME]
    assert record["working"] == [working] and "R_A=left" in record["source"]
    assert any("image/png" in output.data for output in cells["q1-question"].outputs)


def test_building_again_keeps_an_edited_notebook(course):
    course.notebook.write_text("my own introduction")
    assert "Kept" in beamkit("build", course.file, "--out", course.notebook.parent)
    assert course.notebook.read_text() == "my own introduction"
    nbformat.validate(nbformat.read(course.notebook.with_suffix(".new.ipynb"), as_version=4))


def test_a_student_without_the_file_of_problems_is_told_where_to_put_it(tmp_path):
    shutil.copy(DATA / "shelves.py", tmp_path)
    toml = 'version = 1\nid = "own"\n[[question]]\nfile = "shelves.py"\nkind = "shelf"\n'
    course = Course(tmp_path, toml)
    (tmp_path / "handout" / "shelves.py").unlink()
    said = course.sit("ann").run("start").shown("start")
    assert f"shelves.py is missing. Put it in the folder {(tmp_path / 'handout').resolve()}" in said
