"""The working for allowable moments: both limits under each sign of moment, and a load factor."""

import math

from beamkit.formatting import number
from beamkit.mechanics.beam import Beam
from beamkit.mechanics.capacity import Capacity, Check
from beamkit.mechanics.flexure import moduli
from beamkit.mechanics.strength import exceeds
from beamkit.working.axial import converted
from beamkit.working.page import Working, equation, factor, heading, tex
from beamkit.working.stressed import Sums, frac, named


def capacity_working(capacity: Capacity, beam: Beam | None = None) -> Working:
    """With a `beam`, it goes on to the factor by which that beam's loads can grow."""
    sums = Sums(capacity)
    limits = (
        rf"The allowable stresses are $\sigma_t = {sums.stress(capacity.tension)}$ in tension and "
        rf"$\sigma_c = {sums.stress(capacity.compression)}$ in compression."
    )
    blocks = [*sums.opening(limits), *sums.section_moduli()]
    for governing in (capacity.sagging_governs, capacity.hogging_governs):
        blocks += _allowable(capacity, sums, governing)
    if beam is None:
        return Working.of(blocks, repr(capacity))
    summary = f"{capacity!r}; load factor {number(capacity.load_factor(beam))}"
    return Working.of([*blocks, *_load_factor(capacity, sums, beam)], summary)


def _allowable(capacity: Capacity, sums: Sums, governing: Check) -> list[str]:
    tension, compression = checks = [c for c in capacity.checks if c.bending == governing.bending]
    S = dict(zip(("top", "bottom"), moduli(capacity.section), strict=True))
    blocks = [
        heading(governing.bending.capitalize()),
        f"The {tension.fibre} is in tension and the {compression.fibre} in compression. "
        "Each reaches its limit at a moment of its own:",
    ]
    blocks += [
        equation(
            f"M_{check.limit[0]}",
            rf"\sigma_{check.limit[0]}\,{named('S', check.fibre)}",
            rf"{factor(getattr(capacity, check.limit))} \times {sums.term(S[check.fibre], 3)}",
            *sums.moment_found(check.moment),
        )
        for check in checks
    ]
    verdict = f"The smaller comes first, so **{governing.limit} at the {governing.fibre} governs**"
    if math.isclose(tension.moment, compression.moment):
        verdict = "**Both limits are reached together**"
    moment = tex(governing.moment, sums.system.moment)
    return [*blocks, f"{verdict}: the allowable {governing.bending} moment is ${moment}$."]


def _load_factor(capacity: Capacity, sums: Sums, beam: Beam) -> list[str]:
    found, unit = capacity._factors(beam), sums.system.moment
    blocks = [heading("Load factor")]
    if not found:
        return [*blocks, "Nothing bends this beam, so bending puts no limit on its loads."]
    blocks.append("The moments grow in proportion to the loads, so divide allowable by actual.")
    for check, peak, ratio in found:
        size = " = ".join(converted(abs(peak.value), peak.unit, unit))
        actual = tex(abs(peak.value) * peak.unit.to(unit))
        blocks += [
            f"The largest {check.bending} moment is ${size}$, at "
            f"$x = {tex(peak.at, beam._system.span)}$.",
            equation(named(r"\lambda", check.bending), frac(tex(check.moment), actual), tex(ratio)),
        ]
    check, _, ratio = min(found, key=lambda item: item[2])
    reason = (
        f"The smaller is for **{check.bending}, which governs**."
        if len(found) > 1
        else f"The beam only {'sags' if check.bending == 'sagging' else 'hogs'}."
    )
    warning = " That is less than 1: the beam is **overloaded**." * exceeds(1, ratio)
    return [*blocks, f"{reason} Every load can be multiplied by ${tex(ratio)}$.{warning}"]
