"""A straight beam with its supports, loads and hinges."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeVar

from beamkit.errors import InputError, UnstableError
from beamkit.mechanics import stiffness
from beamkit.mechanics.loads import Couple, Load, PointLoad
from beamkit.mechanics.model import Model
from beamkit.mechanics.piecewise import Diagram, Extreme
from beamkit.mechanics.placed import SAME_POINT, Placed, off_beam, several, snaps
from beamkit.mechanics.solver import Solution
from beamkit.mechanics.stability import check_layout, check_stable
from beamkit.mechanics.stiffness import Step
from beamkit.mechanics.supports import Reaction, Support
from beamkit.units import Quantity, UnitSystem, measure, modulus, positive, unit_system

if TYPE_CHECKING:
    from beamkit.mechanics.section import Section

MAX_SUPPORTS, MAX_LOADS = 500, 10_000
_Item = TypeVar("_Item", bound=Placed)
_EXAMPLES = {
    "supports": "[bk.Pin(0), bk.Roller(5)]",
    "loads": "[bk.PointLoad(10, at=2), bk.DistributedLoad(3)]",
}


@dataclass(frozen=True, repr=False)
class PeakStress(Extreme):
    """A largest bending stress, the `fibre` it is in ("top" or "bottom") and the `moment` there."""

    fibre: str
    moment: float

    def __repr__(self) -> str:
        return f"{super().__repr__()}, in the {self.fibre} fibre"


class Beam(Model):
    """A beam, with x measured from its left end. Loads are positive down, reactions positive up.

    A 5 m beam overhangs its pin by 1 m. It has 2 kN on the tip and 3 kN/m between the supports:

    >>> beam = bk.Beam(5, [bk.Pin(1), bk.Roller(5)],
    ...                [bk.PointLoad(2, at=0), bk.DistributedLoad(3, start=1)])
    >>> beam.reactions
    (8.5 kN at x = 1 m, 5.5 kN at x = 5 m)
    >>> beam.moment.max
    5.0417 kN·m at x = 3.1667 m

    Slope and deflection need a stiffness: `EI` (a number, or `[(start, end, EI), ...]`), or a
    `section` and `E`. Plain numbers are in m and kN, or with `units="US"` in ft and kip.
    """

    length: float
    supports: tuple[Support, ...]
    loads: tuple[Load, ...]
    hinges: tuple[float, ...]
    EI: float | tuple[Step, ...] | None
    section: Section | None
    E: float | None
    units: str
    key_points: tuple[float, ...]
    """The ends, and each x with a support, hinge, point load, couple or end of a load."""
    _system: UnitSystem

    def __init__(
        self,
        length: Quantity,
        supports: Support | Iterable[Support] = (),
        loads: Load | Iterable[Load] = (),
        hinges: Quantity | Iterable[Quantity] = (),
        EI: Quantity | Iterable[tuple[Quantity, Quantity, Quantity]] | None = None,
        section: Section | None = None,
        E: Quantity | None = None,
        units: str = "SI",
    ) -> None:
        system = unit_system(units)
        stiffness.check_section(section, E, EI)
        given = {
            "length": length,
            "supports": _items(supports, Support, "supports", MAX_SUPPORTS),
            "loads": _items(loads, Load, "loads", MAX_LOADS),
            "hinges": several(hinges, "hinges", 2 * MAX_SUPPORTS),
            "EI": stiffness.copied(EI),
            "section": section,
            "E": E,
            "units": system.name,
        }
        modulus_E = None if E is None else modulus(E, system)
        self._freeze(**given | _laid_out(given, system) | {"E": modulus_E})
        places = (x for item in (*self.supports, *self.loads) for x in item._positions())
        points = tuple(sorted({0.0, self.length, *self.hinges, *places}))
        self._derive(_given=given, _system=system, key_points=points)
        if section is not None and modulus_E is not None:
            self._derive(EI=stiffness.section_stiffness(section, modulus_E, system))
        check_layout(self.length, self.supports, self.hinges, system.span)
        check_stable(self.length, self.supports, self.hinges, system.span)
        self._check_loads()
        self._check_stiffness_not_needed()

    def _check_loads(self) -> None:
        hinges, span = set(self.hinges), self._system.span
        anchored = any(support.holds_horizontal for support in self.supports)
        for load in self.loads:
            if isinstance(load, Couple) and load.at in hinges:
                raise InputError(
                    f"{load!r} is exactly on the hinge at x = {span.show(load.at)}, so it is not "
                    "clear which part it turns. Move it a little to one side."
                )
            if not anchored and isinstance(load, PointLoad) and load.horizontal:
                raise UnstableError(
                    f"The beam would slide sideways under {load!r}, because rollers and springs "
                    "cannot resist a horizontal force. Make one support a Pin."
                )

    def _check_stiffness_not_needed(self) -> None:
        moving = [s for s in self.supports if s.settlement or s._flexibility]
        if self.EI is not None or not moving or not self.indeterminacy:
            return
        # The spring may be under a determinate part, or the supports may all settle together.
        soft, stiff = (
            [value for r in self._solved(EI).reactions for value in (r.force, r.moment)]
            for EI in (1e-6, 1e12)
        )
        allowed = 1e-10 * max(map(abs, soft))
        if any(abs(a - b) > allowed for a, b in zip(soft, stiff, strict=True)):
            raise self._needs_stiffness(
                "This beam is statically indeterminate and has a support that moves, "
                f"{moving[0]!r}, so its reactions depend"
            )

    def _needs_stiffness(self, subject: str) -> InputError:
        remedy = f"EI= (in {self._system.EI.symbol}), or a section= and E="
        if self.section is not None:
            remedy = f'its material\'s E, such as E="{self._system.steel_E}" for steel'
        return InputError(f"{subject} on how stiff the beam is. Give the Beam {remedy}.")

    def _solved(self, EI: float | Sequence[Step]) -> Solution:
        steps = EI if isinstance(EI, Sequence) else [(0.0, self.length, EI)]
        return Solution(
            self.key_points, self.supports, self.loads, self.hinges, steps, self._system
        )

    @cached_property
    def _solution(self) -> Solution:
        # With no EI given, nothing that can be asked for depends on it, so any will do.
        return self._solved(self.EI or 1.0)

    @property
    def indeterminacy(self) -> int:
        """How many more vertical forces and moments the supports give than statics can find."""
        return sum(1 + s.holds_rotation for s in self.supports) - 2 - len(self.hinges)

    @property
    def reactions(self) -> tuple[Reaction, ...]:
        """In the order of `supports`, each with `.force`, `.moment`, `.horizontal` and `.at`."""
        return self._solution.reactions

    @property
    def shear(self) -> Diagram:
        """V, the sum of the upward forces left of the cut."""
        return self._solution.shear

    @property
    def moment(self) -> Diagram:
        """M, positive where the beam sags."""
        return self._solution.moment

    @property
    def axial(self) -> Diagram:
        """N, positive in tension."""
        return self._solution.axial

    @property
    def slope(self) -> Diagram:
        """The slope in radians, positive anticlockwise."""
        if self.EI is None:
            raise self._needs_stiffness("The slope depends")
        return self._solution.slope

    @property
    def deflection(self) -> Diagram:
        """The deflection in mm or in, positive up."""
        if self.EI is None:
            raise self._needs_stiffness("The deflection depends")
        return self._solution.deflection

    @cached_property
    def max_tension(self) -> PeakStress:
        """The largest tensile bending stress, under either the sagging or the hogging peak."""
        return self._peak_stress(tension=True)

    @cached_property
    def max_compression(self) -> PeakStress:
        """The largest compressive bending stress, which is negative."""
        return self._peak_stress(tension=False)

    def _peak_stress(self, tension: bool) -> PeakStress:
        if self.section is None:
            raise InputError(
                "Stress depends on the cross-section. Give the Beam one, such as "
                "section=bk.shapes.rectangle(100, 200)."
            )
        from beamkit.mechanics.flexure import Flexure

        found, system = [], self._system
        for M in sorted((self.moment.max, self.moment.min), key=lambda peak: peak.at):
            flexure = Flexure(self.section, M.value, units=self.units)
            stress = flexure.max_tension if tension else flexure.max_compression
            fibre = "bottom" if (M.value >= 0) == tension else "top"
            found.append(PeakStress(stress + 0.0, M.at, system.stress, system.span, fibre, M.value))
        left, right = found
        return right if abs(right.value) > abs(left.value) * (1 + 1e-11) else left

    def __repr__(self) -> str:
        span = self._system.span
        parts = [span.show(self.length)]
        if len(self.supports) <= 3:
            parts += [f"{s._NOUN} at {span.show(s.at)}" for s in self.supports]
        else:
            parts.append(f"{len(self.supports)} supports")
        for count, noun in ((len(self.hinges), "hinge"), (len(self.loads), "load")):
            if count:
                parts.append(f"{count} {noun}{'s' * (count > 1)}")
        if isinstance(self.EI, tuple):
            parts.append("stepped EI")
        elif self.EI is not None:
            parts.append(f"EI = {self._system.EI.show(self.EI)}")
        return f"Beam({', '.join(parts)})"


def _items(given: object, kind: type[_Item], name: str, limit: int) -> tuple[_Item, ...]:
    items = several(given, name, limit)
    for item in items:
        if not isinstance(item, kind):
            raise InputError(
                f"{name} cannot include {item!r:.60}. Write it like {name}={_EXAMPLES[name]}."
            )
    return items


def _laid_out(given: dict[str, Any], system: UnitSystem) -> dict[str, Any]:
    """The arguments that have positions: in plain floats, on the beam, and snapped together."""
    length, EI = positive(given["length"], system.span, "length"), given["EI"]
    supports = [support._resolved(system, length) for support in given["supports"]]
    loads = [load._resolved(system, length) for load in given["loads"]]
    hinges = [measure(x, system.span, "A hinge's position") for x in given["hinges"]]
    steps = stiffness.read_steps(EI, system) if isinstance(EI, tuple) else []
    placed: list[tuple[object, float]] = [("A hinge", x) for x in hinges]
    placed += [(item, x) for item in (*supports, *loads) for x in item._positions()]
    for item, x in placed:
        if x < -SAME_POINT * length or x - length > SAME_POINT * length:
            raise off_beam(str(item), x, length, system.span)
    moves = snaps([x for _, x in placed] + [x for step in steps for x in step[:2]], length)
    if steps:
        EI = stiffness.joined(steps, moves, length, system)
    elif EI is not None:
        EI = positive(EI, system.EI, "EI")
    return {
        "length": length,
        "supports": tuple(support._snapped(moves) for support in supports),
        "loads": tuple(load._snapped(moves) for load in loads),
        "hinges": tuple(moves.get(x, x) for x in hinges),
        "EI": EI,
    }
