"""Ready-made sections, each split into the parts a textbook would use.

Each has the lower-left corner of its bounding box at (0, 0). `flange` and `web` are thicknesses.
"""

from beamkit.errors import InputError
from beamkit.mechanics.parts import Circle, Rectangle
from beamkit.mechanics.section import Section
from beamkit.mechanics.steel import steel, steel_table
from beamkit.units import Quantity, length_unit, positive

__all__ = [
    "angle",
    "box",
    "channel",
    "circle",
    "i_section",
    "rectangle",
    "steel",
    "steel_table",
    "tee",
    "tube",
    "zed",
]


def rectangle(width: Quantity, depth: Quantity, unit: str = "mm") -> Section:
    """A solid rectangle."""
    b, h = _sizes(unit, width=width, depth=depth)
    return Section(Rectangle(b, h), unit=unit)


def circle(diameter: Quantity, unit: str = "mm") -> Section:
    """A solid round bar."""
    (d,) = _sizes(unit, diameter=diameter)
    return Section(Circle(d, at=(d / 2, d / 2)), unit=unit)


def tube(diameter: Quantity, thickness: Quantity, unit: str = "mm") -> Section:
    """A round tube, from its outside diameter and the thickness of its wall."""
    d, t = _sizes(unit, diameter=diameter, thickness=thickness)
    bore = _left_over(unit, "diameter", d, "thickness", t, times=2)
    return Section(Circle(d, at=(d / 2, d / 2)), Circle(bore, at=(d / 2, d / 2)), unit)


def box(width: Quantity, depth: Quantity, thickness: Quantity, unit: str = "mm") -> Section:
    """A hollow rectangle, from its outside sizes and the thickness of its wall."""
    b, h, t = _sizes(unit, width=width, depth=depth, thickness=thickness)
    inner_width = _left_over(unit, "width", b, "thickness", t, times=2)
    inner_depth = _left_over(unit, "depth", h, "thickness", t, times=2)
    return Section(Rectangle(b, h), Rectangle(inner_width, inner_depth, at=(t, t)), unit)


def tee(
    width: Quantity, depth: Quantity, flange: Quantity, web: Quantity, unit: str = "mm"
) -> Section:
    """A T with its flange on top. `.rotated(180)` turns it over.

    >>> bk.shapes.tee(100, 150, flange=25, web=12).centroid
    (x = 50 mm, y = 109.38 mm)
    """
    b, h, tf, tw = _sizes(unit, width=width, depth=depth, flange=flange, web=web)
    stem = _left_over(unit, "depth", h, "flange", tf)
    outstand = _left_over(unit, "width", b, "web", tw) / 2
    parts = [Rectangle(b, tf, (0, stem), "flange"), Rectangle(tw, stem, (outstand, 0), "web")]
    return Section(parts, unit=unit)


def i_section(
    width: Quantity, depth: Quantity, flange: Quantity, web: Quantity, unit: str = "mm"
) -> Section:
    """An I with equal flanges."""
    return _flanged(width, depth, flange, web, unit, web_at=0.5)


def channel(
    width: Quantity, depth: Quantity, flange: Quantity, web: Quantity, unit: str = "mm"
) -> Section:
    """A channel with its web on the left, like the letter C."""
    return _flanged(width, depth, flange, web, unit, web_at=0)


def zed(
    width: Quantity, depth: Quantity, flange: Quantity, web: Quantity, unit: str = "mm"
) -> Section:
    """A Z, its top flange pointing left. `width` is that of one flange, web included."""
    return _flanged(width, depth, flange, web, unit, web_at=1, bottom_at=1)


def angle(width: Quantity, depth: Quantity, thickness: Quantity, unit: str = "mm") -> Section:
    """An angle with its corner at the lower left, like the letter L."""
    b, h, t = _sizes(unit, width=width, depth=depth, thickness=thickness)
    _left_over(unit, "depth", h, "thickness", t)
    toe = _left_over(unit, "width", b, "thickness", t)
    legs = [Rectangle(t, h, name="upright leg"), Rectangle(toe, t, (t, 0), "flat leg")]
    return Section(legs, unit=unit)


def _flanged(
    width: Quantity,
    depth: Quantity,
    flange: Quantity,
    web: Quantity,
    unit: str,
    web_at: float,
    bottom_at: float = 0,
) -> Section:
    """Two flanges and a web. The `_at` shifts are fractions of (width - web)."""
    b, h, tf, tw = _sizes(unit, width=width, depth=depth, flange=flange, web=web)
    clear = _left_over(unit, "depth", h, "flange", tf, times=2)
    outstand = _left_over(unit, "width", b, "web", tw)
    parts = [
        Rectangle(b, tf, (0, h - tf), "top flange"),
        Rectangle(tw, clear, (web_at * outstand, tf), "web"),
        Rectangle(b, tf, (bottom_at * outstand, 0), "bottom flange"),
    ]
    return Section(parts, unit=unit)


def _sizes(unit: str, **sizes: Quantity) -> list[float]:
    length = length_unit(unit)
    return [positive(value, length, name) for name, value in sizes.items()]


def _left_over(
    unit: str, whole: str, size: float, plate: str, thickness: float, times: int = 1
) -> float:
    if times * thickness >= size:
        show = length_unit(unit).show
        raise InputError(
            f"{plate} = {show(thickness)} is too thick: it must be less than "
            f"{'half ' if times == 2 else ''}the {whole}, {show(size)}. "
            "Check the order of the sizes, or give each by name."
        )
    return size - times * thickness
