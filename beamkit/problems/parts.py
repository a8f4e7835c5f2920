"""What a problem asks for. Each part turns any answer into plain data, and marks that data."""

from __future__ import annotations

import keyword
import math
import numbers
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from string import ascii_lowercase
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, Self

from beamkit.errors import InputError
from beamkit.problems.result import Mark
from beamkit.reading import MAX_CHARACTERS, DimensionError
from beamkit.units import PLAIN, Unit
from beamkit.working.page import plain

if TYPE_CHECKING:
    from beamkit.mechanics.section import Section


class Slip(NamedTuple):
    """A wrong answer and its reply. A `late` one was added after release, so it never screens."""

    id: str
    value: Any
    reply: str
    late: bool = False


class Part:
    """One thing to answer. `answer` is the right one, as plain data."""

    form: ClassVar[str]  # "number", "choice", "section" or "sketch"
    answer: Any
    unit: Unit = PLAIN

    def __init__(self, name: str, prompt: str) -> None:
        if not name.isidentifier() or keyword.iskeyword(name) or not name.isascii():
            raise InputError(f"An answer's name must suit check(name=...), so not {name!r}.")
        self.name, self.prompt = name, prompt
        self.slips: list[Slip] = []

    @property
    def request(self) -> str:
        """The prompt, with how to answer it, in Markdown."""
        return self.prompt

    @property
    def shown(self) -> str:
        """The right answer, in Markdown."""
        return str(self.answer)

    def record(self, given: object) -> Any:
        """Any answer as JSON data. Marking sees only this, so a record checks the same later."""
        try:
            if given is None or given is ...:
                return None
            if isinstance(given, str):
                text = given[: MAX_CHARACTERS + 1].encode("utf-8", "replace").decode("utf-8")
                return None if given.strip() in ("", "...", "…") else text
            if isinstance(given, dict) and set(given) in ({"unreadable"}, {"dimension"}):
                return {status: str(why)[:400] for status, why in given.items()}
            return self._data(given)
        except InputError as error:
            return _refusal(error)
        except Exception:  # a student can pass any object at all, and must never see a traceback
            return {"unreadable": f"A {type(given).__name__[:40]} is not an answer to this."}

    def mark(self, given: object, tolerance: float) -> Mark:
        data = self.record(given)
        if data is None:
            return Mark("unanswered")
        if not (isinstance(data, dict) and set(data) & {"unreadable", "dimension"}):
            try:
                return self._mark(data, tolerance)
            except InputError as error:
                data = _refusal(error)
        [(status, why)] = data.items()
        return Mark(status, plain(why))

    def _data(self, given: object) -> Any:
        raise NotImplementedError

    def _mark(self, data: Any, tolerance: float) -> Mark:
        raise NotImplementedError

    def _flaw(self) -> str:
        """Why a variant with this part must not be dealt, if there is a reason."""
        return ""

    def _identity(self) -> object:
        """What the fingerprint holds of this part: nothing that rewording would change."""
        return self.answer

    def _add_slip(self, slip: Slip) -> Self:
        if any(slip.id == other.id for other in self.slips):
            raise InputError(f"{self.name} has two slips called {slip.id!r}.")
        self.slips.append(slip)
        return self


def _refusal(error: InputError) -> dict[str, str]:
    return {"dimension" if isinstance(error, DimensionError) else "unreadable": str(error)[:400]}


def diagnosis(matches: Sequence[Slip]) -> Mark:
    """The mark for a wrong answer. A slip is named only when it is the only one that fits."""
    if len(matches) > 1:
        return Mark("wrong", "More than one common slip leads here, so go through it step by step.")
    return Mark("wrong", matches[0].reply, matches[0].id) if matches else Mark("wrong")


class Option(NamedTuple):
    letter: str
    id: str
    text: str  # Markdown
    reply: str


