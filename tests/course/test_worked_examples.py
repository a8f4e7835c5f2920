"""Edit each given of each worked example, as a student is invited to."""

import ast

import pytest

import beamkit as bk
from tests.course.lessons import LESSONS, run, worked_examples

EXAMPLES = [
    pytest.param(sources, id=f"{lesson}-{number}")
    for lesson in LESSONS
    for number, sources in enumerate(worked_examples(lesson), 1)
]


def givens(tree):
    """Each `name = number` line of a cell."""
    for line in tree.body:
        if isinstance(line, ast.Assign):
            value = line.value.operand if isinstance(line.value, ast.UnaryOp) else line.value
            if isinstance(value, ast.Constant) and type(value.value) in (int, float):
                yield line.targets[0].id, value


def shown(sources, given=None, factor=1):
    """All the text that an example shows, run on its own, with one given scaled."""
    first = ast.parse(sources[0])
    if given:
        value = dict(givens(first))[given]
        value.value = value.value * factor or factor - 1
    namespace = {"bk": bk}
    results = [run(source, namespace) for source in [first, *sources[1:]]]
    return "\n".join(f"{printed}{value!r}" for value, printed in results)


@pytest.mark.parametrize("sources", EXAMPLES)
def test_an_edit_flows_through_and_the_hand_method_still_agrees(sources, quick_pictures):
    original = shown(sources)
    assert ", agree" in original and "DIFFER" not in original
    names = [name for name, _ in givens(ast.parse(sources[0]))]
    assert names, "The tagged cell has no givens"
    for name in names:
        edits = []
        for factor in (1.04, 0.96):
            try:
                edits.append(shown(sources, name, factor))
            except bk.InputError:
                continue  # one way may push a load off the beam or a hole out of the section
        assert edits, f"{name} cannot be edited"
        for edited in edits:
            assert edited != original, f"Editing {name} changes nothing"
            assert "DIFFER" not in edited, f"After editing {name}:\n{edited}"
