"""Exercises: seeded problems that check an answer and name the slip behind a wrong one."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING

from beamkit.problems.deal import Deal
from beamkit.problems.dealt import Problem
from beamkit.problems.kinds import Kind
from beamkit.problems.numeric import TOLERANCE
from beamkit.problems.page import Content, picture
from beamkit.problems.registry import find_kind, kind, kinds_of, load_kinds
from beamkit.problems.result import Result

if TYPE_CHECKING:
    from beamkit.problems.drill import Practice

__all__ = [
    "Content",
    "Deal",
    "Kind",
    "Problem",
    "Result",
    "kind",
    "load_kinds",
    "picture",
    "practice",
    "problem",
    "problem_names",
]


def problem(
    name: str | Kind,
    seed: int | str = 0,
    units: str = "SI",
    *,
    givens: Mapping[str, object] | None = None,
    tolerance: float | str = TOLERANCE,
) -> Problem:
    """Deal a problem. A name, seed and units always deal the same one.

    `givens` fixes or narrows its numbers: `{"L": 6, "P": [10, 20], "a": {"min": 1, "max": 2}}`.

    >>> q = bk.problem("simple-span-reactions", givens={"L": 5, "a": 1, "P": 10})
    >>> q.check(R_A="8000 N", R_B=2).correct
    True
    """
    return find_kind(name).deal(seed, units, givens, tolerance)


def problem_names(topic: str | int | None = None) -> list[str]:
    """The problems of a topic ("centroid", "01" or "01_centroid") from easy to hard, or all."""
    return [kind.name for kind in kinds_of(topic)]


def practice(
    topic: str | int | Kind | Iterable[str | int | Kind] | None = None,
    units: str = "SI",
    seed: int | str | None = None,
) -> Practice:
    """Endless problems in one widget, from a topic, a kind, a list of those, or the whole course.

    Everyone gets different problems, unless a `seed` is given.
    """
    from beamkit.problems.drill import Practice

    return Practice(topic, units, seed)
