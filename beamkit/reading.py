"""Read a typed number with its unit, as people write them.

The number and the unit's spelling are read here, and pint only converts: given raw text it takes
"5,04" for 504, "1 200" for 200 and "Nm" for a yarn count.
"""

from __future__ import annotations

import math
import re
import unicodedata
from functools import cache, lru_cache
from typing import Any

from beamkit.errors import InputError

MAX_CHARACTERS = 200


class DimensionError(InputError):
    """The text was understood, but its unit measures something else."""


# Lower-case spellings -> pint's names. Pounds and kips are forces here, and "mpa" is not milli.
_SPELLINGS = {
    "millimeter": "mm millimeter millimetre millimeters millimetres",
    "centimeter": "cm centimeter centimetre centimeters centimetres",
    "decimeter": "dm",
    "micrometer": "um μm micron microns",
    "meter": "m meter metre meters metres",
    "kilometer": "km",
    "inch": 'in ins inch inches "',
    "foot": "ft foot feet '",
    "yard": "yd yard yards",
    "newton": "n newton newtons",
    "kilonewton": "kn kilonewton kilonewtons",
    "meganewton": "mn meganewton meganewtons",
    "giganewton": "gn",
    "force_pound": "lb lbs lbf pound pounds",
    "kip": "kip kips k klb klbf",
    "force_kilogram": "kgf",
    "pascal": "pa pascal pascals",
    "kilopascal": "kpa kilopascal kilopascals",
    "megapascal": "mpa megapascal megapascals",
    "gigapascal": "gpa gigapascal gigapascals",
    "psi": "psi",
    "ksi": "ksi",
    "(1000 * ksi)": "msi",
    "(force_pound / foot)": "plf",
    "(kip / foot)": "klf",
    "(force_pound / foot ** 2)": "psf",
    "(kip / foot ** 2)": "ksf",
    "radian": "rad rads radian radians",
    "milliradian": "mrad",
    "degree": "° deg degs degree degrees",
    "percent": "% percent",
    "ppm": "με microstrain",
    "kilogram": "kg kgs kilogram kilograms",
    "gram": "g",
    "metric_ton": "t tonne tonnes",
}
_UNITS = {word: name for name, words in _SPELLINGS.items() for word in words.split()}
_FORCES = ("n", "kn", "mn", "lb", "lbs", "lbf", "kip", "kips", "k")
_LENGTHS = ("mm", "cm", "m", "in", "ft")
# Moments written with nothing between force and length: kNm, Nmm, ftlb.
_JOINED = {f + a: (f, a) for f in _FORCES for a in _LENGTHS} | {
    a + f: (a, f) for f in _FORCES[3:] for a in ("in", "ft")
}

_PLAIN = {"−": "-", "–": "-", "—": "-", "‐": "-", "⁄": "/", "∕": "/", "÷": "/", "º": "°"}
_PLAIN |= dict.fromkeys("×·⋅∙•∗✕", "*") | dict.fromkeys("′’‘", "'") | dict.fromkeys("″”“", '"')

_DIGITS = r"(?:\d{1,3}(?:[ '_]\d{3})+(?![\d/])(?:[.,]\d+)?|\d+(?:[.,]\d+)*\.?|[.,]\d+)"
_POWER = r"\^ ?[({]?([+-]?\d+)[)}]?"
_NUMBER = re.compile(
    rf"(?P<whole>\d+)[ -](?P<top>\d+) ?/ ?(?P<bottom>\d+)(?![\d.,])"
    rf"|10 ?{_POWER}"
    rf"|(?P<digits>{_DIGITS})(?: ?[eE](?P<e>[+-]?\d+)| ?[x*X] ?10(?: ?{_POWER}|(-\d+)))?"
)
_TWO_UNITS = {  # what follows the first number of "10 ft 6 in" or "5 m 30 cm"
    "ft": r"(?:ft\.?|feet|foot|')[ ,-]*([\d.].*(?:in\.?|inch|inches|\"))",
    "m": r"m ([\d.].*[cm]m)",
}
_UNIT_TERM = re.compile(
    rf" ?(?P<word>[^\W\d_]+|[°%'\"])(?: ?{_POWER}|(?P<bare>-?[1-4])(?![\d.,]))?\.?"
)


