"""`bk.compare`: a hand calculation beside the library's, as lessons end each worked example."""

import math

from beamkit.errors import InputError
from beamkit.units import PLAIN, Quantity, Unit, measure
from beamkit.working.page import Working, plain, table

_TOLERANCE = 1e-3


def compare(**results: tuple[Quantity, Quantity] | tuple[Quantity, Quantity, str]) -> Working:
    """A table of `name=(by hand, by beamkit, "unit")`, saying whether each pair agrees to 0.1%.

    >>> bk.compare(M=(3 * 4**2 / 8, 6.0, "kN·m"), ratio=(1.4, 1.5))
    M: 6 kN·m by hand, 6 kN·m by beamkit, agree
    ratio: 1.4 by hand, 1.5 by beamkit, DIFFER
    """
    rows, lines = [], []
    for name, result in results.items():
        if not isinstance(result, tuple) or len(result) not in (2, 3):
            raise InputError(f'Give {name} as (your value, beamkit\'s value, "unit").')
        unit = Unit(str(result[2])) if len(result) == 3 else PLAIN
        hand, ours = (measure(value, unit, name) for value in result[:2])
        if ours == 0 and abs(hand) < 1e-9:  # what float arithmetic leaves of a true zero
            hand = 0
        agree = math.isclose(hand, ours, rel_tol=_TOLERANCE)
        shown = unit.show(hand), unit.show(ours)
        rows.append([f"`{name}`", *map(plain, shown), "✓ agree" if agree else "**✗ differ**"])
        verdict = "agree" if agree else "DIFFER"
        lines.append(f"{name}: {shown[0]} by hand, {shown[1]} by beamkit, {verdict}")
    return Working(table(["Result", "By hand", "By beamkit", "Check"], rows), "\n".join(lines))
