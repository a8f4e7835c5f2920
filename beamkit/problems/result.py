"""What checking says: a mark for each part of a problem, and the result of them all."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from html import unescape
from typing import Literal, TypeAlias

Status: TypeAlias = Literal["correct", "wrong", "unanswered", "unreadable", "dimension"]

_VERDICTS: dict[Status, str] = {
    "correct": "✓ Correct.",
    "wrong": "✗ Not right yet.",
    "unanswered": "○ Not answered yet.",
    "unreadable": "? Could not be read.",
    "dimension": "? Not the right kind of unit.",
}


def as_text(markdown: str) -> str:
    """Markdown without its emphasis and escapes, for where nothing will typeset it."""
    return unescape(re.sub(r"\*\*|`|</?span>", "", markdown))


@dataclass(frozen=True)
class Mark:
    """How one part was answered. `slip` is the lasting id of the slip it matched, if any."""

    status: Status
    reply: str = ""  # Markdown
    slip: str | None = None
    credit: float = 0.0  # for a wrong answer that is partly right

    @property
    def correct(self) -> bool:
        return self.status == "correct"

    @property
    def score(self) -> float:
        return 1.0 if self.correct else self.credit

    @property
    def markdown(self) -> str:
        return f"{_VERDICTS[self.status]} {self.reply}".replace(" \n", "\n").strip()

    @property
    def message(self) -> str:
        return as_text(self.markdown)


@dataclass(frozen=True, repr=False)
class Result:
    """The marks for a problem, by the name of each answer. It is true only if all are correct."""

    parts: Mapping[str, Mark]
    advice: str = ""  # Markdown: what to do next

    @property
    def correct(self) -> bool:
        return all(mark.correct for mark in self.parts.values())

    @property
    def score(self) -> float:
        """From 0 to 1, with each part counting equally."""
        return sum(mark.score for mark in self.parts.values()) / len(self.parts)

    @property
    def markdown(self) -> str:
        marks = self.parts.values()
        if all(mark.status == "unanswered" for mark in marks):
            return f"**Not answered yet.** {self.advice}".strip()
        lines = [f"`{name}`: {mark.markdown}" for name, mark in self.parts.items()]
        if len(marks) > 1:
            right = sum(mark.correct for mark in marks)
            tally = "All correct." if self.correct else f"{right} of {len(marks)} correct."
            items = (line.replace("\n", "\n  ") for line in lines)
            lines = [f"**{tally}**", "\n".join(f"- {item}" for item in items)]
        return "\n\n".join([*lines, self.advice]).strip()

    @property
    def message(self) -> str:
        return as_text(self.markdown).replace("\n\n", "\n")

    def __bool__(self) -> bool:
        return self.correct

    def __repr__(self) -> str:
        return self.message

    def _repr_markdown_(self) -> str:
        return self.markdown
