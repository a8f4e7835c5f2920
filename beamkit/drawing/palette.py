"""Colours, by what they mean, for a light and a dark page.

The hues follow Okabe and Ito's colour-blind-safe set, darkened or lightened until text in them has
a contrast of 4.5 to 1. No picture relies on colour alone: whatever is coloured is also labelled.
"""

from typing import Literal, TypeAlias

Colour: TypeAlias = Literal[
    "ink",  # outlines and text
    "muted",  # dimensions, axes, notes
    "faint",  # guide lines; too pale for text
    "material",  # the body of a beam or section; too pale for text
    "paper",
    "load",
    "reaction",
    "shear",
    "moment",
    "axial",
    "deflection",
    "tension",
    "compression",
    "accent",  # whatever the student should look at: a cut, an axis, this column on its curve
]

_BLUE, _RED, _GREEN = ("#0067a5", "#6cbcf0"), ("#bb4400", "#ff9a62"), ("#00775a", "#3fd0a4")
_PURPLE, _GOLD = ("#9a3f82", "#e5a0d0"), ("#8a6200", "#f0c044")

PALETTE: dict[Colour, tuple[str, str]] = {
    "ink": ("#1c2228", "#e8eaed"),
    "muted": ("#5b6570", "#aab2bb"),
    "faint": ("#c5cbd2", "#4a515a"),
    "material": ("#dde3ea", "#39424d"),
    "paper": ("#ffffff", "#111111"),
    "load": _RED,
    "reaction": _GREEN,
    "shear": _BLUE,
    "moment": _PURPLE,
    "axial": _GREEN,
    "deflection": _GOLD,
    "tension": _BLUE,
    "compression": _RED,
    "accent": _GOLD,
}
