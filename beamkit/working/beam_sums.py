"""Sums of signed terms, set in LaTeX and broken into lines that fit a notebook's column."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from beamkit.working.page import factor, tex

_LINE = 64  # in widths of a digit, which is about 600 px in JupyterLab


class Term(NamedTuple):
    """One term of a sum: +1 or −1, then the term in symbols and with numbers put in."""

    sign: int
    symbols: str
    numbers: str


def sign(value: float) -> int:
    return -1 if value < 0 else 1


def signed(parts: Iterable[tuple[int, str]]) -> list[str]:
    """Terms, each led by its + or −. A sum of nothing is 0."""
    terms = [f"{'-' if direction < 0 else '+'} {text}" for direction, text in parts]
    first = terms[0].replace(" ", "", 1).removeprefix("+") if terms else "0"
    return ["0" if first == "-0" else first, *terms[1:]]


def in_symbols(terms: Iterable[Term]) -> list[str]:
    return signed((term.sign, term.symbols) for term in terms)


def in_numbers(terms: Iterable[Term]) -> list[str]:
    return signed((term.sign, term.numbers) for term in terms)


def in_powers(coefficients: Sequence[float], variable: str = "x") -> list[str]:
    """A polynomial, in rising powers."""
    parts = []
    for power, c in enumerate(coefficients):
        name = "" if power == 0 else variable if power == 1 else f"{variable}^{power}"
        if c:
            size = tex(abs(c))
            parts.append((sign(c), name if name and size == "1" else rf"{size}\,{name}"))
    return signed((direction, text.removesuffix(r"\,")) for direction, text in parts)


def root_of(coefficients: Sequence[float], near: float) -> str:
    """The formula, with numbers, for the root of a line or parabola that lies at `near`."""
    c, b, a = (*coefficients, 0.0)[:3]
    if not a:
        return rf"\frac{{{tex(abs(c))}}}{{{tex(abs(b))}}}"
    if not b:
        return rf"\sqrt{{\frac{{{tex(abs(c))}}}{{{tex(abs(a))}}}}}"
    if abs(2 * a * near + b) <= 1e-6 * abs(b):  # it only touches zero
        return rf"\frac{{{tex(abs(b))}}}{{2 \times {factor(abs(a))}}}"
    root = rf"\sqrt{{{factor(b)}^2 - 4 \times {factor(a)} \times {factor(c)}}}"
    return (
        rf"\frac{{{tex(-b)} {'+' if 2 * a * near + b > 0 else '-'} {root}}}{{2 \times {factor(a)}}}"
    )


def chain(name: str, *sides: str | Sequence[str]) -> list[str]:
    """The rows of name = side = side..., on one line if they fit. A side is text, or terms."""
    kept: list[Sequence[str]] = []
    for side in sides:
        terms = [side] if isinstance(side, str) else side
        # A step that only repeats the next one, or lacks only its unit, teaches nothing.
        if kept and _bare(kept[-1]) == _bare(terms):
            kept.pop()
        kept.append(terms)
    line = " = ".join(" ".join(terms) for terms in kept)
    room = _LINE - max(_width(name), 8)
    if _width(line) <= room:
        return [f"{name} &= {line}"]
    rows = [row for terms in kept for row in _wrapped(terms, room)]
    return [f"{name} {rows[0]}", *rows[1:]]


def display(*chains: Sequence[str]) -> str:
    """Chains of equations, one under another, with their equals signs in line."""
    rows = r" \\[6pt] ".join(r" \\ ".join(rows) for rows in chains if rows)
    return rf"$$\begin{{aligned}} {rows} \end{{aligned}}$$" if rows else ""


def _wrapped(terms: Sequence[str], room: float) -> list[str]:
    rows = [f"&= {terms[0]}"]
    for term in terms[1:]:
        if _width(f"{rows[-1]} {term}") > room:
            rows.append(r"&\quad {}")
        rows[-1] += f" {term}"
    return rows


def _bare(terms: Sequence[str]) -> str:
    return re.sub(r"\\ \\mathrm.*|[ ()]", "", "".join(terms))


def _width(latex: str) -> float:
    """Roughly how wide it is set, in digits. An operator has space on both sides."""
    operators = len(re.findall(r"\\times|\\quad|\\sum|[-+=] ", latex))
    glyphs = re.sub(r"\\[a-zA-Z]+|[-+=] |[{}^_\\&, ]", "", latex)
    return 2.5 * operators + sum(1.5 if glyph.isupper() else 1 for glyph in glyphs)
