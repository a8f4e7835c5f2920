"""Shear stress over the depth of a beam."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import TYPE_CHECKING, Any, overload

from beamkit.errors import InputError, one_of
from beamkit.mechanics.section import Section
from beamkit.mechanics.stressed import Stressed, each, effective_I, tilt
from beamkit.units import Quantity, measure

if TYPE_CHECKING:
    from beamkit.mechanics.piecewise import Floats

_SIDES = ("above", "below")
_SAMPLES = 10  # between two levels the width is smooth, and the stress has few turning points


class ShearStress(Stressed):
    """A section carrying the shear force `shear`: τ = VQ/(It), the mean across each level.

    >>> bk.ShearStress(bk.shapes.rectangle(100, 200), shear=20)
    ShearStress(V = 20 kN: largest 1.5 MPa at y = 0 mm, average 1 MPa)

    Heights are up from the centroid, and stresses take the sign of V. Where Ixy is not zero the
    beam is free to bend sideways, as in `Flexure`: τ = V(Iy·Qx − Ixy·Qy) / ((Ix·Iy − Ixy²)·t).
    """

    shear: float

    def __init__(self, section: Section, shear: Quantity, units: str = "SI") -> None:
        system = self._start(section, units, shear=shear)
        force = measure(shear, system.force, "shear") + 0.0
        self._freeze(section=section, shear=force, units=system.name)
        for height in section.levels[1:-1]:
            if not section._material.contact(section._height(height)):
                raise InputError(
                    f"No material joins the parts at a height of {self._length.show(height)}, so "
                    "shear cannot pass between them and VQ/(It) does not apply. Join them with a "
                    "web, or treat each part as a beam of its own."
                )

    @overload
    def stress(self, y: Quantity, side: str | None = None) -> float: ...  # type: ignore[overload-overlap]
    @overload
    def stress(self, y: Iterable[Quantity], side: str | None = None) -> Floats: ...
    def stress(self, y: Any, side: str | None = None) -> Any:
        """The stress `y` above the centroid.

        Where the width changes, `side` is "above" or "below". By default the stress is that in the
        joint between them, which is the narrower side unless the two are offset.
        """
        side = _side(side)
        return each(lambda y: self._rate * Q_over_t(self.section, self._height(y), side) + 0.0, y)

    def Q(self, y: Quantity) -> float:
        """The first moment, about the centroid, of the area above `y`."""
        return self.section.above(self._height(y)).Qx

    def width(self, y: Quantity, side: str | None = None) -> float:
        """The width t that `stress` divides by: all the material at that level."""
        return _width(self.section, self._height(y), _side(side))

    def flow(self, y: Quantity) -> float:
        """The shear flow VQ/I, in kN/m or kip/ft: what glue or nails at that level must carry."""
        per_length = self._to_force * self._system.span.to(self._length)
        return self._rate * _first_moment(self.section, self._height(y)) * per_length + 0.0

    @cached_property
    def max(self) -> float:
        """The largest size of the stress, which is not always at the neutral axis."""
        return abs(self.stress(self.max_at))

    @property
    def max_at(self) -> float:
        """The y of `max`. Of equal peaks, the one nearest the centroid, and then the upper."""
        return _peak(self.section)

    @property
    def average(self) -> float:
        """The size of V/A, for comparison."""
        return abs(self.shear) / self._to_force / self.section.area

    @property
    def _rate(self) -> float:
        """V/I."""
        return self.shear / self._to_force / effective_I(self.section)

    def _height(self, y: object) -> float:
        return self._level(y) + self.section.centroid.y

    def __repr__(self) -> str:
        stress = self._system.stress.show
        return (
            f"ShearStress(V = {self._system.force.show(self.shear)}: largest {stress(self.max)} "
            f"at y = {self._length.show(self.max_at)}, average {stress(self.average)})"
        )


def Q_over_t(section: Section, height: float, side: str | None = None) -> float:
    """The shape of the stress profile, at a height in the section's own coordinates."""
    width = _width(section, height, side)
    return _first_moment(section, height) / width if width else 0.0


def _side(side: object) -> str | None:
    return None if side is None else one_of(side, _SIDES, "side")


def _first_moment(section: Section, height: float) -> float:
    above = section.above(height)
    return above.Qx - tilt(section) * above.Qy


def _width(section: Section, height: float, side: str | None) -> float:
    # At a face there is material on one side only, whichever is asked for.
    close = 2e-9 * max(section.depth, section.width)
    if height >= section.bounds.top - close:
        return section.width_at(section.bounds.top, "below")
    if height <= section.bounds.bottom + close:
        return section.width_at(section.bounds.bottom, "above")
    if side:
        return section.width_at(height, side)
    return section._material.contact(section._height(height))


@lru_cache(maxsize=32)
def _peak(section: Section) -> float:
    centre = section.centroid.y
    heights = [centre, *section.levels]
    for low, high in pairwise(section.levels):
        heights += _crests(section, low, high)
    sizes = {height - centre: abs(Q_over_t(section, height)) for height in heights}
    largest = max(sizes.values())
    peaks = [y for y, size in sizes.items() if size >= largest * (1 - 1e-11)]
    return min(peaks, key=lambda y: abs(y) - 1e-4 * y)


def _crests(section: Section, low: float, high: float) -> Iterator[float]:
    """Heights between two levels at which the size of the stress stops rising and falls."""
    step = 1e-5 * (high - low)

    def rising(height: float) -> bool:
        above, below = (abs(Q_over_t(section, height + way * step)) for way in (1, -1))
        return above > below

    start, span = low + 2 * step, high - low - 4 * step
    samples = [(y, rising(y)) for y in (start + span * i / _SAMPLES for i in range(_SAMPLES + 1))]
    for (a, rises_at_a), (b, rises_at_b) in pairwise(samples):
        if rises_at_a and not rises_at_b:
            for _ in range(32):
                a, b = ((a + b) / 2, b) if rising((a + b) / 2) else (a, (a + b) / 2)
            digits = 8 - math.ceil(math.log10(section.depth))  # beyond these it is float noise
            yield section.centroid.y + round(a - section.centroid.y, digits)
