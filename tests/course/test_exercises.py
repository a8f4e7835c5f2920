"""Answer every exercise of every lesson: not at all, rightly, and wrongly."""

import ast

import pytest

import beamkit as bk
from tests.course.lessons import LESSONS, cells_of, run, tagged


def exercises(lesson):
    code = [cell for cell in cells_of(lesson) if cell.cell_type == "code"]
    for number, index in enumerate(i for i, cell in enumerate(code) if tagged(cell, "exercise")):
        question, answer = code[index - 1].source, code[index].source
        yield pytest.param(question, answer, id=f"{lesson}-{number + 1}")


def filled(source, answers):
    """The answer cell, with a value typed in for each of its keywords."""
    tree = ast.parse(source)
    for keyword in tree.body[-1].value.keywords:
        keyword.value = ast.parse(repr(answers[keyword.arg]), mode="eval").body
    return tree


def wrong(part):
    if part.form == "number":
        return 1.37 * part.answer + 1
    if part.form == "choice":
        return "b" if part.answer == "a" else "a"
    if part.form == "section":
        return "W920x1377"
    return {name: [[1, 2, "sloped"]] * len(pieces) for name, pieces in part.answer.items()}


@pytest.mark.parametrize(("question", "answer"), [e for name in LESSONS for e in exercises(name)])
def test_an_exercise_tells_blank_from_right_from_wrong(question, answer):
    namespace = {"bk": bk}
    problem, _ = run(question, namespace)

    blank, _ = run(answer, namespace)
    assert {mark.status for mark in blank.parts.values()} == {"unanswered"}

    assert run(filled(answer, problem.answers), namespace)[0].correct

    for name, part in problem.parts.items():
        result, _ = run(filled(answer, {**problem.answers, name: wrong(part)}), namespace)
        assert not result.correct
        assert result.parts[name].status == "wrong"
