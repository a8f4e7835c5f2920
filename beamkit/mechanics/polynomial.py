"""Polynomials of low degree, as coefficients in rising powers, in plain and quick Python."""

from collections.abc import Sequence
from itertools import pairwise
from math import comb
from typing import Any

NOISE = 1e-12
"""A result this small, next to the terms that were added to make it, is rounding error."""


def evaluate(coefficients: Sequence[Any], t: Any) -> Any:
    """The value at `t`, which may be an array."""
    value = coefficients[-1]
    for c in coefficients[-2::-1]:
        value = value * t + c
    return value


def largest_term(coefficients: Sequence[float], width: float) -> float:
    largest, power = 0.0, 1.0
    for c in coefficients:
        if abs(c) * power > largest:
            largest = abs(c) * power
        power *= width
    return largest


def shifted(coefficients: Sequence[float], origin: float) -> tuple[float, ...]:
    """Coefficients in x of a polynomial given in (x − origin)."""
    result = []
    for j in range(len(coefficients)):
        terms = [c * comb(j + k, j) * (-origin) ** k for k, c in enumerate(coefficients[j:])]
        total = float(f"{sum(terms):.15g}")
        result.append(total if abs(total) > NOISE * max(map(abs, terms)) else 0.0)
    return tuple(result)


def turning_points(coefficients: Sequence[float], width: float) -> list[float]:
    """Where the slope is zero, strictly between 0 and `width`."""
    if len(coefficients) < 3:
        return []
    if len(coefficients) == 3:  # by far the commonest
        t = -coefficients[1] / (2 * coefficients[2])
        return [t] if 0 < t < width else []
    slope = _derivative(coefficients)
    return roots(slope, width, NOISE * largest_term(slope, width))


def roots(coefficients: Sequence[float], width: float, noise: float) -> list[float]:
    """The zeros strictly between 0 and `width`, counting a value within `noise` as zero.

    Between turning points there is at most one, so none is missed and a double root comes once.
    """
    points = [(t, evaluate(coefficients, t)) for t in (0.0, *turning_points(coefficients, width))]
    points.append((width, evaluate(coefficients, width)))
    found: list[float] = []
    for (a, at_a), (b, at_b) in pairwise(points):
        if abs(at_a) <= noise:
            continue
        if abs(at_b) <= noise:
            if b < width:
                found.append(b)
        elif (at_a < 0) != (at_b < 0):
            found.append(_crossing(coefficients, a, b, rising=at_a < 0))
    return found


def _derivative(coefficients: Sequence[float]) -> list[float]:
    return [k * c for k, c in enumerate(coefficients)][1:]


def _crossing(coefficients: Sequence[float], a: float, b: float, rising: bool) -> float:
    """The one root between a and b: Newton's method, halving whenever it would step outside."""
    if len(coefficients) == 2:
        return -coefficients[0] / coefficients[1]
    slope, t, close = _derivative(coefficients), (a + b) / 2, 1e-14 * b
    for _ in range(100):
        value, gradient = evaluate(coefficients, t), evaluate(slope, t)
        a, b = (t, b) if (value < 0) == rising else (a, t)
        step = value / gradient if gradient else b - a
        if abs(step) <= close:
            return float(t - step)
        if b - a <= close:
            break
        t = t - step if a < t - step < b else (a + b) / 2
    return t
