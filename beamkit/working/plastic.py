"""The working for bending beyond yield: first yield, the fully plastic state, and one between."""

import math
from collections.abc import Iterator
from itertools import pairwise

from beamkit.mechanics.geometry import Moments
from beamkit.mechanics.plastic import PlasticBending
from beamkit.mechanics.rolled import RolledShape
from beamkit.mechanics.yielding import zones
from beamkit.working.page import Working, equation, factor, heading, table, tex, tex_unit
from beamkit.working.stressed import Sums, frac

_MOST_SLICES = 10


def plastic_working(plastic: PlasticBending) -> Working:
    sums = Sums(plastic)
    given = rf"The material yields at $\sigma_y = {sums.stress(plastic.yield_stress)}$."
    held = (
        "$I_{xy}$ is not zero. Take the beam to be held sideways, so that its neutral axis stays "
        "level. Left free, it would bend sideways, and usually yield sooner."
    )
    unit, first, last = sums.system.moment, plastic.yield_moment, plastic.plastic_moment
    blocks = [
        *sums.opening(given),
        held if plastic.section.Ixy else "",
        *sums.section_moduli(level=True),
        heading("First yield"),
        "The fibre farthest from the centroid yields first, so take the smaller $S$.",
        _moment(plastic, sums, "M_y", "S", plastic._path.S, first),
        heading("Fully plastic"),
        *_plastic_modulus(plastic, sums),
        _moment(plastic, sums, "M_p", "Z", plastic._path.Z, last),
        heading("Shape factor"),
        equation(frac("M_p", "M_y"), frac(tex(last), tex(first)), tex(plastic.shape_factor)),
    ]
    if plastic.moment is not None:
        blocks += [heading("At the given moment"), f"Here $M = {tex(plastic.moment, unit)}$."]
        blocks += _state(plastic, sums, plastic.moment)
    return Working.of(blocks, repr(plastic))


def _moment(
    plastic: PlasticBending, sums: Sums, name: str, symbol: str, modulus: float, moment: float
) -> str:
    numbers = rf"{factor(plastic.yield_stress)} \times {sums.term(modulus, 3)}"
    return equation(name, rf"\sigma_y\,{symbol}", numbers, *sums.moment_found(moment))


def _place(sums: Sums, level: float) -> str:
    if not level:
        return "at the centroid"
    return f"${sums.shown(abs(level))}$ {'above' if level > 0 else 'below'} the centroid"


def _plastic_modulus(plastic: PlasticBending, sums: Sums) -> list[str]:
    section, axis = plastic.section, plastic._path.last.axis
    opening = (
        r"Now every fibre is at $\sigma_y$, so $C = T$ needs equal areas: "
        f"${sums.shown(section.area / 2, 2)}$ on each side of the neutral axis. That puts it "
        f"${sums.shown(section.plastic_axis - section.bounds.bottom)}$ above the bottom, "
        f"{_place(sums, axis)}."
    )
    if section._listed("Zx"):
        return [f"{opening} The steel table lists $Z = {sums.shown(section.Zx, 3)}$."]
    rows = []
    for low, high, piece in _slices(plastic):
        moment = abs(piece.Qx - axis * piece.area)
        ends = (tex(sums.size(y - section.bounds.bottom)) for y in (low, high))
        cells = (piece.area, 2), (moment / piece.area, 1), (moment, 3)
        rows.append(["${}$ to ${}$".format(*ends), *(f"${tex(sums.size(*c))}$" for c in cells)])
    L, L2, L3 = (tex_unit(unit) for unit in (sums.length, sums.length**2, sums.length**3))
    header = [f"Slice, from the bottom (${L}$)", f"$A$ (${L2}$)", f"$d$ (${L}$)", f"$Ad$ (${L3}$)"]
    total = [
        "Total",
        f"${tex(sums.size(section.area, 2))}$",
        "",
        f"${tex(sums.size(section.Zx, 3))}$",
    ]
    return [
        f"{opening} Cut the section there, and multiply each slice's area by the distance $d$ "
        "from its centroid to that axis.",
        table(header, [*rows, total]),
        equation("Z", r"\sum Ad", sums.shown(section.Zx, 3)),
    ]


