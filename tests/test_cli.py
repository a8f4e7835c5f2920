import pytest
from click.testing import CliRunner

from beamkit import course_files
from beamkit.cli import main


@pytest.fixture
def release(tmp_path, monkeypatch):
    """A small course of our own, standing in for the installed one."""
    source = tmp_path / "package"
    for name in ("one.ipynb", "two.ipynb", "homework/hw.toml", ".ipynb_checkpoints/one.ipynb"):
        (source / name).parent.mkdir(parents=True, exist_ok=True)
        (source / name).write_text("first edition")
    monkeypatch.setattr(course_files, "course_source", lambda: source)
    return source


def copy(folder):
    return CliRunner().invoke(main, ["course", str(folder)])


def test_the_real_course_is_copied(tmp_path):
    assert copy(tmp_path / "mécanique 1").exit_code == 0
    start = course_files.START_PAGE
    original = (course_files.course_source() / start).read_bytes()
    assert (tmp_path / "mécanique 1" / start).read_bytes() == original


def test_an_upgrade_replaces_untouched_lessons_and_keeps_changed_ones(release, tmp_path):
    mine = tmp_path / "mine"
    copy(mine)
    assert not (mine / ".ipynb_checkpoints").exists()
    (mine / "one.ipynb").write_text("my work")
    (mine / "homework/hw.toml").unlink()
    for name in ("one.ipynb", "two.ipynb"):
        (release / name).write_text("second edition")
    for _ in range(2):
        assert "Kept your changed one.ipynb" in copy(mine).output
        assert (mine / "one.ipynb").read_text() == "my work"
        assert (mine / "two.ipynb").read_text() == "second edition"
        assert (mine / "homework/hw.toml").exists()


@pytest.mark.parametrize("record", ["", "[]", '{"version": 99, "files": {}}'])
def test_without_a_usable_record_nothing_is_overwritten(release, tmp_path, record):
    copy(tmp_path / "mine")
    (tmp_path / "mine/.beamkit-course.json").write_text(record)
    (release / "two.ipynb").write_text("second edition")
    assert copy(tmp_path / "mine").exit_code == 0
    assert (tmp_path / "mine/two.ipynb").read_text() == "first edition"


def test_a_folder_that_cannot_be_made_is_a_plain_error(tmp_path):
    (tmp_path / "file").touch()
    result = copy(tmp_path / "file" / "course")
    assert result.exit_code == 1
    assert "Cannot copy the course" in result.output
