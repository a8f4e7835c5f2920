"""Numbers as an engineer writes them: significant figures, and powers of ten in threes."""

import math

_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def superscript(power: int) -> str:
    return str(power).translate(_SUPERSCRIPT)


def mantissa_and_power(value: float, digits: int) -> tuple[str, int]:
    """`value` to `digits` significant figures, and its power of ten (often 0)."""
    if value == 0 or not math.isfinite(value):
        return f"{value + 0.0:g}", 0
    # The nudge rounds a half away from zero, as a student does, whichever way float noise fell.
    rounded = f"{value * (1 + 1e-12):.{digits - 1}e}"
    exponent = int(rounded.partition("e")[2])
    power = 0 if -3 <= exponent < 6 else 3 * (exponent // 3)
    decimals = max(0, digits - 1 - exponent + power)
    text = f"{float(rounded) / 10.0**power:.{decimals}f}"
    return (text.rstrip("0").rstrip(".") if decimals else text), power


def number(value: float, digits: int = 5) -> str:
    """`value` as text. Five figures suit results and working; four suit a picture's labels.

    >>> number(121 / 24), number(84.375e6, 4), number(-0.000012), number(250.0)
    ('5.0417', '84.38×10⁶', '-12×10⁻⁶', '250')
    """
    mantissa, power = mantissa_and_power(value, digits)
    return f"{mantissa}×10{superscript(power)}" if power else mantissa


def round_step(size: float) -> float:
    """The largest of ... 0.5, 1, 2, 5, 10 ... that does not exceed `size`."""
    power = 10.0 ** math.floor(math.log10(size) + 1e-9)
    return next(n * power for n in (5, 2, 1) if n * power <= size * (1 + 1e-8))
