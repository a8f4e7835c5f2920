import pytest

from tests.homework.classroom import Course


@pytest.fixture
def course(tmp_path):
    """Two questions, worth 2 and 3 points, set for ann and bob."""
    return Course(tmp_path)
