"""Answers and points in words, the same in a notebook as on a page of feedback."""

from typing import Any

from beamkit.homework.assignment import Question
from beamkit.homework.text import points_text
from beamkit.problems.parts import Part
from beamkit.working.page import plain

UNREAD = ("unreadable", "dimension")


def answer_text(part: Part, data: Any) -> str:
    """A recorded answer that could be read, in Markdown."""
    if part.form == "sketch":
        return "your sketch"
    if isinstance(data, int | float) and part.form == "number":
        return part.unit.show(data, 6)
    return f"“{plain(str(data)[:200])}”"


def worth(points: float) -> str:
    return f"{points_text(points)} point{'' if points == 1 else 's'}"


def question_heading(question: Question) -> str:
    return f"Question {question.number} ({worth(question.points)})"
