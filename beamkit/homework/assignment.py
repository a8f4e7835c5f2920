"""An assignment: its TOML file, checked key by key, and the problems that it deals."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import Any

from beamkit.errors import InputError, one_of, suggestion
from beamkit.homework.text import read_text, student_key, tidy
from beamkit.problems import Kind, Problem, load_kinds
from beamkit.problems.numeric import TOLERANCE
from beamkit.problems.page import Page
from beamkit.problems.registry import find_kind
from beamkit.units import PLAIN, measure, positive, unit_system

VERSION = 1
MAX_QUESTIONS = 100

_KEYS = (
    *("version", "id", "title", "units", "tolerance", "feedback"),
    *("instructions", "hand_in", "hub_login", "question"),
)
_QUESTION_KEYS = ("id", "kind", "file", "points", "tolerance", "givens")


@dataclass(frozen=True)
class Question:
    id: str
    number: int
    kind: Kind
    file: Path | None  # the instructor's own problems, if the kind is one of them
    points: float
    tolerance: float
    givens: Mapping[str, Any]

    @property
    def label(self) -> str:
        return f"Question {self.number}" + ("" if self.id == f"q{self.number}" else f" ({self.id})")


@dataclass(frozen=True)
class Assignment:
    id: str
    title: str
    units: str
    feedback: str
    instructions: str
    hand_in: str
    hub_login: bool
    questions: tuple[Question, ...]

    @property
    def points(self) -> float:
        return sum(question.points for question in self.questions)

    def question(self, id: object) -> Question:
        known = {question.id: question for question in self.questions}
        return known[one_of(id, known, "The question")]

    def deal(self, question: Question, student: str) -> Problem:
        seed = f"{self.id}/{question.id}/{student_key(student)}"  # this can never change
        with _faults_of(question):
            return question.kind.deal(seed, self.units, question.givens, question.tolerance)

    def handed_out(self) -> dict[str, Any]:
        """What a notebook carries: the file's own keys, less those it needs only to be built."""
        questions = []
        for question in self.questions:
            entry = {"id": question.id, "kind": question.kind.name, "points": question.points}
            entry |= {"file": question.file.name} if question.file else {}
            entry |= {"tolerance": question.tolerance} if question.tolerance != TOLERANCE else {}
            questions.append(entry | ({"givens": question.givens} if question.givens else {}))
        data = {"version": VERSION, "id": self.id, "units": self.units, "feedback": self.feedback}
        data |= {"hand_in": self.hand_in} if self.hand_in else {}
        return data | ({} if self.hub_login else {"hub_login": False}) | {"question": questions}


def read_assignment(path: Path) -> Assignment:
    """The assignment in a TOML file, with each question dealt once to show that it can be."""
    if path.suffix.lower() in (".ipynb", ".csv", ".zip", ".py"):
        raise InputError(f"{path.name} is not an assignment file. Name the .toml file first.")
    text = read_text(path, "Save it as UTF-8.").text
    with _blamed(path.name):
        assignment = assignment_from(_toml(re.sub("\r\n?", "\n", text)), path.parent)
        for question in assignment.questions:
            problem = assignment.deal(question, "trial")
            if question.file:
                with _faults_of(question):  # its figures and working run only when asked for
                    Page.of(problem.question.blocks, problem.solution().blocks)
    return assignment


