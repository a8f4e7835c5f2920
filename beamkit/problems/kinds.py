"""A kind of problem: its function, and how that is run until it deals a fit variant."""

from __future__ import annotations

import numbers
from collections import Counter
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field

from beamkit.errors import InputError, suggestion
from beamkit.problems.deal import Deal, Rejected
from beamkit.problems.dealt import Problem
from beamkit.problems.givens import Offer, Wish
from beamkit.problems.numeric import TOLERANCE
from beamkit.units import PLAIN, UnitSystem, measure, unit_system

LEVELS = ("easy", "medium", "hard")
STYLES = ("find", "backwards", "choose", "mistake", "predict", "sketch")
_ATTEMPTS = 2000
_SURVEYED = 200  # attempts looked at to list the givens, some of which depend on others


@dataclass(frozen=True, eq=False, repr=False)
class Kind:
    """What `@bk.kind` makes of a function. `title` is the first line of its docstring."""

    name: str
    title: str
    topic: str
    level: str
    style: str
    function: Callable[[Deal], object]
    _offers: dict[str, dict[str, Offer]] = field(default_factory=dict, init=False)

    def givens(self, units: str = "SI") -> dict[str, Offer]:
        """What can be fixed or narrowed, by name. `str()` of each describes its values."""
        system = unit_system(units)
        if system.name not in self._offers:
            found: dict[str, Offer] = {}
            for attempt in range(_SURVEYED):
                deal = Deal(self.name, "survey", system, attempt, {})
                with suppress(Rejected):
                    self.function(deal)
                for name, offer in deal._offers.items():
                    if offer.values:
                        found[name] = found.get(name, offer).joined(offer)
            self._offers[system.name] = found
        return dict(self._offers[system.name])

    def deal(
        self,
        seed: int | str = 0,
        units: str = "SI",
        givens: Mapping[str, object] | None = None,
        tolerance: float | str = TOLERANCE,
    ) -> Problem:
        tolerance = measure(tolerance, PLAIN, "tolerance")
        if not 0 < tolerance < 0.5:
            raise InputError(f"tolerance is a fraction, such as 0.02 for 2%, not {tolerance:g}.")
        system = unit_system(units)
        deal = self._first_fit(checked_seed(seed), system, self._wishes(givens, system))
        if any(part.form == "sketch" for part in deal._parts.values()):
            from beamkit.problems.sketch.problem import SketchProblem

            return SketchProblem(self, seed, deal, tolerance)
        return Problem(self, seed, deal, tolerance)

    def _wishes(self, givens: Mapping[str, object] | None, system: UnitSystem) -> dict[str, Wish]:
        if givens is not None and not isinstance(givens, Mapping):
            raise InputError(f'Write givens like {{"L": 6}}, not {givens!r:.60}.')
        if not givens:
            return {}
        offers = self.givens(system.name)
        for name in givens:
            if name not in offers:
                advice = suggestion(name, offers)
                raise InputError(f"{self.name!r} has no given {name!r}. {advice}".strip())
        return {name: offers[name].wish(wanted) for name, wanted in givens.items()}

    def _first_fit(self, seed: str, system: UnitSystem, wishes: Mapping[str, Wish]) -> Deal:
        reasons: Counter[str] = Counter()
        for attempt in range(_ATTEMPTS):
            deal = Deal(self.name, seed, system, attempt, wishes)
            try:
                self.function(deal)
                for part in deal._parts.values():
                    flaw = part._flaw()
                    deal.require(not flaw, flaw)
                for name in wishes:
                    deal.require(name in deal._givens, f"{name} would not be used")
            except Rejected as rejection:
                reasons[str(rejection)] += 1
                if deal._by_chance:
                    continue
                break  # every attempt would be this one again
            if not deal._parts:
                raise InputError(f"The problem {self.name!r} asks nothing. Add a q.ask(...).")
            return deal
        why = "; or ".join(reason for reason, _ in reasons.most_common(2))
        if wishes:
            raise InputError(
                f"No variant of {self.name!r} can be dealt with those values of "
                f"{', '.join(wishes)}: {why}. Change them, or fix fewer givens."
            )
        raise InputError(f"No variant of {self.name!r} can be dealt: {why}. Widen its ranges.")

    def __repr__(self) -> str:
        return f"{self.name} ({self.topic}, {self.level}, {self.style}): {self.title}"


def checked_seed(seed: object) -> str:
    if isinstance(seed, bool) or not isinstance(seed, numbers.Integral | str):
        raise InputError(f"seed must be a whole number or text, not {seed!r:.60}.")
    return str(seed)
