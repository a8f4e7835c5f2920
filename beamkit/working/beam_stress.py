"""The end of the working for a beam with a section: its largest bending stresses."""

from beamkit.mechanics.beam import Beam
from beamkit.mechanics.flexure import Flexure
from beamkit.mechanics.piecewise import Extreme
from beamkit.mechanics.section import Section
from beamkit.working.beam_sums import chain, display
from beamkit.working.page import heading, tex, tex_unit
from beamkit.working.stressed import Sums, frac, named


def stress_blocks(beam: Beam) -> list[str]:
    if beam.section is None or not beam.moment.peak.value:
        return []
    system = beam._system
    blocks = [heading("Largest bending stresses")]
    if beam.section.Ixy:
        blocks.append(
            "This section has a product of area $I_{xy}$, so its neutral axis tilts and $My/I$ "
            "does not apply. These stresses come from the general formula, checked at both signs "
            "of moment. `bk.steps(bk.Flexure(section, moment))` sets it out."
        )
    else:
        blocks += _by_section_modulus(beam, beam.section)
    lines = [
        rf"- Largest {name}: $\sigma = {tex(stress.value, system.stress)}$ in the {stress.fibre} "
        f"fibre at $x = {tex(stress.at, system.span)}$."
        for name, stress in (("tension", beam.max_tension), ("compression", beam.max_compression))
    ]
    return [*blocks, "\n".join(lines)]


def _by_section_modulus(beam: Beam, section: Section) -> list[str]:
    sums = Sums(Flexure(section, 0, units=beam.units))
    system, moment = sums.system, sums.moment

    def fibre(name: str, M: Extreme, S: float, sign: int) -> list[str]:
        value, minus = M.value * system.moment.to(moment), "-" * (sign < 0)
        return chain(
            named(r"\sigma", name),
            minus + frac("M", named("S", name)),
            minus + frac(tex(value, moment), sums.shown(S, 3)),
            sums.stress(sign * value / sums.size(S, 3)),
        )

    peaks = {"sagging": beam.moment.max, "hogging": beam.moment.min}
    peaks = {
        name: M for name, M in peaks.items() if M.value and (M.value > 0) == (name == "sagging")
    }
    both = " Sagging and hogging stretch opposite fibres, so check both peaks." * (len(peaks) > 1)
    blocks = [
        r"The stress $\sigma = -My/I$ is largest in the top and bottom fibres. Tension is "
        "positive, and each fibre's section modulus $S$ is $I$ over its distance from the "
        f"centroid. One ${tex_unit(system.moment)}$ is ${tex(system.moment.to(moment), moment)}$."
        + both
    ]
    for name, M in peaks.items():
        blocks += [
            f"At the {name} peak, $x = {tex(M.at, system.span)}$:",
            display(fibre("top", M, section.S_top, -1), fibre("bottom", M, section.S_bottom, 1)),
        ]
    return blocks
