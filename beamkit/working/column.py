"""The working for a column: Euler's load about each axis, the yield load, and which governs."""

import math

from beamkit.mechanics.column import Buckling, Column
from beamkit.mechanics.strength import exceeds
from beamkit.units import LENGTHS
from beamkit.working.axial import converted, force_result, safety_verdict, units_note
from beamkit.working.page import Working, equation, heading, tex

_SUBSCRIPTS = {"x": "x", "y": "y", "major": "1", "minor": "2"}


def column_working(column: Column) -> Working:
    blocks = _section(column)
    if column._held_alike:
        blocks += [
            "The column is held in the same way about both axes, so the least $I$ governs.",
            *_euler(column, column.about(column.axis), column._axis_in_words, r"P_\text{cr}"),
        ]
    else:
        blocks.append("The column is held differently about its two axes, so check each.")
        for axis in "xy":
            symbol = rf"P_{{\text{{cr}},{axis}}}"
            blocks += _euler(column, column.about(axis), f"the {axis} axis", symbol)
        load = tex(column.euler_load, column._system.force)
        blocks.append(
            rf"The lower load counts: $P_\text{{cr}} = {load}$, about {column._axis_in_words}."
        )
    blocks += [*_slenderness(column), *_yield(column)]
    blocks += _allowable(column) if column.safety_factor > 1 else _margin(column)
    return Working.of(blocks, repr(column))


def _section(column: Column) -> list[str]:
    section, small = column.section, column._system.deflection
    own = LENGTHS[section.unit]

    def stated(symbol: str, value: float, power: int = 4) -> str:
        return f"{symbol} = {' = '.join(converted(value, own**power, small**power))}"

    facts = [stated("A", section.area, 2), stated("I_x", section.Ix), stated("I_y", section.Iy)]
    facts += [stated("I_{xy}", section.Ixy)] if section.Ixy else []
    rows = r" \\ ".join(fact.replace("=", "&=", 1) for fact in facts)
    blocks = [
        heading("The section"),
        units_note(column._system),
        rf"$$\begin{{aligned}} {rows} \end{{aligned}}$$",
    ]
    if section.Ixy:
        Ix, Iy = section.Ix * column._scale**4, section.Iy * column._scale**4
        Ixy = abs(section.Ixy) * column._scale**4
        half = 0.0 if math.isclose(Ix, Iy, rel_tol=1e-12) else (Ix - Iy) / 2
        blocks += [
            "$I_{xy}$ is not zero, so the least $I$ is neither $I_x$ nor $I_y$. It is about the "
            "tilted minor principal axis:",
            equation(
                "I_2",
                r"\frac{I_x + I_y}{2} - \sqrt{\left(\frac{I_x - I_y}{2}\right)^2 + I_{xy}^2}",
                rf"{tex((Ix + Iy) / 2)} - \sqrt{{({tex(half)})^2 + ({tex(Ixy)})^2}}",
                tex(column.about("minor").I, small**4),
            ),
        ]
    return blocks


def _euler(column: Column, check: Buckling, about: str, symbol: str) -> list[str]:
    system, small = column._system, column._system.deflection
    KL = converted(check.effective_length, system.span, small)
    E, I = tex(column.E, system.stress), tex(check.I, small**4)
    return [
        heading(f"Buckling about {about}"),
        _why_K(column, check),
        equation("KL", rf"{tex(check.K)} \times {tex(max(check.bays), system.span)}", *KL),
        equation(
            symbol,
            rf"\frac{{\pi^2 E I_{_SUBSCRIPTS[check.axis]}}}{{(KL)^2}}",
            rf"\frac{{\pi^2 \times {E} \times {I}}}{{({KL[-1]})^2}}",
            *force_result(check.euler_load, system),
        ),
    ]


