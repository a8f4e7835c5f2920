"""A page of working, and the pieces of LaTeX and Markdown that every calculation is set with."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from beamkit.formatting import mantissa_and_power
from beamkit.units import Unit

_POWERS = str.maketrans("⁻¹²³⁴", "-1234")
_MARKUP = r"[&<>\\`*_\[\]|#~!$:@]|(?<=www)\."


@dataclass(frozen=True, repr=False)
class Working:
    """A hand calculation. A notebook typesets it; `str()` and `.markdown` give its source."""

    markdown: str
    summary: str  # the key results in a line of plain text, which is what nbval compares

    @classmethod
    def of(cls, blocks: Iterable[str], summary: str) -> "Working":
        """A page from its headings, paragraphs, equations and tables. Empty blocks are dropped."""
        return cls("\n\n".join(filter(None, blocks)), summary)

    def _repr_markdown_(self) -> str:
        return self.markdown

    def __str__(self) -> str:
        return self.markdown

    def __repr__(self) -> str:
        return self.summary


def tex(value: float, unit: Unit | None = None, digits: int = 5) -> str:
    """A number in LaTeX, with its unit if one is given."""
    mantissa, power = mantissa_and_power(value, digits)
    text = rf"{mantissa} \times 10^{{{power}}}" if power else mantissa
    if unit is None or not unit.symbol:
        return text
    return text + (r"^\circ" if unit.symbol == "°" else rf"\ {tex_unit(unit)}")


def tex_unit(unit: Unit) -> str:
    symbol = re.sub("[⁻¹²³⁴]+", lambda m: f"^{{{m[0].translate(_POWERS)}}}", unit.symbol)
    return r"\mathrm{" + symbol.replace("·", r"{\cdot}") + "}"


def factor(value: float) -> str:
    """A number ready to multiply or raise to a power: bracketed if negative or a power of ten."""
    text = tex(value)
    return f"({text})" if value < 0 or "times" in text else text


def equation(*sides: str) -> str:
    """A displayed chain such as symbol = formula = numbers = result, stacked when it is long."""
    if len(sides) <= 2 or len(re.sub(r"\\[a-zA-Z]+|[{}^_\\ ]", "", "".join(sides))) <= 55:
        return f"$${' = '.join(sides)}$$"
    rows = r" \\ &= ".join(sides[1:])
    return rf"$$\begin{{aligned}} {sides[0]} &= {rows} \end{{aligned}}$$"


def heading(text: str) -> str:
    """A step's title. It is bold text, so that it stays out of a notebook's table of contents."""
    return f"**{text}**"


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """A Markdown table whose first column names the row and whose others are numbers."""
    rule = [":--"] + ["--:"] * (len(header) - 1)
    return "\n".join(f"| {' | '.join(row)} |" for row in (header, rule, *rows))


def plain(text: str) -> str:
    """A user's text, kept as text in Markdown: no HTML, links, emphasis, maths or new cells."""
    text = re.sub(_MARKUP, lambda m: f"&#{ord(m[0])};", " ".join(text.split()))
    # MathJax reads the finished page, so what could open a formula gets an element to itself.
    return re.sub("&#(36|92);", r"<span>\g<0></span>", text)