def _toml(text: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        place = re.search(r"line (\d+)", str(error))
        line = text.split("\n")[int(place[1]) - 1] if place else text.rstrip().split("\n")[-1]
        advice = next((advice for form, advice in _TOML_SLIPS if re.search(form, line)), "")
        if "overwrite" in str(error):
            advice = "This key is set twice. Is [[question]] missing above it?"
        raise InputError(f"{error}: {line.strip()[:80]!r}. {advice}".strip()) from None


_TOML_SLIPS = (
    ("[“”‘’]", 'Use straight quotes ("), not curly ones.'),
    ("[\xa0\u200b\u202f\ufeff]", "It holds an invisible or no-break space. Type it again."),
    ("^```", "Delete this line, which came with the text when it was copied."),
    (r"^\s*\[question", "Start each question with [[question]], in double brackets."),
    (r"\\", "Put text that has a backslash in 'single quotes', or write paths with /."),
    (r'^[^"]*"[^"]*$', 'A closing quote (") is missing.'),
    (r"=\s*[\d.]+\s*(-|–|to|\.\.)\s*\d", "Write a range as { min = 5, max = 8 }."),
    (r"=\s*-?\d+,\d+\s*(#|$)", "Write decimals with a point: 2.5, not 2,5."),
    (r"=\s*(True|False|TRUE|FALSE)\b", "Write true or false in lower case."),
    (r"=\s*[\d.]*\s*[^\W\d]|=\s*[\d.]+\s*%", 'Put text, or a number with a unit, in "quotes".'),
    (r"^\s*\w+\s*:", "Write key = value, with = rather than a colon."),
)


def assignment_from(data: Mapping[str, Any], folder: Path) -> Assignment:
    version = data.get("version")
    if version is None:
        raise InputError(f"version is missing. Put `version = {VERSION}` on the first line.")
    if str(version).strip() not in (str(VERSION), f"{VERSION}.0"):
        raise InputError(
            f"version is {version!r}, but this beamkit reads version {VERSION}. Upgrade beamkit."
        )
    _check_keys(data, _KEYS)
    entries = data.get("question")
    if not (entries and isinstance(entries, list) and all(isinstance(e, dict) for e in entries)):
        raise InputError("There are no questions. Start each with [[question]], then its kind.")
    if len(entries) > MAX_QUESTIONS:
        raise InputError(f"There are {len(entries)} questions. The limit is {MAX_QUESTIONS}.")
    if not isinstance(hub_login := data.get("hub_login", True), bool):
        raise InputError(f"hub_login must be true or false, with no quotes, not {hub_login!r}.")
    id, tolerance = _id(data), _tolerance(data, TOLERANCE)
    files: dict[Path, dict[str, Kind]] = {}
    questions: dict[str, Question] = {}
    for number, entry in enumerate(entries, 1):
        with _blamed(f"Question {number}"):
            question = _question(entry, number, tolerance, folder, files)
            if (first := questions.setdefault(question.id, question)) is not question:
                raise InputError(f"id {question.id!r} is taken by question {first.number}.")
    return Assignment(
        id,
        tidy(_text(data, "title", "")) or id,
        unit_system(data.get("units", "SI")).name,
        one_of(data.get("feedback", "instant"), ("instant", "none"), "feedback"),
        _text(data, "instructions", ""),
        _text(data, "hand_in", ""),
        hub_login,
        tuple(questions.values()),
    )


def _question(
    entry: Mapping[str, Any],
    number: int,
    tolerance: float,
    folder: Path,
    files: dict[Path, dict[str, Kind]],
) -> Question:
    for key in entry.keys() & {*_KEYS} - {*_QUESTION_KEYS}:
        raise InputError(f"{key} is for the whole assignment. Move it above the first question.")
    name, file = _text(entry, "kind", ""), None
    if not name:
        _check_keys(entry, _QUESTION_KEYS)
        raise InputError("kind is missing. `beamkit homework list` shows the kinds.")
    if "file" in entry:
        file = folder / PurePosixPath(_text(entry, "file", "").replace("\\", "/"))
        with _blamed("file"):
            kinds = _own_kinds(file, files)
        kind = kinds[one_of(name, kinds, "kind")]
    else:
        try:
            kind = find_kind(name)
        except InputError as error:
            advice = re.sub(r"bk\.problem_names\(.*?\)", "`beamkit homework list`", str(error))
            raise InputError(f"kind: {advice}") from None
    for key in entry.keys() - {*_QUESTION_KEYS}:
        if key in kind.givens():
            raise InputError(f"{key} is one of its givens, so write `givens.{key} = ...`.")
    _check_keys(entry, _QUESTION_KEYS)
    if not isinstance(givens := entry.get("givens", {}), dict):
        raise InputError("givens takes a name for each value, as in `givens.L = 6`.")
    points = positive(entry.get("points", 1), PLAIN, "points")
    id = _id({"id": f"q{number}", **entry})
    return Question(id, number, kind, file, points, _tolerance(entry, tolerance), givens)


def _own_kinds(file: Path, files: dict[Path, dict[str, Kind]]) -> dict[str, Kind]:
    if file not in files:
        if not file.is_file():  # a student may read this too
            raise InputError(
                f"{file.name} is missing. Put it in the folder {file.parent.resolve()}."
            )
        if any(other.name.lower() == file.name.lower() for other in files):
            raise InputError(f"Two files of problems are called {file.name}. Rename one.")
        files[file] = load_kinds(file)
    return files[file]


def _check_keys(data: Mapping[str, Any], known: tuple[str, ...]) -> None:
    for key in data:
        if key not in known:
            raise InputError(f"There is no key {key!r}. {suggestion(key, known)}")


def _text(data: Mapping[str, Any], key: str, default: str) -> str:
    value = data.get(key, default)
    if not isinstance(value, str):
        raise InputError(f'{key} must be text in "quotes", not {value!r:.40}.')
    return value.strip()


def _id(data: Mapping[str, Any]) -> str:
    """IDs seed the numbers and name files, so case must not matter."""
    id = _text(data, "id", "").lower()
    if not re.fullmatch(r"[a-z0-9][a-z0-9_-]{0,39}", id):
        found = f"cannot be {id!r}" if id else "is missing"
        raise InputError(f'id {found}. Use up to 40 letters, digits and hyphens, such as "hw-1".')
    return id


def _tolerance(data: Mapping[str, Any], default: float) -> float:
    value = measure(data.get("tolerance", default), PLAIN, "tolerance")
    if not 0 < value < 0.5:
        raise InputError(f'tolerance cannot be {data["tolerance"]!r}. Write it like "2%" or 0.02.')
    return value


@contextmanager
def _blamed(place: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from error


@contextmanager
def _faults_of(question: Question) -> Iterator[None]:
    """A bug in an instructor's own problem is theirs to mend, so it gets a sentence too."""
    with _blamed(question.label):
        try:
            yield
        except Exception as error:
            if question.file is None or isinstance(error, InputError):
                raise
            raise InputError(
                f"{question.kind.name!r} in {question.file.name} failed with "
                f"{type(error).__name__}: {error}"
            ) from error
