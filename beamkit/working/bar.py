"""The working for a bar: stress, the check that Hooke's law holds, strain and elongation."""

from beamkit.mechanics.bar import Bar
from beamkit.working.axial import base_force, converted, force_result, safety_verdict, units_note
from beamkit.working.page import Working, equation, heading, tex


def bar_working(bar: Bar) -> Working:
    system = bar._system
    force = converted(bar.force, system.force, base_force(system))
    length = converted(bar.length, system.span, system.deflection)
    area = tex(bar.area, system.area)
    blocks = [
        heading("Consistent units"),
        units_note(system),
        rf"$$P = {' = '.join(force)} \qquad L = {' = '.join(length)}$$",
        heading("Stress"),
        equation(
            r"\sigma",
            r"\frac{P}{A}",
            rf"\frac{{{force[-1]}}}{{{area}}}",
            tex(bar.stress, system.stress),
        ),
    ]
    if bar.force < 0:
        blocks.append(
            "The minus sign means compression. A slender bar may buckle at a lower stress than "
            "it can otherwise bear: check that with `bk.Column`."
        )
    return Working.of([*blocks, *_stretch(bar, length[-1]), *_safety(bar)], repr(bar))


def _stretch(bar: Bar, length: str) -> list[str]:
    system, stress = bar._system, tex(abs(bar.stress), bar._system.stress)
    if bar.state != "elastic":
        kind = "ultimate" if bar.state == "broken" else "yield"
        limit = tex(getattr(bar, f"{kind}_stress"), system.stress)
        return [
            heading("Hooke's law does not apply"),
            f"${stress}$ is more than the {kind} stress of ${limit}$, so the bar has "
            f"**{bar.state}**. "
            + (
                "It cannot carry this force, and has no elongation to calculate."
                if bar.state == "broken"
                else r"Its strain is larger than $\sigma/E$, often many times larger, and some of "
                "it is permanent. Only the material's measured curve could give it."
            ),
        ]
    if bar.strength:
        kind = "yield" if bar.yield_stress else "ultimate"
        limit = tex(bar.strength, system.stress)
        reason = f"${stress}$ is within the {kind} stress of ${limit}$, so Hooke's law holds."
    else:
        reason = "No yield stress is given, so assume that Hooke's law holds."
    return [
        heading("Strain"),
        f"{reason} Strain has no unit.",
        equation(
            r"\varepsilon",
            r"\frac{\sigma}{E}",
            rf"\frac{{{tex(bar.stress, system.stress)}}}{{{tex(bar.E, system.stress)}}}",
            tex(bar.strain),
        ),
        heading("Elongation"),
        equation(
            r"\delta",
            r"\varepsilon L",
            rf"{tex(bar.strain)} \times {length}",
            tex(bar.elongation, system.deflection),
        ),
        ("The bar gets shorter. " if bar.force < 0 else "") + r"In one step, $\delta = PL/(AE)$.",
    ]


def _safety(bar: Bar) -> list[str]:
    symbol = r"\sigma_y" if bar.yield_stress else r"\sigma_u"
    blocks = _allowable(bar, symbol) if bar.safety_factor > 1 else []
    if bar.force and bar.strength and bar.actual_safety_factor:
        blocks.append(
            rf"Its actual safety factor is ${symbol}/|\sigma| = {tex(bar.strength)}/"
            f"{tex(abs(bar.stress))} = {tex(bar.actual_safety_factor)}$."
        )
    return [heading("Safety"), *blocks] if blocks else []


def _allowable(bar: Bar, symbol: str) -> list[str]:
    if not (bar.strength and bar.allowable_stress and bar.allowable_force):
        return []
    system = bar._system
    strength, allowable = (tex(s, system.stress) for s in (bar.strength, bar.allowable_stress))
    return [
        equation(
            r"\sigma_\text{allow}",
            rf"\frac{{{symbol}}}{{\text{{safety factor}}}}",
            rf"\frac{{{strength}}}{{{tex(bar.safety_factor)}}}",
            allowable,
        ),
        equation(
            r"P_\text{allow}",
            r"\sigma_\text{allow} A",
            rf"{allowable} \times {tex(bar.area, system.area)}",
            *force_result(bar.allowable_force, system),
        ),
        safety_verdict(abs(bar.stress), bar.allowable_stress, system.stress, "stress"),
    ]
