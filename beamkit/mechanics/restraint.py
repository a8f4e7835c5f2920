"""How a column is held against buckling about one axis, and the exact buckling that results."""

import math
import re
from functools import lru_cache
from itertools import accumulate, islice, pairwise
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from beamkit.errors import InputError, UnstableError, suggestion
from beamkit.mechanics.placed import is_scalar
from beamkit.units import PLAIN, Unit, positive

Ends: TypeAlias = str | float
Bays: TypeAlias = tuple[float, ...]

# 4.4934... is the first positive root of tan u = u.
FACTORS = {
    "pinned-pinned": 1.0,
    "fixed-free": 2.0,
    "fixed-pinned": math.pi / 4.493409457909064,
    "pinned-fixed": math.pi / 4.493409457909064,
    "fixed-fixed": 0.5,
}
_SPELLINGS = {
    "pinned": r"pin(?:ned|s)?|hinged?|simply\W*supported",
    "fixed": r"fix(?:ed)?|clamped|built\W*in|encastr[eé]",
    "fixed free": "cantilever|flagpole",
    "": "both|ends?|ended|and|at",
}
_MOST_BAYS = 50


def read_ends(value: object, name: str) -> Ends:
    """One of the names in FACTORS, base first, or a factor K."""
    if not isinstance(value, str) or re.search(r"\d", value):
        return positive(value, PLAIN, f"{name} (the factor K)")
    text = value[:100].lower().replace("_", " ")
    for word, spellings in _SPELLINGS.items():
        text = re.sub(rf"\b(?:{spellings})\b", word, text)
    words = re.findall(r"\w+", text)
    ends = "-".join(words * 2 if len(words) == 1 else words).replace("free-fixed", "fixed-free")
    if ends in ("pinned-free", "free-pinned", "free-free"):
        raise UnstableError(
            f"With {name}={value!r} nothing at its ends stops the column toppling. A column with "
            'a free top needs a fixed base: use "fixed-free".'
        )
    if ends not in FACTORS:
        raise InputError(
            f"{name} cannot be {value!r:.60}. {suggestion(ends, FACTORS)} "
            "A factor K, such as 0.8, works too."
        )
    return ends


def read_bracing(value: Any, length: float, unit: Unit, name: str) -> float | Bays | None:
    """A braced length that divides the column equally, or the length of each bay."""
    if value is None:
        return None
    if not is_scalar(value):
        bays = tuple(positive(bay, unit, name) for bay in islice(value, _MOST_BAYS + 1))
        _check_shortest(min(bays, default=length), length, unit, name)
        if not math.isclose(sum(bays), length, rel_tol=2e-3):
            raise InputError(
                f"The lengths in {name} add up to {unit.show(sum(bays))}, but the column is "
                f"{unit.show(length)} long. List the length of every bay, from the base up."
            )
        fits = math.isclose(sum(bays), length)
        return bays if fits else tuple(bay * length / sum(bays) for bay in bays)
    bay = positive(value, unit, name)
    _check_shortest(bay, length, unit, name)
    count = round(length / bay)
    if math.isclose(count * bay, length, rel_tol=2e-3):  # so 3.33 is a third of 10
        return length / count
    if bay > length:
        raise InputError(
            f"{name} is the distance between braces, so {unit.show(bay)} cannot be more than the "
            f"column's length, {unit.show(length)}."
        )
    example = ", ".join(f"{b:g}" for b in [bay] * int(length / bay) + [length % bay])
    raise InputError(
        f"Braces every {unit.show(bay)} do not divide a {unit.show(length)} column equally. "
        f"Change {name}, or list the bays from the base up: {name}=[{example}]."
    )


def _check_shortest(bay: float, length: float, unit: Unit, name: str) -> None:
    if bay * _MOST_BAYS < length * (1 - 1e-9):
        raise InputError(
            f"{name} puts braces only {unit.show(bay)} apart. They can be no closer than "
            f"1/{_MOST_BAYS} of the column's length, {unit.show(length)}."
        )


