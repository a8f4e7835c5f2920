"""`bk.practice`: one problem after another, with no code to type."""

from __future__ import annotations

import secrets
from collections.abc import Iterable, Mapping
from html import escape
from typing import Any

from beamkit.errors import InputError
from beamkit.problems.dealt import Problem
from beamkit.problems.givens import digest
from beamkit.problems.kinds import Kind, checked_seed
from beamkit.problems.parts import Choice, Part
from beamkit.problems.registry import kinds_of
from beamkit.problems.result import Result
from beamkit.problems.sheet import Sheet
from beamkit.problems.sketch.pad import Pad
from beamkit.problems.sketch.problem import SketchProblem
from beamkit.units import unit_system
from beamkit.widgets.panel import Panel
from beamkit.working.html import to_html

_BUTTONS = {"check": "Check", "hint": "Hint", "solution": "Show solution", "next": "Next"}


class Practice(Panel):
    """`.problem` is the problem now shown."""

    problem: Problem

    def __init__(self, topic: object, units: str, seed: int | str | None) -> None:
        self._kinds, self._units = _chosen(topic), unit_system(units).name
        self._seed = secrets.token_hex(3) if seed is None else checked_seed(seed)
        self._title = ", ".join(dict.fromkeys(kind.topic for kind in self._kinds))
        if topic is None:
            self._title = "the whole course"
            self._kinds.sort(key=lambda kind: digest(self._seed, kind.name))
        self._number = self._turn = 0
        self._solved: dict[int, bool] = {}  # by number: whether at the first try, with no hint
        self._tried: set[int] = set()
        self._deal()
        super().__init__("beamkit-practice")
        self._heading, self._question, self._form = Sheet(), Sheet(), Sheet()
        self._reply, self._hints, self._solution = Sheet(live=True), Sheet(live=True), Sheet()
        self._pad: Pad | None = None
        self._form.on_msg(self._received)
        self._present()

    def _deal(self) -> None:
        """The next kind in turn, passing over any that has no numbers in these units."""
        for left in reversed(range(len(self._kinds))):
            kind = self._kinds[self._turn % len(self._kinds)]
            self._turn += 1
            try:
                self.problem = kind.deal(f"{self._seed}-{self._turn}", self._units)
                break
            except InputError:
                if not left:
                    raise
        self._number += 1
        self._hints_seen, self._fresh, self._given_up = 0, True, False

    def _present(self) -> None:
        problem, old = self.problem, self._pad
        if isinstance(problem, SketchProblem):
            self._pad = Pad(problem._diagrams, problem.tolerance, False, False, code=False)
            self._question.html = problem.words.html
        else:
            self._pad, self._question.html = None, problem.statement.html
        fields = "".join(_field(part) for part in problem.parts.values() if part.form != "sketch")
        buttons = "".join(f'<button value="{k}">{text}</button>' for k, text in _BUTTONS.items())
        # JupyterLab would take keys for its shortcuts. The number makes each form a new one.
        self._form.html = (
            f'<form class="beamkit-form" aria-label="Problem {self._number}" autocomplete="off" '
            f'data-lm-suppress-shortcuts="true">{fields}{buttons}</form>'
        )
        below = self._reply, self._hints, self._solution
        for sheet in below:
            sheet.html = ""
        pad = [self._pad] if self._pad else []
        self.children = [self._heading, self._question, *pad, self._form, *below]
        if old:
            old.close()
        self._tally()

    def _tally(self) -> None:
        tally = f"Solved {len(self._solved)} of {len(self._tried)} tried"
        if first := sum(self._solved.values()):
            tally += f", {first} at the first go"
        kind = self.problem.kind
        self._heading.html = (
            f'<div class="beamkit-heading"><b>Problem {self._number} '
            f"<span>({escape(kind.topic.replace('-', ' '))}, {kind.level})</span></b>"
            f"<span>{tally}</span></div>"
        )

    def _received(self, _widget: object, event: dict[str, Any], _buffers: object) -> None:
        self._form.send({})  # tells the page that Python is there
        match event["action"]:
            case "check":
                self._check(event["answers"])
            case "hint":
                self._hint()
            case "solution":
                self._give_up()
            case "next":
                self._deal()
                self._present()
        self._tally()

    def _check(self, answers: Mapping[str, object]) -> None:
        if self._pad:
            answers = {**answers, "sketch": self._pad.sketch}
            self._pad._check()
        result = self.problem.mark(answers)
        if result.correct or any(mark.status == "wrong" for mark in result.parts.values()):
            self._tried.add(self._number)
            if result.correct and not self._given_up:
                self._solved.setdefault(self._number, self._fresh)
            self._fresh = False
        advice = "Press Next for another." if result.correct else ""
        self._reply.html = to_html(Result(result.parts, advice).markdown)

    def _hint(self) -> None:
        self._hints_seen, self._fresh = self._hints_seen + 1, False
        lines = self.problem._hint_lines(self._hints_seen)
        self._hints.html = to_html("\n\n".join(lines) or "This problem has no hints.")

    def _give_up(self) -> None:
        self._tried.add(self._number)
        self._given_up = True
        self._reply.html = to_html("The worked solution is below.")
        self._solution.html = self.problem.solution().html
        if self._pad:
            self._pad._show(truth=True)

    def close(self) -> None:
        if self.comm is not None:
            super().close()
            # IPython keeps every cell's result, and these are most of this one's weight.
            del self._heading, self._question, self._form, self._reply, self._hints, self._solution
            self._pad = None

    def __repr__(self) -> str:
        return f"Practice problems on {self._title.replace('-', ' ')}. Run this cell to start."

    def _still(self) -> tuple[dict[str, Any], dict[str, Any]]:
        return {"text/plain": repr(self)}, {}


def _chosen(topic: object) -> list[Kind]:
    if isinstance(topic, Kind):
        return [topic]
    if isinstance(topic, Mapping):
        topic = topic.values()
    if isinstance(topic, Iterable) and not isinstance(topic, str):
        kinds = list(dict.fromkeys(kind for item in topic for kind in _chosen(item)))
    else:
        kinds = [kind for kind in kinds_of() if kind.name == topic] or kinds_of(topic)
    if not kinds:
        raise InputError(f"There are no problems in {topic!r:.60}. Try bk.practice().")
    return kinds


def _field(part: Part) -> str:
    if not isinstance(part, Choice):
        label = to_html(f"`{part.name}`: {part.request}")
        return f'<label>{label}<input type="text" name="{part.name}" spellcheck="false"></label>'
    options = "".join(
        f'<label><input type="radio" name="{part.name}" value="{option.letter}">'
        f"{to_html(f'({option.letter}) {option.text}')}</label>"
        for option in part.options
    )
    return (
        f"<fieldset><legend>{to_html(f'`{part.name}`: {part.prompt}')}</legend>{options}</fieldset>"
    )
