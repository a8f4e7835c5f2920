"""A beam's bending stiffness: one EI, a list of steps, or a section and its E."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, TypeAlias

from beamkit.errors import InputError
from beamkit.mechanics.placed import is_scalar, off_beam, several
from beamkit.units import UnitSystem, length_unit, measure, positive

if TYPE_CHECKING:
    from beamkit.mechanics.section import Section

Step: TypeAlias = tuple[float, float, float]
MAX_STEPS = 10_000
_FORM = "Give EI as one number, or as a list of steps: EI=[(start, end, EI), ...]."


def copied(EI: Any) -> Any:
    """The argument as given, with any list or generator of steps made into tuples."""
    if is_scalar(EI):
        return EI
    rows = []
    for row in several(EI, "steps in EI", MAX_STEPS):
        if not hasattr(row, "__len__") or is_scalar(row) or len(row) != 3:
            raise InputError(f"EI cannot include {row!r:.60}. {_FORM}")
        rows.append(tuple(row))
    if not rows:
        raise InputError(f"EI is an empty list. {_FORM}")
    return tuple(rows)


def read_steps(rows: Iterable[tuple[Any, ...]], system: UnitSystem) -> list[Step]:
    return [
        (
            measure(start, system.span, "The start of a step in EI") + 0.0,
            measure(end, system.span, "The end of a step in EI"),
            positive(EI, system.EI, "EI"),
        )
        for start, end, EI in rows
    ]


def joined(
    steps: Iterable[Step], moves: Mapping[float, float], length: float, system: UnitSystem
) -> tuple[Step, ...]:
    """The steps from left to right, checked to cover the beam exactly once."""
    ordered = sorted((moves.get(a, a), moves.get(b, b), EI) for a, b, EI in steps)
    reached, span = 0.0, system.span
    for start, end, _ in ordered:
        for x in (start, end):
            if not 0 <= x <= length:
                raise off_beam("A step in EI", x, length, span)
        if end <= start:
            raise InputError(f"The step in EI from x = {span.show(start)} must end further right.")
    for start, end, _ in [*ordered, (length, length, 0.0)]:
        if start != reached:
            fault = "is not given" if start > reached else "is given twice"
            a, b = (reached, start) if start > reached else (start, min(reached, end))
            raise InputError(
                f"EI {fault} from x = {span.show(a)} to x = {span.show(b)}. "
                "The steps must cover the whole beam, each starting where the last one ends."
            )
        reached = end
    return tuple(ordered)


def check_section(section: object, E: object, EI: object) -> None:
    if E is not None and EI is not None:
        raise InputError("Give either EI, or a section and E, but not both EI and E.")
    if section is None:
        if E is not None:
            raise InputError("E needs a section to give the stiffness. Add section=, or give EI=.")
        return
    from beamkit.mechanics.section import checked_section

    checked_section(section, "Beam")


def section_stiffness(section: Section, E: float, system: UnitSystem) -> float:
    """EI for vertical deflection. An unsymmetric section also bends sideways, so is softer."""
    from beamkit.mechanics.stressed import effective_I

    I = effective_I(section) * length_unit(section.unit).size ** 4
    EI = E * system.stress.size * I / system.EI.size
    return float(f"{EI:.15g}")
