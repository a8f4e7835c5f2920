"""Exercises: seeded problems that check an answer and name the slip behind a wrong one."""

from collections.abc import Mapping

from beamkit.problems.deal import Deal
from beamkit.problems.dealt import Problem
from beamkit.problems.kinds import Kind
from beamkit.problems.numeric import TOLERANCE
from beamkit.problems.page import Content, picture
from beamkit.problems.registry import find_kind, kind, kinds_of, load_kinds
from beamkit.problems.result import Result

__all__ = [
    "Content",
    "Deal",
    "Kind",
    "Problem",
    "Result",
    "kind",
    "load_kinds",
    "picture",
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