def _slices(plastic: PlasticBending) -> Iterator[tuple[float, float, Moments]]:
    """The section in level slices from the top down, none crossing the equal-area axis."""
    section, axis = plastic.section, plastic.section.plastic_axis
    levels = section.levels
    if len(levels) > _MOST_SLICES or _has_rolled_part(plastic):
        levels = levels[0], levels[-1]
    apart = [y for y in levels if abs(y - axis) > 1e-9 * section.depth]
    for high, low in pairwise(sorted([*apart, axis], reverse=True)):
        piece = Moments._total([section.above(low), section.above(high)._times(-1)])
        if piece.area > 1e-9 * section.area:
            yield low, high, piece


def _has_rolled_part(plastic: PlasticBending) -> bool:
    return any(isinstance(part, RolledShape) for part in plastic.section.parts)


def _state(plastic: PlasticBending, sums: Sums, moment: float) -> list[str]:
    ratio, (low, high) = abs(plastic.curvature_ratio), plastic.elastic_core
    if ratio == math.inf:
        return ["That is the plastic moment: the section turns freely, as a **plastic hinge**."]
    if ratio <= 1 + 1e-9:
        M = abs(moment) * sums.system.moment.to(sums.moment)
        numbers = frac(tex(M), tex(sums.size(plastic._path.S, 3)))
        blocks = [
            "That is no more than $M_y$ in size, so the section is still **elastic**.",
            equation(
                r"|\sigma|_\text{max}",
                frac("|M|", "S"),
                numbers,
                sums.stress(ratio * plastic.yield_stress),
            ),
        ]
    else:
        blocks = [
            "That is between $M_y$ and $M_p$ in size, so the section has **partly yielded**. "
            "Two conditions, solved together by trial, fix the stress block: the forces balance, "
            "and their moment is $M$. They put the neutral axis "
            f"{_place(sums, plastic.neutral_axis)}, with yield starting "
            f"$e = {sums.shown(plastic._core.reach)}$ from it. The elastic core runs from "
            f"$y = {sums.shown(low)}$ to ${sums.shown(high)}$.",
            "" if _has_rolled_part(plastic) else _check(plastic, sums, moment),
        ]
    return [*blocks, *_curvature(plastic, sums)] if moment else blocks


def _check(plastic: PlasticBending, sums: Sums, moment: float) -> str:
    """Each zone's force and its moment about the centroid, which add up to zero and to M."""
    axis, reach = plastic._core
    above, core, below = zones(plastic.section, plastic._core)
    effects = {
        "Yielded, above": (above, -above.area, above.Qx),
        "Elastic core": (
            core,
            (axis * core.area - core.Qx) / reach,
            (core.Ix - axis * core.Qx) / reach,
        ),
        "Yielded, below": (below, below.area, -below.Qx),
    }
    stress, system = math.copysign(plastic.yield_stress, moment), sums.system
    rows, noise = [], 1e-9 * plastic.section.area
    for name, (zone, area, modulus) in effects.items():
        if zone.area > noise:
            force = stress * area * plastic._to_force if abs(area) > noise else 0.0
            values = sums.size(zone.area, 2), force, stress * modulus * plastic._to_moment
            rows.append([name, *(f"${tex(value)}$" for value in values)])
    total = ["Total", f"${tex(sums.size(plastic.section.area, 2))}$", "$0$", f"${tex(moment)}$"]
    header = [
        "Check",
        f"Area (${tex_unit(sums.length**2)}$)",
        f"Force, tension + (${tex_unit(system.force)}$)",
        f"Moment about the centroid (${tex_unit(system.moment)}$)",
    ]
    return table(header, [*rows, total])


def _curvature(plastic: PlasticBending, sums: Sums) -> list[str]:
    text = f"The curvature is ${tex(abs(plastic.curvature_ratio))}$ times that at first yield"
    if plastic.E is None:
        return [f"{text}."]
    unit = sums.system.span.symbol
    return [
        f"{text}, which is $M_y/EI = {tex(plastic.yield_curvature)}$ per {unit}. "
        f"So it is ${tex(plastic.curvature)}$ per {unit}."
    ]
