"""The `q` that a kind's function is handed: it deals the givens and collects the problem."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any, SupportsFloat, TypeVar

from beamkit.errors import InputError
from beamkit.mechanics.model import Model
from beamkit.problems.givens import Given, Offer, Values, Wish, digest, stated
from beamkit.problems.numeric import Number
from beamkit.problems.page import Content, picture
from beamkit.problems.parts import Choice, Part, Rolled, listed_options
from beamkit.units import DEGREE, PLAIN, RADIAN, Quantity, Unit, UnitSystem

if TYPE_CHECKING:
    from beamkit.drawing.scene import Scene
    from beamkit.mechanics.beam import Beam
    from beamkit.mechanics.section import Section

T = TypeVar("T")
P = TypeVar("P", bound=Part)
_NAMED = {"": PLAIN, "°": DEGREE, "deg": DEGREE, "degrees": DEGREE, "rad": RADIAN}


class Rejected(Exception):
    """This variant is not to be dealt, for the reason given. The next attempt may be."""


class Deal:
    """One attempt at a problem. docs/own-problems.md shows it in use.

    `units` is "SI" or "US". `span`, `force`, `load`, `moment`, `EI`, `stress`, `deflection`, `area`
    and `size` (a section's mm or in) are that system's units; `q.size**4` is mm⁴ or in⁴.
    """

    model: Model | None = None
    """What the problem is about. It is the first model drawn, unless it is set."""

    def __init__(
        self, kind: str, seed: str, system: UnitSystem, attempt: int, wishes: Mapping[str, Wish]
    ) -> None:
        self.units = system.name
        self.span, self.force, self.load = system.span, system.force, system.load
        self.moment, self.EI, self.stress = system.moment, system.EI, system.stress
        self.size = self.deflection = system.deflection
        self.area = system.area
        self._key, self._attempt, self._wishes = (kind, seed, system.name), attempt, wishes
        self._by_chance = False
        self._offers: dict[str, Offer] = {}
        self._givens: dict[str, Any] = {}
        self._statement: list[Content] = []
        self._parts: dict[str, Part] = {}
        self._hints: list[str] = []
        self._solution: list[Content] = []

    def given(
        self, name: str, unit: Unit | str, SI: Values | None = None, US: Values | None = None
    ) -> Given:
        """Deal a number from `(low, high, step)` or a list. A pure number needs no `US` values."""
        unit = _unit(unit)
        values = self.either(SI, SI if US is None and unit in _NAMED.values() else US)
        if values is None:
            raise InputError(
                f"The problem {self._key[0]!r} has no {self.units} values for {name}. "
                f'Ask for it with units="{self.either("US", "SI")}".'
            )
        self._givens[name] = given = Given(
            self._draw(Offer(name, unit, stated(values, name))), unit
        )
        return given

    def pick(self, name: str, SI: Sequence[T], US: Sequence[T] | None = None) -> T:
        """Deal one of a list of words, whole numbers or shape names."""
        options = list(self.either(SI, US or SI))
        if not all(isinstance(option, str | int | float) for option in options):
            raise InputError(f"Pick {name} from words or numbers, and look the rest up from that.")
        picked: T = self._draw(Offer(name, None, options))
        self._givens[name] = picked
        return picked

    def _draw(self, offer: Offer) -> Any:
        name, values = offer.name, offer.values
        if name in self._offers:
            raise InputError(f"The problem {self._key[0]!r} has two givens called {name!r}.")
        self._offers[name] = offer
        if name in self._wishes:
            values = self._wishes[name].among(values)
        self.require(len(values) > 0, f"no value of {name} would suit the other givens")
        self._by_chance |= len(values) > 1
        return values[digest(*self._key, name, self._attempt) % len(values)]

    def either(self, SI: T, US: T) -> T:
        """Whichever suits the units being dealt."""
        return SI if self.units == "SI" else US

    def require(self, condition: object, why: str = "a requirement would not be met") -> None:
        """Deal other numbers unless `condition` holds. `why` explains it if none ever do."""
        if not condition:
            raise Rejected(why)

    def say(self, *paragraphs: Content) -> None:
        """Add to the statement: Markdown with LaTeX, or a function that returns it later."""
        self._statement += paragraphs

    def figure(self, subject: Model | Callable[..., Scene], /, **options: Any) -> None:
        """Add a figure: a model with `bk.plot`'s options, or a function that returns a scene."""
        if isinstance(subject, Model):
            self.model = self.model or subject
            subject = partial(picture, subject)
        self._statement.append(partial(subject, **options))

    def ask(
        self,
        name: str,
        prompt: str,
        value: SupportsFloat,
        unit: Unit | str = "",
        *,
        magnitude: bool = False,
        zero: float | None = None,
        sensible: tuple[Quantity, Quantity] | None = None,
    ) -> Number:
        """Ask for a number. Add slips to what this returns.

        `magnitude` ignores the sign. A zero answer is dealt only if `zero` says how near to it
        counts. `sensible` bounds the answer's size for the tests, and does not affect dealing.
        """
        return self._add(Number(name, prompt, float(value), _unit(unit), magnitude, zero, sensible))

    def choose(
        self,
        name: str,
        prompt: str,
        right: str,
        options: Mapping[str, str | tuple[str, str]],
        *,
        shuffle: bool = True,
    ) -> Choice:
        """Ask for one of `{text: reply}` or `{id: (text, reply)}`, where `right` is its key.

        An option's reply is for a student who picks it wrongly.
        """
        listed = listed_options(options)
        order = list(range(len(listed)))
        if shuffle:
            order.sort(key=lambda place: digest(*self._key, name, "option", place))
        return self._add(Choice(name, prompt, right, [listed[place] for place in order]))

    def ask_section(
        self,
        name: str,
        prompt: str,
        right: Section | str,
        *,
        also: Sequence[Section | str] = (),
        explain: Callable[[Section], tuple[str, str] | None] | None = None,
    ) -> Rolled:
        """Ask for a rolled shape. `explain` gives an id and a reply for any other that is named."""
        return self._add(Rolled(name, prompt, [right, *also], explain))

    def ask_sketch(self, beam: Beam, *, reactions: bool = True) -> None:
        """Ask for the beam's V and M diagrams, and draw it: with its `reactions`, or without."""
        from beamkit.problems.sketch.part import Diagrams

        self._add(Diagrams(beam, reactions))
        self.figure(beam, diagrams=[], reactions=reactions or "symbols")

    def _add(self, part: P) -> P:
        if self._parts.setdefault(part.name, part) is not part:
            raise InputError(f"The problem {self._key[0]!r} asks for {part.name!r} twice.")
        return part

    def hints(self, *steps: str) -> None:
        """Add hints, each one step further than the last."""
        self._hints += steps

    def solution(self, *blocks: Content) -> None:
        """Add to the worked solution: Markdown, `bk.steps(...)`, a model to draw, or a scene.

        Put whatever takes time in a function that returns or yields those; this works as its
        decorator too. A problem with no solution of its own shows `bk.steps(q.model)`.
        """
        self._solution += blocks


def _unit(unit: Unit | str) -> Unit:
    return unit if isinstance(unit, Unit) else _NAMED.get(unit, Unit(unit))