def _why_K(column: Column, check: Buckling) -> str:
    system, K = column._system, f"$K = {tex(check.K)}$"
    braced, equal = len(check.bays) > 1, len(set(check.bays)) == 1
    bay = "each bay" if equal else "the longest bay"
    bracing = f"Braces divide it into {len(check.bays)} bays, and $L$ is the length of {bay}. "
    if not isinstance(check.ends, str):
        return f"{bracing * braced}The factor {K} is given."
    base, top = check.ends.split("-")
    ends = f"Both ends are {base}" if base == top else f"The base is {base} and the top is {top}"
    if not braced and {base, top} == {"fixed", "pinned"}:
        rounded = tex(check.euler_load * (check.K / 0.7) ** 2, system.force)
        return (
            rf"{ends}, so $K = \pi/4.4934 = {tex(check.K, digits=4)}$. Books round this to 0.7, "
            f"which gives a slightly lower load, ${rounded}$."
        )
    if not braced:
        return f"{ends}, so {K}."
    if equal and check.ends == "pinned-pinned":
        return f"{ends}. {bracing}Each bay buckles as a pinned column, so {K}."
    text = (
        f"{ends}. {bracing}A brace stops sway but not turning, and the bays hold each other, so "
        f"the usual table of $K$ does not apply. Solving $EIv'''' + Pv'' = 0$ for the whole column "
        f"gives {K}."
    )
    if top != "free":
        safe = tex(check.euler_load * check.K**2, system.force)
        text += f" By hand, taking $K = 1$ for that bay is safe, and gives ${safe}$."
    return text


def _slenderness(column: Column) -> list[str]:
    check, system = column.about(column.axis), column._system
    small = system.deflection
    KL, r = converted(check.effective_length, system.span, small)[-1], tex(check.r, small)
    return [
        heading("Slenderness"),
        equation(
            "r",
            rf"\sqrt{{\frac{{I_{_SUBSCRIPTS[check.axis]}}}{{A}}}}",
            rf"\sqrt{{\frac{{{tex(check.I, small**4)}}}{{{tex(column._area, system.area)}}}}}",
            r,
        ),
        equation(r"\frac{KL}{r}", rf"\frac{{{KL}}}{{{r}}}", tex(check.slenderness)),
    ]


def _yield(column: Column) -> list[str]:
    system = column._system
    if not (column.yield_stress and column.yield_load and column.transition_slenderness):
        return [
            "No yield stress is given, so yield is **not checked**. Euler's load holds only if the "
            rf"material is still elastic at $P_\text{{cr}}/A = "
            f"{tex(column.euler_stress, system.stress)}$."
        ]
    buckles = column.governs == "buckling"
    sign = "=" if math.isclose(column.euler_load, column.yield_load) else "<" if buckles else ">"
    return [
        heading("Yield"),
        equation(
            r"P_\text{yield}",
            r"\sigma_y A",
            rf"{tex(column.yield_stress, system.stress)} \times {tex(column._area, system.area)}",
            *force_result(column.yield_load, system),
        ),
        rf"$P_\text{{cr}} {sign} P_\text{{yield}}$, so **{column.governs} governs**"
        + ("." if buckles else ": the column squashes before it can reach Euler's load.")
        + r" The two are equal at a slenderness of $\pi\sqrt{E/\sigma_y} = "
        f"{tex(column.transition_slenderness)}$.",
    ]


def _margin(column: Column) -> list[str]:
    """With no safety factor there is no allowable load, only how near failure the load is."""
    if not (column.load and column.actual_safety_factor):
        return []
    force = column._system.force
    load, limit = tex(column.load, force), tex(column.failure_load, force)
    if exceeds(column.failure_load, column.load):
        verdict = (
            f"The load, ${load}$, is below the failure load. Its actual safety factor is "
            f"${tex(column.failure_load)}/{tex(column.load)} = {tex(column.actual_safety_factor)}$."
        )
    else:
        verdict = f"The column **fails** at ${limit}$, so it cannot carry its load of ${load}$."
    return [heading("Safety"), verdict]


def _allowable(column: Column) -> list[str]:
    force, n = column._system.force, tex(column.safety_factor)
    symbol = r"P_\text{cr}" if column.governs == "buckling" else r"P_\text{yield}"
    blocks = [
        heading("Allowable load"),
        equation(
            r"P_\text{allow}",
            rf"\frac{{{symbol}}}{{\text{{safety factor}}}}",
            rf"\frac{{{tex(column.failure_load, force)}}}{{{n}}}",
            tex(column.allowable_load, force),
        ),
    ]
    if column.yield_load:
        loads = {"yield": column.yield_load, "buckling": column.euler_load}
        name, other = next(item for item in loads.items() if item[0] != column.governs)
        blocks.append(
            f"The {name} check alone would allow ${tex(other)}/{n} = "
            f"{tex(other / column.safety_factor, force)}$."
        )
    if column.load is not None:
        blocks.append(safety_verdict(column.load, column.allowable_load, force, "load"))
    return blocks
