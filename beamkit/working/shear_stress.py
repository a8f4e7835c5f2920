"""The working for shear stress: Q, t and VQ/(It) where it is largest, and at a chosen level."""

import math

from beamkit.mechanics.shear_stress import ShearStress
from beamkit.mechanics.stressed import effective_I, tilt
from beamkit.units import Quantity
from beamkit.working.axial import converted
from beamkit.working.page import Working, equation, factor, heading, tex
from beamkit.working.stressed import Sums, frac, named


def shear_stress_working(shear: ShearStress, y: Quantity | None = None) -> Working:
    """`y` adds the stress at that level, on both sides if the width changes there."""
    sums, summary = Sums(shear), repr(shear)
    blocks = sums.opening(equation("V", *converted(shear.shear, sums.system.force, sums.force)))
    if shear.section.Ixy:
        blocks += sums.tilted_axis()
    if y is not None:
        level = shear._level(y)
        blocks += [heading("At the chosen level"), *_at_level(shear, sums, level)]
        stress = sums.system.stress.show(shear.stress(level))
        summary += f"; {stress} at y = {shear._length.show(level)}"
    blocks.append(heading("The largest stress"))
    if shear.max_at:
        blocks.append(
            "The stress follows $Q/t$, which on this section does not peak at the centroid: there "
            f"the stress is only ${sums.stress(shear.stress(0))}$."
            if shear.shear
            else "On this section $Q/t$ peaks away from the centroid."
        )
    else:
        blocks.append("The stress follows $Q/t$, which on this section peaks at the centroid.")
    if y is None or shear._level(y) != shear.max_at:
        blocks += _at_level(shear, sums, shear.max_at)
    else:
        blocks.append("That is the level worked above.")
    return Working.of([*blocks, *_average(shear, sums)], summary)


def _V(shear: ShearStress, sums: Sums) -> float:
    return shear.shear * sums.system.force.to(sums.force)


def _at_level(shear: ShearStress, sums: Sums, level: float) -> list[str]:
    section = shear.section
    above, place = section.above(level + section.centroid.y), f"$y = {sums.shown(level)}$"
    if not 0 < above.area < section.area:
        return [f"At {place}, a free face, $Q = 0$ and so there is no shear stress."]
    height, across = above.Qx / above.area, above.Qy / above.area
    text = (
        f"Cut at {place}. The area above is $A' = {sums.shown(above.area, 2)}$, with its own "
        rf"centroid at $\bar y' = {sums.shown(height)}$"
    )
    arm, numbers, Q = r"\bar y'", sums.term(height), above.Qx - tilt(section) * above.Qy
    if section.Ixy:
        text += rf" and $\bar x' = {sums.shown(across)}$"
        arm = r"(\bar y' - k\,\bar x')"
        numbers = rf"({numbers} - {factor(tilt(section))} \times {sums.term(across)})"
    blocks = [
        f"{text}.",
        equation(
            "Q", rf"A'\,{arm}", rf"{sums.term(above.area, 2)} \times {numbers}", sums.shown(Q, 3)
        ),
    ]
    jumps = not math.isclose(shear.width(level, "above"), shear.width(level, "below"), rel_tol=1e-6)
    sides: list[str | None] = ["above", "below"] if jumps else ["above"]
    if shear.width(level) < (1 - 1e-6) * min(shear.width(level, side) for side in sides):
        sides.append(None)  # offset parts touch over less than the width of either
    for side in sides:
        t, I = shear.width(level, side), sums.term(effective_I(section), 4)
        where = f"Just {side} the cut" if jumps else "At the cut"
        blocks += [
            f"{where if side else 'In the joint'} the material is $t = {sums.shown(t)}$ wide.",
            equation(
                named(r"\tau", side or "joint") if len(sides) > 1 else r"\tau",
                frac("VQ", r"I_e\,t" if section.Ixy else "It"),
                frac(
                    rf"{factor(_V(shear, sums))} \times {sums.term(Q, 3)}",
                    rf"{I} \times {sums.term(t)}",
                ),
                sums.stress(shear.stress(level, side)),
            ),
        ]
    return blocks


def _average(shear: ShearStress, sums: Sums) -> list[str]:
    if not shear.shear:
        return []
    numbers = frac(tex(abs(_V(shear, sums))), tex(sums.size(shear.section.area, 2)))
    return [
        heading("Against the average"),
        equation(named(r"\tau", "average"), frac("|V|", "A"), numbers, sums.stress(shear.average)),
        f"The largest stress, ${sums.stress(shear.max)}$, is ${tex(shear.max / shear.average)}$ "
        "times the average.",
    ]
