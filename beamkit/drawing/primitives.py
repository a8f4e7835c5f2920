"""The four things a scene is made of. All sizes are in CSS pixels, with y running down."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Literal, NamedTuple, TypeAlias

from beamkit.drawing.palette import Colour

Point: TypeAlias = tuple[float, float]
Box: TypeAlias = tuple[float, float, float, float]  # left, top, right, bottom
Align: TypeAlias = Literal["start", "middle", "end"]
Dash: TypeAlias = tuple[float, ...]

DASHED: Dash = (5, 4)
DOTTED: Dash = (1.5, 3)
CENTRE_LINE: Dash = (12, 3, 2, 3)

# A subscript is bracketed by private-use characters, so nothing a user types is taken for markup.
SUB, END_SUB = "\ue000", "\ue001"
SUB_SCALE = 0.75
BASELINE = 0.35  # how far the baseline lies below the middle of a line of text, in ems
_BEFORE = {"start": 0, "middle": 0.5, "end": 1}  # the share of a text that comes before its point


class Line(NamedTuple):
    points: Sequence[Point]
    colour: Colour
    width: float
    dash: Dash


class Fill(NamedTuple):
    """An area. Where its rings overlap there is a hole."""

    rings: Sequence[Sequence[Point]]
    colour: Colour
    opacity: float


class Dot(NamedTuple):
    at: Point
    radius: float
    colour: Colour
    fill: Colour


class Text(NamedTuple):
    """One line of text. `at` is halfway up it; `upright` text reads from bottom to top."""

    text: str
    at: Point
    align: Align
    colour: Colour
    size: float
    bold: bool = False
    upright: bool = False

    @property
    def box(self) -> Box:
        (x, y), half = self.at, 0.6 * self.size
        width = text_width(self.text, self.size, self.bold)
        before = width * _BEFORE[self.align]
        if self.upright:
            return x - half, y + before - width, x + half, y + before
        return x - before, y - half, x - before + width, y + half


Shape: TypeAlias = Line | Fill | Dot | Text


def sub(symbol: str, subscript: str) -> str:
    """A symbol with a subscript, for a scene's text: `sub("R", "A")`."""
    return f"{symbol}{SUB}{subscript}{END_SUB}"


def runs(text: str) -> list[str]:
    """Text split for a renderer, with true minus signs. The odd-numbered runs are subscripts."""
    text = re.sub(r"(?<![^ (=])-(?=[\d.])", "−", text)
    return re.split(f"{SUB}(.*?){END_SUB}", re.sub("[\x00-\x1f]", " ", text))


# Widths in ems of DejaVu Sans, matplotlib's font. Browsers' fonts are no wider, so what fits here
# fits there.
_EMS = {
    char: em
    for chars, em in (
        (" .,:;·ijlIJ'|/", 0.32),
        ("frt()[]-²³⁴⁵⁶⁷⁸⁹⁰¹₁₂", 0.41),
        ("cszkvxyFLT°⁻", 0.57),
        ("ABCKRVXZ", 0.7),
        ("DGHNOQU", 0.77),
        ("wM=+−×<>≈≤≥→←↑↓Δ√", 0.85),
        ("mW%—…@&", 1.0),
    )
    for char in chars
}


@lru_cache(maxsize=2048)
def text_width(text: str, size: float = 12, bold: bool = False) -> float:
    ems = sum(
        _EMS.get(char, 0.64 if char < "\u2e80" else 1.0) * (SUB_SCALE if index % 2 else 1)
        for index, run in enumerate(runs(text))
        for char in run
    )
    return ems * size * (1.14 if bold else 1)