def read_quantity(text: str, unit: str) -> float:
    """The value of typed text, in `unit`. Text with no unit of its own is taken to be in `unit`.

    >>> read_quantity("5040 Nm", "kN*m"), read_quantity("1 1/2 in", "in")
    (5.04, 1.5)

    Raises InputError for text that is unreadable, ambiguous ("1,200") or of another dimension.
    """
    if not isinstance(text, str):
        raise InputError(f'Expected text such as "5 kN", but got {text!r:.60}.')
    if len(text) > MAX_CHARACTERS:
        raise InputError(f"That is over {MAX_CHARACTERS} characters. Type one number and its unit.")
    rest = _tidy(text)
    if not rest:
        raise InputError("Nothing was typed. Give a number, with its unit if you like.")
    sign = -1 if rest.startswith("-") else 1
    value, rest = _take_number(rest[1:].lstrip() if rest[0] in "+-" else rest, text)
    for larger, pattern in _TWO_UNITS.items():
        if smaller := re.fullmatch(pattern, rest, re.IGNORECASE):
            value, rest = value + read_quantity(smaller[1], larger), larger
    if rest:
        value *= _factor(rest.removeprefix("*").strip(), unit)
    if not math.isfinite(value):
        raise InputError(f"{text!r} is too large to be meant.")
    # Fifteen figures drop the noise that conversion leaves, so "300 mm" is 0.3 m exactly.
    return sign * float(f"{value:.15g}") + 0.0


def convert_quantity(quantity: Any, unit: str) -> float:
    """A pint quantity, from any registry, as a float in `unit`."""
    import pint

    try:
        target = quantity._REGISTRY.Quantity(_pint_expression(_tidy(unit)))
        size = float(quantity.m_as(target.units)) / target.magnitude
    except pint.DimensionalityError:
        raise _mismatch(f"{quantity.units:~P}", unit) from None
    except TypeError:
        raise InputError("Give one quantity here, not several.") from None
    return float(f"{size:.15g}")


def _tidy(text: str) -> str:
    """One spelling for each sign: ^ for powers, * for products, a plain minus, single spaces."""
    text = re.sub("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", r"^\g<0>", text)
    text = re.sub("[¼-¾⅐-⅞]", r" \g<0>", text)
    text = unicodedata.normalize("NFKC", text.translate(str.maketrans(_PLAIN)))
    text = text.translate(str.maketrans(_PLAIN)).replace("**", "^").replace("''", '"')
    return " ".join(re.sub("[\u200b-\u200d\ufeff]", "", text).split())


def _take_number(rest: str, text: str) -> tuple[float, str]:
    """The number or fraction that `rest` starts with, and what follows it."""
    terms = []
    while match := _NUMBER.match(rest):
        terms.append(_value(match))
        rest = rest[match.end() :].strip()
        if len(terms) == 2 or not re.match(r"/ ?[\d.]", rest):
            break
        rest = rest[1:].strip()
    if not terms:
        raise InputError(f'{text!r} does not start with a number. Type it like "5.04" or "5 kN".')
    if re.match(r"[-+*/x^., ]*[\d.,]", rest) and not rest.startswith("1/"):
        raise InputError(f"{text!r} is not a single number. Work it out, and type the result.")
    return (_divide(*terms) if len(terms) == 2 else terms[0]), rest


def _value(match: re.Match[str]) -> float:
    if match["whole"]:
        return int(match["whole"]) + _divide(int(match["top"]), int(match["bottom"]))
    if not match["digits"]:
        return float(f"1e{match[4]}")
    return float(f"{_decimal(match['digits'])}e{match['e'] or match[7] or match[8] or 0}")


def _divide(top: float, bottom: float) -> float:
    if bottom == 0:
        raise InputError("That divides by zero.")
    return top / bottom