class Choice(Part):
    """One of several options, answered by its letter or its text. `right` is the option's id."""

    form = "choice"

    def __init__(
        self, name: str, prompt: str, right: str, options: Iterable[tuple[str, str, str]]
    ) -> None:
        super().__init__(name, prompt)
        self.right = right
        self.options = [Option(ascii_lowercase[i], *option) for i, option in enumerate(options)]
        letters = {option.id: option.letter for option in self.options}
        if right not in letters or len(letters) < 2:
            raise InputError(
                f"{name} needs two or more options, and one of them must be {right!r}."
            )
        if any(_words(o.text) in {*letters.values()} - {o.letter} for o in self.options):
            raise InputError(f"An option of {name} reads like another's letter. Use shuffle=False.")
        self.answer = letters[right]
        self.slips = [Slip(o.id, o.letter, o.reply) for o in self.options if o.id != right]

    @property
    def request(self) -> str:
        options = "".join(f"\n  - **({o.letter})** {o.text}" for o in self.options)
        return f"{self.prompt}{options}"

    @property
    def shown(self) -> str:
        return next(f"({o.letter}) {o.text}" for o in self.options if o.id == self.right)

    def _data(self, given: object) -> Any:
        if isinstance(given, numbers.Real) and math.isfinite(given):
            return str(given)[:MAX_CHARACTERS]
        raise self._unreadable()

    def _unreadable(self) -> InputError:
        return InputError(f'Give one letter, from "a" to "{self.options[-1].letter}".')

    def _mark(self, data: str, tolerance: float) -> Mark:
        for letter, _, text, _ in self.options:
            number = _words(text).removeprefix("line ")  # so that line=3 picks "line 3"
            if _words(data) in (letter, number, _words(text), _words(f"{letter} {text}")):
                if letter == self.answer:
                    return Mark("correct")
                return diagnosis([slip for slip in self.slips if slip.value == letter])
        raise self._unreadable()

    def _flaw(self) -> str:
        alike = len({_words(option.text) for option in self.options}) < len(self.options)
        return f"two options of {self.name} read the same" if alike else ""

    def _identity(self) -> object:
        return [self.answer, len(self.options)]


def _words(text: str) -> str:
    """Text without the case, quotes and brackets that make no difference to which option it is."""
    text = re.sub(r"^\s*\(?([a-z])[).](?=\s|$)", r"\1", text.casefold().replace("−", "-"))
    return " ".join(re.sub(r"""[$`"']""", "", text).split()).rstrip(".")


class Rolled(Part):
    """A shape from the steel tables, answered by its name in any usual spelling."""

    form = "section"

    def __init__(
        self,
        name: str,
        prompt: str,
        right: Sequence[Section | str],
        explain: Callable[[Section], tuple[str, str] | None] | None,
    ) -> None:
        super().__init__(name, prompt)
        self._right = [_rolled(section).name for section in right]
        self._explain = explain
        self.answer = self._right[0]

    @property
    def request(self) -> str:
        return f"{self.prompt} (its name in the steel tables)"

    def slip(self, id: str, section: Section | str, reply: str, *, late: bool = False) -> Self:
        """The shape that a common slip leads to, and what to say to a student who picks it."""
        return self._add_slip(Slip(id, _rolled(section).name, reply, late))

    def _data(self, given: Any) -> Any:
        if isinstance(name := getattr(given, "name", None), str) and name:
            return name[:MAX_CHARACTERS]
        raise InputError("Give the name of one shape from the steel tables, in quotes.")

    def _mark(self, data: str, tolerance: float) -> Mark:
        section = _rolled(data)
        if section.name in self._right:
            return Mark("correct")
        matches = [slip for slip in self.slips if slip.value == section.name]
        if len(matches) != 1 and self._explain and (found := self._explain(section)):
            return Mark("wrong", found[1], found[0])
        return diagnosis(matches)

    def _flaw(self) -> str:
        return screened(self, lambda value: value in self._right)


def _rolled(section: Section | str) -> Section:
    from beamkit.mechanics.steel import steel

    return steel(section) if isinstance(section, str) else section


def screened(part: Part, collides: Callable[[Any], bool]) -> str:
    """The flaw of a part that has a screening slip too like its answer."""
    for slip in part.slips:
        if not slip.late and collides(slip.value):
            return f"the slip {slip.id!r} would give the right {part.name}, or nearly"
    return ""


def listed_options(options: Mapping[str, str | tuple[str, str]]) -> list[tuple[str, str, str]]:
    """Each option's id, text and reply. One given with only a reply has its id as its text."""
    return [(k, k, v) if isinstance(v, str) else (k, v[0], v[1]) for k, v in options.items()]
