"""The bank as a whole covers the course."""

import pytest

import beamkit as bk
from tests.course.lessons import TAUGHT


def test_the_bank_is_large():
    assert len(bk.problem_names()) >= 44


@pytest.mark.parametrize("lesson", TAUGHT)
def test_each_lesson_has_problems_of_every_level_and_several_styles(lesson):
    kinds = [bk.problem(name).kind for name in bk.problem_names(lesson)]
    assert len(kinds) >= 4
    assert {kind.level for kind in kinds} == {"easy", "medium", "hard"}
    assert len({kind.style for kind in kinds}) >= 4