def _decimal(digits: str) -> str:
    """Digits with either decimal mark, and perhaps grouped in thousands, as Python spells them."""
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        whole, decimal = digits.replace(",", ""), digits.replace(",", ".").rstrip("0").rstrip(".")
        raise InputError(
            f"{digits!r} could mean {whole} or {decimal}. Type one of those, with no comma."
        )
    digits = re.sub("[ '_]", "", digits)
    if re.fullmatch(r"\d*[.,]?\d*", digits):
        return digits.replace(",", ".")
    for group, point in (",.", ".,"):
        if re.fullmatch(
            rf"[1-9]\d{{0,2}}(\{group}\d{{2,3}})*\{group}\d{{3}}(\{point}\d*)?", digits
        ):
            return digits.replace(group, "").replace(point, ".")
    raise InputError(f"The points and commas in {digits!r} are unclear. Type it like 1200.5.")


def _pint_expression(unit: str) -> str:
    """A tidied unit in pint's own names. All that follows a slash is in the denominator."""
    unit = re.sub(r"^[(\[](.*)[)\]]$", r"\1", unit)
    spelt = re.sub(r"\b(sq|square|cu|cubic)\.? ?([a-z]+)", _area_or_volume, unit)
    spelt = spelt.replace(" squared", "^2").replace(" cubed", "^3")
    expression = "1"
    for index, side in enumerate(re.split(r"/|\bper\b", spelt)):
        side = re.sub(r"^\((.*)\)$", r"\1", side.strip())
        if index and not side:
            raise _unknown(unit)
        position = len(side) if side == "1" and not index else 0
        while position < len(side):
            term = _UNIT_TERM.match(side, position)
            if not term:
                raise _unknown(unit)
            *first, last = _names(term["word"], unit)
            power = int(term[2] or term["bare"] or 1)
            if abs(power) > 6:
                raise _unknown(unit)
            for name in [*first, f"{last} ** {power}"]:
                expression += f" {'/' if index else '*'} {name}"
            position = term.end()
            if joiner := re.match(r" ?[-*x] ?(?=[^\W\d])", side[position:]):
                position += joiner.end()
    return expression


def _area_or_volume(match: re.Match[str]) -> str:
    return f"{match[2]}^{2 if match[1].startswith('sq') else 3}"


def _names(word: str, unit: str) -> list[str]:
    if word in ("mN", "mNm"):  # milli by the rules, yet mega or "metre newton" is likelier
        raise InputError(f"{word!r} is unclear. Write MN for meganewtons, or N·m for a moment.")
    lower = word.lower()
    if word in ("km", "KM", "Km") or lower not in _JOINED:
        if lower not in _UNITS:
            raise _unknown(unit)
        return [_UNITS[lower]]
    return [_UNITS[part] for part in _JOINED[lower]]


def _unknown(unit: str) -> InputError:
    return InputError(f"{unit!r} is not a unit beamkit knows. Write units like kN, kN·m or mm^4.")


def _mismatch(given: str, wanted: str) -> DimensionError:
    if not wanted:
        return DimensionError(f"This is a pure number, so it takes no unit such as {given}.")
    mass = re.search(r"\b(kg|t|tonnes?)\b", given)
    advice = " A mass is not a force: 1 kg weighs 9.81 N." if mass else ""
    return DimensionError(f"{given or 'A pure number'} cannot be converted to {wanted}.{advice}")


@lru_cache(maxsize=512)
def _factor(given: str, wanted: str) -> float:
    source, target = _pint_expression(given), _pint_expression(_tidy(wanted))
    if source == target:
        return 1.0
    ratio = _registry().Quantity(f"({source}) / ({target})").to_base_units()
    # To pint an angle is a pure number, which would let "5%" pass for one.
    angles = {bool(re.search("degree|radian", side)) for side in (source, target)}
    if not ratio.dimensionless or (len(angles) == 2 and "meter" not in source + target):
        raise _mismatch(given.replace("*", "·"), wanted)
    return float(ratio.magnitude)


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()
