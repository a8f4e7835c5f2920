"""A dealt problem, as a student meets it."""

from __future__ import annotations

import copy
import json
import sys
from collections.abc import Mapping
from difflib import get_close_matches
from functools import cached_property
from typing import TYPE_CHECKING, Any

from beamkit.problems.deal import Deal
from beamkit.problems.givens import digest
from beamkit.problems.page import Page
from beamkit.problems.parts import Part
from beamkit.problems.result import Mark, Result, as_text
from beamkit.working import steps
from beamkit.working.page import Working, plain

if TYPE_CHECKING:
    from beamkit.problems.kinds import Kind


class Problem:
    """One kind of problem with one set of numbers. Make it with `bk.problem`."""

    def __init__(self, kind: Kind, seed: int | str, deal: Deal, tolerance: float) -> None:
        self.kind, self.name, self.seed, self.units = kind, kind.name, seed, deal.units
        self.tolerance = tolerance
        self.model: Any = deal.model
        self.givens: Mapping[str, Any] = deal._givens
        self.parts: Mapping[str, Part] = deal._parts
        self.hints = tuple(deal._hints)
        self._deal = deal
        self._hints_seen = 0

    @property
    def answers(self) -> dict[str, Any]:
        """The right answers by name, as plain data: `p.check(**p.answers)` is always correct."""
        return {name: copy.deepcopy(part.answer) for name, part in self.parts.items()}

    @property
    def fingerprint(self) -> str:
        """Changes if the givens or answers do, but not with wording, slips or tolerance."""
        parts = {name: part._identity() for name, part in self.parts.items()}
        dealt = json.dumps([self.givens, parts], sort_keys=True)
        return f"{digest(self.name, self.units, dealt):016x}"

    @cached_property
    def statement(self) -> Page:
        """The words and figures, without the list of what to answer."""
        return Page.of(self._deal._statement)

    @property
    def question(self) -> Page:
        """The statement, then what to answer, with names and units."""
        asked = "\n".join(f"- `{name}`: {part.request}" for name, part in self.parts.items())
        return Page.of(self.statement.blocks, "**Answer with**", asked)

    def record(self, /, **answers: object) -> dict[str, Any]:
        """The answers as JSON data that `check(**data)` marks exactly as it would mark them."""
        parts = self.parts
        return {k: parts[k].record(v) if k in parts else None for k, v in answers.items()}

    def mark(self, answers: Mapping[str, object]) -> Result:
        """As `check`, but with no advice on what to type next: for reports and widgets."""
        marks = {k: part.mark(answers.get(k), self.tolerance) for k, part in self.parts.items()}
        notes = []
        for stray in [name for name in answers if name not in self.parts][:5]:
            missing = [name for name in self.parts if name not in answers]
            note = f"Nothing here is called {plain(str(stray)[:40])}."
            if missing:
                meant = get_close_matches(str(stray)[:40], missing, n=1, cutoff=0)[0]
                marks[meant] = Mark("unreadable", f"{note} Did you mean `{meant}`?")
            else:
                notes.append(note)
        return Result(marks, " ".join(notes))

    def check(self, /, *in_order: object, **answers: object) -> Result:
        """Mark answers given by name: numbers, text such as "5.04 kN·m", or pint quantities."""
        unnamed = [name for name in self.parts if name not in answers]
        if len(in_order) > len(unnamed):
            how = f"Name each answer, as in `{self._example()}`, and write 2.5, not 2,5."
            return Result(dict.fromkeys(self.parts, Mark("unreadable")), how)
        result = self.mark(dict(zip(unnamed, in_order, strict=False)) | answers)
        statuses, q = {mark.status for mark in result.parts.values()}, self._called()
        advice = [result.advice]
        if statuses == {"unanswered"}:
            forms = {part.form for part in self.parts.values()}
            advice += [how.format(q=q) for form, how in _HOW.items() if form in forms]
            advice.append("Then run this cell again." if answers else f"Use `{self._example()}`.")
        if statuses == {"unanswered"} or "wrong" in statuses:
            advice.append(
                f"Stuck? `{q}.hint()` gives one more step each time, "
                f"and `{q}.solution()` shows the working."
            )
        return Result(result.parts, " ".join(filter(None, advice)))

    def _example(self) -> str:
        return f"{self._called()}.check({', '.join(f'{name}=...' for name in self.parts)})"

    def _called(self) -> str:
        """The student's own name for this problem, so that advice can be typed as it stands."""
        names = vars(sys.modules["__main__"]).items() if "__main__" in sys.modules else ()
        return next((k for k, v in names if v is self and not k.startswith("_")), "problem")

    def hint(self) -> Working:
        """The hints so far, with one more each time it is called."""
        self._hints_seen = min(self._hints_seen + 1, len(self.hints))
        count, lines = len(self.hints), self._hint_lines(self._hints_seen)
        if self._hints_seen == count:
            end = "That is the last hint." if count else "This problem has no hints."
            lines.append(f"{end} `{self._called()}.solution()` shows the working.")
        return Working.of(lines, as_text("\n".join(lines)))

    def _hint_lines(self, seen: int) -> list[str]:
        count = len(self.hints)
        return [f"**Hint {n} of {count}.** {text}" for n, text in enumerate(self.hints[:seen], 1)]

    def solution(self) -> Page:
        """The worked solution for these numbers, ending with the answers."""
        working = self._deal._solution or (steps(self.model) if self.model else "")
        answers = "\n".join(f"- `{name}`: {part.shown}" for name, part in self.parts.items())
        return Page.of(working, "**Answers**" if len(self.parts) > 1 else "**Answer**", answers)

    def __repr__(self) -> str:
        return repr(self.question)

    def _ipython_display_(self) -> None:
        self.question._ipython_display_()


_HOW = {
    "number": "Put a number in place of `...`, or text with its unit in quotes.",
    "choice": "Give a choice as its letter, in quotes.",
    "section": "Give a shape as its name in quotes.",
    "sketch": "The pad above is blank, as it is after a restart. Draw there: that is `{q}.sketch`.",
}
