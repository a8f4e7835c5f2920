"""Who a running notebook belongs to."""

import os
from pathlib import Path

from beamkit.errors import InputError
from beamkit.homework.assignment import Assignment
from beamkit.homework.text import student_key

_MAX_ID = 200  # characters


def identify(typed: object, assignment: Assignment, folder: Path) -> tuple[str, str]:
    """The student's ID, or "" if it is not known yet, and a remark on where it came from."""
    if os.environ.get("NBGRADER_EXECUTION") == "autograde":
        # The hub's user is now the instructor, and what the student typed is not to be believed.
        return student_key(_nbgrader_student(folder, assignment.id)), ""
    # Binder is a hub too, but makes up a new user for each visit.
    on_binder = any(name.startswith("BINDER_") for name in os.environ)
    login = student_key(os.environ.get("JUPYTERHUB_USER", ""))
    if login and assignment.hub_login and not on_binder:
        unused = isinstance(typed, str) and student_key(typed) not in ("", login)
        return (
            login,
            "That is your login on this hub, which counts in place of a typed ID." * unused,
        )
    if typed is ... or typed is None:
        return "", ""
    if isinstance(typed, bool) or not isinstance(typed, str | int) or len(str(typed)) > _MAX_ID:
        raise InputError('Type your student ID between quotes, like this: student_id = "ab1234"')
    zeros = " If it starts with 0, keep the zeros and put it in quotes." * isinstance(typed, int)
    remark = f"If that is not your ID, correct it and run every cell again.{zeros}"
    return student_key(str(typed)), remark


def _nbgrader_student(folder: Path, assignment: str) -> str:
    """nbgrader names the student only by the folder it runs in: autograded/STUDENT/ASSIGNMENT."""
    rest = [part for part in folder.parts[-3:] if part.lower() not in ("autograded", assignment)]
    return rest[0] if len(rest) == 1 else folder.parent.name
