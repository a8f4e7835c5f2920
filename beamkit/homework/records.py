"""What a student's notebook records in its outputs, and reading that back from the saved file.

A cell's code is parsed, to tell a real edit from a new comment, but never run.
"""

import ast
import json
import re
import warnings
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from beamkit.errors import InputError
from beamkit.homework.text import student_key

# No front end draws this type, and all of them save it, whether the notebook is trusted or not.
MIME = "application/vnd.beamkit.homework+json"
VERSION = 1
_MAX_PARSED = 20_000  # characters
_ANSWER_CALL = re.compile(r"""^[^#\n]*\.answer\(\s*["']([\w-]+)["']""", re.MULTILINE)


@dataclass(frozen=True)
class Record:
    """Left by the first cell, by a question as it is shown, and, with `answers`, by an answer."""

    assignment: str
    student: str
    question: str = ""
    dealt: str = ""  # the problem's fingerprint
    answers: dict[str, Any] | None = None
    source: str = ""  # the cell as it ran
    working: list[str] = field(default_factory=list)  # the cells that set its variables
    time: float = 0

    def to_json(self) -> dict[str, Any]:
        return {"version": VERSION} | {k: v for k, v in vars(self).items() if v or v == {}}

    @classmethod
    def from_json(cls, data: Any) -> "Record":
        if isinstance(data["version"], int) and data["version"] > VERSION:
            raise InputError("Its answers were recorded by a newer beamkit. Upgrade, and re-run.")
        kinds: dict[str, Any] = {"answers": dict, "working": list, "time": int | float}
        fields = {name: data[name] for name in cls.__dataclass_fields__ if name in data}
        if not all(isinstance(value, kinds.get(name, str)) for name, value in fields.items()):
            raise TypeError
        fields["working"] = list(map(_joined, fields.get("working", [])))
        fields["student"] = student_key(data["student"])
        return cls(**fields)


class Cell(NamedTuple):
    source: str
    records: list[Record]
    error: str  # the name of the exception that it ended with

    def answered_questions(self) -> list[str]:
        return _ANSWER_CALL.findall(self.source) if len(self.source) <= _MAX_PARSED else []


class SavedNotebook(NamedTuple):
    assignment: str  # from the metadata, which outlasts cleared outputs
    cells: list[Cell]

    @property
    def records(self) -> list[Record]:
        return [record for cell in self.cells for record in cell.records]


def read_notebook(data: bytes) -> SavedNotebook:
    try:
        notebook = json.loads(data)
        cells = [_read_cell(cell) for cell in notebook["cells"] if cell["cell_type"] == "code"]
        assignment = notebook.get("metadata", {}).get("beamkit", {}).get("assignment", "")
        return SavedNotebook(_joined(assignment), cells)
    except InputError:
        raise
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        state = "corrupt, or is not a notebook" if data.strip() else "empty"
        raise InputError(f"The file is {state}.") from None


def _read_cell(cell: Any) -> Cell:
    outputs = cell.get("outputs") or []
    found = [output["data"][MIME] for output in outputs if MIME in output.get("data", ())]
    errors = [_joined(output["ename"])[:40] for output in outputs if "ename" in output]
    return Cell(_joined(cell["source"]), list(map(Record.from_json, found)), "".join(errors[:1]))


def _joined(text: Any) -> str:
    return "".join(text) if not isinstance(text, str) else text


def same_code(one: str, other: str) -> bool:
    return one == other or meaning(one) == meaning(other)


@lru_cache(maxsize=256)
def meaning(source: str) -> str:
    """A cell without its comments, layout and line ends."""
    tree = _parsed(source)
    try:
        return ast.dump(tree) if tree else " ".join(source.split())
    except (RecursionError, ValueError):
        return source


def _parsed(source: str) -> ast.Module | None:
    if len(source) > _MAX_PARSED:
        return None
    try:
        with warnings.catch_warnings(action="ignore"):
            return ast.parse(re.sub(r"(?m)^[%!].*", "", source).strip())  # less IPython's magics
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return None


def _nodes(source: str) -> Iterator[ast.AST]:
    return ast.walk(tree) if (tree := _parsed(source)) else iter(())


def names_set(source: str) -> set[str]:
    return {
        node.name if isinstance(node, ast.FunctionDef) else node.id
        for node in _nodes(source)
        if isinstance(node, ast.FunctionDef)
        or (isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store))
    }


def typed_answers(source: str) -> dict[str, Any]:
    """The plain numbers and text in an answer cell. Anything that needs working out is left out."""
    answers = {}
    for node in _nodes(source):
        if isinstance(node, ast.Call) and getattr(node.func, "attr", "") == "answer":
            for keyword in node.keywords:
                with suppress(ValueError, TypeError, RecursionError):
                    value = ast.literal_eval(keyword.value)
                    if keyword.arg and isinstance(value, int | float | str):
                        answers[keyword.arg] = value
    return answers


def _names_used(source: str) -> set[str]:
    return {node.id for node in _nodes(source) if isinstance(node, ast.Name)} - {"homework"}


def working_of(history: Sequence[str]) -> list[str]:
    """The earlier cells whose variables the last cell of `history` depends on."""
    needed, working = _names_used(history[-1]) - names_set(history[-1]), []
    for source in reversed(history[:-1]):
        if needed and needed & (names := names_set(source)):
            working.append(source)
            needed = (needed | _names_used(source)) - names
    return working
