"""How much of a curve is drawn: all of it, or with `trace=True` only where a handle has been."""

import math
from typing import TypeAlias

Traced: TypeAlias = tuple[float, float]  # the lowest and highest values visited

EVERYWHERE: Traced = -math.inf, math.inf
NOWHERE: Traced = math.inf, -math.inf


def widened(traced: Traced, *values: float) -> Traced:
    return min(traced[0], *values), max(traced[1], *values)
