"""The working for elastic bending: the stress in each face, C and T, and the curvature."""

from beamkit.mechanics.flexure import Flexure, moduli
from beamkit.mechanics.stressed import effective_I, faces, tilt
from beamkit.units import Quantity
from beamkit.working.axial import converted, force_result
from beamkit.working.page import Working, equation, factor, heading, tex
from beamkit.working.stressed import Sums, frac, named


def flexure_working(
    flexure: Flexure, y: Quantity | None = None, x: Quantity = 0, resultants: bool = True
) -> Working:
    """`y` and `x` add the stress at a point. `resultants=False` leaves out C, T and their arm."""
    sums = Sums(flexure)
    moment = equation("M", *converted(flexure.moment, sums.system.moment, sums.moment))
    blocks = [*sums.opening(moment), *_extremes(flexure, sums)]
    summary = repr(flexure)
    if y is not None:
        blocks += _at_point(flexure, sums, y, x)
        place, stress = flexure._length.show(flexure._level(y)), flexure.stress(y, x)
        summary += f"; {sums.system.stress.show(stress)} at y = {place}"
    if resultants and flexure.moment:
        blocks += _couple(flexure, sums)
    if flexure.E is not None and flexure.moment:
        blocks += _curvature(flexure, sums, flexure.E)
    return Working.of(blocks, summary)


def _M(flexure: Flexure, sums: Sums) -> float:
    return flexure.moment * sums.system.moment.to(sums.moment)


def _I(sums: Sums) -> tuple[str, float]:
    return "I_e" if sums.section.Ixy else "I", sums.size(effective_I(sums.section), 4)


def _extremes(flexure: Flexure, sums: Sums) -> list[str]:
    section, M = flexure.section, _M(flexure, sums)
    by_modulus = section.Ixy or section._listed("S_top") or section._listed("S_bottom")
    blocks = sums.section_moduli() if by_modulus else []
    blocks.append(heading("Stress in the top and bottom fibres"))
    if not section.Ixy:
        blocks.append(
            "The neutral axis passes through the centroid, and the stress grows in proportion to "
            "the distance from it."
        )
    fibres = zip(("top", "bottom"), moduli(section), faces(section)[::-1], strict=True)
    for fibre, S, y in fibres:
        if by_modulus:
            minus = "-" * (fibre == "top")
            steps = minus + frac("M", named("S", fibre)), minus + frac(tex(M), tex(sums.size(S, 3)))
        else:
            numbers = frac(rf"{factor(M)} \times {sums.term(y)}", tex(_I(sums)[1]))
            steps = "-" + frac(rf"M\,{named('y', fibre)}", "I"), f"-{numbers}"
        blocks.append(
            equation(named(r"\sigma", fibre), *steps, sums.stress(getattr(flexure, fibre)))
        )
    if not M:
        return [*blocks, "With no moment there is no bending stress."]
    way, stretched, squashed = ("sags", "bottom", "top") if M > 0 else ("hogs", "top", "bottom")
    return [
        *blocks,
        f"The beam {way}, so the largest **tension** is ${sums.stress(flexure.max_tension)}$ at "
        f"the {stretched}, and the largest **compression** is "
        f"${sums.stress(-flexure.max_compression)}$ at the {squashed}.",
    ]


def _at_point(flexure: Flexure, sums: Sums, y: Quantity, x: Quantity) -> list[str]:
    stress, level, (symbol, I) = flexure.stress(y, x), flexure._level(y), _I(sums)
    place, arm, numbers = f"y = {sums.shown(level)}", "y", sums.term(level)
    if sums.section.Ixy:
        across = flexure._across(x)
        place, arm = rf"x = {sums.shown(across)},\ {place}", "(y - kx)"
        numbers = rf"({numbers} - {factor(tilt(sums.section))} \times {sums.term(across)})"
    return [
        heading("Stress at a point"),
        f"At ${place}$:",
        equation(
            r"\sigma",
            "-" + frac(rf"M\,{arm}", symbol),
            "-" + frac(rf"{factor(_M(flexure, sums))} \times {numbers}", tex(I)),
            sums.stress(stress),
        ),
    ]


def _couple(flexure: Flexure, sums: Sums) -> list[str]:
    (symbol, I), M, Q = _I(sums), abs(_M(flexure, sums)), flexure._first_moment
    force = flexure.resultant * sums.system.force.to(sums.force)
    area = flexure._upper.area
    return [
        heading("The stresses add up to a couple"),
        f"The area above the neutral axis is $A' = {sums.shown(area, 2)}$, and its own centroid is "
        rf"$\bar y' = {sums.shown(Q / area)}$ above that axis. The force on it is the area times "
        "the stress at that height. There is no axial force, so the area below carries as much.",
        equation(
            "C = T",
            frac(r"|M|\,\bar y'", symbol) + r"\,A'",
            frac(rf"{factor(M)} \times {sums.term(Q / area)}", tex(I))
            + rf" \times {sums.term(area, 2)}",
            *force_result(flexure.resultant, sums.system),
        ),
        "Together they resist the moment, which gives the lever arm between them:",
        equation("z", frac("|M|", "C"), frac(tex(M), tex(force)), *sums.found(flexure.lever_arm)),
    ]


def _curvature(flexure: Flexure, sums: Sums, E: float) -> list[str]:
    (symbol, I), span = _I(sums), sums.system.span
    return [
        heading("Radius of curvature" + " in the vertical plane" * bool(sums.section.Ixy)),
        equation(
            r"\rho",
            frac(f"E{symbol}", "M"),
            frac(rf"{factor(E)} \times {factor(I)}", tex(_M(flexure, sums))),
            *converted(flexure.radius, span, sums.length)[::-1],
        ),
        rf"The curvature $1/\rho$ is ${tex(flexure.curvature)}$ per {span.symbol}."
        + " The minus signs mean hogging." * (flexure.moment < 0),
    ]