def bays_of(bracing: float | Bays | None, length: float) -> Bays:
    if isinstance(bracing, tuple):
        return bracing
    return (bracing,) * round(length / bracing) if bracing else (length,)


def length_factor(ends: Ends, bays: Bays) -> float:
    """K, such that the effective length is K times the longest bay."""
    if not isinstance(ends, str):
        return ends
    if len(bays) == 1 or (ends == "pinned-pinned" and len(set(bays)) == 1):
        return FACTORS[ends]
    # The column runs on through its braces, so the bays hold each other and no table applies.
    # With k² = P/EI, no bay can outlast the k at which it would buckle with its joints clamped.
    low, high = 0.0, 2 * math.pi / max(bays)
    if ends == "fixed-free":
        high = min(high, math.pi / 2 / bays[-1])
    for _ in range(48):
        k = (low + high) / 2
        low, high = (k, high) if _is_stable(ends, bays, k) else (low, k)
    return math.pi / high / max(bays)


def _is_stable(ends: str, bays: Bays, k: float) -> bool:
    """Whether every joint resists turning: the pivots of the slope-deflection equations."""
    base, top = ends.split("-")
    below = math.inf if base == "fixed" else 0.0  # the stiffness of all below a joint, over EI
    for bay in bays[:-1] if top == "free" else bays:
        u = k * bay
        scale = k / (2 - 2 * math.cos(u) - u * math.sin(u))
        near, far = scale * (math.sin(u) - u * math.cos(u)), scale * (u - math.sin(u))
        if below + near <= 0:
            return False
        below = near - far**2 / (below + near)
    return top == "fixed" or below > (k * math.tan(k * bays[-1]) if top == "free" else 0)


class Mode(NamedTuple):
    """A buckled shape. Heights are fractions of the length, and the largest sway is 1."""

    points: tuple[tuple[float, float], ...]  # height and sway
    half_wave: tuple[float, float] | None  # two points of no moment, one effective length apart


@lru_cache(maxsize=64)
def buckled_shape(ends: str, bays: Bays) -> Mode:
    """The solution of EI v'''' + P v'' = 0 at the buckling load, with a reaction at each brace."""
    joints = [0.0, *(height / sum(bays) for height in accumulate(bays))]
    k = math.pi * sum(bays) / (length_factor(ends, bays) * max(bays))
    braces = np.array(joints[1:-1])

    def sway(z: float) -> list[float]:
        past = k * np.maximum(z - braces, 0)
        return [math.sin(k * z), math.cos(k * z), k * z, 1, *(past - np.sin(past))]

    def held(end: str, z: float) -> list[list[float]]:
        past, sin, cos = k * np.maximum(z - braces, 0), math.sin(k * z), math.cos(k * z)
        slope, moment = [cos, -sin, 1, 0, *(1 - np.cos(past))], [-sin, -cos, 0, 0, *np.sin(past)]
        if end == "free":
            return [moment, [0, 0, 1, 0, *np.ones_like(past)]]  # and no sideways force
        return [sway(z), slope if end == "fixed" else moment]

    base, top = ends.split("-")
    weights = np.linalg.svd([*held(base, 0), *held(top, 1), *map(sway, braces)])[2][-1]
    each = max(8, 40 // len(bays))
    heights = [a + (b - a) * i / each for a, b in pairwise(joints) for i in range(each)] + [1.0]
    sways = np.array([sway(z) for z in heights]) @ weights
    peak = next(v for v in sways if abs(v) > (1 - 1e-6) * abs(sways).max())
    points = tuple(zip(heights, (sways / peak).tolist(), strict=True))
    for index, (start, end) in enumerate(pairwise(joints)):
        # Within a bay the moment is one sine wave, whose zeros are an effective length apart.
        passed = weights[4 : 4 + index] @ np.exp(-1j * k * braces[:index])
        phase = float(np.angle(complex(*weights[:2]) - passed))
        first = start + ((1e-6 - phase - k * start) % math.pi - 1e-6) / k
        if first + math.pi / k < end + 1e-5:
            return Mode(points, (first, first + math.pi / k))
    return Mode(points, None)
